import numpy as np
import pytest

from sgb_plugin.geodesy.fitting import fit_parameters
from sgb_plugin.geodesy.frames import GRS80

SIGMA = 0.3


def noisy_fit(random, count=10, degrees=15.0, seven=False, heights=True, blunders=0):
    """Points that do not move but for noise, so that every true parameter is 0."""
    old = random.uniform(-degrees, degrees, (3, count)) + np.array([[-50], [-12], [0]])
    noise = random.normal(0, SIGMA, (3, count))
    noise[0, :blunders] += random.uniform(5, 50, blunders)
    new = old + noise / [111_320 * np.cos(np.radians(old[1])), [110_600] * count, [1] * count]
    if not heights:
        old[2] = np.nan
    return fit_parameters(GRS80, GRS80, old, new, seven)


def flat(change):
    return [*change.translation, *change.rotation, change.scale]


@pytest.mark.parametrize(("seven", "heights"), [(False, True), (False, False), (True, True)])
def test_standard_deviations_match_the_scatter_of_repeated_fits(seven, heights):
    random = np.random.default_rng(6)
    fits = [noisy_fit(random, 20, seven=seven, heights=heights) for _ in range(300)]
    count = 7 if seven else 3

    values = np.array([flat(fit.operation.change)[:count] for fit in fits])
    deviations = np.array([flat(fit.deviations)[:count] for fit in fits])

    assert (values / deviations).std(axis=0) == pytest.approx([1] * count, abs=0.15)
    assert np.mean([fit.sigma for fit in fits]) == pytest.approx(SIGMA, rel=0.03)
    assert np.mean([fit.outliers.any() for fit in fits]) < 0.03


def test_several_outliers_among_many_points_are_all_found():
    fit = noisy_fit(np.random.default_rng(2), 200, blunders=12)

    assert np.flatnonzero(fit.outliers).tolist() == list(range(12))


@pytest.mark.parametrize("seven", [False, True])
def test_a_small_site_without_heights_gets_no_wild_tilt_or_lift(seven):
    fit = noisy_fit(np.random.default_rng(4), degrees=0.01, seven=seven, heights=False)

    assert fit.sigma < 2 * SIGMA
    assert max(map(abs, fit.operation.change.translation)) < (3000 if seven else 100)
