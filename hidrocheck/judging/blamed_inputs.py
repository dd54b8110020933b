"""Find the line of the input that a missed rule is most directly about, for an element written on several lines.

A lack of freeboard then points at the crest level, and not at the line that has the reservoir's id.
"""

from collections.abc import Iterator, Sequence

from hidrocheck.calculation.expressions import nodes
from hidrocheck.calculation.expressions.nodes import Expression
from hidrocheck.design.batch import Batch
from hidrocheck.design.group import Group
from hidrocheck.knowledge.rule import Rule
from hidrocheck.text.errors import Position


def inputs_behind(rule: Rule, group: Group) -> list[str]:
    """Return the group's numeric inputs on which a rule depends.

    An input that is itself the rule's value, or its only limit, comes first. The others follow in the order in which
    the equations are written, so the crest comes before the water level in a freeboard.
    """
    variables = group.element_type.variables
    limits = [bound.limit for bound in rule.bounds]
    sides = [rule.value, *limits] if len(limits) == 1 else [rule.value]
    named = [side.name for side in sides if isinstance(side, nodes.Name | nodes.InputAsGiven)]
    expressions = filter(None, [rule.value, *limits, rule.require])
    reached: dict[str, None] = {}
    pending = [name for expression in expressions for name in _operand_names(expression)][::-1]
    while pending:
        if (name := pending.pop()) in variables and name not in reached:
            reached[name] = None
            equations = filter(None, (case.value for case in variables[name].cases))
            pending += reversed([found for equation in equations for found in _operand_names(equation)])
    return [
        name
        for name in dict.fromkeys([*named, *reached])
        if name in group.stated and not variables[name].holds_objects and variables[name].kind != "flag"
    ]


def _operand_names(node: Expression) -> Iterator[str]:
    """Yield the names from which an expression takes its value, leaving out those that only choose a branch."""
    if isinstance(node, nodes.Name | nodes.InputAsGiven):
        yield node.name
    for child in (node.then, node.otherwise) if isinstance(node, nodes.Conditional) else nodes.children(node):
        yield from _operand_names(child)


def spans_lines(batch: Batch) -> bool:
    """Return whether a file writes an element on several lines, judging by the first element of the batch."""
    return len(batch) > 0 and any(
        _typed_position(batch, name, 0) not in {None, batch.position(0)} for name in batch.columns
    )


def position_of_first_input(inputs: Sequence[str], group: Group, row: int) -> Position:
    """Return the position of the first of these inputs that an element states, or else that of the element."""
    batch, row = group.batch_and_row(row)
    return next(filter(None, (_typed_position(batch, name, row) for name in inputs)), batch.position(row))


def _typed_position(batch: Batch, name: str, row: int) -> Position | None:
    """Return where an input was typed for this element alone, or None if it was not typed in the element's file."""
    origin = batch.columns[name].origin(row) if name in batch.columns else None
    if (
        origin is None
        or origin.is_default
        or origin.is_simulated
        or origin.column
        or origin.position.file != batch.file
    ):
        return None
    return batch.position(row) if origin.is_derived else origin.position
