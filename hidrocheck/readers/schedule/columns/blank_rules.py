"""These rules find columns that look like inputs and give nothing for the table's rows: zeros, and side lists."""

from itertools import pairwise

from hidrocheck.readers.schedule.cells import bare_numbers, is_blank, is_blank_or_zero
from hidrocheck.readers.schedule.draft import NAME_KEYS, SIZE_KEYS, Draft, DraftColumn
from hidrocheck.readers.schedule.headings import without_end
from hidrocheck.readers.schedule.vocabulary import name_list
from hidrocheck.readers.schedule.weighing import UNKNOWN, Proposal, unused

_FEWEST_ZEROS = 2  # one pipe may really be flat or dry
_FEWEST_MAIN_COLUMNS = 3  # a table needs a name and two inputs before anything can stand beside it
_FEWEST_LISTED_SIZES = 3  # two pipes often have two rising sizes


def holds_only_zeros(column: DraftColumn) -> bool:
    """Return whether a column has zeros and nothing else. The first cell usually settles this."""
    is_void = all(map(is_blank_or_zero, column.cells[:1])) and all(map(is_blank_or_zero, column.distinct))
    return is_void and not column.is_empty


def column_of_zeros(draft: Draft, column: DraftColumn) -> Proposal | None:
    """Leave a column of zeros unused, since programs write zeros in a field that nobody has filled in.

    An initial flow of zero is the flow with which a simulation starts, so one row is enough for that column.
    """
    if not draft.reads(column) or column.is_named or without_end(column.key or "") not in name_list("never_all_zero"):
        return None
    has_enough_rows = len(column.cells) >= _FEWEST_ZEROS or column.key == "initial_flow"
    return unused(column) if has_enough_rows and holds_only_zeros(column) else None


def list_beside_table(draft: Draft, column: DraftColumn) -> Proposal | None:
    """Reject a helper list, such as the commercial sizes, that stands to the right of the table beyond an empty column.

    Such a list starts on the first row and ends above or below the table's last row, or lists sizes in rising order.
    """
    if draft.table.are_records or not draft.reads(column) or column.is_empty:
        return None
    main_columns = _columns_before_gap(draft, column)
    names = [other for other in main_columns if draft.reads(other, *NAME_KEYS)]
    if not names or len(main_columns) < _FEWEST_MAIN_COLUMNS:
        return None
    length = next((row for row, cell in enumerate(column.cells) if is_blank(cell)), len(column.cells))
    if not all(map(is_blank, column.cells[length:])):
        return None
    sized = [other for other in main_columns if draft.reads(other, *SIZE_KEYS)]
    table_length = min(map(_length_in_rows, (names[0], *sized)))
    is_catalogue = bool(sized) and column.key in SIZE_KEYS and _rises_on_every_row(column)
    is_shorter, is_longer = length < table_length, length > _length_in_rows(names[0])
    return UNKNOWN if is_catalogue or is_shorter or (is_longer and _outruns(column, main_columns)) else None


def _columns_before_gap(draft: Draft, column: DraftColumn) -> list[DraftColumn]:
    """Return the columns in use to the left of the nearest empty column before `column`."""
    filled = {other.heading.index for other in draft.columns if other.heading.fragments or not other.is_empty}
    gap = max((index for index in range(column.heading.index) if index not in filled), default=0)
    return [other for other in draft.used() if other.heading.index < gap]


def _length_in_rows(column: DraftColumn) -> int:
    """Return the number of rows down to a column's last value."""
    return next((row + 1 for row in reversed(range(len(column.cells))) if not is_blank(column.cells[row])), 0)


def _outruns(column: DraftColumn, main_columns: list[DraftColumn]) -> bool:
    """Return whether a column goes on below every column of the table. One more row may be a total."""
    return _length_in_rows(column) > max(map(_length_in_rows, main_columns)) + 1


def _rises_on_every_row(column: DraftColumn) -> bool:
    sizes = bare_numbers(column.cells, None)
    return len(sizes) >= _FEWEST_LISTED_SIZES and all(upper < lower for upper, lower in pairwise(sizes))
