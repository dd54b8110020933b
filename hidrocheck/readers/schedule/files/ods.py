"""This module reads OpenDocument spreadsheets."""

import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree as ET

from hidrocheck.readers.schedule.sheet import Cell, Merge, Percent, Row, Sheet, Uncalculated, is_error
from hidrocheck.text import limits
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)


def read_ods(archive: zipfile.ZipFile, file: str) -> Iterator[Sheet]:
    """Yield the sheets of an ODS archive."""
    rows: list[Row] = []
    merges: list[Merge] = []
    hidden_styles: set[str | None] = set()  # the styles of hidden sheets
    struck_styles: set[str | None] = set()
    struck: set[tuple[int, int]] = set()
    line = cells = 0
    for _, element in ET.iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            row, repeats = list(_cells(element)), int(element.get(f"{_TABLE}number-rows-repeated", 1))
            if (cells := cells + len(row) * repeats) > limits.IMPORT_CELLS:
                raise InputError(Message("imports.too_many_cells", limit=limits.IMPORT_CELLS))
            rows += [(line + 1 + offset, row) for offset in range(repeats if row else 0)]
            merges += _merges(element, line + 1)
            for column in _struck_columns(element, struck_styles, len(row)):
                struck.update((line + 1 + offset, column) for offset in range(repeats))
            line += repeats
            element.clear()
        elif element.tag == f"{_STYLE}style" and any(child.get(f"{_TABLE}display") == "false" for child in element):
            hidden_styles.add(element.get(f"{_STYLE}name"))
        elif element.tag == f"{_STYLE}style" and any(map(_strikes_through, element)):
            struck_styles.add(element.get(f"{_STYLE}name"))
        elif element.tag == f"{_TABLE}table":
            name, is_hidden = element.get(f"{_TABLE}name", ""), element.get(f"{_TABLE}style-name") in hidden_styles
            yield Sheet(file, name, rows.__iter__, None, merges, is_hidden, set(_hidden_columns(element)), struck)
            rows, merges, struck, line = [], [], set(), 0


def _strikes_through(properties: ET.Element) -> bool:
    """Return whether the properties of a style draw a line through the text."""
    return properties.get(f"{_STYLE}text-line-through-style", "none") != "none"


def _struck_columns(row: ET.Element, struck_styles: set[str | None], width: int) -> Iterator[int]:
    """Yield the index of each of a row's first `width` cells that has one of the struck-out styles."""
    start = 0
    for cell in row if struck_styles else ():
        stop = start + int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if cell.get(f"{_TABLE}style-name") in struck_styles:
            yield from range(start, min(stop, width))
        start = stop


def _hidden_columns(table: ET.Element) -> Iterator[int]:
    """Yield the index of each hidden column of a sheet."""
    start = 0
    for column in table.iter(f"{_TABLE}table-column"):
        stop = min(start + int(column.get(f"{_TABLE}number-columns-repeated", 1)), limits.IMPORT_COLUMNS)
        if column.get(f"{_TABLE}visibility") == "collapse":
            yield from range(start, stop)
        start = stop


def _merges(row: ET.Element, line: int) -> Iterator[Merge]:
    """Yield the merged cells that start in a row."""
    column = 0
    for cell in row:
        down, across = (int(cell.get(f"{_TABLE}number-{axis}-spanned", 1)) for axis in ("rows", "columns"))
        if down > 1 or across > 1:
            yield Merge(line, line + down - 1, column, column + across - 1)
        column += int(cell.get(f"{_TABLE}number-columns-repeated", 1))


def _cells(row: ET.Element) -> Iterator[Cell]:
    """Yield the cells of a row, up to the last one that holds something."""
    blanks = count = 0
    for cell in row:
        repeats, value = int(cell.get(f"{_TABLE}number-columns-repeated", 1)), _value(cell)
        count += repeats
        if value == "":
            blanks += repeats
        elif count > limits.IMPORT_COLUMNS:
            raise InputError(Message("imports.too_many_columns", limit=limits.IMPORT_COLUMNS))
        else:
            yield from [""] * blanks + [value] * repeats
            blanks = 0


def _value(cell: ET.Element) -> Cell:
    """Return a cell's number or text, or its formula if the file holds no result."""
    kind, formula = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_TABLE}formula")
    paragraphs, stored = cell.findall(f"{_TEXT}p"), cell.get(f"{_OFFICE}value")
    shown = " ".join(map(_text, paragraphs))
    is_number = kind in {"float", "percentage", "currency"}
    has_no_result = stored is None if is_number else kind is None and not paragraphs
    if formula and (has_no_result or shown.startswith("Err:")):
        return Uncalculated(formula.removeprefix("of:"))
    if not is_number or stored is None or is_error(shown):
        return shown
    number = float(stored)
    return Percent(number) if kind == "percentage" else Percent(number / 100) if "%" in shown else number


def _text(element: ET.Element) -> str:
    """Return the text of an element and its children, with a space for each tab or line break."""
    is_space = element.tag in {f"{_TEXT}{name}" for name in ("s", "tab", "line-break")}
    return " " if is_space else (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
