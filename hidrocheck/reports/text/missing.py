"""Write the section of the terminal report that asks for missing data, and ends with what to paste."""

import re
from collections.abc import Iterator

import numpy as np

from hidrocheck.calculation.model import Variable
from hidrocheck.design.design import Design
from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import Rows
from hidrocheck.readers.set_option import fits_a_cell
from hidrocheck.reports import digest
from hidrocheck.reports.causes import ProblemCause
from hidrocheck.reports.text.fitting import Detail, ReportItem
from hidrocheck.reports.text.lines import LineWriter
from hidrocheck.reports.text.problems import MESSAGE_LINES, cause_entry, title_with_count
from hidrocheck.text import units
from hidrocheck.text.wording import Capitalised, Joined, Message, Phrase

_MOST_CHOICES = 8  # A longer list, such as that of the materials, is left to the reference pages.
_BLANK = "…"
_FLAG = re.compile(r"`(--[a-z-]+)`")  # an option without a value that a hint names, such as `--simulate`
# Each element has its own value of an input with one of these units, so one value for all must not be suggested.
_UNITS_OF_OWN_VALUES = ("m", "m2", "m3", "m3/s")


def missing_entry(cause: ProblemCause, design: Design, writer: LineWriter) -> ReportItem:
    """Return the entry for one cause of unknown verdicts: a missing input, a value not computed, or a question."""
    if not cause.remedy:
        return cause_entry(cause, writer)
    group, rows = _lacking_elements(cause, design)
    request, variable = _request(cause, design), cause.missing
    is_everywhere = variable is not None and (variable.is_fact or len(rows) == len(group) > 1)
    place = "" if is_everywhere else writer.place(group.position(int(rows[0])))

    def write(detail: Detail) -> list[str]:
        lines = writer.wrap(request, 2, margin=place, most=MESSAGE_LINES[detail])
        if detail >= Detail.USUAL and variable and 0 < len(variable.choices or ()) <= _MOST_CHOICES:
            lines += writer.wrap(Message("terminal.choices", choices=list(variable.choices or ())), 4, most=2)
        if detail is Detail.VERBOSE:
            waiting = Joined((Message("annex.waiting"), [rule.id for rule in cause.rules]), " ")
            lines += writer.wrap(waiting, 4, colour="dim")
        return lines

    name = Joined((f"`{variable.key}`",)) if variable else title_with_count(cause, writer)
    return ReportItem(name, write)


def _lacking_elements(cause: ProblemCause, design: Design) -> tuple[Group, Rows]:
    """Return the elements that lack the input. They may differ from those that are left unjudged."""
    if cause.missing and not cause.missing.is_fact and (group := design.groups.get(cause.gaps[0].type_id)):
        return group, np.unique(np.concatenate([gap.holder_rows for gap in cause.gaps]))
    return next(iter(cause.rows_by_group.items()))


def _request(cause: ProblemCause, design: Design) -> Phrase:
    """Return the sentence that says what is missing, and for which elements."""
    variable, (group, rows) = cause.missing, _lacking_elements(cause, design)
    ids = digest.abridged_ids(group.ids, rows)
    if variable is None:
        return Joined((ids, cause.remedy), ": ")
    name = Capitalised(variable.title)
    if variable.is_fact:
        return Message("terminal.missing_fact", name=name, key=variable.key)
    if group.element_type.id != cause.gaps[0].type_id:  # The input belongs to an item of a pipeline's line.
        return Joined((ids, cause.remedy), ": ")
    elements = digest.counted_elements(group.element_type.id, len(rows))
    if len(rows) == len(group) > 1:
        return Message("terminal.missing_for_all", name=name, key=variable.key, elements=elements)
    return Message("terminal.missing_for", name=name, key=variable.key, elements=elements, ids=ids)


def lines_to_paste(causes: list[ProblemCause], design: Design, writer: LineWriter) -> Iterator[str]:
    """Yield the inputs that each element needs, and then the options that give the other inputs at once."""
    wanted = [
        (type_id, variable)
        for cause in causes
        for type_id, variable in cause.inputs_to_ask
        if variable.is_fact or type_id in design.groups
    ]
    shared = [(type_id, variable) for type_id, variable in wanted if _may_be_shared(variable)]
    is_verbose = writer.style.verbose or writer.style.everything
    if own := dict.fromkeys(f"`{variable.key}`" for _, variable in wanted if not _may_be_shared(variable)):
        batches = (
            batch for type_id, _ in wanted if type_id in design.groups for batch in design.groups[type_id].batches
        )
        how = next((batch.how_to_add for batch in batches if batch.how_to_add), "")
        request = Joined((Message("terminal.add_to_each", keys=list(own)), how), " ")
        yield from writer.wrap(request, 2, most=None if is_verbose else 2)
    hints = (writer.text(gap.hint) for cause in causes for gap in cause.gaps[:1] if gap.hint)
    if options := [*(flag for hint in hints for flag in _FLAG.findall(hint)), *_set_options(shared)]:
        label = writer.text(Message("terminal.add_options"))
        yield from writer.wrap(
            " ".join(dict.fromkeys(options)), 2, label=label, most=None if is_verbose else 3, colour="bold"
        )


def _may_be_shared(variable: Variable) -> bool:
    """Return whether one value usually serves every element, as a material does and an invert level does not."""
    if variable.is_fact:
        return True
    if variable.kind in {"level", "slope", "text", "reference"} or not fits_a_cell(variable):
        return False
    return not variable.is_number or all(
        variable.dimension != units.unit(unit).dimension for unit in _UNITS_OF_OWN_VALUES
    )


def _set_options(inputs: list[tuple[str, Variable]]) -> list[str]:
    """Return a `--set` option for each input, with a blank for the value."""
    return [f"--set {variable.key}={_BLANK}{variable.unit}" for _, variable in inputs]
