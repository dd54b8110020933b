"""This module turns what the user types or accepts into steps: edits of values, suggestions, designs and waivers."""

from collections.abc import Iterator, Sequence

from hidrocheck.advice.sewer_design.outcome import SewerDesign
from hidrocheck.advice.suggestion.option_edits import edits_of
from hidrocheck.advice.suggestion.options import Advice
from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.judging.findings import Element
from hidrocheck.judging.waivers import EVERY_ELEMENT
from hidrocheck.reports.causes import ProblemCause
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message
from hidrocheck.web.fields import with_unit
from hidrocheck.web.linked_view import is_editable
from hidrocheck.web.page_check import CheckedDesign
from hidrocheck.web.steps import ChangeStep, PageEdit, RuleWaiver


def typed_edit(element: Element, key: str, typed: str, unit: str) -> PageEdit:
    """Return the edit that gives an input a typed value, or raise `InputError`. A bare number is in `unit`.

    A key such as `2:diameter` names an input of an item of the element's line, counted from 0.
    """
    item, _, key = key.rpartition(":")
    element = {str(number): part for number, part in enumerate(element.parts)}.get(item, element)
    group = element.group
    variable = next((variable for variable in group.element_type.inputs.values() if variable.key == key), None)
    if variable is None or not is_editable(group, variable):
        raise InputError(Message("web.bad_form"))
    if not typed.strip():
        raise InputError(Message("page.type_a_value"))
    value = read_value(variable, with_unit(variable, typed.strip(), unit))
    if variable.kind == "flag":
        value = "true" if value else "false"
    # A head may be shown as a pressure, but it is held as a length.
    unit = variable.unit if variable.kind == "head" else unit
    return PageEdit(element.id, key, value, unit if variable.is_number else "", group.element_type.id)


def lacks_input(element: Element, edit: PageEdit) -> bool:
    """Return whether an element's own file gives no value for an edit's input, so that the design file may add one."""
    inputs = (variable for variable in element.group.element_type.inputs.values() if variable.key == edit.input)
    origins = (element.group.origin(variable.name, element.row) for variable in inputs)
    return edit.element == element.id and all(origin is None or origin.is_default for origin in origins)


def suggested_steps(design: CheckedDesign, advice: Advice) -> list[ChangeStep]:
    """Return a step for each option of an element's advice.

    A change to a network was checked together with the network's other changes, so its step makes all of them.
    """
    options = advice.options
    if advice.in_network and options:
        others = (other for other in design.advice if other.in_network and other.options)
        options = [[change for other in others for change in other.options[0]]]
    steps = (ChangeStep(design.path, tuple(dict.fromkeys(map(PageEdit.of, edits_of(option))))) for option in options)
    return [step for step in steps if step.edits]


def designed_step(design: CheckedDesign, outcome: SewerDesign) -> ChangeStep:
    """Return the step that gives the sewers the sizes and inverts of a least-cost design."""
    sewers = design.review.design.sewers
    assert sewers is not None
    type_id = sewers.element_type.id
    edits = (PageEdit(change.element, change.input, change.new, change.unit, type_id) for change in outcome.changes)
    return ChangeStep(design.path, tuple(edits))


def waivers_of(cause: ProblemCause, reason: str) -> Iterator[RuleWaiver]:
    """Yield the waivers that cover a cause. They name each element, so none covers an element added later."""
    if cause.doubt:
        yield RuleWaiver(cause.doubt, (EVERY_ELEMENT,), reason)
        return
    ids_by_rule: dict[str, list[str]] = {}
    for cluster in cause.clusters:
        ids: Sequence[str] = cluster.outcome.group.ids
        ids_by_rule.setdefault(cluster.outcome.rule.id, []).extend(ids[row] for row in cluster.rows.tolist())
    yield from (RuleWaiver(rule, tuple(dict.fromkeys(ids)), reason) for rule, ids in ids_by_rule.items())
