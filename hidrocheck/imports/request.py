"""What a reader is asked for, and what it hands back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from hidrocheck.design.batch import Batch
from hidrocheck.errors import Problem
from hidrocheck.files.numbers import DecimalMark

MODEL_SUFFIXES = {".inp"}
SCHEDULE_SUFFIXES = {".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"}


@dataclass(frozen=True)
class Reading:
    """How to read a file, as the command line or an item of `import` says."""

    element_type: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # a heading for each input; an empty one leaves it unread
    units: Mapping[str, str] = field(default_factory=dict)
    decimal: DecimalMark = None
    simulate: bool = False


@dataclass
class Imported:
    batches: list[Batch]
    remarks: list[Problem]  # how the file was read
    doubts: list[Problem] = field(default_factory=list)  # what may have been misread, or left out


def is_importable(path: Path) -> bool:
    return path.suffix.lower() in MODEL_SUFFIXES | SCHEDULE_SUFFIXES
