"""This module reads an EPANET model as a water network, with the engine's results over the whole simulated period."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from hidrocheck.design.batch import Batch
from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.epanet.dropped import dropped_input_doubts
from hidrocheck.readers.epanet.elements import EpanetBatchBuilder
from hidrocheck.readers.epanet.elevations import zero_elevation_doubts
from hidrocheck.readers.epanet.fires import add_fire_results
from hidrocheck.readers.epanet.inp import EpanetFile
from hidrocheck.readers.epanet.run import EpanetRun
from hidrocheck.readers.epanet.static_levels import nodes_without_source, unbounded_pumps
from hidrocheck.readers.interface import ImportedFile
from hidrocheck.readers.models.inp import InpFile
from hidrocheck.readers.models.plausibility import SIZE_UNIT_RULE
from hidrocheck.text.errors import Problem
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message

_NO_SOURCE_RULE = DoubtRule(
    "source", Message("epanet.source_title"), about_nodes=True, problem=Message("epanet.source_problem")
)
_UNBOUNDED_PUMP_RULE = DoubtRule(
    "pump-at-rest", Message("epanet.at_rest_title"), problem=Message("epanet.at_rest_problem")
)
_VALVE_FLOW_RULE = DoubtRule(
    "valve-flow", Message("epanet.valve_flow_title"), problem=Message("epanet.valve_flow_problem")
)
_LEAST_DIAMETER = 0.005  # m. A narrower pipe can only be a diameter in metres that was read in millimetres.


def read_epanet(inp_file: InpFile, rulebook: Rulebook) -> ImportedFile:
    """Read and run an EPANET model. Fires are simulated later, once the design's defaults have been applied."""
    file = EpanetFile(inp_file)
    run = EpanetRun(file)
    builder = EpanetBatchBuilder(run, rulebook)
    network = builder.network_batch()
    junctions, tanks, reservoirs = builder.node_batches()
    pipes, pumps, valves = builder.link_batches()
    doubts = [*file.doubts(), *dropped_input_doubts(run), *run.doubts(), *zero_elevation_doubts(run, junctions)]
    doubts += [*_no_source_doubts(run, junctions), *_pump_and_valve_doubts(run), *_size_unit_doubts(run, pipes)]
    return ImportedFile(
        [network, junctions, tanks, reservoirs, pipes, pumps, valves],
        [Problem(run.summary_note(), file.position)],
        doubts,
        after_defaults=partial(add_fire_results, run, network, junctions, pumps),
    )


def _size_unit_doubts(run: EpanetRun, pipes: Batch) -> Iterator[Doubt]:
    """Yield one doubt if the diameters of a metric model seem to be in metres, where the engine takes millimetres."""
    rows = np.flatnonzero(pipes.columns["diameter"].values < _LEAST_DIAMETER)
    # A few hair-thin pipes are usually dummy links, whereas a wrong unit affects most of the model.
    if rows.size and 2 * rows.size >= len(pipes) and run.length_unit.symbol == "m":
        yield Doubt(SIZE_UNIT_RULE, Message("epanet.metres", count=rows.size), pipes.position(int(rows[0])))


def _no_source_doubts(run: EpanetRun, junctions: Batch) -> Iterator[Doubt]:
    """If the run was not solved, yield a failure for each junction that no link joins to a tank or a reservoir."""
    if not run.is_solved:
        for row in nodes_without_source(run).tolist():
            message = Message("epanet.no_source")
            yield Doubt(_NO_SOURCE_RULE, message, junctions.position(row), "fault", junctions.ids[row])


def _pump_and_valve_doubts(run: EpanetRun) -> Iterator[Doubt]:
    """Yield a doubt for each pump whose head has no limit, and for each flow control valve set below its demand."""
    positions = {record.name: record.position for record in run.file.records("[PUMPS]", "[VALVES]")}
    if run.is_solved:
        for row in unbounded_pumps(run):
            name = run.link_ids[row]
            yield Doubt(_UNBOUNDED_PUMP_RULE, Message("epanet.constant_power"), positions[name], subject=name)
    overdrawn_times = run["overdrawn_time"]
    for row in np.flatnonzero(~np.isnan(overdrawn_times)):
        message = Message("epanet.overdrawn", time=Measure(float(overdrawn_times[row]), "h"))
        yield Doubt(_VALVE_FLOW_RULE, message, positions[run.link_ids[row]], "fault", run.link_ids[row])
