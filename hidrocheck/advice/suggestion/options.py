"""This module finds, for each failing element, the smallest changes that make it pass or the rules that prevent it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

import numpy as np

from hidrocheck.advice.suggestion.adjustments import Adjustment, AdjustmentFormat, adjustments_for
from hidrocheck.advice.suggestion.candidate_search import CandidateResults, CandidateSearch
from hidrocheck.advice.suggestion.repair import RepairPlan, joined_by_levels, plan_repair
from hidrocheck.design.group import Group
from hidrocheck.design.nodes import NODE
from hidrocheck.hydraulics.arrays import Mask
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.findings import Element
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.verdicts import Verdict


@dataclass(frozen=True)
class Change:
    """A change gives one input a new value, in SI units, for the sake of the failing element at `row`."""

    adjustment: Adjustment
    row: int
    old: float
    new: float
    passing_range: tuple[float, float] | None = None

    @property
    def element(self) -> str:
        """Return the id of the element whose input changes, which may not be the failing element."""
        return self.adjustment.target.ids[int(self.adjustment.target_rows(np.array([self.row]))[0])]


@dataclass(frozen=True)
class RuleConflict:
    """A conflict records why no value of one adjustment makes an element pass.

    The best value clears the rules in `cleared` but misses those in `broken`. Every value misses the rules in
    `unaffected`.
    """

    adjustment: Adjustment
    cleared: list[str]
    broken: list[str]
    unaffected: list[str]


@dataclass
class Advice:
    """This is the advice for one failing element.

    Each of `options` has been checked and is enough by itself, and the first is preferred.
    """

    element: Element
    failures: list[str]
    options: list[list[Change]] = field(default_factory=list)
    conflicts: list[RuleConflict] = field(default_factory=list)
    in_network: bool = False  # The only option is part of a repair plan for the network, and was checked with it.
    is_partial: bool = False  # The element also has failures that no change of size or level clears.
    obstacles: list[tuple[str, str]] = field(default_factory=list)  # A repair would break these (element, rule) pairs.

    @property
    def is_simulated(self) -> bool:
        """Return whether the element's results come from a simulation, in which case no change can be tried."""
        group = self.element.group
        return any((origin := group.origin(name, self.element.row)) and origin.is_simulated for name in group.stated)


def advise(review: DesignReview, diameters: Sequence[float] = ()) -> list[Advice]:
    """Return the advice for every failing element, in file order. Any `diameters` replace the built-in series."""
    search = CandidateSearch(review)
    all_advice = [
        advice for group in review.design.groups.values() for advice in _Adviser(search, group, diameters).advise()
    ]
    sewers = review.design.sewers
    if all_advice and sewers and joined_by_levels(sewers).any() and "simulated" not in sewers.stated:
        _use_repair_plan(plan_repair(review, diameters), sewers, all_advice)
    return sorted(all_advice, key=lambda advice: (advice.element.position.file, advice.element.position.line))


def _use_repair_plan(plan: RepairPlan, sewers: Group, all_advice: list[Advice]) -> None:
    """Set the options of each node and each joined sewer in `all_advice` to its part of the repair plan."""
    network, is_joined = sewers.frame.network, joined_by_levels(sewers)
    assert network is not None
    still_failing = {
        (outcome.group.is_node, row)
        for outcome in plan.review.outcomes
        for row in outcome.columns.rows[outcome.where(Verdict.FAIL)]
        if type(outcome) is RuleOutcome
    }
    # A repair that starts at a sewer with no failure of its own is listed under the sewer's upstream node.
    failing_sewers = {advice.element.row for advice in all_advice if advice.element.group is sewers}
    origins_for_nodes = set(plan.origins.tolist()) - failing_sewers
    for advice in all_advice:
        group, row = advice.element.group, advice.element.row
        if group.element_type.id == NODE:
            origins = [sewer for sewer in np.flatnonzero(network.starts == row).tolist() if sewer in origins_for_nodes]
        elif group is sewers and is_joined[row]:
            origins = [row]
        else:
            continue
        _take_changes_from_plan(advice, plan, sewers, origins, still_fails=(group.is_node, row) in still_failing)


def _take_changes_from_plan(
    advice: Advice, plan: RepairPlan, sewers: Group, origins: list[int], *, still_fails: bool
) -> None:
    """Give `advice` the changes and obstacles that the plan has for the sewers at the rows `origins`."""
    changed_rows = np.flatnonzero(np.isin(plan.origins, origins)).tolist()
    changes = [change for row in changed_rows for change in _planned_changes(plan, sewers, row)]
    is_cleared = not still_fails and any(not rule.startswith("declared/") for rule in advice.failures)
    advice.options = [changes] if changes or is_cleared else []
    advice.in_network = True
    advice.is_partial = bool(changes) and not is_cleared
    advice.obstacles = [obstacle for origin in origins for obstacle in plan.obstacles.get(origin, ())]


def _planned_changes(plan: RepairPlan, sewers: Group, row: int) -> Iterator[Change]:
    """Yield a change for each input of one sewer that differs in the repair plan."""
    for name, column in plan.inputs.items():
        old, new = float(sewers.frame.stated(name, np.array([row]))[0]), float(column[row])
        if abs(new - old) > 1e-9:
            unit = sewers.element_type.variables[name].unit
            adjustment = Adjustment(AdjustmentFormat(input=name, unit=unit, alone=True), sewers, sewers, None)
            yield Change(adjustment, row, old, new)


class _Adviser:
    """An adviser searches for changes to the failing elements of one group, taking each element separately."""

    def __init__(self, search: CandidateSearch, group: Group, diameters: Sequence[float]) -> None:
        self.search = search
        self.adjustments = adjustments_for(group, search.review.design, diameters)
        self.advice: dict[int, Advice] = {}
        self.left_to_network_repair = set(
            np.flatnonzero(joined_by_levels(group)).tolist() if group.joins_at_nodes else ()
        )
        self.fixable: set[int] = set()  # Changing the design does not fix a wrong declared result.
        for outcome in search.review.outcomes_of(group):
            for row in outcome.columns.rows[outcome.where(Verdict.FAIL)].tolist():
                advice = self.advice.setdefault(row, Advice(Element(search.review, group, row), []))
                advice.failures.append(outcome.rule.id)
                if type(outcome) is RuleOutcome:
                    self.fixable.add(row)

    def advise(self) -> Iterator[Advice]:
        """Yield the advice for each failing element, trying each adjustment alone and then in pairs."""
        simulated = {row for row, advice in self.advice.items() if advice.is_simulated}
        rows = np.array(sorted(self.fixable - self.left_to_network_repair - simulated), dtype=np.intp)
        partial_fixes: list[dict[int, Change]] = []
        for adjustment in self.adjustments:
            adjustable_rows = adjustment.adjustable_rows(rows)
            searched = zip(
                adjustable_rows.tolist(),
                adjustment.current_values(adjustable_rows).tolist(),
                self.search.try_candidates(adjustment, adjustable_rows),
                strict=True,
            )
            partial_fixes.append(
                {row: fix for row, old, results in searched if (fix := self._try_alone(adjustment, row, old, results))}
            )
        for (first, fixes), (second, _) in combinations(zip(self.adjustments, partial_fixes, strict=True), 2):
            self._try_pair(first, [fix for row, fix in fixes.items() if not self.advice[row].options], second)
        for advice in self.advice.values():
            advice.conflicts = [] if advice.options else advice.conflicts
            yield advice

    def _try_alone(self, adjustment: Adjustment, row: int, old: float, results: CandidateResults) -> Change | None:
        """Record an option if one adjustment is enough to make an element pass, and a conflict if it is not.

        After a conflict, return the change that clears the most failures, if it clears any. Otherwise return None.
        """
        advice = self.advice[row]
        if change := _passing_change(adjustment, row, old, results):
            advice.options.append([change])
            return None
        failing = np.isin(self.search.rule_ids, advice.failures)
        remaining, introduced = (results.broken & failing).sum(axis=1), (results.broken & ~failing).sum(axis=1)
        score = (
            remaining * (len(failing) + 1) + introduced
        )  # One failure that remains outweighs any number of new failures.
        best = results.nearest(old, score == score.min())
        assert best is not None
        cleared = failing & ~results.broken[best]
        unaffected = np.asarray(results.broken.all(axis=0))
        advice.conflicts.append(
            RuleConflict(
                adjustment, *map(self._selected_rule_ids, (cleared, results.broken[best] & ~unaffected, unaffected))
            )
        )
        return Change(adjustment, row, old, float(results.values[best])) if cleared.any() else None

    def _try_pair(self, first: Adjustment, partial_fixes: list[Change], second: Adjustment) -> None:
        """Record an option for each element that passes when the `second` adjustment is added to a partial fix."""
        adjustable_rows = set(
            second.adjustable_rows(np.array([fix.row for fix in partial_fixes], dtype=np.intp)).tolist()
        )
        partial_fixes = [fix for fix in partial_fixes if fix.row in adjustable_rows]
        rows = np.array([fix.row for fix in partial_fixes], dtype=np.intp)
        values = np.array([fix.new for fix in partial_fixes])
        searched = self.search.try_candidates(
            second, rows, lambda indices: [first.trial_change(rows[indices], values[indices])]
        )
        for fix, old, results in zip(partial_fixes, second.current_values(rows).tolist(), searched, strict=True):
            if change := _passing_change(second, fix.row, old, results):
                self.advice[fix.row].options.append([fix, change])

    def _selected_rule_ids(self, rules: Mask) -> list[str]:
        """Return the ids of the rules that a mask selects."""
        return [rule_id for rule_id, chosen in zip(self.search.rule_ids, rules, strict=True) if chosen]


def _passing_change(adjustment: Adjustment, row: int, old: float, results: CandidateResults) -> Change | None:
    """Return the change to the passing candidate nearest to the old value, or None if no candidate passes."""
    if (index := results.nearest(old, results.passing)) is None:
        return None
    passing_range = results.range_around(index) if adjustment.form.show_range else None
    return Change(adjustment, row, old, float(results.values[index]), passing_range)
