"""Ranks frames by how well each takes old points to their known places, and judges the winner."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from .frames import SIRGAS2000, Frame

FEWEST_POINTS = 3
# Metres. Frames whose results lie this close are one answer, and no point is trusted beyond it.
RESOLUTION = 0.05
LARGEST_RMS = 2.0
# Metres of error that all the points may share, as the grid's own does.
SHARED_ERROR = 0.5
ODDS = 1000
# Neighbouring points share part of their error, so further ones add little evidence.
MOST_POINTS_COUNTED = 10
BLUNDER_FACTOR = 5


class Verdict(Enum):
    CONCLUSIVE = auto()
    OFFSET = auto()
    SCATTERED = auto()
    TOO_FEW = auto()
    MANY_BLUNDERS = auto()
    TOO_CLOSE = auto()


class Standing(Enum):
    """The values are those of the ranking's `standing` column."""

    BEST = "best"
    SAME = "same"
    POSSIBLE = "possible"
    EXCLUDED = "excluded"


@dataclass(frozen=True, eq=False)
class Candidate:
    """`residuals` are rows of metres east and north. The figures leave the blunders out."""

    frame: Frame
    residuals: np.ndarray
    rms: float
    largest: float
    mean: np.ndarray
    standing: Standing


@dataclass(frozen=True, eq=False)
class Identification:
    """`ranking` starts with the winner and the frames that give the same result."""

    ranking: list[Candidate]
    blunders: np.ndarray
    verdict: Verdict

    @property
    def best(self) -> Candidate:
        return self.ranking[0]

    @property
    def conclusive(self) -> bool:
        return self.verdict == Verdict.CONCLUSIVE

    def frames(self, *standings: Standing) -> list[Frame]:
        return [entry.frame for entry in self.ranking if entry.standing in standings]


def identify(residuals: Mapping[Frame, np.ndarray], stated: Frame | None = None) -> Identification:
    """Among frames that give one result, the one `stated` by the CRS is named first."""
    distances = {frame: np.hypot(*rows.T) for frame, rows in residuals.items()}
    blunders = _blunders(min(distances.values(), key=lambda values: float(np.median(values))))
    used = ~blunders
    rms = {frame: math.sqrt((values[used] ** 2).mean()) for frame, values in distances.items()}
    order = sorted(rms, key=rms.__getitem__)
    same = [
        frame
        for frame, rows in residuals.items()
        if np.hypot(*(rows - residuals[order[0]])[used].T).max() <= RESOLUTION
    ]
    same.sort(key=lambda frame: (frame != stated, frame != SIRGAS2000))
    limit = required_ratio(int(used.sum())) * math.hypot(rms[order[0]], RESOLUTION)

    def standing(frame: Frame) -> Standing:
        if frame in same:
            return Standing.BEST if frame == same[0] else Standing.SAME
        beaten = math.hypot(rms[frame], RESOLUTION) > limit
        return Standing.EXCLUDED if beaten else Standing.POSSIBLE

    ranking = [
        Candidate(
            frame,
            residuals[frame],
            rms[frame],
            float(distances[frame][used].max()),
            residuals[frame][used].mean(axis=0),
            standing(frame),
        )
        for frame in same + [frame for frame in order if frame not in same]
    ]
    return Identification(ranking, blunders, _verdict(ranking, blunders))


def required_ratio(count: int) -> float:
    """How many times the winner's RMS a rival's must be, to be ODDS times less likely.

    With normal errors of unknown size, the likelihood of n points goes as RMS to the power -2n.
    """
    return float(ODDS ** (0.5 / min(count, MOST_POINTS_COUNTED)))


def _blunders(distances: np.ndarray) -> np.ndarray:
    return distances > BLUNDER_FACTOR * max(float(np.median(distances)), RESOLUTION / 2)


def _verdict(ranking: list[Candidate], blunders: np.ndarray) -> Verdict:
    best, count = ranking[0], int((~blunders).sum())
    offset = math.hypot(*best.mean)
    error_of_mean = math.sqrt(max(best.rms**2 - offset**2, 0) / max(count - 1, 1))
    if offset > max(SHARED_ERROR, 3 * error_of_mean):
        return Verdict.OFFSET
    if best.rms > LARGEST_RMS:
        return Verdict.SCATTERED
    if len(blunders) < FEWEST_POINTS:
        return Verdict.TOO_FEW
    if blunders.sum() > max(1, len(blunders) / 4):
        return Verdict.MANY_BLUNDERS
    if any(entry.standing == Standing.POSSIBLE for entry in ranking):
        return Verdict.TOO_CLOSE
    return Verdict.CONCLUSIVE
