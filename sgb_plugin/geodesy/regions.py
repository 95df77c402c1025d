"""Rectangles of longitude and latitude, and short distances on the ground."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

_GRS80_A = 6378137.0
_GRS80_E2 = 0.00669438002290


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
        corners = np.array([[other.west, other.east], [other.south, other.north]])
        return bool(self.contains(*corners).all())

    def grown(self, degrees: float) -> Box:
        return Box(
            self.west - degrees, self.south - degrees, self.east + degrees, self.north + degrees
        )

    def near_edge(self, lon: np.ndarray, lat: np.ndarray, degrees: float) -> np.ndarray:
        return self.grown(degrees).contains(lon, lat) & ~self.grown(-degrees).contains(lon, lat)

    def nearest(self, lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return np.clip(lon, self.west, self.east), np.clip(lat, self.south, self.north)

    def crossing(
        self, lon: np.ndarray, lat: np.ndarray, other_lon: np.ndarray, other_lat: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Where segments that start inside the box and end outside it cross its edge."""
        share = np.ones(len(lon))
        for start, end, low, high in (
            (lon, other_lon, self.west, self.east),
            (lat, other_lat, self.south, self.north),
        ):
            leaves = (end < low) | (end > high)
            reach = np.clip(end, low, high) - start
            np.minimum(share, reach / np.where(leaves, end - start, 1), out=share, where=leaves)
        return lon + share * (other_lon - lon), lat + share * (other_lat - lat)


SOUTH_AMERICA = Box(-92, -57, -24, 15)
BRAZIL = Box(-76, -36, -24, 8)


def offsets(
    lon: np.ndarray, lat: np.ndarray, other_lon: np.ndarray, other_lat: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Metres east and north from each point to its nearby other, on the GRS 80 ellipsoid."""
    middle = np.radians((lat + other_lat) / 2)
    w2 = 1 - _GRS80_E2 * np.sin(middle) ** 2
    normal = _GRS80_A / np.sqrt(w2)
    east = np.radians(other_lon - lon) * normal * np.cos(middle)
    north = np.radians(other_lat - lat) * normal * (1 - _GRS80_E2) / w2
    return east, north


def separation(
    lon: np.ndarray, lat: np.ndarray, other_lon: np.ndarray, other_lat: np.ndarray
) -> np.ndarray:
    """Metres from each point to its nearby other."""
    return np.hypot(*offsets(lon, lat, other_lon, other_lat))
