"""This module writes Excel worksheets with a filter on their headings, ready to print.

Numbers are written as numbers, and text is never read as a formula or a link. Each row is given the height that its
wrapped text needs, because not every spreadsheet program works that out before it prints.
"""

import datetime
import io
import math
import re
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from functools import cache
from itertools import count
from typing import IO, Any, NamedTuple

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_range

from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports.recognition import MAKER
from hidrocheck.reports.sheet_rows import EMPTY_CELL, SheetRows, number_cell, text_cell, with_rows

MAX_ROWS = 1_048_000  # This is Excel's limit, less room for the headings.
_LONGEST_NAME = 27  # Excel allows 31 characters, and a repeated name needs room for a number.
_A4 = 9  # This is Excel's code for the paper size.
_PAGE_MARGIN = 0.4  # inches
_ROWS_PER_BLOCK = 5000
_LINE_HEIGHT, _TITLE_HEIGHT, _GREATEST_HEIGHT = 15, 26, 409  # points
# A column's width is counted in digits. The indent takes some of that width, and so does a heading's filter button.
_INDENT_WIDTH, _BUTTON_WIDTH = 2, 2
_CAPITALS_PER_DIGIT = 0.8
_FIXED_DATE = datetime.datetime(2000, 1, 1)  # A fixed date makes the same input give the same bytes.
_HEADING_FORMAT = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1C2530", "text_wrap": True, "valign": "vcenter"}
_VERDICT_FORMATS: dict[Verdict, dict[str, object]] = {
    Verdict.FAIL: {"font_color": "#9C1712", "bg_color": "#FBDEDC", "bold": True, "border": 1},
    Verdict.WARN: {"font_color": "#6E4800", "bg_color": "#FDEEC7", "italic": True},
    Verdict.UNKNOWN: {"font_color": "#5A3190", "bg_color": "#EBE2F6"},
    Verdict.WAIVED: {"font_color": "#0B6B78", "bg_color": "#D9F0F3", "italic": True},
    Verdict.PASS: {"font_color": "#17703A"},
}


class JudgedCell(NamedTuple):
    """A cell's value, with the verdict that colours the cell."""

    value: str | float | None
    verdict: Verdict | None


Cell = JudgedCell | str | float | None


class ColumnHeading(NamedTuple):
    """The title and the look of a column. The columns that are not printed come last, and their text does not wrap."""

    title: str
    width: int
    decimals: int | None = None
    is_printed: bool = True


class WorksheetWriter(ExitStack):
    """A writer of a workbook whose worksheets share one look. It keeps their rows in temporary files while open."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self._stream = io.BytesIO()
        self._book: Any = Workbook(self._stream, {"in_memory": True})
        self._book.set_properties({"author": MAKER, "title": title, "created": _FIXED_DATE})
        self._rows_by_sheet: dict[int, SheetRows] = {}
        self._format = cache(self._new_format)
        self._style_number = cache(self._new_style_number)

    def add(
        self,
        name: str,
        headings: Sequence[ColumnHeading],
        columns: Sequence[Sequence[Cell]],
        above: Sequence[JudgedCell] = (),
    ) -> None:
        """Add a worksheet that holds one table. The lines in `above` go over the table, and the first is a title."""
        sheet, heading_row = self._book.add_worksheet(self._unused_name(name)), len(above) + bool(above)
        if columns and len(columns[0]) and not above:  # The lines above a table need its whole width.
            headings = list(map(_narrowed, headings, columns))
        for row, (line, verdict) in enumerate(above):
            sheet.set_row(row, _LINE_HEIGHT if row else _TITLE_HEIGHT)
            _write_text(sheet, row, 0, str(line), self._format("line" if row else "title", verdict))
        lines = (_line_count(heading.title, heading.width - _BUTTON_WIDTH) for heading in headings)
        sheet.set_row(heading_row, _LINE_HEIGHT * (max(lines) + 0.5))
        for column, (title, width, *_) in enumerate(headings):
            sheet.set_column(column, column, width)
            _write_text(sheet, heading_row, column, title[:1].upper() + title[1:], self._format("heading", None))
        row_count = min(len(columns[0]), MAX_ROWS) if columns else 0
        last_row, last_column = heading_row + row_count, len(headings) - 1
        xml = self.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        for start in range(0, row_count, _ROWS_PER_BLOCK):
            block = [column[start : min(start + _ROWS_PER_BLOCK, row_count)] for column in columns]
            self._write_rows(xml, headings, block, heading_row + start + 2)
        self._rows_by_sheet[len(self._book.worksheets())] = SheetRows(xml, xl_range(0, 0, last_row, last_column))
        sheet.autofilter(heading_row, 0, last_row, last_column)
        if not above:
            sheet.freeze_panes(1, 1)
        sheet.print_area(0, 0, last_row, sum(heading.is_printed for heading in headings) - 1)
        _set_up_page(sheet, heading_row)

    def to_bytes(self) -> bytes:
        """Finish the workbook and return its bytes."""
        self._book.close()
        return with_rows(self._stream.getvalue(), self._rows_by_sheet)

    def _write_rows(
        self, xml: IO[bytes], headings: Sequence[ColumnHeading], columns: Sequence[Sequence[Cell]], first_number: int
    ) -> None:
        """Write a block of rows, of which the first has the number `first_number`."""
        cell_columns, line_counts = [], [[1] * len(columns[0])]
        for heading, cells in zip(headings, columns, strict=True):
            written = {cell: self._cell_xml(cell, heading) for cell in dict.fromkeys(cells)}
            cell_columns.append(map(written.__getitem__, cells))
            if heading.is_printed and (wrapped := _wrapped_cells(list(written), heading.width)):
                line_counts.append([wrapped.get(cell, 1) for cell in cells])
        heights = (min(max(counts) * _LINE_HEIGHT, _GREATEST_HEIGHT) for counts in zip(*line_counts, strict=True))
        rows = (
            f'<row r="{number}" ht="{height}" customHeight="1">{"".join(cells)}</row>'
            for number, height, cells in zip(count(first_number), heights, zip(*cell_columns, strict=True))
        )
        xml.write("".join(rows).encode("utf-8", "replace"))

    def _cell_xml(self, cell: Cell, heading: ColumnHeading) -> str:
        value, verdict = cell if isinstance(cell, JudgedCell) else (cell, None)
        if isinstance(value, int | float):
            return number_cell(value, self._style_number("number", verdict, heading.decimals, False))
        if not value:
            return EMPTY_CELL
        # The quote prefix keeps the value as text when someone edits the cell.
        is_quoted = value.lstrip().startswith(("=", "+", "-", "@"))
        return text_cell(value, self._style_number("text" if heading.is_printed else "line", verdict, None, is_quoted))

    def _new_style_number(self, role: str, verdict: Verdict | None, decimals: int | None, is_quoted: bool) -> int:
        """Return the number by which a cell's XML refers to a format. XlsxWriter has no public method for this."""
        return int(self._format(role, verdict, decimals, is_quoted)._get_xf_index())

    def _new_format(
        self, role: str, verdict: Verdict | None, decimals: int | None = None, is_quoted: bool = False
    ) -> Any:
        """Add a cell format to the workbook and return it. `role` is title, line, heading, text or number."""
        properties: dict[str, object] = {"valign": "top", "text_wrap": role == "text", "quote_prefix": is_quoted}
        properties |= _VERDICT_FORMATS.get(verdict, {}) if verdict else {}
        if role == "title":
            properties = {"bold": True, "font_size": 18, "font_color": properties.get("font_color", "#1C2530")}
        else:
            properties |= {"align": "right" if role == "number" else "left", "indent": 1}
        if decimals is not None:
            properties["num_format"] = f"{0:.{decimals}f}"
        return self._book.add_format(properties | (_HEADING_FORMAT if role == "heading" else {}))

    def _unused_name(self, name: str) -> str:
        """Return a worksheet name that Excel allows, with a number added if the name is already taken."""
        name = re.sub(r"[\[\]:*?/\\']", " ", name)[:_LONGEST_NAME].strip()
        taken = {sheet.name.casefold() for sheet in self._book.worksheets()}
        names = (name if number == 1 else f"{name} {number}" for number in count(1))
        return next(candidate for candidate in names if candidate.casefold() not in taken)


def _write_text(sheet: Any, row: int, column: int, text: str, cell_format: Any) -> None:
    # XlsxWriter reads `<r>…</r>` as its own markup, so such text gets a leading space.
    sheet.write_string(row, column, f" {text}" if text.startswith("<r>") else text, cell_format)


def _set_up_page(sheet: Any, heading_row: int) -> None:
    """Make a worksheet print across one A4 page, with its headings, its name and a number on every page."""
    sheet.repeat_rows(heading_row)
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.set_margins(left=_PAGE_MARGIN, right=_PAGE_MARGIN)
    sheet.set_footer("&L&A&R&P / &N")
    sheet.fit_to_pages(1, 0)


def _narrowed(heading: ColumnHeading, cells: Sequence[Cell]) -> ColumnHeading:
    """Return the heading of a column of text, no wider than its texts need, so that the sheet prints larger."""
    if heading.decimals is not None or not heading.is_printed:
        return heading
    values = (cell.value if isinstance(cell, JudgedCell) else cell for cell in set(cells))
    longest = max(len(str(value or "")) for value in values) / _CAPITALS_PER_DIGIT
    needed = math.ceil(max(longest, len(heading.title) + _BUTTON_WIDTH)) + _INDENT_WIDTH
    return heading._replace(width=min(heading.width, needed))


def _wrapped_cells(cells: Sequence[Cell], width: int) -> dict[Cell, int]:
    """Return the number of lines of each cell whose text is too long for one line."""
    values = (cell.value if isinstance(cell, JudgedCell) else cell for cell in cells)
    return {
        cell: _line_count(value, width)
        for cell, value in zip(cells, values, strict=True)
        if isinstance(value, str) and len(value) > (width - _INDENT_WIDTH) / 2
    }


def _line_count(text: str, width: int) -> int:
    """Return the lines that a text takes in a column, wrapping between words and inside any word that is too long.

    An average letter is narrower than a digit, so counting characters leaves some room to spare. Capitals are wider.
    """
    room = max(int((width - _INDENT_WIDTH) * (_CAPITALS_PER_DIGIT if text.isupper() else 1)), 1)
    lines, used = 1, -1
    for length in map(len, text.split()):
        if (used := used + 1 + length) > room:
            lines += math.ceil(length / room) - (used == length)
            used = (length - 1) % room + 1
    return lines
