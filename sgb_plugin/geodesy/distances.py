"""Short distances on the ground, and where a segment leaves a rectangle."""

from __future__ import annotations

import numpy as np

from .regions import Box

# What shows on a printed map.
VISIBLE_MILLIMETRES = 0.2
_GRS80_A = 6378137.0
_GRS80_E2 = 0.00669438002290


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


def crossing(
    box: Box, lon: np.ndarray, lat: np.ndarray, other_lon: np.ndarray, other_lat: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Where segments that start inside the box and end outside it cross its edge."""
    share = np.ones(len(lon))
    for start, end, low, high in (
        (lon, other_lon, box.west, box.east),
        (lat, other_lat, box.south, box.north),
    ):
        leaves = (end < low) | (end > high)
        reach = np.clip(end, low, high) - start
        np.minimum(share, reach / np.where(leaves, end - start, 1), out=share, where=leaves)
    return lon + share * (other_lon - lon), lat + share * (other_lat - lat)
