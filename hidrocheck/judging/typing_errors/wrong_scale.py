"""Propose a misplaced decimal point or a wrong unit for an element that misses a limit many times over.

A lone structure has no neighbours of its own kind. Its other inputs are its neighbours: together they set the limits,
and nobody designs a structure that misses one of them several times over.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hidrocheck.calculation.frame import OWNER
from hidrocheck.design.design import Design
from hidrocheck.design.group import Group
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.typing_errors.corrections import Correction, InputCell
from hidrocheck.judging.typing_errors.expectations import is_magnitude, logarithm
from hidrocheck.judging.typing_errors.slips import RARITY, TypedValue
from hidrocheck.judging.typing_errors.wrong_numbers import (
    cells_sharing_text,
    correction_from,
    factor_between,
    typed_inputs,
)
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.text.wording import Message

_GROSS_MISS = 2.5  # times the limit; a tenfold slip in an input that enters as a square root misses by about this much
_TENFOLD = 11  # the greatest factor that counts as a point misplaced by one digit
_MOST_INPUTS = 20  # An element with more numbers than this has too many rival explanations to try.


def scale_corrections(design: Design, outcomes: Sequence[RuleOutcome]) -> Iterator[Correction]:
    """Yield the slips of scale in the inputs of the element that misses a limit by the greatest factor."""
    misses = [miss for outcome in outcomes if not outcome.group.frame.network if (miss := _greatest_miss(outcome))]
    if not misses:
        return
    factor, outcome, row = max(misses, key=lambda miss: miss[0])
    assert outcome.rule.shown_as is not None
    evidence = Message("typing_errors.out_of_scale", name=outcome.rule.shown_as.title, factor=float(f"{factor:.2g}"))
    numbers = {}
    for cell in _amounts_of(outcome.group, row):
        if typed := TypedValue.of(cell.holder.element_type.variables[cell.name], cell.origin, float(cell.value)):
            numbers.setdefault(typed.origin, (cell, typed))
    for cell, typed in numbers.values() if len(numbers) <= _MOST_INPUTS else ():
        sharing = cells_sharing_text(design, cell)
        for slip in typed.slips():
            is_tenfold = factor_between(slip.value, typed.value) < _TENFOLD
            if slip.kind == "unit" or (slip.kind == "decimal point" and is_tenfold):
                correction = correction_from(cell, sharing, typed, slip, -RARITY[slip.kind], evidence)
                # Whatever is simply too small would pass with a tenth of its flow, or at ten times its size.
                hides_small_size = is_tenfold and cell.name.endswith(("flow", "diameter"))
                yield replace(correction, must_stand_alone=True, is_only_a_rival=hides_small_size)


def _greatest_miss(outcome: RuleOutcome) -> tuple[float, RuleOutcome, int] | None:
    """Return the greatest factor by which an element misses the rule, and that element's row, if the miss is gross."""
    columns, shown = outcome.columns, outcome.rule.shown_as
    missed = np.flatnonzero(outcome.where(Verdict.FAIL))
    if shown is None or not is_magnitude(shown) or outcome.group.is_node or not missed.size:
        return None
    value, low, high = (logarithm(column[missed]) for column in (columns.value, columns.minimum, columns.maximum))
    factors = np.exp(np.fmax(np.fmax(low - value, value - high), 0.0))
    worst = int(factors.argmax())
    return (float(factors[worst]), outcome, int(columns.rows[missed[worst]])) if factors[worst] >= _GROSS_MISS else None


def _amounts_of(group: Group, row: int) -> Iterator[InputCell]:
    """Yield the amounts that are typed for an element and for the items of its line."""
    items = [(part, item) for part in group.parts for item in np.flatnonzero(part.stated[OWNER] == row).tolist()]
    for holder, holder_row in ((group, row), *items):
        for variable in filter(is_magnitude, typed_inputs(holder)):
            if holder.stated[variable.name][holder_row] > 0:
                yield InputCell(holder, variable.name, holder_row)
