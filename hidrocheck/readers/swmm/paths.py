"""This module follows the paths that water can take from node to node of a SWMM model."""

from collections.abc import Container, Iterable, Iterator, Mapping

from hidrocheck.readers.models.inp import ascii_upper
from hidrocheck.readers.swmm.network import SwmmNetwork

_RECEIVING_NODE = 2  # field index in [INLET_USAGE]


def inlet_paths(network: SwmmNetwork) -> Iterator[tuple[str, str]]:
    """Yield, for each street inlet, the node from which the engine takes the water and the node that receives it."""
    for usage in network.file.records("INLET_USAGE"):
        receiver = ascii_upper(usage.text(_RECEIVING_NODE))
        if usage.key in network.links and receiver in network.nodes:
            yield network.end_nodes(network.links[usage.key])[1], receiver


def next_nodes(network: SwmmNetwork, backward_structures: Container[str] = ()) -> dict[str, list[str]]:
    """Return, for every node, the nodes that its conduits, structures and street inlets lead to.

    `backward_structures` holds the upper-case names of the structures to be followed against their drawn direction.
    """
    following: dict[str, list[str]] = {key: [] for key in network.nodes}
    conduit_ends = (conduit.nodes for conduit in network.conduits)
    structure_ends = (
        network.end_nodes(link)[:: -1 if link.key in backward_structures else 1] for link in network.structures
    )
    for start, end in (*conduit_ends, *structure_ends, *inlet_paths(network)):
        following[start].append(end)
    return following


def reachable_nodes(starts: Iterable[str], following: Mapping[str, list[str]]) -> set[str]:
    """Return the starting nodes, and every node that can be reached from them through `following`."""
    reached = set(starts)
    pending = list(reached)
    while pending:
        new_nodes = set(following.get(pending.pop(), ())) - reached
        reached |= new_nodes
        pending += new_nodes
    return reached
