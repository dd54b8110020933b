"""This module writes the Excel report: the verdict and its causes, calculation tables, findings and sources."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice, repeat
from typing import Any

import numpy as np

from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import Array, Rows
from hidrocheck.judging.bulk_messages import messages_of
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.result import Result
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports import Style, digest
from hidrocheck.reports.calculation_table import ReportColumn, ReportTable, in_reading_order
from hidrocheck.reports.causes import ProblemCause, causes_of
from hidrocheck.reports.plain_words import plain_words_for
from hidrocheck.reports.verdict_ranks import PASS_RANK, VERDICTS_BY_SEVERITY, worst_ranks
from hidrocheck.reports.worksheets import MAX_ROWS, Cell, ColumnHeading, JudgedCell, WorksheetWriter
from hidrocheck.text.errors import Position
from hidrocheck.text.measures import symbol
from hidrocheck.text.plain_words import with_quotation_marks
from hidrocheck.text.terminal import one_line
from hidrocheck.text.unit_systems import shown_unit, using_unit_system
from hidrocheck.text.wording import Joined, Message, Phrase, say
from hidrocheck.version import VERSION

# With more passes than this, the findings sheet omits passes unless everything is asked for.
_MAX_PASSES_LISTED = 20_000
_MAX_IDS_PER_CAUSE = 30
# These columns lead back to the user's files. They come last, and are not printed.
_POSITION_WIDTHS = {"file": 30, "sheet": 12, "line": 10}
_RULE_AND_POSITION_WIDTHS = {"rule": 40} | _POSITION_WIDTHS
_VERDICT_WIDTH = 19
_FINDING_NUMBERS = {"value": "value", "min": "minimum", "max": "maximum", "margin": "margin"}
_FINDING_DECIMALS = 3

_Entry = Cell | Phrase


def workbook_bytes(result: Result, style: Style) -> bytes:
    """Return the bytes of the Excel workbook for a result."""
    with using_unit_system(style.units or result.unit_system), WorksheetWriter(style("annex.title")) as sheets:
        _WorkbookWriter(result, sheets, style).write()
        return sheets.to_bytes()


class _WorkbookWriter:
    """A writer of all the worksheets of one result."""

    def __init__(self, result: Result, sheets: WorksheetWriter, style: Style) -> None:
        self._result, self._sheets, self._style = result, sheets, style
        self._causes = {review: causes_of(review) for review in result.reviews}
        self._lists_passes = style.everything or result.summary["pass"] <= _MAX_PASSES_LISTED
        self._plain_words = plain_words_for(result, style.language)
        self._positions = cache(_positions)
        self._verdict_cells = {
            verdict: JudgedCell(style(f"verdicts.{verdict}"), verdict) for verdict in VERDICTS_BY_SEVERITY
        }

    def write(self) -> None:
        """Add the summary, a calculation table for each type of element, the findings, the notes and the sources."""
        style, add = self._style, self._sheets.add
        widths = {"number": 8, "verdict": _VERDICT_WIDTH, "cause": 36, "message": 64, "count": 13, "elements": 32}
        headings = self._headings(widths, _RULE_AND_POSITION_WIDTHS)
        add(style("workbook.summary"), headings, self._columns(self._summary_rows()), self._verdict_lines())
        for review in self._result.reviews:
            for group in in_reading_order(review.design.groups.values()):
                self._add_calculation_table(review, ReportTable(review, group, self._causes[review]))
        headings = [
            *self._headings({"element": 14, "verdict": _VERDICT_WIDTH}),
            *(ColumnHeading(style(f"columns.{name}"), 12, _FINDING_DECIMALS) for name in _FINDING_NUMBERS),
            *self._headings({"unit": 11, "message": 64, "source": 56}, _RULE_AND_POSITION_WIDTHS),
        ]
        add(style("workbook.findings"), headings, self._finding_columns())
        add(style("workbook.notes"), self._headings({"kind": 26, "message": 130}), self._columns(self._note_rows()))
        headings = self._headings({"id": 36, "version": 12, "title": 56, "source": 70}, {"sha256": 70})
        add(style("workbook.sources"), headings, self._columns(self._source_rows()))

    def _headings(self, widths: dict[str, int], unprinted: dict[str, int] | None = None) -> list[ColumnHeading]:
        """Return the translated headings of columns with the given widths, followed by those that are not printed."""
        return [
            ColumnHeading(self._style(f"columns.{name}"), width, is_printed=name in widths)
            for name, width in (widths | (unprinted or {})).items()
        ]

    def _words(self, phrase: Phrase) -> str:
        """Return a phrase in the report's language, with its keys put in words."""
        return self._plain_words(say(phrase, self._style.language))

    def _columns(self, rows: Iterable[Sequence[_Entry]]) -> list[Sequence[Cell]]:
        """Return the columns of a table. A plain string is the user's own, so only a phrase is reworded."""
        return [
            [
                entry if isinstance(entry, JudgedCell | str | int | float | None) else self._words(entry)
                for entry in column
            ]
            for column in zip(*rows, strict=True)
        ]

    def _verdict_lines(self) -> list[JudgedCell]:
        """Return the lines above the summary table: the overall verdict, the designs, and anything that is left out."""
        result = self._result
        tone = Verdict.FAIL if not result.ok else Verdict.WARN if any(self._causes.values()) else Verdict.PASS
        lines: list[Phrase] = [digest.tally(result), *map(digest.design_title, result.reviews)]
        lines += [Joined((f"hidrocheck {VERSION}",))]
        lines += [Message("annex.allow_unknown")] * result.allow_unknown
        lines += [Message("workbook.passes_left_out")] * (not self._lists_passes)
        is_truncated = sum(result.summary.values()) - result.summary["not_applicable"] > MAX_ROWS
        lines += [Message("workbook.cut", count=MAX_ROWS)] * is_truncated
        headline = JudgedCell(self._words(digest.headline(result)), tone)
        return [headline, *(JudgedCell(one_line(self._words(line)), None) for line in lines)]

    def _summary_rows(self) -> Iterator[list[_Entry]]:
        """Yield a row for each input error, each likely typing error and each cause of problems."""
        language = self._style.language
        for error in self._result.errors:
            label = JudgedCell(self._style("report.error"), Verdict.FAIL)
            yield [
                None,
                label,
                Message("report.errors"),
                with_quotation_marks(say(error.message, language), language),
                None,
                None,
                None,
                *_position_cells(error.position),
            ]
        for likely in self._result.likely_errors:
            message, title = Joined((likely.observation, likely.remedy), " "), Message("typing_errors.title")
            yield [None, None, title, message, likely.explains, likely.element, None, *_position_cells(likely.position)]
        yield from (self._cause_row(cause) for causes in self._causes.values() for cause in causes)

    def _cause_row(self, cause: ProblemCause) -> list[_Entry]:
        """Return the summary row of one cause, with its remedy or else its worst finding."""
        worst = cause.clusters[0].worst(1)[0]
        message = cause.remedy or Joined((worst.element, worst.outcome.message(worst.index)), ": ")
        ids = (group.ids[row] for group, rows in cause.rows_by_group.items() for row in rows.tolist())
        listed_ids = Joined((*islice(ids, _MAX_IDS_PER_CAUSE), "…" * (cause.count > _MAX_IDS_PER_CAUSE)))
        rules = Joined(tuple(rule.id for rule in cause.rules))
        return [
            cause.number,
            self._verdict_cells[cause.verdict],
            cause.title,
            message,
            cause.count,
            listed_ids,
            rules,
            *_position_cells(worst.position),
        ]

    def _add_calculation_table(self, review: DesignReview, table: ReportTable) -> None:
        """Add the worksheet that holds the calculation table of one type of element."""
        group, ranks = table.group, worst_ranks(review)[table.group].tolist()
        headings = [
            *self._headings({"element": 14, "verdict": _VERDICT_WIDTH}),
            *map(self._column_heading, table.columns),
            *self._headings({"causes": 48}, _POSITION_WIDTHS),
        ]
        titles = {cause.number: f"{cause.number}. {self._words(cause.title)}" for cause in self._causes[review]}
        columns: list[Sequence[Cell]] = [
            list(group.ids),
            [self._verdict_cells[VERDICTS_BY_SEVERITY[rank]] for rank in ranks],
            *map(self._column_cells, table.columns),
            ["; ".join(titles[cause.number] for cause in table.causes.get(row, ())) for row in range(len(group))],
            *zip(*self._positions(group), strict=True),
        ]
        self._sheets.add(say(table.title, self._style.language), headings, columns)

    def _column_heading(self, column: ReportColumn) -> ColumnHeading:
        """Return the heading of a column of values, wide enough for its longest word and its largest number."""
        unit = column.symbol(self._style.language)
        title = self._words(column.heading) + f" ({unit})" * bool(unit)
        width = max(11, len(title) // 3 + 6, *(len(word) + 4 for word in title.split()))
        if not column.is_number:
            return ColumnHeading(title, max(width, 14))
        largest = np.abs(column.shown_values[np.isfinite(column.shown_values)]).max(initial=0)
        return ColumnHeading(title, max(width, len(f"{largest:.{column.decimals}f}") + 4), column.decimals)

    def _column_cells(self, column: ReportColumn) -> Sequence[Cell]:
        """Return the cells of one column, with a verdict on each number that misses a limit."""
        if not column.is_number:
            return column.texts(np.arange(len(column.values)), self._style.language)
        cells = _numbers(column.shown_values)
        for row in np.flatnonzero(column.ranks < PASS_RANK).tolist():
            cells[row] = JudgedCell(float(column.shown_values[row]), VERDICTS_BY_SEVERITY[column.ranks[row]])
        return cells

    def _finding_columns(self) -> list[Sequence[Cell]]:
        """Return the columns of the findings: the most severe verdict first, and then by file and line."""
        rows: list[tuple[Any, ...]] = []
        for verdict in (*digest.PROBLEMS, Verdict.PASS):
            found = (
                row
                for review in self._result.reviews
                for outcome in review.outcomes
                if len(indexes := self._listed(outcome, verdict))
                for row in self._finding_rows(outcome, indexes, verdict)
            )
            rows += sorted(found, key=lambda row: (row[-3] or "", row[-2] or "", row[-1] or 0))
        return list(zip(*rows, strict=True))

    def _listed(self, outcome: RuleOutcome, verdict: Verdict) -> Rows:
        """Return the findings to list that have one verdict. If the passes are too many, only those with a note are."""
        if verdict is Verdict.PASS and not self._lists_passes:
            return outcome.passes_with_notes()
        return np.flatnonzero(outcome.where(verdict))

    def _finding_rows(self, outcome: RuleOutcome, indexes: Rows, verdict: Verdict) -> Iterator[tuple[Cell, ...]]:
        """Return the rows of some findings of one rule, with their numbers in the unit that the report shows."""
        rule, group, language = outcome.rule, outcome.group, self._style.language
        unit, factor = shown_unit(rule.shown_as.unit, rule.shown_as.public_name) if rule.shown_as else ("", 1.0)
        values, *limits = (getattr(outcome.columns, name)[indexes] / factor for name in _FINDING_NUMBERS.values())
        mark, rows = None if verdict is Verdict.PASS else verdict, outcome.columns.rows[indexes].tolist()
        if outcome.points_at_elements:
            positions = list(map(self._positions(group).__getitem__, rows))
        else:
            positions = [_position_cells(outcome.position(index)) for index in indexes.tolist()]
        messages = messages_of(outcome, indexes, language)
        for offset, index in enumerate(indexes.tolist() if outcome.sensitivity else ()):
            messages[offset] = say(Joined((messages[offset], *outcome.sensitivity.get(index, ())), "; "), language)
        return zip(
            map(group.ids.__getitem__, rows),
            repeat(self._verdict_cells[verdict]),
            (JudgedCell(value, mark) if math.isfinite(value) else None for value in values.tolist()),
            *map(_numbers, limits),
            repeat(symbol(unit, language)),
            map(cache(self._plain_words), messages),
            repeat(self._words(rule.authority)),
            repeat(rule.id),
            *zip(*positions, strict=True),
        )

    def _note_rows(self) -> Iterator[Sequence[_Entry]]:
        """Yield a row for each assumption, note, waiver, rule pack and erratum."""
        for review in self._result.reviews:
            yield from ((Message("report.assumptions"), line) for line in digest.assumption_lines(review))
            yield from ((Message("report.remarks"), note) for note in review.notes)
            yield from ((Message("report.waivers"), line) for line in digest.waiver_lines(review))
        yield from ((Message("report.rules"), line) for line in digest.rules_applied_lines(self._result))
        yield from ((Message("report.errata"), erratum) for erratum in self._result.errata)

    def _source_rows(self) -> Iterator[Sequence[_Entry]]:
        """Yield a row for each knowledge file that was used, and then for each rule that judged something."""
        result = self._result
        descriptions: dict[str, list[_Entry]] = {
            pack.id: [pack.title, digest.pack_line(pack, result)] for pack in result.packs
        }
        for design in (review.design for review in result.reviews):
            entries = map(design.rulebook.library.entry, design.journal.entries)
            descriptions |= {
                group.element_type.id: [group.element_type.title, None] for group in design.groups_and_parts
            }
            descriptions |= {entry.id: [entry.content.title, entry.source] for entry in entries}
        yield from (
            [used.id, used.version, *descriptions.get(used.id, [None, None]), used.sha256] for used in result.knowledge
        )
        outcomes = (outcome for review in result.reviews for outcome in review.outcomes)
        rules = {
            outcome.rule.id: outcome.rule for outcome in outcomes if not outcome.where(Verdict.NOT_APPLICABLE).all()
        }
        yield from ([rule.id, None, rule.title, rule.authority, None] for rule in rules.values())


def _numbers(values: Array) -> list[Cell]:
    """Return the cells of some numbers, leaving blank those that are not finite."""
    return [value if math.isfinite(value) else None for value in values.tolist()]


def _positions(group: Group) -> list[list[Cell]]:
    """Return the cells that give the file, sheet and line of each element of a group."""
    return [_position_cells(group.position(row)) for row in range(len(group))]


def _position_cells(position: Position | None) -> list[Cell]:
    return [position.file, position.sheet, position.line] if position else [None] * len(_POSITION_WIDTHS)
