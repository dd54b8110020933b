"""A command declares its parameters with these annotations, which take the settings of Typer's of the same names.

Typer is slow to import, so `cli/app.py` gives the declarations to Typer only when `cli/direct.py` cannot do the job.
"""

import inspect
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypedDict, Unpack, get_args


class Settings(TypedDict, total=False):
    """The settings that a parameter may have. `cli/direct.py` must learn of any new one that affects a value."""

    help: str
    metavar: str
    show_default: bool
    autocompletion: Callable[[], list[str]]
    min: int
    max: int


class Option:
    """A parameter that is given by one of its flags."""

    def __init__(self, *flags: str, **settings: Unpack[Settings]) -> None:
        self.flags, self.settings = flags, settings


class Argument:
    """A parameter that is given by its place in the command line."""

    def __init__(self, **settings: Unpack[Settings]) -> None:
        self.settings = settings


class Parameter(NamedTuple):
    """One parameter of a command. The default of a required parameter is `inspect.Parameter.empty`."""

    name: str
    type: Any
    declaration: Option | Argument
    default: object


def parameters_of(command: Callable[..., None]) -> Iterator[Parameter]:
    """Yield the parameters that a command's signature declares, in their order."""
    for name, parameter in inspect.signature(command).parameters.items():
        value_type, declaration = get_args(parameter.annotation)
        yield Parameter(name, value_type, declaration, parameter.default)
