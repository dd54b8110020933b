"""Test water networks under each norm."""

import importlib.util

import pytest

needs_engine = pytest.mark.skipif(not importlib.util.find_spec("epanet_plus"), reason="needs the EPANET engine")

# A reservoir at 150 ft feeds a junction at 0 ft through 2000 ft of pipe with C = 100.
MODEL = """
[JUNCTIONS]
J 0 10
[RESERVOIRS]
R 150
[PIPES]
P R J 2000 {inches} 100
[OPTIONS]
Units GPM
[END]
"""


def junctions(*rows):
    """Each as its area in hectares, its least pressure, and its static one and elevation if they matter."""
    for number, (area, least, *rest) in enumerate(rows):
        static, elevation = rest or (40, 0)
        heads = {"least_pressure_head": least, "static_pressure_head": static, "greatest_pressure_head": static}
        yield {"id": f"J{number}", "type": "junction", "draws_water": True, "served_area": f"{area} ha"} | {
            name: f"{value} m" for name, value in (heads | {"elevation": elevation}).items()
        }


@pytest.mark.parametrize(
    ("rows", "verdict"),
    [
        ([(10, 12), (90, 20)], "pass"),
        ([(6, 12), (5, 14), (89, 20)], "fail"),
        ([(5, 10), (5, 13), (90, 20)], "pass"),
        ([(3, 10), (3, 11), (94, 20)], "fail"),
        ([(1, 9.9), (99, 20)], "fail"),
    ],
)
def test_the_ras_lets_a_small_area_have_less_pressure(check, rows, verdict):
    assert check(*junctions(*rows), rules="co-ras-2017").verdict("pressure-min", "J0") == verdict


def test_the_tolerance_on_static_pressure_is_reckoned_within_each_zone(check):
    def verdict(elevation):
        rows = [(10, 20, 55, 45), (10, 20, 40, 60), (80, 20, 40, elevation)]
        return check(*junctions(*rows), rules="co-ras-2017").verdict("pressure-max", "J0")

    assert (verdict(60), verdict(90)) == ("pass", "fail")


def test_no_tolerance_applies_while_an_area_is_missing(check):
    low, other = junctions((1, 14), (99, 20))
    del other["served_area"]
    assert check(low, other, rules="co-ras-2017").verdict("pressure-min", "J0") == "fail"


@needs_engine
@pytest.mark.parametrize(("inches", "psi", "verdict"), [(6, 35.0, "pass"), (5, -8.0, "fail")])
def test_wisconsin_tries_500_gpm(write, check_file, inches, psi, verdict):
    """4.727 · 2000 ft · (1.136 cfs)^1.852 / (100^1.852 · D^4.871) is 69.3 ft at 6 in and 168.4 ft at 5 in."""
    write("net.inp", MODEL.format(inches=inches))
    text = "hidrocheck: 1\nrules: [us-wi-nr-811]\ndefaults: {water_network: {fires: J}}\nimport: [net.inp]\n"
    finding = check_file(write("a.yaml", text)).finding("us-wi-nr-811/fire-pressure", "J")
    assert (finding.value / 6894.76, finding.verdict) == (pytest.approx(psi, abs=0.1), verdict)


@needs_engine
@pytest.mark.parametrize(("grade", "flow"), [(2, 0.0225), (4, 0.045)])
def test_portugal_tries_the_flow_of_the_grade(write, check_file, grade, flow):
    write("net.inp", MODEL.format(inches=8))
    text = f"hidrocheck: 1\nrules: [pt-dr-23-95]\nfacts: {{fire_risk: {grade}}}\nimport: [net.inp]\n"
    checked = check_file(write("a.yaml", text + "defaults: {water_network: {fires: J}}\n"))
    assert checked.values("J")["fire_flow"] == pytest.approx(flow)


@needs_engine
def test_a_model_in_us_units_is_reported_in_them(write, cli):
    printed = cli("check", write("net.inp", MODEL.format(inches=4)), "--rules", "us-wi-nr-811").output
    assert "diameter is 4 in, which is 33 % below the minimum of 6 in" in printed


@needs_engine
@pytest.mark.parametrize(
    ("role", "pressure", "idle", "at_high_point"),
    [
        ("", "pass", "warn", "not_applicable"),
        (", junction: {role: distribution}", "fail", "not_applicable", "fail"),
        (", junction: {role: other}", "pass", "not_applicable", "not_applicable"),
    ],
)
def test_a_fire_is_judged_where_nothing_is_drawn(write, check_file, role, pressure, idle, at_high_point):
    """The fire leaves 35 psi at J, so 13.3 psi on a spur 50 ft above it."""
    model = MODEL.format(inches=6).replace("J 0 10", "J 0 10\nHIGH 50 0")
    write("net.inp", model.replace("[OPTIONS]", "SPUR J HIGH 10 6 100\n[OPTIONS]"))
    text = "hidrocheck: 1\nrules: [us-wi-nr-811]\nimport: [net.inp]\n"
    checked = check_file(write("a.yaml", text + f"defaults: {{water_network: {{fires: all}}{role}}}\n"))
    found = checked.finding("us-wi-nr-811/fire-pressure", "J")
    assert found.verdict == pressure
    assert checked.verdict("fire-tried", "HIGH") == checked.verdict("fire-pressure-idle", "HIGH") == idle
    assert found.value / 6894.76 == pytest.approx(35 if pressure == "pass" else 13.3, abs=0.1)
    assert checked.verdict("us-wi-nr-811/fire-pressure", "HIGH") == at_high_point


@needs_engine
def test_a_design_adds_to_single_pipes_and_junctions_of_its_model(write, check_file):
    model = MODEL.format(inches=5.86).replace("J 0 10", "J 0 10\nEND 0 0")
    write("net.inp", model.replace("[OPTIONS]", "SPUR J END 10 2 100\n[OPTIONS]"))
    text = "hidrocheck: 1\nrules: [us-wi-nr-811]\nimport: [net.inp]\n"
    text += "defaults: {water_network: {fires: all}}\nelements:\n"
    text += "- {id: END, type: junction, role: distribution}\n- {id: P, type: water_pipe, nominal_diameter: 6 in"
    checked = check_file(write("a.yaml", text + "}\n"))
    assert [checked.verdict("diameter-min", pipe) for pipe in ("P", "SPUR")] == ["pass", "fail"]
    assert checked.values("END")["fire_flow"] == checked.values("J")["fire_flow"]
    contradicted = check_file(write("b.yaml", text + ", diameter: 8 in}\n"))
    unknown = [finding.rule for finding in contradicted.result.results if finding.verdict == "unknown"]
    assert unknown == ["physics/sheet-agrees"]  # The model gives another diameter.


def test_a_local_datum_gives_the_atmosphere_of_the_true_levels(write, check_file):
    def checked(raised, more=""):
        text = f"""hidrocheck: 1
rules: [co-ras-2017]
facts: {{town_altitude: 2600 m}}
elements:
  - {{id: a, type: pipeline, material: ductile_iron, upstream_level: {raised + 3} m, downstream_level: {raised + 18} m,
    start_elevation: {raised + 8} m, {more}
    line: [{{pump: [[0 l/s, 28 m], [20 l/s, 22 m], [35 l/s, 12 m]], npsh_required: 3.5 m}},
      {{pipe: 150 m, diameter: 125 mm, end_elevation: {raised + 17} m}}]}}
"""
        return check_file(write("a.yaml", text))

    true, local, with_datum = checked(2600), checked(0), checked(0, "datum_altitude: 2600 m,")
    cavitates = [
        any(finding.rule == "physics/npsh" and finding.verdict == "fail" for finding in design.result.results)
        for design in (true, with_datum)
    ]
    assert cavitates == [True, True]
    assert [design.verdict("datum") for design in (true, local, with_datum)] == ["pass", "fail", "not_applicable"]
