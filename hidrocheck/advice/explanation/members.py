"""These functions list the members of a total, a maximum or a minimum, and pick those that decide the result.

An aggregate can have hundreds of members, and a reviewer wants to see only the ones that matter.
"""

from collections.abc import Sequence

import numpy as np

from hidrocheck.advice.explanation.row_context import RowContext
from hidrocheck.calculation.expressions import nodes
from hidrocheck.calculation.frame import Frame
from hidrocheck.calculation.running_totals import items_in_same_pipelines
from hidrocheck.hydraulics.arrays import Rows
from hidrocheck.text.wording import Joined, Message, Phrase

_MAX_LISTED = 25  # A longer list of members is cut short.
_MAX_DERIVED = 3  # This many members are derived for a total that was cut short, or for a short maximum or minimum.

Member = tuple[Frame, int, float]  # The member's frame, its row in that frame, and its value.


def members_of(context: RowContext, node: nodes.GroupAggregate | nodes.SumBefore) -> list[Member]:
    """Return the elements or line items that the aggregate `node` runs over, each with its value."""
    if isinstance(node, nodes.GroupAggregate):
        frames_and_rows = [
            (members.frame, members.rows) for members in context.frame.members_with(node.group, node.name, context.rows)
        ]
    else:
        item_number = context.value(nodes.Name("item"))
        line_items = items_in_same_pipelines(node.name, context.frame, context.rows)
        frames_and_rows = [(part, rows[part.get("item", rows) < item_number]) for part, rows in line_items]
    return [member for frame, rows in frames_and_rows for member in _with_values(frame, rows, node.name)]


def deciding_members(members: Sequence[Member], method: str) -> Sequence[Member]:
    """Return the members whose derivation is worth showing, for a `method` of "total", "greatest" or "least".

    A member with an unknown value comes first, since it makes the whole aggregate unknown.
    """
    if method == "total":
        members = [(frame, row, value) for frame, row, value in members if value != 0]
    if len(members) <= (_MAX_LISTED if method == "total" else _MAX_DERIVED):
        return members
    values = np.array([value for _, _, value in members])
    weights = {"total": np.abs(values), "greatest": values, "least": -values}[method]
    order = np.argsort(-np.nan_to_num(weights, nan=np.inf), kind="stable")
    return [members[index] for index in order[: _MAX_DERIVED if method == "total" else 1]]


def format_members(context: RowContext, node: nodes.GroupAggregate | nodes.SumBefore) -> Phrase:
    """Return the values of an aggregate's members as one phrase, cut short if there are many."""
    values = [None if np.isnan(value) else value for *_, value in members_of(context, node)]
    variable = context.variable_for(node)
    shown = [context.format_value(variable, value) for value in values[:_MAX_LISTED]]
    more = [Message("explain.more", count=len(values) - _MAX_LISTED)] if len(values) > _MAX_LISTED else []
    return Joined((*shown, *more), "; ")


def _with_values(frame: Frame, rows: Rows, name: str) -> list[Member]:
    """Return the given rows of `frame` as members, with their values of the variable `name`."""
    return [(frame, row, value) for row, value in zip(rows.tolist(), frame.get(name, rows).tolist(), strict=True)]
