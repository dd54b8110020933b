"""This module writes the tables of checks. A rule that applies to no element is left out."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hidrocheck.design.group import Group
from hidrocheck.judging.findings import Finding
from hidrocheck.judging.group_doubts import DoubtOutcome
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports.annex.document import AnnexColumn, Content, Paragraph, Span
from hidrocheck.reports.annex.drafting import DesignDraft
from hidrocheck.reports.digest import PROBLEMS, FindingCluster
from hidrocheck.text.measures import with_distinct_digits
from hidrocheck.text.wording import Capitalised


def write_checks(draft: DesignDraft) -> None:
    """Add a table of checks for each type of element."""
    summarised = [group for group in draft.groups if draft.is_tabulated(group) and not draft.style.everything]
    if summarised:
        draft.outline.add(Paragraph(draft.text("checks_summarised")))
    headings = [
        AnnexColumn(draft.text("check")),
        AnnexColumn(draft.text("count"), is_number=True),
        AnnexColumn(draft.style("columns.element")),
        AnnexColumn(draft.style("columns.value"), is_number=True),
        AnnexColumn(draft.style("columns.limit"), is_number=True),
        AnnexColumn(draft.style("columns.verdict")),
    ]
    for group in draft.groups:
        rows = _summary_rows(draft, group) if group in summarised else _element_rows(draft, group)
        draft.outline.table(draft.text("checks_of", title=draft.title_of(group)), headings, list(rows))


def _clusters(outcome: RuleOutcome) -> Iterator[FindingCluster]:
    """Yield a rule's findings by verdict. A doubt that changes nothing is a note, and is not shown as a check."""
    for verdict in PROBLEMS if isinstance(outcome, DoubtOutcome) else (*PROBLEMS, Verdict.PASS):
        if (indexes := np.flatnonzero(outcome.where(verdict))).size:
            yield FindingCluster(outcome, verdict, indexes)


def _summary_rows(draft: DesignDraft, group: Group) -> Iterator[list[Content]]:
    """Yield a row for each rule and verdict, with the number of elements and the least favourable of them."""
    for outcome in draft.review.outcomes_of(group):
        for cluster in _clusters(outcome):
            finding = cluster.worst(1)[0]
            is_named = finding.value is not None or cluster.verdict is not Verdict.PASS
            yield _row(draft, finding, str(len(cluster)), finding.element if is_named else "")


def _element_rows(draft: DesignDraft, group: Group) -> Iterator[list[Content]]:
    """Yield a row for each check of each element."""
    clusters = (cluster for outcome in draft.review.outcomes_of(group) for cluster in _clusters(outcome))
    findings = (Finding(cluster.outcome, index) for cluster in clusters for index in cluster.indexes.tolist())
    for finding in sorted(findings, key=lambda finding: finding.row):
        yield _row(draft, finding, "", finding.element if len(group) > 1 else "")


def _row(draft: DesignDraft, finding: Finding, count: str, element: str) -> list[Content]:
    rule = finding.outcome.rule
    source = draft.plain(rule.with_provenance(rule.source))
    if not rule.mandatory:
        source += f", {draft.style('verdicts.recommendation')}"
    check = (draft.plain(Capitalised(rule.title)), Span(f" ({source})", "faint"))
    return [check, count, draft.plain(element), *_value_and_limits(draft, finding), draft.verdict(finding.verdict)]


def _value_and_limits(draft: DesignDraft, finding: Finding) -> tuple[str, str]:
    """Return the value of a finding and its limits, with enough digits to tell them apart."""
    variable, language = finding.outcome.rule.shown_as, draft.style.language
    if variable is None or finding.value is None:
        return "", ""
    value, limits = variable.measure(finding.value), []
    for sign, limit in finding.outcome.limits_at(finding.index):
        value, shown_limit = with_distinct_digits(value, replace(variable.measure(limit), digits=value.digits))
        limits.append(f"{sign} {shown_limit.say(language)}".replace(" ", "\N{NO-BREAK SPACE}"))
    return value.say(language).replace(" ", "\N{NO-BREAK SPACE}"), ", ".join(limits)
