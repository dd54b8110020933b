"""This module gathers what the long profile of a pipeline shows: the pipe, its grade lines and its surges."""

import numpy as np

from hidrocheck.calculation.frame import OWNER
from hidrocheck.hydraulics.arrays import Array
from hidrocheck.judging.findings import Element
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports import Style
from hidrocheck.reports.drawings import long_profile as parts
from hidrocheck.reports.drawings.long_profile import BandRow, LongProfile, known_line
from hidrocheck.reports.drawings.shapes import (
    AT_REST,
    ENERGY,
    GROUND,
    PIEZOMETRIC,
    PIPE,
    SURGE,
    VAPOUR,
    DrawingLayer,
    Polyline,
)

_POINTS_PER_PIPE = 4  # These are the two ends of a pipe, and the two bends of its surge envelopes.
# The data band names the first of these that the end of a pipe has.
_SPECIAL_POINTS = {
    "has_air_valve": "air_valve",
    "has_washout": "washout",
    "is_summit": "summit",
    "is_low_point": "low_point",
}


def has_profile(element: Element) -> bool:
    """Return whether an element is a pipeline whose levels are given."""
    return element.type == "pipeline" and bool(element.group.frame["has_profile"][element.row] == 1)


class PipelineLine:
    """The pipes of one pipeline in order, with a station at each end of a pipe."""

    def __init__(self, pipeline: Element) -> None:
        self._pipeline = pipeline
        self._groups = [part for part in pipeline.group.parts if part.element_type.id == "pipe"]
        frames = [group.frame for group in self._groups]
        self._frames_and_rows = [(frame, np.flatnonzero(frame[OWNER] == pipeline.row)) for frame in frames]
        self._order = np.argsort(np.concatenate([frame.get("item", rows) for frame, rows in self._frames_and_rows]))
        self._points = []
        for frame, rows in self._frames_and_rows:
            knees = [np.nan_to_num(frame.get(name, rows)) for name in ("knee", "falling_knee")]
            shares = np.sort(np.column_stack([np.zeros(len(rows)), *knees, np.ones(len(rows))]))
            self._points.append(frame.fork(np.repeat(rows, _POINTS_PER_PIPE), {"share": shares.ravel()}, trial=True))
        # A pipe's length is measured along its slope, and a profile is drawn on the horizontal.
        self._rises = np.nan_to_num(np.diff(self._along_pipes("axis_level")[:, [0, -1]]).ravel())
        self._runs = np.sqrt((self._of_pipes("length") ** 2 - self._rises**2).clip(0))
        self.chainages: Array = np.append(0.0, self._runs.cumsum())

    def name(self, first: int, last: int) -> str:
        """Return the name of any stretch of the pipeline, which is the pipeline's id."""
        return parts.shortened(self._pipeline.id)

    def fails(self, first: int, last: int) -> bool:
        """Return whether the pipeline fails, since its rules judge the whole line."""
        return any(finding.verdict is Verdict.FAIL for finding in self._pipeline.results)

    def profile(self, style: Style) -> LongProfile:
        """Return the lines and the data band of the whole pipeline."""
        ground, axis = np.append(np.nan, self._of_pipes("end_ground")), self._at_stations("axis_level")
        station_rows = [
            self._special_point_row(style),
            *parts.distance_rows(self.chainages, style),
            parts.metre_row("along_pipe", self._at_stations("chainage"), style),
            parts.metre_row("ground", ground, style),
            parts.metre_row("axis", axis, style),
            parts.metre_row("axis_depth", ground - axis, style),
            parts.metre_row("piezometric", self._at_stations("piezometric_level"), style),
            parts.metre_row("pressure", self._at_stations("pressure_head"), style, name="pressure_head"),
        ]
        diameters, material = self._of_pipes("diameter"), self._groups[0].element_type.variables["material"]
        reach_rows = [
            parts.size_row(diameters[:, None].tolist(), np.ones(len(diameters)), style),
            parts.material_row(material, self._of_pipes("material"), style),
            parts.slope_row(np.abs(self._rises) / np.where(self._runs > 0, self._runs, np.nan), style),
        ]
        return LongProfile(station_rows, reach_rows, self._lines_by_pipe(ground), {})

    def _lines_by_pipe(self, ground: Array) -> list[list[Polyline]]:
        """Return the lines of each pipe, given the ground level at each station."""
        chainages = self.chainages[:-1, None] + self._along_pipes("share") * self._runs[:, None]
        traces, lines = self._traces(), []
        for pipe, along in enumerate(chainages.tolist()):
            lines.append(list(known_line(GROUND, zip((along[0], along[-1]), ground[pipe : pipe + 2], strict=True))))
            for layer, levels in traces:
                points = list(zip(along, levels[pipe].tolist(), strict=True))
                # A pump or a fitting between two pipes makes a step in the line.
                if pipe and np.isfinite(levels[pipe - 1, -1]):
                    points.insert(0, (along[0], float(levels[pipe - 1, -1])))
                lines[-1] += known_line(layer, [*points[:1], *dict.fromkeys(points[1:])])
        return lines

    def _traces(self) -> list[tuple[DrawingLayer, Array]]:
        """Return the levels of each line to draw. The vapour line is drawn only if some pressure is negative."""
        axis, frame, row = self._along_pipes("axis_level"), self._pipeline.group.frame, self._pipeline.row
        traces = [
            (AT_REST, axis + self._along_pipes("rest_head")),
            (SURGE, axis + self._along_pipes("peak_head")),
            (SURGE, axis + self._along_pipes("downsurge_head")),
            (ENERGY, self._along_pipes("energy_level")),
            (PIEZOMETRIC, self._along_pipes("piezometric_level")),
            (PIPE, axis),
        ]
        if np.fmin(frame["profile_head"][row], frame["downsurge_head"][row]) < 0:
            traces.append((VAPOUR, axis + frame["vapour_head"][row]))
        return traces

    def _special_point_row(self, style: Style) -> BandRow:
        """Return the row that names the air valves, the washouts, and the summits and low points without one."""
        texts = np.full(len(self._order), "", dtype=object)
        for flag, key in reversed(_SPECIAL_POINTS.items()):
            texts[self._of_pipes(flag) == 1] = style(f"drawings.{key}")
        return BandRow(style("drawings.band_point"), ["", *texts.tolist()])

    def _of_pipes(self, name: str) -> Array:
        """Return a value of each pipe, at the pipe's downstream end."""
        return np.concatenate([frame.get(name, rows) for frame, rows in self._frames_and_rows])[self._order]

    def _along_pipes(self, name: str) -> Array:
        """Return a value at the drawn points of each pipe, with a row for each pipe."""
        return np.concatenate([frame[name] for frame in self._points]).reshape(-1, _POINTS_PER_PIPE)[self._order]

    def _at_stations(self, name: str) -> Array:
        """Return a value at the start of each pipe, which is after any pump there, and at the end of the last pipe."""
        values = self._along_pipes(name)
        return np.append(values[:, 0], values[-1, -1])
