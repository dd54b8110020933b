"""This module finds how far the end of a sewer must rise for the backwater in it to stop mattering."""

from collections.abc import Sequence

import numpy as np

from hidrocheck.advice.sewer_design.dependencies import Reads
from hidrocheck.advice.sewer_design.layout import Layout
from hidrocheck.advice.sewer_design.requirements import Requirement
from hidrocheck.calculation.evaluation import evaluate
from hidrocheck.calculation.expressions.parser import parse
from hidrocheck.calculation.frame import Frame
from hidrocheck.hydraulics.arrays import Rows

BACKWATER_DOUBT = "backwater-filling"
_LIFTS_TRIED = 64


def backwater_lifts(layout: Layout, requirements: Sequence[Requirement], frame: Frame, rows: Rows) -> Rows:
    """Return the least lift, in steps, with which each sewer loses the doubt or meets its rules despite it."""
    (doubt,) = (doubt for doubt in layout.sewers.element_type.content.doubts if doubt.rule == BACKWATER_DOUBT)
    water = frame.get("receiving_depth", rows)
    lifts = layout.steps_at_least(np.outer(water - frame.get("depth", rows), np.linspace(0, 1, _LIFTS_TRIED))).clip(
        min=1
    )
    trials = np.repeat(rows, _LIFTS_TRIED)
    lifted = frame.fork(trials, {"receiving_depth": (water[:, None] - lifts * layout.step).ravel()}, trial=True)
    changes = {name: evaluate(parse(value), lifted, lifted.all_rows) for name, value in doubt.instead.items()}
    backed_up, misses = lifted.fork(lifted.all_rows, changes, trial=True), np.zeros(len(trials), dtype=bool)
    for needed in requirements:
        if not (needed.on_nodes or needed.reads & Reads.NEIGHBOURS):
            misses |= (
                needed.weights[trials, needed.judge(backed_up).codes]
                > needed.weights[trials, needed.judge(lifted).codes]
            )
    matters = misses & (evaluate(parse(doubt.when), lifted, lifted.all_rows) == 1)
    return np.asarray(lifts[np.arange(len(rows)), matters.reshape(lifts.shape).argmin(axis=1)])
