"""This module finds the cheapest new size and inverts with which a sewer meets its rules and fits its neighbours."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np

from hidrocheck.advice.suggestion.sewer_sizes import SizeOptions
from hidrocheck.calculation.expressions.nodes import names_in
from hidrocheck.calculation.frame import Fork, Frame
from hidrocheck.calculation.model import Journal
from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import Array, Mask, Rows, blank, exceeds
from hidrocheck.judging.missing_data_bounds import judge_at_bounds
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.verdicts import Verdict, has_verdict

SewerInputs = dict[str, Array]
SIZE_INPUTS = ("diameter", "nominal_diameter", "height")
# These are the inputs that a redesign may change.
GEOMETRY_INPUTS = (*SIZE_INPUTS, "upstream_invert", "downstream_invert", "cover", "slope")

_SIZE_STEPS = range(-3, 9)  # A sewer may move this many places down or up its series of sizes.
_HEIGHT_STEP = 0.1  # m. A section that is not round grows by this much in each step.
# Each end of a sewer may be lowered by one of these depths, in m.
_DROPS = np.array([0, 1, 2, 3, 5, 7, 10, 13, 16, 20, 25, 30, 40, 50, 60, 80, 100, 125, 150, 200, 250, 300, 400]) / 100
# These costs are our own judgement, relative to lowering the inlet by 1 m. Lowering the outlet costs more, because it
# deepens the sewers downstream too.
_COST_OF_SIZE, _COST_OF_OUTLET = 0.5, 2.0
_MAX_TRIALS = 100_000  # No more trials than this are judged in one batch, which bounds the memory used.
_FIRST_BATCH, _BATCH_GROWTH = 8, 3  # A cheap option usually works, so the batches of options start small and grow.
_SAME_BORE = 1e-6  # m. Bores that differ by less than this are the same size.


@dataclass(frozen=True)
class NeighbourLimits:
    """These columns hold the limits that its neighbours put on each sewer's inverts and inside height, in m."""

    highest_inlet: Array
    lowest_outlet: Array
    least_rise: Array


def is_geometric(outcome: RuleOutcome) -> bool:
    """Return whether an outcome is of a mandatory rule that depends on a sewer's size or levels."""
    affected = outcome.group.element_type.dependents(frozenset(GEOMETRY_INPUTS))
    names = (name for expression in outcome.rule.expressions for name in names_in(expression))
    return type(outcome) is RuleOutcome and outcome.rule.mandatory and not affected.isdisjoint(names)


class SewerRedesign:
    """This class chooses new sizes and inverts for sewers, each within the limits that its neighbours set.

    A larger sewer keeps its crown level, and so its cover, unless something downstream stops it from going deeper.
    """

    def __init__(
        self,
        sewers: Group,
        outcomes: Sequence[RuleOutcome],
        size_options: Sequence[SizeOptions],
        limits: NeighbourLimits,
    ) -> None:
        self._frame: Frame = sewers.frame
        self._outcomes, self._size_options, self._limits = list(filter(is_geometric, outcomes)), size_options, limits

    def find_cheapest(self, rows: Rows) -> tuple[Rows, SewerInputs]:
        """Return the rows of the sewers that can be repaired, with the cheapest new sizes and inverts that work."""
        options, chosen, tried = _options_by_cost(), np.full(len(rows), -1), 0
        while tried < len(options) and (pending := np.flatnonzero(chosen < 0)).size:
            batch_size = max(1, min(_FIRST_BATCH + _BATCH_GROWTH * tried, _MAX_TRIALS // len(pending)))
            numbers = np.arange(tried, min(tried + batch_size, len(options)))
            works = self._is_acceptable(
                np.repeat(rows[pending], len(numbers)), np.tile(options[numbers], (len(pending), 1))
            )
            works = works.reshape(len(pending), -1)
            chosen[pending] = np.where(works.any(axis=1), numbers[works.argmax(axis=1)], -1)
            tried = numbers[-1] + 1
        solved = chosen >= 0
        new_inputs, _ = self._apply_options(rows[solved], options[chosen[solved]])
        return rows[solved], new_inputs

    def _is_acceptable(self, rows: Rows, options: Array) -> Mask:
        """Return whether each sewer, changed by its option, fits its neighbours and meets every geometric rule."""
        inputs, works = self._apply_options(rows, options)
        for outcome in self._outcomes:
            if not (trials := np.flatnonzero(works)).size:
                break
            fork = Fork(
                self._frame, rows[trials], {}, Journal(), {name: column[trials] for name, column in inputs.items()}
            )
            codes, before = judge_at_bounds(outcome.rule, fork).codes, outcome.codes_before_withholding[rows[trials]]
            becomes_unknown = has_verdict(codes, Verdict.UNKNOWN) & ~has_verdict(before, Verdict.UNKNOWN)
            works[trials] = ~(has_verdict(codes, Verdict.FAIL) | becomes_unknown) | has_verdict(before, Verdict.WAIVED)
        return works

    def _apply_options(self, rows: Rows, options: Array) -> tuple[SewerInputs, Mask]:
        """Return the inputs that each option gives its sewer, and whether the sewer then fits its neighbours."""
        frame, limits = self._frame, self._limits
        inputs = {name: np.array(frame.stated(name, rows)) for name in GEOMETRY_INPUTS}
        size_steps, inlet_drop, outlet_drop = options.T
        rise = self._resize(inputs, rows, size_steps.astype(np.intp))
        growth = rise - frame.get("rise", rows)
        old_up, old_down = inputs["upstream_invert"], inputs["downstream_invert"]
        # A larger sewer sinks by its growth, rounded up to the millimetre, so that its crown does not rise.
        sinking = np.ceil(np.round(np.maximum(growth, 0) * 1000, 6)) / 1000
        floor = limits.lowest_outlet[rows]
        lowest_inlet = np.minimum(old_up, floor + old_up - old_down)
        up = np.fmin(np.maximum(old_up - sinking, lowest_inlet), limits.highest_inlet[rows]) - inlet_drop
        down = np.minimum(np.maximum(old_down - sinking, np.minimum(floor, old_down)), up) - outlet_drop
        up, down = (np.where(new == old, old, np.round(new, 3)) for new, old in ((up, old_up), (down, old_down)))
        cover_gained = np.minimum(old_up - up, old_down - down) - growth
        slope = np.where((up == old_up) & (down == old_down), inputs["slope"], (up - down) / frame.get("length", rows))
        inputs |= {
            "upstream_invert": up,
            "downstream_invert": down,
            "cover": inputs["cover"] + np.floor(np.round(cover_gained * 1000, 6)) / 1000,
            "slope": np.where(np.isnan(inputs["slope"]), np.nan, np.round(slope, 6)),
        }
        least_rise = np.where(
            growth < 0, np.fmax(limits.least_rise[rows], _largest_inflow_height(frame, rows)), limits.least_rise[rows]
        )
        fits = ~np.isnan(rise) & ~exceeds(np.minimum(floor, old_down), down) & ~exceeds(least_rise, rise)
        return inputs, fits

    def _resize(self, inputs: SewerInputs, rows: Rows, steps: Rows) -> Array:
        """Write into `inputs` the size that lies `steps` places along each sewer's series, and return the new heights.

        The height is NaN where a step goes beyond either end of the series.
        """
        old_rise = self._frame.get("rise", rows)
        rise = np.where(steps == 0, old_rise, blank(len(rows)))
        has_free_height = ~np.isnan(inputs["height"]) & (
            (self._frame.get("shape", rows) == "box") | np.isnan(self._frame.get("width", rows))
        )
        new_height = old_rise + np.where(steps < 0, np.nan, steps * _HEIGHT_STEP)
        rise[has_free_height] = inputs["height"][has_free_height] = new_height[has_free_height]
        for sizes in self._size_options:
            resized = np.flatnonzero(np.isin(rows, sizes.rows) & (steps != 0))
            larger, smaller = (
                np.searchsorted(sizes.bores, old_rise[resized] + shift) for shift in (_SAME_BORE, -_SAME_BORE)
            )
            places = np.where(steps[resized] > 0, larger - 1, smaller) + steps[resized]
            resized, places = (column[(places >= 0) & (places < len(sizes.bores))] for column in (resized, places))
            rise[resized], inputs[sizes.input][resized] = sizes.bores[places], sizes.input_values[places]
        return rise


def _largest_inflow_height(frame: Frame, rows: Rows) -> Array:
    """Return the inside height of the largest sewer that discharges into each of the given sewers."""
    return np.asarray(frame.get("rise", rows) - frame.get("size_step", rows))


@cache
def _options_by_cost() -> Array:
    """Return every option, the cheapest first, as a row of size steps, inlet drop and outlet drop."""
    options = np.array(list(product(_SIZE_STEPS, _DROPS, _DROPS)))
    size_steps, inlet_drop, outlet_drop = options.T
    costs = _COST_OF_SIZE * np.abs(size_steps) + inlet_drop + _COST_OF_OUTLET * outlet_drop
    return options[np.argsort(costs, kind="stable")]
