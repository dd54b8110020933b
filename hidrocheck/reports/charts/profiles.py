"""This module draws long profiles of sewers, following the flow from node to node, with the main lines first."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from hidrocheck.design.group import Group
from hidrocheck.judging.findings import Element
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports import Style
from hidrocheck.reports.charts.chart import Chart
from hidrocheck.text.measures import Measure, symbol
from hidrocheck.text.unit_systems import shown_unit

_MAX_REACHES_PER_CHART = 12
_MAX_REACHES_IN_HALF_PAGE = 3  # A chart of this many reaches fits in half the width of a page.
_ENDS = ("upstream", "downstream")
_MANHOLE_HALF_WIDTH = 2.2  # This width is in SVG units.
_NODE_BAND_UNITS = {"ground": "m", "invert": "m"}
_REACH_BAND_UNITS = {"length": "m", "diameter": "mm", "slope": "%"}


def sewer_lines(sewers: Group) -> list[list[int]]:
    """Split the sewers into lines, each a list of rows from a head down to an outfall or to a longer line.

    At a junction, the line that comes from furthest away continues. Sewers without inverts or a length are left out.
    """
    frame = sewers.frame
    has_levels = ~np.isnan(frame["upstream_invert"] + frame["downstream_invert"])
    pending = set(np.flatnonzero(has_levels & (frame["length"] > 0)).tolist())
    if (network := frame.network) is None:
        return [[row] for row in sorted(pending)]
    lengths = np.nan_to_num(frame["length"].clip(0))
    distance_from_head = np.nan_to_num(network.maxima(lengths * 0, lengths) + lengths).tolist()
    entering = defaultdict(list)
    for row, junction in enumerate(network.ends.tolist()):
        entering[junction].append(row)
    lines = []
    for last in sorted(pending, key=lambda row: (-distance_from_head[row], row)):
        line, row = [], last
        while row in pending:
            pending.remove(row)
            line.append(row)
            inflows = (inflow for inflow in entering[network.starts[row]] if inflow in pending)
            row = max(inflows, key=distance_from_head.__getitem__, default=-1)
        lines += [line[::-1]] if line else []
    return lines


def profile_stretches(sewers: Group) -> Iterator[list[int]]:
    """Yield the lines of sewers, with the longest first, each cut evenly into stretches that fit one chart."""
    for line in sorted(sewer_lines(sewers), key=len, reverse=True):
        yield from (stretch.tolist() for stretch in np.array_split(line, math.ceil(len(line) / _MAX_REACHES_PER_CHART)))


def long_profile(chain: Sequence[Element], style: Style, *, wide: bool = False) -> Chart:
    """Draw the long profile of consecutive sewers, with bands of levels, lengths, diameters and slopes under it."""
    caption = style("figures.profile", reaches=" … ".join(dict.fromkeys((chain[0].id, chain[-1].id))))
    size = (700, 270) if wide or len(chain) > _MAX_REACHES_IN_HALF_PAGE else (340, 220)
    chart = Chart(caption, style.language, ("", style("figures.level")), size, room_for_notes=8)
    reaches = [reach.values for reach in chain]
    chainages = list(accumulate((values["length"] for values in reaches), initial=0.0))
    for reach, values, span in zip(chain, reaches, pairwise(chainages), strict=True):
        _draw_sewer(chart, values, span, fails=_has_failure(reach))
    # Each node shows the invert of the sewer that leaves it. The last node shows that of the arriving sewer.
    stations = [*((reach, "upstream") for reach in chain), (chain[-1], "downstream")]
    for (reach, end), values, chainage in zip(stations, [*reaches, reaches[-1]], chainages, strict=True):
        _draw_manhole(chart, reach, end, chainage, _MANHOLE_HALF_WIDTH * chainages[-1] / size[0])
        chart.station(chainage)
        chart.band(style("figures.band_node"), chainage, values.get(f"{end}_node", ""))
        _add_band_values(chart, style, {name: values.get(f"{end}_{name}") for name in _NODE_BAND_UNITS}, chainage)
    for reach, values, span in zip(chain, reaches, pairwise(chainages), strict=True):
        chart.band(style("figures.band_reach"), sum(span) / 2, f"✕ {reach.id}" if _has_failure(reach) else reach.id)
        _add_band_values(chart, style, {name: values.get(name) for name in _REACH_BAND_UNITS}, sum(span) / 2)
    return chart


def _add_band_values(chart: Chart, style: Style, values: Mapping[str, float | None], chainage: float) -> None:
    """Write each known value in its band under the chart, at `chainage`."""
    for name, value in values.items():
        if value is not None:
            unit = (_NODE_BAND_UNITS | _REACH_BAND_UNITS)[name]
            title = f"{style(f'figures.band_{name}')} ({symbol(shown_unit(unit, name)[0], style.language)})"
            chart.band(
                title,
                chainage,
                Measure(value, unit, decimals=2 * (name in _NODE_BAND_UNITS), name=name).number_text(style.language),
            )


def _draw_sewer(chart: Chart, values: Mapping[str, Any], chainages: tuple[float, float], *, fails: bool) -> None:
    """Draw one sewer between two chainages, with its water, the ground and the grade lines."""
    rise = values.get("diameter", values.get("height", 0))
    inverts, water = _end_points(values, "invert", chainages), _end_points(values, "water_level", chainages)
    crowns = [(x, level + rise) for x, level in inverts]
    wet = [
        (x, invert + values.get("depth", 0) if math.isnan(level) else min(level, invert + rise))
        for (x, invert), (_, level) in zip(inverts, water, strict=True)
    ]
    chart.area([*inverts, *reversed(wet)], "water")
    chart.area([*inverts, *reversed(crowns)], "pipe bad" if fails else "pipe")
    chart.line(_end_points(values, "ground", chainages), "ground")
    chart.line(water, "piezometric")
    chart.line(_end_points(values, "energy_level", chainages), "energy fine")


def _draw_manhole(chart: Chart, reach: Element, end: str, chainage: float, half_width: float) -> None:
    """Draw the manhole at one end of a reach, or a thin line from invert to ground if its levels are unknown."""
    if (node := reach.linked(end)) is None or not {"depth", "ground"} <= (values := node.values).keys():
        chart.line(
            [_end_points(reach.values, name, (chainage, chainage))[_ENDS.index(end)] for name in ("invert", "ground")],
            "thin",
        )
        return
    left, right, floor = chainage - half_width, chainage + half_width, values["ground"] - values["depth"]
    for top, kind in (
        (values.get("water_level"), "water"),
        (values["ground"], "pipe bad" if _has_failure(node) else "pipe"),
    ):
        if top is not None:
            chart.area([(left, floor), (right, floor), (right, top), (left, top)], kind)
    if _has_failure(node):
        chart.label((chainage, values["ground"]), "✕")


def _end_points(values: Mapping[str, Any], name: str, chainages: tuple[float, float]) -> list[tuple[float, float]]:
    """Return the (chainage, level) points of the level `name` at a sewer's upstream and downstream ends."""
    return [(chainage, values.get(f"{end}_{name}", math.nan)) for end, chainage in zip(_ENDS, chainages, strict=True)]


def _has_failure(subject: Element) -> bool:
    return any(finding.verdict is Verdict.FAIL for finding in subject.results)
