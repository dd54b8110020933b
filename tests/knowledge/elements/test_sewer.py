"""Sewers against a calculation of their own: sections by slicing, depths by `brentq`, Manning from `fluids`."""

import math

import numpy as np
import pytest
from fluids.open_flow import V_Manning
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

G = 9.81


def half_width(shape, size, y):
    if shape == "circular":
        return np.sqrt(np.maximum(y * (size - y), 0))
    r = size / 3
    arcs = [(r / 2) ** 2 - (y - r / 2) ** 2, (3 * r) ** 2 - (2 * r - y) ** 2, r**2 - (y - 2 * r) ** 2]
    invert, side, crown = (np.sqrt(np.maximum(square, 0)) for square in arcs)
    return np.select([y < 0.2 * r, y < 2 * r], [invert, side - 2 * r], crown)


def section(shape, size, depth):
    """Area and wetted perimeter. A box is twice as wide as it is high."""
    if shape == "box":
        return 2 * size * depth, 2 * size + 2 * depth + (2 * size if depth == size else 0)
    y = depth * (1 - np.cos(np.linspace(0, np.pi, 2001))) / 2
    x = half_width(shape, size, y)
    return 2 * np.trapezoid(x, y), 2 * np.hypot(np.diff(x), np.diff(y)).sum()


LAWS = {
    "manning": ({"manning_n": 0.014}, lambda r, j: V_Manning(r, j, 0.014)),
    "kutter": ({"kutter_m": 0.35}, lambda r, j: 100 * r / (0.35 + math.sqrt(r)) * math.sqrt(j)),
    "colebrook": (
        {"roughness": "1.5 mm", "viscosity": "1.31e-6 m2/s"},
        lambda r, j: (
            -2 * (u := math.sqrt(8 * G * r * j)) * math.log10(0.0015 / (14.84 * r) + 2.51 * 1.31e-6 / (4 * r * u))
        ),
    ),
}


def sized(shape, size):
    keys = {"circular": {"diameter": size}, "egg": {"height": size}, "box": {"height": size, "width": 2 * size}}[shape]
    return {"shape": shape} | {key: f"{value!r} m" for key, value in keys.items()}


@given(
    shape=st.sampled_from(["circular", "egg", "box"]),
    formula=st.sampled_from(list(LAWS)),
    size=st.floats(0.2, 3),
    slope=st.floats(2e-4, 0.09),
    share=st.floats(0.005, 1.04),
)
def test_uniform_flow_agrees_with_an_independent_calculation(check, shape, formula, size, slope, share):
    coefficients, law = LAWS[formula]

    def carried(depth):
        area, perimeter = section(shape, size, depth)
        return area * law(area / perimeter, slope)

    flow = share * float(carried(size))
    depth = brentq(lambda y: carried(y) - flow, size / 1000, size * (0.999 if shape == "box" else 0.93))
    area, perimeter = section(shape, size, depth)
    sewer = {"id": "a", "type": "sewer", "formula": formula, "slope": slope, "flow": f"{flow!r} m3/s"}
    values = check(sewer | sized(shape, size) | coefficients).values()
    expected = {
        "full_flow": carried(size),
        "depth": depth,
        "velocity": flow / area,
        "shear_stress": 9810 * area / perimeter * slope,
    }
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=1e-4)


def test_a_flow_just_over_the_full_pipe_s_takes_the_lower_depth_and_a_greater_one_fills_it(check):
    pipe = {"type": "sewer", "diameter": "1 m", "slope": "1 %", "manning_n": 0.01}
    full = V_Manning(0.25, 0.01, 0.01) * math.pi / 4
    checked = check(
        *({"id": name, "flow": f"{share * full!r} m3/s"} | pipe for name, share in (("a", 1), ("b", 1.07), ("c", 1.08)))
    )
    assert checked.values("a")["filling"] == pytest.approx(0.8196, abs=1e-4)  # where θ^-2 (θ - sin θ)^5 = (2π)^3
    assert checked.verdict("capacity", "a") == "pass"
    assert 0.88 < checked.values("b")["filling"] < 0.938
    assert checked.verdict("capacity", "b") == "fail"
    assert checked.values("c")["filling"] == 1
    assert checked.values("c")["velocity"] == pytest.approx(1.08 * full / (math.pi / 4))


def test_no_flow_is_a_dry_pipe_that_fails_to_cleanse_itself(check):
    checked = check(
        "{id: a, type: sewer, diameter: 300 mm, slope: 1 %, manning_n: 0.013, flow: 0 l/s}", rules="es-sewer-practice"
    )
    assert (checked.values()["depth"], checked.verdict("velocity-min")) == (0, "fail")


def test_a_siphon_runs_full(check):
    siphon = "{id: a, type: sewer, role: sifón, diameter: 400 mm, slope: 2 %, manning_n: 0.013, flow: 100 l/s}"
    checked = check(siphon, rules="es-sewer-practice")
    assert checked.values()["velocity"] == pytest.approx(0.1 / (math.pi * 0.04))
    assert checked.verdict("velocity-min") == "fail"


def test_a_roughness_left_out_comes_from_the_material_and_is_reported(check):
    element = check("{id: a, type: sewer, material: HA, diameter: 300 mm, slope: 1 %, flow: 9 l/s}").result.element("a")
    assert element.values["manning_n"] == 0.015  # Chow, concrete sewer with manholes
    assert "`manning`" in element.assumptions[0].say("en")


def test_connections_compare_a_sewer_with_those_that_discharge_into_it(check):
    def reach(name, start, end, diameter, top, bottom):
        return (
            f"{{id: {name}, type: sewer, upstream_node: {start}, downstream_node: {end}, diameter: {diameter} mm,"
            f" upstream_invert: {top} m, downstream_invert: {bottom} m, length: 50 m, system: storm}}"
        )

    reaches = [reach("a", 1, 3, 500, 12, 11), reach("b", 2, 3, 300, 10.5, 9.9), reach("c", 3, 4, 400, 10, 9)]
    checked = check(*reaches, rules="co-ras-2017, us-hec-22")
    assert [checked.verdict(rule, "c") for rule in ("invert-drop", "drop-chamber", "no-smaller-downstream")] == [
        "fail",
        "fail",
        "warn",
    ]
    assert checked.finding("drop-chamber", "c").value == pytest.approx(1)
    assert checked.verdict("drop-chamber", "a") == "not_applicable"


def test_coefficients_of_two_formulas_need_a_choice(check):
    sewer = {"id": "a", "type": "sewer", "diameter": "400 mm", "slope": "1 %", "kutter_m": 0.35}
    defaults = "defaults: {sewer: {manning_n: 0.013}}"
    assert "choose with `formula`" in check(sewer, tail=defaults).errors[0][1]
    assert check(sewer | {"formula": "kutter"}, tail=defaults).errors == []
