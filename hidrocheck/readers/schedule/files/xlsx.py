"""This module reads XLSX workbooks.

Calamine reads a long sheet's values several times faster than openpyxl, but shows neither formats nor errors. So
formats come from openpyxl, which also reads the whole of any sheet that is short, or that has an error or a formula
without a result. Calamine would give those cells as blanks, which a default would then fill.
"""

import io
import re
import warnings
from collections.abc import Iterator
from functools import cache
from typing import Any

from hidrocheck.readers.schedule.files.number_formats import cell_of
from hidrocheck.readers.schedule.sheet import Cell, Merge, Row, Sheet, Uncalculated
from hidrocheck.text import limits

_LONG_SHEET = 500_000  # bytes of XML; openpyxl is quick enough for a shorter sheet
_MOST_CELLS_PER_VALUE = 5  # Calamine allocates the whole rectangle, so a sparse sheet would waste memory
# A sheet that is read as a stream lists neither its merged cells nor its hidden columns.
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_HIDDEN_COLUMNS = re.compile(rb"""<(?:\w+:)?col\s[^>]*hidden=["'](?:1|true)[^>]*>""")
_CELL_TAG = re.compile(rb"<(?:\w+:)?c\s[^>]*>")
_STYLE, _ADDRESS = re.compile(rb"""\ss=["'](\d+)"""), re.compile(rb"""\sr=["']([A-Z]+)(\d+)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>]")
_TO_BE_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_NO_RESULT = re.compile(rb"(?:</f>|<f\b[^>]*/>)(?!<v>[^<])")


def read_xlsx(content: bytes, file: str) -> Iterator[Sheet]:
    """Yield the sheets of an XLSX file."""
    from openpyxl import load_workbook
    from openpyxl.reader.excel import ExcelReader
    from openpyxl.worksheet.cell_range import CellRange

    with warnings.catch_warnings(action="ignore"):  # about styles and extensions that it would lose on saving
        reader = ExcelReader(io.BytesIO(content), read_only=True, data_only=True)
        reader.read()
        parts = {sheet.name: part.target for sheet, part in reader.parser.find_sheets()}
        is_stale = bool(_TO_BE_CALCULATED.search(reader.archive.read(reader.parser.workbook_part_name)))
        formulas = cache(lambda: load_workbook(io.BytesIO(content), read_only=True))
        for sheet in reader.wb.worksheets:
            source = reader.archive.read(parts[sheet.title])
            has_formulas = bool(_FORMULA.search(source))
            if len(source) > _LONG_SHEET and not (has_formulas and is_stale) and _suits_calamine(source):
                rows = _rows_by_calamine(sheet, source, content)
            else:
                rows = _rows_by_openpyxl(sheet, formulas()[sheet.title] if has_formulas else None, is_stale=is_stale)
            ranges = (CellRange(reference.decode()) for reference in _MERGED.findall(source))
            merges = [
                Merge(cell_range.min_row, cell_range.max_row, cell_range.min_col - 1, cell_range.max_col - 1)
                for cell_range in ranges
            ]
            is_hidden = sheet.sheet_state != "visible"
            hidden_columns, struck_cells = set(_hidden_columns(source)), set(_struck_cells(reader.wb, source))
            yield Sheet(file, sheet.title, rows.__iter__, None, merges, is_hidden, hidden_columns, struck_cells)


def _suits_calamine(source: bytes) -> bool:
    """Return whether every cell starts with its address and has a value, and no cell lies far from the rest."""
    from openpyxl.utils import column_index_from_string

    columns = re.findall(rb'<c r="([A-Z]+)', source)
    if not columns or len(columns) != source.count(b"<c ") + source.count(b"<c>") or _has_no_result(source):
        return False
    last_row = max(map(int, re.findall(rb'<row r="(\d+)', source)), default=len(source))
    return bool(
        last_row * max(column_index_from_string(letters.decode()) for letters in set(columns))
        <= _MOST_CELLS_PER_VALUE * len(columns)
    )


def _has_no_result(source: bytes) -> bool:
    """Return whether a sheet's XML has an error, or a formula without a stored result."""
    return b't="e"' in source or b"t='e'" in source or (b"<f" in source and bool(_NO_RESULT.search(source)))


def _rows_by_calamine(sheet: Any, source: bytes, content: bytes) -> list[Row]:
    """Return a sheet's rows from Calamine's values, with the number formats that matter applied."""
    from openpyxl.cell.read_only import ReadOnlyCell
    from openpyxl.utils import column_index_from_string
    from python_calamine import CalamineWorkbook

    values = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_name(sheet.title)
    rows: list[list[Cell]] = [
        [value if type(value) is float or type(value) is str else cell_of(value, None) for value in row]
        for row in values.to_python(False)
    ]
    for style in set(re.findall(rb"""<c r="\w+"[^>]*? s=["'](\d+)""", source)):
        number_format = ReadOnlyCell(sheet, 1, 1, None, style_id=int(style)).number_format
        if type(cell_of(1.0, number_format)) is not float:
            for letters, line in re.findall(
                rb"""<c r="([A-Z]+)(\d+)"[^>]*? s=["']%b["'][^>]*(?<!/)>""" % style, source
            ):
                cells, column = rows[int(line) - 1 : int(line)], column_index_from_string(letters.decode()) - 1
                if cells and column < len(cells[0]) and isinstance(cells[0][column], float):
                    cells[0][column] = cell_of(cells[0][column], number_format)
    return list(enumerate(rows, 1))


def _rows_by_openpyxl(sheet: Any, formula_sheet: Any, *, is_stale: bool) -> list[Row]:
    """Return a sheet's rows, marking formulas that were never calculated.

    Programs that write formulas store either no result, or a 0 with a request to calculate on opening.
    """
    sheet.reset_dimensions()  # the size that a file states may be too small
    rows = [[cell_of(stored_cell.value, stored_cell.number_format) for stored_cell in row] for row in sheet.rows]
    if formula_sheet is not None:
        formula_sheet.reset_dimensions()
        for cells, stored, typed in zip(rows, sheet.rows, formula_sheet.rows, strict=False):
            for index, (result, cell) in enumerate(zip(stored, typed, strict=False)):
                has_none = result.value is None and result.data_type == "n"
                if cell.data_type == "f" and (has_none or (is_stale and result.value == 0)):
                    cells[index] = Uncalculated(getattr(cell.value, "text", cell.value))
    return list(enumerate(rows, 1))


def _struck_cells(book: Any, source: bytes) -> Iterator[tuple[int, int]]:
    """Yield the line and the column of each cell whose font is struck through."""
    from openpyxl.utils import column_index_from_string

    fonts = {index for index, font in enumerate(book._fonts) if font.strike}
    styles = {index for index, style in enumerate(book._cell_styles) if style.fontId in fonts}
    for tag in _CELL_TAG.findall(source) if styles else ():
        style, address = _STYLE.search(tag), _ADDRESS.search(tag)
        if style and address and int(style[1]) in styles:
            yield int(address[2]), column_index_from_string(address[1].decode()) - 1


def _hidden_columns(source: bytes) -> Iterator[int]:
    """Yield the index of each column that a sheet's XML marks as hidden."""
    for tag in _HIDDEN_COLUMNS.findall(source):
        ends = dict(re.findall(rb"""\b(min|max)=["'](\d+)""", tag))
        yield from range(int(ends[b"min"]) - 1, min(int(ends[b"max"]), limits.IMPORT_COLUMNS))
