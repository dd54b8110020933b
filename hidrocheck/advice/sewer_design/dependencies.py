"""This module works out which of the things that a design chooses can change the value of an expression."""

from collections.abc import Iterable
from enum import IntFlag, auto
from functools import reduce
from operator import or_

from hidrocheck.calculation.expressions import nodes
from hidrocheck.calculation.expressions.nodes import Expression
from hidrocheck.calculation.model import Model
from hidrocheck.knowledge.element_type import ElementType


class Reads(IntFlag):
    """These flags name the kinds of value that an expression reads, directly or through other quantities."""

    NOTHING = 0
    SIZE = auto()
    SLOPE = auto()
    LEVELS = auto()  # It reads an invert, other than through the slope.
    UPSTREAM = auto()  # It reads the size, slope or levels of a sewer upstream.
    DOWNSTREAM = auto()
    GRADE_LINE = auto()
    SOLVER = auto()  # It needs an iterative solution, such as the normal depth, and so is slow.
    GEOMETRY = SIZE | SLOPE | LEVELS
    NEIGHBOURS = UPSTREAM | DOWNSTREAM


_CHOSEN_INPUTS = {
    "diameter": Reads.SIZE,
    "nominal_diameter": Reads.SIZE,
    "height": Reads.SIZE,
    "slope": Reads.SLOPE,
    "upstream_invert": Reads.LEVELS,
    "downstream_invert": Reads.LEVELS,
}
# For each way in which a sewer reaches a node, or a node or sewer reaches other sewers: the side on which they lie.
_SIDE_OF_REFERENCE = {"upstream": Reads.UPSTREAM, "downstream": Reads.DOWNSTREAM}
_SIDE_OF_MEMBERS = {
    "downstream": Reads.UPSTREAM,
    "downstream_node": Reads.UPSTREAM,
    "upstream": Reads.DOWNSTREAM,
    "upstream_node": Reads.DOWNSTREAM,
}


def side_of_members(model: Model, group: str) -> Reads:
    """Return whether the sewers of a group, such as `incoming` or `leaving`, lie upstream or downstream."""
    return _SIDE_OF_MEMBERS.get(next(iter(model.variables[group].match), ""), Reads.NOTHING)


class Dependencies:
    """This class finds which kinds of value each quantity of a design's sewers and nodes depends on.

    The network passes that carry flows count as reading nothing, because each round of a search holds the flows fixed.
    """

    def __init__(self, models: Iterable[ElementType]) -> None:
        self._models = {model.id: model for model in models}
        self._sewer_type = next(model.id for model in self._models.values() if model.content.network == "nodes")
        self._known: dict[tuple[str, str, frozenset[str]], Reads] = {}
        self._names: dict[tuple[str, Reads], frozenset[str]] = {}

    def of(self, model: Model, expressions: Iterable[Expression], pinned: frozenset[str] = frozenset()) -> Reads:
        """Return all that some expressions read. The `pinned` names have been replaced by `at`."""
        return reduce(or_, (self._of_expression(model, node, pinned) for node in expressions), Reads.NOTHING)

    def names_that_read(self, model: Model, wanted: Reads) -> frozenset[str]:
        """Return the variables that read any of `wanted`, except those that need the grade line."""
        if (model.id, wanted) not in self._names:
            reads = {name: self._of_name(model, name, frozenset()) for name in model.variables}
            self._names[model.id, wanted] = frozenset(
                name for name, read in reads.items() if read & wanted and not read & Reads.GRADE_LINE
            )
        return self._names[model.id, wanted]

    def _of_name(self, model: Model, name: str, pinned: frozenset[str]) -> Reads:
        if name in pinned or name not in model.variables:
            return Reads.NOTHING
        if model.id == self._sewer_type and name in _CHOSEN_INPUTS:
            return _CHOSEN_INPUTS[name]
        if (key := (model.id, name, pinned)) not in self._known:
            self._known[key] = Reads.NOTHING  # This ends the recursion of a circular equation.
            self._known[key] = self.of(model, model.variables[name].expressions, pinned)
        return self._known[key]

    def _of_expression(self, model: Model, node: Expression, pinned: frozenset[str]) -> Reads:
        match node:
            case nodes.Name() | nodes.InputAsGiven(presence=False):
                return self._of_name(model, node.name, pinned)
            case nodes.Member():
                return self._of_other(model, node.reference, node.name, _SIDE_OF_REFERENCE.get(node.reference))
            case nodes.GroupAggregate():
                return self._of_other(model, node.group, node.name, side_of_members(model, node.group))
            case nodes.NetworkPass(method="grade_line"):
                return Reads.GRADE_LINE
            case nodes.At():
                names, values = zip(*node.changes, strict=True)
                return self.of(model, [node.target], pinned | set(names)) | self.of(model, values, pinned)
            case nodes.Sweep():
                return Reads.SOLVER | self.of(model, nodes.children(node), pinned | {node.variable})
        return self.of(model, nodes.children(node), pinned)

    def _of_other(self, model: Model, link: str, name: str, side: Reads | None) -> Reads:
        """Return what is read through a reference or a group, whose elements lie on the given side."""
        if not side or (other := self._models.get(model.variables[link].of)) is None:
            return Reads.NOTHING
        reads = self._of_name(other, name, frozenset())
        return reads & ~Reads.NEIGHBOURS | side if reads & Reads.GEOMETRY else reads
