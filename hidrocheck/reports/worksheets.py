"""This module writes Excel worksheets with a filter on their headings.

Numbers are written as numbers, and text is never read as a formula or a link.
"""

import math
import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import count, islice
from typing import Any, NamedTuple

from hidrocheck.judging.verdicts import Verdict
from hidrocheck.text.plain_words import PlainWords
from hidrocheck.text.terminal import one_line
from hidrocheck.text.wording import Phrase

MAX_ROWS = 1_048_000  # This is Excel's limit, less room for the headings.
_LONGEST_NAME = 27  # Excel allows 31 characters, and a repeated name needs room for a number.
_A4 = 9  # This is Excel's code for the paper size.
_HEADING_FORMAT = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1C2530", "text_wrap": True, "valign": "vcenter"}
_VERDICT_FORMATS: dict[Verdict, dict[str, object]] = {
    Verdict.FAIL: {"font_color": "#9C1712", "bg_color": "#FBDEDC", "bold": True, "border": 1},
    Verdict.WARN: {"font_color": "#6E4800", "bg_color": "#FDEEC7", "italic": True},
    Verdict.UNKNOWN: {"font_color": "#5A3190", "bg_color": "#EBE2F6"},
    Verdict.WAIVED: {"font_color": "#0B6B78", "bg_color": "#D9F0F3", "italic": True},
    Verdict.PASS: {"font_color": "#17703A"},
}


class StyledCell(NamedTuple):
    """A cell's value, with the verdict that colours the cell and the number of decimals to show."""

    value: Phrase | str | float | None
    verdict: Verdict | None = None
    decimals: int | None = None


Cell = StyledCell | Phrase | str | float | None


class WorksheetWriter:
    """A writer that adds worksheets of one consistent look to an XlsxWriter workbook."""

    def __init__(self, book: Any, plain_words: PlainWords) -> None:
        self._book, self._plain_words = book, plain_words
        self._format = cache(self._new_format)

    def add(
        self,
        name: str,
        headings: Sequence[tuple[str, int]],
        rows: Iterable[Sequence[Cell]],
        *,
        above: Sequence[Cell] = (),
        wrap: bool = False,
    ) -> None:
        """Add a worksheet that holds one table.

        Each heading is paired with the width of its column. The lines in `above` go over the table, and the first of
        them is set as a title.
        """
        sheet, heading_row = self._book.add_worksheet(self._unused_name(name)), len(above) + bool(above)
        for row, line in enumerate(above):
            self._write_cell(sheet, row, 0, line, "plain" if row else "title")
        sheet.set_row(heading_row, 46 if max(len(text) / width for text, width in headings) > 1 else 22)
        for column, (text, width) in enumerate(headings):
            sheet.set_column(column, column, width)
            self._write_cell(sheet, heading_row, column, text[:1].upper() + text[1:], "heading")
        last_row = heading_row
        for last_row, cells in enumerate(islice(rows, MAX_ROWS), heading_row + 1):
            for column, cell in enumerate(cells):
                self._write_cell(sheet, last_row, column, cell, "wrapped" if wrap else "plain")
        sheet.autofilter(heading_row, 0, last_row, len(headings) - 1)
        if not above:
            sheet.freeze_panes(1, 1)
        sheet.repeat_rows(heading_row)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)

    def _write_cell(self, sheet: Any, row: int, column: int, cell: Cell, role: str) -> None:
        """Write one cell as a number or as text. An empty value, NaN or an infinity leaves the cell blank."""
        value, verdict, decimals = cell if isinstance(cell, StyledCell) else (cell, None, None)
        if isinstance(value, int | float):
            if math.isfinite(value):
                sheet.write_number(row, column, value, self._format(role, verdict, decimals, is_number=True))
        elif value is not None and (text := one_line(self._text(value))):
            # The quote prefix keeps the value as text when someone edits the cell.
            # XlsxWriter reads `<r>…</r>` as its own markup, so such text gets a leading space.
            style = self._format(role, verdict, is_quoted=text.lstrip().startswith(("=", "+", "-", "@")))
            sheet.write_string(row, column, f" {text}" if text.startswith("<r>") else text, style)

    def _text(self, value: Phrase | str) -> str:
        """Return the text of a cell. A plain string is the user's own, so only a phrase has its keys put in words."""
        return value if isinstance(value, str) else self._plain_words(value.say(self._plain_words.language))

    def _new_format(
        self,
        role: str,
        verdict: Verdict | None,
        decimals: int | None = None,
        *,
        is_number: bool = False,
        is_quoted: bool = False,
    ) -> Any:
        """Add a cell format to the workbook and return it. `role` is title, heading, wrapped or plain."""
        properties: dict[str, object] = {"valign": "top", "text_wrap": role == "wrapped", "quote_prefix": is_quoted}
        properties |= _VERDICT_FORMATS.get(verdict, {}) if verdict else {}
        if role == "title":
            properties = {"bold": True, "font_size": 18, "font_color": properties.get("font_color", "#1C2530")}
        if role != "title":
            properties |= {"align": "right" if is_number else "left", "indent": 1}
        if decimals is not None:
            properties["num_format"] = f"{0:.{decimals}f}"
        return self._book.add_format(properties | (_HEADING_FORMAT if role == "heading" else {}))

    def _unused_name(self, name: str) -> str:
        """Return a worksheet name that Excel allows, with a number added if the name is already taken."""
        name = re.sub(r"[\[\]:*?/\\']", " ", name)[:_LONGEST_NAME].strip()
        taken = {sheet.name.casefold() for sheet in self._book.worksheets()}
        names = (name if number == 1 else f"{name} {number}" for number in count(1))
        return next(candidate for candidate in names if candidate.casefold() not in taken)
