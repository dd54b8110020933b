"""A model is checked as it stands, so a value that would be an error in a design file becomes a finding."""

from collections.abc import Iterable

import numpy as np

from hidrocheck.calculation.values import implausible
from hidrocheck.design.batch import Batch
from hidrocheck.hydraulics.arrays import Mask
from hidrocheck.text.wording import Message


def note_implausible(batch: Batch, names: Iterable[str]) -> dict[str, Mask]:
    """Record on the batch every value of the named columns that is outside its plausible range.

    Return a mask of those rows for each column that has any.
    """
    batch.oddities = batch.oddities or {}
    masks = {}
    for name in names:
        values, variable = batch.columns[name].values, batch.element_type.variables[name]
        if variable.is_number and (is_implausible := implausible(variable, values)).any():
            masks[name] = is_implausible
            bounds = {"low": variable.measure(variable.low), "high": variable.measure(variable.high)}
            for row in np.flatnonzero(is_implausible).tolist():
                value = variable.measure(values[row])
                message = Message("models.implausible", name=variable.title, value=value, **bounds)
                batch.oddities.setdefault(row, []).append(message)
    return masks
