"""Workbooks as XlsxWriter and LibreOffice leave them."""

import shutil
import subprocess
import zipfile

import pytest
import xlsxwriter

HEAD = ["Tramo", "Material", "D (mm)", "S (%)", "n", "Q (l/s)"]


def row(flow):
    return ["T1", "gres", 300, 0.8, 0.013, flow]


def book(path, *sheets, hidden=(), hidden_column=None):
    with xlsxwriter.Workbook(path) as workbook:
        for number, rows in enumerate(sheets):
            sheet = workbook.add_worksheet(f"Rev{number}")
            for line, cells in enumerate(rows):
                sheet.write_row(line, 0, cells)
            sheet.hide() if number in hidden else sheet.activate()
            if hidden_column is not None:
                sheet.set_column(hidden_column, hidden_column, None, None, {"hidden": True})
    return path


def rewritten(path, *changes):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, part in parts.items():
            for old, new in changes:
                part = part.replace(old, new)
            archive.writestr(name, part)
    return path


def test_a_hidden_sheet_is_reported_and_read_only_by_name(schedule, remarks, tmp_path):
    path = book(tmp_path / "a.xlsx", [HEAD, row(45)], [HEAD, row(135)], hidden=[0])
    checked = schedule(path)
    assert (checked.values("T1")["flow"], "hidden sheets were not read (Rev0)" in remarks(checked)) == (0.135, True)
    assert schedule(path, sheet="Rev0").values("T1")["flow"] == 0.045


def test_a_hidden_column_is_never_preferred(schedule, remarks, tmp_path):
    checked = schedule(book(tmp_path / "a.xlsx", [[*HEAD, "D interior (mm)"], [*row(45), 400]], hidden_column=6))
    assert (checked.values("T1")["diameter"], "hidden columns" in remarks(checked)) == (0.3, True)


@pytest.mark.parametrize("rows", [[HEAD, row("=45*3")], [[*HEAD, "Q acumulado (l/s)"], [*row(45), "=45*3"]]])
def test_a_stored_zero_that_was_never_calculated_is_an_error(schedule, tmp_path, rows):
    *_, (line, message) = schedule(book(tmp_path / "a.xlsx", rows)).errors  # Other open questions come with it.
    assert (line, "`=45*3` was never calculated" in message) == (2, True)


@pytest.mark.parametrize("result", ["/>", ' office:value-type="string"><text:p>Err:502</text:p></table:table-cell>'])
def test_an_open_document_formula_with_no_result_is_an_error(schedule, tmp_path, result):
    def cells(texts):
        return "".join(f"<table:table-cell><text:p>{text}</text:p></table:table-cell>" for text in texts)

    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"' for prefix in ("office", "table", "text")
    )
    rows = (cells(HEAD), cells(row(0)[:-1]) + f'<table:table-cell table:formula="of:=45*3"{result}')
    table = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("content.xml", f'<table:table table:name="Red" {spaces}>{table}</table:table>')
    assert "never calculated" in schedule(tmp_path / "a.ods").errors[0][1]


def test_strict_ooxml_is_read(schedule, tmp_path):
    usual, strict = b"http://schemas.openxmlformats.org/%s/2006/", b"http://purl.oclc.org/ooxml/%s/"
    changes = [(usual % part, strict % part) for part in (b"spreadsheetml", b"officeDocument", b"drawingml")]
    path = rewritten(
        book(tmp_path / "a.xlsx", [HEAD, row(45)]), *changes, (b"<workbook ", b'<workbook conformance="strict" ')
    )
    assert schedule(path).values("T1")["flow"] == 0.045


def test_a_sheet_of_quantities_or_rainfall_does_not_block_the_check(schedule, tmp_path):
    quantities = [["Tramo", "Diámetro", "Excavación (m3)"], ["T1", 12, 80]]
    rainfall = [["Duración", "Tr 5", "Tr 10", "Tr 25"], [10, 80, 95, 110]]
    assert schedule(book(tmp_path / "a.xlsx", rainfall, [HEAD, row(45)], quantities)).result.ok


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
@pytest.mark.parametrize("suffix", ["ods", "xlsx"])
def test_what_libreoffice_saves_is_read(schedule, remarks, tmp_path, suffix):
    path = book(
        tmp_path / "a.xlsx", [HEAD, row(45)], [[*HEAD, "Q (m3/s)"], [*row("=45*3"), 0.01]], hidden=[0], hidden_column=6
    )
    rewritten(path, (b"</f><v>0</v>", b"</f>"))  # so that it calculates on opening
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", tmp_path / "saved", path], check=True
    )
    checked = schedule(tmp_path / "saved" / f"a.{suffix}")
    assert checked.values("T1")["flow"] == 0.135
    assert all(phrase in remarks(checked) for phrase in ("hidden sheets", "hidden columns"))
