"""This module lists what can be changed in one pipeline: the size and class of each pipe, and the line's settings."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from hidrocheck.advice.suggestion.adjustments import Adjustment, AdjustmentFormat, series_named
from hidrocheck.advice.suggestion.option_edits import has_own_size
from hidrocheck.advice.suggestion.options import Change
from hidrocheck.calculation.frame import OWNER
from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import same
from hidrocheck.knowledge.library import Library

Item = tuple[Group, int]  # the group and the row of an item of a line
_FITTING_SIZES = {
    "diameter": (-1, 1),
    "upstream_diameter": (-1,),
    "downstream_diameter": (1,),
}  # The pipe is on this side.


@dataclass
class Lever:
    """One input with the values that it can take, in rising order. `values[start]` is the value that it has now."""

    kind: str  # `size`, `strength` or `closure`
    group: Group
    row: int
    name: str
    unit: str
    values: Sequence[float | str]
    start: int
    followers: list[tuple[Group, int, str]] = field(default_factory=list)  # the sizes of fittings that move with it

    def changes(self, index: int) -> Iterator[Change]:
        """Yield the changes that give the input, and any inputs that follow it, the value at `index`."""
        old, new = self.values[self.start], self.values[index]
        for group, row, name in [(self.group, self.row, self.name), *self.followers] if index != self.start else ():
            adjustment = Adjustment(AdjustmentFormat(input=name, unit=self.unit, alone=True), group, group, None)
            if isinstance(old, str) or isinstance(new, str):
                yield Change(adjustment, row, math.nan, math.nan, classes=(str(old), str(new)))
            else:
                yield Change(adjustment, row, old, new)


def levers_of(lines: Group, row: int, library: Library, diameters: Sequence[float]) -> list[Lever]:
    """Return the levers of one line. The pipes of a `profile` share the size and the class that its entry gives."""
    items = [(part, int(item)) for part in lines.parts for item in np.flatnonzero(part.stated[OWNER] == row)]
    items.sort(key=lambda item: item[0].stated["item"][item[1]])
    first_items = {part.stated["entry"][item]: (part, item) for part, item in reversed(items)}
    entries, levers = [first_items[entry] for entry in sorted(first_items)], []
    for number, (part, item) in enumerate(entries):
        if part.element_type.id == "pipe":
            if size := _size_lever(part, item, library, diameters):
                size.followers = list(_fittings_of_same_size(lines, entries, number, float(size.values[size.start])))
            levers += [size, _class_lever(part, item, library), _rating_lever(part, item)]
    if lines.origin("closure_time", row):
        levers.append(_lever("closure", lines, row, "closure_time", "s", series_named("closure_times", "s")))
    return list(filter(None, [*levers, _rating_lever(lines, row)]))


def _lever(kind: str, group: Group, row: int, name: str, unit: str, series: Sequence[float]) -> Lever:
    """Return a lever over a series of numbers, to which the present value is added."""
    old = float(group.stated[name][row])
    values = sorted([old, *(value for value in series if not math.isclose(value, old, rel_tol=1e-3))])
    return Lever(kind, group, row, name, unit, values, values.index(old))


def _is_typed(group: Group, row: int, name: str) -> bool:
    """Return whether an input is typed in the design file."""
    return bool((origin := group.origin(name, row)) and origin.span)


def _size_lever(pipes: Group, row: int, library: Library, diameters: Sequence[float]) -> Lever | None:
    """Return the lever of a pipe's size: its commercial series for a nominal size, and otherwise round bores."""
    round_sizes = series_named("diameters", "mm")
    if _is_typed(pipes, row, "diameter"):
        return (
            None
            if pipes.origin("nominal_diameter", row)
            else _lever("size", pipes, row, "diameter", "mm", diameters or round_sizes)
        )
    if not _is_typed(pipes, row, "nominal_diameter"):
        return None
    listed = library.sizes.listed(pipes.frame["material"][row], None, "pressure")
    nominals = {size.nominal for size in listed if size.series == pipes.frame["pipe_series"][row]}
    return _lever("size", pipes, row, "nominal_diameter", "mm", sorted(nominals) or round_sizes)


def _class_lever(pipes: Group, row: int, library: Library) -> Lever | None:
    """Return the lever of a pipe's class, from the thinnest wall of its series to the thickest.

    A pipe that states its bore or its wall has no such lever, since another class would contradict those.
    """
    series = pipes.frame["pipe_series"][row]
    if not (series and _is_typed(pipes, row, "pipe_class")) or any(
        pipes.origin(name, row) for name in ("diameter", "thickness")
    ):
        return None
    typed, material = str(pipes.stated["pipe_class"][row]), pipes.frame["material"][row]
    choices = next((axis.choices for axis in library.entry(series).arguments.values() if axis.choices), None)
    if not choices or (current := choices.identify(typed)) is None:
        return None

    def bore_share(key: str) -> float:
        sizes = [size for size in library.sizes.listed(material, key, "pressure") if size.series == series]
        nearest = min(sizes, key=lambda size: abs(size.nominal - pipes.stated["nominal_diameter"][row]))
        return nearest.bore / nearest.nominal

    def spelling(key: str) -> str:  # PN 10 is followed by PN 16, and SDR 17 by SDR 11.
        letters = re.split(r"[^A-Z]", typed.upper())[0]
        names = choices[key].spellings or (key,)
        return typed if key == current else next((name for name in names if name.upper().startswith(letters)), names[0])

    keys = sorted(choices, key=bore_share, reverse=True)
    return Lever("strength", pipes, row, "pipe_class", "", list(map(spelling, keys)), keys.index(current))


def _rating_lever(group: Group, row: int) -> Lever | None:
    """Return the lever of the pressure rating that a pipe or a whole line states, or None if it states none."""
    if not _is_typed(group, row, "pressure_rating"):
        return None
    return _lever("strength", group, row, "pressure_rating", "bar", series_named("ratings", "bar"))


def _fittings_of_same_size(
    lines: Group, entries: Sequence[Item], pipe: int, size: float
) -> Iterator[tuple[Group, int, str]]:
    """Yield the sizes that fittings state for themselves, where they equal that of the entry `pipe` next to them."""
    pipes = [number for number, (part, _) in enumerate(entries) if part.element_type.id == "pipe"]
    for number, (part, row) in enumerate(entries):
        beside = {
            -1: [other for other in pipes if other < number][-1:],
            1: [other for other in pipes if other > number][:1],
        }
        for name, sides in _FITTING_SIZES.items() if number not in pipes else ():
            is_beside = [other for side in sides for other in beside[side]][:1] == [pipe]
            if (
                is_beside
                and name in part.stated
                and same(part.stated[name][row], size)
                and has_own_size(lines, part, row, name)
            ):
                yield part, row, name
