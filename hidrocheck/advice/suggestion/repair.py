"""This module repairs a sewer network from its heads down, carrying each change as far downstream as it is needed."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hidrocheck.advice.suggestion.adjustments import sewer_size_options
from hidrocheck.advice.suggestion.redesign import (
    GEOMETRY_INPUTS,
    NeighbourLimits,
    SewerInputs,
    SewerRedesign,
    is_geometric,
)
from hidrocheck.calculation.evaluation import evaluate
from hidrocheck.design.group import Group
from hidrocheck.design.nodes import NODE
from hidrocheck.hydraulics.arrays import Array, Mask, Rows, exceeds, same
from hidrocheck.hydraulics.network import NONE, Network
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.verdicts import Verdict

_STEP_UP_RULE, _FLOODING_RULE = "physics/step-up", "physics/flooding"
_MAX_ROUNDS = 200  # Each round carries a change one sewer further downstream.
_MAX_FLOODS_PER_ROUND = 50
_NEXT_SIZE = 0.001  # m. Asking for this much more height forces the next larger size.

# For the row of each sewer that cannot be repaired, this has the element ids and rules that its repair would break.
Obstacles = dict[int, list[tuple[str, str]]]


@dataclass(frozen=True)
class RepairPlan:
    """A repair plan holds the new inputs of every sewer.

    For each sewer that changes, `origins` has the row of the failing sewer that made the change necessary.
    """

    inputs: SewerInputs
    origins: Rows
    review: DesignReview  # This judges the design with all the new inputs.
    obstacles: Obstacles


def joined_by_levels(sewers: Group) -> Mask:
    """Return a mask of the gravity sewers that have levels and are joined to another sewer."""
    frame, network = sewers.frame, sewers.frame.network
    if network is None:
        return np.zeros(len(sewers), dtype=bool)
    is_joined = (network.inflow_counts[network.starts] > 0) | (network.outlet_counts[network.ends] > 0)
    has_levels = ~np.isnan(frame["upstream_invert"] + frame["downstream_invert"] + frame["length"] + frame["rise"])
    return np.asarray(is_joined & has_levels & (frame["role"] != "force_main") & ~network.in_or_below_loop)


def plan_repair(review: DesignReview, diameters: Sequence[float]) -> RepairPlan:
    """Return a plan that repairs as many failing sewers as possible without causing a new failure.

    A repair that leads to a new failure anywhere is given up, and the other repairs are planned again without it.
    """
    planner = _RepairPlanner(review, diameters)
    obstacles: Obstacles = {}
    while True:
        inputs, origins, after = planner.plan(given_up=list(obstacles))
        all_obstacles = planner.obstacles(after, origins)
        new_obstacles = {row: broken for row, broken in all_obstacles.items() if row not in obstacles}
        if not new_obstacles:
            return RepairPlan(inputs, origins, after, obstacles)
        obstacles |= new_obstacles


class _RepairPlanner:
    """A repair planner redesigns the failing sewers of one network, and then the sewers that those changes affect."""

    def __init__(self, review: DesignReview, diameters: Sequence[float]) -> None:
        self._review, self._sewers = review, _sewers_of(review)
        frame = self._sewers.frame
        assert frame.network is not None
        self._network: Network = frame.network
        self._size_options = sewer_size_options(self._sewers, review.design, diameters)
        self._may_change = joined_by_levels(self._sewers) & (frame["existing"] != 1)
        self._original_inputs = {name: np.array(frame.stated(name, frame.all_rows)) for name in GEOMETRY_INPUTS}
        self._lowest_outlet = self._lowest_outlets()
        self._step_waived = self._upstream_node_has(review, _STEP_UP_RULE, Verdict.WAIVED)
        self._allowed_step_up = _allowed_step_up(review)
        self._rise_for_floods = np.zeros(len(self._sewers))  # Each sewer needs this height to relieve a flooded node.
        self.failing = self.needs_redesign(review, self._original_inputs)

    def plan(self, given_up: list[int]) -> tuple[SewerInputs, Rows, DesignReview]:
        """Redesign sewers round by round, leaving alone the failing sewers whose rows are in `given_up`.

        Return the new inputs, the origin of each change, and the review of the changed design.
        """
        inputs, review = {name: column.copy() for name, column in self._original_inputs.items()}, self._review
        origins = np.where(self.failing, np.arange(len(self._sewers)), NONE)
        stuck = np.isin(origins, given_up)
        self._rise_for_floods[:] = 0
        for _ in range(_MAX_ROUNDS):
            if not (self.needs_redesign(review, inputs) & ~stuck).any():
                self._relieve_floods(review, origins, stuck, given_up)
            if not (rows := np.flatnonzero(self.needs_redesign(review, inputs) & ~stuck)).size:
                break
            sewers = _sewers_of(review)
            redesign = SewerRedesign(
                sewers, review.outcomes_of(sewers), self._size_options, self._neighbour_limits(sewers)
            )
            redesigned, new_inputs = redesign.find_cheapest(rows)
            stuck[np.setdiff1d(rows, redesigned)] = True
            origins = self._assign_origins(origins, rows, inputs)
            for name, values in new_inputs.items():
                inputs[name][redesigned] = values
            changes = {self._sewers: {name: column.copy() for name, column in inputs.items()}}
            review = DesignReview(self._review.design.with_changes(changes), self._review.today)
        return inputs, np.where(self._is_changed(inputs), origins, NONE), review

    def needs_redesign(self, review: DesignReview, inputs: SewerInputs) -> Mask:
        """Return a mask of the sewers that fail because of their size or levels, or do not fit the sewers upstream."""
        sewers = _sewers_of(review)
        limits = self._neighbour_limits(sewers)
        is_faulty = exceeds(inputs["upstream_invert"], limits.highest_inlet + self._allowed_step_up)
        is_faulty |= exceeds(limits.least_rise, sewers.frame["rise"])
        for outcome in filter(is_geometric, review.outcomes_of(sewers)):
            is_faulty |= outcome.where(Verdict.FAIL)
        return np.asarray(is_faulty & self._may_change)

    def obstacles(self, after: DesignReview, origins: Rows) -> Obstacles:
        """Return the failures that are new in `after`, grouped by the origin of the change that probably caused each.

        The change blamed is one at the failing element, or else the nearest upstream, or else the first in the network.
        """
        obstacles: Obstacles = {}
        changed, before = origins != NONE, _failures(self._review)
        for (is_node, row, rule), element_id in _failures(after).items():
            if (is_node, row, rule) not in before and not rule.startswith("declared/") and changed.any():
                adjacent = (
                    np.flatnonzero((self._network.ends == row) | (self._network.starts == row)) if is_node else [row]
                )
                suspects = [*adjacent, *self._network.find_marked_upstream(changed)[adjacent], *np.flatnonzero(changed)]
                culprit = next(sewer for sewer in suspects if sewer != NONE and changed[sewer])
                obstacles.setdefault(int(origins[culprit]), []).append((element_id, rule))
        return obstacles

    def _relieve_floods(self, review: DesignReview, origins: Rows, stuck: Mask, given_up: list[int]) -> None:
        """Require a larger size of the surcharged sewer that loses the most head below each flooded node.

        A node is skipped if removing all the losses below it would still leave it flooded.
        """
        frame, nodes = _sewers_of(review).frame, review.design.groups[NODE].frame
        losses = np.nan_to_num(frame["full_friction_slope"] * frame["length"] + frame["full_velocity_head"])
        losses *= self._may_change & ~stuck & (frame["upstream_surcharge"] + frame["downstream_surcharge"] > 0)
        flooded = np.setdiff1d(np.flatnonzero(self._upstream_node_has(review, _FLOODING_RULE, Verdict.FAIL)), given_up)
        for origin in flooded[:_MAX_FLOODS_PER_ROUND].tolist():
            path = [origin]
            while (below := self._network.next_reach[path[-1]]) != NONE and losses[below] and len(path) < _MAX_ROUNDS:
                path.append(below)
            node, worst = self._network.starts[origin], path[int(np.argmax(losses[path]))]
            if losses[path].sum() > nodes["water_level"][node] - nodes["ground"][node]:
                self._rise_for_floods[worst] = frame["rise"][worst] + _NEXT_SIZE
                origins[worst] = origin if origins[worst] == NONE else origins[worst]

    def _neighbour_limits(self, sewers: Group) -> NeighbourLimits:
        """Return the limits that its neighbours, as they stand in `sewers`, put on each sewer's inverts and height."""
        frame, network = sewers.frame, self._network
        lowest_arrival, largest_enlarged = np.full(network.junction_count, np.nan), np.zeros(network.junction_count)
        np.fmin.at(lowest_arrival, network.ends, frame["arriving_invert"])
        np.fmax.at(
            largest_enlarged, network.ends, np.where(frame["rise"] > self._sewers.frame["rise"], frame["rise"], 0)
        )
        highest_inlets = np.where(self._step_waived | network.below_split, np.nan, lowest_arrival[network.starts])
        is_met = ~exceeds(frame["upstream_invert"], highest_inlets + self._allowed_step_up)
        # An enlarged size continues downstream, unless the original design already narrowed at that sewer.
        least_rise = np.where(self._sewers.frame["size_step"] < 0, 0, largest_enlarged[network.starts])
        return NeighbourLimits(
            np.where(is_met, np.nan, highest_inlets), self._lowest_outlet, np.maximum(least_rise, self._rise_for_floods)
        )

    def _lowest_outlets(self) -> Array:
        """Return the lowest downstream invert that each sewer may take.

        An outlet may not lie below a downstream sewer that cannot change, or below a node's stated invert.
        """
        frame, network = self._sewers.frame, self._network
        floors = np.full(network.junction_count, -np.inf)
        node_inverts = self._review.design.groups[NODE].frame["invert"]
        floors[: len(node_inverts)] = np.fmax(node_inverts, -np.inf)
        fixed_inverts = np.where(self._may_change, np.nan, frame["leaving_invert"])
        for row in network.order[::-1][frame["by_gravity"][network.order[::-1]] == 1].tolist():
            below = floors[network.ends[row]] if self._may_change[row] else fixed_inverts[row]
            floors[network.starts[row]] = np.fmax(floors[network.starts[row]], below)
        return floors[network.ends]

    def _assign_origins(self, origins: Rows, rows: Rows, inputs: SewerInputs) -> Rows:
        """Fill in and return `origins`, which has the failing sewer that each change is made for.

        A sewer in `rows` that has no origin takes that of the nearest changed sewer upstream, or else becomes its own.
        """
        above = self._network.find_marked_upstream(self._is_changed(inputs) & (origins != NONE))[rows]
        origins[rows] = np.where(origins[rows] != NONE, origins[rows], np.where(above != NONE, origins[above], rows))
        return origins

    def _is_changed(self, inputs: SewerInputs) -> Mask:
        """Return a mask of the sewers whose `inputs` differ from those of the original design."""
        differences = [~same(inputs[name], old) & ~np.isnan(old) for name, old in self._original_inputs.items()]
        return np.asarray(np.any(differences, axis=0))

    def _upstream_node_has(self, review: DesignReview, rule_id: str, verdict: Verdict) -> Mask:
        """Return a mask of the sewers whose upstream node has the given verdict on a rule."""
        return np.isin(self._network.starts, np.flatnonzero(_outcome_of(review, rule_id).where(verdict)))


def _outcome_of(review: DesignReview, rule_id: str) -> RuleOutcome:
    """Return the outcome of a rule that applies to one element type."""
    return next(outcome for outcome in review.outcomes if outcome.rule.id == rule_id)


def _allowed_step_up(review: DesignReview) -> float:
    """Return how far the step-up rule lets a node's outlet lie above its inlet, in m.

    The allowance is the rule's limit on the outlet invert when the inlet invert is zero.
    """
    outcome = _outcome_of(review, _STEP_UP_RULE)
    (maximum,) = outcome.rule.bounds
    nodes = outcome.group.frame
    node = nodes.fork(nodes.all_rows[:1], {"inlet_invert": np.zeros(1)}, trial=True)
    return float(evaluate(maximum.limit, node, node.all_rows)[0])


def _sewers_of(review: DesignReview) -> Group:
    """Return the sewers of a design that is being repaired, which always has some."""
    sewers = review.design.sewers
    assert sewers is not None
    return sewers


def _failures(review: DesignReview) -> dict[tuple[bool, int, str], str]:
    """Return the element id for each failure of a sewer or node, keyed by (is a node, row, rule id)."""
    return {
        (outcome.group.is_node, row, outcome.rule.id): outcome.group.ids[row]
        for outcome in review.outcomes
        if outcome.group.joins_at_nodes or outcome.group.element_type.id == NODE
        for row in outcome.columns.rows[outcome.where(Verdict.FAIL)].tolist()
    }
