"""The `show` command prints the reference page of an item of the knowledge base."""

from pathlib import Path
from typing import Annotated

from hidrocheck.cli.console import emit_lines, exiting_on_error
from hidrocheck.cli.options import Kb, Lang, chosen_language, help_text
from hidrocheck.cli.parameters import Argument, Option
from hidrocheck.text.errors import InputError
from hidrocheck.text.output import write_file
from hidrocheck.text.wording import Message


def show(
    item_id: Annotated[str, Argument(metavar="ID", help=help_text("browsing.id_help"))],
    plot_file: Annotated[Path | None, Option("--plot", metavar="FILE", help=help_text("browsing.plot_help"))] = None,
    kb: Kb = None,
    lang: Lang = None,
) -> None:
    """Print an item's reference page and, with `--plot`, write a chart of the item to a file."""
    from hidrocheck.catalogue.pages.index import page_of
    from hidrocheck.catalogue.pages.layout import for_terminal
    from hidrocheck.knowledge.library import open_library

    language = chosen_language(lang)
    with exiting_on_error(language):
        library = open_library(kb or ())
        lines = list(for_terminal(page_of(item_id, library), language))
        if plot_file:
            from hidrocheck.catalogue.pages.plots import plot

            if item_id not in library.entry_files:
                raise InputError(Message("browsing.nothing_to_plot", entry=item_id))
            write_file(plot_file, plot(library.entry(item_id), plot_file, language), inputs=library.added_files)
        emit_lines(lines)
