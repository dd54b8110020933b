"""This module finds which rows of text are a table's headings, and what they say over each column."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise

from hidrocheck.readers.schedule.sheet import Cell, Row, Sheet, holds_number, is_error, text_of
from hidrocheck.readers.schedule.table import Heading
from hidrocheck.readers.schedule.vocabulary import cell_list, name_unit_splits, unit_of, word_list, words_of
from hidrocheck.text.wording import fold_name

_MOST_HEADING_ROWS = 6  # enough for bands, names, symbols, units and column numbers
_CELLS_EXAMINED = 300  # this bounds the time spent on a very wide row
_FEWEST_NUMBERED_COLUMNS = 3  # two consecutive numbers may well be data
_FEWEST_NUMBERED_AT_TOP = 5  # more are needed when no row of text stands above the numbers
_HIGHEST_FIRST_NUMBER = 2  # the first column may be left without a number
_CELLS_PER_NUMBER = 3  # a row is data if more than a third of its cells are numbers
_FEWEST_UNKNOWN_HEADINGS = 3  # different texts, for a row to be taken as headings by its position alone
_WIDEST_BAND = 0.7  # of the table's width; a wider merged cell is a title
_NUMBERING = re.compile(r"[(\[]\d+[a-z]?[)\]].*|-?\d{1,2}|(?i:col\.? ?\d+)")
_YEAR = re.compile(r"(19|20)\d\d")
_NAME_TAGS = frozenset({"id", "node", "conduit", "up", "down", "start", "end", "first", "second", "in", "out", "bore"})


def is_numeric(cell: Cell) -> bool:
    """Return whether a cell holds a number, or the error of a formula that should have given one."""
    return holds_number(cell) or is_error(cell)


class HeadingRows:
    """This class recognises and assembles the rows of headings of one sheet."""

    def __init__(self, sheet: Sheet, is_name: Callable[[str], bool]) -> None:
        self._sheet = sheet
        self._is_name = is_name
        self._merges = {(merge.top, merge.left): merge for merge in sheet.merges}

    def holds_data(self, cells: Sequence[Cell], texts_above: Sequence[Row]) -> bool:
        """Return whether a row is data. Headings may hold numbers too, such as column numbers or years."""
        numbers = [text_of(cell) for cell in cells if is_numeric(cell) and not unit_of(text_of(cell))]
        if not numbers or (_is_column_numbering(cells) and (texts_above or len(numbers) >= _FEWEST_NUMBERED_AT_TOP)):
            return False
        if texts_above and not text_of(cells[0]) and len(set(numbers)) > 1 and all(map(_YEAR.fullmatch, numbers)):
            return False
        return _CELLS_PER_NUMBER * len(numbers) > len(_texts(cells)) or 2 * len(numbers) >= self._count_known(cells)

    def span_in(self, rows: Sequence[Row], above: Sequence[Cell], below: Sequence[Cell]) -> tuple[int, int]:
        """Return the start and stop of the headings among the text rows between two rows of data, or (0, 0)."""
        main_rows = [place for place, (_, cells) in enumerate(rows) if self._is_main_heading_row(cells, above, below)]
        if not main_rows:
            return 0, 0
        start = max(main_rows, key=lambda place: (self._count_known(rows[place][1]), place))
        stop = start + 1
        while (
            stop < len(rows)
            and stop - start < _MOST_HEADING_ROWS
            and self._continues_headings(rows[stop][1], rows[start][1], below)
        ):
            stop += 1
        filled = [index for _, cells in rows[start:stop] for index in _texts(cells)]
        while start and stop - start < _MOST_HEADING_ROWS and self._is_band(rows[start - 1], rows[start][0], filled):
            start -= 1
        return start, stop

    def headings(self, rows: Sequence[Row]) -> list[Heading]:
        """Return the heading of each column, with a band's text repeated over every column that the band spans."""
        rows = [row for row in rows if not _is_column_numbering(row[1])] or rows
        grid = [_texts(cells) for _, cells in rows]
        width = max(max(texts) for texts in grid) + 1
        owners = [{index: index for index in texts} for texts in grid]  # for each cell, the column of its text
        merged = [self._spread_merged(line, owner_of, rows) for (line, _), owner_of in zip(rows, owners, strict=True)]
        if not any(merged):
            _spread_blanks(owners, width)
        headings = []
        for index in sorted({index for owner_of in owners for index in owner_of}):
            stack = [
                (texts, owner_of, owner_of[index])
                for texts, owner_of in zip(grid, owners, strict=True)
                if index in owner_of
            ]
            shared = [owner_of.get(place + 1) == place for _, owner_of, place in stack[:-1]]
            bands = max((depth + 1 for depth, is_shared in enumerate(shared) if is_shared), default=0)
            fragments = tuple(texts[place] for texts, _, place in stack)
            headings.append(Heading(index, fragments, bands, index in self._sheet.hidden_columns))
        return headings

    def _spread_merged(self, line: int, owner_of: dict[int, int], rows: Sequence[Row]) -> bool:
        """Record the columns that each merged cell of a row spans, and return whether the row has any such cell."""
        last = max(len(cells) for _, cells in rows) + 1
        merges = [
            merge for index in owner_of if (merge := self._merges.get((line, index))) and merge.right > merge.left
        ]
        for merge in merges:
            owner_of |= dict.fromkeys(range(merge.left, min(merge.right, last) + 1), merge.left)
        return bool(merges)

    def _is_main_heading_row(self, cells: Sequence[Cell], above: Sequence[Cell], below: Sequence[Cell]) -> bool:
        """Return whether a row names measured quantities or, whatever its words, heads every column of numbers."""
        texts = _texts(cells)
        if len(texts) < 2 or _is_mostly_labels(texts):
            return False
        quantities = [text for text in texts.values() if self._is_known(text) and words_of(text).tags - _NAME_TAGS]
        numbers = {index for index, cell in enumerate(below) if is_numeric(cell)}
        over_numbers = texts.keys() & (numbers | {index for index, cell in enumerate(above) if is_numeric(cell)})
        if self._count_known(cells) > 1 and (not above or (quantities and over_numbers)):
            return True
        return len(numbers) > 1 and numbers <= texts.keys() and len(set(texts.values())) >= _FEWEST_UNKNOWN_HEADINGS

    def _continues_headings(self, cells: Sequence[Cell], main_row: Sequence[Cell], below: Sequence[Cell]) -> bool:
        """Return whether a row under the main heading row belongs to the headings, as units or symbols do."""
        texts = _texts(cells)
        if _is_column_numbering(cells) or not texts:
            return bool(texts)
        first = min(_texts(main_row))
        known = [
            text
            for text in texts.values()
            if unit_of(text.strip("()[]")) or (self._is_known(text) and not words_of(text).unknown)
        ]
        if len(texts) == 1:
            return bool(known) and first not in texts
        if any(index < len(below) and is_numeric(below[index]) for index in texts):
            return True
        return len(known) == len(texts) and (first not in texts or not any(map(str.isdigit, "".join(known))))

    def _is_band(self, row: Row, line_below: int, filled: Sequence[int]) -> bool:
        """Return whether a row above the headings is a band. A title starts at the first column or spans nearly all."""
        line, texts = row[0], _texts(row[1])
        if (
            line != line_below - 1
            or not texts
            or _is_mostly_labels(texts)
            or fold_name(texts[min(texts)]) in word_list("titles")
        ):
            return False
        if len(texts) > 1:
            return True
        merge, width = self._merges.get((line, min(texts))), max(filled) - min(filled) + 1
        if merge and merge.right > merge.left:
            return merge.right - merge.left + 1 < _WIDEST_BAND * width
        return min(texts) > min(filled)

    def _count_known(self, cells: Sequence[Cell]) -> int:
        """Return how many cells of a row read as known headings."""
        return sum(map(self._is_known, list(_texts(cells).values())[:_CELLS_EXAMINED]))

    def _is_known(self, text: str) -> bool:
        """Return whether a text consists mostly of known words, or is the name of an input."""
        if holds_number(text):
            return False
        parsed = (words_of(name) for name, _ in name_unit_splits(text))
        return any(
            words.tags - {"first", "second"} and len(words.unknown) < len(words.senses) for words in parsed
        ) or self._is_name(text)


def _texts(cells: Sequence[Cell]) -> dict[int, str]:
    """Return the text of each cell that is not blank, by column index."""
    texts = enumerate(map(text_of, cells))
    return {index: text for index, text in texts if text and text.lower() not in cell_list("blanks")}


def _is_mostly_labels(texts: dict[int, str]) -> bool:
    """Return whether at least half of the texts are labels, such as `Proyecto:` or `n = 0,013`."""
    labels = sum(bool(re.search(r"[^\W\d]{2}\s*:(\s|$)|=\s*\d", text)) for text in texts.values())
    return 2 * labels >= len(texts)


def _is_column_numbering(cells: Sequence[Cell]) -> bool:
    """Return whether a row only numbers the columns, as `1 2 3` or `(1) (2) (3)` does."""
    texts = list(_texts(cells).values())
    if len(texts) < _FEWEST_NUMBERED_COLUMNS or not all(map(_NUMBERING.fullmatch, texts)):
        return False
    numbers = [int(re.findall(r"\d+", text)[0]) for text in texts]
    return all(text[0] in "([" for text in texts) or (
        numbers[0] <= _HIGHEST_FIRST_NUMBER and all(right - left == 1 for left, right in pairwise(numbers))
    )


def _spread_blanks(owners: Sequence[dict[int, int]], width: int) -> None:
    """Extend each band over the blank cells to its right that have subheadings, for files that store no merges.

    A band never extends beyond the band above it.
    """
    for depth, owner_of in enumerate(owners[:-1]):
        for index in range(1, width):
            is_divided = all(any(place in lower for lower in owners[depth + 1 :]) for place in (index - 1, index))
            is_within = all(upper.get(index) == upper.get(index - 1) for upper in owners[:depth])
            if index not in owner_of and index - 1 in owner_of and is_divided and is_within:
                owner_of[index] = owner_of[index - 1]
