"""This module builds the Typer application and registers every command on it."""

from typing import Annotated

import typer

from hidrocheck.cli.commands import check, design, editing, explain, kb, list, lock, lookup, serve, show, suggest
from hidrocheck.cli.options import help_text
from hidrocheck.version import VERSION

app = typer.Typer(help=help_text("app"), no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for _command in (check, serve, explain, suggest, design, editing, lookup, list, show, lock, kb):
    _command.register(app)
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
