"""The expression language: what it accepts, what it refuses, and its three-valued logic."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hidrocheck import HidrocheckError
from hidrocheck.calculation.dimensions import ExpressionChecker
from hidrocheck.calculation.evaluation import evaluate
from hidrocheck.calculation.expressions.parser import parse
from hidrocheck.calculation.expressions.printer import format_expression
from hidrocheck.calculation.frame import Frame
from hidrocheck.calculation.model import Journal
from hidrocheck.knowledge.library import open_library

SEWER = open_library().element_type("sewer")
TRUE, FALSE, UNKNOWN = "diameter > 0", "diameter < 0", "flow > 0"


def value_of(text):
    """Return the value for a sewer of 0.5 m about which nothing else is known, or None if it is unknown."""
    ExpressionChecker(SEWER).infer(expression := parse(text))
    frame = Frame(SEWER, 1, {"diameter": np.array([0.5])}, Journal())
    (value,) = evaluate(expression, frame, frame.all_rows)
    return None if math.isnan(value) else value


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2 * diameter + 10 cm", 1.1),
        ("-diameter^2 / 1 m2", -0.25),
        ("2^3^2", 512),
        ("sqrt(2 * g * diameter) / 1 m/s", math.sqrt(9.81)),
        ("sin(30 deg) + 50 %", 1),
        ("400 mm < diameter <= 500 mm", 1),
        ("0.1 m + 0.2 m > 0.3 m", 0),  # rounding noise decides nothing
        ('role in ("collector", "interceptor")', 1),
        ("first_known(length, diameter)", 0.5),
        (f"{FALSE} and {UNKNOWN}", 0),
        (f"{UNKNOWN} and {FALSE}", 0),
        (f"{TRUE} and {UNKNOWN}", None),
        (f"{UNKNOWN} or {TRUE}", 1),
        (f"{FALSE} or {UNKNOWN}", None),
        (f"not {UNKNOWN}", None),
        (f"1 if {UNKNOWN} else 1", None),
        ('material != "pvc"', None),
        ('material not in ("pvc",)', None),
        ("max(length, diameter)", None),
        ("0 * length", None),
        ("slope^0", None),
        ("1^slope", None),
        ("1 / 0", None),
        ("exp(1000) > 1", None),
        ("1e300 * 1e300 > 1", None),
        ("sqrt(-1) < 1", None),
    ],
)
def test_an_expression_gives_its_value_or_unknown(text, value):
    assert value_of(text) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("velocity > diameter", "dimensions differ"),
        ("velocity > 3", "dimensions differ"),
        ("sin(slope)", "dimensions differ"),
        ("diameter^slope", "variable exponent"),
        ("diameter and true", "a condition"),
        ('material < "pvc"', "a word"),
        ("velocty", "did you mean `velocity`"),
        ('material == "concret"', "did you mean `concrete`"),
        ('lookup("manning")', "also needs material"),
        ('lookup("manning", material=diameter)', "dimensions differ"),
        ("min(1)", "2 argument"),
        ("0,6 m/s", "decimals with a point"),
        ("max(0,6 m/s, 1 m/s)", "decimals with a point"),
        ("(1, 6 m/s)", r"`\(1, 6 m/s\)` is not allowed"),
        ("__import__('os')", "no function"),
        ("diameter.__class__", "not allowed"),
        ("(1).real", "not allowed"),
        ("[x for x in (1, 2)]", "not allowed"),
        ("lambda: 1", "not allowed"),
        ("diameter[0]", "not allowed"),
        ("f'{diameter}'", "not allowed"),
        ("1 +", "not a valid expression"),
        ("1 + " * 600 + "1", "longer than"),
        ("-" * 100 + "1", "nested"),
        ("(" * 300 + "1" + ")" * 300, "not a valid expression"),
    ],
)
def test_an_invalid_expression_is_refused_with_its_reason(text, message):
    with pytest.raises(HidrocheckError, match=message):
        value_of(text)


expressions = st.recursive(
    st.sampled_from(["a", "b.c", "2", "0.5 m/s", "pi"]),
    lambda inner: st.one_of(
        st.builds(
            "({} {} {})".format, inner, st.sampled_from(["+", "-", "*", "/", "^", "<", "==", "and", "or"]), inner
        ),
        st.builds("({} {})".format, st.sampled_from(["-", "not"]), inner),
        st.builds("({} if {} else {})".format, inner, inner, inner),
        st.builds("max({}, {})".format, inner, inner),
    ),
    max_leaves=8,
)


@given(expressions)
def test_printing_and_parsing_again_gives_the_same_expression(text):
    assert parse(format_expression(parse(text))) == parse(text)
