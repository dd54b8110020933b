"""Write the input errors of the terminal report, with the errors of one kind in one file kept together."""

from collections import defaultdict
from collections.abc import Sequence

from hidrocheck.reports.text.fitting import Detail, ReportItem
from hidrocheck.reports.text.lines import LineWriter
from hidrocheck.text.errors import MissingInput, Problem
from hidrocheck.text.wording import Joined, Message

_ERRORS_QUOTED = {Detail.BRIEF: 1, Detail.USUAL: 3, Detail.FULL: 8, Detail.VERBOSE: None}
_MESSAGE_LINES = {Detail.BRIEF: 4, Detail.USUAL: 12, Detail.FULL: 12, Detail.VERBOSE: None}
_MOST_LINE_NUMBERS = 30


def error_entries(errors: Sequence[Problem], writer: LineWriter) -> list[ReportItem]:
    """Return an entry for each kind of error in each file, in the order in which the kinds first appear."""
    by_kind: defaultdict[object, list[Problem]] = defaultdict(list)
    for error in errors:
        by_kind[error.position and error.position.file, _kind_of(error.message)].append(error)
    return [_entry(same_kind, writer) for same_kind in by_kind.values()]


def _kind_of(phrase: object) -> tuple[object, ...]:
    """Return the keys of the texts from which a message is built, which ignore the values in the message."""
    if isinstance(phrase, MissingInput):
        return (phrase.key,)
    if isinstance(phrase, Message):
        return (phrase.key, *(key for value in phrase.fields.values() for key in _kind_of(value)))
    return tuple(key for part in phrase.parts for key in _kind_of(part)) if isinstance(phrase, Joined) else ()


def _entry(errors: list[Problem], writer: LineWriter) -> ReportItem:
    label = writer.style("report.error")

    def write(detail: Detail) -> list[str]:
        quoted, lines = errors[: _ERRORS_QUOTED[detail]], []
        for error in quoted:
            text = Joined((writer.place(error.position), error.message), ": ")
            lines += writer.wrap(text, label=label, most=_MESSAGE_LINES[detail], colour="red")
        if others := errors[len(quoted) :]:
            positions = (error.position for error in others[:_MOST_LINE_NUMBERS])
            numbers = list(dict.fromkeys(position.line for position in positions if position and position.line))
            listed = [*numbers, "…"] if len(others) > _MOST_LINE_NUMBERS else numbers
            key = "terminal.more_like_it" if numbers else "terminal.and_more"
            lines += writer.wrap(Message(key, count=len(others), lines=listed), len(label) + 2, most=1)
        return lines

    return ReportItem(Joined((writer.place(errors[0].position) or errors[0].message,)), write)
