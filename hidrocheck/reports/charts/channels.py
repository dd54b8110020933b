"""This module draws a channel's water surface profile and its specific energy curve."""

import numpy as np

from hidrocheck.judging.findings import Element
from hidrocheck.reports import Style
from hidrocheck.reports.charts.chart import Chart
from hidrocheck.reports.charts.element_values import element_value, sweep, value_with_title

_POINTS = 150


def water_surface(element: Element, style: Style) -> Chart:
    """Draw the water surface along a channel, with its energy line, uniform and critical depths, walls and bed."""
    values, axes = element.values, (style("figures.distance"), style("figures.level"))
    chart = Chart(style("figures.surface"), style.language, axes, (700, 220), 170)
    if "upstream_depth" not in values:
        return chart
    surface, length = element.group.frame.get("surface_curve", np.array([element.row]))[0], values["length"]
    samples = np.searchsorted(surface.distances, np.linspace(0, length, _POINTS))
    samples = np.union1d(samples, [surface.jump, surface.jump + 1]) if surface.jump else samples
    distances, depths = surface.distances[samples], surface.depths[samples]
    bed = values.get("downstream_invert", 0.0) + values["slope"] * (length - distances)
    chart.area([*zip(distances, bed + depths, strict=True), (length, bed[-1]), (0, bed[0])], "water")
    for heights, kind, text in (
        (depths, "energy", value_with_title(element, "greatest_depth", style)),
        (sweep(element, "depth", depths, "specific_energy"), "piezometric", style("figures.energy_line")),
        (element_value(element, "depth"), "thin", style("figures.uniform")),
        (values["critical_depth"], "surge", style("figures.critical")),
        (
            element_value(element, "height"),
            "wall bad" if values.get("freeboard", 0) < 0 else "wall",
            style("figures.walls"),
        ),
        (0.0, "ground", style("figures.bed")),
    ):
        if np.isfinite(levels := bed + heights).all():
            chart.line(zip(distances, levels, strict=True), kind)
            chart.note(levels[-1], text, f"of-{kind.split()[-1]}")
    return chart


def specific_energy(element: Element, style: Style) -> Chart:
    """Draw depth against specific energy, marking the uniform and critical depths."""
    values, axes = element.values, (style("figures.specific_energy"), style("figures.depth"))
    chart = Chart(style("figures.energy_curve"), style.language, axes, (340, 150), 80)
    if values.get("depth") and values.get("critical_depth"):
        low, high = sorted((values["depth"], values["critical_depth"]))
        depths = np.geomspace(0.6 * low, 1.5 * high, _POINTS // 3)
        chart.line(zip(sweep(element, "depth", depths, "specific_energy"), depths, strict=True), "energy")
        for name, depth, energy in (
            ("uniform", values["depth"], values["specific_energy"]),
            ("critical", values["critical_depth"], values["critical_energy"]),
        ):
            chart.line([(0, depth), (energy, depth)], "thin")
            chart.note(depth, style(f"figures.{name}"))
    return chart
