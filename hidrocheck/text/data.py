"""This module locates the folder that holds the built-in knowledge."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]

# A wheel carries `coefficients/`, `rules/` and `kb/` inside the package; a checkout keeps them beside it.
DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent
