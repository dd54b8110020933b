"""This module reads the project, author, date and revision that a sheet writes above its table."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import takewhile

from hidrocheck.design.title_block import TitleBlock
from hidrocheck.readers.schedule.draft import Draft
from hidrocheck.readers.schedule.sheet import Sheet, text_of
from hidrocheck.text.plain_data import plain_data
from hidrocheck.text.wording import fold_name

_FEWEST_WORDS_OF_TITLE = 2  # A single word above a table is more often the name of a street or of a column.


def read_title_block(sheet: Sheet, draft: Draft) -> TitleBlock:
    """Return the fields labelled above a table. Without a project, a title alone in the first row names it."""
    texts_by_row = list(_rows_above(sheet, draft))
    fields: dict[str, str] = {}
    for texts in texts_by_row:
        for field, value in _labelled_values(texts):
            fields.setdefault(field, value)
    if texts_by_row and _is_title(texts_by_row[0]):
        fields.setdefault("project", texts_by_row[0][0])
    return TitleBlock(**fields)


def _rows_above(sheet: Sheet, draft: Draft) -> Iterator[list[str]]:
    """Yield the texts of each row above a table's data, leaving out the headings.

    A row just above the headings may have been taken for one of them. A label with a colon shows that it is not.
    """
    outside, first_line = {line for line, _ in draft.outside_rows}, min(draft.lines, default=0)
    for line, cells in takewhile(lambda row: row[0] < first_line, sheet.rows()):
        texts = [text for cell in cells if (text := text_of(cell))]
        if texts and (line in outside or any(":" in text and _field_labelled_by(text) for text in texts)):
            yield texts


def _labelled_values(texts: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Yield each field with its value, which follows the label after a colon or in the next cell that is not blank."""
    for text, following in zip(texts, [*texts[1:], ""], strict=True):
        if field := _field_labelled_by(text):
            value = text.partition(":")[2].strip() or ("" if _field_labelled_by(following) else following)
            if value:
                yield field, value


def _is_title(texts: Sequence[str]) -> bool:
    """Return whether a row is a few words by themselves, as opposed to a label or a parameter such as `n = 0.013`."""
    words, is_assignment = texts[0].split(), any(sign in texts[0] for sign in ":=")
    return len(texts) == 1 and len(words) >= _FEWEST_WORDS_OF_TITLE and not is_assignment


def _field_labelled_by(text: str) -> str | None:
    return _fields_by_label().get(fold_name(text.partition(":")[0]))


@cache
def _fields_by_label() -> dict[str, str]:
    labels = plain_data("title-block")
    return {fold_name(label): field for field, spellings in labels.items() for label in spellings}
