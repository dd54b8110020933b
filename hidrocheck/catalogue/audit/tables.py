"""These checks look for misprints in a corrected table: cells that break a declared trend or that stick out."""

from collections.abc import Iterator

import numpy as np

from hidrocheck.catalogue.audit.scope import AuditScope
from hidrocheck.catalogue.pages.labels import axis_position
from hidrocheck.hydraulics.arrays import Array, Mask
from hidrocheck.knowledge.axes import NameAxis, NumericAxis
from hidrocheck.knowledge.grid import NORMAL, ErratumCells
from hidrocheck.knowledge.table import Table
from hidrocheck.text import units
from hidrocheck.text.errors import Problems
from hidrocheck.text.wording import Message, suggest_name

_ROUNDING_NOISE = 2.5  # units of the last printed digit; a smaller irregularity can come from rounding
_MOST_DECIMALS = 12


def check_monotonicity(scope: AuditScope, problems: Problems) -> None:
    """Report each cell that goes against a trend that its table declares under `monotonic`."""
    for table in _tables(scope):
        ordered_axes = {
            name: along
            for along, (name, printed_axis) in enumerate(zip(table.arguments, table.grid.printed_axes, strict=True))
            if not isinstance(printed_axis.axis, NameAxis)
        }
        cells = np.where(_cells_marked_suspect(table), np.nan, table.grid.cells[NORMAL])
        for name, trend in table.content.monotonic.items():
            if name not in ordered_axes:
                message = Message("audit.not_an_axis", name=name, remedy=suggest_name(name, list(ordered_axes)))
                problems.add(message, table.document.at("monotonic", name))
                continue
            along = ordered_axes[name]
            for other, line in enumerate(cells if along else cells.T):
                known = np.flatnonzero(~np.isnan(line))
                steps = np.diff(line[known]) * (1 if trend == "increasing" else -1)
                for node in known[1:][steps < 0]:
                    row, column = (other, node) if along else (node, other)
                    _report_cell(table, row, column, f"audit.not_{trend}", problems, name=name)


def check_outliers(scope: AuditScope, problems: Problems) -> None:
    """Report each cell that sticks out from its neighbours, unless an erratum already marks it as suspect."""
    for table in _tables(scope):
        cells = table.grid.cells[NORMAL]
        noise = _ROUNDING_NOISE * _last_digit_size(table)
        is_outlier = np.zeros(cells.shape, dtype=bool)
        for along, printed_axis in enumerate(table.grid.printed_axes):
            if isinstance(printed_axis.axis, NumericAxis):
                unflagged = np.where(is_outlier, np.nan, cells)  # a misprint must not make its neighbours look wrong
                is_outlier |= find_outliers(unflagged.T, noise).T if along else find_outliers(unflagged, noise)
        for row, column in np.argwhere(is_outlier & ~_cells_marked_suspect(table)):
            _report_cell(table, row, column, "audit.outlier", problems)


def find_outliers(cells: Array, noise: float) -> Mask:
    """Return a mask of the cells that lie above or below both neighbours in their column and look like misprints.

    The true peak of a curve is reached and left by steps like those around it, and the next column has the peak too. A
    misprint either makes the column zigzag, and is then the cell that sticks out most, or sticks out by more than any
    step nearby.
    """
    padded = np.pad(cells, ((2, 2), (0, 0)), constant_values=np.nan)
    far_before, before, after, far_after = padded[:-4], padded[1:-3], padded[3:-1], padded[4:]
    above, below = cells - np.maximum(before, after), np.minimum(before, after) - cells
    direction = (above > 0).astype(int) - (below > 0)
    excess = np.where(direction != 0, np.maximum(above, below), 0)

    padded_excess = np.pad(excess, ((1, 1), (0, 0)))
    neighbour_excess = np.maximum(padded_excess[:-2], padded_excess[2:])
    zigzag = (neighbour_excess > 0) & (excess >= neighbour_excess)
    spike = excess > np.abs([before - far_before, after - before, far_after - after]).max(axis=0)

    marked = np.pad(np.where(excess > noise, direction, 0), ((0, 0), (1, 1)))
    also_in_next_column = (marked[:, :-2] == direction) | (marked[:, 2:] == direction)
    return np.asarray((excess > noise) & (zigzag | spike) & ~also_in_next_column)


def _tables(scope: AuditScope) -> Iterator[Table]:
    return (entry for entry in scope.entries if isinstance(entry, Table))


def _cells_marked_suspect(table: Table) -> Mask:
    """Return a mask of the cells that an erratum marks as suspect."""
    flagged = np.zeros(table.grid.cells[NORMAL].shape, dtype=bool)
    for erratum, mark in zip(table.content.errata, table.grid.erratum_cells, strict=True):
        if erratum.status == "suspect" and not erratum.heading and mark.row is not None and mark.column is not None:
            flagged[mark.row, mark.column] = True
    return flagged


def _last_digit_size(table: Table) -> float:
    """Return the size, in SI, of one unit of the last decimal that the table prints."""
    factor = units.unit(table.result.unit).factor
    printed = table.grid.printed[NORMAL] / factor
    sufficient_places = (
        places
        for places in range(_MOST_DECIMALS)
        if np.allclose(printed, printed.round(places), rtol=1e-9, atol=0, equal_nan=True)
    )
    return factor * 10.0 ** -next(sufficient_places, _MOST_DECIMALS)


def _report_cell(table: Table, row: int, column: int, key: str, problems: Problems, **fields: object) -> None:
    """Add the message `key` about one cell, on the line of the cell's row."""
    cell = table.cell(row, column)
    place = [axis_position(table.arguments[name], heading) for name, heading in cell.headings.items()]
    printed_row, _ = table.grid.printed_indices(ErratumCells(row, column))
    message = Message(key, value=table.result.measure(cell.value, 6), place=place, **fields)
    problems.add(message, table.document.at("rows", printed_row or 0))
