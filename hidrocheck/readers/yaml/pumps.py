"""This module reads a pump of a line, which is written as `{pump: [[flow, head], ...]}`."""

from itertools import pairwise

from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.design.batch import Origin, Stated
from hidrocheck.hydraulics.pumps import PumpCurve
from hidrocheck.knowledge.element_type import ElementType
from hidrocheck.readers.yaml.inputs import InputReader, translate_input_keys
from hidrocheck.readers.yaml.line_items import LineItem
from hidrocheck.text.errors import InputError, Position, located
from hidrocheck.text.nodes import Mapping, Node, Sequence, as_scalar
from hidrocheck.text.numbers import DecimalMark
from hidrocheck.text.wording import Message

_FLOW = Variable("flow", Message("lines.flow"), unit="l/s", low=0.0, high=5000.0)
_HEAD = Variable("head", Message("lines.head"), "head", "m", low=0.0, high=2500.0)


def read_pump(node: Mapping, pump_type: ElementType, reader: InputReader) -> LineItem:
    """Return a pump with its head curve. Its `npsh_required` may be a single value or another curve."""
    translate_input_keys(node, pump_type)
    curve_inputs = {"pump": "curve"}
    if isinstance(node.get("npsh_required"), Sequence):
        curve_inputs["npsh_required"] = "npsh_curve"
    inputs = reader.read_inputs(node, pump_type, tuple(curve_inputs))
    for key, name in curve_inputs.items():
        curve_node = node.require(key)
        curve = _read_curve(curve_node, reader.mark, must_fall=key == "pump")
        inputs[name] = Stated(curve, Origin("[…]", curve_node.position))
    return LineItem(pump_type, node.position, inputs)


def _read_curve(node: Node, mark: DecimalMark, *, must_fall: bool) -> PumpCurve:
    """Return a curve of head against flow, whose points may be listed in rising or falling order of flow.

    With `must_fall`, a head that rises with the flow is an error.
    """
    if not isinstance(node, Sequence) or len(node.items) < 2:
        raise InputError(Message("lines.curve_too_short"), node.position)
    points = [_read_point(item, mark) for item in node.items]
    if points[0][0] > points[-1][0]:
        points.reverse()
    for (flow, head, _), (next_flow, next_head, position) in pairwise(points):
        if next_flow <= flow:
            raise InputError(Message("lines.curve_order", flow=_FLOW.measure(next_flow)), position)
        if must_fall and next_head > head:  # A rising curve could meet the system curve at two flows.
            raise InputError(Message("lines.curve_rises", flow=_FLOW.measure(next_flow)), position)
    return PumpCurve(tuple(flow for flow, _, _ in points), tuple(head for _, head, _ in points))


def _read_point(node: Node, mark: DecimalMark) -> tuple[float, float, Position]:
    """Return the flow and the head of one point of a curve in SI, with the point's position in the file."""
    with located(node.position):
        if not isinstance(node, Sequence) or len(node.items) != 2:
            raise InputError(Message("lines.curve_point"))
        flow, head = (as_scalar(number).text for number in node.items)
        return float(read_value(_FLOW, flow, mark)), float(read_value(_HEAD, head, mark)), node.position
