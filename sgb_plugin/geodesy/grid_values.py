"""The values that a shift grid holds."""

from __future__ import annotations

import hashlib
import struct
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .regions import Box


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
