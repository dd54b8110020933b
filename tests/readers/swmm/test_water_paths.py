"""These tests check where the water of a simulated model comes from, which way it runs, and where it leaves."""

import random
import re
from dataclasses import replace

import pytest

from hidrocheck.readers.swmm import simulation
from hidrocheck.readers.swmm.catchments import _accumulate

STORM_VOLUME = 216  # m3. The storm rises to 60 l/s in half an hour, holds for another, and falls in a third.
STREET = """
[JUNCTIONS]
A {} 0
B 105 0
[CONDUITS]
S A B 100 0.016 0 0
[XSECTIONS]
S STREET ROAD
[STREETS]
ROAD 4 0.5 2 0.016 0 0 2
[INLETS]
G {} 0.6 0.4 P_BAR-50
[INLET_USAGE]
S G J1 4 0 0 0 0
[INFLOWS]
A FLOW T
"""
WELL = "[STORAGE]\nW 90 9 0 FUNCTIONAL 0 0 400\n[PUMPS]\nU W OUT K ON 0 0\n[CURVES]\nK {}\n[DWF]\nJ1 FLOW 40\n"
INTO_STORAGE = ("C2 J2 OUT 50 0.013 0 0", "C2 J2 W 50 0.013 0 8.9")
CATCHMENTS = "[SUBCATCHMENTS]\nA G J1 0.5 80 50 1 0\nB G a 0.25 80 50 1 0\nC G J2 2 80 50 1 0\n"


def findings(checked, rule):
    assert checked.errors == []
    return [finding for finding in checked.result.results if finding.rule == f"physics/{rule}"]


@pytest.mark.parametrize(("top", "verdict"), [(106, "pass"), (104.9, "fail")])
def test_a_street_that_ends_at_a_sag_inlet_keeps_its_direction(check_sewers, top, verdict):
    checked = check_sewers(more=STREET.format(top, "GRATE"))
    assert (checked.verdict("downhill", "S"), findings(checked, "direction")) == (verdict, [])


@pytest.mark.parametrize(
    ("conduit", "far_invert", "slope"), [("X Y", 109, 0.02), ("Y X", 109, 0.02), ("X Y", 111, -0.02)]
)
def test_a_part_with_no_outfall_is_judged_in_the_direction_of_its_water(check_sewers, conduit, far_invert, slope):
    part = f"[JUNCTIONS]\nX 110 9\nY {far_invert} 1\n[CONDUITS]\nZ {conduit} 50 0.013 0 0\n"
    checked = check_sewers(more=part + "[XSECTIONS]\nZ CIRCULAR 0.4 0 0 0 1\n[INFLOWS]\nX FLOW T")
    assert checked.values("Z")["slope"] == pytest.approx(slope, rel=0.001)


def test_a_branch_that_is_drawn_backwards_and_only_backs_up_is_turned_round(check_sewers):
    checked = check_sewers(("C1 J1 J2", "C1 J2 J1"), ("J1 FLOW T", "J2 FLOW T"), ("100 FREE", "100 FIXED 101.2"))
    assert checked.verdict("downhill", "C1") == "pass"


def test_an_inlet_that_the_engine_drops_blocks_the_pass(check_sewers):
    checked = check_sewers(more=STREET.format(106, "DROP_GRATE"))
    assert [(finding.element, finding.verdict) for finding in findings(checked, "engine-warning")] == [("S", "unknown")]


def test_a_warning_that_drops_nothing_is_no_finding(check_sewers):
    assert findings(check_sewers(("LPS", "LPS\nMIN_SLOPE 2")), "engine-warning") == []


@pytest.mark.parametrize("ends", ["J1 RIVER", "RIVER J1"])
def test_water_that_leaves_over_a_weir_is_reported_with_its_volume(check_sewers, engine_report, ends):
    weir = f"[OUTFALLS]\nRIVER 101 FREE\n[WEIRS]\nW {ends} TRANSVERSE 0.05 1.84\n[XSECTIONS]\nW RECT_OPEN 1 5 0 0"
    (finding,) = findings(check_sewers(more=weir), "overflow")
    volume = float(re.match(r"[\d.]+", finding.message())[0])
    assert (finding.element, finding.verdict) == ("W", "warn")
    assert volume == pytest.approx(
        1000 * float(engine_report("line.inp")("Outfall Loading Summary")["RIVER"][3]), abs=1.5
    )
    assert 0.5 * STORM_VOLUME < volume < STORM_VOLUME


@pytest.mark.parametrize("weir", ["W J1 RIVER TRANSVERSE 1.5", "W J1 J2 TRANSVERSE 0.05"], ids=["dry", "rejoins"])
def test_a_weir_that_loses_no_water_is_no_finding(check_sewers, weir):
    more = f"[OUTFALLS]\nRIVER 99 FREE\n[WEIRS]\n{weir} 1.84\n[XSECTIONS]\nW RECT_OPEN 1 5 0 0"
    assert findings(check_sewers(more=more), "overflow") == []


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "pass"),
        ({"time_over_capacity": 600}, "fail"),
        ({"time_full": 4}, "fail"),
        ({"depth": 0.39}, "pass"),
        ({"depth": 0.39, "held_flow": 0.3}, "fail"),
    ],
)
def test_only_a_brief_peak_in_a_part_full_pipe_is_a_spike(check_sewers, monkeypatch, change, verdict):
    real = simulation.LinkResult
    spike = {"flow": 0.5, "earlier_flow": 0.5, "time_over_capacity": 4} | change
    monkeypatch.setattr(simulation, "LinkResult", lambda **values: replace(real(**values), **spike))
    checked = check_sewers()
    assert checked.verdict("capacity", "C1") == verdict
    assert checked.values("C1")["flow"] == pytest.approx(0.06 if verdict == "pass" else 0.5, rel=0.01)


@pytest.mark.parametrize(
    ("curve", "has_storm", "verdicts"),
    [
        ("PUMP2 9 20", False, ["fail"]),
        ("PUMP2 9 20", True, ["unknown"]),
        ("PUMP2 8 20 9 60", False, ["unknown"]),
        ("PUMP2 9 50", False, []),
    ],
)
def test_a_wet_well_that_must_spill_after_the_run_does_not_pass(check_sewers, curve, has_storm, verdicts):
    checked = check_sewers(INTO_STORAGE, ("J1 FLOW T", "J1 FLOW T" * has_storm), more=WELL.format(curve))
    assert [finding.verdict for finding in findings(checked, "pumping-capacity")] == verdicts


@pytest.mark.parametrize(
    ("losses", "loose_ends"), [("0 0 100 50 0.3", 0), ("0 0 50", 0), ("0 0 100 0 0", 1), ("0 1", 1)]
)
def test_a_storage_unit_needs_no_outlet_only_if_its_water_seeps_away(check_sewers, losses, loose_ends):
    more = f"[STORAGE]\nW 90 9 0 FUNCTIONAL 0 0 400 {losses}\n[JUNCTIONS]\nM 101 2\n[CONDUITS]\nZ M OUT 50 0.013 0 0\n"
    checked = check_sewers(INTO_STORAGE, more=more + "[XSECTIONS]\nZ CIRCULAR 0.4 0 0 0 1", simulate=False)
    assert len(findings(checked, "loose-end")) == loose_ends


@pytest.mark.parametrize(("flow_unit", "square_metres"), [("LPS", 10_000), ("CFS", 4046.856)])
def test_drained_areas_come_from_the_subcatchments(check_sewers, flow_unit, square_metres):
    checked = check_sewers(("J1 FLOW T", ""), ("LPS", flow_unit), more=CATCHMENTS, simulate=False)
    areas = [checked.values(name)["drained_area"] / square_metres for name in ("C1", "C2")]
    assert areas == pytest.approx([0.75, 2.75], rel=1e-5)


def test_the_area_below_an_inflow_hydrograph_is_not_known(check_sewers):
    checked = check_sewers(("J1 FLOW T", "J2 FLOW T"), more=CATCHMENTS, simulate=False)
    assert ["drained_area" in checked.values(name) for name in ("C1", "C2")] == [True, False]


@pytest.mark.parametrize("seed", range(10))
def test_every_upstream_area_counts_once_however_the_network_splits(seed):
    generator, size = random.Random(seed), 25
    following = {
        str(node): [str(generator.randrange(node + 1, size)) for _ in range(generator.choice((1, 1, 2)))]
        for node in range(size - 1)
    } | {str(size - 1): []}
    areas = {node: generator.random() for node in following}
    upstream = {node: {node} for node in following}
    for node, ends in following.items():
        for end in ends:
            upstream[end] |= upstream[node]
    assert _accumulate(areas, following) == pytest.approx(
        {node: sum(map(areas.get, upstream[node])) for node in following}
    )


def test_a_simulated_catchment_is_a_rainfall_runoff_model(check_sewers, root):
    rain = (root / "tests/readers/swmm/catchment.inp").read_text(encoding="utf-8") + "R 0:00 40 0:30 0\n"
    assert check_sewers(("J1 FLOW T", ""), more=rain, rules="co-ras-2017").values("C2")["runoff_method"] == "model"


def test_a_tag_that_names_a_material_gives_the_material(check_sewers):
    checked = check_sewers(more="[TAGS]\nLink c1 PVC\nLink C2 Phase_2", simulate=False)
    assert [checked.values(name).get("material") for name in ("C1", "C2")] == ["pvc", None]


@pytest.mark.parametrize(("flow_unit", "size", "words"), [("LPS", 400, "by 1000"), ("CFS", 18, "by 12")])
def test_a_size_in_the_smaller_unit_is_named_as_such(check_sewers, flow_unit, size, words):
    checked = check_sewers(("LPS", flow_unit), ("C1 CIRCULAR 0.4", f"C1 CIRCULAR {size}"), simulate=False)
    assert [words in finding.message() for finding in findings(checked, "size-unit")] == [True]


def test_an_error_of_the_engine_comes_with_a_hint(check_sewers):
    assert "does not define" in check_sewers(("J1 FLOW T", "J1 FLOW STORM")).errors[0][1]
