"""Rectangles of longitude and latitude. Loaded as QGIS starts, so it does not import numpy."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import numpy as np


@dataclass(frozen=True)
class Box:
    """Limits in degrees, which belong to the box."""

    west: float
    south: float
    east: float
    north: float

    def contains(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        return (lon >= self.west) & (lon <= self.east) & (lat >= self.south) & (lat <= self.north)

    def holds(self, other: Box) -> bool:
        across = self.west <= other.west and other.east <= self.east
        return bool(across and self.south <= other.south and other.north <= self.north)

    def grown(self, degrees: float) -> Box:
        return Box(
            self.west - degrees, self.south - degrees, self.east + degrees, self.north + degrees
        )

    def near_edge(self, lon: np.ndarray, lat: np.ndarray, degrees: float) -> np.ndarray:
        return self.grown(degrees).contains(lon, lat) & ~self.grown(-degrees).contains(lon, lat)

    def nearest(self, lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return lon.clip(self.west, self.east), lat.clip(self.south, self.north)


SOUTH_AMERICA = Box(-92, -57, -24, 15)
BRAZIL = Box(-76, -36, -24, 8)
