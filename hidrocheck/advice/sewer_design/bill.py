"""This module measures the pipe, the excavation and the manholes of a designed network."""

from collections import Counter, defaultdict

import numpy as np

from hidrocheck.advice.sewer_design.layout import Layout
from hidrocheck.advice.sewer_design.outcome import BillOfQuantities, ManholeQuantity, PipeQuantity
from hidrocheck.advice.sewer_design.settings import settings
from hidrocheck.calculation.evaluation import evaluate
from hidrocheck.calculation.expressions.parser import parse
from hidrocheck.calculation.frame import Frame
from hidrocheck.design.design import Design
from hidrocheck.design.nodes import NODE
from hidrocheck.hydraulics.network import NONE


def bill_of_quantities(layout: Layout, designed: Design) -> BillOfQuantities:
    """Return the quantities of the new work in a designed network. Existing sewers and their nodes are left out."""
    assert designed.sewers is not None
    frame, rows = designed.sewers.frame, np.flatnonzero(layout.is_free)
    lengths: defaultdict[tuple[float, str], list[float]] = defaultdict(list)
    columns = (frame.get(name, rows).tolist() for name in ("commercial_size", "material", "length", "barrels"))
    for size, material, length, barrels in zip(*columns, strict=True):
        lengths[round(size, 6), material or ""].append(length * barrels)
    pipes = [
        PipeQuantity(material or None, size, len(pieces), sum(pieces))
        for (size, material), pieces in sorted(lengths.items())
    ]
    excavation = float(np.nansum(evaluate(parse(settings().trench_volume), frame, rows)))
    nodes = designed.groups.get(NODE)
    return BillOfQuantities(pipes, excavation, _manholes(layout, nodes.frame) if nodes else [])


def _manholes(layout: Layout, nodes: Frame) -> list[ManholeQuantity]:
    """Return the number of new manholes and inlets in each band of depth."""
    existing = layout.end_nodes[:, layout.by_gravity & ~layout.is_free]
    rows = np.setdiff1d(layout.end_nodes[:, layout.is_free], np.append(existing, NONE))
    depths = nodes.get("depth", rows)[nodes.get("kind", rows) != "outfall"]
    band = float(settings().depth_band[layout.unit_system].metres[0])
    counts = Counter(np.ceil(np.round(depths[~np.isnan(depths)] / band, 6)).tolist())
    return [ManholeQuantity((number - 1) * band, number * band, count) for number, count in sorted(counts.items())]
