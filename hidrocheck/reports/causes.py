"""This module groups problems by cause.

A cause is either a rule that is not met, or one missing input, however many rules need that input.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from hidrocheck.calculation.expressions.nodes import InputAsGiven
from hidrocheck.calculation.model import Variable
from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import Rows
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.findings import Finding
from hidrocheck.judging.missing_data import MissingItem
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.knowledge.rule import Rule
from hidrocheck.reports.digest import PROBLEMS, FindingCluster
from hidrocheck.text.wording import Message, Phrase

_MAX_QUOTED = 3  # This many findings are quoted when they compare a value with a limit.
_MAX_QUOTED_UNKNOWNS = 12  # More unknown findings are quoted, since each may ask for something different.


@dataclass(eq=False)
class ProblemCause:
    """One thing for the engineer to fix, with the findings that result from it."""

    verdict: Verdict
    title: Phrase
    remedy: Phrase | None = None  # It is set when one action fixes the problem for every element.
    missing: Variable | None = None
    holder: str = ""  # This is the id of the element type that has `missing` as an input.
    clusters: list[FindingCluster] = field(default_factory=list)
    number: int = 0

    @property
    def rules(self) -> list[Rule]:
        """Return the rules that this cause affects, each once."""
        return list({cluster.outcome.rule.id: cluster.outcome.rule for cluster in self.clusters}.values())

    @property
    def rows_by_group(self) -> dict[Group, Rows]:
        """Return the rows of the affected elements, by group."""
        rows_by_group: dict[Group, Rows] = {}
        for cluster in self.clusters:
            group, rows = cluster.outcome.group, cluster.outcome.columns.rows[cluster.indexes]
            rows_by_group[group] = np.union1d(rows_by_group.get(group, rows), rows)
        return rows_by_group

    @property
    def count(self) -> int:
        """Return the number of affected elements."""
        return sum(map(len, self.rows_by_group.values()))

    @property
    def inputs_to_ask(self) -> list[tuple[str, Variable]]:
        """Return the inputs to ask the user for, each after the id of its element type.

        An input is asked for if a calculation lacks it, or if the rule requires it to be stated.
        """
        if self.missing:
            return [(self.holder, self.missing)]
        outcome = self.clusters[0].outcome
        requirement, element_type = outcome.rule.require, outcome.group.element_type
        if isinstance(requirement, InputAsGiven) and requirement.presence and not self.remedy:
            return [(element_type.id, element_type.variables[requirement.name])]
        return []

    def findings_to_quote(self, *, everything: bool = False) -> list[Finding]:
        """Return the worst findings to quote, without repeating a message.

        The list is empty if the cause has a remedy, which says all that is needed.
        """
        if self.remedy:
            return []
        limit = _MAX_QUOTED if self.rules[0].shown_as or self.verdict is not Verdict.UNKNOWN else _MAX_QUOTED_UNKNOWNS
        worst = [
            finding
            for cluster in self.clusters
            for finding in cluster.worst(None if everything else _MAX_QUOTED_UNKNOWNS)
        ]
        distinct: dict[str, Finding] = {}
        for finding in worst:
            distinct.setdefault(finding.message(), finding)
        return worst if everything else list(distinct.values())[:limit]


def causes_of(review: DesignReview) -> list[ProblemCause]:
    """Return the causes of a design's problems, numbered from 1.

    The most severe verdict comes first, and within a verdict the cause that affects most elements.
    """
    causes: dict[object, ProblemCause] = {}
    for outcome in review.outcomes:
        for key, cause, indexes in _causes_of_outcome(outcome):
            if len(indexes):
                causes.setdefault((cause.verdict, key), cause).clusters.append(
                    FindingCluster(outcome, cause.verdict, indexes)
                )
    ordered = sorted(causes.values(), key=lambda cause: (PROBLEMS.index(cause.verdict), -cause.count))
    for number, cause in enumerate(ordered, 1):
        cause.number = number
    return ordered


def _causes_of_outcome(outcome: RuleOutcome) -> Iterator[tuple[object, ProblemCause, Rows]]:
    """Yield each cause of one rule's problems, as a key to merge by, the cause, and the indexes of its findings."""
    for verdict in PROBLEMS:
        unexplained = outcome.where(verdict)
        if verdict is Verdict.UNKNOWN and unexplained.any():
            for key, cause, indexes in _causes_of_unknowns(outcome):
                unexplained[indexes] = False
                yield key, cause, indexes
        # A rule's title states what should hold, so on its own the title would say the opposite of the problem.
        title = Message(f"annex.cause_{verdict}", title=outcome.rule.title)
        yield outcome.rule.id, ProblemCause(verdict, title), np.flatnonzero(unexplained)


def _causes_of_unknowns(outcome: RuleOutcome) -> Iterator[tuple[object, ProblemCause, Rows]]:
    """Yield the causes of a rule's unknown verdicts: first doubts about the input, and then missing values."""
    is_unknown = outcome.where(Verdict.UNKNOWN)
    withheld = [index for index in sorted(outcome.withheld) if is_unknown[index]]
    for doubt_rule in dict.fromkeys(outcome.withheld[index][0] for index in withheld):
        cause = ProblemCause(Verdict.UNKNOWN, Message("annex.withheld"), Message("doubts.rests_on", rule=doubt_rule))
        yield (
            ("withheld", doubt_rule),
            cause,
            np.array([index for index in withheld if outcome.withheld[index][0] == doubt_rule]),
        )
    is_unknown[withheld] = False
    for gap in outcome.missing_items(is_unknown):
        yield gap.key, _missing_value_cause(gap), np.searchsorted(outcome.columns.rows, gap.rows)


def _missing_value_cause(gap: MissingItem) -> ProblemCause:
    """Return the cause for an input that is missing or a value that could not be computed."""
    title = Message("annex.missing", name=gap.missing.title) if gap.missing else Message("annex.not_computed")
    return ProblemCause(Verdict.UNKNOWN, title, gap.remedy, gap.missing, gap.type_id)
