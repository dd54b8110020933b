"""This module defines the layer that the reader of every GIS format returns."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from hidrocheck.design.drawing import CoordinateSystem, Point, Shape
from hidrocheck.readers.schedule.sheet import Cell
from hidrocheck.text import limits
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.wording import Message

GeometryKind = Literal["points", "lines", "areas"]
Geometry = tuple[GeometryKind | None, Shape]
NO_GEOMETRY: Geometry = (None, ())
_EXACT_INTEGER_LIMIT = 10**15  # Below this limit, a float shows every digit of a whole number.
_COORDINATE_LIMIT = 1e8  # No map reaches this far. Files write a huge number, or NaN, for an empty geometry.


@dataclass
class Layer:
    """The features of a GIS layer: their attributes, field by field, and their geometries."""

    position: Position
    lines: list[int]  # each feature's line in the file, or else its number
    fields: list[tuple[str, list[Cell]]]  # each field's name and cells
    geometries: Sequence[Geometry] = ()  # empty for a plain table
    coordinates: CoordinateSystem = field(default_factory=CoordinateSystem)
    has_truncated_names: bool = False  # True for a Shapefile, which truncates the names of fields
    is_unreadable: bool = False  # True for a view in a GeoPackage
    # The ids of GeoJSON features. Many programs write a mere row number there, so a field of names takes precedence.
    fallback_ids: Sequence[Cell] = ()

    def select_kind(self, kind: GeometryKind) -> "Layer":
        """Return a layer with only the features of one kind of geometry, and only the fields that they fill.

        Features with no geometry go with the lines, or with the points if there are no lines, so that none is lost.
        """
        kinds = {feature_kind for feature_kind, _ in self.geometries}
        wanted_kinds = {kind, None} if kind == "lines" or "lines" not in kinds else {kind}
        if kinds <= wanted_kinds:
            return self
        rows = [row for row, (feature_kind, _) in enumerate(self.geometries) if feature_kind in wanted_kinds]
        fields = [(name, [cells[row] for row in rows]) for name, cells in self.fields]
        fields = [(name, cells) for name, cells in fields if any(cell != "" for cell in cells)]
        lines, geometries = [self.lines[row] for row in rows], [self.geometries[row] for row in rows]
        ids = [self.fallback_ids[row] for row in rows] if self.fallback_ids else ()
        return replace(self, lines=lines, fields=fields, geometries=geometries, fallback_ids=ids)

    def polygons_with_pipe_fields(self) -> list[int]:
        """Return the line numbers of the polygons whose attributes look like those of the layer's pipes.

        Such a polygon fills every field that all the line features fill, and there are at least two of those fields.
        """
        pipe_rows = [row for row, (kind, _) in enumerate(self.geometries) if kind == "lines"]
        pipe_fields = [cells for _, cells in self.fields if pipe_rows and all(cells[row] != "" for row in pipe_rows)]
        if len(pipe_fields) < 2:
            return []
        polygon_rows = (row for row, (kind, _) in enumerate(self.geometries) if kind == "areas")
        return [self.lines[row] for row in polygon_rows if all(cells[row] != "" for cells in pipe_fields)]


def as_cells(values: Iterable[object]) -> list[Cell]:
    """Return the values of a field as the cells of a schedule, each a finite float or a text."""
    # Most values are cells already. `value - value == 0` is a fast test that a float is finite.
    return [
        value if type(value) is str or (type(value) is float and value - value == 0) else _as_cell(value)
        for value in values
    ]


def _as_cell(value: object) -> Cell:
    """Return an integer as a float, a null or a blob as an empty cell, and any other value as text."""
    if type(value) is int and abs(value) < _EXACT_INTEGER_LIMIT:
        return float(value)
    is_blank = value is None or isinstance(value, bytes) or (isinstance(value, float) and math.isnan(value))
    return "" if is_blank else str(value)


def join_parts(kind: GeometryKind, parts: Sequence[Shape]) -> Geometry:
    """Return one geometry from the parts of a feature: its first point, or its lines joined end to end.

    The shape is empty if the lines do not meet, or if a coordinate is impossible.
    """
    parts = [part for part in parts if part]
    if not parts or not all(
        abs(x) < _COORDINATE_LIMIT and abs(y) < _COORDINATE_LIMIT for part in parts for x, y in part
    ):
        return kind, ()
    if kind != "lines":
        return kind, parts[0][:1]
    return kind, parts[0] if len(parts) == 1 else _join_lines(parts)


def _join_lines(parts: Sequence[Shape]) -> Shape:
    """Return the parts of a line joined end to end, or an empty shape if they have a gap or a branch.

    The parts may be in any order and direction. The line runs in the direction of the first part.
    """
    parts_at: defaultdict[Point, list[int]] = defaultdict(list)
    for index, part in enumerate(parts[1:], 1):
        parts_at[part[0]].append(index)
        parts_at[part[-1]].append(index)
    line, unused = list(parts[0]), set(range(1, len(parts)))
    for _ in ("forwards", "backwards"):
        while candidates := parts_at[line[-1]]:
            if (index := candidates.pop()) in unused:
                unused.remove(index)
                part = parts[index]
                line += part[1:] if part[0] == line[-1] else part[-2::-1]
        line.reverse()
    return () if unused else line


def refuse_huge_table(rows: int, columns: int) -> None:
    """Raise an error if a table of this size exceeds the limits on imported files."""
    if columns > limits.IMPORT_COLUMNS or rows * columns > limits.IMPORT_CELLS:
        raise InputError(Message("exchange.too_many_cells", limit=limits.IMPORT_CELLS))


def damaged_file_error(format_name: str, position: Position) -> InputError:
    """Return the error for a file that cannot be read in the named format."""
    return InputError(Message("exchange.damaged", kind=format_name), position)
