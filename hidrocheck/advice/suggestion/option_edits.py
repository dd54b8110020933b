"""This module turns a suggested option into the edits that write it into the user's files."""

from collections.abc import Iterator, Sequence

import numpy as np

from hidrocheck.advice.amendment.edits import Edit
from hidrocheck.advice.suggestion.line_resizing import resized_diameters
from hidrocheck.advice.suggestion.options import Change
from hidrocheck.design.group import Group


def edits_of(option: Sequence[Change]) -> list[Edit]:
    """Return an edit for each input that an option sets, including the inputs that move with its changes."""
    return [edit for change in option for edit in _edits_of_change(change)]


def _edits_of_change(change: Change) -> Iterator[Edit]:
    adjustment, rows, values = change.adjustment, np.array([change.row]), np.array([change.new])
    form, group = adjustment.form, adjustment.target
    if adjustment.resizes_line:
        yield from _edits_of_line(change)
        return

    def edit(name: str, value: float | str, unit: str = form.unit) -> Edit:
        return Edit(change.element, name, value, unit, group.element_type.id)

    tilts = form.input == "slope" and not form.alone
    if not tilts or np.isnan(invert := float(adjustment.downstream_invert_for(rows, values)[0])):
        yield edit(form.input, change.classes[1] if change.classes else change.new)
    else:
        yield edit("downstream_invert", invert, "m")
        if (
            stated := group.origin("slope", change.row)
        ) and not stated.column:  # It only has to agree with the inverts.
            yield edit("slope", float(f"{change.new:.4g}"))
    yield from (edit(name, float(value)) for name, (value,) in adjustment.linked_values(rows, values).items())


def _edits_of_line(change: Change) -> Iterator[Edit]:
    """Yield an edit for each size that changes in a line, other than those that an item takes from its neighbours."""
    adjustment = change.adjustment
    for part, row in adjustment.line_items(change.row):
        sizes = resized_diameters(part.frame, np.array([row]), change.old, change.new, adjustment.series)
        for name, (new,) in sizes.items():
            if (
                name in part.stated
                and new != part.stated[name][row]
                and has_own_size(adjustment.target, part, row, name)
            ):
                yield Edit(part.ids[row], name, float(new), adjustment.form.unit)


def has_own_size(lines: Group, part: Group, row: int, name: str) -> bool:
    """Return whether a size was typed for an item of a line, and not taken from another fitting."""
    origin = part.origin(name, row)
    if origin is None or part.element_type.variables[name].internal:
        return False
    start, typed = part.position(row), origin.position.line or 0
    starts = (other.position(item) for other in lines.parts for item in range(len(other)))
    latest = max(
        (other.line or 0 for other in starts if other.file == start.file and (other.line or 0) <= typed), default=0
    )
    return part.element_type.id == "pipe" or latest == start.line
