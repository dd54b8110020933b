"""This module declares the import options, which say how to read a schedule or a model.

A command takes all of these options by using the decorator `with_import_flags`.
"""

import inspect
from collections.abc import Callable, Iterable, Mapping
from typing import Annotated, Any

from hidrocheck.cli.options import help_text, id_completer
from hidrocheck.cli.parameters import Option
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message

Command = Callable[..., None]


def _repeatable(flag: str, metavar: str, **settings: Any) -> object:
    """Return the annotation of an option that takes a text and may be given several times."""
    option = Option(f"--{flag}", metavar=metavar, help=help_text(f"imports.{flag}"), **settings)
    return Annotated[list[str] | None, option]


# Each option stands under its keyword in `hidrocheck.check`, in the order in which the help lists the options.
_ANNOTATIONS = {
    "element_type": _repeatable("type", "TYPE", autocompletion=id_completer("kb/starters")),
    "sheet": _repeatable("sheet", "NAME"),
    "columns": _repeatable("column", "KEY=HEADING"),
    "units": _repeatable("unit", "KEY=UNIT"),
    "defaults": _repeatable("set", "KEY=VALUE"),
    "where": _repeatable("where", "HEADING=VALUE"),
    "ignore": _repeatable("ignore", "NAME"),
    "decimal": _repeatable("decimal", ".|,"),
    "simulate": Annotated[bool, Option("--simulate", help=help_text("imports.simulate"))],
}
_FLAGS_WITH_ONE_VALUE_PER_KEY = {"columns": "--column", "units": "--unit", "defaults": "--set"}
_FLAGS_WITH_ONE_VALUE = {"element_type": "--type", "sheet": "--sheet", "decimal": "--decimal"}


def with_import_flags(command: Command) -> Command:
    """Add the import options to a command, which receives their values in its `**import_flags` parameter.

    A command's parameters are read from its signature, so the options replace that parameter in the signature.
    """
    *parameters, _import_flags = inspect.signature(command).parameters.values()
    for name, annotation in _ANNOTATIONS.items():
        default = False if name == "simulate" else None
        parameters.append(
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation)
        )
    command.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    return command


def api_keywords(import_flags: Mapping[str, Any]) -> dict[str, Any]:
    """Convert the import options, as they were typed, into keyword arguments of `hidrocheck.check`."""
    arguments: dict[str, Any] = {}
    for name, flag in _FLAGS_WITH_ONE_VALUE_PER_KEY.items():
        values_by_key = _group_by_key(import_flags[name])
        arguments[name] = {key: _single_value(f"{flag} {key}", values) for key, values in values_by_key.items()}
    for name, flag in _FLAGS_WITH_ONE_VALUE.items():
        arguments[name] = _single_value(flag, import_flags[name] or ())
    return arguments | {
        "where": _group_by_key(import_flags["where"]),
        "ignore": import_flags["ignore"] or (),
        "simulate": import_flags["simulate"],
    }


def _group_by_key(assignments: Iterable[str] | None) -> dict[str, list[str]]:
    """Return all the values given for each key in texts of the form `KEY=VALUE`."""
    values_by_key: dict[str, list[str]] = {}
    for key, value in map(_split_assignment, assignments or ()):
        values_by_key.setdefault(key, []).append(value)
    return values_by_key


def _single_value(option: str, values: Iterable[str]) -> str | None:
    """Return the value given for an option, or None if there is none. Two different values are an error."""
    if len(distinct := list(dict.fromkeys(values))) > 1:
        wording = "imports.several_sheets" if option == "--sheet" else "imports.several_values"
        raise InputError(Message(wording, option=option, values=distinct))
    return next(iter(distinct), None)


def _split_assignment(text: str) -> tuple[str, str]:
    """Return the key and the value of a text of the form `KEY=VALUE`."""
    key, equals, value = text.partition("=")
    if not equals:
        raise InputError(Message("imports.not_a_pair", text=text))
    return key.strip(), value.strip()
