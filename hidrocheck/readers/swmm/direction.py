"""This module finds the direction in which the water really runs, which may be opposite to how a conduit is drawn."""

from collections import defaultdict
from collections.abc import Iterator

from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.readers.swmm.network import SwmmNetwork
from hidrocheck.readers.swmm.simulation import SwmmRun
from hidrocheck.text.wording import Message

_DIRECTION_RULE = DoubtRule("direction", Message("swmm.direction_title"))


def reverse_backward_conduits(network: SwmmNetwork, run: SwmmRun) -> Iterator[Doubt]:
    """Reverse every conduit that is drawn against its simulated flow, and yield a note about each one."""
    branch_upstream_nodes = _upstream_nodes_of_dead_end_links(network)
    for conduit in network.conduits:
        result = run.links[conduit.key]
        if conduit.key in branch_upstream_nodes:
            is_backward = branch_upstream_nodes[conduit.key] != conduit.nodes[0]
        else:
            is_backward = result.net_flow < 0
        if result.flow and is_backward:
            conduit.reverse()
            start, end = (network.nodes[node].name for node in conduit.nodes)
            message = Message("swmm.turned_round", start=start, end=end)
            yield Doubt(_DIRECTION_RULE, message, conduit.record.position, "note", conduit.name)


def _upstream_nodes_of_dead_end_links(network: SwmmNetwork) -> dict[str, str]:
    """Return the node at the far end of each link that lies on a branch with no other way out.

    Water may back up into such a branch, but it has to come back, so the far node is upstream whatever the net flow.
    """
    link_ends = {key: network.end_nodes(link) for key, link in network.links.items()}
    links_at = defaultdict[str, set[str]](set)
    for key, nodes in link_ends.items():
        for node in nodes:
            links_at[node].add(key)
    pending, upstream_nodes = list(links_at), {}
    while pending:
        node = pending.pop()
        is_way_out = network.nodes[node].section.startswith(("[OUTFALL", "[STORAGE"))
        if len(links_at[node]) == 1 and not is_way_out:
            key = links_at[node].pop()
            upstream_nodes[key] = node
            for end in link_ends[key]:
                links_at[end].discard(key)
                pending.append(end)
    return upstream_nodes
