"""These tests check that what EPANET ignores, or solves although it is impossible, is a finding until corrected."""

import pytest

NAMED = ("1 1 1 2 1", "Dia 1 1 2 1")
PUMP = ("P1 R A", "[JUNCTIONS]\nS 100\n[PUMPS]\nU R S HEAD K\n[PIPES]\nP1 S A")
POWER = ("HEAD K", "POWER 2")
VALVE = "P2 A B 500 100 130", "[VALVES]\nV A B 100 FCV {}"
HILL = ("P1 R A 1000", "[JUNCTIONS]\nH 136\n[PIPES]\nP0 R H 500 150 130\nP1 H A 500")
WELL = ("W", "idle-demand", "warn")
FIRE = "defaults: {{water_network: {{fires: A, fire_flow: {} l/s}}}}"


def tank(diameter):
    return "[RESERVOIRS]\nR 140", f"[TANKS]\nR 138 3 0 4 {diameter}"


CASES = {
    "misspelt": ([NAMED], "Pattern DIA", {("red.inp", "omitted", "unknown")}),
    "missing": ([NAMED], "Pattern Week", {("red.inp", "omitted", "warn")}),
    "idle": ([NAMED], "Pattern 1", {("red.inp", "omitted", "warn")}),
    "named": ([NAMED], "Pattern Dia", set()),
    "a reservoir's": ([("1 1 1 2 1", "L 1 1.01"), ("R 140", "R 140 L")], "", set()),
    "replaced": ([], "[DEMANDS]\nA 0.1", {("[JUNCTIONS] A", "omitted", "unknown")}),
    "repeated": ([], "[DEMANDS]\nA 5\nA 1\nB 2\nB 0.5", set()),
    "at a store": ([], "[DEMANDS]\nR 5", {("[DEMANDS] R", "omitted", "warn")}),
    "emitters": ([], "[EMITTERS]\nA 9\nA 0.1", {("[EMITTERS] A", "omitted", "warn")}),
    "no diameter": ([tank(0)], "", {("[TANKS] R", "omitted", "warn")}),
    # A day takes 810 m3, which is 1.15 m of a tank of 30 m, and 0.29 m of one of 60 m.
    "drains": ([tank(30)], "", {("R", "tank-recovers", "warn")}),
    "falls slowly": ([tank(60)], "", {("R", "tank-recovers", "warn")}),
    "kept up by a well": ([tank(60)], "[JUNCTIONS]\nW 130 -9 K\n[PIPES]\nX W R 9 150 130\n[PATTERNS]\nK 1", {WELL}),
    "negative": ([("B 105 2.5", "B 105 -2.5")], "", {("B", "idle-demand", "warn")}),
    "zeros": ([("B 105 2.5", "B 105 2.5 Z")], "[PATTERNS]\nZ 0 0", {("B", "idle-demand", "warn")}),
    "halved": ([], "Demand Multiplier 0.5", {("red.inp", "simulation", "warn")}),
    "constant power": ([PUMP, POWER], "", {("U", "pump-at-rest", "unknown")}),
    "constant power to a store": ([PUMP, POWER], "[RESERVOIRS]\nT 150\n[PIPES]\nX A T 9 150 130", set()),
    "wide valve": ([(VALVE[0], VALVE[1].format(9))], "", {("V", "valve-setting", "warn")}),
}


@pytest.mark.parametrize(("changes", "more", "expected"), CASES.values(), ids=CASES)
def test_each_model_gives_its_expected_findings(check_mains, problems, changes, more, expected):
    assert problems(check_mains(*changes, more=more)) == expected


def test_a_tank_that_cycles_may_end_low(check_mains, problems):
    feed = "[RESERVOIRS]\nH 150\n[PIPES]\nX H R 100 100 130 0 CLOSED\n[CONTROLS]\n"
    checked = check_mains(tank(14), more=feed + "LINK X OPEN IF NODE R BELOW 1\nLINK X CLOSED IF NODE R ABOVE 3.5")
    values = checked.values("R")
    assert (values["initial_depth"], values["recovered_depth"]) == pytest.approx((3, 1), abs=0.01)
    assert (values["final_depth"] < 2.6, problems(checked)) == (True, set())


def test_a_valve_below_the_demand_is_named_and_gives_no_pressure(check_mains):
    checked = check_mains((VALVE[0], VALVE[1].format(3)))
    assert (checked.verdict("valve-flow", "V"), checked.values("B")["cut_off_time"]) == ("fail", 7200)
    assert "least_pressure_head" not in checked.values("B")


@pytest.mark.parametrize(
    ("flow", "vacuum", "suction"), [(1, "pass", "pass"), (9, "pass", "warn"), (25, "fail", "warn")]
)
def test_a_high_point_on_the_way_to_a_fire_is_checked_for_suction(check_mains, loss, flow, vacuum, suction):
    checked = check_mains(HILL, design=FIRE.format(flow))
    assert checked.values("H")["least_fire_pressure_head"] == pytest.approx(4 - loss(15 + flow, 500, 150), abs=0.03)
    assert (checked.verdict("fire-vacuum", "H"), checked.verdict("fire-suction", "H")) == (vacuum, suction)


@pytest.mark.parametrize(("flow", "verdict"), [(4, "pass"), (6, "fail")])
def test_a_pump_s_curve_must_reach_the_fire_s_flow(check_mains, flow, verdict):
    checked = check_mains(PUMP, more="[CURVES]\nK 0 30\nK 20 25", design=FIRE.format(flow))
    assert [checked.verdict(rule, "U") for rule in ("network-pump-curve", "fire-pump-curve")] == ["pass", verdict]


@pytest.mark.parametrize("units", ["LPS", "CMH", "GPM"])
def test_a_tank_that_nothing_feeds_has_lost_all_that_was_drawn(check_mains, units):
    assert check_mains(tank(60), ("LPS", units)).values("R")["unreplaced"] == pytest.approx(1, rel=0.002)
