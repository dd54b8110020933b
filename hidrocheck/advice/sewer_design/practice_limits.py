"""This module finds the limits of common practice that have shaped a design, so that its report can name them."""

from collections.abc import Iterator, Sequence

import numpy as np

from hidrocheck.advice.sewer_design.outcome import PracticeLimit
from hidrocheck.advice.sewer_design.requirements import Requirement
from hidrocheck.calculation.frame import Frame
from hidrocheck.judging.verdicts import CODE, Verdict
from hidrocheck.knowledge.rulebook import COMMON_PRACTICE

_NEAR_SHARE = 0.1  # Sizes and levels come in steps, so a value that a limit holds back can stop this far short of it.


def reached_practice_limits(requirements: Sequence[Requirement], sewers: Frame) -> Iterator[PracticeLimit]:
    """Yield each limit of common practice that the search had to meet, and that some new sewer has reached."""
    for requirement in requirements:
        rule = requirement.rule
        if rule.pack != COMMON_PRACTICE or requirement.on_nodes or rule.shown_as is None:
            continue
        verdicts = requirement.judge(sewers)
        is_held = (verdicts.codes == CODE[Verdict.PASS]) & (requirement.weights[:, CODE[Verdict.WARN]] > 0)
        for limits in (verdicts.minimum, verdicts.maximum):
            is_reached = is_held & (np.abs(verdicts.value - limits) <= _NEAR_SHARE * np.abs(limits))
            for limit, count in zip(*np.unique(limits[is_reached], return_counts=True), strict=True):
                yield PracticeLimit(rule.id, rule.title, rule.shown_as.measure(float(limit)), float(limit), int(count))
