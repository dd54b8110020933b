"""This module validates knowledge files against their formats, and reports every error on its line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from hidrocheck.knowledge.formats.base import Format
from hidrocheck.text.errors import KnowledgeError, Position, Problem
from hidrocheck.text.files import real_path
from hidrocheck.text.nodes import Mapping, Node, Scalar, Sequence, locate, to_data
from hidrocheck.text.wording import Message, Phrase, fold_name, suggest_name
from hidrocheck.text.yaml import read_yaml

Content_co = TypeVar("Content_co", bound=Format, covariant=True)
Content = TypeVar("Content", bound=Format)

# A file with a misspelling of one of these keys was meant as knowledge, so it is reported instead of being skipped.
_MISSPELT_KEYS = {
    "id": "id",
    "material": "materials",
    "materiale": "materials",
    "lining": "linings",
    "source": "sources",
}
_PLACEHOLDER = re.compile("<(fill in|rellenar)>")
_WORDING_OF_ERROR_TYPE = {
    "string_pattern_mismatch": "bad_pattern",
    "literal_error": "bad_choice",
    "too_short": "too_few",
    "too_long": "too_many",
}


@dataclass(frozen=True)
class KnowledgeDocument(Generic[Content_co]):
    """The validated content of a knowledge file, with the YAML tree that records where each value was written."""

    content: Content_co
    tree: Node

    def at(self, *path: str | int) -> Position:
        """Return the position of the value at a path of keys and indices, or of its nearest parent that exists."""
        return locate(self.tree, path)


def validate(tree: Node, form: type[Content]) -> KnowledgeDocument[Content]:
    """Return a YAML tree read as the format `form`, or raise a KnowledgeError with every problem and its line."""
    try:
        return KnowledgeDocument(form.model_validate(to_data(tree)), tree)
    except ValidationError as error:
        # A value that fits no member of a union gives one error for each member. Only the first on its line is kept.
        first_errors = {
            (locate(tree, details["loc"]), _is_about_key(details) and details["loc"]): details
            for details in reversed(error.errors())
        }
        problems = [
            Problem(_describe_error(details, form), position) for (position, _), details in first_errors.items()
        ]
        raise KnowledgeError(reversed(problems)) from error


def kind_of_file(tree: Node) -> str | None:
    """Return `pack`, `table`, `formula` or `shared` according to a file's keys, or None for any other YAML."""
    if not isinstance(tree, Mapping) or "hidrocheck" in tree.values:
        return None
    keys = set(tree.values)
    for kind, telltale_keys in (
        ("table", {"rows", "axes"}),
        ("formula", {"expression", "arguments"}),
        ("pack", {"rules", "extends", "overrides"}),
    ):
        if keys & telltale_keys and keys & {"id", "version", "title"}:
            return kind
    if "id" in keys:
        raise KnowledgeError(Message("knowledge.unknown_kind"), tree.position)
    if keys & {"sources", "materials", "linings"}:
        return "shared"
    for key in sorted(keys):
        if intended_key := _MISSPELT_KEYS.get(fold_name(key).removesuffix("s")):
            remedy = Message("files.did_you_mean", name=intended_key)
            raise KnowledgeError(Message("files.unknown_key", key=key, remedy=remedy), tree.keys[key].position)
    return None


def refuse_placeholders(tree: Node) -> None:
    """Raise an error for each placeholder of `hidrocheck init pack` that has not been filled in.

    A placeholder that YAML aliases repeat is reported only once.
    """
    if blanks := {position: key for key, position in reversed(list(_find_placeholders(tree, "")))}:
        raise KnowledgeError(
            Problem(Message("packs.unfilled", key=blanks[position]), position) for position in reversed(blanks)
        )


def _find_placeholders(node: Node, key: str) -> Iterator[tuple[str, Position]]:
    """Yield the key and position of every unfilled placeholder under `node`."""
    if isinstance(node, Mapping):
        yield from (blank for name, value in node.values.items() for blank in _find_placeholders(value, name))
    elif isinstance(node, Sequence):
        yield from (blank for item in node.items for blank in _find_placeholders(item, key))
    elif isinstance(node, Scalar) and _PLACEHOLDER.search(node.text):
        yield key, node.position


def yaml_files(folder: Path, visited: set[Path] | None = None) -> Iterator[Path]:
    """Yield the YAML files under `folder` in the order of their names, skipping hidden files and folders.

    Symbolic links are followed, but each folder is visited only once.
    """
    visited = visited or {folder.resolve()}
    for path in sorted(folder.iterdir()):
        if path.name.startswith("."):
            continue
        if path.is_dir():
            if (real := path.resolve()) not in visited:
                visited.add(real)
                yield from yaml_files(path, visited)
        elif path.suffix.lower() in {".yaml", ".yml"}:
            yield path


def read_yaml_inside(path: Path, folder: Path) -> Node:
    """Read a YAML file, refusing a symbolic link that leads out of `folder`."""
    if not real_path(path).is_relative_to(real_path(folder)):
        raise KnowledgeError(Message("knowledge.link_outside"), Position(str(path)))
    return read_yaml(path)


def _is_about_key(details: ErrorDetails) -> bool:
    """Return whether a pydantic error reports a missing or unknown key, as opposed to a bad value."""
    return details["type"] in {"missing", "extra_forbidden"} and isinstance(details["loc"][-1], str)


def _describe_error(details: ErrorDetails, form: type[Format]) -> Phrase:
    """Return the message to show the user for a pydantic error."""
    key = next((step for step in reversed(details["loc"]) if isinstance(step, str) and step.isidentifier()), "")
    context = details.get("ctx", {})
    if details["type"] == "worded":
        return Message(f"knowledge.{context['key']}")
    if _is_about_key(details):
        key = str(details["loc"][-1])
        if details["type"] == "missing":
            return Message("files.missing_key", key=key)
        return Message("files.unknown_key", key=key, remedy=suggest_name(key, _keys_allowed_at(details["loc"], form)))
    if "rows" in details["loc"] or "columns" in details["loc"]:
        return Message("knowledge.bad_cell")
    if details["input"] is None:
        return Message("knowledge.no_value", key=key)
    if details["type"] == "string_type" and (key == "version" or isinstance(details["input"], list)):
        wording = "bad_pattern" if key == "version" else "one_value"
        return Message(f"knowledge.{wording}", key=key, value=details["input"])
    wording = (
        "bad_date" if details["type"].startswith("date_") else _WORDING_OF_ERROR_TYPE.get(details["type"], "bad_value")
    )
    expected = context.get("expected") or context.get("pattern") or ""
    return Message(
        f"knowledge.{wording}", key=key, expected=expected.replace(" or ", ", "), value=str(details["input"])[:60]
    )


def _keys_allowed_at(location: tuple[str | int, ...], form: type[Format]) -> list[str]:
    """Return the keys that the format accepts in the mapping where an unknown key was found."""
    for step in location[:-1]:
        if isinstance(step, str) and step in form.model_fields:
            form = next(_formats_in(form.model_fields[step].annotation), form)
    return list(form.model_fields)


def _formats_in(annotation: object) -> Iterator[type[Format]]:
    """Yield the formats that a type annotation mentions, at any depth."""
    for argument in getattr(annotation, "__args__", ()):
        yield from _formats_in(argument)
    if isinstance(annotation, type) and not hasattr(annotation, "__args__") and issubclass(annotation, Format):
        yield annotation
