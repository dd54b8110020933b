"""This module handles the results that a sheet reports, so that they are recomputed and any disagreement explained."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hidrocheck.design.batch import DeclaredResult
from hidrocheck.design.doubts import SHEET_AGREES
from hidrocheck.hydraulics.arrays import Array, blank
from hidrocheck.readers.import_summary import ImportAnswer
from hidrocheck.readers.joining import LEVEL_ROUNDING
from hidrocheck.readers.schedule.columns.agreement import MOST_SLOPE_ROUNDING_SHARE, Agreement, last_digit
from hidrocheck.readers.schedule.draft import MOST_LISTED, Draft, DraftColumn
from hidrocheck.readers.schedule.results.inputs import Inputs, barred_from_defaults, column_of
from hidrocheck.readers.schedule.vocabulary import heading_vocabulary
from hidrocheck.text import units
from hidrocheck.text.wording import Message

_LEAST_ALLOWED = 0.01  # the share by which a result may always differ, since sheets use rounded constants
_MOST_ALLOWED = 0.03  # the share by which it may differ when the inputs that it came from are rounded too
_MEAN_ROUNDING = 0.25  # of the last digit shown; rounding errors lie evenly between none and half a digit
_SLOPE_TOLERANCE = 0.02  # a slope may be measured between manhole walls, and its length between centres
_MANNING_STEP = 0.001  # tables give n to three decimals
_COLUMNS_TRIED = 40  # this bounds the search on a very wide sheet


class _Alternative(NamedTuple):
    """Another way to read a table, with the score of agreement that it would give."""

    score: int
    description: Message
    answer: ImportAnswer | None


def choose_result_columns(draft: Draft, agreement: Agreement) -> None:
    """Mark one column as declared for each result, preferring one that agrees, and leave the others unused."""
    taken = set()
    for column, match in sorted(agreement.results.items(), key=lambda pair: not (pair[1] and pair[1].agrees)):
        is_sure = match and (match.agrees or not (column.unclear or column.heading.is_hidden))
        if match and is_sure and match.key not in taken:
            column.key, column.unit, column.status = match.key, match.unit, "declared"
            taken.add(match.key)
        else:
            column.status = "beside"


def explain_disagreement(draft: Draft, agreement: Agreement) -> None:
    """If results or slopes disagree, tell the user which other column, unit or n would make them agree best."""
    columns = [column for column, match in agreement.results.items() if match and not match.agrees]
    columns = [column for column in columns if not np.isnan(agreement.computed(column.key or "")).all()]
    slope = draft.first("slope")
    if slope and not agreement.slopes_agree and not np.isnan(agreement.inputs.slope_by_levels).all():
        columns.append(slope)
    if not columns:
        return
    best = max(_alternatives(draft), key=lambda alternative: alternative.score, default=None)
    if best and best.score > agreement.score:
        message = Message("schedules.would_agree", columns=columns, reading=best.description)
        draft.ask(SHEET_AGREES, message, [best.answer] if best.answer else (), weight="reservation")


def declare_results(draft: Draft, inputs: Inputs) -> list[DeclaredResult]:
    """Return the results and slopes that the sheet reports for each row, each with its tolerance."""
    columns = [candidate for candidate in draft.columns if candidate.status == "declared"]
    rounding = _input_rounding(draft, inputs) if columns else blank(0)
    declared, agreement, skipped = [], Agreement(draft, inputs=inputs), set()
    for column in columns:
        values, digit = draft.values(column).values, last_digit(draft, column)
        are_raised = agreement.rows_at_minimum_flow(values, column.key or "", digit)
        skipped |= set(np.flatnonzero(are_raised).tolist())
        # A declared value may differ by half of its last digit, so the tolerance is doubled to stand for that digit.
        allowed = _LEAST_ALLOWED + rounding + _water_weight_share(draft, column, values, agreement)
        digits = np.fmax(digit, 2 * allowed * np.abs(values))
        declared += _declared(draft, column, np.where(are_raised, np.nan, values), digits)
    if lines := [draft.lines[row] for row in sorted(skipped)[:MOST_LISTED]]:
        message = Message("schedules.least_flow", rows=lines, flow=heading_vocabulary()["least_flow"])
        draft.ask(SHEET_AGREES, message, line=lines[0], weight="note")
    return [*declared, *_declared_slopes(draft, inputs)]


def _alternatives(draft: Draft) -> Iterator[_Alternative]:
    """Yield the ways to read a table with another column or unit for one input, or with another Manning's n."""
    spare = [
        column for column in draft.columns if column.status in {"beside", "unknown", "open"} and column.has_numbers
    ]
    for in_use in draft.used(*heading_vocabulary()["tried"], "manning_n"):
        if not in_use.lacks_unit:
            yield from _alternatives_to(draft, in_use, spare[:_COLUMNS_TRIED])
    if "manning_n" in draft.matcher.inputs and not draft.used("roughness"):
        low, high = heading_vocabulary()[
            "like_manning"
        ]  # the upper half of this range is for channels, and is not tried
        for value in np.arange(low, high / 2, _MANNING_STEP).round(3).tolist():
            score = Agreement(draft, {"manning_n": value}).score
            yield _Alternative(score, Message("schedules.were_manning", value=value), None)


def _alternatives_to(draft: Draft, in_use: DraftColumn, spare: list[DraftColumn]) -> Iterator[_Alternative]:
    """Yield the ways to read one input from a spare column, or from the column in use with another unit."""
    key = in_use.key or ""
    for column in spare:
        if draft.matcher.fits(key, column.meaning.unit):
            score = Agreement(draft.assuming(column, key, column.meaning.unit or in_use.unit)).score
            message = Message("schedules.were_column", key=key, column=column, letter=draft.letter(column))
            yield _Alternative(score, message, draft.answer_choosing(key, column))
    for unit in heading_vocabulary()["tried"].get(key, "").split():
        score = Agreement(draft.assuming(in_use, key, unit)).score
        yield _Alternative(score, Message("schedules.were_unit", key=key, unit=unit), ImportAnswer("units", unit, key))


def _water_weight_share(draft: Draft, column: DraftColumn, values: Array, agreement: Agreement) -> float:
    """Return the share by which a column of shears exceeds ours because it rounds the weight of water, or else zero."""
    if not (column.key or "").endswith("shear_stress"):
        return 0.0
    share = float(heading_vocabulary()["rounded_water_weight"]) / units.unit("water_density*g").factor - 1
    with np.errstate(all="ignore"):
        excess = values / agreement.computed(column.key or "") - 1
    excess = excess[np.isfinite(excess)]
    # Most rows must be nearer to the rounded weight than to ours, and not beyond it by as much again.
    if 2 * ((share / 2 < excess) & (excess < 2 * share)).sum() <= (excess < 2 * share).sum():
        return 0.0
    draft.note("evidence.water_weight", column=column)
    return share


def _input_rounding(draft: Draft, inputs: Inputs) -> Array:
    """Return the share by which each row's results may differ because the sheet shows its inputs rounded."""
    share = np.zeros(len(draft.lines))
    for column in draft.used("flow", "slope"):
        with np.errstate(all="ignore"):
            share += np.nan_to_num(last_digit(draft, column) * _MEAN_ROUNDING / np.abs(inputs[column.key or ""]))
    return np.asarray(np.fmin(share, _MOST_ALLOWED - _LEAST_ALLOWED))


def _declared_slopes(draft: Draft, inputs: Inputs) -> list[DeclaredResult]:
    """Return the stated slopes as reported results where the inverts give a slope too.

    On those rows the slope is removed from `inputs`, so that the slope from the inverts is the one that is checked.
    """
    if not (column := draft.first("slope")) or "slope" not in inputs.columns or "upstream_invert" not in inputs.columns:
        return []
    stated, computed = inputs.columns["slope"].values, inputs.slope_by_levels
    has_levels = ~np.isnan(computed)
    kept = replace(inputs.columns["slope"], values=np.where(has_levels, np.nan, stated))
    inputs.columns["slope"] = barred_from_defaults(kept, has_levels)
    if has_levels.any() and (stated[has_levels] < 0).all() and (computed[has_levels] > 0).all():
        stated = -stated  # some programs write a fall as negative
    slack = np.fmax(_SLOPE_TOLERANCE * np.abs(computed), LEVEL_ROUNDING / inputs["length"])
    digit = np.fmin(last_digit(draft, column), 2 * MOST_SLOPE_ROUNDING_SHARE * np.abs(computed))
    return _declared(draft, column, np.where(has_levels, stated, np.nan), np.fmax(2 * slack, digit))


def _declared(draft: Draft, column: DraftColumn, values: Array, digits: Array) -> list[DeclaredResult]:
    """Return a declared result for each row in which a column has a value."""
    origin = column_of(draft, column, replace(draft.values(column, sample=True), faults={})).origin
    name = column.key or ""
    rows = np.flatnonzero(~np.isnan(values))
    return [
        DeclaredResult(row, name, value, digit, source)
        for row, value, digit in zip(rows.tolist(), values[rows].tolist(), digits[rows].tolist(), strict=True)
        if (source := origin(row))
    ]
