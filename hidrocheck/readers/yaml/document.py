"""This module reads the top-level keys of a design file, and hands each section to its own reader."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from hidrocheck.design.batch import Stated
from hidrocheck.design.doubts import DECIMAL_MARK, Doubt
from hidrocheck.design.nodes import NODE
from hidrocheck.design.title_block import TITLE_BLOCK_KEYS, TitleBlock
from hidrocheck.design.waivers import Waiver
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.interface import CommandOptions, ImportedFile, ImportOptions
from hidrocheck.readers.yaml.elements import Defaults, read_defaults, read_elements, read_facts
from hidrocheck.readers.yaml.imports import read_imports, stated_decimal_mark
from hidrocheck.readers.yaml.inputs import InputReader
from hidrocheck.readers.yaml.packs import PackChoice, open_rulebook, read_pack_choices
from hidrocheck.readers.yaml.waivers import read_waivers
from hidrocheck.text.errors import InputError, Position, Problems
from hidrocheck.text.files import path_from
from hidrocheck.text.nodes import Mapping, Scalar, as_list, as_scalar, scalars
from hidrocheck.text.numbers import DecimalMark, decimal_guess_note, decimal_mark
from hidrocheck.text.spanish_keys import english_key, translate_keys
from hidrocheck.text.wording import Message
from hidrocheck.text.yaml import parse_yaml

FORMAT_VERSION = "1"
TOP_LEVEL_KEYS = (
    "hidrocheck",
    "project",
    *TITLE_BLOCK_KEYS,
    "rules",
    "kb",
    "decimal",
    "facts",
    "defaults",
    "elements",
    "nodes",
    "import",
    "waivers",
)
# The values of these keys are ids or names, however much they look like numbers.
_NAME_KEYS = frozenset(
    {"id", "upstream_node", "downstream_node", "bottom_outlet", "spillway", "inlet", "outlet", "profile", "fires"}
)


@dataclass
class DesignDocument:
    """The contents of a design file, before the files that it imports are read.

    The file's own elements are held in an `Imported`, like those of any other file.
    """

    rulebook: Rulebook
    position: Position
    contents: ImportedFile = field(default_factory=lambda: ImportedFile([]))  # the elements in the file itself
    imports: list[tuple[Path, ImportOptions]] = field(default_factory=list)  # other files, and how to read each
    defaults: Defaults = field(default_factory=dict)
    facts: dict[str, Stated] = field(default_factory=dict)
    waivers: list[Waiver] = field(default_factory=list)
    project: str = ""
    has_rule_packs: bool = True  # False if neither the file nor the command line names a pack


def read_document(
    text: str, path: Path, options: CommandOptions, problems: Problems, mark: DecimalMark
) -> DesignDocument:
    """Parse the text of a design file and return its contents, adding the errors that it finds to `problems`.

    `mark`, if given, overrides the decimal mark that the file states or implies.
    """
    root = parse_yaml(text, str(path), problems, decimal_commas=True)
    if not isinstance(root, Mapping):
        raise InputError(Message("design.not_a_design"), root.position)
    translate_keys(root, TOP_LEVEL_KEYS)
    _check_version(root, problems)
    root.refuse_other_keys(TOP_LEVEL_KEYS, problems)
    pack_choices = read_pack_choices(root.get("rules"), path.parent, problems)
    pack_choices += [PackChoice(name) for name in options.rules]
    kb_folders = [path_from(path.parent, as_scalar(item).text) for item in as_list(root.get("kb"))]
    rulebook = open_rulebook(pack_choices, [*options.kb, *kb_folders], problems)
    document = DesignDocument(rulebook, root.position, has_rule_packs=bool(pack_choices))
    import_options = ImportOptions(decimal=stated_decimal_mark(root, Problems()) or options.import_options.decimal)
    reader = InputReader(
        problems, mark or decimal_mark_of(root, problems), path.parent, import_options, document.contents
    )
    reader = replace(reader, is_mark_stated=bool(mark or root.get("decimal")))
    with problems.catching():
        document.facts = read_facts(root.get("facts"), rulebook, reader)
    document.defaults = read_defaults(root.get("defaults"), rulebook, reader)
    document.contents.batches = read_elements(root.get("elements"), rulebook, document.defaults, reader)
    document.contents.batches += read_elements(root.get("nodes"), rulebook, document.defaults, reader, NODE)
    document.waivers = read_waivers(root.get("waivers"), problems)
    if reader.mark is None and (doubt := _decimal_mark_doubt(root)):
        document.contents.guesses.append((doubt, ImportOptions(decimal=",")))
    with problems.catching():
        document.project = as_scalar(project).text if (project := root.get("project")) else ""
    with problems.catching():
        fields = {key: as_scalar(node).text for key in TITLE_BLOCK_KEYS if (node := root.get(key))}
        document.contents.title_block = TitleBlock(**fields)
    document.imports = read_imports(root, path.parent, options.import_options, problems)
    return document


def _decimal_mark_doubt(root: Mapping) -> Doubt | None:
    """Return a doubt about the first number whose value depends on the decimal mark, or None if there is none."""
    for scalar in value_scalars(root):
        if message := decimal_guess_note(scalar.text):
            return Doubt(DECIMAL_MARK, message, scalar.position, "note")
    return None


def _check_version(root: Mapping, problems: Problems) -> None:
    """Check that the file is a design, and that this release reads its version of the format."""
    version = root.get("hidrocheck")
    if version is None and "elements" not in root.values and "import" not in root.values:
        raise InputError(Message("design.not_a_design"), root.position)
    if version is None:
        problems.add(Message("design.no_version"), root.position)
    elif as_scalar(version).text != FORMAT_VERSION:
        raise InputError(Message("design.other_version", version=as_scalar(version).text), version.position)


def decimal_mark_of(root: Mapping, problems: Problems) -> DecimalMark:
    """Return the decimal mark that a design states, or else the one that its numbers imply."""
    return stated_decimal_mark(root, problems) or decimal_mark(scalar.text for scalar in value_scalars(root))


def value_scalars(root: Mapping) -> Iterator[Scalar]:
    """Yield the scalars of a design's facts, defaults, elements and nodes, except those that are ids or names."""
    nodes = (node for key in ("facts", "defaults", "elements", "nodes") if (node := root.get(key)))
    return (scalar for node in nodes for scalar in scalars(node, skip=_holds_a_name))


@lru_cache(maxsize=1024)
def _holds_a_name(key: str) -> bool:
    """Return whether a key, in either language, holds an id or a name.

    An id such as `5.10` is no evidence of the file's decimal mark.
    """
    return english_key(key, _NAME_KEYS) in _NAME_KEYS
