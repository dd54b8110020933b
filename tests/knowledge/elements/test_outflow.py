"""Orifices, gates, tanks, meters and jumps, beyond what the textbook's exercises reach."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad, solve_ivp

HOLE = "{id: hole, type: orifice, area: 0.01 m2, discharge_coefficient: 0.6, head: 4 m}"
RATE = 0.6 * 0.01 * math.sqrt(19.62)  # flow over the root of the head


@pytest.mark.parametrize(
    ("inputs", "coefficient", "table"),
    [
        ("diameter: 3 cm, head: 30 cm", 0.608, "orifice-circular"),
        ("width: 3 cm, height: 3 cm, head: 30 cm", 0.613, "orifice-square"),
        ("width: 20 cm, height: 10 cm, head: 50 cm", 0.617, "orifice-rectangular"),
        (
            "width: 20 cm, height: 10 cm, upstream_level: 3 m, downstream_level: 2 m, centre_level: 1 m",
            0.614,
            "orifice-submerged",
        ),
        ("diameter: 5 mm, head: 1 m", 0.630, "orifice-thin-wall"),
        ("diameter: 1 m, head: 8 m", 0.60, "orifice-perfect"),
        ("diameter: 10 cm, wall_thickness: 20 cm, head: 3 m", 0.79, "orifice-intermediate-wall"),
        ("diameter: 10 cm, edge: tubo entrante, head: 3 m", 0.50, "orifice-edge"),
        ("diameter: 10 cm, edge: conical, cone_angle: 16 deg, head: 3 m", 0.95, "orifice-conical"),
        ("diameter: 10 cm, location: pipe_end, pipe_diameter: 20 cm, head: 3 m", 0.620, "orifice-pipe-end"),
        ("diameter: 10 cm, location: floor, floor_angle: 90 deg, head: 3 m", 0.6385, "orifice-inclined-floor"),
    ],
)
def test_a_coefficient_left_out_comes_from_the_right_table_and_says_so(check, inputs, coefficient, table):
    element = check(f"{{id: a, type: orifice, {inputs}}}").result.element("a")
    assert element.values["discharge_coefficient"] == pytest.approx(coefficient)
    assert any(f"`{table}`" in note.say("es") for note in element.assumptions)


@given(diameter=st.floats(0.01, 0.28), head=st.floats(0.5, 25))
def test_head_and_size_are_found_from_the_flow_with_the_table_s_coefficient(check, diameter, head):
    flow = check(f"{{id: a, type: orifice, diameter: {diameter!r} m, head: {head!r} m}}").values()["flow"]
    checked = check(
        f"{{id: a, type: orifice, diameter: {diameter!r} m, flow: {flow!r} m3/s}}",
        f"{{id: b, type: orifice, head: {head!r} m, flow: {flow!r} m3/s}}",
    )
    assert (checked.values("a")["head"], checked.values("b")["diameter"]) == pytest.approx((head, diameter))


def test_a_partly_drowned_circle_is_split_at_the_tailwater(check):
    def width(y):
        return 2 * math.sqrt(0.25 - y**2)

    free, drowned = quad(width, 0.2, 0.5)[0], quad(width, -0.5, 0.2)[0]
    centre = quad(lambda y: y * width(y), 0.2, 0.5)[0] / free
    levels = "centre_level: 10 m, upstream_level: 14 m, downstream_level: 10.2 m"
    flow = check(f"{{id: a, type: orifice, diameter: 1 m, discharge_coefficient: 0.6, {levels}}}").values()["flow"]
    assert flow == pytest.approx(0.6 * (free * math.sqrt(19.62 * (4 - centre)) + drowned * math.sqrt(19.62 * 3.8)))


def test_a_hindered_contraction_has_no_coefficient_to_assume(check):
    checked = check("{id: a, type: orifice, diameter: 10 cm, head: 2 m, wall_area: 0.05 m2}")
    assert checked.verdict("outflow") == "unknown"


def test_a_gate_near_the_change_of_regime_says_so(check):
    gate = "{id: a, type: sluice_gate, width: 2 m, opening: 0.3 m, upstream_depth: 1.52 m, downstream_depth: 0.92 m}"
    (note,) = check(gate).result.element("a").assumptions
    assert "near the change of regime" in note.say("en")


def test_a_flow_in_the_jump_between_the_formulas_is_not_solved_in_silence(check):
    # At the change of regime, near an opening of 0.37 m, the flow jumps from about 1.5 to 2.3 m³/s.
    checked = check(
        "{id: a, type: sluice_gate, width: 2 m, flow: 1.9 m3/s, upstream_depth: 1.52 m, downstream_depth: 1 m}"
    )
    assert "opening" not in checked.values()
    assert "falls in the jump" in checked.finding("outflow").message()


def test_the_solution_that_was_not_kept_is_reported(check):
    # Exercise 5.11. Submerged: 8.5 = 2.4 j √(19.62 · 2.4 / (1 - (j / 4.5)²)) gives a jet of 0.5128 m, an opening
    # of 0.8406 m.
    gate = "{id: a, type: sluice_gate, width: 2.4 m, flow: 8.5 m3/s, upstream_depth: 4.5 m, downstream_depth: 2.1 m}"
    (note,) = check(gate).result.element("a").assumptions
    assert "0.644" in note.say("en")
    assert "0.840" in note.say("en")


def test_a_regime_chosen_against_the_tailwater_fails(check):
    gate = (
        "{id: a, type: sluice_gate, regime: libre, width: 2 m, flow: 1.9 m3/s, "
        "upstream_depth: 1.52 m, downstream_depth: 1 m}"
    )
    assert check(gate).verdict("gate-regime") == "fail"


@given(inflow=st.floats(0, 0.9), final=st.floats(0.5, 3))
def test_a_tank_with_an_inflow_follows_the_closed_form(check, inflow, final):
    inflow *= RATE * math.sqrt(final)
    top, bottom = RATE * 2 - inflow, RATE * math.sqrt(final) - inflow
    time = 2 * 20 / RATE**2 * (top - bottom + inflow * math.log(top / bottom))
    tank = f"{{id: a, type: tank, area: 20 m2, outlet: hole, inflow: {inflow:.15f} m3/s, final_head: {final!r} m}}"
    assert check(HOLE, tank).values()["drain_time"] == pytest.approx(time, rel=1e-6)


@pytest.mark.parametrize(("drop", "inflow"), [(0, 0.01), (0.5, 0.01), (0.5, 0), (30, 0.01), (30, 0)])
def test_two_tanks_follow_their_differential_equations(check, drop, inflow):
    def head(levels):
        return levels[0] - max(levels[1], 0)

    def rates(_, levels):
        flow = RATE * math.sqrt(max(head(levels), 0))
        return [(inflow - flow) / 20, flow / 30]

    solved = solve_ivp(rates, (0, 1e4), [4, -drop], events=lambda _, levels: head(levels) - 1, rtol=1e-9, atol=1e-9)
    tank = (
        f"{{id: a, type: tank, area: 20 m2, receiving_area: 30 m2, receiving_drop: {drop} m, "
        f"outlet: hole, inflow: {inflow} m3/s, final_head: 1 m}}"
    )
    assert check(HOLE, tank).values()["drain_time"] == pytest.approx(solved.t_events[0][0], rel=1e-4)


def test_an_inflow_that_never_lets_the_tank_drain_fails(check):
    checked = check(HOLE, "{id: a, type: tank, area: 20 m2, outlet: hole, inflow: 5 l/s, required_time: 1 h}")
    assert (checked.verdict("tank-drains"), checked.verdict("required-time")) == ("fail", "fail")
    assert "drain_time" not in checked.values()


def test_a_tank_keeps_the_size_that_its_outlet_was_solved_for(check):
    hole = f"{{id: hole, type: orifice, discharge_coefficient: 0.6, head: 1 m, flow: {RATE!r} m3/s}}"
    values = check(hole, "{id: a, type: tank, area: 20 m2, outlet: hole, initial_head: 4 m}").values()
    assert values["drain_time"] == pytest.approx(2 * 20 * 2 / RATE)


def test_a_meter_reads_a_pressure_difference_between_tappings_at_two_levels(check):
    meter = (
        "{id: a, type: venturi, diameter: 200 mm, throat_diameter: 100 mm, "
        "pressure_difference: 2 m.c.a., throat_rise: 0.5 m}"
    )
    assert check(meter).values()["flow"] == pytest.approx(
        0.98 * math.pi * 0.0025 * math.sqrt(19.62 * 1.5 / (1 - 1 / 16))
    )


def test_a_jump_follows_belanger_and_sizes_its_basin(check):
    conjugate = 0.25 * (math.sqrt(1 + 8 * 10**2 / (9.81 * 0.5)) - 1)
    jump = (
        "{id: a, type: hydraulic_jump, width: 2 m, flow: 10 m3/s, upstream_depth: 0.5 m, "
        "downstream_depth: 2.5 m, basin_length: 16 m, step_height: 0.4 m}"
    )
    checked = check(jump, rules="es-canal-practice")
    values = checked.values()
    assert (values["conjugate_depth"], values["energy_loss"]) == pytest.approx(
        (conjugate, (conjugate - 0.5) ** 3 / (2 * conjugate))
    )
    assert [checked.verdict(rule) for rule in ("basin-length-min", "basin-length-recommended", "basin-step")] == [
        "pass",
        "warn",
        "fail",
    ]


def test_subcritical_flow_makes_no_jump(check):
    checked = check("{id: a, type: hydraulic_jump, width: 2 m, flow: 1 m3/s, upstream_depth: 1 m}")
    assert checked.verdict("supercritical") == "fail"
    assert "conjugate_depth" not in checked.values()


@pytest.mark.parametrize(
    ("element", "said"),
    [
        ("type: orifice, diameter: 1 m, centre_level: 5 m, upstream_level: 4 m", "above the water"),
        (
            "type: orifice, diameter: 1 m, centre_level: 1 m, upstream_level: 4 m, downstream_level: 5 m",
            "not below its headwater",
        ),
        ("type: orifice, diameter: 1 m, area: 1 m2, head: 4 m", "given twice"),
        (
            "type: sluice_gate, width: 1 m, opening: 2 m, upstream_depth: 1 m, downstream_depth: 0.5 m",
            "above the water",
        ),
        (
            "type: sluice_gate, width: 1 m, opening: 0.2 m, upstream_depth: 1 m, downstream_depth: 1.5 m",
            "not below its headwater",
        ),
        ("type: venturi, diameter: 100 mm, throat_diameter: 150 mm", "not narrower than its pipe"),
        (
            "type: venturi, diameter: 200 mm, throat_diameter: 99 mm, manometer_reading: 1 m, manometer_density: 1",
            "no fall of head",
        ),
        ("type: tank, area: 1 m2, initial_head: 1 m, final_head: 2 m", "must lie between"),
    ],
)
def test_impossible_input_is_refused(check, element, said):
    ((line, message),) = check(f"{{id: a, {element}}}").errors
    assert line == 4
    assert said in message
