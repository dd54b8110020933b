"""This module writes a command's output to a terminal, a pipe or a file.

It copes with consoles that use an old code page, and with pipes that close early.
"""

import codecs
import errno
import io
import json
import os
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from hidrocheck.cli.progress_line import showing_progress, stop_showing_progress
from hidrocheck.text.errors import HidrocheckError, InputError, Position, Problem
from hidrocheck.text.output import write_file
from hidrocheck.text.progress import announce
from hidrocheck.text.terminal import printable
from hidrocheck.text.windows import enable_colour
from hidrocheck.text.wording import Language, Message

_INPUT_SUFFIXES = {".yaml", ".yml", ".lock", ".inp"}
_ASCII_EQUIVALENTS = {
    "→": "->",
    "≥": ">=",
    "≤": "<=",
    "−": "-",
    "√": "sqrt",
    "‰": "o/oo",
    "·": "-",
    "×": "x",
    "°": " deg",
}


def prepare_streams() -> None:
    """Make standard output and standard error safe to write to, whatever their encoding and even if closed."""
    codecs.register_error("nearest-ascii", _nearest_ascii)
    # A stream that was closed before the program started is None. That must not change the exit code.
    sys.stdout, sys.stderr = (
        stream or Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115
        for stream in (sys.stdout, sys.stderr)
    )
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="nearest-ascii")
    if wants_colour():
        enable_colour()


def _nearest_ascii(error: UnicodeError) -> tuple[str, int]:
    """Return the nearest ASCII text for the characters that the console's code page lacks.

    This is an error handler for `codecs`, so it also returns the index at which encoding resumes.
    """
    assert isinstance(error, UnicodeEncodeError)
    unencodable = error.object[error.start : error.end]
    replacements = (
        _ASCII_EQUIVALENTS.get(char) or unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode()
        for char in unencodable
    )
    return "".join(text or "?" for text in replacements), error.end


def wants_colour() -> bool:
    """Return whether standard output is a terminal on which colour is welcome."""
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def emit(
    chunks: Iterable[str],
    output: Path | None = None,
    *,
    inputs: Iterable[Path] = (),
    may_overwrite: Callable[[Path], bool] = lambda _: True,
    utf8: bool = False,
) -> None:
    """Write text to the file `output`, or to standard output if `output` is None or `-`.

    A file in `inputs` is never overwritten, nor is an existing file for which `may_overwrite` returns False. `utf8`
    forces UTF-8 on standard output, for formats that declare that encoding themselves.
    """
    encoded = (chunk.encode("utf-8", "replace") for chunk in chunks)
    if output is not None and str(output) != "-":
        if output.suffix.lower() in _INPUT_SUFFIXES:
            raise InputError(Message("files.input_suffix", suffix=output.suffix), Position(str(output)))
        announce(Message("report.writing"))
        write_file(output, encoded, inputs=inputs, may_overwrite=may_overwrite)
        return
    stop_showing_progress()
    try:
        if utf8:
            sys.stdout.buffer.writelines(encoded)
        else:
            sys.stdout.writelines(chunks)
        sys.stdout.flush()
    except OSError as error:
        # Whatever is still buffered must not fail again when Python exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # A program such as `head` may close the pipe early, which is no error. Windows reports that as EINVAL.
        if not isinstance(error, BrokenPipeError) and error.errno != errno.EINVAL:
            raise InputError(Message("files.unwritable", reason=error.strerror)) from error


def emit_lines(lines: Iterable[str]) -> None:
    """Write lines to standard output, with their control characters made harmless."""
    emit(f"{printable(line)}\n" for line in lines)


@contextmanager
def exiting_on_error(language: Language, *, as_json: bool = False, as_report: bool = False) -> Iterator[None]:
    """Show progress while the block runs, and turn a `HidrocheckError` into messages and exit code 2.

    The messages go to standard error. With `as_json`, they are also written to standard output by `emit_json_errors`.
    """
    try:
        with showing_progress(language):
            yield
    except HidrocheckError as error:
        for problem in error.problems:
            print(f"{Message('report.error').say(language)}  {printable(problem.say(language))}", file=sys.stderr)
        if as_json:
            emit_json_errors(error.problems, language, as_report=as_report)
        raise SystemExit(2) from error


def emit_json_errors(problems: list[Problem], language: Language, *, as_report: bool) -> None:
    """Write errors to standard output as JSON. With `as_report`, the JSON has every key of a `check` report."""
    if as_report:
        from hidrocheck import reports
        from hidrocheck.judging.result import Result

        emit(reports.render(Result(errors=problems), "json", reports.Style(language)))
    else:
        emit([json.dumps({"ok": False, "errors": [problem.record(language) for problem in problems]}) + "\n"])
