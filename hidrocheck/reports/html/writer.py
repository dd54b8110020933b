"""This module writes the annex as one HTML file that loads nothing else and prints on A4."""

import re
from collections.abc import Iterator
from functools import cache
from html import escape
from pathlib import Path

from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports.annex import document as parts
from hidrocheck.reports.annex.document import Annex, Block, Content, Inline
from hidrocheck.reports.html.mathml import mathml

_PICTURE_SHEETS = ("charts.css", "plans.css")
# A long table is split, because browsers lay out many short tables much faster than one long table.
_MAX_ROWS_UNSPLIT, _ROWS_PER_PART = 1000, 250
_LONGEST_WHOLE_WORD = 18
_MAX_ROWS_KEPT_TOGETHER = 14  # A table with no more rows than this is not broken across pages.


def html_of(annex: Annex) -> Iterator[str]:
    """Yield the HTML of an annex in pieces."""
    styles = _read_sheets("annex.css", *_PICTURE_SHEETS)
    yield (
        f'<!DOCTYPE html>\n<html lang="{annex.language}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">\n"""
        f"<title>{escape(annex.title)} · {annex.kind}</title>\n<style>\n{styles}</style>\n</head>\n<body>\n"
    )
    yield from _front_page(annex)
    for block in annex.blocks:
        yield from _block(block, annex)
        yield "\n"
    yield "</body>\n</html>\n"


@cache
def picture_styles() -> str:
    """Return the style sheet of the pictures with its colours written out, for a program that has no CSS variables."""
    colours = dict(re.findall(r"(--[a-z]+): (#\w+)", _read_sheets("annex.css")))
    return re.sub(r"var\((--[a-z]+)\)", lambda match: colours[match[1]], _read_sheets(*_PICTURE_SHEETS))


def _read_sheets(*names: str) -> str:
    return "".join(Path(__file__).with_name(name).read_text(encoding="utf-8") for name in names)


def _front_page(annex: Annex) -> Iterator[str]:
    yield f'<header>\n<p class="kicker">{annex.kind} · {annex.maker}</p>\n<h1>{escape(annex.title)}</h1>\n<dl>'
    yield from (f"<dt>{label}</dt><dd>{escape(value)}</dd>" for label, value in annex.title_block)
    yield "</dl>\n"
    yield from _block(annex.verdict, annex)
    yield f'\n</header>\n<nav><p class="title">{annex.labels["contents"]}</p><ol>'
    for heading in annex.contents:
        link = f'<a href="#{heading.anchor}"><span>{heading.number}</span> {escape(heading.text)}</a>'
        yield f'<li class="level-{heading.level}">{link}</li>'
    yield "</ol></nav>\n"


def _block(block: Block, annex: Annex) -> Iterator[str]:
    match block:
        case parts.SectionHeading():
            tag = f"h{block.level + 1}"
            yield f'<{tag} id="{block.anchor}"><span>{block.number}</span> {escape(block.text)}</{tag}>'
        case parts.Paragraph():
            yield f'<p class="{block.kind}">{_content(block.content)}</p>'
        case parts.BulletList():
            items = "".join(f"<li>{_content(item)}</li>" for item in block.items)
            yield f'<ul class="{"note" if block.is_small else "body"}">{items}</ul>'
        case parts.VerdictBanner():
            yield f'<p class="headline {block.verdict}"><strong>{block.headline}</strong> '
            yield f"<span>{block.detail}</span></p>"
        case parts.CaptionedTable():
            yield from _table(block, annex.labels["table"])
        case parts.FigureRow():
            figures = "".join(_figure(figure, annex.labels["figure"]) for figure in block.figures)
            yield f'<div class="figures">{figures}</div>'
        case parts.EquationList():
            yield from map(_equation, block.lines)
        case parts.SignatureBoxes():
            boxes = (f"<div><b>{role}</b><small>{escape(name)}</small></div>" for role, name in block.signers)
            yield f"<footer>{''.join(boxes)}</footer>"


def _content(content: Content) -> str:
    return escape(content) if isinstance(content, str) else "".join(map(_inline, parts.inlines(content)))


def _inline(piece: Inline) -> str:
    if isinstance(piece, str):
        return escape(piece)
    text = escape(piece.text)
    if isinstance(piece.look, Verdict):
        return f'<b class="{piece.look}">{text}</b>'
    if piece.look == "symbol":
        base, _, subscript = text.partition("_")
        return f"<var>{base}<sub>{subscript}</sub></var>" if subscript else f"<var>{base}</var>"
    return f"<b>{text}</b>" if piece.look == "strong" else f'<span class="faint">{text}</span>'


def _table(table: parts.CaptionedTable, label: str) -> Iterator[str]:
    classes = [_cell_class(table, place) for place in range(len(table.columns))]
    headings = "".join(
        f"<th{kind}>{escape(column.heading)}{f'<small>{escape(column.unit)}</small>' if column.unit else ''}</th>"
        for kind, column in zip(classes, table.columns, strict=True)
    )
    count = len(table.rows)
    size = _ROWS_PER_PART if count > _MAX_ROWS_UNSPLIT else count
    for start in range(0, count, size):
        kind = " later" if start else " whole" if count <= _MAX_ROWS_KEPT_TOGETHER else ""
        caption = "" if start else f"<caption><b>{label} {table.number}.</b> {escape(table.caption)}</caption>"
        yield f'<div class="rows{kind}"><table>{caption}<thead><tr>{headings}</tr></thead>\n'
        for number in range(start, min(start + size, count)):
            cells = (f"<td{kind}>{_content(cell)}</td>" for kind, cell in zip(classes, table.rows[number], strict=True))
            anchor = f' id="{table.anchors[number]}"' if table.anchors else ""
            yield f"<tr{anchor}>{''.join(cells)}</tr>\n"
        yield "</table></div>"


def _cell_class(table: parts.CaptionedTable, place: int) -> str:
    """Return the class of a column's cells. Only a column with a very long word may break words across lines."""
    if table.columns[place].is_number:
        return ""
    words = (word for text in {parts.text_of(row[place]) for row in table.rows} for word in text.split())
    return ' class="text long"' if any(len(word) > _LONGEST_WHOLE_WORD for word in words) else ' class="text"'


def _figure(figure: parts.CaptionedFigure, label: str) -> str:
    caption = f"<figcaption><b>{label} {figure.number}.</b> {escape(figure.caption)}</figcaption>"
    return f'<figure style="--width: {figure.width:g}mm">{figure.svg}{caption}</figure>'


def _equation(line: parts.EquationLine) -> str:
    pieces = "".join(map(mathml, line.pieces))
    return f'<div class="equation"><span>{escape(line.label)}</span><div>{pieces}</div><span>{line.number}</span></div>'
