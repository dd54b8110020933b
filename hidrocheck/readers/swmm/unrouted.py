"""This module finds water that is in a model but that its run never routed through the network."""

from collections.abc import Iterator

from hidrocheck.design.doubts import Doubt, Weight
from hidrocheck.readers.models.engines import MAX_LISTED
from hidrocheck.readers.swmm.inflows import missed_pattern_peak_doubts, unused_pattern_doubts
from hidrocheck.readers.swmm.inp import SwmmFile
from hidrocheck.readers.swmm.network import SwmmNetwork
from hidrocheck.readers.swmm.runoff import UNROUTED_WATER_RULE, lost_runoff_doubts
from hidrocheck.readers.swmm.series import TimeSeries, event_periods, series_in_use
from hidrocheck.readers.swmm.simulation import SwmmRun
from hidrocheck.text.wording import Message

_SECTIONS_SWITCHED_OFF_BY_OPTION = {
    "IGNORE_RAINFALL": ("SUBCATCHMENT", "RDII"),
    "IGNORE_RDII": ("RDII",),
    "IGNORE_GROUNDWATER": ("GROUNDWATER",),
    "IGNORE_SNOWMELT": ("SNOWPACK",),
}


def unrouted_water_doubts(network: SwmmNetwork, run: SwmmRun) -> Iterator[Doubt]:
    """Yield a doubt for each way in which the run left out some of the model's rain, inflow or tide."""
    file = network.file
    doubts = list(_switched_off_doubts(file))
    for series in series_in_use(file, run.start):
        doubts += _missed_series_peak_doubts(series, file, run)
    yield from doubts
    if not _reads_runoff_from_file(file):
        lost_runoff = list(lost_runoff_doubts(network))
        yield from lost_runoff
        yield from _short_gauge_interval_doubts(file, run)
        # Dry subcatchments are only a symptom, so they are not reported when a likely cause has been.
        if not any(doubt.weight == "question" for doubt in (*doubts, *lost_runoff)):
            yield from _dry_subcatchment_doubts(file, run)
    yield from missed_pattern_peak_doubts(file, run)
    yield from unused_pattern_doubts(file)
    if event := next(file.records("EVENT"), None):
        yield Doubt(UNROUTED_WATER_RULE, Message("swmm.events"), event.position, "reservation")


def _reads_runoff_from_file(file: SwmmFile) -> bool:
    """Return whether the engine takes its runoff from an interface file instead of computing it."""
    return any(record.has_keyword(0, "USE") and record.has_keyword(1, "RUNOFF") for record in file.records("FILE"))


def _switched_off_doubts(file: SwmmFile) -> Iterator[Doubt]:
    """Yield a doubt for each IGNORE option that switches off a source of water that the model has."""
    for option, sections in _SECTIONS_SWITCHED_OFF_BY_OPTION.items():
        if (record := file.option_record(option)) and record.has_keyword(1, "YES") and any(file.records(*sections)):
            yield Doubt(UNROUTED_WATER_RULE, Message("swmm.ignored", option=option), record.position)


def _dry_subcatchment_doubts(file: SwmmFile, run: SwmmRun) -> Iterator[Doubt]:
    """Yield a doubt if some subcatchments got no rain, or if it rained and none of them gave any runoff."""
    subcatchments = file.records("SUBCATCHMENT")
    if dry := [name for name, depth in run.rainfall.items() if not depth]:
        position = next((record.position for record in subcatchments if record.name == dry[0]), file.position)
        yield Doubt(UNROUTED_WATER_RULE, Message("swmm.no_rain", count=len(dry), names=dry[:MAX_LISTED]), position)
    elif run.rainfall and not run.has_runoff:
        yield Doubt(UNROUTED_WATER_RULE, Message("swmm.no_runoff"), next(subcatchments).position, "reservation")


def _short_gauge_interval_doubts(file: SwmmFile, run: SwmmRun) -> Iterator[Doubt]:
    """Yield a doubt for each gauge of intensities whose interval is shorter than the time step of its series.

    An intensity lasts only for the interval, so rain is lost. A volume falls in full however short the interval is.
    """
    for gauge in file.records("RAINGAGE"):
        if gauge.key in run.short_interval_gauges and gauge.has_keyword(1, "INTENSITY"):
            message = Message("swmm.hasty_gauge", name=gauge.name, interval=gauge.text(2))
            yield Doubt(UNROUTED_WATER_RULE, message, gauge.position)


def _missed_series_peak_doubts(series: TimeSeries, file: SwmmFile, run: SwmmRun) -> Iterator[Doubt]:
    """Yield a doubt if a series peaks outside the run, or outside the [EVENTS] during which water is routed."""
    events = [(max(start, run.start), min(end, run.end)) for start, end in event_periods(file, run.start)]
    routed_periods = [(start, end) for start, end in events if start < end] if events else [(run.start, run.end)]
    peak_time, peak, routed_peak = series.find_peaks(routed_periods)
    if peak > max(routed_peak, series.threshold):
        # The modeller may well intend to run only part of a tide, or of a long record that gives the run some water.
        is_likely_intended = series.is_tide or (series.is_external and routed_peak > series.threshold)
        weight: Weight = "reservation" if is_likely_intended else "question"
        details = {"name": series.name, "time": f"{peak_time:%Y-%m-%d %H:%M}"}
        if events and run.start <= peak_time < run.end:
            message = Message("swmm.peak_between_events", **details)
        else:
            message = Message("swmm.peak_outside", **details)
        yield Doubt(UNROUTED_WATER_RULE, message, series.position, weight)
