"""One mistake in a sound element gives a warning of implausibility, and the sound element gives none."""

import re

import pytest

PUMP = {
    "pump": [["0 l/s", "60 m"], ["40 l/s", "45 m"], ["70 l/s", "20 m"]],
    "efficiency": "75 %",
    "npsh_required": "3 m",
}
PIPE = {"pipe": "900 m", "diameter": "200 mm", "thickness": "6 mm", "end_elevation": "128 m", "end_ground": "130 m"}
DRAIN = {"pipe": "55 m", "diameter": "300 mm"}
OUTLET = {"id": "o", "type": "pipeline", "role": "bottom_outlet", "roughness": "0.1 mm", "outlet_level": "318.5 m"}
LINKED = {
    "reservoir": [
        OUTLET | {"upstream_level": "326 m", "line": [DRAIN]},
        OUTLET | {"id": "narrow", "line": [DRAIN | {"diameter": "30 mm"}]},
        OUTLET | {"id": "deep", "outlet_level": "218.5 m", "line": [DRAIN]},
        OUTLET | {"id": "high", "upstream_level": "362 m", "line": [DRAIN]},
        "{id: s, type: spillway, crest_level: 326 m, length: 4m, approach_depth: 1m, abutments: square, flow: 1 m3/s}",
    ],
    # No rule judges a source, and a design in which nothing is judged is an error.
    "water_source": ["{id: j, type: hydraulic_jump, width: 3 m, flow: 9 m3/s, upstream_depth: 0.3 m}"],
    "pond": ["{id: o, type: orifice, diameter: 50 mm, centre_level: 0.2 m, head: 1 m, discharge_coefficient: 0.6}"],
    "tank": ["{id: o, type: orifice, diameter: 50 mm, head: 3 m, discharge_coefficient: 0.6}"],
}
PACKS = {"impact_basin": "usbr-impact-basin", "steel_pipe": "buried-steel-pipe"}
SOUND = {
    "culvert": {
        "material": "concrete",
        "diameter": "1.5 m",
        "inlet": "square_headwall",
        "length": "24 m",
        "upstream_invert": "100 m",
        "downstream_invert": "99.75 m",
        "flow": "3.5 m3/s",
        "tailwater_depth": "0.8 m",
        "allowed_level": "101.8 m",
    },
    "gutter": {"flow": "30 l/s", "slope": "1.5 %", "cross_slope": "2 %", "manning_n": 0.016, "allowed_spread": "2.5 m"},
    "pond": {
        "storage": [["100 m", "0 m3"], ["102 m", "2100 m3"]],
        "rating": [["100 m", "0 m3/s"], ["102 m", "0.45 m3/s"]],
        "hydrograph": [["0 min", "0 m3/s"], ["20 min", "1 m3/s"], ["60 min", "0 m3/s"]],
        "crest_level": "102 m",
    },
    "reservoir": {
        "dike_height": "7.5 m",
        "normal_level": "326 m",
        "crest_level": "327.1 m",
        "bottom_outlet": "o",
        "storage": [["320 m", "0 m3"], ["326 m", "82000 m3"]],
        "surface_area": "1.9 ha",
        "spillway": "s",
        "inflow": "0.45 m3/s",
        "design_rain": "95 mm/h",
        "wind": {"extreme": {"setup": "2 cm", "runup": "0.6 m"}},
    },
    "pipeline": {
        "material": "ductile_iron",
        "upstream_level": "100 m",
        "downstream_level": "130 m",
        "start_elevation": "98 m",
        "pressure_rating": "16 bar",
        "line": [PUMP, PIPE],
    },
    "channel": {
        "shape": "rectangular",
        "bottom_width": "2 m",
        "height": "1.2 m",
        "slope": "0.1 %",
        "flow": "2 m3/s",
        "manning_n": 0.015,
    },
    "hydraulic_jump": {
        "width": "3 m",
        "flow": "9 m3/s",
        "upstream_depth": "0.3 m",
        "downstream_depth": "2.4 m",
        "basin_length": "15 m",
    },
    "impact_basin": {
        "inlet_diameter": "600 mm",
        "flow": "1.5 m3/s",
        "width": "3 m",
        "length": "4 m",
        "height": "2.3 m",
    },
    "orifice": {"diameter": "100 mm", "head": "4 m", "flow": "40 l/s"},
    "sluice_gate": {
        "width": "1 m",
        "opening": "0.3 m",
        "upstream_depth": "4 m",
        "downstream_depth": "0.5 m",
        "flow": "1 m3/s",
    },
    "spillway": {
        "crest_level": "100 m",
        "length": "15 m",
        "approach_depth": "6 m",
        "abutments": "square",
        "flow": "16 m3/s",
    },
    "steel_pipe": {
        "outer_diameter": "813 mm",
        "thickness": "7.1 mm",
        "yield_strength": "275 MPa",
        "pressure": "1 MPa",
        "cover": "2.5 m",
    },
    "tank": {"diameter": "5 m", "outlet": "o", "initial_head": "3 m"},
    "venturi": {
        "diameter": "200 mm",
        "throat_diameter": "100 mm",
        "manometer_reading": "0.2 m",
        "manometer_density": 13.6,
    },
    "water_pipe": {"diameter": "150 mm", "hazen_williams_c": 130, "pressure_rating": "10 bar"},
    "water_tank": {"minimum_depth": "1 m", "maximum_depth": "5 m"},
    "water_pump": {"head": "80 m"},
    "water_valve": {"diameter": "150 mm", "flow": "30 l/s"},
    "water_source": {"least_level": "300 m", "greatest_level": "303 m"},
}
# Each mistake is a type, the inputs that change (None removes an input), and the rule that must warn.
MISTAKES = [
    ("culvert", {"flow": "3.5 l/s"}, "culvert-size"),
    ("culvert", {"downstream_invert": "89.75 m"}, "culvert-slope"),
    ("culvert", {"allowed_level": "110.8 m"}, "culvert-levels"),
    ("culvert", {"crest_level": "130 m"}, "culvert-levels"),
    ("gutter", {"cross_slope": "20 %"}, "gutter-slopes"),
    ("gutter", {"manning_n": 0.006}, "gutter-roughness"),
    ("gutter", {"flow": "0.03 l/s"}, "gutter-spread"),
    ("gutter", {"allowed_spread": "25 m"}, "gutter-spread"),
    ("gutter", {"inlet": "grate", "inlet_length": "9 m", "inlet_width": "0.6 m"}, "inlet-size"),
    ("pond", {"crest_level": "120 m"}, "pond-crest"),
    ("pond", {"hydrograph": [["0 min", "0 l/s"], ["20 min", "1 l/s"], ["60 min", "0 l/s"]]}, "pond-flood"),
    ("pond", {"allowed_outflow": "400 m3/s"}, "pond-flood"),
    ("pond", {"rating": None, "orifice": "o"}, "pond-outlet"),
    ("reservoir", {"crest_level": "372.1 m"}, "crest-level"),
    ("reservoir", {"crest_level": "337.1 m"}, "crest-level"),
    ("reservoir", {"dike_height": "75 m"}, "dike-height"),
    ("reservoir", {"max_depth": "60 m"}, "water-depth"),
    ("reservoir", {"max_depth": "9 m", "on_watercourse": True}, "water-depth"),
    ("reservoir", {"max_depth": "0.6 m", "storage": None}, "water-depth"),
    ("reservoir", {"normal_level": "324.2 m"}, "normal-level"),
    ("reservoir", {"core_level": "362.8 m"}, "core-level"),
    ("reservoir", {"surface_area": "19 ha"}, "water-surface"),
    ("reservoir", {"bottom_outlet": "narrow"}, "slow-outlet"),
    ("reservoir", {"bottom_outlet": "deep"}, "outlet-levels"),
    ("reservoir", {"bottom_outlet": "high"}, "outlet-levels"),
    ("reservoir", {"spillway": None, "inflow": None, "design_rain": None}, "no-spillway"),
    ("reservoir", {"design_rain": None}, "no-rain"),
    ("reservoir", {"design_rain": None, "surface_area": None, "inflow": "1 m3/s"}, "no-rain"),
    ("reservoir", {"design_rain": "0 mm/h"}, "reservoir-rain"),
    ("reservoir", {"extreme_rain": "12 mm/h"}, "reservoir-rain"),
    ("reservoir", {"wind": {"extreme": {"setup": "0.6 m", "runup": "2 cm"}}}, "wind-waves"),
    ("reservoir", {"settlement": "5 m"}, "settlement-size"),
    ("pipeline", {"flow": "0.04 l/s"}, "line-velocity"),
    ("pipeline", {"flow": "400 l/s"}, "line-velocity"),
    ("pipeline", {"downstream_level": "1300 m"}, "line-length"),
    ("pipeline", {"wave_speed": "110 m/s"}, "low-wave-speed"),
    ("pipeline", {"wave_speed": "300 m/s"}, "low-wave-speed"),
    ("pipeline", {"line": [PUMP, PIPE, PIPE | {"diameter": "20 mm"}]}, "line-velocity"),
    ("pipeline", {"closure_time": "45 min"}, "slow-closure"),
    ("pipeline", {"temperature": "59 degC"}, "hot-water"),
    ("pipeline", {"pressure_rating": "16 MPa"}, "high-rating"),
    ("pipeline", {"line": [PUMP, PIPE | {"diameter": "300 mm", "thickness": "0.6 mm"}]}, "pipe-wall"),
    (
        "pipeline",
        {
            "line": [
                PUMP,
                PIPE | {"material": "PE100", "diameter": "198 mm", "nominal_diameter": "200 mm", "thickness": "12 mm"},
            ]
        },
        "pipe-wall",
    ),
    ("pipeline", {"line": [PUMP, PIPE | {"end_ground": "310 m"}]}, "pipe-depth"),
    ("pipeline", {"line": [PUMP, PIPE | {"air_valve": "500 mm"}]}, "valve-size"),
    ("pipeline", {"line": [PUMP | {"efficiency": "97 %"}, PIPE]}, "pump-efficiency"),
    ("pipeline", {"line": [PUMP | {"npsh_required": "0.3 m"}, PIPE]}, "low-npsh"),
    ("pipeline", {"line": [PUMP, PIPE, {"k": 2, "diameter": "2000 mm"}]}, "fitting-size"),
    ("channel", {"height": "12 m"}, "channel-size"),
    ("channel", {"flow": "2 l/s"}, "channel-size"),
    ("channel", {"slope": "90 %", "flow": "40 m3/s"}, "channel-velocity"),
    ("hydraulic_jump", {"upstream_depth": "0.03 m"}, "jump-froude"),
    ("hydraulic_jump", {"downstream_depth": "24 m"}, "jump-tailwater"),
    ("hydraulic_jump", {"basin_length": "150 m"}, "jump-basin"),
    ("impact_basin", {"width": "30 m"}, "basin-size"),
    ("impact_basin", {"length": "40 m"}, "basin-size"),
    ("impact_basin", {"sill_height": "5 m"}, "basin-size"),
    ("orifice", {"head": "400 m"}, "orifice-head"),
    ("orifice", {"diameter": "100 cm"}, "orifice-size"),
    ("sluice_gate", {"flow": "1 l/s"}, "gate-size"),
    ("sluice_gate", {"upstream_depth": "40 m"}, "gate-depth"),
    ("spillway", {"flow": "16 l/s"}, "spillway-head"),
    ("spillway", {"extreme_flow": "250 m3/s"}, "spillway-floods"),
    ("steel_pipe", {"thickness": "71 mm"}, "steel-wall"),
    ("steel_pipe", {"yield_strength": "725 MPa"}, "steel-strength"),
    ("steel_pipe", {"pressure": "1 kPa"}, "steel-loads"),
    ("steel_pipe", {"vacuum": "1 kPa"}, "steel-loads"),
    ("steel_pipe", {"wheel_load": "7 kN"}, "steel-loads"),
    ("steel_pipe", {"cover": "25 m"}, "steel-cover"),
    ("tank", {"diameter": "150 m"}, "slow-outlet"),
    ("tank", {"initial_head": "300 m"}, "tank-depth"),
    ("venturi", {"meter_coefficient": 0.5}, "low-coefficient"),
    ("venturi", {"flow": "5.6 l/s"}, "low-coefficient"),
    ("venturi", {"throat_diameter": "10 mm"}, "throat-size"),
    ("venturi", {"manometer_density": 16.3}, "manometer-liquid"),
    ("water_pipe", {"diameter": "6 mm"}, "pipe-size"),
    ("water_pipe", {"hazen_williams_c": 13}, "pipe-friction"),
    ("water_pipe", {"pressure_rating": "10 MPa"}, "high-rating"),
    ("water_tank", {"maximum_depth": "305 m"}, "tank-depth"),
    ("water_pump", {"head": "8000 m"}, "pump-duty"),
    ("water_valve", {"diameter": "15 mm"}, "valve-size"),
    ("water_source", {"greatest_level": "450 m"}, "source-level"),
]
RULES = {rule for _, _, rule in MISTAKES}


def warnings_of(check, type_id, changes):
    """Return the rules of plausibility that warn of the sound element of a type once it has these changes."""
    inputs = {name: value for name, value in (SOUND[type_id] | changes).items() if value is not None}
    checked = check(
        {"id": "a", "type": type_id} | inputs, *LINKED.get(type_id, ()), rules=PACKS.get(type_id, "physics")
    )
    assert not checked.errors
    findings = checked.result.element("a").results
    return {finding.rule.removeprefix("physics/") for finding in findings if finding.verdict == "warn"} & RULES


@pytest.mark.parametrize("type_id", SOUND)
def test_a_sound_element_has_no_such_warning(check, type_id):
    assert not warnings_of(check, type_id, {})


@pytest.mark.parametrize(("type_id", "changes", "rule"), MISTAKES)
def test_one_mistake_warns(check, type_id, changes, rule):
    assert rule in warnings_of(check, type_id, changes)


@pytest.mark.parametrize(
    ("type_id", "changes"),
    [
        ("reservoir", {"normal_level": "325.7 m"}),
        ("pipeline", {"wave_speed": "1000 m/s"}),
        ("pipeline", {"wave_speed": "200 m/s", "material": "hdpe"}),
    ],
)
def test_an_ordinary_value_has_no_such_warning(check, type_id, changes):
    assert not warnings_of(check, type_id, changes)


def test_the_manual_lists_every_rule(root):
    manual = (root / "docs" / "plausibility.md").read_text(encoding="utf-8")
    assert set(re.findall(r"\| `(\w+-[a-z-]+)` \|", manual)) == RULES


def test_no_example_has_such_a_warning(check_file, root):
    for name in ("mostrakas", "dam", "canal", "rising-main", "road-drainage"):
        result = check_file(root / "examples" / f"{name}.yaml").result
        assert (
            not {finding.rule.removeprefix("physics/") for element in result.elements for finding in element.results}
            & RULES
        ), name
