"""This module reads a SWMM model as sewers, channels and nodes, and adds the engine's results if it is simulated."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from hidrocheck.design.batch import Batch, Column, batch_of
from hidrocheck.design.doubts import Doubt
from hidrocheck.design.drawing import CoordinateSystem, Drawing
from hidrocheck.knowledge.element_type import ElementType
from hidrocheck.knowledge.library import Library
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.interface import ImportedFile
from hidrocheck.readers.models.inp import InpFile, InpRecord
from hidrocheck.readers.models.plausibility import record_implausible_values
from hidrocheck.readers.swmm.descriptions import add_descriptive_inputs
from hidrocheck.readers.swmm.direction import reverse_backward_conduits
from hidrocheck.readers.swmm.engine_messages import warning_doubts, warning_notes
from hidrocheck.readers.swmm.inflows import dropped_inflow_doubts
from hidrocheck.readers.swmm.inp import SwmmFile
from hidrocheck.readers.swmm.network import SwmmNetwork
from hidrocheck.readers.swmm.nodes import Inputs, join_sewers_across_structures, read_node_inputs
from hidrocheck.readers.swmm.overflows import overflow_doubts
from hidrocheck.readers.swmm.reliability import reliability_doubts
from hidrocheck.readers.swmm.results import add_conduit_results, add_node_results
from hidrocheck.readers.swmm.simulation import SwmmRun
from hidrocheck.readers.swmm.size_units import size_unit_doubts
from hidrocheck.readers.swmm.unrouted import unrouted_water_doubts
from hidrocheck.text.errors import Problem
from hidrocheck.text.wording import Message, Phrase


def read_swmm(inp_file: InpFile, rulebook: Rulebook, *, simulate: bool) -> ImportedFile:
    """Read a SWMM model. With `simulate`, run it and take its flows and levels from the engine."""
    file = SwmmFile(inp_file)
    network = SwmmNetwork(file, rulebook.library)
    run = SwmmRun(file) if simulate else None
    doubts = [*network.doubts, *size_unit_doubts(network)]
    doubts += _apply_run(run, network, rulebook.library) if run else network.ignored_tide_doubts()
    if not (run and file.uses_dynamic_wave):
        doubts += network.ignored_loss_doubts()
    join_sewers_across_structures(network)
    add_descriptive_inputs(network, rulebook, is_simulated=simulate)
    node_batch = _node_batch(network, run, rulebook)
    batches = [*_conduit_batches(network, rulebook), node_batch]
    notes = [Problem(note, file.position) for note in _import_notes(network, run)]
    return ImportedFile(batches, notes, doubts, files=file.referenced_files())


def _apply_run(run: SwmmRun, network: SwmmNetwork, library: Library) -> Iterator[Doubt]:
    """Give the conduits their simulated direction and results, and yield every doubt about the run."""
    yield from reverse_backward_conduits(network, run)
    yield from add_conduit_results(network, run)
    yield from reliability_doubts(network, run, library)
    yield from unrouted_water_doubts(network, run)
    yield from dropped_inflow_doubts(network.file)
    yield from warning_doubts(network, run.warnings)
    yield from overflow_doubts(network, run)


def _node_batch(network: SwmmNetwork, run: SwmmRun | None, rulebook: Rulebook) -> Batch:
    """Return the batch of nodes, with their simulated levels and floods if there is a run."""
    wet_nodes = {key for key, node in run.nodes.items() if node.depth or node.flooded_volume} if run else set()
    inputs = read_node_inputs(network, wet_nodes)
    if run:
        add_node_results(network, run, inputs)
    records = [network.nodes[key] for key in inputs]
    batch = _build_batch(rulebook.element_type("node"), records, list(inputs.values()), {})
    batch.drawing = Drawing(CoordinateSystem(network.file.length_unit.factor))
    return batch


def _conduit_batches(network: SwmmNetwork, rulebook: Rulebook) -> Iterator[Batch]:
    """Yield one batch for each type of element that the conduits become."""
    for type_id in dict.fromkeys(conduit.element_type for conduit in network.conduits):
        conduits = [conduit for conduit in network.conduits if conduit.element_type == type_id]
        yield _build_batch(
            rulebook.element_type(type_id),
            [conduit.record for conduit in conduits],
            [conduit.inputs for conduit in conduits],
            {row: conduit.implausible_inputs for row, conduit in enumerate(conduits) if conduit.implausible_inputs},
        )


def _build_batch(
    element_type: ElementType,
    records: Sequence[InpRecord],
    rows: list[Inputs],
    implausible_by_row: dict[int, list[Phrase]],
) -> Batch:
    """Return a batch with one row per record, in which every implausible value is reported and made unknown."""
    batch = batch_of(element_type, [record.name for record in records], [record.position for record in records], rows)
    batch.implausible_inputs, batch.hints = implausible_by_row, {"flow": Message("swmm.get_flows")}
    checked_names = [name for name in batch.columns if name not in {"x", "y"}]
    for name, is_implausible in record_implausible_values(batch, checked_names).items():
        column = batch.columns[name]
        batch.columns[name] = Column(np.where(is_implausible, np.nan, column.values), column.origin, is_implausible)
    return batch


def _import_notes(network: SwmmNetwork, run: SwmmRun | None) -> Iterator[Phrase]:
    """Yield the notes that tell the user how the model was read, and which links are not computed."""
    file, conduits = network.file, network.conduits
    yield Message(
        "swmm.read",
        flow=file.flow_unit.symbol,
        length=file.length_unit.symbol,
        offsets=network.offset_mode,
        count=len(conduits),
    )
    shapes = (conduit.inputs.get("role") or conduit.inputs["shape"] for conduit in conduits)
    uncomputed = Counter(shape.origin.text for shape in shapes if shape.value in {"other", "force_main"})
    if uncomputed and not run:
        yield Message("swmm.not_computed", shapes=[f"{shape} ({count})" for shape, count in uncomputed.items()])
    structures = Counter(
        "DUMMY" if link.section.startswith("[CONDUIT") else link.section for link in network.structures
    )
    if structures:
        yield Message("swmm.other_links", links=[f"{name} ({count})" for name, count in structures.items()])
    if run:
        yield run.summary_note()
        yield from warning_notes(run.warnings)
