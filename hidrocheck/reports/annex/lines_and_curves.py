"""This module writes the tables that belong to one element: the items of its line, and the points of its curves."""

from collections.abc import Sequence

import numpy as np

from hidrocheck.calculation.model import Variable
from hidrocheck.hydraulics.curves import PointCurve
from hidrocheck.hydraulics.pumps import PumpCurve
from hidrocheck.hydraulics.rain import Rain, intensity
from hidrocheck.judging.findings import Element
from hidrocheck.reports.annex.declarations import declarations_of
from hidrocheck.reports.annex.document import AnnexColumn, Content, Span
from hidrocheck.reports.annex.drafting import DesignDraft
from hidrocheck.reports.annex.quantities import cells_of, data_columns, value_text, with_typed_decimals, write_rows
from hidrocheck.reports.calculation_table import ReportColumn
from hidrocheck.reports.charts.pipelines import rating_points
from hidrocheck.reports.verdict_ranks import NOT_JUDGED_RANK
from hidrocheck.text.wording import Capitalised, Message

_RATING_POINTS = 11
_MAX_POINTS_IN_ONE_COLUMN, _FOLDS = 3, 3  # A curve with more points is printed in three pairs of columns.
_RAIN_DURATIONS = (300.0, 600.0, 900.0, 1800.0, 3600.0, 7200.0)  # s
# The results of an item go in the first table. The other results of a pipe go in the table of the profile.
_ITEM_RESULTS = ("velocity", "friction_factor", "k", "loss")

_LEVEL = Variable("level", Message("annex_text.level"), "level", "m")
_FLOW = Variable("flow", Message("annex_text.flow"), unit="l/s")
_HEAD = Variable("head", Message("annex_text.head"), unit="m")
_DURATION = Variable("duration", Message("annex_text.duration"), unit="min")
_INTENSITY = Variable("rain_intensity", Message("annex_text.intensity"), unit="mm/h")


def write_line_data(draft: DesignDraft, element: Element) -> None:
    """Add the inputs of an element's pipes, and those of its fittings and pumps."""
    pipes = [item for item in element.parts if item.type == "pipe"]
    others = [item for item in element.parts if item.type != "pipe"]
    name = draft.plain(element.id)
    if pipes:
        groups = dict.fromkeys(pipe.group for pipe in pipes)
        names = dict.fromkeys(column.variable.name for group in groups for column in data_columns(group))
        if len({pipe.values.get("formula") for pipe in pipes}) == 1:  # The method says which formula they all use.
            names.pop("formula", None)
        columns = _columns(draft, pipes, list(names), as_typed=True)
        write_rows(draft, draft.text("pipes_of", id=name), _numbers(draft, pipes), columns)
    headings = [AnnexColumn(text) for text in (draft.style("columns.number"), draft.text("item"), draft.text("data"))]
    rows = [[_number(item), _title(draft, item), _typed_inputs(draft, item)] for item in others]
    draft.outline.table(draft.text("fittings_of", id=name), headings, rows)
    for item in others:
        write_curves(draft, item)


def write_line_results(draft: DesignDraft, element: Element) -> None:
    """Add the loss of each item of a line, the results of its pumps, and the pressures along its profile."""
    items, name = element.parts, draft.plain(element.id)
    pumps, pipes = ([item for item in items if item.type == kind] for kind in ("pump", "pipe"))
    if losing := [item for item in items if item.type != "pump"]:
        titles: list[Content] = [_title(draft, item) for item in losing]
        columns = [(AnnexColumn(draft.text("item")), titles), *_columns(draft, losing, _ITEM_RESULTS)]
        write_rows(draft, draft.text("losses_of", id=name), _numbers(draft, losing), columns)
    stations = [pipe for pipe in pipes if "end_elevation" in pipe.values]
    for key, chosen in (("pumps_of", pumps), ("profile_of", stations)):
        if chosen:
            names = [name for name in declarations_of(chosen[0].type).results if name not in _ITEM_RESULTS]
            write_rows(draft, draft.text(key, id=name), _numbers(draft, chosen), _columns(draft, chosen, names))
    if points := rating_points(element, _RATING_POINTS):
        _write_points(draft, draft.text("rating_of", id=name), (_LEVEL, _FLOW), *zip(*points, strict=True))


def write_curves(draft: DesignDraft, element: Element) -> None:
    """Add a table for each curve that the design gives for an element, such as its storage or its rain."""
    for variable, value in element.known_values():
        caption = f"{draft.plain(Capitalised(variable.title))} ({draft.plain(element.id)})"
        if isinstance(value, PointCurve) and variable.axes:
            _write_points(draft, caption, variable.axes, value.x, value.y)
        elif isinstance(value, PumpCurve):
            _write_points(draft, caption, (_FLOW, _HEAD), value.flows, value.heads)
        elif isinstance(value, Rain):
            durations = np.array(_RAIN_DURATIONS)
            intensities = intensity(np.full(len(durations), value, dtype=object), durations)
            _write_points(draft, caption, (_DURATION, _INTENSITY), _RAIN_DURATIONS, intensities.tolist())


def _write_points(draft: DesignDraft, caption: str, axes: Sequence[Variable], *values: Sequence[float]) -> None:
    """Add the points of a curve, folded into several pairs of columns if there are many."""
    headings, cells = zip(
        *(_cells(draft, axis, column, as_typed=True) for axis, column in zip(axes, values, strict=True)), strict=True
    )
    points = [list(point) for point in zip(*cells, strict=True)]
    folds = _FOLDS if len(points) > _MAX_POINTS_IN_ONE_COLUMN else 1
    height = -(-len(points) // folds)
    points += [["", ""]] * (height * folds - len(points))
    rows = [[cell for point in points[line::height] for cell in point] for line in range(height)]
    draft.outline.table(caption, headings * folds, rows)


def _cells(
    draft: DesignDraft, variable: Variable, values: Sequence[object], *, as_typed: bool = False
) -> tuple[AnnexColumn, list[Content]]:
    array = np.array(values, dtype=float if variable.is_number else object)
    column = ReportColumn(variable, variable.title, array, np.full(len(array), NOT_JUDGED_RANK))
    return cells_of(draft, with_typed_decimals(column) if as_typed else column, np.arange(len(array)))


def _columns(
    draft: DesignDraft, items: Sequence[Element], names: Sequence[str], *, as_typed: bool = False
) -> list[tuple[AnnexColumn, list[Content]]]:
    """Return a column for each of the names that some item has a value of. The items may be of different types."""
    known = [{variable.name: (variable, value) for variable, value in item.known_values()} for item in items]
    variables = (next((values[name][0] for values in known if name in values), None) for name in names)
    return [
        _cells(draft, variable, [values.get(variable.name, (None, None))[1] for values in known], as_typed=as_typed)
        for variable in filter(None, variables)
    ]


def _number(item: Element) -> str:
    return item.id.rpartition("#")[2]


def _numbers(draft: DesignDraft, items: Sequence[Element]) -> tuple[AnnexColumn, list[Content]]:
    return AnnexColumn(draft.style("columns.number")), [_number(item) for item in items]


def _title(draft: DesignDraft, item: Element) -> str:
    """Return the title of an item's fitting, or else the title of its type."""
    fitting, library = item.values.get("fitting"), draft.review.design.rulebook.library
    return draft.plain(Capitalised(library.entry(fitting).content.title if fitting else item.group.element_type.title))


def _typed_inputs(draft: DesignDraft, item: Element) -> Content:
    """Return the inputs that the design gives for a fitting or a pump, each after its name."""
    pieces: list[str | Span] = []
    for column in data_columns(item.group):
        if column.variable.name != "fitting" and item.group.origin(column.variable.name, item.row):
            title = draft.plain(column.variable.title)
            pieces += ["; ", Span(f"{title} ", "faint"), value_text(draft, item.group, column, item.row)]
    return tuple(pieces[1:])
