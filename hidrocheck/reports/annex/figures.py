"""This module chooses the pictures of the annex: the plans, the long profiles, and the charts of single elements."""

import re

import numpy as np
from markupsafe import Markup

from hidrocheck.judging.findings import Element
from hidrocheck.reports.annex.document import TEXT_WIDTH, Paragraph
from hidrocheck.reports.annex.drafting import DesignDraft
from hidrocheck.reports.charts import charts_of
from hidrocheck.reports.charts.chart import Chart, text_at
from hidrocheck.reports.charts.graph import graphs_of
from hidrocheck.reports.charts.plans import NetworkPlan, plans_of
from hidrocheck.reports.drawings.sewer_profiles import notes_on_left_out_sewers
from hidrocheck.reports.drawings.sheets import ProfileSheet, sewer_sheets

_MAX_LOOSE_SEWERS = 12  # More sewers than this get a plan, even if they never meet.
_MAX_PROFILES, _MAIN_LINE_PROFILES = 12, 5
_CHART_UNITS_PER_MM = 4
_PLAN_WIDTH = 150  # mm
# The legend of a plan is laid out in the plan's own units.
_LEGEND_LINE, _LEGEND_SAMPLE, _LEGEND_LETTER, _LEGEND_GAP = 16, 32, 5.6, 14


def write_plans(draft: DesignDraft) -> None:
    """Add the plans of each network. A few pipes that never meet are not a network."""
    for graph in graphs_of(draft.review.design):
        if np.bincount(graph.ends.ravel()).max() > 1 or len(graph.links) > _MAX_LOOSE_SEWERS:
            for plan in plans_of(graph, draft.ranks, draft.anchor, draft.style):
                draft.outline.figure(plan.caption, _with_legend(plan), _PLAN_WIDTH)


def write_profiles(draft: DesignDraft) -> None:
    """Add the long profiles. If there are too many, the main line is preferred, and then the lines that fail."""
    sheets = sewer_sheets(draft.review, draft.style)
    numbers = sorted(range(len(sheets)), key=lambda number: (number >= _MAIN_LINE_PROFILES, not sheets[number].fails))
    chosen = sorted(numbers if draft.style.everything else numbers[:_MAX_PROFILES])
    if len(chosen) < len(sheets):
        draft.outline.add(Paragraph(draft.text("some_profiles", count=len(chosen), total=len(sheets))))
    for note in notes_on_left_out_sewers(draft.review, draft.style):
        draft.outline.add(Paragraph(note))
    for number in chosen:
        _write_chart(draft, sheets[number])


def write_charts(draft: DesignDraft, element: Element) -> None:
    """Add the charts that an element's type declares."""
    for chart in charts_of(element, draft.style):
        # The caption of a long profile already names its pipeline.
        _write_chart(draft, chart, "" if isinstance(chart, ProfileSheet) else f" ({draft.plain(element.id)})")


def _write_chart(draft: DesignDraft, chart: Chart | ProfileSheet, suffix: str = "") -> None:
    width = min(chart.size[0] / _CHART_UNITS_PER_MM, TEXT_WIDTH)
    draft.outline.figure(draft.plain(chart.caption) + suffix, chart.svg(), width)


def _with_legend(plan: NetworkPlan) -> str:
    """Return a plan as one picture, with its legend under the drawing."""
    drawing = plan.svg()
    view_box = re.search(r'viewBox="0 0 (\S+) ', drawing)
    assert view_box is not None
    width, x, y = float(view_box[1]), 0.0, plan.height + 4
    entries = []
    for sample, label in plan.legend:
        length = _LEGEND_SAMPLE + _LEGEND_LETTER * len(label) + _LEGEND_GAP
        if x and x + length > width:
            x, y = 0.0, y + _LEGEND_LINE
        entry = Markup('<g transform="translate({:.0f} {:.0f})">{}{}</g>')
        entries.append(entry.format(x, y, sample, text_at(_LEGEND_SAMPLE, 9, label, "start")))
        x += length
    frame = Markup('<svg viewBox="0 0 {:.0f} {:.0f}" role="img" aria-label="{}"><g class="{}"><g class="sheet">')
    opening = frame.format(width, y + _LEGEND_LINE, plan.caption, "dense" if plan.is_dense else "")
    return opening + Markup().join(plan.parts) + Markup("</g>") + Markup().join(entries) + Markup("</g></svg>")
