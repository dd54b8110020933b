"""This module applies a cell's number format to its value. For example, a cell that shows `0.5 %` stores 0.005."""

import re
from functools import lru_cache

from hidrocheck.readers.schedule.sheet import Cell, Percent
from hidrocheck.readers.schedule.vocabulary import ONE_IN, unit_of
from hidrocheck.text.numbers import format_unambiguously

_LITERAL = re.compile(r'"[^"]*"|\\.|_.|\[[^\]]*\]')  # the parts of a number format that scale nothing
_LABEL = re.compile(r'[0#] ?((?:"[^"]*"|\\.)+)(?:;|$)')
_ONE_IN = re.compile(r"1 ?(:|/|in|en) ?[0#]")


def cell_of(value: object, number_format: str | None) -> Cell:
    """Return a workbook's value as a cell that keeps the percentage, ratio or unit that its format shows."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value).removesuffix(" 00:00:00")
    if number_format and _ONE_IN.match(re.sub(r'["\\]', "", number_format)):
        return f"1:{value:.0f}" if value % 1 == 0 else f"1:{value:.6f}"
    if not number_format or "%" not in number_format:
        unit = number_format and _unit_shown(number_format)
        return f"{format_unambiguously(float(value), '.')} {unit}" if unit else float(value)
    return Percent(value if "%" in _LITERAL.sub("", number_format) else value / 100)


@lru_cache(maxsize=256)
def _unit_shown(number_format: str) -> str | None:
    """Return the unit that a number format such as `0.00" m3/s"` writes after the number, or None."""
    label = _LABEL.search(number_format)
    unit = label and unit_of(re.sub(r'["\\]', "", label[1]))
    return unit if unit and unit != ONE_IN else None
