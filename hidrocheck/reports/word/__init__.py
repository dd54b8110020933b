"""This package writes the annex as a Word document, with heading styles, tables, pictures and editable equations."""

from typing import TYPE_CHECKING

from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message

if TYPE_CHECKING:
    from hidrocheck.judging.result import Result
    from hidrocheck.reports import Style


def word_bytes(result: "Result", style: "Style") -> bytes:
    """Return the annex as the bytes of a .docx file, or raise `InputError` if the extra `word` is not installed."""
    from hidrocheck.reports.annex.compose import compose
    from hidrocheck.text.unit_systems import using_unit_system

    try:
        from hidrocheck.reports.word.writer import WordWriter
    except ModuleNotFoundError as error:
        raise InputError(Message("annex_text.needs_word")) from error
    with using_unit_system(style.units or result.unit_system):
        return WordWriter(compose(result, style)).to_bytes()
