"""This module writes the terminal report: problems first, and then what passed and under which rules."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.findings import Finding
from hidrocheck.judging.group_doubts import DoubtOutcome
from hidrocheck.judging.result import Result
from hidrocheck.judging.verdicts import VERDICTS, Verdict
from hidrocheck.knowledge.rule import Rule
from hidrocheck.reports import Style, digest
from hidrocheck.reports.digest import FindingCluster
from hidrocheck.text.terminal import colourise, printable
from hidrocheck.text.wording import Message, Phrase

_COLOURS = dict(zip(VERDICTS, ("green", "red", "yellow", "magenta", "cyan", "dim"), strict=True))
_WIDTH = 100
_LISTED_SINGLY = 25  # With more problems than this, the problems are grouped by rule.
_WORST_PER_RULE = 3
_MAX_ASSUMPTIONS = 12
_INDENT = " " * 6


def render(result: Result, style: Style) -> Iterator[str]:
    """Return the lines of the terminal report, each with its line ending."""
    return (f"{line}\n" for line in _TextReport(result, style).lines())


class _TextReport:
    """A writer of the terminal report. Its methods yield lines without line endings."""

    def __init__(self, result: Result, style: Style) -> None:
        self.result = result
        self.style = style
        self.language = style.language

    def lines(self) -> Iterator[str]:
        """Yield the input errors, a section for each design, the rules that applied, and the overall verdict."""
        result = self.result
        for error in result.errors:
            yield f"{self._paint(self.style('report.error'), 'red')}  {printable(error.say(self.language))}"
        if result.errors:
            yield ""
        for review in result.reviews:
            yield from self._design_section(review)
        yield from self._section("report.rules", digest.rules_applied_lines(result))
        yield from self._section("report.errata", result.errata)
        colour = "green" if result.ok else "red"
        headline, tally = digest.headline(result).say(self.language), digest.tally(result).say(self.language)
        yield f"{self._paint(headline, colour)}  {tally}"

    def _design_section(self, review: DesignReview) -> Iterator[str]:
        """Yield one design's heading, problems, passes and notes."""
        yield self._paint(digest.design_title(review).say(self.language), "bold")
        yield ""
        clusters = list(digest.clusters(review))
        if self.style.everything:
            for finding in digest.problems(review):
                yield from self._finding_lines(finding)
        else:
            yield from self._problems(clusters)
        yield from self._passed_lines(review)
        yield from self._section("sensitivity.title", digest.sensitivity_lines(review), _LISTED_SINGLY)
        yield from self._section("report.assumptions", digest.assumption_lines(review), _MAX_ASSUMPTIONS)
        yield from self._section("report.remarks", review.notes)
        yield from self._section("report.waivers", digest.waiver_lines(review))

    def _finding_lines(self, finding: Finding) -> Iterator[str]:
        """Yield one finding in full: its heading, message, advice and source."""
        yield self._heading(finding.verdict, f"{finding.element}  {finding.rule}", str(finding.position))
        yield _INDENT + printable(finding.message(self.language))
        yield from self._advice_and_source(finding)

    def _advice_and_source(self, finding: Finding) -> Iterator[str]:
        """Yield the lines that close a finding: the rule's advice, its source and a blank line."""
        yield from self._advice([finding.outcome.rule])
        yield _INDENT + self._paint(finding.source(self.language), "dim")
        yield ""

    def _advice(self, rules: Iterable[Rule]) -> Iterator[str]:
        """Return a line for each rule's note that names a key for the user to type."""
        notes = dict.fromkeys(rule.note.say(self.language) for rule in rules if rule.note)
        return (_INDENT + printable(note) for note in notes if "`" in note)

    def _problems(self, clusters: list[FindingCluster]) -> Iterator[str]:
        """Yield the problems by verdict: one by one if they are few, and otherwise grouped by rule."""
        are_few = sum(len(cluster) for cluster in clusters if cluster.verdict is not Verdict.UNKNOWN) <= _LISTED_SINGLY
        for verdict in digest.PROBLEMS:
            with_verdict = [cluster for cluster in clusters if cluster.verdict is verdict]
            if verdict is Verdict.UNKNOWN:
                yield from self._unknowns_by_reason(with_verdict)
            elif are_few:
                yield from (
                    line for finding in digest.sorted_findings(with_verdict) for line in self._finding_lines(finding)
                )
            else:
                yield from (line for cluster in with_verdict for line in self._cluster_lines(cluster))

    def _unknowns_by_reason(self, clusters: list[FindingCluster]) -> Iterator[str]:
        """Yield the unknown checks, asking once for each missing input however many checks need that input."""
        by_reason: defaultdict[str, list[FindingCluster]] = defaultdict(list)
        for cluster in clusters:
            reason = cluster.outcome.why_unknown(int(cluster.indexes[0]), briefly=True)
            by_reason[reason.say(self.language)].append(cluster)
        for message, same_reason in by_reason.items():
            if sum(map(len, same_reason)) == 1:
                yield from self._finding_lines(same_reason[0].worst()[0])
            else:
                yield from self._shared_reason_lines(message, same_reason)

    def _cluster_lines(self, cluster: FindingCluster) -> Iterator[str]:
        """Yield a heading for one rule, its worst findings, and the number of findings left out."""
        worst = cluster.worst(_WORST_PER_RULE)
        share = self.style("report.of_elements", count=len(cluster), total=len(cluster.outcome.group))
        yield self._heading(cluster.verdict, cluster.outcome.rule.id, share)
        for finding in worst:
            yield (
                _INDENT
                + printable(f"{finding.element}: {finding.message(self.language)}  ")
                + self._paint(str(finding.position), "dim")
            )
        if len(cluster) > len(worst):
            yield _INDENT + self.style("report.more", count=len(cluster) - len(worst))
        yield from self._advice_and_source(worst[0])

    def _shared_reason_lines(self, message: str, clusters: list[FindingCluster]) -> Iterator[str]:
        """Yield one reason why checks are unknown, with the elements and rules that it affects."""
        yield self._heading(Verdict.UNKNOWN, message, self.style("report.checks", count=sum(map(len, clusters))))
        for group in dict.fromkeys(cluster.outcome.group for cluster in clusters):
            group_clusters = [cluster for cluster in clusters if cluster.outcome.group is group]
            rows = np.unique(
                np.concatenate([cluster.outcome.columns.rows[cluster.indexes] for cluster in group_clusters])
            )
            ids, first_position = digest.abridged_ids(group.ids, rows).say(self.language), group.position(int(rows[0]))
            yield f"{_INDENT}{printable(ids)}  {self._paint(str(first_position), 'dim')}"
            yield _INDENT + self._paint(
                ", ".join(dict.fromkeys(cluster.outcome.rule.id for cluster in group_clusters)), "dim"
            )
        yield from self._advice(cluster.outcome.rule for cluster in clusters)
        yield ""

    def _passed_lines(self, review: DesignReview) -> Iterator[str]:
        """Yield a line for each pack, listing the rules that passed and how many times."""
        packs: defaultdict[str, defaultdict[str, int]] = defaultdict(lambda: defaultdict(int))
        for outcome in (candidate for candidate in review.outcomes if not isinstance(candidate, DoubtOutcome)):
            if passed := int(outcome.where(Verdict.PASS).sum()):
                pack, rule = outcome.rule.id.split("/")
                packs[pack][rule] += passed
        for pack, rules in packs.items():
            listed = ", ".join(rule if count == 1 else f"{rule} ({count})" for rule, count in rules.items())
            yield f"{self._verdict_label(Verdict.PASS)}  {pack}: {listed}"
        if packs:
            yield ""

    def _section(self, title: str, items: Iterable[Phrase], limit: int | None = None) -> Iterator[str]:
        """Yield a heading and up to `limit` items, or nothing if there are no items. `title` is a message key."""
        listed = list(items)
        if limit and len(listed) > limit and not self.style.everything:
            listed[limit:] = [Message("report.more", count=len(listed) - limit)]
        if listed:
            yield self._paint(self.style(title), "bold")
            yield from (f"  {printable(item.say(self.language))}" for item in listed)
            yield ""

    def _heading(self, verdict: Verdict, left: str, right: str) -> str:
        """Return a line with the verdict and `left` at its start, and `right` aligned to the right margin."""
        used_width = len(self.style(f"verdicts.{verdict}")) + 2 + len(printable(left)) + len(right)
        gap = " " * max(2, _WIDTH - used_width)
        return f"{self._verdict_label(verdict)}  {self._paint(left, 'bold')}{gap}{self._paint(right, 'dim')}"

    def _verdict_label(self, verdict: Verdict) -> str:
        return self._paint(self.style(f"verdicts.{verdict}"), _COLOURS[verdict])

    def _paint(self, text: str, colour: str) -> str:
        """Return printable text, in `colour` if the style asks for colours."""
        return colourise(text, colour, self.style.colour)
