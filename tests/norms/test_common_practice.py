import numpy as np
import pytest

import hidrocheck
from hidrocheck.calculation.evaluation import evaluate
from hidrocheck.catalogue.audit.rule_examples import example_frame
from hidrocheck.judging.verdicts import CODE, Verdict, judge
from hidrocheck.knowledge.library import open_library
from hidrocheck.knowledge.rule_contents import judges_same_subject
from hidrocheck.knowledge.rulebook import COMMON_PRACTICE, PHYSICS_PACK, Rulebook

SHALLOW = {"id": "a", "type": "sewer", "material": "concrete", "diameter": "200 mm", "slope": "1 %", "flow": "20 l/s"}
SHALLOW |= {"cover": "5 cm", "length": "400 m"}
OWN_PACK = """
    id: {id}
    version: 1.0.0
    title: {{en: Town, es: Pueblo}}
    status: practice
    status_checked: 2026-01-01
    quantities:
      sewer:
        soil: {{title: {{en: soil, es: tierra}}, unit: m, equation: cover}}
    rules:
      - id: soil
        title: {{en: Soil, es: Tierra}}
        applies_to: sewer
        value: soil
        {limit}
        source: {{id: mechanics}}
        examples: [{{given: {{cover: 4 cm}}, expect: {at_4_cm}}}, {{given: {{cover: {other}}}, expect: fail}}]
"""


def own_pack(write, limit="min: 3 cm", other="1 cm", at_4_cm="pass", id="town"):
    return write("town.yaml", OWN_PACK.format(id=id, limit=limit, other=other, at_4_cm=at_4_cm))


def warnings(checked):
    assert checked.errors == []
    warned = (finding.rule.split("/") for finding in checked.result.results if finding.verdict == "warn")
    return {name for pack, name in warned if pack.endswith(COMMON_PRACTICE)}


def test_it_warns_on_the_subjects_that_the_named_pack_leaves_out(check):
    checked = check(SHALLOW, rules="es-sewer-practice")
    assert (warnings(checked), checked.result.ok) == ({"cover-min", "manhole-spacing"}, True)


@pytest.mark.parametrize("rules", ["physics", "pt-dr-23-95", "us-il-370"])
def test_it_is_silent_under_physics_alone_and_where_a_norm_judges_the_subject(check, rules):
    assert warnings(check(SHALLOW | {"system": "sanitary"}, rules=rules)) == set()


def test_it_respects_a_norm_s_own_exemption(check):
    assert warnings(check(SHALLOW | {"structural_protection": True}, rules="pt-dr-23-95")) == set()


def test_it_never_asks_for_an_input(check):
    bare = {key: value for key, value in SHALLOW.items() if key not in {"cover", "length"}} | {"id": "b"}
    findings = check(SHALLOW, bare, rules="es-sewer-practice").result.element("b").results
    assert {finding.verdict for finding in findings if finding.rule.startswith(COMMON_PRACTICE)} == {"not_applicable"}


@pytest.mark.parametrize(("limit", "other", "warns"), [("min: 3 cm", "1 cm", False), ("max: 5 m", "6 m", True)])
def test_it_yields_to_a_user_s_rule_on_the_same_side_of_a_quantity(check, write, limit, other, warns):
    assert ("cover-min" in warnings(check(SHALLOW, rules=own_pack(write, limit, other)))) == warns


def test_a_user_s_pack_may_have_its_id(check, write):
    assert warnings(check(SHALLOW, rules=own_pack(write, id=COMMON_PRACTICE))) == {"manhole-spacing"}


def test_it_does_not_count_as_a_pack_that_judged_the_design(check):
    result = check(SHALLOW, rules="buried-steel-pipe").result
    assert ("physics/unjudged", "unknown") in {(finding.rule, finding.verdict) for finding in result.results}


def test_a_narrowing_sewer_and_a_racing_main_warn_under_the_ras(check):
    sewer = SHALLOW | {"system": "sanitary", "length": "50 m"}
    wide, narrow = {"diameter": "600 mm", "downstream_node": "2"}, {"id": "b", "upstream_node": "2"}
    assert warnings(check(sewer | wide, sewer | narrow, rules="co-ras-2017")) == {"no-smaller-downstream"}
    main = {"id": "m", "type": "pipeline", "role": "distribution", "material": "pvc", "flow": "500 l/s"}
    main["line"] = [{"pipe": "10 m", "diameter": "100 mm"}]
    assert warnings(check(main, rules="co-ras-2017")) == {"velocity-max"}


def test_a_lock_file_that_does_not_record_it_still_holds(cli, design):
    path = design(SHALLOW, rules="es-sewer-practice")
    cli("lock", path)
    lines = (lock := path.with_name(f"{path.name}.lock")).read_text().splitlines(keepends=True)
    older = [line for line in lines if COMMON_PRACTICE not in line]
    assert len(older) == len(lines) - 1
    lock.write_text("".join(older))
    assert hidrocheck.check(path, locked=True).errors == []


@pytest.mark.parametrize("pack_id", sorted(set(open_library().pack_files) - {PHYSICS_PACK, COMMON_PRACTICE}))
def test_no_built_in_pack_has_a_more_lenient_limit(pack_id):
    """Compare the limits on every example of each rule that judges a subject of common practice."""
    rulebook = Rulebook(library := open_library(), [pack_id])
    for form in rulebook.packs[pack_id].content.rules:
        for example in form.examples:
            if example.given.keys() & {"justified_velocity", "high_velocity_design"}:
                continue  # An exception that must be justified case by case is not common practice.
            model = rulebook.element_type(example.type or form.applies_to[0])
            rule = next(rule for rule in rulebook.rules(model.id) if rule.id == f"{pack_id}/{form.id}")
            for common in rulebook.common_rules(model.id):
                if not judges_same_subject(rule, common, model, library.element_type(model.id)):
                    continue
                frame = example_frame(model, example.given)
                theirs, ours = judge(rule, frame), judge(common, frame)
                assert (example.expect, ours.codes[0]) != ("pass", CODE[Verdict.WARN]), (rule.id, example.given)
                if np.isclose(theirs.value[0], ours.value[0]):
                    assert not theirs.minimum[0] < ours.minimum[0] - 1e-9, (rule.id, example.given)
                    assert not theirs.maximum[0] > ours.maximum[0] + 1e-9, (rule.id, example.given)


@pytest.mark.parametrize(("at_4_cm", "expected"), [("pass", []), ("fail", ["warn"])])
def test_a_user_s_pack_that_kb_check_refuses_runs_with_a_reservation(check, write, at_4_cm, expected):
    result = check(SHALLOW, rules=own_pack(write, at_4_cm=at_4_cm)).result
    assert [finding.verdict for finding in result.results if finding.rule == "physics/pack-check"] == expected
    assert result.ok


@pytest.mark.parametrize(
    ("pack_id", "type_id", "name", "given"),
    [
        ("pe-rne-os-070", "sewer", "cover-min", {"system": "sanitary", "branch_pipe": "yes", "rocky_ground": "yes"}),
        ("pe-rne-ce-040", "sewer", "manhole-spacing", {"system": "storm", "diameter": "2 m", "velocity": "1 m/s"}),
        ("do-inapa-2018", "sewer", "velocity-min", {"system": "sanitary"}),
        ("pe-rne-os-050", "water_pipe", "velocity-max", {}),
        ("do-inapa-2018", "sewer", "velocity-max", {"system": "sanitary"}),
        ("do-inapa-2018", "sewer", "velocity-max", {"system": "storm", "material": "pvc"}),
        ("pe-rne-os-050", "water_pipe", "diameter-min", {"standposts": "yes"}),
        ("pe-rne-os-050", "junction", "pressure-min", {"standposts": "yes"}),
    ],
)
def test_its_limit_is_no_more_lenient_than_the_norm_that_it_cites(pack_id, type_id, name, given):
    rulebook = Rulebook(open_library(), [pack_id])
    theirs = next(rule for rule in rulebook.rules(type_id) if rule.id == f"{pack_id}/{name}")
    ours = next(rule for rule in rulebook.common_rules(type_id) if rule.id == f"{COMMON_PRACTICE}/{name}")
    frame = example_frame(rulebook.element_type(type_id), given)
    their_limit, our_limit = (evaluate(rule.bounds[0].limit, frame, np.arange(1)) for rule in (theirs, ours))
    assert (ours.source.work, our_limit[0]) == (theirs.source.work, pytest.approx(their_limit[0]))
