"""This module writes the CSV report, with one row for each check.

The Spanish report is written as Spanish Excel expects: with semicolons, decimal commas and a byte-order mark.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import repeat

import numpy as np

from hidrocheck.judging.result import Result
from hidrocheck.judging.typing_errors.likely_error import LikelyError
from hidrocheck.judging.verdicts import VERDICTS
from hidrocheck.reports import Style
from hidrocheck.reports.blocks import BlockFindings, format_numbers, write_every_finding
from hidrocheck.text.errors import Position
from hidrocheck.text.measures import symbol
from hidrocheck.text.terminal import one_line
from hidrocheck.text.unit_systems import shown_unit
from hidrocheck.text.wording import Language, Message, localise

_COLUMNS = ("element", "rule", "verdict", "value", "min", "max", "margin", "unit", "message", "source")
_POSITION_COLUMNS = ("file", "sheet", "line")


def render(result: Result, style: Style) -> Iterator[str]:
    """Yield the heading row, a row for each input error, and then a row for each check."""
    is_spanish = style.language == "es"
    separator = ";" if is_spanish else ","
    cell = partial(_cell, separator=separator)

    def position_cells(position: Position | None) -> str:
        fields = (
            (position.file, position.sheet or "", str(position.line or ""))
            if position
            else ("",) * len(_POSITION_COLUMNS)
        )
        return separator.join(map(cell, fields))

    yield "\ufeff" * is_spanish + separator.join(map(cell, headings(style.language))) + "\r\n"
    for error in result.errors:
        message = cell(error.message.say(style.language))
        yield (
            separator.join(
                ["", "", style("report.error").lower(), *[""] * 5, message, "", position_cells(error.position)]
            )
            + "\r\n"
        )
    for rows in write_every_finding(
        result,
        partial(_rows, errors=result.likely_errors, style=style, separator=separator),
        format_id=cell,
        format_position=position_cells,
    ):
        yield "\r\n".join([*rows, ""])


def headings(language: Language) -> list[str]:
    """Return the column headings in `language`."""
    return [Message(f"columns.{name}").say(language).lower() for name in (*_COLUMNS, *_POSITION_COLUMNS)]


def _rows(checks: BlockFindings, errors: Sequence[LikelyError], style: Style, separator: str) -> Iterator[str]:
    """Return the CSV rows, without line endings, for the findings of one rule on one block."""
    language, rule, flips = style.language, checks.outcome.rule, checks.outcome.sensitivity
    unit, unit_size = shown_unit(rule.shown_as.unit, rule.shown_as.public_name) if rule.shown_as else ("", 1.0)
    rule_ids, units, sources = (
        repeat(_cell(text, separator)) for text in (rule.id, symbol(unit, language), rule.authority.say(language))
    )
    verdict_words = [
        verdict.value if language == "en" else style(f"verdicts.{verdict}").lower() for verdict in VERDICTS
    ]
    numbers = (
        format_numbers(checks.column(field), lambda value: localise(f"{value / unit_size:.10g}", language), "")
        for field in ("value", "minimum", "maximum", "margin")
    )
    messages = checks.messages(language)
    for offset, index in enumerate(checks.indexes.tolist() if flips else ()):
        messages[offset] = "; ".join(
            [messages[offset], *(alternative.say(language) for alternative in flips.get(index, ()))]
        )
    for error in (error for error in errors if checks.outcome in error.explained):
        summary = error.summary.say(language)
        for offset in np.flatnonzero(np.isin(checks.indexes, error.explained[checks.outcome])).tolist():
            messages[offset] = f"{messages[offset]} · {summary}"
    message_cells = {message: _cell(message, separator) for message in set(messages)}
    verdicts = format_numbers(checks.column("codes"), verdict_words.__getitem__, "")
    columns = (
        checks.ids,
        rule_ids,
        verdicts,
        *numbers,
        units,
        map(message_cells.__getitem__, messages),
        sources,
        checks.places,
    )
    return map(separator.join, zip(*columns, strict=False))


def _cell(text: str, separator: str) -> str:
    """Return `text` as a CSV cell, quoted if necessary.

    A leading apostrophe stops a spreadsheet from reading the text as a formula, and a CI runner from reading it as a
    command.
    """
    text = text if text.isprintable() else one_line(text)
    text = f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@", "::")) else text
    return '"' + text.replace('"', '""') + '"' if separator in text or '"' in text else text
