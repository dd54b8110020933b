"""These tests check that a fire adds its flow to the demand of the worst hour."""

import pytest


def fires(text):
    return f"defaults:\n  water_network:\n    {text}\n"


@pytest.mark.parametrize("more", ["", "Demand Model PDA\nRequired Pressure 25"])
def test_each_fire_is_tried_by_itself(check_mains, loss, more):
    checked = check_mains(more=more, design=fires("{fires: 'B, A', fire_flow: 8 l/s}"))
    at_a, at_b = checked.values("A"), checked.values("B")
    assert at_b["fire_pressure_head"] == pytest.approx(35 - loss(23, 1000, 150) - loss(13, 500, 100), abs=0.02)
    assert at_a["fire_pressure_head"] == pytest.approx(40 - loss(23, 1000, 150), abs=0.02)
    assert at_a["fire_network_pressure_head"] == pytest.approx(35 - loss(23, 1000, 150) - loss(5, 500, 100), abs=0.02)
    assert (at_a["fire_lowest_node"], at_a["fire_time"]) == ("B", 7200)


def test_simultaneous_hydrants_take_their_flow_whatever_the_demand_multiplier(check_mains, loss):
    checked = check_mains(more="Demand Multiplier 0.5", design=fires("{fires: A + B, fire_flow: 20 l/s}"))
    assert checked.values("A")["fire_pressure_head"] == pytest.approx(40 - loss(47.5, 1000, 150), abs=0.05)
    assert checked.verdict("fire-pressure", "B") == "fail"


@pytest.mark.parametrize(("population", "typed", "flow"), [(4000, 1, 5), (20000, 1, 10), (4000, 7, 7)])
def test_a_stated_fire_flow_never_lowers_the_pack_s_flow(check_mains, population, typed, flow):
    design = fires(f"{{fires: all, fire_flow: {typed} l/s}}") + f"facts: {{town_population: {population}}}"
    assert check_mains(design=design, rules="co-ras-2017").values("B")["fire_flow"] == pytest.approx(flow / 1000)


def test_a_link_that_one_fire_switches_on_is_off_for_the_next(check_mains):
    more = "[RESERVOIRS]\nH 139\n[PIPES]\nX H B 50 100 130 0 CLOSED\n[CONTROLS]\nLINK X OPEN IF NODE B BELOW 12"
    alone, after = (
        check_mains(more=more, design=fires(f"{{fires: '{listed}', fire_flow: 8 l/s}}")) for listed in ("A", "B, A")
    )
    assert after.values("B")["fire_pressure_head"] > 25
    assert after.values("A")["fire_pressure_head"] == pytest.approx(alone.values("A")["fire_pressure_head"], abs=0.01)


@pytest.mark.parametrize(
    ("text", "expected_text"), [("{fires: R, fire_flow: 5 l/s}", "not a junction"), ("{fires: A}", "add `fire_flow`")]
)
def test_a_fire_that_cannot_be_tried_is_refused_on_its_line(check_mains, text, expected_text):
    ((line, message),) = check_mains(design=fires(text)).errors
    assert (line, expected_text in message) == (5, True)
