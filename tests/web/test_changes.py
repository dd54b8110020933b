"""These tests change a design on the page, and check the downloaded files as `hidrocheck check` would."""

import json
import re
import shutil
import subprocess

import openpyxl
import pytest

import hidrocheck
from hidrocheck.text.errors import InputError

PRACTICE = ("rules", "es-sewer-practice")


def test_a_typed_value_is_written_into_the_workbook_and_can_be_undone(visit, workbook):
    original, user = workbook.read_bytes(), visit(["obra.xlsx"], PRACTICE)
    user.edit("sewer-3", "flow", "30,5", "l/s")
    assert openpyxl.load_workbook(user.save("file:obra.xlsx")).active["K6"].value == 30.5
    assert "T4, flow: 30.5 l/s" in user.page
    user.form.pop()
    assert ("file:obra.xlsx" in user.page, workbook.read_bytes()) == (False, original)


@pytest.mark.parametrize(("typed", "reason"), [("3 l/s", "l/s"), ("wide", "not a number"), ("", "type a value")])
def test_a_value_that_cannot_be_read_is_refused(visit, workbook, typed, reason):
    with pytest.raises(InputError, match=reason):
        visit(["obra.xlsx"], PRACTICE).edit("sewer-3", "diameter", typed, "mm")


def test_a_suggestion_makes_the_downloaded_workbook_pass(visit, workbook):
    user = visit(["obra.xlsx"], PRACTICE)
    assert user.headline == "FAILS"
    user.press_first_button(user.ask("advice", element="sewer-3"))
    assert user.headline.startswith("PASSES")
    assert hidrocheck.check(user.save("file:obra.xlsx"), rules=PRACTICE[1]).ok


def test_a_likely_typing_error_is_corrected_where_it_was_typed(visit, write, root):
    text = (root / "examples" / "barrio.csv").read_text(encoding="utf-8")
    write("a.csv", text.replace("103,92", "130,92"))
    user = visit(["a.csv"], PRACTICE)
    user.press_first_button(user.page)
    assert user.save("file:a.csv").read_text(encoding="utf-8") == text


def test_a_least_cost_design_changes_nothing_until_it_is_accepted(visit, workbook):
    user = visit(["obra.xlsx"], PRACTICE)
    preview = user.ask("design")
    cost = hidrocheck.design_sewers(workbook, rules=PRACTICE[1]).cost
    assert (f"{cost:,.0f}".replace(",", " ") in preview, user.headline) == (True, "FAILS")
    user.press_first_button(preview)
    assert hidrocheck.check(user.save("file:obra.xlsx"), rules=PRACTICE[1]).ok


def test_waivers_reach_the_design_file_with_their_reason(visit, workbook):
    user, reason = visit(["obra.xlsx"], PRACTICE), 'Aprobado: acta "7", #3 {provisional}'
    with pytest.raises(InputError, match="reason"):
        user.ask("waive", cause="1", reason=" ")
    failed = {
        finding.rule for finding in hidrocheck.check(workbook, rules=PRACTICE[1]).results if finding.verdict == "fail"
    }
    for _ in failed:
        user.form.append(("step", user.ask("waive", cause="1", reason=reason)))
    result = hidrocheck.check(user.save("file:obra.yaml", "."))
    assert (user.headline, result.ok) == ("PASSES, WITH RESERVATIONS", True)
    assert {(use.waiver.rule, use.waiver.reason) for use in result.waivers} == {(rule, reason) for rule in failed}


def test_one_conduit_of_a_model_gets_its_own_answer_and_the_engine_runs_once(visit, root, monkeypatch):
    shutil.copy(root / "examples" / "network.inp", "a.inp")
    user = visit(["a.inp"], PRACTICE)
    assert user.headline == "PASSES"
    monkeypatch.setattr(subprocess, "Popen", lambda *_, **__: pytest.fail("the engine ran again"))
    user.form.append(("given:sewer:material", "concrete"))
    user.edit("sewer-0", "material", "pvc")
    ids, result = user.view["tables"][0]["ids"], hidrocheck.check(user.save("file:a.yaml", "."))
    assert [result.element(name).values["material"] for name in ids[:2]] == ["pvc", "concrete"]
    with pytest.raises(InputError):
        user.edit("sewer-0", "diameter", "900", "mm")


def test_a_halted_run_asks_for_no_result(visit, root, write):
    model = (root / "examples" / "water.inp").read_text(encoding="utf-8")
    write("a.inp", model.replace("[END]", "") + "\n[OPTIONS]\nTrials 1\nUnbalanced STOP\n")
    page = visit(["a.inp"], ("rules", "co-ras-2017")).page
    assert "could not balance" in page
    assert not re.findall(r'name="given:\w+:(\w*(?:pressure_head|velocity|head_loss|flow))"', page)


def test_a_file_that_is_dropped_again_keeps_the_norm_and_the_answers_but_not_the_edits(visit, workbook, root):
    user = visit(["obra.xlsx"], ("rules", "co-ras-2017"), ("given:sewer:system", "storm"))
    user.edit("sewer-3", "flow", "30", "l/s")
    page = visit(["obra.xlsx"], *user.form, ("carried", "yes")).page
    assert ('value="co-ras-2017" checked' in page, 'value="storm" selected' in page) == (True, True)
    assert ('id="carried"' in page, 'name="step"' in page) == (True, False)
    shutil.copy(root / "examples" / "sewer.yaml", "sewer.yaml")
    assert 'value="es-dam-guide-2"' not in visit(["sewer.yaml"], ("rules", "es-dam-guide-2"), ("carried", "yes")).page


def test_a_correction_is_shared_with_the_other_files_that_it_fits(visit, write, unclear):
    write("a.csv", unclear)
    write("b.csv", re.sub(r"\b([TPV])(\d)", r"\g<1>9\2", unclear))
    write("c.csv", "id;material;diameter (mm);slope (%);flow (m3/s)\nT30;concrete;400;0,7;0,085\n")
    corrections = [["a.csv", "columns", "K", "flow"], ["a.csv", "units", "l/s", "flow"]]
    user = visit(["a.csv", "b.csv", "c.csv"], PRACTICE, *(("answer", json.dumps(item)) for item in corrections))
    result = hidrocheck.check(user.save("file:a.yaml", "."))
    assert [result.element(name).values["flow"] for name in ("T4", "T94", "T30")] == [0.096, 0.096, 0.085]


def test_a_missing_input_is_answered_for_one_element_in_the_table(visit, write):
    write("a.csv", "id;diameter (mm);slope (%);flow (l/s)\nT1;400;0,7;85\nT2;400;0,7;85\n")
    user = visit(["a.csv"], PRACTICE)
    assert 'data-column="sewer:material"' in user.page
    assert "material" in [column.get("key") for column in user.view["tables"][0]["columns"]]
    user.edit("sewer-1", "material", "pvc")
    result = hidrocheck.check(user.save("file:a.csv"), rules=PRACTICE[1])
    assert [result.element(name).values.get("material") for name in ("T1", "T2")] == [None, "pvc"]


def test_a_pipe_of_a_pipeline_is_edited_in_the_user_s_design_file(visit, root, write):
    write("a.yaml", text := (root / "kb" / "starters" / "pipeline.yaml").read_text(encoding="utf-8"))
    user = visit(["a.yaml"])
    assert re.findall(r'name="(\d:diameter)"', user.ask("element", element="pipeline-0")) == ["1:diameter"]
    user.edit("pipeline-0", "1:diameter", "350", "mm")
    assert user.save("file:a.yaml").read_text(encoding="utf-8") == text.replace("300 mm", "350 mm")


def test_a_rain_curve_has_a_box(visit, write):
    write("a.csv", "id;material;diameter (mm);slope (%);length (m)\nT1;concrete;400;0,7;50\n")
    user = visit(["a.csv"], PRACTICE, ("given:sewer:rain", "5\t180,5\n10 min; 150 mm/h"))
    assert "- [5 min, 180.5 mm/h]" in user.save("file:a.yaml").read_text().replace("[[", "- [")
    assert ("read as: 2 points" in user.page, 'class="error"' in user.page) == (True, False)


def test_every_format_with_a_file_can_be_downloaded(visit, workbook):
    user = visit(["obra.xlsx"], PRACTICE)
    saved = {user.save(key).suffix for key in re.findall(r'data-download="([^"]+)"', user.page)}
    assert saved >= {endings[0] for endings in hidrocheck.reports.FORMATS.values() if endings} | {
        ".xlsx",
        ".docx",
        ".yaml",
    }
