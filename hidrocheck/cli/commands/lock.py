"""The `lock` command records the versions of the knowledge that each design uses."""

from pathlib import Path
from typing import Annotated, Any

from hidrocheck.cli.console import emit_lines, exiting_on_error
from hidrocheck.cli.import_flags import api_keywords, with_import_flags
from hidrocheck.cli.options import Kb, Lang, Rules, chosen_language, help_text
from hidrocheck.cli.parameters import Argument
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message


@with_import_flags
def lock(
    files: Annotated[
        list[Path] | None, Argument(metavar="[FILE|DIR]...", help=help_text("versions.lock_files"))
    ] = None,
    rules: Rules = None,
    kb: Kb = None,
    lang: Lang = None,
    **import_flags: Any,
) -> None:
    """Write a lock file for each design that can be read, and then report the errors of the other designs."""
    from hidrocheck import api
    from hidrocheck.catalogue.versions.lock import write_lock

    language = chosen_language(lang)
    with exiting_on_error(language):
        result = api.review_all(
            files or [Path()], api.build_options(rules or (), kb or (), **api_keywords(import_flags))
        )
        lock_files = [write_lock(review.design) for review in result.reviews]
        emit_lines(Message("versions.wrote", file=file).say(language) for file in lock_files)
        if result.errors:
            raise InputError(result.errors)
