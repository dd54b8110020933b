"""A sample is a design that is kept as records of typed text, so that a mistake can be put into any one of them."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

FOOT = 0.3048
SI_FACTORS = {"": 1.0, "mm": 1e-3, "cm": 1e-2, "m": 1.0, "km": 1e3, "in": FOOT / 12, "ft": FOOT}
SI_FACTORS |= {"m2": 1.0, "ha": 1e4, "acre": 43560 * FOOT**2, "m3": 1.0}
SI_FACTORS |= {"l/s": 1e-3, "m3/s": 1.0, "m3/h": 1 / 3600, "%": 1e-2, "‰": 1e-3}
SI_FACTORS |= {"kPa": 1e3, "MPa": 1e6, "bar": 1e5, "s": 1.0, "min": 60.0, "h": 3600.0}
NUMBER = re.compile(r"(\d+(?:[.,]\d+)?) ?(\S*)")


@dataclass
class Record:
    """One element, node or item of a line. `layout` is "flow" or "block" in YAML, or the separator of a table's row."""

    kind: str
    fields: dict[str, str]
    layout: str = "flow"
    indent: int = 2
    units: dict[str, str] = field(default_factory=dict)  # the units that a table's headings give

    def __getitem__(self, key):
        """Return a number in SI."""
        digits, unit = NUMBER.fullmatch(self.fields[key]).groups()
        return float(digits.replace(",", ".")) * SI_FACTORS[unit or self.units.get(key, "")]

    def get(self, key, default=0.0):
        """Return a number in SI, or the default if the record lacks it."""
        return self[key] if key in self.fields else default

    @property
    def numbers(self):
        """The keys of the fields that hold a number in a known unit."""
        matches = {key: NUMBER.fullmatch(text) for key, text in self.fields.items()}
        return [key for key, match in matches.items() if match and match[2] in SI_FACTORS]

    def lines(self):
        """Return the record's lines, each with the keys that are typed on it."""
        margin, pairs = " " * self.indent, [f"{key}: {text}" for key, text in self.fields.items()]
        if self.layout == "flow":
            return [(f"{margin}- {{{', '.join(pairs)}}}", list(self.fields))]
        if self.layout == "block":
            keyed = enumerate(zip(self.fields, pairs, strict=True))
            return [(f"{margin}{' ' if number else '-'} {pair}", [key]) for number, (key, pair) in keyed]
        return [(self.layout.join(self.fields.values()), list(self.fields))]


@dataclass
class Sample:
    """A file, as fixed lines and records, with the calculation that lists what is wrong with the design."""

    suffix: str
    entries: list  # texts and records, in the order of the file
    faults: Callable[["Sample"], list[str]]
    options: dict = field(default_factory=dict)  # the keywords of `check`

    def records(self, *kinds):
        """Return the records of these kinds, or all the records."""
        return [entry for entry in self.entries if isinstance(entry, Record) and (not kinds or entry.kind in kinds)]

    def one(self, kind):
        """Return the first record of a kind."""
        return self.records(kind)[0]

    def written(self):
        """Return the text of the file, and the line of each field by the record's identity and the key."""
        lines, places = [], {}
        for entry in self.entries:
            for text, keys in (
                entry.lines() if isinstance(entry, Record) else ((text, []) for text in entry.split("\n"))
            ):
                lines.append(text)
                places |= {(id(entry), key): len(lines) for key in keys}
        return "\n".join(lines) + "\n", places

    def is_bad(self):
        """Return whether the design, as it is typed, would not work or lacks what its calculation needs."""
        try:
            return bool(self.faults(self))
        except (KeyError, IndexError, ZeroDivisionError):
            return True


def heading(rules, *lines):
    """Return the first lines of a design file, up to its list of elements."""
    return "\n".join(["hidrocheck: 1", f"rules: [{rules}]", *lines, "elements:"])
