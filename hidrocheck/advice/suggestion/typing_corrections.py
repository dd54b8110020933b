"""This module corrects a design's likely typing errors, so that the other suggestions start from what was meant."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hidrocheck.design.design import Design
from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import Array
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.typing_errors.likely_error import LikelyError
from hidrocheck.readers.designs import read_design
from hidrocheck.readers.interface import CommandOptions
from hidrocheck.text import limits
from hidrocheck.text.files import read_text


@dataclass(frozen=True)
class CorrectedDesign:
    """The check of a design with its likely errors corrected, as far as they could be."""

    review: DesignReview
    text: str | None = None  # This is the corrected text of the design file, if the file itself had an error.


def with_errors_corrected(
    review: DesignReview, errors: Sequence[LikelyError], options: CommandOptions
) -> CorrectedDesign:
    """Return the design as it would be if each error that has a likely value were corrected."""
    design, text = review.design, None
    certain = [error for error in errors if error.retypings]
    in_text = [error for error in certain if _is_in_design_file(error, design)]
    if in_text:
        text = read_text(design.path, limits.YAML_BYTES).text
        edits = {(edit.origin.span or (0, 0), edit.text) for error in in_text for edit in error.retypings}
        for (start, end), new in sorted(edits, reverse=True):
            quote = text[start] if text[start] in "\"'" else ""
            text = f"{text[:start]}{quote}{new}{quote}{text[end:]}"
        design = read_design(design.path, options, text)
    elsewhere = [error for error in certain if error not in in_text]
    if changes := _new_columns(design, elsewhere):
        design = design.with_changes(changes)
    return CorrectedDesign(review if design is review.design else DesignReview(design, review.today), text)


def _is_in_design_file(error: LikelyError, design: Design) -> bool:
    return all(edit.origin.span and edit.origin.position.file == str(design.path) for edit in error.retypings)


def _new_columns(design: Design, errors: Sequence[LikelyError]) -> dict[Group, dict[str, Array]]:
    """Return the input columns that correct each mistyped number and each pair of swapped numbers."""
    changes: dict[Group, dict[str, Array]] = {}
    for error, group in ((error, group) for error in errors for group in design.groups.values()):
        names = [edit.key for edit in error.retypings]
        if isinstance(error.likely, str) or error.element not in group.ids or not set(names) <= set(group.stated):
            continue
        row = group.ids.index(error.element)
        if group.origin(names[0], row) == error.retypings[0].origin:
            swapped = [group.stated[name][row] for name in reversed(names)]
            for name, value in zip(names, swapped if len(names) > 1 else [error.likely], strict=True):
                changes.setdefault(group, {}).setdefault(name, np.array(group.stated[name]))[row] = value
    return changes
