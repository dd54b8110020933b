import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

SEWER = {"id": "a", "type": "sewer", "material": "concrete", "manning_n": 0.013, "diameter": "400 mm", "slope": "0.4 %"}
FULL_FLOW_TIMES_N = math.pi * 0.2**2 * 0.1 ** (2 / 3) * math.sqrt(0.004)  # Manning: A·R^(2/3)·√S
LIMIT = """
id: own
version: 1.0.0
title: Own
status: practice
status_checked: 2026-12-18
rules:
  - {{id: limit, title: Limit, applies_to: {}, value: {}, {}, source: A test}}
"""


def flips(finding):
    return [flip.say("en") for flip in finding.sensitivity]


@given(turning=st.floats(0.0132, 0.0168))
def test_the_roughness_at_which_a_verdict_turns_is_found(check, tmp_path_factory, turning):
    pack = tmp_path_factory.mktemp("packs") / "own.yaml"
    pack.write_text(LIMIT.format("sewer", "full_flow", f"min: {FULL_FLOW_TIMES_N / turning:.9f} m3/s"))
    finding = check(SEWER | {"flow": "50 l/s"}, rules=str(pack), sensitivity=True).finding("limit")
    (message,) = flips(finding)
    assert message.startswith("passes with Manning's n = 0.013, fails above")
    assert float(re.search(r"above ([\d.]+)", message)[1]) == pytest.approx(turning, rel=0.005)


def test_a_roughness_below_its_range_flips_a_verdict_once(check):
    sewer = SEWER | {"manning_n": 0.009, "flow": f"{FULL_FLOW_TIMES_N / 0.01:.6f} m3/s"}
    assert flips(check(sewer, sensitivity=True).finding("capacity")) == [
        "passes with Manning's n = 0.009, fails above 0.01 (the sources go up to 0.02)"
    ]


def test_sensitivity_changes_no_verdict_and_is_reported_only_on_request(check):
    plain, tried = (
        check(SEWER | {"flow": "110 l/s"}, rules="es-sewer-practice", sensitivity=asked) for asked in (0, 1)
    )
    assert plain.result.summary == tried.result.summary
    assert [any(map(flips, checked.result.results)) for checked in (plain, tried)] == [False, True]


def test_an_alternative_source_for_the_same_fitting_is_tried(check, write):
    for name, k in (("mild", 1), ("harsh", 3)):
        write(
            f"kb/{name}.yaml",
            f"{{id: {name}, version: 1.0.0, title: T, source: A test, topic: own-valve, expression: {k},"
            " gives: {quantity: loss_coefficient, velocity: pipe}}",
        )
    velocity_head = (0.1 / (math.pi * 0.15**2)) ** 2 / 19.62
    pack = write("own.yaml", LIMIT.format("pipeline", "local_loss", f"max: {2 * velocity_head:.6f} m"))
    line = [{"pipe": "10 m", "diameter": "300 mm"}, {"fitting": "mild"}]
    pipeline = {"id": "a", "type": "pipeline", "flow": "100 l/s", "manning_n": 0.012, "line": line}
    checked = check(pipeline, rules=str(pack), kb=pack.parent / "kb", sensitivity=True)
    assert flips(checked.finding("limit")) == ["a#2: passes with loss coefficient = 1, fails with the 3 of `harsh`"]


def test_pipes_of_one_material_roughen_together(check, write):
    """Either pipe alone at n = 0.017 stays within the limit; the two together pass it at 0.016."""
    loss_over_n2 = 200 * (0.1 / (math.pi * 0.15**2)) ** 2 / 0.075 ** (4 / 3)
    pack = write("own.yaml", LIMIT.format("pipeline", "friction_loss", f"max: {loss_over_n2 * 0.016**2:.6f} m"))
    line = [{"pipe": "100 m", "diameter": "300 mm"}] * 2
    pipeline = {"id": "a", "type": "pipeline", "flow": "100 l/s", "material": "concrete", "manning_n": 0.013}
    (message,) = flips(check(pipeline | {"line": line}, rules=str(pack), sensitivity=True).finding("limit"))
    assert "fails above 0.016 " in message


def test_the_terminal_shows_a_pass_that_could_flip(cli, design):
    done = cli("check", design(SEWER | {"flow": "110 l/s"}, rules="es-sewer-practice"), "--sensitivity")
    assert "passes with Manning's n = 0.013, fails above" in done.stdout
