"""This module makes users' text safe to print in a terminal, and adds colour."""

import re

# This pattern matches control characters, line separators, and the marks that reverse the direction of text.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_CODES = {"bold": "1", "dim": "2", "red": "1;31", "green": "1;32", "yellow": "1;33", "magenta": "1;35", "cyan": "1;36"}


def one_line(text: str) -> str:
    """Return the text on one line, with line breaks replaced by spaces and unprintable characters by escapes."""
    return _UNPRINTABLE.sub(lambda match: " " if match[0].isspace() else ascii(match[0])[1:-1], text)


def printable(text: str) -> str:
    """Return the text as one line that cannot move the cursor and that no CI runner takes for a command."""
    return re.sub(r"^(\s*):(?=:)", r"\1: ", one_line(text)).replace("##[", "## [").replace("##vso[", "## vso[")


def colourise(text: str, colour: str, enabled: bool) -> str:
    """Return printable text, wrapped in the terminal codes of `colour` if colour is enabled."""
    return f"\x1b[{_CODES[colour]}m{printable(text)}\x1b[0m" if enabled else printable(text)
