"""These tests read SWMM models, and compare their slopes and capacities with the official engine's."""

import importlib.util
import math
import re

import pytest
from swmm.toolkit import solver

MODEL = """
[Title]
Red de prueba
[Options]
FLOW_UNITS CMS
FLOW_ROUTING KINWAVE
START_DATE 01/01/2020
END_DATE 01/01/2020
END_TIME 02:00:00
[Junctions]
Pozo-ñ 130 3 ; a comment
2 101 0
3 100.5 2.5
4 100 2.5
[OUTFALLS]
5 99 FREE
[CONDUITS]
007 POZO-ñ 2 100 0.013 0.5 0
1.10 2 3 100 0.015 0 -1
c 3 4 80 0.014 0 0.1
d 4 5 200 0.02 0 0
[XSECTIONS]
007 CIRCULAR 0.6 0 0 0 2
1.10 EGG 1.2 0 0 0
C RECT_CLOSED 1 1.5 0 0
d TRAPEZOIDAL 1 2 1 1.5
[DWF]
Pozo-ñ FLOW 0.3
"""


@pytest.fixture
def model(write, check_file):
    def model(*changes, encoding="utf-8", **options):
        text = MODEL
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        return check_file(write("diseño/red.inp", text, encoding), **{"rules": "co-ras-2017"} | options)

    return model


@pytest.mark.parametrize(("units", "metres"), [("CMS", 1), ("CFS", 0.3048)])
def test_slopes_and_capacities_are_the_engine_s(model, write, units, metres):
    checked, path = model(("CMS", units)), write("engine.inp", MODEL.replace("CMS", units))
    path.write_text(path.read_text(encoding="utf-8") + "[REPORT]\nINPUT YES\n", encoding="utf-8")
    solver.swmm_run(str(path), str(path.with_suffix(".rpt")), str(path.with_suffix(".out")))
    report = path.with_suffix(".rpt").read_text(encoding="utf-8")
    for name in ("007", "1.10", "c", "d"):
        slope = re.search(rf"^  {name} .* CONDUIT +\S+ +(\S+)", report, re.MULTILINE)[1]
        flow = re.search(rf"^  {name} +(CIRCULAR|EGG|RECT_CLOSED|TRAPEZOIDAL) .* (\S+)$", report, re.MULTILINE)[2]
        assert checked.values(name)["slope"] == pytest.approx(float(slope) / 100, rel=1e-3)
        assert checked.values(name)["full_flow"] / metres**3 == pytest.approx(float(flow), rel=1e-3, abs=0.005)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_ids_lines_barrels_and_cover_are_read(model, encoding):
    checked = model(encoding=encoding)
    assert [(element.id, element.type, element.position.line) for element in checked.result.elements] == [
        ("007", "sewer", 17),
        ("1.10", "sewer", 18),
        ("c", "sewer", 19),
        ("d", "channel", 20),
    ]
    first = checked.values("007")
    assert (first["barrels"], first["upstream_node"], "cover" in first) == (2, "Pozo-ñ", False)
    assert first["length"] == pytest.approx(math.sqrt(100**2 - 29.5**2))
    assert checked.values("c")["cover"] == pytest.approx(102.5 - 100.1 - 1)


def test_offsets_may_be_elevations(model):
    changes = [("CMS", "CMS\nLINK_OFFSETS ELEVATION"), ("0.5 0\n", "130.7 *\n")]
    values = model(*changes).values("007")
    assert (values["upstream_invert"], values["downstream_invert"]) == (130.7, 101)


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        (("0 0.1\n", "0 0.5\n"), "downhill"),
        (("0 0.1\n", "0 0.9\n"), "downhill"),
        (("80 0.014", "80 14"), "plausible"),
        (("80 0.014", "0.2 0.014"), "plausible"),
        (("C RECT_CLOSED 1 1.5 0 0\n", ""), "plausible"),
    ],
)
def test_an_implausible_conduit_is_a_finding(model, change, rule):
    checked = model(change, ("CMS", "CMS\nMIN_SLOPE 1"))
    assert (checked.errors, checked.verdict(rule, "c")) == ([], "fail")


@pytest.mark.parametrize(
    "shape", ["HORSESHOE 1 0 0 0", "FORCE_MAIN 1 120 0 0", "IRREGULAR river", "CUSTOM 1 curve 0 0"]
)
def test_a_shape_that_cannot_be_computed_is_named_and_has_no_capacity(model, remarks, shape):
    checked = model(("RECT_CLOSED 1 1.5 0 0", shape))
    assert "full_flow" not in checked.values("c")
    assert f"no flow is computed for {shape.split()[0]} (1)" in remarks(checked)


@pytest.mark.parametrize(
    ("change", "line", "expected_text"),
    [
        (("c 3 4", "c 3 9"), 19, "`9` is not in the model"),
        (("80 0.014", "80,5 0.014"), 19, "decimal point"),
        (("0.014 0 0.1", "0.014"), 19, "at least 6 values"),
        (("EGG", "EG"), 23, "did you mean `EGG`"),
        (("CMS", "M3S"), 4, "not one of the choices"),
        (("[DWF]", "[PIPES]"), None, "a file of its own"),
        (("[CONDUITS]", "[WEIRS]"), None, "nothing under"),
        (("EGG 1.2", "ARCH 103"), 23, "no such size"),
    ],
)
def test_a_broken_model_is_refused_on_its_line(model, change, line, expected_text):
    ((error_line, message),) = model(change).errors
    assert (error_line, expected_text in message) == (line, True)


def test_without_flows_the_report_says_how_to_get_them(cli, write):
    done = cli("check", write("a.inp", MODEL), "--rules", "co-ras-2017")
    assert (done.exit_code, done.stdout.count("--simulate")) == (1, 2)  # The request, and the options to paste.


def test_a_simulation_gives_the_steady_inflow_and_writes_nothing_beside_the_model(model, write, remarks, tmp_path):
    write("diseño/caudal año.dat", "0:00 0.1\n3:00 0.1\n")
    more = f"""[FILES]\nSAVE HOTSTART "{tmp_path}/hot.hsf"\n[TIMESERIES]\nextra FILE "C:\\\\x\\\\caudal año.dat"
[INFLOWS]\nPozo-ñ FLOW extra\n[DWF]"""
    checked = model(("[DWF]", more), simulate=True)
    assert checked.values("007")["flow"] == pytest.approx(0.3 + 0.1, rel=0.05)
    assert "continuity error" in remarks(checked)
    assert sorted(path.name for path in tmp_path.rglob("*.*")) == ["caudal año.dat", "red.inp"]


def test_a_node_that_floods_because_its_conduit_is_too_small_fails(model):
    finding = model(("FLOW 0.3", "FLOW 5"), simulate=True).finding("flooding", "2")
    assert (finding.verdict, "m³ overflow" in finding.message()) == ("fail", True)


def test_a_storm_before_the_report_starts_still_counts(model):
    storm = "[TIMESERIES]\nstorm 0:00 0 0:10 1 0:30 1 0:40 0\n[INFLOWS]\nPozo-ñ FLOW storm\n[DWF]"
    late = "REPORT_START_DATE 01/01/2020\nREPORT_START_TIME 01:30:00\nEND_DATE"
    checked = model(("[DWF]", storm), ("END_DATE", late), simulate=True)
    assert checked.values("007")["flow"] == pytest.approx(0.3 + 1, rel=0.05)


@pytest.mark.parametrize("change", [("Pozo-ñ FLOW 0.3", ""), ("CMS", "CMS\nIGNORE_ROUTING YES")])
def test_a_simulation_without_water_passes_nothing(model, change):
    assert "no water flowed" in model(change, simulate=True).errors[0][1]


def test_a_run_that_ends_before_the_peak_is_a_warning(model, remarks):
    ramp = "[TIMESERIES]\nramp 0:00 0 4:00 1\n[INFLOWS]\nPozo-ñ FLOW ramp\n[DWF]"
    assert "still rising" in remarks(model(("[DWF]", ramp), simulate=True))
    assert "still rising" not in remarks(model(simulate=True))


def test_the_engine_s_error_is_passed_on_with_its_line(model):
    ((line, message),) = model(("Pozo-ñ FLOW", "nowhere FLOW"), simulate=True).errors
    assert (line, "ERROR 209" in message) == (27, True)


def test_without_the_engine_the_extra_is_named(model, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda _: None)
    assert "`swmm` extra" in model(simulate=True).errors[0][1]


def test_a_flood_behind_an_orifice_fails(model):
    tank = "[STORAGE]\ntank 131 1 0 FUNCTIONAL 0 0 5\n[ORIFICES]\nhole tank Pozo-ñ BOTTOM 0 0.6\n"
    tank += "[XSECTIONS]\nhole CIRCULAR 0.1 0 0 0"
    checked = model(("[XSECTIONS]", tank), ("Pozo-ñ FLOW", "tank FLOW"), simulate=True)
    assert checked.verdict("flooding", "tank") == "fail"
