"""This module writes the CAD file: each network's plan at its own coordinates, and the long profiles beside it."""

from collections.abc import Iterator
from pathlib import Path

from hidrocheck.judging.result import Result
from hidrocheck.reports import Style, digest
from hidrocheck.reports.charts.graph import graphs_of
from hidrocheck.reports.drawings.plan import draw_plan
from hidrocheck.reports.drawings.scales import length_unit, mm_per_metre
from hidrocheck.reports.drawings.sewer_profiles import notes_on_left_out_sewers
from hidrocheck.reports.drawings.shapes import FONT_SIZE, TEXT, Lettering, ScaledDrawing, text_width
from hidrocheck.reports.drawings.sheets import A1, sheets_of
from hidrocheck.reports.verdict_ranks import worst_ranks
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message, say

_GAP = 25.0  # mm on paper between two drawings
_OPENING = "999\nhidrocheck\n"  # This is a comment, which CAD programs drop when they save the file.


def is_untouched_drawing(path: Path) -> bool:
    """Return whether hidrocheck wrote this DXF file and no CAD program has saved it since."""
    with path.open("rb") as stream:
        return stream.read(len(_OPENING)) == _OPENING.encode()


def render(result: Result, style: Style) -> Iterator[str]:
    """Yield the text of the DXF file, or raise `InputError` if the extra `dxf` is not installed."""
    try:
        from hidrocheck.reports.drawings.model_space import ModelSpace
    except ModuleNotFoundError as error:
        raise InputError(Message("drawings.needs_dxf")) from error
    space, column, left_out = ModelSpace(style), [], 0
    for review in result.reviews:
        design = review.design
        prefix = f"{design.title} · " * (len(result.reviews) > 1)
        for graph in graphs_of(design):
            plan = draw_plan(graph, worst_ranks(review), style)
            left_out += graph.left_out
            if plan.origin:
                space.add(plan.drawing, prefix + plan.caption, plan.origin, plan.units_per_mm)
            else:
                column.append((plan.drawing, prefix + plan.caption, plan.units_per_mm))
        for sheet in sheets_of(review, style, A1):
            units_per_mm = 1 / mm_per_metre(sheet.horizontal_scale) / length_unit()[1]
            column.append((sheet.drawing, prefix + sheet.caption, units_per_mm))
    notes = [style("drawings.nothing_to_draw")] * (not column and not space.corners)
    notes += [style("figures.not_drawn", count=left_out)] * bool(left_out)
    notes += [note for review in result.reviews for note in notes_on_left_out_sewers(review, style)]
    heading_scale = column[0][2] if column else 1.0
    column.insert(0, (_notes(result, notes, style), "hidrocheck", heading_scale))
    # Whatever has no coordinates of its own goes in one column, to the right of the plans.
    right, top = (max(values) for values in zip(*space.corners or [(0.0, 0.0)], strict=True))
    for drawing, caption, units_per_mm in column:
        top -= (drawing.height + _GAP) * units_per_mm
        space.add(drawing, caption, (right + _GAP * heading_scale, top), units_per_mm)
    yield _OPENING + space.text()


def _notes(result: Result, notes: list[str], style: Style) -> ScaledDrawing:
    """Return the block of text that heads the drawings, with the designs, the verdict, any errors and `notes`."""
    names = (review.design.title for review in result.reviews)
    phrases = (*names, digest.headline(result), *result.errors)
    lines, spacing = [*(say(phrase, style.language) for phrase in phrases), *notes], 2 * FONT_SIZE
    shapes = [Lettering(TEXT, (0, (row + 0.5) * spacing), line, "start") for row, line in enumerate(reversed(lines))]
    return ScaledDrawing(shapes, max(map(text_width, lines)), len(lines) * spacing)
