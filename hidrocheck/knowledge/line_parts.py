"""This module builds the element types of the pipes and fittings in a pipeline's line.

Each friction formula and each loss table makes a type of its own, so a new fitting needs no Python.
"""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from hidrocheck.calculation.expressions.nodes import Expression, names_in
from hidrocheck.calculation.expressions.parser import parse
from hidrocheck.calculation.model import Case, Variable
from hidrocheck.knowledge.element_type import ConditionalMessage, ElementType
from hidrocheck.knowledge.entry import Entry
from hidrocheck.knowledge.formats.entries import ParameterFormat
from hidrocheck.knowledge.library import Library
from hidrocheck.knowledge.table import Table
from hidrocheck.knowledge.variables import default_case
from hidrocheck.text.errors import KnowledgeError, located
from hidrocheck.text.wording import Message, fold_name, suggest_name

DEFAULT_FRICTION = "colebrook"
# When a pipe names no friction formula, the coefficient that it gives implies one.
FORMULA_OF_COEFFICIENT = {
    "roughness": DEFAULT_FRICTION,
    "manning_n": "manning",
    "strickler_k": "strickler",
    "hazen_williams_c": "hazen-williams",
    "bazin_gamma": "bazin",
    "kutter_m": "kutter",
}
_RATIO_TOLERANCE = 0.05  # allows for a ratio that the designer rounded
_FRICTION_RESULTS = ("friction_factor", "friction_slope", "velocity")
# An item keeps these variables only if its table or formula needs them, so that a key with no effect is refused.
_OPTIONAL_PIPE_VARIABLES = frozenset({*FORMULA_OF_COEFFICIENT, "relative_roughness"})
_OPTIONAL_FITTING_VARIABLES = frozenset(
    {"radius", "opening", "closure", "roughness", "relative_roughness", "reynolds"}
    | {f"{side}_{size}" for side in ("upstream", "downstream") for size in ("diameter", "area")}
)


def is_loss(entry: Entry) -> bool:
    """Return whether an entry gives the loss coefficient of a fitting."""
    return entry.result.name == "loss_coefficient"


def is_friction(entry: Entry) -> bool:
    """Return whether an entry can serve as the friction formula of a pipe."""
    return entry.result.name in _FRICTION_RESULTS[:2] or (
        entry.result.name == "velocity" and "slope" in entry.arguments
    )


def friction_entry(library: Library, name: str) -> Entry:
    """Return the friction formula with this name. A short name such as `Manning` stands for `manning-velocity`."""
    normalised = fold_name(name).replace(" ", "-")
    for entry_id in (name, normalised, f"{normalised}-velocity"):
        if entry_id in library.entry_files and is_friction(library.entry(entry_id)):
            return library.entry(entry_id)
    friction_ids = [entry_id for entry_id in library.entry_files if is_friction(library.entry(entry_id))]
    raise KnowledgeError(Message("design.not_friction", id=name, remedy=suggest_name(name, friction_ids)))


def loss_entry(library: Library, name: str) -> Entry:
    """Return the table or formula of the fitting with this id."""
    if name in library.entry_files and is_loss(library.entry(name)):
        return library.entry(name)
    fitting_ids = [entry_id for entry_id in library.entry_files if is_loss(library.entry(entry_id))]
    raise KnowledgeError(Message("design.not_a_fitting", id=name, remedy=suggest_name(name, fitting_ids)))


@lru_cache(maxsize=128)
def pipe_type(library: Library, entry: Entry) -> ElementType:
    """Return the type of a pipe whose friction is computed by `entry`."""
    base = library.model("pipe")
    variables = dict(base.variables) | _arguments_as_inputs(entry, base, ignoring={"slope"})
    call = _lookup_expression(entry, slope="friction_slope")
    if entry.result.name == "velocity":
        _set_equation(variables, "friction_slope", f"solve(friction_slope, {call} == velocity, 1e-30, 1e6)")
    else:
        _set_equation(variables, entry.result.name, call)
    pipe = _assemble_type(base, variables, _OPTIONAL_PIPE_VARIABLES, entry)
    unused_coefficient_notes = (
        ConditionalMessage(
            parse(f"known(pipeline.{key})"), Message("design.unused", key=key, formula=entry.id), entry.document.at()
        )
        for key in FORMULA_OF_COEFFICIENT
        if key not in pipe.variables
    )
    return replace(pipe, notes=(*pipe.notes, *unused_coefficient_notes))


@lru_cache(maxsize=128)
def fitting_type(library: Library, entry: Entry | None) -> ElementType:
    """Return the type of a fitting whose loss coefficient comes from `entry`.

    Without an entry, return the type of a fitting that gives its own `k` or a fixed `loss`.
    """
    base = library.model("fitting")
    variables = dict(base.variables)
    if entry is None:
        return _assemble_type(base, variables, _OPTIONAL_FITTING_VARIABLES, None)
    variables |= _arguments_as_inputs(entry, base)
    _set_equation(variables, "k", _lookup_expression(entry))
    ends = (parse(_lookup_expression(entry).replace("lookup", end, 1)) for end in ("lowest", "highest"))
    variables["k"] = replace(variables["k"], source_range=tuple(ends) if isinstance(entry, Table) else (), sourced=True)
    side = entry.content.gives.velocity
    if side is None:
        raise KnowledgeError(Message("files.missing_key", key="velocity"), entry.document.at("gives"))
    if side in {"upstream", "downstream"}:
        # The fitting's own size is that of the side whose velocity its coefficient multiplies.
        _set_equation(variables, "line_diameter", f"{side}_diameter")
        typed_size = Case(parse("given(diameter) or given(area)"), parse("diameter"))
        side_diameter = variables[f"{side}_diameter"]
        variables[f"{side}_diameter"] = replace(side_diameter, cases=(typed_size, *side_diameter.cases))
    if side == "downstream":
        _set_equation(variables, "narrows", "true")
    if entry.content.gives.includes_exit:
        _set_equation(variables, "exit", "true")
    if entry.content.gives.includes_velocity_head:
        _set_equation(variables, "holds_velocity_head", "true")
    ratio_refusals = tuple(
        _ratio_refusal(name, form.from_line, entry) for name, form in entry.argument_forms.items() if form.from_line
    )
    return _assemble_type(
        replace(base, refusals=base.refusals + ratio_refusals), variables, _OPTIONAL_FITTING_VARIABLES, entry
    )


def _ratio_refusal(name: str, from_line: str, entry: Entry) -> ConditionalMessage:
    """Return the error for a typed ratio that disagrees with the ratio that the sizes of the line give."""
    disagrees = parse(f"abs(stated({name}) / ({from_line}) - 1) > {_RATIO_TOLERANCE}")
    return ConditionalMessage(
        disagrees, Message("design.ratio_disagrees", key=name, ratio=from_line), entry.document.at(), name
    )


def _arguments_as_inputs(entry: Entry, base: ElementType, ignoring: Iterable[str] = ()) -> dict[str, Variable]:
    """Return an input for each argument of `entry` that the base type does not already have."""
    return {name: _as_input(entry, name) for name in entry.arguments if name not in {*base.variables, *ignoring}}


def _as_input(entry: Entry, name: str) -> Variable:
    """Return an entry's argument as an input, which defaults to the value from the line or to the entry's default."""
    argument, form, position = entry.arguments[name], entry.argument_forms[name], entry.document.at()
    cases: tuple[Case, ...] = ()
    with located(position):
        if form.from_line:
            cases = (Case(None, parse(form.from_line), position=position),)
        elif isinstance(form, ParameterFormat) and form.default is not None:
            cases = (default_case(argument, form.default, position),)
    # A value outside the entry's range only makes the verdict unknown. A percentage over 100 is a typing error.
    low, high = (0.0, 1.0) if argument.unit == "%" else (-math.inf, math.inf)
    return replace(argument, cases=cases, low=low, high=high)


def _lookup_expression(entry: Entry, **renamed: str) -> str:
    """Return the expression that looks up `entry`, passing each argument the variable of that name or `renamed`."""
    arguments = "".join(f", {name}={renamed.get(name, name)}" for name in entry.arguments)
    return f'lookup("{entry.id}"{arguments})'


def _set_equation(variables: dict[str, Variable], name: str, equation: str) -> None:
    variables[name] = replace(variables[name], cases=(Case(None, parse(equation)),))


def _assemble_type(
    base: ElementType, variables: dict[str, Variable], optional: frozenset[str], entry: Entry | None
) -> ElementType:
    """Return a checked type with `variables`, leaving out the `optional` variables that no equation needs."""
    kept = set(variables) - optional
    pending = list(kept)
    while pending:
        newly_needed = (_names_used(variables[pending.pop()].expressions) & optional) - kept
        kept |= newly_needed
        pending += newly_needed
    element_type = replace(
        base,
        variables={name: variable for name, variable in variables.items() if name in kept},
        refusals=tuple(refusal for refusal in base.refusals if _names_used([refusal.when]) <= kept),
        notes=tuple(note for note in base.notes if _names_used([note.when]) <= kept),
        _dependents={},
    )
    with located(entry.document.at() if entry else None):
        element_type.check()
    return element_type


def _names_used(expressions: Iterable[Expression]) -> set[str]:
    return {name for expression in expressions for name in names_in(expression)}
