"""This module reads LandXML pipes as sewers, and LandXML ditches as channels."""

from collections.abc import Iterator, Sequence

import numpy as np

from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.design.drawing import CoordinateSystem
from hidrocheck.design.nodes import ENDS
from hidrocheck.hydraulics.arrays import Array
from hidrocheck.readers.coordinates import drawn_lengths, lengths_disagree, settings
from hidrocheck.readers.import_summary import DRAWN_LENGTH
from hidrocheck.readers.landxml.columns import ColumnFiller
from hidrocheck.readers.landxml.inverts import fill_inverts
from hidrocheck.readers.landxml.layout import LandXmlPipe
from hidrocheck.readers.landxml.slopes import declared_slopes
from hidrocheck.readers.target_types import CHANNEL
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message

_FLOW_DIRECTION = DoubtRule(
    "flow-direction",
    Message("exchange.direction_title"),
    always_blocks=True,
    problem=Message("exchange.direction_problem"),
)
_UNREAD_MATERIAL = DoubtRule(
    "unread-material", Message("exchange.material_title"), problem=Message("exchange.material_problem")
)
_SHAPE_BY_TAG = {"CircPipe": "circular", "RectPipe": "box", "EggPipe": "egg", "ElliPipe": "other"}
_EGG_WIDTH_RATIO = 2 / 3  # Only the egg-shaped section with this ratio of width to height can be computed.
_EGG_RATIO_TOLERANCE = 0.02  # This much difference in that ratio is put down to the rounding of sizes.
_ROUNDING_OF_DISTANCE = 0.002  # m; the error in the distance between centres that are written to the millimetre
_CURVED_LENGTH_RATIO = 1.01  # A pipe is curved if its stated length exceeds its drawn length by more than this factor.


def fill_columns(
    filler: ColumnFiller, pipes: Sequence[LandXmlPipe], metres_per_unit: float, *, as_inverts: bool
) -> Iterator[Doubt]:
    """Fill the inputs of a batch of sewers or channels from their LandXML pipes, and yield the doubts that arise.

    `metres_per_unit` is the size of the unit of the coordinates. `as_inverts` is explained in `fill_inverts`.
    """
    fill_sections = _fill_ditch_sections if filler.batch.element_type.id == CHANNEL else _fill_pipe_sections
    heights = fill_sections(filler, pipes)
    for end_name, input_name in ENDS.items():
        filler.set_words(input_name, [getattr(pipe, end_name).node_id for pipe in pipes])
    falls, doubts = fill_inverts(filler, pipes, heights, as_inverts=as_inverts)
    yield from doubts
    yield from _fill_lengths(filler, pipes, metres_per_unit, falls)
    filler.batch.declared += declared_slopes(filler.batch, pipes, falls)
    yield from _fill_materials(filler, pipes)
    roughness = filler.parse_numbers("manning_n", _shape_attribute(pipes, "mannings"), None, zero_is_missing=True)
    filler.set_numbers("manning_n", roughness)
    flow_texts = [pipe.part.attributes.get("flowIn") for pipe in pipes]
    filler.set_numbers("flow", filler.parse_numbers("flow", flow_texts, "flow", zero_is_missing=True), "flow")
    yield from _check_ends(filler, pipes)


def _check_ends(filler: ColumnFiller, pipes: Sequence[LandXmlPipe]) -> Iterator[Doubt]:
    """Report each reference to a missing structure, and yield a doubt for each pipe with conflicting directions."""
    for row, pipe in enumerate(pipes):
        for end in (pipe.upstream, pipe.downstream):
            if end.structure is None:
                filler.report_invalid(row, Message("exchange.no_structure", name=end.structure_name))
        if pipe.has_conflicting_directions:
            start = pipe.upstream
            message = Message("exchange.undirected", start=start.structure_name, way=start.flow_direction)
            yield Doubt(_FLOW_DIRECTION, message, filler.batch.position(row), subject=pipe.id)


def _shape_attribute(pipes: Sequence[LandXmlPipe], attribute: str) -> list[str | None]:
    """Return, for each pipe, one attribute of the element that gives the pipe's shape."""
    return [pipe.part.shape_attributes.get(attribute) for pipe in pipes]


def _fill_pipe_sections(filler: ColumnFiller, pipes: Sequence[LandXmlPipe]) -> Array:
    """Fill in the shape and the dimensions of closed pipes, and return the height of each section in metres."""
    diameter = filler.parse_numbers("diameter", _shape_attribute(pipes, "diameter"), "diameter")
    height = filler.parse_numbers("height", _shape_attribute(pipes, "height"), "height")
    width_texts = [pipe.part.shape_attributes.get("width") or pipe.part.shape_attributes.get("span") for pipe in pipes]
    width = filler.parse_numbers("width", width_texts, "width")
    shapes = np.array([_SHAPE_BY_TAG.get(pipe.part.shape_tag) for pipe in pipes], dtype=object)
    shapes[(shapes == "egg") & (np.abs(width - _EGG_WIDTH_RATIO * height) > _EGG_RATIO_TOLERANCE * height)] = "other"
    filler.set_words("shape", shapes.tolist())
    filler.set_numbers("diameter", diameter, "diameter")
    filler.set_numbers("height", height, "height")
    filler.set_numbers("width", np.where(shapes == "box", width, np.nan), "width")
    return np.where(np.isnan(diameter), height, diameter)


def _fill_ditch_sections(filler: ColumnFiller, ditches: Sequence[LandXmlPipe]) -> Array:
    """Fill in the shape and the dimensions of open channels, and return the height of each section in metres."""
    height = filler.parse_numbers("height", _shape_attribute(ditches, "height"), "height")
    top_width = filler.parse_numbers("side_slope", _shape_attribute(ditches, "widthTop"), "width")
    bottom_width = filler.parse_numbers("bottom_width", _shape_attribute(ditches, "widthBottom"), "width")
    is_triangular, is_rectangular = bottom_width == 0, top_width == bottom_width
    shapes = np.select([is_triangular, is_rectangular], ["triangular", "rectangular"], "trapezoidal")
    filler.set_words("shape", shapes.tolist())
    filler.set_numbers("height", height, "height")
    filler.set_numbers("bottom_width", np.where(is_triangular, np.nan, bottom_width), "width")
    widening = np.where(is_rectangular, np.nan, top_width - bottom_width)
    filler.set_numbers("side_slope", widening / np.where(height > 0, 2 * height, np.nan))
    return height


def _fill_lengths(
    filler: ColumnFiller, pipes: Sequence[LandXmlPipe], metres_per_unit: float, falls: Array
) -> Iterator[Doubt]:
    """Fill in each pipe's length in plan, and yield a doubt where the stated and drawn lengths disagree.

    The length is normally the drawn distance between the structures. The stated length, which LandXML measures along
    the slope, is used if the pipe is not drawn, if it shows that the pipe curves, or if it only refines the drawn one.
    """
    drawn = drawn_lengths([pipe.shape for pipe in pipes], CoordinateSystem(metres_per_unit))
    length_texts = [pipe.part.attributes.get("length") for pipe in pipes]
    along_slope = filler.parse_numbers("length", length_texts, "length", zero_is_missing=True)
    stated = np.where(along_slope > np.abs(falls), np.sqrt(np.abs(along_slope**2 - falls**2)), along_slope)
    # A pipe laid exactly at a limit of slope would otherwise miss that limit through the rounding of its centres.
    is_more_precise = np.abs(stated - drawn) < _ROUNDING_OF_DISTANCE
    is_curved = stated > _CURVED_LENGTH_RATIO * drawn
    filler.set_numbers("length", np.where(np.isnan(drawn) | is_more_precise | is_curved, stated, drawn), "length")
    for row in np.flatnonzero(lengths_disagree(stated, drawn)).tolist():
        message = Message(
            "exchange.longer_taken", stated=Measure(float(stated[row]), "m"), drawn=Measure(float(drawn[row]), "m")
        )
        yield Doubt(DRAWN_LENGTH, message, filler.batch.position(row), "reservation", pipes[row].id)


def _fill_materials(filler: ColumnFiller, pipes: Sequence[LandXmlPipe]) -> Iterator[Doubt]:
    """Fill in each pipe's material or each ditch's lining, and yield a doubt for each name that is not recognised.

    A material that is not recognised stays unknown, even if the design has a default material.
    """
    inputs = filler.batch.element_type.inputs
    variable = inputs.get("material") or inputs["lining"]
    assert variable.choices is not None
    texts = [(text or "").strip() for text in _shape_attribute(pipes, "material")]
    material_by_text: dict[str, str | None] = {"": None, "other": None}
    unrecognised = set()
    for text in dict.fromkeys(texts):
        if text in material_by_text:
            continue
        name = " ".join(word for word in text.lower().split() if word not in settings()["part_words"].split())
        material_by_text[text] = variable.choices.identify(settings()["landxml_materials"].get(name, name))
        if material_by_text[text] is None:
            unrecognised.add(text)
            message = Message("exchange.material", text=text)
            yield Doubt(_UNREAD_MATERIAL, message, filler.batch.position(texts.index(text)), "note")
    is_unrecognised = np.array([text in unrecognised for text in texts])
    filler.set_words(variable.name, [material_by_text[text] for text in texts], is_unrecognised)
