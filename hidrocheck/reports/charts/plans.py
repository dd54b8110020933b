"""This module draws the plan of a network, coloured by verdict or by pressure.

Whatever a colour shows is also shown by a line style, a size or a symbol.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import numpy as np
from markupsafe import Markup

from hidrocheck.hydraulics.arrays import Array, Rows
from hidrocheck.judging.element_index import GroupRow
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports import Style
from hidrocheck.reports.charts.chart import round_step, text_at
from hidrocheck.reports.charts.graph import NetworkGraph, values_of
from hidrocheck.reports.verdict_ranks import PASS_RANK, VERDICTS_BY_SEVERITY, RanksByGroup
from hidrocheck.text.measures import Measure
from hidrocheck.text.terminal import one_line
from hidrocheck.text.unit_systems import shown_unit

_WIDTH, _MAX_HEIGHT, _MARGIN = 700, 620, 30
_MAX_LANE_SPACING = 46  # The lines of a schematic lie at most this far apart.
# A plan with more links names only its failures, and only if there are no more failures than this.
_MAX_LINKS_ALL_NAMED = 60
# With more links than this, the links that have no problem are merged into one path for each verdict.
_MAX_LINKS_ALL_CLICKABLE = 6000
_PRESSURE_BANDS = 5
_MAX_LINKS_WITH_DOTS = 1000  # A plan with more links draws no dot at an ordinary node.
_MIN_ARROW_LINK_LENGTH = 24  # A link that is drawn shorter than this has no room for an arrow.
_SMALL_PLAN_HEIGHT = 440
_LETTER_WIDTH = 5.8
_CELL_SIZE = 2  # Names are kept apart on a grid with cells of this size.
_PRESSURE = "least_pressure_head"
_KINDS_DRAWN_AS_SQUARES = {"outfall", "water_tank", "water_source"}


@dataclass
class NetworkPlan:
    """A finished plan of a network: its SVG elements, its caption and its legend."""

    caption: str
    height: float
    parts: list[Markup]
    legend: list[tuple[Markup, str]] = field(default_factory=list)
    is_dense: bool = False

    def svg(self) -> Markup:
        """Return the plan as an `<svg>` element."""
        opening = Markup('<svg viewBox="0 0 {} {:.0f}" role="img" aria-label="{}">')
        return opening.format(_WIDTH, self.height, self.caption) + Markup().join(self.parts) + Markup("</svg>")


def plans_of(
    graph: NetworkGraph, ranks: RanksByGroup, anchor: Callable[[GroupRow], str], style: Style
) -> Iterator[NetworkPlan]:
    """Yield a network's plan by pressure, if it has pressures, and then its plan by verdict.

    `anchor` returns the HTML id that an element links to.
    """
    if np.isfinite(pressures := least_pressures(graph)).any():
        yield _PlanDrawing(graph, ranks, anchor, style).by_pressure(pressures)
    yield _PlanDrawing(graph, ranks, anchor, style).by_verdict()


class _PlanDrawing:
    """The drawing of one plan. It remembers where names have been put, so each plan needs a new instance."""

    def __init__(
        self, graph: NetworkGraph, ranks: RanksByGroup, anchor: Callable[[GroupRow], str], style: Style
    ) -> None:
        self._graph, self._anchor, self._style = graph, anchor, style
        self._link_ranks, self._node_ranks = (
            np.array([ranks[group][row] for group, row in places]) for places in (graph.links, graph.nodes)
        )
        self._is_small = len(graph.links) <= _MAX_LINKS_ALL_NAMED
        self._radius = float(np.clip(26 / math.sqrt(len(graph.nodes)), 0.7, 3.2))
        self._points, self._scale, self._height = _fit_to_sheet(graph)
        self._cells_under_names: set[tuple[int, int]] = set()

    def by_verdict(self) -> NetworkPlan:
        """Draw the plan with each link and node styled by its most severe verdict."""
        parts = [*self._link_shapes(), *self._node_shapes(), *self._names()]
        legend = [
            (
                Markup('<path class="link {}" d="M1 6H27"/>').format(VERDICTS_BY_SEVERITY[rank]),
                self._verdict_with_count(rank, int(count)),
            )
            for rank, count in zip(*np.unique(self._link_ranks, return_counts=True), strict=True)
        ]
        return self._finish_plan("figures.by_verdict", parts, [*legend, *self._node_legend()])

    def by_pressure(self, pressures: Array) -> NetworkPlan:
        """Draw the plan with each node styled by its band of pressure, labelling the lowest pressures."""
        known = pressures[np.isfinite(pressures)]
        bands, labels = pressure_bands(pressures, self._style)
        parts = [self._path_of_links(np.arange(len(self._graph.links)), "plain")]
        legend: list[tuple[Markup, str]] = []
        for band in np.unique(bands[np.isfinite(pressures)])[::-1].tolist():
            radius, kind = 1.9 - 0.27 * band, f"band band-{band}"
            for node in np.flatnonzero((bands == band) & self._graph.is_placed).tolist():
                x, y = self._points[node]
                dot = _dot(x, y, radius * max(self._radius, 1.6), kind)
                parts.append(
                    self._with_hyperlink(self._graph.nodes[node], dot, _pressure_text(pressures[node], self._style))
                )
            legend.insert(0, (_dot(14, 6, radius * 3, kind), labels[band]))
        parts += self._node_shapes(only=~np.isfinite(pressures))
        for node in np.argsort(pressures)[: min(len(known), _MAX_LINKS_ALL_NAMED if self._is_small else 1)].tolist():
            group, row = self._graph.nodes[node]
            parts += self._place_name(
                self._points[node], f"{group.ids[row]}: {_pressure_text(pressures[node], self._style)}", ""
            )
        return self._finish_plan("figures.by_pressure", parts, legend)

    def _finish_plan(self, key: str, parts: list[Markup], legend: list[tuple[Markup, str]]) -> NetworkPlan:
        """Return the plan with its caption, whose message key is `key`, and with a scale bar if it is in metres."""
        graph, style = self._graph, self._style
        caption = [style(key, plan=style("figures.schematic" if graph.is_schematic else "figures.plan"))]
        caption += [style("figures.not_drawn", count=graph.left_out)] * bool(graph.left_out)
        parts += self._scale_bar() if graph.is_in_metres else ()
        return NetworkPlan(" ".join(caption), self._height, parts, legend, not self._is_small)

    def _link_shapes(self) -> Iterator[Markup]:
        """Yield the links, with the worst last so that they are drawn on top."""
        ranks = self._link_ranks
        is_drawn_alone = (ranks < PASS_RANK) | (len(ranks) <= _MAX_LINKS_ALL_CLICKABLE)
        yield from (
            self._path_of_links(np.flatnonzero(~is_drawn_alone & (ranks == rank)), VERDICTS_BY_SEVERITY[rank])
            for rank in set(ranks[~is_drawn_alone])
        )
        for link in sorted(np.flatnonzero(is_drawn_alone).tolist(), key=lambda link: -ranks[link]):
            shape = self._path_of_links(np.array([link]), VERDICTS_BY_SEVERITY[ranks[link]])
            if self._is_small:
                shape += self._path_of_links(np.array([link]), "target") + self._arrow(link)
            yield self._with_hyperlink(
                self._graph.links[link], shape, self._style(f"verdicts.{VERDICTS_BY_SEVERITY[ranks[link]]}")
            )

    def _path_of_links(self, links: Array, kind: str) -> Markup:
        """Return one SVG path that draws all the given links."""
        lines = self._points[self._graph.ends[links]].reshape(-1, 4).tolist()
        path = "".join("M{:.1f} {:.1f}L{:.1f} {:.1f}".format(*line) for line in lines)
        return Markup('<path class="link {}" d="{}"/>').format(kind, path)

    def _arrow(self, link: int) -> Markup:
        """Return an arrow in the direction of flow, or nothing if the link is too short or has no direction."""
        start, end = self._points[self._graph.ends[link]]
        if not self._graph.is_directed or math.dist(start, end) < _MIN_ARROW_LINK_LENGTH:
            return Markup()
        angle = math.degrees(math.atan2(*(end - start)[::-1]))
        verdict, (x, y) = VERDICTS_BY_SEVERITY[self._link_ranks[link]], start + 0.75 * (end - start)
        arrow = Markup('<path class="arrow {}" d="M-3-3 4 0-3 3Z" transform="translate({:.1f} {:.1f})rotate({:.0f})"/>')
        return arrow.format(verdict, x, y, angle)

    def _node_shapes(self, only: Array | bool = True) -> Iterator[Markup]:
        """Yield the nodes selected by `only`: a symbol for a problem, a square for a terminal, or else a dot."""
        for node in np.flatnonzero(self._graph.is_placed & only).tolist():
            place, rank, (x, y) = self._graph.nodes[node], self._node_ranks[node], self._points[node]
            if rank < PASS_RANK:
                shape = _verdict_symbol(x, y, max(self._radius * 1.4, 2.4), VERDICTS_BY_SEVERITY[rank])
            elif _node_kind(place) in _KINDS_DRAWN_AS_SQUARES:
                shape = Markup('<path class="terminal" d="M{:.1f} {:.1f}h8v8h-8Z"/>').format(x - 4, y - 4)
            elif len(self._graph.links) <= _MAX_LINKS_WITH_DOTS:
                shape = _dot(x, y, self._radius, "node")
            else:
                continue
            yield self._with_hyperlink(place, shape, self._style(f"verdicts.{VERDICTS_BY_SEVERITY[rank]}"))

    def _node_legend(self) -> Iterator[tuple[Markup, str]]:
        """Yield a legend entry for each problem verdict that some node has."""
        for rank, count in zip(
            *np.unique(self._node_ranks[self._node_ranks < PASS_RANK], return_counts=True), strict=True
        ):
            text = self._style("figures.of_nodes", verdict=self._verdict_with_count(rank, int(count)))
            yield _verdict_symbol(14, 6, 4.5, VERDICTS_BY_SEVERITY[rank]), text

    def _names(self) -> Iterator[Markup]:
        """Yield the names of links and nodes, starting with the problems so that they get the available room."""
        middles = self._points[self._graph.ends].mean(axis=1)
        labels = [
            *zip(self._link_ranks.tolist(), self._graph.links, middles, strict=True),
            *zip(self._node_ranks.tolist(), self._graph.nodes, self._points, strict=True),
        ]
        if not self._is_small:
            labels = [
                (rank, place, point) for rank, place, point in labels if VERDICTS_BY_SEVERITY[rank] is Verdict.FAIL
            ]
            if len(labels) > _MAX_LINKS_ALL_NAMED:
                return
        for rank, (group, row), point in sorted(labels, key=lambda label: label[0]):
            kind = "bad" if VERDICTS_BY_SEVERITY[rank] is Verdict.FAIL else "faint" if group.is_node else ""
            yield from self._place_name(point, group.ids[row], kind, below=group.is_node)

    def _place_name(self, point: Array, text: str, kind: str, *, below: bool = False) -> list[Markup]:
        """Return a name placed on the side of `point` where the name crosses fewest links.

        The list is empty if every position would cover another name.
        """
        width = _LETTER_WIDTH * len(text)
        offsets = [(-width / 2, -6), (-width / 2, 14)][:: -1 if below else 1]
        offsets += [(across, down) for down in (3, -5, 13) for across in (7, -7 - width)]
        corners = (point + offset for offset in offsets if np.isfinite(point).all())
        candidates = [(x, y, _cells_under_name(x, y, width)) for x, y in corners if 0 <= x <= _WIDTH - width]
        if not (
            candidates := [candidate for candidate in candidates if self._cells_under_names.isdisjoint(candidate[2])]
        ):
            return []
        x, y, cells = min(candidates, key=lambda candidate: len(candidate[2] & self._cells_under_links))
        self._cells_under_names |= cells
        return [text_at(x, y, text, f"name {kind}")]

    @cached_property
    def _cells_under_links(self) -> set[tuple[int, int]]:
        """Return the grid cells that links pass through. The set is empty for a large plan."""
        lines = self._points[self._graph.ends[: None if self._is_small else 0]]
        along = np.linspace(lines[:, 0], lines[:, 1], 80).reshape(-1, 2) // _CELL_SIZE
        return {(int(x), int(y)) for x, y in along.tolist()}

    def _scale_bar(self) -> list[Markup]:
        """Return a scale bar of a round length, and its label."""
        length, y = _round_length(60 / self._scale, "length"), self._height - 6
        bar = Markup('<path class="wall" d="M8 {:.1f}v4h{:.1f}v-4"/>').format(y - 4, length * self._scale)
        return [
            bar,
            text_at(
                14 + length * self._scale, y + 1, Measure(length, "m", name="length").say(self._style.language), "faint"
            ),
        ]

    def _with_hyperlink(self, place: GroupRow, shape: Markup, tooltip: str) -> Markup:
        """Wrap a shape in a hyperlink to its element, with a tooltip.

        The Tab key skips these hyperlinks, because the calculation table leads to the same elements.
        """
        link = Markup('<a href="#{}" tabindex="-1"><title>{} · {}</title>{}</a>')
        return link.format(self._anchor(place), one_line(place[0].ids[place[1]]), tooltip, shape)

    def _verdict_with_count(self, rank: int, count: int) -> str:
        return f"{self._style(f'verdicts.{VERDICTS_BY_SEVERITY[rank]}')} ({count})"


def least_pressures(graph: NetworkGraph) -> Array:
    """Return the least pressure head at each node, or NaN where there is none."""
    return values_of(graph.nodes, _PRESSURE)


def pressure_bands(pressures: Array, style: Style) -> tuple[Rows, list[str]]:
    """Return the band of each pressure, from 0 for the lowest or -1 if it is unknown, and the label of each band."""
    is_known = np.isfinite(pressures)
    low, high = np.percentile(pressures[is_known], [2, 98])
    step = _round_length(max(high - low, 1.0) / _PRESSURE_BANDS, _PRESSURE)
    edges = (np.floor(low / step) + np.arange(1, _PRESSURE_BANDS)) * step
    texts = [_pressure_text(edge, style) for edge in edges]
    labels = [f"< {texts[0]}", *(f"{lower} – {upper}" for lower, upper in pairwise(texts)), f"≥ {texts[-1]}"]
    return np.where(is_known, np.searchsorted(edges, pressures, side="right"), -1), labels


def _pressure_text(value: float, style: Style) -> str:
    return Measure(float(value), "m", name=_PRESSURE).say(style.language)


def _fit_to_sheet(graph: NetworkGraph) -> tuple[Array, float, float]:
    """Return the nodes' points in SVG coordinates, the horizontal scale and the height of the sheet.

    Only a schematic has different horizontal and vertical scales.
    """
    low = np.nanmin(graph.points, axis=0)
    spans = np.nanmax(graph.points, axis=0) - low
    with np.errstate(divide="ignore"):
        scales = (
            np.array([_WIDTH, _MAX_HEIGHT if len(graph.links) > _MAX_LINKS_ALL_NAMED else _SMALL_PLAN_HEIGHT])
            - 2 * _MARGIN
        ) / spans
    scales = (
        np.minimum(scales, [3 * _MAX_LANE_SPACING, _MAX_LANE_SPACING])
        if graph.is_schematic
        else np.full(2, scales.min())
    )
    width, height = spans * scales
    points = (graph.points - low) * scales * [1, -1] + [(_WIDTH - width) / 2, height + _MARGIN]
    return points, float(scales[0]), float(height + 2 * _MARGIN)


def _round_length(rough: float, name: str) -> float:
    """Return a length in metres that is at least `rough` and is a round number in the unit shown."""
    size = shown_unit("m", name)[1]
    return round_step(rough / size) * size


def _cells_under_name(x: float, y: float, width: float) -> set[tuple[int, int]]:
    """Return the grid cells that a name of this width covers when it starts at (x, y)."""
    columns, rows = (
        range(int(low // _CELL_SIZE), int(high // _CELL_SIZE) + 1) for low, high in ((x, x + width), (y - 7, y))
    )
    return {(column, row) for column in columns for row in rows}


def _node_kind(place: GroupRow) -> str:
    """Return a node's kind, or the id of its type if the type has no kinds."""
    group, row = place
    return str(group.frame["kind"][row]) if group.element_type.kinds else group.element_type.id


def _dot(x: float, y: float, radius: float, kind: str) -> Markup:
    """Return an SVG circle with the CSS classes `kind`."""
    return Markup('<circle class="{}" cx="{:.1f}" cy="{:.1f}" r="{:.1f}"/>').format(kind, x, y, radius)


def _verdict_symbol(x: float, y: float, size: float, verdict: Verdict) -> Markup:
    """Return a cross for a failure, a diamond for an unknown verdict, or a triangle for a warning or a waiver."""
    shapes = {Verdict.FAIL: "M-1 -1L1 1M-1 1L1 -1", Verdict.UNKNOWN: "M0 -1.2L1.2 0L0 1.2L-1.2 0Z"}
    sign = Markup('<path class="sign {}" d="{}" transform="translate({:.1f} {:.1f})scale({:.1f})"/>')
    return sign.format(verdict, shapes.get(verdict, "M0 -1.2L1.1 .9H-1.1Z"), x, y, size)
