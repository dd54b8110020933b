"""This module writes a drawing as SVG that needs no style sheet."""

from markupsafe import Markup

from hidrocheck.reports.drawings.shapes import FAILURE, WATER, Lettering, Point, Polyline, ScaledDrawing

UNITS_PER_MM = 4  # The charts use the same units.
_BASELINE_DROP = 0.36  # The baseline lies this share of the font size below the middle of a capital letter.


def svg_of(drawing: ScaledDrawing, label: str) -> Markup:
    """Return a drawing as an `<svg>` element, which screen readers announce as `label`."""
    opening = Markup(
        '<svg viewBox="0 0 {:.0f} {:.0f}" role="img" aria-label="{}">'
        '<g font-family="Arial, Liberation Sans, sans-serif" fill="none" stroke-linejoin="round">'
    ).format(drawing.width * UNITS_PER_MM, drawing.height * UNITS_PER_MM, label)
    elements = (
        _line(shape, drawing.height) if isinstance(shape, Polyline) else _text(shape, drawing.height)
        for shape in drawing.shapes
    )
    return opening + Markup().join(elements) + Markup("</g></svg>")


def _line(line: Polyline, height: float) -> Markup:
    layer, points = line.layer, " ".join("{:.1f},{:.1f}".format(*_placed(point, height)) for point in line.points)
    if layer is WATER:  # The class keeps the fill inside a page whose style sheet empties every polygon.
        return Markup(f'<polygon class="water" fill="{layer.colour}" points="{points}"/>')
    look = f'stroke="{layer.colour}" stroke-width="{layer.weight * UNITS_PER_MM:g}"'
    if layer.dashes:
        look += ' stroke-dasharray="{:g} {:g}"'.format(*(length * UNITS_PER_MM for length in layer.dashes))
    return Markup(f'<{"polygon" if line.is_closed else "polyline"} {look} points="{points}"/>')


def _text(text: Lettering, height: float) -> Markup:
    (x, y), size = _placed(text.point, height), text.size * UNITS_PER_MM
    look = f'font-size="{size:g}" text-anchor="{text.alignment}" fill="{text.layer.colour}"'
    if text.angle:
        look += f' transform="rotate({-text.angle:g} {x:.1f} {y:.1f})"'
    if text.layer is FAILURE:
        look += ' class="bad" font-weight="bold"'
    return Markup(f'<text x="{x:.1f}" y="{y + _BASELINE_DROP * size:.1f}" {look}>{{}}</text>').format(text.text)


def _placed(point: Point, height: float) -> Point:
    """Return a point of a drawing in SVG coordinates, in which y grows downwards."""
    return point[0] * UNITS_PER_MM, (height - point[1]) * UNITS_PER_MM
