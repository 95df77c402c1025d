"""A network area made of circles around a user's own stations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .regions import Box

_EARTH_RADIUS = 6_371_000
_CELL = 0.05
_CELL_REACH = np.radians(_CELL) * 0.71
_PRODUCTS_AT_ONCE = 2_000_000


@dataclass(frozen=True, eq=False)
class StationArea:
    """All that lies within `distance` metres of a station, on a sphere (good to 0.6%)."""

    lon: np.ndarray
    lat: np.ndarray
    distance: float

    def contains(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        reach = self.distance / _EARTH_RADIUS
        # Most small cells lie wholly inside or outside, which settles all their points at once.
        cells, cell_of = np.unique(
            np.round(lon / _CELL) + 1j * np.round(lat / _CELL), return_inverse=True
        )
        nearest = self._nearest(cells.real * _CELL, cells.imag * _CELL)[cell_of]
        unsettled = abs(nearest - reach) <= _CELL_REACH
        nearest[unsettled] = self._nearest(lon[unsettled], lat[unsettled])
        return nearest <= reach

    def is_uniform(self, box: Box) -> bool:
        centre = np.array([[box.west + box.east], [box.south + box.north]]) / 2
        radius = np.radians(np.hypot(box.east - box.west, box.north - box.south)) / 2
        return bool(abs(self._nearest(*centre)[0] - self.distance / _EARTH_RADIUS) > radius)

    def circles(self, corners: int = 72) -> Iterator[np.ndarray]:
        """Each station's circle, as rows of longitude and latitude."""
        reach = self.distance / _EARTH_RADIUS
        azimuth = np.linspace(0, 2 * np.pi, corners, endpoint=False)
        for lon, lat in zip(self.lon, np.radians(self.lat)):
            sine = np.sin(lat) * np.cos(reach) + np.cos(lat) * np.sin(reach) * np.cos(azimuth)
            east = np.arctan2(
                np.sin(azimuth) * np.sin(reach) * np.cos(lat), np.cos(reach) - np.sin(lat) * sine
            )
            yield np.column_stack([lon + np.degrees(east), np.degrees(np.arcsin(sine))])

    def _nearest(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """The angle from each point to its nearest station."""
        stations, points = _directions(self.lon, self.lat), _directions(lon, lat)
        parts = np.array_split(points, len(points) * len(stations) // _PRODUCTS_AT_ONCE + 1)
        nearest = np.concatenate([(part @ stations.T).argmax(axis=1) for part in parts])
        return 2 * np.arcsin(np.linalg.norm(points - stations[nearest], axis=1) / 2)


def _directions(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    lon, lat = np.radians(lon), np.radians(lat)
    return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
