"""This module writes a new number in the manner of the old one: with its unit, its decimal mark and its digits."""

import re
from contextlib import suppress

from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.value_parsing import unit_factor
from hidrocheck.text.errors import InputError
from hidrocheck.text.numbers import DecimalMark, read_number

DIGITS = re.compile(r"[-−]?(?:\d{1,3}(?: \d{3})+(?:[.,]\d+)?|\d(?:[\d.,]*\d)?|[.,]\d+)(?:[eE][-+]?\d+)?")
ONE_IN = re.compile(r"(?i)\s*1\s*(?::|/|in|en)\s*(?=\d)")  # the start of a slope such as 1:200
_EXACT_DECIMALS = 10  # With fewer, a value that is converted from other units could move across a limit.


def unit_in(text: str, variable: Variable) -> str:
    """Return the unit that follows the number in a text, or an empty text if no unit of the variable follows."""
    with suppress(InputError):
        unit = read_number(text, ".").rest
        unit_factor(variable, unit)
        return unit
    return ""


def decimals_in(digits: str, mark: DecimalMark) -> int:
    """Return the number of decimals with which a number is written."""
    match = re.search(r",(\d+)$" if mark == "," else r"\.(\d+)$", digits)
    return len(match[1]) if match else 0


def format_number(value: float, mark: DecimalMark, least_decimals: int = 0) -> str:
    """Return a number with a decimal comma if `mark` is one, and otherwise with a point, without losing any digit."""
    whole, _, fraction = f"{round(value, _EXACT_DECIMALS) + 0.0:.{_EXACT_DECIMALS}f}".partition(".")
    fraction = fraction.rstrip("0").ljust(least_decimals, "0")
    if mark not in {".", ","} and len(fraction) == 3 and re.fullmatch(r"-?[1-9]\d{0,2}", whole):
        fraction += "0"  # Otherwise 1.250 could be read as one thousand two hundred and fifty.
    return f"{whole}{',' if mark == ',' else '.'}{fraction}" if fraction else whole


def format_word(value: float | str, variable: Variable) -> str:
    """Return the text of a value that is a flag, a choice or a name."""
    return str(bool(value)).lower() if variable.kind == "flag" else str(value)
