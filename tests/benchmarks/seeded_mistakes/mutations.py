"""These functions put one realistic mistake into a sample. Each returns None if the record cannot have its mistake."""

from copy import deepcopy
from dataclasses import dataclass
from decimal import Decimal

from seeded_mistakes.samples import NUMBER, Record

WRONG_UNITS = {"mm": ["cm", "m"], "cm": ["mm", "m"], "m": ["mm", "cm", "ft"], "in": ["ft"], "ft": ["in", "m"]}
WRONG_UNITS |= {"l/s": ["m3/s", "m3/h"], "m3/s": ["l/s"], "%": ["‰"], "m2": ["ha"], "acre": ["ha"]}
WRONG_UNITS |= {"kPa": ["MPa", "bar"], "MPa": ["kPa", "bar"], "bar": ["MPa", "kPa"], "s": ["min"], "min": ["s", "h"]}
SIZES = {
    "diameter": ["100", "150", "200", "250", "300", "400", "500", "600", "800", "1000"],
    "nominal_diameter": ["160", "200", "250", "315", "400", "500"],
}
SIZES_IN_INCHES = ["12", "15", "18", "21", "24", "30", "36", "42", "48"]


@dataclass
class Mistake:
    """What was changed: the record, and the right text of each field that is wrong. A forgotten line has no record."""

    record: Record | None
    meant: dict[str, str]
    is_typing_error: bool = True


def _retype(record, changes, **keywords):
    meant = {key: record.fields[key] for key, text in changes.items() if text != record.fields[key]}
    record.fields |= changes
    return Mistake(record, meant, **keywords) if meant else None


def _pick_number(record, rng):
    key = rng.choice(record.numbers)
    digits = NUMBER.fullmatch(record.fields[key])[1]
    return key, digits, record.fields[key][len(digits) :]


def wrong_digit(sample, record, rng):
    key, digits, unit = _pick_number(record, rng)
    place = rng.choice([place for place, character in enumerate(digits) if character.isdigit()])
    return _retype(record, {key: digits[:place] + rng.choice("0123456789") + digits[place + 1 :] + unit})


def swapped_digits(sample, record, rng):
    key, digits, unit = _pick_number(record, rng)
    if not (places := [place for place in range(len(digits) - 1) if digits[place : place + 2].isdigit()]):
        return None
    place = rng.choice(places)
    return _retype(record, {key: digits[:place] + digits[place + 1] + digits[place] + digits[place + 2 :] + unit})


def decimal_point(sample, record, rng):
    key, digits, unit = _pick_number(record, rng)
    shifted = f"{Decimal(digits.replace(',', '.')).scaleb(rng.choice([-1, 1])):f}"
    return _retype(record, {key: shifted.replace(".", "," if record.layout == ";" else ".") + unit})


def wrong_unit(sample, record, rng):
    """Type another unit after the number or, in a table, type the number in another unit than its column's."""
    key, digits, unit = _pick_number(record, rng)
    if unit.strip() in WRONG_UNITS:
        return _retype(record, {key: f"{digits} {rng.choice(WRONG_UNITS[unit.strip()])}"})
    if record.units.get(key) in {"mm", "l/s"}:
        shifted = f"{Decimal(digits.replace(',', '.')).scaleb(-3).normalize():f}"
        return _retype(record, {key: shifted.replace(".", "," if record.layout == ";" else ".")})
    return None


def stale_row(sample, record, rng):
    """Leave in a row the levels, or all the numbers, of the row above, from which it was copied."""
    records = sample.records(record.kind)
    if not (place := [id(other) for other in records].index(id(record))):
        return None
    above = records[place - 1]
    keys = [key for key in record.numbers if key in above.fields]
    levels = [key for key in keys if key.endswith(("invert", "ground", "elevation"))]
    return _retype(record, {key: above.fields[key] for key in rng.choice([keys, levels])})


def swapped_ends(sample, record, rng):
    first, second = (
        f"{end}_{suffix}" for suffix in [rng.choice(["invert", "node"])] for end in ("upstream", "downstream")
    )
    if "downstream_level" in record.fields:
        first, second = "upstream_level", "downstream_level"
    if first not in record.fields:
        return None
    return _retype(record, {first: record.fields[second], second: record.fields[first]})


def wrong_node(sample, record, rng):
    """Type another digit in the name of a node, or put a hyphen or a zero before its number."""
    if (key := rng.choice(["upstream_node", "downstream_node"])) not in record.fields:
        return None
    name = record.fields[key]
    other_digit = name[:-1] + rng.choice("0123456789")
    return _retype(record, {key: rng.choice([other_digit, other_digit, name[0] + rng.choice("-0") + name[1:]])})


def forgotten_line(sample, record, rng):
    if record.layout == "block":
        del record.fields[rng.choice(record.numbers)]
    else:
        sample.entries[:] = [entry for entry in sample.entries if entry is not record]
    return Mistake(None, {}, is_typing_error=False)


def pipe_too_small(sample, record, rng):
    """Choose a pipe that is one or two sizes too small. This is a fault of design, and no typing error."""
    if (key := next((key for key in SIZES if key in record.numbers), None)) is None:
        return None
    digits, unit = NUMBER.fullmatch(record.fields[key]).groups()
    sizes, steps = SIZES_IN_INCHES if unit == "in" else SIZES[key], rng.choice([1, 2])
    if digits not in sizes[steps:]:
        return None
    return _retype(record, {key: f"{sizes[sizes.index(digits) - steps]} {unit}".strip()}, is_typing_error=False)


KINDS = (
    wrong_digit,
    swapped_digits,
    decimal_point,
    wrong_unit,
    stale_row,
    swapped_ends,
    wrong_node,
    forgotten_line,
    pipe_too_small,
)


def with_mistake(sound, kind, rng, attempts=10):
    """Return a copy of a sample with one mistake of a kind, and the mistake, or None if no record can have it."""
    for _ in range(attempts):
        sample = deepcopy(sound)
        records = sample.records()
        (record,) = rng.choices(records, [len(record.numbers) for record in records])
        if mistake := kind(sample, record, rng):
            return sample, mistake
    return None
