"""This module turns declared inputs and quantities into variables whose equations are parsed."""

from collections.abc import Mapping
from dataclasses import replace

from hidrocheck.calculation.expressions import nodes
from hidrocheck.calculation.expressions.parser import CONSTANTS, parse
from hidrocheck.calculation.model import Case, InputBound, Variable
from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.knowledge.documents import KnowledgeDocument
from hidrocheck.knowledge.formats.base import CaseFormat
from hidrocheck.knowledge.formats.declaration import Format
from hidrocheck.knowledge.formats.elements import CurveAxisFormat, VariableFormat
from hidrocheck.knowledge.formats.packs import PackFormat
from hidrocheck.knowledge.shared_definitions import SharedDefinitions
from hidrocheck.text import units
from hidrocheck.text.errors import KnowledgeError, Position, Problems, located
from hidrocheck.text.wording import Message

Path = tuple[str | int, ...]
_RESERVED = {"id", "type", "declared", "true", "false", *CONSTANTS}


def read_variables(
    forms: Mapping[str, VariableFormat],
    document: KnowledgeDocument[Format],
    path: Path,
    shared: SharedDefinitions,
    *,
    inputs: bool,
) -> dict[str, Variable]:
    """Return the variables declared at `path` in a document, or raise an error with the problems of them all."""
    variables = {}
    problems = Problems()
    for name, form in forms.items():
        with problems.catching(document.at(*path, name)):
            refuse_reserved(name)
            if not (inputs or form.equation or form.of):
                raise KnowledgeError(Message("files.missing_key", key="equation"))
            variables[name] = _read_variable(name, form, document, (*path, name), shared, inputs)
    problems.raise_any(KnowledgeError)
    return variables


def refuse_reserved(name: str) -> None:
    """Raise an error if `name` is a word that the expression language or the design format keeps for itself."""
    if name in _RESERVED:
        raise KnowledgeError(Message("knowledge.key_taken", key=name))


def read_cases(equation: tuple[CaseFormat, ...], document: KnowledgeDocument[Format], path: Path) -> tuple[Case, ...]:
    """Return the cases of an equation, each with its condition and value parsed."""
    cases = []
    for number, case in enumerate(equation):
        with located(position := document.at(*path, number)):
            when, value = (parse(text) if text is not None else None for text in (case.when, case.value))
        cases.append(Case(when, value, case.note, position))
    return tuple(cases)


def default_case(variable: Variable, text: str, position: Position, *, in_own_unit: bool = False) -> Case:
    """Return the case that gives a variable its default value.

    With `in_own_unit`, a number is given in the variable's own unit instead of SI, as an empirical formula needs.
    """
    value = read_value(variable, text, ".")
    if isinstance(value, str):
        return Case(None, nodes.Word(value), position=position)
    if variable.kind == "flag":
        return Case(None, nodes.Operation("true" if value else "false", ()), position=position)
    if in_own_unit:
        value /= units.unit(variable.unit).factor
        return Case(None, nodes.Number(value, units.PURE, f"{value:g}"), position=position)
    return Case(None, nodes.Number(value, variable.dimension, text), position=position)


def _read_variable(
    name: str,
    form: VariableFormat,
    document: KnowledgeDocument[Format],
    path: Path,
    shared: SharedDefinitions,
    is_input: bool,
) -> Variable:
    """Return the variable that one declaration describes. Its default, if it has one, becomes its last case."""
    factor = units.unit(form.unit).factor
    low, high = form.range or (-float("inf"), float("inf"))
    choices = shared.choices(form.vocabulary, form.choices)
    is_claim = isinstance(document.content, PackFormat) and form.kind == "flag" and form.default is not None
    variable = Variable(
        name,
        form.title,
        "choice" if choices else form.kind,
        form.unit,
        is_input=is_input,
        low=low * factor,
        high=high * factor,
        choices=choices,
        cases=read_cases(form.equation, document, (*path, "equation")),
        prefer_computed=form.prefer_computed,
        internal=form.internal,
        of=form.of,
        match=form.match,
        path=form.path,
        headings=form.headings,
        source_range=tuple(map(parse, form.source_range)),
        sourced=form.sourced,
        check=_read_typed_value_check(form, document.at(*path)),
        timed_by=form.timed_by,
        bounded=form.bounded,
        lifts=bool(form.lifts) or (form.lifts is None and is_claim),
        axes=tuple(_read_curve_axis(name, axis) for axis in form.axes or ()),
        trend=form.trend,
    )
    if form.bounded and not form.range:
        raise KnowledgeError(Message("files.missing_key", key="range"))
    if form.default is None:
        return variable
    return replace(
        variable, cases=(*variable.cases, default_case(variable, form.default, document.at(*path, "default")))
    )


def _read_curve_axis(curve_name: str, form: CurveAxisFormat) -> Variable:
    """Return the variable that describes one number of a curve's points. Errors name it by the key of the curve."""
    low, high = (limit * units.unit(form.unit).factor for limit in form.range)
    return Variable(curve_name, form.title, form.kind, form.unit, low=low, high=high)


def _read_typed_value_check(form: VariableFormat, position: Position) -> InputBound | None:
    """Return the `at_least` or `at_most` check of an input, or None if the input has neither."""
    if form.at_least and form.at_most:
        raise KnowledgeError(Message("expressions.not_allowed", part="at_least + at_most"))
    if (check := form.at_least or form.at_most) is None:
        return None
    case = Case(parse(check.when) if check.when else None, parse(check.value), check.means, position)
    return InputBound(case, form.at_least is not None, check.rule, check.level == "mandatory", check.problem)
