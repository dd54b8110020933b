"""This module reads the `facts`, `defaults`, `elements` and `nodes` of a design file."""

from collections import defaultdict
from collections.abc import Collection, Container
from dataclasses import dataclass, field

import numpy as np

from hidrocheck.design.batch import Batch, DeclaredResult, Stated, batch_of
from hidrocheck.hydraulics.arrays import blank, unknown
from hidrocheck.knowledge.element_type import KIND, ElementType
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.yaml.inputs import InputReader, input_keys_at, origin_of, translate_input_keys
from hidrocheck.readers.yaml.line import line_item_batches, read_line
from hidrocheck.readers.yaml.line_items import LineItem
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.nodes import Mapping, Node, Scalar, as_list, as_mapping, as_scalar
from hidrocheck.text.spanish_keys import english_key, translate_keys
from hidrocheck.text.wording import Message

Defaults = dict[str, dict[str, Stated]]  # by element type or kind of node, and then by input


@dataclass
class _ElementRows:
    """The elements of one type, gathered row by row while a list of elements is read."""

    ids: list[str] = field(default_factory=list)
    positions: list[Position] = field(default_factory=list)
    line_items: list[list[LineItem]] = field(default_factory=list)  # empty for an element that has no `line`
    inputs: list[dict[str, Stated]] = field(default_factory=list)
    declared: list[DeclaredResult] = field(default_factory=list)
    rows_with_errors: set[int] = field(default_factory=set)


def read_facts(node: Node | None, rulebook: Rulebook, reader: InputReader) -> dict[str, Stated]:
    """Return the design's `facts` by name. Having facts is an error if none of the design's packs declares any."""
    if node is not None and not rulebook.facts.variables:
        raise InputError(Message("design.no_facts"), node.position)
    return reader.read_inputs(as_mapping(node), rulebook.facts) if node else {}


def read_defaults(node: Node | None, rulebook: Rulebook, reader: InputReader) -> Defaults:
    """Return the design's `defaults`, by element type or kind of node."""
    defaults: Defaults = defaultdict(dict)
    if not node:
        return defaults
    with reader.problems.catching():
        for name, key in as_mapping(node).keys.items():
            with reader.problems.catching(key.position):
                element_type = rulebook.type_named(name)
                if values := as_mapping(node).get(name):
                    element_type = _type_by_keys(element_type, as_mapping(values), rulebook)
                    inputs = _read_type_defaults(as_mapping(values), element_type, reader)
                    defaults[element_type.kind_named(name) or element_type.id] |= inputs
    return defaults


def _read_type_defaults(mapping: Mapping, element_type: ElementType, reader: InputReader) -> dict[str, Stated]:
    """Return the default inputs of one element type. A `line` cannot be a default."""
    translate_input_keys(mapping, element_type)
    if (line := mapping.get("line")) is not None:
        raise InputError(Message("design.default_line"), line.position)
    return reader.read_inputs(mapping, element_type)


def fill_defaults(batch: Batch, defaults: Defaults) -> None:
    """Fill a batch's missing inputs from the defaults. Those for an element's kind override those for its type."""
    if kinds := [kind for kind in batch.element_type.kinds if defaults.get(kind)]:
        stated = batch.columns[KIND].values if KIND in batch.columns else blank(len(batch), objects=True)
        for kind in kinds:
            batch.fill_blanks(defaults[kind], np.where(unknown(stated), batch.element_type.kinds[0], stated) == kind)
    batch.fill_blanks(defaults.get(batch.element_type.id, {}))


def read_elements(
    node: Node | None, rulebook: Rulebook, defaults: Defaults, reader: InputReader, only_type: str | None = None
) -> list[Batch]:
    """Read a list of elements into one batch for each type, with the defaults filled in.

    With `only_type`, every element must be of that type, and need not state it. The list of `nodes` is read that way.
    """
    rows_by_type: defaultdict[ElementType, _ElementRows] = defaultdict(_ElementRows)
    for entry in as_list(node):
        earlier_problems = len(reader.problems)
        with reader.problems.catching(entry.position):
            if "type" not in (mapping := as_mapping(entry)).values:
                translate_keys(mapping, ("type",))
            element_id = ""
            with reader.problems.catching():
                element_id = _read_id(as_scalar(mapping.values.get("id") or mapping.require("id")))
            type_name = None if only_type and not mapping.get("type") else as_scalar(mapping.require("type"))
            with reader.problems.catching((type_name or entry).position):
                element_type = rulebook.type_named(type_name.text if type_name else only_type or "")
                element_type = _type_by_keys(element_type, mapping, rulebook, defaults)
                if only_type and element_type.id != only_type:
                    raise InputError(Message("network.not_a_node", type=element_type.id))
                rows = rows_by_type[element_type]
                row = len(rows.ids)
                rows.ids.append(element_id)
                rows.positions.append(entry.position)
                rows.inputs.append(inputs := _read_element_inputs(mapping, element_type, type_name, reader))
                line = mapping.get("line") if "line" in element_type.inputs else None
                type_defaults = defaults[element_type.id]
                rows.line_items.append(read_line(line, inputs, type_defaults, rulebook.library, reader) if line else [])
                with reader.problems.catching():
                    rows.declared += reader.read_declared(mapping.get("declared"), element_type, row)
                if len(reader.problems) > earlier_problems:
                    rows.rows_with_errors.add(row)
    _hand_defaults_to_former_types(defaults, rows_by_type, rulebook)
    return [_build_batch(element_type, rows, defaults) for element_type, rows in rows_by_type.items()]


def _type_by_keys(
    named_type: ElementType, mapping: Mapping, rulebook: Rulebook, defaults: Container[str] = ()
) -> ElementType:
    """Return the type that a mapping names, or the type that had that name earlier if the keys belong to it.

    For example, `type: pond` with a `normal_level`, and no key that only a pond has, is a reservoir as in release 1.1.
    So is a `pond` with no `hydrograph`, which release 1.1 lacked, in a design with `defaults` for reservoirs only.
    """
    if not (former_id := named_type.content.formerly):
        return named_type
    former_type = rulebook.element_type(former_id)
    named_keys, former_keys = (_keys_known_to(element_type, mapping) for element_type in (named_type, former_type))
    leans_on_defaults = former_id in defaults and named_type.id not in defaults and "hydrograph" not in named_keys
    return former_type if named_keys < former_keys or (named_keys == former_keys and leans_on_defaults) else named_type


def _hand_defaults_to_former_types(defaults: Defaults, used_types: Collection[ElementType], rulebook: Rulebook) -> None:
    """Give the defaults under `pond` to the reservoirs, as in release 1.1, if a design has reservoirs and no pond."""
    used_ids = {element_type.id for element_type in used_types}
    for type_id in (defaults.keys() & rulebook.library.type_files.keys()) - used_ids:
        former_id = rulebook.library.model(type_id).content.formerly
        if (
            former_id
            and former_id in used_ids
            and defaults[type_id].keys() <= rulebook.element_type(former_id).inputs.keys()
        ):
            defaults[former_id] = defaults[type_id] | defaults[former_id]


def _keys_known_to(element_type: ElementType, mapping: Mapping) -> set[str]:
    """Return the keys of a mapping that are inputs of a type, in either language."""
    inputs = input_keys_at(element_type)
    titles = {key: variable.title for key, variable in inputs.items() if variable}
    return {key for key in mapping.keys if english_key(key, inputs, titles) in inputs}


def _read_element_inputs(
    mapping: Mapping, element_type: ElementType, type_name: Scalar | None, reader: InputReader
) -> dict[str, Stated]:
    """Return an element's inputs. A `type` that names a kind of node, such as `outfall`, also sets the `kind`."""
    inputs = reader.read_inputs(mapping, element_type, ("id", "type", "declared"))
    if type_name and (kind := element_type.kind_named(type_name.text)):
        inputs[KIND] = Stated(kind, origin_of(type_name))
    return inputs


def _read_id(node: Scalar) -> str:
    """Return an element's id without surrounding spaces. A blank id is an error."""
    if not node.text.strip():
        raise InputError(Message("files.missing_key", key="id"), node.position)
    return node.text.strip()


def _build_batch(element_type: ElementType, rows: _ElementRows, defaults: Defaults) -> Batch:
    """Return the gathered elements as a batch, with the items of their lines and with the defaults filled in."""
    batch = batch_of(element_type, rows.ids, rows.positions, rows.inputs)
    batch.declared, batch.rows_with_errors = rows.declared, rows.rows_with_errors
    batch.parts = line_item_batches(rows.line_items, rows.ids, rows.rows_with_errors)
    fill_defaults(batch, defaults)
    return batch
