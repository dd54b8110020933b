"""Test that a pass is earned for every type, by spoiling each starter and then removing inputs or raising loads."""

import copy
import random
import re

import pytest
from ruamel.yaml import YAML

import hidrocheck
from hidrocheck.text.data import DATA

STARTERS = sorted((DATA / "kb" / "starters").glob("*.yaml"))
NUMBER = re.compile(r"(\d+(?:\.\d+)?)( .*|°)?")
SEVERITY = {"pass": 0, "not_applicable": 0, "warn": 1, "fail": 2}
# Each load, with the rules that ask for more of it rather than less.
LOADS = dict.fromkeys(
    ("flow", "pressure", "vacuum", "wheel_load", "static_head", "tailwater"), ("min", "siltation", "critical")
)
# Inputs that nothing stands in for: a designer's own limit, a second reading of a flow, and a network's surroundings.
OPTIONAL = {
    "allowed_spread",
    "required_time",
    "manometer_reading",
    "tailwater",
    "ground",
    "min_pressure_head",
    "max_unit_head_loss",
}


def entries(design):
    return [*design["elements"], *design.get("nodes", ()), *design.get("defaults", {}).values()]


def inputs(design):
    return [(at, key) for at, entry in enumerate(entries(design)) for key in entry if key not in {"id", "type"}]


def numbers(design):
    return [(at, key) for at, key in inputs(design) if NUMBER.fullmatch(str(entries(design)[at][key]))]


def changed(design, at, key, factor=None):
    """Return a copy of the design with one input scaled by `factor`, or left out if there is no factor."""
    subject = entries(design := copy.deepcopy(design))[at]
    digits, unit = NUMBER.fullmatch(str(subject[key])).groups("") if factor else (None, None)
    del subject[key]
    subject |= {key: f"{float(digits) * factor:.6f}{unit}"} if factor else {}
    return design


@pytest.fixture
def judge(tmp_path):
    def judge(design, **options):
        YAML(typ="safe").dump(design, path := tmp_path / "a.yaml")
        return hidrocheck.check(path, **options)

    return judge


@pytest.fixture(params=STARTERS, ids=lambda path: path.stem)
def sound(request):
    return YAML(typ="safe").load(request.param)


def spoilt(sound):
    changes = [(at, key, factor) for at, key in numbers(sound) for factor in (0.01, 0.2, 0.97, 4, 100)]
    random.Random(13).shuffle(changes)
    return (changed(sound, *change) for change in changes)


def has_problems(result):
    return bool(result.errors) or any(result.summary[verdict] for verdict in ("fail", "warn", "unknown", "waived"))


def misses_a_rule(result):
    """Return whether a design fails or warns, apart from implausible inputs, whose warning goes with the input."""
    findings = (finding for element in (*result.elements, *result.nodes) for finding in element.results)
    headings = (finding.outcome.rule.heading.say("en") for finding in findings if finding.verdict == "warn")
    return result.exit_code == 1 or any(not heading.startswith("Implausible") for heading in headings)


def test_a_sound_design_gets_a_plain_pass(judge, sound):
    assert not has_problems(judge(sound))


def test_leaving_an_input_out_does_not_clear_a_failure_unless_a_stated_value_stands_in(judge, sound):
    missing = (design for design in spoilt(sound) if misses_a_rule(judge(design)))
    if (failing := next(missing, None)) is None:
        pytest.skip("it gives only what is needed to compute it, so nothing can be missed")
    for at, key in ((at, key) for at, key in inputs(failing) if key not in OPTIONAL):
        if not has_problems(result := judge(changed(failing, at, key))):
            assert key in result.element(entries(failing)[at].get("id", "T1")).values


def test_a_greater_load_never_clears_a_maximum(judge, sound):
    for at, key in ((at, key) for at, key in numbers(sound) if key in LOADS):
        worst = {}
        for factor in (1, 1.01, 1.5, 3, 10):
            for finding in judge(changed(sound, at, key, factor)).results:
                if finding.verdict in SEVERITY and not any(word in finding.rule for word in LOADS[key]):
                    assert SEVERITY[finding.verdict] >= worst.get((finding.element, finding.rule), 0), (
                        key,
                        factor,
                        finding,
                    )
                    worst[finding.element, finding.rule] = SEVERITY[finding.verdict]
        assert worst


def test_strict_passes_only_a_design_with_no_problems(judge, sound):
    for design, _ in zip(spoilt(sound), range(5), strict=False):
        result = judge(design, strict=True)
        assert result.ok is not has_problems(result)
