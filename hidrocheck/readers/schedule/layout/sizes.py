"""This module reads cells that hold more than a size, such as `PVC 315`, and bores given by diameter and wall."""

import math
import re
from dataclasses import replace
from typing import NamedTuple

from hidrocheck.readers.import_summary import UNCLEAR_COLUMN
from hidrocheck.readers.schedule.cells import is_choice, read_cells
from hidrocheck.readers.schedule.draft import MOST_LISTED, SIZE_KEYS, Draft, DraftColumn
from hidrocheck.readers.schedule.sheet import Cell, text_of
from hidrocheck.readers.schedule.vocabulary import heading_vocabulary, name_unit_splits
from hidrocheck.text.numbers import DecimalMark, format_unambiguously
from hidrocheck.text.wording import Message, fold_name

_NUMBER, _UNIT = r"\d[\d.,]*", r"""(?:(?:mm|cm|m|inch|in|ft|pulg|plg)\b\.?|''|["”'’])?"""
_SIZE = re.compile(
    rf"(?i)(?P<before>\D*?) ?(?P<sign>[Øø⌀∅]|DN)?[ -]?(?P<first>{_NUMBER})[ -]?(?P<unit>{_UNIT})"
    rf"(?: ?[x×*] ?(?P<second>{_NUMBER}) ?(?P<last_unit>{_UNIT}))?[ -]*(?P<after>\D*)"
)
_LONGEST_SIZE = 60  # characters; a longer cell is a note, and would slow the pattern down
_FLATTEST_BOX = 6  # the ratio of its sides; `315x7.7` is a pipe and its wall, and `2x600` is two pipes


class _SizeParts(NamedTuple):
    """The separate values that one cell of sizes holds."""

    size: Cell
    material: str = ""
    shape: str = ""
    width: str = ""
    height: str = ""


def split_sizes(draft: Draft) -> None:
    """Split cells such as `PVC 315` or `1000x800` into columns for size, material, shape, width and height."""
    for column in draft.used("diameter", "nominal_diameter", "size"):
        parts = {cell: split for cell in column.distinct if (split := _size_parts(draft, text_of(cell)))}
        if not parts:
            continue
        rows = [parts.get(cell) or _SizeParts(cell) for cell in column.cells]
        boxes = [line for line, row in zip(column.lines, rows, strict=True) if row.width and not row.shape]
        if boxes and not (column.is_named or draft.used("shape") or "shape" in draft.defaults):
            message = Message(
                "schedules.maybe_box",
                column=column,
                rows=boxes[:MOST_LISTED],
                key=column.key,
                letter=draft.letter(column),
            )
            draft.ask(UNCLEAR_COLUMN, message, [draft.answer_choosing(column.key or "", column)], line=boxes[0])
        column.replace_cells([row.size for row in rows])
        _derive_if_missing(draft, column, "material", [row.material for row in rows])
        _derive_if_missing(draft, column, "shape", [row.shape or (row.width and _assumed_shape(draft)) for row in rows])
        _derive_if_missing(draft, column, "width", [row.width for row in rows], column.unit)
        _derive_if_missing(draft, column, "height", [row.height for row in rows], column.unit)


def bore_from_wall(draft: Draft) -> None:
    """Add a column of bores if the table's only sizes are one outside diameter and one wall, each with its unit."""
    sized = [column for column in draft.columns if column.status == "beside" and column.unit and column.has_numbers]
    outsides = [column for column in sized if column.meaning.tags - {"conduit"} == {"diameter", "outside"}]
    walls = [
        column
        for column in sized
        if re.fullmatch(heading_vocabulary()["wall"], fold_name(name_unit_splits(column.heading.text)[0][0]))
    ]
    if draft.used(*SIZE_KEYS) or draft.is_settled("diameter") or "diameter" not in draft.matcher.inputs:
        return
    if len(outsides) != 1 or len(walls) != 1:
        return
    if not all(draft.matcher.fits("diameter", column.unit) for column in (*outsides, *walls)):
        return
    length = replace(draft.matcher.variable("diameter"), low=0)
    outside, wall = (
        read_cells(length, column.cells, column.unit, draft.decimal_mark, all_text=False).values
        for column in (*outsides, *walls)
    )
    mark: DecimalMark = "," if draft.decimal_mark == "," else "."
    bores = (1000 * (outside - 2 * wall)).round(3).tolist()
    draft.add_derived_column(
        outsides[0], "diameter", ["" if math.isnan(bore) else format_unambiguously(bore, mark) for bore in bores], "mm"
    )
    draft.note("schedules.bore_from_wall", outside=outsides[0], wall=walls[0])


def _assumed_shape(draft: Draft) -> str:
    """Return the shape to assume for a size with two sides: a box, unless a default shape is given."""
    return "" if "shape" in draft.defaults else "box"


def _derive_if_missing(draft: Draft, source: DraftColumn, key: str, cells: list[Cell], unit: str | None = None) -> None:
    """Add a derived column, unless it is empty or the input is already given or settled."""
    if any(cells) and not draft.used(key) and not draft.is_settled(key):
        draft.add_derived_column(source, key, cells, unit)


def _size_parts(draft: Draft, cell: str) -> _SizeParts | None:
    """Return the parts of a cell, or None for a plain size or for unknown words, which might change the section."""
    if len(cell) > _LONGEST_SIZE or not (match := _SIZE.fullmatch(cell)):
        return None
    words, inputs = f"{match['before']} {match['after']}".strip(), draft.matcher.inputs
    material, shape = (words if words and is_choice(inputs.get(key), words) else "" for key in ("material", "shape"))
    if words and not (material or shape):
        return None
    first = f"{match['first']} {match['unit'] or match['last_unit'] or ''}".strip()
    if not match["second"]:
        return _SizeParts(f"{match['sign'] or ''}{first}", material, shape) if words else None
    sides = sorted(float(re.sub(r"[.,](?=.*[.,])", "", match[side]).replace(",", ".")) for side in ("first", "second"))
    if match["sign"] or sides[1] > _FLATTEST_BOX * sides[0] or "width" not in inputs or draft.used("width", "height"):
        return None
    return _SizeParts("", material, shape, first, f"{match['second']} {match['last_unit'] or match['unit']}".strip())
