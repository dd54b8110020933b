"""This module reads a design storm, which is a table of durations and intensities or a formula."""

from itertools import pairwise

from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.hydraulics.rain import Rain, RainFormula, RainTable
from hidrocheck.text.errors import InputError, Problems, located
from hidrocheck.text.nodes import Mapping, Node, Sequence, as_scalar
from hidrocheck.text.numbers import DecimalMark
from hidrocheck.text.wording import Message

_MM_PER_HOUR = 0.001 / 3600  # m/s
_DURATION = Variable("duration", Message("network.duration"), unit="min", low=6.0, high=864_000.0)
_INTENSITY = Variable(
    "intensity", Message("network.intensity"), unit="mm/h", low=0.01 * _MM_PER_HOUR, high=2500 * _MM_PER_HOUR
)
_FORMULA_COEFFICIENTS = (
    Variable("a", Message("network.intensity"), unit="mm/h", low=_MM_PER_HOUR, high=1e7 * _MM_PER_HOUR),
    Variable("b", Message("network.duration"), unit="min", low=0.0, high=36_000.0),
    Variable("c", Message("network.exponent"), low=0.05, high=3.0),
)


def read_rain(node: Node, mark: DecimalMark) -> Rain:
    """Return a storm from a mapping of the coefficients `a`, `b` and `c`, or from a list of points.

    Each point is a duration and an intensity. The durations must differ, and the intensity must not rise with them.
    """
    if isinstance(node, Mapping):
        node.refuse_other_keys([variable.name for variable in _FORMULA_COEFFICIENTS], problems := Problems())
        problems.raise_any()
        return RainFormula(
            *(_read_number(variable, node.require(variable.name), mark) for variable in _FORMULA_COEFFICIENTS)
        )
    if not isinstance(node, Sequence) or len(node.items) < 2:
        raise InputError(Message("network.rain_form"))
    points = sorted((_read_point(point_node, mark) for point_node in node.items), key=lambda point: point[0])
    for (duration, intensity, _), (next_duration, next_intensity, point_node) in pairwise(points):
        if next_duration == duration or next_intensity > intensity:
            raise InputError(
                Message("network.rain_rises", duration=_DURATION.measure(next_duration)), point_node.position
            )
    return RainTable(tuple(duration for duration, _, _ in points), tuple(intensity for _, intensity, _ in points))


def _read_point(point_node: Node, mark: DecimalMark) -> tuple[float, float, Node]:
    """Return the duration and the intensity of one point in SI, with the point's node."""
    if not isinstance(point_node, Sequence) or len(point_node.items) != 2:
        raise InputError(Message("network.rain_form"), point_node.position)
    return (
        _read_number(_DURATION, point_node.items[0], mark),
        _read_number(_INTENSITY, point_node.items[1], mark),
        point_node,
    )


def _read_number(variable: Variable, node: Node, mark: DecimalMark) -> float:
    """Return a scalar's value in SI, checked against the variable's unit and range."""
    with located(node.position):
        return float(read_value(variable, as_scalar(node).text, mark))
