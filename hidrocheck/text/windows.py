"""This module holds what differs on Windows: colour in the console, quoting for the shell, and locked files."""

import os
import re
import shlex
import sys
from collections.abc import Iterable
from pathlib import Path

_NEEDS_NO_QUOTES = re.compile(r"[\w./\\:=+-]+")


def is_windows() -> bool:
    """Return whether the program is running on Windows."""
    return sys.platform == "win32"


def enable_colour() -> None:
    """Make the console show colour codes as colours. A Windows console prints the codes themselves until it is told."""
    if is_windows():
        import colorama

        colorama.just_fix_windows_console()


def command_line(arguments: Iterable[str]) -> str:
    """Return a command to paste into this system's shell.

    The Windows command prompt does not understand single quotes, whereas it and PowerShell both take double quotes.
    """
    if not is_windows():
        return shlex.join(arguments)
    return " ".join(argument if _NEEDS_NO_QUOTES.fullmatch(argument) else f'"{argument}"' for argument in arguments)


def is_open_elsewhere(path: Path, error: Exception) -> bool:
    """Return whether an error means that another program, such as Excel, has locked the file.

    Windows reports a lock as a lack of permission, so a lock is inferred when the file is not marked as read-only.
    """
    return is_windows() and isinstance(error, PermissionError) and os.access(path, os.W_OK) and path.is_file()
