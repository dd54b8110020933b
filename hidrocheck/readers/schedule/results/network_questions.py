"""This module asks about backwater, which a sheet may show in its water levels without stating a tailwater."""

import re

import numpy as np

from hidrocheck.readers.import_summary import UNREAD_COLUMN, ImportAnswer
from hidrocheck.readers.joining import LEVEL_ROUNDING
from hidrocheck.readers.schedule.cells import read_cells
from hidrocheck.readers.schedule.draft import Draft
from hidrocheck.readers.schedule.headings import DOWN, ENDS, UP
from hidrocheck.readers.schedule.results.inputs import Inputs
from hidrocheck.readers.schedule.vocabulary import heading_vocabulary
from hidrocheck.text.wording import Message, fold_name

_LEVEL_TOLERANCE = 2 * LEVEL_ROUNDING  # both the water level and the invert are rounded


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
