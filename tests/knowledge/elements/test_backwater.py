"""Water surfaces, against a textbook and against SciPy's integration of dy/dx."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from scipy.optimize import brentq, minimize_scalar

G, FLOW, WIDTH, BATTER, N = 9.81, 10, 3, 2, 0.015
CRITICAL = 0.8555  # Maurer, Hydraulics and Water Resources, example 5.6


def canal(slope=0.0009, length=500, **others):
    section = {"bottom_width": "3 m", "side_slope": 2, "height": "3 m", "manning_n": N, "lining": "concrete"}
    reach = {"id": "a", "type": "channel", "slope": slope, "length": f"{length} m", "flow": "10 m3/s"}
    named = {key: f"{value} m" if key.endswith(("depth", "invert")) else value for key, value in others.items()}
    return {key: value for key, value in (reach | section | named).items() if value is not None}


def area(depth):
    return (WIDTH + BATTER * depth) * depth


def friction(depth):
    return (N * FLOW / area(depth) / (area(depth) / (WIDTH + 2 * depth * math.hypot(1, BATTER))) ** (2 / 3)) ** 2


def momentum(depth):
    return FLOW**2 / (G * area(depth)) + WIDTH * depth**2 / 2 + BATTER * depth**3 / 3


def depth_after(distance, depth, slope):
    def change(_, y):
        return (slope - friction(y[0])) / (1 - FLOW**2 * (WIDTH + 2 * BATTER * y[0]) / (G * area(y[0]) ** 3))

    return solve_ivp(change, (0, distance), [depth], rtol=1e-9, atol=1e-10).y[0, -1]


def test_the_textbook_profile_converges_where_two_steps_would_not(check):
    values = check(canal(length=499.2, downstream_depth=1.4)).values()  # two steps reach 1.2 m in 491.75 m
    assert values["upstream_depth"] == pytest.approx(1.2, abs=5e-5)
    assert (values["greatest_depth"], values["surface_profile"]) == (1.4, "m1")
    assert values["depth"] == pytest.approx(1.147137, abs=1e-6)


@given(tail=st.floats(0.9, 2.8), slope=st.sampled_from([-0.001, 0, 0.0002, 0.0009]), length=st.integers(5, 5000))
def test_subcritical_profiles_are_those_of_an_ode_solver(check, tail, slope, length):
    values = check(canal(slope, length, downstream_depth=tail)).values()
    head = depth_after(-length, tail, slope)
    assert (values["upstream_depth"], values["greatest_depth"]) == pytest.approx((head, max(head, tail)), rel=1e-4)


@pytest.mark.parametrize(
    ("slope", "entry", "length", "name"), [(0.02, 0.8, 30, "s2"), (0.02, 0.2, 30, "s3"), (0.0009, 0.2, 15, "m3")]
)
def test_supercritical_profiles_run_down_from_their_entry(check, slope, entry, length, name):
    values = check(canal(slope, length, entry_depth=entry, downstream_depth=0)).values()
    assert values["exit_depth"] == pytest.approx(depth_after(length, entry, slope), rel=1e-4)
    assert values["surface_profile"] == name


@pytest.mark.parametrize(
    ("slope", "tail", "name"), [(0.0009, 0, "m2"), (0, 1, "h2"), (-0.001, 1, "a2"), (0.003, 2.9, "s1")]
)
def test_each_profile_has_its_name(check, slope, tail, name):
    checked = check(canal(slope, 200, downstream_depth=tail))
    assert checked.values()["surface_profile"] == name
    assert "jump_distance" not in checked.values()
    assert checked.result.ok


def test_a_free_fall_is_judged_at_its_critical_velocity(check):
    checked = check(canal(downstream_depth=0, max_velocity="2 m/s"))  # uniform flow has 1.65 m/s
    assert checked.finding("stated-velocity").value == pytest.approx(FLOW / area(CRITICAL), rel=1e-3)
    assert checked.verdict("stated-velocity") == "fail"


def test_a_jump_on_a_steep_slope_stands_where_the_backwater_is_conjugate(check):
    checked = check(canal(0.02, 200, downstream_depth=2, height="1.2 m"))
    values, normal = checked.values(), brentq(lambda depth: friction(depth) - 0.02, 0.1, 1)
    conjugate = brentq(lambda depth: momentum(depth) - momentum(normal), CRITICAL, 5)
    assert (values["jump_depth"], values["conjugate_depth"]) == pytest.approx((normal, conjugate), rel=1e-4)
    assert depth_after(values["jump_distance"] - 200, 2, 0.02) == pytest.approx(conjugate, rel=1e-4)
    assert checked.verdict("overtopping") == "fail"
    assert "a hydraulic jump forms" in checked.result.element("a").assumptions[0].say("en")


def test_a_jump_below_a_gate_rises_to_the_uniform_depth(check):
    values = check(canal(entry_depth=0.25)).values()
    before = depth_after(values["jump_distance"], 0.25, 0.0009)
    assert momentum(before) == pytest.approx(momentum(1.147137), rel=1e-4)
    assert values["greatest_depth"] == pytest.approx(1.147137, rel=1e-4)


def test_a_jump_that_is_swept_out_is_a_reservation(check):
    checked = check(canal(0.02, 200, downstream_depth=1))
    assert (checked.verdict("jump-beyond"), checked.values()["greatest_depth"]) == ("warn", 1)


def test_with_no_length_the_walls_still_hold_the_downstream_depth(check):
    assert check(canal(downstream_depth=1.4, height="1.3 m") | {"length": None}).verdict("overtopping") == "fail"


def test_a_trickle_into_a_pool_lies_level(check):
    assert check(canal(flow="0.5 l/s", downstream_depth=1.2)).values()["upstream_depth"] == pytest.approx(
        1.2 - 0.45, abs=1e-4
    )


def test_an_entry_above_the_critical_depth_is_refused(check):
    assert "set from downstream" in check(canal(entry_depth=1)).errors[0][1]


def test_the_best_section_carries_the_flow_in_the_least_area(check):
    def least_area(width):
        def flow(y):
            wet = (width + BATTER * y) * y
            return wet * (wet / (width + 2 * y * math.hypot(1, BATTER))) ** (2 / 3) * 0.0009**0.5 / N

        depth = brentq(lambda trial: flow(trial) - FLOW, 0.01, 9)
        return (width + BATTER * depth) * depth

    best = minimize_scalar(least_area, bounds=(0, 5), method="bounded", options={"xatol": 1e-7}).x
    values = check(canal()).values()
    assert values["best_bottom_width"] == pytest.approx(best, rel=1e-4)
    assert values["critical_energy"] == pytest.approx(CRITICAL + (FLOW / area(CRITICAL)) ** 2 / (2 * G), rel=1e-4)


def test_torrents_formula_gives_his_flow_for_the_cornatel_tunnel(check):
    # R = 2 m in 8 m by 4 m, where he finds 76.6 · 2^0.605 · √0.0004 = 2.330 m/s.
    large = canal(0.0004, bottom_width="8 m", side_slope=0, manning_n=0.012, flow=f"{2.330 * 32} m3/s")
    assert check(large | {"formula": "torrent"}).values()["depth"] == pytest.approx(4, rel=0.003)
    assert "Torrent" in check(large).result.element("a").assumptions[0].say("en")


def test_a_meter_cavitates_sooner_at_altitude(check):
    meter = {
        "id": "a",
        "type": "venturi",
        "diameter": "200 mm",
        "throat_diameter": "80 mm",
        "pressure_difference": "190 kPa",
    }
    assert check(meter).verdict("inlet-pressure") == "warn"
    meter["inlet_pressure"] = "100 kPa"
    assert check(meter).verdict("meter-cavitation") == "pass"
    assert check(meter | {"altitude": "2000 m"}).verdict("meter-cavitation") == "fail"


def joined(*reaches):
    nodes = ({"id": f"r{n}", "upstream_node": f"n{n}", "downstream_node": f"N{n + 1}"} for n in range(len(reaches)))
    return [reach | ends for reach, ends in zip(reaches, nodes, strict=True)]


@given(lengths=st.lists(st.integers(10, 900), min_size=2, max_size=4), tail=st.floats(0.9, 2.5))
def test_a_canal_cut_into_reaches_has_the_surface_of_the_whole(check, lengths, tail):
    reaches = joined(
        *(canal(length=length) for length in lengths[:-1]), canal(length=lengths[-1], downstream_depth=tail)
    )
    found = check(*reversed(reaches)).values("r0")["upstream_depth"]
    assert found == pytest.approx(depth_after(-sum(lengths), tail, 0.0009), rel=1e-4)


def test_a_chute_draws_down_the_reach_above_and_jumps_in_the_one_below(check):
    checked = check(*joined(canal(), canal(0.03, 60), canal()))
    above, chute, below = (checked.values(f"r{n}") for n in range(3))
    assert (above["surface_profile"], chute["surface_profile"]) == ("m2", "s2")
    assert (above["exit_depth"], chute["upstream_depth"]) == pytest.approx((CRITICAL, CRITICAL), rel=1e-3)
    assert below["upstream_depth"] == pytest.approx(depth_after(60, 0.9999 * CRITICAL, 0.03), rel=1e-3)
    assert momentum(below["jump_depth"]) == pytest.approx(momentum(1.147137), rel=1e-4)


def test_a_step_up_raises_the_water_by_its_energy_and_a_fall_frees_it(check):
    def exit_depth(step):
        upper = canal(None, upstream_invert=10.45, downstream_invert=10)
        lower = canal(None, upstream_invert=10 + step, downstream_invert=9.55 + step)
        return check(*joined(upper, lower)).values("r0")["exit_depth"]

    def energy(depth):
        return depth + (FLOW / area(depth)) ** 2 / (2 * G)

    assert energy(exit_depth(0.4)) == pytest.approx(energy(1.147137) + 0.4, rel=1e-4)
    assert exit_depth(-1) == pytest.approx(CRITICAL, rel=1e-4)


def test_a_typed_depth_does_not_hide_the_backwater_from_below(check):
    checked = check(*joined(canal(downstream_depth=1.15, height="1.5 m"), canal(length=50, downstream_depth=2)))
    assert checked.verdict("overtopping", "r0") == "fail"


def test_a_canal_ends_at_the_tailwater_of_its_outfall(check):
    reach = canal(None, 499.2, upstream_invert=10.44928, downstream_invert=10, downstream_node="river")
    checked = check(reach, tail="nodes:\n  - {id: River, type: outfall, tailwater: 11.4 m}\n")
    assert checked.values()["upstream_depth"] == pytest.approx(1.2, abs=1e-4)
    assert checked.result.ok


def test_missing_data_is_asked_of_the_downstream_reach_and_a_loop_is_unknown(check):
    checked = check(*joined(canal(), canal(), canal(flow=None)))
    assert "`flow` of `r2`" in checked.finding("overtopping", "r0").message()
    first, second = joined(canal(), canal())
    assert "loop" in check(first, second | {"downstream_node": "n0"}).finding("overtopping", "r0").message()


def test_a_suggested_wall_has_its_freeboard(design, cli, tmp_path):
    path = design(canal(downstream_depth=1.4, height="1.3 m"), rules="es-canal-practice")
    assert cli("suggest", path, "--output", tmp_path / "b.yaml").exit_code == 0
    assert "1.7 m" in (tmp_path / "b.yaml").read_text()


def test_a_large_sewer_may_use_torrents_formula(check):
    # A full pipe of 8 m has the Cornatel tunnel's R = 2 m.
    sewer = {"id": "a", "type": "sewer", "diameter": "8 m", "slope": 0.0004, "manning_n": 0.012, "flow": "60 m3/s"}
    values = check(sewer | {"formula": "torrent"}).values()
    assert values["full_velocity"] == pytest.approx(2.330, rel=0.003)
    assert values["velocity"] * values["area"] == pytest.approx(60)
