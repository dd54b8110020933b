"""Schedules of culverts and inlets are read with their usual headings, and `pond` still names a reservoir."""

import pytest

import hidrocheck

CULVERTS = (
    "Culvert ID,Material,Diameter (in),Inlet Type,Length (ft),Inlet Invert (ft),Outlet Invert (ft),Q (cfs),"
    "Tailwater (ft),Allowable HW Elev (ft),Roadway Elev (ft)\n"
    "C-1,RCP,54,Groove end with headwall,200,100,98,200,3.5,107,112\n"
)
INLETS = (
    "Sumidero;Tipo;Caudal (l/s);Pendiente longitudinal (%);Bombeo (%);n;Longitud reja (m);Ancho reja (m);Vierte a;"
    "Ancho admisible (m)\nS1;Rejilla;30;2;2;0,016;0,75;0,4;S2;2,5\nS2;Rejilla;35;1;2;0,016;0,75;0,4;;2,5\n"
)
HEAD = "hidrocheck: 1\nrules: [physics]\n"


@pytest.fixture
def check(tmp_path):
    def check_text(text, suffix=".csv", rules=("physics",), **options):
        path = tmp_path / f"design{suffix}"
        path.write_text(text, encoding="utf-8")
        return hidrocheck.check(path, rules=list(rules), **options)

    return check_text


def rules_with(result, verdict):
    return {finding.rule for finding in result.results if finding.verdict == verdict}


@pytest.mark.parametrize("rules", [["physics"], ["us-hec-22", "us-hds-5"]])
def test_a_schedule_of_culverts_is_judged_against_its_allowed_headwater(check, rules):
    result = check(CULVERTS, rules=rules)  # HDS-5, problem 1: this barrel needs 107.9 ft.
    assert result.element("C-1").type == "culvert"
    assert rules_with(result, "fail") == {"physics/headwater"}
    assert not rules_with(result, "unknown")


def test_a_schedule_stays_one_of_sewers_under_a_pack_for_sewers(check):
    assert check(CULVERTS, rules=["us-il-370"]).element("C-1").type == "sewer"


@pytest.mark.parametrize("heading", ["Sumidero", "Inlet ID", "Inlet No.", "Nº de sumidero", "Imbornal"])
def test_gutters_are_named_by_their_inlets_and_pass_their_bypass_on(check, heading):
    result = check(INLETS.replace("Sumidero", heading))
    assert result.element("S2").values["received_flow"] == result.element("S1").values["bypass_flow"] > 0
    assert rules_with(result, "fail") == {"physics/spread"}


def test_a_bare_inlet_heading_over_kinds_of_inlet_is_not_the_id(check):
    result = check(INLETS.replace("Sumidero;Tipo", "Id;Sumidero"))
    assert result.element("S1").values["inlet"] == "grate"


@pytest.mark.parametrize(
    ("known", "unknown", "key"),
    [("Ancho admisible", "Encharcamiento permitido", "allowed_spread"), ("Vierte a", "Sobrante hacia", "bypass_to")],
)
def test_an_unread_limit_or_bypass_withholds_the_pass(check, known, unknown, key):
    result = check(INLETS.replace(";35;", ";5;").replace(known, unknown))
    assert not result.ok
    assert any(key in finding.message("en") for finding in result.results if finding.verdict == "unknown")


@pytest.mark.parametrize(
    ("inputs", "warnings"),
    [
        ("check_flow: 4 m3/s, check_tailwater_depth: 1 m", set()),
        # HW = 1.5 m × (0.0398 × 10.04² + 0.67) = 7.0 m, and the road is 3 m above the invert.
        ("check_flow: 12 m3/s, check_tailwater_depth: 1 m", {"physics/check-flood"}),
        ("check_flow: 12 m3/s", {"physics/check-flood-tailwater"}),
    ],
)
def test_a_check_flood_over_the_road_or_without_a_tailwater_warns(check, inputs, warnings):
    culvert = (
        "id: C, type: culvert, material: concrete, diameter: 1.5 m, inlet: square_headwall, length: 24 m, slope: 1 %, "
        "upstream_invert: 100 m, flow: 3.5 m3/s, tailwater_depth: 0.8 m, crest_level: 103 m"
    )
    assert rules_with(check(f"{HEAD}elements: [{{{culvert}, {inputs}}}]", ".yaml"), "warn") == warnings


@pytest.mark.parametrize(
    ("column", "cell", "type_id"), [("normal_level (m)", 104, "reservoir"), ("allowed_outflow (l/s)", 200, "pond")]
)
def test_type_pond_reads_a_schedule_as_the_type_that_its_columns_fit(check, column, cell, type_id):
    result = check(f"id,crest_level (m),{column}\nB1,105,{cell}\n", element_type="pond")
    assert result.element("B1").type == type_id


@pytest.mark.parametrize(
    ("defaults", "inputs"),
    [
        ("pond: {crest_level: 105 m}", "normal_level: 104 m"),
        ("pond: {normal_level: 104 m}", "crest_level: 105 m"),
        ("reservoir: {normal_level: 104 m}", "crest_level: 105 m"),
    ],
)
def test_a_pond_of_release_1_1_keeps_its_defaults(check, defaults, inputs):
    pond = check(f"{HEAD}defaults: {{{defaults}}}\nelements: [{{id: B, type: pond, {inputs}}}]", ".yaml").element("B")
    assert (pond.type, pond.values["normal_level"], pond.values["crest_level"]) == ("reservoir", 104, 105)
