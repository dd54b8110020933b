"""The worked examples are those of FHWA HEC-22."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from hidrocheck.hydraulics.curves import PointCurve
from hidrocheck.hydraulics.routing import inflow_volume, route

FOOT = 0.3048


def points(xs, x_unit, ys, y_unit):
    return [[f"{x:.6f} {x_unit}", f"{y:.6f} {y_unit}"] for x, y in zip(xs, ys, strict=True)]


def numbers(text):
    return [float(number) for number in text.split()]


LEVELS = np.linspace(10, 12, 21)
VOLUMES = numbers("0 35 72 109 155 199 248 299 353 414 470 540 600 672 744 824 902 986 1075 1160 1264")
OUTFLOWS = numbers("0 6 11 18 24 28 32 35 38 171 303 378 418 464 503 530 587 1150 1771 2069 2284")
INFLOWS = numbers("0 40 70 120 180 330 490 670 810 880 860 790 690 570 480 390 320 260 220 180 150 110 90 50 30 0")
TIMES = 0.057 * np.arange(26)
BASIN = {"id": "a", "type": "pond", "crest_level": "12 m", "storage": points(LEVELS, "m", VOLUMES, "m3")}
BASIN |= {"hydrograph": points(TIMES, "h", INFLOWS, "l/s")}
EXAMPLE_8_9 = BASIN | {"rating": points(LEVELS, "m", OUTFLOWS, "l/s"), "allowed_outflow": "0.55 m3/s"}
SPILLWAY = {"id": "s", "type": "spillway", "crest_level": "11 m", "length": "1 m", "approach_depth": "5 m"}
SPILLWAY |= {"abutments": "square"}
RESERVOIR = BASIN | {"type": "reservoir", "normal_level": "11 m", "spillway": "s"}


def integrated_peak(outflow, initial_level=10):
    """Return the peak level in the basin of example 8-9 for a law of outflow, by SciPy's integrator."""

    def filling(time, volume):
        return np.interp(time, TIMES * 3600, INFLOWS) / 1000 - outflow(np.interp(volume[0], VOLUMES, LEVELS))

    start = [np.interp(initial_level, LEVELS, VOLUMES)]
    return np.interp(solve_ivp(filling, (0, 5130), start, max_step=10, rtol=1e-7).y.max(), VOLUMES, LEVELS)


def ogee_flow(level):
    head = max(level - 11, 0)
    return 2.18 * (1 - 2 * 0.2 * head) * head**1.5


def test_example_8_9_of_the_third_edition(check):
    checked = check(EXAMPLE_8_9)
    values = checked.values()
    assert (values["peak_outflow"], values["peak_level"]) == pytest.approx((0.52, 11.46), abs=0.01)
    assert 0.74 <= values["peak_time"] / 3600 <= 0.80
    assert (checked.verdict("pond-outflow"), checked.verdict("pond-overtopping")) == ("pass", "pass")


@pytest.mark.parametrize(("length", "peak", "verdict"), [(1.6, 45, "pass"), (2.0, 52, "fail")])
def test_example_10_14_of_the_fourth_edition(check, length, peak, verdict):
    volumes = numbers("0 16825 33850 51075 68550 86300 104275 122525 141100 159975 179175")
    inflows = numbers("0 1 2 3 4 5 6 7 9 14 21 41 84 129 131 91 55 37 27 20 15 13")
    heads = np.linspace(0, 5, 51)
    checked = check(
        {"id": "a", "type": "pond", "crest_level": "5 ft", "allowed_outflow": "50 cfs"}
        | {"storage": points(heads[::5], "ft", volumes, "ft3")}
        | {"rating": points(heads, "ft", 3.09 * 0.94 * length * heads**1.5, "cfs")}
        | {"hydrograph": points(0.1 * np.arange(22), "h", inflows, "cfs")}
    )
    assert checked.values()["peak_outflow"] / FOOT**3 == pytest.approx(peak, abs=0.5)
    assert checked.verdict("pond-outflow") == verdict


def test_outlets_give_the_peak_of_an_independent_integration(check):
    def outflow(level):
        orifice = 0.6 * math.pi * 0.1**2 * math.sqrt(2 * 9.81 * max(level - 10.1, 0.1))
        weir = 0.37 * math.sqrt(2 * 9.81) * 0.3 * max(level - 10.8, 0) ** 1.5
        return orifice * min((level - 10) / 0.2, 1) ** 1.5 + weir + ogee_flow(level)

    orifice = {
        "id": "o",
        "type": "orifice",
        "diameter": "20 cm",
        "centre_level": "10.1 m",
        "discharge_coefficient": 0.6,
    }
    outlets = {"orifice": "o", "spillway": "s", "weir_level": "10.8 m", "weir_length": "0.3 m"}
    checked = check(BASIN | outlets, orifice, SPILLWAY)
    peak = integrated_peak(outflow)
    assert checked.values()["peak_level"] == pytest.approx(peak, abs=0.001)
    assert checked.values("s")["flow"] == pytest.approx(ogee_flow(peak), rel=0.005)
    assert checked.values("s")["water_level"] == pytest.approx(peak, abs=0.001)


def test_outlets_that_the_water_does_not_reach_pass(check):
    orifices = [
        {"id": name, "type": "orifice", "diameter": size, "centre_level": level}
        for name, size, level in (("o", "50 cm", "10.25 m"), ("u", "5 cm", "11.8 m"))
    ]
    checked = check(
        BASIN | {"orifice": "o", "upper_orifice": "u", "spillway": "s", "allowed_outflow": "0.8 m3/s"},
        *orifices,
        SPILLWAY | {"crest_level": "11.9 m"},
    )
    assert {finding.verdict for element in checked.result.elements for finding in element.results} <= {
        "pass",
        "not_applicable",
    }
    assert checked.values("u")["flow"] == checked.values("s")["flow"] == 0


def test_a_flood_beyond_the_curves_fails_at_the_crest_and_is_unknown_below_it(check):
    flood = {"hydrograph": points(TIMES, "h", 5 * np.array(INFLOWS), "l/s")}
    checked = check(EXAMPLE_8_9 | flood)
    assert (checked.verdict("pond-overtopping"), checked.verdict("pond-outflow")) == ("fail", "fail")
    assert "peak_level" not in checked.values()
    assert check(EXAMPLE_8_9 | flood | {"crest_level": "13 m"}).verdict("pond-overtopping") == "unknown"


def test_a_hydrograph_that_ends_while_the_water_rises_is_unknown(check):
    finding = check(EXAMPLE_8_9 | {"hydrograph": BASIN["hydrograph"][:11]}).finding("pond-outflow")
    assert finding.verdict == "unknown"
    assert "still rising" in finding.message("en")


def test_a_pass_that_needs_the_dead_storage_to_be_empty_is_withheld(check):
    pond = BASIN | {"weir_level": "11.5 m", "weir_length": "1 m", "allowed_outflow": "0.5 m3/s"}
    assert check(pond).verdict("pond-outflow") == "unknown"
    assert check(pond | {"initial_level": "10 m"}).verdict("pond-outflow") == "pass"


def test_a_reservoir_routes_its_hydrograph_over_its_spillway(check):
    checked = check(RESERVOIR, SPILLWAY)
    peak = integrated_peak(ogee_flow, initial_level=11)
    assert checked.values()["design_flood_level"] == pytest.approx(peak, abs=0.001)
    assert checked.values("s")["flow"] == pytest.approx(ogee_flow(peak), rel=0.005)
    assert check(RESERVOIR, SPILLWAY | {"flow": "0.1 m3/s"}).verdict("typed-flow", "s") != "pass"


def test_a_reservoir_whose_flood_cannot_be_routed_does_not_pass(check):
    checked = check(RESERVOIR | {"storage": BASIN["storage"][:12]}, SPILLWAY | {"flow": "0.1 m3/s"})
    assert checked.verdict("unrouted-flood") == "unknown"


def test_a_pond_with_the_keys_of_a_reservoir_is_still_a_reservoir(check):
    checked = check("{id: a, type: pond, normal_level: 10 m, crest_level: 11 m}")
    assert checked.result.element("a").type == "reservoir"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"hydrograph": [["1 h", "1 m3/s"], ["0 h", "0 m3/s"]]}, "out of order"),
        ({"hydrograph": [["0 h", "1 m3/s", "2"]]}, "[time, flow]"),
        ({"rating": [["10 m", "1 m3/s"], ["12 m", "0.5 m3/s"]]}, "falls at"),
        ({"rating": [["0 m", "0 m3/s"], ["2 m", "0.5 m3/s"]]}, "same datum"),
        ({"rating": [["11 m", "0.2 m3/s"], ["12 m", "0.5 m3/s"]]}, "outflow is zero"),
        ({"weir_level": "11 m"}, "both"),
    ],
)
def test_a_wrong_curve_is_refused(check, changes, message):
    ((line, text),) = check(EXAMPLE_8_9 | changes).errors
    assert line == 4
    assert message in text


@st.composite
def floods(draw):
    """Draw the curves of a pond, from one that empties in seconds to one that holds the whole flood, and a flood."""
    rises = st.lists(st.floats(0.05, 1), min_size=4, max_size=4).map(lambda steps: np.cumsum([0, *steps]))
    levels, scale = tuple(draw(rises)), draw(st.sampled_from([10, 1e3, 1e5]))
    outflows = draw(rises) + draw(st.sampled_from([0, 0.05]))
    inflows = [0, *(share * outflows[-1] for share in draw(st.lists(st.floats(0.05, 0.95), min_size=3, max_size=3))), 0]
    curves = (levels, scale * draw(rises)), (levels, outflows), (3600 * draw(rises), inflows)
    return [PointCurve(tuple(map(float, x)), tuple(map(float, y))) for x, y in curves]


@given(floods(), st.integers(2, 300))
def test_the_result_does_not_depend_on_the_step_of_the_hydrograph(curves, count):
    storage, rating, hydrograph = curves
    times = np.union1d(hydrograph.x, np.linspace(0, hydrograph.x[-1], count))
    finer = PointCurve(tuple(times.tolist()), tuple(np.interp(times, hydrograph.x, hydrograph.y).tolist()))
    coarse, fine = (route(storage, rating, inflow, 0, 0) for inflow in (hydrograph, finer))
    assert fine.levels.max() == pytest.approx(coarse.levels.max(), abs=2e-4)
    assert fine.outflows.max() == pytest.approx(coarse.outflows.max(), rel=2e-4)


@given(floods())
def test_volume_is_conserved_and_the_peak_is_never_raised(curves):
    flood = route(*curves, 0, 0)
    released = inflow_volume(PointCurve(tuple(flood.times), tuple(flood.outflows)))
    assert released + flood.volumes[-1] == pytest.approx(inflow_volume(curves[2]), rel=1e-5)
    assert flood.has_peaked
    assert 0 <= flood.outflows.min() <= flood.outflows.max() <= max(curves[2].y) * (1 + 1e-4)
