"""This module runs the application, and shows its help and usage errors in the user's language.

Typer has no hook for translation, so its fixed English phrases are replaced in the text that it writes.
"""

import io
import os
import re
import sys
from contextlib import redirect_stdout

import typer

from hidrocheck.cli.console import emit, emit_json_errors
from hidrocheck.cli.options import LanguageName, help_language
from hidrocheck.text.errors import Problem
from hidrocheck.text.wording import Joined, catalogue


def run(app: typer.Typer) -> int:
    """Run the application and return its exit code.

    Typer is left to read `sys.argv` itself, because only then does it expand wildcards on Windows.
    """
    _take_leading_language()
    captured = io.StringIO()
    try:
        with redirect_stdout(captured if "--help" in sys.argv else sys.stdout):
            exit_code = app(prog_name="hidrocheck", standalone_mode=False)
    except Exception as error:
        if not hasattr(error, "show"):  # Usage errors have `show`; their class varies with Typer's version.
            raise
        error.show(captured)
        sys.stderr.write(text := _translate(captured.getvalue()))
        if "--format json" in " ".join(sys.argv).replace("--format=", "--format "):
            problem = Problem(Joined((text.strip().rpartition("\n")[2],)))
            emit_json_errors([problem], help_language(), as_report=sys.argv[1] == "check")
        return 2
    if captured.getvalue():
        emit([_translate(captured.getvalue())])
    return exit_code or 0


def _take_leading_language() -> None:
    """Move a `--lang` option that comes before the command's name from `sys.argv` to the environment.

    The option belongs to each command, but users type it just as often before the command.
    """
    index = 2 if sys.argv[1:2] == ["--help"] else 1
    if sys.argv[index : index + 2] in (["--lang", name] for name in LanguageName):
        os.environ["HIDROCHECK_LANG"] = sys.argv[index + 1]
        del sys.argv[index : index + 2]


def _translate(text: str) -> str:
    """Return Typer's text with its fixed English phrases translated into the language of the help."""
    language = help_language()
    for phrase in catalogue("usage").values() if language != "en" else ():
        text = re.sub(r"\s+".join(map(re.escape, phrase["en"].split())), phrase[language], text)
    return text
