"""This module asks about titles and band rows that state another unit than the one in which a column is read."""

import re
from collections.abc import Iterator

from hidrocheck.readers.import_summary import UNREAD_ROW, ImportAnswer
from hidrocheck.readers.schedule.draft import SAMPLE_ROWS, Draft, DraftColumn
from hidrocheck.readers.schedule.sheet import text_of
from hidrocheck.readers.schedule.vocabulary import LONGEST_HEADING, are_same_unit, unit_of, words_of
from hidrocheck.text.wording import Message

# A unit follows a preposition or stands in brackets. A unit after a number, as in `PVC 315 mm`, is only a name.
_STATED_UNIT = re.compile(r"(?i)(?:\b(?:in|en|em|units?:|unidades:) +|[(\[])(?=([^\s,;()\[\]]+))")
_LEVEL_TAGS = frozenset({"level", "invert", "ground", "rim", "crown", "grade"})
_QUANTITY_TAGS = (_LEVEL_TAGS, *map(frozenset, ({"diameter", "nominal", "bore"}, {"flow"}, {"length"}, {"slope"})))
_GUESSED = {"assumed_unit", "inferred_unit"}


def ask_about_unit_remarks(draft: Draft) -> None:
    """Ask about each remark that contradicts a column's unit.

    A band between the rows may change any unit from there on. A title outside the table yields to the headings, so it
    counts only against a unit that was guessed.
    """
    columns = [column for column in draft.numeric_columns() if column.unit and column.unit_basis != "given_unit"]
    guessed = [column for column in columns if column.unit_basis in _GUESSED]
    for line, text, is_band in _remarks(draft):
        for unit, column in _contradictions(draft, text, columns if is_band else guessed):
            message = Message("evidence.unit_remark", row=line, unit=unit, column=column, read=column.unit)
            answers = [] if is_band else [ImportAnswer("units", unit, column.key)]
            draft.ask(UNREAD_ROW, message, [*answers, ImportAnswer("ignore", str(line))], line=line)
            break


def _remarks(draft: Draft) -> Iterator[tuple[int, str, bool]]:
    """Yield the line and the text of each row of notes, and whether the row stands between the table's rows."""
    table, notes = draft.table, set(draft.other_rows.get("notes", ())[:SAMPLE_ROWS])
    for row, line in enumerate(table.lines if notes else ()):
        if line in notes:
            yield line, " ".join(text_of(cells[row]) for cells in table.cells.values()), line < draft.lines[-1]
    for line, cells in draft.outside_rows:
        if str(line) not in draft.options.ignore:
            yield line, " ".join(map(text_of, cells)), False


def _contradictions(draft: Draft, text: str, columns: list[DraftColumn]) -> Iterator[tuple[str, DraftColumn]]:
    """Yield each unit that a text states, with a column that the text is about and that is read in another unit."""
    text, start = " ".join(text.split())[:LONGEST_HEADING], 0
    for match in _STATED_UNIT.finditer(text):
        symbol = match[1].rstrip(".:")
        is_initial = len(symbol) == 1 and symbol.isupper()  # as in `Colector (M)`
        if is_initial or not (unit := unit_of(symbol)):
            continue
        tags, start = words_of(text[start : match.start()]).tags, match.end(1)
        named = frozenset().union(*(quantity for quantity in _QUANTITY_TAGS if quantity & tags))
        fitting = [column for column in columns if draft.matcher.fits(column.key or "", unit)]
        if named:
            yield from ((unit, column) for column in fitting if named & column.meaning.tags and _differs(column, unit))
        elif fitting and all(_differs(column, unit) for column in fitting) and not _is_in_use(draft, unit):
            yield unit, fitting[0]


def _differs(column: DraftColumn, unit: str) -> bool:
    return column.unit is not None and not are_same_unit(unit, column.unit)


def _is_in_use(draft: Draft, unit: str) -> bool:
    """Return whether any column, read or not, is in a unit, so that a remark may be about that column."""
    return any(column.unit and are_same_unit(unit, column.unit) for column in draft.columns)
