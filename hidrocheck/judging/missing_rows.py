"""Find where a network that lists no outfall stops short because the row of one sewer or channel was left out."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from hidrocheck.design.design import Design
from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.design.group import Group
from hidrocheck.design.nodes import NODE
from hidrocheck.text.wording import Message

_MISSING_ROW = DoubtRule(
    "missing-row", Message("missing_rows.title"), about_nodes=True, problem=Message("missing_rows.problem")
)
_MISSING_REACH = DoubtRule(
    "missing-reach", Message("missing_rows.reach_title"), problem=Message("missing_rows.reach_problem")
)
_MOST_FALLS = 3  # A forgotten reach falls by no more than this many times the greater fall of the reaches beside it.
_NUMBERED = re.compile(r"(.*?)(\d{1,9})")
_MOST_ENDS = 50  # With more ends than this, a file is an inventory of many networks and not one design.


def missing_row_doubts(design: Design) -> Iterator[Doubt]:
    """Yield a doubt for each end of a network at which a sewer seems to be missing.

    Two things must point to it. The end is numbered among the manholes that do have an outlet, and the numbering of
    the sewers skips one at that place. A design that lists an outfall is judged by `physics/outfall` instead.
    """
    nodes, sewers = design.groups.get(NODE), design.sewers
    if not (nodes and sewers and (network := sewers.frame.network)) or nodes.frame["outfalls_listed"].any():
        return
    is_end = (nodes.frame["outlet_count"] == 0) & (nodes.frame["inlet_count"] > 0)
    ends = np.flatnonzero(is_end & np.isnan(nodes.frame["other_outlets"])).tolist()
    if not 1 < len(ends) <= _MOST_ENDS:
        return
    drained = _numbers_by_prefix(nodes.ids[row] for row in np.flatnonzero(nodes.frame["outlet_count"] > 0).tolist())
    numbered_sewers = _numbers_by_prefix(sewers.ids)
    for node in ends:
        if not (name := _NUMBERED.fullmatch(nodes.ids[node])) or not _is_gap(int(name[2]), drained[name[1]]):
            continue
        for row in np.flatnonzero(network.ends == node).tolist():
            if missing := _skipped_id(sewers.ids[row], int(name[2]), numbered_sewers):
                message = Message("missing_rows.stops_short", id=nodes.ids[node], missing=missing)
                yield Doubt(_MISSING_ROW, message, sewers.position(row), "reservation", nodes.ids[node])
                break


def missing_reach_doubts(design: Design, channels: Group) -> Iterator[Doubt]:
    """Yield a doubt wherever a canal ends with no control, and the next row seems to continue it after a gap."""
    if not (network := channels.frame.network):
        return
    frame, nodes = channels.frame, design.groups.get(NODE)
    known_nodes = {name.casefold() for name in nodes.ids} if nodes else set()
    is_head = network.inflow_counts[network.starts] == 0
    for row in np.flatnonzero((frame["is_held"][:-1] == 0) & is_head[1:]).tolist():
        end, start = frame["downstream_node"][row], frame["upstream_node"][row + 1]
        if not (end and start) or end.casefold() in known_nodes:
            continue
        drains_into_this_canal = network.ends[row + 1] in (network.starts[row], network.ends[row])
        if not drains_into_this_canal and _is_continued_after_a_gap(channels, row):
            message = Message("missing_rows.canal_stops_short", end=end, start=start, next=channels.ids[row + 1])
            yield Doubt(_MISSING_REACH, message, channels.position(row), "reservation", channels.ids[row])


def _is_continued_after_a_gap(channels: Group, row: int) -> bool:
    """Return whether the next row seems to be the same canal further down.

    Two of three signs must show it: the same flow, a bed that starts a little lower, and ids that skip one number.
    """
    frame, pair = channels.frame, slice(row, row + 2)
    drop = frame["downstream_invert"][row] - frame["upstream_invert"][row + 1]
    if drop <= 0:
        return False
    falls = frame["upstream_invert"][pair] - frame["downstream_invert"][pair]
    first, second = map(_NUMBERED.fullmatch, channels.ids[pair])
    skips_a_number = first and second and first[1] == second[1] and int(second[2]) - int(first[2]) == 2
    signs = (frame["flow"][row] == frame["flow"][row + 1], drop <= _MOST_FALLS * falls.max(), skips_a_number)
    return sum(map(bool, signs)) >= 2


def _skipped_id(inlet_id: str, node_number: int, numbered_sewers: defaultdict[str, set[int]]) -> str | None:
    """Return the id that the outlet of a node would have, if the numbering skips that id.

    Sewers are numbered after their upstream nodes, or one after another along the flow.
    """
    if not (name := _NUMBERED.fullmatch(inlet_id)):
        return None
    numbers = (number for number in (node_number, int(name[2]) + 1) if _is_gap(number, numbered_sewers[name[1]]))
    return next((f"{name[1]}{number:0{len(name[2])}}" for number in numbers), None)


def _numbers_by_prefix(names: Iterable[str]) -> defaultdict[str, set[int]]:
    """Return the final numbers of the names that have one, by the text before the number."""
    numbers = defaultdict(set)
    for match in filter(None, map(_NUMBERED.fullmatch, names)):
        numbers[match[1]].add(int(match[2]))
    return numbers


def _is_gap(number: int, numbers: set[int]) -> bool:
    """Return whether a series lacks a number but has the numbers on both sides of it."""
    return number not in numbers and {number - 1, number + 1} <= numbers
