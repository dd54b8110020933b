"""This module writes a GeoJSON map of pipes and nodes, each with its worst verdict, in the input's coordinates."""

import json
import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from hidrocheck.design.drawing import CoordinateSystem, Point, Shape
from hidrocheck.design.group import Group
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.findings import Element, Finding, to_builtin
from hidrocheck.judging.result import Result
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports import Style
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message

_BEST_FIRST = (Verdict.NOT_APPLICABLE, Verdict.PASS, Verdict.WAIVED, Verdict.WARN, Verdict.UNKNOWN, Verdict.FAIL)
_PASS_RANK = _BEST_FIRST.index(Verdict.PASS)
_WGS84 = 4326  # This is the EPSG code of GeoJSON's default coordinate system.
_SEWER_ENDS = ("upstream_node", "downstream_node")
_WATER_ENDS = ("start_node", "end_node")
_EXPORTED_VALUES = {
    *_SEWER_ENDS,
    *_WATER_ENDS,
    "material",
    "diameter",
    "height",
    "width",
    "length",
    "slope",
    "flow",
    "capacity",
}
_EXPORTED_VALUES |= {
    "upstream_invert",
    "downstream_invert",
    "velocity",
    "filling",
    "cover",
    "ground",
    "invert",
    "depth",
}
_EXPORTED_VALUES |= {"water_level", "elevation", "least_pressure_head", "greatest_pressure_head"}
# If no coordinate system were named, a GIS program would read the coordinates as degrees.
_UNKNOWN_SYSTEM = 'LOCAL_CS["unknown",UNIT["unknown",1]]'


def render(result: Result, style: Style) -> Iterator[str]:
    """Yield a feature collection, one feature a line. Raise `InputError` if the designs mix coordinate systems."""
    maps = [_DesignMap(review) for review in result.reviews]
    systems = [system for design_map in maps for system in design_map.systems]
    if any(system.differs_from(systems[0]) for system in systems):
        raise InputError(Message("exchange.several_systems"))
    header: dict[str, Any] = {"type": "FeatureCollection", "name": "hidrocheck", "ok": result.ok}
    header |= {"errors": [error.record(style.language) for error in result.errors]} | _crs_member(systems)
    header |= {} if systems else {"description": style("exchange.nothing_drawn")}
    yield json.dumps(header)[:-1] + ', "features": ['
    for number, feature in enumerate(feature for design_map in maps for feature in design_map.features(style)):
        yield ("," if number else "") + "\n" + json.dumps(feature)
    yield "\n]}\n"


def _crs_member(systems: list[CoordinateSystem]) -> dict[str, object]:
    """Return the `crs` member for the best-described coordinate system, or an empty dict for WGS 84."""
    system = max(
        systems,
        key=lambda candidate: (bool(candidate.epsg_code), bool(candidate.wkt)),
        default=CoordinateSystem(in_degrees=True),
    )
    if system.epsg_code == _WGS84 or (system.in_degrees and not (system.epsg_code or system.wkt)):
        return {}
    name = f"urn:ogc:def:crs:EPSG::{system.epsg_code}" if system.epsg_code else system.wkt or _UNKNOWN_SYSTEM
    return {"crs": {"type": "name", "properties": {"name": name}}}


class _DesignMap:
    """The geometry of one design, from which its GeoJSON features are made."""

    def __init__(self, review: DesignReview) -> None:
        self._review = review
        self.systems: list[CoordinateSystem] = []
        self._shapes = {group: list(self._stated_shapes(group)) for group in review.design.groups.values()}
        # Each node is stored twice: by its file and name, and by its case-folded name alone.
        self._points: dict[tuple[str, str], Point] = {}
        for group in (candidate for candidate in self._shapes if candidate.is_node):
            for row, shape in ((row, candidate) for row, candidate in enumerate(self._shapes[group]) if candidate):
                self._points[group.position(row).file, group.ids[row]] = shape[0]
                self._points.setdefault(("", group.ids[row].casefold()), shape[0])

    def features(self, style: Style) -> Iterator[dict[str, object]]:
        """Yield a feature for each element, and for each file that has doubts about it as a whole.

        Anything that cannot be drawn is still listed, with no geometry.
        """
        for group in (*sorted(self._shapes, key=lambda group: group.is_node), *self._review.element_index.files):
            worst, problems = self._verdicts(group)
            columns = [
                (variable, values.tolist())
                for variable, values in group.reported_columns
                if variable.public_name in _EXPORTED_VALUES
            ]
            for row, name in enumerate(group.ids):
                element, findings = Element(self._review, group, row), problems.get(row, [])
                properties = {"id": name, "type": element.type, "verdict": _BEST_FIRST[worst[row]].value}
                properties |= {
                    "rules": ", ".join(dict.fromkeys(finding.rule for finding in findings)),
                    "source": str(element.position),
                }
                properties |= {"message": _message(findings[0], style) if findings else ""}
                values = {
                    variable.public_name: to_builtin(variable, cells[row])
                    for variable, cells in columns
                    if _is_known(cells[row])
                }
                yield {"type": "Feature", "properties": properties | values, "geometry": self._geometry(group, row)}

    def _verdicts(self, group: Group) -> tuple[list[int], dict[int, list[Finding]]]:
        """Return the rank of each row's worst verdict, and each row's problems with the worst first."""
        worst, problems = np.zeros(len(group), dtype=int), defaultdict(list)
        for rank, verdict in reversed(list(enumerate(_BEST_FIRST))):
            for outcome in self._review.outcomes_of(group):
                indexes = np.flatnonzero(outcome.where(verdict))
                rows = outcome.columns.rows[indexes]
                worst[rows] = np.maximum(worst[rows], rank)
                for row, index in zip(rows.tolist(), indexes.tolist(), strict=True) if rank > _PASS_RANK else ():
                    problems[row].append(Finding(outcome, index))
        return worst.tolist(), problems

    def _stated_shapes(self, group: Group) -> Iterator[Shape]:
        """Yield the shape that the input gives each element, or an empty shape, and record the coordinate systems."""
        for batch in group.batches:
            drawing, has_points = batch.drawing, {"x", "y"} <= batch.columns.keys()
            if drawing and drawing.shapes:
                self.systems.append(drawing.system)
                yield from (drawing.shapes.get(element_id, ()) for element_id in batch.ids)
            elif has_points:
                self.systems.append(system := drawing.system if drawing else CoordinateSystem(1.0))
                points = np.column_stack([batch.columns[axis].values for axis in "xy"]) / (
                    system.metres_per_unit or 1.0
                )
                yield from ([(x, y)] if math.isfinite(x + y) else () for x, y in points.round(9).tolist())
            else:
                yield from [()] * len(batch)

    def _geometry(self, group: Group, row: int) -> dict[str, object] | None:
        """Return an element's GeoJSON geometry, or None. A pipe with no shape is drawn between its nodes."""
        shape = self._shapes[group][row] if group in self._shapes else ()
        if shape and group.is_node:
            return {"type": "Point", "coordinates": shape[0]}
        keys = _WATER_ENDS if _WATER_ENDS[0] in group.stated else _SEWER_ENDS
        line = shape or [point for key in keys if (point := self._end_point(group, key, row))]
        return {"type": "LineString", "coordinates": line} if len(line) > 1 else None

    def _end_point(self, group: Group, key: str, row: int) -> Point | None:
        """Return the point of the node that the input `key` names, preferring a node of the same file."""
        name = str(group.referenced_ids.get(key, group.stated[key])[row] or "") if key in group.stated else ""
        return self._points.get((group.position(row).file, name)) or self._points.get(("", name.casefold()))


def _is_known(value: object) -> bool:
    """Return whether a value is neither None, NaN nor infinite."""
    return math.isfinite(value) if isinstance(value, float) else value is not None


def _message(finding: Finding, style: Style) -> str:
    """Return a finding's message. A feature cites no source, so the message says if the limit is second-hand."""
    return finding.outcome.rule.with_provenance(finding.message(style.language)).say(style.language)
