"""Connect a drawn network: join unnamed pipe ends by their coordinates, and give nodes the coordinates drawn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from hidrocheck.design.batch import Batch, Column, Origin
from hidrocheck.design.doubts import NEAR_MISS, Doubt, DoubtRule, Weight
from hidrocheck.design.drawing import INVENTED_NODE_PREFIX, NEAR_MISS_DISTANCE, CoordinateSystem, Drawing, Point
from hidrocheck.design.nodes import ENDS, NODE
from hidrocheck.hydraulics.arrays import Array, Rows
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.coordinates import settings, to_ground_metres
from hidrocheck.readers.interface import ImportedFile
from hidrocheck.readers.joining import column_of_words, with_fallback
from hidrocheck.text.errors import Problem
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message

_OTHER_SYSTEM = DoubtRule(
    "coordinate-system",
    Message("exchange.systems_title"),
    always_blocks=True,
    problem=Message("exchange.systems_problem"),
)
_NEIGHBOURS = 12  # the number of nearest points that are examined around each point


@dataclass(slots=True)
class _PipeEnd:
    """One end of a drawn pipe. `key` is the input that names the node at that end."""

    batch: Batch
    row: int
    key: str
    point: Point


class DrawnNetwork:
    """The pipes and nodes of all the files that are drawn in the same coordinate system as the first pipes."""

    def __init__(self, files: Sequence[ImportedFile]) -> None:
        self._files = files
        pipes = [(file, batch) for file in files for batch in file.batches if _is_drawn(batch)]
        nodes = [(file, table.nodes) for file in files for table in file.node_tables if _is_drawn(table.nodes)]
        drawings = [_drawing(batch) for _, batch in (*pipes, *nodes)]
        self._system = next((drawing.system for drawing in drawings), CoordinateSystem())
        self._northing = next((shape[0][1] for drawing in drawings for shape in drawing.shapes.values()), 0.0)
        self._pipes = [
            (file, batch)
            for file, batch in pipes
            if self._check_system(file, batch) and ENDS["upstream"] in batch.element_type.inputs
        ]
        self._nodes = [batch for file, batch in nodes if self._check_system(file, batch)]
        self._points = {
            name.casefold(): shape[0] for batch in self._nodes for name, shape in _drawing(batch).shapes.items()
        }

    def name_ends(self) -> None:
        """Give each unnamed pipe end the name of the node or end that it touches, or else an invented name.

        This must run before tables are joined by name.
        """
        for batch in self._nodes:
            self._set_coordinates(batch)
        end_names = {(id(batch), key): _node_names(batch, key) for _, batch in self._pipes for key in ENDS.values()}
        if not any(None in names for names in end_names.values()):
            return
        ends = [end for _, batch in self._pipes for end in _pipe_ends(batch)]
        nodes = [(name, shape[0]) for batch in self._nodes for name, shape in _drawing(batch).shapes.items()]
        # `names` and `points` list the nodes first, and then the two ends of each pipe.
        names = [*(name for name, _ in nodes), *(end_names[id(end.batch), end.key][end.row] for end in ends)]
        if not (unnamed := [index for index, name in enumerate(names) if name is None]):
            return
        points = self._in_metres([*(point for _, point in nodes), *(end.point for end in ends)])
        gaps, neighbours = _nearest_points(points, unnamed, NEAR_MISS_DISTANCE)
        _assign_names(names, unnamed, np.where(gaps <= settings()["join_within"], neighbours, -1), len(nodes))
        for end, name in zip(ends, names[len(nodes) :], strict=True):
            end_names[id(end.batch), end.key][end.row] = name
        for _, batch in self._pipes:
            for key in ENDS.values():
                column = column_of_words(batch, end_names[id(batch), key])
                batch.columns[key] = with_fallback(batch.columns.get(key), column)
        first_file, first_batch = self._pipes[0]
        message = Message("exchange.ends_joined", count=len(unnamed), within=Measure(settings()["join_within"], "m"))
        first_file.notes.append(Problem(message, first_batch.position(0)))
        first_file.doubts += _near_misses(names, ends, unnamed, gaps, neighbours)

    def place_nodes(self, rulebook: Rulebook) -> None:
        """Give every node its coordinates, and create each node that no table lists where its pipes end.

        This must run after tables are joined by name.
        """
        if not self._pipes:
            return
        node_type = rulebook.element_type(NODE)
        node_batches = [batch for file in self._files for batch in file.batches if batch.element_type is node_type]
        listed = {name.casefold() for batch in node_batches for name in batch.ids}
        for file, batch in self._pipes:
            unlisted: dict[str, int] = {}  # the row of the first pipe that names each node
            for name, row, point in _named_ends(batch):
                self._points.setdefault(key := name.casefold(), point)
                if key not in listed:
                    listed.add(key)
                    unlisted[name] = row
            if unlisted and "upstream" in batch.element_type.inputs:
                lines = batch.lines[list(unlisted.values())]
                node_batches.append(
                    Batch(node_type, list(unlisted), batch.file, lines, {}, batch.sheet, implausible_inputs={})
                )
                file.batches.append(node_batches[-1])
            else:
                listed -= {name.casefold() for name in unlisted}
        for batch in node_batches:
            if batch.drawing is None or batch.drawing.shapes:  # The nodes of a model keep their own coordinates.
                self._set_coordinates(batch)
        for _, batch in self._pipes:
            self._set_end_points(batch)

    def _set_end_points(self, pipes: Batch) -> None:
        """Record where the nodes at both ends of each pipe lie, for the check that looks for a split network."""
        names = (name or "" for pair in _node_name_pairs(pipes) for name in pair)
        points = [self._points.get(name.casefold(), (np.nan, np.nan)) for name in names]
        pipes.end_points = self._in_metres(points).reshape(-1, 2, 2)

    def _check_system(self, file: ImportedFile, batch: Batch) -> bool:
        """Return whether a batch is in the network's coordinate system, and add a doubt to its file if it is not."""
        if differs := _drawing(batch).system.differs_from(self._system):
            weight: Weight = "note" if batch.element_type.content.node else "question"
            file.doubts.append(Doubt(_OTHER_SYSTEM, Message("exchange.other_system"), batch.position(0), weight))
        return not differs

    def _set_coordinates(self, nodes: Batch) -> None:
        """Give nodes their drawn points, and their `x` and `y` in metres. A drawn point prevails over a stated one."""
        points = [self._points.get(name.casefold()) for name in nodes.ids]
        if any(points):
            in_metres = self._in_metres([point or (np.nan, np.nan) for point in points])
            for axis, values in zip("xy", in_metres.T, strict=True):
                drawn = _coordinate_column(nodes, values)
                nodes.columns[axis] = with_fallback(drawn, nodes.columns[axis]) if axis in nodes.columns else drawn
        shapes = {name: (point,) for name, point in zip(nodes.ids, points, strict=True) if point}
        nodes.drawing = Drawing(self._system, shapes)

    def _in_metres(self, points: Sequence[Point]) -> Array:
        return to_ground_metres(np.array(points), self._system, self._northing)


def _is_drawn(batch: Batch) -> bool:
    return bool(batch.drawing and batch.drawing.shapes)


def _drawing(batch: Batch) -> Drawing:
    assert batch.drawing is not None
    return batch.drawing


def _node_names(batch: Batch, key: str) -> list[str | None]:
    """Return the name of the node at one end of each pipe, or None where the pipe names none."""
    return list(batch.columns[key].values.tolist() if key in batch.columns else [None] * len(batch))


def _node_name_pairs(batch: Batch) -> Iterator[tuple[str | None, str | None]]:
    """Yield the names of each pipe's upstream and downstream nodes."""
    return zip(_node_names(batch, ENDS["upstream"]), _node_names(batch, ENDS["downstream"]), strict=True)


def _coordinate_column(batch: Batch, values: Array) -> Column:
    return Column(values, lambda row: Origin(f"{values[row]:.3f} m", batch.position(row), is_derived=True))


def _pipe_ends(batch: Batch) -> Iterator[_PipeEnd]:
    """Yield both ends of each pipe that is drawn, the upstream end first."""
    for row, shape in enumerate(map(_drawing(batch).shapes.get, batch.ids)):
        if shape:
            yield _PipeEnd(batch, row, ENDS["upstream"], shape[0])
            yield _PipeEnd(batch, row, ENDS["downstream"], shape[-1])


def _named_ends(batch: Batch) -> Iterator[tuple[str, int, Point]]:
    """Yield the node's name, the pipe's row and the point of each drawn pipe end that names a node."""
    shapes = map(_drawing(batch).shapes.get, batch.ids)
    for row, (shape, (start, end)) in enumerate(zip(shapes, _node_name_pairs(batch), strict=True)):
        if shape and start:
            yield start, row, shape[0]
        if shape and end:
            yield end, row, shape[-1]


def orient_shapes_downstream(batch: Batch) -> None:
    """Reverse the shapes of the pipes that are drawn from their downstream node to their upstream node.

    Two pipes that name the same node and share one end point show where that node is.
    """
    if not set(ENDS.values()) <= batch.columns.keys():
        return
    shapes = dict(_drawing(batch).shapes)
    named = zip(batch.ids, _node_name_pairs(batch), strict=True)
    pipes = [(pipe_id, start, end, shapes[pipe_id]) for pipe_id, (start, end) in named if pipe_id in shapes]
    first_pipe_ends: dict[str | None, tuple[Point, Point]] = {}  # the end points of the first pipe to name each node
    node_points: dict[str | None, Point] = {}
    for _, start, end, shape in pipes:
        ends = shape[0], shape[-1]
        for node in (start, end):
            other_ends = first_pipe_ends.setdefault(node, ends)
            if node and other_ends is not ends and (ends[0] in other_ends) != (ends[1] in other_ends):
                node_points[node] = ends[1] if ends[1] in other_ends else ends[0]
    for pipe_id, start, end, shape in pipes:
        if node_points.get(start) == shape[-1] or node_points.get(end) == shape[0]:
            shapes[pipe_id] = shape[::-1]
    batch.drawing = replace(_drawing(batch), shapes=shapes)


def _nearest_points(points: Array, indexes: Sequence[int], within: float) -> tuple[Array, Rows]:
    """Return the distances and indexes of the points nearest to each of `points[indexes]`, the nearest first.

    Where too few points lie `within` that distance, the rest of the distances are infinite.
    """
    from scipy.spatial import KDTree

    gaps, neighbours = KDTree(points).query(points[list(indexes)], _NEIGHBOURS, distance_upper_bound=within)
    return np.asarray(gaps), np.asarray(neighbours)


def _assign_names(names: list[str | None], unnamed: Sequence[int], touching: Rows, node_count: int) -> None:
    """Fill in `names` for the unnamed ends, from the points that each one touches, or else with an invented name.

    An end takes the name of the nearest node, or failing that of the nearest named end. It never takes the name of the
    other end of its own pipe. The first `node_count` names are those of nodes, and `touching` is padded with -1.
    """
    used_names, count = set(names), 0
    for index, neighbours in zip(unnamed, touching.tolist(), strict=True):
        other_end = names[node_count + ((index - node_count) ^ 1)]  # Ends come in pairs, which differ in the last bit.
        candidates = [point for point in neighbours if point >= 0 and names[point] not in (None, other_end)]
        if candidates:
            names[index] = names[next((point for point in candidates if point < node_count), candidates[0])]
        while names[index] is None:
            count += 1
            if (invented := f"{INVENTED_NODE_PREFIX}{count}") not in used_names:
                names[index] = invented


def _near_misses(
    names: Sequence[str | None], ends: Sequence[_PipeEnd], unnamed: Sequence[int], gaps: Array, neighbours: Rows
) -> Iterator[Doubt]:
    """Yield a doubt for each invented node that nearly touches another node, unless a pipe joins the two."""
    node_count = len(names) - len(ends)
    explained = {frozenset(pair) for pair in zip(names[node_count::2], names[node_count + 1 :: 2], strict=True)}
    for index, rank in np.argwhere(np.isfinite(gaps) & (gaps > settings()["join_within"])).tolist():
        point, other = unnamed[index], neighbours[index, rank]
        pair, end = frozenset((names[point], names[other])), ends[point - node_count]
        if len(pair) > 1 and pair not in explained and any(str(name).startswith(INVENTED_NODE_PREFIX) for name in pair):
            explained.add(pair)
            other_end = ends[other - node_count] if other >= node_count else None
            other_id = other_end.batch.ids[other_end.row] if other_end else names[other]
            gap = Measure(float(gaps[index, rank]), "m")
            message = Message("exchange.near_miss", other=other_id, gap=gap, key=end.key)
            yield Doubt(NEAR_MISS, message, end.batch.position(end.row), subject=end.batch.ids[end.row])
