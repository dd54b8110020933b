"""`hidrocheck lock`."""

from pathlib import Path
from typing import Annotated

import typer

from hidrocheck.cli.console import emit_lines, exiting_on_error
from hidrocheck.cli.options import Kb, Lang, Rules, about, language_of
from hidrocheck.errors import InputError
from hidrocheck.wording import Message


def register(app: typer.Typer) -> None:
    app.command("lock", help=about("versions.lock_command"))(lock)


def lock(
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE|DIR]...", help=about("versions.lock_files"))
    ] = None,
    rules: Rules = None,
    kb: Kb = None,
    lang: Lang = None,
) -> None:
    from hidrocheck import checking
    from hidrocheck.versions.lock import write_lock

    language = language_of(lang)
    with exiting_on_error(language):
        result = checking.check(files or [Path()], rules=rules or (), kb=kb or ())
        emit_lines([Message("versions.wrote", file=write_lock(it.design)).say(language) for it in result.reviews])
        if result.errors:
            raise InputError(result.errors)
