"""Compare the results that the designer declares with the recomputed ones."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from hidrocheck.calculation.expressions.nodes import Name
from hidrocheck.design.batch import DeclaredResult
from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import exceeds
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.verdicts import CODE, Verdict, VerdictColumns
from hidrocheck.knowledge.rule import Rule
from hidrocheck.text.errors import Position
from hidrocheck.text.measures import with_distinct_digits
from hidrocheck.text.wording import Message, Phrase

RELATIVE_TOLERANCE = 0.01
LEVEL_TOLERANCE = 0.005  # m; one per cent of a level above the sea would be metres
_SHOWN_DIGITS = 4


@dataclass(eq=False)
class DeclaredOutcome(RuleOutcome):
    """The verdicts on the declared values of one quantity, with one entry for each value."""

    declared: list[DeclaredResult] = field(default_factory=list)

    def position(self, index: int) -> Position:
        """Return where the declared value was written."""
        return self.declared[index].origin.position

    def _describe_comparison(self, index: int, *, met: bool) -> Phrase:
        variable = self.rule.shown_as
        assert variable is not None
        declared = self.declared[index]
        computed = variable.measure(float(self.columns.value[index]), _SHOWN_DIGITS)
        computed, _ = with_distinct_digits(computed, variable.measure(declared.value, _SHOWN_DIGITS))
        key = "verdicts.declared_agrees" if met else "verdicts.declared_differs"
        return Message(key, name=variable.title, value=computed, declared=declared.origin.text)


def judge_declared(group: Group) -> Iterator[DeclaredOutcome]:
    """Yield one outcome for each quantity that the group's elements declare.

    A declared value passes if it is within the tolerance, or within half a unit of its last digit.
    """
    by_name: defaultdict[str, list[DeclaredResult]] = defaultdict(list)
    for result in group.declared:
        by_name[result.name].append(result)
    for name, results in by_name.items():
        variable = group.element_type.variables[name]
        rows = np.array([result.row for result in results])
        declared = np.array([result.value for result in results])
        last_digit = np.array([result.last_digit for result in results])
        is_level = variable.kind == "level"
        tolerance = np.maximum(LEVEL_TOLERANCE if is_level else RELATIVE_TOLERANCE * np.abs(declared), last_digit / 2)
        value, low, high = group.frame.get(name, rows), declared - tolerance, declared + tolerance
        codes = np.where(exceeds(low, value) | exceeds(value, high), CODE[Verdict.FAIL], CODE[Verdict.PASS])
        codes[np.isnan(value)] = CODE[Verdict.UNKNOWN]
        title, source = Message("verdicts.declared_title", name=variable.title), Message("verdicts.declared_source")
        problem = Message("verdicts.declared_problem", name=variable.title)
        rule = Rule(
            f"declared/{variable.public_name}", title, source, value=Name(name), shown_as=variable, problem=problem
        )
        yield DeclaredOutcome(rule, group, VerdictColumns(rows, codes, value, low, high), declared=results)
