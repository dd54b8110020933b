"""Decide which of the files named in a command are side tables of the others, and so no designs by themselves."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.interface import CommandOptions, ImportedFile, ImportOptions
from hidrocheck.readers.registry import is_drawing, is_importable, is_tabular, preview_file, without_companions
from hidrocheck.readers.shared_options import options_for_side_table, preview_leniently
from hidrocheck.readers.side_tables import is_incomplete, is_load_schedule
from hidrocheck.readers.yaml.packs import PackChoice, open_rulebook
from hidrocheck.text import limits
from hidrocheck.text.errors import HidrocheckError, Problems
from hidrocheck.text.files import read_text


def side_tables_among(files: Sequence[Path], options: CommandOptions) -> list[Path]:
    """Return the files that only add data to the networks of the other files.

    Such a file holds only manholes, or only loads beside a drawing, or some inputs of elements that another file has.
    """
    importable = list(filter(is_importable, without_companions(files)))
    if len(importable) < 2 or not any(map(is_tabular, importable)):
        return []
    previews: dict[Path, ImportedFile] = {}
    with suppress(HidrocheckError):  # Every error is reported when its file is read as a design.
        rulebook = open_rulebook([PackChoice(name) for name in options.rules], options.kb, Problems())
        previews = {path: _preview(path, options.import_options, rulebook) for path in filter(is_tabular, importable)}
    partial = {
        path: imported
        for path, imported in previews.items()
        if (imported.batches or imported.node_tables) and all(map(is_incomplete, imported.batches))
    }
    hosts = [path for path in importable if path not in partial]
    known_ids = {name for path in hosts for name in _ids_in(path, previews)}
    has_drawing = any(map(is_drawing, previews))
    tables = [
        path
        for path, imported in partial.items()
        if all(
            (has_drawing and is_load_schedule(batch)) or not known_ids.isdisjoint(map(str.casefold, batch.ids))
            for batch in imported.batches
        )
    ]
    return tables if len(tables) < len(importable) else []


def _preview(path: Path, options: ImportOptions, rulebook: Rulebook) -> ImportedFile:
    """Return what a table holds, as its headings say or else as the options say. An unreadable table holds nothing."""
    with suppress(HidrocheckError):
        return preview_file(path, ImportOptions(), rulebook)
    with suppress(HidrocheckError):
        return preview_leniently(path, options_for_side_table(options, ImportOptions()), rulebook)[0]
    return ImportedFile([])


def _ids_in(path: Path, previews: dict[Path, ImportedFile]) -> set[str]:
    """Return the ids of a file's elements, in folded case. In a model, each id is the first word of a line."""
    if path in previews:
        return {name.casefold() for batch in previews[path].batches for name in batch.ids}
    with suppress(HidrocheckError):
        lines = read_text(path, limits.IMPORT_BYTES).text.casefold().splitlines()
        return {word for line in lines for word in line.split(maxsplit=1)[:1]}
    return set()


def side_tables_for(path: Path, options: CommandOptions) -> Sequence[Path]:
    """Return the side tables to join to a file. A model takes them only if the command names no other network."""
    others = (file for file in options.named_files if file != path and file not in options.joined_tables)
    return options.joined_tables if is_tabular(path) or not any(map(is_tabular, others)) else ()
