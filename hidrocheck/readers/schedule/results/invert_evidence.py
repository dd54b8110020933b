"""This module collects indirect evidence about inverts, such as drops, for use when the manholes are joined."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from hidrocheck.design.batch import Column, Origin
from hidrocheck.readers.schedule.cells import number_in
from hidrocheck.readers.schedule.draft import Draft, DraftColumn
from hidrocheck.readers.schedule.headings import DOWN, ENDS, UP, at_both_ends, without_end
from hidrocheck.readers.schedule.vocabulary import words_of


def of_conduits(draft: Draft, read: Mapping[str, Column]) -> Iterator[tuple[str, Column]]:
    """Yield, for each end of the conduits, the depths, covers, drops and zero inverts that the table shows."""
    has_inverts = draft.used(*at_both_ends("invert"))  # without inverts, offsets get their own question
    offsets = [
        column for column in draft.columns if column.status == "beside" and without_end(column.key or "") == "offset"
    ]
    steps = [*_drop_columns(draft), *(offsets if has_inverts else ())]
    for end in ENDS:
        yield from ((key, read[key]) for name in ("invert_depth", "cover") if (key := f"{end}_{name}") in read)
        if steps_at_end := [column for column in steps if _end_of(column) == end]:
            yield f"{end}_drop", _rows_with_steps(draft, steps_at_end)
        for invert in (column for column in draft.columns if column.key == f"{end}_invert" and column.zero_lines):
            yield f"{end}_zero", Column(np.where(np.isin(invert.lines, invert.zero_lines), 0.0, np.nan), lambda _: None)


def of_nodes(draft: Draft) -> dict[str, Column]:
    """Return the drops at manholes, unless the table already gives the level at which pipes enter."""
    drops = [] if draft.used("downstream_invert") else _drop_columns(draft)
    return {"drop": _rows_with_steps(draft, drops)} if drops else {}


def _drop_columns(draft: Draft) -> list[DraftColumn]:
    """Return the unread columns that hold a drop of the invert, leaving out drops of head or energy."""

    def is_drop(column: DraftColumn) -> bool:
        senses = [tags for tags in words_of(column.heading.full_text or column.heading.text).senses if "other" in tags]
        return bool(senses) and all("drop" in tags for tags in senses)

    return list(filter(is_drop, draft.unread()))


def _end_of(column: DraftColumn) -> str:
    """Return the end that a drop or an offset belongs to, which is the downstream end unless its heading says not."""
    tags = column.meaning.tags
    is_upstream = (column.key or "").startswith("upstream") or (tags & UP and not tags & DOWN)
    return "upstream" if is_upstream else "downstream"


def _rows_with_steps(draft: Draft, columns: Sequence[DraftColumn]) -> Column:
    """Return a column that is known where any of these columns is not zero, with that column's name as origin."""
    column_indexes = np.full(len(draft.lines), np.nan)
    for index, column in enumerate(columns):
        steps = {cell for cell in column.distinct if (number := number_in(cell, draft.decimal_mark)) and number.value}
        column_indexes[[cell in steps for cell in column.cells]] = index
    names, lines, at = [draft.table.name_of(source.heading) for source in columns], draft.lines, draft.table.at
    return Column(
        column_indexes,
        lambda row: None if np.isnan(column_indexes[row]) else Origin(names[int(column_indexes[row])], at(lines[row])),
    )
