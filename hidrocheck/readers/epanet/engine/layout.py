"""This module describes the network as the engine has read it."""

from contextlib import suppress

import epanet
import numpy as np

from hidrocheck.readers.epanet.engine.project import EN, EngineError, EpanetProject

# Both lists are in the order of the engine's type codes.
_NODE_KINDS = ["junction", "water_source", "water_tank"]
_LINK_KINDS = ["check", "pipe", "pump", "prv", "psv", "pbv", "fcv", "tcv", "gpv", "pcv"]
_NODE_PROPERTIES = {
    "elevation": EN.EN_ELEVATION,
    "emitter": EN.EN_EMITTER,
    "minimum_depth": EN.EN_MINLEVEL,
    "maximum_depth": EN.EN_MAXLEVEL,
}
_LINK_PROPERTIES = {"diameter": EN.EN_DIAMETER, "length": EN.EN_LENGTH, "roughness": EN.EN_ROUGHNESS}
_SHUTOFF_HEAD_RATIO = 4 / 3  # The engine gives a one-point pump curve this multiple of its head at zero flow.


def describe_network(project: EpanetProject) -> dict[str, object]:
    """Return the model's options and the inputs of its nodes and links, by the names that `EpanetRun` uses."""
    node_numbers = range(1, len(project.node_kinds) + 1)
    coordinates = np.array([_coordinates(project, number) for number in node_numbers])
    head_curves = project.link_values(EN.EN_PUMP_HCURVE).astype(int).tolist()
    return {
        "version": epanet.EN_getversion()[1],
        "flow_unit": project.call("getflowunits"),
        "formula": int(project.call("getoption", EN.EN_HEADLOSSFORM)),
        "specific_gravity": project.call("getoption", EN.EN_SP_GRAVITY),
        "multiplier": project.call("getoption", EN.EN_DEMANDMULT),
        "accuracy": project.call("getoption", EN.EN_ACCURACY),
        "duration": project.duration,
        "step": project.call("gettimeparam", EN.EN_HYDSTEP),
        **_pattern_usage(project),
        "node_ids": project.call_for_all("getnodeid", EN.EN_NODECOUNT),
        "link_ids": project.call_for_all("getlinkid", EN.EN_LINKCOUNT),
        "node_kind": [_NODE_KINDS[kind] for kind in project.node_kinds],
        "link_kind": [_LINK_KINDS[kind] for kind in project.link_kinds],
        "start_node": project.start_nodes,
        "end_node": project.end_nodes,
        "x": coordinates[:, 0],
        "y": coordinates[:, 1],
        "has_base_demand": [any(_base_demands(project, number)) for number in node_numbers],
        "shutoff_head": [_shutoff_head(project, curve) if curve else np.nan for curve in head_curves],
        **{name: project.node_values(code) for name, code in _NODE_PROPERTIES.items()},
        **{name: project.link_values(code) for name, code in _LINK_PROPERTIES.items()},
    }


def head_per_pressure(project: EpanetProject) -> float:
    """Return the head that equals one of the model's units of pressure, in which valve settings are written.

    The ratio is measured at the node with the largest pressure, so a step must have been solved.
    """
    pressures = project.node_values(EN.EN_PRESSURE)
    pressure_heads = project.node_values(EN.EN_HEAD) - project.node_values(EN.EN_ELEVATION)
    node = np.abs(pressures).argmax()
    return float(pressure_heads[node] / pressures[node]) if pressures[node] else 1.0


def _base_demands(project: EpanetProject, node_number: int) -> list[float]:
    """Return the base demand of each demand category at a node, which is numbered from 1."""
    count = project.call("getnumdemands", node_number) if project.is_junction[node_number - 1] else 0
    return [project.call("getbasedemand", node_number, category + 1) for category in range(count)]


def _coordinates(project: EpanetProject, node_number: int) -> list[float]:
    """Return the x and y of a node, which is numbered from 1, or two NaNs if the model gives none."""
    with suppress(EngineError):
        return list(project.call("getcoord", node_number))
    return [np.nan, np.nan]


def _shutoff_head(project: EpanetProject, curve: int) -> float:
    """Return a pump's head at zero flow, from the first point of its curve."""
    head: float = project.call("getcurvevalue", curve, 1)[1]
    return head * _SHUTOFF_HEAD_RATIO if project.call("getcurvelen", curve) == 1 else head


def _pattern_usage(project: EpanetProject) -> dict[str, object]:
    """Return whether some demand is constant, which patterns peak outside the run, and which peaks no demand uses."""
    consumption_patterns, inflow_patterns = _demand_patterns(project)
    start, step = project.call("gettimeparam", EN.EN_PATTERNSTART), project.call("gettimeparam", EN.EN_PATTERNSTEP)
    periods, missed, unused = range(start // step, (start + project.duration) // step + 1), [], []
    for pattern, name in enumerate(project.call_for_all("getpatternid", EN.EN_PATCOUNT), 1):
        size = project.call("getpatternlen", pattern)
        factors = [project.call("getpatternvalue", pattern, period + 1) for period in range(size)]
        if pattern in consumption_patterns:
            if max(factors[period % size] for period in periods[:size]) < max(factors):
                missed.append(name)
        elif pattern not in inflow_patterns and max(factors) > 1:
            unused.append(name)
    return {"has_constant_demand": 0 in consumption_patterns, "missed_peaks": missed, "unused_patterns": unused}


def _demand_patterns(project: EpanetProject) -> tuple[set[int], set[int]]:
    """Return the numbers of the patterns that positive demands follow, and of those that negative demands follow.

    The number 0 stands for no pattern.
    """
    default = int(project.call("getoption", EN.EN_DEMANDPATTERN))
    consumption_patterns, inflow_patterns = set[int](), set[int]()
    for node_number in (np.flatnonzero(project.is_junction) + 1).tolist():
        for category, base_demand in enumerate(_base_demands(project, node_number), 1):
            if base_demand:
                patterns = consumption_patterns if base_demand > 0 else inflow_patterns
                patterns.add(project.call("getdemandpattern", node_number, category) or default)
    return consumption_patterns, inflow_patterns
