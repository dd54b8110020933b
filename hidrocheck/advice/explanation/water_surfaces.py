"""This module lists a water surface as the table that a reviewer would check by the direct step method."""

from collections.abc import Iterator

import numpy as np

from hidrocheck.hydraulics.backwater import WaterSurface
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message, Phrase

_STATIONS = 6  # The table has this many evenly spaced rows.


def water_surface_notes(surface: WaterSurface) -> Iterator[Phrase]:
    """Yield the depth, energy and friction slope at stations along a reach, and on both sides of any jump."""
    reach, distances = surface.reach, np.linspace(0, surface.reach.length, _STATIONS)
    points = list(zip(distances, surface.depth_at(distances), strict=True))
    if surface.jump:
        points += [(surface.distances[index], surface.depths[index]) for index in (surface.jump, surface.jump + 1)]
    yield Message("explain.surface_with_jump" if surface.jump else "explain.surface")
    for distance, depth in sorted(points):
        yield Message(
            "explain.station",
            distance=Measure(float(distance), "m", 5),
            depth=Measure(float(depth), "m", 4),
            energy=Measure(float(depth + (reach.flow / reach.area(depth)) ** 2 / (2 * reach.gravity)), "m", 4),
            slope=Measure(float(reach.friction_slope(depth)), "%", 4),
        )
