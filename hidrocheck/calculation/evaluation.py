"""Expressions evaluated over rows of a frame, in three-valued logic: true, false and unknown."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, assert_never

import numpy as np

from hidrocheck.calculation import passes
from hidrocheck.calculation.expressions import nodes
from hidrocheck.calculation.expressions.functions import FUNCTIONS
from hidrocheck.calculation.expressions.nodes import Expression
from hidrocheck.calculation.lines import total_before
from hidrocheck.calculation.model import Case, Variable
from hidrocheck.hydraulics import solvers
from hidrocheck.hydraulics.arrays import Array, Mask, Rows, blank, filled, finite, truth, unknown

if TYPE_CHECKING:
    from hidrocheck.calculation.frame import Frame

_GATHERERS = {
    "total": (np.add, 0.0),
    "count": (np.add, 0.0),
    "greatest": (np.maximum, -np.inf),
    "least": (np.minimum, np.inf),
    "greatest_known": (np.fmax, -np.inf),
    "least_known": (np.fmin, np.inf),
}
_ALIKE = 6  # decimals to which two keys of a sum must agree
_SWEEPS = {"solve": solvers.root, "peak": solvers.peak, "integral": solvers.integral, "sampled": solvers.sampled}


def evaluate(node: Expression, frame: "Frame", rows: Rows) -> Array:
    match node:
        case nodes.Name():
            return frame.get(node.name, rows)
        case nodes.Operation():
            operands = [evaluate(operand, frame, rows) for operand in node.operands]
            function = FUNCTIONS[node.operator]
            with np.errstate(all="ignore"):
                result = function.apply(*([frame.model.catalogue, frame.journal] * function.consults), *operands)
            return result if operands else filled(len(rows), float(result))
        case nodes.Number():
            return filled(len(rows), node.value)
        case nodes.Word():
            return filled(len(rows), node.text)
        case nodes.Stated():
            stated = frame.stated(node.name, rows)
            return 1.0 - unknown(stated) if node.presence else stated
        case nodes.Logic():
            return _logic(node, frame, rows)
        case nodes.Conditional():
            return _conditional(node, frame, rows)
        case nodes.Among():
            values = evaluate(node.value, frame, rows)
            words = set(words_of(node, frame))
            return truth(np.fromiter(map(words.__contains__, values), bool, len(rows)), unknown(values))
        case nodes.Lookup():
            entry = frame.model.catalogue.entry(node.entry)
            values = entry.compute(arguments_of(node, frame, rows), frame.journal, node.end)
            return values if node.arguments else filled(len(rows), values[0])
        case nodes.Member() | nodes.At():
            values = blank(len(rows), objects=variable_of(node, frame).holds_objects)
            if (target := follow(node, frame, rows)) is not None:
                values[target.mask] = target.frame.get(target.name, target.rows)
            return values
        case nodes.Before():
            return total_before(node.name, frame, rows)
        case nodes.Sweep():
            return _sweep(node, frame, rows)
        case nodes.Gather():
            return _gather(node, frame, rows)
        case nodes.Overall(method="summed"):
            return _summed(node, frame.whole)[frame.root_rows(rows)]
        case nodes.Overall():
            return filled(len(rows), float(np.fmax.reduce(frame.root[node.name])))
        case nodes.Pass():
            return passes.run(node, frame, rows)
    assert_never(node)


def _summed(node: nodes.Overall, frame: "Frame") -> Array:
    keys = frame[node.grouped_by[0]].round(_ALIKE) if node.grouped_by else np.zeros(frame.size)
    _, groups = np.unique(keys, return_inverse=True)
    return np.where(np.isnan(keys), np.nan, np.bincount(groups, frame[node.name])[groups])


def subset(rows: Rows, mask: Mask) -> Rows:
    """Keeps the very array when nothing is left out, which lets a frame skip copying its columns."""
    return rows if np.count_nonzero(mask) == len(mask) else rows[mask]


@dataclass(frozen=True)
class Branch:
    """The rows that reach a case. `taken` is false where its condition is unknown; `case` is None past the last."""

    case: Case | None
    taken: bool
    mask: Mask
    rows: Rows


def split_cases(cases: Sequence[Case], frame: "Frame", rows: Rows) -> Iterator[Branch]:
    pending = np.ones(len(rows), dtype=bool)
    for case in cases:
        if not np.count_nonzero(pending):
            return
        holds = np.zeros(len(rows))
        holds[pending] = evaluate(case.when, frame, subset(rows, pending)) if case.when else 1.0
        for taken, mask in ((True, holds == 1), (False, np.isnan(holds))):
            if np.count_nonzero(mask):
                yield Branch(case, taken, mask, subset(rows, mask))
        pending = pending & (holds == 0)
    if np.count_nonzero(pending):
        yield Branch(None, False, pending, subset(rows, pending))


@dataclass(frozen=True)
class Target:
    """Where the value of a `Member` or an `At` is found, for the rows in `mask`."""

    frame: "Frame"
    name: str
    rows: Rows
    mask: Mask


def follow(node: nodes.Member | nodes.At, frame: "Frame", rows: Rows) -> Target | None:
    """None where no row names an element."""
    wanted = node.target if isinstance(node, nodes.At) else node
    found, found_rows, mask = frame, rows, np.ones(len(rows), dtype=bool)
    if isinstance(wanted, nodes.Member):
        numbers = frame.get(wanted.reference, rows)
        if not (mask := ~np.isnan(numbers)).any():
            return None
        found, found_rows = frame.references[wanted.reference], numbers[mask].astype(np.intp)
    if isinstance(node, nodes.At):
        changes = {name: evaluate(value, frame, subset(rows, mask)) for name, value in node.changes}
        found = found.fork(found_rows, changes, trial=frame.journal.errata is None)
        found_rows = found.all_rows
    return Target(found, wanted.name, found_rows, mask)


def variable_of(node: nodes.Name | nodes.Member | nodes.At, frame: "Frame") -> Variable:
    wanted = node.target if isinstance(node, nodes.At) else node
    model = frame.model
    if isinstance(wanted, nodes.Member):
        model = model.catalogue.model(model.variables[wanted.reference].of)
    return model.variables[wanted.name]


def arguments_of(node: nodes.Lookup, frame: "Frame", rows: Rows) -> dict[str, Array]:
    return {name: evaluate(value, frame, rows) for name, value in node.arguments}


def words_of(node: nodes.Among, frame: "Frame") -> Sequence[str]:
    if (
        node.kinds
        and isinstance(node.value, nodes.Name | nodes.Member)
        and (choices := variable_of(node.value, frame).choices)
    ):
        return [key for key in choices if node.words[0] in choices.lineage(key)]
    return node.words


def _logic(node: nodes.Logic, frame: "Frame", rows: Rows) -> Array:
    """One false settles `and`, and one true settles `or`, whatever else is unknown."""
    settling = 0.0 if node.operator == "and" else 1.0
    result = np.full(len(rows), 1.0 - settling)
    for operand in node.operands:
        if np.count_nonzero(pending := result != settling):
            value = evaluate(operand, frame, subset(rows, pending))
            result[pending] = np.where(value == 1.0 - settling, result[pending], value)
    return result


def _conditional(node: nodes.Conditional, frame: "Frame", rows: Rows) -> Array:
    holds = evaluate(node.condition, frame, rows)
    for arm, truth_value in ((node.then, 1), (node.otherwise, 0)):
        if np.count_nonzero(holds == truth_value) == len(rows) > 0:
            return evaluate(arm, frame, rows)
    then, otherwise = (
        evaluate(arm, frame, subset(rows, holds == k)) for arm, k in ((node.then, 1), (node.otherwise, 0))
    )
    values = blank(len(rows), objects=then.dtype == object)
    values[holds == 1], values[holds == 0] = then, otherwise
    return values


def _sweep(node: nodes.Sweep, frame: "Frame", rows: Rows) -> Array:
    body = node.body
    if node.method == "solve":
        assert isinstance(body, nodes.Operation)
        body = nodes.Operation("-", body.operands)

    def trial(values: Array, which: Rows) -> Array:
        fork = frame.fork(rows[which], {node.variable: values}, trial=node.method != "integral")
        return evaluate(body, fork, fork.all_rows)

    low, high = evaluate(node.low, frame, rows), evaluate(node.high, frame, rows)
    with np.errstate(all="ignore"):
        found = _SWEEPS[node.method](trial, low, high)
    return found if found.dtype == object else finite(found)


def _gather(node: nodes.Gather, frame: "Frame", rows: Rows) -> Array:
    combine, start = _GATHERERS[node.method]
    result = np.full(len(rows), start)
    for members in frame.members_with(node.group, node.name, rows):
        values = members.frame.get(node.name, members.rows) if node.name else np.ones(len(members.rows))
        with np.errstate(all="ignore"):
            combine.at(result, members.owners, values)
    return finite(result)
