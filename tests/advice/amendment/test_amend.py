"""Edits are written into the user's own files, and nothing else in those files changes."""

import io
import math
import zipfile

import openpyxl
import pytest
import xlsxwriter

from hidrocheck.advice.amendment.amend import amend
from hidrocheck.advice.amendment.edits import Edit
from hidrocheck.advice.amendment.saving import save
from hidrocheck.advice.amendment.workbook.formulas import NotCalculated, calculate
from hidrocheck.api import build_options
from hidrocheck.readers.designs import read_design
from hidrocheck.text.errors import InputError

OPTIONS = build_options(["physics"], ())
HEADINGS = "id,from,to,length (m),diameter (mm),upstream invert (m),downstream invert (m),flow (l/s),n"
ROWS = ["P1,A,B,50,300,100.00,99.50,20,0.013", "P2,B,C,50,300,99.48,98.98,30,0.013"]
DESIGN = """hidrocheck: 1
rules: [physics]
defaults: {sewer: {diameter: 30 cm, manning_n: 0.013}}
elements:
  - {id: P1, type: sewer, slope: 1 %, flow: 20 l/s}  # the first
  - id: P2
    type: sewer
    diameter: '300 mm'
    slope: 1 %  # steep
    flow: 20 l/s
"""


def amended(path, content, *edits):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    before = path.read_bytes()
    amendment = amend(read_design(path, OPTIONS), OPTIONS, edits)
    assert path.read_bytes() == before
    assert not amendment.unwritten
    return amendment


def full_capacity(diameter, slope):
    """Return Manning's capacity in l/s, with n = 0.013."""
    return 1000 * math.pi * diameter**2 / 4 * (diameter / 4) ** (2 / 3) * slope**0.5 / 0.013


def test_a_design_file_keeps_its_comments_quotes_units_and_defaults(tmp_path):
    edits = Edit("P1", "diameter", 0.4), Edit("P2", "diameter", "500"), Edit("P2", "material", "pvc")
    (content,) = amended(tmp_path / "d.yaml", DESIGN, *edits).contents.values()
    expected = DESIGN.replace("l/s}", "l/s, diameter: 40 cm}").replace("'300 mm'", "'500 mm'") + "    material: pvc\n"
    assert content.decode() == expected


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be"])
@pytest.mark.parametrize(("separator", "mark", "line_end"), [(",", ".", "\n"), (";", ",", "\r\n"), ("\t", ",", "\r")])
def test_only_the_changed_cells_of_a_csv_file_differ(tmp_path, encoding, separator, mark, line_end):
    def saved(rows):
        table = line_end.join([HEADINGS, *rows]).replace(",", separator).replace(".", mark)
        return f'"Cañada{line_end}Real"{line_end}{table}'.encode(encoding)

    edits = Edit("P2", "diameter", 0.4), Edit("P2", "downstream_invert", 98.9)
    (content,) = amended(tmp_path / "s.csv", saved(ROWS), *edits).contents.values()
    assert content == saved([ROWS[0], "P2,B,C,50,400,99.48,98.90,30,0.013"])


def test_a_size_keeps_the_words_in_its_cell_and_a_ditto_keeps_its_value(tmp_path):
    rows = [ROWS[0].replace("300", "PVC 300"), ROWS[1]]
    (content,) = amended(
        tmp_path / "s.csv", "\n".join([HEADINGS, *rows]), Edit("P1", "diameter", 0.4)
    ).contents.values()
    assert b",PVC 400," in content
    rows = [ROWS[0], ROWS[1].replace("300", "idem")]
    amendment = amended(tmp_path / "s.csv", "\n".join([HEADINGS, *rows]), Edit("P1", "diameter", 0.4))
    assert amendment.design.sewers.stated["diameter"].tolist() == [0.4, 0.3]


def test_a_typed_result_follows_the_change_unless_it_was_already_wrong(tmp_path):
    right = f"{full_capacity(0.3, 0.01):.1f}"
    rows = [
        f"{HEADINGS},capacity (l/s)",
        f"{ROWS[0]},{right}",
        f"{ROWS[1]},150.0",
        f"P3,C,D,50,300,98.9,98.4,30,0.013,{right}",
    ]
    amendment = amended(tmp_path / "s.csv", "\n".join(rows), Edit("P1", "diameter", 0.4), Edit("P2", "diameter", 0.4))
    results = [(change.element, change.new) for change in amendment.changes if change.kind == "result"]
    assert results == [("P1", f"{full_capacity(0.4, 0.01):.1f}")]


def test_a_layout_gets_the_columns_that_it_lacks(tmp_path):
    layout = "id;from;to;length (m);flow (l/s);n\nP1;A;B;50;20;0,013\n"
    edits = Edit("P1", "diameter", 0.3, "mm"), Edit("P1", "upstream_invert", 10.5), Edit("P1", "downstream_invert", 10)
    (content,) = amended(tmp_path / "s.csv", layout, *edits).contents.values()
    assert content.decode().splitlines() == [
        "id;from;to;length (m);flow (l/s);n;diameter (mm);upstream_invert (m);downstream_invert (m)",
        "P1;A;B;50;20;0,013;300;10,5;10",
    ]


def workbook_with_formulas():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet, notes = book.add_worksheet("Pipes"), book.add_worksheet("Notes")
        sheet.write_row(0, 0, [*HEADINGS.split(","), "capacity (l/s)"])
        for line, row in enumerate(ROWS, 2):
            cells = [float(cell) if cell[0].isdigit() else cell for cell in row.split(",")]
            sheet.write_row(line - 1, 0, cells, book.add_format({"bold": True, "num_format": "0.000"}))
            formula = "=1000*PI()*(E#/1000)^2/4*(E#/4000)^(2/3)*SQRT((F#-G#)/D#)/I#".replace("#", str(line))
            sheet.write_formula(line - 1, 9, formula, None, full_capacity(0.3, 0.01))
        sheet.write_formula("F3", "=G2-0.02", None, 99.48)
        notes.write_formula("A1", "=MEDIAN(Pipes!E2:E3)", None, 300)
        notes.write_formula("A2", "=MEDIAN(Pipes!D2:D3)", None, 50)
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=Pipes!$F$2:$F$3"})
        notes.insert_chart("C3", chart)
    return content.getvalue()


def test_a_workbook_keeps_its_chart_formats_and_formulas_and_lists_the_old_values(tmp_path):
    original = workbook_with_formulas()
    amendment = amended(tmp_path / "s.xlsx", original, Edit("P2", "diameter", 0.4))
    (content,) = amendment.contents.values()
    old, new = (zipfile.ZipFile(io.BytesIO(data)) for data in (original, content))
    assert all(new.read(name) == old.read(name) for name in old.namelist() if "chart" in name or "drawing" in name)
    book, values = (openpyxl.load_workbook(io.BytesIO(content), data_only=flag) for flag in (False, True))
    cell = book["Pipes"]["E3"]
    assert (cell.value, cell.font.bold, cell.number_format, cell.fill.fill_type) == (400, True, "0.000", "solid")
    assert book["Pipes"]["E2"].fill.fill_type is None
    assert book["Pipes"]["J3"].value.startswith("=1000*PI()")
    assert values["Pipes"]["J3"].value == pytest.approx(full_capacity(0.4, 0.01))
    assert [cell.value for cell in values["Notes"]["A"]] == [None, 50]
    assert amendment.uncalculated == 1
    assert list(book["Changes (hidrocheck)"].values)[1][:6] == ("Pipes", "E3", "P2", "diameter", "300", "400")
    assert amendment.review.summary["fail"] == 0


def test_a_formula_is_replaced_openly_and_only_if_it_gives_the_wrong_level(tmp_path):
    path, lower = tmp_path / "s.xlsx", Edit("P1", "downstream_invert", 99.4)
    held = amended(path, workbook_with_formulas(), lower)
    assert [(change.cell, change.old, change.new) for change in held.changes if change.kind == "formula"] == [
        ("F3", "=G2-0.02", "99.48")
    ]
    assert "=G2-0.02" in " ".join(
        line.say("en") for line in save(held, tmp_path / "out.xlsx", OPTIONS, [path]).describe()
    )
    for edits in ([lower, Edit("P2", "upstream_invert", 99.38)], [Edit("P1", "downstream_invert", "99.4")]):
        kept = amended(path, workbook_with_formulas(), *edits)
        assert [change.cell for change in kept.changes] == ["G2"]
        assert kept.design.sewers.stated["upstream_invert"][1] == pytest.approx(99.38)


def test_an_imported_schedule_is_saved_beside_the_design_and_no_input_is_written(tmp_path):
    (tmp_path / "s.csv").write_text(schedule := "\n".join([HEADINGS, *ROWS]))
    path = tmp_path / "d.yaml"
    amendment = amended(path, "hidrocheck: 1\nrules: [physics]\nimport: s.csv\n", Edit("P1", "diameter", 0.4))
    saved = save(amendment, tmp_path / "new" / "out.yaml", OPTIONS, [path, tmp_path / "s.csv"])
    assert [file.name for file in saved.files] == ["out.yaml", "out-s.csv"]
    assert read_design(saved.files[0], OPTIONS).sewers.stated["diameter"].tolist() == [0.4, 0.3]
    for output in ("s.csv", "d.yaml", "out.xlsx"):
        with pytest.raises(InputError):
            save(amendment, tmp_path / output, OPTIONS, [path, tmp_path / "s.csv"])
    assert (tmp_path / "s.csv").read_text() == schedule
    table = save(amendment, tmp_path / "changes.csv", OPTIONS, [path]).table
    assert table.read_text("utf-8-sig").splitlines()[1].startswith("P1,diameter,300,400,mm,")


@pytest.mark.parametrize(
    ("formula", "result"),
    [
        ("-2^2", 4),
        ("2^3^2", 64),
        ("1+2*50%", 2),
        ("ROUND(2.5,0)", 3),
        ("ROUND(1250,-2)", 1300),
        ('IF(A1>2,1/0,"a"&A1)', "a2"),
    ],
)
def test_formulas_follow_the_rules_of_a_spreadsheet(formula, result):
    assert calculate(formula, lambda _: [[2.0]]) == result


@pytest.mark.parametrize("formula", ["1/0", "SQRT(-1)", "MEDIAN(1)", "1+", "{1,2}", '"1"+1'])
def test_an_unknown_or_failing_formula_has_no_result(formula):
    with pytest.raises(NotCalculated):
        calculate(formula, lambda _: [[2.0]])
