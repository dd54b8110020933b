"""This module sends a checked design to the page's script as columns, for the plan, the profile and the table.

An element's address is the id of its type and its row. The script only draws: every number and word comes from here.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from hidrocheck.calculation.model import Variable
from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import Array, blank, unknown
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.element_index import GroupRow
from hidrocheck.readers.set_option import fits_a_cell
from hidrocheck.reports import Style
from hidrocheck.reports.calculation_table import ReportColumn, ReportTable, in_reading_order
from hidrocheck.reports.causes import ProblemCause
from hidrocheck.reports.charts.graph import NetworkGraph, graphs_of, values_of
from hidrocheck.reports.charts.plans import least_pressures, pressure_bands
from hidrocheck.reports.verdict_ranks import NOT_JUDGED_RANK, PASS_RANK, VERDICTS_BY_SEVERITY, worst_ranks
from hidrocheck.text.measures import symbol
from hidrocheck.text.unit_systems import shown_unit
from hidrocheck.text.wording import say

_MAX_ADDED_COLUMNS = 4
_DRAWING_SIZE = 1000.0
_ENDS = ("upstream", "downstream")
_DECIMALS = 6  # This is finer than anything that is drawn or shown, and keeps the message short.


@dataclass
class LinkedView:
    """The data behind the plan, the profile and the tables of one design."""

    review: DesignReview
    causes: Sequence[ProblemCause]
    style: Style
    is_editable: bool

    def record(self) -> dict[str, object]:
        """Return the whole view as an object that JSON can hold."""
        ranks, groups = worst_ranks(self.review), in_reading_order(self.review.design.groups.values())
        return {
            "verdicts": [[verdict, self.style(f"verdicts.{verdict}")] for verdict in VERDICTS_BY_SEVERITY],
            "tables": [self._table(group) | {"ranks": ranks[group].tolist()} for group in groups],
            "causes": {
                cause.number: {group.element_type.id: rows.tolist() for group, rows in cause.rows_by_group.items()}
                for cause in self.causes
            },
            "plans": [self._plan(graph) for graph in graphs_of(self.review.design)],
            "length": _length_unit(self.style),
        }

    def _table(self, group: Group) -> dict[str, object]:
        """Return the calculation table of a group, with a column for each input that its elements are asked for."""
        table = ReportTable(self.review, group, self.causes, _MAX_ADDED_COLUMNS)
        shown = {column.variable.name for column in table.columns}
        asked = [
            ReportColumn(variable, variable.title, group.frame[variable.name], np.full(len(group), NOT_JUDGED_RANK))
            for variable in dict.fromkeys(self._asked_inputs(group))
            if variable.name not in shown
        ]
        return {
            "type": group.element_type.id,
            "title": say(table.title, self.style.language),
            "ids": list(group.ids),
            "columns": [self._column(group, column) for column in (*asked, *table.columns)],
        }

    def _asked_inputs(self, group: Group) -> Iterator[Variable]:
        for type_id, variable in (asked for cause in self.causes for asked in cause.inputs_to_ask):
            if type_id == group.element_type.id and fits_a_cell(variable) and not variable.is_fact:
                yield variable

    def _column(self, group: Group, column: ReportColumn) -> dict[str, object]:
        """Return a column's texts, the verdicts of the limits that it misses, and what is needed to edit it."""
        variable, language, rows = column.variable, self.style.language, group.frame.all_rows
        missed = np.flatnonzero(column.ranks < PASS_RANK)
        record: dict[str, object] = {
            "heading": say(column.heading, language),
            "symbol": column.symbol(language),
            "isNumber": column.is_number,
            "texts": column.texts(rows, language),
            "missed": dict(zip(missed.tolist(), column.ranks[missed].tolist(), strict=True)),
        }
        if self.is_editable and is_editable(group, variable):
            # A value that was computed for want of a typed one, as a slope is from two inverts, is not edited.
            is_computed = unknown(group.stated.get(variable.name, blank(len(group)))) & ~unknown(column.values)
            record |= {
                "key": variable.key,
                "unit": shown_unit(column.unit, variable.public_name)[0],
                "choices": choices_of(variable, self.style),
                "computed": is_computed.astype(int).tolist(),
            }
        return record

    def _plan(self, graph: NetworkGraph) -> dict[str, object]:
        """Return a network's nodes and links, with the levels for a profile if its links have a direction."""
        caption = self.style("figures.schematic" if graph.is_schematic else "figures.plan").rstrip(",")
        left_out = [self.style("figures.not_drawn", count=graph.left_out)] * bool(graph.left_out)
        points = graph.points - np.nanmin(graph.points, axis=0)
        is_in_metres = graph.is_in_metres
        # Coordinates in another unit, such as degrees, are brought to a size that survives rounding.
        points = points if is_in_metres else points * _DRAWING_SIZE / (np.nanmax(points) or 1.0)
        return {
            "caption": ". ".join((caption, *left_out)),
            "isInMetres": is_in_metres,
            "nodes": _addresses(graph.nodes),
            "links": _addresses(graph.links),
            "ends": graph.ends.tolist(),
            "x": _numbers(points[:, 0]),
            "y": _numbers(points[:, 1]),
            "levels": _levels(graph) if graph.is_directed else None,
            "pressures": self._pressures(graph),
        }

    def _pressures(self, graph: NetworkGraph) -> dict[str, object] | None:
        """Return each node's band of least pressure and the labels of the bands, or None if no pressure is known."""
        if not np.isfinite(pressures := least_pressures(graph)).any():
            return None
        bands, labels = pressure_bands(pressures, self.style)
        return {"bands": bands.tolist(), "labels": labels}


def is_editable(group: Group, variable: Variable) -> bool:
    """Return whether the user may change a variable of single elements, which a result of a simulation is not."""
    if group.element_type.inputs.get(variable.name) is None or variable.is_fact or not fits_a_cell(variable):
        return False
    origins = (batch.columns[variable.name].origin(0) for batch in group.batches if variable.name in batch.columns)
    is_simulated = any(origin and origin.is_simulated for origin in origins)
    return not is_simulated and not any(variable.key in batch.hints for batch in group.batches)


def choices_of(variable: Variable, style: Style) -> list[tuple[str, str]]:
    """Return the value and the label of each choice of an input, or nothing if the input is typed freely."""
    if variable.kind == "flag":
        return [(value, style(f"values.{value}")) for value in ("true", "false")]
    return [(value, say(choice.title, style.language)) for value, choice in (variable.choices or {}).items()]


def _levels(graph: NetworkGraph) -> dict[str, object]:
    """Return the length, size, flow and end levels of each link, in metres and cubic metres a second."""

    def column(name: str) -> Array:
        return values_of(graph.links, name)

    def at_both_ends(name: str) -> list[list[Any]]:
        return [_numbers(column(f"{end}_{name}")) for end in _ENDS]

    return {
        "length": _numbers(column("length")),
        "rise": _numbers(np.where(np.isnan(column("diameter")), column("height"), column("diameter"))),
        "flow": _numbers(column("flow")),
        "invert": at_both_ends("invert"),
        "ground": at_both_ends("ground"),
        "water": at_both_ends("water_level"),
    }


def _length_unit(style: Style) -> dict[str, object]:
    """Return the symbol and the size in metres of the unit in which lengths and levels are shown."""
    unit, size = shown_unit("m")
    return {"symbol": symbol(unit, style.language), "size": size}


def _addresses(places: Sequence[GroupRow]) -> list[str]:
    return [f"{group.element_type.id}-{row}" for group, row in places]


def _numbers(values: Array) -> list[float | None]:
    """Return rounded numbers, with None for those that JSON cannot hold."""
    return list(np.where(np.isfinite(values), values.round(_DECIMALS), None).tolist())  # type: ignore[call-overload]
