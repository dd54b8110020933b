import pytest

# Full, it carries 0.3117 · 0.4^(8/3) · √0.005 / n = 1.9145 / n l/s: 147 at the 0.013 of concrete, 213 at 0.009.
SEWER = {"id": "a", "type": "sewer", "material": "concrete", "diameter": "400 mm", "slope": "0.5 %"}
PACK = "es-sewer-practice"


@pytest.mark.parametrize(
    ("flow", "verdict", "code"), [("100 l/s", "pass", 0), ("200 l/s", "unknown", 1), ("250 l/s", "fail", 1)]
)
def test_a_coefficient_below_its_range_is_judged_at_the_range_too(check, flow, verdict, code):
    checked = check(SEWER | {"manning_n": 0.009, "flow": flow})
    assert (checked.verdict("capacity"), checked.result.exit_code) == (verdict, code)


def test_a_waived_coefficient_range_passes_except_under_strict(check):
    tail = "waivers: [{rule: physics/manning-n-range, element: a, reason: Lined with epoxy}]"
    lined = SEWER | {"manning_n": 0.009, "flow": "180 l/s"}
    assert check(lined, tail=tail).verdict("capacity") == "pass"
    assert [check(lined, tail=tail, strict=strict).result.exit_code for strict in (False, True)] == [0, 1]


@pytest.mark.parametrize(("flow", "verdict"), [("0.100 m3/s", "pass"), ("1.200 l/s", "unknown")])
def test_both_readings_of_a_decimal_point_are_judged(check, flow, verdict):
    assert check(SEWER | {"slope": "1/200", "flow": flow}).verdict("capacity") == verdict


@pytest.mark.parametrize(("slope", "verdict"), [("0.5 %", "pass"), ("9 %", "unknown")])
def test_a_material_with_no_row_is_judged_at_the_table_s_ends(check, slope, verdict):
    pvc = SEWER | {"material": "pvc", "diameter": "380 mm", "manning_n": 0.01, "slope": slope, "flow": "85 l/s"}
    assert check(pvc, rules=PACK).verdict("velocity-max") == verdict


def test_a_flag_that_lifts_a_limit_is_a_reservation_only_where_it_is_needed(check):
    def verdicts(cover):
        sewer = SEWER | {"flow": "85 l/s", "length": "50 m", "cover": cover, "protected_crossing": True}
        return [
            finding.verdict
            for finding in check(sewer, rules="us-hec-22").result.results
            if finding.rule.endswith("-claimed")
        ]

    assert (verdicts("0.5 m"), verdicts("2 m")) == (["warn"], [])


def test_an_element_that_every_pack_excludes_does_not_pass(check):
    sanitary = SEWER | {"flow": "85 l/s", "length": "50 m", "cover": "2 m", "system": "sanitary"}
    checked = check(sanitary, sanitary | {"id": "b", "system": "storm"}, rules="us-hec-22", allow_unknown=True)
    assert (checked.verdict("unjudged"), checked.result.exit_code) == ("unknown", 1)


def test_spanish_keys_give_the_english_report(check):
    spanish = {
        "id": "a",
        "tipo": "colector",
        "material": "hormigón",
        "diámetro": "400 mm",
        "Pendiente": "0,5 %",
        "caudal": "85 l/s",
    }
    assert check(spanish).values() == check(SEWER | {"flow": "85 l/s"}).values() != {}


def test_a_key_in_both_languages_is_refused(check):
    assert "already given" in check(SEWER | {"flow": "85 l/s", "caudal": "900 l/s"}).errors[0][1]


def test_lookup_offers_the_tables_that_match_a_word(cli):
    assert "butterfly-valve-degremont" in cli("lookup", "mariposa").output


@pytest.mark.parametrize(
    ("reason", "code"), [("", 2), ("optional_because: {en: Few have one, es: Pocos lo tienen}", 0)]
)
def test_a_mandatory_rule_that_absence_switches_off_must_say_why(cli, write, reason, code):
    pack = write(
        "kb/own.yaml",
        f"""
        id: own
        version: 1.0.0
        title: {{en: Own, es: Propio}}
        status: practice
        status_checked: 2026-01-01
        rules:
          - id: cover
            title: {{en: Cover, es: Recubrimiento}}
            applies_to: sewer
            when: given(cover)
            value: cover
            min: 1 m
            source: {{title: Manual}}
            examples: [{{given: {{cover: 1 m}}, expect: pass}}, {{given: {{cover: 0.9 m}}, expect: fail}}]
            {reason}
        """,
    )
    assert cli("kb", "check", pack.parent).exit_code == code


DAM = {
    "id": "a",
    "type": "reservoir",
    "on_watercourse": True,
    "normal_level": "612 m",
    "crest_level": "615 m",
    "spillway": "w",
}
WEIR = {
    "id": "w",
    "type": "spillway",
    "crest_level": "612 m",
    "length": "24 m",
    "approach_depth": "3 m",
    "abutments": "rounded",
    "flow": "110 m3/s",
}
TUBE = {
    "id": "a",
    "type": "steel_pipe",
    "outer_diameter": "2 m",
    "thickness": "11 mm",
    "yield_strength": "275 MPa",
    "pressure": "1 MPa",
}
TUBE |= {
    "soil_weight": "19 kN/m3",
    "wheel_load": "100 kN",
    "cover": "4 m",
    "vacuum": "0 kPa",
    "water_table_depth": "9 m",
    "coating": "mortar",
}
MAIN = {
    "id": "a",
    "type": "pipeline",
    "material": "steel",
    "upstream_level": "200 m",
    "outlet_level": "120 m",
    "pressure_rating": "10 bar",
}
MAIN |= {"line": [{"pipe": "2000 m", "diameter": "300 mm"}], "flow": "60 l/s", "closure_time": "20 s"}
PUMP = {
    "pump": [["0 l/s", "82 m"], ["35 l/s", "70 m"], ["55 l/s", "49 m"]],
    "npsh_required": "4 m",
    "elevation": "409 m",
}
LIFT = dict.fromkeys(("flow", "outlet_level", "pressure_rating", "closure_time"))
LIFT |= {"upstream_level": "412 m", "downstream_level": "470 m", "start_elevation": "410 m"}
LIFT["line"] = [
    {"pipe": "12 m", "diameter": "200 mm", "end_elevation": "419 m"},
    PUMP,
    {"pipe": "1000 m", "diameter": "200 mm", "end_elevation": "467 m"},
]
REACH = {
    "id": "a",
    "type": "channel",
    "manning_n": 0.015,
    "shape": "rectangular",
    "bottom_width": "2 m",
    "height": "1.9 m",
}
REACH |= {"flow": "4 m3/s", "length": "200 m", "slope": "0.1 %"}
HOLE = {"id": "o", "type": "orifice", "diameter": "100 mm", "head": "4 m"}


def test_rain_on_a_dam_s_surface_is_not_its_extreme_flood(check):
    assert "extreme_flood_level" not in check(DAM | {"extreme_rain": "20 mm/h", "surface_area": "30 ha"}, WEIR).values()


@pytest.mark.parametrize(
    ("elements", "rules", "doubt"),
    [
        ([MAIN | {"role": "bottom_outlet"}], "physics", "open-outlet"),
        ([MAIN | {"closure_time": "1 s", "wave_speed": "100 m/s"}], "physics", "slow-wave"),
        ([MAIN | {"flow": "255 l/s", "viscosity": "2e-7 m2/s"}], "physics", "viscosity-range"),
        (
            [
                MAIN
                | {
                    "material": "hdpe",
                    "line": [{"pipe": "2 km", "diameter": "290.8 mm", "pipe_class": "SDR 26"}],
                    "pressure_rating": "16 bar",
                }
            ],
            "physics",
            "wall-rating",
        ),
        (
            [MAIN | {"material": "pvc", "line": [{"pipe": "2 km", "nominal_diameter": "315 mm", "pipe_class": "SN4"}]}],
            "physics",
            "gravity-pipe",
        ),
        (
            [
                REACH | {"downstream_node": "B", "downstream_invert": "100 m", "upstream_invert": "100.2 m"},
                REACH | {"id": "b", "upstream_node": "P2", "upstream_invert": "100 m"},
            ],
            "physics",
            "node-name",
        ),
        ([MAIN | LIFT], "physics", "pump-level"),
        (
            [REACH | {"downstream_node": "N1"}, REACH | {"id": "b", "upstream_node": "N-1", "downstream_depth": "2 m"}],
            "physics",
            "node-name",
        ),
        (
            [REACH | {"id": reach_id, "downstream_node": "N"} for reach_id in "bc"] + [REACH | {"upstream_node": "N"}],
            "physics",
            "lost-flow",
        ),
        (
            [DAM | {"spillway": None, "inflow": "12 m3/s", "design_flood_level": "612.1 m"}, WEIR],
            "physics",
            "unspilled",
        ),
        (
            [TUBE | {"soil_modulus": "5 MPa", "bedding_angle": "30 deg", "bedding_coefficient": 0.05}],
            "buried-steel-pipe",
            "bedding-coefficient-range",
        ),
        (
            [TUBE | {"soil_modulus": "20 MPa", "bedding_angle": "120 deg", "cover": "6 m"}],
            "buried-steel-pipe",
            "stiff-soil",
        ),
        (
            [
                {
                    "id": "a",
                    "type": "tank",
                    "area": "20 m2",
                    "outlet": "o",
                    "initial_head": "1 m",
                    "required_time": "40 min",
                },
                HOLE,
            ],
            "physics",
            "initial-head",
        ),
        (
            [HOLE | {"id": "a", "flow": "45 l/s", "approach_velocity": "5 m/s", "wall_area": "20 m2"}],
            "physics",
            "approach-velocity",
        ),
    ],
)
def test_an_input_that_the_rest_of_the_design_contradicts_raises_a_doubt(check, elements, rules, doubt):
    assert check(*elements, rules=rules).verdict(doubt) in {"warn", "unknown"}


def test_a_drowned_gate_holds_the_water_above_it_higher(check):
    gate = REACH | {
        "id": "b",
        "upstream_node": "G",
        "length": "1 cm",
        "entry_depth": "0.4 m",
        "downstream_depth": "1.842 m",
    }
    # By momentum the jet lies under sqrt(1.842² + 2 · 2² / 9.81 · (1 / 1.842 - 1 / 0.4)) = 1.341 m. With its 1.274 m
    # of velocity head that is 2.615 m of energy, or 2.584 m of depth.
    assert check(REACH | {"downstream_node": "G"}, gate).values()["exit_depth"] == pytest.approx(2.584, abs=0.002)


def test_short_stations_with_no_unit_might_be_kilometres(check_file, write):
    write("pk.csv", "PK;Cota eje (m)\n0,000;410,0\n0,450;410,2\n2,400;411,0\n")
    line = "{id: a, type: pipeline, material: steel, flow: 9 l/s, line: [{profile: pk.csv, diameter: 200 mm}]}"
    ((_, message),) = check_file(write("a.yaml", f"hidrocheck: 1\nrules: physics\nelements: [{line}]")).errors
    assert "kilometres" in message


def test_a_canal_that_forks_loses_no_flow(check):
    branches = (REACH | {"id": reach_id, "upstream_node": "N", "flow": "2 m3/s"} for reach_id in "bc")
    assert "physics/lost-flow" not in {
        finding.rule for finding in check(REACH | {"downstream_node": "N"}, *branches).result.results
    }
