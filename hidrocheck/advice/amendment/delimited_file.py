"""This module changes cells of a CSV file, and leaves every other character of the file as it is."""

import io
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from hidrocheck.advice.amendment.cells import Address, CellValue, NewCell
from hidrocheck.advice.amendment.edits import ChangedFile, WrittenChange
from hidrocheck.text.errors import Position
from hidrocheck.text.files import decode_text, encode_like

_FORMULA = re.compile(r"[=@]|[-+](?![\d.,]+\b[\w %‰]*$)")  # A spreadsheet program would run a cell that starts so.


class DelimitedFile:
    """The rows of a CSV file, each as the exact texts of its fields, by the line on which the row starts."""

    stores_numbers = False

    def __init__(self, content: bytes, path: Path, separator: str) -> None:
        self._original, self._source, self._path = content, decode_text(content, path), path
        self._separator = separator
        self._rows: dict[int, tuple[list[str], str]] = {}  # Each row has its fields and its line end.
        mark, text = re.escape(separator), self._source.text
        field = re.compile(rf'((?: *"(?:[^"]|"")*+")?[^{mark}\r\n]*)({mark}|\r\n|\r|\n|\Z)')
        line, fields = 1, []
        for match in field.finditer(text):
            fields.append(match[1])
            if match[2] != separator:
                self._rows[line] = fields, match[2]
                line += max(1, len(io.StringIO("".join(fields) + "\n", newline="").readlines()))
                fields = []

    def value(self, address: Address) -> CellValue:
        """Return the text of a cell without its quotes."""
        fields, _ = self._rows[address.line]
        text = fields[address.column].strip() if address.column < len(fields) else ""
        return text[1:-1].replace('""', '"') if len(text) > 1 and text[0] == text[-1] == '"' else text

    def width(self, sheet: str | None, lines: Sequence[int]) -> int:
        """Return the greatest number of fields in the rows from the first of `lines` to the last."""
        span = range(min(lines), max(lines) + 1)
        return max(len(self._rows[line][0]) for line in span if line in self._rows)

    def amend(self, cells: Mapping[Address, NewCell], held: Mapping[Address, NewCell]) -> ChangedFile:
        """Return the file with new cells. A CSV file has no formulas, so the `held` cells need nothing."""
        new_fields: defaultdict[int, dict[int, str]] = defaultdict(dict)
        changes = []
        for address, cell in cells.items():
            old, new = str(self.value(address)), str(cell.value)
            new_fields[address.line][address.column] = new
            if cell.element and old != new:
                position = Position(str(self._path), address.line)
                changes.append(WrittenChange(cell.element, cell.key, old, new, position, str(address), cell.kind))
        rows = (self._row_text(fields, new_fields.get(line, {})) + end for line, (fields, end) in self._rows.items())
        return ChangedFile(encode_like(self._original, "".join(rows), self._source.encoding), changes)

    def _row_text(self, fields: list[str], new_fields: Mapping[int, str]) -> str:
        """Return a row with some new fields, each of which keeps the quotes and the padding of the old field."""
        fields = fields + [""] * (max(new_fields, default=0) + 1 - len(fields))
        for column, text in new_fields.items():
            old = fields[column].strip()
            new = csv_field(text, self._separator, quoted=old.startswith('"'))
            fields[column] = fields[column].replace(old, new, 1) if old else new
        return self._separator.join(fields)


def csv_field(text: str, separator: str, *, quoted: bool = False) -> str:
    """Return a text as a field of a CSV file, which a spreadsheet program cannot take for a formula."""
    text = f"'{text}" if _FORMULA.match(text) else text
    needs_quotes = quoted or text.startswith('"') or any(mark in text for mark in (separator, "\r", "\n"))
    return '"' + text.replace('"', '""') + '"' if needs_quotes else text
