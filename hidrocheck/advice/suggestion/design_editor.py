"""This module writes suggestions into the text of a design file, keeping its comments and layout."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from hidrocheck.advice.suggestion.line_resizing import resized_diameters
from hidrocheck.advice.suggestion.options import Change
from hidrocheck.calculation.model import Variable
from hidrocheck.design.group import Group
from hidrocheck.readers.yaml.document import TOP_LEVEL_KEYS, decimal_mark_of
from hidrocheck.readers.yaml.inputs import translate_input_keys
from hidrocheck.text import units
from hidrocheck.text.errors import Problems
from hidrocheck.text.nodes import Mapping, Scalar, as_list, as_mapping, as_scalar, scalars
from hidrocheck.text.spanish_keys import translate_keys
from hidrocheck.text.yaml import parse_yaml

# A new value is written in the unit of the old value, if that unit is one of these.
_KEPT_UNITS = re.compile(r"\d\s*(mm|cm|m|%|‰)$")


@dataclass(frozen=True)
class _Edit:
    """An edit replaces the characters from `start` up to `end` with `text`."""

    start: int
    end: int
    text: str


class DesignEditor:
    """A design editor collects edits to the values in the text of one design file."""

    def __init__(self, text: str, file: str) -> None:
        self._text = text
        root = as_mapping(parse_yaml(text, file, decimal_commas=True))
        translate_keys(root, TOP_LEVEL_KEYS)
        self._file = file
        self._decimal_mark = decimal_mark_of(root, Problems())
        elements = map(as_mapping, as_list(root.get("elements")))
        self._elements = {as_scalar(element.values["id"]).text.strip(): element for element in elements}
        self._uses = Counter(map(id, scalars(root)))  # A value counts more than once if an alias repeats it.
        self._edits: dict[tuple[int, str], _Edit] = {}

    @property
    def text(self) -> str:
        """Return the text of the design with every edit applied."""
        pieces, position = [], 0
        for edit in sorted(self._edits.values(), key=lambda edit: edit.start):
            pieces += [self._text[position : edit.start], edit.text]
            position = edit.end
        return "".join([*pieces, self._text[position:]])

    def apply(self, changes: Sequence[Change]) -> bool:
        """Record the edits for all of `changes` or for none of them, and return whether they were recorded.

        The changes are refused if a value is imported, is shared through an alias, or has already been given another
        value.
        """
        edits = {}
        for change in changes:
            for node, variable, value, unit in self._values_to_write(change):
                if node is None or (edit := self._edit(node, variable.key, value, unit)) is None:
                    return False
                edits[id(node), variable.key] = edit
        if any(self._edits.get(key, edit) != edit for key, edit in edits.items()):
            return False
        self._edits |= edits
        return True

    def set_input(self, group: Group, row: int, name: str, value: float, unit: str) -> bool:
        """Record the edit that gives one input of an element an SI value, and return whether that can be written."""
        node, key = self._mapping_of(group, row), group.element_type.variables[name].key
        if node is None or (edit := self._edit(node, key, value, unit)) is None:
            return False
        self._edits[id(node), key] = edit
        return True

    def _values_to_write(self, change: Change) -> Iterator[tuple[Mapping | None, Variable, float, str]]:
        """Yield the YAML mapping, variable, new value and unit of each input that a change sets.

        The mapping is None if the element is not written in this file.
        """
        adjustment, rows = change.adjustment, np.array([change.row])
        node, form = self._mapping_of(adjustment.target, int(adjustment.target_rows(rows)[0])), adjustment.form
        if adjustment.resizes_line:
            yield from self._line_values_to_write(change, node)
            return
        invert = (
            float(adjustment.downstream_invert_for(rows, np.array([change.new]))[0])
            if form.input == "slope" and not form.alone
            else np.nan
        )
        if np.isnan(invert):
            yield node, adjustment.variable, change.new, form.unit
        else:
            yield node, adjustment.target.element_type.variables["downstream_invert"], invert, "m"
            if adjustment.target.origin("slope", change.row):  # A stated slope only has to agree with the inverts.
                yield node, adjustment.variable, float(f"{change.new:.4g}"), form.unit
        for name, (value,) in adjustment.linked_values(rows, np.array([change.new])).items():
            yield node, adjustment.target.element_type.variables[name], float(value), form.unit

    def _line_values_to_write(
        self, change: Change, node: Mapping | None
    ) -> Iterator[tuple[Mapping | None, Variable, float, str]]:
        """Yield the YAML mapping, variable, new value and unit of each size that changes in a line.

        A size that comes from another file, such as a column of a profile, has None for its mapping.
        """
        adjustment, entries = change.adjustment, as_list(node.get("line")) if node else []
        for part, row in adjustment.line_items(change.row):
            for name, (new,) in resized_diameters(
                part.frame, np.array([row]), change.old, change.new, adjustment.series
            ).items():
                variable, origin = part.element_type.variables[name], part.origin(name, row)
                if origin is None or variable.internal or new == part.stated[name][row]:
                    continue
                if not entries or origin.position.file != self._file:
                    yield None, variable, float(new), adjustment.form.unit
                    continue
                translate_input_keys(item := as_mapping(entries[int(part.stated["entry"][row])]), part.element_type)
                if name in item.values:
                    yield item, variable, float(new), adjustment.form.unit

    def _mapping_of(self, group: Group, row: int) -> Mapping | None:
        """Return the YAML mapping of an element, with its keys in English, or None if it is not in this file."""
        if group.position(row).file != self._file:
            return None
        if node := self._elements.get(group.ids[row]):
            translate_input_keys(node, group.element_type)
        return node

    def _edit(self, node: Mapping, key: str, value: float, unit: str) -> _Edit | None:
        """Return the edit that sets `key` in a mapping, or None if the value cannot be changed safely."""
        if key not in node.values or key in node.merged:  # The value comes from the defaults or another mapping.
            return self._insertion(node, f"{key}: {self._format_value(value, unit, node.inline)}")
        old = as_scalar(node.values[key])
        if self._uses[id(old)] > 1 or old.is_null:
            return None
        old_unit = _KEPT_UNITS.search(old.text)
        return _Edit(old.start, old.end, self._format_value(value, old_unit[1] if old_unit else unit, node.inline))

    def _insertion(self, node: Mapping, entry: str) -> _Edit | None:
        """Return the edit that inserts `entry` after a mapping's `id`, or None if the mapping has no plain id."""
        if "id" not in node.values or not isinstance(anchor := node.values["id"], Scalar):
            return None
        if node.inline:
            return _Edit(anchor.end, anchor.end, f", {entry}")
        line_start = max(self._text.rfind(mark, 0, node.keys["id"].start) for mark in "\r\n") + 1
        ending = re.compile(r"\r\n|\r|\n|$").search(self._text, anchor.end)
        assert ending is not None
        indent = " " * (node.keys["id"].start - line_start)
        return _Edit(ending.start(), ending.start(), f"{ending[0] or chr(10)}{indent}{entry}")

    def _format_value(self, value: float, unit: str, inline: bool) -> str:
        """Return an SI value as YAML text in `unit`, with the decimal mark that the file uses."""
        digits = f"{value / units.unit(unit).factor:.10f}".rstrip("0").rstrip(".")
        if self._decimal_mark == "mixed" and re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", digits):
            digits += "0"  # Otherwise 1.250 could be read as one thousand two hundred and fifty.
        if not (self._decimal_mark == "," and "." in digits):
            return f"{digits} {unit}"
        text = f"{digits.replace('.', ',')} {unit}"
        return f'"{text}"' if inline else text
