"""This module lists a routed flood as the table that a reviewer would check by the storage-indication method."""

from collections.abc import Iterator

import numpy as np

from hidrocheck.hydraulics.routing import RoutedFlood
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message, Phrase

_ROWS = 11  # The table has this many rows at even times, and one more at each peak.


def routed_flood_notes(flood: RoutedFlood) -> Iterator[Phrase]:
    """Yield the flows, level and volume at times through a flood, and then the balance of its volumes."""
    peaks = flood.times[[flood.inflows.argmax(), flood.levels.argmax()]]
    yield Message("routing.method")
    for time in np.union1d(np.linspace(flood.times[0], flood.times[-1], _ROWS), peaks).tolist():
        inflow, outflow, level, volume = (
            float(np.interp(time, flood.times, values))
            for values in (flood.inflows, flood.outflows, flood.levels, flood.volumes)
        )
        yield Message(
            "routing.row",
            time=Measure(time, "h", 3),
            inflow=Measure(inflow, "m3/s", 4),
            outflow=Measure(outflow, "m3/s", 4),
            level=Measure(level, "m", decimals=3),
            volume=Measure(volume, "m3", 4),
        )
    received, released = (
        float(np.diff(flood.times) @ (flows[1:] + flows[:-1]) / 2) for flows in (flood.inflows, flood.outflows)
    )
    yield Message(
        "routing.balance",
        received=Measure(received, "m3", 5),
        released=Measure(released, "m3", 5),
        stored=Measure(float(flood.volumes[-1] - flood.volumes[0]), "m3", 5),
    )
