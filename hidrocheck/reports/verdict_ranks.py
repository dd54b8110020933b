"""This module ranks each element by the most severe verdict among its checks.

A rank is an index into `VERDICTS_BY_SEVERITY`, so whole columns of verdicts can be compared as numbers.
"""

import numpy as np

from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import Rows
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.verdicts import VERDICTS, Verdict
from hidrocheck.reports.digest import PROBLEMS

VERDICTS_BY_SEVERITY = (*PROBLEMS, Verdict.PASS, Verdict.NOT_APPLICABLE)
FAIL_RANK = VERDICTS_BY_SEVERITY.index(Verdict.FAIL)
PASS_RANK = VERDICTS_BY_SEVERITY.index(Verdict.PASS)  # Any lower rank is a problem.
NOT_JUDGED_RANK = VERDICTS_BY_SEVERITY.index(Verdict.NOT_APPLICABLE)
_RANK_OF_CODE = np.array([VERDICTS_BY_SEVERITY.index(verdict) for verdict in VERDICTS])

RanksByGroup = dict[Group, Rows]


def ranks_of(outcome: RuleOutcome) -> Rows:
    """Return the rank of one rule's verdict for every row of the rule's group."""
    ranks = np.full(len(outcome.group), NOT_JUDGED_RANK)
    ranks[outcome.columns.rows] = _RANK_OF_CODE[outcome.columns.codes]
    return ranks


def worst_ranks(review: DesignReview) -> RanksByGroup:
    """Return the rank of the most severe verdict of every element, by group."""
    ranks = {
        group: np.full(len(group), NOT_JUDGED_RANK)
        for group in (*review.design.groups.values(), *review.element_index.files)
    }
    for outcome in review.outcomes:
        ranks[outcome.group] = np.minimum(ranks[outcome.group], ranks_of(outcome))
    return ranks
