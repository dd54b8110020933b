"""This module asks about two things that a sheet may show without stating: backwater, and a manhole with two names."""

import re

import numpy as np

from hidrocheck.readers.import_summary import SHEET_AGREES, UNREAD_COLUMN, ImportAnswer
from hidrocheck.readers.joining import LEVEL_ROUNDING
from hidrocheck.readers.schedule.cells import read_cells
from hidrocheck.readers.schedule.draft import Draft
from hidrocheck.readers.schedule.headings import DOWN, ENDS, UP
from hidrocheck.readers.schedule.results.inputs import Inputs
from hidrocheck.readers.schedule.sheet import texts_of
from hidrocheck.readers.schedule.vocabulary import heading_vocabulary
from hidrocheck.text.wording import Message, fold_name

_GREATEST_STEP = 0.5  # m between two inverts of one manhole; a true head is shallow, and a true end is deep
_LEVEL_TOLERANCE = 2 * LEVEL_ROUNDING  # both the water level and the invert are rounded
_SAME_GROUND = 1e-6  # m; one manhole has exactly the same ground level on both rows


def ask_about_water_levels(draft: Draft, inputs: Inputs) -> None:
    """Ask about a water level above the crown, which may be a tailwater. Other water levels are only results."""
    level = draft.first("downstream_invert", "downstream_ground")
    for column in (
        candidate
        for candidate in draft.unread()
        if re.search(heading_vocabulary()["water_level"], fold_name(candidate.heading.text))
    ):
        if not (level and draft.matcher.fits("downstream_invert", unit := column.unit or level.unit)):
            continue
        tags = column.meaning.tags
        is_downstream = tags & DOWN or re.search(heading_vocabulary()["tailwater"], fold_name(column.heading.text))
        ends = ENDS[1:] if is_downstream else ENDS[:1] if tags & UP else ENDS
        crowns = np.fmax.reduce([inputs[f"{end}_invert"] + inputs.rise for end in ends])
        water = read_cells(
            draft.matcher.variable("downstream_invert"), column.cells, unit, draft.decimal_mark, all_text=False
        )
        if (rows := np.flatnonzero(water.values > crowns + _LEVEL_TOLERANCE)).size:
            message = Message("schedules.high_water", column=column, letter=draft.letter(column))
            draft.ask(UNREAD_COLUMN, message, [ImportAnswer("ignore", draft.letter(column))], line=draft.lines[rows[0]])
            column.status = "open"


def ask_about_renamed_manholes(draft: Draft, inputs: Inputs) -> None:
    """Ask if one row ends a network and the next begins another at the same ground level and nearly the same invert."""
    first, last = draft.first("upstream_node"), draft.first("downstream_node")
    if not (first and last and draft.used("upstream_ground") and draft.used("downstream_ground")):
        return
    starts, ends = ([name.casefold() for name in texts_of(column.cells)] for column in (first, last))
    left, reached = set(starts), set(ends)
    gaps = [
        np.abs(inputs[f"downstream_{level}"][:-1] - inputs[f"upstream_{level}"][1:]) for level in ("ground", "invert")
    ]
    for row in np.flatnonzero((gaps[0] < _SAME_GROUND) & (gaps[1] < _GREATEST_STEP)).tolist():
        end, start = ends[row], starts[row + 1]
        if end and start and end not in left and start not in reached and start != starts[row]:
            names = texts_of([last.cells[row], first.cells[row + 1]])
            draft.ask(SHEET_AGREES, Message("schedules.two_names", end=names[0], start=names[1]), line=draft.lines[row])
