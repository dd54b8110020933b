"""This module draws a pipeline's profile, its pump and system curves, and its rating curve."""

import numpy as np

from hidrocheck.judging.findings import Element
from hidrocheck.reports import Style
from hidrocheck.reports.charts.chart import Chart, Point
from hidrocheck.reports.charts.element_values import element_value, sweep, value_with_title
from hidrocheck.reports.drawings.sheets import ProfileSheet, pipeline_sheets

_CURVE_POINTS = 41


def profile_or_energy_line(element: Element, style: Style) -> Chart | list[ProfileSheet]:
    """Draw a pipeline along its length: the sheets of its long profile, or else only its energy line."""
    return pipeline_sheets(element, style) or _energy_line(element, style)


def _energy_line(element: Element, style: Style) -> Chart:
    """Draw the energy line, which slopes along each pipe and steps at each fitting and pump."""
    values, parts = element.values, element.parts
    y_title = style("figures.level" if "upstream_level" in values else "figures.head")
    chart = Chart(style("figures.energy"), style.language, (style("figures.distance"), y_title), (700, 190), 190)
    drops = [element_value(part, "energy_drop" if part.type == "pump" else "loss") for part in parts]
    if "head_loss" in values and np.isfinite(drops).all():
        start = element_value(element, "start_energy")
        points = [(0.0, start if np.isfinite(start) else values["head_loss"])]
        for part, drop in zip(parts, drops, strict=True):
            points.append((points[-1][0] + element_value(part, "line_length"), points[-1][1] - drop))
        chart.line(points, "energy")
        chart.note(points[-1][1], value_with_title(element, "head_loss", style), "wet")
        for name in {"outlet_level", "downstream_level"} & values.keys():
            chart.line([(0, values[name]), (points[-1][0], values[name])], "thin")
            chart.note(values[name], value_with_title(element, name, style))
    return chart


def duty_point(element: Element, style: Style) -> Chart:
    """Draw the pump curve and the system curve, marking the duty point."""
    axes = style("figures.flow"), style("figures.head")
    chart, values = Chart(style("figures.duty"), style.language, axes, (700, 220), 190), element.values
    if element_value(element, "has_pump"):
        least, most = (element_value(element, limit) for limit in ("least_pump_flow", "most_pump_flow"))
        for name, start, kind in (("pump_head", least, "energy"), ("system_head", 0.0, "wall")):
            flows = np.linspace(max(start, most * 1e-4), most, _CURVE_POINTS)
            if np.isfinite(heads := sweep(element, "flow", flows, name)).any():
                chart.line(zip(flows * 1000, heads, strict=True), kind)
                chart.note(heads[np.isfinite(heads)][-1], style(f"figures.{name}"), f"of-{kind}")
        if "pump_head" in values:
            flow, head = values["flow"] * 1000, values["pump_head"]
            chart.line([(0, head), (flow, head), (flow, 0)], "thin")
            for name in ("flow", "pump_head"):
                chart.note(head, value_with_title(element, name, style))
    return chart


def rating_curve(element: Element, style: Style) -> Chart:
    """Draw level against flow for a bottom outlet. The chart is empty for any other pipeline."""
    chart = Chart(style("figures.rating"), style.language, (style("figures.rating_axis"), style("figures.level")))
    chart.line(((flow, level) for level, flow in rating_points(element, _CURVE_POINTS)), "energy")
    return chart


def rating_points(element: Element, points: int) -> list[Point]:
    """Return a bottom outlet's (level, flow) pairs, from the highest water level down to where the flow stops.

    The list is empty for any other element.
    """
    if element.type != "pipeline" or element.values.get("role") != "bottom_outlet":
        return []
    levels = np.linspace(element_value(element, "top_level"), element_value(element, "stall_level"), points)
    flows = sweep(element, "upstream_level", levels, "gravity_flow")
    return [point for point in zip(levels.tolist(), flows.tolist(), strict=True) if np.isfinite(point).all()]
