"""A design file, read whole. Every error in it is reported in one go."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from hidrocheck import limits
from hidrocheck.calculation.model import Journal
from hidrocheck.design.assembly import assemble
from hidrocheck.design.batch import Batch
from hidrocheck.design.elements import read_defaults, read_elements
from hidrocheck.design.group import Group
from hidrocheck.design.imported import import_file, read_imports, stated_mark
from hidrocheck.design.inputs import InputReader
from hidrocheck.design.packs import PackChoice, no_rules, open_rulebook, path_from, read_pack_choices
from hidrocheck.design.waivers import Waiver, read_waivers
from hidrocheck.errors import InputError, Position, Problem, Problems
from hidrocheck.files.nodes import Mapping, Node, Scalar, as_list, as_scalar, scalars
from hidrocheck.files.numbers import DecimalMark, decimal_mark, guess_made
from hidrocheck.files.text import read_text
from hidrocheck.files.yaml import parse_yaml
from hidrocheck.imports.request import Reading, is_importable
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.wording import Message

FORMAT_VERSION = "1"
KEYS = ("hidrocheck", "project", "rules", "kb", "decimal", "defaults", "elements", "import", "waivers")
# Keys whose values are names, so that an id such as 5.10 says nothing of the file's decimal mark.
_NAME_KEYS = frozenset({"id", "upstream_node", "downstream_node", "bottom_outlet", "spillway", "inlet", "outlet"})


@dataclass(frozen=True)
class Options:
    """What the command line adds to every design."""

    rules: Sequence[str] = ()
    kb: Sequence[Path] = ()
    reading: Reading = field(default_factory=Reading)


@dataclass
class Design:
    path: Path
    rulebook: Rulebook
    groups: dict[str, Group]
    journal: Journal
    project: str = ""
    waivers: list[Waiver] = field(default_factory=list)
    imported: list[Path] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)  # how its files were read
    doubts: list[Problem] = field(default_factory=list)  # what in them may have been misread, or left out


def read_design(path: Path, options: Options, text: str | None = None) -> Design:
    """`text` stands in for the file's own, to try an amended design before it is saved."""
    problems = Problems()
    with problems.catching(Position(str(path))):
        if is_importable(path):
            design = _read_alone(path, options, problems)
        else:
            text = read_text(path, limits.YAML_BYTES).text if text is None else text
            design = _read(parse_yaml(text, str(path), problems, decimal_commas=True), path, options, problems)
    problems.raise_any()
    return design


def _read_alone(path: Path, options: Options, problems: Problems) -> Design:
    """A schedule or a model, with no design around it."""
    rulebook = open_rulebook([PackChoice(name) for name in options.rules], options.kb, problems)
    imported = import_file(path, options.reading, rulebook)
    design = Design(path, rulebook, {}, Journal(), remarks=imported.remarks, doubts=imported.doubts)
    return _complete(design, imported.batches, bool(options.rules), Position(str(path)), problems)


def _read(root: Node, path: Path, options: Options, problems: Problems) -> Design:
    if not isinstance(root, Mapping):
        raise InputError(Message("design.not_a_design"), root.position)
    _check_version(root, problems)
    root.refuse_other_keys(KEYS, problems)
    choices = read_pack_choices(root.get("rules"), path.parent, problems) + [PackChoice(name) for name in options.rules]
    folders = [path_from(path.parent, as_scalar(item).text) for item in as_list(root.get("kb"))]
    rulebook = open_rulebook(choices, [*options.kb, *folders], problems)
    reader = InputReader(problems, decimal_mark_of(root, problems))
    defaults = read_defaults(root.get("defaults"), rulebook, reader)
    batches = read_elements(root.get("elements"), rulebook, defaults, reader)
    design = Design(path, rulebook, {}, Journal(), waivers=read_waivers(root.get("waivers"), problems))
    if reader.mark is None:
        guesses = (Problem(said, it.position) for it in _typed_values(root) if (said := guess_made(it.text)))
        design.doubts += islice(guesses, 1)
    with problems.catching():
        design.project = as_scalar(project).text if (project := root.get("project")) else ""
    for file, reading in read_imports(root, path.parent, options.reading, problems):
        design.imported.append(file)
        with problems.catching():
            imported = import_file(file, reading, rulebook)
            design.remarks += imported.remarks
            design.doubts += imported.doubts
            for batch in imported.batches:
                batch.fill(defaults[batch.element_type.id])
            batches += imported.batches
    return _complete(design, batches, bool(choices), root.position, problems)


def _complete(design: Design, batches: list[Batch], has_rules: bool, start: Position, problems: Problems) -> Design:
    design.groups = assemble(batches, design.journal, problems)
    if not design.groups and not problems:
        raise InputError(Message("design.no_elements"), start)
    if not has_rules:
        raise no_rules(design.rulebook.library, design.groups, start)
    return design


def _check_version(root: Mapping, problems: Problems) -> None:
    version = root.get("hidrocheck")
    if version is None and "elements" not in root.values and "import" not in root.values:
        raise InputError(Message("design.not_a_design"), root.position)
    if version is None:
        problems.add(Message("design.no_version"), root.position)
    elif as_scalar(version).text != FORMAT_VERSION:
        raise InputError(Message("design.other_version", version=as_scalar(version).text), version.position)


def decimal_mark_of(root: Mapping, problems: Problems) -> DecimalMark:
    return stated_mark(root, problems) or decimal_mark(scalar.text for scalar in _typed_values(root))


def _typed_values(root: Mapping) -> Iterator[Scalar]:
    nodes = (node for key in ("defaults", "elements") if (node := root.get(key)))
    return (scalar for node in nodes for scalar in scalars(node, skip=_NAME_KEYS))
