"""A bound on the work that a formula or pack can ask for, so that none can hang the checker."""

from collections.abc import Iterable
from dataclasses import dataclass

from hidrocheck.calculation.expressions import nodes
from hidrocheck.calculation.expressions.nodes import Expression
from hidrocheck.calculation.expressions.printer import show
from hidrocheck.calculation.model import Catalogue, Variable
from hidrocheck.hydraulics.solvers import MAX_ITERATIONS
from hidrocheck.text import limits
from hidrocheck.text.errors import KnowledgeError
from hidrocheck.text.wording import Message

_TRIALS = 4 * MAX_ITERATIONS  # two attempts at a root, and the probes between them
_PASS = 100


@dataclass
class Effort:
    """Add up variables in the order declared; each may use only those before it."""

    catalogue: Catalogue
    may_solve: bool
    operations: int = 0
    depth: int = 0

    def __post_init__(self) -> None:
        self._depths: dict[str, int] = {}

    def add_variables(self, variables: Iterable[Variable]) -> None:
        pending = {variable.name: variable for variable in variables}
        for name, variable in list(pending.items()):
            expressions = variable.expressions
            for expression in expressions:
                swept = {part.variable for part in nodes.walk(expression) if isinstance(part, nodes.Sweep)}
                if early := sorted(set(nodes.names_in(expression)) & set(pending) - (swept & {name})):
                    raise KnowledgeError(
                        Message("expressions.used_too_early", name=early[0]),
                        variable.cases[0].position if variable.cases else None,
                    )
            self._depths[name] = 1 + max(map(self.add, expressions), default=0)
            del pending[name]

    def add(self, expression: Expression) -> int:
        operations, depth = self._measure(expression)
        self.operations += operations
        self.depth = max(self.depth, depth)
        if self.operations > limits.FORMULA_OPERATIONS or depth > limits.CALCULATION_DEPTH:
            raise KnowledgeError(Message("expressions.too_much_work"))
        return depth

    def _measure(self, node: Expression) -> tuple[int, int]:
        solves = isinstance(node, nodes.Sweep) and node.method == "solve" and self.may_solve
        iterates = isinstance(node, nodes.Pass) and node.method in nodes.ITERATIVE_PASSES
        if iterates or (isinstance(node, nodes.At | nodes.Sweep) and not solves):
            raise KnowledgeError(Message("expressions.not_allowed", part=show(node)))
        below = [self._measure(child) for child in nodes.children(node)]
        if isinstance(node, nodes.Lookup):
            entry = self.catalogue.entry(node.entry)
            below.append((entry.operations, entry.depth + 1))
        elif isinstance(node, nodes.Name):
            below.append((0, self._depths.get(node.name, 0)))
        elif isinstance(node, nodes.Pass):
            below += [(_PASS, self._depths.get(name, 0) + 1) for name in node.names]
        operations, depth = 1 + sum(count for count, _ in below), 1 + max((deep for _, deep in below), default=0)
        return ((operations + self.operations) * _TRIALS, depth + 3) if solves else (operations, depth)
