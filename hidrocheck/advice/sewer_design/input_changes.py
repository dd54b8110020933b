"""This module lists the inputs that a search has changed."""

from collections.abc import Iterator

import numpy as np

from hidrocheck.advice.sewer_design.layout import SIZE_INPUTS, Layout, SewerInputs
from hidrocheck.advice.sewer_design.outcome import InputChange
from hidrocheck.advice.sewer_design.settings import settings
from hidrocheck.advice.sewer_design.sizes import is_whole_inches
from hidrocheck.hydraulics.arrays import same


def input_changes(layout: Layout, inputs: SewerInputs) -> Iterator[InputChange]:
    """Yield a change for each of `inputs` that differs from what the design gives, sewer by sewer."""
    sewers, frame = layout.sewers, layout.frame
    stated = {name: frame.stated(name, frame.all_rows) for name in inputs}
    differs = {name: ~same(column, stated[name]) & ~np.isnan(column) for name, column in inputs.items()}
    for row in np.flatnonzero(np.any(list(differs.values()), axis=0)).tolist():
        for name in (name for name in inputs if differs[name][row]):
            old, new, origin = float(stated[name][row]), float(inputs[name][row]), sewers.origin(name, row)
            position = origin.position if origin and not origin.is_default else sewers.position(row)
            unit = _unit_for(layout, name, new)
            yield InputChange(sewers.ids[row], name, None if np.isnan(old) else old, new, unit, position, row)


def _unit_for(layout: Layout, name: str, value: float) -> str:
    """Return the unit in which a new value is a round number."""
    if name in SIZE_INPUTS:
        is_whole_millimetres = abs(value * 1000 - round(value * 1000)) < 1e-6
        in_inches = (
            is_whole_inches(value) if layout.unit_system == "si" else not is_whole_millimetres or is_whole_inches(value)
        )
        return "in" if in_inches else "mm"
    return "%" if name == "slope" else settings().level_step[layout.unit_system].unit
