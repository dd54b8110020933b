"""One schedule in XLSX, XLS and ODS. A cell is a value, or a value with its number format or TWO_ROWS."""

import zipfile

import openpyxl
import pytest
import xlwt

TWO_ROWS = "merged with the cell below"
HEAD = ["Tramo", "Diámetro (mm)", "Pendiente (%)", "Caudal (l/s)"]
ROWS = [["Obra"], [], HEAD, [7, 1200, (0.005, "0.00%"), "85,5"], ["T-2", 400, 0.005, 1.125]]


def split(cell):
    return cell if isinstance(cell, tuple) else (cell, "General")


def xlsx(path, sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for line, row in enumerate(rows, 1):
            for column, (value, number_format) in enumerate(map(split, row), 1):
                if number_format == TWO_ROWS:
                    sheet.cell(line, column, value)
                    sheet.merge_cells(None, line, column, line + 1, column)
                elif value != "":
                    sheet.cell(line, column, value).number_format = number_format
    book.save(path)


def xls(path, sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for line, row in enumerate(rows):
            for column, (value, number_format) in enumerate(map(split, row)):
                if value == "#REF!":
                    sheet.row(line).set_cell_error(column, value)
                elif number_format == TWO_ROWS:
                    sheet.write_merge(line, line + 1, column, column, value)
                elif value != "":
                    sheet.write(line, column, value, xlwt.easyxf(num_format_str=number_format))
    book.save(str(path))


def ods(path, sheets):
    def cell(value, number_format):
        kind = "string" if isinstance(value, str) else "percentage" if "%" in number_format else "float"
        attributes = f'office:value-type="{kind}" office:value="{value}"'
        attributes += ' table:number-rows-spanned="2"' * (number_format == TWO_ROWS)
        return f"<table:table-cell {attributes}><text:p>{value}</text:p></table:table-cell>"

    padding = '<table:table-cell table:number-columns-repeated="1020"/>'
    tables = "".join(
        f'<table:table table:name="{name}">'
        + "".join(
            f"<table:table-row>{''.join(cell(*split(entry)) for entry in row)}{padding}</table:table-row>"
            for row in rows
        )
        + f'<table:table-row table:number-rows-repeated="1048000">{padding}</table:table-row></table:table>'
        for name, rows in sheets.items()
    )
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"' for prefix in ("office", "table", "text")
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", f"<office:document-content {spaces}>{tables}</office:document-content>")


@pytest.fixture(params=[xlsx, xls, ods])
def book(request, tmp_path):
    def book(**sheets):
        request.param(path := tmp_path / f"a.{request.param.__name__}", sheets)
        return path

    return book


def test_percent_cells_numbers_and_text_are_read_as_they_show(book, schedule, remarks):
    checked = schedule(book(Portada=[["Memoria"]], Red=ROWS))
    read = [
        (element.id, element.values["diameter"], element.values["slope"], element.values["flow"])
        for element in checked.result.elements
    ]
    assert read == [pytest.approx(("7", 1.2, 0.005, 0.0855)), pytest.approx(("T-2", 0.4, 0.00005, 0.001125))]
    position = checked.finding("capacity", "T-2").position
    assert (position.sheet, position.line) == ("Red", 5)
    assert "Portada" in remarks(checked)


def test_a_merged_cell_holds_for_each_row_that_it_covers(book, schedule):
    head = [[("Tramo", TWO_ROWS), "Diámetro", "Caudal"], ["", "mm", "l/s"]]
    checked = schedule(book(Red=[*head, ["a", (300, TWO_ROWS), 5], ["b", "", 6], ["c", "", 7]]))
    assert {element.id: element.values.get("diameter") for element in checked.result.elements} == {
        "a": 0.3,
        "b": 0.3,
        "c": None,
    }


def test_two_schedules_need_a_choice(book, schedule):
    path = book(Norte=ROWS, Sur=[HEAD, [7, 1000, 0.5, 85]])
    assert "several sheets hold a schedule (Norte, Sur)" in schedule(path).errors[0][1]
    assert len(schedule(path, sheet="sur").result.elements) == 1
    assert "did you mean `Norte`" in schedule(path, sheet="Nrte").errors[0][1]


def test_an_error_in_a_cell_is_not_read_as_a_blank(book, schedule):
    ((line, message),) = schedule(book(Red=[HEAD, ["T-1", 400, 0.5, "#REF!"]])).errors
    assert (line, "#REF!" in message) == (2, True)


def test_an_uncalculated_formula_is_not_read_as_a_blank(schedule, tmp_path):
    xlsx(tmp_path / "a.xlsx", {"Red": [HEAD, ["T-1", 400, 0.5, "=B2/4"]]})
    assert "=B2/4" in schedule(tmp_path / "a.xlsx").errors[0][1]


def test_a_percent_sign_that_is_only_a_label_scales_nothing(schedule, tmp_path):
    xlsx(tmp_path / "a.xlsx", {"Red": [["id", "DN", "slope"], ["a", 400, (0.05, '0.00" %"')]]})
    assert schedule(tmp_path / "a.xlsx").values()["slope"] == pytest.approx(0.0005)


def test_a_damaged_workbook_is_refused(book, schedule):
    path = book(Red=ROWS)
    path.write_bytes(path.read_bytes()[:600])
    assert "cannot be opened" in schedule(path).errors[0][1]


@pytest.mark.parametrize("heading", ["Caudal (l/s)", "Caudal"])
@pytest.mark.parametrize("shown", ['0.0" m3/s"', '#,##0.000\\ "m³/s"'])
def test_a_unit_that_a_format_shows_is_the_cells_own(schedule, tmp_path, heading, shown):
    xlsx(tmp_path / "a.xlsx", {"Red": [["id", "DN", "slope (%)", heading], ["a", 400, 1, (1.125, shown)]]})
    assert schedule(tmp_path / "a.xlsx").values()["flow"] == pytest.approx(1.125)
