"""This module finds the inflows of a model that the engine drops, or that the run never takes at their peak."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import timedelta
from itertools import product

from hidrocheck.design.doubts import Doubt
from hidrocheck.readers.models.engines import MAX_LISTED
from hidrocheck.readers.models.inp import InpRecord, ascii_upper
from hidrocheck.readers.swmm.inp import SwmmFile
from hidrocheck.readers.swmm.network import IGNORED_INPUT_RULE
from hidrocheck.readers.swmm.runoff import UNROUTED_WATER_RULE
from hidrocheck.readers.swmm.simulation import SwmmRun
from hidrocheck.text.wording import Message

_SERIES, _UNITS_FACTOR, _BASELINE, _BASELINE_PATTERN = 2, 4, 6, 7  # field indexes in [INFLOWS]
_AVERAGE_FLOW, _DWF_PATTERNS = 2, slice(3, 7)  # field indexes in [DWF], the section of dry-weather flows
_SUNDAY, _SATURDAY = 0, 6
_HOUR = timedelta(hours=1)

CalendarHour = tuple[int, int, int]  # the month, the day of the week and the hour, all counted from 0
Pattern = tuple[str, dict[int, float]]  # the kind of pattern, such as HOURLY, and its factor for each period


def dropped_inflow_doubts(file: SwmmFile) -> Iterator[Doubt]:
    """Yield a doubt for each inflow, or factor of an inflow, that the engine ignores without a warning."""
    yield from _replaced_inflow_doubts(file)
    yield from _units_factor_doubts(file)


def _replaced_inflow_doubts(file: SwmmFile) -> Iterator[Doubt]:
    """Yield a doubt for each inflow that is replaced by a later line of its section for the same node."""
    for records in (_flow_records(file, "DWF"), _flow_records(file, "INFLOW"), file.records("RDII")):
        latest: dict[str, InpRecord] = {}
        for record in records:
            earlier = latest.get(record.key)
            latest[record.key] = record
            # The third value is a flow in [DWF] and an area in [RDII]. Nothing is lost if it is zero.
            if earlier and (record.section.startswith("[INFLOW") or earlier.number(2)):
                message = Message("models.replaced", id=record.name, section=record.section, line=str(record.line))
                is_copy = earlier.tokens[1:] == record.tokens[1:]
                yield Doubt(IGNORED_INPUT_RULE, message, earlier.position, "reservation" if is_copy else "question")


def _units_factor_doubts(file: SwmmFile) -> Iterator[Doubt]:
    """Yield a doubt for each inflow of water that has a units factor, which the engine ignores."""
    for record in _flow_records(file, "INFLOW"):
        with suppress(IndexError, ValueError):  # The engine does not read the field, so it may be missing or be text.
            if (factor := float(record.tokens[_UNITS_FACTOR])) not in {0, 1}:
                message = Message("swmm.units_factor", factor=factor)
                yield Doubt(IGNORED_INPUT_RULE, message, record.position, "question" if factor > 1 else "reservation")


def missed_pattern_peak_doubts(file: SwmmFile, run: SwmmRun) -> Iterator[Doubt]:
    """Yield a doubt if the run leaves out the hour, day or month in which the flow patterns peak.

    Modellers often run a storm outside the peak hour, or a whole day that is not the peak day, so those only warn.
    """
    inflows, patterns = _inflows_by_pattern_names(file), _read_patterns(file)
    simulated_hours = set(_simulated_hours(run)) if patterns else set()
    missed: dict[str, InpRecord] = {}
    for names, record in inflows.items():
        factors = dict(patterns[key] for key in map(ascii_upper, names) if key in patterns)
        every_hour = product(range(12), range(7), range(24))
        if factors and _peak_factor(factors, simulated_hours) < _peak_factor(factors, every_hour):
            missed |= dict.fromkeys(filter(None, names), record)
    if missed:
        is_likely_intended = has_storm(file) or len({hour for *_, hour in simulated_hours}) == 24
        message = Message("swmm.pattern_peak", patterns=list(missed)[:MAX_LISTED])
        position = next(iter(missed.values())).position
        yield Doubt(UNROUTED_WATER_RULE, message, position, "reservation" if is_likely_intended else "question")


def unused_pattern_doubts(file: SwmmFile) -> Iterator[Doubt]:
    """Yield a doubt if an hourly pattern with a peak is never used while some dry-weather flow is constant."""
    users = file.records("DWF", "INFLOW", "ADJUSTMENT", "AQUIFER")
    used = {ascii_upper(name) for record in users for name in record.tokens[2:]}
    unused = {
        key
        for key, (kind, factors) in _read_patterns(file).items()
        if kind == "HOURLY" and max(factors.values(), default=1) > 1 and key not in used
    }
    names = dict.fromkeys(record.name for record in file.records("PATTERN") if record.key in unused)
    constant_flows = (
        record
        for record in _flow_records(file, "DWF")
        if record.number(_AVERAGE_FLOW) > 0 and not any(record.tokens[_DWF_PATTERNS.start :])
    )
    if names and (first := next(constant_flows, None)):
        message = Message("swmm.idle_patterns", patterns=list(names)[:MAX_LISTED])
        yield Doubt(UNROUTED_WATER_RULE, message, first.position, "reservation")


def _flow_records(file: SwmmFile, section: str) -> Iterator[InpRecord]:
    """Return the records of a section that add water, leaving out those that add a pollutant."""
    return (record for record in file.records(section) if record.has_keyword(1, "FLOW"))


def has_storm(file: SwmmFile) -> bool:
    """Return whether the model has subcatchments, rain-dependent infiltration or an inflow hydrograph."""
    return any(file.records("SUBCATCHMENT", "RDII")) or bool(hydrograph_nodes(file))


def hydrograph_nodes(file: SwmmFile) -> list[str]:
    """Return the upper-case names of the nodes whose inflow follows a time series."""
    return [record.key for record in _flow_records(file, "INFLOW") if any(record.tokens[_SERIES : _SERIES + 1])]


def _inflows_by_pattern_names(file: SwmmFile) -> dict[tuple[str, ...], InpRecord]:
    """Return each combination of patterns that scales a positive flow, with the last record that uses it."""
    inflows = {}
    for record in _flow_records(file, "DWF"):
        if record.number(_AVERAGE_FLOW) > 0:
            inflows[tuple(record.tokens[_DWF_PATTERNS])] = record
    for record in _flow_records(file, "INFLOW"):
        if len(record.tokens) > _BASELINE_PATTERN and record.number(_BASELINE) > 0:
            inflows[(record.tokens[_BASELINE_PATTERN],)] = record
    return inflows


def _read_patterns(file: SwmmFile) -> dict[str, Pattern]:
    """Return the model's time patterns by upper-case name. Only the first line of a pattern states its kind."""
    kinds, factors = dict[str, str](), defaultdict[str, list[float]](list)
    for record in file.records("PATTERN"):
        if is_first_line := record.key not in kinds:
            kinds[record.key] = record.keyword(1, ["MONTHLY", "DAILY", "HOURLY", "WEEKEND"])
        factors[record.key] += map(record.number, range(2 if is_first_line else 1, len(record.tokens)))
    return {key: (kind, dict(enumerate(factors[key]))) for key, kind in kinds.items()}


def _simulated_hours(run: SwmmRun) -> Iterator[CalendarHour]:
    """Yield every hour that the run covers, wholly or in part."""
    time = run.start.replace(minute=0, second=0)
    while time < run.end:
        yield time.month - 1, time.isoweekday() % 7, time.hour
        time += _HOUR


def _peak_factor(factors_by_kind: dict[str, dict[int, float]], hours: Iterable[CalendarHour]) -> float:
    """Return the greatest product of the monthly, daily and hourly factors over the given hours.

    On Saturdays and Sundays a weekend pattern takes the place of the hourly one.
    """
    monthly, daily, hourly = (factors_by_kind.get(kind, {}) for kind in ("MONTHLY", "DAILY", "HOURLY"))
    weekend = dict.fromkeys((_SATURDAY, _SUNDAY), factors_by_kind.get("WEEKEND", hourly))
    return max(
        monthly.get(month, 1) * daily.get(day, 1) * weekend.get(day, hourly).get(hour, 1) for month, day, hour in hours
    )
