"""This module reads the `import` list of a design: the files that it names, and how to read each one."""

from dataclasses import replace
from pathlib import Path

from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.readers.interface import ImportOptions
from hidrocheck.text.errors import InputError, Problems
from hidrocheck.text.files import path_from
from hidrocheck.text.nodes import Mapping, Node, as_list, as_mapping, as_scalar
from hidrocheck.text.numbers import DecimalMark
from hidrocheck.text.spanish_keys import translate_keys
from hidrocheck.text.wording import Message

IMPORT_KEYS = ("file", "type", "sheet", "columns", "units", "where", "ignore", "decimal", "simulate")
_SIMULATE = Variable("simulate", Message("imports.simulate"), "flag")


def read_imports(
    root: Mapping, folder: Path, options: ImportOptions, problems: Problems
) -> list[tuple[Path, ImportOptions]]:
    """Return the path of each imported file, with the options for reading that file.

    An entry's own options take precedence, then the design's `decimal`, and then the given `options`.
    """
    imports = []
    options = replace(options, decimal=stated_decimal_mark(root, problems) or options.decimal)
    for entry in as_list(root.get("import")):
        with problems.catching(entry.position):
            if isinstance(entry, Mapping):
                translate_keys(entry, IMPORT_KEYS)
                entry.refuse_other_keys(IMPORT_KEYS, problems)
            name = as_scalar(entry.require("file") if isinstance(entry, Mapping) else entry)
            path = path_from(folder, name.text)
            if not path.is_file():
                raise InputError(Message("imports.no_file", file=path), name.position)
            file_options = override_options(options, entry, problems) if isinstance(entry, Mapping) else options
            imports.append((path, file_options))
    return imports


def stated_decimal_mark(node: Mapping, problems: Problems) -> DecimalMark:
    """Return the decimal mark under the mapping's `decimal` key, or None if it is missing or invalid."""
    if "decimal" not in node.values:
        return None
    if (stated := as_scalar(node.values["decimal"]).text) in {".", ","}:
        return "." if stated == "." else ","
    problems.add(Message("design.bad_decimal"), node.keys["decimal"].position)
    return None


def override_options(options: ImportOptions, entry: Mapping, problems: Problems) -> ImportOptions:
    """Return the import options with the keys of one entry of the design applied on top of them."""
    return replace(
        options,
        element_type=_text_of(entry.get("type")) or options.element_type,
        sheet=_text_of(entry.get("sheet")) or options.sheet,
        columns={**options.columns, **_texts_by_key(entry.get("columns"))},
        units={**options.units, **_texts_by_key(entry.get("units"))},
        where={**options.where, **_lists_by_key(entry.get("where"))},
        ignore=[*options.ignore, *map(_text_of, as_list(entry.get("ignore")))],
        decimal=stated_decimal_mark(entry, problems) or options.decimal,
        simulate=options.simulate or bool(read_value(_SIMULATE, _text_of(entry.get("simulate")) or "no")),
    )


def _text_of(node: Node | None) -> str:
    """Return the text of a scalar, or an empty text if the node is missing."""
    return as_scalar(node).text if node else ""


def _lists_by_key(node: Node | None) -> dict[str, list[str]]:
    """Return a mapping's values as lists of texts. A key with no value gives a list of one empty text."""
    if node is None:
        return {}
    return {key: [*map(_text_of, as_list(as_mapping(node).get(key)))] or [""] for key in as_mapping(node).values}


def _texts_by_key(node: Node | None) -> dict[str, str]:
    """Return a mapping's values as texts."""
    return {key: _text_of(as_mapping(node).get(key)) for key in as_mapping(node).values} if node else {}
