"""Names, kinds and dimensions of an expression, checked when it is loaded and before any design meets it."""

from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import permutations
from typing import assert_never

from hidrocheck.calculation.expressions import nodes
from hidrocheck.calculation.expressions.functions import FUNCTIONS, Function
from hidrocheck.calculation.expressions.nodes import Expression
from hidrocheck.calculation.expressions.printer import show
from hidrocheck.calculation.model import Model, Variable
from hidrocheck.calculation.passes import MARCH_GIVES, MARCH_READS
from hidrocheck.calculation.values import BARE_SLOPE_LIMIT
from hidrocheck.text import units
from hidrocheck.text.errors import KnowledgeError, Problems
from hidrocheck.text.units import PURE, Dimension
from hidrocheck.text.wording import Message, Phrase, nearest


@dataclass(frozen=True)
class Words:
    options: frozenset[str] | None = None
    literal: bool = False


TRUTH, CURVE, RAIN, ZERO = "truth", "curve", "rain", "zero"  # a bare 0 fits any dimension
Type = Dimension | Words | str


def type_of(variable: Variable) -> Type:
    if variable.kind in {"choice", "text"}:
        return Words(frozenset(variable.choices) if variable.choices else None)
    return {"flag": TRUTH, "curve": CURVE, "rain": RAIN}.get(variable.kind) or variable.dimension


class Checker:
    """In an `empirical` formula every argument is a pure number in its stated unit, and angles are in degrees."""

    def __init__(self, model: Model, *, empirical: bool = False) -> None:
        self.model = model
        self.empirical = empirical

    def check_variable(self, variable: Variable, problems: Problems) -> None:
        for case in (*variable.cases, variable.check.case) if variable.check else variable.cases:
            with problems.catching(case.position):
                if case.when:
                    self.expect(case.when, TRUTH)
                for expression in (case.value, *variable.source_range) if case.value else ():
                    self.expect(expression, self._plain(type_of(variable)))

    def expect(self, node: Expression, wanted: Type) -> None:
        self._agree(wanted, self.infer(node), node)

    def infer(self, node: Expression) -> Type:
        match node:
            case nodes.Number():
                if self.empirical and " " in node.text:
                    raise KnowledgeError(Message("expressions.unit_in_empirical", text=node.text))
                return ZERO if node.text == "0" else self._plain(node.dimension)
            case nodes.Word():
                return Words(frozenset([node.text]), literal=True)
            case nodes.Name() | nodes.Member():
                return self._plain(type_of(self._value(node)))
            case nodes.Stated():
                variable = self._variable(self.model, node.name)
                if not variable.is_input:
                    raise KnowledgeError(Message("expressions.not_an_input", name=node.name))
                return TRUTH if node.presence else self.infer(nodes.Name(node.name))
            case nodes.Operation():
                return self._operation(node)
            case nodes.Logic():
                for operand in node.operands:
                    self.expect(operand, TRUTH)
                return TRUTH
            case nodes.Among():
                self._agree(self.infer(node.value), Words(frozenset(node.words), literal=True), node)
                return TRUTH
            case nodes.Conditional():
                self.expect(node.condition, TRUTH)
                return self._agree(self.infer(node.then), self.infer(node.otherwise), node)
            case nodes.Lookup():
                return self._lookup(node)
            case nodes.At():
                model = (
                    self._behind(node.target.reference, "reference")
                    if isinstance(node.target, nodes.Member)
                    else self.model
                )
                for name, value in node.changes:
                    self.expect(value, self._plain(type_of(self._variable(model, name))))
                return self.infer(node.target)
            case nodes.Before():
                self._behind(nodes.OWNER, "reference")
                return self._dimension(self.infer(nodes.Name(node.name)), node)
            case nodes.Sweep():
                return self._sweep(node)
            case nodes.Gather():
                model = self._behind(node.group, "parts", "matches", "referrers")
                return self._dimension(type_of(self._variable(model, node.name)), node) if node.name else PURE
            case nodes.Overall():
                for name in node.grouped_by:
                    self._dimension(self.infer(nodes.Name(name)), node)
                return self._dimension(self.infer(nodes.Name(node.name)), node)
            case nodes.Pass():
                return self._pass(node)
        assert_never(node)

    def _pass(self, node: nodes.Pass) -> Type:
        if node.method == "grade_line":
            for name in MARCH_READS:
                self._variable(self.model, name)
            self._agree(Words(frozenset(MARCH_GIVES)), Words(frozenset(node.names), literal=True), node)
            return units.unit("m").dimension
        found = [self.infer(nodes.Name(name)) for name in node.names][:3]
        if node.method in {"carried", "upmost"} and len(found) > 1:
            self._agree(PURE, found.pop(1), node)  # the share
        if found and (found[0] != TRUTH or node.method != "upmost"):
            self._dimension(found[0], node)
        return reduce(lambda a, b: self._agree(a, b, node), found) if found else TRUTH

    def _plain(self, found: Type) -> Type:
        return PURE if self.empirical and isinstance(found, Dimension) else found

    def _variable(self, model: Model, name: str) -> Variable:
        if name not in model.variables:
            remedy = nearest(name, model.variables)
            raise KnowledgeError(Message("expressions.unknown_name", name=name, model=model.id, remedy=remedy))
        return model.variables[name]

    def _value(self, node: nodes.Name | nodes.Member) -> Variable:
        model = self._behind(node.reference, "reference") if isinstance(node, nodes.Member) else self.model
        variable = self._variable(model, node.name)
        if variable.of or variable.kind == "line":
            raise KnowledgeError(Message("expressions.not_a_value", name=node.name))
        return variable

    def _behind(self, name: str, *kinds: str) -> Model:
        variable = self._variable(self.model, name)
        if variable.kind not in kinds:
            raise KnowledgeError(Message("expressions.not_allowed", part=name))
        return self.model.behind(name)

    def _operation(self, node: nodes.Operation) -> Type:
        function = _function(node)
        found = [self.infer(operand) for operand in node.operands]
        if function.gives == TRUTH and not self.empirical:
            for one, other in permutations(node.operands, 2):
                if isinstance(one, nodes.Name | nodes.Member):
                    refuse_misread_limit(self._value(one), other)
        takes = function.takes if "..." not in function.takes else function.takes[:1] * len(found)
        shared = [kind for kind, wanted in zip(found, takes, strict=True) if wanted == "any"]
        common = reduce(lambda a, b: self._agree(a, b, node), shared) if shared else PURE
        if node.operator not in {"==", "!=", "known", "first_known"}:
            self._dimension(common, node)
        for kind, wanted in zip(found, takes, strict=True):
            if wanted not in {"any", "derived"}:
                self._agree(self._named(wanted), kind, node)
        if function.gives == "derived":
            return self._derived(node, [self._dimension(kind, node) for kind in found])
        return common if function.gives == "any" else self._named(function.gives)

    def _named(self, name: str) -> Type:
        if name == "word":
            return Words()
        return name if name in {TRUTH, CURVE, RAIN} else self._plain(units.unit(name).dimension)

    def _derived(self, node: nodes.Operation, operands: list[Dimension]) -> Dimension:
        if node.operator in {"*", "/"}:
            return operands[0] * operands[1] if node.operator == "*" else operands[0] / operands[1]
        exponent = Fraction(1, 2) if node.operator == "sqrt" else _constant(node.operands[1])
        if exponent is None and operands[0] != PURE:
            raise KnowledgeError(Message("expressions.variable_exponent", expression=show(node)))
        return operands[0] ** (exponent or 0)

    def _lookup(self, node: nodes.Lookup) -> Type:
        entry = self.model.catalogue.entry(node.entry)
        for name, value in node.arguments:
            if name not in entry.arguments:
                remedy = nearest(name, entry.arguments)
                raise KnowledgeError(Message("lookup.unknown_argument", entry=entry.id, name=name, remedy=remedy))
            self.expect(value, type_of(entry.arguments[name]))
        if lacking := [
            name for name, axis in entry.arguments.items() if name not in dict(node.arguments) and not axis.cases
        ]:
            raise KnowledgeError(Message("lookup.missing_arguments", entry=entry.id, names=lacking))
        return type_of(entry.result)

    def _sweep(self, node: nodes.Sweep) -> Type:
        variable = self._dimension(self.infer(nodes.Name(node.variable)), node)
        self.expect(node.low, variable)
        self.expect(node.high, variable)
        if node.method != "solve":
            body = self._dimension(self.infer(node.body), node)
            return {"integral": body * variable, "peak": variable}.get(node.method, CURVE)
        if not (isinstance(node.body, nodes.Operation) and node.body.operator == "=="):
            raise KnowledgeError(Message("expressions.solve_needs_equation"))
        self.infer(nodes.Operation("-", node.body.operands))
        return variable

    def _dimension(self, found: Type, node: Expression) -> Dimension:
        if isinstance(found, Dimension):
            return found
        self._agree(PURE, found, node)
        return PURE

    def _agree(self, first: Type, second: Type, node: Expression) -> Type:
        if isinstance(first, Words) and isinstance(second, Words):
            return _common_words(first, second)
        if first == second or (second == ZERO and isinstance(first, Dimension)):
            return first
        if first == ZERO and isinstance(second, Dimension):
            return second
        message = Message(
            "expressions.mismatch", expression=show(node), first=_described(first), second=_described(second)
        )
        raise KnowledgeError(message)


def refuse_misread_limit(variable: Variable, limit: Expression) -> None:
    """A bare `75` against a percentage is 7500 %, and `2.500` people are two and a half."""
    match limit:
        case nodes.Conditional():
            refuse_misread_limit(variable, limit.then)
            refuse_misread_limit(variable, limit.otherwise)
        case nodes.Number(value=value, text=text) if text[-1].isdigit() and " " not in text:
            if variable.unit == "%" and (value >= BARE_SLOPE_LIMIT if variable.kind == "slope" else value > 1):
                raise KnowledgeError(Message("expressions.bare_percentage", name=variable.name, text=text))
            if variable.kind == "count" and value % 1:
                raise KnowledgeError(Message("values.not_whole", name=variable.name, text=text))


def _function(node: nodes.Operation) -> Function:
    if node.operator not in FUNCTIONS:
        remedy = nearest(node.operator, [name for name in FUNCTIONS if name[0].isalpha()])
        raise KnowledgeError(Message("expressions.unknown_function", name=node.operator, remedy=remedy))
    function = FUNCTIONS[node.operator]
    fixed = len([wanted for wanted in function.takes if wanted != "..."])
    if len(node.operands) < fixed or (len(node.operands) > fixed and "..." not in function.takes):
        raise KnowledgeError(Message("expressions.operand_count", name=node.operator, count=fixed))
    return function


def _common_words(first: Words, second: Words) -> Words:
    """A word written in the expression must be one of the choices it meets, or the test could never hold."""
    if first.literal and second.literal:
        return Words((first.options or frozenset()) | (second.options or frozenset()), literal=True)
    choices, written = (second, first) if first.literal else (first, second)
    if written.literal and choices.options and written.options and (strays := written.options - choices.options):
        stray = min(strays)
        raise KnowledgeError(Message("values.unknown_choice", text=stray, remedy=nearest(stray, choices.options)))
    return choices


def _constant(node: Expression) -> Fraction | None:
    match node:
        case nodes.Number():
            return Fraction(node.value).limit_denominator(10_000)
        case nodes.Operation("negative", (operand,)) if (value := _constant(operand)) is not None:
            return -value
        case nodes.Operation("/", (above, below)) if (top := _constant(above)) is not None and (
            bottom := _constant(below)
        ):
            return top / bottom
    return None


def _described(found: Type) -> Phrase:
    if isinstance(found, Dimension) and found != PURE:
        return Message("expressions.a_quantity", unit=found)
    if isinstance(found, Words):
        return Message("expressions.a_word")
    return Message(
        "expressions.a_truth"
        if found == TRUTH
        else "expressions.a_curve"
        if found in {CURVE, RAIN}
        else "expressions.a_number"
    )
