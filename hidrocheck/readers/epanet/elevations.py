"""This module finds the junctions of an EPANET model whose elevation was probably never entered."""

from collections.abc import Iterator

import numpy as np

from hidrocheck.design.batch import Batch
from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.readers.epanet.run import EpanetRun
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message

_ZERO_ELEVATION_RULE = DoubtRule(
    "zero-elevation", Message("epanet.zero_title"), about_nodes=True, problem=Message("epanet.zero_problem")
)
_HIGH_GROUND = 10.0  # m. Beside lower junctions, as on a coast, an elevation of exactly zero may well be real.


def zero_elevation_doubts(run: EpanetRun, junctions: Batch) -> Iterator[Doubt]:
    """Yield a warning for each junction at exactly zero, which is EPANET's default, among junctions that are high.

    A junction is compared with its lowest neighbour that has an elevation, or else with the lowest such junction.
    """
    elevations, is_junction = run["elevation"], run.node_kinds == "junction"
    entered = np.where(is_junction & (elevations != 0), elevations, np.nan)
    lowest_nearby = np.full(len(elevations), np.nan)
    np.fmin.at(lowest_nearby, run.start_nodes, entered[run.end_nodes])
    np.fmin.at(lowest_nearby, run.end_nodes, entered[run.start_nodes])
    lowest_nearby[np.isnan(lowest_nearby)] = np.fmin.reduce(entered)
    for row in np.flatnonzero(is_junction & (elevations == 0) & (lowest_nearby >= _HIGH_GROUND)).tolist():
        message = Message("epanet.zero_elevation", level=Measure(float(lowest_nearby[row]), run.length_unit.symbol))
        yield Doubt(_ZERO_ELEVATION_RULE, message, junctions.position(row), "reservation", junctions.ids[row])
