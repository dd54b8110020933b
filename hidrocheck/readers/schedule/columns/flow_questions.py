"""This module asks whether the column that was read as the flow is really all that a pipe carries."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.design.doubts import SHEET_AGREES
from hidrocheck.hydraulics.arrays import Array
from hidrocheck.readers.import_summary import UNCLEAR_COLUMN, UNREAD_COLUMN
from hidrocheck.readers.schedule.cells import read_cells
from hidrocheck.readers.schedule.columns.agreement import AGREEING_SHARE, NOISE, Agreement, last_digit, upstream_sums
from hidrocheck.readers.schedule.columns.conflicts import DESIGN_FLOW_TAGS
from hidrocheck.readers.schedule.draft import MOST_LISTED, Draft, DraftColumn
from hidrocheck.readers.schedule.vocabulary import heading_vocabulary, words_of
from hidrocheck.text.wording import Message, fold_name

_LEAST_SHARE = 0.75  # of what enters a junction; peaks that do not coincide explain only a smaller fall
_FLOW_ROUNDING = 0.01  # the share within which two rounded flows are the same


def ask_about_flow(draft: Draft, agreement: Agreement) -> None:
    """Ask each question that applies to the flow column, unless the user has named that column."""
    flow = draft.first("flow")
    if flow and not flow.is_named:
        _ask_about_peak(draft, flow, agreement)
        _ask_about_present(draft, flow, agreement)
        if not flow.lacks_unit:
            _ask_about_parts(draft, flow, agreement)
            _ask_about_junctions(draft, flow)
            _ask_about_reach(draft, flow, agreement)


def as_flow(draft: Draft, column: DraftColumn, flow: DraftColumn) -> Array:
    """Return a column's values as flows, in the column's own unit or else in that of `flow`."""
    unit = column.meaning.unit or flow.unit
    return read_cells(draft.matcher.variable("flow"), column.cells, unit, draft.decimal_mark, all_text=False).values


def _ask_about_peak(draft: Draft, flow: DraftColumn, agreement: Agreement) -> None:
    """Ask whether the flow is a mean if the table has a peak factor, unless its loads lead up to a plain flow."""
    if not (factor := draft.first("peak_factor")) or "flow" in agreement.confirmed:
        return
    has_loads = any("population" in column.meaning.tags for column in draft.columns)
    if (flow.meaning.tags & {"total", "accumulated"} or not has_loads) and (draft.values(factor).values > 1).any():
        ask_if_mean(draft, flow, factor)


def ask_if_mean(draft: Draft, flow: DraftColumn, factor: object) -> None:
    """Ask whether a peak factor has yet to be applied, unless the headings show that the flow includes it."""
    has_mean = any("mean" in column.meaning.tags for column in draft.columns)
    if not (has_mean or flow.is_named or flow.meaning.tags & {"peak", "design", "maximum"}):
        message = Message("schedules.maybe_mean", column=flow, factor=factor, letter=draft.letter(flow))
        draft.ask(UNCLEAR_COLUMN, message, [draft.answer_choosing("flow", flow)])


def _ask_about_present(draft: Draft, flow: DraftColumn, agreement: Agreement) -> None:
    """Ask whether a `Caudal actual` is today's flow. An English `Actual Q` that the results confirm is the real one."""
    is_real = "flow" in agreement.confirmed and "q" in fold_name(flow.heading.text).split()
    if re.search(heading_vocabulary()["present"], fold_name(flow.heading.text)) and not is_real:
        message = Message("schedules.maybe_present", column=flow, letter=draft.letter(flow))
        draft.ask(
            UNCLEAR_COLUMN,
            message,
            [draft.answer_choosing(key, flow) for key in ("flow", "initial_flow") if key in draft.matcher.inputs],
        )


def _ask_about_reach(draft: Draft, flow: DraftColumn, agreement: Agreement) -> None:
    """Ask about a `Caudal del tramo`, which is what the reach carries in some offices and what it gathers in others."""
    is_clear = flow.meaning.own_tags & DESIGN_FLOW_TAGS or "flow" in agreement.confirmed or draft.used("local_flow")
    if (
        is_clear
        or "local_flow" not in draft.matcher.inputs
        or not re.search(heading_vocabulary()["of_a_reach"], fold_name(flow.heading.text))
    ):
        return
    upstream = upstream_sums(draft, draft.values(flow).values)
    if upstream is not None and upstream.any():
        message = Message("schedules.of_the_reach", column=flow, letter=draft.letter(flow))
        as_local = draft.answer_choosing("local_flow", flow)
        draft.ask(
            UNCLEAR_COLUMN,
            message,
            [draft.answer_choosing("flow", flow), as_local],
            weight="note",
            otherwise=[as_local],
        )


def _ask_about_parts(draft: Draft, flow: DraftColumn, agreement: Agreement) -> None:
    """Ask whether parts such as infiltration must be added to the flow, unless it evidently includes them."""
    others = [other for other in draft.unread() if _holds_flows(draft, other)]
    parts = [other for other in others if _is_added_to_peak(other) and np.nansum(as_flow(draft, other, flow)) > 0]
    if not parts or any(other.status == "open" and _holds_flows(draft, other) for other in draft.columns):
        return
    tags = flow.meaning.own_tags
    is_sized_for = tags & {"end", "down"} or "flow" in agreement.confirmed
    is_whole = tags & {"design", "adopted", "total"} or (is_sized_for and not tags & {"peak", "maximum"})
    if not (is_whole or _adds_up(draft, flow, parts, [other for other in others if other not in parts])):
        message = Message("schedules.parts_of_flow", read=flow, columns=parts, letter=draft.letter(flow))
        draft.ask(UNREAD_COLUMN, message, [draft.answer_choosing("flow", flow)])
        for column in parts:
            column.status = "open"


def _holds_flows(draft: Draft, column: DraftColumn) -> bool:
    """Return whether a column's unit, or else its heading, is that of a flow."""
    unit, tags = column.meaning.unit, column.meaning.tags
    return draft.matcher.fits("flow", unit) and "other" not in tags and bool(unit or "flow" in tags)


def _is_added_to_peak(column: DraftColumn) -> bool:
    """Return whether a heading names a part, such as infiltration, that is added to the peak flow."""
    return any("added" in tags for tags in words_of(column.heading.text).senses)


def _adds_up(draft: Draft, flow: DraftColumn, parts: Sequence[DraftColumn], others: Sequence[DraftColumn]) -> bool:
    """Return whether the flow is the sum of the parts and of one other column, with or without the peak factor."""
    flows, added = draft.values(flow).values, sum(np.nan_to_num(as_flow(draft, part, flow)) for part in parts)
    bases = [as_flow(draft, other, flow) for other in others]
    bases += [base * draft.values(factor).values for factor in draft.used("peak_factor") for base in bases]
    slack = np.fmin(_FLOW_ROUNDING * flows + last_digit(draft, flow), added / 2) + NOISE
    return any((np.abs(flows - added - base) <= slack).mean() > AGREEING_SHARE for base in (0, *bases))


def _ask_about_junctions(draft: Draft, flow: DraftColumn) -> None:
    """Ask whether the flows are each reach's own, if a flow falls well below what enters its manhole."""
    start = draft.first("upstream_node")
    if start is None or flow.meaning.own_tags & {"accumulated", "total", "system"}:
        return
    flows, least = (
        draft.values(flow).values,
        float(read_value(draft.matcher.variable("flow"), heading_vocabulary()["least_flow"])),
    )
    above_least = np.where(flows > (1 + _FLOW_ROUNDING) * least, flows, 0)  # minimum flows do not add up
    if (upstream := upstream_sums(draft, above_least)) is None:
        return
    leaving = Counter(start.cells)
    rows = [row for row in np.flatnonzero(flows < _LEAST_SHARE * upstream) if leaving[start.cells[row]] == 1]
    if lines := [draft.lines[row] for row in rows[:MOST_LISTED]]:
        message = Message("schedules.maybe_own", column=flow, rows=lines, letter=draft.letter(flow))
        answers = [draft.answer_choosing(key, flow) for key in ("flow", "local_flow") if key in draft.matcher.inputs]
        draft.ask(SHEET_AGREES, message, answers, line=lines[0], weight="reservation")
