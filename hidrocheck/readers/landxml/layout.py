"""This module joins each LandXML pipe to its two structures, in the direction in which the water flows."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from hidrocheck.design.drawing import Point, Shape
from hidrocheck.readers.landxml.columns import parse_number
from hidrocheck.readers.landxml.document import LandXmlDocument, LandXmlNetwork, LandXmlPart

# Civil 3D writes a structure with this description at each free end of a pipe, even where two pipes meet.
_DUMMY_STRUCTURE = "dummy null structure"
_COORDINATE_LIMIT = 1e9  # No real point lies this far from the origin.

_StructuresByName = dict[str | None, list[LandXmlPart]]


@dataclass(slots=True)
class PipeEnd:
    """One end of a pipe, with what the pipe and its structure say about that end."""

    structure_name: str  # as the pipe refers to it
    structure: LandXmlPart | None  # None if the file has no such structure
    node_id: str | None  # None if only its coordinates can join this end to another
    point: Point | None
    structure_level: str | None  # from the structure's `Invert` element
    pipe_level: str | None  # from the pipe's own end point, which InfraModel gives
    flow_direction: str  # "in" if water enters the structure from this pipe, "out" if it leaves, or empty


@dataclass(slots=True)
class LandXmlPipe:
    """A pipe or a ditch with a unique id, and with its ends in the direction of flow."""

    id: str
    part: LandXmlPart
    network: LandXmlNetwork
    upstream: PipeEnd
    downstream: PipeEnd
    shape: Shape  # It includes the middle point of a curved pipe, and is empty if an end has no coordinates.

    @property
    def has_conflicting_directions(self) -> bool:
        """Return whether the file says that water leaves both of the pipe's structures, or enters both."""
        direction = self.upstream.flow_direction
        return direction == self.downstream.flow_direction and direction in {"in", "out"}


class NetworkLayout:
    """The pipes of the given networks, each joined to its structures, and the coordinates of every structure."""

    def __init__(self, document: LandXmlDocument, networks: Sequence[LandXmlNetwork]) -> None:
        self._document = document
        self._node_ids = _unique_ids([(network, part) for network in document.networks for part in network.structures])
        self.points = {structure: self._centre_of(structure) for structure in self._node_ids}
        pipe_ids = _unique_ids([(network, part) for network in networks for part in network.pipes])
        # A pipe may refer to a structure of another network, provided that the name is unique in the file.
        name_counts = Counter(structure.attributes.get("name") for structure in self._node_ids)
        self._uniquely_named = {
            name: structure
            for structure in self._node_ids
            if name_counts[name := structure.attributes.get("name")] == 1
        }
        self.pipes = [pipe for network in networks for pipe in self._connect_pipes(network, pipe_ids)]

    def _connect_pipes(self, network: LandXmlNetwork, pipe_ids: dict[LandXmlPart, str]) -> Iterator[LandXmlPipe]:
        """Yield the pipes of a network, reversing those whose structures show that they are drawn against the flow."""
        structures: _StructuresByName = {}
        for structure in network.structures:
            structures.setdefault(structure.attributes.get("name"), []).append(structure)
        for part in network.pipes:
            start, end = self._find_end(part, "Start", structures), self._find_end(part, "End", structures)
            points_backwards = start.flow_direction == "in" or end.flow_direction == "out"
            if points_backwards and start.flow_direction != end.flow_direction:
                start, end = end, start
            has_centre = part.centre or part.attributes.get("pntRef")
            bend = [point] if has_centre and (point := self._centre_of(part)) else []
            shape = [start.point, *bend, end.point] if start.point and end.point else []
            yield LandXmlPipe(pipe_ids[part], part, network, start, end, shape)

    def _find_end(self, pipe: LandXmlPart, side: str, structures: _StructuresByName) -> PipeEnd:
        """Return the end of a pipe on the side `Start` or `End`.

        InfraModel also gives the pipe's own end point, which is used where the structure gives no coordinates.
        """
        structure_name, pipe_name = pipe.attributes.get(f"ref{side}", ""), pipe.attributes.get("name", "")
        candidates = structures.get(structure_name, ())
        structure = next((candidate for candidate in candidates if pipe_name in candidate.inverts), None)
        structure = structure or (candidates[0] if candidates else self._uniquely_named.get(structure_name))
        end_coordinates = pipe.attributes.get(f"pipe{side}", "").split()
        pipe_level = end_coordinates[2] if len(end_coordinates) > 2 else None
        if structure is None:
            return PipeEnd(
                structure_name, None, structure_name or None, _parse_point(end_coordinates), None, pipe_level, ""
            )
        invert = structure.inverts.get(pipe_name, {})
        point = self.points[structure] or _parse_point(end_coordinates)
        is_dummy = structure.attributes.get("desc", "").lower().startswith(_DUMMY_STRUCTURE)
        node_id = None if point and is_dummy else self._node_ids[structure]
        flow_direction = invert.get("flowDir", "").lower()
        return PipeEnd(structure_name, structure, node_id, point, invert.get("elev"), pipe_level, flow_direction)

    def _centre_of(self, part: LandXmlPart) -> Point | None:
        """Return a part's centre, from its own coordinates or else from the named point to which it refers."""
        named_point = self._document.points.get(name) if (name := part.attributes.get("pntRef")) else None
        return _parse_point(part.centre.split() or (named_point.centre.split() if named_point else ()))


def _parse_point(words: Sequence[str]) -> Point | None:
    """Return a point as east and north, or None if it is not valid. LandXML writes the northing first."""
    point = (parse_number(words[1]), parse_number(words[0])) if len(words) > 1 else (math.nan, math.nan)
    return point if abs(point[0]) + abs(point[1]) < _COORDINATE_LIMIT else None


def _unique_ids(parts: Sequence[tuple[LandXmlNetwork, LandXmlPart]]) -> dict[LandXmlPart, str]:
    """Return a unique id for each part.

    A name need only be unique within its network. A repeated name therefore gains the network's name, and then a
    number if it still collides.
    """
    names = [part.attributes.get("name", "").strip() or f"#{part.line}" for _, part in parts]
    name_counts = Counter(map(str.casefold, names))
    ids: dict[LandXmlPart, str] = {}
    used_ids = set()
    for name, (network, part) in zip(names, parts, strict=True):
        part_id = name if name_counts[name.casefold()] == 1 else f"{name} ({network.attributes.get('name', '')})"
        if part_id.casefold() in used_ids:
            part_id = f"{part_id}#{len(ids) + 1}"
        used_ids.add(part_id.casefold())
        ids[part] = part_id
    return ids
