"""Summarise how a network is connected, and find where a mistyped node name may have broken it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hidrocheck.design.design import Design
from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.design.drawing import INVENTED_NODE_PREFIX
from hidrocheck.design.group import Group
from hidrocheck.design.nodes import NODE
from hidrocheck.hydraulics.arrays import Mask
from hidrocheck.judging.missing_rows import missing_reach_doubts, missing_row_doubts
from hidrocheck.judging.split_networks import split_network_doubts
from hidrocheck.text.errors import Position, Problem
from hidrocheck.text.wording import Message, fold_name

SIMILAR_NAME = DoubtRule(
    "node-name", Message("network.namesake_title"), about_nodes=True, problem=Message("network.namesake_problem")
)
_LOOSE_END = DoubtRule("loose-end", Message("network.loose_end_title"), problem=Message("network.loose_end_problem"))
_MADE_UP_PREFIXES = (INVENTED_NODE_PREFIX, "#")  # nobody has mistyped the name that a reader gave to a nameless node
_MAX_OUTFALLS_NAMED = 8
_DECIMAL = re.compile(r"\d+[.,]0*[1-9]\d*")
_LETTER_O = re.compile(r"(?<=\d)o|(?<=\b\w)o(?=\d)")
_NAME_PIECE = re.compile(r"[^\W\d_]+|[1-9]\d*|0(?!\d)")  # a word, or a number without its leading zeros


def network_summary(design: Design) -> Iterator[Problem]:
    """Yield a note that counts the sewers, nodes, separate networks and outfalls.

    A model with pumps, weirs or channels gets no note, because those links join what its sewers alone leave apart.
    """
    nodes, sewers = design.groups.get(NODE), design.sewers
    if nodes and sewers and "other_outlets" not in nodes.stated and (network := sewers.frame.network):
        outfalls = np.flatnonzero((network.inflow_counts > 0) & (network.outlet_counts == 0))
        names = [
            nodes.ids[node] if node < len(nodes) else sewers.ids[int((network.ends == node).argmax())]
            for node in outfalls[:_MAX_OUTFALLS_NAMED].tolist()
        ]
        if len(outfalls) > _MAX_OUTFALLS_NAMED:
            names.append("…")
        message = Message(
            "network.extent",
            sewers=len(sewers),
            nodes=len(nodes),
            networks=network.component_count,
            outfalls=len(outfalls),
            names=names or "–",
        )
        yield Problem(message, Position(str(design.path)))


def broken_network_doubts(design: Design) -> Iterator[Doubt]:
    """Yield a doubt for each place where a network seems to end by mistake."""
    yield from split_network_doubts(design)
    yield from _loose_ends(design)
    yield from missing_row_doubts(design)
    yield from _similar_node_names(design)
    for group in design.groups.values():
        if group.joins_reach_to_reach:
            misnamed = list(_disconnected_reaches(group))
            yield from misnamed or missing_reach_doubts(design, group)


def _disconnected_reaches(channels: Group) -> Iterator[Doubt]:
    """Yield a doubt for each last reach whose end has nearly the name, or the bed level, of another reach's start.

    Channels have no nodes of their own, so the doubt is about the reach that ends.
    """
    if not (network := channels.frame.network):
        return
    frame, rule = channels.frame, replace(SIMILAR_NAME, about_nodes=False)
    starts, ends = frame["upstream_node"], frame["downstream_node"]
    start_by_name = {
        _normalised_name(start): start for start in starts if start and not start.startswith(_MADE_UP_PREFIXES)
    }
    beds, is_head = frame["upstream_invert"].round(2), network.inflow_counts[network.starts] == 0
    head_by_level = dict(zip(beds[is_head].tolist(), starts[is_head], strict=True))
    for row in np.flatnonzero(network.outlet_counts[network.ends] == 0).tolist():
        if not ends[row]:
            continue
        same_name = start_by_name.get(_normalised_name(ends[row]))
        same_level = None if frame["is_held"][row] else head_by_level.get(frame["downstream_invert"][row].round(2))
        if other := same_name or (same_level != starts[row] and same_level):
            message = Message("network.namesake" if same_name else "network.level_with", id=ends[row], other=other)
            yield Doubt(rule, message, channels.position(row), subject=channels.ids[row])


def _loose_ends(design: Design) -> Iterator[Doubt]:
    """Yield a doubt for each sewer that names no downstream node, in a network that has somewhere else to end."""
    nodes, sewers = design.groups.get(NODE), design.sewers
    if nodes and sewers and (network := sewers.frame.network):
        names_start = ~np.isnan(sewers.frame["upstream"])
        outfalls = set(network.ends[(network.outlet_counts[network.ends] == 0) & names_start].tolist())
        if len(outfalls) > 1 or nodes.frame["outfalls_listed"].any():
            for row in np.flatnonzero(names_start & np.isnan(sewers.frame["downstream"])).tolist():
                yield Doubt(_LOOSE_END, Message("network.loose_end"), sewers.position(row), subject=sewers.ids[row])


def _similar_node_names(design: Design) -> Iterator[Doubt]:
    """Yield a doubt for each node that ends a network and has nearly the name of another node."""
    if not (nodes := design.groups.get(NODE)):
        return
    is_end: Mask = (nodes.frame["outlet_count"] == 0) & (nodes.frame["inlet_count"] > 0)
    is_end &= np.isnan(nodes.frame["other_outlets"])
    if is_end.sum() < 2:
        return
    rows_by_name: defaultdict[tuple[str, ...], list[int]] = defaultdict(list)
    for row, name in enumerate(nodes.ids):
        if not name.startswith(_MADE_UP_PREFIXES):
            rows_by_name[_normalised_name(name)].append(row)
    for rows in rows_by_name.values():
        if len(rows) > 1 and (end := next((row for row in rows if is_end[row]), None)) is not None:
            other = rows[1] if rows[0] == end else rows[0]
            message = Message("network.namesake", id=nodes.ids[end], other=nodes.ids[other])
            yield Doubt(SIMILAR_NAME, message, nodes.position(end), subject=nodes.ids[end])


def _normalised_name(name: str) -> tuple[str, ...]:
    """Return the words and numbers of a name, without punctuation, spaces, accents or needless zeros.

    A spreadsheet drops the last zero of 2.10, and a typist may put the letter O for a zero, so both are ignored too.
    """
    plain = name.rstrip("0") if _DECIMAL.fullmatch(name) else name.lower() if name.isascii() else fold_name(name)
    return tuple(_NAME_PIECE.findall(_LETTER_O.sub("0", plain)))
