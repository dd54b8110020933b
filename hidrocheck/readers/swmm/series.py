"""This module reads the time series of rain, inflow and tide that a model uses, from its lines or its data files."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise

from hidrocheck.readers.models.inp import InpRecord, ascii_upper
from hidrocheck.readers.swmm.inp import SwmmFile
from hidrocheck.text.errors import Position

_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
_DATE = re.compile(r"(\d+|[A-Za-z]{3})[-/](\d+)[-/](\d+)")
# A line that raises one of these errors is skipped, because the engine has already accepted or ignored it.
_PARSE_ERRORS = (ValueError, OverflowError, StopIteration)

Point = tuple[datetime, float]
Period = tuple[datetime, datetime]


@dataclass
class TimeSeries:
    """A series of rain, inflow or tide levels."""

    name: str
    position: Position
    points: Iterable[Point]  # The points are read once and never stored, since a data file may span years.
    is_external: bool = False  # whether the points are in a separate data file
    rain_interval: timedelta | None = None  # Each rain value lasts this long. Other series are interpolated linearly.
    is_tide: bool = False
    threshold: float = 0.0  # Values up to this one have no effect, such as a tide below the outfall's invert.

    def find_peaks(self, periods: list[Period]) -> tuple[datetime, float, float]:
        """Return the time and value of the overall peak, and the greatest value surely reached within `periods`."""
        peak_time, peak, peak_within = datetime.min, -math.inf, -math.inf
        previous, interval = None, self.rain_interval
        for time, value in self.points:
            if value > peak:
                peak_time, peak = time, value
            for start, end in periods:
                if (start - interval < time < end) if interval else (start <= time <= end):
                    peak_within = max(peak_within, value)
                elif previous and not interval and previous[0] < end and start < time:
                    # The segment from the previous point crosses the period, so its lower end is surely reached.
                    peak_within = max(peak_within, min(value, previous[1]))
            previous = time, value
        return peak_time, peak, peak_within


def series_in_use(file: SwmmFile, run_start: datetime) -> Iterator[TimeSeries]:
    """Yield the series that the model's rain gauges, inflows and outfalls use."""
    series_records, curve_records = _group_by_key(file.records("TIMESERIES")), _group_by_key(file.records("CURVE"))

    def named_series(name: str) -> TimeSeries:
        records = series_records[ascii_upper(name)]
        first, *_ = records
        is_external = file.refers_to_file(first)
        lines = file.data_file_lines(first) if is_external else (record.tokens[1:] for record in records)
        return TimeSeries(first.name, first.position, _parse_points(lines, run_start), is_external)

    for gauge in _gauges_in_use(file):
        series = named_series(gauge.text(5)) if gauge.has_keyword(4, "TIMESERIES") else _rain_file_series(file, gauge)
        with suppress(*_PARSE_ERRORS):
            series.rain_interval = _parse_hours(gauge.text(2))
        if gauge.has_keyword(1, "CUMULATIVE"):
            series.points = _increments(series.points)
        yield series
    inflows = (inflow for inflow in file.records("INFLOW") if inflow.has_keyword(1, "FLOW"))
    inflow_series = dict.fromkeys(ascii_upper(inflow.text(2)) for inflow in inflows)
    yield from (named_series(name) for name in inflow_series if name in series_records)
    tidal_outfalls = (outfall for outfall in file.records("OUTFALL") if outfall.has_keyword(2, "TIDAL", "TIMESERIES"))
    for name, outfall in {ascii_upper(outfall.text(3)): outfall for outfall in tidal_outfalls}.items():
        is_curve = outfall.has_keyword(2, "TIDAL")
        series = _tidal_curve_series(curve_records[name], run_start) if is_curve else named_series(name)
        series.is_tide, series.threshold = True, outfall.number(1)
        yield series


def event_periods(file: SwmmFile, run_start: datetime) -> Iterator[Period]:
    """Yield the start and end of each period listed in [EVENTS]."""
    for record in file.records("EVENT"):
        # Each date and time is given a dummy value, so that it can be parsed as a point of a series.
        lines = ([*record.tokens[:2], "0"], [*record.tokens[2:4], "0"])
        yield from pairwise([time for time, _ in _parse_points(lines, run_start)])


def _group_by_key(records: Iterable[InpRecord]) -> dict[str, list[InpRecord]]:
    """Return the records grouped by their upper-case name."""
    groups = defaultdict(list)
    for record in records:
        groups[record.key].append(record)
    return groups


def _gauges_in_use(file: SwmmFile) -> Iterable[InpRecord]:
    """Return the rain gauges that a subcatchment or a unit hydrograph uses, keeping one gauge per source of data."""
    used = {ascii_upper(subcatchment.text(1)) for subcatchment in file.records("SUBCATCHMENT")}
    used |= {ascii_upper(record.tokens[1]) for record in file.records("HYDROGRAPH") if len(record.tokens) == 2}
    return {tuple(gauge.tokens[4:7]): gauge for gauge in file.records("RAINGAGE") if gauge.key in used}.values()


def _rain_file_series(file: SwmmFile, gauge: InpRecord) -> TimeSeries:
    """Return the rain at a gauge's station, from a data file in SWMM's own format."""

    def points() -> Iterator[Point]:
        for tokens in file.data_file_lines(gauge):
            with suppress(*_PARSE_ERRORS):
                station, year, month, day, hour, minute, value = tokens
                if ascii_upper(station) == ascii_upper(gauge.text(6)):
                    yield datetime(int(year), int(month), int(day)) + _parse_hours(f"{hour}:{minute}"), float(value)

    return TimeSeries(gauge.name, gauge.position, points(), is_external=True)


def _tidal_curve_series(curve: list[InpRecord], run_start: datetime) -> TimeSeries:
    """Return a tidal curve as a series. The engine counts its hours from the start of the run, not from midnight."""
    lines = (record.tokens[2 if record.has_keyword(1, "TIDAL") else 1 :] for record in curve)
    return TimeSeries(curve[0].name, curve[0].position, _parse_points(lines, run_start))


def _increments(points: Iterable[Point]) -> Iterator[Point]:
    """Yield the increments of a cumulative series. A total that falls is taken to have restarted from zero."""
    previous_total = 0.0
    for time, total in points:
        yield time, round(total - previous_total if total >= previous_total else total, 9)
        previous_total = total


def _parse_points(lines: Iterable[list[str]], origin: datetime) -> Iterator[Point]:
    """Yield the points on the lines of a series. A time counts from the last date given, or else from `origin`."""
    for tokens in map(iter, lines):
        with suppress(*_PARSE_ERRORS):
            for token in tokens:
                if date := _DATE.match(token):
                    month = int(date[1]) if date[1].isdigit() else _MONTHS.index(date[1].upper()) + 1
                    origin, token = datetime(int(date[3]), month, int(date[2])), next(tokens)
                yield origin + _parse_hours(token), float(next(tokens))


def _parse_hours(text: str) -> timedelta:
    """Return the duration written as decimal hours, as `h:mm` or as `h:mm:ss`."""
    return timedelta(hours=sum(float(part) / 60**place for place, part in enumerate(text.split(":"))))
