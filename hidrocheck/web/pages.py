"""This module renders the page's templates, which build on the templates of the HTML report."""

from functools import cache, partial
from pathlib import Path

from jinja2 import Environment

from hidrocheck.reports import Style, html
from hidrocheck.web.controls import replace_flags_with_controls


def render_template(template: str, style: Style, /, **fields: object) -> str:
    """Render a template with the given fields.

    If the field `has_controls` is true, the user can correct on the page how a schedule is read, so remedies name the
    page's controls instead of command-line flags.
    """
    return _environment(style, bool(fields.get("has_controls"))).get_template(template).render(fields)


@cache
def _environment(style: Style, has_controls: bool) -> Environment:
    """Return the Jinja environment for a style, which is built once and then cached."""
    reword = partial(replace_flags_with_controls, language=style.language) if has_controls else str
    return html.environment(style, Path(__file__).with_name("templates"), reword=reword)
