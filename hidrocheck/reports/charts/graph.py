"""This module lays out a network as points and links, by its coordinates or else as a schematic."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

import numpy as np

from hidrocheck.design.design import Design
from hidrocheck.design.group import Group
from hidrocheck.design.nodes import ENDS, NODE
from hidrocheck.hydraulics.arrays import Array, Mask, Rows, blank
from hidrocheck.judging.element_index import GroupRow

_MIN_PLACED_SHARE = 0.8  # The plan follows the coordinates only if they place this share of the links.
_LENGTH_TOLERANCE = 0.05  # Coordinates are in metres if drawn and stated lengths agree within this share.
_WATER_PIPE_ENDS = ("start_node", "end_node")


@dataclass
class NetworkGraph:
    """The nodes and links of one network, with a position on the plan for each node."""

    nodes: list[GroupRow]
    links: list[GroupRow]
    ends: Rows  # Each link has the indexes of its start node and its end node.
    points: Array  # Each node has its x and y.
    is_directed: bool
    is_schematic: bool = False
    left_out: int = 0  # This counts the links with an end that has no name or no position.

    @property
    def is_placed(self) -> Mask:
        """Return, for each node, whether it has a position."""
        return np.asarray(np.isfinite(self.points).all(axis=1))

    @property
    def is_in_metres(self) -> bool:
        """Return whether the links' lengths on the plan match their stated lengths.

        A model's map may be in any unit.
        """
        drawn = np.hypot(*(self.points[self.ends[:, 0]] - self.points[self.ends[:, 1]]).T)
        stated = values_of(self.links, "length")
        known = stated > 0
        return bool(
            not self.is_schematic
            and known.any()
            and abs(np.median(drawn[known] / stated[known]) - 1) < _LENGTH_TOLERANCE
        )


def graphs_of(design: Design) -> Iterator[NetworkGraph]:
    """Yield the graph of a design's sewers and then that of its water network, where the design has them."""
    groups = design.groups.values()
    if sewers := [group for group in groups if ENDS.keys() <= group.stated.keys() and NODE in design.groups]:
        ends = np.concatenate([np.column_stack([group.stated[end] for end in ENDS]) for group in sewers])
        yield from _laid_out_graph([design.groups[NODE]], sewers, ends, is_directed=True)
    if pipes := [group for group in groups if set(_WATER_PIPE_ENDS) <= group.stated.keys()]:
        nodes = [group for group in groups if group.is_node and group.element_type.id != NODE]
        numbers = {name: number for number, name in enumerate(chain.from_iterable(group.ids for group in nodes))}
        names = (pair for group in pipes for pair in zip(*(group.stated[end] for end in _WATER_PIPE_ENDS), strict=True))
        ends = np.array([[numbers.get(name, np.nan) for name in pair] for pair in names])
        yield from _laid_out_graph(nodes, pipes, ends, is_directed=False)


def values_of(places: list[GroupRow], name: str) -> Array:
    """Return the value `name` of each element, or NaN where the element's type has no such value."""
    groups = dict.fromkeys(group for group, _ in places)
    columns = {
        group: group.frame[name] if name in group.element_type.variables else blank(len(group)) for group in groups
    }
    return np.array([columns[group][row] for group, row in places], dtype=float)


def _laid_out_graph(
    node_groups: list[Group], link_groups: list[Group], ends: Array, *, is_directed: bool
) -> Iterator[NetworkGraph]:
    """Yield the graph of the given nodes and links, or nothing if no link has both its ends named.

    The graph is a schematic if too few links have coordinates, or if all the coordinates are the same.
    """
    nodes, links = (
        [(group, row) for group in groups for row in range(len(group))] for groups in (node_groups, link_groups)
    )
    if not (named := np.flatnonzero(~np.isnan(ends).any(axis=1))).size:
        return
    pairs, points = ends[named].astype(np.intp), np.column_stack([values_of(nodes, axis) for axis in "xy"])
    placed = np.isfinite(points[pairs]).all(axis=(1, 2))
    is_schematic = placed.mean() < _MIN_PLACED_SHARE or not np.ptp(points[pairs[placed]].reshape(-1, 2), axis=0).any()
    if is_schematic:
        points, placed = schematic_layout(len(nodes), pairs), np.ones(len(pairs), dtype=bool)
    drawn = [links[index] for index in named[placed].tolist()]
    yield NetworkGraph(nodes, drawn, pairs[placed], points, is_directed, bool(is_schematic), len(links) - len(drawn))


def schematic_layout(count: int, ends: Rows) -> Array:
    """Return the x and y of each of `count` nodes in a schematic layout, in which flow runs to the right.

    The longest line is straight, and its branches lie on either side without crossing.
    """
    roots, children, depths = _spanning_trees(count, ends)
    points, lane = np.full((count, 2), np.nan), 0
    # A task is either the lowest node of a branch to lay out, or a list of nodes to place as one line.
    pending: list[int | list[int]] = [*reversed(roots)]
    while pending:
        if isinstance(task := pending.pop(), list):
            points[task] = [(-depths[node], -lane) for node in task]
            lane += 1
            continue
        line, branches = [task], []
        while upstream_nodes := children[line[-1]]:
            line.append(upstream_nodes[0])
            branches += upstream_nodes[1:]
        pending += reversed([*branches[::2], line, *reversed(branches[1::2])])
    return points


def _spanning_trees(count: int, ends: Rows) -> tuple[list[int], list[list[int]], dict[int, int]]:
    """Return the roots, each node's children, and each node's depth, for trees grown from the outfalls.

    A node's children are ordered with the longest branch first.
    """
    neighbours: list[list[int]] = [[] for _ in range(count)]
    for start, end in ends.tolist():
        neighbours[start].append(end)
        neighbours[end].append(start)
    roots, depths = [], {}
    children: list[list[int]] = [[] for _ in range(count)]
    for root in np.argsort(np.isin(np.arange(count), ends[:, 0]), kind="stable").tolist():
        if root in depths or not neighbours[root]:
            continue
        roots.append(root)
        depths[root], reached = 0, [root]
        for node in reached:
            children[node] = [neighbour for neighbour in dict.fromkeys(neighbours[node]) if neighbour not in depths]
            depths |= dict.fromkeys(children[node], depths[node] + 1)
            reached += children[node]
    heights = [0] * count
    for node in reversed(depths):
        children[node].sort(key=lambda child: -heights[child])
        heights[node] = 1 + heights[children[node][0]] if children[node] else 0
    return roots, children, depths
