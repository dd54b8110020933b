"""This module is the child process that drives SWMM. It returns the engine's statistics in the model's units."""

import ctypes
import datetime
from collections.abc import Callable
from functools import partial
from pathlib import Path

from swmm.toolkit import solver
from swmm.toolkit.shared_enum import LinkType, ObjectType, TimeProperty

from hidrocheck.readers.models.child import MODEL_FILE, REPORT_FILE, ProgressPrinter, answer_request

_NEAR_END_PERCENT = 95  # Peaks are also read this far into the run, to see whether they were still rising at its end.
# The engine's statistics have no sign, so flows are sampled for their volume. Reading every flow at every step would
# double the run time, so that is done only in the first steps, and for the weirs and other regulators.
_SAMPLING_INTERVAL = 16  # steps
_FULLY_SAMPLED_STEPS = _SAMPLING_INTERVAL**2
_REGULATORS = (LinkType.WEIR, LinkType.ORIFICE, LinkType.OUTLET)
_HOUR, _DAY = 3600, 86400  # s

# the peak flow of each link, the peak depth of each node, and the present inflow of each node
Snapshot = tuple[list[float], list[float], list[float]]
ValueGetter = Callable[[int, int], float]  # takes the code of a property and the index of an object


def _load_value_getter() -> ValueGetter:
    """Return the engine's C function `swmm_getValue`, which its Python package does not wrap."""
    candidates = Path(solver.__file__).parent.glob("*swmm5.*")
    library = next(path for path in candidates if path.suffix in {".so", ".dylib", ".dll"})
    get_value = ctypes.CDLL(str(library)).swmm_getValue
    get_value.restype = ctypes.c_double
    return get_value


def _object_ids(kind: ObjectType) -> list[str]:
    return [solver.project_get_id(kind, index) for index in range(solver.project_get_count(kind))]


def _snapshot(get_value: ValueGetter) -> Snapshot:
    """Return the peaks of the links and nodes up to the current step, and the inflow of each node at that step."""
    links, nodes = (range(solver.project_get_count(kind)) for kind in (ObjectType.LINK, ObjectType.NODE))
    return (
        [solver.link_get_stats(link).maxFlow for link in links],
        [solver.node_get_stats(node).maxDepth for node in nodes],
        [get_value(solver.swmm_NODE_INFLOW, node) for node in nodes],
    )


class _FlowSampler:
    """The net volume that has passed through some links, and the greatest flow that each link has held for a while."""

    def __init__(self, links: list[int], get_value: ValueGetter) -> None:
        self.links, self._get_flow = links, partial(get_value, solver.swmm_LINK_FLOW)
        self.net_volumes, self.held_flows, self._earlier_flows = ([0.0] * len(links) for _ in range(3))
        self._last_time = 0.0

    def sample(self, seconds: float, *, is_regular: bool = False) -> None:
        """Take in the present flows. A flow counts as held if two regular samples in a row reach that flow."""
        flows = list(map(self._get_flow, self.links))
        interval, self._last_time = seconds - self._last_time, seconds
        self.net_volumes = [total + interval * flow for total, flow in zip(self.net_volumes, flows, strict=True)]
        if is_regular:
            magnitudes = list(map(abs, flows))
            self.held_flows = list(map(max, self.held_flows, map(min, magnitudes, self._earlier_flows)))
            self._earlier_flows = magnitudes


def _step_to_end(link_count: int, days: float, get_value: ValueGetter) -> tuple[int, list[dict[str, float]], Snapshot]:
    """Step through the whole run.

    Return the number of steps, the sampled results of each link, and a snapshot from near the end of the run.
    """
    links, progress, steps, earlier = list(range(link_count)), ProgressPrinter(), 0, None
    all_links = _FlowSampler(links, get_value)
    regulators = _FlowSampler([link for link in links if solver.link_get_type(link) in _REGULATORS], get_value)
    while elapsed := solver.swmm_step():
        steps += 1
        if regulators.links:
            regulators.sample(elapsed * _DAY)
        if (is_regular := steps % _SAMPLING_INTERVAL == 0) or steps < _FULLY_SAMPLED_STEPS:
            all_links.sample(elapsed * _DAY, is_regular=is_regular)
            if progress.update(elapsed / days) and not earlier and progress.percent >= _NEAR_END_PERCENT:
                earlier = _snapshot(get_value)
    volumes = dict(enumerate(all_links.net_volumes)) | dict(zip(regulators.links, regulators.net_volumes, strict=True))
    sampled = [{"net_volume": volumes[link], "held_flow": all_links.held_flows[link]} for link in links]
    return steps + 1, sampled, earlier or _snapshot(get_value)


def _link_statistics(index: int, get_value: ValueGetter) -> dict[str, float]:
    """Return the engine's statistics for one link, keyed by the fields of `LinkResult`."""
    stats, slope = solver.link_get_stats(index), abs(get_value(solver.swmm_LINK_SLOPE, index))
    return {
        "flow": stats.maxFlow,
        "velocity": stats.maxVeloc,
        "depth": stats.maxDepth,
        "full_depth": get_value(solver.swmm_LINK_FULLDEPTH, index),
        "conveyance": get_value(solver.swmm_LINK_FULLFLOW, index) / slope**0.5 if slope else 0.0,
        "time_full": max(stats.timeFullUpstream, stats.timeFullDnstream) * _HOUR,
        "time_over_capacity": stats.timeFullFlow * _HOUR,
        "flow_turns": stats.flowTurns,
    }


def _node_statistics(index: int, get_value: ValueGetter) -> dict[str, float]:
    """Return the engine's statistics for one node, keyed by the fields of `NodeResult`."""
    stats = solver.node_get_stats(index)
    return {
        "depth": stats.maxDepth,
        "peak_time": max(stats.maxDepthDate - get_value(solver.swmm_STARTDATE, 0), 0) * _DAY,
        "flooded_volume": max(stats.volFlooded, stats.maxPondedVol),
        "time_flooded": stats.timeFlooded * _HOUR,
        "lateral_volume": stats.totLatFlow,
        "final_inflow": get_value(solver.swmm_NODE_INFLOW, index),
        "unconverged_steps": stats.nonConvergedCount,
    }


def _simulate(get_value: ValueGetter, _request: None) -> dict[str, object]:
    """Run the model in the current folder, and return the results that `SwmmRun` reads."""
    solver.swmm_open(MODEL_FILE, REPORT_FILE, "model.out")
    solver.swmm_start(0)
    start = datetime.datetime(*solver.simulation_get_datetime(TimeProperty.START_DATE))
    end = datetime.datetime(*solver.simulation_get_datetime(TimeProperty.END_DATE))
    links, nodes, subcatchments = map(_object_ids, (ObjectType.LINK, ObjectType.NODE, ObjectType.SUBCATCH))
    initial_depths = [get_value(solver.swmm_NODE_DEPTH, index) for index in range(len(nodes))]
    days = (end - start).total_seconds() / _DAY
    steps, sampled, (earlier_flows, earlier_depths, earlier_inflows) = _step_to_end(len(links), days, get_value)
    result = {
        "version": solver.swmm_version_info(),
        "period": [start.isoformat(), end.isoformat()],
        "steps": steps,
        "links": {
            name: _link_statistics(index, get_value) | sampled[index] | {"earlier_flow": earlier_flows[index]}
            for index, name in enumerate(links)
        },
        "nodes": {
            name: _node_statistics(index, get_value)
            | {"initial_depth": initial_depths[index], "earlier_depth": earlier_depths[index]}
            | {"earlier_inflow": earlier_inflows[index]}
            for index, name in enumerate(nodes)
        },
        "rainfall": {name: solver.subcatch_get_stats(index).precip for index, name in enumerate(subcatchments)},
        "has_runoff": any(solver.subcatch_get_stats(index).runoff > 0 for index in range(len(subcatchments))),
    }
    solver.swmm_end()
    runoff_percent, routing_percent, _ = solver.swmm_get_mass_balance()
    return result | {"runoff_error": runoff_percent / 100, "routing_error": routing_percent / 100}


if __name__ == "__main__":
    answer_request(partial(_simulate, _load_value_getter()), solver.swmm_close)
