"""A grid of cells, whatever the file that held it."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from hidrocheck.errors import Position


class Percent(float):
    """A number that its cell shows as a percentage, so that it carries its own unit."""


Cell = str | float
Row = tuple[int, Sequence[Cell]]  # with its number, from 1

_NUMBER = re.compile(r"\s*[-+−]?[.,]?\d[\d.,/: ]*\s*[^\s\d]{0,5}\S{0,3}\s*")


@dataclass(frozen=True)
class Sheet:
    file: str
    name: str | None
    rows: Callable[[], Iterator[Row]]  # from the top, each time
    separator: str | None = None

    def at(self, line: int | None = None) -> Position:
        return Position(self.file, line, self.name)


def text_of(cell: Cell) -> str:
    """As the cell shows it, on one line."""
    if isinstance(cell, str):
        return " ".join(cell.split())
    return f"{100 * cell:.12g} %" if isinstance(cell, Percent) else f"{cell:.15g}"


def holds_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or (len(text := text_of(cell)) < 40 and bool(_NUMBER.fullmatch(text)))


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
