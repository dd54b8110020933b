import pytest

STORM = {"flow": None, "local_area": "0.3 ha", "runoff_coefficient": 0.7, "inlet_time": "10 min"}
STORM |= {"upstream_ground": "102 m", "rain": [["5 min", "120 mm/h"], ["10 min", "90 mm/h"], ["120 min", "25 mm/h"]]}
SEWAGE = {"flow": None, "local_population": 900, "daily_demand": "150 l/day", "return_factor": 0.8, "peak_factor": 3}
GROUND = {"upstream_ground": "102 m", "downstream_ground": "101.5 m"}


def doubts(checked):
    assert checked.errors == []
    found = (finding for finding in checked.result.results if finding.verdict in {"warn", "unknown"})
    return {finding.rule.removeprefix("physics/"): finding.verdict for finding in found}


def rain(intensity):
    return {"rain": [["5 min", intensity], ["120 min", intensity]]}


@pytest.mark.parametrize(
    ("sound", "mistake", "rule", "verdict"),
    [
        (GROUND, {"downstream_ground": "111.5 m"}, "implausible-depth", "warn"),
        (GROUND, {"upstream_ground": "100.3 m"}, "no-cover", "warn"),
        ({"cover": "1 m"}, {"cover": "0 m"}, "no-cover", "unknown"),
        (STORM, rain("6 mm/h"), "implausible-rain", "warn"),
        (STORM, rain("90 in/h"), "implausible-rain", "warn"),
        (STORM, {"runoff_coefficient": 0.07}, "implausible-runoff", "warn"),
        (STORM, {"inlet_time": "100 min"}, "implausible-inlet-time", "warn"),
        (SEWAGE, {"daily_demand": "15 l/day"}, "implausible-sewage", "warn"),
        (SEWAGE, {"return_factor": 0.08}, "implausible-sewage", "warn"),
        ({"diameter": "800 mm", "flow": "0.6 m3/s"}, {"flow": "0.6 l/s"}, "implausible-flow", "warn"),
        (
            {"role": "force_main", "flow": "70 l/s", "cover": "1 m"},
            {"flow": "700 l/s"},
            "implausible-velocity",
            "unknown",
        ),
        ({}, {"length": "0.5 m"}, "implausible-slope", "warn"),
        # The sewer carries 97 l/s with an n of 0.013, and 126 l/s with 0.010.
        ({"material": None, "manning_n": 0.01}, {"flow": "110 l/s"}, "smooth-without-material", "warn"),
    ],
)
def test_an_implausible_input_is_reported_and_its_sound_twin_is_not(check, sewer, sound, mistake, rule, verdict):
    sound = {"flow": "30 l/s"} | sound
    assert doubts(check(sewer("a", "1>2", 100, 99.5, **sound))) == {}
    assert doubts(check(sewer("a", "1>2", 100, 99.5, **sound | mistake)))[rule] == verdict


@pytest.mark.parametrize(
    ("node", "rule"),
    [
        ({"id": "1", "invert": "90 m"}, "implausible-floor"),
        ({"id": "2", "tailwater": "89.6 m"}, "implausible-tailwater"),
    ],
)
def test_an_implausible_level_of_a_node_is_reported(check, sewer, rest, node, rule):
    assert doubts(check(sewer("a", "1>2", 100, 99.5), tail=rest(node, flow="30 l/s"))) == {rule: "warn"}


@pytest.mark.parametrize(("inflow", "is_reported"), [(40, False), (60, True)])
def test_a_flow_under_the_sum_of_its_inflows_is_tried_at_that_sum(check, sewer, inflow, is_reported):
    branches = [sewer(name, f"{name}>2", 101, 100.5, flow=f"{inflow} l/s") for name in "ab"]
    checked = check(*branches, sewer("c", "2>3", 100, 99.5, flow=f"{inflow + 5} l/s"))  # It carries 97 l/s.
    assert ("summed-inflows" in doubts(checked), checked.result.ok) == (is_reported, not is_reported)


@pytest.mark.parametrize(("tailwater", "is_reported"), [("99.6 m", False), ("99.78 m", True)])
def test_filling_is_tried_under_a_backwater_below_the_crown(check, sewer, rest, tailwater, is_reported):
    tail = rest({"id": "2", "type": "outfall", "tailwater": tailwater}, flow="30 l/s", system="sanitary")
    assert (
        "backwater-filling" in doubts(check(sewer("a", "1>2", 100, 99.5), rules="co-ras-2017", tail=tail))
    ) == is_reported


@pytest.mark.parametrize(("flow", "passes"), [("20 l/s", True), ("60 l/s", False)])
def test_a_short_length_among_sewers_drawn_to_scale_withholds_what_depends_on_it(check, sewer, rest, flow, passes):
    nodes = [{"id": name, "x": f"{x} m", "y": "0 m"} for name, x in (("1", 0), ("2", 50), ("3", 250))]
    checked = check(sewer("a", "1>2", 101, 100.5), sewer("b", "2>3", 100, 99.5), tail=rest(*nodes, flow=flow))
    assert ("short-length" in doubts(checked), checked.result.ok) == (True, passes)  # At 200 m it carries 48 l/s.
