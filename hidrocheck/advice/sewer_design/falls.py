"""This module finds the sizes that are worth considering for each sewer, and the falls that the rules allow each."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from hidrocheck.advice.sewer_design.dependencies import Reads
from hidrocheck.advice.sewer_design.layout import DOWN, UP, Layout
from hidrocheck.advice.sewer_design.ranges import Ranges, best_ranges
from hidrocheck.advice.sewer_design.requirements import MANDATORY, Misses, Requirement, Stage, find_misses
from hidrocheck.advice.sewer_design.trial_frames import TrialBench, TrialElements
from hidrocheck.calculation.evaluation import evaluate
from hidrocheck.calculation.expressions.parser import parse
from hidrocheck.hydraulics.arrays import Array, Mask, Rows, blank
from hidrocheck.hydraulics.network import NONE

_EXTRA_FALL = 15.0  # m. No sewer is tried with more fall than this beyond the fall of the ground.
_WORTHWHILE_FALL = 0.005  # m. A larger size is worth its price only if it saves at least this much fall.
_USEFUL_SIZES = 7  # In a large network, a sewer is tried in no more sizes than this for its own sake.
_FIRST_SIZES, _FURTHER_SIZES = 3, 2  # The slow rules are tried on this many sizes of each sewer at a time.
_EXHAUSTIVE_CANDIDATES = 400  # Up to this many pairs of a sewer and a size, none is left out.


def find_falls(
    bench: TrialBench, requirements: Sequence[Requirement], preferred: Rows, least_rise: Array
) -> tuple[Mask, Ranges]:
    """Return which candidates are worth keeping, and the falls allowed for each, nearest to its sewer's `preferred`.

    Every sewer keeps a size of at least `least_rise`, if it has one. The quick rules are tried on all the candidates,
    and the rules that need a normal depth only on the candidates that can still be of use.
    """
    candidates, own = bench.candidates, [needed for needed in requirements if Stage.FALL in needed.stages]
    every = np.arange(len(candidates))
    quick = [needed for needed in own if not needed.reads & Reads.SOLVER]
    falls = _search(bench, quick, every, _widest_falls(bench.layout)[:, candidates.rows], preferred)
    shortlist = _Shortlist(bench, falls, least_rise)
    while (numbers := shortlist.next_to_try()).size:
        if len(quick) < len(own):
            known = falls[numbers]
            found = _search(bench, own, numbers, np.stack([known.low, known.high]), preferred)
            found.rule_below = np.where(found.low == known.low, known.rule_below, found.rule_below)
            found.rule_above = np.where(found.high == known.high, known.rule_above, found.rule_above)
            falls[numbers] = found
    return shortlist.kept(), falls


def _widest_falls(layout: Layout) -> Rows:
    """Return the least and the greatest fall to try for each sewer. A sewer with two fixed ends has only one fall."""
    fixed = layout.in_steps(layout.fixed_levels)
    ends = np.where(layout.is_fixed, fixed, layout.surface)
    steepest = np.maximum(ends[UP] - ends[DOWN], 0) + layout.in_steps(_EXTRA_FALL)
    steepest = np.minimum(steepest, layout.in_steps(layout.frame["length"]) - 1).clip(min=1)
    return np.where(layout.is_fixed.all(axis=0), fixed[UP] - fixed[DOWN], np.stack([np.ones_like(steepest), steepest]))


def _search(
    bench: TrialBench, requirements: Sequence[Requirement], numbers: Rows, extremes: Rows, preferred: Rows
) -> Ranges:
    """Return the best falls of the numbered candidates, between the `extremes` of each."""
    low, high = extremes
    between = np.rint(np.geomspace(low.clip(min=1), high.clip(min=1), 4)).astype(np.intp).clip(low, high)
    wanted = preferred[bench.candidates.rows[numbers]]
    trial = partial(_try_falls, bench, requirements, numbers, _bores_in_doubt(bench, numbers))
    return best_ranges(trial, np.column_stack([between.T, wanted.clip(low, high)]), wanted, power=0.5)


def _try_falls(
    bench: TrialBench, requirements: Sequence[Requirement], numbers: Rows, bores: Array, problems: Rows, falls: Rows
) -> Misses:
    """Return what the candidates miss at some falls. A size whose bore is in doubt must work with both bores."""

    def misses_of(trials: Rows, other_bores: Array | None) -> Misses:
        chosen = numbers[problems[trials]]
        trial = TrialElements(bench.sloping(chosen, falls[trials], other_bores), bench.candidates.rows[chosen])
        return find_misses(len(trials), [(needed, trial) for needed in requirements], Stage.FALL)

    misses = misses_of(np.arange(len(falls)), None)
    if (doubted := np.flatnonzero(~np.isnan(bores[problems]))).size:
        others = misses_of(doubted, bores[problems[doubted]])
        misses.weights[doubted] = np.maximum(misses.weights[doubted], others.weights)
        misses.margins[doubted] = np.fmin(misses.margins[doubted], others.margins)
    return misses


def _bores_in_doubt(bench: TrialBench, numbers: Rows) -> Array:
    """Return the other bore that a check would try for each candidate, or NaN where the bore is certain."""
    frame, bores = bench.sloping(numbers, np.ones(len(numbers), dtype=np.intp)), blank(len(numbers))
    for doubt in bench.layout.sewers.element_type.content.doubts:
        if set(doubt.instead) == {"diameter"}:
            rows = np.flatnonzero(evaluate(parse(doubt.when), frame, frame.all_rows) == 1)
            bores[rows] = evaluate(parse(doubt.instead["diameter"]), frame, rows)
    return bores


class _Shortlist:
    """The candidates that are tried against every rule, chosen from the smallest workable size upwards.

    A larger size is of use if it works better than every smaller one, or if a sewer upstream may be as large.
    """

    def __init__(self, bench: TrialBench, falls: Ranges, least_rise: Array) -> None:
        self._layout, self._candidates, self._falls = bench.layout, bench.candidates, falls
        rows, count = bench.candidates.rows, len(bench.layout.sewers)
        self._starts = bench.candidates.starts(count)
        self._numbers = np.arange(len(rows))
        self._first = self._first_where(falls.score < self._least(falls.score)[rows] + MANDATORY)
        self._least_rise = np.fmax(least_rise, self._layout.frame["rise"] * self._layout.options.keeps_drawing)
        self._tried = np.zeros(len(rows), dtype=bool)

    def next_to_try(self) -> Rows:
        """Return the candidates to try next, given the falls found so far. The result is empty at the end."""
        wanted = self._up_to(
            self._last_useful() + _FURTHER_SIZES if self._tried.any() else self._first + _FIRST_SIZES - 1
        )
        if self._tried.any():  # A sewer needs more sizes only if the largest that was tried is of use.
            wanted &= (self._last_useful() >= self._last_where(self._tried))[self._candidates.rows]
        numbers = np.flatnonzero((wanted | self.kept()) & ~self._tried)
        self._tried[numbers] = True
        return numbers

    def kept(self) -> Mask:
        """Return a mask of the candidates that are of use, as far as is known."""
        if len(self._tried) <= _EXHAUSTIVE_CANDIDATES:
            return np.ones(len(self._tried), dtype=bool)
        layout, candidates = self._layout, self._candidates
        largest = np.fmax(
            self._least_rise, np.append(candidates.rise, 0)[self._last_useful().clip(max=len(candidates))]
        )
        for row in layout.order:
            if layout.outlet[row] != NONE:
                largest[layout.outlet[row]] = max(largest[layout.outlet[row]], largest[row])
        return self._up_to(
            np.maximum(self._first, self._first_where(candidates.rise >= largest[candidates.rows] - 1e-6))
        )

    def _up_to(self, last: Rows) -> Mask:
        """Return a mask of each sewer's candidates from its first workable one to `last`, and of its drawn size."""
        rows = self._candidates.rows
        is_drawn = self._candidates.is_drawn & self._layout.options.keeps_drawing
        return np.asarray((self._numbers >= self._first[rows]) & (self._numbers <= last[rows]) | is_drawn)

    def _last_useful(self) -> Rows:
        """Return each sewer's largest candidate that has been tried and improves on the size before it."""
        falls, rows, layout = self._falls, self._candidates.rows, self._layout
        ground_fall, gain = (layout.surface[UP] - layout.surface[DOWN])[rows], layout.in_steps(_WORTHWHILE_FALL)
        is_best = self._tried & (falls.score == self._least(np.where(self._tried, falls.score, np.inf))[rows])
        first_best = self._first_where(is_best)
        is_flatter = falls.low < np.roll(falls.low, 1) - gain
        is_steeper = np.minimum(falls.high, ground_fall) > np.roll(falls.high, 1) + gain
        is_near = self._numbers < first_best[rows] + _USEFUL_SIZES
        is_useful = is_best & is_near & (is_flatter | is_steeper | (self._numbers == first_best[rows]))
        is_useful |= self._tried & (falls.score > 0) & (self._numbers < self._first[rows] + _USEFUL_SIZES) & is_best
        return np.maximum(self._last_where(is_useful), self._first)

    def _least(self, values: Array) -> Array:
        """Return the least of some values among each sewer's candidates."""
        least = np.full(len(self._layout.sewers), np.inf)
        np.minimum.at(least, self._candidates.rows, values)
        return least

    def _first_where(self, marked: Mask) -> Rows:
        """Return each sewer's first marked candidate, or its last candidate if none is marked."""
        return np.minimum(self._least(np.where(marked, self._numbers, np.inf)), self._starts[1:] - 1).astype(np.intp)

    def _last_where(self, marked: Mask) -> Rows:
        """Return each sewer's last marked candidate, or `NONE` if none is marked."""
        return np.maximum(-self._least(np.where(marked, -self._numbers, np.inf)), NONE).astype(np.intp)
