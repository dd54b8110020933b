"""This module reads what the user types in one box of the page: a number, a word, or the points of a curve."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.readers.set_option import disambiguate_number, with_decimal_mark
from hidrocheck.text.errors import InputError
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message, Phrase

_BARE_NUMBER = re.compile(r"[-+]?[\d.,]+")
_NUMBER_WITH_UNIT = re.compile(r"[-+]?[\d.,]+(?: *[^\W\d][^\s;]*)?")
_MEASURE = re.compile(r"([-+]?[\d.,]+) +([^\s\d/:]\S*)")
_DIGITS = 7
# The two columns of the curves that have readers of their own, and so declare no axes.
_AXES = {
    "pump": (Variable("flow", Message("lines.flow"), unit="l/s"), Variable("head", Message("lines.head"), "head", "m")),
    "rain": (
        Variable("duration", Message("network.duration"), unit="min"),
        Variable("intensity", Message("network.intensity"), unit="mm/h"),
    ),
}

Points = list[list[str]]


@dataclass
class InputField:
    """One box of a form, with the input that the box gives and the text that was typed in it."""

    name: str  # This is the name of the form control.
    variable: Variable
    typed: str = ""
    count: int = 0  # This is the number of elements that wait for the input.

    @property
    def axes(self) -> tuple[Variable, ...]:
        """Return the two columns of a curve, or nothing if the input is a single value."""
        variable = self.variable
        return variable.axes or _AXES.get(variable.name if variable.kind == "curve" else variable.kind, ())

    @property
    def value(self) -> str | Points:
        """Return what was typed as a design file writes it, with units and decimal points, or raise `InputError`."""
        if not self.axes:
            return _for_a_design(self.variable, self.typed)
        rows = [_NUMBER_WITH_UNIT.findall(line) for line in self.typed.splitlines() if line.strip()]
        if any(len(row) != len(self.axes) for row in rows):
            raise InputError(Message("page.two_numbers"))
        return [[_for_a_design(axis, cell) for axis, cell in zip(self.axes, row, strict=True)] for row in rows]

    @property
    def number_and_unit(self) -> tuple[str, str]:
        """Return the text for the box and the unit to show beside it. A typed unit moves out of the box."""
        measure = _MEASURE.fullmatch(self.typed) if self.variable.is_number and not self.error else None
        return (measure[1], measure[2]) if measure else (self.typed, self.variable.unit)

    @cached_property
    def error(self) -> Phrase | None:
        """Return the reason why the typed text cannot be read, if there is one."""
        try:
            _ = self.typed and self.value
        except InputError as error:
            return error.problems[0].message
        return None

    @property
    def as_read(self) -> Phrase:
        """Return the value as it was understood, for the user to confirm."""
        if not isinstance(value := self.value, str):
            return Message("page.points", count=len(value))
        return describe_in_full(self.variable, read_value(self.variable, value, "."))


def describe_in_full(variable: Variable, value: object) -> Phrase:
    """Return an input's value with all its digits but no final zeros, since "2.600 m" could be read as thousands."""
    description = variable.describe(value, _DIGITS)
    return replace(description, decimals=0) if isinstance(description, Measure) else description


def with_unit(variable: Variable, typed: str, unit: str | None = None) -> str:
    """Return typed text, with `unit` or else the input's usual unit added if the text is a bare number.

    A number that could be read in two ways raises `InputError`.
    """
    is_bare = variable.is_number and _BARE_NUMBER.fullmatch(typed)
    return disambiguate_number(variable, f"{typed} {unit or variable.unit}".strip() if is_bare else typed)


def with_units_of_boxes(form: Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
    """Return a form in which each bare number has the unit that stood beside its box, if that was not the usual one."""
    units = {name.removeprefix("unit:"): unit for name, unit in form if name.startswith("unit:")}
    return [
        (name, f"{text.strip()} {units[name]}" if name in units and _BARE_NUMBER.fullmatch(text.strip()) else text)
        for name, text in form
    ]


def has_a_box(variable: Variable) -> bool:
    """Return whether a user can give an input in one box, as opposed to a line of pipes or a derived group."""
    return not variable.internal and variable.kind not in {"line", "parts", "matches", "referrers"}


def _for_a_design(variable: Variable, typed: str) -> str:
    """Return one value with its unit and a decimal point, or raise `InputError` if it is unreadable or implausible."""
    text = with_unit(variable, typed)
    read_value(variable, text)
    return with_decimal_mark(variable, text, ".")
