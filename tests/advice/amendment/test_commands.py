"""`design` and `suggest` return the kind of file that they were given, and that file passes its check."""

import openpyxl
import pytest

LAYOUT = [
    ["Tramo", "De", "A", "L (m)", "Cota terreno inicial (m)", "Cota terreno final (m)", "Q (l/s)", "Material", "n"],
    ["T1", "P1", "P2", 50, 102.0, 101.6, 20, "PVC", 0.01],
    ["T2", "P2", "P3", 60, 101.6, 101.1, 45, "PVC", 0.01],
]
RULES = ("--rules", "es-sewer-practice")


def save_layout(path):
    if path.suffix == ".csv":
        path.write_text("".join(";".join(map(str, row)).replace(".", ",") + "\n" for row in LAYOUT), "cp1252")
        return
    book = openpyxl.Workbook()
    for row in LAYOUT:
        book.active.append(row)
    book.save(path)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_a_layout_comes_back_designed_and_passes_its_check(cli, tmp_path, suffix):
    layout, output = tmp_path / f"layout{suffix}", tmp_path / f"designed{suffix}"
    save_layout(layout)
    before = layout.read_bytes()
    for _ in range(2):  # The second run replaces the first output.
        done = cli("design", layout, *RULES, "--output", output)
        assert done.exit_code == 0, done.output
    assert cli("check", output, *RULES).exit_code == 0
    assert cli("design", layout, *RULES, "--output", layout).exit_code == 2
    assert layout.read_bytes() == before


def test_a_workbook_with_a_table_of_manholes_is_mended_and_its_list_of_changes_is_not_read(cli, tmp_path):
    book = openpyxl.Workbook()
    pipes, manholes = book.active, book.create_sheet("Pozos")
    for row in (
        ["De", "A", "L (m)", "Material", "D (mm)", "n", "Q (l/s)"],
        ["P1", "P2", 50, "Hormigón", 300, 0.013, 150],
    ):
        pipes.append(row)
    for row in (["Pozo", "Cota terreno (m)", "Cota de fondo (m)"], ["P1", 103, 101], ["P2", 102.8, 100.6]):
        manholes.append(row)
    book.save(tmp_path / "in.xlsx")
    assert cli("check", tmp_path / "in.xlsx", *RULES).exit_code == 1
    done = cli("suggest", tmp_path / "in.xlsx", *RULES, "--output", tmp_path / "out.xlsx", "--lang", "es")
    assert done.exit_code == 0, done.output
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").sheetnames == ["Sheet", "Pozos", "Cambios (hidrocheck)"]
    assert cli("check", tmp_path / "out.xlsx", *RULES).exit_code == 0
