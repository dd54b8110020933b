import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize.elementwise import find_root

from hidrocheck.hydraulics import solvers

ONE = np.ones(1)


def test_each_problem_gets_its_own_root_or_none():
    targets = np.array([4.0, 9.0, -1.0, np.nan])
    roots = solvers.root(lambda x, which: x**2 - targets[which], np.zeros(4), np.full(4, 10.0))
    np.testing.assert_allclose(roots, [2, 3, np.nan, np.nan])


@pytest.mark.parametrize(("target", "root"), [(5, 5), (2.001, 2.001), (6.999, 6.999), (8, np.nan)])
def test_a_root_is_found_where_the_function_covers_only_part_of_the_interval(target, root):
    roots = solvers.root(lambda x, _: np.where((x >= 2) & (x <= 7), x - target, np.nan), ONE / 1000, ONE * 1000)
    np.testing.assert_allclose(roots, [root])


def test_a_change_of_sign_across_a_hole_is_no_root():
    assert np.isnan(solvers.root(lambda x, _: np.where(np.abs(x - 5) < 1, np.nan, x - 5), ONE, ONE * 10)).all()


def test_a_peak_is_found_inside_or_at_the_end():
    summits = np.array([0.3, 2.0])
    np.testing.assert_allclose(
        solvers.peak(lambda x, which: -((x - summits[which]) ** 2), np.zeros(2), np.ones(2)), [0.3, 1], atol=1e-6
    )


def test_an_integral_allows_a_singular_end_but_is_unknown_with_a_missing_value():
    assert solvers.integral(lambda x, _: x**-0.5, ONE * 0, ONE * 4) == pytest.approx([4])
    assert np.isnan(solvers.integral(lambda x, _: np.where(x < 0.01, np.nan, x), ONE * 0, ONE * 4)).all()


@given(seed=st.integers(0, 1000))
def test_roots_match_scipy_and_take_no_more_steps(seed):
    power, target = np.random.default_rng(seed).uniform([0.2, 1e-6], [6, 50], (200, 2)).T
    low, high, tried = np.full(200, 1e-9), np.full(200, 10.0), []

    def function(x, rows):
        tried.append(len(x))
        return x ** power[rows] + np.log1p(x) - target[rows]

    expected = find_root(
        lambda x, p, t: x**p + np.log1p(x) - t, (low, high), args=(power, target), tolerances={"xrtol": 1e-12}
    )
    assert solvers.root(function, low, high) == pytest.approx(
        np.where(expected.success, expected.x, np.nan), rel=1e-11, nan_ok=True
    )
    tried.clear()
    solvable = np.flatnonzero(expected.success)
    solvers.root(lambda x, rows: function(x, solvable[rows]), low[solvable], high[solvable])
    assert sum(tried) <= 1.05 * expected.nfev[solvable].sum()
