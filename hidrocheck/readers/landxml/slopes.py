"""This module reads the `slope` of LandXML pipes as a reported result, which the check compares with the inverts."""

from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from hidrocheck.design.batch import Batch, DeclaredResult, Origin
from hidrocheck.hydraulics.arrays import Array, Mask
from hidrocheck.readers.inverts import values_of
from hidrocheck.readers.joining import LEVEL_ROUNDING
from hidrocheck.readers.landxml.columns import parse_number
from hidrocheck.readers.landxml.layout import LandXmlPipe

_PERCENT = 0.01
_TOLERANCE = 0.02  # of the slope, which may be measured between the structures' walls and not between their centres


def declared_slopes(batch: Batch, pipes: Sequence[LandXmlPipe], falls: Array) -> list[DeclaredResult]:
    """Return the slope that the file states for each pipe whose inverts and length also give one.

    Only the size of a stated slope is compared. Its sign depends on the program, and on the direction of drawing.
    """
    texts = [pipe.part.attributes.get("slope", "").strip() for pipe in pipes]
    stated, lengths = np.abs([parse_number(text) for text in texts]), values_of(batch, "length")
    computed = falls / lengths
    is_known = ~np.isnan(stated + computed)
    if not stated[is_known].any():  # Some programs write 0 for every pipe, in place of no slope.
        return []
    unit = _PERCENT if _is_in_percent(stated, np.abs(computed), is_known) else 1.0
    slack = np.fmax(_TOLERANCE * np.abs(computed), LEVEL_ROUNDING / lengths)
    return [
        DeclaredResult(
            row,
            "slope",
            float(np.copysign(stated[row] * unit, computed[row])),
            # A declared value may differ by half of its last digit, so the slack is doubled to stand for that digit.
            max(2 * float(slack[row]), _last_digit(texts[row]) * unit),
            Origin(f"{texts[row]} %" if unit == _PERCENT else texts[row], batch.position(row)),
        )
        for row in np.flatnonzero(is_known).tolist()
    ]


def _is_in_percent(stated: Array, computed: Array, is_known: Mask) -> bool:
    """Return whether most slopes are nearer to the inverts' as percentages, as the schema asks, than as ratios.

    Civil 3D writes ratios. The two readings differ a hundredfold, so a factor of ten divides them.
    """
    has_slope = is_known & (stated > 0)
    return bool(2 * (stated > 10 * computed)[has_slope].sum() >= has_slope.sum())


def _last_digit(text: str) -> float:
    """Return one unit of the last decimal of a number. A whole number, such as Civil 3D's `0.`, is taken as exact."""
    exponent = int(Decimal(text).as_tuple().exponent)
    return 10.0**exponent if exponent < 0 else 0.0
