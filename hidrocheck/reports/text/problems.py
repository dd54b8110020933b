"""Write the entries of the terminal report for likely typing errors, and for rules that are missed or waived."""

from collections.abc import Iterator
from pathlib import PurePath

from hidrocheck.judging.findings import Finding
from hidrocheck.judging.typing_errors.likely_error import LikelyError
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports import digest
from hidrocheck.reports.causes import ProblemCause
from hidrocheck.reports.text.fitting import Detail, ReportItem
from hidrocheck.reports.text.lines import WIDTH, LineWriter, label_width
from hidrocheck.text.wording import Joined, Message, Phrase

_FINDINGS_QUOTED = {Detail.NAMED: 0, Detail.BRIEF: 1, Detail.USUAL: 1, Detail.FULL: 3, Detail.VERBOSE: 25}
MESSAGE_LINES = {Detail.BRIEF: 2, Detail.USUAL: 6, Detail.FULL: 6, Detail.VERBOSE: None}


def likely_error_entry(error: LikelyError, writer: LineWriter) -> ReportItem:
    """Return the entry that says which value seems mistyped, and what to type in its place."""
    place = writer.place(error.position)

    def write(detail: Detail) -> list[str]:
        most = MESSAGE_LINES[detail]
        lines = writer.wrap(error.observation, 2, label=place, most=most, colour="bold")
        return lines + writer.wrap(error.remedy, 2 + label_width(place), most=most)

    return ReportItem(Joined((error.element, place), " "), write)


def cause_entry(cause: ProblemCause, writer: LineWriter) -> ReportItem:
    """Return the entry for a rule that is missed: what is wrong, the worst findings, and what follows from them."""
    text = _CauseText(cause, writer)
    return ReportItem(title_with_count(cause, writer), lambda detail: list(text.lines(detail)), text.count_quoted)


def title_with_count(cause: ProblemCause, writer: LineWriter) -> Phrase:
    """Return a cause's title, followed by the number of its elements if there are several."""
    return Joined((cause.title, f"({writer.text(cause.size)})" if cause.count > 1 else ""), " ")


class _CauseText:
    """The lines about one cause and its consequences, at any level of detail."""

    def __init__(self, cause: ProblemCause, writer: LineWriter) -> None:
        self.cause, self.writer = cause, writer

    def lines(self, detail: Detail) -> Iterator[str]:
        """Yield the heading, the place from which the problem spreads, the findings, the advice and what follows."""
        cause, writer = self.cause, self.writer
        yield from self._heading(cause, 2, detail)
        if cause.source:
            yield from writer.wrap(cause.source.message, 4, margin=writer.place(cause.source.position), most=2)
        yield from self._findings(cause, 4, detail)
        if detail >= Detail.FULL and (note := cause.rules[0].note) and "`" in writer.text(note):
            # Only a note that names a key tells the user what to do; the others explain how a clause was read.
            yield from writer.wrap(note, 4, most=MESSAGE_LINES[detail], colour="dim")
        yield from self._consequences(detail)

    def count_quoted(self, detail: Detail) -> int:
        """Return the number of findings that the lines quote."""
        if not detail:
            return 0
        consequences = self._quoted_consequences(detail)
        return self._quota(self.cause, detail) + sum(self._quota(cause, detail) for cause in consequences)

    def _quota(self, cause: ProblemCause, detail: Detail) -> int:
        """Return how many of a cause's findings to quote. One more is quoted where "and 1 more" would take its line."""
        total = sum(map(len, cause.clusters))
        if self.writer.style.everything:
            return total
        if cause.follows and detail < Detail.VERBOSE:
            return 1
        quota = _FINDINGS_QUOTED[detail]
        return total if total <= quota + (detail >= Detail.FULL) else quota

    def _heading(self, cause: ProblemCause, indent: int, detail: Detail) -> Iterator[str]:
        """Yield the title, with the rule's source and id at the right margin or, if they are long, on the next line."""
        writer, rule = self.writer, cause.rules[0]
        title = title_with_count(cause, writer)
        title = Message("terminal.leads_to", consequences=title) if cause.follows else title
        cited = f"{writer.text(rule.with_provenance(rule.source))} · {rule.id}"
        fits = detail < Detail.VERBOSE and len(cited) <= min(WIDTH - indent - 2 - len(writer.text(title)), 70)
        margin = cited if fits else writer.text(rule.with_provenance(rule.id))
        yield from writer.wrap(title, indent, margin=margin, most=2, colour="bold")
        if not fits and detail >= Detail.FULL and (detail is Detail.VERBOSE or not cause.follows):
            yield from writer.wrap(rule.authority, indent + 2, most=MESSAGE_LINES[detail], colour="dim")

    def _findings(self, cause: ProblemCause, indent: int, detail: Detail) -> Iterator[str]:
        """Yield the worst findings of a cause, and then the number of the others."""
        findings = cause.worst(self._quota(cause, detail))
        id_width = min(max(len(self.writer.text(finding.element)) for finding in findings), WIDTH // 6)
        for finding in findings:
            yield from self._finding(finding, indent, id_width, detail)
        others = sum(map(len, cause.clusters)) - len(findings)
        if others and detail >= (Detail.VERBOSE if cause.follows else Detail.FULL):
            key = "report.more" if detail is Detail.VERBOSE else "terminal.and_more"
            yield from self.writer.wrap(Message(key, count=others), indent)

    def _finding(self, finding: Finding, indent: int, id_width: int, detail: Detail) -> list[str]:
        writer, place = self.writer, self.writer.place(finding.position)
        # The position already names the file, if the finding is about a whole file.
        label = "" if PurePath(finding.position.file).name == finding.element else finding.element.ljust(id_width)
        message = finding.outcome.message(finding.index, with_note=detail is Detail.VERBOSE)
        return writer.wrap(message, indent, label=label, margin=place, most=MESSAGE_LINES[detail])

    def _quoted_consequences(self, detail: Detail) -> list[ProblemCause]:
        """Return the consequences that get a heading and a finding. The worst failure always does, such as a flood."""
        if detail is Detail.VERBOSE:
            return [cause for cause in self.cause.consequences if cause.verdict is not Verdict.UNKNOWN]
        groups = self.cause.rows_by_group
        return [
            cause
            for cause in self.cause.consequences
            if cause.verdict is Verdict.FAIL and not cause.rows_by_group.keys() <= groups.keys()
        ][: 1 if detail < Detail.FULL else 2]

    def _consequences(self, detail: Detail) -> Iterator[str]:
        """Yield the consequences that are quoted, and one line that names the rest."""
        quoted, writer = self._quoted_consequences(detail), self.writer
        for cause in quoted:
            yield from self._heading(cause, 4, detail)
            yield from self._findings(cause, 6, detail)
        rest = [cause for cause in self.cause.consequences if cause not in quoted]
        unknowns = [cause for cause in rest if cause.verdict is Verdict.UNKNOWN]
        names = [self._name_with_pack(cause) for cause in rest if cause not in unknowns]
        if unknowns:
            checks = digest.counted("check", count_findings(unknowns))
            names.append(writer.text(Message("terminal.unjudged", checks=checks)))
        if names and detail >= Detail.USUAL:
            summary = Message("terminal.also", consequences="; ".join(dict.fromkeys(names)))
            yield from writer.wrap(summary, 4, most=None if detail is Detail.VERBOSE else detail)
        if unknowns and detail is Detail.VERBOSE:
            yield from writer.wrap([rule.id for cause in unknowns for rule in cause.rules], 6, colour="dim")

    def _name_with_pack(self, consequence: ProblemCause) -> str:
        """Return the title of a consequence, or the id of its rule if the title only repeats that of its cause."""
        if self.writer.text(consequence.title) == self.writer.text(self.cause.title):
            return consequence.rules[0].id
        return self.writer.text(title_with_count(consequence, self.writer))


def count_findings(causes: list[ProblemCause]) -> int:
    """Return the number of distinct findings of some causes. A check that lacks two inputs belongs to two causes."""
    indexes: dict[object, set[int]] = {}
    for cluster in (cluster for cause in causes for cluster in cause.clusters):
        indexes.setdefault(cluster.outcome, set()).update(cluster.indexes.tolist())
    return sum(map(len, indexes.values()))
