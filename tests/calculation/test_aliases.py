"""The plain names of functions mean what the original names mean, and take no name away from a user's pack."""

import pytest

from hidrocheck.calculation.expressions.nodes import ALIASES
from hidrocheck.calculation.expressions.parser import parse
from hidrocheck.calculation.expressions.printer import format_expression

ARGUMENTS = {"settled": "a, b, c, d", "overall": "a", "before": "a"}


@pytest.mark.parametrize(("alias", "original"), ALIASES.items())
def test_both_names_give_the_same_expression_and_are_shown_as_written(alias, original):
    plain_call, original_call = (f"{name}({ARGUMENTS.get(original, 'a, b')})" for name in (alias, original))
    assert parse(plain_call) == parse(original_call)
    assert [format_expression(parse(call)) for call in (plain_call, original_call)] == [plain_call, original_call]


def test_a_pack_may_name_its_quantities_like_the_aliases_and_still_call_the_functions(check, write):
    title = "title: {en: Own, es: Propio}"
    quantities = ", ".join(f"{alias}: {{{title}, unit: m, equation: 2 * length}}" for alias in ALIASES)
    pack = write(
        "kb/own.yaml",
        f"""
        id: own
        version: 1.0.0
        {title}
        status: practice
        status_checked: 2026-01-01
        quantities:
          sewer: {{{quantities}}}
        rules:
          - {{id: new, {title}, applies_to: sewer, value: max_upstream(max_upstream), max: 1 km, source: {{title: M}}}}
          - {{id: old, {title}, applies_to: sewer, value: upmost(max_upstream), max: 1 km, source: {{title: M}}}}
        """,
    )
    pipe = {"type": "sewer", "diameter": "300 mm", "slope": "1 %", "material": "concrete", "flow": "30 l/s"}
    checked = check(
        pipe | {"id": "a", "upstream_node": "1", "downstream_node": "2", "length": "80 m"},
        pipe | {"id": "b", "upstream_node": "2", "downstream_node": "3", "length": "50 m"},
        rules=str(pack),
    )
    assert [checked.values("b")[alias] for alias in ALIASES] == [2 * 50] * len(ALIASES)
    assert [checked.finding(rule, "b").value for rule in ("own/new", "own/old")] == [2 * 80, 2 * 80]
