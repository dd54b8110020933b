"""Work out the inverts that a conduit does not state from its depths, and doubt those taken from its manholes."""

from collections.abc import Iterator

import numpy as np

from hidrocheck.design.batch import Batch, Column, Origin
from hidrocheck.design.doubts import Doubt
from hidrocheck.hydraulics.arrays import Array, Mask, blank
from hidrocheck.readers.import_summary import UNREAD_COLUMN, ZERO_LEVEL
from hidrocheck.text.wording import Message

_MAX_IDS_NAMED = 10  # in one message


def values_of(batch: Batch, name: str) -> Array:
    """Return the values of an input or of a column of level evidence, all unknown if the batch has neither."""
    column = batch.columns.get(name) or batch.level_evidence.get(name)
    return column.values if column else blank(len(batch))


def inverts_from_depths(batch: Batch, end: str) -> Column | None:
    """Return the inverts at one end, from the ground level and the depth or cover. Return None if it has neither."""
    if not (source := batch.level_evidence.get(f"{end}_invert_depth") or batch.level_evidence.get(f"{end}_cover")):
        return None
    depths = values_of(batch, f"{end}_invert_depth")
    for size in ("diameter", "height", "nominal_diameter"):
        depths = np.where(np.isnan(depths), values_of(batch, f"{end}_cover") + values_of(batch, size), depths)
    levels = values_of(batch, f"{end}_ground") - depths

    def origin(row: int) -> Origin | None:
        depth_origin = source.origin(row)
        position = depth_origin.position if depth_origin else batch.position(row)
        return None if np.isnan(levels[row]) else Origin(f"{levels[row]:.3f} m", position, is_derived=True)

    return Column(levels, origin)


def floor_level_doubts(batch: Batch, end: str, on_floor: Mask, manhole_drops: Column | None) -> Iterator[Doubt]:
    """Yield doubts about ends that were laid on their manhole's floor, although the table hints at another level.

    `on_floor` selects those ends. The hint may be a drop, a depth, a cover or an invert that was written as zero.
    """

    def rows_with_value(column: Column | None) -> list[int]:
        return np.flatnonzero(on_floor & ~np.isnan(column.values)).tolist() if column else []

    def message(wording: str, rows: list[int], **fields: object) -> Message:
        ids = [batch.ids[row] for row in rows[:_MAX_IDS_NAMED]]
        return Message(f"exchange.{wording}", key=f"{end}_invert", ids=ids, count=len(rows), **fields)

    evidence = batch.level_evidence
    for drops in (evidence.get(f"{end}_drop"), manhole_drops):
        if drops and (rows := rows_with_value(drops)) and (heading := drops.origin(rows[0])):
            yield Doubt(UNREAD_COLUMN, message("floor_despite_drop", rows, column=heading.text), heading.position)
    if rows := rows_with_value(evidence.get(f"{end}_invert_depth")) or rows_with_value(evidence.get(f"{end}_cover")):
        yield Doubt(UNREAD_COLUMN, message("floor_despite_depth", rows), batch.position(rows[0]))
    if rows := rows_with_value(evidence.get(f"{end}_zero")):
        yield Doubt(ZERO_LEVEL, message("floor_for_zero", rows), batch.position(rows[0]), "reservation")
