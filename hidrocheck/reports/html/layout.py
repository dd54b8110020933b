"""This module chooses how a table is laid out on A4 paper.

A table that overflowed would make a browser shrink the whole annex when printing.
"""

import numpy as np

from hidrocheck.reports.calculation_table import ReportColumn, ReportTable
from hidrocheck.reports.verdict_ranks import PASS_RANK
from hidrocheck.text.wording import Language, say

# Widths are counted in digits of a wide typeface at 7 pt, which are 1.57 mm each.
_PORTRAIT_WIDTH, _LANDSCAPE_WIDTH = 114, 174
_PADDING, _MARK_WIDTH, _VERDICT_WIDTH = 1.3, 2, 16
_MAX_WORD_LENGTH = 12  # A longer word may be broken across lines.
_HEADING_LETTER_WIDTH = 0.85
# A table with more rows and more columns than these takes fewer pages in landscape, where no cell wraps.
_MANY_ROWS, _FEW_COLUMNS = 25, 11


def layout_classes(table: ReportTable, language: Language) -> str:
    """Return the CSS classes that set a table's page orientation and, if it is very wide, a tighter layout."""
    id_width = min(max(map(len, table.group.ids)), _MAX_WORD_LENGTH)
    width = (
        max(id_width, 8) + _VERDICT_WIDTH + sum(_column_width(column, language) + _PADDING for column in table.columns)
    )
    if width > _LANDSCAPE_WIDTH:
        return "landscape tight"
    is_long_and_wide = len(table.group) > _MANY_ROWS and len(table.columns) > _FEW_COLUMNS
    return "landscape" if width > _PORTRAIT_WIDTH or is_long_and_wide else "upright"


def has_long_word(text: str) -> bool:
    """Return whether `text` has a word so long that the word may be broken across lines."""
    return len(text) > _MAX_WORD_LENGTH and max(map(len, text.split()), default=0) > _MAX_WORD_LENGTH


def _column_width(column: ReportColumn, language: Language) -> float:
    """Return the width that a column needs for its heading and its widest cell."""
    heading = _HEADING_LETTER_WIDTH * max(map(len, say(column.heading, language).split()))
    if not column.is_number:
        texts = set(column.texts(np.arange(len(column.values)), language))
        return max(
            heading, min(max((len(word) for text in texts for word in text.split()), default=0), _MAX_WORD_LENGTH)
        )
    sizes = np.nan_to_num(column.values)
    extremes = column.texts(np.array([sizes.argmin(), sizes.argmax()]), language)
    return max(heading, max(map(len, extremes)) + _MARK_WIDTH * bool((column.ranks < PASS_RANK).any()))
