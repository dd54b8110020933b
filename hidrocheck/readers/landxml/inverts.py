"""This module finds the inverts of LandXML pipes, whose levels may refer to another point of the section.

InfraModel names that point in `elevType`, which according to its manual describes the pipe's own ends. The level in
a structure's `Invert` element may refer to the same point, or to the true invert.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.design.nodes import ENDS
from hidrocheck.hydraulics.arrays import Array, Mask
from hidrocheck.readers.landxml.columns import ColumnFiller
from hidrocheck.readers.landxml.layout import LandXmlPipe
from hidrocheck.text.wording import Message

LEVEL_KIND = DoubtRule(
    "level-kind", Message("exchange.level_kind_title"), problem=Message("exchange.level_kind_problem")
)
# The height above the invert of the point that each word of `elevType` names, as a share of the section's height.
_HEIGHT_SHARES = {"invert": 0.0, "bottom": 0.0, "center": 0.5, "centre": 0.5, "crown": 1.0, "top": 1.0}
_EGG_CENTRE_SHARE = 2 / 3  # The centre of an egg-shaped section is its widest point.
# A pipe ends short of its structure's centre, so its level differs a little from the structure's. The two levels
# match if they differ by no more than this share of the height between the invert and the point of `elevType`.
_MATCH_TOLERANCE = 0.25
_MAX_IDS_LISTED = 10  # in one message


def fill_inverts(
    filler: ColumnFiller, pipes: Sequence[LandXmlPipe], heights: Array, *, as_inverts: bool
) -> tuple[Array, list[Doubt]]:
    """Fill in both inverts of each pipe, and return each pipe's fall with the doubts about the levels.

    `heights` are those of the pipes' sections. Where a pipe's own end levels do not show what its structures' levels
    mean, those levels are read as inverts if `as_inverts` is true, and as `elevType` says otherwise.
    """
    shares = np.array([_height_share(filler, row, pipe) for row, pipe in enumerate(pipes)])
    offsets = np.where(shares == 0, 0.0, shares * heights)
    # These arrays have a row for each end, and a column for each pipe.
    structure_levels, pipe_levels = np.stack([_end_levels(filler, pipes, end) for end in ENDS], axis=1)
    includes_offset = _includes_offset(structure_levels, pipe_levels, offsets)
    is_ambiguous = (np.isnan(includes_offset) & ~np.isnan(structure_levels)).any(axis=0) & (offsets > 0)
    includes_offset[np.isnan(includes_offset)] = not as_inverts
    inverts = np.where(np.isnan(structure_levels), pipe_levels - offsets, structure_levels - includes_offset * offsets)
    for end, levels in zip(ENDS, inverts, strict=True):
        filler.set_numbers(f"{end}_invert", levels, "level")
    gives_bottom = np.array(["bottom" in _level_kind(pipe) for pipe in pipes])
    may_be_underside = gives_bottom & ~(structure_levels > pipe_levels).all(axis=0)
    return inverts[0] - inverts[1], list(_level_doubts(filler, pipes, is_ambiguous, may_be_underside))


def _includes_offset(structure_levels: Array, pipe_levels: Array, offsets: Array) -> Array:
    """Return 1 where a structure's level is at the point of `elevType`, 0 where it is the invert, and NaN if unclear.

    An end whose levels do not show which it is takes the answer of the pipe's other end.
    """
    tolerance = _MATCH_TOLERANCE * offsets
    matches_pipe_level = np.abs(pipe_levels - structure_levels) <= tolerance
    matches_invert = np.abs(pipe_levels - offsets - structure_levels) <= tolerance
    by_end = np.select([matches_pipe_level, matches_invert], [1.0, 0.0], np.nan)
    return np.where(np.isnan(by_end), by_end[::-1], by_end)


def _end_levels(filler: ColumnFiller, pipes: Sequence[LandXmlPipe], end_name: str) -> Array:
    """Return two rows of levels in metres for one end of the pipes: the structures' levels, and the pipes' own.

    A pipe's own level is read only if its structure gives none, or if `elevType` names a point other than the invert.
    """
    ends = [getattr(pipe, end_name) for pipe in pipes]
    structure_levels = [end.structure_level for end in ends]
    pipe_levels = [
        end.pipe_level if end.structure_level is None or _level_kind(pipe) else None
        for end, pipe in zip(ends, pipes, strict=True)
    ]
    return np.array(
        [filler.parse_numbers(f"{end_name}_invert", texts, "level") for texts in (structure_levels, pipe_levels)]
    )


def _level_kind(pipe: LandXmlPipe) -> str:
    """Return the pipe's `elevType` in lower case, or an empty text if the pipe's levels are inverts."""
    kind = pipe.part.attributes.get("elevType", "").strip().lower()
    return "" if "invert" in kind else kind


def _height_share(filler: ColumnFiller, row: int, pipe: LandXmlPipe) -> float:
    """Return how far above the invert the pipe's levels are given, as a share of the section's height.

    An `elevType` that is not recognised is reported, and gives NaN.
    """
    if not (kind := _level_kind(pipe)):
        return 0.0
    share = next((share for word, share in _HEIGHT_SHARES.items() if word in kind), None)
    if share is None:
        filler.report_invalid(row, Message("exchange.level_kind", kind=kind))
        return np.nan
    return _EGG_CENTRE_SHARE if share == _HEIGHT_SHARES["center"] and pipe.part.shape_tag == "EggPipe" else share


def _level_doubts(
    filler: ColumnFiller, pipes: Sequence[LandXmlPipe], is_ambiguous: Mask, may_be_underside: Mask
) -> Iterator[Doubt]:
    """Yield one doubt for the pipes whose levels are ambiguous, and one for those whose levels may be the underside.

    The first doubt has the weight of a note because it is a guess: the design is checked under both interpretations.
    """
    for wording, mask in (("levels_lowered", is_ambiguous), ("underside", may_be_underside)):
        if rows := np.flatnonzero(mask).tolist():
            ids = [pipes[row].id for row in rows[:_MAX_IDS_LISTED]]
            message = Message(f"exchange.{wording}", ids=ids, count=len(rows))
            yield Doubt(
                LEVEL_KIND, message, filler.batch.position(rows[0]), "note" if mask is is_ambiguous else "reservation"
            )
