"""A model is checked as it stands, so a value that would be an error in a design file becomes a finding."""

from collections.abc import Iterable

import numpy as np

from hidrocheck.calculation.value_parsing import is_implausible
from hidrocheck.design.batch import Batch
from hidrocheck.design.doubts import DoubtRule
from hidrocheck.hydraulics.arrays import Mask
from hidrocheck.text.wording import Message

SIZE_UNIT_RULE = DoubtRule("size-unit", Message("models.size_unit_title"), problem=Message("models.size_unit_problem"))


def record_implausible_values(batch: Batch, names: Iterable[str]) -> dict[str, Mask]:
    """Record on the batch every value of the named columns that is outside its plausible range.

    Return a mask of those rows for each column that has any.
    """
    batch.implausible_inputs = batch.implausible_inputs or {}
    masks = {}
    for name in names:
        values, variable = batch.columns[name].values, batch.element_type.variables[name]
        if variable.is_number and (out_of_range := is_implausible(variable, values)).any():
            masks[name] = out_of_range
            bounds = {"low": variable.measure(variable.low), "high": variable.measure(variable.high)}
            for row in np.flatnonzero(out_of_range).tolist():
                value = variable.measure(values[row])
                message = Message("models.implausible", name=variable.title, value=value, **bounds)
                batch.implausible_inputs.setdefault(row, []).append(message)
    return masks
