import io
import zipfile

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

import hidrocheck
from hidrocheck.reports import Style, workbook

SLOW = {"type": "sewer", "material": "concrete", "diameter": "500 mm", "slope": "0.2 %", "flow": "5 l/s"}


def records(sheet):
    headings, *rows = sheet.iter_rows()
    return [{heading.value: cell for heading, cell in zip(headings, row, strict=True)} for row in rows]


def test_rows_have_real_numbers_marks_and_their_place(cli, comb, tmp_path):
    path = comb(30)
    assert cli("check", path, "--rules", "es-sewer-practice", "-o", tmp_path / "revision.xlsx").exit_code == 1
    book = openpyxl.load_workbook(tmp_path / "revision.xlsx")
    assert book.sheetnames == ["Summary", "Reaches", "Manholes and outfalls", "Findings", "Notes", "Sources"]
    assert (book["Summary"]["A1"].value, all(sheet.auto_filter.ref for sheet in book)) == ("FAILS", True)

    sound, flat = records(book["Reaches"])[23:25]
    assert [flat[heading].value for heading in ("Element", "Verdict", "File", "Line")] == ["T25", "FAIL", str(path), 26]
    assert [row["Slope (%)"].value for row in (sound, flat)] == pytest.approx([100 * 0.5 / 50, 100 * 0.01 / 50])
    marks = [
        (cell.font.b, cell.fill.patternType) for cell in (flat["Slope (%)"], flat["Length (m)"], sound["Slope (%)"])
    ]
    assert marks == [(True, "solid"), (False, None), (False, None)]

    (slow,) = (
        row for row in records(book["Findings"]) if row["Verdict"].value == "FAIL" and row["Unit"].value == "m/s"
    )
    assert [slow[heading].value for heading in ("Element", "Min", "Line")] == ["T25", 0.6, 26]
    assert "es-sewer-practice/velocity-min" in [row["Id"].value for row in records(book["Sources"])]


def test_users_text_stays_text(check):
    names = ["=1+1", "+A1", "-2", "@SUM(A1)", "{=A1}", "#N/A", "007", "https://example.invalid", "<r><t>x</t></r>"]
    content = workbook.workbook_bytes(
        check(*({"id": name, **SLOW} for name in names), rules="es-sewer-practice").result, Style()
    )
    cells = [row["Element"] for row in records(openpyxl.load_workbook(io.BytesIO(content))["Reaches"])]
    assert [(cell.value.strip(), cell.data_type, cell.hyperlink) for cell in cells] == [
        (name, "s", None) for name in names
    ]
    archive = zipfile.ZipFile(io.BytesIO(content))
    assert not any(b"<f" in archive.read(member) for member in archive.namelist() if "worksheets/" in member)


def test_a_file_that_could_not_be_read_is_on_the_first_sheet(write):
    content = workbook.workbook_bytes(hidrocheck.check(write("a.yaml", "hidrocheck: 1\nrules: physic\n")), Style("es"))
    text = " ".join(
        str(value) for row in openpyxl.load_workbook(io.BytesIO(content))["Resumen"].values for value in row
    )
    assert ("COMPROBACIÓN INCOMPLETA" in text, "«physics»" in text) == (True, True)


def test_only_an_untouched_report_is_replaced(cli, design, tmp_path):
    path, output = design({"id": "a", **SLOW}), tmp_path / "revision.xlsx"
    cli("check", path, "-o", output)
    first = output.read_bytes()
    assert (cli("check", path, "-o", output).exit_code, output.read_bytes()) == (0, first)

    book = openpyxl.load_workbook(output)
    book["Summary"]["J1"] = "my own notes"
    book.save(output)
    annotated, done = output.read_bytes(), cli("check", path, "-o", output)
    assert (done.exit_code, "not replaced" in done.stderr, output.read_bytes()) == (2, True, annotated)


def test_a_workbook_needs_a_file(cli, design):
    done = cli("check", design({"id": "a", **SLOW}), "--format", "xlsx")
    assert (done.exit_code, "revision.xlsx" in done.stderr) == (2, True)


def test_figures_follow_the_units_asked_for(cli, comb, tmp_path):
    for name in ("a.xlsx", "a.html"):
        cli("check", comb(3), "--rules", "physics", "--units", "us", "-o", tmp_path / name)
    first = records(openpyxl.load_workbook(tmp_path / "a.xlsx")["Reaches"])[0]
    assert [first[heading].value for heading in ("Length (ft)", "Diameter (in)")] == pytest.approx(
        [50 / 0.3048, 300 / 25.4]
    )
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert all(fragment in page for fragment in ("164.042 ft", "Inside size (in)", ">Ø 11.8</text>", "1 in = "))


def test_numbers_have_no_noise_and_rows_are_as_tall_as_their_text(comb):
    content = workbook.workbook_bytes(hidrocheck.check(comb(30), rules=["es-sewer-practice"]), Style())
    book = openpyxl.load_workbook(io.BytesIO(content))
    # In floating point, (106.01 - 106.00) / 50 is 0.00020000000000010232.
    assert records(book["Reaches"])[24]["Slope (%)"].value == 0.02
    for sheet in book:
        for cell in (cell for row in sheet.iter_rows() for cell in row if isinstance(cell.value, str)):
            assert "`" not in cell.value
            if cell.alignment.wrap_text and (column := sheet.column_dimensions.get(cell.column_letter)):
                assert sheet.row_dimensions[cell.row].height >= 15 * len(cell.value) / column.width
    assert book["Findings"].print_area.startswith("'Findings'!$A$1:$I$")


def test_another_reader_finds_each_value_in_its_column(comb):
    content = workbook.workbook_bytes(hidrocheck.check(comb(30), rules=["es-sewer-practice"]), Style())
    rows = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_name("Findings").to_python()
    expected = openpyxl.load_workbook(io.BytesIO(content), read_only=True)["Findings"].values
    assert rows == [["" if value is None else value for value in row] for row in expected]
