"""Headings that are the user's own words, although the vocabulary or a built-in input has them too."""

import pytest

PACK = """
id: town
version: 1.0.0
title: {{en: Town, es: Villa}}
status: practice
status_checked: 2026-12-18
facts:
  frost_depth: {{title: {{en: frost depth, es: profundidad de helada}}, unit: m, range: [0, 5], default: 0 m}}
inputs:
  sewer:
    {name}: {{title: {{en: extra, es: extra}}, unit: {unit}, range: [0, 500], default: 0 {unit}}}
rules:
  - id: extra
    title: {{en: Extra, es: Extra}}
    applies_to: sewer
    value: {name}
    max: 10 {unit}
    source: {{title: Ordinance, at: §1}}
    examples:
      - {{given: {{{name}: 10 {unit}}}, expect: pass}}
      - {{given: {{{name}: 11 {unit}}}, expect: fail}}
"""


def table(head, *cells):
    rows = "".join(f"T{at},400,0.5,80,0.013,{cell}\n" for at, cell in enumerate(cells))
    return f"id,diameter (mm),slope (%),flow (l/s),manning_n,{head}\n{rows}"


@pytest.fixture
def pack(write):
    return lambda name="extra", unit="m": write("town.yaml", PACK.format(name=name, unit=unit))


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("infiltration", "l/s"),
        ("local_flow", "l/s"),
        ("daily_demand", "l/s"),
        ("ground", "m"),
        ("junction", "m"),
        ("x", "m"),
        ("size", "m"),
        ("crown", "m"),
        ("level", "m"),
        ("nominal_diameter", "mm"),
        ("local_area", "ha"),
        ("deflection", "deg"),
    ],
)
def test_a_column_headed_as_a_packs_own_input_is_that_input(schedule, pack, questions, name, unit):
    checked = schedule(table(f"{name} ({unit})", 10, 15), rules=pack(name, unit))
    verdicts = {finding.element: finding.verdict for finding in checked.result.results if finding.rule == "town/extra"}
    assert verdicts == {"T0": "pass", "T1": "fail"}
    assert questions(checked) == []


@pytest.mark.parametrize(("head", "cells"), [("Existing", ("new", "1985")), ("Share", ("Town", "Private"))])
def test_words_under_the_name_of_a_later_input_do_not_stop_the_check(schedule, questions, head, cells):
    checked = schedule(table(head, *cells), rules="physics")
    assert (questions(checked), checked.result.exit_code) == ([], 0)
    assert any(f"`{head}` was not read as" in finding.message() for finding in checked.result.results)


@pytest.mark.parametrize(
    ("stated", "cells", "is_asked"),
    [("1.5 m", (1.5, 1.5), False), ("0.5 m", (1.5, 1.5), True), ("1.5 m", (1.5, 2), True), (None, (1.5, 1.5), True)],
)
def test_a_column_may_only_repeat_a_fact(schedule, pack, questions, stated, cells, is_asked):
    checked = schedule(table("frost_depth (m)", *cells), rules=pack(), defaults=stated and {"frost_depth": stated})
    assert ["frost_depth" in question for question in questions(checked)] == [True] * is_asked
