"""Read the inputs that `--set` gives from outside a file, for the elements that lack them."""

from collections.abc import Iterable, Mapping
from contextlib import suppress

from hidrocheck.calculation.model import Model, Variable
from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.design.batch import Origin, Stated
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.numbers import DecimalMark, format_unambiguously, read_number
from hidrocheck.text.spanish_keys import english_key
from hidrocheck.text.wording import Message, suggest_name

_POSITION = Position("--set")


def read_set_inputs(model: Model, given: Mapping[str, str]) -> dict[str, Stated]:
    """Return the values in `given` that are inputs of the model, converted to SI, by the name of the input."""
    inputs, stated = _settable_inputs(model), {}
    for typed_key, text in given.items():
        if variable := inputs.get(_english_key(typed_key, inputs)):
            try:
                unambiguous = disambiguate_number(variable, text)
                stated[variable.name] = Stated(read_value(variable, unambiguous), Origin(unambiguous, _POSITION))
            except InputError as error:
                raise InputError(error.problems[0].message, _POSITION) from error
    return stated


def disambiguate_number(variable: Variable, text: str) -> str:
    """Return a typed value, rewritten if necessary so that its decimal mark cannot be misread.

    No file shows here whether `2.600` means 2.6 or 2600. Raise `InputError` if the input could take either value.
    """
    marks: tuple[DecimalMark, ...] = (".", ",")
    if not variable.is_number or len({read_number(text, mark).value for mark in marks}) == 1:
        return text
    typed_mark: DecimalMark = "," if "," in text else "."
    text_by_value = {}
    for mark in marks:
        with suppress(InputError):
            text_by_value[read_value(variable, text, mark)] = _change_mark(variable, text, mark, typed_mark)
    if len(text_by_value) > 1:
        smaller, larger = sorted(text_by_value, key=lambda value: abs(float(value)))
        decimal, thousands = text_by_value[smaller], text_by_value[larger]
        raise InputError(Message("values.either", text=text, decimal=decimal, thousands=thousands))
    return next(iter(text_by_value.values()), text)


def with_decimal_mark(variable: Variable, text: str, mark: DecimalMark) -> str:
    """Return an unambiguous value as a file with that decimal mark would write it."""
    return _change_mark(variable, text, None, mark) if variable.is_number and {".", ","} & set(text) else text


def _change_mark(variable: Variable, text: str, old: DecimalMark, new: DecimalMark) -> str:
    """Read a value with the `old` decimal mark and write it with the `new` one. A ratio becomes a single number."""
    number = read_number(text, old)
    if variable.kind == "batter" or number.rest.startswith(("/", ":")):
        return format_unambiguously(float(read_value(variable, text, old)), new) + (
            " m/m" if variable.kind == "slope" else ""
        )
    return f"{format_unambiguously(number.value, new)} {number.rest}".strip()


def refuse_unknown_keys(models: Iterable[Model], given: Mapping[str, str]) -> None:
    """Raise `InputError` if a key of `given` is an input of none of the models."""
    inputs = {key: variable for model in models for key, variable in _settable_inputs(model).items()}
    for typed_key in given:
        if _english_key(typed_key, inputs) not in inputs:
            remedy = suggest_name(typed_key, list(inputs))
            raise InputError(Message("files.unknown_key", key=typed_key, remedy=remedy), _POSITION)


def fits_a_cell(variable: Variable) -> bool:
    """Return whether a user can give the variable as one number or word, as in a cell or with `--set`."""
    return not variable.internal and (variable.is_number or variable.kind in {"flag", "choice", "text", "reference"})


def _settable_inputs(model: Model) -> dict[str, Variable]:
    return {variable.key: variable for variable in model.inputs.values() if fits_a_cell(variable)}


def _english_key(typed_key: str, inputs: Mapping[str, Variable]) -> str:
    """Return the key of the input that the user means, who may have typed it in Spanish."""
    return english_key(typed_key, inputs, {key: variable.title for key, variable in inputs.items()})
