"""This module draws the data band under a long profile, which Spanish engineers call the "guitarra".

No value is left out for lack of room. Texts that do not fit across are turned upright, and the columns of stations
that lie too close together are moved apart.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from hidrocheck.reports.drawings.long_profile import BandRow
from hidrocheck.reports.drawings.shapes import BAND, FAILURE, TEXT, Lettering, Polyline, Shape, text_width

COLUMN_PITCH = 3.0  # mm. Two stations are at least this far apart, which leaves room for an upright text.
TITLE_WIDTH = 33.0  # mm
END_MARGIN = 6.0  # mm. The texts of the first and last stations overhang into this margin.
_ROW_HEIGHT, _PADDING = 3.5, 1.0  # mm


def spread(positions: Sequence[float], right: float) -> list[float]:
    """Return the columns of stations at `positions`, moved apart where needed but never beyond `right`."""
    columns = list(positions)
    for index in range(1, len(columns)):
        columns[index] = max(columns[index], columns[index - 1] + COLUMN_PITCH)
    for index in reversed(range(len(columns))):
        columns[index] = min(columns[index], right)
        right = columns[index] - COLUMN_PITCH
    return columns


class DataBand:
    """A data band that grows upwards, row by row. Its first column shows the station numbered `first`."""

    def __init__(self, columns: Sequence[float], first: int, left: float, bottom: float, right: float) -> None:
        self._columns, self._first, self._left, self._right = columns, first, left, right
        self.top = bottom
        self.shapes: list[Shape] = []

    def add_station_row(self, row: BandRow) -> None:
        """Add a row with a text at each station, unless the row has no text on this sheet."""
        texts = row.texts[self._first : self._first + len(self._columns)]
        if not any(texts):
            return
        widths = list(map(text_width, texts))
        is_upright = not self._fit_across(widths)
        height = max(max(widths) + 2 * _PADDING, _ROW_HEIGHT) if is_upright else _ROW_HEIGHT
        for station, (x, text) in enumerate(zip(self._columns, texts, strict=True), self._first):
            self._add_text(text, x, height, is_upright=is_upright, fails=station in row.failing)
        self._close_row(row.title, height)

    def add_reach_row(self, row: BandRow) -> None:
        """Add a row with a cell between each pair of stations, unless the row has no text on this sheet."""
        cells = list(self._cells(row))
        if not any(row.texts[reach] for reach, _, _ in cells):
            return
        widths = {reach: text_width(row.texts[reach]) + _PADDING for reach, _, _ in cells}
        upright = {reach: widths[reach] for reach, start, end in cells if widths[reach] > end - start}
        height = max([_ROW_HEIGHT, *upright.values()])
        for reach, start, end in cells:
            middle = (start + end) / 2
            self._add_text(row.texts[reach], middle, height, is_upright=reach in upright, fails=reach in row.failing)
        for x in (self._columns[0], *(end for _, _, end in cells)):
            self.shapes.append(Polyline(BAND, [(x, self.top), (x, self.top + height)]))
        self._close_row(row.title, height)

    def _cells(self, row: BandRow) -> Iterator[tuple[int, float, float]]:
        """Yield the first reach of each cell of a row, with the cell's left and right edges."""
        reaches = range(self._first, self._first + len(self._columns) - 1)
        for _, run in groupby(reaches, row.texts.__getitem__ if row.joins_repeats else None):
            joined = list(run)
            yield joined[0], self._columns[joined[0] - self._first], self._columns[joined[-1] + 1 - self._first]

    def _fit_across(self, widths: Sequence[float]) -> bool:
        """Return whether texts of these widths, each centred on its station, stay apart and inside the band."""
        extents = [(x - width / 2, x + width / 2) for x, width in zip(self._columns, widths, strict=True) if width]
        left, right = self._left + TITLE_WIDTH, self._right
        extents = [(left, left - _PADDING), *extents, (right + _PADDING, right)]
        return all(start - end >= _PADDING for (_, end), (start, _) in pairwise(extents))

    def _add_text(self, text: str, x: float, height: float, *, is_upright: bool, fails: bool) -> None:
        if text:
            point = (x, self.top + height / 2)
            self.shapes.append(Lettering(FAILURE if fails else TEXT, point, text, angle=90.0 * is_upright))

    def _close_row(self, title: str, height: float) -> None:
        """Add the title and the frame of a row, and move up to the next row."""
        bottom, top, divider = self.top, self.top + height, self._left + TITLE_WIDTH
        frame = [(self._left, bottom), (self._right, bottom), (self._right, top), (self._left, top)]
        self.shapes += [
            Lettering(TEXT, (self._left + _PADDING, (bottom + top) / 2), title, "start"),
            Polyline(BAND, frame, is_closed=True),
            Polyline(BAND, [(divider, bottom), (divider, top)]),
        ]
        self.top = top
