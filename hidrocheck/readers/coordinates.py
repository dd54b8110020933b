"""Recognise coordinate systems, and convert their coordinates to metres on the ground."""

import re
from collections.abc import Sequence
from functools import cache
from itertools import chain
from typing import Any

import numpy as np

from hidrocheck.design.drawing import CoordinateSystem, Shape
from hidrocheck.hydraulics.arrays import Array, Mask
from hidrocheck.text import units
from hidrocheck.text.plain_data import plain_data

_WKT_UNIT = re.compile(r'(?<![A-Z])(?:LENGTH)?UNIT\[\s*"[^"]*"\s*,\s*(\d+\.?\d*(?:[eE][-+]?\d+)?)')
_WKT_EPSG_CODE = re.compile(r'(?:AUTHORITY|ID)\[\s*"EPSG"\s*,\s*"?(\d{1,9})"?\s*\]\s*\]\s*$')
_WEB_MERCATOR = re.compile(r"(?i)(pseudo|web).mercator|mercator.auxiliary")
_SAMPLED_SHAPES = 1000  # enough for a median
_MAX_DEGREES = (360, 90)  # of longitude and latitude
_MAX_MERCATOR_NORTHING = 9  # in radii of the Earth, which is almost at the pole; it keeps `sinh` from overflowing


@cache
def settings(name: str = "exchange") -> dict[str, Any]:
    """Return the contents of `kb/<name>.yaml`. The default file has the constants for GIS and LandXML files."""
    return plain_data(name)


def metres_in(landxml_unit: str) -> float:
    """Return the number of metres in a unit of length, named as LandXML names it."""
    if landxml_unit == "ussurveyfoot":
        return float(settings()["survey_foot"])
    return float(units.unit(settings()["landxml_units"][landxml_unit]).factor)


def system_from_epsg(code: int) -> CoordinateSystem:
    """Return the coordinate system that has an EPSG code, with its unit if the code is known."""
    if code in settings()["web_mercator"]:
        return CoordinateSystem(1.0, epsg_code=settings()["web_mercator"][0], is_web_mercator=True)
    for unit, code_ranges in settings("epsg-units").items():
        if any(int(span.split("-")[0]) <= code <= int(span.split("-")[-1]) for span in code_ranges.split()):
            return CoordinateSystem(None if unit == "degree" else metres_in(unit), unit == "degree", code)
    return CoordinateSystem(epsg_code=code)


def system_from_wkt(wkt: str, code: int | None = None) -> CoordinateSystem:
    """Return the coordinate system that a WKT text describes.

    The unit of a projected system is the last unit that the text gives before any vertical system.
    """
    code = code or (int(match[1]) if (match := _WKT_EPSG_CODE.search(wkt)) else None)
    horizontal = re.split(r"VERT_?C(?:R?S)\[", wkt)[0]
    if re.search(r"PROJCR?S\[", horizontal) and (factors := _WKT_UNIT.findall(horizontal)):
        return CoordinateSystem(float(factors[-1]) or None, False, code, wkt, bool(_WEB_MERCATOR.search(horizontal)))
    if re.search(r"GEO[GD]CR?S\[", horizontal):
        return CoordinateSystem(None, True, code, wkt)
    return system_from_epsg(code) if code else CoordinateSystem()


def corrected_system(stated: CoordinateSystem, shapes: Sequence[Shape]) -> CoordinateSystem:
    """Return the stated coordinate system, unless the shapes show that the file is wrong about being in degrees.

    Coordinates are in degrees if they lie in the range of degrees and the shapes are very short.
    """
    if not (sample := [shape for shape in shapes if shape][:_SAMPLED_SHAPES]):
        return stated
    ends = np.array([(shape[0], shape[-1]) for shape in sample])
    spans = np.hypot(*(ends[:, 0] - ends[:, 1]).T)
    typical_span = np.median(spans) if spans.any() else np.ptp(ends[:, 0], axis=0).max() / len(sample)
    is_in_range = (np.median(np.abs(ends[:, 0]), axis=0) <= _MAX_DEGREES).all()
    are_degrees = bool(is_in_range and typical_span < settings()["longest_in_degrees"])
    if are_degrees == stated.in_degrees or (is_in_range and not typical_span):
        return stated
    return CoordinateSystem(in_degrees=are_degrees)


def drawn_lengths(shapes: Sequence[Shape], system: CoordinateSystem) -> Array:
    """Return the length in plan of each shape, along all its vertices, or NaN where the shape has no length.

    Lengths are in metres, or in the drawing's own unit if that unit is not known.
    """
    counts = np.fromiter(map(len, shapes), dtype=np.intp, count=len(shapes))
    points = np.fromiter(chain.from_iterable(chain.from_iterable(shapes)), dtype=float).reshape(-1, 2)
    shape_of_point = np.repeat(np.arange(len(shapes)), counts)
    mid_northings = (points[1:, 1] + points[:-1, 1]) / 2
    steps = np.hypot(*(np.diff(points, axis=0) * _metres_per_unit(mid_northings, system)).T)
    is_within_shape = shape_of_point[1:] == shape_of_point[:-1]
    totals = np.bincount(shape_of_point[1:], np.where(is_within_shape, steps, 0), len(shapes))
    return np.where(totals > 0, totals, np.nan)


def to_ground_metres(points: Array, system: CoordinateSystem, northing: float) -> Array:
    """Return the points in metres. The scale is true at that northing, which is close enough across a town."""
    return np.asarray(points * _metres_per_unit(np.array([northing]), system))


def lengths_disagree(stated: Array, drawn: Array) -> Mask:
    """Return a mask of the stated lengths that differ from the drawn lengths by more than the tolerance."""
    allowed = settings()["lengths_differ"]
    return np.asarray(np.abs(stated - drawn) > np.fmax(allowed["share"] * drawn, allowed["least"]))


def _metres_per_unit(northings: Array, system: CoordinateSystem) -> Array:
    """Return the metres on the ground in one unit of the system, eastwards and northwards, at each northing."""
    if not (system.in_degrees or system.is_web_mercator):
        return np.full(2, system.metres_per_unit or 1.0)
    radius, flattening = settings()["ellipsoid"]["radius"], 1 / settings()["ellipsoid"]["inverse_flattening"]
    if system.in_degrees:
        latitude = np.radians(northings)
    else:
        latitude = np.arctan(np.sinh(np.clip(northings / radius, -_MAX_MERCATOR_NORTHING, _MAX_MERCATOR_NORTHING)))
    eccentricity_squared = flattening * (2 - flattening)
    bulge = 1 - eccentricity_squared * np.sin(latitude) ** 2
    # The radius of the parallel and the radius of curvature of the meridian, as shares of the equatorial radius.
    radii = np.column_stack([np.cos(latitude) / bulge**0.5, (1 - eccentricity_squared) / bulge**1.5])
    if system.in_degrees:
        return np.asarray(radii * np.radians(radius))
    return np.asarray(radii * np.column_stack([np.ones_like(latitude), np.cos(latitude)]))
