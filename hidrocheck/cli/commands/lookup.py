"""The `lookup` command looks up a table or evaluates a formula."""

import json
from typing import Annotated

from hidrocheck.cli.console import emit, emit_lines, exiting_on_error
from hidrocheck.cli.options import Kb, Lang, TextOrJson, TextOrJsonFormat, chosen_language, help_text
from hidrocheck.cli.parameters import Argument, Option
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message


def lookup(
    entry_id: Annotated[str, Argument(metavar="ID", help=help_text("entry_id"))],
    assignments: Annotated[list[str] | None, Argument(metavar="[AXIS=VALUE]...", help=help_text("assignments"))] = None,
    as_printed: Annotated[bool, Option("--as-printed", help=help_text("as_printed"))] = False,
    kb: Kb = None,
    format_name: TextOrJsonFormat = TextOrJson.TEXT,
    lang: Lang = None,
) -> None:
    """Print the value of a table or a formula for the given arguments, with its source."""
    from hidrocheck.catalogue.lookup_output import answer_lines, answer_record
    from hidrocheck.catalogue.search import offer_matches
    from hidrocheck.knowledge.library import open_library
    from hidrocheck.knowledge.lookup import look_up

    language = chosen_language(lang)
    with exiting_on_error(language, as_json=format_name is TextOrJson.JSON):
        library = open_library(kb or ())
        if entry_id not in library.entry_files:
            offer_matches(library, entry_id)
        result = look_up(library, entry_id, _parse_assignments(assignments or []), as_printed=as_printed)
        if format_name is TextOrJson.JSON:
            emit([json.dumps(answer_record(result, library, language) | {"as_printed": as_printed}) + "\n"])
        else:
            emit_lines(answer_lines(result, library, language, as_printed=as_printed))


def _parse_assignments(assignments: list[str]) -> dict[str, str]:
    """Return the arguments typed as `AXIS=VALUE`, by name. A repeated name is an error."""
    arguments: dict[str, str] = {}
    for text in assignments:
        name, equals, value = text.partition("=")
        if not equals or name in arguments:
            raise InputError(Message("lookup.bad_assignment", text=text))
        arguments[name] = value
    return arguments
