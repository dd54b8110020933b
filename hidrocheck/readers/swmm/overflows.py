"""This module reports the water that leaves a simulated network over a weir or through a side opening."""

from collections.abc import Iterator

from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.readers.swmm.network import SwmmNetwork
from hidrocheck.readers.swmm.paths import next_nodes, reachable_nodes
from hidrocheck.readers.swmm.simulation import SwmmRun
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message

_OVERFLOW_RULE = DoubtRule("overflow", Message("swmm.overflow_title"), problem=Message("swmm.overflow_problem"))
_LEAST_VOLUME = 0.001  # m3. Less than a litre is the engine's rounding.


def overflow_doubts(network: SwmmNetwork, run: SwmmRun) -> Iterator[Doubt]:
    """Yield a warning for each structure that diverts water out of the network, with the volume that it diverts.

    A weir that is the only way from its node to an outfall diverts nothing, so its volume is only noted. An orifice or
    an outlet is the usual way out of a tank, so it counts as an overflow only where a conduit leaves the same node.
    """
    backward = {link.key for link in network.structures if run.links[link.key].net_volume < 0}
    following, conduit_starts = next_nodes(network, backward), {conduit.nodes[0] for conduit in network.conduits}
    for link in network.structures:
        result = run.links[link.key]
        start, end = network.end_nodes(link)[:: -1 if link.key in backward else 1]
        is_side_opening = link.section.startswith(("[ORIFICE", "[OUTLET")) and start in conduit_starts
        if abs(result.net_volume) < _LEAST_VOLUME or not (link.section.startswith("[WEIR") or is_side_opening):
            continue
        details = {
            "volume": Measure(abs(result.net_volume), "m3"),
            "peak": Measure(result.flow, "l/s"),
            "node": network.nodes[start].name,
        }
        if _diverts_for_good(start, end, following):
            yield Doubt(_OVERFLOW_RULE, Message("swmm.overflow", **details), link.position, "reservation", link.name)
        elif network.nodes[end].section.startswith("[OUTFALL"):
            yield Doubt(_OVERFLOW_RULE, Message("swmm.weir_outlet", **details), link.position, "note", link.name)


def _diverts_for_good(start: str, end: str, following: dict[str, list[str]]) -> bool:
    """Return whether the node `start` has another way out, which the water that goes to `end` never rejoins."""
    other_ways = [node for node in following[start] if node != end]
    return bool(other_ways) and reachable_nodes([end], following).isdisjoint(reachable_nodes(other_ways, following))
