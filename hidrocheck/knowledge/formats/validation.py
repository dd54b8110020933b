"""This module validates data against a format with pydantic, and words each error for the user."""

import dataclasses
from collections.abc import Iterator
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from hidrocheck.knowledge.formats.declaration import Format
from hidrocheck.text.errors import KnowledgeError, Problem
from hidrocheck.text.nodes import Node, locate, to_data
from hidrocheck.text.wording import Message, Phrase, suggest_name

Content = TypeVar("Content", bound=Format)

_ADAPTERS: dict[type[Format], TypeAdapter[Any]] = {}
_WORDING_OF_ERROR_TYPE = {
    "string_pattern_mismatch": "bad_pattern",
    "literal_error": "bad_choice",
    "too_short": "too_few",
    "too_long": "too_many",
}


def adapter(form: type[Format]) -> TypeAdapter[Any]:
    """Return pydantic's validator of a format, which also gives its JSON Schema."""
    if form not in _ADAPTERS:
        _ADAPTERS[form] = TypeAdapter(form)
    return _ADAPTERS[form]


def validated_content(tree: Node, form: type[Content]) -> Content:
    """Return a YAML tree read as the format `form`, or raise a KnowledgeError with every problem and its line."""
    try:
        content: Content = adapter(form).validate_python(to_data(tree))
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
    return content


def _is_about_key(details: ErrorDetails) -> bool:
    """Return whether a pydantic error reports a missing or unknown key, as opposed to a bad value."""
    return details["type"] in {"missing", "unexpected_keyword_argument"} and isinstance(details["loc"][-1], str)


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
        if annotation := _annotations(form).get(str(step)):
            form = next(_formats_in(annotation), form)
    return list(_annotations(form))


def _annotations(form: type[Format]) -> dict[str, object]:
    """Return the type of each key of a format."""
    return {field.name: field.type for field in dataclasses.fields(form)}


def _formats_in(annotation: object) -> Iterator[type[Format]]:
    """Yield the formats that a type annotation mentions, at any depth."""
    for argument in getattr(annotation, "__args__", ()):
        yield from _formats_in(argument)
    if isinstance(annotation, type) and not hasattr(annotation, "__args__") and issubclass(annotation, Format):
        yield annotation
