"""This module draws a reservoir's water levels against its crest, and the curves of how it empties."""

import numpy as np

from hidrocheck.calculation.expressions.nodes import Name
from hidrocheck.judging.findings import Element, Finding
from hidrocheck.reports import Style
from hidrocheck.reports.charts.chart import Chart
from hidrocheck.reports.charts.element_values import sweep, value_with_title
from hidrocheck.text.measures import Measure

_LINE_STYLE_OF_LEVEL = {"normal_level": "energy", "design_flood_level": "energy", "extreme_flood_level": "energy"}
_LINE_STYLE_OF_LEVEL |= {"core_level": "thin", "crest_level": "wall"}
_POINTS = 16
_SECONDS_PER_HOUR = 3600


def levels(element: Element, style: Style) -> Chart:
    """Draw the water levels, the core and the crest, and the level that the strictest freeboard rule requires."""
    chart = Chart(style("figures.levels"), style.language, ("", style("figures.level")), (700, 170), 330)
    values = element.values
    for name, kind in _LINE_STYLE_OF_LEVEL.items():
        if name in values:
            chart.line([(0, values[name]), (1, values[name])], kind)
            chart.note(values[name], value_with_title(element, name, style), "wet" if kind == "energy" else "")
    margins = _freeboard_margins(element)
    if margins and "crest_level" in values:
        margin, finding = min(margins, key=lambda pair: pair[0])
        retaining_level = float(element.group.frame["retaining_level"][element.row])
        needed, kind = retaining_level - margin, "bad" if margin < 0 else ""
        chart.line([(0, needed), (1, needed)], f"thin {kind}")
        chart.note(
            needed,
            style("figures.needed", level=Measure(needed, "m", decimals=3), rule=finding.outcome.rule.title),
            kind,
        )
    return chart


def _freeboard_margins(element: Element) -> list[tuple[float, Finding]]:
    """Return the margin and the finding of each mandatory freeboard check that could be decided."""
    return [
        (finding.margin, finding)
        for finding in element.results
        if finding.margin is not None
        and finding.verdict in {"pass", "fail", "waived"}
        and (rule := finding.outcome.rule).mandatory
        and isinstance(rule.value, Name)
        and rule.value.name.startswith("freeboard")
    ]


def rating_curve(element: Element, style: Style) -> Chart:
    """Draw the water level against the reservoir's outflow."""
    return _curve_against_level(element, style, "rating", ("level", "outflow"), 1)


def drain_curve(element: Element, style: Style) -> Chart:
    """Draw the water level against the hours needed to drain the reservoir to that level."""
    return _curve_against_level(element, style, "drain", ("bottom_level", "drain_time"), _SECONDS_PER_HOUR)


def _curve_against_level(
    element: Element, style: Style, name: str, variables: tuple[str, str], unit_size: float
) -> Chart:
    """Draw a result for each level from the bottom of the reservoir to its normal level.

    `variables` names the level to vary and the result, which is divided by `unit_size`.
    """
    chart = Chart(style(f"figures.{name}"), style.language, (style(f"figures.{name}_axis"), style("figures.level")))
    values = element.values
    if {"storage", "normal_level", "bottom_outlet"} <= values.keys():
        heights = np.linspace(values["storage"][0][0], values["normal_level"], _POINTS)
        chart.line(zip(sweep(element, variables[0], heights, variables[1]) / unit_size, heights, strict=True), "energy")
    return chart
