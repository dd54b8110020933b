"""A long sheet is read by a quicker library, and must read the same."""

import datetime

import pytest
import xlsxwriter

from hidrocheck.readers.schedule.files import xlsx


def cells(path):
    (sheet,) = xlsx.read_xlsx(path.read_bytes(), "a.xlsx")
    return {(line, at): (type(cell), cell) for line, row in sheet.rows() for at, cell in enumerate(row) if cell != ""}


@pytest.mark.parametrize(("formula", "is_quick"), [(None, True), ("#REF!", False), ("", False), (0, False)])
def test_calamine_and_openpyxl_give_the_same_cells(tmp_path, monkeypatch, formula, is_quick):
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        formats = [
            book.add_format({"num_format": pattern}) for pattern in ("0.00", "0.0%", '0.0"%"', '"1:"0', "dd/mm/yyyy")
        ]
        for line in range(2, 30):
            sheet.write_row(line, 1, [f" T{line} & ñ", line, True, "0,5"])
            for at, value in enumerate([1.5, 0.005, 0.5, 200, datetime.date(2026, 1, line)]):
                sheet.write(line, 5 + at, None if line == 29 else value, formats[at])
        if formula is not None:
            sheet.write_formula(5, 2, "=A1", None, formula)
    slowly, used = cells(path), []
    monkeypatch.setattr(xlsx, "_LONG_SHEET", 0)
    monkeypatch.setattr(
        xlsx, "_rows_by_calamine", lambda *arguments, read=xlsx._rows_by_calamine: used.append(1) or read(*arguments)
    )
    assert (cells(path), bool(used)) == (slowly, is_quick)
