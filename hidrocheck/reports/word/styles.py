"""This module sets up the styles of the Word document, so that its look can be changed from Word's list of styles."""

from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from hidrocheck.text.wording import Language

_FONT = "Arial"
_INK = RGBColor(0x1C, 0x25, 0x30)
_LOCALES: dict[Language, str] = {"en": "en-GB", "es": "es-ES"}
# Each paragraph style has its size, and the space before and after it, in points.
_PARAGRAPH_STYLES = {
    "Normal": (9.5, 0, 4),
    "Title": (22, 0, 8),
    "Subtitle": (11, 0, 2),
    "Heading 1": (13, 14, 4),
    "Heading 2": (11, 10, 3),
    "Heading 3": (10, 8, 3),
    "Caption": (8.5, 6, 3),
    "List Bullet": (9.5, 0, 2),
    "Footer": (8, 0, 0),
    "TOC Heading": (13, 10, 4),
    "toc 1": (9.5, 2, 0),
    "toc 2": (9, 0, 0),
    "Verdict": (13, 10, 6),
    "Note": (8.5, 3, 3),
    "Table Text": (7.5, 1, 1),
    "Equation": (9, 2, 2),
}
_HEADING_LEVELS = 3
_HEADING_NUMBERING = 90  # This id is above those of the lists in python-docx's template.
_CELL_MARGINS = '<w:tblCellMar><w:left w:w="55" w:type="dxa"/><w:right w:w="55" w:type="dxa"/></w:tblCellMar>'
_RULES = "".join(
    f'<w:{side} w:val="single" w:sz="4" w:color="{colour}"/>'
    for side, colour in (("top", "1C2530"), ("bottom", "1C2530"), ("insideH", "D5DBE2"))
)
_HEADING_ROW = (
    '<w:tblStylePr w:type="firstRow"><w:rPr><w:b/></w:rPr>'
    '<w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="EEF2F6"/></w:tcPr></w:tblStylePr>'
)
_TABLE_STYLES = {
    "Annex Table": f"<w:tblPr><w:tblBorders>{_RULES}</w:tblBorders>{_CELL_MARGINS}</w:tblPr>{_HEADING_ROW}",
    "Annex Layout": f"<w:tblPr>{_CELL_MARGINS}</w:tblPr>",
}


def set_up_styles(document: Document, language: Language) -> None:
    """Define the styles that the annex uses, number the headings, and set the language for the spelling checker."""
    styles = document.styles
    for name, (size, before, after) in _PARAGRAPH_STYLES.items():
        if name not in styles:
            added = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith("toc"))
            added.base_style = styles["Normal"]
        style = styles[name]
        for theme_fonts in style.element.xpath("w:rPr/w:rFonts"):
            theme_fonts.getparent().remove(theme_fonts)
        style.font.name, style.font.size, style.font.italic = _FONT, Pt(size), False
        style.font.color.rgb = _INK
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1
    styles["TOC Heading"].base_style = styles["Normal"]  # As a kind of heading, it would take a number.
    styles["TOC Heading"].font.bold = styles["Title"].font.bold = True
    styles["toc 1"].font.bold, styles["Caption"].font.bold = True, False
    styles["toc 2"].paragraph_format.left_indent = Mm(5)
    for name, properties in _TABLE_STYLES.items():
        opening = f'<w:style {nsdecls("w")} w:type="table" w:customStyle="1" w:styleId="{name.replace(" ", "")}">'
        styles.element.append(parse_xml(f'{opening}<w:name w:val="{name}"/>{properties}</w:style>'))
    for locale in styles.element.xpath("w:docDefaults//w:lang"):
        locale.set(qn("w:val"), _LOCALES[language])
    _number_headings(document)


def _number_headings(document: Document) -> None:
    """Tie the heading styles to a numbered outline, so that Word renumbers them inside a larger report."""
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:pStyle w:val="Heading{level + 1}"/>'
        f'<w:lvlText w:val="{".".join(f"%{above + 1}" for above in range(level + 1))}"/>'
        '<w:pPr><w:ind w:left="624" w:hanging="624"/></w:pPr></w:lvl>'
        for level in range(_HEADING_LEVELS)
    )
    numbering, namespace = document.part.numbering_part.element, nsdecls("w")
    definition = f'<w:abstractNum {namespace} w:abstractNumId="{_HEADING_NUMBERING}">'
    numbering.insert(0, parse_xml(f'{definition}<w:multiLevelType w:val="multilevel"/>{levels}</w:abstractNum>'))
    list_id = numbering.add_num(_HEADING_NUMBERING).numId
    for level in range(_HEADING_LEVELS):
        properties = document.styles[f"Heading {level + 1}"].element.get_or_add_pPr().get_or_add_numPr()
        properties.get_or_add_ilvl().val = level
        properties.get_or_add_numId().val = list_id
