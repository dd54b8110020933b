"""This module writes the Excel report: the verdict and its causes, calculation tables, findings and sources."""

import datetime
import io
from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np
from xlsxwriter import Workbook

from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.findings import Finding
from hidrocheck.judging.result import Result
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports import Style, digest
from hidrocheck.reports.calculation_table import ReportColumn, ReportTable, in_reading_order
from hidrocheck.reports.causes import ProblemCause, causes_of
from hidrocheck.reports.plain_words import plain_words_for
from hidrocheck.reports.recognition import MAKER
from hidrocheck.reports.verdict_ranks import PASS_RANK, VERDICTS_BY_SEVERITY, worst_ranks
from hidrocheck.reports.worksheets import MAX_ROWS, Cell, StyledCell, WorksheetWriter
from hidrocheck.text.errors import Position
from hidrocheck.text.measures import symbol
from hidrocheck.text.plain_words import with_quotation_marks
from hidrocheck.text.unit_systems import shown_unit, using_unit_system
from hidrocheck.text.wording import Joined, Message, say
from hidrocheck.version import VERSION

# With more passes than this, the findings sheet omits passes unless everything is asked for.
_MAX_PASSES_LISTED = 20_000
_MAX_IDS_PER_CAUSE = 30
_POSITION_WIDTHS = {"file": 30, "sheet": 12, "line": 10}
_FIXED_DATE = datetime.datetime(2000, 1, 1)  # A fixed date makes the same input give the same bytes.


def workbook_bytes(result: Result, style: Style) -> bytes:
    """Return the bytes of the Excel workbook for a result."""
    stream = io.BytesIO()
    with using_unit_system(style.units or result.unit_system), Workbook(stream, {"constant_memory": True}) as book:
        book.set_properties({"author": MAKER, "title": style("annex.title"), "created": _FIXED_DATE})
        _WorkbookWriter(result, WorksheetWriter(book, plain_words_for(result, style.language)), style).write()
    return stream.getvalue()


class _WorkbookWriter:
    """A writer of all the worksheets of one result."""

    def __init__(self, result: Result, sheets: WorksheetWriter, style: Style) -> None:
        self._result, self._sheets, self._style = result, sheets, style
        self._causes = {review: causes_of(review) for review in result.reviews}
        self._lists_passes = style.everything or result.summary["pass"] <= _MAX_PASSES_LISTED

    def write(self) -> None:
        """Add the summary, a calculation table for each type of element, the findings, the notes and the sources."""
        style, add = self._style, self._sheets.add
        widths = {"number": 8, "verdict": 13, "cause": 40, "message": 70, "count": 11, "elements": 36, "rule": 36}
        add(
            style("workbook.summary"),
            self._headings(widths | _POSITION_WIDTHS),
            self._summary_rows(),
            above=self._verdict_lines(),
            wrap=True,
        )
        for review in self._result.reviews:
            for group in in_reading_order(review.design.groups.values()):
                self._add_calculation_table(review, ReportTable(review, group, self._causes[review]))
        numbers = dict.fromkeys(("value", "min", "max", "margin"), 11)
        widths = {"element": 14, "verdict": 13, "rule": 36, **numbers, "unit": 9, "message": 80, "source": 60}
        add(
            style("workbook.findings"),
            self._headings(widths | _POSITION_WIDTHS),
            map(self._finding_row, self._listed_findings()),
        )
        add(style("workbook.notes"), self._headings({"kind": 26, "message": 130}), self._note_rows(), wrap=True)
        widths = {"id": 34, "version": 10, "title": 60, "source": 70, "sha256": 66}
        add(style("workbook.sources"), self._headings(widths), self._source_rows(), wrap=True)

    def _headings(self, widths: dict[str, int]) -> list[tuple[str, int]]:
        """Return the translated heading of each column, paired with the column's width."""
        return [(self._style(f"columns.{name}"), width) for name, width in widths.items()]

    def _verdict_lines(self) -> list[Cell]:
        """Return the lines above the summary table: the overall verdict, the designs, and anything that is left out."""
        result = self._result
        tone = Verdict.FAIL if not result.ok else Verdict.WARN if any(self._causes.values()) else Verdict.PASS
        lines: list[Cell] = [StyledCell(digest.headline(result), tone), digest.tally(result)]
        lines += [*map(digest.design_title, result.reviews), f"hidrocheck {VERSION}"]
        lines += [Message("annex.allow_unknown")] * result.allow_unknown
        lines += [Message("workbook.passes_left_out")] * (not self._lists_passes)
        is_truncated = sum(result.summary.values()) - result.summary["not_applicable"] > MAX_ROWS
        return [*lines, *[Message("workbook.cut", count=MAX_ROWS)] * is_truncated]

    def _summary_rows(self) -> Iterator[list[Cell]]:
        """Yield a row for each input error, each likely typing error and each cause of problems."""
        language = self._style.language
        for error in self._result.errors:
            label = StyledCell(Message("report.error"), Verdict.FAIL)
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

    def _cause_row(self, cause: ProblemCause) -> list[Cell]:
        """Return the summary row of one cause, with its remedy or else its worst finding."""
        worst = cause.clusters[0].worst(1)[0]
        message = cause.remedy or Joined((worst.element, worst.outcome.message(worst.index)), ": ")
        ids = (group.ids[row] for group, rows in cause.rows_by_group.items() for row in rows.tolist())
        listed_ids = Joined((*islice(ids, _MAX_IDS_PER_CAUSE), "…" * (cause.count > _MAX_IDS_PER_CAUSE)))
        rules = Joined(tuple(rule.id for rule in cause.rules))
        return [
            cause.number,
            _verdict_cell(cause.verdict),
            cause.title,
            message,
            cause.count,
            listed_ids,
            rules,
            *_position_cells(worst.position),
        ]

    def _add_calculation_table(self, review: DesignReview, table: ReportTable) -> None:
        """Add the worksheet that holds the calculation table of one type of element."""
        language, group, ranks = self._style.language, table.group, worst_ranks(review)[table.group].tolist()
        units_shown = (f"({shown})" if (shown := column.symbol(language)) else "" for column in table.columns)
        titles = [
            Joined((column.heading, unit), " ").say(language)
            for column, unit in zip(table.columns, units_shown, strict=True)
        ]
        headings = [
            *self._headings({"element": 14, "verdict": 13}),
            *((title, max(12, len(title) // 3 + 6, *(len(word) + 5 for word in title.split()))) for title in titles),
            *self._headings({"causes": 60} | _POSITION_WIDTHS),
        ]
        rows = (
            [
                group.ids[row],
                _verdict_cell(VERDICTS_BY_SEVERITY[ranks[row]]),
                *cells,
                Joined(
                    tuple(Joined((f"{cause.number}.", cause.title), " ") for cause in table.causes.get(row, ())), "; "
                ),
                *_position_cells(group.position(row)),
            ]
            for row, *cells in zip(range(len(group)), *map(self._column_cells, table.columns), strict=True)
        )
        self._sheets.add(say(table.title, language), headings, rows)

    def _column_cells(self, column: ReportColumn) -> Sequence[Cell]:
        """Return the cells of one column, with a verdict on each number that misses a limit."""
        if not column.is_number:
            return column.texts(np.arange(len(column.values)), self._style.language)
        pairs = zip(column.shown_values.tolist(), column.ranks.tolist(), strict=True)
        return [
            StyledCell(value, VERDICTS_BY_SEVERITY[rank] if rank < PASS_RANK else None, column.decimals)
            for value, rank in pairs
        ]

    def _listed_findings(self) -> Iterator[Finding]:
        """Yield the problems and then the passes. If the passes are too many, only those with a note are yielded."""
        reviews = self._result.reviews
        yield from (finding for review in reviews for finding in digest.problems(review))
        for outcome in (outcome for review in reviews for outcome in review.outcomes):
            passes = np.flatnonzero(outcome.where(Verdict.PASS)) if self._lists_passes else outcome.passes_with_notes()
            yield from (Finding(outcome, index) for index in passes.tolist())

    def _finding_row(self, finding: Finding) -> list[Cell]:
        """Return the row of one finding, with its numbers in the unit that the report shows."""
        rule, verdict = finding.outcome.rule, finding.verdict
        unit, factor = shown_unit(rule.shown_as.unit, rule.shown_as.public_name) if rule.shown_as else ("", 1.0)
        mark = None if verdict is Verdict.PASS else verdict
        value, *limits = (
            number and number / factor for number in (finding.value, finding.min, finding.max, finding.margin)
        )
        numbers = [StyledCell(value, mark, 3), *(StyledCell(number, None, 3) for number in limits)]
        message = Joined((finding.outcome.message(finding.index), *finding.sensitivity), "; ")
        words = [symbol(unit, self._style.language), message, rule.authority, *_position_cells(finding.position)]
        return [finding.element, _verdict_cell(verdict), rule.id, *numbers, *words]

    def _note_rows(self) -> Iterator[Sequence[Cell]]:
        """Yield a row for each assumption, note, waiver, rule pack and erratum."""
        for review in self._result.reviews:
            yield from ((Message("report.assumptions"), line) for line in digest.assumption_lines(review))
            yield from ((Message("report.remarks"), note) for note in review.notes)
            yield from ((Message("report.waivers"), line) for line in digest.waiver_lines(review))
        yield from ((Message("report.rules"), line) for line in digest.rules_applied_lines(self._result))
        yield from ((Message("report.errata"), erratum) for erratum in self._result.errata)

    def _source_rows(self) -> Iterator[Sequence[Cell]]:
        """Yield a row for each knowledge file that was used, and then for each rule that judged something."""
        result = self._result
        descriptions: dict[str, list[Cell]] = {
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


def _verdict_cell(verdict: Verdict) -> StyledCell:
    return StyledCell(Message(f"verdicts.{verdict}"), verdict)


def _position_cells(position: Position | None) -> list[Cell]:
    return [position.file, position.sheet, position.line] if position else [None] * len(_POSITION_WIDTHS)
