"""This module reads GeoJSON, including the `crs` member that QGIS still writes for projected layers."""

import json
import re
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import Any

from hidrocheck.design.drawing import CoordinateSystem
from hidrocheck.readers.coordinates import system_from_epsg, system_from_wkt
from hidrocheck.readers.gis.layer import (
    NO_GEOMETRY,
    Geometry,
    Layer,
    as_cells,
    damaged_file_error,
    join_parts,
    refuse_huge_table,
)
from hidrocheck.readers.schedule.sheet import Cell
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.wording import Message

_FEATURE = re.compile(r'"type"\s*:\s*"Feature"')
_SHEET_OF_NUMBERED_FEATURES = "features"  # In a position, this sheet name marks the line as a feature's number.
_WGS_84 = 4326  # the EPSG code of longitudes and latitudes, which are the default of GeoJSON


def read_layer(text: str, position: Position) -> Layer:
    """Return the layer in the text of a GeoJSON file.

    Each feature is located by its line in the file, or by its number if features do not have a line each.
    """
    try:
        root = json.loads(text)
        features = [root] if root["type"] == "Feature" else root["features"]
        fields = _read_fields(features)
        geometries = [_read_geometry(feature.get("geometry")) for feature in features]
        system = _coordinate_system(root.get("crs"))
    except json.JSONDecodeError as error:
        raise InputError(
            Message("exchange.bad_json", column=error.colno), replace(position, line=error.lineno)
        ) from error
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError) as error:
        raise damaged_file_error("GeoJSON", position) from error
    lines = _feature_lines(text)
    if not len(set(lines)) == len(lines) == len(features):
        lines = list(range(1, len(features) + 1))
        position = replace(position, sheet=position.sheet or _SHEET_OF_NUMBERED_FEATURES)
    ids = as_cells(feature.get("id") for feature in features)
    return Layer(position, lines, fields, geometries, system, fallback_ids=ids if "" not in ids else ())


def _read_fields(features: list[dict[str, Any]]) -> list[tuple[str, list[Cell]]]:
    """Return the name and the cells of each property. The features' text ids are added if no property is called id."""
    rows = [feature.get("properties") or {} for feature in features]
    distinct_keys = dict.fromkeys(map(tuple, rows))
    names = list(dict.fromkeys(name for keys in distinct_keys for name in keys))
    refuse_huge_table(len(rows), len(names))
    fields = [(name, as_cells([row.get(name) for row in rows])) for name in names]
    if "id" not in map(str.lower, names) and any(isinstance(feature.get("id"), str) for feature in features):
        fields.append(("id", as_cells(feature.get("id") for feature in features)))
    return fields


def _feature_lines(text: str) -> list[int]:
    """Return the number of the line on which each feature declares its type."""
    offsets = [0, *(match.start() for match in _FEATURE.finditer(text))]
    return list(accumulate((text.count("\n", *span) for span in pairwise(offsets)), initial=1))[1:]


def _read_geometry(geometry: dict[str, Any] | None) -> Geometry:
    """Return the kind and the shape of a GeoJSON geometry. A collection gives its lines, or else its first member."""
    if not geometry:
        return NO_GEOMETRY
    if (kind := geometry["type"]) == "GeometryCollection":
        members = [_read_geometry(member) for member in geometry["geometries"]]
        lines = [shape for member_kind, shape in members if member_kind == "lines"]
        return join_parts("lines", lines) if lines else next(iter(members), NO_GEOMETRY)
    if kind.endswith("Polygon"):
        return "areas", ()
    coordinates = geometry["coordinates"]
    parts = {
        "Point": [[coordinates]],
        "MultiPoint": [coordinates],
        "LineString": [coordinates],
        "MultiLineString": coordinates,
    }[kind]
    shapes = [[(float(point[0]), float(point[1])) for point in part if point] for part in parts]
    return join_parts("points" if kind.endswith("Point") else "lines", shapes)


def _coordinate_system(crs: dict[str, Any] | None) -> CoordinateSystem:
    """Return the coordinate system that the `crs` member names. A file without that member is in WGS 84."""
    properties = crs.get("properties", {}) if crs else {"name": "CRS84"}
    name = str(properties.get("name") or f"EPSG:{properties.get('code')}")
    if "[" in name:
        return system_from_wkt(name)
    if code := re.search(r"(?i)(?:EPSG|ESRI)\b.*?(\d{4,6})$", name):
        return system_from_epsg(int(code[1]))
    return system_from_epsg(_WGS_84) if name.endswith("CRS84") else CoordinateSystem()
