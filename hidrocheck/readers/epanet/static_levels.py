"""This module finds static levels: the water level at each node when no water is drawn and every tank is full.

A storage node is a tank or a reservoir.
"""

import heapq
import math
from collections import defaultdict

import numpy as np

from hidrocheck.hydraulics.arrays import Array, Mask, Rows
from hidrocheck.readers.epanet.run import EpanetRun

_ONE_WAY_KINDS = ("check", "prv", "psv")
# A graph maps each node to its neighbours, each with the highest level that the link to it lets through.
Graph = defaultdict[int, list[tuple[int, float]]]


def static_levels(run: EpanetRun) -> Array:
    """Return the static level at each node, which is that of the highest storage node whose water can reach it.

    A pump that feeds no storage node adds its shutoff head. A node that nothing reaches keeps its greatest head.
    """
    is_storage, heads = run.node_kinds != "junction", run["greatest_head"]
    levels = np.where(run.node_kinds == "water_tank", run["elevation"] + run["maximum_depth"], heads)
    levels[~is_storage] = -math.inf
    forward, backward = _flow_graphs(run)
    _propagate_levels(levels, np.flatnonzero(is_storage), forward, is_storage)
    pumps = _pumps_feeding_no_storage(run, backward)
    lifts = run["shutoff_head"] * np.where(run.link_kinds == "pump", run["setting"], 0) ** 2
    while pumps.size:
        # Pumps in series are taken from upstream to downstream. Each is applied once, or a bypass round a pump
        # would raise the level without end.
        follows_a_pump = _reachable(run.end_nodes[pumps], forward, is_storage)[run.start_nodes[pumps]]
        ready = pumps if follows_a_pump.all() else pumps[~follows_a_pump]
        outlets = run.end_nodes[ready]
        np.fmax.at(levels, outlets, np.fmax(levels[run.start_nodes[ready]] + lifts[ready], heads[outlets]))
        _propagate_levels(levels, outlets, forward, is_storage)
        pumps = np.setdiff1d(pumps, ready)
    return np.where(np.isfinite(levels), levels, heads)


def unbounded_pumps(run: EpanetRun) -> Rows:
    """Return the constant-power pumps that feed no storage node. Their head grows without limit as demand falls."""
    has_no_curve = np.isnan(run["shutoff_head"])
    if not has_no_curve[run.link_kinds == "pump"].any():
        return np.array([], dtype=np.intp)
    _, backward = _flow_graphs(run)
    pumps = _pumps_feeding_no_storage(run, backward)
    return pumps[has_no_curve[pumps]]


def nodes_without_source(run: EpanetRun) -> Rows:
    """Return the nodes that no link, open or closed, joins to a storage node. They stop the network from balancing."""
    graph: Graph = defaultdict(list)
    for start, end in zip(run.start_nodes.tolist(), run.end_nodes.tolist(), strict=True):
        graph[start].append((end, math.inf))
        graph[end].append((start, math.inf))
    is_storage = run.node_kinds != "junction"
    return np.flatnonzero(~_reachable(np.flatnonzero(is_storage), graph, is_storage))


def _pumps_feeding_no_storage(run: EpanetRun, backward: Graph) -> Rows:
    """Return the pumps that run at some time and whose water cannot reach a storage node without another pump."""
    is_storage = run.node_kinds != "junction"
    feeds_storage = _reachable(np.flatnonzero(is_storage), backward, is_storage)[run.end_nodes]
    return np.flatnonzero((run.link_kinds == "pump") & (run["ever_open"] > 0) & ~feeds_storage)


def _reachable(sources: Rows, graph: Graph, is_storage: Mask) -> Mask:
    """Return a mask of the sources and of the nodes that can be reached from them without entering a storage node."""
    levels = np.full(len(is_storage), -math.inf)
    levels[sources] = 0
    _propagate_levels(levels, sources, graph, is_storage)
    return np.asarray(np.isfinite(levels))


def _flow_graphs(run: EpanetRun) -> tuple[Graph, Graph]:
    """Return the graph of the directions in which water can flow, and the same graph reversed.

    Pumps are left out, and so are links that were closed throughout the run. A pressure-reducing valve caps the level.
    """
    forward: Graph = defaultdict(list)
    backward: Graph = defaultdict(list)
    set_heads = run["setting"] * run["head_per_pressure"] * run.length_unit.factor
    level_limits = np.where(run.link_kinds == "prv", run["elevation"][run.end_nodes] + set_heads, math.inf)
    is_one_way = np.isin(run.link_kinds, _ONE_WAY_KINDS) & np.isfinite(set_heads)
    for link in np.flatnonzero((run["ever_open"] > 0) & (run.link_kinds != "pump")).tolist():
        ends = int(run.start_nodes[link]), int(run.end_nodes[link])
        for start, end in (ends,) if is_one_way[link] else (ends, ends[::-1]):
            forward[start].append((end, float(level_limits[link])))
            backward[end].append((start, math.inf))
    return forward, backward


def _propagate_levels(levels: Array, sources: Rows, graph: Graph, is_storage: Mask) -> None:
    """Raise each junction's level, in place, to the highest level that reaches it from the sources.

    The highest levels are taken first, so that each node is settled once. A storage node keeps its own level.
    """
    heap = sorted((-float(levels[node]), node) for node in sources.tolist())
    while heap:
        negated_level, node = heapq.heappop(heap)
        for neighbour, limit in graph[node]:
            if not is_storage[neighbour] and (level := min(-negated_level, limit)) > levels[neighbour]:
                levels[neighbour] = level
                heapq.heappush(heap, (-level, neighbour))
