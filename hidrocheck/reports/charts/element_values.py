"""This module reads and recomputes an element's values for the charts."""

import numpy as np

from hidrocheck.hydraulics.arrays import Array
from hidrocheck.judging.findings import Element
from hidrocheck.reports import Style


def sweep(element: Element, varied: str, values: Array, wanted: str) -> Array:
    """Return the variable `wanted` as the element's equations give it when `varied` takes each of `values`."""
    return element.group.frame.fork(np.full(len(values), element.row), {varied: values}, trial=True)[wanted]


def value_with_title(element: Element, name: str, style: Style) -> str:
    """Return a value after its title, such as "depth 0.299 m"."""
    variable = element.group.element_type.variables[name]
    return f"{variable.title.say(style.language)} {variable.measure(element.values[name]).say(style.language)}"


def element_value(element: Element, name: str) -> float:
    """Return an element's number or flag, even one that reports leave out, or NaN if it is unknown."""
    return float(element.group.frame.get(name, np.array([element.row]))[0])
