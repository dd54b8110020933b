"""`design` works on a sheet that already has sizes, slopes and results, and names the limits that it supplied."""

import openpyxl
import pytest

import hidrocheck

PACK = "es-sewer-practice"
HEADINGS = (
    "Pipe,From,To,Length (m),Upstream ground (m),Downstream ground (m),Upstream invert (m),Downstream invert (m),"
    "Inside diameter (mm),n,Flow (l/s),Slope (%),Capacity (l/s)"
)
# A 300 mm pipe at 1 % carries 0.0707 m² · (0.075 m)^(2/3) · 0.1 / 0.013 = 96.7 l/s.
DRAWN = f"""{HEADINGS}
T1,P1,P2,50,104.0,103.8,102.3,101.8,300,0.013,35,1.00,96.7
T2,P2,P3,50,103.8,103.6,101.7,101.2,300,0.013,60,RESULTS
"""
COVER_PACK = """
id: my-limits
version: 1.0.0
title: {en: My limits, es: Mis límites}
status: practice
status_checked: 2026-12-19
rules:
  - id: cover-min
    title: {en: Least cover, es: Recubrimiento mínimo}
    applies_to: sewer
    level: mandatory
    value: least_end_cover
    min: 1 m
    source: {title: My limits, at: "1"}
    examples:
      - {given: {least_end_cover: 1 m}, expect: pass}
      - {given: {least_end_cover: 0.9 m}, expect: fail}
"""


@pytest.mark.parametrize(
    ("suffix", "language", "heading"), [(".csv", "en", "Design flow (l/s)"), (".xlsx", "es", "Caudal de diseño (l/s)")]
)
def test_the_flows_of_pipes_that_run_full_are_still_flows_in_the_copy(cli, root, tmp_path, suffix, language, heading):
    sheet, output = root / "examples" / "main-street.csv", tmp_path / f"designed{suffix}"
    if suffix == ".xlsx":
        book = openpyxl.Workbook()
        for line in sheet.read_text(encoding="utf-8").splitlines():
            book.active.append([float(cell) if cell[0].isdigit() else cell for cell in line.split(",")])
        book.save(sheet := tmp_path / "drawn.xlsx")
    done = cli("design", sheet, "--rules", PACK, "--output", output, "--lang", language)
    assert done.exit_code == 0, done.output
    assert heading in done.stdout
    checked = hidrocheck.check(output, rules=PACK)
    flows = [checked.element(f"T{number}").values["flow"] for number in range(1, 5)]
    assert checked.ok
    assert flows == pytest.approx([0.035, 0.06, 0.105, 0.13])


@pytest.mark.parametrize(("results", "failures"), [("1.00,96.7", 0), ("1.50,96.7", 0), ("1.00,150.0", 1)])
def test_old_slopes_and_results_are_judged_alike_with_and_without_output(write, tmp_path, results, failures):
    sheet = write("drawn.csv", DRAWN.replace("RESULTS", results))
    for output in (None, tmp_path / "designed.csv"):
        assert hidrocheck.design_sewers(sheet, rules=PACK, output=output).check.summary["fail"] == failures


def test_a_cover_from_common_practice_is_named_until_a_pack_sets_one(cli, write):
    sheet = write("drawn.csv", DRAWN.replace("RESULTS", "1.00,96.7"))
    report = cli("design", sheet, "--rules", PACK).stdout
    assert "Minimum cover: 0.2" in report
    assert "hidrocheck init pack sewers" in report
    own = hidrocheck.design_sewers(sheet, rules=[PACK, write("my-limits.yaml", COVER_PACK)])
    assert (own.ok, own.practice_limits) == (True, [])
