"""Horizontal velocities of the ground: the plate's rotation, or the mesh of a VEMOS file."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..errors import SgbError
from ..text import number, sentences, tr
from .frames import GRS80
from .local import geocentric, local_axes
from .regions import BRAZIL, Box

# The South American plate in ITRF2020, in milliarcseconds a year, position vector convention.
PLATE_ROTATION = (-0.261, -0.282, -0.157)
# Far from the Andes and the Caribbean, where every model follows the plate.
_STABLE_EAST = Box(-56, -30, -35, -2)
# Metres a year. The fastest plates move at less.
_FASTEST = 0.3
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)


def plate_velocities(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """Rows north and east, in metres a year. NaN beyond Brazil's box."""
    motion = np.cross(np.radians(PLATE_ROTATION) / 3.6e6, geocentric(GRS80, lon, lat))
    level = np.einsum("nij,nj->in", local_axes(lon, lat)[:, :2], motion)
    return np.where(BRAZIL.contains(lon, lat), level, np.nan)


@dataclass(frozen=True, eq=False)
class VelocityMesh:
    """`nodes` is [north or east, row from the south, column], 1° apart, and NaN in the gaps."""

    west: float
    south: float
    nodes: np.ndarray

    def velocities(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """Bilinear rows north and east, in metres a year. NaN where a needed node is missing."""
        _, rows, columns = self.nodes.shape
        x, y = (lon - self.west).round(9), (lat - self.south).round(9)
        inside = Box(0, 0, columns - 1, rows - 1).contains(x, y)
        x, y = np.where(inside, [x, y], 0)
        # A point on a line of the mesh needs only the nodes of that line.
        left, right, low, high = np.array([np.floor(x), np.ceil(x), np.floor(y), np.ceil(y)], int)
        south, north = (
            self.nodes[:, row, left] * (1 - x % 1) + self.nodes[:, row, right] * (x % 1)
            for row in (low, high)
        )
        return np.where(inside, south * (1 - y % 1) + north * (y % 1), np.nan)

    def departure(self) -> float:
        """The median difference from the plate's rotation in the east of Brazil, or 0."""
        row, column = np.nonzero(np.isfinite(self.nodes[0]))
        lon, lat = self.west + column, self.south + row
        differences = np.hypot(*(self.nodes[:, row, column] - plate_velocities(lon, lat)))
        stable = _STABLE_EAST.contains(lon, lat)
        return float(np.median(differences[stable])) if stable.any() else 0.0


def read_vemos(content: bytes) -> VelocityMesh:
    """Free header lines, then a line for each node: lat lon v_north v_east [sigmas]."""
    # Only the ASCII of the numbers matters, so UTF-16 and any code page read alike.
    text = content.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1")
    nodes: dict[tuple[float, float], tuple[float, float]] = {}
    for line_number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        cells = _cells(line)
        numeric = [bool(_NUMBER.fullmatch(cell)) for cell in cells[:4]]
        if not cells or cells[0].startswith("#") or (not nodes and sum(numeric) < 3):
            continue
        if numeric != [True] * 4:
            if not nodes and not all(numeric[:2]):
                continue
            raise _bad_line(line_number, line, _layout())
        lat, lon, north, east = (float(cell.replace(",", ".")) for cell in cells[:4])
        place = lat, lon - 360 if lon > 180 else lon
        problem = _problem(place, (north, east), nodes)
        if problem:
            raise _bad_line(line_number, line, problem)
        nodes[place] = north, east
    if not nodes:
        raise SgbError(sentences(tr("It has no line of velocities."), _layout()))
    places = np.array(list(nodes))
    corner = places.min(axis=0)
    row, column = (places - corner).round().astype(int).T
    mesh = np.full((2, row.max() + 1, column.max() + 1), np.nan)
    mesh[:, row, column] = np.array(list(nodes.values())).T
    return VelocityMesh(float(corner[1]), float(corner[0]), mesh)


def _cells(line: str) -> list[str]:
    """A comma separates cells in a line that has decimal points or quotes; else it is decimal."""
    separators = r"[\s;,\x1a]+" if "." in line else r'[\s;\x1a]+|(?<="),|,(?=")|,*$|^,+'
    return [cell.strip('"') for cell in re.split(separators, line) if cell.strip('"')]


def _problem(
    place: tuple[float, float],
    velocity: tuple[float, float],
    nodes: dict[tuple[float, float], tuple[float, float]],
) -> str:
    if abs(place[0]) > 90 or abs(place[1]) > 180:
        return _layout()
    if max(map(abs, velocity)) > _FASTEST:
        return tr("Velocities must be in metres a year, not millimetres.")
    steps = np.subtract(place, next(iter(nodes), place))
    if abs(steps - steps.round()).max() > 1e-6:
        return tr("The nodes must lie on a mesh of 1°.")
    if nodes.get(place, velocity) != velocity:
        return tr("An earlier line gives this node another velocity.")
    return ""


def _layout() -> str:
    return tr("Each line must hold latitude, longitude, and the velocities north and east.")


def _bad_line(line_number: int, line: str, problem: str) -> SgbError:
    shown = "".join(filter(str.isprintable, " ".join(line.split())))[:80]
    where = tr("Line {number} reads '{text}'.", number=number(line_number), text=shown)
    return SgbError(sentences(where, problem))
