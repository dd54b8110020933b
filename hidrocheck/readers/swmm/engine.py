"""This module is the child process that drives SWMM. It returns the engine's statistics in the model's units."""

import ctypes
import datetime
from collections.abc import Callable
from pathlib import Path

from swmm.toolkit import solver
from swmm.toolkit.shared_enum import ObjectType, TimeProperty

from hidrocheck.readers.models.child import MODEL_FILE, REPORT_FILE, ProgressPrinter, answer_request

_NEAR_END_PERCENT = 95  # Peaks are also read this far into the run, to see whether they were still rising at its end.
# The engine's statistics have no sign, so flows are sampled for their direction. Reading every flow at every step
# would double the run time, so only the first steps are all sampled.
_SAMPLING_INTERVAL = 16  # steps
_FULLY_SAMPLED_STEPS = _SAMPLING_INTERVAL**2
_HOUR, _DAY = 3600, 86400  # s

Peaks = tuple[list[float], list[float]]  # the peak flow of each link, and the peak depth of each node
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


def _peaks_so_far() -> Peaks:
    """Return the peak flow of each link and the peak depth of each node, up to the current step."""
    links, nodes = (range(solver.project_get_count(kind)) for kind in (ObjectType.LINK, ObjectType.NODE))
    flows = [solver.link_get_stats(link).maxFlow for link in links]
    return flows, [solver.node_get_stats(node).maxDepth for node in nodes]


def _step_to_end(link_count: int, days: float, get_value: ValueGetter) -> tuple[int, list[float], Peaks]:
    """Step through the whole run.

    Return the number of steps, each link's signed flow integrated over days, and the peaks until near the end.
    """
    progress, steps, last_sample_time, flow_code = ProgressPrinter(), 0, 0.0, solver.swmm_LINK_FLOW
    net_flows, earlier_peaks = [0.0] * link_count, None
    while elapsed := solver.swmm_step():
        steps += 1
        if steps % _SAMPLING_INTERVAL == 0 or steps < _FULLY_SAMPLED_STEPS:
            interval, last_sample_time = elapsed - last_sample_time, elapsed
            net_flows = [total + interval * get_value(flow_code, link) for link, total in enumerate(net_flows)]
            if progress.update(elapsed / days) and not earlier_peaks and progress.percent >= _NEAR_END_PERCENT:
                earlier_peaks = _peaks_so_far()
    return steps + 1, net_flows, earlier_peaks or _peaks_so_far()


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
        "unconverged_steps": stats.nonConvergedCount,
    }


def _simulate(_request: None) -> dict[str, object]:
    """Run the model in the current folder, and return the results that `SwmmRun` reads."""
    solver.swmm_open(MODEL_FILE, REPORT_FILE, "model.out")
    solver.swmm_start(0)
    start = datetime.datetime(*solver.simulation_get_datetime(TimeProperty.START_DATE))
    end = datetime.datetime(*solver.simulation_get_datetime(TimeProperty.END_DATE))
    links, nodes, subcatchments = map(_object_ids, (ObjectType.LINK, ObjectType.NODE, ObjectType.SUBCATCH))
    get_value = _load_value_getter()
    initial_depths = [get_value(solver.swmm_NODE_DEPTH, index) for index in range(len(nodes))]
    days = (end - start).total_seconds() / _DAY
    steps, net_flows, (earlier_flows, earlier_depths) = _step_to_end(len(links), days, get_value)
    result = {
        "version": solver.swmm_version_info(),
        "period": [start.isoformat(), end.isoformat()],
        "steps": steps,
        "links": {
            name: _link_statistics(index, get_value)
            | {"net_flow": net_flows[index], "earlier_flow": earlier_flows[index]}
            for index, name in enumerate(links)
        },
        "nodes": {
            name: _node_statistics(index, get_value)
            | {"initial_depth": initial_depths[index], "earlier_depth": earlier_depths[index]}
            for index, name in enumerate(nodes)
        },
        "rainfall": {name: solver.subcatch_get_stats(index).precip for index, name in enumerate(subcatchments)},
        "has_runoff": any(solver.subcatch_get_stats(index).runoff > 0 for index in range(len(subcatchments))),
    }
    solver.swmm_end()
    runoff_percent, routing_percent, _ = solver.swmm_get_mass_balance()
    return result | {"runoff_error": runoff_percent / 100, "routing_error": routing_percent / 100}


if __name__ == "__main__":
    answer_request(_simulate, solver.swmm_close)
