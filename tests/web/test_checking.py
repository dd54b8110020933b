"""These tests check what the page shows for a set of files, without running the server."""

import html
import json
import re
import shutil
from pathlib import Path

import pytest

import hidrocheck
from hidrocheck.reports import Style
from hidrocheck.text.errors import InputError
from hidrocheck.web import coefficients
from hidrocheck.web.checking import PageChecker
from hidrocheck.web.choices import PageChoices, import_options

PRACTICE = ("rules", "es-sewer-practice")


@pytest.fixture(autouse=True)
def _in_the_upload(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def answer(option, value, key=None, name="answer"):
    return name, json.dumps(["a.csv", option, value, key])


def shown(files, *form):
    return PageChecker().check(files, form, Style())


def headline(page):
    match = re.search(r'class="headline[^>]*><strong>([^<]*)', page)
    return match and match[1]


def test_there_is_no_verdict_until_a_norm_is_chosen(write, unclear):
    write("a.csv", unclear)
    page = shown(["a.csv"])
    offered = re.findall(r'id="norm-([^"]+)"', page)
    assert (headline(page), "es-sewer-practice" in offered, "es-dam-guide-2" in offered) == (None, True, False)


def test_corrections_and_answers_reach_the_design_that_is_downloaded(write, unclear):
    write("a.csv", unclear)
    assert headline(shown(["a.csv"], PRACTICE)) != "PASSES"
    form = [("rules", "co-ras-2017"), answer("columns", "Dato 7", "flow"), answer("units", "l/s", "flow")]
    form += [("given:sewer:system", "storm"), ("given:sewer:return_period", "5"), ("given:sewer:manning_n", "0,013")]
    name, content = PageChecker().download(["a.csv"], [*form, ("download", "file:a.yaml")], Style())
    values = hidrocheck.check(write(f"kept-{name}", content.decode())).element("T4").values
    assert [values[name] for name in ("flow", "system", "return_period", "manning_n")] == [0.096, "storm", 5, 0.013]


def test_an_answer_that_cannot_be_read_is_marked_and_not_used(write, root):
    shutil.copy(root / "examples" / "barrio.csv", "a.csv")
    page = shown(["a.csv"], ("rules", "co-ras-2017"), ("given:sewer:initial_flow", "3 m"))
    assert re.search(r'aria-invalid="true" value="3 m"', page)
    assert ("✓" in page, page.count('name="given:sewer:system"')) == (False, 1)


@pytest.fixture
def town(root):
    return Path(shutil.copy(root / "examples" / "town.yaml", "town.yaml"))


@pytest.mark.parametrize(
    ("typed", "expected", "verdict"),
    [
        ("2.600", "“2.6 m” or “2600 m”", "CANNOT BE PASSED YET"),
        ("2600", "read as: 2600 m", "FAILS"),
    ],
)
def test_an_answer_is_shown_as_read_or_asked_about(town, typed, expected, verdict):
    town.write_text(re.sub(r"facts:.*\n(  .*\n)*", "", town.read_text()))
    page = shown(["town.yaml"], ("given:facts:town_altitude", typed))
    assert (expected in page, headline(page)) == (True, verdict)


def test_a_user_s_design_is_downloaded_with_the_norms_and_answers_that_were_checked(town, write):
    town.write_text(original := re.sub(r"facts:.*\n(  .*\n)*", "", town.read_text()))
    checker, form = PageChecker(), [PRACTICE, ("given:facts:town_altitude", "2600")]
    text = checker.download(["town.yaml"], [*form, ("download", "file:town.yaml")], Style())[1].decode()
    summary = hidrocheck.check(write("alone.yaml", text)).summary
    assert summary == hidrocheck.check(town, rules=PRACTICE[1], defaults={"town_altitude": "2600 m"}).summary
    assert f"{summary['fail']} failures," in checker.check(["town.yaml"], form, Style())
    assert text.replace("\nfacts:\n  town_altitude: 2600 m", "").replace("es-sewer-practice, ", "") == original


def test_remedies_name_the_page_s_controls(write, unclear):
    write("a.csv", unclear)
    page = shown(["a.csv"], PRACTICE)
    assert ("the list above the column" in page, "--column" in page) == (True, False)


def test_there_is_a_box_for_fires_and_then_for_their_flow(root):
    shutil.copy(root / "examples" / "water.inp", "a.inp")
    norm, fires = ("rules", "physics"), ("given:water_network:fires", "N3, N4 + N5")
    assert 'name="given:water_network:fires"' in shown(["a.inp"], ("rules", "co-ras-2017"))
    assert 'name="given:water_network:fire_flow"' in shown(["a.inp"], norm, fires)
    page = shown(["a.inp"], norm, fires, ("given:water_network:fire_flow", "5"))
    assert ("read as: 5 l/s" in page, 'class="error"' in page) == (True, False)


def test_a_unit_is_dropped_when_its_input_moves_to_another_column():
    earlier = [answer("columns", "J", "flow", "kept"), answer("units", "m3/s", "flow", "kept")]
    form = [*earlier, answer("ignore", "K", name="kept"), answer("columns", "K", "flow")]
    reading = import_options("a.csv", PageChoices.from_form([], form).corrections)
    assert (reading.columns, reading.units, list(reading.ignore)) == ({"flow": "K"}, {}, [])


def test_a_correction_that_breaks_the_reading_can_still_be_undone(write, unclear):
    write("a.csv", unclear)
    page = shown(["a.csv"], PRACTICE, answer("columns", "no such heading", "flow"))
    assert (headline(page) in {None, "CHECK INCOMPLETE"}, 'name="kept"' in page) == (True, True)


def test_a_file_that_had_no_part_in_the_verdict_is_named(write, root):
    shutil.copy(root / "examples" / "sewer.yaml", "sewer.yaml")
    write("more.csv", "id\n")
    page = shown(["sewer.yaml", "more.csv"])
    assert (headline(page).startswith("PASSES"), "no part in the verdict: more.csv" in page) == (True, True)
    with pytest.raises(InputError, match=r"\.xlsx"):
        shown(["drawing.dwg"])


def test_a_model_is_run_unless_that_is_unticked(root):
    shutil.copy(root / "examples" / "network.inp", "a.inp")
    run, not_run = shown(["a.inp"], PRACTICE), shown(["a.inp"], PRACTICE, ("simulate", "off"))
    assert ('id="simulate" checked' in run, "Missing: flow" in run, "Missing: flow" in not_run) == (True, False, True)
    assert 'name="given:sewer:flow"' not in not_run


def test_users_text_stays_text(write, unclear, visit):
    write("a.csv", unclear.replace("T1;", "</script><i>T1</i>;").replace("Dato 7", "<i>'x'</i>"))
    user = visit(["a.csv"], PRACTICE, answer("columns", "K", "flow"), answer("units", "l/s", "flow"))
    for page in (user.page, user.ask("element", element="sewer-0")):
        assert ("<i>" in page, "<i>T1</i>" in html.unescape(page)) == (False, True)
    assert user.view["tables"][0]["ids"][0] == "</script><i>T1</i>"


def test_a_coefficient_is_found_in_either_language_and_marked_on_its_curve():
    assert all(
        "gate-valve-degremont" in coefficients.lookup_view({"q": words}, Style())
        for words in ("compuerta", "gate valve")
    )
    query = {"id": "gate-valve-degremont", "at.closure": "0,5"}
    page = coefficients.lookup_view(query, Style("es"))
    assert ("<strong>2,06</strong>" in page, "Tabla 18" in page, "afecta a este valor" in page) == (True, True, True)
    assert b"loss_coefficient = 2.06" in coefficients.curve(query, Style())
    either = coefficients.lookup_view({"id": "co-ras-daily-demand", "at.altitude": "2.600"}, Style())
    assert ("2600 m" in either, 'class="answer"' in either) == (True, False)
    beyond = coefficients.lookup_view(query | {"at.closure": "0.99"}, Style())
    assert ('role="alert"' in beyond, 'class="answer"' in beyond) == (True, False)


def test_a_material_is_marked_on_its_row_of_a_table():
    assert b"manning_n = 0.0" in coefficients.curve({"id": "manning-sewer", "at.material": "concrete"}, Style())


def test_a_drawn_network_is_checked_with_its_flows(root):
    names = ["ladera-caudales.csv", "ladera.geojson"]
    for name in names:
        shutil.copy(root / "examples" / name, name)
    assert headline(shown(names, PRACTICE)) == "PASSES"
