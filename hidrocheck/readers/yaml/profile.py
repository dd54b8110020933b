"""This module applies a pipeline's longitudinal profile to the items of its line."""

from collections.abc import Sequence
from itertools import groupby

from hidrocheck.design.batch import Stated
from hidrocheck.readers.yaml.line_items import LineItem
from hidrocheck.text.errors import Problems
from hidrocheck.text.wording import Message

_LEVEL_TOLERANCE = 0.005  # m; two levels of the same point may differ this much through rounding


def apply_profile(items: Sequence[LineItem], start: Stated | None, problems: Problems) -> Stated | None:
    """Give each item its start level, mark the pipes that end at summits and low points, and return the first level.

    `start` is the pipeline's `start_elevation`. If it is None, the first pipe may bring that level from a schedule of
    stations. An item that starts at another level than the end of the pipe before it is reported to `problems`.
    """
    pipes = [item for item in items if item.is_pipe]
    start = start or (pipes[0].inputs.get("start_elevation") if pipes else None)
    level, is_at_start = start, True
    for item in items:
        item_start = item.inputs.get("start_elevation")
        if item_start and level and abs(_metres(item_start) - _metres(level)) > _LEVEL_TOLERANCE:
            message = Message("lines.profile_steps", start=item_start.origin.text, end=level.origin.text)
            problems.add(message, item_start.origin.position)
        item.set_input("is_at_start", float(is_at_start))
        item.inherit({"start_elevation": None if is_at_start else level})
        if item.is_pipe:
            item.set_input("is_at_end", float(item is pipes[-1]))
            level, is_at_start = item.inputs.get("end_elevation"), False
    _mark_suction_and_last_pump(items)
    if start and all("end_elevation" in pipe.inputs for pipe in pipes):
        _mark_summits_and_low_points(pipes, _metres(start))
    return start


def _mark_suction_and_last_pump(items: Sequence[LineItem]) -> None:
    """Mark the side of the first pump on which each pipe and fitting lies, and mark the last pump."""
    pump_indices = [index for index, item in enumerate(items) if item.is_pump]
    for index, item in enumerate(items):
        if item.is_pipe:
            item.set_input("is_suction", float(bool(pump_indices) and index < pump_indices[0]))
        elif item.is_pump:
            item.set_input("is_last_pump", float(index == pump_indices[-1]))
        else:
            item.set_input("is_delivery", float(not pump_indices or index > pump_indices[0]))


def _mark_summits_and_low_points(pipes: Sequence[LineItem], start: float) -> None:
    """Mark each pipe that ends at a summit or a low point, and whether an air valve or a washout serves that point.

    A level stretch counts as one point at its downstream end, and a valve anywhere along the stretch serves it.
    """
    by_end_level = groupby(pipes, lambda pipe: _metres(pipe.inputs["end_elevation"]))
    stretches = [(level, list(stretch)) for level, stretch in by_end_level]
    levels = [start, *(level for level, _ in stretches)]
    for (level, stretch), previous_level, next_level in zip(stretches, levels, levels[2:], strict=False):
        if (level - previous_level) * (level - next_level) > 0:
            flag, valve = ("is_summit", "air_valve") if level > previous_level else ("is_low_point", "washout")
            stretch[-1].set_input(flag, 1.0)
            stretch[-1].set_input("is_served", float(any(valve in pipe.inputs for pipe in stretch)))


def _metres(stated: Stated) -> float:
    """Return the number of metres in a stated level."""
    assert isinstance(stated.value, float)
    return stated.value
