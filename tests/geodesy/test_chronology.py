import pytest

from sgb_plugin.geodesy.chronology import Ties, advise


@pytest.mark.parametrize(
    ("datum", "year", "ties", "expected"),
    [
        ("SAD69", 1985, Ties.CLASSICAL, "SAD69"),
        ("SAD69", 1996, Ties.CLASSICAL, "SAD69 SAD96"),
        ("SAD69", 2001, Ties.CLASSICAL, "SAD96"),
        ("SAD69", None, Ties.SATELLITE, "SAD69_GPS"),
        ("SAD69", 2001, Ties.UNKNOWN, "SAD96 SAD69_GPS"),
        ("Córrego Alegre", 1955, Ties.CLASSICAL, "CA61 CA7072"),
        ("Córrego Alegre", 1965, Ties.UNKNOWN, "CA61"),
        ("Córrego Alegre", 1971, Ties.CLASSICAL, "CA61 CA7072"),
        ("Córrego Alegre", 1976, Ties.CLASSICAL, "CA7072"),
        ("Córrego Alegre", 1998, Ties.SATELLITE, "CA61 CA7072"),
        ("WGS 84", 1986, Ties.SATELLITE, "NSWC9Z2 NWL10D"),
        ("WGS 84", 1993, Ties.SATELLITE, "WGS84_DOPPLER"),
        ("WGS 84", 1994, Ties.SATELLITE, "WGS84"),
        (None, 1975, Ties.CLASSICAL, "CA61 CA7072 SAD69"),
    ],
)
def test_one_frame_is_suggested_only_where_the_chronology_decides(datum, year, ties, expected):
    advice = advise(datum, year, ties)

    assert [frame.key for frame in advice.candidates] == expected.split()
    assert (advice.suggestion is None) == (" " in expected)
