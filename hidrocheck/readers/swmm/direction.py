"""This module finds the direction in which the water really runs, which may be opposite to how a conduit is drawn."""

from collections import defaultdict
from collections.abc import Iterator

from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.readers.swmm.network import SwmmConduit, SwmmNetwork
from hidrocheck.readers.swmm.paths import inlet_paths, reachable_nodes
from hidrocheck.readers.swmm.simulation import SwmmRun
from hidrocheck.text.wording import Message

_DIRECTION_RULE = DoubtRule("direction", Message("swmm.direction_title"), problem=Message("swmm.direction_problem"))


def reverse_backward_conduits(network: SwmmNetwork, run: SwmmRun) -> Iterator[Doubt]:
    """Reverse every conduit that is drawn against its simulated flow, and yield a note about each one."""
    far_nodes = _far_nodes_of_dead_end_links(network, _exit_nodes(network, run))
    for conduit in network.conduits:
        if run.links[conduit.key].flow and _is_drawn_backwards(conduit, far_nodes.get(conduit.key), run):
            conduit.reverse()
            start, end = (network.nodes[node].name for node in conduit.nodes)
            message = Message("swmm.turned_round", start=start, end=end)
            yield Doubt(_DIRECTION_RULE, message, conduit.record.position, "note", conduit.name)


def _is_drawn_backwards(conduit: SwmmConduit, far_node: str | None, run: SwmmRun) -> bool:
    """Return whether the engine moved more water through a conduit against its drawn direction than with it.

    Water that only backs up into a dead-end branch has to come back, so it says nothing about the direction.
    `far_node` is the conduit's end that faces the dead end, or None if the conduit is on no such branch.
    """
    start, end = conduit.nodes
    if far_node == start:
        return False
    is_backed_up = far_node == end and conduit.fall < 0 and not run.nodes[end].flooded_volume
    return is_backed_up or run.links[conduit.key].net_volume < 0


def _exit_nodes(network: SwmmNetwork, run: SwmmRun) -> set[str]:
    """Return the nodes at which water may leave the links for good: outfalls, stores, street inlets and withdrawals."""
    exits = {key for key, node in network.nodes.items() if node.section.startswith(("[OUTFALL", "[STORAGE"))}
    exits |= {street_node for street_node, _ in inlet_paths(network)}
    return exits | {key for key, result in run.nodes.items() if result.lateral_volume < 0}


def _far_nodes_of_dead_end_links(network: SwmmNetwork, exits: set[str]) -> dict[str, str]:
    """Return, for each link on a branch with no exit of its own, the end of the link that faces the dead end.

    A part of the network that has no exit at all has no branches in this sense, since each of its ends is a dead end.
    """
    link_ends = {key: network.end_nodes(link) for key, link in network.links.items()}
    links_at, neighbours = defaultdict[str, set[str]](set), defaultdict[str, list[str]](list)
    for key, nodes in link_ends.items():
        for node in nodes:
            links_at[node].add(key)
            neighbours[node] += nodes
    pending, far_nodes = list(reachable_nodes(exits, neighbours)), {}
    while pending:
        node = pending.pop()
        if len(links_at[node]) == 1 and node not in exits:
            key = links_at[node].pop()
            far_nodes[key] = node
            for end in link_ends[key]:
                links_at[end].discard(key)
                pending.append(end)
    return far_nodes
