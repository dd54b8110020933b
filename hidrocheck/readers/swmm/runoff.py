"""This module finds the subcatchments whose rain cannot reach the sewers."""

from collections.abc import Iterator

from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.readers.models.engines import MAX_LISTED
from hidrocheck.readers.models.inp import InpRecord, ascii_upper
from hidrocheck.readers.swmm.inp import SwmmFile
from hidrocheck.readers.swmm.network import SwmmNetwork
from hidrocheck.text.wording import Message

UNROUTED_WATER_RULE = DoubtRule("routed", Message("swmm.routed_title"), problem=Message("swmm.routed_problem"))
_OUTLET, _AREA, _WIDTH, _SLOPE = 2, 3, 5, 6  # field indexes in [SUBCATCHMENTS]
_IMPERVIOUS_ROUGHNESS, _PERVIOUS_ROUGHNESS = 1, 2  # field indexes in [SUBAREAS]


def lost_runoff_doubts(network: SwmmNetwork) -> Iterator[Doubt]:
    """Yield one doubt for each reason why some subcatchments send no runoff to a node."""
    file = network.file
    subcatchments = list(file.records("SUBCATCHMENT"))
    if faulty := _without_width_or_slope(subcatchments, file):
        yield Doubt(UNROUTED_WATER_RULE, Message("swmm.stagnant", **_count_and_names(faulty)), faulty[0].position)
    if faulty := [subcatchment for subcatchment in subcatchments if not subcatchment.number(_AREA)]:
        message = Message("swmm.no_area", **_count_and_names(faulty))
        yield Doubt(UNROUTED_WATER_RULE, message, faulty[0].position, "reservation")
    if faulty := _draining_into_loop(subcatchments, network):
        yield Doubt(UNROUTED_WATER_RULE, Message("swmm.circling", **_count_and_names(faulty)), faulty[0].position)
    if faulty := _without_subareas(subcatchments, file):
        yield Doubt(UNROUTED_WATER_RULE, Message("swmm.no_subareas", **_count_and_names(faulty)), faulty[0].position)


def _without_width_or_slope(subcatchments: list[InpRecord], file: SwmmFile) -> list[InpRecord]:
    """Return the subcatchments on which rain stands still because their width or slope is zero."""
    # Without roughness, the engine lets rain run off at once, whatever the width and the slope.
    smooth = {
        subarea.key
        for subarea in file.records("SUBAREA")
        if not (subarea.number(_IMPERVIOUS_ROUGHNESS) or subarea.number(_PERVIOUS_ROUGHNESS))
    }
    rough = (record for record in subcatchments if record.number(_AREA) and record.key not in smooth)
    return [record for record in rough if not (record.number(_WIDTH) and record.number(_SLOPE))]


def _without_subareas(subcatchments: list[InpRecord], file: SwmmFile) -> list[InpRecord]:
    """Return the subcatchments that have an area but no line in [SUBAREAS]."""
    described = {subarea.key for subarea in file.records("SUBAREA")}
    return [record for record in subcatchments if record.key not in described and record.number(_AREA)]


def _draining_into_loop(subcatchments: list[InpRecord], network: SwmmNetwork) -> list[InpRecord]:
    """Return the subcatchments whose chain of outlets goes round in a loop and never reaches a node."""
    outlets = {
        record.key: outlet
        for record in subcatchments
        if (outlet := ascii_upper(record.text(_OUTLET))) not in network.nodes
    }
    while drained := [key for key, outlet in outlets.items() if outlet not in outlets]:
        for key in drained:
            del outlets[key]
    return [record for record in subcatchments if record.key in outlets]


def _count_and_names(subcatchments: list[InpRecord]) -> dict[str, object]:
    """Return the arguments of a message that counts the subcatchments and names the first few."""
    return {"count": len(subcatchments), "names": [record.name for record in subcatchments[:MAX_LISTED]]}
