"""Find the designs in a folder, among YAML files that are something else."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from hidrocheck.knowledge.documents import yaml_files
from hidrocheck.text import limits
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.files import read_text
from hidrocheck.text.wording import Message

# A design is recognised by its text, so that one with broken YAML or no version line is reported and not skipped.
_FLAGS = re.MULTILINE | re.IGNORECASE
_VERSION_LINE = re.compile(r"""^(---\s*)?(\{.*?)?[ \t]*["']?hidrocheck["']?\s*:[ \t]*["']?\d""", _FLAGS)
_ELEMENTS_KEY = re.compile(r"^(elements|elementos|import|importar)\s*:", _FLAGS)
_OTHER_KEY = re.compile(r"^(rules|reglas|defaults|hidrocheck)\s*:|\b(diameter|slope|flow|normal_level)\s*:", _FLAGS)
_THIRD_PARTY_FOLDERS = {"node_modules", "site-packages"}


def designs_in(folder: Path) -> list[Path]:
    """Return the designs in a folder and its subfolders. Raise `InputError` if there is none."""
    try:
        designs = list(_find_designs(folder))
    except OSError as error:
        raise InputError(Message("files.unreadable", reason=error.strerror), Position(str(error.filename))) from error
    if not designs:
        raise InputError(Message("design.none_in_folder"), Position(str(folder)))
    return designs


def tracked_designs(paths: Iterable[Path]) -> list[Path]:
    """Return the paths, with each folder replaced by the designs in it that git tracks or has staged."""
    designs: list[Path] = []
    for path in paths:
        designs += filter(looks_like_design, _tracked_yaml_files(path)) if path.is_dir() else [path]
    return designs


def _tracked_yaml_files(folder: Path) -> list[Path]:
    """Return the YAML files in a folder that git tracks, except deleted files and hidden paths."""
    import subprocess

    command = ["git", "--literal-pathspecs", "ls-files", "-z", "--", str(folder)]
    try:
        listing = subprocess.run(command, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError) as error:
        raise InputError(Message("design.not_in_git")) from error
    paths = (Path(os.fsdecode(name)) for name in listing.split(b"\0") if name.lower().endswith((b".yaml", b".yml")))
    return [path for path in paths if path.exists() and not any(part[0] == "." for part in path.parts if part != "..")]


def looks_like_design(path: Path) -> bool:
    """Return whether a YAML file seems to be a design. A file that cannot be read counts, since it might be one."""
    try:
        text = read_text(path, limits.YAML_BYTES).text.replace("\r", "\n")
    except InputError:
        return True
    return bool(_VERSION_LINE.search(text) or (_ELEMENTS_KEY.search(text) and _OTHER_KEY.search(text)))


def _find_designs(folder: Path) -> Iterator[Path]:
    for path in yaml_files(folder):
        if not _THIRD_PARTY_FOLDERS & set(path.relative_to(folder).parts) and looks_like_design(path):
            yield path
