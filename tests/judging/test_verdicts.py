import datetime
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hidrocheck.knowledge.library import open_library

GOOD = "{id: a, type: sewer, material: concrete, manning_n: 0.013, diameter: 400 mm, slope: 0.5 %, flow: 85 l/s}"
WARNED, FAILED, UNKNOWN = (
    GOOD.replace("0.5 %", "0.4 %"),
    GOOD.replace("85 l/s", "1 l/s"),
    GOOD.replace(", flow: 85 l/s", ""),
)
PACK = "es-sewer-practice"

sewers = st.fixed_dictionaries(
    {
        "material": st.sampled_from(["concrete", "vitrified_clay", "pvc"]),
        "manning_n": st.sampled_from([0.01, 0.013]),
        "diameter": st.sampled_from([0.15, 0.2, 0.3, 0.6, 1.0, 2.0]),  # the edges of the table's bands
        "slope": st.sampled_from([1 / 3000, 1 / 500, 1 / 300, 1 / 200, 1 / 50, 1 / 25, 1 / 15]),  # and its limits
        "flow": st.floats(0.001, 2),
    }
)


def typed(name, sewer, length=("m", 1), flow=("m3/s", 1), slope=("m/m", 1)):
    units = {"diameter": length, "flow": flow, "slope": slope}
    return {"id": name, "type": "sewer"} | {
        key: f"{value / units[key][1]:.13e} {units[key][0]}" if key in units else value for key, value in sewer.items()
    }


def verdicts(checked):
    return {(finding.element, finding.rule): finding.verdict for finding in checked.result.results}


@given(st.lists(sewers, min_size=1, max_size=5), st.randoms())
def test_neither_units_nor_order_change_a_verdict(check, drawn_sewers, random):
    metric = [typed(str(n), sewer) for n, sewer in enumerate(drawn_sewers)]
    other = [
        typed(str(n), sewer, ("in", 0.0254), ("gpm", 0.003785411784 / 60), ("‰", 0.001))
        for n, sewer in enumerate(drawn_sewers)
    ]
    random.shuffle(other)
    assert verdicts(check(*metric, rules=PACK)) == verdicts(check(*other, rules=PACK)) != {}


@given(sewers, st.sampled_from(["material", "diameter", "slope", "flow"]))
def test_removing_a_required_input_never_turns_a_miss_into_a_pass(check, sewer, removed):
    whole = verdicts(check(typed("a", sewer), rules=PACK))
    lacking = check(typed("a", {key: value for key, value in sewer.items() if key != removed}), rules=PACK)
    missed = [key for key, verdict in whole.items() if verdict in {"fail", "warn"}]
    assert [key for key in missed if verdicts(lacking).get(key) in {"pass", "not_applicable"}] == []


@pytest.mark.parametrize(
    ("element", "options", "code"),
    [
        (GOOD, {"strict": True}, 0),
        (WARNED, {}, 0),
        (WARNED, {"strict": True}, 1),
        (FAILED, {"allow_unknown": True}, 1),
        (UNKNOWN, {}, 1),
        (UNKNOWN, {"allow_unknown": True}, 0),
        ("{id: a, type: sewer}", {"allow_unknown": True}, 1),
        ("{id: a, type: steel_pipe}", {}, 2),
    ],
)
def test_exit_codes(check, element, options, code):
    assert check(element, rules=PACK, **options).result.exit_code == code


def test_a_pack_that_judged_nothing_is_pointed_out(check):
    result = check(GOOD, rules="es-canal-practice", allow_unknown=True).result
    (finding,) = (finding for finding in result.results if finding.verdict == "unknown")
    assert "no rule of es-canal-practice gave a verdict" in finding.message()
    assert not result.ok


def test_a_finding_has_its_value_limit_and_margin(check):
    finding = check(GOOD.replace("0.5 %", "0.15 %"), rules=PACK).finding("slope-min")
    assert (finding.value, finding.min, finding.max, finding.margin) == pytest.approx((0.0015, 0.002, None, -0.0005))
    assert finding.message() == "slope is 0.15 %, below the minimum of 0.2 %"


def test_a_narrow_miss_shows_digits_enough_to_see_it(check):
    assert (
        "0.19999 %, below the minimum of 0.2 %"
        in check(GOOD.replace("0.5 %", "0.19999 %"), rules=PACK).finding("slope-min").message()
    )


@pytest.mark.parametrize(
    ("declared", "verdict"),
    [
        ("velocity: 1.225 m/s", "pass"),  # it is 1.2137: within 1 %
        ("velocity: 1.23 m/s", "fail"),
        ("velocity: 1.2 m/s", "pass"),  # within half a unit of its last digit
        ("velocity: 1.20 m/s", "fail"),
        ("depth: 22 cm", "pass"),
        ("cover: 1 m", "unknown"),
    ],
)
def test_a_declared_figure_is_recomputed(check, declared, verdict):
    checked = check(f"{GOOD[:-1]}, declared: {{{declared}}}}}")
    assert checked.verdict(f"declared/{declared.split(':')[0]}") == verdict


@pytest.mark.parametrize(
    ("level", "verdict"), [("100.643 m", "pass"), ("100.645 m", "fail"), ("100.6 m", "pass"), ("101.0 m", "fail")]
)
def test_a_declared_level_must_be_within_5_mm(check, level, verdict):
    spillway = (
        "type: spillway, crest_level: 100 m, length: 15 m, approach_depth: 6 m, abutments: square, flow: 16.408 m3/s"
    )
    assert (
        check(f"{{id: a, {spillway}, declared: {{water_level: {level}}}}}").verdict("declared/water_level") == verdict
    )


@pytest.mark.parametrize(
    ("element", "waiver", "verdict", "state"),
    [
        (FAILED, "element: a", "waived", "used"),
        (UNKNOWN, "element: [a]", "waived", "used"),
        (FAILED, "element: a, until: 2030-06-30", "waived", "used"),
        (FAILED, "element: a, until: 2030-06-29", "fail", "expired"),
        (FAILED, "element: b", "fail", "unused"),
        (GOOD, "element: a", "pass", "unused"),
    ],
)
def test_waivers(check, element, waiver, verdict, state):
    tail = f"waivers: [{{rule: {PACK}/velocity-min, reason: Flushed weekly, {waiver}}}]"
    checked = check(element, rules=PACK, tail=tail, today=datetime.date(2030, 6, 30))
    assert (checked.verdict("velocity-min"), [use.state for use in checked.result.waivers]) == (verdict, [state])


def test_the_json_report_is_valid_with_a_bad_file_and_the_same_each_time(cli, design, tmp_path):
    arguments = ("check", tmp_path / "missing.yaml", design(FAILED, rules=PACK), "--format", "json")
    first, second = cli(*arguments), cli(*arguments)
    report = json.loads(first.stdout)
    assert (first.exit_code, report["ok"], len(report["errors"]), report["summary"]["fail"]) == (2, False, 1, 1)
    assert first.stdout == second.stdout
    assert {PACK, "sewer-slope", "manning-velocity"} <= {used["id"] for used in report["knowledge"]}


def test_a_missing_size_is_the_only_reason_given(check):
    finding = check("{id: a, type: sewer, slope: 1 %, manning_n: 0.013, flow: 9 l/s}", rules="es-sewer-practice")
    assert finding.finding("velocity-min").message() == "cannot be judged: add `diameter`"


def test_every_built_in_condition_is_put_into_words():
    library = open_library()
    rules = [rule for pack in library.pack_files for rule in library.pack(pack).content.rules if rule.when]
    assert len(rules) > 50
    assert [rule.id for rule in rules if not rule.when_means] == []


def test_a_guessed_decimal_point_that_changes_no_verdict_is_a_note(cli, design):
    path = design(
        "{id: a, type: channel, bottom_width: 1 m, side_slope: '1:1', height: 1 m, lining: concrete,"
        " slope: 1 ‰, flow: 1.200 l/s}"
    )
    warning, note, last = cli("check", path, "--format", "github").stdout.splitlines()
    assert "physics/channel-size" in warning  # A trickle of 1.2 l/s is implausible in this channel.
    assert note.startswith("::notice ")
    assert ",line=4," in note
    assert "`1.200 l/s` is read as 1.2, not 1200" in note
    assert last.startswith("PASSES")


def test_waived_unknowns_alone_are_no_pass(check):
    waivers = ", ".join(f"{{rule: physics/{rule}, element: a, reason: Later}}" for rule in ("downhill", "capacity"))
    result = check("{id: a, type: sewer}", tail=f"waivers: [{waivers}]").result
    assert (result.summary["waived"], result.exit_code) == (2, 1)


def test_a_blank_date_does_not_waive_for_ever(check):
    tail = f"waivers: [{{rule: {PACK}/velocity-min, element: a, reason: Later, until: }}]"
    assert "`until`" in check(FAILED, rules=PACK, tail=tail).errors[0][1]


def test_a_result_is_true_only_if_it_passes(check):
    assert [bool(check(sewer, rules=PACK).result) for sewer in (GOOD, FAILED, UNKNOWN)] == [True, False, False]


def test_tabs_that_indent_nothing_are_harmless(check):
    assert check(GOOD + "\t# checked", tail="project: A\n\t\n \t# a note\n").result.ok
