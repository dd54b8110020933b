"""This module tightens the limits of a search where a check of the whole network found that they were too loose.

The limits come from sewers that were tried alone or in pairs. They cannot foresee the grade line, or a rule that reads
three sewers at once.
"""

from copy import deepcopy

import numpy as np

from hidrocheck.advice.sewer_design.dependencies import Reads
from hidrocheck.advice.sewer_design.layout import DOWN, INVERTS, SIZE_INPUTS, UP, Layout, SewerInputs
from hidrocheck.advice.sewer_design.limits import Limits
from hidrocheck.advice.sewer_design.ranges import Ranges
from hidrocheck.advice.sewer_design.requirements import MANDATORY, RECOMMENDED, UNJUDGED, Requirement, Stage
from hidrocheck.advice.sewer_design.tree_search import Plan
from hidrocheck.calculation.frame import Frame
from hidrocheck.hydraulics.arrays import Array, Mask, Rows
from hidrocheck.hydraulics.network import NONE
from hidrocheck.text import units

_FIRST_NUDGE = 0.005  # m. A limit moves this far if a rule does not say how far, and twice as far each further time.
_LARGEST_NUDGE = 1.0  # m
_SPARE_WATER_DEPTH = 0.015  # m
_MAX_EASINGS = 4  # A sewer that still has backwater after this many corrections is left with it.
_STAIR = 10.0  # m. Sewers that are laid this far above one another cannot back up into one another.
_LOAD_CUT, _LEAST_LOAD = 0.92, 0.3  # A sewer that fills by itself has its load cut by this factor, down to this share.
_NEXT_SIZE = 0.001  # m. Asking for this much more height takes a sewer to its next size.


def _entry_depth(frame: Frame) -> Array:
    """Return the depth of water that each sewer needs in its manhole, before the manhole's own losses."""
    return np.asarray(np.fmax(frame["inlet_control"], frame["depth"]))


def _raise_low(ranges: Ranges, wanted: Rows, applies: Mask) -> None:
    """Raise the low ends of some ranges, and count it against any range that cannot reach the wanted value."""
    ranges.score += UNJUDGED * 2 * (applies & (wanted > ranges.high) & (ranges.high > ranges.low))
    np.maximum(ranges.low, np.minimum(wanted, ranges.high), out=ranges.low, where=applies)


class Corrections:
    """Corrections tighten each sewer's limits after a round's design fails its check. Levels are in whole steps."""

    def __init__(self, layout: Layout) -> None:
        self._layout, count = layout, len(layout.sewers)
        self.least_rise = np.zeros(count)  # in metres
        self._size_weights = np.zeros(count, dtype=np.intp)
        # This is how far the water in each sewer's manhole stands above its entry depth, in metres, once that matters.
        self._extra_water = np.full(count, -np.inf)
        self._measurements = np.zeros(count, dtype=np.intp)
        self._greatest_loads = np.full(count, np.inf)  # This is the share of its capacity that each sewer may use.
        # Each of these has what is added to the lower limit in its first row, and what is taken off the upper limit.
        self._falls, self._drops, self._upstream_depths, self._downstream_depths = np.zeros((4, 2, count), np.intp)
        self._least_depths, self._eased = np.zeros((2, count), dtype=np.intp)
        self._least_drops, self._greatest_depths = np.full(count, -np.inf), np.full(count, np.inf)
        self._is_relieved_everywhere = False
        self.count = 0  # This is the number of corrections that have been made.

    def applied_to(self, limits: Limits, sloping: Frame) -> Limits:
        """Return a copy of the limits with the corrections made. `sloping` has the hydraulics of the candidates."""
        limits, layout = deepcopy(limits), self._layout
        rows, junctions = limits.candidates.rows, limits.junctions
        for ranges, (added, removed) in (
            (limits.falls, self._falls[:, rows]),
            (limits.depths[UP], self._upstream_depths[:, rows]),
            (limits.depths[DOWN], self._downstream_depths[:, rows]),
            (junctions.drops, self._drops[:, rows[junctions.inlets]]),
        ):
            ranges.low = np.minimum(ranges.low + added, np.maximum(ranges.high, ranges.low))
            ranges.high = np.maximum(ranges.high - removed, np.minimum(ranges.low, ranges.high))
        limits.falls.score += self._size_weights[rows] * (limits.candidates.rise < self.least_rise[rows])
        limits.depths[UP].low = np.maximum(limits.depths[UP].low, self._least_depths[rows])
        drops, ends = junctions.drops, limits.depths[DOWN]
        drops.low = np.maximum(drops.low, np.minimum(self._least_drops[rows[junctions.inlets]], drops.high)).astype(
            np.intp
        )
        is_raised = (self._greatest_depths[rows] < ends.high) & (self._greatest_depths[rows] >= ends.low)
        ends.high[is_raised], ends.above[is_raised] = self._greatest_depths[rows][is_raised], UNJUDGED
        if np.isfinite(self._greatest_loads).any():
            full_fall = sloping["full_friction_slope"] * sloping["length"]
            _raise_low(
                limits.falls,
                layout.steps_at_least(full_fall / self._greatest_loads[rows] ** 2),
                np.isfinite(self._greatest_loads[rows]),
            )
        if np.isfinite(self._extra_water).any():
            water = (_entry_depth(sloping) + self._extra_water[rows])[junctions.outlets]
            is_known = np.isfinite(water)
            _raise_low(
                drops,
                layout.steps_at_least(np.where(is_known, water - limits.candidates.rise[junctions.inlets], 0)),
                is_known,
            )
        return limits

    def relieve_surcharge(self, frame: Frame, everywhere: bool) -> None:
        """Correct at once each surcharged sewer that would be surcharged even if nothing downstream held it back.

        With `everywhere`, every sewer gets spare capacity and a clear manhole, so that the rounds come to an end.
        """
        layout, loads = self._layout, frame["flow"] / frame["capacity"]
        is_surcharged = (frame["upstream_surcharge"] > 0) & layout.is_free
        if is_surcharged.any():
            lowering = _STAIR * np.nan_to_num(layout.network.maxima(np.zeros(frame.size), np.ones(frame.size)))
            apart = layout.design.frames_with({layout.sewers: self._laid_apart(frame, lowering)})[layout.sewers]
            is_full = is_surcharged & (apart["upstream_surcharge"] > 0) & (loads > _LEAST_LOAD)
            is_full &= ~(apart["downstream_surcharge"] > 0)
            needs_size = is_full & (self._greatest_loads < _LOAD_CUT**2)  # Slope did not help.
            self.least_rise[needs_size] = frame["rise"][needs_size] + _NEXT_SIZE
            self._size_weights[needs_size] = np.maximum(self._size_weights[needs_size], RECOMMENDED // 2)
            is_full &= ~needs_size
            self._greatest_loads[is_full] = _LOAD_CUT * np.fmin(np.minimum(loads, 1), self._greatest_loads)[is_full]
            is_unmeasured = is_surcharged & np.isinf(self._extra_water) & (not layout.options.keeps_drawing)
            self._extra_water[is_unmeasured] = 0
            self.count += int(is_full.sum() + needs_size.sum() + is_unmeasured.sum())
        if everywhere and not self._is_relieved_everywhere:
            self._greatest_loads = np.where(layout.is_free, np.minimum(self._greatest_loads, _LOAD_CUT), np.inf)
            self._extra_water, self._is_relieved_everywhere = np.maximum(self._extra_water, 0), True
            self.count += 1

    @staticmethod
    def _laid_apart(frame: Frame, lowering: Array) -> SewerInputs:
        """Return the inputs of the sewers with each one raised clear of the water downstream."""
        sizes = {name: frame.stated(name, frame.all_rows) for name in SIZE_INPUTS}
        return sizes | {name: frame[name] + (lowering.max() + _STAIR - lowering) for name in INVERTS}

    def learn(self, requirement: Requirement, row: int, shortfall: float, attempt: tuple[Plan, Limits, Frame]) -> None:
        """Tighten the limits around the element at `row`, which misses a requirement by `shortfall`.

        `attempt` has the plan that was checked, the limits that it kept to, and the frame of its sewers.
        """
        layout, (plan, limits, frame) = self._layout, attempt
        shown = requirement.rule.shown_as
        metres = shortfall if shown and shown.dimension == units.unit("m").dimension and shortfall > 0 else 0.0
        starting, ending = [row], [row]
        if requirement.on_nodes:
            starting, ending = (np.flatnonzero((end == row) & layout.takes_part).tolist() for end in layout.end_nodes)
        if requirement.reads & Reads.GRADE_LINE:
            for sewer in starting or ending:
                self._lower_water(sewer, metres, plan, frame, requirement.rule.mandatory)
        elif Stage.FALL in requirement.stages:
            self._move_inside(
                self._falls, row, plan.levels[UP, row] - plan.levels[DOWN, row], limits.falls[plan.numbers[[row]]], 0
            )
        elif Stage.DROP in requirement.stages:
            outlets = starting if requirement.on_nodes or requirement.reads & Reads.UPSTREAM else []
            inlets = [inlet for outlet in outlets for inlet in layout.inlets[outlet]]
            inlets += [row] if not requirement.on_nodes and requirement.reads & Reads.DOWNSTREAM else []
            self._correct_drops(inlets, metres, plan, limits)
            for outlet in (outlet for outlet in outlets if not layout.inlets[outlet]):  # It is a branch of a split.
                self._sink(outlet, metres, plan)
        else:
            for end, added, rows in ((UP, self._upstream_depths, starting), (DOWN, self._downstream_depths, ending)):
                for sewer in rows:
                    depth = layout.surface[end, sewer] - plan.levels[end, sewer]
                    self._move_inside(added, sewer, depth, limits.depths[end][plan.numbers[[sewer]]], metres)

    def _correct_drops(self, inlets: list[int], metres: float, plan: Plan, limits: Limits) -> None:
        """Tighten the drop of the inlet that is nearest to a limit, and of any other inlet that is about as near."""
        layout = self._layout
        rows = np.array([row for row in inlets if plan.pairs[row] != NONE], dtype=np.intp)
        if not rows.size or plan.misses_junction[rows].any():
            return
        drops, ranges = (
            plan.levels[DOWN, rows] - plan.levels[UP, layout.outlet[rows]],
            limits.junctions.drops[plan.pairs[rows]],
        )
        slack = np.minimum(drops - ranges.low, ranges.high - drops)
        for index in np.flatnonzero(slack <= slack.min() + layout.in_steps(metres)).tolist():
            self._move_inside(self._drops, rows[index], drops[index], ranges[np.array([index])], metres)

    def _move_inside(self, added: Rows, row: int, value: int, allowed: Ranges, metres: float) -> None:
        """Move the nearer limit of a range past `value`, unless the search knew that the value misses a rule."""
        slack = (value - allowed.low[0], allowed.high[0] - value)
        if min(slack) >= 0 and max(slack) > 0 and allowed.score[0] < RECOMMENDED:
            side, layout = int(slack[1] < slack[0]), self._layout
            nudge = layout.steps_at_least(metres) if metres else max(layout.in_steps(_FIRST_NUDGE), added[side, row])
            if slack[side] + nudge <= layout.in_steps(_LARGEST_NUDGE):
                added[side, row] += slack[side] + nudge
                self.count += 1

    def _sink(self, row: int, metres: float, plan: Plan) -> None:
        """Require a sewer to start lower than it does in the plan."""
        layout = self._layout
        if layout.is_free[row] and not layout.is_fixed[UP, row]:
            depth = layout.surface[UP, row] - plan.levels[UP, row] + layout.steps_at_least(metres or _FIRST_NUDGE)
            self._least_depths[row] = max(self._least_depths[row], depth)
            self.count += 1

    def _lower_water(self, row: int, excess: float, plan: Plan, frame: Frame, is_mandatory: bool) -> None:
        """Tighten the limits that make the water or the energy too high, by `excess`, at the start of a sewer."""
        layout, surcharged = self._layout, frame["upstream_surcharge"] > 0
        if not surcharged[row]:
            if any(self._is_drowned(inlet, frame) for inlet in layout.inlets[row]):
                self._keep_inlets_clear(row, frame)
            elif excess and not frame["downstream_surcharge"][row] > 0:
                self._sink(row, excess, plan)
            return
        self._clear_surcharge(row, frame, MANDATORY if is_mandatory else RECOMMENDED, excess)

    def ease_backwater(self, row: int, lift: int, plan: Plan, frame: Frame) -> None:
        """Raise the end of a sewer, relative to the water there, if that water causes a doubt. `lift` may be zero."""
        layout, outlet = self._layout, self._layout.outlet[row]
        if frame["upstream_surcharge"][row] > 0 or frame["downstream_surcharge"][row] > 0:
            self._clear_surcharge(row, frame, 2 * UNJUDGED)
        elif self._is_drowned(row, frame):
            self._keep_inlets_clear(outlet, frame)
        elif lift:
            if outlet == NONE:
                self._greatest_depths[row] = layout.surface[DOWN, row] - plan.levels[DOWN, row] - lift
            else:
                self._least_drops[row] = plan.levels[DOWN, row] - plan.levels[UP, outlet] + lift
            self._eased[row] += 1
            self.count += int(self._eased[row] <= _MAX_EASINGS)

    def _is_drowned(self, row: int, frame: Frame) -> bool:
        """Return whether the water in the manhole at the end of a sewer stands above the sewer's crown."""
        outlet = self._layout.outlet[row]
        is_above = frame["structure_water_level"][outlet] > frame["downstream_crown"][row]
        return bool(outlet != NONE and (is_above or frame["downstream_surcharge"][row] > 0))

    def _clear_surcharge(self, row: int, frame: Frame, weight: int, excess: float = 0.0) -> None:
        """Tighten the limits where the surcharge of a sewer begins, which may be some way downstream."""
        layout, surcharged, path = self._layout, frame["upstream_surcharge"] > 0, [row]
        while frame["downstream_surcharge"][path[-1]] > 0 and (outlet := layout.outlet[path[-1]]) != NONE:
            if not surcharged[outlet]:
                self._keep_inlets_clear(outlet, frame)
                return
            path.append(outlet)
        if frame["downstream_surcharge"][path[-1]] > 0 or not layout.is_free[path[-1]]:
            self._enlarge_bottleneck(np.array(path), excess, frame, weight)

    def _keep_inlets_clear(self, row: int, frame: Frame) -> None:
        """Require the crowns of a sewer's inlets to clear the water in its manhole."""
        inlets = np.array(self._layout.inlets[row])
        levels = frame["downstream_water_level"][inlets][frame["downstream_surcharge"][inlets] > 0]
        if not levels.size or self._measurements[row]:  # The manhole's own level is the safe side of an inlet's.
            levels = np.append(levels, frame["structure_water_level"][row])
        extra = levels.max() + self._layout.step - frame["upstream_invert"][row] - _entry_depth(frame)[row]
        if extra > self._extra_water[row] + self._layout.step / 2:
            # Lowering the sewer may flatten it and deepen its water, so later corrections go further than they must.
            self._extra_water[row] = extra + _SPARE_WATER_DEPTH * self._measurements[row]
            self._measurements[row] += 1
            self.count += 1

    def _enlarge_bottleneck(self, path: Rows, excess: float, frame: Frame, weight: int) -> None:
        """Require a larger size of the surcharged sewer that loses most head, unless no size could be enough."""
        friction: Array = frame["full_friction_slope"][path] * frame["length"][path]
        losses = np.nan_to_num(friction + frame["full_velocity_head"][path]) * self._layout.is_free[path]
        worst = path[losses.argmax()]
        if losses.sum() > excess / 2 and self.least_rise[worst] <= frame["rise"][worst]:
            self.least_rise[worst] = frame["rise"][worst] + _NEXT_SIZE
            self._size_weights[worst] = max(self._size_weights[worst], weight // 2)
            self.count += 1
