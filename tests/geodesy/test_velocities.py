import numpy as np
import pytest

from sgb_plugin.errors import SgbError
from sgb_plugin.geodesy.velocities import read_vemos

FILE = """Modelo de ensaio, época 2015.0
1 x 1 grau
Lat Lon vN vE sN sE
-15.00 -48.00 0.0100 -0.0040 0.0001 0.0001
-15.00 -47.00 0.0120 -0.0040 0.0001 0.0001
-16.00 -48.00 0.0100 -0.0020 0.0001 0.0001
-16.00 -47.00 0.0120 -0.0020 0.0001 0.0001
-16.00 -46.00 0.0140 -0.0020 0.0001 0.0001
"""


def velocity(content, lon, lat):
    return read_vemos(content).velocities(np.array([lon]), np.array([lat]))[:, 0]


@pytest.mark.parametrize(
    "content",
    [
        FILE.encode("latin-1"),
        FILE.encode("utf-16"),
        FILE.split("\n", 3)[3].encode("utf-8-sig"),
        FILE.replace("\n", "\r\n\r\n").encode(),
        FILE.replace(" ", ",").encode(),
        FILE.replace(".", ",").encode(),
        FILE.replace(" ", ";").replace(".", ",").encode(),
        FILE.replace("-48.", "312.").replace("-47.", "313.").encode(),
    ],
)
def test_velocities_are_bilinear_however_the_file_was_saved(content):
    assert velocity(content, -47.75, -15.5) == pytest.approx([0.0105, -0.003])


@pytest.mark.parametrize("place", [(-46.5, -15.5), (-48.01, -15.5), (-47.5, -14.99), (np.nan, 0)])
def test_nothing_is_extrapolated_into_a_gap_or_beyond_the_mesh(place):
    assert np.isnan(velocity(FILE.encode(), *place)).all()


def test_a_point_on_a_line_needs_only_the_nodes_of_that_line():
    assert velocity(FILE.encode(), -46.5, -16) == pytest.approx([0.013, -0.002])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0.0140", "14.0", "Line 8.*not millimetres"),
        ("0.0140 -0.0020 0.0001 0.0001", "0.01", "Line 8.*must hold"),
        ("0.0100 -0.0040", "x -0.0040", "Line 4.*must hold"),
        ("-46.00", "-46.50", "mesh of 1°"),
        ("-46.00", "-47.00", "another velocity"),
        ("-16.00 -46.00", "-116.00 -46.00", "must hold"),
        (FILE, "PK\x03\x04", "no line of velocities"),
    ],
)
def test_a_faulty_file_is_refused_with_the_line(old, new, message):
    with pytest.raises(SgbError, match=message):
        read_vemos(FILE.replace(old, new).encode())
