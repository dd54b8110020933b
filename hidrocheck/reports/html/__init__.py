"""This package writes the calculation annex: one HTML file that needs no other file to be read or printed."""

from collections.abc import Iterator

from hidrocheck.judging.result import Result
from hidrocheck.reports import Style
from hidrocheck.reports.annex.compose import compose
from hidrocheck.reports.html.writer import html_of


def render(result: Result, style: Style) -> Iterator[str]:
    """Return the HTML of the annex in pieces."""
    return html_of(compose(result, style))
