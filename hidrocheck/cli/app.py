"""The commands, gathered."""

import pkgutil
from importlib import import_module
from typing import Annotated

import typer

from hidrocheck.cli import commands
from hidrocheck.cli.options import about
from hidrocheck.version import VERSION

app = typer.Typer(help=about("app"), no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for _module in pkgutil.iter_modules(commands.__path__):
    import_module(f"{commands.__name__}.{_module.name}").register(app)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"hidrocheck {VERSION}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help=about("version"))
    ] = False,
) -> None: ...
