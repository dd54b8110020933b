"""A pack can add variables to an element type: facts of the whole project, inputs, and derived quantities."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from hidrocheck.calculation.dimensions import ExpressionChecker
from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.work_budget import WorkBudget
from hidrocheck.knowledge.documents import KnowledgeDocument
from hidrocheck.knowledge.element_type import ElementType
from hidrocheck.knowledge.formats.base import Text
from hidrocheck.knowledge.formats.elements import VariableFormat
from hidrocheck.knowledge.formats.packs import PackFormat
from hidrocheck.knowledge.library import Library
from hidrocheck.knowledge.variables import Path, read_variables
from hidrocheck.text.errors import KnowledgeError, Problems, located
from hidrocheck.text.wording import Message

Pack = KnowledgeDocument[PackFormat]
_KINDS_RESERVED_FOR_TYPES = {"reference", "line", "parts", "matches", "referrers", "curve", "rain"}


def read_facts(pack: Pack, library: Library) -> dict[str, Variable]:
    """Return the facts that a pack declares, which are inputs that a design gives once for the whole project."""
    for name, form in pack.content.facts.items():
        if form.equation:
            raise KnowledgeError(Message("expressions.not_allowed", part="equation"), pack.at("facts", name))
    facts = _read_section(pack.content.facts, pack, ("facts",), library)
    return {name: replace(variable, is_fact=True) for name, variable in facts.items()}


def add_pack_variables(element_type: ElementType, packs: Iterable[Pack], library: Library) -> ElementType:
    """Return the element type with the facts, inputs and quantities that `packs` add to it.

    Two packs may declare the same input, provided that they declare it in the same way.
    """
    borrowed_packs = map(library.pack_without_rules, element_type.content.borrows)
    declared_inputs = {
        name: form for pack in borrowed_packs for name, form in pack.content.inputs.get(element_type.id, {}).items()
    }
    for pack in packs:
        element_type = _add_one_pack(element_type, pack, declared_inputs, library)
    return element_type


def _add_one_pack(
    element_type: ElementType, pack: Pack, declared_inputs: dict[str, VariableFormat], library: Library
) -> ElementType:
    """Return the element type with the variables of one pack, after checking their names and equations.

    `declared_inputs` holds the inputs that earlier packs declared, and this pack's inputs are added to it.
    """
    content, type_id, problems = pack.content, element_type.id, Problems()
    inputs, quantities = content.inputs.get(type_id, {}), content.quantities.get(type_id, {})
    sections: list[tuple[Path, Mapping[str, VariableFormat], dict[str, Variable]]] = [
        (("facts",), content.facts, read_facts(pack, library)),
        (("inputs", type_id), inputs, _read_section(inputs, pack, ("inputs", type_id), library)),
        (("quantities", type_id), quantities, _read_section(quantities, pack, ("quantities", type_id), library)),
    ]
    added: dict[str, Variable] = {}
    for path, forms, variables in sections:
        for name, variable in variables.items():
            if name not in element_type.variables and name not in added:
                added[name] = replace(variable, is_users=not library.is_built_in(content.id))
                declared_inputs |= {name: forms[name]} if variable.is_input else {}
            elif (
                not variable.is_input
                or name not in declared_inputs
                or _without_wording(declared_inputs[name]) != _without_wording(forms[name])
            ):
                problems.add(Message("knowledge.key_taken", key=name), pack.at(*path, name))
    problems.raise_any(KnowledgeError)
    element_type = element_type.extended(added)
    for variable in added.values():
        ExpressionChecker(element_type).check_variable(variable, problems)
    problems.raise_any(KnowledgeError)
    with located(pack.at("quantities")):
        WorkBudget(library, may_solve=False).add_variables(added.values())
    return element_type


def _read_section(forms: Mapping[str, VariableFormat], pack: Pack, path: Path, library: Library) -> dict[str, Variable]:
    """Return the variables in one section of a pack, refusing the kinds that only an element type may declare."""
    for name, form in forms.items():
        is_allowed = path[0] == "quantities" and _selects_line_parts(form, str(path[1]), library)
        if not is_allowed and (form.of or form.path or form.kind in _KINDS_RESERVED_FOR_TYPES):
            raise KnowledgeError(Message("expressions.not_allowed", part=form.kind), pack.at(*path, name))
    return read_variables(forms, pack, path, library.shared, inputs=path[0] != "quantities")


def _selects_line_parts(form: VariableFormat, type_id: str, library: Library) -> bool:
    """Return whether a pack's quantity only selects items of the element's own line by their flags."""
    part_types = {variable.of for variable in library.model(type_id).variables.values() if variable.kind == "parts"}
    if form.kind != "parts" or form.of not in part_types or form.equation or form.path:
        return False
    return set(form.match) <= {
        name for name, variable in library.model(form.of).variables.items() if variable.kind == "flag"
    }


def _without_wording(form: VariableFormat) -> tuple[object, ...]:
    """Return a variable's declaration without its titles and headings, so that two declarations can be compared."""
    return set(form.choices), replace(form, title=Text(), choices={}, headings=())
