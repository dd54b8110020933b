"""This module applies a correction of one dropped file to the other files that it fits, as the command line does."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from hidrocheck.readers.import_summary import ImportAnswer
from hidrocheck.readers.interface import ImportedFile
from hidrocheck.web.choices import ReadingChoice

# A function that returns how a file is read under some corrections.
Preview = Callable[[str, Sequence[ReadingChoice]], ImportedFile]


def with_shared(corrections: Sequence[ReadingChoice], files: Sequence[str], preview: Preview) -> list[ReadingChoice]:
    """Return the corrections, together with a copy of each for every other file that it fits.

    A correction of a column fits a file that has a column with the same heading. Any other correction fits a file
    that raises a question which the correction answers. A file's own corrections win over shared ones.
    """
    shared = list(corrections)
    for correction in corrections if len(files) > 1 else ():
        for file in (file for file in files if file != correction.file):
            for answer in _fitting_answers(correction, preview(correction.file, ()), preview(file, shared)):
                copy = ReadingChoice(file, answer)
                if not any(copy.replaces(own) or own == copy for own in corrections):
                    shared.append(copy)
    return shared


def _fitting_answers(correction: ReadingChoice, source: ImportedFile, other: ImportedFile) -> Iterator[ImportAnswer]:
    """Yield the answer that the correction of `source` amounts to in `other`, if the correction fits that file."""
    answer = correction.answer
    if answer.option not in {"columns", "ignore"}:
        if any(answer in question.answers for question in other.questions):
            yield answer
        return
    # A letter means another column in another file, so the column is found again by its heading.
    columns = (column for table in source.tables for column in table.columns)
    heading = next((column.heading for column in columns if answer.value in {column.name, column.letter}), "")
    names = {column.name for table in other.tables for column in table.columns if column.heading == heading}
    if heading and names == {heading}:
        yield replace(answer, value=heading)
