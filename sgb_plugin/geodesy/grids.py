"""What identifies a shift grid, and the values that it holds."""

from __future__ import annotations

import hashlib
import json
import struct
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from ..about import ROOT
from .regions import Box

NODE_SPACING = 1 / 6
# PROJ applies a grid this far (37 cm) beyond its limits. The labels must say what PROJ did.
EDGE_TOLERANCE = 2 * NODE_SPACING * 1e-5


@dataclass(frozen=True)
class GridSpec:
    """A grid as it is published. `figure` is its map in the annex of R.PR 01/2015."""

    name: str
    box: Box
    digest: str
    figure: str = ""

    def covers(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        return self.box.grown(EDGE_TOLERANCE).contains(lon, lat)


@cache
def official_grids() -> dict[str, GridSpec]:
    """IBGE's grids by name, from grids/manifest.json."""
    manifest = json.loads((ROOT / "grids" / "manifest.json").read_text(encoding="utf-8"))
    return {
        name: GridSpec(
            name,
            Box(*(entry["arc_minutes"][side] / 60 for side in ("west", "south", "east", "north"))),
            entry["sha256"],
            entry["figure"],
        )
        for name, entry in manifest.items()
    }


@dataclass(frozen=True, eq=False)
class Grid:
    """Node values as float32 [band, row from the south, column from the west].

    The bands are the shifts north and east in arc seconds, then their sigmas in metres.
    """

    box: Box
    bands: np.ndarray

    @cached_property
    def digest(self) -> str:
        """SHA-256 of the limits, the shape and the values: the same in any file format."""
        box = self.box
        limits = (round(side * 3_600_000) for side in (box.west, box.south, box.east, box.north))
        header = struct.pack("<7q", *limits, *self.bands.shape)
        # Adding zero turns -0.0, which a change of sign convention leaves behind, into 0.0.
        values = (self.bands + np.float32(0)).astype("<f4")
        return hashlib.sha256(header + values.tobytes()).hexdigest()

    def nodes(self) -> tuple[np.ndarray, np.ndarray]:
        """Longitude and latitude of every node, each as [row, column]."""
        _, rows, columns = self.bands.shape
        lon, lat = np.meshgrid(
            np.linspace(self.box.west, self.box.east, columns),
            np.linspace(self.box.south, self.box.north, rows),
        )
        return lon, lat

    def sigmas(self, lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Bilinear sigmas north and east, in metres, at points inside the grid."""
        _, rows, columns = self.bands.shape
        box = self.box
        x = np.clip((lon - box.west) / (box.east - box.west), 0, 1) * (columns - 1)
        y = np.clip((lat - box.south) / (box.north - box.south), 0, 1) * (rows - 1)
        column = np.minimum(x.astype(np.intp), columns - 2)
        row = np.minimum(y.astype(np.intp), rows - 2)
        x -= column
        y -= row
        node = row * columns + column

        def blend(band: np.ndarray) -> np.ndarray:
            south = band.take(node) * (1 - x) + band.take(node + 1) * x
            north = band.take(node + columns) * (1 - x) + band.take(node + columns + 1) * x
            return south * (1 - y) + north * y

        return blend(self.bands[2]), blend(self.bands[3])
