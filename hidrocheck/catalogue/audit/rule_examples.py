"""This module runs the examples that each rule and override carries."""

from collections.abc import Iterator, Mapping

import numpy as np

from hidrocheck.calculation.frame import Frame
from hidrocheck.calculation.model import Journal, Model
from hidrocheck.calculation.value_parsing import read_measure, read_value
from hidrocheck.catalogue.audit.missing_inputs import check_missing_inputs
from hidrocheck.hydraulics.arrays import filled
from hidrocheck.judging.missing_data_bounds import judge_at_bounds
from hidrocheck.judging.verdicts import VERDICTS, judge
from hidrocheck.knowledge.formats.packs import LimitsFormat, RuleExampleFormat
from hidrocheck.knowledge.library import Library
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.text.errors import KnowledgeError, Problem, Problems
from hidrocheck.text.wording import Message, suggest_name

_MISSES = {"fail", "warn"}


def check_rule_examples(library: Library, pack_id: str) -> Iterator[Problem]:
    """Yield the problems with the examples of a pack, and with its rules that a missing input can switch off.

    Each example must give the verdict it expects, and each rule must have an example that passes and one that does not.
    """
    rulebook, problems = Rulebook(library, [pack_id]), Problems()
    rulebook.check(pack := rulebook.packs[pack_id])
    overrides = [override for override in rulebook.overrides if override.pack == pack_id]
    rules_and_overrides: list[tuple[str, int, str, tuple[str, ...], LimitsFormat]] = [
        *(
            ("rules", number, f"{pack_id}/{rule.id}", rule.applies_to, rule)
            for number, rule in enumerate(pack.content.rules)
        ),
        *(
            ("overrides", number, override.rule, override.types, override.content)
            for number, override in enumerate(overrides)
        ),
    ]
    for key, number, rule_id, types, form in rules_and_overrides:
        expected = {example.expect for example in form.examples}
        if (key == "rules" or form.limits) and not ("pass" in expected and expected & _MISSES):
            problems.add(Message("examples.both_sides", rule=rule_id), pack.at(key, number))
        for index, example in enumerate(form.examples):
            with problems.catching(pack.at(key, number, "examples", index)):
                _run_example(example, pack_id, rule_id, types, rulebook)
    yield from problems
    yield from check_missing_inputs(rulebook, pack)


def example_frame(model: Model, given: Mapping[str, str]) -> Frame:
    """Return a frame of one element, in which the `given` inputs or quantities are fixed at their typed values."""
    pinned: dict[str, np.ndarray] = {}
    for name, text in given.items():
        if name not in model.variables or model.variables[name].of:
            remedy = suggest_name(name, list(model.variables))
            raise KnowledgeError(Message("expressions.unknown_name", name=name, model=model.id, remedy=remedy))
        variable = model.variables[name]
        pinned[name] = filled(
            1, read_measure(variable, text, ".").value if variable.is_number else read_value(variable, text)
        )
    return Frame(model, 1, {}, Journal(), pinned)


def _run_example(
    example: RuleExampleFormat, pack_id: str, rule_id: str, types: tuple[str, ...], rulebook: Rulebook
) -> None:
    """Check an example against its rule, and raise an error unless the verdict is the expected one."""
    if example.type not in {None, *types}:
        raise KnowledgeError(Message("values.unknown_choice", text=example.type, remedy=suggest_name("", types)))
    model = rulebook.element_type(example.type or types[0])
    rule = next(rule for rule in rulebook.rules(model.id) if rule.id == rule_id)
    frame = example_frame(model, rulebook.name_collisions(model.id).rename_in_part(example, pack_id).given)
    verdict, verdict_without_bounds = (
        VERDICTS[int(judge_rule(rule, frame).codes[0])] for judge_rule in (judge_at_bounds, judge)
    )
    # An example may expect `unknown` for a missing input, even if checking at the input's bounds gives a verdict.
    if example.expect not in {verdict, verdict_without_bounds}:
        raise KnowledgeError(
            Message("examples.wrong_verdict", rule=rule_id, expected=example.expect, found=verdict.value)
        )
