"""This module returns the WordprocessingML of runs, paragraphs, fields and tables.

The XML is built as text because python-docx takes minutes to fill a table of thousands of rows cell by cell.
"""

from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape

from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports.annex.document import TEXT_WIDTH, Content, Inline, inlines

TWIPS_PER_MM = 1440 / 25.4
_FAINT = '<w:color w:val="586574"/>'
_COLOURS = {
    Verdict.PASS: "17703A",
    Verdict.FAIL: "B3201B",
    Verdict.WARN: "8A5A00",
    Verdict.UNKNOWN: "6B3FA0",
    Verdict.WAIVED: "0B6B78",
    Verdict.NOT_APPLICABLE: "586574",
}
KEEP_WITH_NEXT = "<w:keepNext/>"
RIGHT_ALIGNED = '<w:jc w:val="right"/>'


def run(text: str, properties: str = "") -> str:
    """Return a run of text."""
    formatting = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{formatting}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>' if text else ""


def runs(content: Content) -> str:
    """Return the runs of a paragraph or a cell."""
    return run(content) if isinstance(content, str) else "".join(map(_inline, inlines(content)))


def _inline(piece: Inline) -> str:
    if isinstance(piece, str):
        return run(piece)
    if isinstance(piece.look, Verdict):
        return run(piece.text, f'<w:b/><w:color w:val="{_COLOURS[piece.look]}"/>')
    if piece.look == "symbol":
        base, _, subscript = piece.text.partition("_")
        return run(base, "<w:i/>") + run(subscript, '<w:vertAlign w:val="subscript"/>')
    return run(piece.text, "<w:b/>" if piece.look == "strong" else _FAINT)


def paragraph(inside: str, style_id: str, properties: str = "") -> str:
    """Return a paragraph in a style, around XML that is already written."""
    return f'<w:p><w:pPr><w:pStyle w:val="{style_id}"/>{properties}</w:pPr>{inside}</w:p>'


def field_start(instruction: str) -> str:
    """Return the runs that open a field. What follows is the field's present result, up to `FIELD_END`."""
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def field(instruction: str, result: str) -> str:
    """Return a field that Word can update, such as the number of a table."""
    return field_start(instruction) + run(result) + FIELD_END


def table(rows: Iterable[Sequence[str]], shares: Sequence[float], style_id: str, *, has_heading: bool = False) -> str:
    """Return a table as wide as the text. Each cell is the XML of its paragraphs, and `shares` divide the width."""
    widths = [round(share / sum(shares) * TEXT_WIDTH * TWIPS_PER_MM) for share in shares]
    openings = [
        f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>' for width in widths
    ]
    look = "0020" if has_heading else "0000"  # This bit applies the style of the first row.
    pieces = [
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style_id}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/><w:tblLook w:val="{look}"/></w:tblPr><w:tblGrid>',
        *(f'<w:gridCol w:w="{width}"/>' for width in widths),
        "</w:tblGrid>",
    ]
    for number, cells in enumerate(rows):
        repeated = "<w:tblHeader/>" if has_heading and not number else ""
        inside = "".join(f"{opening}{cell}</w:tc>" for opening, cell in zip(openings, cells, strict=True))
        pieces.append(f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>{inside}</w:tr>")
    return "".join(pieces) + "</w:tbl>"
