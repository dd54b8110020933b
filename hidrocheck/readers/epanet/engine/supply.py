"""This module finds the nodes that have no open path to a tank or a reservoir, whose heads are meaningless."""

import numpy as np

from hidrocheck.hydraulics.arrays import Mask, Rows
from hidrocheck.readers.epanet.engine.project import EN, EpanetProject, LinkState


class SupplyConnectivity:
    """A quick test of which nodes are cut off from every tank and reservoir at a time step.

    Few links can ever close. The other links join the nodes into districts, which are found once, so that each step
    only has to join districts through the closable links that are open.
    """

    def __init__(self, project: EpanetProject) -> None:
        starts, ends, is_junction = project.start_nodes, project.end_nodes, project.is_junction
        can_close = (project.link_kinds != EN.EN_PIPE) | ~is_junction[starts] | ~is_junction[ends]
        can_close |= project.link_values(EN.EN_LINK_INCONTROL) > 0
        can_close |= project.link_values(EN.EN_INITSTATUS) == EN.EN_CLOSED
        self.closable_links: list[int] = np.flatnonzero(can_close).tolist()
        components = _connected_components(len(is_junction), starts[~can_close], ends[~can_close])
        self._districts = np.unique(components, return_inverse=True)[1]  # the district of each node, numbered from 0
        self._start_districts = self._districts[starts[can_close]]
        self._end_districts = self._districts[ends[can_close]]
        self._source_districts = self._districts[~is_junction]
        self._was_open: Mask | None = None
        self._is_cut_off = np.zeros(len(is_junction), dtype=bool)

    def cut_off_nodes(self, states: list[float]) -> Mask:
        """Return a mask of the nodes without supply, given the state of each link in `closable_links`."""
        is_open = np.array(states) > LinkState.CLOSED
        if self._was_open is None or (is_open != self._was_open).any():
            starts, ends = self._start_districts[is_open], self._end_districts[is_open]
            components = _connected_components(self._districts.max() + 1, starts, ends)
            has_source = np.zeros(len(components), dtype=bool)
            has_source[components[self._source_districts]] = True
            self._was_open, self._is_cut_off = is_open, ~has_source[components][self._districts]
        return self._is_cut_off


def _connected_components(size: int, starts: Rows, ends: Rows) -> Rows:
    """Return, for each vertex of a graph, the vertex that represents its connected component. This is union-find."""
    parents = list(range(size))

    def root(vertex: int) -> int:
        while parents[vertex] != vertex:
            parents[vertex] = parents[parents[vertex]]
            vertex = parents[vertex]
        return vertex

    for start, end in zip(starts.tolist(), ends.tolist(), strict=True):
        parents[root(start)] = root(end)
    return np.array([root(vertex) for vertex in range(size)], dtype=np.intp)
