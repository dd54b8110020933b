"""This module declares the options that several commands share, and words their help in the user's language."""

import sys
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Literal

from hidrocheck.cli.parameters import Option
from hidrocheck.text.data import DATA
from hidrocheck.text.wording import Language, Message, default_language


class LanguageName(StrEnum):
    """The values that `--lang` accepts."""

    EN = "en"
    ES = "es"


class SystemName(StrEnum):
    """The values that `--units` accepts."""

    SI = "si"
    US = "us"


class TextOrJson(StrEnum):
    """The values that `--format` accepts in every command but `check`."""

    TEXT = "text"
    JSON = "json"


def chosen_language(chosen: str | None) -> Language:
    """Return the language chosen with `--lang`, or the language of the user's environment if none was chosen."""
    return default_language() if chosen is None else "es" if chosen == "es" else "en"


def chosen_unit_system(chosen: SystemName | None) -> Literal["si", "us"] | None:
    """Return the system of units chosen with `--units`, or None if none was chosen."""
    return None if chosen is None else "us" if chosen is SystemName.US else "si"


def help_language() -> Language:
    """Return the language in which to write the help.

    The help is built before the arguments are parsed, so `--lang` is read directly from `sys.argv`.
    """
    words = " ".join(sys.argv[1:]).replace("--lang=", "--lang ")
    return chosen_language(next((name for name in LanguageName if f"--lang {name}" in words), None))


def help_text(key: str) -> str:
    """Return a help text in the user's language.

    The key `check.rules` is the entry `rules` of `kb/wording/check.yaml`. A key without a dot is in `help.yaml`.
    """
    return Message(key if "." in key else f"help.{key}").say(help_language())


def id_completer(folder: str) -> Callable[[], list[str]]:
    """Return a function that lists the ids of the built-in data in `folder`, for the shell to complete."""
    return lambda: sorted(path.stem for path in (DATA / folder).rglob("*.yaml"))


Lang = Annotated[LanguageName | None, Option("--lang", help=help_text("lang"), show_default=False)]
UnitSystem = Annotated[SystemName | None, Option("--units", help=help_text("units"), show_default=False)]
Kb = Annotated[list[Path] | None, Option("--kb", metavar="DIR", help=help_text("kb"))]
Rules = Annotated[
    list[str] | None,
    Option("--rules", metavar="PACK|PATH", help=help_text("rules"), autocompletion=id_completer("rules")),
]
TextOrJsonFormat = Annotated[TextOrJson, Option("--format", help=help_text("format"))]
