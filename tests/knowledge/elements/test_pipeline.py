import math

import pytest
from fluids.friction import Colebrook
from hypothesis import given
from hypothesis import strategies as st

PIPE = {"pipe": "1000 m", "diameter": "300 mm"}
VELOCITY = 0.1 / (math.pi * 0.15**2)
HEAD = VELOCITY**2 / 19.62


def pipeline(*line, **inputs):
    return {"id": "a", "type": "pipeline", "line": list(line), **inputs}


def losses(checked):
    return [part.values["loss"] for part in checked.result.element("a").parts]


@given(diameter=st.floats(0.05, 3), velocity=st.floats(0.2, 8), roughness=st.floats(0, 0.002))
def test_friction_agrees_with_fluids(check, diameter, velocity, roughness):
    flow = velocity * math.pi * diameter**2 / 4
    pipe = {"pipe": "100 m", "diameter": f"{diameter!r} m"}
    values = check(
        pipeline(pipe, flow=f"{flow!r} m3/s", roughness=f"{roughness:.9f} m", viscosity="1e-6 m2/s")
    ).values()
    factor = Colebrook(velocity * diameter / 1e-6, round(roughness, 9) / diameter * 3.7 / 3.71)  # fluids divides by 3.7
    assert values["friction_loss"] == pytest.approx(factor * 100 / diameter * velocity**2 / 19.62, rel=1e-6)


@pytest.mark.parametrize(
    ("inputs", "loss"),
    [
        ({"manning_n": 0.012}, 1000 * (0.012 * VELOCITY) ** 2 / 0.075 ** (4 / 3)),
        ({"formula": "Strickler", "strickler_k": 90}, 1000 * (VELOCITY / 90) ** 2 / 0.075 ** (4 / 3)),
        ({"hazen_williams_c": 130}, 1000 * (VELOCITY / (0.85 * 130 * 0.075**0.63)) ** (1 / 0.54)),
        ({"formula": "sonier"}, 0.00214 * 1000 * 0.1**2 / 0.3**5.3),
    ],
)
def test_any_friction_formula_of_the_knowledge_base_serves(check, inputs, loss):
    assert check(pipeline(PIPE, flow="100 l/s", **inputs)).values()["head_loss"] == pytest.approx(loss)


def test_a_change_of_section_takes_its_ratio_from_the_pipes_and_the_velocity_that_its_table_means(check):
    wide = {"pipe": "1 m", "diameter": "600 mm"}
    line = [PIPE, {"fitting": "expansion-gibson", "angle": "20 deg"}, wide, {"fitting": "contraction-sudden"}, PIPE]
    found = losses(check(pipeline(*line, flow="100 l/s", manning_n=0.01)))
    assert (found[1], found[3]) == pytest.approx((0.29 * HEAD, 0.37 * HEAD))  # both on the narrow pipe


def test_parallel_conduits_share_the_flow_except_in_a_shared_fitting(check):
    found = losses(
        check(
            pipeline({"k": 1, "shared": True}, {"k": 1, "count": 3}, PIPE, flow="200 l/s", conduits=2, manning_n=0.01)
        )
    )
    assert found[:2] == pytest.approx([4 * HEAD, 3 * HEAD])


@pytest.mark.parametrize(
    ("end", "last"),
    [
        ("outlet_level", []),
        ("downstream_level", []),
        ("downstream_level", [{"k": 1}]),
        ("downstream_level", [{"fitting": "exit"}]),
    ],
)
def test_the_velocity_head_at_the_end_is_counted_once(check, end, last):
    head = 1000 * (0.01 * VELOCITY) ** 2 / 0.075 ** (4 / 3) + HEAD
    checked = check(pipeline(PIPE, *last, manning_n=0.01, upstream_level=f"{head!r} m", **{end: "0 m"}))
    assert checked.values()["flow"] == pytest.approx(0.1)


def test_levels_that_cannot_drive_the_stated_flow_fail(check):
    checked = check(pipeline(PIPE, manning_n=0.01, flow="100 l/s", upstream_level="5 m", outlet_level="0 m"))
    assert checked.verdict("head-available") == "fail"


@pytest.mark.parametrize(
    ("closure", "surge"),
    [("10 s", 2 * 1000 * VELOCITY / 98.1), ("1 s", 1000 * VELOCITY / 9.81), ("0 s", 1000 * VELOCITY / 9.81)],
)
def test_water_hammer_is_michaud_s_when_slow_and_joukowsky_s_when_fast(check, closure, surge):
    inputs = {
        "closure_time": closure,
        "wave_speed": "1000 m/s",
        "static_head": "50 m.c.a.",
        "pressure_rating": "10 bar",
    }
    checked = check(pipeline(PIPE, manning_n=0.01, flow="100 l/s", **inputs), rules="es-pipeline-practice")
    assert checked.values()["surge_head"] == pytest.approx(surge)
    assert checked.verdict("surge-pressure") == ("pass" if closure == "10 s" else "fail")


@pytest.mark.parametrize(
    ("fitting", "said"),
    [
        ({"fitting": "butterfly-valve-degremont", "angle": "80 deg"}, "from 0° to 70°"),
        ({"fitting": "butterfly-valve-degremont"}, "`angle` in item 2"),
    ],
)
def test_a_fitting_without_a_value_leaves_the_pipeline_unjudged(check, fitting, said):
    checked = check(pipeline(PIPE, fitting, manning_n=0.01, flow="100 l/s"))
    assert checked.result.exit_code == 1
    assert said in checked.finding("energy-loss").message()


@pytest.mark.parametrize(
    ("element", "said"),
    [
        (pipeline({"k": 1}, flow="1 l/s"), "no pipe"),
        (pipeline(PIPE, {"fitting": "contraction-sudden"}, flow="1 l/s"), "no pipe to take its size from"),
        (pipeline(PIPE, {"fitting": "buterfly-valve-degremont"}), "did you mean `butterfly-valve-degremont`"),
        (pipeline(PIPE, {"fitting": "manning"}), "not a table or formula of loss"),
        (pipeline(PIPE, {"k": 1, "opening": "50 %"}), "unknown key `opening`"),
        (pipeline(PIPE, {"fitting": "gate-valve-cedex", "opening": 50}), "did you mean 50 %"),
        (pipeline(PIPE, {"diameter": "1 m"}), "has a `pipe`"),
        (pipeline(PIPE, formula="trash-rack"), "not a friction formula"),
        (pipeline(PIPE, upstream_level="5 m", outlet_level="6 m"), "above the water"),
    ],
)
def test_a_bad_line_is_refused(check, element, said):
    assert any(line == 4 and said in message for line, message in check(element).errors)


def test_a_bend_takes_its_roughness_from_the_pipe_beside_it(check):
    bend = {"fitting": "bend-idelcik", "angle": "90 °", "radius": "0.6 m"}
    shared = {"flow": "100 l/s", "viscosity": "1e-6 m2/s"}
    on_the_pipeline = losses(check(pipeline(PIPE, bend, roughness="0.2 mm", **shared)))
    assert losses(check(pipeline(PIPE | {"roughness": "0.2 mm"}, bend, **shared))) == on_the_pipeline
    assert losses(check(pipeline(bend, PIPE | {"roughness": "0.2 mm"}, **shared))) == on_the_pipeline[::-1]


def test_a_material_gives_the_coefficient_of_the_formula_named(check):
    values = check(pipeline(PIPE, flow="100 l/s", formula="strickler", material="concrete")).values()
    assert values["friction_loss"] == pytest.approx(1000 * (VELOCITY / 90) ** 2 / 0.075 ** (4 / 3))  # §11.2: 90


def test_a_missing_argument_is_asked_of_the_item_that_lacks_it(check):
    line = [{"fitting": "entrance"}, PIPE, {"fitting": "butterfly-valve-degremont", "angle": "10 °"}, PIPE]
    checked = check(pipeline(*line, {"fitting": "butterfly-valve-degremont"}, flow="100 l/s", manning_n=0.012))
    assert (
        checked.finding("energy-loss").message()
        == "cannot be judged: add `shape` in item 1 of the `line`, `angle` in item 5 of the `line`"
    )


NARROW = 16 * HEAD  # the velocity head in half the diameter


@pytest.mark.parametrize(
    ("reducer", "valve", "diffuser"),
    [({}, {"diameter": "150 mm"}, {}), ({"downstream_diameter": "150 mm"}, {}, {}), ({}, {}, {"diameter": "150 mm"})],
)
def test_a_small_valve_between_two_changes_of_section_sizes_them(check, reducer, valve, diffuser):
    middle = [{"fitting": "contraction-sudden"} | reducer, {"k": 2} | valve, {"fitting": "expansion-borda"} | diffuser]
    found = losses(check(pipeline(PIPE, *middle, PIPE, flow="100 l/s", manning_n=0.01)))
    assert found[1:4] == pytest.approx([0.37 * NARROW, 2 * NARROW, (1 - 1 / 4) ** 2 * NARROW])


def test_a_size_is_not_carried_across_a_change_of_section(check):
    line = [PIPE, {"fitting": "contraction-sudden"}, {"k": 2}, PIPE | {"diameter": "150 mm"}]
    assert losses(check(pipeline(*line, flow="100 l/s", manning_n=0.01)))[2] == pytest.approx(2 * NARROW)


def test_a_fitting_between_shared_pipes_is_shared(check):
    header = PIPE | {"shared": True}
    checked = check(
        pipeline(header, {"k": 1}, header, {"k": 1}, PIPE, {"k": 1}, flow="200 l/s", conduits=2, manning_n=0.01)
    )
    assert losses(checked)[1::2] == pytest.approx([4 * HEAD, 4 * HEAD, HEAD])


@pytest.mark.parametrize(
    ("line", "left"), [([PIPE, {"fitting": "exit"}, PIPE], HEAD), ([PIPE, {"k": 0.2, "exit": True}], 0.8 * HEAD)]
)
def test_an_exit_loss_replaces_no_more_velocity_head_than_it_loses(check, line, left):
    checked = check(pipeline(*line, flow="100 l/s", manning_n=0.01, outlet_level="0 m"))
    assert checked.values()["exit_head"] == pytest.approx(left)


@pytest.mark.parametrize(
    ("fitting", "said"),
    [
        ({"fitting": "expansion-borda", "diameter": "600 mm"}, "its other side"),
        ({"fitting": "expansion-borda", "diameter_ratio": 1.1}, "that its sizes give"),
        (
            {"fitting": "bend-degremont", "angle": "90 deg", "radius": "300 mm", "radius_ratio": 4},
            "that its sizes give",
        ),
    ],
)
def test_a_fitting_that_contradicts_its_sizes_is_refused(check, fitting, said):
    ((_, message),) = check(pipeline(PIPE, fitting, PIPE | {"diameter": "600 mm"}, flow="1 l/s", manning_n=0.01)).errors
    assert said in message


@given(place=st.integers(0, 5), k=st.floats(0, 5), end=st.sampled_from(["outlet_level", "downstream_level"]))
def test_one_more_fitting_never_lowers_the_head_needed(check, place, k, end):
    small, nozzle = PIPE | {"diameter": "150 mm"}, {"fitting": "contraction-sudden", "downstream_diameter": "75 mm"}
    line = [PIPE, {"fitting": "contraction-sudden"}, small, {"k": 0.3}, nozzle]
    before, after = (
        check(pipeline(*items, flow="20 l/s", manning_n=0.01, **{end: "0 m"})).values()["required_head"]
        for items in (line, [*line[:place], {"k": round(k, 2)}, *line[place:]])
    )
    assert after >= before * (1 - 1e-12)
