"""This module reads a `{profile: FILE, ...}` entry of a line, which names a schedule of stations."""

import math
from dataclasses import replace
from itertools import pairwise

from hidrocheck.design.batch import Origin, Stated
from hidrocheck.readers.interface import Station
from hidrocheck.readers.registry import import_stations
from hidrocheck.readers.yaml.imports import override_options
from hidrocheck.readers.yaml.inputs import InputReader
from hidrocheck.readers.yaml.line_items import LineItem
from hidrocheck.text.errors import InputError
from hidrocheck.text.files import path_from
from hidrocheck.text.nodes import Mapping, as_scalar
from hidrocheck.text.wording import Message

PROFILE_KEYS = ("profile", "sheet", "columns", "units", "decimal")
_SIZE_INPUTS = {"diameter", "nominal_diameter"}
# These inputs describe a single pipe, so they cannot be given once for a whole profile.
_SINGLE_PIPE_INPUTS = ("length", "end_elevation", "end_ground", "air_valve", "washout", "equivalent_length")


def pipes_between_stations(node: Mapping, template: LineItem, reader: InputReader) -> list[LineItem]:
    """Return a pipe from each station to the next. Inputs that the schedule leaves out come from `template`."""
    if misplaced_input := next((name for name in _SINGLE_PIPE_INPUTS if name in template.inputs), None):
        raise InputError(Message("lines.not_for_a_profile", key=template.element_type.variables[misplaced_input].key))
    path = path_from(reader.folder, as_scalar(node.require("profile")).text)
    if not path.is_file():
        raise InputError(Message("imports.no_file", file=path))
    reader.imported.files.append(path)
    import_options = override_options(reader.import_options, node, reader.problems)
    stations = import_stations(path, import_options, template.element_type, reader.imported)
    return [_pipe_between(start, end, template, is_first=start is stations[0]) for start, end in pairwise(stations)]


def _pipe_between(start: Station, end: Station, template: LineItem, *, is_first: bool) -> LineItem:
    """Return the pipe between two consecutive stations.

    Stations are distances in plan, so the pipe's length is measured along the slope between them.
    """
    length = math.hypot(end.distance - start.distance, end.level - start.level)
    overridden = _SIZE_INPUTS if end.inputs.keys() & _SIZE_INPUTS else set()
    inputs = {name: value for name, value in template.inputs.items() if name not in overridden}
    inputs |= end.inputs | {"length": Stated(length, Origin(f"{length:.3f} m", end.position, is_derived=True))}
    if is_first:
        inputs["start_elevation"] = start.inputs["end_elevation"]
    if not inputs.keys() & _SIZE_INPUTS:
        raise InputError(Message("lines.no_diameter"), end.position)
    return replace(template, position=end.position, inputs=inputs)
