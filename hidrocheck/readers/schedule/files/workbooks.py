"""This module recognises XLSX, XLS and ODS workbooks and returns their sheets."""

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from hidrocheck.readers.schedule.files.number_formats import cell_of
from hidrocheck.readers.schedule.files.ods import read_ods
from hidrocheck.readers.schedule.files.xlsx import read_xlsx
from hidrocheck.readers.schedule.sheet import Cell, Merge, Row, Sheet
from hidrocheck.text import limits
from hidrocheck.text.errors import HidrocheckError, InputError, Position
from hidrocheck.text.files import read_bytes
from hidrocheck.text.wording import Message

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LONGEST_REASON = 100  # characters of a library's error, which may quote much of the file
# Strict OOXML differs from the usual, transitional kind only in its namespaces.
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")


def sheets_of(path: Path) -> list[Sheet] | None:
    """Return a workbook's sheets, or None for another kind of file. The content decides, not the extension."""
    content = read_bytes(path, limits.IMPORT_BYTES)
    if not content.startswith((_ZIP, _OLE)):
        return None
    try:
        return list(_read_xls(content, str(path)) if content.startswith(_OLE) else _read_zipped(content, str(path)))
    except HidrocheckError:
        raise
    except Exception as error:  # each library has its own ways to fail on a damaged or encrypted file
        raise InputError(
            Message("imports.bad_workbook", reason=str(error)[:_LONGEST_REASON]), Position(str(path))
        ) from error


def _read_zipped(content: bytes, file: str) -> Iterator[Sheet]:
    """Yield the sheets of an ODS or XLSX file, unless the archive unpacks to more than the size limit."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.IMPORT_BYTES:
            raise InputError(Message("files.too_large", megabytes=limits.IMPORT_BYTES // 2**20))
        if "content.xml" in archive.namelist():
            yield from read_ods(archive, file)
        else:
            yield from read_xlsx(
                _as_transitional(archive) if _STRICT.search(archive.read("_rels/.rels")) else content, file
            )


def _as_transitional(strict: zipfile.ZipFile) -> bytes:
    """Return a Strict OOXML workbook with the usual namespaces, which openpyxl can read."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name in strict.namelist():
            part = _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", strict.read(name))
            archive.writestr(name, part.replace(b' conformance="strict"', b""))
    return content.getvalue()


def _read_xls(content: bytes, file: str) -> Iterator[Sheet]:
    """Yield the sheets of an Excel 97-2003 workbook."""
    import xlrd

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())

    def read(cell: "xlrd.sheet.Cell") -> Cell:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_DATE:
            return cell_of(xlrd.xldate_as_datetime(cell.value, book.datemode), None)
        return cell_of(cell.value, book.format_map[book.xf_list[cell.xf_index].format_key].format_str)

    struck_styles = {index for index, style in enumerate(book.xf_list) if book.font_list[style.font_index].struck_out}
    for sheet in book.sheets():
        rows: list[Row] = [(line, list(map(read, row))) for line, row in enumerate(sheet.get_rows(), 1)]
        merges = [Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells]
        hidden = {index for index, column in sheet.colinfo_map.items() if column.hidden}
        struck = {
            (line, index)
            for line, row in enumerate(sheet.get_rows() if struck_styles else (), 1)
            for index, cell in enumerate(row)
            if cell.xf_index in struck_styles
        }
        yield Sheet(file, sheet.name, rows.__iter__, None, merges, bool(sheet.visibility), hidden, struck)
