"""This module draws cross-sections of sewers and channels with their water."""

import numpy as np

from hidrocheck.hydraulics.arrays import Array
from hidrocheck.judging.findings import Element
from hidrocheck.reports import Style
from hidrocheck.reports.charts.chart import Chart, Point
from hidrocheck.reports.charts.element_values import sweep, value_with_title

_SLICE_SHARE = 1e-5  # The width is measured over a slice this thick, as a share of the section's height.


def sewer(element: Element, style: Style) -> Chart:
    """Draw a sewer's cross-section with its depth of flow."""
    chart, values = Chart(style("figures.section"), style.language, size=(340, 150), room_for_notes=170), element.values
    size = "diameter" if "diameter" in values else "height"
    if size in values and values["shape"] != "other":
        if depth := values.get("depth"):
            chart.area(_outline(element, depth, values[size]), "water")
            for name in ("depth", "filling"):
                chart.note(depth, value_with_title(element, name, style), "wet")
        chart.area(_outline(element, values[size], values[size]), "wall")
        chart.note(values[size], value_with_title(element, size, style))
    return chart


def _outline(element: Element, top: float, rise: float) -> list[Point]:
    """Return the outline of a section of height `rise`, from its invert up to the depth `top`.

    The width at each level is the rate at which the area grows there, which holds for any shape.
    """
    levels: Array = top * (1 - np.cos(np.linspace(0, np.pi, 41))) / 2
    below = np.clip(levels, 0, rise * (1 - _SLICE_SHARE))
    half_widths = (
        sweep(element, "depth", below + rise * _SLICE_SHARE, "area") - sweep(element, "depth", below, "area")
    ) / (2 * rise * _SLICE_SHARE)
    return [*zip(half_widths, levels, strict=True), *zip(-half_widths[::-1], levels[::-1], strict=True)]


def channel(element: Element, style: Style) -> Chart:
    """Draw a trapezoidal or rectangular channel's cross-section with its greatest depth of water."""
    chart, values = Chart(style("figures.section"), style.language, size=(340, 150), room_for_notes=140), element.values

    def sides(top: float) -> list[Point]:
        """Return the corners of the section from its bed up to the height `top`."""
        base = values["bottom_width"]
        return [(-values["side_slope"] * top, top), (0, 0), (base, 0), (base + values["right_side_slope"] * top, top)]

    if {"bottom_width", "side_slope"} <= values.keys():
        deepest = "depth" if values.get("depth") == values.get("greatest_depth") else "greatest_depth"
        for name, draw, kind in ((deepest, chart.area, "water"), ("height", chart.line, "wall")):
            if values.get(name):
                draw(sides(values[name]), kind)
                chart.note(values[name], value_with_title(element, name, style), "wet" if name == deepest else "")
    return chart
