"""These tests read and run EPANET models. The expected pressures are worked out by Hazen-Williams."""

import math

import pytest

TANK = ("[RESERVOIRS]\nR 140", "[TANKS]\nR 138 2 0.5 4 30")
PUMP = ("P1 R A", "[JUNCTIONS]\nS 100\n[PUMPS]\nU R S HEAD K\n[PIPES]\nP1 S A")


def test_extremes_are_those_of_the_whole_period(check_mains, loss, problems):
    checked, first, second = check_mains(), loss(15, 1000, 150), loss(5, 500, 100)
    node, pipe = checked.result.node("B").values, checked.values("P1")
    assert (node["least_pressure_head"], node["least_pressure_time"]) == (
        pytest.approx(35 - first - second, abs=0.01),
        7200,
    )
    assert node["pressure_swing"] == pytest.approx((first + second) * (1 - 0.5**1.852), abs=0.01)
    assert node["static_pressure_head"] == pytest.approx(35)
    assert pipe["velocity"] == pytest.approx(0.015 / (math.pi * 0.075**2), rel=1e-3)
    assert pipe["unit_head_loss"] == pytest.approx(first / 1000, rel=1e-3)
    assert checked.finding("service-pressure", "B").message().endswith("2 h into the simulation")
    assert problems(checked) == set()


@pytest.mark.parametrize(
    ("units", "litres"), [("GPM", 0.0630902), ("IMGD", 52.6168), ("AFD", 14.2764), ("CMH", 1 / 3.6)]
)
def test_any_units_give_the_same_results(check_mains, loss, units, litres):
    foot, inch = (1, 1) if units == "CMH" else (0.3048, 25.4)
    checked = check_mains(
        ("A 100 5\nB 105 2.5", f"A {100 / foot} {5 / litres}\nB {105 / foot} {2.5 / litres}"),
        ("R 140", f"R {140 / foot}"),
        ("1000 150", f"{1000 / foot} {150 / inch}"),
        ("LPS", f"{units}\nPressure KPA"),
    )
    assert checked.values("A")["least_pressure_head"] == pytest.approx(40 - loss(15, 1000, 150), abs=0.01)
    assert checked.values("P1")["flow"] == pytest.approx(0.015, rel=1e-3)


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
def test_accented_names_are_kept_however_long_and_names_are_case_sensitive(check_mains, encoding):
    name = "Peña_" + "ñ" * 26
    checked = check_mains(("B ", f"{name} "), ("P2", "p1"), more=f"[COORDINATES]\n{name} 3 4", encoding=encoding)
    assert [(node.id, node.position.line) for node in checked.result.nodes] == [("A", 2), (name, 3), ("R", 5)]
    assert (checked.values(name)["y"], checked.values("p1")["end_node"]) == (4, name)


@pytest.mark.parametrize(
    ("changes", "more", "static"),
    [
        ([TANK], "", 142 - 105),
        ([("P2 A B 500 100 130", "[VALVES]\nV A B 100 PRV 20")], "", 20),
        ([("P2 A B 500 100 130", "[VALVES]\nV A B 100 PRV 3.3")], "Pressure BAR", 33.65),
        ([("P2 A B 500 100 130", "[VALVES]\nV A B 100 PRV 20")], "[STATUS]\nV OPEN", 35),
        ([PUMP], "[CURVES]\nK 12 30", 35 + 40),
        ([], "[RESERVOIRS]\nH 190\n[PIPES]\nX H B 9 100 130 0 CLOSED", 35),
        ([], "[RESERVOIRS]\nH 190\n[PIPES]\nX B H 9 100 130 0 CV", 35),
    ],
    ids=["full tank", "reducing valve", "in bar", "held open", "pump at no flow", "closed pipe", "check valve"],
)
def test_static_pressure_follows_storage_pumps_and_valves(check_mains, changes, more, static):
    assert check_mains(*changes, more=more).values("B")["static_pressure_head"] == pytest.approx(static, abs=0.03)


@pytest.mark.parametrize(
    ("changes", "more", "problem"),
    [
        ([("B 105", "B 135")], "", ("B", "service-pressure", "fail")),
        ([], "Demand Model PDA\nRequired Pressure 33", ("B", "service-pressure", "fail")),
        ([("B 105 2.5", "B 141 0")], "", ("B", "network-suction", "warn")),
        ([("B 105 2.5", "B 160 0")], "", ("B", "network-vacuum", "fail")),
        ([TANK, ("4 30", "4 10")], "", ("R", "tank-empty", "fail")),
        ([], "[TANKS]\nT 110 1 0 2 3 0 * YES\n[PIPES]\nX A T 900 80 130", ("T", "tank-overflow", "fail")),
        ([PUMP], "[CURVES]\nK 0 30\nK 10 25", ("U", "network-pump-curve", "fail")),
        ([], "[RESERVOIRS]\nL 50\n[PUMPS]\nU L A HEAD K\n[CURVES]\nK 9 30", ("U", "network-pump-head", "fail")),
        ([], "[JUNCTIONS]\nX 1 1\nY 1 1\n[PIPES]\nQ X Y 1 100 130", ("X", "source", "fail")),
        ([("150 130", "0.15 130")], "", ("P1", "plausible", "fail")),
        ([("Duration 24", "Duration 1")], "", ("red.inp", "simulation", "unknown")),
        ([("100 5", "100 0"), ("105 2.5", "105 0")], "", ("red.inp", "simulation", "unknown")),
        ([("Units LPS", "")], "", ("red.inp", "omitted", "unknown")),
        ([("500 100 130", "500")], "", ("[PIPES] P2", "omitted", "unknown")),
        ([("1 1 1 2 1", "1" + " 1" * 40 + " 3")], "", ("red.inp", "omitted", "unknown")),
        ([], "[END]\n[DEMANDS]\nB 90", ("red.inp", "omitted", "warn")),
    ],
)
def test_a_fault_in_the_network_is_a_finding(check_mains, problems, changes, more, problem):
    assert problem in problems(check_mains(*changes, more=more))


def test_a_node_that_is_cut_off_has_a_finding_and_no_least_pressure(check_mains):
    checked = check_mains(
        more="[CONTROLS]\nLINK P2 CLOSED AT TIME 5", design="defaults: {junction: {least_pressure_head: 30 m}}"
    )
    assert (checked.verdict("supplied", "B"), checked.values("B")["cut_off_time"]) == ("fail", 5 * 3600)
    assert "least_pressure_head" not in checked.values("B")
    assert checked.values("P2")["unit_head_loss"] < 0.01


@pytest.mark.parametrize("then", ["Stop", "Continue"])
def test_a_run_that_does_not_balance_gives_no_numbers(check_mains, problems, then):
    checked = check_mains(more=f"Trials 1\nUnbalanced {then}")
    assert ("red.inp", "simulation", "fail") in problems(checked)
    assert not {"least_pressure_head", "velocity"} & {*checked.values("B"), *checked.values("P1")}


@pytest.mark.parametrize(
    ("change", "line", "expected_text"),
    [
        (("P2 A B", "P2 A Ñu"), 8, "undefined node Ñu"),
        (("B 105 2.5", "B 105 2,5"), 3, "illegal numeric value 2,5"),
        (("B 105 2.5", "B 105 2.5\nLost 1 1"), 4, "Lost"),
        (("[TIMES]", "[TIEMPOS]"), 11, "[TIEMPOS]"),
        (("[TIMES]", "[RULES]\nRULE 1\nIF TANK X LEVEL > 1\nTHEN LINK P1 STATUS IS OPEN\n[TIMES]"), 13, "Rule 1"),
    ],
)
def test_the_engine_s_errors_have_their_lines(check_mains, change, line, expected_text):
    error_line, message = check_mains(change).errors[0]
    assert (error_line, expected_text in message) == (line, True)


def test_files_that_the_model_names_for_output_are_not_written(check_mains, tmp_path):
    checked = check_mains(
        more=f"Hydraulics SAVE {tmp_path}/a.hyd\nMap {tmp_path}/a.map\n[REPORT]\nFile {tmp_path}/a.rpt"
    )
    assert (checked.result.ok, [path.name for path in tmp_path.rglob("*.*")]) == (True, ["red.inp"])


def test_the_ras_judges_service_pressure_only_where_water_is_drawn(check_mains):
    checked = check_mains(("A 100 5", "A 135 0"), ("B 105", "B 128"), rules="co-ras-2017")
    assert [checked.verdict("pressure-min", node) for node in "AB"] == ["not_applicable", "fail"]


def test_the_example_passes_without_warnings(root, check_file):
    assert check_file(root / "examples" / "water.yaml", strict=True).result.ok
