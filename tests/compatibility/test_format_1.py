"""These tests check that the files and programs that users wrote for the first release still work.

`format-1/` is frozen: fix the code, never those files. `released.json` holds the ids that the release had, and the
values and rule ids that it reported for those designs.
"""

import datetime
import json
import shutil
from pathlib import Path

import pytest

import hidrocheck
from hidrocheck.knowledge.library import open_library

FROZEN = Path(__file__).parent / "format-1"
RELEASED = json.loads((FROZEN / "released.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", RELEASED["designs"])
def test_a_design_opens_whole(cli, name):
    report, then = json.loads(cli("check", FROZEN / name, "--format", "json").stdout), RELEASED["designs"][name]
    assert report["errors"] == []
    assert report.keys() >= set(RELEASED["keys"]["report"])
    assert report["results"][0].keys() >= set(RELEASED["keys"]["result"])
    assert [element["id"] for element in report["elements"]] == list(then["values"])
    for element in report["elements"]:
        for key, value in then["values"][element["id"]].items():
            assert element["values"][key] == (pytest.approx(value, rel=1e-5) if isinstance(value, float) else value)
    assert {finding["rule"] for finding in report["results"]} >= set(then["rules"])


def test_a_pack_and_a_table_are_still_sound(cli):
    assert cli("kb", "check", FROZEN / "kb").exit_code == 0


def test_a_pack_keeps_its_own_meaning_of_a_name():
    sewer = hidrocheck.check(FROZEN / "own-knowledge.yaml").element("C1")
    verdicts = {finding.rule: finding.verdict for finding in sewer.results}
    assert (verdicts["town-hall/homes"], verdicts["declared/local_flow"]) == ("pass", "pass")  # 20 x 0.5 l/s
    assert verdicts["town-hall/road-cover"] == "waived"


def test_a_lock_is_read_and_only_built_in_knowledge_has_drifted(cli, tmp_path):
    design = shutil.copytree(FROZEN, tmp_path / "copy") / "own-knowledge.yaml"
    drift = [error.say("en") for error in hidrocheck.check(design, locked=True).errors]
    assert [message for message in drift if "drift" not in message or "town-hall" in message or "acme" in message] == []
    assert cli("check", design, "--format", "github").stdout.startswith("::warning")
    assert (cli("lock", design).exit_code, hidrocheck.check(design, locked=True).errors) == (0, [])


def test_no_id_is_gone():
    library = open_library()
    rules = {f"{pack}/{rule.id}" for pack in library.pack_files for rule in library.pack(pack).content.rules}
    assert set(RELEASED["ids"]) - {*library.entry_files, *library.pack_files, *library.type_files, *rules} == set()


def test_a_program_against_the_released_api():
    result = hidrocheck.check(
        [FROZEN / "mostrakas.yaml"],
        rules=[],
        kb=[],
        strict=False,
        allow_unknown=False,
        locked=False,
        sensitivity=True,
        today=datetime.date(2026, 12, 18),
    )
    assert isinstance(result, hidrocheck.Result)
    assert (bool(result), result.ok, result.exit_code, result.errors) == (False, False, 1, [])
    assert set(result.summary) == {verdict.value for verdict in hidrocheck.Verdict}
    assert all(item.id and item.version and item.sha256 for item in result.knowledge)
    (failure,) = (finding for finding in result.results if finding.verdict is hidrocheck.Verdict.FAIL)
    assert isinstance(failure, hidrocheck.Finding)
    assert (failure.rule, failure.element, failure.unit, failure.max) == (
        "es-dam-guide-2/freeboard-design",
        "balsa",
        "m",
        None,
    )
    assert failure.margin == pytest.approx(failure.value - failure.min)
    assert ("resguardo" in failure.message("es"), "Mostrakas" in failure.source("en")) == (True, True)
    outlet = result.element("desague")
    assert isinstance(outlet, hidrocheck.Element)
    assert (outlet.type, outlet.parts[2].values["diameter"], outlet.position.sheet) == ("pipeline", 0.426, None)
    assert (outlet.position.file.endswith("mostrakas.yaml"), outlet.position.line > 1) == (True, True)
    assert outlet.results
    assert outlet.id in [element.id for element in result.elements]

    how = {"sheet": None, "columns": {"flow": "D"}, "units": {"flow": "l/s"}, "decimal": ",", "simulate": False}
    schedule = hidrocheck.check(FROZEN / "tramos.csv", rules="physics", element_type="sewer", **how)
    assert schedule.element("T1").values["flow"] == pytest.approx(0.085)
    (error,) = hidrocheck.check("nowhere.yaml").errors
    assert (error.position.file, "no existe" in error.say("es")) == ("nowhere.yaml", True)

    answer = hidrocheck.lookup("acme-needle-valve", opening="50 %", as_printed=False, kb=FROZEN / "kb")
    assert isinstance(answer, hidrocheck.Answer)
    assert (answer.quantity, answer.value, answer.unit, answer.min, answer.max) == ("loss_coefficient", 21, "", 21, 21)
    assert (len(answer.cells), answer.errata, "Table 2" in str(answer.source)) == (1, [], True)
    with pytest.raises(hidrocheck.OutOfRangeError) as raised:
        hidrocheck.lookup("butterfly-valve-degremont", angle=80)
    assert raised.value.problems
    assert all(
        issubclass(error_class, hidrocheck.HidrocheckError)
        for error_class in (hidrocheck.InputError, hidrocheck.KnowledgeError)
    )
    assert hidrocheck.__version__


def test_a_user_s_ids_and_rows_stay_theirs_when_a_release_takes_them(check, write):
    head = "version: 1.0.0\ntitle: {en: Ours, es: Nuestra}\nsource: {id: babbitt-1922}\n"
    folder = write("kb/sources.yaml", "sources: {babbitt-1922: {title: Our copy}}").parent
    write("kb/a.yaml", f"id: peak-factor-harmon\n{head}gives: {{quantity: factor}}\nexpression: 9")
    axes = "axes: {material: {vocabulary: materials, meaning: {en: material, es: material}}}"
    write("kb/b.yaml", f"id: c\n{head}adds_to: hazen-williams\ngives: {{quantity: c}}\n{axes}\nrows: [[pvc, 133]]")
    ours = hidrocheck.lookup("peak-factor-harmon", kb=folder)
    assert (ours.value, str(ours.source)) == (9, "Our copy")
    assert hidrocheck.lookup("hazen-williams", material="pvc", kb=folder).value == 133
    assert "Sewerage" in str(hidrocheck.lookup("built-in-peak-factor-harmon", population=1000, kb=folder).source)
    loads = "local_population: 1000, daily_demand: 100 l/day, return_factor: 1, peak_formula: harmon"
    assert check(f"{{id: a, type: sewer, {loads}}}", kb=folder).values()["peak_factor"] == pytest.approx(3.8)
