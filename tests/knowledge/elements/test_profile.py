"""Pipelines along their length. Manning's law keeps the hand calculations short."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

G = 9.81
CURVE = [(0, 60.0), (10, 59.1), (20, 56.4), (30, 51.9), (40, 45.6), (50, 37.5), (60, 27.6), (70, 15.9)]


def pump(points=CURVE, **others):
    return {"pump": [[f"{flow} l/s", f"{head} m"] for flow, head in points]} | others


def pipe(length, end=None, diameter=200, **others):
    return (
        {"pipe": f"{length} m", "diameter": f"{diameter} mm"}
        | ({} if end is None else {"end_elevation": f"{end} m"})
        | others
    )


def main(*line, levels=(100, 130), start=98, **others):
    ends = {"upstream_level": f"{levels[0]} m", "downstream_level": f"{levels[1]} m"}
    profile = {} if start is None else {"start_elevation": f"{start} m"}
    element = {"id": "a", "type": "pipeline", "role": "supply", "manning_n": 0.01, "line": list(line)}
    return {key: value for key, value in (element | ends | profile | others).items() if value is not None}


def epanet_solution(tmp_path, curve, pumps, pipes, lift):
    """The flow in l/s, and the head at the end of each pipe but the last."""
    epanet = pytest.importorskip("epanet")
    ends = [f"J{number}" for number in range(len(pipes))] + ["TANK"]
    sections = {
        "JUNCTIONS": [f"{node} 0" for node in ends[:-1]],
        "RESERVOIRS": ["SUMP 100", f"TANK {100 + lift}"],
        "PIPES": [
            f"P{n} {ends[n]} {ends[n + 1]} {size[0]} {size[1]} 130 {int(ends[n + 1] == 'TANK')}"
            for n, size in enumerate(pipes)
        ],
        "PUMPS": [f"B{number} SUMP J0 HEAD C" for number in range(pumps)],
        "CURVES": [f"C {flow} {head}" for flow, head in curve],
        "OPTIONS": ["Units LPS", "Headloss H-W", "Accuracy 0.00001"],
    }
    (tmp_path / "a.inp").write_text("".join(f"[{name}]\n" + "\n".join(rows) + "\n" for name, rows in sections.items()))
    _, project = epanet.EN_createproject()
    epanet.EN_open(project, str(tmp_path / "a.inp"), str(tmp_path / "a.rpt"), "")
    epanet.EN_openH(project)
    epanet.EN_initH(project, 0)
    assert epanet.EN_runH(project)[0] == 0
    flow = epanet.EN_getlinkvalue(project, 1, 8)[1]  # EN_FLOW
    heads = [epanet.EN_getnodevalue(project, number + 1, 10)[1] for number in range(1, len(pipes))]  # EN_HEAD
    epanet.EN_deleteproject(project)
    return flow, heads


@pytest.mark.parametrize("curve", [CURVE, [(0, 60), (40, 48), (70, 16)], [(10, 58), (70, 20)]], ids=len)
@pytest.mark.parametrize(("pumps", "lift"), [(1, 30), (2, 20), (3, 41)])
def test_the_duty_point_and_the_heads_are_those_of_epanet(check, tmp_path, curve, pumps, lift):
    pipes = [(700, 250, 110), (500, 250, 104), (800, 250, 112)]
    flow, heads = epanet_solution(tmp_path, curve, pumps, pipes, lift)
    line = [pump(curve, count=pumps), *(pipe(length, end, diameter) for length, diameter, end in pipes)]
    element = check(main(*line, levels=(100, 100 + lift), manning_n=None, hazen_williams_c=130)).result.element("a")
    assert element.values["flow"] * 1000 == pytest.approx(flow, rel=0.002)
    # EPANET's head is the energy, as it leaves the velocity head out.
    ours = [part.values["pressure_head"] + part.values["velocity"] ** 2 / (2 * G) for part in element.parts[1:3]]
    assert ours == pytest.approx([head - size[2] for head, size in zip(heads, pipes, strict=False)], abs=0.03)


@given(ends=st.lists(st.integers(40, 125), min_size=1, max_size=6), k=st.floats(0, 5))
def test_the_least_pressure_is_that_of_bernoulli_at_the_worst_point(check, ends, k):
    ends = [*ends, 50]
    friction = 2 * G * 0.01**2 * 300 / 0.05 ** (4 / 3)  # velocity heads lost in a pipe
    velocity_head = (120 - 60) / (k + friction * len(ends) + 1)
    heads = [120 - velocity_head * (1 + k + friction * number) - end for number, end in enumerate([110, *ends])]
    checked = check(main({"k": k}, *(pipe(300, end) for end in ends), levels=(120, 60), start=110))
    assert checked.values()["least_pressure_head"] == pytest.approx(min(heads), abs=1e-6)
    assert checked.values()["static_head"] == pytest.approx(120 - min(ends))
    assert checked.verdict("below-grade-line") == ("pass" if min(heads) > -0.005 else "warn")


def test_lines_of_one_design_keep_their_own_totals(check):
    other = main({"k": 9}, pipe(50, 90), pipe(70, 80, formula="hazen-williams", hazen_williams_c=120), levels=(100, 85))
    own = main(pipe(400, 95), {"k": 2}, pipe(600, 60), levels=(100, 70), id="b")
    together, alone = (check(*mains).result.element("b") for mains in ((other, own), (own,)))
    assert [part.values["chainage"] for part in together.parts] == [400, 400, 1000]
    assert together.values == pytest.approx(alone.values)


@pytest.mark.parametrize(("datum", "temperature", "verdict"), [(0, 10, "pass"), (2600, 10, "fail"), (0, 60, "fail")])
def test_a_siphon_cavitates_sooner_on_a_plateau_or_when_hot(check, datum, temperature, verdict):
    # The summit has about -9 m. Water boils at -10.1 m; at -7.3 m at 2700 m; and at -8.2 m at 60 °C.
    line = pipe(500, datum + 104), pipe(500, datum + 85)
    levels = datum + 100, datum + 90
    checked = check(main(*line, levels=levels, start=datum + 95, temperature=f"{temperature} °C"))
    assert checked.verdict("vapour-pressure") == verdict
    assert checked.values()["least_pressure_chainage"] == 500


def test_a_profile_with_a_gap_asks_for_that_level(check):
    checked = check(main(pipe(100, 95), pipe(100), pipe(100, 80), levels=(100, 90)))
    assert checked.verdict("vapour-pressure") == "unknown"
    assert "`end_elevation` in item 2" in checked.finding("vapour-pressure").message()


THROAT = pipe(2, diameter=400), {"k": 0.02, "diameter": "100 mm"}, pipe(2, diameter=400)


@pytest.mark.parametrize(("static", "verdict"), [(None, "fail"), ("45 m", "pass")])
def test_a_throat_with_49_m_of_velocity_head_cavitates_under_20_m(check, static, verdict):
    flow = math.sqrt(2 * G * 49) * math.pi * 0.05**2
    checked = check(main(*THROAT, levels=(120, 100), start=None, flow=f"{flow} m3/s", static_head=static))
    assert checked.verdict("throat-pressure") == verdict
    assert checked.finding("throat-pressure").value == pytest.approx((45 if static else 20) - 49, abs=0.02)


def test_a_throat_is_judged_at_its_level_in_a_profile_and_doubted_with_no_head(check):
    line = pipe(9, 110, 400), THROAT[1], pipe(30, 95, 400)
    checked = check(main(*line, levels=(120, 100), start=112, flow="200 l/s"))
    assert checked.values()["least_pressure_head"] == pytest.approx(
        10 - (0.2 / (math.pi * 0.05**2)) ** 2 / (2 * G), abs=0.06
    )
    bare = main(*THROAT, start=None, flow="200 l/s", upstream_level=None, downstream_level=None)
    assert check(bare).verdict("throat-level") == "warn"


def test_each_pipe_is_judged_against_its_own_rating(check):
    def verdict(upper, lower):
        line = pipe(500, 60, pressure_rating=f"{upper} m.c.a."), pipe(500, 0, pressure_rating=f"{lower} m.c.a.")
        return check(main(*line, levels=(100, 90))).verdict("static-pressure")

    assert [verdict(40, 100), verdict(39, 200), verdict(200, 99)] == ["pass", "fail", "fail"]


def test_a_weak_pipe_of_a_line_with_no_profile_takes_its_greatest_pressure(check):
    line = pipe(500, pressure_rating="5 bar"), pipe(500)
    checked = check(main(*line, levels=(100, 90), start=None, static_head="60 m", pressure_rating="16 bar"))
    assert checked.verdict("static-pressure") == "fail"


def characteristics(length, wave_speed, velocity, closure_time, reaches=40):
    """The highest rise at each point from the reservoir on, as a frictionless flow is stopped evenly at the end."""
    head, speed, highest = np.zeros(reaches + 1), np.full(reaches + 1, velocity), np.zeros(reaches + 1)
    ratio, step = wave_speed / G, length / reaches / wave_speed
    for time in np.arange(step, closure_time + 8 * length / wave_speed, step):
        forward, back = head[:-1] + ratio * speed[:-1], head[1:] - ratio * speed[1:]
        head[1:-1], speed[1:-1] = (forward[:-1] + back[1:]) / 2, (forward[:-1] - back[1:]) / (2 * ratio)
        speed[0], speed[-1] = -back[0] / ratio, velocity * max(1 - time / closure_time, 0)
        head[-1] = forward[-1] - ratio * speed[-1]
        highest = np.maximum(highest, head)
    return highest


@pytest.mark.parametrize("closure_time", [0.5, 1.5, 2, 6, 10])
def test_the_envelope_is_that_of_the_method_of_characteristics(check, closure_time):
    surge = {"closure_time": f"{closure_time} s", "wave_speed": "1000 m/s", "flow": f"{math.pi * 0.01} m3/s"}
    parts = check(main(*[pipe(250, 0)] * 4, levels=(200, 190), start=0, **surge)).result.element("a").parts
    rises = characteristics(1000, 1000, 1.0, closure_time)[10::10]
    assert [part.values["peak_head"] - 200 for part in parts] == pytest.approx(rises, rel=1e-6)
    assert [200 - part.values["downsurge_head"] for part in parts] == pytest.approx(rises, rel=1e-6)


def test_the_envelope_is_judged_where_it_bends_inside_a_pipe(check):
    # The whole wave, 101.94 m, is reached a T / 2 = 250 m from the reservoir, where the pipe is 45 m deep.
    surge = {"closure_time": "0.5 s", "wave_speed": "1000 m/s", "flow": f"{math.pi * 0.01} m3/s"}
    checked = check(main(pipe(1000, 35), levels=(200, 190), start=195, **surge))
    assert checked.values()["downsurge_head"] == pytest.approx(45 - 1000 / G)
    assert checked.verdict("column-separation") == "fail"


def test_a_pump_that_stops_sends_its_whole_wave_from_the_start(check):
    checked = check(main(pump(), pipe(1200, 122), pipe(800, 127), rundown_time="20 s", pressure_rating="10 bar"))
    values = checked.values()
    surge = 2 * 2000 * values["velocity"] / (G * 20)
    at_pump = 100 + values["pump_head"] - values["velocity"] ** 2 / (2 * G) - 98
    assert values["greatest_pressure"] == pytest.approx(9810 * (at_pump + surge))
    assert values["downsurge_head"] == pytest.approx(130 - 122 - surge * 800 / 2000)


def test_a_quick_opening_deepens_the_fall_alone(check):
    line = main(pipe(1000, 100), levels=(200, 190), start=195, flow=f"{math.pi * 0.01} m3/s", closure_time="20 s")
    values = check(line | {"opening_time": "2 s"}).values()
    assert values["downsurge_head"] == pytest.approx(100 - 2 * 1000 / (G * 2))
    assert values["greatest_pressure"] == pytest.approx(9810 * (100 + 2 * 1000 / (G * 20)))


def test_the_wave_speed_comes_from_the_wall_and_a_slower_typed_one_is_doubted(check):
    wall = pipe(820, 35, 141, material="hdpe", thickness="9.5 mm")
    line = main(wall, levels=(100, 50), flow="43 l/s", closure_time="1 s", pressure_rating="130 m.c.a.")
    assert check(line).values()["wave_speed"] == pytest.approx(9900 / math.sqrt(48.3 + 100 * 141 / 9.5))
    assert check(line).verdict("peak-pressure") == "fail"  # 65 + 71
    assert check(line | {"wave_speed": "200 m/s"}).verdict("peak-pressure") == "unknown"


def test_npsh_and_power_follow_from_the_duty_point(check):
    needs = [["0 l/s", "2 m"], ["70 l/s", "9 m"]]
    line = {"loss": "0.5 m"}, pump(elevation="104 m", efficiency="75 %", npsh_required=needs), pipe(2000)
    checked = check(main(*line, start=None, temperature="20 °C"))
    values = checked.values()
    available = (101.325 * (1 - 0.0065 * 104 / 288.15) ** 5.2558 - 2.34) / G - 4 - 0.5
    assert values["npsh_available"] == pytest.approx(available, abs=0.002)
    assert values["shaft_power"] == pytest.approx(9810 * values["flow"] * values["pump_head"] / 0.75)
    assert checked.finding("npsh").value == pytest.approx(available - 2 - 100 * values["flow"], abs=0.002)
    assert checked.verdict("npsh") == "fail"


def test_pumps_in_series_add_their_heads(check):
    halved = [(flow, head / 2) for flow, head in CURVE]
    one, two = (
        check(main(*line, start=None)).values() for line in ([pump(), pipe(2000)], [pump(halved), pipe(1000)] * 2)
    )
    assert two["flow"] == pytest.approx(one["flow"])


@pytest.mark.parametrize(("curve", "said"), [(CURVE[:3], "beyond the last point"), (CURVE[5:], "first point")])
def test_a_duty_point_off_the_curve_is_unknown(check, curve, said):
    checked = check(main(pump(curve), pipe(2000, 127)))
    assert "flow" not in checked.values()
    assert said in checked.finding("energy-loss").message()
    assert not checked.result.ok


def test_a_pump_that_cannot_lift_or_deliver_fails(check):
    assert check(main(pump(), pipe(2000, 127), levels=(100, 161))).verdict("pump-lift") == "fail"
    assert check(main(pump(), pipe(2000, 127), flow="50 l/s")).verdict("pump-head") == "fail"


def test_a_typed_flow_does_not_hide_what_the_pump_will_deliver(check):
    needs = [["0 l/s", "2 m"], ["70 l/s", "22 m"]]  # 7.7 m at 20 l/s, and over the 12.1 m available at 38 l/s
    checked = check(main(pump(npsh_required=needs), pipe(2000, 127), flow="20 l/s"))
    assert (checked.verdict("pump-head"), checked.verdict("npsh")) == ("pass", "unknown")


@pytest.mark.parametrize(
    ("element", "said"),
    [
        (main(pump([(0, 50), (10, 52), (20, 40)]), pipe(9, 99)), "head rises at 10 l/s"),
        (main(pump([(0, 50), (20, 45), (20, 40)]), pipe(9, 99)), "out of order"),
        (main(pump([(40, 45)]), pipe(9, 99)), "at least two points"),
        (main({"pump": [["45 m", "40 l/s"], ["9 m", "70 l/s"]]}, pipe(9, 99)), "flow"),
        (main(pump(), pipe(9, 99), pumped=False), "not to be pumped"),
        (main(pump(), pipe(9, 127)), "cannot go from level"),
    ],
)
def test_impossible_inputs_are_refused(check, element, said):
    ((line, message),) = check(element).errors
    assert line == 4
    assert said in message


def test_a_profile_that_misses_its_outlet_fails(check):
    line = main(pipe(500, 93), downstream_level=None, outlet_level="90 m")
    assert check(line).verdict("profile-end") == "fail"
    assert check(line | {"line": [pipe(500, 90)]}).result.ok


def test_colombia_asks_for_pressure_and_valves_at_the_turns(check):
    def checked(summit, vent=(), drain=()):
        line = pipe(300, 60, **dict(drain)), pipe(300, summit, **dict(vent)), pipe(20, summit), pipe(380, 78)
        return check(main(*line, levels=(100, 80)), rules="co-ras-2017")

    bare = checked(82)  # the piezometric line is at 87.5 m there
    assert (bare.values()["summits"], bare.values()["low_points"]) == (1, 1)
    assert (bare.verdict("main-pressure-min"), bare.verdict("main-valves-listed")) == ("pass", "warn")
    assert checked(83).verdict("main-pressure-min") == "fail"
    served = checked(82, {"air_valve": "25 mm"}, {"washout": "80 mm"})
    verdicts = [served.verdict(f"main-{rule}") for rule in ("air-valves", "washouts", "washout-size")]
    assert verdicts == ["pass", "pass", "fail"]
    assert checked(82, drain={"air_valve": "25 mm"}).verdict("main-air-valves") == "fail"


def test_an_equivalent_length_loses_as_much_as_that_much_pipe(check):
    longer, fitted = (
        main(part, levels=(100, 90), start=None) for part in (pipe(112), pipe(100, equivalent_length="12 m"))
    )
    assert check(fitted).values()["flow"] == pytest.approx(check(longer).values()["flow"])


def test_a_c_of_150_is_no_doubt_for_pvc(check):
    line = main(pipe(100), levels=(100, 90), start=None, manning_n=None, material="pvc", hazen_williams_c=150)
    assert [finding.rule for finding in check(line).result.element("a").results if "range" in finding.rule] == []


def bought(nominal=110, pipe_class="SDR 17", **others):
    item = {"pipe": "500 m", "nominal_diameter": f"{nominal} mm", "pipe_class": pipe_class, "end_elevation": "20 m"}
    line = {"k": 0.5}, item
    return main(*line, levels=(100, 80), **{"material": "hdpe", "closure_time": "60 s"} | others)


def test_a_nominal_size_gives_its_bore_to_the_fittings_its_wall_and_its_rating(check):
    checked = check(bought())
    fitting, tube = (part.values for part in checked.result.element("a").parts)
    assert (fitting["diameter"], tube["diameter"], tube["thickness"]) == pytest.approx((0.0968, 0.0968, 0.0066))
    assert (tube["pressure_rating"], checked.verdict("static-pressure")) == (10e5, "pass")
    assert check(bought(pipe_class="PN 6", pressure_rating="16 bar")).verdict("static-pressure") == "fail"
    assert "no series" in check(bought(115)).errors[0][1]


def test_a_plastic_diameter_that_may_be_nominal_blocks_the_pass_that_rests_on_it(check):
    line = main(pipe(500, diameter=110), levels=(100, 90), start=None, material="hdpe", flow="11 l/s")
    assert check(line).verdict("head-available") == "unknown"  # it loses 8.1 m, and 23.6 m in a bore of 90 mm


def test_a_suggested_size_comes_from_the_line_s_own_series(design, cli, tmp_path):
    # With 20 m of head, 20 l/s lose 27 m in a nominal 125 mm and 14.7 m in 140 mm.
    assert cli("suggest", design(bought(flow="20 l/s")), "--output", tmp_path / "b.yaml").exit_code == 0
    assert '"nominal_diameter": "140 mm"' in (tmp_path / "b.yaml").read_text()


def test_a_surge_is_fixed_by_a_slower_closure_or_a_stronger_pipe(design, cli):
    # 1 m/s in 1000 m under 80 m: 10 bar leave 21.94 m for 2 L v / (g T), so T is at least 9.3 s.
    surge = {"closure_time": "5 s", "pressure_rating": "10 bar", "flow": f"{math.pi * 0.01} m3/s"}
    said = cli("suggest", design(main(pipe(1000, 20), levels=(100, 90), start=95, **surge))).output
    assert "10 s" in said
    assert "16 bar" in said
