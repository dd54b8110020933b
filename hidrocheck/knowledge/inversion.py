"""This module reads a table backwards, to find the argument at which the table gives a known result."""

from collections.abc import Mapping

import numpy as np

from hidrocheck.calculation.model import Journal
from hidrocheck.hydraulics.arrays import Array, Rows
from hidrocheck.hydraulics.solvers import root
from hidrocheck.knowledge.axes import NumericAxis
from hidrocheck.knowledge.table import Table
from hidrocheck.text.errors import InputError, OutOfRangeError, Problem
from hidrocheck.text.wording import Message


def invert(table: Table, name: str, wanted: Array, others: Mapping[str, Array]) -> Array:
    """Return the value of the argument `name` at which the table gives `wanted`, for the arguments in `others`.

    A result that the table gives nowhere, or in more than one place, raises an OutOfRangeError. Every interpolation is
    monotone between two nodes, so the values at the nodes are enough to count the solutions.
    """
    axis = table.grid.printed_axes[list(table.arguments).index(name)].axis
    if not isinstance(axis, NumericAxis):
        raise InputError(Message("lookup.cannot_invert", entry=table.id, name=name))

    def arguments_at(trial: Array, points: Rows) -> dict[str, Array]:
        return {name: trial} | {other: values[points] for other, values in others.items()}

    def result_at(trial: Array, points: Rows) -> Array:
        return table.compute(arguments_at(trial, points), Journal(errata=None))

    points, nodes = np.arange(len(wanted)), axis.nodes
    profiles = result_at(np.tile(nodes, len(points)), points.repeat(len(nodes))).reshape(len(points), len(nodes))
    on_node = np.isclose(profiles, wanted[:, None], rtol=1e-9, atol=0)
    side = np.where(on_node, 0, np.sign(profiles - wanted[:, None]))
    crossing = side[:, :-1] * side[:, 1:] < 0
    on_open_end = on_node[:, 0] & axis.holds_below | on_node[:, -1] & axis.holds_above
    solution_counts = on_node.sum(axis=1) + crossing.sum(axis=1) + on_open_end

    if (not_unique := np.flatnonzero(solution_counts != 1)).size:
        first, result = not_unique[:1], table.result
        profile = profiles[first[0]]
        if np.isnan(profile).all():
            raise OutOfRangeError(
                Problem(reason) for reason, lost in table.gaps(arguments_at(nodes[:1], first)) if lost.any()
            )
        low, high = (result.measure(float(end(profile)), 6) for end in (np.nanmin, np.nanmax))
        key = "lookup.several_answers" if solution_counts[first[0]] else "lookup.never_reached"
        raise OutOfRangeError(Message(key, entry=table.id, name=name, quantity=result.name, low=low, high=high))

    solutions: Array = nodes[on_node.argmax(axis=1)]
    if (between := np.flatnonzero(crossing.any(axis=1))).size:
        start = crossing[between].argmax(axis=1)
        solutions[between] = root(
            lambda trial, rows: result_at(trial, between[rows]) - wanted[between[rows]], nodes[start], nodes[start + 1]
        )
    return solutions
