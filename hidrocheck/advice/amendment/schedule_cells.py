"""This module decides which cells of a schedule change, and what each cell must then hold.

An input is written into the cell from which it was read, or into a new column if it has no cell of its own. Then the
cells that followed from the old inputs are brought up to date: crowns, depths, covers, and the sheet's own results.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product

from hidrocheck.advice.amendment.cells import Address, CellFile, CellValue, NewCell
from hidrocheck.advice.amendment.edits import ChangeKind, ResolvedEdit
from hidrocheck.advice.amendment.following import Follower, table_cells
from hidrocheck.advice.amendment.number_texts import DIGITS, ONE_IN, decimals_in, format_number, format_word, unit_in
from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.value_parsing import unit_factor
from hidrocheck.design.batch import Batch, Origin, TableColumn
from hidrocheck.design.group import Group
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.numbers import DecimalMark, decimal_mark, read_number

INVERTS = ("upstream_invert", "downstream_invert")
GEOMETRY = (*INVERTS, "diameter", "nominal_diameter", "height", "width")
_SIZES = {"diameter", "height"}  # A column with the key `size` holds either of these.
_RESULT_DIGITS = 4  # A result that is written with fewer significant digits might not agree with its recomputed value.


def own_cell(target: ResolvedEdit) -> Origin | None:
    """Return the cell in which a target's input is typed, or the blank cell that is meant for the input, or None."""
    origin, name = target.origin, target.variable.name
    keys = {name, target.variable.key, *(["size"] if name in _SIZES else [])}
    if origin and origin.column and (origin.column.key in keys or target.edit.origin):
        return origin
    if origin and origin.column and name not in INVERTS and not origin.is_default:
        return origin  # For example, the ground at a pipe's end may be typed in a table of manholes.
    cells = table_cells(target.group, target.row)
    return next((cell for cell in cells if cell.column and cell.column.key in keys and not cell.text), None)


def address_of(cell: Origin) -> Address:
    """Return the address of a cell of a schedule."""
    assert cell.column is not None
    assert cell.position.line is not None
    return Address(cell.position.sheet, cell.position.line, cell.column.index)


class ScheduleCells:
    """The new cells of the schedules of a design, by file. `grid_of` opens the file that has a column."""

    def __init__(self, grid_of: Callable[[TableColumn], CellFile]) -> None:
        self._grid_of = grid_of
        self.cells: defaultdict[str, dict[Address, NewCell]] = defaultdict(dict)
        self.held: defaultdict[str, dict[Address, NewCell]] = defaultdict(dict)
        self._added: defaultdict[TableColumn, dict[str, TableColumn]] = defaultdict(dict)  # by a table's first column

    def write_inputs(self, targets: Sequence[ResolvedEdit]) -> None:
        """Write each target's value, adding a column where the table has none for the input."""
        split = _tables_with_split_inverts(targets)
        for target in targets:
            cell, is_invert = own_cell(target), target.variable.name in INVERTS and not target.edit.origin
            if cell is None or (is_invert and cell.column and cell.column.headings in split):
                self._write_in_new_column(target)
            else:
                self._write(cell, target.group.ids[target.row], target.variable, target.value, typed=target.edit.value)

    def write_followers(self, followers: Iterator[Follower]) -> None:
        """Bring up to date the cells that followed from the old inputs, unless they are written already."""
        for follower in followers:
            if address_of(follower.cell) not in self.cells[follower.cell.position.file]:
                with suppress(InputError):  # The cell's unit is not known, and the check will report the cell.
                    self._write(follower.cell, follower.element, follower.variable, follower.value, follower.kind)

    def write_heading(self, column: TableColumn, heading: str) -> None:
        """Give a column a new heading."""
        place = column.headings
        assert place.line is not None
        self.cells[place.file][Address(place.sheet, place.line, column.index)] = NewCell(heading, "", column.key)

    def hold_geometry(self, group: Group, can_write: Callable[[TableColumn], bool]) -> None:
        """Record that the sizes and levels of a group that were not changed must not follow a formula."""
        for row, element in enumerate(group.ids):
            for name in GEOMETRY:
                if (cell := group.origin(name, row)) and cell.column and can_write(cell.column):
                    value = self._grid_of(cell.column).value(address_of(cell))
                    self.held[cell.position.file][address_of(cell)] = NewCell(value, element, name)

    def _write_in_new_column(self, target: ResolvedEdit) -> None:
        """Write a value in a column that is added to the right of the table.

        A column of inverts gets the invert of every pipe, since the reader prefers that column to any other levels.
        """
        group, variable = target.group, target.variable
        batch, batch_row = group.batch_and_row(target.row)
        first = table_cells(group, target.row)[0].column
        assert first is not None
        keys = {cell.column.key for cell in table_cells(group, target.row) if cell.column}
        lacking = [name for name in INVERTS if name == variable.name or name not in keys]
        for name in lacking if variable.name in INVERTS else [variable.name]:
            if name not in self._added[first]:
                self._add_column(target, batch, first, group.element_type.variables[name])
        cell = Origin("", batch.position(batch_row), column=self._added[first][variable.name])
        self._write(cell, group.ids[target.row], variable, target.value, typed=target.edit.value)

    def _add_column(self, target: ResolvedEdit, batch: Batch, first: TableColumn, variable: Variable) -> None:
        """Add a column for an input, with the values that the table's elements have so far."""
        place, group, lines = first.headings, target.group, batch.lines.tolist()
        assert place.line is not None
        index = self._grid_of(first).width(place.sheet, [place.line, *lines]) + len(self._added[first])
        unit = _unit_for_column(target) if variable.is_number else ""
        column = self._added[first][variable.name] = replace(first, key=variable.name, index=index, unit=unit)
        heading = f"{variable.key} ({unit})" if unit else variable.key
        self.cells[place.file][Address(place.sheet, place.line, index)] = NewCell(heading, "", variable.key)
        start = target.row - group.batch_and_row(target.row)[1]
        for row, line in enumerate(lines, start):
            self.cells[place.file][Address(place.sheet, line, index)] = NewCell("", "", variable.key)
            if variable.name in INVERTS and group.origin(variable.name, row):
                cell = Origin("", batch.position(row - start), column=column)
                self._write(cell, group.ids[row], variable, float(group.stated[variable.name][row]))

    def _write(
        self,
        cell: Origin,
        element: str,
        variable: Variable,
        value: float | str,
        kind: ChangeKind = "input",
        typed: float | str = 0.0,
    ) -> None:
        """Record a new value for a cell. `typed` is the user's own spelling of a word, if there is one."""
        assert cell.column is not None
        grid = self._grid_of(cell.column)
        if isinstance(value, str) or not variable.is_number:
            new: CellValue = typed if isinstance(typed, str) else format_word(value, variable)
        else:
            new = _new_number(cell, grid, variable, value, is_exact=kind == "input")
        self.cells[cell.position.file][address_of(cell)] = NewCell(new, element, cell.column.key, kind)


def _tables_with_split_inverts(targets: Sequence[ResolvedEdit]) -> set[Position]:
    """Return the tables that have one invert for each manhole, if the pipes at some manhole are to differ in level."""
    new = {(target.group, target.row, target.variable.name): target.value for target in targets}
    levels: defaultdict[tuple[Position, Address], set[float]] = defaultdict(set)
    for group in {target.group for target in targets}:
        for row, name in product(range(len(group)), INVERTS):
            if (cell := group.origin(name, row)) and cell.column and cell.column.key == name:
                level = float(new.get((group, row, name), group.stated[name][row]))
                levels[cell.column.headings, address_of(cell)].add(round(level, 6))
    return {table for (table, _), shared in levels.items() if len(shared) > 1}


def _unit_for_column(target: ResolvedEdit) -> str:
    """Return the unit for a new column. Levels take the unit of the table's ground levels."""
    cells = table_cells(target.group, target.row) if target.variable.kind == "level" else []
    units = (cell.column.unit for cell in cells if cell.column and cell.column.key.endswith(("ground", "invert")))
    return next(filter(None, units), target.unit)


def _new_number(cell: Origin, grid: CellFile, variable: Variable, value: float, *, is_exact: bool) -> CellValue:
    """Return what a cell must hold to give an SI value. Any text around the old number is kept, as in `PVC 315`."""
    assert cell.column is not None
    stored, mark = grid.value(address_of(cell)), _decimal_mark_of(cell)
    ratio = ONE_IN.match(cell.text) if variable.kind == "slope" else None
    old_digits = DIGITS.search(cell.text, ratio.end() if ratio else 0)
    unit = "" if ratio else unit_in(cell.text, variable) or cell.column.unit or ""
    is_inverse = variable.kind == "slope" and bool(ratio or ONE_IN.match(f"{unit[:2]}1"))
    number = 1 / value if is_inverse and value else value / unit_factor(variable, unit)
    decimals = decimals_in(old_digits[0], mark) if old_digits and isinstance(stored, str) else 0
    if not is_exact and number:
        number = round(number, max(decimals, _RESULT_DIGITS - 1 - math.floor(math.log10(abs(number)))))
    if not isinstance(stored, str):  # A cell that shows 0.5 % stores 0.005.
        shown = read_number(old_digits[0], ".").value if old_digits else 0.0
        return float(f"{number * (0.01 if shown and math.isclose(100 * stored, shown) else 1):.13g}")
    digits = format_number(number, mark, decimals)
    typed = DIGITS.finditer(stored, ratio.end() if ratio else 0)
    if match := next((match for match in typed if old_digits and match[0] == old_digits[0]), None):
        return stored[: match.start()] + digits + stored[match.end() :]
    if unit != (cell.column.unit or "") or ratio:
        return f"1:{digits}" if ratio else f"{digits} {unit}"
    return float(f"{number:.13g}") if grid.stores_numbers else digits


def _decimal_mark_of(cell: Origin) -> DecimalMark:
    """Return the decimal mark for a cell. Where no number shows a mark, semicolons between cells imply a comma."""
    assert cell.column is not None
    if cell.column.decimal_mark in {".", ","}:
        return cell.column.decimal_mark
    return decimal_mark([cell.text]) or ("," if cell.column.separator == ";" else None)
