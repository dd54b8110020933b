"""A rule may head and word its own failures, and that wording is not part of its content hash."""

import pytest

import hidrocheck

PACK = """
id: own
version: 1.0.0
title: Our manual
status: practice
status_checked: 2026-01-01
rules:
  - id: size
    title: The pipe can be cleaned
    applies_to: sewer
    value: diameter
    min: 300 mm
    source: Our manual
"""
WORDING = """\
    problem: {en: Pipe too small, es: Diámetro insuficiente}
    too_low: {en: "{value} is {by} short of {limit}, at {slope}", es: "a {value} le faltan {by} para {limit}"}
"""
DESIGN = """
hidrocheck: 1
rules: [./own.yaml]
elements:
  - {id: a, type: sewer, manning_n: 0.013, diameter: 250 mm, slope: 1 %, flow: 10 l/s}
"""


@pytest.fixture
def checked(write):
    def checked(wording):
        write("own.yaml", PACK + wording)
        return hidrocheck.check(write("design.yaml", DESIGN))

    return checked


def failure(result):
    (finding,) = (finding for finding in result.results if finding.rule == "own/size")
    return finding


def test_a_rule_words_its_own_failure(checked):
    finding = failure(checked(WORDING))
    assert finding.outcome.rule.heading.say("es") == "Diámetro insuficiente"
    assert finding.message() == "250 mm is 50 mm short of 300 mm, at 1 %"
    assert finding.message("es") == "a 250 mm le faltan 50 mm para 300 mm"


def test_a_rule_without_wording_gets_a_heading_that_says_what_is_wrong(checked):
    assert failure(checked("")).outcome.rule.heading.say("en").endswith("diameter below the minimum")


def test_wording_does_not_change_the_hash(checked):
    assert checked(WORDING).knowledge == checked("").knowledge


def test_a_misspelt_placeholder_is_reported_on_its_line(checked):
    (error,) = checked('    too_low: "it is {diametre}"\n').errors
    assert error.position.line == 13
    assert "diametre" in error.message.say("en")
