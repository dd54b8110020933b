"""This module finds storage units that empty without a link, and wet wells that cannot keep up with their inflow."""

import math
from collections import defaultdict
from collections.abc import Iterator

from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.readers.models.inp import NUMBER, InpRecord, ascii_upper
from hidrocheck.readers.swmm.inflows import has_storm
from hidrocheck.readers.swmm.inp import SwmmFile
from hidrocheck.readers.swmm.network import SwmmNetwork
from hidrocheck.readers.swmm.simulation import SwmmRun
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message

_PUMPING_RULE = DoubtRule(
    "pumping-capacity", Message("swmm.pumping_title"), about_nodes=True, problem=Message("swmm.pumping_problem")
)
_SHAPE = 4  # field index in [STORAGE]
_PUMP_CURVE = 3  # field index in [PUMPS]
_STEADY_FRACTION = 0.99  # An inflow that keeps this much of its value over the last part of the run is not receding.


def self_draining_nodes(file: SwmmFile) -> list[str]:
    """Return the upper-case names of the storage units that lose their water by seepage or by evaporation."""
    has_evaporation = any(
        not record.has_keyword(0, "DRY_ONLY", "RECOVERY", "CONSTANT")
        or (record.has_keyword(0, "CONSTANT") and record.number(1))
        for record in file.records("EVAP")
    )
    return [unit.key for unit in file.records("STORAGE") if _loses_water(unit, has_evaporation=has_evaporation)]


def _loses_water(unit: InpRecord, *, has_evaporation: bool) -> bool:
    """Return whether the line of a storage unit gives it a seepage rate, or a share of the model's evaporation."""
    # The shape takes one value or three. Then come the surcharge depth, the evaporation factor and the seepage, which
    # is either a conductivity alone or a suction head, a conductivity and a moisture deficit.
    evaporation = _SHAPE + (3 if unit.has_keyword(_SHAPE, "TABULAR") else 5)
    conductivity = evaporation + (1 if len(unit.tokens) == evaporation + 2 else 2)
    return unit.number(conductivity, 0.0) > 0 or (has_evaporation and unit.number(evaporation, 0.0) > 0)


def overwhelmed_well_doubts(network: SwmmNetwork, run: SwmmRun, filling_nodes: list[str]) -> Iterator[Doubt]:
    """Yield a doubt for each of the filling nodes that only pumps can empty, and that will spill if its inflow lasts.

    The node fails if the model's inflows never change and exceed all that the pumps' curves can give. The verdict is
    unknown if the inflows may yet change, or if the pumps all run and may yet give more as the water rises.
    """
    file, pumps_at = network.file, _pumps_of_wet_wells(network)
    greatest_flows = _greatest_curve_flows(file)
    never_changes = not (has_storm(file) or any(file.records("PATTERN", "CONTROL")))
    for key in filling_nodes:
        result, node = run.nodes[key], network.nodes[key]
        if key not in pumps_at or result.final_inflow < _STEADY_FRACTION * result.earlier_inflow:
            continue
        curves = (ascii_upper(pump.text(_PUMP_CURVE)) if pump.tokens[_PUMP_CURVE:] else "*" for pump in pumps_at[key])
        capacity = sum(greatest_flows.get(curve, math.inf) for curve in curves)
        delivered = [run.links[pump.key].flow for pump in pumps_at[key]]
        inflow = Measure(result.final_inflow, "l/s")
        if result.final_inflow > capacity:
            message = Message("swmm.pumps_too_small", inflow=inflow, capacity=Measure(capacity, "l/s"))
            yield Doubt(_PUMPING_RULE, message, node.position, "fault" if never_changes else "question", node.name)
        elif all(delivered) and result.final_inflow > sum(delivered):
            message = Message("swmm.pumps_behind", inflow=inflow, delivered=Measure(sum(delivered), "l/s"))
            yield Doubt(_PUMPING_RULE, message, node.position, "question", node.name)


def _pumps_of_wet_wells(network: SwmmNetwork) -> dict[str, list[InpRecord]]:
    """Return the pumps of each node from which nothing but pumps takes water."""
    pumps_at, other_ways_out = defaultdict[str, list[InpRecord]](list), set(self_draining_nodes(network.file))
    other_ways_out |= {conduit.nodes[0] for conduit in network.conduits}
    for link in network.structures:
        if link.section.startswith("[PUMP"):
            pumps_at[network.end_nodes(link)[0]].append(link)
        else:
            other_ways_out.add(network.end_nodes(link)[0])
    return {key: pumps for key, pumps in pumps_at.items() if key not in other_ways_out}


def _greatest_curve_flows(file: SwmmFile) -> dict[str, float]:
    """Return the greatest ordinate of each curve, taken as a flow and converted to m3/s."""
    flows = defaultdict[str, float](float)
    for record in file.records("CURVE"):
        numbers = [float(token) for token in record.tokens[1:] if NUMBER.fullmatch(token)]
        flows[record.key] = max(flows[record.key], max(numbers[1::2], default=0.0) * file.flow_unit.factor)
    return flows
