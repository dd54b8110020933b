"""Read a design from a file of any kind, with all the files that it imports."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from hidrocheck.calculation.model import Journal
from hidrocheck.design.assembly import assemble
from hidrocheck.design.batch import Batch
from hidrocheck.design.design import Design, Guess
from hidrocheck.design.nodes import NODE
from hidrocheck.hydraulics.arrays import Rows
from hidrocheck.readers.drawn_network import DrawnNetwork
from hidrocheck.readers.interface import CommandOptions, ImportedFile, ImportOptions
from hidrocheck.readers.joining import add_to_water_models, join_tables
from hidrocheck.readers.load_schedules import is_load_schedule, join_load_schedules
from hidrocheck.readers.mixed_units import customary_unit, mixed_unit_doubts
from hidrocheck.readers.registry import import_file, is_importable, is_tabular, preview_file
from hidrocheck.readers.set_option import read_set_inputs, refuse_unknown_keys
from hidrocheck.readers.yaml.document import DesignDocument, read_document
from hidrocheck.readers.yaml.elements import fill_defaults
from hidrocheck.readers.yaml.packs import PackChoice, no_rules_error, open_rulebook
from hidrocheck.text import limits
from hidrocheck.text.errors import HidrocheckError, InputError, Position, Problems
from hidrocheck.text.files import read_text
from hidrocheck.text.wording import Message


def read_design(
    path: Path,
    options: CommandOptions,
    text: str | None = None,
    alternatives: Mapping[int, ImportOptions] | None = None,
) -> Design:
    """Return the design in a file, or raise one `InputError` that lists all its errors.

    `text` replaces the contents of the file, so that an amended design can be tried before it is saved.
    `alternatives` replace the import options of some files, by number: 0 is the file itself, and its imports follow.
    """
    problems, alternatives = Problems(), alternatives or {}
    with problems.catching(Position(str(path))):
        if is_importable(path):
            document = _wrap_in_document(path, options, alternatives.get(0, options.import_options), problems)
        else:
            text = read_text(path, limits.YAML_BYTES).text if text is None else text
            decimal_mark = alternatives[0].decimal if 0 in alternatives else None
            document = read_document(text, path, options, problems, decimal_mark)
        files = [document.contents, *_read_imports(document, alternatives, problems)]
        _fill_missing_inputs(files, document, options.import_options.given, problems)
        design = _build_design(path, document, files, problems)
    problems.raise_any()
    design.guesses = [
        Guess(doubt, partial(read_design, path, options, text, {number: alternative}))
        for number, imported in enumerate(files)
        for doubt, alternative in imported.guesses
    ]
    return design


def _wrap_in_document(
    path: Path, options: CommandOptions, import_options: ImportOptions, problems: Problems
) -> DesignDocument:
    """Read a schedule or model that no design file imports, and return a design document that holds it."""
    rulebook = open_rulebook([PackChoice(name) for name in options.rules], options.kb, problems)
    imported = import_file(path, import_options, rulebook)
    joined_tables = [
        (table, ImportOptions(decimal=import_options.decimal)) for table in options.joined_tables if is_tabular(path)
    ]
    return DesignDocument(rulebook, Position(str(path)), imported, joined_tables, has_rule_packs=bool(options.rules))


def only_supplements_another_file(path: Path, options: CommandOptions, *, to_a_drawing: bool) -> bool:
    """Return whether a file only adds data to the pipes of another file, and so is no design by itself.

    Such a file holds only manholes or, if the other file is a drawing, only flows and loads.
    """
    with suppress(HidrocheckError):  # The error is reported when the file is read as a design.
        rulebook = open_rulebook([PackChoice(name) for name in options.rules], options.kb, Problems())
        imported = preview_file(path, ImportOptions(), rulebook)
        return bool(imported.node_tables or imported.batches) and all(
            to_a_drawing and is_load_schedule(batch) for batch in imported.batches
        )
    return False


def _read_imports(
    document: DesignDocument, alternatives: Mapping[int, ImportOptions], problems: Problems
) -> list[ImportedFile]:
    """Read the files that a design imports. A file with errors adds them to `problems`, and is left out."""
    files: list[ImportedFile] = []
    for number, (path, stated_options) in enumerate(document.imports, 1):
        with problems.catching():
            import_options = replace(
                alternatives.get(number, stated_options),
                defaults=document.defaults,
                facts=document.facts,
                earlier_length_unit=customary_unit([document.contents, *files]),
            )
            files.append(imported := import_file(path, import_options, document.rulebook))
            imported.files.append(path)
    return files


def _fill_missing_inputs(
    files: list[ImportedFile], document: DesignDocument, given: Mapping[str, str], problems: Problems
) -> None:
    """Fill what each file lacks: from the tables joined to it, then from the design's defaults, then from `--set`."""
    if not problems:
        _join_files(files, document)
    for imported in files[1:]:
        for batch in imported.batches:
            fill_defaults(batch, document.defaults)
    batches = [batch for imported in files for batch in imported.batches if not batch.element_type.content.node]
    if given and batches:
        refuse_unknown_keys([document.rulebook.facts, *(batch.element_type for batch in batches)], given)
        document.facts = read_set_inputs(document.rulebook.facts, given) | document.facts
        for batch in batches:
            stated = read_set_inputs(batch.element_type, given)
            batch.fill_blanks({name: value for name, value in stated.items() if name not in document.facts})


def _join_files(files: list[ImportedFile], document: DesignDocument) -> None:
    """Join the files into one network: first by coordinates, and then by the ids of pipes and nodes."""
    files[0].doubts += mixed_unit_doubts(files)
    drawn_network = DrawnNetwork(files)
    drawn_network.name_ends()
    join_load_schedules(files)
    join_tables(files)
    add_to_water_models(files[0], files[1:])
    drawn_network.place_nodes(document.rulebook)


def _build_design(path: Path, document: DesignDocument, files: list[ImportedFile], problems: Problems) -> Design:
    """Return the design that the files make together. Raise `InputError` if it has no elements or names no rules."""
    journal, batches = Journal(), [batch for imported in files for batch in imported.batches]
    for batch in batches:
        batch.fill_blanks(document.facts)
    for imported in files:
        imported.after_defaults()
    groups = assemble(batches, partial(_new_nodes, document), journal, problems)
    if not groups and not problems:
        raise InputError(Message("design.no_elements"), document.position)
    if not document.has_rule_packs:
        raise no_rules_error(document.rulebook.library, groups, document.position)
    return Design(
        path,
        document.rulebook,
        groups,
        journal,
        document.project,
        document.waivers,
        files=[file for imported in files for file in imported.files],
        notes=[note for imported in files for note in imported.notes],
        doubts=[doubt for imported in files for doubt in imported.doubts],
    )


def _new_nodes(document: DesignDocument, names: list[str], pipes: Batch, lines: Rows) -> Batch:
    """Return a batch of the nodes that `pipes` name on these lines, with the design's defaults and facts."""
    batch = Batch(document.rulebook.element_type(NODE), names, pipes.file, lines, {}, pipes.sheet, hints=pipes.hints)
    fill_defaults(batch, document.defaults)
    batch.fill_blanks(document.facts)
    return batch
