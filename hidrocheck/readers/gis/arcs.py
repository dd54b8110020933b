"""This module turns the circular arcs of a drawing into short straight segments."""

import cmath
import math

from hidrocheck.design.drawing import Point, Shape

_STEP = math.radians(1)  # Chords that each span this angle are shorter than their arc by 13 parts in a million.
_STRAIGHT_SINE = 1e-9  # Three points are on a straight line if the sine of their angle is below this value.


def along_arcs(points: Shape) -> Shape:
    """Return a line that follows a circular string, in which each arc has a start, a point on the arc and an end."""
    if len(points) % 2 == 0:
        return points
    line = list(points[:1])
    for first in range(0, len(points) - 2, 2):
        line += [*_inner_points(*points[first : first + 3]), points[first + 2]]
    return line


def _inner_points(start: Point, middle: Point, end: Point) -> list[Point]:
    """Return the points between the ends of the arc through three points, or only `middle` if they are in line."""
    origin = complex(*start)  # Working from the start keeps the precision that large map coordinates would lose.
    to_middle, to_end = complex(*middle) - origin, complex(*end) - origin
    turn = (to_middle.conjugate() * to_end).imag  # positive if the arc runs anticlockwise
    if not abs(turn) > _STRAIGHT_SINE * abs(to_middle) * abs(to_end):
        return [middle]
    centre = (abs(to_middle) ** 2 * to_end - abs(to_end) ** 2 * to_middle) / (2j * turn)
    sweep = cmath.phase(1 - to_end / centre) % math.copysign(math.tau, turn)
    steps = math.ceil(abs(sweep) / _STEP)
    points = (origin + centre * (1 - cmath.rect(1, sweep * step / steps)) for step in range(1, steps))
    return [(point.real, point.imag) for point in points]
