"""This module turns the engine's results into inputs, which replace uniform flow and the steady grade line."""

from collections.abc import Iterator

from hidrocheck.design.batch import Origin, Stated
from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.readers.models.inp import InpRecord
from hidrocheck.readers.swmm.network import NODE_INVERT, SwmmNetwork
from hidrocheck.readers.swmm.nodes import Inputs
from hidrocheck.readers.swmm.reliability import STABILITY_RULE
from hidrocheck.readers.swmm.simulation import LinkResult, SwmmRun
from hidrocheck.readers.target_types import SEWER
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message

_OVERTOPPING_RULE = DoubtRule("overtopping-simulated", Message("swmm.brim_title"), problem=Message("swmm.brim_problem"))
_FULL_FRACTION = 1 - 1e-6  # A channel counts as full at this fraction of its height, which allows for rounding.
# Uniform flow in a circular pipe reaches the full-pipe capacity at 82 % of the diameter, so a pipe that really carries
# more than its capacity is deeper than this.
_SPIKE_FILLING = 0.8
_SPIKE_RATIO = 2  # A peak of this many times the sustained flow is a spike even if the depth jumps with it.
_SPIKE_SECONDS = 60  # The peak of even a short storm lasts longer than this.


def add_conduit_results(network: SwmmNetwork, run: SwmmRun) -> Iterator[Doubt]:
    """Add each conduit's peak results to its inputs.

    Yield a failure for each channel that fills to its top, and a warning for each sewer whose peak flow is set aside.
    """
    for conduit in network.conduits:
        result, inputs = run.links[conduit.key], conduit.inputs
        values = {"simulated": 1.0, "flow": result.flow, "simulated_velocity": result.velocity}
        values["simulated_depth"] = min(result.depth, result.full_depth)
        if "diameter" not in inputs and "height" not in inputs:
            values["height"] = result.full_depth
        if conduit.element_type == SEWER:
            values |= {"simulated_full_time": result.time_full, "conveyance": result.conveyance}
            if _peak_is_a_spike(result):
                values["flow"] = result.held_flow
                message = Message("swmm.spike", peak=Measure(result.flow, "l/s"), held=Measure(result.held_flow, "l/s"))
                yield Doubt(STABILITY_RULE, message, conduit.record.position, "reservation", conduit.name)
        elif result.time_full or result.depth >= _FULL_FRACTION * result.full_depth:
            yield Doubt(_OVERTOPPING_RULE, Message("swmm.brim"), conduit.record.position, "fault", conduit.name)
        inputs |= _results_as_inputs(values, conduit.record)


def _peak_is_a_spike(result: LinkResult) -> bool:
    """Return whether a sewer exceeded its capacity only for moments, while shallow or far above its sustained flow."""
    if result.time_full or not 0 < result.time_over_capacity <= _SPIKE_SECONDS:
        return False
    is_shallow = result.depth < _SPIKE_FILLING * result.full_depth
    return result.flow > result.held_flow * (1 if is_shallow else _SPIKE_RATIO)


def add_node_results(network: SwmmNetwork, run: SwmmRun, node_inputs: dict[str, Inputs]) -> None:
    """Add each node's peak water level, flooded volume and flooded time to its inputs."""
    for key, inputs in node_inputs.items():
        result, record = run.nodes[key], network.nodes[key]
        values = {
            "simulated_level": record.number(NODE_INVERT) * network.file.length_unit.factor + result.depth,
            "simulated_spill": result.flooded_volume,
            "simulated_spill_time": result.time_flooded,
        }
        inputs |= _results_as_inputs(values, record)


def _results_as_inputs(values: dict[str, float], record: InpRecord) -> Inputs:
    """Return the values as inputs that are marked as computed by SWMM for the element on `record`."""
    origin = Origin("SWMM", record.position, is_simulated=True)
    return {name: Stated(float(value), origin) for name, value in values.items()}
