"""Judge a rule that lacks an input or a table's cell by trying the extreme values of what it lacks.

This way, leaving an input out cannot hide a failure that is certain.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hidrocheck.calculation.causes import find_causes
from hidrocheck.calculation.expressions.nodes import LookupMode, with_lookup_modes
from hidrocheck.calculation.frame import Frame
from hidrocheck.calculation.model import Variable
from hidrocheck.hydraulics.arrays import Array, Mask, Rows, filled
from hidrocheck.judging.verdicts import CODE, Verdict, VerdictColumns, has_verdict, judge
from hidrocheck.knowledge.rule import Rule

_MAX_MISSING_INPUTS = 3  # inputs tried together; each one multiplies the number of trials
_MAX_CHOICES = 6  # A longer list, such as one of materials, is never complete, so it bounds nothing.


def judge_at_bounds(
    rule: Rule, frame: Frame, depth: int = _MAX_MISSING_INPUTS, *, among: Mask | bool = True
) -> VerdictColumns:
    """Return the rule's verdicts, deciding each unknown verdict that is the same at every bound of what is missing.

    `depth` is the number of missing inputs that may still be tried together. Trying the bounds is slow, so a
    caller that reads only some rows selects them with `among`, and the other rows may then stay unknown.
    """
    columns = judge(rule, frame)
    rows = np.flatnonzero((columns.codes == CODE[Verdict.UNKNOWN]) & among)
    for variable, is_lacking in _missing_inputs_with_bounds(rule, frame, rows) if depth and rows.size else ():
        if (lacking := rows[is_lacking]).size:
            forks = (
                frame.fork(lacking, {variable.name: filled(len(lacking), value)}, trial=True)
                for value in _trial_values(variable)
            )
            _adopt_agreed_verdicts(columns, lacking, [judge_at_bounds(rule, fork, depth - 1) for fork in forks])
    rows = rows[columns.codes[rows] == CODE[Verdict.UNKNOWN]]
    if rows.size and (at_floor := _with_limits_at(rule, "floor")).bounds != rule.bounds:
        fork = frame.fork(rows, {}, trial=True)
        within = judge(_with_limits_at(rule, "within"), fork).codes == CODE[Verdict.PASS]
        trials = [judge(at_floor, fork), judge(_with_limits_at(rule, "ceiling"), fork)]
        _adopt_agreed_verdicts(columns, rows, trials, may_pass=within)
    return columns


def _trial_values(variable: Variable) -> Sequence[object]:
    """Return the values that bound a missing input: the ends of its range, or all its choices. Some have none."""
    if variable.bounded:
        return variable.low, variable.high
    if variable.cases:
        return ()
    if variable.kind == "flag":
        return 0.0, 1.0
    return list(variable.choices) if variable.choices and len(variable.choices) <= _MAX_CHOICES else ()


def _missing_inputs_with_bounds(rule: Rule, frame: Frame, rows: Rows) -> Iterator[tuple[Variable, Mask]]:
    """Yield each missing input that has bounds, with a mask of the `rows` for which it is the first such input.

    Only an element's own inputs count, and not those of the elements to which it is linked.
    """
    pending, root_rows = np.ones(len(rows), dtype=bool), frame.root_rows(rows)
    for cause in (cause for expression in rule.expressions for cause in find_causes(expression, frame, rows)):
        if cause.missing and cause.input_frame is frame.root and _trial_values(cause.missing):
            lacking = np.zeros(len(rows), dtype=bool)
            lacking[cause.positions[cause.input_rows == root_rows[cause.positions]]] = True
            yield cause.missing, lacking & pending
            pending &= ~lacking


def _with_limits_at(rule: Rule, end: LookupMode) -> Rule:
    """Return the rule with every table look-up in its limits replaced by that end of the table."""
    ends = dict.fromkeys(("lookup", "lowest", "highest"), end)
    return replace(
        rule, bounds=tuple(replace(bound, limit=with_lookup_modes(bound.limit, ends)) for bound in rule.bounds)
    )


def _adopt_agreed_verdicts(
    columns: VerdictColumns, rows: Rows, trials: Sequence[VerdictColumns], may_pass: Mask | bool = True
) -> None:
    """Copy into `columns` the verdicts of those `rows` on which all the trials agree.

    The value and limits are those of the trial that comes nearest to the opposite verdict.
    """
    codes, margins = np.stack([trial.codes for trial in trials]), np.stack([trial.margin for trial in trials])
    too_low = np.stack([trial.value <= trial.minimum for trial in trials])
    passes = has_verdict(codes, Verdict.PASS, Verdict.NOT_APPLICABLE).all(axis=0) & may_pass
    misses = has_verdict(codes, Verdict.FAIL, Verdict.WARN).all(axis=0) & (too_low == too_low[0]).all(axis=0)
    distances = np.where(codes == CODE[Verdict.NOT_APPLICABLE], np.inf, np.nan_to_num(np.abs(margins)))
    agreed = np.flatnonzero(passes | misses)
    nearest_trial, agreed_rows = distances.argmin(axis=0)[agreed], rows[agreed]

    def merged(original: Array | None, trial_columns: Sequence[Array | None]) -> Array:
        column = np.array(original)
        column[agreed_rows] = np.array(trial_columns)[nearest_trial, agreed]
        return column

    if agreed.size:
        for name in ("codes", "value", "minimum", "maximum", "unmet", "out_of_scope"):
            setattr(columns, name, merged(getattr(columns, name), [getattr(trial, name) for trial in trials]))
        columns.limits = [
            (bound, merged(limit, [trial.limits[number][1] for trial in trials]))
            for number, (bound, limit) in enumerate(columns.limits)
        ]
        if columns.at_bounds is None:
            columns.at_bounds = np.zeros(len(columns.codes), dtype=bool)
        columns.at_bounds[agreed_rows] = True
