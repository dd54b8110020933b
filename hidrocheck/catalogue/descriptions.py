"""This module describes an input of a design in one line, for schemas and for comments in starter files."""

import math
from dataclasses import replace

from hidrocheck.calculation.model import Variable
from hidrocheck.text.wording import Joined, Message, Phrase


def describe_input(variable: Variable) -> Phrase:
    """Return a variable's title followed by what it accepts: its choices, its range or its unit."""
    accepted: object = ""
    if variable.choices:
        accepted = " | ".join(variable.choices)
    elif variable.kind == "flag":
        accepted = "true | false"
    elif variable.of:
        accepted = Message("starting.id_of", type=variable.of)
    elif math.isfinite(variable.low + variable.high):
        low, high = (replace(variable.measure(end), decimals=0) for end in (variable.low, variable.high))
        accepted = Message("starting.between", low=low, high=high)
    return Joined((variable.title, accepted or variable.unit), ": ")
