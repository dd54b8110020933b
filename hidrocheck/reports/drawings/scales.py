"""This module chooses the standard scales of a drawing. A scale is given by its denominator: 500 means 1:500."""

import math

from hidrocheck.text.unit_systems import shown_unit

_METRIC_STEPS = (1, 2, 2.5, 5)
_US_STEPS = (1.2, 2.4, 3.6, 4.8, 6, 7.2)  # An engineer's rule has 10, 20, 30, 40, 50 and 60 feet to the inch.
_INCHES_PER_FOOT = 12
_MM_PER_METRE = 1000


def length_unit() -> tuple[str, float]:
    """Return the unit in which drawings give lengths and levels, and its size in metres."""
    return shown_unit("m", "length")


def scale_that_fits(metres: float, room: float) -> float:
    """Return the largest standard scale at which a length takes at most `room` mm."""
    return scale_from(metres * _MM_PER_METRE / room)


def scale_that_fills(metres: float, room: float) -> float:
    """Return the smallest standard scale at which a length takes at least `room` mm."""
    rough = metres * _MM_PER_METRE / room
    return max(scale for scale in _scales_around(rough) if scale <= rough)


def scale_from(rough: float) -> float:
    """Return the first standard scale whose denominator is at least `rough`."""
    rough = max(rough, 1.0)
    return min(scale for scale in _scales_around(rough) if scale >= rough)


def mm_per_metre(scale: float) -> float:
    """Return the length on paper of one metre."""
    return _MM_PER_METRE / scale


def scale_text(scale: float) -> str:
    """Return a scale as drawings state it: "1:500", or "1 in = 40 ft" in US units."""
    return f"1:{scale:.0f}" if length_unit()[0] == "m" else f"1 in = {scale / _INCHES_PER_FOOT:.0f} ft"


def level_step(metres: float) -> float:
    """Return a step of at least `metres` that is 1, 2 or 5 times a power of ten in the unit shown."""
    size = length_unit()[1]
    power = 10.0 ** math.floor(math.log10(metres / size))
    return next(step for factor in (1, 2, 5, 10) if (step := factor * power * size) >= metres * (1 - 1e-9))


def _scales_around(rough: float) -> list[float]:
    """Return the standard scales from the power of ten below `rough` to the power of ten above it."""
    power, steps = math.floor(math.log10(rough)), _METRIC_STEPS if length_unit()[0] == "m" else _US_STEPS
    return [round(step * 10.0**exponent, 9) for exponent in (power - 1, power, power + 1) for step in steps]
