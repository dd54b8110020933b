"""This module adds up the area that drains to each conduit, from the subcatchments and sewersheds of a model."""

from collections import Counter, defaultdict

from hidrocheck.design.batch import Origin, Stated
from hidrocheck.readers.models.inp import ascii_upper
from hidrocheck.readers.swmm.inflows import hydrograph_nodes
from hidrocheck.readers.swmm.network import SwmmNetwork
from hidrocheck.readers.swmm.paths import next_nodes, reachable_nodes
from hidrocheck.text import units

_OUTLET, _AREA = 2, 3  # field indexes in [SUBCATCHMENTS]
_SEWERSHED_AREA = 2  # field index in [RDII]


def drained_areas(network: SwmmNetwork) -> dict[str, Stated]:
    """Return the whole area that drains to each node, for the nodes at which the model shows that area.

    An inflow hydrograph stands for an area that the model does not give, so the area downstream of it is not known.
    """
    file = network.file
    first = next(file.records("SUBCATCHMENT"), None)
    if first is None or any(
        record.has_keyword(0, "USE") and record.has_keyword(1, "INFLOW") for record in file.records("FILE")
    ):
        return {}
    following, unit = next_nodes(network), units.unit("ha" if file.length_unit.symbol == "m" else "acre")
    incomplete = reachable_nodes(hydrograph_nodes(file), following)
    return {
        node: Stated(area * unit.factor, Origin(f"{area:.6g} {unit.symbol}", first.position, is_derived=True))
        for node, area in _accumulate(_own_areas(network), following).items()
        if node not in incomplete
    }


def _own_areas(network: SwmmNetwork) -> dict[str, float]:
    """Return the area that drains straight to each node, or through other subcatchments, in the model's unit."""
    subcatchments = list(network.file.records("SUBCATCHMENT"))
    outlets = {record.key: ascii_upper(record.text(_OUTLET)) for record in subcatchments}
    areas = defaultdict[str, float](float)
    for record in subcatchments:
        outlet, visited = outlets[record.key], {record.key}
        while outlet not in network.nodes and outlet in outlets and outlet not in visited:
            visited.add(outlet)
            outlet = outlets[outlet]
        areas[outlet] += record.number(_AREA)
    # A node's sewershed and its subcatchments usually describe the same ground, so they are not added together.
    for record in network.file.records("RDII"):
        areas[record.key] = max(areas[record.key], record.number(_SEWERSHED_AREA))
    return areas


def _accumulate(own_areas: dict[str, float], following: dict[str, list[str]]) -> dict[str, float]:
    """Return the sum of the areas at and upstream of each node. The nodes in a loop, or below one, are left out.

    Each branch of a split carries the whole area, which is counted only once where the branches meet again. For that
    reason the area above a split is carried as the name of the splitting node, and not as a number.
    """
    unsplit_areas = {node: own_areas.get(node, 0.0) for node in following}
    splits_above: dict[str, frozenset[str]] = dict.fromkeys(following, frozenset())
    waiting = Counter(end for ends in following.values() for end in set(ends))
    ready, totals = [node for node in following if not waiting[node]], {}
    while ready:
        node = ready.pop()
        totals[node] = unsplit_areas[node] + sum(unsplit_areas[split] for split in sorted(splits_above[node]))
        ends = dict.fromkeys(following[node])
        for end in ends:
            splits_above[end] |= splits_above[node]
            if len(ends) > 1:
                splits_above[end] |= {node}
            else:
                unsplit_areas[end] += unsplit_areas[node]
            waiting[end] -= 1
            if not waiting[end]:
                ready.append(end)
    return totals
