"""Find out whether designs were written in SI or in US customary units."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

import numpy as np

from hidrocheck.design.batch import Batch
from hidrocheck.design.design import Design
from hidrocheck.text import units
from hidrocheck.text.errors import InputError
from hidrocheck.text.unit_systems import System, is_us

_SAMPLED_ROWS = 5  # of each column; the rest of the column is taken to be in the same units
_NUMBER_CHARACTERS = "0123456789.,+- "


def typed_unit_system(designs: Iterable[Design]) -> System:
    """Return the system of units in which most values of the designs were typed."""
    batches = (batch for design in designs for group in design.groups_and_parts for batch in group.batches)
    return "us" if sum(vote for batch in batches for vote in _votes_for_us_units(batch)) > 0 else "si"


def _votes_for_us_units(batch: Batch) -> Iterator[int]:
    """Yield counts of the batch's values, positive for values in US units and negative for metric ones."""
    if batch.unit_system:
        yield len(batch) * len(batch.columns) * (1 if batch.unit_system == "us" else -1)
        return
    for name, column in batch.columns.items():
        variable = batch.element_type.variables.get(name)
        if variable and variable.is_number and variable.dimension.powers[1]:
            known = np.flatnonzero(~np.isnan(column.values))
            rows = known[:: len(known) // _SAMPLED_ROWS + 1].tolist()
            origins = filter(None, map(column.origin, rows))
            yield from (_vote_of_value(origin.text) * (len(known) // len(rows)) for origin in origins)


def _vote_of_value(text: str) -> int:
    """Return 1 for a value typed in a US unit, -1 for one in a metric unit and 0 for one with no unit.

    Inches give 0 too, because metric designs also buy pipes in inches.
    """
    with suppress(InputError):
        unit = units.unit(text.lstrip(_NUMBER_CHARACTERS))
        if unit.symbol and unit.factor != units.unit("in").factor:
            return 1 if is_us(unit) else -1
    return 0
