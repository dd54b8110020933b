"""Choose how to say that a value misses its limit: by a height, by a percentage, or so many times over."""

from dataclasses import replace

import numpy as np

from hidrocheck.calculation.model import Variable
from hidrocheck.hydraulics.arrays import Array, same
from hidrocheck.text.measures import Measure

_TIMES_FROM = 2.0  # "3 times the maximum" is easier to picture than "200 % above the maximum".
_SHOWN_DIGITS = 2
# The measure in which each form of sentence shows the size of the miss. The other forms show no size.
MEASURE_OF_FORM = {
    "centimetres": Measure(0.0, "cm", _SHOWN_DIGITS),
    "metres": Measure(0.0, "m", _SHOWN_DIGITS),
    "percent": Measure(0.0, "%", _SHOWN_DIGITS),
    "times": Measure(0.0, "", _SHOWN_DIGITS),
}
_WORDING_OF_FORM = {"centimetres": "height", "metres": "height"}


def classify_misses(variable: Variable, value: Array, limit: Array) -> tuple[Array, Array]:
    """Return the form of sentence that suits each missed limit, and the size of each miss in that form.

    A percentage is given only where it means something: not for a level, whose zero is arbitrary, nor for a value that
    is itself a percentage, nor where the value or the limit is zero or negative.
    """
    gap, is_level = np.abs(value - limit), variable.kind == "level"
    has_ratio = (value > 0) & (limit > 0) & (variable.unit != "%")
    ratio = np.divide(value, limit, out=np.ones(len(value)), where=has_ratio)
    forms = np.select(
        [
            same(value, limit),
            limit == 0,
            is_level & (gap < 1),
            np.full(len(gap), is_level),
            ~has_ratio,
            ratio >= _TIMES_FROM,
        ],
        ["equal", "zero", "centimetres", "metres", "plain", "times"],
        "percent",
    )
    return forms, gap if is_level else np.where(ratio >= _TIMES_FROM, ratio, np.abs(ratio - 1))


def wording_key(form: str, *, is_minimum: bool) -> str:
    """Return the key of the sentence for one form of miss."""
    return f"verdicts.{'below' if is_minimum else 'above'}_{_WORDING_OF_FORM.get(form, form)}"


def describe_miss(variable: Variable, value: float, limit: float, *, is_minimum: bool) -> tuple[str, Measure]:
    """Return the key of the sentence for one missed limit, and the size of the miss that the sentence shows."""
    (form,), (size,) = classify_misses(variable, np.array([value]), np.array([limit]))
    measure = replace(MEASURE_OF_FORM.get(form, Measure(0.0)), value=float(size))
    return wording_key(str(form), is_minimum=is_minimum), measure
