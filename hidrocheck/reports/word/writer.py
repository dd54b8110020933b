"""This module writes each part of the annex into a Word document."""

import datetime
import io
import zipfile
from collections.abc import Iterator, Sequence
from itertools import count

import docx
import resvg_py
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.section import Section
from docx.shared import Mm

from hidrocheck.reports.annex import document as parts
from hidrocheck.reports.annex.document import TEXT_WIDTH, Annex, Block, Span, text_of
from hidrocheck.reports.html.writer import picture_styles
from hidrocheck.reports.recognition import MAKER
from hidrocheck.reports.word import markup
from hidrocheck.reports.word.equations import office_math
from hidrocheck.reports.word.markup import KEEP_WITH_NEXT, RIGHT_ALIGNED, paragraph, run, runs
from hidrocheck.reports.word.styles import set_up_styles

_PAPER = (210, 297)  # mm
_SIDE_MARGIN, _TOP_MARGIN = 15, 16  # mm
_PIXELS_PER_MM = 10  # about 250 dots per inch
_PICTURE_FONTS = 'svg, text { font-family: Arial, "Liberation Sans", "DejaVu Sans", sans-serif; }'
_PICTURE_FONT_SIZE = 9.5
_FIXED_DATE = datetime.datetime(2000, 1, 1)  # The same design must give the same bytes.
_MAX_PROPERTY_LENGTH = 255
_MAX_ROWS_KEPT_TOGETHER = 14
# A column's share of the width is counted in characters. Longer text than this wraps, and so counts for less.
_PADDING, _LONGEST_UNWRAPPED, _WRAPPED_WEIGHT = 3.5, 16, 0.45
_CENTRED = '<w:jc w:val="center"/>'
_AFTER_NUMBER = '<w:ind w:left="90"/>'
_LEAD_IN = KEEP_WITH_NEXT + '<w:spacing w:before="120"/>'
_SIGNATURE_ROOM = '<w:spacing w:after="1100"/>'


class WordWriter:
    """The Word document of one annex, while it is written."""

    def __init__(self, annex: Annex) -> None:
        self._annex, self._document = annex, docx.Document()
        self._bookmark_ids = count()

    def to_bytes(self) -> bytes:
        """Write the whole annex, and return the file."""
        annex, document = self._annex, self._document
        set_up_styles(document, annex.language)
        _set_page(document.sections[0])
        self._write_properties_and_footer()
        body = "".join((*self._front_page(), *(xml for block in annex.blocks for xml in self._block(block))))
        document.save(stream := io.BytesIO())
        return _finished_archive(stream, body)

    def _write_properties_and_footer(self) -> None:
        annex, properties = self._annex, self._document.core_properties
        properties.title, properties.subject = annex.title[:_MAX_PROPERTY_LENGTH], annex.kind
        properties.author = properties.last_modified_by = MAKER
        properties.created = properties.modified = _FIXED_DATE
        properties.comments = ""
        footer = self._document.sections[0].footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        footer._p.extend(list(_parse(run(f"{annex.title} · {annex.kind} · ") + markup.field("PAGE", "1"))))

    def _front_page(self) -> Iterator[str]:
        """Yield the title block, the verdict, and a table of contents that Word can update."""
        annex = self._annex
        yield paragraph(run(f"{annex.kind} · {annex.maker}"), "Subtitle")
        yield paragraph(run(annex.title), "Title")
        lines = [
            [paragraph(runs(content), "Normal") for content in (Span(label, "faint"), value)]
            for label, value in annex.title_block
        ]
        yield markup.table(lines, (1, 4), "AnnexTable")
        yield from self._block(annex.verdict)
        yield paragraph(run(annex.labels["contents"]), "TOCHeading")
        headings = annex.contents
        for heading in headings:
            link = f'<w:hyperlink w:anchor="{heading.anchor}">{run(f"{heading.number}  {heading.text}")}</w:hyperlink>'
            opening = markup.field_start('TOC \\o "1-2" \\h \\z') if heading is headings[0] else ""
            yield paragraph(
                opening + link + (markup.FIELD_END if heading is headings[-1] else ""), f"toc{heading.level}"
            )

    def _block(self, block: Block) -> Iterator[str]:
        match block:
            case parts.SectionHeading():
                mark = f'w:id="{next(self._bookmark_ids)}"'
                bookmark = f'<w:bookmarkStart {mark} w:name="{block.anchor}"/>{run(block.text)}<w:bookmarkEnd {mark}/>'
                yield paragraph(bookmark, f"Heading{block.level}")
            case parts.Paragraph():
                style = "Note" if block.kind == "note" else "Normal"
                yield paragraph(runs(block.content), style, _LEAD_IN if block.kind == "lead-in" else "")
            case parts.BulletList():
                yield from (paragraph(runs(item), "ListBullet") for item in block.items)
            case parts.VerdictBanner():
                yield paragraph(runs((Span(block.headline, block.verdict), f"  {block.detail}")), "Verdict")
            case parts.CaptionedTable():
                yield self._caption("table", block.number, block.caption, KEEP_WITH_NEXT)
                yield _data_table(block)
            case parts.FigureRow():
                yield from self._figures(block.figures)
            case parts.EquationList():
                yield markup.table(map(_equation_cells, block.lines), (24, 70, 6), "AnnexLayout")
            case parts.SignatureBoxes():
                boxes = [
                    paragraph(runs(Span(role, "strong")), "Normal") + paragraph(run(name), "Note", _SIGNATURE_ROOM)
                    for role, name in block.signers
                ]
                yield markup.table([boxes], [1] * len(boxes), "TableGrid") + paragraph("", "Note")

    def _caption(self, kind: str, number: int, text: str, properties: str) -> str:
        label = self._annex.labels[kind]
        numbered = run(f"{label} ") + markup.field(f"SEQ {label} \\* ARABIC", str(number)) + run(f". {text}")
        return paragraph(numbered, "Caption", properties)

    def _figures(self, figures: Sequence[parts.CaptionedFigure]) -> Iterator[str]:
        cells = [
            paragraph(self._picture(figure), "TableText", (KEEP_WITH_NEXT if len(figures) == 1 else "") + _CENTRED)
            + self._caption("figure", figure.number, figure.caption, _CENTRED)
            for figure in figures
        ]
        if len(cells) == 1:
            yield cells[0]
        else:
            yield markup.table([cells], [figure.width for figure in figures], "AnnexLayout") + paragraph(
                "", "TableText"
            )

    def _picture(self, figure: parts.CaptionedFigure) -> str:
        """Return a run that holds a figure as a PNG picture of the figure's size on paper."""
        svg = str(figure.svg)
        if "xmlns=" not in svg.partition(">")[0]:
            svg = svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)
        picture = resvg_py.svg_to_bytes(
            svg_string=svg,
            style_sheet=picture_styles() + _PICTURE_FONTS,
            width=round(figure.width * _PIXELS_PER_MM),
            background="#ffffff",
            dpi=96,
            font_size=_PICTURE_FONT_SIZE,
        )
        inline = self._document.part.new_pic_inline(io.BytesIO(bytes(picture)), width=Mm(figure.width))
        inline.docPr.set("id", str(figure.number))
        inline.docPr.set("descr", figure.caption)
        return f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>"


def _parse(elements: str) -> BaseOxmlElement:
    """Return an element whose children are the given elements."""
    return parse_xml(f"<w:body {nsdecls('w', 'm')}>{elements}</w:body>")


def _set_page(section: Section) -> None:
    section.page_width, section.page_height = map(Mm, _PAPER)
    section.left_margin, section.right_margin = Mm(_PAPER[0] - _SIDE_MARGIN - TEXT_WIDTH), Mm(_SIDE_MARGIN)
    section.top_margin = section.bottom_margin = Mm(_TOP_MARGIN)
    section.footer_distance = Mm(_TOP_MARGIN / 2)


def _data_table(table: parts.CaptionedTable) -> str:
    alignments = [
        RIGHT_ALIGNED if column.is_number else _AFTER_NUMBER if place and table.columns[place - 1].is_number else ""
        for place, column in enumerate(table.columns)
    ]
    headings = [
        paragraph(
            run(column.heading, "<w:b/>")
            + ("<w:r><w:br/></w:r>" + runs(Span(column.unit, "faint")) if column.unit else ""),
            "TableText",
            KEEP_WITH_NEXT + alignment,
        )
        for column, alignment in zip(table.columns, alignments, strict=True)
    ]
    last_kept = len(table.rows) - 1 if len(table.rows) <= _MAX_ROWS_KEPT_TOGETHER else 0
    rows = (
        [
            paragraph(runs(cell), "TableText", (KEEP_WITH_NEXT if number < last_kept else "") + alignment)
            for cell, alignment in zip(row, alignments, strict=True)
        ]
        for number, row in enumerate(table.rows)
    )
    shares = [_share(column, [row[place] for row in table.rows]) for place, column in enumerate(table.columns)]
    return markup.table([headings, *rows], shares, "AnnexTable", has_heading=True)


def _share(column: parts.AnnexColumn, cells: Sequence[parts.Content]) -> float:
    """Return a column's share of the width, which must hold the longest word of its heading."""
    longest = max(map(len, map(text_of, cells)))
    wrapped = min(longest, _LONGEST_UNWRAPPED) + _WRAPPED_WEIGHT * min(max(longest - _LONGEST_UNWRAPPED, 0), 100)
    return max(wrapped, *map(len, f"{column.heading} {column.unit} .".split())) + _PADDING


def _equation_cells(line: parts.EquationLine) -> list[str]:
    return [
        paragraph(runs(Span(line.label, "faint")), "Note"),
        paragraph(office_math(line.pieces), "Equation"),
        paragraph(run(line.number), "Note", RIGHT_ALIGNED),
    ]


def _finished_archive(stream: io.BytesIO, body: str) -> bytes:
    """Return the archive of an empty document with its body put in, and with a fixed date on every member.

    The body is put in as text because moving a table of thousands of rows into an lxml tree takes minutes.
    """
    with zipfile.ZipFile(stream) as source, zipfile.ZipFile(output := io.BytesIO(), "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == "word/document.xml":
                content = content.replace(b"<w:body>", f"<w:body>{body}".encode(), 1)
            target.writestr(zipfile.ZipInfo(name, _FIXED_DATE.timetuple()[:6]), content, zipfile.ZIP_DEFLATED)
    return output.getvalue()
