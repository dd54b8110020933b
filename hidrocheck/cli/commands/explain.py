"""`hidrocheck explain`."""

from pathlib import Path
from typing import Annotated

import typer

from hidrocheck.cli.console import emit_lines, exiting_on_error
from hidrocheck.cli.options import Kb, Lang, Rules, about, language_of


def register(app: typer.Typer) -> None:
    app.command("explain", help=about("explain.command"))(explain)


def explain(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=about("explain.file"))],
    element: Annotated[str, typer.Argument(metavar="ELEMENT", help=about("explain.element"))],
    subject: Annotated[str | None, typer.Argument(metavar="[RULE|QUANTITY]", help=about("explain.subject"))] = None,
    rules: Rules = None,
    kb: Kb = None,
    lang: Lang = None,
) -> None:
    from hidrocheck import checking
    from hidrocheck.explaining import subjects
    from hidrocheck.explaining.steps import as_lines

    language = language_of(lang)
    with exiting_on_error(language):
        result = checking.check(file, rules=rules or (), kb=kb or ())
        emit_lines(as_lines(subjects.explain(result.element(element), subject), language))
