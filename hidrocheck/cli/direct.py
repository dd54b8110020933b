"""This module reads a plain, correct command line without Typer, whose import would take a third of a small check.

Anything else is left to Typer: help, shell completion, every usage error, and every unusual way to write an option.
"""

import inspect
import os
import sys
from collections.abc import Callable, Sequence
from enum import StrEnum
from functools import partial
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, get_args, get_origin

from hidrocheck.cli.commands import COMMANDS
from hidrocheck.cli.parameters import Argument, Option, Parameter, parameters_of

_EXPANDED_ON_WINDOWS = set("*?[~%$")  # There, Typer expands wildcards and variables, because the shell does not.


class _LeftToTyperError(Exception):
    """The command line is wrong or unusual."""


def direct_call(words: Sequence[str]) -> partial[None] | None:
    """Return the command that some words name, with its values bound, or None if Typer must read the words."""
    if not words or words[0] not in COMMANDS or "_HIDROCHECK_COMPLETE" in os.environ:
        return None
    if sys.platform == "win32" and _EXPANDED_ON_WINDOWS.intersection("".join(words)):
        return None
    command = COMMANDS[words[0]].load()
    try:
        return partial(command, **_read_values(command, words[1:]))
    except _LeftToTyperError:
        return None


def _read_values(command: Callable[..., None], words: Sequence[str]) -> dict[str, object]:
    """Return the value of each of a command's parameters."""
    parameters = list(parameters_of(command))
    texts, unflagged = _sort_words(parameters, words)
    for parameter in parameters:
        if isinstance(parameter.declaration, Argument):
            count = len(unflagged) if get_origin(_without_none(parameter.type)) is list else 1
            texts[parameter.name], unflagged = unflagged[:count], unflagged[count:]
    if unflagged:
        raise _LeftToTyperError
    return {parameter.name: _value_of(parameter, texts[parameter.name]) for parameter in parameters}


def _sort_words(parameters: list[Parameter], words: Sequence[str]) -> tuple[dict[str, list[str]], list[str]]:
    """Return the texts that are given for each option, and the words that belong to no option."""
    options = {
        flag: parameter
        for parameter in parameters
        if isinstance(parameter.declaration, Option)
        for flag in parameter.declaration.flags
    }
    texts: dict[str, list[str]] = {parameter.name: [] for parameter in parameters}
    unflagged, remaining = [], iter(words)
    for word in remaining:
        if not word.startswith("-"):
            unflagged.append(word)
            continue
        flag, equals, attached = word.partition("=") if word.startswith("--") else (word, "", "")
        if (option := options.get(flag)) is None or (option.type is bool and equals):
            raise _LeftToTyperError
        text = flag if option.type is bool else attached if equals else next(remaining, "")
        if not text:
            raise _LeftToTyperError
        texts[option.name].append(text)
    return texts, unflagged


def _value_of(parameter: Parameter, texts: list[str]) -> object:
    """Return a parameter's value. If a parameter that takes one value is repeated, the last value counts."""
    if not texts:
        if parameter.default is inspect.Parameter.empty:
            raise _LeftToTyperError
        return parameter.default
    value_type = _without_none(parameter.type)
    if get_origin(value_type) is list:
        return [_convert(text, *get_args(value_type)) for text in texts]
    return _convert(texts[-1], value_type)


def _convert(text: str, value_type: type) -> object:
    """Return a text as a value of a type. Numbers, unknown choices and unreadable files are left to Typer."""
    if value_type is bool:
        return True
    if value_type is str:
        return text
    if value_type is Path and (os.access(text, os.R_OK) or not os.access(text, os.F_OK)):
        return Path(text)
    if issubclass(value_type, StrEnum) and text in list(value_type):
        return value_type(text)
    raise _LeftToTyperError


def _without_none(annotation: Any) -> Any:
    """Return `X` for the annotation `X | None`, and any other annotation unchanged."""
    if not isinstance(annotation, UnionType):
        return annotation
    (value_type,) = set(get_args(annotation)) - {NoneType}
    return value_type
