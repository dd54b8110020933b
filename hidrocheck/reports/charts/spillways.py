"""This module draws the profile of an ogee spillway."""

import numpy as np

from hidrocheck.judging.findings import Element
from hidrocheck.reports import Style
from hidrocheck.reports.charts.chart import Chart
from hidrocheck.reports.charts.element_values import sweep, value_with_title


def ogee(element: Element, style: Style) -> Chart:
    """Draw an ogee crest shaped for its design head, with the water level upstream."""
    values, axes = element.values, (style("figures.distance"), style("figures.level"))
    chart = Chart(style("figures.ogee"), style.language, axes, (700, 200), 300)
    if values.get("head") and "crest_level" in values:
        distances = np.linspace(0, 2.5 * values["head"], 26)
        chart.line(zip(distances, sweep(element, "crest_distance", distances, "face_level"), strict=True), "wall")
        chart.line([(-values["head"], values["water_level"]), (0, values["water_level"])], "energy")
        chart.note(values["water_level"], value_with_title(element, "water_level", style), "wet")
        chart.note(values["crest_level"], value_with_title(element, "crest_level", style))
    return chart
