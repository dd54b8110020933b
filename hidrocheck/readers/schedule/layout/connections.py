"""This module derives the nodes of a table that has no columns for them, from other columns or from the ids."""

import re
from collections.abc import Sequence
from itertools import product

from hidrocheck.readers.import_summary import UNREAD_COLUMN, ImportAnswer
from hidrocheck.readers.schedule.cells import is_blank, number_in
from hidrocheck.readers.schedule.draft import SAMPLE_ROWS, Draft, DraftColumn
from hidrocheck.readers.schedule.headings import DOWN, UP
from hidrocheck.readers.schedule.sheet import Cell, holds_number, texts_of
from hidrocheck.text.wording import Message

_SEPARATORS = tuple(map(re.compile, (r" ?(?:-+>|[→>]) ?", r" (?:[-–—/]|al?|to) ", r" ?[–—] ?", r" ?- ?", r"[/_]")))
_LEAST_CHAINED_SHARE = 0.5  # of the pipes other than the last, which leaves room for several outfalls
_MOST_PIPES_PER_START = 1.5  # on average; the reaches of a numbered collector would all share one start
_NODES = ("upstream_node", "downstream_node")
_IDS_SAMPLED = 20  # if one of the first ids has no separator, the rest need not be split


def derive_nodes(draft: Draft) -> None:
    """Add columns for the upstream and downstream nodes, if the table shows its connections in another way."""
    if "upstream_node" not in draft.matcher.inputs or "" in map(draft.options.columns.get, _NODES):
        return
    if not draft.used(*_NODES):
        _read_chained_names_as_nodes(draft)
    receiver = next(filter(_names_receivers, draft.columns), None) or _column_of_own_ids(draft)
    if receiver and all(column is receiver for column in draft.used("downstream_node")):
        _derive_from_receivers(draft, receiver)
    if not draft.used(*_NODES):
        any(_derive_from_ids(draft, column) for column in draft.used("id"))


def _read_chained_names_as_nodes(draft: Draft) -> None:
    """Read two unknown columns as the nodes if their headings name opposite ends and their names form chains."""
    starts, ends = (
        [column for column in draft.columns if column.meaning.tags & end_tags and _may_name_nodes(column)]
        for end_tags in (UP, DOWN)
    )
    for start, end in product(starts, ends):
        pairs = zip(texts_of(start.cells), texts_of(end.cells), strict=True)
        if _form_chains({pair for pair in pairs if not any(map(is_blank, pair))}):
            for column, key in zip((start, end), _NODES, strict=True):
                column.key, column.status, column.unclear = key, "used", ""
            return


def _may_name_nodes(column: DraftColumn) -> bool:
    """Return whether an unknown column holds names, or whole numbers under a heading such as `N inicial`.

    Levels and chainages also repeat from one row to the next, so other numbers and texts such as `K0+020` do not count.
    """
    if column.status != "unknown" or column.meaning.tags & {"conduit", "receiver"}:
        return False
    names = [name for name in texts_of(column.cells[:SAMPLE_ROWS]) if not is_blank(name)]
    may_be_numbered = "manning" in column.meaning.tags  # the tag of the letter `N`
    return all((name[0].isalpha() and "+" not in name) or (may_be_numbered and name.isdecimal()) for name in names)


def _form_chains(pipes: set[tuple[str, str]]) -> bool:
    """Return whether pairs of names join as the upstream and downstream nodes of a network do.

    In a real network most pipes end where another starts, and few nodes have more than one outgoing pipe.
    """
    starts = {start for start, _ in pipes}
    chained = sum(end in starts for _, end in pipes)
    if not chained or chained < _LEAST_CHAINED_SHARE * (len(pipes) - 1):
        return False
    return len(starts) * _MOST_PIPES_PER_START >= len(pipes) and all(start != end for start, end in pipes)


def _names_receivers(column: DraftColumn) -> bool:
    """Return whether a column names the pipe that each row discharges into, as `To Line` does."""
    tags = column.meaning.tags - {"id"}
    is_free = column.status in {"beside", "unknown"} or (column.is_named and column.key == "downstream_node")
    return is_free and not column.is_empty and tags in ({"receiver"}, {"receiver", "conduit"}, {"conduit", "down"})


def _column_of_own_ids(draft: Draft) -> DraftColumn | None:
    """Return the column whose values are the ids of the next reaches, in a table that has no columns of nodes."""
    if draft.used(*_NODES) or not (id_column := draft.first("id")):
        return None
    candidates = [column for column in draft.columns if column.status == "unknown" and not column.meaning.tags & UP]
    rows = {name: row for row, name in enumerate(texts_of(id_column.cells))} if candidates else {}
    for column in candidates:
        targets = [(row, name) for row, name in enumerate(texts_of(column.cells[:SAMPLE_ROWS])) if not is_blank(name)]
        links = [(row, rows[name]) for row, name in targets if name in rows]
        if not links or len(links) < _LEAST_CHAINED_SHARE * len(targets) or any(start == end for start, end in links):
            continue
        are_names = not any(holds_number(name) for _, name in targets)  # small counts match numeric ids by chance
        if column.meaning.tags & DOWN or (are_names and _leads_downstream(draft, links)):
            return column
    return None


def _leads_downstream(draft: Draft, links: Sequence[tuple[int, int]]) -> bool:
    """Return whether the flows grow or the inverts fall along most links from one row to another.

    A column of ids under an unknown heading could also name the previous reach.
    """
    for key, sign in (("flow", 1), ("upstream_invert", -1)):
        if column := draft.first(key):
            pairs = ([number_in(column.cells[row], draft.decimal_mark) for row in link] for link in links)
            steps = [sign * (end.value - start.value) for start, end in pairs if start and end]
            if 2 * sum(step > 0 for step in steps) > len(links):
                return True
    return False


def _derive_from_receivers(draft: Draft, column: DraftColumn) -> None:
    """Make each pipe end where its receiver starts. A node without a name is named after the receiver."""
    targets = texts_of(column.cells)
    id_columns = [
        (other, texts_of(other.cells)) for other in draft.columns if other.meaning.key == "id" or other.key == "id"
    ]
    source, names = max(id_columns, key=lambda pair: len(set(pair[1]) & set(targets)), default=(column, []))
    if len(set(names)) < len(targets) or set(names).isdisjoint(targets):
        if "receiver" in column.meaning.tags and not column.is_named and any(map(_is_numbered, targets)):
            message = Message("schedules.unknown_receivers", column=column, letter=draft.letter(column))
            draft.ask(UNREAD_COLUMN, message, [ImportAnswer("ignore", draft.letter(column))], weight="reservation")
        return
    if (start := draft.first("upstream_node")) is None:
        draft.add_derived_column(source, "upstream_node", list(names))
    starts = dict(zip(names, texts_of(start.cells) if start else names, strict=True))
    ends: list[Cell] = [
        starts.get(target) or (target if _is_numbered(target) else f"{name}-{'end' if is_blank(target) else target}")
        for name, target in zip(names, targets, strict=True)
    ]
    column.replace_cells(ends)
    column.key, column.status, column.unclear = "downstream_node", "used", ""


def _is_numbered(text: str) -> bool:
    """Return whether a name has a number. A name such as `Outfall` or `0` is a separate node for each pipe."""
    return any(character in "123456789" for character in text)


def _derive_from_ids(draft: Draft, column: DraftColumn) -> bool:
    """Derive nodes from ids such as `P3-P4` if the ids form chains, and return whether they do.

    Ids such as `1-1`, `1-2` and `2-1` number collectors and their reaches instead.
    """
    if not all(map(_node_names_in, filter(None, texts_of(column.cells[:_IDS_SAMPLED])))):
        return False
    pairs = list(map(_node_names_in, texts_of(column.cells)))
    if not _form_chains({pair for pair in pairs if pair}):
        return False
    for side, key in enumerate(_NODES):
        draft.add_derived_column(column, key, [pair[side] if pair else "" for pair in pairs])
    return True


def _node_names_in(name: str) -> tuple[str, str] | None:
    """Return the two halves of an id, split at its middle separator so that `MH-1-MH-2` gives two names, or None."""
    for separator in _SEPARATORS:
        if len(matches := list(separator.finditer(name))) % 2:
            middle = matches[len(matches) // 2]
            start, end = name[: middle.start()], name[middle.end() :]
            return (start, end) if start and end else None
    return None
