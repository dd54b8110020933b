"""These tests check reports in US customary units."""

import csv
import io
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from hidrocheck.text import units
from hidrocheck.text.measures import Measure
from hidrocheck.text.unit_systems import _us_unit_settings, shown_unit, using_unit_system

SEWER = {
    "id": "a",
    "type": "sewer",
    "system": "sanitary",
    "manning_n": 0.013,
    "upstream_node": "A",
    "downstream_node": "B",
}
US = SEWER | {"diameter": "12 in", "length": "500 ft", "flow": "1 cfs", "cover": "4 ft"}
US |= {"upstream_invert": "105 ft", "downstream_invert": "100 ft"}
METRIC = SEWER | {"diameter": "12 in", "length": "152.4 m", "flow": "28 l/s", "cover": "1.2 m", "slope": "1 %"}
IN_FEET, IN_METRES = "more than the maximum of 400 ft", "more than the maximum of 122 m"


@pytest.mark.parametrize(
    ("sewer", "flags", "expected"),
    [
        (US, [], IN_FEET),
        (US, ["--units", "si"], IN_METRES),
        (METRIC, [], IN_METRES),
        (METRIC, ["--units", "us"], IN_FEET),
    ],
)
def test_units_are_the_designs_unless_others_are_asked_for(design, cli, sewer, flags, expected):
    path = design(sewer, rules="us-il-370")
    assert expected in cli("check", path, *flags).output
    assert expected in cli("explain", path, "a", "manhole-spacing", *flags).output


def test_a_schedule_in_feet_is_reported_in_feet(write, cli):
    path = write("a.csv", "id,system,diameter (in),length (ft),slope (%),flow (cfs),n\na,sanitary,12,500,1,1,0.013\n")
    assert IN_FEET in cli("check", path, "--type", "sewer", "--rules", "us-il-370").output


def test_json_stays_in_si(design, cli):
    path = design(US, rules="us-il-370")
    reports = {cli("check", path, "--format", "json", "--units", system).stdout for system in ("us", "si")}
    assert len(reports) == 1
    assert IN_METRES in reports.pop()


def test_csv_converts_its_figures_with_their_unit(design, cli):
    rows = csv.DictReader(io.StringIO(cli("check", design(US, rules="us-il-370"), "--format", "csv").stdout))
    (row,) = (row for row in rows if row["rule"] == "us-il-370/manhole-spacing")
    assert [row[heading] for heading in ("value", "max", "margin", "unit")] == ["500", "400", "-100", "ft"]


def test_the_annex_has_no_metric_figure_or_heading(design, cli):
    page = cli(
        "check", design(US, US | {"id": "b", "upstream_node": "C"}, rules="us-il-370"), "--format", "html"
    ).stdout
    # The equations and their legends are in SI, and only their results are converted.
    text = re.sub(r"(?s)<style.*?</style>|<math.*?</math>|<p class=.note.><b>Where.*?</p>|<[^>]+>", "|", page)
    assert "(ft)" in text
    assert re.findall(r"[\d(|] ?(?:m|mm|l/s|m/s|Pa)[)| ]", text) == []


def test_the_workbook_converts_its_figures_with_their_headings(design, cli, tmp_path):
    cli("check", design(US, rules="us-il-370"), "-o", tmp_path / "a.xlsx")
    tables = (list(sheet.values) for sheet in load_workbook(tmp_path / "a.xlsx"))
    cells = {heading: cell for rows in tables if len(rows) > 1 for heading, cell in zip(*rows[:2], strict=True)}
    assert [cell for heading, cell in cells.items() if re.search(r"(?i)length.*\(ft\)", heading or "")] == [500]


def test_a_pressure_head_is_in_psi_and_another_head_in_feet():
    with using_unit_system("us"):
        texts = [Measure(10, "m", name=name).say("en") for name in ("least_pressure_head", "pump_head")]
    assert texts == ["14.2 psi", "32.8 ft"]  # 98,100 Pa / 6894.76; 10 / 0.3048


@given(st.sampled_from(sorted(_us_unit_settings()["units"])))
def test_each_us_unit_measures_what_its_metric_one_does(metric):
    with using_unit_system("us"):
        shown = units.unit(shown_unit(metric)[0])
    dimension = units.unit(metric).dimension
    assert shown.dimension in {dimension, dimension * units.unit("g").dimension}
