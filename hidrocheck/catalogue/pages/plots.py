"""This module plots a table or formula: the curve that lookups follow, the printed points, and the errata."""

import io
import math
import textwrap
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullFormatter

from hidrocheck.calculation.model import Journal, Variable
from hidrocheck.catalogue.pages.labels import axis_position, label, with_unit
from hidrocheck.hydraulics.arrays import Array, filled
from hidrocheck.knowledge.axes import BandAxis, NameAxis, NumericAxis
from hidrocheck.knowledge.entry import Entry
from hidrocheck.knowledge.grid import HIGH, LOW, NORMAL
from hidrocheck.knowledge.lookup import in_si
from hidrocheck.knowledge.table import Table
from hidrocheck.text import units
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.terminal import printable
from hidrocheck.text.wording import Joined, Language, say

_FORMATS = ("png", "svg", "pdf")
_SAMPLES = 600  # A curve is drawn through this many points.
_LOGARITHMIC_FROM = 40  # An axis is logarithmic if its largest value exceeds this many times its smallest.
_MARKERS = {"withdrawn": ("X", "crimson"), "corrected": ("s", "darkgreen"), "suspect": ("o", "black")}
_STYLE = {"text.parse_math": False, "svg.hashsalt": "hidrocheck", "font.size": 9, "axes.grid": True, "grid.alpha": 0.3}

LookupPoint = tuple[Mapping[str, Any], float]  # These are the arguments of a lookup and its result.


def plot(entry: Entry, path: Path, language: Language, point: LookupPoint | None = None) -> bytes:
    """Return the bytes of an entry's plot, in the image format that the extension of `path` names."""
    if (extension := path.suffix.lower().lstrip(".")) not in _FORMATS:
        raise InputError(label("plot_format", formats=_FORMATS), Position(str(path)))
    with matplotlib.rc_context(_STYLE):  # type: ignore[arg-type]
        picture = io.BytesIO()
        undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(extension)
        draw(entry, language, point).savefig(picture, format=extension, dpi=130, metadata=undated)
    return picture.getvalue()


def draw(entry: Entry, language: Language, point: LookupPoint | None = None) -> Figure:
    """Return a figure of a table or formula, with the result of a lookup marked if `point` is given."""
    figure = Figure(figsize=(9, 5.5), layout="constrained")
    chart = _EntryChart(figure.add_subplot(), entry, language, point)
    if not isinstance(entry, Table):
        chart.draw_formula()
    elif isinstance(entry.grid.printed_axes[0].axis, NameAxis):
        figure.set_size_inches(10, min(2 + 0.22 * len(entry.content.rows), 60))
        chart.draw_named_rows(entry)
    else:
        chart.draw_curves(entry)
    figure.suptitle(chart.text(entry.content.title), fontsize=12)
    chart.axes.set_title(chart.text(entry.source), fontsize=8, color="dimgray")
    handles, names = chart.axes.get_legend_handles_labels()
    if legend := dict(zip(names, handles, strict=True)):
        chart.axes.legend(legend.values(), legend.keys(), loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False)
    return figure


class _EntryChart:
    """This class draws one table or formula on a pair of axes, in the units of its source."""

    def __init__(self, axes: Axes, entry: Entry, language: Language, point: LookupPoint | None) -> None:
        self.axes, self.entry, self.language, self.point = axes, entry, language, point
        self.result_factor = units.unit(entry.result.unit).factor

    def text(self, phrase: object, width: int = 95) -> str:
        """Return a phrase as printable text in the chart's language, wrapped to `width` characters."""
        return textwrap.fill(printable(say(phrase, self.language)), width)

    def draw_curves(self, table: Table) -> None:
        """Draw a curve for each column of a table, against the table's numeric row axis."""
        argument, axis = next(iter(table.arguments.values())), table.grid.printed_axes[0].axis
        assert not isinstance(axis, NameAxis)
        nodes = axis.nodes if isinstance(axis, NumericAxis) else _band_edges(axis)
        x_values = np.union1d(nodes, _sample_points(nodes[0], nodes[-1]))
        x_factor = units.unit(argument.unit).factor
        for column, name in enumerate(self._column_names(table)):
            values = table.grid.interpolate_column(x_values, column) / self.result_factor
            (line,) = self.axes.plot(x_values / x_factor, values, linewidth=1.2, label=name)
            if isinstance(axis, NumericAxis):
                printed = table.grid.printed[NORMAL, :, column] / self.result_factor
                self.axes.plot(nodes / x_factor, printed, ".", color=line.get_color())
        if isinstance(axis, NumericAxis):
            self.axes.plot([], [], ".", color="dimgray", label=self.text(label("printed_points")))
            for status, row, column in _cells_with_errata(table):
                self._mark_erratum(
                    status, nodes[row] / x_factor, table.grid.printed[NORMAL, row, column] / self.result_factor
                )
        self._finish_axes(argument, nodes[0], nodes[-1], logarithmic=table.content.interpolation.startswith("log"))

    def draw_named_rows(self, table: Table) -> None:
        """Draw a table whose rows have names, as a point with its range for each row."""
        argument, headings = next(iter(table.arguments.values())), table.grid.printed_axes[0].headings
        cells, rows = table.grid.cells / self.result_factor, np.arange(len(headings))
        for column, name in enumerate(self._column_names(table)):
            low, normal, high = (cells[end, :, column] for end in (LOW, NORMAL, HIGH))
            self.axes.errorbar(normal, rows, xerr=[normal - low, high - normal], fmt=".", capsize=2, label=name)
        for status, row, column in _cells_with_errata(table):
            self._mark_erratum(status, table.grid.printed[NORMAL, row, column] / self.result_factor, row)
        if self.point and argument.name in self.point[0]:
            used = table.cells_used({name: filled(1, value) for name, value in self.point[0].items()})
            self._mark_lookup(self.point[1] / self.result_factor, headings.index(used[0].headings[argument.name]))
        self.axes.set_yticks(rows, [self.text(argument.describe(heading)) for heading in headings])
        self.axes.set_ylim(len(rows) - 0.5, -0.5)
        self._label_axis(self.axes.xaxis, with_unit(table.result))

    def draw_formula(self) -> None:
        """Draw a formula against one of its arguments.

        The other arguments take their values from the lookup, or else from the formula's first example.
        """
        arguments = self.entry.arguments
        examples = [example for example in self.entry.content.examples if example.get("expect") is not None]
        given = {name: text for name, text in (examples[0] if examples else {}).items() if name in arguments and text}
        given = dict(self.point[0]) if self.point else given
        numbers = [arguments[name] for name in given if arguments[name].is_number]
        if not numbers or any(name not in given and not argument.cases for name, argument in arguments.items()):
            raise InputError(label("nothing_to_plot", entry=self.entry.id))
        varied = next((argument for argument in numbers if math.isfinite(argument.high - argument.low)), numbers[0])
        fixed = {name: in_si(arguments[name], [text]) for name, text in given.items()}
        usual = float(fixed[varied.name][0]) or 1.0
        low, high = varied.low, varied.high
        if math.isinf(high - low):
            low, high = max(low, min(usual / 3, usual * 3)), min(high, max(usual / 3, usual * 3))
        x_values = _sample_points(low, high)
        columns = {name: value.repeat(len(x_values)) for name, value in fixed.items()} | {varied.name: x_values}
        legend_lines = [
            self.text(Joined((name, arguments[name].describe(value[0])), " = "))
            for name, value in fixed.items()
            if name != varied.name
        ]
        x_in_unit = x_values / units.unit(varied.unit).factor
        self.axes.plot(
            x_in_unit,
            self.entry.compute(columns, Journal()) / self.result_factor,
            label="\n".join(legend_lines) or None,
        )
        if (printed := self.entry.as_printed()) is not self.entry:
            values = printed.compute(columns, Journal()) / self.result_factor
            self.axes.plot(x_in_unit, values, "--", color="crimson", label=self.text(label("printed")))
        self._finish_axes(varied, low, high, logarithmic=False)

    def _column_names(self, table: Table) -> list[str | None]:
        """Return the legend label of each column of a table. A table with one column has no label."""
        if len(table.arguments) == 1:
            return [None]
        column_axis = list(table.arguments.values())[1]
        return [self.text(axis_position(column_axis, heading), 35) for heading in table.grid.printed_axes[1].headings]

    def _mark_erratum(self, status: str, x: float, y: float) -> None:
        """Draw the marker for an erratum of the given status."""
        marker, colour = _MARKERS[status]
        name = self.text(label(f"marked_{status}"))
        face = colour if status == "withdrawn" else "none"
        self.axes.plot(x, y, marker, color=colour, markerfacecolor=face, markersize=8, label=name)

    def _mark_lookup(self, x: float, y: float) -> None:
        """Draw the marker and guide lines for the result of the lookup."""
        assert self.point
        name = self.text(Joined((self.entry.result.name, self.entry.result.measure(self.point[1], 4)), " = "))
        self.axes.axvline(x, color="black", linewidth=0.6, linestyle=":")
        self.axes.axhline(y, color="black", linewidth=0.6, linestyle=":")
        self.axes.plot(x, y, "D", color="gold", markeredgecolor="black", markersize=9, label=name, zorder=5)

    def _finish_axes(self, argument: Variable, low: float, high: float, *, logarithmic: bool) -> None:
        """Mark the lookup if there is one, and set the scales and labels of both axes."""
        if self.point and argument.name in self.point[0]:
            self._mark_lookup(
                self.point[0][argument.name] / units.unit(argument.unit).factor, self.point[1] / self.result_factor
            )
        self.axes.set_xscale("log" if _spans_decades(low, high) else "linear")
        self.axes.set_yscale("log" if logarithmic else "linear")
        self._label_axis(self.axes.xaxis, Joined((with_unit(argument), argument.title), ": "))
        self._label_axis(self.axes.yaxis, with_unit(self.entry.result))

    def _label_axis(self, axis: Axis, name: object) -> None:
        """Label an axis, and format its ticks with the decimal mark of the chart's language."""
        axis.set_label_text(self.text(name))
        ticks = FuncFormatter(lambda value, _: say(round(float(value), 12), self.language))
        low, high = axis.get_view_interval()
        axis.set_major_formatter(ticks)
        axis.set_minor_formatter(ticks if axis.get_scale() == "log" and high < 10 * low else NullFormatter())


def _cells_with_errata(table: Table) -> Iterator[tuple[str, int, int]]:
    """Yield the status, row and column of each cell that an erratum is about, directly or through a heading."""
    _, height, width = table.grid.cells.shape
    for erratum, mark in zip(table.content.errata, table.grid.erratum_cells, strict=True):
        if (mark.row, mark.column) != (None, None):
            for row in range(height) if mark.row is None else [mark.row]:
                for column in range(width) if mark.column is None else [mark.column]:
                    yield erratum.status, row, column


def _band_edges(axis: BandAxis) -> Array:
    """Return the edges of an axis's bands. An open-ended band is given an edge a little beyond the last one."""
    edges = np.unique(axis.bands[np.isfinite(axis.bands)])
    if not edges.size:
        return np.array([0.0, 1.0])
    margin = (np.ptp(edges) or abs(edges[0]) or 1) / 4
    return np.unique(np.clip(axis.bands, edges[0] - margin, edges[-1] + margin))


def _spans_decades(low: float, high: float) -> bool:
    """Return whether a range is wide enough to need a logarithmic axis."""
    return low > 0 and high > _LOGARITHMIC_FROM * low


def _sample_points(low: float, high: float) -> Array:
    """Return points from `low` to `high` that are evenly spaced on the axis that the range will have."""
    return np.geomspace(low, high, _SAMPLES) if _spans_decades(low, high) else np.linspace(low, high, _SAMPLES)
