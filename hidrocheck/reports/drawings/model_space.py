"""This module writes drawings into the model space of a DXF file. No other module imports ezdxf."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager

from ezdxf import options, zoom  # type: ignore[attr-defined]
from ezdxf.enums import InsertUnits, TextEntityAlignment
from ezdxf.filemanagement import new

from hidrocheck.reports import Style
from hidrocheck.reports.drawings.scales import length_unit
from hidrocheck.reports.drawings.shapes import TEXT, DrawingLayer, Lettering, Point, Polyline, ScaledDrawing, Shape
from hidrocheck.text.terminal import one_line

_VERSION = "R2010"  # This version stores text as UTF-8, and every current CAD program reads it.
_FONT = "Arial"
_CAPITAL_HEIGHT = 0.72  # CAD gives the height of a capital letter, which is this share of Arial's font size.
_BLACK_OR_WHITE = 7  # This colour index contrasts with the background, on the screen and on paper.
_CAPTION_SIZE, _CAPTION_ROOM = 4.0, 8.0  # mm
_ALIGNMENTS = {
    "start": TextEntityAlignment.MIDDLE_LEFT,
    "middle": TextEntityAlignment.MIDDLE_CENTER,
    "end": TextEntityAlignment.MIDDLE_RIGHT,
}
# CAD reads `%%c` as a symbol, `%<` as a field, `\U+` and `\M+` as character codes, and `^J` as a control character.
# The pattern matches the first character of each code.
_START_OF_CODE = re.compile(r"%(?=[%<])|\\(?=[UuMm]\+)|\^")


def literal_text(text: str) -> str:
    """Return a text in which CAD finds no code, because a space follows the character that would start one."""
    return _START_OF_CODE.sub(lambda start: start[0] + " ", one_line(text))


@contextmanager
def _fixed_dates() -> Iterator[None]:
    """Make ezdxf write fixed dates and identifiers, so that the same input gives the same bytes."""
    previous, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = previous


class ModelSpace:
    """A DXF file whose unit is the metre, or the foot in US units."""

    def __init__(self, style: Style) -> None:
        unit = InsertUnits.Meters if length_unit()[0] == "m" else InsertUnits.Feet
        with _fixed_dates():
            self._document, self._style = new(_VERSION, units=unit), style
        self._document.styles.add(_FONT, font="arial.ttf")
        self._space = self._document.modelspace()
        self._layer_names: dict[DrawingLayer, str] = {}
        self.corners: list[Point] = []  # Each drawing adds its lower left and upper right corners.

    def add(self, drawing: ScaledDrawing, caption: str, origin: Point, units_per_mm: float) -> None:
        """Add a drawing under its caption, with its lower left corner at `origin`."""
        title = Lettering(TEXT, (0, drawing.height + _CAPTION_ROOM / 2), caption, "start", size=_CAPTION_SIZE)
        for shape in (*drawing.shapes, title):
            self._add_shape(shape, origin, units_per_mm)
        self.corners += [origin, _placed((drawing.width, drawing.height + _CAPTION_ROOM), origin, units_per_mm)]

    def text(self) -> str:
        """Return the text of the file, which opens with everything in view."""
        across, up = zip(*self.corners, strict=True)
        low, high = (min(across), min(up)), (max(across), max(up))
        self._space.reset_extents((*low, 0), (*high, 0))
        zoom.window(self._space, low, high)
        stream = io.StringIO()
        for name in sorted(self._document.entitydb.dxf_types_in_use()):
            self._document.classes.add_class(name)  # ezdxf would list these in an order that changes between runs.
        with _fixed_dates():
            self._document.write(stream)
        return stream.getvalue()

    def _add_shape(self, shape: Shape, origin: Point, units_per_mm: float) -> None:
        attributes: dict[str, object] = {"layer": self._layer_name(shape.layer)}
        if isinstance(shape, Polyline):
            points = [_placed(point, origin, units_per_mm) for point in shape.points]
            attributes |= {"ltscale": units_per_mm} if shape.layer.dashes else {}
            self._space.add_lwpolyline(points, format="xy", close=shape.is_closed, dxfattribs=attributes)
            return
        height = shape.size * _CAPITAL_HEIGHT * units_per_mm
        text = self._space.add_text(
            literal_text(shape.text), height=height, rotation=shape.angle, dxfattribs=attributes | {"style": _FONT}
        )
        text.set_placement(_placed(shape.point, origin, units_per_mm), align=_ALIGNMENTS[shape.alignment])

    def _layer_name(self, layer: DrawingLayer) -> str:
        """Return the name of a layer, and add the layer to the file when it is first used."""
        if layer not in self._layer_names:
            name = self._layer_names[layer] = self._style(f"drawings.layer_{layer.key}")
            entry = self._document.layers.add(name, color=_BLACK_OR_WHITE, lineweight=round(layer.weight * 100))
            if layer.colour != TEXT.colour:
                entry.dxf.true_color = int(layer.colour.removeprefix("#"), 16)
            if layer.dashes:
                dash, gap = layer.dashes
                self._document.linetypes.add(name, [dash + gap, dash, -gap])
                entry.dxf.linetype = name
        return self._layer_names[layer]


def _placed(point: Point, origin: Point, units_per_mm: float) -> Point:
    """Return the coordinates in the file of a point on paper."""
    return round(origin[0] + point[0] * units_per_mm, 9), round(origin[1] + point[1] * units_per_mm, 9)
