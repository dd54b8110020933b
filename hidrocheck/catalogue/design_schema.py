"""This module builds the JSON Schema of a design file from the element types.

The schema checks keys only. Values are left to the design reader.
"""

import json
from collections.abc import Iterable, Sequence
from typing import Any

from hidrocheck.calculation.model import Model, Variable
from hidrocheck.catalogue.descriptions import describe_input
from hidrocheck.knowledge import line_parts
from hidrocheck.knowledge.library import Library
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.yaml.document import FORMAT_VERSION, TOP_LEVEL_KEYS
from hidrocheck.readers.yaml.imports import IMPORT_KEYS
from hidrocheck.readers.yaml.inputs import input_keys_at
from hidrocheck.readers.yaml.stations import PROFILE_KEYS
from hidrocheck.readers.yaml.waivers import WAIVER_KEYS
from hidrocheck.text.spanish_keys import in_both_languages
from hidrocheck.text.wording import Language, Message

Schema = dict[str, Any]

_SCALAR = {"type": ["string", "number", "boolean", "null"]}
_AFTER_DECIMAL_COMMA = {"pattern": r"^\d"}  # In `{slope: 0,5 %}`, YAML reads `5 %` as a second key.
# A design with packs of its own may have inputs that this schema does not list.
_NAMES_A_FILE = {"type": "array", "contains": {"type": "string", "pattern": r"\.ya?ml$"}}
_HAS_OWN_PACKS = {"anyOf": [{"required": ["kb"]}, {"required": ["rules"], "properties": {"rules": _NAMES_A_FILE}}]}


def design_schema_text(library: Library, language: Language = "en") -> str:
    """Return the JSON Schema of a design file as text, with its descriptions in `language`."""
    return json.dumps(_DesignSchemaBuilder(library, language).design_schema(), indent=1, ensure_ascii=False) + "\n"


class _DesignSchemaBuilder:
    """This class builds the design schema, accepting the inputs that any pack in the library adds."""

    def __init__(self, library: Library, language: Language) -> None:
        self.library = library
        self.language = language
        self.spellings: dict[str, list[str]] = {}
        for name, type_id in library.type_names.items():
            self.spellings[type_id] = list(dict.fromkeys((*self.spellings.get(type_id, ()), name, name.lower())))
        rulebooks = [Rulebook(library, [pack_id], []) for pack_id in library.pack_files]
        self.facts = [rulebook.facts for rulebook in rulebooks]
        self.models = {
            type_id: [rulebook.element_type(type_id) for rulebook in rulebooks] for type_id in sorted(self.spellings)
        }

    def design_schema(self) -> Schema:
        """Return the whole schema of a design file."""
        pack = _text_with_suggestions(self.library.pack_files)
        scalar_mapping = {"type": "object", "additionalProperties": _SCALAR}
        import_item = {
            "type": _text_with_suggestions(self.models),
            "columns": scalar_mapping,
            "units": scalar_mapping,
            "decimal": {"enum": [".", ","]},
        }
        import_item |= {
            "where": {**scalar_mapping, "additionalProperties": _one_or_many(_SCALAR)},
            "ignore": _one_or_many(_SCALAR),
        }
        top_level = {
            "hidrocheck": {"enum": [int(FORMAT_VERSION), FORMAT_VERSION]},
            "rules": _one_or_many(
                {"anyOf": [pack, self._mapping_schema(("pack", "voluntary"), {"pack": pack}, ["pack"])]}
            ),
            "kb": _one_or_many({"type": "string"}),
            "decimal": {"enum": [".", ","]},
            "facts": {"properties": self._input_schemas(self.facts)},
            "import": _one_or_many(
                {"anyOf": [{"type": "string"}, self._mapping_schema(IMPORT_KEYS, import_item, ["file"])]}
            ),
            "waivers": _one_or_many(
                self._mapping_schema(WAIVER_KEYS, {"element": _one_or_many(_SCALAR), "until": {}}, WAIVER_KEYS[:3])
            ),
            **self._sections_by_type("inputs"),
        }
        top_level["elements"]["items"] |= {
            "type": "object",
            "required": ["id"],
            "anyOf": [{"required": [key]} for key in in_both_languages(["type"])],
            "properties": {
                "id": self._with_description("id", _SCALAR),
                "type": self._with_description("type", _text_with_suggestions(self.models)),
            },
        }
        strict = {"properties": self._sections_by_type("keys")}
        return {
            "$schema": "http://json-schema.org/draft-07/schema#",
            "title": "hidrocheck",
            **self._mapping_schema(TOP_LEVEL_KEYS, top_level, []),
            "required": ["hidrocheck"],
            "allOf": [strict if self.library.added_files else {"if": _HAS_OWN_PACKS, "else": strict}],
            "definitions": self._definitions(),
        }

    def _sections_by_type(self, part: str) -> Schema:
        """Return the schemas of `defaults`, `elements` and `nodes`, which refer to the definitions of each type.

        The `part` says which definition they refer to, and is either "inputs" or "keys".
        """
        references = {type_id: {"$ref": f"#/definitions/{type_id}-{part}"} for type_id in self.models}
        cases = [
            {"if": {"required": ["type"], "properties": {"type": {"enum": self.spellings[type_id]}}}, "then": schema}
            for type_id, schema in references.items()
        ]
        return {
            "defaults": {"properties": references | dict.fromkeys(self.models["node"][0].kinds, references["node"])},
            "elements": {"type": ["array", "null"], "items": {"allOf": cases}},
            "nodes": {"type": ["array", "null"], "items": {"required": ["id"], "allOf": [references["node"]]}},
        }

    def _definitions(self) -> Schema:
        """Return two definitions for each element type: the shapes of its inputs, and the keys that it allows."""
        definitions = {}
        for type_id, models in self.models.items():
            declarable = {
                name: self._variable_schema(variable)
                for model in models
                for name, variable in model.variables.items()
                if variable.is_number and variable.cases and not variable.internal
            }
            inputs = self._input_schemas(models) | {
                "declared": self._with_description("declared", _closed_mapping(declarable))
            }
            definitions[f"{type_id}-inputs"] = {"properties": inputs}
            titles = {
                key: variable.title for model in models for key, variable in input_keys_at(model).items() if variable
            }
            definitions[f"{type_id}-keys"] = _only_keys(in_both_languages([*inputs, "id", "type"], titles))
        return definitions

    def _input_schemas(self, models: Sequence[Model], path: tuple[str, ...] = ()) -> Schema:
        """Return the schema of each input that any of `models` has under the nested keys in `path`."""
        keys = {key: variable for model in models for key, variable in input_keys_at(model, path).items()}
        return {
            key: self._variable_schema(variable)
            if variable
            else _closed_mapping(self._input_schemas(models, (*path, key)))
            for key, variable in keys.items()
        }

    def _variable_schema(self, variable: Variable) -> Schema:
        """Return the schema of one input: its description, and the shape that its value takes."""
        shape: Schema = _SCALAR
        if variable.choices:
            shape = _text_with_suggestions(variable.choices)
        elif variable.kind == "curve":
            shape = {"type": "array", "items": {"type": "array", "minItems": 2}}
        elif variable.kind == "rain":
            shape = {"type": ["array", "object"], "items": {"type": "array", "minItems": 2}}
        elif variable.kind == "line":
            shape = {"type": "array", "items": self._line_item_schema()}
        elif variable.kind == "flag":
            shape = {"anyOf": [{"type": "boolean"}, _SCALAR]}
        return {"description": describe_input(variable).say(self.language), **shape}

    def _line_item_schema(self) -> Schema:
        """Return the schema of one item of a line: a pipe, a profile, a pump or a fitting.

        Each fitting takes the arguments of its own table or formula.
        """
        library = self.library
        entries = [library.entry(entry_id) for entry_id in sorted(library.entry_files)]
        fittings: dict[str, Model] = {
            entry.id: line_parts.fitting_type(library, entry) for entry in entries if line_parts.is_loss(entry)
        }
        pipe = self._input_schemas(
            [line_parts.pipe_type(library, entry) for entry in entries if line_parts.is_friction(entry)]
        )
        plain_fitting = self._input_schemas([line_parts.fitting_type(library, None)]) | {
            "fitting": _text_with_suggestions(fittings)
        }
        other_items = {
            "pipe": pipe,
            "profile": dict.fromkeys((*pipe, *PROFILE_KEYS), True),
            "pump": self._input_schemas([library.model("pump")]) | {"npsh_required": True},
        }
        is_other_item = [{"required": [key]} for key in in_both_languages(other_items)]
        cases: list[Schema] = [
            *({"if": {"required": [key]}, "then": _closed_mapping(keys)} for key, keys in other_items.items()),
            {"if": {"anyOf": is_other_item}, "else": {"properties": plain_fitting}},
            {
                "if": {"anyOf": [*is_other_item, *({"required": [key]} for key in in_both_languages(["fitting"]))]},
                "else": _only_keys(in_both_languages(plain_fitting)),
            },
        ]
        for entry_id, model in fittings.items():
            inputs = self._input_schemas([model])
            then = {
                "properties": {key: shape for key, shape in inputs.items() if key not in plain_fitting},
                **_only_keys(in_both_languages(inputs)),
            }
            cases.append(
                {"if": {"required": ["fitting"], "properties": {"fitting": {"const": entry_id}}}, "then": then}
            )
        return {"type": "object", "allOf": cases}

    def _mapping_schema(self, keys: Iterable[str], shapes: Schema, required: Iterable[str]) -> Schema:
        """Return the schema of a mapping that allows only `keys`, in either language.

        A key that is not in `shapes` takes a scalar.
        """
        properties = {key: self._with_description(key, shapes.get(key, _SCALAR)) for key in keys}
        needed = [{"anyOf": [{"required": [spelling]} for spelling in in_both_languages([key])]} for key in required]
        return {
            "type": "object",
            "properties": properties,
            **({"allOf": needed} if needed else {}),
            **_only_keys(in_both_languages(properties)),
        }

    def _with_description(self, key: str, shape: Schema) -> Schema:
        """Return `shape` with the description that the wording gives for `key`."""
        return {"description": Message(f"keys.{key}").say(self.language), **shape}


def _closed_mapping(properties: Schema) -> Schema:
    """Return the schema of a mapping that has these properties, in either language, and no others."""
    return {"properties": properties, **_only_keys(in_both_languages(properties))}


def _only_keys(keys: Iterable[str]) -> Schema:
    """Return a schema that refuses any key other than `keys`."""
    return {"propertyNames": {"anyOf": [{"enum": list(keys)}, _AFTER_DECIMAL_COMMA]}}


def _text_with_suggestions(choices: Iterable[str]) -> Schema:
    """Return a schema that makes an editor offer `choices` but accepts any text.

    Other text must be accepted, because the reader recognises a choice in either language and in any case.
    """
    return {"anyOf": [{"enum": sorted(choices)}, {"type": ["string", "null"]}]}


def _one_or_many(item: Schema) -> Schema:
    """Return a schema that accepts one `item`, a list of them, or nothing."""
    return {"if": {"type": "array"}, "then": {"items": item}, "else": {"anyOf": [{"type": "null"}, item]}}
