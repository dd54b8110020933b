"""This module interpolates between the cells of a grid. It never extrapolates, and never crosses a blank cell."""

from functools import cached_property

import numpy as np

from hidrocheck.hydraulics.arrays import Array
from hidrocheck.knowledge.axes import AxisPosition


class Interpolator:
    """A function that interpolates a grid of cells.

    It is linear across the columns. Down the rows it is linear too, unless `positions` is given, in which case it
    follows a monotone cubic through those positions.
    """

    def __init__(self, cells: Array, positions: Array | None = None, *, logarithmic: bool = False) -> None:
        self._printed = cells
        self._cells = np.log(cells) if logarithmic else cells
        self._positions = positions
        self._logarithmic = logarithmic

    def __call__(self, row: AxisPosition, column: AxisPosition | None = None) -> Array:
        """Return the interpolated value at each position, or NaN outside the grid or next to a blank cell."""
        index = column.index if column else np.zeros_like(row.index)
        values = self._down_rows(row, index)
        on_cell, inside = row.weight == 0, row.inside
        if column:
            values += column.weight * (self._down_rows(row, column.next_index) - values)
            on_cell, inside = on_cell & (column.weight == 0), inside & column.inside
        if self._logarithmic:  # a cell's own value must come back exactly, not through exp(log(x))
            values = np.where(on_cell, self._printed[row.index, index], np.exp(values))
        return np.where(inside, values, np.nan)

    def _down_rows(self, row: AxisPosition, column: Array) -> Array:
        """Return the values interpolated between rows, each within its given column."""
        width = self._cells.shape[1]
        start, end = self._cells.take(row.index * width + column), self._cells.take(row.next_index * width + column)
        if self._positions is None or not row.weight.any():
            return np.asarray(start + row.weight * (end - start))
        run = row.weight * (self._positions[row.next_index] - self._positions[row.index])
        cubic, square, linear = self._cubics[:, row.index, column]
        return np.asarray(np.where(row.weight > 0, start + run * (linear + run * (square + run * cubic)), start))

    @cached_property
    def _cubics(self) -> Array:
        """Return the coefficients of the cubic that starts at each cell.

        Each run of non-blank cells is fitted alone.
        """
        from scipy.interpolate import PchipInterpolator  # slow to import, and a linear table never needs it

        assert self._positions is not None
        cubics = np.full((3, *self._cells.shape), np.nan)
        for column, cells in enumerate(self._cells.T):
            known = np.flatnonzero(~np.isnan(cells))
            for stretch in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1):
                if len(stretch) > 1:
                    cubics[:, stretch[:-1], column] = PchipInterpolator(self._positions[stretch], cells[stretch]).c[:3]
        return cubics
