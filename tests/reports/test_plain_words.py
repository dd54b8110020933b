"""Documents name quantities in words; only the terminal shows keys and options."""

import io
import re

import pytest
from openpyxl import load_workbook

import hidrocheck
from hidrocheck.knowledge.library import open_library
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.reports import Style
from hidrocheck.reports.plain_words import plain_words_for, title_finder
from hidrocheck.reports.workbook import workbook_bytes
from hidrocheck.text.plain_words import PlainWords
from hidrocheck.text.wording import catalogue

LIBRARY = open_library()
TYPED = re.compile(r"`|--[a-z]|(?<![{\w])[a-z]+_[a-z]")  # a backtick, an option, or a key outside a placeholder
DESIGN = """\
hidrocheck: 1
rules: [es-sewer-practice]
elements:
  - {id: T1, type: sewer, diameter: 300 mm, slope: 1 %, flow: 38 l/s}
  - {id: inlet_time, type: sewer, manning_n: 0.013, diameter: 300 mm, slope: 1 %, flow: 380 l/s}
"""


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    path = tmp_path_factory.mktemp("plain") / "design.yaml"
    path.write_text(DESIGN, encoding="utf-8")
    return hidrocheck.check(path)


@pytest.mark.parametrize(
    ("language", "for_terminal", "for_document"),
    [
        ("en", "give the angle (`deflection`) or the place (`x`, `y`)", "give the angle or the place"),
        ("es", "añada `manning_n`", "añada «n de Manning»"),
        ("en", "give `existing: true`", "give “already built: yes”"),
        ("es", "indique `shape: egg`", "indique «forma: ovoide»"),
        ("en", "`flow / diameter` has no value", "“flow / diameter” has no value"),
        ("es", "`flow / diameter` no tiene valor", "«caudal / diámetro» no tiene valor"),
        ("en", "give it under `defaults`", "give it under “default values”"),
        ("es", "indique `pressure_rating`", "indique «presión nominal»"),
        ("en", "column C (`Qmax`) is `manning_n`", "column C (“Qmax”) is “Manning's n”"),
        ("en", "add `manning_n` of `inlet_time`", "add “Manning's n” of “inlet_time”"),
        ("en", "add it (as a column, or with `--set KEY=VALUE`; `defaults:` in a design)", "add it"),
        ("en", "C was taken; confirm it with `--column flow=C` (`columns:` in a design)", "C was taken"),
        ("es", "no cuadra; corrija la cota, o use `--ignore C` (`ignore:` en un diseño)", "no cuadra; corrija la cota"),
        ("en", "Some are left out; --all lists them. The rest pass.", "Some are left out. The rest pass."),
        ("en", "P1--P2 is too flat; raise it", "P1--P2 is too flat; raise it"),
    ],
)
def test_a_message_for_the_terminal_is_put_in_words(result, language, for_terminal, for_document):
    assert plain_words_for(result, language)(for_terminal) == for_document


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_workbook_shows_no_key_and_keeps_the_ids(result, language):
    book = load_workbook(io.BytesIO(workbook_bytes(result, Style(language))))
    texts = [cell for sheet in book for row in sheet.values for cell in row if isinstance(cell, str)]
    assert any("Manning" in text and re.search("[“«]", text) for text in texts)
    assert "inlet_time" in texts
    assert [text for text in texts if re.search(r"`|--[a-z]|manning_n", text)] == []


def still_typed(texts, types=(), packs=("physics",)):
    """Return the texts that, in either language, still show something to type once they are put in words."""
    title_of = title_finder(types, [Rulebook(LIBRARY, packs)])
    in_words = (PlainWords(language, title_of)(text[language]) for text in texts for language in ("en", "es"))
    return [text for text in in_words if TYPED.search(text)]


def both(*texts):
    return [{"en": text.say("en"), "es": text.say("es")} for text in texts if text]


@pytest.mark.parametrize("pack_id", LIBRARY.pack_files)
def test_no_finding_of_a_pack_shows_a_key(pack_id):
    pack = LIBRARY.pack(pack_id).content
    of_rules = (
        text
        for rule in pack.rules
        for text in (rule.title, rule.problem, rule.otherwise, rule.too_low, rule.too_high, rule.when_means)
    )
    assert still_typed(both(*of_rules, *(clause.subject for clause in pack.not_checked)), packs=[pack_id]) == []


@pytest.mark.parametrize("type_id", LIBRARY.type_files)
def test_no_doubt_or_assumption_of_a_type_shows_a_key(type_id):
    model = LIBRARY.model(type_id)
    notes = (case.note for variable in model.variables.values() for case in variable.cases)
    said = (form.say for form in (*model.content.doubts, *model.content.notes))
    assert still_typed(both(*notes, *said), [model]) == []


@pytest.mark.parametrize(
    "topic",
    ["added_data", "doubts", "epanet", "evidence", "exchange", "lines", "network", "schedules", "swmm", "verdicts"],
)
def test_no_message_about_an_imported_file_shows_a_key_or_an_option(topic):
    assert still_typed(catalogue(topic).values()) == []
