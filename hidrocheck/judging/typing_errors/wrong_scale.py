"""Propose a misplaced decimal point or a wrong unit for an element that misses a limit many times over.

A lone structure has no neighbours of its own kind. Its other inputs are its neighbours: together they set the limits,
and nobody designs a structure that misses one of them several times over.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hidrocheck.calculation.frame import OWNER
from hidrocheck.design.batch import Origin
from hidrocheck.design.design import Design
from hidrocheck.design.group import Group
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.typing_errors.corrections import Correction, InputCell
from hidrocheck.judging.typing_errors.expectations import is_magnitude, logarithm
from hidrocheck.judging.typing_errors.slips import RARITY, Slip, TypedValue
from hidrocheck.judging.typing_errors.wrong_numbers import (
    cells_sharing_text,
    correction_from,
    factor_between,
    typed_inputs,
)
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.text.numbers import read_number
from hidrocheck.text.wording import Message

_GROSS_MISS = 2.5  # times the limit; a tenfold slip in an input that enters as a square root misses by about this much
_GREATEST_SHORTFALL = 6  # Only a conduit is ever too small by more than this factor through a fault of design.
_TENFOLD = 11  # the greatest factor that counts as a point misplaced by one digit
_LONE_UNIT_GAIN = 2.0  # for a unit that is neither the usual one nor used by another input of the element
_LEAST_ALIKE = 2  # other amounts of the same dimension, which show the size of the element
_MOST_ITEMS = 3  # A line with more pipes than this has neighbours for each, and is searched as a profile.
_MOST_INPUTS = 20  # An element with more numbers than this has too many rival explanations to try.


def scale_corrections(design: Design, outcomes: Sequence[RuleOutcome]) -> Iterator[Correction]:
    """Yield the slips of scale in the inputs of the element that misses a limit by the greatest factor."""
    misses = [miss for outcome in outcomes if not outcome.group.frame.network if (miss := _greatest_miss(outcome))]
    if not misses:
        return
    factor, outcome, row = max(misses, key=lambda miss: miss[0])
    assert outcome.rule.shown_as is not None
    evidence = Message("typing_errors.out_of_scale", name=outcome.rule.shown_as.title, factor=float(f"{factor:.2g}"))
    group = outcome.group
    is_conduit = bool(group.parts or group.element_type.content.network)
    numbers: dict[Origin, tuple[InputCell, TypedValue]] = {}
    for cell in _amounts_of(design, group, row):
        if typed := TypedValue.of(cell.holder.element_type.variables[cell.name], cell.origin, float(cell.value)):
            numbers.setdefault(typed.origin, (cell, typed))
    for cell, typed in numbers.values() if len(numbers) <= _MOST_INPUTS else ():
        dimension, sharing = typed.variable.dimension, cells_sharing_text(design, cell)
        alike = [other for _, other in numbers.values() if other is not typed and other.variable.dimension == dimension]
        for slip in typed.slips():
            if (score := _score_of(typed, slip, alike)) is not None:
                correction = correction_from(cell, sharing, typed, slip, score, evidence)
                may_be_small = is_conduit or factor < _GREATEST_SHORTFALL
                is_only_a_rival = may_be_small and _hides_small_size(typed, slip)
                yield replace(correction, must_stand_alone=True, is_only_a_rival=is_only_a_rival)


def _score_of(typed: TypedValue, slip: Slip, alike: Sequence[TypedValue]) -> float | None:
    """Return how likely a slip of scale is, given the element's other amounts of the same dimension, or else None."""
    score = -RARITY[slip.kind]
    if slip.kind == "unit":
        new_unit, usual_unit = read_number(slip.text, typed.mark).rest, typed.variable.unit
        if new_unit != usual_unit and all(other.unit != new_unit for other in alike):
            return None
        is_lone_unit = typed.unit != usual_unit and all(other.unit != typed.unit for other in alike)
        score += _LONE_UNIT_GAIN if is_lone_unit else 0.0
    elif slip.kind != "decimal point" or factor_between(slip.value, typed.value) > _TENFOLD:
        return None
    if len(alike) >= _LEAST_ALIKE:
        low, high = min(other.value for other in alike), max(other.value for other in alike)
        typed_gap, slip_gap = (factor_between(value, min(max(value, low), high)) for value in (typed.value, slip.value))
        gain = math.log(typed_gap / slip_gap)
        score += max(gain, 0.0) if slip.kind == "unit" else gain  # Amounts in different units need not be alike.
    return score


def _hides_small_size(typed: TypedValue, slip: Slip) -> bool:
    """Return whether a slip gives a tenth of the flow or ten times the diameter, with which any small pipe passes."""
    name = typed.variable.name
    is_relief = name.endswith("flow") if slip.value < typed.value else name.endswith("diameter")
    return is_relief and factor_between(slip.value, typed.value) < _TENFOLD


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


def _amounts_of(design: Design, group: Group, row: int) -> Iterator[InputCell]:
    """Yield the amounts that are typed for an element, for the elements that it names and for the items of its line."""
    items = [(part, item) for part in group.parts for item in np.flatnonzero(part.stated[OWNER] == row).tolist()]
    is_short = sum(part.element_type.id == "pipe" for part, _ in items) <= _MOST_ITEMS
    named = [
        (design.groups[target.model.id], int(group.frame[name][row]))
        for name, target in group.frame.references.items()
        if not np.isnan(group.frame[name][row])
    ]
    for holder, holder_row in ((group, row), *named, *(items if is_short else ())):
        for variable in filter(is_magnitude, typed_inputs(holder)):
            if holder.stated[variable.name][holder_row] > 0:
                yield InputCell(holder, variable.name, holder_row)
