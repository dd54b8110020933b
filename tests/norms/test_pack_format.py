"""Test the features of the pack format that norms need, and that a design loads only the packs that it uses."""

import json

import pytest

from hidrocheck.knowledge.documents import validate
from hidrocheck.knowledge.formats.packs import PackFormat
from hidrocheck.knowledge.library import Library
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.text.data import DATA
from hidrocheck.text.yaml import read_yaml

HEAD = "id: own\nversion: 1.0.0\ntitle: Own\nstatus: practice\nstatus_checked: 2026-01-01\n"
SEWER = {"id": "a", "type": "sewer", "system": "sanitary", "diameter": "300 mm", "slope": "1 %", "manning_n": 0.013}
MAIN = {"id": "w", "type": "water_pipe", "diameter": "100 mm"}


def rule(limit, applies_to="sewer", more=""):
    return f"  - {{id: size, title: D, applies_to: {applies_to}, value: diameter, min: {limit}, source: Own{more}}}\n"


def test_one_id_serves_several_types_but_each_only_once(check, write):
    pack = write("own.yaml", HEAD + "rules:\n" + rule("12 in") + rule("3 in", "water_pipe"))
    checked = check(SEWER, MAIN, rules=str(pack))
    assert (checked.verdict("size"), checked.verdict("size", "w")) == ("fail", "pass")
    twice = write("twice.yaml", HEAD + "rules:\n" + rule("1 m") + rule("2 m"))
    assert [line for line, _ in check(SEWER, rules=str(twice)).errors] == [8]


def overriding(write, parent, more=""):
    override = f"overrides:\n  - {{rule: diameter-min, min: 400 mm, reason: Silt{more}}}\n"
    return str(write("own.yaml", f"{HEAD}extends: {parent}\n{override}"))


def test_an_override_says_which_of_two_rules_with_one_id_it_means(check, write):
    ((_, said),) = check(SEWER, rules=overriding(write, "pt-dr-23-95")).errors
    assert "`applies_to`" in said
    checked = check(SEWER, MAIN, rules=overriding(write, "pt-dr-23-95", ", applies_to: water_pipe"))
    assert (checked.verdict("diameter-min"), checked.verdict("diameter-min", "w")) == ("pass", "fail")


def test_an_override_of_a_released_rule_still_means_the_sewers(check, write):
    checked = check(SEWER, MAIN, rules=overriding(write, "co-ras-2017"))
    assert (checked.verdict("diameter-min"), checked.verdict("diameter-min", "w")) == ("fail", "pass")


@pytest.mark.parametrize(
    ("more", "verdict", "level"),
    [({"cover": "3 m"}, "warn", "recommended"), ({"cover": "1 m"}, "fail", "mandatory"), ({}, "unknown", "mandatory")],
)
def test_a_rule_only_warns_where_its_condition_is_known_to_hold(design, cli, write, more, verdict, level):
    pack = write("own.yaml", HEAD + "rules:\n" + rule("1 m", more=", recommended_when: cover > 2 m"))
    report = json.loads(cli("check", design(SEWER | more, rules=str(pack)), "--format", "json").stdout)
    assert [
        (finding["verdict"], finding["level"]) for finding in report["results"] if finding["rule"] == "own/size"
    ] == [(verdict, level)]


@pytest.mark.parametrize("group", ["of: pipe, match: [diameter]", "of: sewer", "of: pipe, match: [nothing]"])
def test_a_pack_picks_only_items_of_the_line_by_their_flags(check, write, group):
    quantities = f"quantities:\n  pipeline:\n    some: {{title: Some, kind: parts, {group}}}\n"
    pack = write("own.yaml", HEAD + quantities + "rules:\n" + rule("1 m"))
    assert [line for line, _ in check(SEWER, rules=str(pack)).errors] == [8]


def test_a_design_reads_no_pack_that_it_does_not_name():
    library = Library()
    rulebook = Rulebook(library, ["es-pipeline-practice"])
    assert rulebook.rules("sewer")
    assert rulebook.rules("pipeline")
    assert {name for name, file in library.pack_files.items() if file.parsed} == {"physics", "es-pipeline-practice"}


def test_a_partly_read_pack_has_all_the_inputs_that_types_borrow():
    whole = Library()
    for pack_id in {borrowed for type_id in whole.type_files for borrowed in whole.model(type_id).content.borrows}:
        assert Library().pack_without_rules(pack_id).content.inputs == whole.pack(pack_id).content.inputs


def test_a_clause_is_cited_as_typed_and_hashed_as_its_number(write):
    def pack(clause):
        text = HEAD + "rules:\n" + rule("1 m").replace("Own", f"{{title: Own, at: {clause}}}")
        text += f"not_checked: [{{clause: {clause}, subject: {clause}}}]\n"
        return validate(read_yaml(write("own.yaml", text)), PackFormat).content

    for typed, number in (("4.10", "'4.1'"), ("007", "'7'"), ("3.0", "'3'")):
        found = pack(typed)
        assert {found.rules[0].source.at, found.not_checked[0].clause, found.not_checked[0].subject.en} == {typed}
        assert pack(number).sha256() == found.sha256() != pack(f"'{typed}'").sha256()


def test_a_copy_of_a_built_in_pack_judges_like_it(check, write):
    text = (DATA / "rules" / "co-ras-2017.yaml").read_text(encoding="utf-8").replace("id: co-ras-2017", "id: own", 1)
    sewer = SEWER | {"system": "storm", "diameter": "250 mm", "flow": "20 l/s", "inlet_lead": True}
    original, copy = (
        {
            finding.rule.split("/")[1]: finding.verdict
            for finding in check(sewer, rules=pack).result.element("a").results
        }
        for pack in ("co-ras-2017", str(write("own.yaml", text)))
    )
    assert copy == original
    assert copy["diameter-min"] == "pass"


def test_a_name_may_be_the_packs_in_one_type_and_built_in_for_another(check, write):
    """`system` came to pipelines after format 1, and sewers always had it."""
    inputs = "inputs: {pipeline: {system: {title: S, choices: {storm: Storm, fire: Fire}}}}\n"
    rules = 'rules: [{id: rain, title: R, applies_to: [sewer, pipeline], require: system == "storm", source: Own}]\n'
    line = {"id": "p", "type": "pipeline", "system": "fire", "line": [{"pipe": "9 m", "diameter": "100 mm"}]}
    checked = check(SEWER | {"system": "storm"}, line, rules=str(write("own.yaml", HEAD + inputs + rules)))
    assert (checked.verdict("rain"), checked.verdict("rain", "p")) == ("pass", "fail")


def test_a_pack_keeps_its_meaning_in_the_sewers_upstream(check, write):
    quantities = "quantities: {sewer: {by_gravity: {title: G, equation: 5}}}\n"
    rules = "rules: [{id: sum, title: S, applies_to: sewer, value: 9-by_gravity + total(incoming.by_gravity), min: 0,"
    pack = write("own.yaml", HEAD + quantities + rules + " source: Own}]\n")
    sewers = SEWER | {"id": "up", "downstream_node": "N"}, SEWER | {"upstream_node": "N"}
    assert check(*sewers, rules=str(pack)).finding("sum").value == 9
