"""This module reads the built-in files whose content is used as plain data, such as wording and settings."""

from pathlib import Path
from typing import Any

from hidrocheck.text.compiled import compiled
from hidrocheck.text.data import DATA


def plain_data(name: str) -> dict[str, Any]:
    """Return the content of `kb/NAME.yaml`."""
    return compiled(_load, DATA / "kb" / f"{name}.yaml")


def _load(path: Path) -> dict[str, Any]:
    from ruamel.yaml import YAML

    return dict(YAML(typ="safe").load(path.read_text(encoding="utf-8")))
