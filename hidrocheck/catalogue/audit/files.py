"""These checks look at the files themselves: their schemas, translations, names and versions."""

import json
from collections.abc import Iterator
from functools import cache
from string import Formatter

from jsonschema import Draft202012Validator

from hidrocheck.catalogue.audit.scope import AuditScope
from hidrocheck.catalogue.schemas import FORMATS, schema_path
from hidrocheck.catalogue.versions.manifest import check_manifest
from hidrocheck.knowledge.documents import kind_of_file, validate
from hidrocheck.knowledge.formats.base import Text
from hidrocheck.knowledge.formats.declaration import Format
from hidrocheck.knowledge.library import KnowledgeFile
from hidrocheck.knowledge.type_files import read_type_tree, type_paths
from hidrocheck.text.data import DATA
from hidrocheck.text.errors import Position, Problems
from hidrocheck.text.nodes import Node, as_mapping, as_scalar, locate, to_data
from hidrocheck.text.wording import Message
from hidrocheck.text.yaml import read_yaml

_LANGUAGES = ("en", "es")


def check_schemas_and_translations(scope: AuditScope, problems: Problems) -> None:
    """Check that every file fits its published JSON Schema, and that built-in files give each text in both languages.

    The loader explains a bad format better, so the schema is applied only to the files that the loader accepts.
    """
    groups: list[tuple[str | None, list[KnowledgeFile]]] = [
        (None, list(scope.entry_files.values())),
        ("pack", list(scope.pack_files.values())),
        ("element-type", list(scope.type_files.values())),
        ("shared", scope.shared_files),
    ]
    for known_kind, files in groups:
        for file in files:
            with problems.catching(Position(str(file.path))):
                kind = known_kind or ("table" if kind_of_file(file.tree) == "table" else "formula")
                _check_file(file.tree, kind, problems, is_bilingual=bool(scope.root))


def _check_file(tree: Node, kind: str, problems: Problems, *, is_bilingual: bool) -> None:
    """Check one file against its published schema and, if it must be bilingual, report texts that lack a language."""
    content = validate(tree, FORMATS[kind]).content
    for error in _validator(kind).iter_errors(to_data(tree)):
        message = Message("audit.schema", key=error.json_path, schema=schema_path(kind))
        problems.add(message, locate(tree, error.absolute_path))
    for path, text in _bilingual_texts(content, ()) if is_bilingual else ():
        for language in _LANGUAGES:
            if not getattr(text, language).strip():
                problems.add(Message("audit.untranslated", language=language), locate(tree, path))


def check_file_names(scope: AuditScope, problems: Problems) -> None:
    """Check that each built-in file or folder is named after its id, and that no id is used twice.

    Built-in knowledge is found by name, so a misnamed file would never be read.
    """
    if not scope.root:
        return
    seen: dict[str, Position] = {}
    files = [path for folder in ("coefficients", "rules") for path in sorted((scope.root / folder).rglob("*.y*ml"))]
    types = type_paths(scope.root / "kb" / "elements")
    for path in (*files, *types):
        with problems.catching(Position(str(path))):
            tree = read_type_tree(path) if path in types else read_yaml(path)
            stated = as_scalar(as_mapping(tree).require("id"))
            if path.is_dir() and path.name != stated.text:
                problems.add(Message("audit.misnamed_folder", id=stated.text), stated.position)
            elif not path.is_dir() and path.name != f"{stated.text}.yaml":
                problems.add(Message("audit.misnamed", id=stated.text), stated.position)
            elif (first := seen.setdefault(stated.text, stated.position)) != stated.position:
                problems.add(Message("knowledge.id_clash", id=stated.text, other=first.file), stated.position)


def check_wording(scope: AuditScope, problems: Problems) -> None:
    """Check that each message of the catalogue has the same placeholders in English and Spanish."""
    for path in sorted((scope.root / "kb" / "wording").glob("*.yaml")) if scope.root else ():
        with problems.catching(Position(str(path))):
            for key, node in as_mapping(read_yaml(path)).values.items():
                with problems.catching(node.position):
                    english, spanish = (
                        _placeholder_names(as_mapping(node).require(language)) for language in _LANGUAGES
                    )
                    if english is None or english != spanish:
                        problems.add(Message("audit.fields_differ", key=key), node.position)


def check_versions(scope: AuditScope, problems: Problems) -> None:
    """Check that the files agree with the versions and hashes in their manifest."""
    for problem in check_manifest(scope.folder):
        problems.add(problem.message, problem.position)


@cache
def _validator(kind: str) -> Draft202012Validator:
    return Draft202012Validator(json.loads((DATA / schema_path(kind)).read_text(encoding="utf-8")))


def _bilingual_texts(value: object, path: tuple[str | int, ...]) -> Iterator[tuple[tuple[str | int, ...], Text]]:
    """Yield every bilingual text under `value`, with its path of keys."""
    if isinstance(value, Text):
        yield path, value
    elif isinstance(value, Format):
        yield from _bilingual_texts(vars(value), path)
    elif isinstance(value, dict | tuple):
        for key, child in enumerate(value) if isinstance(value, tuple) else value.items():
            yield from _bilingual_texts(child, (*path, key))


def _placeholder_names(node: Node) -> set[str] | None:
    """Return the names of the `{placeholders}` in a message, or None if its braces are unbalanced."""
    try:
        return {name for _, name, _, _ in Formatter().parse(as_scalar(node).text) if name}
    except ValueError:
        return None
