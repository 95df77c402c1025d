"""Pairs the points of two sets by position, where they have no ids.

A set is two rows, longitude and latitude. Each of the `guesses` is the first set after one
possible shift.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from .frames import GRS80
from .local import geocentric

# Farther than any two frames lie apart.
REACH = 500.0
_SAMPLE_SIZE = 100
_CELLS_AT_ONCE = 2_000_000
_ANCHORS, _NEIGHBOURS = 4, 25

Progress = Callable[[float, float], None]


def pair_by_position(
    guesses: Sequence[np.ndarray], control: np.ndarray, progress: Progress = lambda *_: None
) -> tuple[np.ndarray, np.ndarray]:
    """Indexes of the points that are each other's nearest, under the guess that suits best."""
    best = min(guesses, key=lambda guess: _mismatch(guess, control))
    nearest, distances = _nearest(best, control, progress)
    back, _ = _nearest(control, best, progress)
    mine = np.flatnonzero((back[nearest] == np.arange(len(nearest))) & (distances <= REACH))
    return mine, nearest[mine]


def shifted_guesses(points: np.ndarray, control: np.ndarray) -> list[np.ndarray]:
    """For an unknown shift: none, and each that takes a point to a control point near it."""
    places, guesses = geocentric(GRS80, *points), [points]
    _, reaches = _nearest(control, points)
    for anchor in _sample(control[:, reaches <= REACH], _ANCHORS).T[:, :, None]:
        distances = np.linalg.norm(places - geocentric(GRS80, *anchor), axis=1)
        near = np.argsort(distances)[:_NEIGHBOURS]
        guesses += [points + anchor - points[:, [at]] for at in near[distances[near] <= REACH]]
    return guesses


def _mismatch(points: np.ndarray, control: np.ndarray) -> float:
    """Low when many points have a close partner, however far the others are from any."""
    few, many = sorted((points, control), key=lambda rows: rows.shape[1])
    _, distances = _nearest(_sample(few, _SAMPLE_SIZE), many)
    return float(np.log(distances.clip(0.1, REACH)).mean())


def _sample(points: np.ndarray, size: int) -> np.ndarray:
    return points[:, :: max(-(-points.shape[1] // size), 1)]


def _nearest(
    points: np.ndarray, others: np.ndarray, progress: Progress = lambda *_: None
) -> tuple[np.ndarray, np.ndarray]:
    """For each point, the index of the nearest of the others, and the metres to it."""
    one, other = geocentric(GRS80, *points), geocentric(GRS80, *others)
    centre = other.mean(axis=0)
    one, other = one - centre, other - centre
    half_squares = (other**2).sum(axis=1) / 2
    nearest = np.empty(len(one), np.intp)
    step = max(_CELLS_AT_ONCE // len(other), 1)
    for start in range(0, len(one), step):
        progress(start, len(one))
        block = slice(start, start + step)
        nearest[block] = (half_squares - one[block] @ other.T).argmin(axis=1)
    return nearest, np.linalg.norm(one - other[nearest], axis=1)
