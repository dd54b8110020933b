"""This module gives the JSON Schemas of the knowledge files, which editors and `hidrocheck kb check` use."""

import json

from hidrocheck.knowledge.formats.base import SharedFormat
from hidrocheck.knowledge.formats.declaration import Format
from hidrocheck.knowledge.formats.elements import ElementTypeFormat
from hidrocheck.knowledge.formats.entries import FormulaFormat, TableFormat
from hidrocheck.knowledge.formats.packs import PackFormat
from hidrocheck.knowledge.formats.validation import adapter

FORMATS: dict[str, type[Format]] = {
    "table": TableFormat,
    "formula": FormulaFormat,
    "pack": PackFormat,
    "shared": SharedFormat,
    "element-type": ElementTypeFormat,
}


def schema_path(kind: str) -> str:
    """Return the path in the repository of the schema for one kind of file."""
    return f"kb/schemas/{kind}.schema.json"


def schema_text(kind: str) -> str:
    """Return the JSON Schema for one kind of knowledge file, as text."""
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **adapter(FORMATS[kind]).json_schema()}
    return json.dumps(schema, indent=2, ensure_ascii=False) + "\n"
