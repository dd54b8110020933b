"""This package writes the calculation annex: one HTML file that needs no other file to be read or printed."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from hidrocheck.judging.result import Result
from hidrocheck.reports import Style, digest
from hidrocheck.reports.annex.compose import compose
from hidrocheck.reports.html.chapters import Chapter
from hidrocheck.reports.html.layout import has_long_word, layout_classes
from hidrocheck.reports.html.writer import html_of
from hidrocheck.text.measures import symbol
from hidrocheck.text.terminal import one_line
from hidrocheck.text.wording import Language, say
from hidrocheck.version import VERSION

TEMPLATES = Path(__file__).parent
STYLE_SHEETS = ("page.css", "charts.css", "plans.css", "network.css")


def render(result: Result, style: Style) -> Iterator[str]:
    """Return the HTML of the annex in pieces."""
    return html_of(compose(result, style))


def chapters_of(result: Result, style: Style) -> list[Chapter]:
    """Return a chapter for each design, numbered from 1."""
    return [Chapter(number, review, style) for number, review in enumerate(result.reviews, 1)]


def environment(style: Style, *folders: Path, reword: Callable[[str], str] = str) -> Environment:
    """Return a Jinja environment with the annex's templates and any in `folders` that build on them.

    Everything that the templates print is translated, passed through `reword` and escaped.
    """
    to_text = partial(_printed_text, language=style.language, reword=reword)
    jinja = Environment(
        loader=FileSystemLoader([*folders, TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=to_text,
    )
    jinja.globals |= {"t": style, "digest": digest, "version": VERSION, "style_sheets": STYLE_SHEETS, "symbol": symbol}
    jinja.globals |= {"layout_classes": layout_classes, "has_long_word": has_long_word}
    jinja.filters["code_spans"] = lambda value: _backticks_as_code(to_text(value))
    return jinja


def _printed_text(value: object, language: Language, reword: Callable[[str], str]) -> str:
    """Return a value as a template prints it: markup unchanged, None as nothing, and anything else as one line."""
    return value if isinstance(value, Markup) else "" if value is None else reword(one_line(say(value, language)))


def _backticks_as_code(text: str) -> Markup:
    """Escape `text`, and wrap whatever it has between backticks in `<code>`."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))
