"""This module writes files in such a way that an existing file is never lost."""

import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.files import real_path
from hidrocheck.text.windows import is_open_elsewhere
from hidrocheck.text.wording import Message


def write_file(
    path: Path,
    content: bytes | Iterable[bytes],
    *,
    inputs: Iterable[Path] = (),
    may_overwrite: Callable[[Path], bool] = lambda _: True,
) -> None:
    """Replace `path` in one step, so that a failure leaves the old file whole.

    An InputError is raised if `path` is one of `inputs`, or if it is a non-empty file for which `may_overwrite` returns
    false.
    """
    chunks, position = [content] if isinstance(content, bytes) else content, Position(str(path))
    try:
        with suppress(FileNotFoundError):
            path.stat()  # raises for a loop of links, which would otherwise look like a missing file
        if any(_is_same_file(path, source) for source in inputs):
            raise InputError(Message("files.over_input"), position)
        if path.is_file() and path.stat().st_size and not may_overwrite(path):
            raise InputError(Message("files.maybe_input"), position)
        if path.exists() and not path.is_file():  # a device or a pipe takes the bytes; it must not be replaced
            with path.open("wb") as stream:
                stream.writelines(chunks)
        else:
            _replace_atomically(real_path(path), chunks)
    except OSError as error:
        if is_open_elsewhere(path, error):
            raise InputError(Message("files.open_elsewhere"), position) from error
        raise InputError(Message("files.unwritable", reason=error.strerror), position) from error


def _is_same_file(path: Path, other: Path) -> bool:
    with suppress(OSError, ValueError):
        return path.samefile(other)
    return False


def _replace_atomically(path: Path, chunks: Iterable[bytes]) -> None:
    """Write to a temporary file in the same folder, and then move that file over `path`, keeping its permissions."""
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{os.urandom(16).hex()}.tmp")
    try:
        with temporary.open("xb") as stream:
            stream.writelines(chunks)
            stream.flush()
            os.fsync(stream.fileno())
        if path.exists():
            temporary.chmod(path.stat().st_mode)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)
