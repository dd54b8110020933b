"""This module searches for the sizes and classes of pipe with which a failing pipeline passes.

The search always goes on from the trial that comes nearest to passing. Once a trial passes, each of its changes is
taken back as far as possible, so that only the pipes that need it are changed.
"""

import heapq
import time
from collections.abc import Iterator, Sequence

from hidrocheck.advice.suggestion.line_levers import Lever, levers_of
from hidrocheck.advice.suggestion.option_edits import edits_of
from hidrocheck.advice.suggestion.options import Advice, Change
from hidrocheck.advice.suggestion.vetting import Shortfall, Vetting, key_of
from hidrocheck.design.design import Design
from hidrocheck.judging.findings import Element
from hidrocheck.judging.verdicts import Verdict

Setting = tuple[int, ...]  # the index of the value of each lever
_MOST_TRIALS = 80  # Each trial reads and checks the design again, so a line that nothing mends must not take long.
_STEPS = {"strength": (1, 2), "size": (1, 2, 3, -1), "closure": (2, 5)}  # the places that one move may go, by kind


def search_line(advice: Advice, vetting: Vetting, diameters: Sequence[float], deadline: float) -> None:
    """Add to the advice for a line the option that the search finds, or else what stands in the way of one."""
    element = advice.element
    if _serves_another_element(element, vetting.review.design):
        return
    levers = levers_of(element.group, element.row, vetting.review.design.rulebook.library, diameters)
    if advice.options:  # The only alternative that is worth adding is one that has stronger pipes of the same sizes.
        levers = [lever for lever in levers if lever.kind == "strength" and lever.group is not element.group]
    if not levers or all(rule.startswith("declared/") for rule in advice.failures):
        return
    search = _LineSearch(advice, vetting, levers, deadline)
    if passing := search.find_passing():
        advice.options.append(search.changes(search.least(passing)))
        advice.conflicts, advice.obstacles = [], []
    elif not advice.options:
        advice.timed_out = time.monotonic() > deadline
        advice.obstacles = search.obstacles() or advice.obstacles


def _serves_another_element(line: Element, design: Design) -> bool:
    """Return whether another element refers to a line, as a reservoir does to its outlet.

    This search judges the line alone, so such a line is left to the trials that judge its dependents too.
    """
    return any(
        line.id in names and group.element_type.variables[name].of == line.group.element_type.id
        for group in design.groups.values()
        for name, names in group.referenced_ids.items()
    )


class _LineSearch:
    """The trials of one line. Each trial has the failures and new findings that it leaves, or None if it is invalid."""

    def __init__(self, advice: Advice, vetting: Vetting, levers: Sequence[Lever], deadline: float) -> None:
        self._advice, self._vetting, self._levers, self._deadline = advice, vetting, levers, deadline
        self._start = tuple(lever.start for lever in levers)
        self._trials: dict[Setting, list[Shortfall] | None] = {}

    def changes(self, setting: Setting) -> list[Change]:
        """Return the changes that a setting makes."""
        return [change for lever, index in zip(self._levers, setting, strict=True) for change in lever.changes(index)]

    def find_passing(self) -> Setting | None:
        """Return the first setting found with which the line passes, or None."""
        frontier = [(0.0, 0, self._start)]
        while frontier:
            *_, nearest = heapq.heappop(frontier)
            for setting in self._moves(nearest):
                if len(self._trials) >= _MOST_TRIALS or time.monotonic() > self._deadline:
                    return None
                if setting != self._start and setting not in self._trials and (left := self._left(setting)) is not None:
                    if not left:
                        return setting
                    distance = sum(abs(index - start) for index, start in zip(setting, self._start, strict=True))
                    heapq.heappush(frontier, (round(sum(1 + miss.size for miss in left), 6), distance, setting))
        return None

    def least(self, setting: Setting) -> Setting:
        """Return a passing setting with each lever moved back towards its start as far as the line still passes."""
        for number, start in enumerate(self._start):
            for index in range(start, setting[number], 1 if setting[number] > start else -1):
                trial = (*setting[:number], index, *setting[number + 1 :])
                if time.monotonic() < self._deadline and trial != self._start and self._left(trial) == []:
                    return self.least(trial)
        return setting

    def obstacles(self) -> list[tuple[str, str]]:
        """Return the fewest new findings with which some trial cleared every failure."""
        cleared = [
            left for left in self._trials.values() if left and all(miss.verdict is not Verdict.FAIL for miss in left)
        ]
        return list(dict.fromkeys((self._advice.element.id, miss.rule) for miss in min(cleared, key=len, default=[])))

    def _moves(self, setting: Setting) -> Iterator[Setting]:
        """Yield the settings that move all the levers of one kind, and then those that move one size."""
        moves = [
            ([number for number, lever in enumerate(self._levers) if lever.kind == kind], step)
            for kind, steps in _STEPS.items()
            for step in steps
        ]
        moves += [
            ([number], step) for number, lever in enumerate(self._levers) if lever.kind == "size" for step in (1, -1)
        ]
        for numbers, step in moves:
            yield tuple(
                min(max(index + step, 0), len(lever.values) - 1) if number in numbers else index
                for number, (index, lever) in enumerate(zip(setting, self._levers, strict=True))
            )

    def _left(self, setting: Setting) -> list[Shortfall] | None:
        """Return the failures and new findings that a setting leaves, or None if the line cannot be built so."""
        if setting not in self._trials:
            key, after = key_of(self._advice), self._vetting.shortfalls_with(edits_of(self.changes(setting)))
            self._trials[setting] = None
            if after is not None:
                own = after.get(key, [])
                harm = [*(miss for miss in own if miss.verdict is Verdict.FAIL), *self._vetting.harm(key, own)]
                self._trials[setting] = list(dict.fromkeys(harm))
        return self._trials[setting]
