"""This module reads a curve that is written as a list of points, such as a storage curve or a hydrograph."""

from itertools import pairwise

from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.hydraulics.curves import PointCurve
from hidrocheck.text.errors import InputError, Problems
from hidrocheck.text.nodes import Node, Sequence, as_list, as_scalar
from hidrocheck.text.numbers import DecimalMark
from hidrocheck.text.wording import Message


def read_curve(node: Node, variable: Variable, mark: DecimalMark, problems: Problems) -> PointCurve:
    """Return the curve of an input, with the axes and the trend that the input declares.

    Each point that cannot be read is added to `problems`.
    """
    across, up = variable.axes
    points, earlier_problems = [], len(problems)
    for point in as_list(node):
        with problems.catching(point.position):
            if not isinstance(point, Sequence) or len(point.items) != 2:
                example = f"[1 {across.unit}, 2 {up.unit}]"
                raise InputError(Message("design.curve_point", x=across.title, y=up.title, example=example))
            x = float(read_value(across, as_scalar(point.items[0]).text, mark))
            y = float(read_value(up, as_scalar(point.items[1]).text, mark))
            points.append((x, y, point.position))
    if len(points) < 2 and len(problems) == earlier_problems:
        raise InputError(Message("design.curve_too_short", key=variable.key))
    if points and across.kind == "level" and points[0][0] > points[-1][0]:
        points.reverse()  # Tables of levels are often printed from the top down.
    for (x, y, _), (next_x, next_y, position) in pairwise(points):
        fields = {"key": variable.key, "at": across.measure(next_x), "x": across.title, "y": up.title}
        if variable.trend == "rising" and (next_x <= x or next_y <= y):
            raise InputError(Message("design.curve_stalls", **fields), position)
        if next_x <= x:
            raise InputError(Message("design.curve_order", **fields), position)
        if variable.trend == "never_falling" and next_y < y:
            raise InputError(Message("design.curve_falls", **fields), position)
    return PointCurve(tuple(x for x, _, _ in points), tuple(y for _, y, _ in points))
