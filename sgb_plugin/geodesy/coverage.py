"""How far a grid can be trusted at a place, and by what means a point was moved."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..text import tr
from .network import NetworkArea


class Cover(IntEnum):
    """From best to worst, so that the worst of several is their maximum."""

    NONE = 0
    NETWORK = 1
    GRID = 2
    OUTSIDE = 3

    @property
    def key(self) -> str | None:
        """The value of the sgb_cover column."""
        return self.name.lower() if self else None

    @property
    def label(self) -> str:
        return (
            tr("No coverage class"),
            tr("In the network area"),
            tr("In the grid, away from the network"),
            tr("Outside the grid"),
        )[self]


class Means(IntEnum):
    """Bits, so that the means of several points is their bitwise OR."""

    IDENTITY = 0
    GRID = 1
    PARAMETERS = 2
    MIXED = 3

    @property
    def key(self) -> str:
        """The value of the sgb_method column."""
        return self.name.lower()

    @property
    def label(self) -> str:
        return (tr("No shift"), tr("Grid"), tr("Parameters"), tr("Grid and parameters"))[self]


def classify(
    lon: np.ndarray, lat: np.ndarray, inside: np.ndarray, network: NetworkArea
) -> np.ndarray:
    """The Cover of each point, where `inside` marks those in the grid's rectangle."""
    cover = np.full(len(lon), Cover.OUTSIDE, np.int8)
    chosen = slice(None) if inside.all() else inside
    cover[chosen] = Cover.GRID - network.contains(lon[chosen], lat[chosen]).astype(np.int8)
    return cover
