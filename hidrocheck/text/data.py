"""This module locates the folder that holds the built-in knowledge."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]

# A wheel carries `coefficients/`, `rules/` and `kb/` inside the package; a checkout keeps them beside it.
DATA = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent
