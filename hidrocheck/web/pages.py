"""This module renders the page's templates. Everything that a template prints is translated and escaped."""

import re
from functools import cache, partial
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from hidrocheck.reports import Style, digest
from hidrocheck.text.measures import symbol
from hidrocheck.text.terminal import one_line
from hidrocheck.text.wording import Language, say


def render_template(template: str, style: Style, /, **fields: object) -> str:
    """Render a template with the given fields."""
    return _environment(style).get_template(template).render(fields)


@cache
def _environment(style: Style) -> Environment:
    """Return the Jinja environment for a style, which is built once and then cached."""
    to_text = partial(_printed_text, language=style.language)
    jinja = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=to_text,
    )
    jinja.globals |= {"t": style, "digest": digest, "symbol": symbol}
    jinja.filters["code_spans"] = lambda value: _backticks_as_code(to_text(value))
    return jinja


def _printed_text(value: object, language: Language) -> str:
    """Return a value as a template prints it: markup unchanged, None as nothing, and anything else as one line."""
    return value if isinstance(value, Markup) else "" if value is None else one_line(say(value, language))


def _backticks_as_code(text: str) -> Markup:
    """Escape `text`, and wrap whatever it has between backticks in `<code>`."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))
