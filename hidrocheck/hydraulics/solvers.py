"""Roots, peaks and integrals of many functions at once. Each gives NaN where it has no answer, in bounded time."""

from collections.abc import Callable

import numpy as np

from hidrocheck.arrays import Array, Rows, blank

# The value at each trial point, for the problem whose number stands beside it.
Trial = Callable[[Array, Rows], Array]

MAX_ITERATIONS = 100
_PROBES = 65
_GOLDEN = (5**0.5 - 1) / 2
_GOLDEN_STEPS = 34
_PANELS, _GAUSS_POINTS = 100, 3


@np.errstate(all="ignore")
def root(function: Trial, low: Array, high: Array) -> Array:
    """Where `function` crosses zero between `low` and `high`."""
    problems = np.flatnonzero(low <= high)
    found = blank(len(low))
    found[problems] = _bracketed_root(function, low[problems], high[problems], problems)
    if (lost := problems[np.isnan(found[problems])]).size:
        found[lost] = _bracketed_root(function, *_narrowed(function, low[lost], high[lost], lost), lost)
    return found


def _bracketed_root(function: Trial, low: Array, high: Array, problems: Rows) -> Array:
    from scipy.optimize.elementwise import find_root  # slow to import, and most lookups never need it

    found = blank(len(low))
    usable = np.flatnonzero(~np.isnan(function(low, problems) * function(high, problems)))
    if usable.size:
        solution = find_root(
            lambda x, *args, **_: function(x, args[0].astype(np.intp)),
            (low[usable], high[usable]),
            args=(problems[usable].astype(float),),
            tolerances={"xrtol": 1e-12},
            maxiter=MAX_ITERATIONS,
        )
        # A sign that changes at the edge of a table's hole is no root.
        found[usable] = np.where(solution.success & ~np.isnan(np.prod(solution.f_bracket, axis=0)), solution.x, np.nan)
    return found


def _narrowed(function: Trial, low: Array, high: Array, problems: Rows) -> tuple[Array, Array]:
    """A bracket inside the stretch where `function` has values, as when a table covers only part of the interval."""
    steps = np.linspace(0, 1, _PROBES)
    spread = np.where(
        low[:, None] > 0, low[:, None] * (high / low)[:, None] ** steps, np.linspace(low, high, _PROBES).T
    )
    values = function(spread.ravel(), np.repeat(problems, _PROBES)).reshape(spread.shape)
    crossing = values[:, :-1] * values[:, 1:] <= 0
    each, first = np.arange(len(low)), crossing.argmax(axis=1)
    start, end = np.where(crossing.any(axis=1), spread[each, first], np.nan), spread[each, first + 1]
    # The root may also lie between a table's edge and the last probe that has a value.
    for known, beyond in ((slice(0, -1), slice(1, None)), (slice(1, None), slice(0, -1))):
        edge = ~np.isnan(values[:, known]) & np.isnan(values[:, beyond]) & np.isnan(start)[:, None]
        if (rows := np.flatnonzero(edge.any(axis=1))).size:
            at = edge[rows].argmax(axis=1)
            inside = spread[:, known][rows, at]
            last = _edge(function, inside, spread[:, beyond][rows, at], problems[rows])
            crosses = function(last, problems[rows]) * values[:, known][rows, at] <= 0
            start[rows], end[rows] = np.where(crosses, np.minimum(inside, last), np.nan), np.maximum(inside, last)
    return start, end


def _edge(function: Trial, inside: Array, outside: Array, problems: Rows) -> Array:
    for _ in range(30):
        middle = (inside + outside) / 2
        known = ~np.isnan(function(middle, problems))
        inside, outside = np.where(known, middle, inside), np.where(known, outside, middle)
    return inside


def peak(function: Trial, low: Array, high: Array) -> Array:
    """Where `function`, which has one summit, is highest.

    Golden section, since SciPy's `find_minimum` needs the summit inside its bracket and a box's is at its soffit.
    """
    problems = np.arange(len(low))
    best = low + _GOLDEN * (high - low)
    best_value = function(best, problems)
    for _ in range(_GOLDEN_STEPS):
        other = low + high - best
        value = function(other, problems)
        better = value > best_value
        best, dropped = np.where(better, other, best), np.where(better, best, other)
        best_value = np.maximum(best_value, value)
        low, high = np.where(dropped < best, dropped, low), np.where(dropped < best, high, dropped)
    return np.where(np.isnan(best_value), np.nan, best)


def integral(function: Trial, low: Array, high: Array) -> Array:
    """The integral from `low` to `high`. The integrand may grow like 1/√ at `low`, as an emptying tank's does.

    Points crowd towards `low` as a square, which takes that growth away. The rule is fixed, not adaptive, so that
    one point without a value makes the whole unknown; SciPy's `tanhsinh` would pass over it.
    """
    points, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)
    share = ((np.arange(_PANELS)[:, None] + (points + 1) / 2) / _PANELS).ravel()
    span = high - low
    at = low[:, None] + span[:, None] * share**2
    values = function(at.ravel(), np.repeat(np.arange(len(low)), len(share))).reshape(at.shape)
    return np.where(span == 0, 0.0, span * (values * share * np.tile(weights, _PANELS)).sum(axis=1) / _PANELS)
