"""This module writes the tables of data and of results, with the quantities that each type declares."""

from collections.abc import Iterator, Sequence

import numpy as np

from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import Rows, unknown
from hidrocheck.reports.annex.declarations import declarations_of, symbol_of
from hidrocheck.reports.annex.document import VERDICT_SIGNS, AnnexColumn, Content, Paragraph, Span, text_of
from hidrocheck.reports.annex.drafting import DesignDraft
from hidrocheck.reports.calculation_table import ReportColumn, ReportTable
from hidrocheck.reports.verdict_ranks import NOT_JUDGED_RANK, PASS_RANK, VERDICTS_BY_SEVERITY
from hidrocheck.text.terminal import one_line
from hidrocheck.text.wording import Capitalised

_TYPED_DIGITS, _COMPUTED_DIGITS = 7, 4
_MAX_TYPED_DECIMALS = 5
_MAX_ADDED_COLUMNS = 3  # for values that miss a limit and are not among the declared results
# Widths are counted in digits of the tables' type. A wider table is split, and its first column is repeated.
_PAGE_WIDTH, _PADDING, _MAX_WORD_WIDTH, _HEADING_LETTER_WIDTH = 122, 1.6, 14, 0.95
_NOT_LISTED = {"x", "y"}  # The plan shows the coordinates.
_NOT_ONE_VALUE = {"curve", "rain", "line"}

_Cells = tuple[AnnexColumn, list[Content]]


def data_columns(group: Group) -> list[ReportColumn]:
    """Return a column for each input that the type declares as data, and then for every other input that was given.

    Where an input is a result for the elements that do not give it, such as a flow, those elements' cells are blank.
    """
    columns, table = _known_columns(group), group.element_type.content.calculation_table
    declared = declarations_of(group.element_type.id)
    ordered = [name for name in (*(table.columns if table else ()), *columns) if name in columns]
    names = [
        *(name for name in declared.data if name in columns),
        *(name for name in ordered if _is_typed(group, name)),
    ]
    chosen = [columns[name] for name in dict.fromkeys(names)]
    for column in chosen:
        if column.is_number and (name := column.variable.name) in declared.results and name not in declared.data:
            column.values = group.stated[name]
    return [with_typed_decimals(column) for column in chosen]


def with_typed_decimals(column: ReportColumn) -> ReportColumn:
    """Return a column of inputs with as many decimals as were typed, unless its values are not round numbers."""
    if column.is_number:
        known = column.shown_values[np.isfinite(column.shown_values)]
        counts = range(column.decimals, _MAX_TYPED_DECIMALS + 1)
        exact = (count for count in counts if np.allclose(known, known.round(count), rtol=0, atol=1e-9))
        column.decimals = next(exact, column.decimals)
    return column


def write_facts(draft: DesignDraft) -> None:
    """Add the inputs that the design gives once for the whole project, such as a town's population."""
    facts: dict[str, list[Content]] = {}
    for group in draft.groups:
        for column in data_columns(group):
            if column.variable.is_fact and _is_uniform(column):
                title = draft.plain(Capitalised(column.variable.title))
                facts.setdefault(column.variable.name, [title, value_text(draft, group, column, 0)])
    headings = [AnnexColumn(draft.text("quantity")), AnnexColumn(draft.style("columns.value"), is_number=True)]
    draft.outline.table(draft.text("general_data"), headings, list(facts.values()))


def result_columns(draft: DesignDraft, group: Group) -> list[ReportColumn]:
    """Return a column for each result that the type declares, and for each other value that misses a limit."""
    columns = _known_columns(group)
    computed = (name for name, column in columns.items() if column.is_number and not _is_typed(group, name))
    chosen = {
        name: columns[name] for name in declarations_of(group.element_type.id).results or computed if name in columns
    }
    if group in draft.ranks:
        for marked in ReportTable(draft.review, group, (), _MAX_ADDED_COLUMNS).columns:
            if (marked.ranks < PASS_RANK).any():
                chosen[marked.variable.name] = marked
    return list(chosen.values())


def write_data(draft: DesignDraft, group: Group) -> None:
    """Add the inputs of a group. In a long table, an input that all the elements share is given once."""
    columns = [column for column in data_columns(group) if not (column.variable.is_fact and _is_uniform(column))]
    caption = draft.text("data_of", title=draft.title_of(group))
    if not draft.is_tabulated(group):
        _write_side_by_side(draft, group, caption, columns)
        return
    shared = [column for column in columns if _is_uniform(column)]
    _write_side_by_side(draft, group, draft.text("shared_data_of", title=draft.title_of(group)), shared, shared=True)
    varying = [cells_of(draft, column, group.frame.all_rows) for column in columns if column not in shared]
    write_rows(draft, caption, _ids(draft, group), varying)


def write_results(draft: DesignDraft, group: Group) -> None:
    """Add the results of a group, with each value that misses a limit marked."""
    columns, caption = result_columns(draft, group), draft.text("results_of", title=draft.title_of(group))
    if not draft.is_tabulated(group):
        rows = range(len(group))
        computed = [
            column for column in columns if not all(_is_typed(group, column.variable.name, row) for row in rows)
        ]
        _write_side_by_side(draft, group, caption, computed)
        return
    all_rows = group.frame.all_rows
    verdicts: list[Content] = [
        "" if rank == NOT_JUDGED_RANK else draft.verdict(VERDICTS_BY_SEVERITY[rank])
        for rank in draft.ranks[group].tolist()
    ]
    cells = [cells_of(draft, column, all_rows) for column in columns]
    cells.append((AnnexColumn(draft.style("columns.verdict")), verdicts))
    write_rows(draft, caption, _ids(draft, group), cells, [draft.anchor((group, row)) for row in range(len(group))])
    if any((column.ranks < PASS_RANK).any() for column in columns):
        draft.outline.add(Paragraph(draft.text("marks"), "note"))


def write_rows(
    draft: DesignDraft, caption: str, first: _Cells, columns: Sequence[_Cells], anchors: Sequence[str] = ()
) -> None:
    """Add a table from its columns, split into as many tables as the width of the page requires."""
    room = _PAGE_WIDTH - _width(first)
    parts: list[list[_Cells]] = []
    # The parts are given about the same width, so that the last part is not left with a single column.
    total = sum(map(_width, columns))
    target, used = total / max(np.ceil(total / room), 1), 0.0
    for column in columns:
        if not parts or used >= target or used + _width(column) > room:
            parts.append([first])
            used = 0.0
        parts[-1].append(column)
        used += _width(column)
    for number, part in enumerate(parts):
        headings, cells = zip(*part, strict=True)
        part_caption = draft.text("continued", caption=caption) if number else caption
        draft.outline.table(part_caption, headings, list(zip(*cells, strict=True)), () if number else anchors)


def cells_of(draft: DesignDraft, column: ReportColumn, rows: Rows) -> _Cells:
    """Return the heading of a column, and its cells at `rows`."""
    language = draft.style.language
    heading = AnnexColumn(draft.plain(Capitalised(column.heading)), column.symbol(language), column.is_number)
    texts = column.texts(rows, language) if column.is_number else map(one_line, column.texts(rows, language))
    return heading, [_marked(text, rank) for text, rank in zip(texts, column.ranks[rows].tolist(), strict=True)]


def value_text(draft: DesignDraft, group: Group, column: ReportColumn, row: int) -> str:
    """Return one value with its unit. A typed value keeps all its digits."""
    if unknown(column.values[[row]])[0]:
        return ""
    value = column.values[row]
    digits = _TYPED_DIGITS if _is_typed(group, column.variable.name, row) else _COMPUTED_DIGITS
    return one_line(column.variable.describe(value, digits).say(draft.style.language))


def _write_side_by_side(
    draft: DesignDraft, group: Group, caption: str, columns: Sequence[ReportColumn], *, shared: bool = False
) -> None:
    """Add a table with a row for each quantity and a column for each element. A single column is folded in two."""
    rows = range(1 if shared else len(group))
    lines: list[list[Content]] = [
        [
            draft.plain(Capitalised(column.variable.title)),
            Span(name, "symbol") if (name := symbol_of(group.element_type.id, column.variable.name)) else "",
            *(_marked(value_text(draft, group, column, row), int(column.ranks[row])) for row in rows),
        ]
        for column in columns
    ]
    headings = [AnnexColumn(draft.text("quantity")), AnnexColumn("")]
    if len(rows) > 1:
        headings += [AnnexColumn(draft.plain(element_id), is_number=True) for element_id in group.ids]
        draft.outline.table(caption, headings, lines)
        return
    headings.append(AnnexColumn(draft.style("columns.value"), is_number=True))
    half = (len(lines) + 1) // 2
    lines.append(["", "", ""])
    folded = [left + right for left, right in zip(lines[:half], lines[half:], strict=False)]
    draft.outline.table(caption if shared else f"{caption} ({draft.plain(group.ids[0])})", headings * 2, folded)


def _known_columns(group: Group) -> dict[str, ReportColumn]:
    """Return a column for each reported variable that has a single value for some element."""
    table = group.element_type.content.calculation_table
    short_headings = table.columns if table else {}
    return {
        variable.name: ReportColumn(
            variable, short_headings.get(variable.name) or variable.title, values, np.full(len(group), NOT_JUDGED_RANK)
        )
        for variable, values in group.reported_columns
        if variable.kind not in _NOT_ONE_VALUE and variable.name not in _NOT_LISTED and not unknown(values).all()
    }


def _is_typed(group: Group, name: str, row: int | None = None) -> bool:
    """Return whether the design gives an input, for one row or for any. What a simulation gave is a result."""
    if name not in group.stated:
        return False
    rows: Iterator[int] = iter(np.flatnonzero(~unknown(group.stated[name]))[:1].tolist() if row is None else [row])
    return any((origin := group.origin(name, given)) is not None and not origin.is_simulated for given in rows)


def _is_uniform(column: ReportColumn) -> bool:
    return bool((column.values == column.values[0]).all())


def _ids(draft: DesignDraft, group: Group) -> _Cells:
    return AnnexColumn(draft.style("columns.element")), [one_line(element_id) for element_id in group.ids]


def _marked(text: str, rank: int) -> Content:
    """Return a value, with the sign and colour of its verdict if it misses a limit."""
    verdict = VERDICTS_BY_SEVERITY[rank]
    return (
        Span(f"{VERDICT_SIGNS[verdict]}\N{NO-BREAK SPACE}{text}", verdict)
        if text and verdict in VERDICT_SIGNS
        else text
    )


def _width(column: _Cells) -> float:
    """Return the width that a column needs for the longest word of its heading and of its cells."""
    heading, cells = column
    heading_width = _HEADING_LETTER_WIDTH * max(map(len, f"{heading.heading} {heading.unit}".split()), default=0)
    longest = max((len(word) for text in set(map(text_of, cells)) for word in text.split(" ")), default=0)
    return max(heading_width, min(longest, _MAX_WORD_WIDTH)) + _PADDING
