"""Recognise the side tables, which only add data to the elements or nodes of another file, and join them by id."""

from collections.abc import Iterator, Sequence

import numpy as np

from hidrocheck.design.batch import Batch
from hidrocheck.design.doubts import Doubt, DoubtRule, Weight
from hidrocheck.hydraulics.arrays import Mask
from hidrocheck.readers.added_data import GRADIENTS, MAX_IDS_NAMED, SIZES, add_rows, matching_rows, used_rows
from hidrocheck.readers.import_summary import UNREAD_ROW
from hidrocheck.readers.interface import ImportedFile
from hidrocheck.text.errors import Problem
from hidrocheck.text.wording import Message, suggest_name

_UNMATCHED = DoubtRule(
    "unmatched-id",
    Message("exchange.unmatched_title"),
    always_blocks=True,
    problem=Message("exchange.unmatched_problem"),
)
_MAX_SUGGESTION_CANDIDATES = 1000  # ids compared with a misspelt one, which keeps the search quick


def is_load_schedule(batch: Batch) -> bool:
    """Return whether a batch names conduits but gives no sizes, slopes, inverts or shapes for them."""
    is_laid_out = bool((SIZES | GRADIENTS) & batch.columns.keys()) or batch.drawing is not None
    return _holds_conduits(batch) and not is_laid_out and _has_ids(batch)


def is_incomplete(batch: Batch) -> bool:
    """Return whether a table names elements but does not lay out conduits, for want of their sizes or gradients."""
    is_laid_out = bool(SIZES & batch.columns.keys() and GRADIENTS & batch.columns.keys())
    return _has_ids(batch) and batch.drawing is None and not is_laid_out


def _holds_conduits(batch: Batch) -> bool:
    return "upstream_node" in batch.element_type.inputs


def _has_ids(batch: Batch) -> bool:
    """Return whether a table gives its rows ids. The reader calls any other row `#` followed by its line."""
    return not batch.ids[0].startswith("#")


def join_side_tables(files: Sequence[ImportedFile]) -> None:
    """Move the data of each side table into the elements or nodes that it names, and report the rows left over."""
    modelled = [batch for file in files if not file.tables for batch in file.batches]
    hosts = [batch for batch in modelled if batch.is_judged_as_it_stands and len(batch)]
    _join_node_tables(files, [batch for batch in hosts if batch.element_type.content.node])
    tables = [(file, batch) for file in files if file.tables for batch in file.batches]
    # The tables that lay out conduits come first, so that the order of the files does not matter.
    for file, table in sorted(tables, key=lambda pair: (is_load_schedule(pair[1]), is_incomplete(pair[1]))):
        if not (_has_ids(table) and _join_table(file, table, list(_hosts_for(table, hosts)))):
            hosts.append(table)


def _hosts_for(table: Batch, hosts: Sequence[Batch]) -> Iterator[Batch]:
    """Yield the batches to which a table may add data. A table of loads serves sewers and channels alike."""
    for host in hosts:
        is_same_type = host.element_type is table.element_type and host.file != table.file
        if is_same_type or (is_load_schedule(table) and _holds_conduits(host) and not is_load_schedule(host)):
            yield host


def _join_table(file: ImportedFile, table: Batch, hosts: Sequence[Batch]) -> bool:
    """Move a table's data out of its file and into the hosts, and return True, if the table is a side table.

    A table is a side table if all its ids are in the hosts, or if some are and the table cannot stand alone. A table of
    loads beside a drawing is always one.
    """
    if not hosts:
        return False
    matches = [(host, matching_rows(host, table)) for host in hosts]
    is_used = used_rows(table, matches)
    is_beside_drawing = is_load_schedule(table) and any(host.drawing for host in hosts)
    if not (is_used.all() or (is_used.any() and is_incomplete(table)) or is_beside_drawing):
        return False
    file.batches = [batch for batch in file.batches if batch is not table]
    file.doubts += add_rows(table, matches)
    without_row = sum(int((rows < 0).sum()) for _, rows in matches)
    message = Message("exchange.supplement", count=int(is_used.sum()), others=without_row)
    file.notes.append(Problem(message, table.position(0)))
    _doubt_unused_rows(file, table, is_used, hosts[0].ids)
    return True


def _join_node_tables(files: Sequence[ImportedFile], modelled: Sequence[Batch]) -> None:
    """Add each table of nodes to the nodes that a model or an earlier table already lists.

    A survey may list more manholes than a model has, so a row that matches none of them is only a reservation.
    """
    hosts = list(modelled)
    for file in files:
        for nodes in (table.nodes for table in file.node_tables):
            matches = [(host, matching_rows(host, nodes)) for host in hosts]
            file.doubts += add_rows(nodes, matches)
            if modelled and used_rows(nodes, matches[: len(modelled)]).any():
                _doubt_unused_rows(file, nodes, used_rows(nodes, matches), modelled[0].ids, "reservation")
            hosts.append(nodes)


def type_named_by_ids(table: ImportedFile, models: Sequence[ImportedFile]) -> str | None:
    """Return the type of the modelled elements that a table's ids name, if the table was read as another type.

    Headings cannot tell a table of water pipes from a table of sewers, but the ids can. None is returned if the ids
    fit several types equally well, as they do where a model numbers both its pipes and its junctions from 1.
    """
    if len(table.batches) != 1 or not is_incomplete(batch := table.batches[0]):
        return None
    hosts = [host for model in models for host in model.batches if len(host) and not host.element_type.content.node]
    counts = [int((matching_rows(host, batch) >= 0).sum()) for host in hosts]
    best = [host for host, count in zip(hosts, counts, strict=True) if count and count == max(counts)]
    if len(best) != 1 or any(_hosts_for(batch, best)):
        return None
    return best[0].element_type.id


def _doubt_unused_rows(
    file: ImportedFile, schedule: Batch, is_used: Mask, known_ids: Sequence[str], weight: Weight = "question"
) -> None:
    """Add to the file a doubt about the rows that repeat an id, and another about the rows that match nothing."""
    if repeats := _repeated_rows(schedule, is_used):
        # The reader's own doubt says that every repeated row is judged, which is untrue once the rows are joined.
        file.doubts = [doubt for doubt in file.doubts if not _is_about_repeated_ids(doubt, schedule)]
        ids, lines = list(dict.fromkeys(repeats.values())), schedule.lines[list(repeats)].tolist()
        message = Message("exchange.repeated", ids=ids[:MAX_IDS_NAMED], rows=lines[:MAX_IDS_NAMED], count=len(lines))
        file.doubts.append(Doubt(UNREAD_ROW, message, schedule.position(next(iter(repeats)))))
    if unmatched := [row for row in np.flatnonzero(~is_used).tolist() if row not in repeats]:
        ids = [schedule.ids[row] for row in unmatched[:MAX_IDS_NAMED]]
        remedy = suggest_name(ids[0], list(known_ids[:_MAX_SUGGESTION_CANDIDATES]))
        message = Message("exchange.unmatched", ids=ids, count=len(unmatched), remedy=remedy)
        file.doubts.append(Doubt(_UNMATCHED, message, schedule.position(unmatched[0]), weight))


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
