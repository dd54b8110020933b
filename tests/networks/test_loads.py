import math

import pytest
from scipy.optimize import brentq

PEOPLE = {"daily_demand": "86.4 l/day", "return_factor": 1, "peak_factor": 2}  # 2 l/s for each thousand
STORM = {"rain": {"a": "1200 mm/h", "b": "10 min", "c": 0.8}, "runoff_coefficient": 0.5, "inlet_time": "5 min"}


def litres(checked, *names):
    return [checked.values(name).get("flow", math.nan) * 1000 for name in names]


def rational(hectares, minutes):
    return 0.5 * hectares * 1200 / (minutes + 10) ** 0.8 / 0.36  # l/s


def velocity(flow):
    """Of uniform flow in 300 mm at 1 %, with n = 0.013."""
    area = lambda angle: 0.09 / 8 * (angle - math.sin(angle))  # noqa: E731
    angle = brentq(
        lambda angle: area(angle) * (area(angle) / (0.15 * angle)) ** (2 / 3) * 0.1 / 0.013 - flow / 1000, 0.01, 5
    )
    return flow / 1000 / area(angle)


def test_storm_flow_follows_the_time_of_travel(check, sewer, rest):
    areas = {"a": 0.2, "b": 0.15, "c": 0.001}
    sewers = [
        sewer(name, f"{n}>{n + 1}", length="400 m", local_area=f"{areas[name]} ha") for n, name in enumerate(areas)
    ]
    first = rational(0.2, 5)
    second = rational(0.35, minutes := 5 + 400 / velocity(first) / 60)
    assert rational(0.351, minutes + 400 / velocity(second) / 60) < second
    assert litres(check(*sewers, tail=rest(**STORM)), *areas) == pytest.approx([first, second, second], rel=3e-4)


def test_a_combined_sewer_adds_storm_flow_and_sewage(check, sewer, rest):
    checked = check(sewer("a", "1>2", local_area="0.2 ha", local_population=3000), tail=rest(**STORM, **PEOPLE))
    assert litres(checked, "a") == pytest.approx([rational(0.2, 5) + 6])


def test_a_combined_sewer_with_one_load_is_asked_for_the_other(check, sewer, rest):
    checked = check(sewer("a", "1>2", local_population=3000, system="combined"), tail=rest(**PEOPLE))
    assert checked.verdict("missing-load") == "unknown"


def test_a_time_beyond_the_rain_s_table_is_not_extrapolated(check, sewer, rest):
    storm = STORM | {"rain": [["10 min", "90 mm/h"], ["30 min", "50 mm/h"]]}
    checked = check(sewer("a", "1>2", local_area="0.2 ha"), sewer("b", "2>3"), tail=rest(**storm))
    assert "outside the durations of the design storm" in checked.finding("capacity", "b").message()


@pytest.mark.parametrize(
    ("rain", "remedy"),
    [
        ("90 mm/h", "two or more pairs"),
        ([["5 min", "50 mm/h"], ["10 min", "90 mm/h"]], "less intense"),
        ({"a": 1200, "b": "9 min", "c": 1}, "mm/h"),
    ],
)
def test_a_bad_rain_is_refused_with_its_remedy(check, sewer, rain, remedy):
    ((line, message),) = check(sewer("a", "1>2", rain=rain)).errors
    assert line == 4
    assert remedy in message


@pytest.mark.parametrize(("typed", "verdict", "judged"), [(70, "pass", 70), (100, "pass", 100), (20, "fail", 70)])
def test_a_typed_flow_is_no_less_than_the_greatest_that_enters(check, sewer, typed, verdict, judged):
    checked = check(
        sewer("a", "1>3", flow="70 l/s"), sewer("b", "2>3", flow="60 l/s"), sewer("c", "3>4", flow=f"{typed} l/s")
    )
    assert (checked.verdict("typed-flow", "c"), *litres(checked, "c")) == (verdict, pytest.approx(judged))


def test_typed_flows_are_added_to_the_loads_downstream(check, sewer, rest):
    sewers = sewer("a", "1>3", flow="7 l/s"), sewer("b", "2>3", flow="6 l/s"), sewer("c", "3>4", local_population=1000)
    assert litres(check(*sewers, tail=rest(**PEOPLE)), "c") == pytest.approx([15])


def test_a_head_with_no_load_leaves_the_flows_below_unknown(check, sewer, rest):
    checked = check(sewer("a", "1>2"), sewer("b", "2>3", local_population=1000), tail=rest(**PEOPLE))
    assert checked.finding("capacity", "b").message() == "cannot be judged: add `flow` of `a`"


def test_a_typed_flow_above_the_loads_cannot_pass_the_minimum_velocity(check, sewer, rest):
    checked = check(
        sewer("a", "1>2", local_population=100, flow="30 l/s"), rules="es-sewer-practice", tail=rest(**PEOPLE)
    )
    assert checked.verdict("velocity-min") == "unknown"


@pytest.mark.parametrize(
    ("key", "unit", "rule"), [("population", "", "typed-population"), ("drained_area", " ha", "typed-area")]
)
def test_populations_and_areas_add(check, sewer, key, unit, rule):
    def verdict(total):
        ends = {"a": ("1>3", 40), "b": ("2>3", 50), "c": ("3>4", total)}
        return check(
            *(sewer(name, nodes, flow="9 l/s", **{key: f"{n}{unit}"}) for name, (nodes, n) in ends.items())
        ).verdict(rule, "c")

    assert (verdict(90), verdict(80)) == ("pass", "fail")


@pytest.mark.parametrize(
    ("shares", "flows", "failed"),
    [
        (("25 %", "75 %"), [2, 6], set()),
        (("0 %", None), [math.nan, 8], set()),
        (("25 %", "25 %"), [2, 2], {("2", "shares"), ("2", "split-flow")}),
        ((None, None), [math.nan] * 2, set()),
    ],
)
def test_a_split_needs_its_shares(check, sewer, rest, failures, shares, flows, failed):
    sewers = (
        sewer("a", "1>2", local_population=4000),
        sewer("b", "2>3", share=shares[0]),
        sewer("c", "2>4", share=shares[1]),
    )
    checked = check(*sewers, tail=rest(**PEOPLE))
    assert (litres(checked, "b", "c"), failures(checked)) == (pytest.approx(flows, nan_ok=True), failed)


def test_explain_walks_a_flow_back_to_its_loads(cli, design, sewer, rest):
    path = design(
        sewer("a", "1>2", local_population=1000), sewer("b", "2>3", local_population=500), tail=rest(**PEOPLE)
    )
    output = cli("explain", path, "b", "flow").stdout
    assert "    b: 0.5 l/s\n    a: 1 l/s" in output
    assert "typed as `1000`" in output


def test_a_slow_catchment_upstream_does_not_hide_a_sewer_s_own_storm(check, sewer, rest):
    # Alone, 0.7 ha give 134 l/s against a capacity of 97; with the slow one, 0.71 ha give 39.
    sewers = sewer("a", "1>2", local_area="0.01 ha", inlet_time="60 min"), sewer("b", "2>3", local_area="0.7 ha")
    assert check(*sewers, tail=rest(**STORM)).verdict("capacity", "b") == "unknown"


@pytest.mark.parametrize("role", ["force_main", "collector"])
def test_a_flow_typed_above_its_loads_adds_to_the_loads_below(check, sewer, rest, role):
    sewers = sewer("a", "1>2", local_flow="10 l/s", flow="55 l/s", role=role), sewer("b", "2>3", local_flow="50 l/s")
    assert litres(check(*sewers), "b") == pytest.approx([105])


def test_force_mains_that_meet_add_up(check, sewer):
    mains = (sewer(name, f"{name}>3", flow="55 l/s", role="force_main") for name in "ab")
    assert check(*mains, sewer("c", "3>4", flow="60 l/s")).finding("capacity", "c").value == pytest.approx(0.11)


def test_shares_divide_a_typed_flow(check, sewer):
    sewers = sewer("a", "1>2", flow="80 l/s"), sewer("b", "2>3", share="25 %"), sewer("c", "2>4", share="75 %")
    assert litres(check(*sewers), "b", "c") == pytest.approx([20, 60])


def test_a_population_that_may_be_in_thousands_is_asked_about(check, sewer, rest):
    typed = sewer("a", "1>2", local_population="24.500")
    assert "24.500" in check(typed, tail=rest(**PEOPLE)).errors[0][1]
    assert check(typed, tail=rest(**PEOPLE) + 'decimal: "."').values()["local_population"] == 24.5


def test_the_only_low_outlet_of_a_split_is_judged_with_all_the_flow(check, sewer):
    above = sewer("a", "1>2", 101, 100, flow="180 l/s", diameter="400 mm")
    outlets = sewer("b", "2>3", 100, 99.5, flow="90 l/s"), sewer("c", "2>4", 102.8, 102.3, flow="90 l/s")
    assert check(above, *outlets).verdict("capacity", "b") == "unknown"


def test_a_sewer_shorter_than_the_distance_between_its_nodes_gives_a_warning(check, sewer, rest):
    nodes = ({"id": name, "x": f"{x} m", "y": "0 m"} for name, x in (("1", 0), ("2", 500)))
    assert check(sewer("a", "1>2", 100, 99.5), tail=rest(*nodes, flow="60 l/s")).verdict("short-length") == "warn"
