"""This module reads the pipe networks of a LandXML file as sewers, channels and a table of nodes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from hidrocheck.design.batch import Batch
from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.design.drawing import CoordinateSystem, Drawing
from hidrocheck.design.nodes import ENDS, NODE
from hidrocheck.knowledge.element_type import ElementType
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.interface import ImportedFile, ImportOptions, NodeTable
from hidrocheck.readers.joining import column_of_words, with_fallback
from hidrocheck.readers.landxml import conduits
from hidrocheck.readers.landxml.columns import ColumnFiller, LandXmlUnits
from hidrocheck.readers.landxml.document import LandXmlDocument, LandXmlNetwork, LandXmlPart
from hidrocheck.readers.landxml.inverts import LEVEL_KIND
from hidrocheck.readers.landxml.layout import LandXmlPipe, NetworkLayout
from hidrocheck.readers.target_types import CHANNEL, SEWER
from hidrocheck.text.errors import InputError, Position, Problem
from hidrocheck.text.wording import Message, fold_name, suggest_name

_UNREAD_NETWORK = DoubtRule(
    "unread-network", Message("exchange.left_out_title"), problem=Message("exchange.left_out_problem")
)
_STATES_OUT_OF_USE = {"abandoned", "destroyed"}
# These structures are not manholes, and their rim level may be the top of a pipe or of a wall.
_NON_MANHOLE_TAGS = {"Connection", "InletStruct", "OutletStruct"}
_NON_SEWER_NETWORK_TYPES = {"water", "cable", "spatialzone"}
_MAX_EPSG_DIGITS = 9  # A longer number is no EPSG code.
_MAX_IDS_LISTED = 10  # in one message


def read(path: Path, import_options: ImportOptions, rulebook: Rulebook) -> ImportedFile:
    """Read the sewers, the channels and the structures of a LandXML file."""
    document, imported = LandXmlDocument(path), ImportedFile([])
    if import_options.columns or import_options.where:
        raise InputError(Message("exchange.no_columns"))
    layout = NetworkLayout(document, list(_select_networks(document, import_options, imported)))
    units = LandXmlUnits(document, import_options)
    if not layout.pipes:
        raise InputError(Message("exchange.no_pipes"), Position(str(path)))
    length_unit, metres_per_unit = units.unit_of("length")
    system = _coordinate_system(document, metres_per_unit)
    sewers = [pipe for pipe in layout.pipes if pipe.part.shape_tag != "Channel"]
    ditches = [pipe for pipe in layout.pipes if pipe.part.shape_tag == "Channel"]
    pipes_by_type = {type_id: pipes for type_id, pipes in ((SEWER, sewers), (CHANNEL, ditches)) if pipes}
    for type_id, pipes in pipes_by_type.items():
        batch = _empty_batch(rulebook.element_type(type_id), document, {pipe.id: pipe.part for pipe in pipes})
        filler = ColumnFiller(batch, units)
        for doubt in conduits.fill_columns(filler, pipes, metres_per_unit, as_inverts=import_options.as_inverts):
            if doubt.rule is LEVEL_KIND and doubt.weight == "note":
                imported.guesses.append((doubt, replace(import_options, as_inverts=True)))
            else:
                imported.doubts.append(doubt)
        batch.drawing = Drawing(system, {pipe.id: pipe.shape for pipe in pipes if pipe.shape})
        imported.batches.append(batch)
    imported.after_defaults = partial(
        _fill_sewer_systems, list(zip(imported.batches, pipes_by_type.values(), strict=True))
    )
    imported.node_tables += _read_structures(rulebook.element_type(NODE), document, layout, sewers, units, system)
    summary = Message("exchange.landxml_read", count=len(layout.pipes), unit=length_unit)
    imported.notes.append(Problem(summary, document.position(document.units_line)))
    imported.questions += units.questions.values()
    return imported


def _coordinate_system(document: LandXmlDocument, metres_per_unit: float) -> CoordinateSystem:
    """Return the coordinate system that the file declares."""
    text = document.coordinate_system.get("epsgCode", "").strip()
    code = int(text) if text.isdecimal() and len(text) <= _MAX_EPSG_DIGITS else None
    return CoordinateSystem(metres_per_unit, epsg_code=code, wkt=document.coordinate_system.get("ogcWktCode", ""))


def _select_networks(
    document: LandXmlDocument, import_options: ImportOptions, imported: ImportedFile
) -> Iterator[LandXmlNetwork]:
    """Yield the networks to be checked, and record in `imported` what is left out.

    The options `sheet` and `ignore` name networks. A network that is not of sewers, such as a water main, is left out
    unless `sheet` names it.
    """
    names, chosen_name = [network.attributes.get("name", "") for network in document.networks], import_options.sheet
    if chosen_name and fold_name(chosen_name) not in map(fold_name, names):
        raise InputError(Message("exchange.no_network", name=chosen_name, remedy=suggest_name(chosen_name, names)))
    for name, network in zip(names, document.networks, strict=True):
        position = document.position(network.line)
        is_chosen = bool(chosen_name and fold_name(name) == fold_name(chosen_name))
        if (chosen_name and not is_chosen) or fold_name(name) in map(fold_name, import_options.ignore):
            imported.notes.append(Problem(Message("exchange.other_network", name=name), position))
        elif network.attributes.get("pipeNetType", "").lower() in _NON_SEWER_NETWORK_TYPES and not is_chosen:
            imported.doubts.append(
                Doubt(_UNREAD_NETWORK, Message("exchange.water", name=name), position, "reservation")
            )
        else:
            yield _without_disused_pipes(network, document, imported)


def _without_disused_pipes(
    network: LandXmlNetwork, document: LandXmlDocument, imported: ImportedFile
) -> LandXmlNetwork:
    """Return the network without its abandoned and destroyed pipes, and record a note about them in `imported`."""
    if disused := [pipe for pipe in network.pipes if pipe.attributes.get("state") in _STATES_OUT_OF_USE]:
        ids = [pipe.attributes.get("name") for pipe in disused[:_MAX_IDS_LISTED]]
        message = Message("exchange.gone", ids=ids, count=len(disused))
        imported.doubts.append(Doubt(_UNREAD_NETWORK, message, document.position(disused[0].line), "note"))
    in_use = [pipe for pipe in network.pipes if pipe.attributes.get("state") not in _STATES_OUT_OF_USE]
    return replace(network, pipes=in_use)


def _empty_batch(element_type: ElementType, document: LandXmlDocument, parts: dict[str, LandXmlPart]) -> Batch:
    """Return a batch that has a row for each of the parts, which are given by id, and no columns yet."""
    lines = np.array([part.line for part in parts.values()])
    return Batch(
        element_type,
        list(parts),
        document.file,
        lines,
        {},
        implausible_inputs={},
        how_to_add=Message("exchange.how_to_add"),
    )


def _read_structures(
    node_type: ElementType,
    document: LandXmlDocument,
    layout: NetworkLayout,
    sewers: Sequence[LandXmlPipe],
    units: LandXmlUnits,
    system: CoordinateSystem,
) -> Iterator[NodeTable]:
    """Yield one table of nodes from the structures at the ends of the sewers, or nothing if there are none."""
    ends = (end for sewer in sewers for end in (sewer.upstream, sewer.downstream))
    if not (structure_by_id := {end.node_id: end.structure for end in ends if end.node_id and end.structure}):
        return
    batch, structures = _empty_batch(node_type, document, structure_by_id), list(structure_by_id.values())
    filler = ColumnFiller(batch, units)
    for name, attribute in (("ground", "elevRim"), ("invert", "elevSump")):
        texts = [
            None if structure.shape_tag in _NON_MANHOLE_TAGS else structure.attributes.get(attribute)
            for structure in structures
        ]
        filler.set_numbers(name, filler.parse_numbers(name, texts, "level", zero_is_missing=True), "level")
    diameter_texts = [structure.shape_attributes.get("diameter") for structure in structures]
    diameters = filler.parse_numbers("diameter", diameter_texts, "diameter", zero_is_missing=True)
    filler.set_numbers("diameter", diameters, "diameter")
    upstream_structures = {pipe.upstream.structure for pipe in layout.pipes}
    kinds = [_node_kind(structure, has_outgoing_pipe=structure in upstream_structures) for structure in structures]
    filler.set_words("kind", kinds)
    shapes = {
        node_id: (point,) for node_id, structure in structure_by_id.items() if (point := layout.points[structure])
    }
    batch.drawing = Drawing(system, shapes)
    ground = batch.columns.get("ground")
    yield NodeTable(batch, {f"{end}_ground": ground for end in ENDS if ground})


def _node_kind(structure: LandXmlPart, *, has_outgoing_pipe: bool) -> str | None:
    """Return `outfall` or `inlet` if the structure is such a node, and None otherwise."""
    if structure.shape_tag == "OutletStruct" and not has_outgoing_pipe:
        return "outfall"
    return "inlet" if structure.shape_tag == "InletStruct" else None


def _fill_sewer_systems(batches_with_pipes: Sequence[tuple[Batch, Sequence[LandXmlPipe]]]) -> None:
    """Give each pipe that still lacks a `system`, such as storm or sanitary, the type of its network.

    Some programs mark every network as `storm`. This therefore runs after the design's defaults have been applied,
    and it ignores a type that the network's name contradicts.
    """
    for batch, pipes in batches_with_pipes:
        choices, system_by_network = batch.element_type.inputs["system"].choices, {}
        assert choices is not None
        for network_key, attributes in {id(pipe.network): pipe.network.attributes for pipe in pipes}.items():
            stated_system = choices.identify(attributes.get("pipeNetType", ""))
            systems_in_name = set(map(choices.identify, fold_name(attributes.get("name", "")).split()))
            is_contradicted = bool(systems_in_name - {None, stated_system})
            system_by_network[network_key] = None if is_contradicted else stated_system
        if any(systems := [system_by_network[id(pipe.network)] for pipe in pipes]):
            batch.columns["system"] = with_fallback(batch.columns.get("system"), column_of_words(batch, systems))
