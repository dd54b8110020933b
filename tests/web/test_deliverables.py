"""These tests cover what the page promises before a change is accepted, and the documents that it hands over."""

import re
from pathlib import Path

import pytest

import hidrocheck
from hidrocheck.reports import Style, render
from hidrocheck.web.coefficients import lookup_view

NORM = ("rules", "es-sewer-practice")
SCHEDULE = """Project: Los Olivos
id,upstream_node,downstream_node,length (m),diameter (mm),material,upstream_ground (m),downstream_ground (m),\
upstream_invert (m),downstream_invert (m),slope (%),flow (l/s)
T1,P1,P2,50,300,concrete,652.3,651.8,650.30,650.15,0.3,72
T2,P2,V,50,300,concrete,651.8,651.3,650.10,649.95,0.3,75
"""


@pytest.fixture
def user(visit):
    Path("olivos.csv").write_text(SCHEDULE, encoding="utf-8")
    return visit(["olivos.csv"], NORM)


def test_the_preview_of_a_design_has_the_verdict_that_accepting_it_gives(user):
    preview = user.ask("design")
    user.press_first_button(preview)
    promised, given = (re.search(r'<p class="headline.*', piece)[0] for piece in (preview, user.page))
    assert (promised, "PASSES" in given) == (given, True)


@pytest.mark.parametrize("download", ["html", "profiles", "dxf"])
def test_documents_are_headed_by_the_project_of_the_sheet(user, download):
    assert "Los Olivos" in user.save(download).read_text(encoding="utf-8")


def test_the_typed_title_block_reaches_the_annex_as_text(user):
    user.form += [("title:project", "Fase <2>: norte"), ("title:date", "2026-03-05"), ("title:revision", "1.10")]
    annex = user.save("html").read_text(encoding="utf-8")
    assert [text for text in ("Fase &lt;2&gt;: norte", "<dd>2026-03-05<", "<dd>1.10<") if text not in annex] == []


@pytest.mark.parametrize("download", ["html", "profiles", "dxf"])
def test_sewers_that_the_profiles_leave_out_are_named(user, download):
    note = "lack a length or an invert level"
    assert note not in user.save(download).read_text(encoding="utf-8")
    Path("more.csv").write_text(SCHEDULE + "T3,P7,P8,40,300,concrete,653,652,,,1,10\n", encoding="utf-8")
    user.files = ["more.csv"]
    assert f"{note}: T3." in user.save(download).read_text(encoding="utf-8")


def test_a_canal_is_offered_no_empty_drawings(visit):
    offered = set(re.findall(r'data-download="(\w+)"', visit([], ("new", "channel")).page))
    assert offered & {"html", "profiles", "dxf"} == {"html"}


@pytest.mark.parametrize(
    ("words", "key"),
    [
        ("presión de vapor 30", "temperature"),
        ("presión de vapor 300", "temperature"),
        ("velocidad máxima canal de tierra", "canal-max-velocity"),
    ],
)
def test_a_look_up_names_its_table_and_arguments_in_words(words, key):
    entry = lookup_view({"q": words}, Style("es")).partition('id="entry"')[2]
    assert key not in re.sub(r"<[^>]*>", "", entry)


def test_an_annex_in_feet_says_that_its_equations_are_in_si(user):
    result = hidrocheck.check("olivos.csv", rules="es-sewer-practice")
    for system, is_said in (("si", False), ("us", True)):
        assert ("evaluated in SI units" in "".join(render(result, "html", Style(units=system)))) == is_said
