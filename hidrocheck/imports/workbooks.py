"""XLSX, XLS and ODS.

Calamine would read all three, but it shows neither a cell's format nor its error. Without them `0.5 %` under
`Slope (%)` reads a hundred times too small, and `#REF!` reads as a blank for a default to fill.
"""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree as ET

from hidrocheck import limits
from hidrocheck.errors import HidrocheckError, InputError, Position
from hidrocheck.files.text import read_bytes
from hidrocheck.imports.sheet import Cell, Percent, Row, Sheet
from hidrocheck.wording import Message

Book = dict[str, list[Row]]

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LITERAL = re.compile(r'"[^"]*"|\\.|_.|\[[^\]]*\]')  # the parts of a number format that scale nothing
_TABLE, _OFFICE, _TEXT = (f"{{urn:oasis:names:tc:opendocument:xmlns:{it}:1.0}}" for it in ("table", "office", "text"))


def sheets_of(path: Path) -> list[Sheet] | None:
    """None for a file that is no workbook. Told from its content, since extensions lie."""
    content = read_bytes(path, limits.IMPORT_BYTES)
    if not content.startswith((_ZIP, _OLE)):
        return None
    try:
        book = _xls(content) if content.startswith(_OLE) else _zipped(content)
    except HidrocheckError:
        raise
    except Exception as error:  # each library has its own ways to fail on a damaged or encrypted file
        raise InputError(Message("imports.bad_workbook", reason=str(error)[:100]), Position(str(path))) from error
    return [Sheet(str(path), name, rows.__iter__) for name, rows in book.items()]


def _zipped(content: bytes) -> Book:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.IMPORT_BYTES:
            raise InputError(Message("files.too_large", megabytes=limits.IMPORT_BYTES // 2**20))
        return _ods(archive) if "content.xml" in archive.namelist() else _xlsx(content)


def _xlsx(content: bytes) -> Book:
    from openpyxl import load_workbook

    book: Book = {}
    with warnings.catch_warnings(action="ignore"):  # about styles and extensions that it would lose on saving
        values, formulas = (load_workbook(io.BytesIO(content), read_only=True, data_only=it) for it in (True, False))
        for sheet, written in zip(values.worksheets, formulas.worksheets, strict=True):
            for each in (sheet, written):
                each.reset_dimensions()  # the size that a file states may be too small
            # A formula that no spreadsheet has calculated has no value, and must not pass for a blank.
            book[sheet.title] = [
                (line, [_cell(_shown(it.value, it.data_type, typed), it.number_format) for it, typed in cells])
                for line, cells in enumerate(map(zip, sheet.rows, written.values), 1)
            ]
    return book


def _shown(value: object, data_type: str, typed: object) -> object:
    return typed if value is None and data_type == "n" else value


def _xls(content: bytes) -> Book:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())

    def read(cell: "xlrd.sheet.Cell") -> Cell:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _cell(xlrd.xldate_as_datetime(cell.value, book.datemode), None)
        return _cell(cell.value, book.format_map[book.xf_list[cell.xf_index].format_key].format_str)

    return {it.name: [(n, list(map(read, row))) for n, row in enumerate(it.get_rows(), 1)] for it in book.sheets()}


def _cell(value: object, number_format: str | None) -> Cell:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value).removesuffix(" 00:00:00")
    if not number_format or "%" not in number_format:
        return float(value)
    return Percent(value if "%" in _LITERAL.sub("", number_format) else value / 100)


def _ods(archive: zipfile.ZipFile) -> Book:
    book: Book = {}
    rows: list[Row] = []
    line = cells = 0
    for _, element in ET.iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            row, repeats = list(_ods_cells(element)), int(element.get(f"{_TABLE}number-rows-repeated", 1))
            if (cells := cells + len(row) * repeats) > limits.IMPORT_CELLS:
                raise InputError(Message("imports.too_many_cells", limit=limits.IMPORT_CELLS))
            rows += [(line + 1 + each, row) for each in range(repeats if row else 0)]
            line += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            book[element.get(f"{_TABLE}name", "")], rows, line = rows, [], 0
    return book


def _ods_cells(row: ET.Element) -> Iterator[Cell]:
    """Up to the last that holds something."""
    blanks = count = 0
    for cell in row:
        repeats, kind = int(cell.get(f"{_TABLE}number-columns-repeated", 1)), cell.get(f"{_OFFICE}value-type")
        shown = " ".join(map(_ods_text, cell.findall(f"{_TEXT}p")))
        value: Cell = shown
        if kind in {"float", "percentage", "currency"} and not shown.startswith("#"):
            number = float(cell.get(f"{_OFFICE}value", ""))
            value = Percent(number) if kind == "percentage" else Percent(number / 100) if "%" in shown else number
        count += repeats
        if value == "":
            blanks += repeats
        elif count > limits.IMPORT_COLUMNS:
            raise InputError(Message("imports.too_many_cells", limit=limits.IMPORT_CELLS))
        else:
            yield from [""] * blanks + [value] * repeats
            blanks = 0


def _ods_text(element: ET.Element) -> str:
    is_space = element.tag in {f"{_TEXT}{name}" for name in ("s", "tab", "line-break")}
    return " " if is_space else (element.text or "") + "".join(_ods_text(it) + (it.tail or "") for it in element)
