"""This module runs a model in the official SWMM engine, and converts the results to SI units."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from hidrocheck.readers.models.engines import MAX_LISTED, Engine
from hidrocheck.readers.models.inp import ascii_upper
from hidrocheck.readers.swmm.inp import LINK_SECTIONS, NODE_SECTIONS, SwmmFile
from hidrocheck.text.errors import InputError, Position, Problem
from hidrocheck.text.wording import Message, Phrase


@dataclass(frozen=True, slots=True)
class LinkResult:
    """The results for one link. Flow, velocity and depth are separate peaks, which may come at different times."""

    flow: float  # through all its barrels, in either direction
    velocity: float
    depth: float
    full_depth: float
    conveyance: float  # of one barrel running full
    time_full: float  # at the end that is full for longer
    flow_turns: float  # the number of steps at which the flow changed from rising to falling, or back
    net_flow: float  # Only the sign matters: it is negative if more water ran against the drawn direction than with it.
    earlier_flow: float  # the peak flow until shortly before the end of the run


@dataclass(frozen=True, slots=True)
class NodeResult:
    """The results for one node."""

    depth: float  # the peak depth
    initial_depth: float
    earlier_depth: float  # the peak depth until shortly before the end of the run
    peak_time: float  # counted from the start of the run
    flooded_volume: float  # the volume that spilt or ponded
    time_flooded: float
    unconverged_steps: float


class SwmmRun:
    """The results of simulating a model, with links and nodes keyed by their upper-case names.

    Creating one runs the engine. It raises `InputError` if the engine fails or no water flows.
    """

    def __init__(self, file: SwmmFile) -> None:
        engine = Engine("SWMM", "swmm-toolkit", "swmm", "hidrocheck.readers.swmm.engine", partial(_parse_errors, file))
        with engine.working_folder() as folder:
            result, self._report = engine.run(folder, file.prepare_for_engine(folder), file.path.name)
        flow, length = file.flow_unit.factor, file.length_unit.factor
        factors = dict.fromkeys(("flow", "conveyance", "earlier_flow"), flow) | {"flooded_volume": length**3}
        factors |= dict.fromkeys(("velocity", "depth", "full_depth", "initial_depth", "earlier_depth"), length)

        def in_si(values: dict[str, float]) -> dict[str, float]:
            return {key: value * factors.get(key, 1) for key, value in values.items()}

        self.links = {ascii_upper(name): LinkResult(**in_si(values)) for name, values in result["links"].items()}
        self.nodes = {ascii_upper(name): NodeResult(**in_si(values)) for name, values in result["nodes"].items()}
        self.rainfall: dict[str, float] = result["rainfall"]  # the total on each subcatchment, in the model's unit
        self.has_runoff: bool = result["has_runoff"]
        # Warning 09 names each rain gauge whose interval is shorter than the time step of its series.
        self.short_interval_gauges = set(map(ascii_upper, re.findall(r"WARNING 09:.* Gage (.*\S)", self._report)))
        self.start, self.end = map(datetime.datetime.fromisoformat, result["period"])
        self.steps: int = result["steps"]
        self.continuity_errors: dict[str, float] = {name: result[f"{name}_error"] for name in ("runoff", "routing")}
        self._version = result["version"]
        if not any(link.flow for link in self.links.values()):
            raise InputError(Message("swmm.no_flow"), file.position)

    def notes(self) -> Iterator[Phrase]:
        """Yield a note with the engine's version and continuity error, followed by the engine's first warnings."""
        yield Message("swmm.simulated", version=self._version, error=round(100 * self.continuity_errors["routing"], 2))
        warnings = re.findall(r"WARNING \d+:.*\S", self._report)
        yield from (Message("swmm.engine_warns", said=warning) for warning in warnings[:MAX_LISTED])
        if len(warnings) > MAX_LISTED:
            yield Message("swmm.more_warnings", count=len(warnings) - MAX_LISTED)


def _parse_errors(file: SwmmFile, report: str) -> Iterator[Problem]:
    """Yield the first errors in the engine's report, each located in the user's file."""
    for error in re.findall(r"ERROR \d+:.*\S", report)[:MAX_LISTED]:
        position = Position(file.position.file, _line_of_error(file, error))
        yield Problem(Message("swmm.engine", said=error.rstrip(":")), position)


def _line_of_error(file: SwmmFile, error: str) -> int | None:
    """Return the line number that an engine error gives, or else the line of the node or link that it names."""
    if (numbered := re.search(r"at line (\d+)", error)) and int(numbered[1]):
        return int(numbered[1])
    if named := re.search(r"\b(Node|Outfall|Divider|Link|Conduit|Pump|Regulator) (\S+?)\.?( |$)", error):
        sections = NODE_SECTIONS if named[1] in {"Node", "Outfall", "Divider"} else LINK_SECTIONS
        return next((record.line for record in file.records(*sections) if record.name == named[2]), None)
    return None
