"""This module writes workflow commands, which GitHub Actions shows beside the lines that they name."""

from collections.abc import Iterator

from hidrocheck.judging.result import Result
from hidrocheck.reports import Style, digest
from hidrocheck.reports.annotations import select_annotations
from hidrocheck.text.terminal import printable

_MAX_PER_LEVEL = 10  # GitHub shows this many annotations of each level for a step.


def render(result: Result, style: Style) -> Iterator[str]:
    """Yield a workflow command for each selected annotation, and then the overall verdict."""
    selection = select_annotations(result, style, max_per_level=_MAX_PER_LEVEL)
    for annotation in selection.annotations:
        fields = {
            "file": annotation.path and annotation.path.as_posix(),
            "line": annotation.position and annotation.position.line,
            "title": annotation.rule,
        }
        properties = ",".join(f"{key}={_escape_property(str(value))}" for key, value in fields.items() if value)
        command = "notice" if annotation.level == "note" else annotation.level
        yield f"::{command} {properties}::{annotation.text.replace('%', '%25')}\n"
    if selection.left_out:
        yield f"{style('report.left_out', count=selection.left_out)}\n"
    yield f"{digest.headline(result).say(style.language)}  {digest.tally(result).say(style.language)}\n"


def _escape_property(text: str) -> str:
    """Escape `text` for use as a property of a workflow command."""
    return printable(text).replace("%", "%25").replace(":", "%3A").replace(",", "%2C")
