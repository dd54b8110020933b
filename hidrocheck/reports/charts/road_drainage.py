"""This module draws a culvert's section and performance curve, a gutter's section, and the hydrographs of a flood."""

import math

import numpy as np

from hidrocheck.hydraulics.routing import RoutedFlood
from hidrocheck.judging.findings import Element
from hidrocheck.reports import Style
from hidrocheck.reports.charts.chart import Chart
from hidrocheck.reports.charts.element_values import element_value, sweep, value_with_title
from hidrocheck.text.measures import Measure

_FLOW_SHARES = np.linspace(0.05, 1.5, 30)  # The performance curve spans these shares of the design flow.
_POOL_SHARE = 0.15  # The water at each end of a culvert is drawn over this share of the barrel's length.
_DRAWN_POINTS = 300  # A routed flood is thinned to about this many points.
_SECONDS_PER_HOUR = 3600


def culvert_section(element: Element, style: Style) -> Chart:
    """Draw the long section of a culvert, with its headwater, its tailwater and the levels that limit the headwater."""
    axes = (style("figures.distance"), style("figures.level"))
    chart, values = Chart(style("road.culvert_section"), style.language, axes, (700, 220), 250), element.values
    length, inlet, outlet, rise, headwater, tailwater, crest = (
        element_value(element, name)
        for name in (
            "length",
            "upstream_invert",
            "downstream_invert",
            "rise",
            "headwater_level",
            "tailwater_depth",
            "crest_level",
        )
    )
    if math.isnan(length + inlet + outlet + rise):
        return chart
    pool = _POOL_SHARE * length
    for start, bed, level in ((-pool, inlet, headwater), (length, outlet, outlet + tailwater)):
        if level > bed:
            chart.area([(start, bed), (start, level), (start + pool, level), (start + pool, bed)], "water")
    chart.line([(-pool, inlet), (0, inlet), (length, outlet), (length + pool, outlet)], "wall")
    chart.line([(0, inlet + rise), (length, outlet + rise)], "wall")
    if "crest_level" in values:
        half_road = min(values.get("road_width", length / 2), length) / 2
        road = [(length / 2 - half_road, crest), (length / 2 + half_road, crest)]
        chart.line([(0, inlet + rise), *road, (length, outlet + rise)], "ground")
    _draw_limit(chart, element, "allowed_level", headwater, (-pool, length + pool), style)
    for name, level in (
        ("crest_level", crest),
        ("headwater_level", headwater),
        ("tailwater_depth", outlet + tailwater),
    ):
        if name in values:
            chart.note(level, value_with_title(element, name, style), "" if name == "crest_level" else "wet")
    return chart


def culvert_performance(element: Element, style: Style) -> Chart:
    """Draw the headwater of a culvert against its flow, for each control and overall, at the design tailwater."""
    axes = (style("figures.rating_axis"), style("figures.level"))
    chart, values = Chart(style("road.performance"), style.language, axes, (700, 220), 250), element.values
    if "headwater_level" not in values:
        return chart
    flows = values["flow"] * _FLOW_SHARES
    for name, kind, text_kind in (
        ("inlet_control_level", "piezometric", "of-piezometric"),
        ("outlet_control_level", "surge", "of-surge"),
        ("headwater_level", "energy", "wet"),
    ):
        levels = sweep(element, "flow", flows, name)
        chart.line(zip(flows, levels, strict=True), kind)
        chart.note(float(np.nanmax(levels)), style(f"road.{name}"), text_kind)
    chart.label((values["flow"], values["headwater_level"]), style("road.design_flow"))
    chart.line([(values["flow"], values["upstream_invert"]), (values["flow"], values["headwater_level"])], "thin")
    for name in ("allowed_level", "crest_level"):
        _draw_limit(chart, element, name, values["headwater_level"], (0, flows[-1]), style)
    return chart


def gutter_section(element: Element, style: Style) -> Chart:
    """Draw the cross-section of a gutter with its water, and the spread that is allowed."""
    axes = (style("road.from_kerb"), style("figures.depth"))
    chart, values = Chart(style("figures.section"), style.language, axes, (700, 170), 250), element.values
    if not (spread := values.get("spread")):
        return chart
    strip_width = element_value(element, "strip_width")

    def pavement(distance: float) -> tuple[float, float]:
        """Return the point of the road's surface at a distance from the kerb."""
        dip = values["depression"] * min(distance / strip_width, 1) if strip_width else 0
        return distance, distance * values["cross_slope"] + dip

    depth, width = values["depth"], 1.15 * max(spread, values.get("allowed_spread", 0), strip_width)
    kerb_top = values.get("kerb_height", 1.3 * depth)
    chart.area([(0, depth), (0, 0), pavement(min(strip_width, spread)), (spread, depth)], "water")
    chart.line([(0, kerb_top), (0, 0), pavement(strip_width), pavement(width)], "wall")
    for name in ("spread", "depth"):
        chart.note(depth, value_with_title(element, name, style), "wet")
    if allowed := values.get("allowed_spread"):
        kind = "bad" if spread > allowed else ""
        chart.line([(allowed, 0), (allowed, kerb_top)], f"thin {kind}")
        chart.note(kerb_top, value_with_title(element, "allowed_spread", style), kind)
    return chart


def hydrographs(element: Element, style: Style) -> Chart:
    """Draw the inflow and the outflow of the flood that is routed through a pond or a reservoir."""
    axes = (style("figures.drain_axis"), style("figures.rating_axis"))
    chart = Chart(style("road.hydrographs"), style.language, axes, (700, 220), 250)
    if "hydrograph" not in element.values:
        return chart
    times, inflows = np.array(element.values["hydrograph"]).T
    curves = [("inflow", times, inflows, "surge", "of-surge")]
    flood: RoutedFlood | None = element.group.frame.get("routed_flood", np.array([element.row]))[0]
    if flood:
        drawn = np.union1d(np.linspace(0, len(flood.times) - 1, _DRAWN_POINTS).astype(int), flood.outflows.argmax())
        curves.append(("outflow", flood.times[drawn], flood.outflows[drawn], "energy", "wet"))
    for name, seconds, flows, kind, text_kind in curves:
        chart.line(zip(seconds / _SECONDS_PER_HOUR, flows, strict=True), kind)
        peak = float(flows.max())
        chart.note(peak, style(f"road.{name}", peak=Measure(peak, "m3/s", 3)), text_kind)
    span = (times[0] / _SECONDS_PER_HOUR, times[-1] / _SECONDS_PER_HOUR)
    _draw_limit(chart, element, "allowed_outflow", peak if flood else math.nan, span, style)
    return chart


def _draw_limit(
    chart: Chart, element: Element, name: str, reached: float, span: tuple[float, float], style: Style
) -> None:
    """Draw the limit `name` as a level line, if the element has it. The line is marked if `reached` exceeds it."""
    if (limit := element.values.get(name)) is not None:
        kind = "bad" if reached > limit else ""
        chart.line([(span[0], limit), (span[1], limit)], f"thin {kind}")
        chart.note(limit, value_with_title(element, name, style), kind)
