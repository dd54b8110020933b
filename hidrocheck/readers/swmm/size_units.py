"""This module notices sections that were typed in millimetres or inches, where SWMM takes metres or feet."""

from collections.abc import Iterator

from hidrocheck.design.doubts import Doubt
from hidrocheck.readers.models.engines import MAX_LISTED
from hidrocheck.readers.models.plausibility import SIZE_UNIT_RULE
from hidrocheck.readers.swmm.network import SwmmConduit, SwmmNetwork
from hidrocheck.readers.swmm.nodes import diameter_or_height, manhole_depth
from hidrocheck.text.wording import Message

_LEAST_MILLIMETRES = 50  # No conduit is this many metres high, and none is fewer millimetres.
_LEAST_INCHES = 6  # Smaller sewers are rare, and conduits of fewer feet are common.


def size_unit_doubts(network: SwmmNetwork) -> Iterator[Doubt]:
    """Yield one doubt that names the conduits whose size makes sense only in the smaller unit."""
    is_metric = network.file.length_unit.symbol == "m"
    if oversized := [conduit for conduit in network.conduits if _is_in_smaller_unit(conduit, network)]:
        details = {"count": len(oversized), "links": [conduit.name for conduit in oversized[:MAX_LISTED]]}
        message = Message("swmm.millimetres", **details) if is_metric else Message("swmm.inches", **details)
        size = diameter_or_height(oversized[0])
        yield Doubt(SIZE_UNIT_RULE, message, size.origin.position if size else network.file.position)


def _is_in_smaller_unit(conduit: SwmmConduit, network: SwmmNetwork) -> bool:
    """Return whether a size is absurd in metres, or is a pipe's diameter in feet that neither manhole could hold."""
    size, unit = diameter_or_height(conduit), network.file.length_unit
    if size is None or not isinstance(size.value, float):
        return False
    typed = round(size.value / unit.factor, 6)
    if unit.symbol == "m":
        return typed >= _LEAST_MILLIMETRES
    deepest = max(manhole_depth(network.nodes[node]) for node in conduit.nodes)
    return "diameter" in conduit.inputs and typed >= _LEAST_INCHES and typed.is_integer() and 0 < deepest < typed
