"""This module compares the findings on a sewer network before and after some changes."""

from hidrocheck.design.nodes import NODE
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.verdicts import Verdict, has_verdict

Place = tuple[bool, int]  # This says whether an element is a node, and gives its row.
Findings = set[tuple[Place, str]]  # Each finding is a place and the id of a rule.


def findings_with(review: DesignReview, *verdicts: Verdict, of_packs_only: bool = False) -> Findings:
    """Return the findings on sewers and nodes that have any of these verdicts, other than those on declared results."""
    groups = {review.design.sewers: False, review.design.groups.get(NODE): True}
    return {
        ((groups[outcome.group], row), outcome.rule.id)
        for outcome in review.outcomes
        if outcome.group in groups and not outcome.rule.id.startswith("declared/")
        if type(outcome) is RuleOutcome or not of_packs_only
        for row in outcome.columns.rows[has_verdict(outcome.columns.codes, *verdicts)].tolist()
    }


def warned_doubts(review: DesignReview) -> Findings:
    """Return the warnings on sewers and nodes that come from a doubt, and not from a rule of a pack."""
    return findings_with(review, Verdict.WARN) - findings_with(review, Verdict.WARN, of_packs_only=True)


def new_findings(before: DesignReview, after: DesignReview) -> Findings:
    """Return the failures, warnings and unknown verdicts that are new.

    A failure that becomes unknown is new, since the change would then rest on an open question.
    """
    new: Findings = set()
    for verdict, earlier in (
        (Verdict.FAIL, [Verdict.FAIL]),
        (Verdict.WARN, [Verdict.FAIL, Verdict.WARN]),
        (Verdict.UNKNOWN, [Verdict.UNKNOWN]),
    ):
        new |= findings_with(after, verdict) - findings_with(before, *earlier)
    return new
