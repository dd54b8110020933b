"""This module draws a pipeline's profile, its pump and system curves, and its rating curve."""

from collections.abc import Sequence

import numpy as np

from hidrocheck.calculation.frame import OWNER
from hidrocheck.hydraulics.arrays import Array
from hidrocheck.judging.findings import Element
from hidrocheck.reports import Style
from hidrocheck.reports.charts.chart import Chart, Point
from hidrocheck.reports.charts.element_values import element_value, sweep, value_with_title

_CURVE_POINTS = 41
_MAX_MARKED_TURNS = 12  # Marks on more summits or low points than this would overlap.


def profile_or_energy_line(element: Element, style: Style) -> Chart:
    """Draw a pipeline along its length: its full profile if it has one, and otherwise only its energy line."""
    return _profile(element, style) if element_value(element, "has_profile") else _energy_line(element, style)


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


def _profile(element: Element, style: Style) -> Chart:
    """Draw the ground, the pipe, the grade lines and the surge envelopes, marking summits and low points."""
    axes = style("figures.distance"), style("figures.level")
    chart, pipes = Chart(style("figures.pipeline"), style.language, axes, (700, 270), 150), _PipelinePipes(element)
    chainages, axis_levels = pipes.trace("chainage"), pipes.trace("axis_level")
    energy = [(0.0, element_value(element, "start_energy")), *zip(chainages, pipes.trace("energy_level"), strict=True)]
    lines: dict[str, tuple[Sequence[Point], str]] = {
        "ground": (list(zip(pipes.at_ends("chainage"), pipes.at_ends("end_ground"), strict=True)), "ground"),
        "at_rest": (list(zip(chainages, axis_levels + pipes.trace("rest_head"), strict=True)), "thin"),
        "upsurge": (list(zip(chainages, axis_levels + pipes.trace("peak_head"), strict=True)), "surge"),
        "downsurge": (list(zip(chainages, axis_levels + pipes.trace("downsurge_head"), strict=True)), "surge"),
        "energy_line": (energy, "energy"),
        "piezometric": (list(zip(chainages, pipes.trace("piezometric_level"), strict=True)), "piezometric"),
        "pipe": (list(zip(chainages, axis_levels, strict=True)), "wall"),
    }
    if min(element_value(element, "profile_head"), element_value(element, "downsurge_head")) < 0:
        lines["vapour"] = (
            list(zip(chainages, axis_levels + element_value(element, "vapour_head"), strict=True)),
            "thin bad",
        )
    for name, (points, kind) in lines.items():
        if len(known := [point for point in points if np.isfinite(point).all()]) > 1:
            chart.line(known, kind)
            level = max(point[1] for point in known) if name == "upsurge" else known[-1][1]
            chart.note(level, style(f"figures.{name}"), f"of-{kind.split()[-1]}")
    for flag, mark in (("is_summit", "▲"), ("is_low_point", "▼")):
        turns = np.flatnonzero(pipes.at_ends(flag) == 1)
        for index in turns if len(turns) <= _MAX_MARKED_TURNS else ():
            chart.label((pipes.at_ends("chainage")[index], pipes.at_ends("end_elevation")[index]), mark)
    return chart


class _PipelinePipes:
    """The pipes of one pipeline in order, evaluated at their ends and where their surge envelopes bend."""

    def __init__(self, element: Element) -> None:
        frames = [part.frame for part in element.group.parts if part.element_type.id == "pipe"]
        self._frames_and_rows = [(frame, np.flatnonzero(frame[OWNER] == element.row)) for frame in frames]
        self._order = np.argsort(np.concatenate([frame.get("item", rows) for frame, rows in self._frames_and_rows]))
        self._points = []
        for frame, rows in self._frames_and_rows:
            knees = [np.nan_to_num(frame.get(name, rows)) for name in ("knee", "falling_knee")]
            shares = np.sort(np.column_stack([np.zeros(len(rows)), *knees, np.ones(len(rows))]))
            self._points.append(frame.fork(np.repeat(rows, 4), {"share": shares.ravel()}, trial=True))

    def at_ends(self, name: str) -> Array:
        """Return the value `name` at the downstream end of each pipe."""
        return np.concatenate([frame.get(name, rows) for frame, rows in self._frames_and_rows])[self._order]

    def trace(self, name: str) -> Array:
        """Return the value `name` at four points of each pipe: its two ends and the two bends of its envelopes."""
        return np.concatenate([frame[name] for frame in self._points]).reshape(-1, 4)[self._order].ravel()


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
