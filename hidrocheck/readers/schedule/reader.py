"""This module reads a schedule file: it chooses the sheets, reads their tables and reports what lies outside them."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path

from hidrocheck.design.title_block import merge_title_blocks
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.import_summary import HIDDEN_DATA, UNREAD_ROW, ImportAnswer, Question
from hidrocheck.readers.interface import ImportedFile, ImportOptions
from hidrocheck.readers.schedule.draft import MOST_LISTED, Draft
from hidrocheck.readers.schedule.field_names import with_full_field_names
from hidrocheck.readers.schedule.files import delimited, workbooks
from hidrocheck.readers.schedule.layout.parameters import Roughness, find_roughnesses
from hidrocheck.readers.schedule.layout.table_search import SheetContent, find_tables
from hidrocheck.readers.schedule.layout.title_rows import read_title_block
from hidrocheck.readers.schedule.results.table_account import rows_message
from hidrocheck.readers.schedule.roles import Role
from hidrocheck.readers.schedule.sheet import Row, Sheet, holds_number
from hidrocheck.readers.schedule.table import Heading, ScheduleTable
from hidrocheck.readers.schedule.tables import TableReader, with_doubts
from hidrocheck.text.errors import InputError, Position, Problem, Problems
from hidrocheck.text.wording import Message, fold_name, suggest_name

_NODE_TYPE = "node"
_ROWS_FOR_SEPARATOR = 100  # enough rows to pass any title block and reach the headings
_ROWS_SEARCHED = 300  # at each end of a sheet, since parameters are written above or below the tables
_MOST_CELLS_OF_PARAMETER = 3  # a label, a value and a unit
_FEWEST_MATCHING_COLUMNS = 3  # a note may have numbers in two of a table's columns by chance
_KEYS_SUGGESTED = 10  # enough examples of headings for a message
_LETTERS_OR_ROWS = re.compile(r"(\$?[A-Z]{1,3}|\d+)(,(\$?[A-Z]{1,3}|\d+))+")


def read(path: Path, options: ImportOptions, rulebook: Rulebook) -> ImportedFile:
    """Return the elements of a CSV file or a workbook, with the notes and questions on how it was read."""
    ignored = [part for typed in options.ignore for part in _split_list(typed)]
    reader, file_position = TableReader(replace(options, ignore=ignored), rulebook), Position(str(path))
    is_name = partial(_names_an_input, reader)
    book = workbooks.sheets_of(path) or [_split_at_best_separator(path, is_name)]
    chosen = _sheet_named(book, options.sheet) if options.sheet is not None and book[0].name else None
    skipped = [sheet for sheet in book if sheet is not chosen and _is_skipped(sheet, ignored)]
    contents = {sheet: find_tables(sheet, is_name) for sheet in book if sheet not in skipped}

    first_drafts = _drafts_to_read(_first_drafts(contents, reader), chosen, file_position, reader, book)
    _attach_outside_rows(first_drafts, contents)
    roughnesses = [roughness for sheet in contents for roughness in _roughnesses_outside_tables(sheet, first_drafts)]
    imported, drafts = reader.read_with_drafts(first_drafts, roughnesses)
    if not (imported.batches or imported.node_tables or imported.questions):
        raise InputError(Message("imports.no_rows"), imported.tables[0].position)

    imported.title_block = merge_title_blocks(
        read_title_block(sheet, draft)
        for role, draft in first_drafts
        for sheet in contents
        if role == "conduits" and draft.table.position.sheet == sheet.name
    )
    imported.notes += _notes_on_unread_parts(contents, drafts, skipped, file_position)
    for sheet in [chosen] if chosen else contents:
        imported.questions += _ask_about_rows_without_headings(sheet, contents[sheet], drafts, ignored)
        imported.questions += _ask_about_struck_cells(sheet, drafts)
    if hidden := [sheet.name for sheet in skipped if sheet.is_hidden]:
        message = Message("schedules.hidden_sheets", sheets=hidden)
        imported.questions.append(Question(HIDDEN_DATA, message, file_position, weight="note"))
    return with_doubts(imported, options)


def _split_list(typed: str) -> list[str]:
    """Return the parts of a list of column letters or row numbers, such as `C,D,12`; other text stays whole."""
    return typed.split(",") if _LETTERS_OR_ROWS.fullmatch(typed) else [typed]


def _is_skipped(sheet: Sheet, ignored: Sequence[str]) -> bool:
    """Return whether a sheet is hidden, is our own list of changes, or is one that the user has asked to ignore."""
    if sheet.name in {Message("amendment.sheet_name").say(language) for language in ("en", "es")}:
        return True
    return sheet.is_hidden or fold_name(sheet.name or "") in map(fold_name, filter(fold_name, ignored))


def _names_an_input(reader: TableReader, text: str) -> bool:
    """Return whether a text is the key or title of an input, or a heading that the user's options mention."""
    heading, columns = Heading(0, (text,)), reader.options.columns
    is_mentioned = any(map(heading.answers_to, (*columns, *columns.values())))
    return is_mentioned or any(reader.matcher_for(type_id).is_name(text) for type_id in (None, _NODE_TYPE))


def _split_at_best_separator(path: Path, is_name: Callable[[str], bool]) -> Sheet:
    """Return a text file as a sheet, split at the separator that gives its first rows the most headings."""
    sheets, problems = delimited.candidate_sheets(path), Problems()
    widths: dict[Sheet, int] = {}
    for sheet in sheets if len(sheets) > 1 else ():
        with problems.catching():  # the wrong separator may also make nonsense of the quotes
            rows = list(islice(sheet.rows(), _ROWS_FOR_SEPARATOR))
            tables = find_tables(replace(sheet, rows=rows.__iter__, separator=None), is_name).tables
            counts = (sum(bool(heading.fragments) for heading in table.headings) for table in tables)
            widths[sheet] = max(counts, default=0)
    if not any(widths.values()):
        problems.raise_any()
    return max(widths, key=widths.__getitem__, default=sheets[0])


def _sheet_named(book: Sequence[Sheet], name: str) -> Sheet:
    """Return the sheet with exactly this name, or else the first that differs only in case or accents."""
    exact = [sheet for sheet in book if sheet.name == name]
    if matches := exact or [sheet for sheet in book if fold_name(sheet.name or "") == fold_name(name)]:
        return matches[0]
    raise InputError(
        Message("imports.no_sheet", name=name, remedy=suggest_name(name, [sheet.name or "" for sheet in book]))
    )


def _first_drafts(contents: Mapping[Sheet, SheetContent], reader: TableReader) -> list[tuple[Role, Draft]]:
    """Return the role and the first draft of every table of every sheet."""
    return [
        _first_draft(with_full_field_names(table, reader.matcher_for()), reader, is_first=table is content.tables[0])
        for content in contents.values()
        for table in content.tables
    ]


def _first_draft(table: ScheduleTable, reader: TableReader, *, is_first: bool) -> tuple[Role, Draft]:
    """Return a table's role and its first draft.

    A table that holds only names as a table of conduits lists nodes if it has an input of nodes, such as `tailwater`.
    """
    role, draft = reader.draft(table, is_first=is_first)
    has_only_names = len(draft.used()) == len(draft.used("id", "node")) == 1
    if role in {"other", "unclear"} and has_only_names and not reader.options.element_type:
        node_matcher = reader.matcher_for(_NODE_TYPE)
        if any(column.has_numbers and node_matcher.is_name(column.heading.text) for column in draft.unread()):
            return reader.draft(table, role="nodes")
    return role, draft


def _drafts_to_read(
    drafts: Sequence[tuple[Role, Draft]],
    chosen: Sheet | None,
    file_position: Position,
    reader: TableReader,
    book: Sequence[Sheet],
) -> list[tuple[Role, Draft]]:
    """Return the tables of the chosen sheet, or of all sheets. Other sheets supply manholes that the chosen one lacks.

    If no table clearly lists elements, the last one with several known headings is read as conduits.
    """
    wanted = [(role, draft) for role, draft in drafts if chosen is None or draft.table.position.sheet == chosen.name]
    if not any(role in {"conduits", "nodes"} for role, _ in wanted):
        readable = [index for index, (_, draft) in enumerate(wanted) if len(draft.used()) > 1]
        if not readable:
            hidden = [sheet.name for sheet in book if sheet.is_hidden]
            if hidden and chosen is None:
                raise InputError(Message("schedules.only_hidden", sheets=hidden), file_position)
            keys = ["id", *reader.matcher_for().inputs][:_KEYS_SUGGESTED]
            raise InputError(Message("imports.no_headings", keys=keys), replace(file_position, line=1))
        wanted[readable[-1]] = "conduits", wanted[readable[-1]][1]
    if chosen is None or any(role == "nodes" for role, _ in wanted):
        return wanted
    return [*wanted, *((role, draft) for role, draft in drafts if role == "nodes")]


def _attach_outside_rows(drafts: Sequence[tuple[Role, Draft]], contents: Mapping[Sheet, SheetContent]) -> None:
    """Give each table of conduits the rows of its sheet that belong to no table."""
    for sheet, content in contents.items():
        for role, draft in drafts:
            if role == "conduits" and draft.table.position.sheet == sheet.name:
                draft.outside_rows = content.outside[:_ROWS_SEARCHED]


def _roughnesses_outside_tables(sheet: Sheet, drafts: Sequence[tuple[Role, Draft]]) -> Iterator[Roughness]:
    """Yield each Manning's n that a sheet states outside its tables, unless a table has a column for it."""
    tables = [
        draft for role, draft in drafts if role in {"conduits", "nodes"} and draft.table.position.sheet == sheet.name
    ]
    if any(not column.is_empty for draft in tables for column in draft.used("manning_n")):
        return
    spans = [(draft.table.position.line or 0, _last_data_line(draft)) for draft in tables]
    rows: list[Row] = [row for row in sheet.rows() if not any(first <= row[0] <= last for first, last in spans)]
    yield from find_roughnesses(sheet, [*rows[:_ROWS_SEARCHED], *rows[_ROWS_SEARCHED:][-_ROWS_SEARCHED:]])


def _last_data_line(draft: Draft) -> int:
    """Return the line of a table's last row that holds more than a label and a value."""
    for row in reversed(range(len(draft.lines))):
        if sum(column.cells[row] != "" for column in draft.columns) > _MOST_CELLS_OF_PARAMETER:
            return draft.lines[row]
    return draft.table.position.line or 0


def _ask_about_rows_without_headings(
    sheet: Sheet, content: SheetContent, drafts: Sequence[tuple[Role, Draft]], ignored: Sequence[str]
) -> Iterator[Question]:
    """Yield a question about the first row outside the tables that has numbers wherever a table of conduits does."""
    layouts = [
        {column.heading.index for column in draft.used() if column.has_numbers}
        for role, draft in drafts
        if role == "conduits" and content.outside
    ]
    layouts = [layout for layout in layouts if len(layout) >= _FEWEST_MATCHING_COLUMNS]
    for line, cells in content.outside[:_ROWS_SEARCHED] if layouts else ():
        numbers = {index for index, cell in enumerate(cells) if holds_number(cell)}
        if str(line) not in ignored and any(layout <= numbers for layout in layouts):
            yield Question(
                UNREAD_ROW, Message("schedules.headless", row=line), sheet.at(line), [ImportAnswer("ignore", str(line))]
            )
            return


def _ask_about_struck_cells(sheet: Sheet, drafts: Sequence[tuple[Role, Draft]]) -> Iterator[Question]:
    """Yield a question about the rows in which a value that was read is struck out, since it may be withdrawn."""
    lines = {
        line
        for role, draft in (drafts if sheet.struck_cells else ())
        if role in {"conduits", "nodes"} and draft.table.position.sheet == sheet.name
        for column in draft.used()
        for line, cell in zip(column.lines, column.cells, strict=True)
        if cell != "" and (line, column.heading.index) in sheet.struck_cells
    }
    if rows := sorted(lines)[:MOST_LISTED]:
        listed = ",".join(map(str, rows))
        message = Message("evidence.struck_out", rows=rows, listed=listed)
        yield Question(UNREAD_ROW, message, sheet.at(rows[0]), [ImportAnswer("ignore", listed)])


def _notes_on_unread_parts(
    contents: Mapping[Sheet, SheetContent],
    drafts: Sequence[tuple[Role, Draft]],
    skipped: Sequence[Sheet],
    file_position: Position,
) -> Iterator[Problem]:
    """Yield notes that list the rows above the tables, and the visible sheets that were not read."""
    names_read = {draft.table.position.sheet for _, draft in drafts}
    for sheet, content in contents.items():
        if sheet.name in names_read and content.outside:
            lines = [line for line, _ in content.outside]
            yield Problem(rows_message("above", lines), sheet.at(lines[0]))
    sheets = [*contents, *(sheet for sheet in skipped if not sheet.is_hidden)]
    if unread := [sheet.name for sheet in sheets if sheet.name not in names_read]:
        yield Problem(Message("imports.other_sheets", sheets=unread), file_position)
