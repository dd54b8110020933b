"""This module finds the demands, patterns and tanks of a model that the engine ignores without a warning."""

import math
from collections import defaultdict
from collections.abc import Iterator

from hidrocheck.design.doubts import Doubt, Weight
from hidrocheck.readers.epanet.inp import OMITTED_INPUT_RULE, EpanetFile
from hidrocheck.readers.epanet.run import EpanetRun
from hidrocheck.readers.models.engines import MAX_LISTED
from hidrocheck.readers.models.inp import NUMBER, InpRecord
from hidrocheck.text.wording import Message, fold_name

_STOCK_PATTERN = "1"  # EPANET names this pattern as the default in every model, whether it exists or not.
_DEMAND_ROUNDING = 0.01  # Two demands this close, relatively, are one demand that was rounded differently.
_TANK_DIAMETER = 5  # field index in [TANKS]. A line too short to have a diameter is the old way to write a reservoir.


def dropped_input_doubts(run: EpanetRun) -> Iterator[Doubt]:
    """Yield a doubt for each pattern, demand, tank or emitter that has no effect, or less than it seems to have."""
    if run.has_constant_demand:
        yield from _pattern_doubts(run)
    yield from _replaced_demand_doubts(run.file)
    yield from _storage_node_doubts(run)
    yield from _replaced_emitter_doubts(run.file)


def _pattern_doubts(run: EpanetRun) -> Iterator[Doubt]:
    """Yield a doubt if demands may be constant by mistake: the default pattern is missing, or a pattern is unused."""
    file = run.file
    first_positions = {record.name: record.position for record in reversed(list(file.records("[PATTERNS]")))}
    other_users = file.records("[RESERVOIRS]", "[PUMPS]", "[ENERGY]", "[SOURCES]")
    used_elsewhere = {token for record in other_users for token in record.tokens[2:]}
    unused = [name for name in run.unused_patterns if name not in used_elsewhere]
    defaults = [record for record in file.records("[OPTIONS]") if record.has_keyword(0, "PATT") and record.tokens[1:]]
    if defaults and (name := defaults[-1].tokens[1]) not in {*first_positions, _STOCK_PATTERN}:
        is_misspelt = fold_name(name) in map(fold_name, first_positions)
        message = Message("epanet.no_such_pattern", name=name)
        yield Doubt(OMITTED_INPUT_RULE, message, defaults[-1].position, "question" if is_misspelt else "reservation")
    elif unused:
        message = Message("epanet.idle_patterns", patterns=unused[:MAX_LISTED])
        yield Doubt(OMITTED_INPUT_RULE, message, first_positions.get(unused[0], file.position), "reservation")


def _replaced_demand_doubts(file: EpanetFile) -> Iterator[Doubt]:
    """Yield a doubt for each junction whose demand in [JUNCTIONS] is replaced by its lines in [DEMANDS].

    Model editors repeat one of those demands, or their sum, on the junction's line. Nothing is lost in that case.
    """
    listed_demands = defaultdict(list)
    for record in file.records("[DEMANDS]"):
        listed_demands[record.name].append(_number_or_zero(record, 1))
    for junction in file.records("[JUNCTIONS]"):
        if junction.name in listed_demands and (replaced := _number_or_zero(junction, 2)):
            demands = listed_demands[junction.name]
            total = sum(demands)
            if not any(math.isclose(replaced, demand, rel_tol=_DEMAND_ROUNDING) for demand in (*demands, total)):
                message = Message("epanet.replaced_demand", id=junction.name, own=replaced, total=round(total, 6))
                yield _doubt_on_record(junction, message, "question" if replaced > total else "reservation")


def _storage_node_doubts(run: EpanetRun) -> Iterator[Doubt]:
    """Yield a doubt for each demand at a tank or a reservoir, and for each tank that is run as a reservoir."""
    kinds = dict(zip(run.node_ids, run.node_kinds.tolist(), strict=True))
    for record in run.file.records("[DEMANDS]", "[EMITTERS]"):
        if kinds.get(record.name, "junction") != "junction" and _number_or_zero(record, 1):
            yield _doubt_on_record(record, Message("epanet.demand_at_store", id=record.name), "reservation")
    for tank in run.file.records("[TANKS]"):
        if kinds[tank.name] == "water_source" and len(tank.tokens) > _TANK_DIAMETER:
            yield _doubt_on_record(tank, Message("epanet.endless_tank", id=tank.name), "reservation")


def _replaced_emitter_doubts(file: EpanetFile) -> Iterator[Doubt]:
    """Yield a doubt for each emitter that is replaced by a later line for the same junction."""
    latest: dict[str, InpRecord] = {}
    for record in file.records("[EMITTERS]"):
        if (earlier := latest.get(record.name)) and _number_or_zero(earlier, 1):
            message = Message("models.replaced", id=record.name, section=record.section, line=str(record.line))
            yield _doubt_on_record(earlier, message, "reservation")
        latest[record.name] = record


def _number_or_zero(record: InpRecord, index: int) -> float:
    """Return the token at `index` as a number, or 0 if it is missing or is not a number."""
    is_number = index < len(record.tokens) and NUMBER.fullmatch(record.tokens[index])
    return float(record.tokens[index]) if is_number else 0.0


def _doubt_on_record(record: InpRecord, message: Message, weight: Weight) -> Doubt:
    """Return a doubt that can be waived by the record's section and name, such as `[TANKS] T1`."""
    return Doubt(OMITTED_INPUT_RULE, message, record.position, weight, f"{record.section} {record.name}")
