"""Which values may change with some inputs, anywhere in a design.

It goes by name alone, whatever type has the name. That may count too many, but never too few.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from hidrocheck.calculation.expressions import nodes
from hidrocheck.calculation.expressions.nodes import Expression
from hidrocheck.calculation.model import Model
from hidrocheck.calculation.passes import MARCH_READS


def stale_after(changed: Iterable[str], models: Iterable[Model]) -> set[str]:
    readers, stale = defaultdict(set), set(changed)
    for variable in (it for model in models for it in model.variables.values()):
        for name in (name for expression in variable.expressions for name in all_names_in(expression)):
            readers[name].add(variable.name)
    pending = list(stale)
    while pending:
        fresh = readers[pending.pop()] - stale
        stale |= fresh
        pending += fresh
    return stale


def all_names_in(node: Expression) -> Iterator[str]:
    """The element's own, and those that it reads of others."""
    yield from nodes.names_in(node)
    for part in nodes.walk(node):
        match part:
            case nodes.Member(name=name) | nodes.Gather(name=name):
                yield name
            case nodes.Overall():
                yield from (part.name, *part.grouped_by)
            case nodes.Pass():
                yield from MARCH_READS if part.method == "grade_line" else part.names
