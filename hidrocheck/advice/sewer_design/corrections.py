"""This module tightens the limits of a search where a check of the whole network found that they were too loose.

The limits come from sewers that were tried alone or in pairs. They cannot foresee the grade line, or a rule that reads
three sewers at once.
"""

from copy import deepcopy

import numpy as np

from hidrocheck.advice.sewer_design.dependencies import Reads
from hidrocheck.advice.sewer_design.layout import DOWN, UP, Layout
from hidrocheck.advice.sewer_design.limits import Limits
from hidrocheck.advice.sewer_design.ranges import Ranges
from hidrocheck.advice.sewer_design.requirements import MANDATORY, RECOMMENDED, UNJUDGED, Requirement, Stage
from hidrocheck.advice.sewer_design.tree_search import Plan
from hidrocheck.calculation.frame import Frame
from hidrocheck.hydraulics.arrays import Array, Rows
from hidrocheck.hydraulics.network import NONE
from hidrocheck.text import units

_FIRST_NUDGE = 0.005  # m. A limit moves this far if a rule does not say how far, and twice as far each further time.
_LARGEST_NUDGE = 1.0  # m
_SPARE_WATER_DEPTH = 0.015  # m
_MAX_EASINGS = 4  # A sewer that still has backwater after this many corrections is left with it.
_NEXT_SIZE = 0.001  # m. Asking for this much more height takes a sewer to its next size.


class Corrections:
    """What the checks so far have added to each sewer's limits, in steps."""

    def __init__(self, layout: Layout) -> None:
        self._layout, count = layout, len(layout.sewers)
        self.least_rise = np.zeros(count)  # in metres
        self._size_weights = np.zeros(count, dtype=np.intp)
        self._water_depths = np.zeros(count)  # This is the water above each upstream invert, in metres.
        # Each of these has what is added to the lower limit in its first row, and what is taken off the upper limit.
        self._falls, self._drops, self._upstream_depths, self._downstream_depths = np.zeros((4, 2, count), np.intp)
        self._least_depths, self._eased = np.zeros((2, count), dtype=np.intp)
        self._least_drops, self._greatest_depths = np.full(count, -np.inf), np.full(count, np.inf)
        self.count = 0  # This is the number of corrections that have been made.

    def applied_to(self, limits: Limits) -> Limits:
        """Return a copy of the limits with the corrections made."""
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
        water = self._water_depths[rows[junctions.outlets]]
        clear = np.minimum(
            layout.steps_at_least(water - limits.candidates.rise[junctions.inlets]), junctions.drops.high
        )
        np.maximum(junctions.drops.low, clear, out=junctions.drops.low, where=water > 0)
        return limits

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
                if self._keep_inlets_clear(outlet, frame):
                    return
                break
            path.append(outlet)
        self._enlarge_bottleneck(np.array(path), excess, frame, weight)

    def _keep_inlets_clear(self, row: int, frame: Frame) -> bool:
        """Require the crowns of a sewer's inlets to clear the water in its manhole, and return whether that is new."""
        inlets = np.array(self._layout.inlets[row])
        levels = frame["downstream_water_level"][inlets][frame["downstream_surcharge"][inlets] > 0]
        if not levels.size or self._water_depths[row]:  # The manhole's own level is the safe side of an inlet's.
            levels = np.append(levels, frame["structure_water_level"][row])
        depth = levels.max() + self._layout.step - frame["upstream_invert"][row]
        if is_new := bool(depth > self._water_depths[row] + self._layout.step / 2):
            # Lowering the sewer may flatten it and deepen its water, so a second correction goes further than it must.
            self._water_depths[row] = depth + _SPARE_WATER_DEPTH * (self._water_depths[row] > 0)
            self.count += 1
        return is_new

    def _enlarge_bottleneck(self, path: Rows, excess: float, frame: Frame, weight: int) -> None:
        """Require a larger size of the surcharged sewer that loses most head, unless no size could be enough."""
        friction: Array = frame["full_friction_slope"][path] * frame["length"][path]
        losses = np.nan_to_num(friction + frame["full_velocity_head"][path]) * self._layout.is_free[path]
        worst = path[losses.argmax()]
        if losses.sum() > excess / 2 and self.least_rise[worst] <= frame["rise"][worst]:
            self.least_rise[worst] = frame["rise"][worst] + _NEXT_SIZE
            self._size_weights[worst] = max(self._size_weights[worst], weight // 2)
            self.count += 1
