"""This module finds the formulas that depend on changed cells, and calculates them in order."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from graphlib import CycleError, TopologicalSorter

from openpyxl.utils.cell import range_boundaries

from hidrocheck.advice.amendment.cells import Address, CellValue
from hidrocheck.advice.amendment.workbook.formulas import NotCalculated, Table, calculate, references_in
from hidrocheck.advice.amendment.workbook.worksheet import Worksheet

_RANGE = re.compile(
    r"(?:('.+'|[^'\[\]!:]+)!)?(\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3})"
)
_OTHER_WORKBOOK = re.compile(r"'?\[\d+\]")


class Recalculation:
    """The formulas of a workbook and the cells that they read. `names` has the range of each name, in lower case."""

    def __init__(self, sheets: Mapping[str, Worksheet], names: Mapping[str, str]) -> None:
        self._sheets, self._names = sheets, names
        self.unknown: set[Address] = set()  # the formulas that could not be calculated
        self._last_lines = {name: sheet.last_line for name, sheet in sheets.items()}

    def dependents(self, changed: Collection[Address]) -> Iterator[tuple[Address, set[Address] | None]]:
        """Yield each formula that is in `changed` or depends on it, after the formulas that it reads.

        Each formula comes with the cells that it reads, or with None if those are unknown or the formula is circular.
        """
        reads = {
            Address(name, *place): self._cells_read(name, formula)
            for name, sheet in self._sheets.items()
            for place, formula in sheet.formulas.items()
        }
        readers: defaultdict[Address, list[Address]] = defaultdict(list)
        for address, cells in reads.items():
            for cell in cells or ():
                readers[cell].append(address)
        reached = list(dict.fromkeys([*changed, *(address for address, cells in reads.items() if cells is None)]))
        affected = set(reached)
        for address in reached:  # The list grows as the search spreads.
            reached += (new := [reader for reader in readers[address] if reader not in affected])
            affected.update(new)
        pending = {address: (reads[address] or set()) & affected for address in reached if address in reads}
        sorter = TopologicalSorter(pending)
        try:  # noqa: SIM105
            sorter.prepare()
        except CycleError:  # The sorter still gives every formula that no cycle blocks.
            pass
        while ready := sorter.get_ready():
            sorter.done(*ready)
            yield from ((address, reads[address]) for address in ready if pending.pop(address, None) is not None)
        yield from ((address, None) for address in pending)

    def result(self, address: Address) -> CellValue | None:
        """Return the result of a formula from the present values of the cells, or None if it cannot be calculated."""
        sheet = address.sheet or ""

        def read(reference: str) -> Table:
            rows = self._addresses(sheet, reference)
            if rows is None or any(cell in self.unknown for row in rows for cell in row):
                raise NotCalculated
            return [[self._value(cell) for cell in row] for row in rows]

        try:
            return calculate(self._sheets[sheet].formulas[address[1:]], read)
        except NotCalculated:
            return None

    def _value(self, address: Address) -> CellValue | None:
        """Return the value of a cell, or None if the cell is empty."""
        sheet, place = self._sheets[address.sheet or ""], address[1:]
        if (cell := sheet.cells.get(place)) is None or not cell.hasChildNodes():
            return None
        kind, value = cell.getAttribute("t"), sheet.value(place)
        if kind == "e" or (value == "" and kind in {"", "n"} and place in sheet.formulas):
            raise NotCalculated
        return bool(value) if kind == "b" else value

    def _cells_read(self, sheet: str, formula: str) -> set[Address] | None:
        """Return the cells of this workbook that a formula reads, or None if they are not known."""
        if (references := references_in(formula)) is None:
            return None
        ranges = [self._addresses(sheet, reference) for reference in references if not _OTHER_WORKBOOK.match(reference)]
        return None if None in ranges else {cell for rows in ranges for row in rows or () for cell in row}

    def _addresses(self, sheet: str, reference: str) -> list[list[Address]] | None:
        """Return the cells of a range or a name by row, down to the sheet's last row, or None for another reference."""
        if not (match := _RANGE.fullmatch(self._names.get(reference.lower(), reference))):
            return None
        if (
            sheet := match[1].removeprefix("'").removesuffix("'").replace("''", "'") if match[1] else sheet
        ) not in self._sheets:
            return None
        left, top, right, bottom = range_boundaries(match[2])
        top = top or 1
        lines = range(top, max(top, min(bottom or self._last_lines[sheet], self._last_lines[sheet])) + 1)
        return [[Address(sheet, line, column) for column in range((left or 1) - 1, right or 1)] for line in lines]
