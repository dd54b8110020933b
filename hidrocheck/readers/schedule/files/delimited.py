"""This module reads CSV files and other text files with separators."""

import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from hidrocheck.readers.schedule.sheet import Row, Sheet
from hidrocheck.text import limits
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.files import read_text
from hidrocheck.text.wording import Message

_SEPARATORS = ";\t,|"
_CHARACTERS_SEARCHED = 100_000  # a separator that the table uses appears well within these
_DECLARED = re.compile(r'"?sep=(.)"?\s')  # Excel's own first line


def candidate_sheets(path: Path) -> list[Sheet]:
    """Return the file split at each separator that it might use. The headings show later which one is right."""
    text = read_text(path, limits.IMPORT_BYTES).text
    declared = _DECLARED.match(text)
    separators = (
        declared[1]
        if declared
        else [separator for separator in _SEPARATORS if separator in text[:_CHARACTERS_SEARCHED]] or ","
    )
    return [Sheet(str(path), None, partial(_rows, text, separator, str(path)), separator) for separator in separators]


def _rows(text: str, separator: str, file: str) -> Iterator[Row]:
    """Yield the rows of a text with their line numbers, and raise an InputError at an unclosed quote."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            # A cell may hold a line break, but one that also holds separators has swallowed the rows after it.
            if reader.line_num > line and any(_holds_rows(cell, separator) for cell in cells):
                raise InputError(Message("imports.open_quote"), Position(file, line))
            if len(cells) > limits.IMPORT_COLUMNS:
                raise InputError(Message("imports.too_many_columns", limit=limits.IMPORT_COLUMNS), Position(file, line))
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(Message("imports.open_quote"), Position(file, line)) from error


def _holds_rows(cell: str, separator: str) -> bool:
    """Return whether a cell of several lines contains what look like further rows of the table."""
    row = re.compile(rf"{re.escape(separator)} *\d")
    return any(row.search(line) and line.count(separator) > 1 for line in cell.splitlines()[1:])
