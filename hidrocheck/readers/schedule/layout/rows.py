"""This module keeps the rows that hold the elements to be checked, and records what became of the others."""

from collections.abc import Iterator, Sequence

from hidrocheck.readers.import_summary import UNREAD_ROW, ImportAnswer
from hidrocheck.readers.schedule.cells import is_blank, number_in
from hidrocheck.readers.schedule.draft import NAME_KEYS, Draft, DraftColumn
from hidrocheck.readers.schedule.layout.row_kinds import RowClassifier
from hidrocheck.readers.schedule.sheet import Cell, text_of
from hidrocheck.readers.schedule.vocabulary import cell_list, unit_of
from hidrocheck.text.wording import Message, fold_name, suggest_name

_VALUES_OFFERED = 8  # as answers to a question, which must stay short
_VALUES_COMPARED = 1000  # with a misspelt value, which bounds the time on a long table


def keep_element_rows(draft: Draft) -> None:
    """Drop the rows that are neither elements nor their ends, and replace ditto marks by the value above."""
    if draft.table.are_records:
        _drop_dismissed(draft)
        return
    dropped = _rows_to_drop(draft)
    for row, kind in sorted(dropped.items()):
        if kind != "blank":
            draft.other_rows[kind].append(draft.lines[row])
    if dropped:
        draft.keep_rows([row for row in range(len(draft.lines)) if row not in dropped])
    for column in draft.used():
        if not cell_list("dittos").isdisjoint(column.cells):
            column.replace_cells(_filled_down(column.cells, cell_list("dittos")))


def _rows_to_drop(draft: Draft) -> dict[int, str]:
    """Return the kind of each row that holds no element, and ask about any row that states other units.

    The rows are examined from the bottom, because some rules apply only to the last row that is left.
    """
    classifier, dropped = RowClassifier(draft), {}
    last_kept = len(draft.lines) - 1
    for row in sorted(classifier.doubtful_rows(), reverse=True):
        kind = classifier.kind_of(row, is_last=row == last_kept)
        if kind in {None, "notes"} and not classifier.has_numbers(row):
            _ask_about_other_units(draft, row)
        if kind:
            dropped[row] = kind
            last_kept -= row == last_kept
    return dropped


def _ask_about_other_units(draft: Draft, row: int) -> None:
    """Ask about a row of text that gives a numeric column another unit than its heading does."""
    line = draft.lines[row]
    for column in draft.numeric_columns():
        unit = unit_of(text_of(column.cells[row]).strip("()[]"))
        if unit and unit != column.unit and draft.matcher.fits(column.key or "", unit):
            message = Message("schedules.other_unit", column=column, unit=unit, row=line)
            draft.ask(UNREAD_ROW, message, [ImportAnswer("ignore", str(line))], line=line)


def _drop_dismissed(draft: Draft) -> None:
    """Drop the rows whose line numbers the user has asked to ignore."""
    if ignored := set(draft.options.ignore):
        draft.other_rows["dismissed"] += [line for line in draft.lines if str(line) in ignored]
        draft.keep_rows([row for row, line in enumerate(draft.lines) if str(line) not in ignored])


def keep_selected_rows(draft: Draft) -> None:
    """Keep only the rows that the `where` option asks for."""
    for typed, column in _where_columns(draft):
        texts, selected = _labels(column, draft), set()
        values = list(dict.fromkeys(texts))
        for wanted in draft.options.where[typed]:
            number = number_in(wanted, None)
            matches = {
                value
                for value in values
                if _comparable_label(value) == _comparable_label(wanted)
                or (number and number_in(value, draft.decimal_mark) == number)
            }
            if not matches:
                remedy = suggest_name(wanted, values[:_VALUES_COMPARED])
                message = Message("schedules.no_such_rows", column=column, value=wanted, remedy=remedy)
                draft.ask(None, message, [ImportAnswer("where", value, typed) for value in values[:_VALUES_OFFERED]])
            selected |= matches
        draft.other_rows["excluded"] += [
            line for line, text in zip(draft.lines, texts, strict=True) if text not in selected
        ]
        draft.keep_rows([row for row, text in enumerate(texts) if text in selected])


def separate_scenarios(draft: Draft) -> None:
    """Add the scenario to each id and node name if `where` selects several scenarios that list the same pipes."""
    for column in (
        where_column for typed, where_column in _where_columns(draft) if len(draft.options.where[typed]) > 1
    ):
        names, labels = (
            [name_column for name_column in draft.used(*NAME_KEYS) if name_column is not column],
            _labels(column, draft),
        )
        pipes = list(zip(*(name_column.cells for name_column in names), strict=True))
        if pipes and len(set(pipes)) < len(set(zip(pipes, labels, strict=True))):
            for name_column in names:
                pairs = zip(name_column.cells, labels, strict=True)
                name_column.replace_cells(
                    [cell if is_blank(cell) else f"{text_of(cell)} ({label})" for cell, label in pairs]
                )


def _where_columns(draft: Draft) -> Iterator[tuple[str, DraftColumn]]:
    """Yield each key of the `where` option with its column, leaving out keys that name another table's columns."""
    for typed in draft.options.where:
        headings = draft.table.named(typed)
        if columns := [column for column in draft.columns if column.heading in headings] or draft.used(typed):
            yield typed, columns[0]


def _labels(column: DraftColumn, draft: Draft) -> list[str]:
    """Return a column's texts. In a sheet, a label that is written once also holds for the blanks under it."""
    return [text_of(cell) for cell in _filled_down(column.cells, frozenset(() if draft.table.are_records else {""}))]


def _filled_down(cells: Sequence[Cell], placeholders: frozenset[str]) -> list[Cell]:
    """Return the cells with each placeholder replaced by the cell above it."""
    filled = list(cells)
    for row in range(1, len(filled)):
        if text_of(filled[row]) in placeholders:
            filled[row] = filled[row - 1]
    return filled


def _comparable_label(text: str) -> str:
    """Return a label without case and accents, but leave a number as it is."""
    return fold_name(text) if any(map(str.isalpha, text)) else text
