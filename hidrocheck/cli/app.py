"""This module builds the Typer application which gives the help, the usage errors and shell completion."""

import inspect
from collections.abc import Callable
from typing import Annotated

import typer

from hidrocheck.cli.commands import COMMANDS, KB_COMMANDS, Command
from hidrocheck.cli.options import help_text
from hidrocheck.cli.parameters import Argument, Parameter, parameters_of
from hidrocheck.version import VERSION


def _for_typer(command: Callable[..., None]) -> Callable[..., None]:
    """Return a function that runs a command, and whose signature declares the parameters as Typer expects."""

    def run(**values: object) -> None:
        command(**values)

    run.__signature__ = inspect.Signature(list(map(_typer_parameter, parameters_of(command))))  # type: ignore[attr-defined]
    return run


def _typer_parameter(parameter: Parameter) -> inspect.Parameter:
    """Return a parameter with Typer's annotation in place of ours."""
    ours = parameter.declaration
    theirs = (
        typer.Argument(**ours.settings) if isinstance(ours, Argument) else typer.Option(*ours.flags, **ours.settings)
    )
    annotation = Annotated[parameter.type, theirs]  # type: ignore[name-defined]
    return inspect.Parameter(
        parameter.name, inspect.Parameter.KEYWORD_ONLY, default=parameter.default, annotation=annotation
    )


def _group(help_key: str, commands: dict[str, Command]) -> typer.Typer:
    """Return a Typer application that has the given commands."""
    group = typer.Typer(
        help=help_text(help_key), no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
    )
    for name, command in commands.items():
        group.command(name, help=help_text(command.help_key))(_for_typer(command.load()))
    return group


app = _group("app", COMMANDS)
app.add_typer(_group("audit.kb_help", KB_COMMANDS), name="kb")
for _registered in app.registered_commands:
    _registered.short_help = _registered.help  # Otherwise the list of commands would truncate the help.


def _print_version(is_requested: bool) -> None:
    if is_requested:
        print(f"hidrocheck {VERSION}")
        raise typer.Exit


@app.callback()
def _global_options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help=help_text("version"))
    ] = False,
) -> None: ...
