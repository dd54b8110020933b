"""Join a schedule of flows or loads, by id, to the network that another file lays out."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hidrocheck.design.batch import Batch
from hidrocheck.design.doubts import SHEET_AGREES, Doubt, DoubtRule
from hidrocheck.hydraulics.arrays import Mask, Rows
from hidrocheck.readers.import_summary import UNREAD_ROW
from hidrocheck.readers.interface import ImportedFile
from hidrocheck.readers.joining import (
    add_declared_results,
    add_level_evidence,
    column_at,
    differ,
    rows_of,
    with_fallback,
)
from hidrocheck.text.errors import Problem
from hidrocheck.text.wording import Message, suggest_name

_UNMATCHED = DoubtRule("unmatched-id", Message("exchange.unmatched_title"), always_blocks=True)
_GEOMETRY = {"diameter", "nominal_diameter", "height", "bottom_width", "slope", "upstream_invert", "downstream_invert"}
_NETWORK_SUFFIX = re.compile(r" \([^()]*\)$")  # Civil 3D adds the network's name to each pipe's name on export.
_MAX_IDS_NAMED = 10  # in one message
_MAX_SUGGESTION_CANDIDATES = 1000  # ids compared with a misspelt one, which keeps the search quick


def is_load_schedule(batch: Batch) -> bool:
    """Return whether a batch names conduits but gives no sizes, slopes, inverts or shapes for them."""
    is_laid_out = bool(_GEOMETRY & batch.columns.keys()) or batch.drawing is not None
    return "upstream_node" in batch.element_type.inputs and not is_laid_out and not batch.ids[0].startswith("#")


def join_load_schedules(files: Sequence[ImportedFile]) -> None:
    """Merge each schedule of loads into the conduits that it names, and raise doubts about the rows left over.

    If no network is drawn, a schedule that names none of the conduits is taken to hold pipes of its own.
    """
    schedules = [(file, batch) for file in files if file.tables for batch in file.batches if is_load_schedule(batch)]
    imported = [batch for file in files for batch in file.batches if batch.is_judged_as_it_stands and len(batch)]
    conduits = [
        batch for batch in imported if "upstream_node" in batch.element_type.inputs and not is_load_schedule(batch)
    ]
    if conduits:
        for file, schedule in schedules:
            _join_schedule(file, schedule, conduits)


def _join_schedule(file: ImportedFile, schedule: Batch, conduits: Sequence[Batch]) -> None:
    """Move one schedule's data out of its file and into the conduits, and note in the file what was joined."""
    matches = [(batch, _matching_rows(batch, schedule)) for batch in conduits]
    is_used = np.isin(np.arange(len(schedule)), np.concatenate([rows for _, rows in matches]))
    if not (is_used.any() or any(batch.drawing for batch in conduits)):
        return
    file.batches = [batch for batch in file.batches if batch is not schedule]
    for batch, rows in matches:
        if (rows >= 0).any():
            file.doubts += _copy_inputs(batch, schedule, rows)
            _copy_other_data(batch, schedule, rows)
    without_loads = sum(int((rows < 0).sum()) for _, rows in matches)
    message = Message("exchange.supplement", count=int(is_used.sum()), others=without_loads)
    file.notes.append(Problem(message, schedule.position(0)))
    _doubt_unused_rows(file, schedule, is_used, conduits[0].ids)


def _doubt_unused_rows(file: ImportedFile, schedule: Batch, is_used: Mask, conduit_ids: Sequence[str]) -> None:
    """Add to the file a doubt about the rows that repeat an id, and another about the rows that match no conduit."""
    if repeats := _repeated_rows(schedule, is_used):
        # The reader's own doubt says that every repeated row is judged, which is untrue once the rows are joined.
        file.doubts = [doubt for doubt in file.doubts if not _is_about_repeated_ids(doubt, schedule)]
        ids, lines = list(dict.fromkeys(repeats.values())), schedule.lines[list(repeats)].tolist()
        message = Message("exchange.repeated", ids=ids[:_MAX_IDS_NAMED], rows=lines[:_MAX_IDS_NAMED], count=len(lines))
        file.doubts.append(Doubt(UNREAD_ROW, message, schedule.position(next(iter(repeats)))))
    if unmatched := [row for row in np.flatnonzero(~is_used).tolist() if row not in repeats]:
        ids = [schedule.ids[row] for row in unmatched[:_MAX_IDS_NAMED]]
        remedy = suggest_name(ids[0], list(conduit_ids[:_MAX_SUGGESTION_CANDIDATES]))
        message = Message("exchange.unmatched", ids=ids, count=len(unmatched), remedy=remedy)
        file.doubts.append(Doubt(_UNMATCHED, message, schedule.position(unmatched[0])))


def _repeated_rows(schedule: Batch, is_used: Mask) -> dict[int, str]:
    """Return the unused rows that repeat the id of another row, each with that id.

    The reader tells such rows apart by adding `#` and the line to their ids.
    """
    ids = schedule.ids
    used_ids = {ids[row].casefold() for row in np.flatnonzero(is_used).tolist()}
    written = {row: ids[row].removesuffix(f"#{schedule.lines[row]}") for row in np.flatnonzero(~is_used).tolist()}
    return {row: name for row, name in written.items() if name and (name != ids[row] or name.casefold() in used_ids)}


def _is_about_repeated_ids(doubt: Doubt, schedule: Batch) -> bool:
    is_of_repeats = isinstance(doubt.message, Message) and doubt.message.key == "schedules.repeated_ids"
    return is_of_repeats and doubt.position.sheet == schedule.sheet


def _matching_rows(batch: Batch, schedule: Batch) -> Rows:
    """Return the schedule's row for each conduit, or -1 if it has none.

    An exact id is preferred, then the id in any letter case, and then the id without its network suffix if that is
    unambiguous.
    """
    rows, exact = rows_of(batch.ids, schedule.ids), {name: row for row, name in enumerate(schedule.ids)}
    if (rows < 0).any():
        short_ids = [_NETWORK_SUFFIX.sub("", name) for name in batch.ids]
        counts = Counter(
            [*short_ids, *(name for name, short in zip(batch.ids, short_ids, strict=True) if name != short)]
        )
        unambiguous = [short if counts[short] == 1 else None for short in short_ids]
        rows = np.where(rows < 0, rows_of(unambiguous, schedule.ids), rows)
    return np.array([exact.get(name, row) for name, row in zip(batch.ids, rows.tolist(), strict=True)])


def _copy_inputs(batch: Batch, schedule: Batch, rows: Rows) -> Iterator[Doubt]:
    """Copy a schedule's inputs to the conduits. Where both give a number, keep the greater and yield a doubt."""
    for name, column in schedule.columns.items():
        if name not in batch.element_type.inputs:
            continue
        stated, added = batch.columns.get(name), column_at(column, rows)
        if stated and (conflicts := np.flatnonzero(differ(stated.values, added.values))).size:
            ids = [batch.ids[row] for row in conflicts[:_MAX_IDS_NAMED]]
            message = Message("exchange.given_twice", key=name, ids=ids, count=len(conflicts))
            yield Doubt(SHEET_AGREES, message, schedule.position(int(rows[conflicts[0]])))
            if stated.values.dtype != object:
                stated = replace(stated, values=np.where(added.values > stated.values, np.nan, stated.values))
        joined = with_fallback(stated and replace(stated, unusable=None), added)
        unusable = [source.unusable for source in (stated, added) if source and source.unusable is not None]
        batch.columns[name] = replace(joined, unusable=np.logical_or.reduce(unusable) if unusable else None)


def _copy_other_data(batch: Batch, schedule: Batch, rows: Rows) -> None:
    """Copy a schedule's level evidence, declared results and implausible inputs to the conduits."""
    add_level_evidence(batch, schedule, rows)
    conduit_rows = {schedule_row: row for row, schedule_row in enumerate(rows.tolist())}
    results = [
        replace(result, row=conduit_rows[result.row])
        for result in schedule.declared
        if result.row in conduit_rows and result.name in batch.element_type.variables
    ]
    add_declared_results(batch, results)
    for schedule_row, reasons in (schedule.implausible_inputs or {}).items():
        if schedule_row in conduit_rows and batch.implausible_inputs is not None:
            batch.implausible_inputs.setdefault(conduit_rows[schedule_row], []).extend(reasons)
