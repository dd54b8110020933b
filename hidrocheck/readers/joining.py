"""Join tables by id: manholes to their conduits, and the tables of one file that describe the same conduits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hidrocheck.design.batch import Batch, Column, DeclaredResult, Origin
from hidrocheck.design.doubts import SHEET_AGREES, Doubt, DoubtRule
from hidrocheck.design.nodes import ENDS
from hidrocheck.hydraulics.arrays import Array, Mask, Rows, blank, unknown
from hidrocheck.readers.interface import ImportedFile, NodeTable
from hidrocheck.readers.inverts import floor_level_doubts, inverts_from_depths, values_of
from hidrocheck.text.errors import InputError, Problem
from hidrocheck.text.wording import Message

LEVEL_ROUNDING = 0.0101  # m; the most by which two equal levels can differ when each is written to the centimetre
FEWEST_UPHILL_PIPES = 2  # to doubt a whole table; one pipe that runs uphill is a fault of that pipe
_MAX_IDS_NAMED = 10  # in one message
_MAX_DEGREES = 180  # Coordinates that never exceed this may be longitudes and latitudes.
_UNJOINED = DoubtRule(
    "unjoined-node",
    Message("schedules.unjoined_title"),
    always_blocks=True,
    problem=Message("schedules.unjoined_problem"),
)


def join_tables(files: Sequence[ImportedFile]) -> None:
    """Give conduits the levels of their manholes, and add those manholes to the design.

    This must run before defaults are filled in, so that a default covers only what no table gives.
    """
    batches = [batch for imported in files for batch in imported.batches]
    conduits = [batch for batch in batches if "upstream_node" in batch.element_type.inputs]
    listed_nodes = {name.casefold() for batch in batches if batch.element_type.content.node for name in batch.ids}
    node_tables = [(imported, table) for imported in files for table in imported.node_tables]
    for imported, table in node_tables:
        if not conduits:
            raise InputError(Message("schedules.lone_nodes"), table.nodes.position(0))
        _join_node_table(table, conduits, listed_nodes, imported)
    for batch in conduits:
        _fill_inverts_from_depths(batch)
        for imported, table in node_tables:
            if _floors_contradict_slopes(batch, table):
                imported.doubts.append(Doubt(SHEET_AGREES, Message("evidence.floors_uphill"), batch.position(0)))
            else:
                imported.doubts += _fill_inverts_from_floors(batch, table)
    if node_tables and listed_nodes:
        first_file, _ = node_tables[0]
        first_file.doubts += _unlisted_manhole_doubts(conduits, listed_nodes)


def merge_batches(first: Batch, second: Batch) -> bool:
    """Add to `first` what `second` says about the same elements, and return True.

    Return False and change nothing if `second` has any other element, or if the two batches disagree on a value.
    """
    if first.element_type is not second.element_type or second.ids[0].startswith("#"):
        return False
    second_rows = rows_of(first.ids, second.ids)
    if (second_rows >= 0).sum() < len(second):
        return False
    added = {name: column_at(column, second_rows) for name, column in second.columns.items()}
    if any(differ(first.columns[name].values, added[name].values).any() for name in added if name in first.columns):
        return False
    for name, column in added.items():
        first.columns[name] = with_fallback(first.columns.get(name), column)
    add_level_evidence(first, second, second_rows)
    first_rows = rows_of(second.ids, first.ids).tolist()
    add_declared_results(first, [replace(result, row=first_rows[result.row]) for result in second.declared])
    if first.implausible_inputs is not None:
        for row, reasons in (second.implausible_inputs or {}).items():
            first.implausible_inputs.setdefault(first_rows[row], []).extend(reasons)
    return True


def add_level_evidence(batch: Batch, other: Batch, other_rows: Rows) -> None:
    """Add the level evidence of another batch. `other_rows` has the row in `other` of each row of `batch`, or -1."""
    for name, column in other.level_evidence.items():
        batch.level_evidence[name] = with_fallback(batch.level_evidence.get(name), column_at(column, other_rows))


def add_declared_results(batch: Batch, results: Sequence[DeclaredResult]) -> None:
    """Add declared results to a batch, except those of a quantity that the batch already declares."""
    already_declared = {result.name for result in batch.declared}
    new_results = (result for result in results if result.name not in already_declared)
    batch.declared += sorted(new_results, key=lambda result: result.row)


def _join_node_table(
    table: NodeTable, conduits: Sequence[Batch], listed_nodes: set[str], imported: ImportedFile
) -> None:
    """Give conduits ground levels and lengths from a table of manholes, and add the manholes they name to `imported`.

    `listed_nodes` has the ids, in folded case, of the nodes that the design already has. The table's ids are added.
    """
    nodes, is_named = table.nodes, np.zeros(len(table.nodes), dtype=bool)
    for batch in conduits:
        for end, node_key in ENDS.items():
            if node_key not in batch.columns:
                continue
            rows = rows_of(batch.columns[node_key].values.tolist(), nodes.ids)
            is_named[rows[rows >= 0]] = True
            if (name := f"{end}_ground") in table.levels and name in batch.element_type.inputs:
                imported.doubts += _fill_level(batch, name, column_at(table.levels[name], rows))
        if count := _fill_lengths_from_coordinates(batch, nodes):
            imported.notes.append(Problem(Message("schedules.lengths_drawn", count=count), batch.position(0)))
    if not is_named.any():
        imported.doubts.append(Doubt(_UNJOINED, Message("schedules.no_node_named"), nodes.position(0)))
        return
    message = Message("schedules.joined", count=int(is_named.sum()), others=int((~is_named).sum()))
    imported.notes.append(Problem(message, nodes.position(0)))
    is_new = np.array([name.casefold() not in listed_nodes for name in nodes.ids])
    listed_nodes.update(name.casefold() for name in nodes.ids)
    imported.batches.append(select_rows(nodes, np.flatnonzero(is_named & is_new)))


def select_rows(batch: Batch, rows: Rows) -> Batch:
    """Return a batch that has only these rows. The batch's elements must have no parts."""
    new_rows = {row: new_row for new_row, row in enumerate(rows.tolist())}
    reasons = batch.implausible_inputs
    return replace(
        batch,
        ids=[batch.ids[row] for row in new_rows],
        lines=batch.lines[rows],
        columns={name: column_at(column, rows) for name, column in batch.columns.items()},
        declared=[replace(result, row=new_rows[result.row]) for result in batch.declared if result.row in new_rows],
        rows_with_errors={new_rows[row] for row in batch.rows_with_errors if row in new_rows},
        implausible_inputs=None
        if reasons is None
        else {new_rows[row]: reasons[row] for row in reasons if row in new_rows},
    )


def _fill_lengths_from_coordinates(batch: Batch, nodes: Batch) -> int:
    """Give a table with no lengths the distances between its manholes, and return how many lengths were found.

    Nothing is measured if the coordinates might be degrees.
    """
    end_columns = [batch.columns.get(node_key) for node_key in ENDS.values()]
    if "length" in batch.columns or not (all(end_columns) and {"x", "y"} <= nodes.columns.keys()):
        return 0
    axes = nodes.columns["x"], nodes.columns["y"]
    if not any((np.abs(axis.values) > _MAX_DEGREES).any() for axis in axes):
        return 0
    start, end = (rows_of(column.values.tolist(), nodes.ids) for column in end_columns if column)
    lengths = np.hypot(*(column_at(axis, start).values - column_at(axis, end).values for axis in axes))
    lengths[lengths < batch.element_type.inputs["length"].low] = np.nan
    batch.columns["length"] = Column(
        lengths, lambda row: Origin(f"{lengths[row]:.2f} m", nodes.position(start[row]), is_derived=True)
    )
    return int((~np.isnan(lengths)).sum())


def _fill_inverts_from_depths(batch: Batch) -> None:
    for end in ENDS:
        if (name := f"{end}_invert") in batch.element_type.inputs and (inverts := inverts_from_depths(batch, end)):
            batch.columns[name] = with_fallback(batch.columns.get(name), inverts)


def _floors_contradict_slopes(batch: Batch, table: NodeTable) -> bool:
    """Return whether manholes would make every pipe of a table with no inverts run uphill, although all slopes fall."""
    floors = [
        column_at(table.levels[name], rows_of(batch.columns[node_key].values.tolist(), table.nodes.ids)).values
        for end, node_key in ENDS.items()
        if node_key in batch.columns and (name := f"{end}_invert") in table.levels and name not in batch.columns
    ]
    if len(floors) < len(ENDS):
        return False
    falls, slopes = floors[0] - floors[1], values_of(batch, "slope")
    known = ~np.isnan(falls + slopes)
    return bool(known.sum() >= FEWEST_UPHILL_PIPES and (falls[known] < 0).all() and (slopes[known] > 0).all())


def _fill_inverts_from_floors(batch: Batch, table: NodeTable) -> Iterator[Doubt]:
    """Fill the blank inverts of conduits from the floors of their manholes, and yield the doubts that this raises."""
    for end, node_key in ENDS.items():
        if (
            node_key in batch.columns
            and (name := f"{end}_invert") in table.levels
            and name in batch.element_type.inputs
        ):
            rows = rows_of(batch.columns[node_key].values.tolist(), table.nodes.ids)
            floors, was_blank = column_at(table.levels[name], rows), np.isnan(values_of(batch, name))
            yield from _fill_level(batch, name, floors)
            on_floor = was_blank & (np.abs(values_of(batch, name) - floors.values) <= LEVEL_ROUNDING)
            drops = table.nodes.level_evidence.get("drop") if end == "downstream" else None
            yield from floor_level_doubts(batch, end, on_floor, drops and column_at(drops, rows))


def _fill_level(batch: Batch, name: str, manhole_levels: Column) -> Iterator[Doubt]:
    """Fill the blanks of one level of the conduits from their manholes, and yield a doubt if the two disagree.

    A conduit may enter above the floor of a manhole, but not below it. So a downstream invert that follows from the
    conduit's slope and length is preferred to the floor, unless that invert is lower.
    """
    stated, levels = values_of(batch, name), manhole_levels.values
    gap = levels - stated if name.endswith("invert") else np.abs(levels - stated)
    if (rows := np.flatnonzero(gap > LEVEL_ROUNDING)).size:
        ids = [batch.ids[row] for row in rows[:_MAX_IDS_NAMED]]
        message = Message("schedules.levels_differ", key=name, ids=ids, count=len(rows))
        yield Doubt(SHEET_AGREES, message, batch.position(int(rows[0])))
    if name == "downstream_invert":
        by_slope = values_of(batch, "upstream_invert") - values_of(batch, "slope") * values_of(batch, "length")
        manhole_levels = replace(manhole_levels, values=np.where(by_slope > levels - LEVEL_ROUNDING, by_slope, levels))
    batch.columns[name] = with_fallback(batch.columns.get(name), manhole_levels)


def _unlisted_manhole_doubts(conduits: Sequence[Batch], listed_nodes: set[str]) -> Iterator[Doubt]:
    """Yield a doubt for each table of conduits that needs an invert from a manhole that no table lists."""
    for batch in conduits:
        ends = (end for end in ENDS if {f"{end}_node", f"{end}_invert"} <= batch.columns.keys())
        lacking = [
            (row, name)
            for end in ends
            for row in np.flatnonzero(unknown(batch.columns[f"{end}_invert"].values)).tolist()
            if (name := batch.columns[f"{end}_node"].values[row]) and name.casefold() not in listed_nodes
        ]
        if lacking:
            names = list(dict.fromkeys(name for _, name in lacking))
            message = Message("schedules.unjoined", names=names[:_MAX_IDS_NAMED], count=len(names))
            yield Doubt(_UNJOINED, message, batch.position(lacking[0][0]), "reservation")


def rows_of(wanted: Sequence[str | None], names: Sequence[str]) -> Rows:
    """Return the row in `names` of each wanted name, ignoring letter case, or -1 for a name that is not there."""
    rows = {name.casefold(): row for row, name in enumerate(names)}
    return np.array([rows.get(name.casefold(), -1) if name else -1 for name in wanted], dtype=np.intp)


def column_at(column: Column, rows: Rows) -> Column:
    """Return a column of the cells at these rows, blank where the row is -1."""

    def origin(row: int) -> Origin | None:
        return column.origin(int(rows[row])) if rows[row] >= 0 else None

    values = np.where(rows >= 0, column.values[rows], blank(len(rows), objects=column.values.dtype == object))
    return Column(values, origin, None if column.unusable is None else column.unusable[rows] & (rows >= 0))


def with_fallback(column: Column | None, fallback: Column) -> Column:
    """Return the column with its blank cells taken from `fallback`. An unusable cell stays unknown."""
    if column is None:
        return fallback
    is_blank = unknown(column.values) & (True if column.unusable is None else ~column.unusable)
    values = np.where(is_blank, fallback.values, column.values)
    return Column(values, lambda row: (fallback if is_blank[row] else column).origin(row), column.unusable)


def differ(first: Array, second: Array) -> Mask:
    """Return a mask of the rows on which both values are known and differ."""
    equal = first == second if first.dtype == object else np.isclose(first, second, rtol=1e-6, atol=0)
    return ~(equal | unknown(first) | unknown(second))


def column_of_words(batch: Batch, words: Sequence[str | None], unusable: Array | None = None) -> Column:
    """Return a column of text for a batch, in which each cell has the position of its row."""
    values = blank(len(words), objects=True)
    values[:] = words
    return Column(values, lambda row: Origin(values[row], batch.position(row)) if values[row] else None, unusable)
