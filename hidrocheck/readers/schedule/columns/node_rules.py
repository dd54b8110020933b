"""These rules say what the columns of a table of manholes hold."""

from hidrocheck.readers.schedule.draft import Draft, DraftColumn
from hidrocheck.readers.schedule.layout.pipe_ends import ends_served_by
from hidrocheck.readers.schedule.weighing import UNKNOWN, Proposal, unused


def _manhole_own_input(draft: Draft, column: DraftColumn) -> Proposal | None:
    """Propose that a node's name is the row's id, that its diameter is the row's, and that a bare level is unknown."""
    if not draft.reads(column, "node", "manhole_diameter", "level"):
        return None
    return UNKNOWN if column.key == "level" else Proposal("id" if column.key == "node" else "diameter")


def _invert_of_pipe_end(draft: Draft, column: DraftColumn) -> Proposal | None:
    """Propose that an invert marked as incoming or outgoing is that of a pipe's end, and not of the floor."""
    if draft.reads(column, "invert") and len(ends := ends_served_by(column)) == 1:
        return Proposal(f"{ends[0]}_invert")
    return None


def _id_beside_node_name(draft: Draft, column: DraftColumn) -> Proposal | None:
    """Leave a plain id unused when another column's heading says that it names the manholes."""
    if not draft.reads(column, "id") or column.is_named or "node" in column.meaning.tags:
        return None
    return unused(column) if any("node" in other.meaning.tags for other in draft.used("id")) else None


def _empty_or_foreign_kinds(draft: Draft, column: DraftColumn) -> Proposal | None:
    """Leave a column unused if it is empty, or if it lists kinds that are not kinds of node."""
    if not draft.reads(column):
        return None
    is_of_no_use = column.is_empty or (
        column.key == "kind" and ("kind" not in draft.matcher.inputs or draft.values(column).faults)
    )
    return unused(column) if is_of_no_use else None


def _optional_input_without_unit(draft: Draft, column: DraftColumn) -> Proposal | None:
    """Leave a diameter or a coordinate unread when it has no unit, since the levels can be checked without it."""
    return Proposal(column.key, "unknown") if draft.reads(column, "diameter", "x", "y") and column.lacks_unit else None


BEFORE_UNITS = ((_manhole_own_input, _invert_of_pipe_end), (_id_beside_node_name, _empty_or_foreign_kinds))
AFTER_UNITS = (_optional_input_without_unit,)
