"""This module keeps what was compiled from the built-in data in the user's cache, so that later runs start quickly.

A stored copy begins with a digest of its own content, of the data that it came from and of the code that made it. A
copy whose digest does not match is never unpickled. Whatever goes wrong with the cache, the data is compiled again.
"""

import hashlib
import os
import pickle
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Concatenate, ParamSpec, TypeVar, cast

from hidrocheck.text.data import DATA, PACKAGE

Value = TypeVar("Value")
Arguments = ParamSpec("Arguments")
Opener = Callable[[str, int], int]

# Only these packages may compile. They import no other part of hidrocheck, so no other code can affect a copy.
_COMPILING_PACKAGES = ("text", "hydraulics", "calculation", "knowledge")
# Each of these files states the version of a library that takes part in compiling.
_VERSION_FILES = {"pydantic": "version.py", "ruamel.yaml": "__init__.py"}
_DIGEST_BYTES = hashlib.sha256().digest_size


def compiled(
    build: Callable[Concatenate[Path, Arguments], Value],
    source: Path,
    /,
    *arguments: Arguments.args,
    **keywords: Arguments.kwargs,
) -> Value:
    """Return `build(source, *arguments)`, from the cache if `source` is built in and has been compiled before.

    `source` is a file or a folder, and `build` must read nothing else. Each call returns a new object.
    """
    assert build.__module__.split(".")[1] in _COMPILING_PACKAGES
    if not source.is_relative_to(DATA) or (data_digest := _data_digest(source)) is None or _CODE_DIGEST is None:
        return build(source, *arguments, **keywords)
    recipe = ascii((sys.version, build.__module__, build.__qualname__, str(source), arguments, keywords)).encode()
    name, key = f"{source.stem}-{hashlib.sha256(recipe).hexdigest()[:20]}.pickle", recipe + _CODE_DIGEST + data_digest
    if (payload := _read_copy(name, key)) is not None:
        return cast(Value, pickle.loads(payload))
    value = build(source, *arguments, **keywords)
    # A file that was edited while this process ran may not be the file from which the value was built.
    if _data_digest(source) == data_digest and _code_digest() == _CODE_DIGEST:
        _store_copy(name, key, pickle.dumps(value, pickle.HIGHEST_PROTOCOL))
    return value


def cache_folder() -> Path:
    """Return the folder of the compiled copies, which need not exist yet."""
    if chosen := os.environ.get("HIDROCHECK_CACHE"):
        return Path(chosen)
    if sys.platform == "win32":
        return Path.home() / "AppData" / "Local" / "hidrocheck" / "Cache"
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "hidrocheck"
    shared = Path(os.environ.get("XDG_CACHE_HOME", ""))
    return (shared if shared.is_absolute() else Path.home() / ".cache") / "hidrocheck"


def _read_copy(name: str, key: bytes) -> bytes | None:
    """Return the pickle that was stored under a key, or None if it is missing, stale, damaged or not private."""
    with suppress(OSError, RuntimeError), _private_folder() as opener, open(name, "rb", opener=opener) as file:
        _require_private(file.fileno())
        digest, payload = file.read(_DIGEST_BYTES), file.read()
        if digest == hashlib.sha256(key + payload).digest():
            return payload
    return None


def _store_copy(name: str, key: bytes, payload: bytes) -> None:
    """Store a pickle in one step, so that another process sees the old copy or the new one, and never half of one."""
    with suppress(OSError, RuntimeError):  # `Path.home` raises RuntimeError for an account that has no home.
        (folder := cache_folder()).mkdir(mode=0o700, parents=True, exist_ok=True)
        draft = f".{os.urandom(8).hex()}.tmp"
        with _private_folder() as opener:
            try:
                with open(draft, "xb", opener=opener) as file:
                    file.write(hashlib.sha256(key + payload).digest() + payload)
                (folder / draft).replace(folder / name)
            finally:
                (folder / draft).unlink(missing_ok=True)


@contextmanager
def _private_folder() -> Iterator[Opener]:
    """Yield a function that opens the files of the cache, or raise an OSError if another user could write there."""
    folder = cache_folder()
    if sys.platform == "win32":
        # Windows keeps other users out of a profile, and Python cannot read the permissions of any other folder.
        if not folder.resolve().is_relative_to(Path.home().resolve()):
            raise PermissionError(folder)
        yield lambda name, flags: os.open(folder / name, flags)
    else:
        # Files are opened through the descriptor, so the folder cannot be exchanged after it has been checked.
        descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
        try:
            _require_private(descriptor)
            yield lambda name, flags: os.open(name, flags | os.O_NOFOLLOW, 0o600, dir_fd=descriptor)
        finally:
            os.close(descriptor)


def _require_private(descriptor: int) -> None:
    """Raise a PermissionError if an open file or folder belongs to another user, or if another user may change it."""
    if sys.platform != "win32":
        status = os.fstat(descriptor)
        if status.st_uid != os.geteuid() or status.st_mode & (stat.S_IWGRP | stat.S_IWOTH):
            raise PermissionError(descriptor)


def _data_digest(source: Path) -> bytes | None:
    """Return the digest of a file, or of all the files under a folder."""
    return _digest(_files_under(source, "") if source.is_dir() else [str(source)])


def _code_digest() -> bytes | None:
    """Return the digest of the code that compiles, or None if that code is not installed as source files."""
    files = [file for package in _COMPILING_PACKAGES for file in _files_under(PACKAGE / package, ".py")]
    for library, version_file in _VERSION_FILES.items():
        if not ((found := find_spec(library)) and found.origin):
            return None
        files.append(str(Path(found.origin).with_name(version_file)))
    return _digest(files) if __file__.endswith(".py") else None


def _files_under(folder: Path, suffix: str) -> list[str]:
    """Return the files under a folder whose names end in `suffix`, in order."""
    tree = os.walk(folder, followlinks=True)
    return sorted(f"{parent}{os.sep}{name}" for parent, _, names in tree for name in names if name.endswith(suffix))


def _digest(files: Iterable[str]) -> bytes | None:
    """Return a digest of the names and contents of some files, or None if one of them cannot be read."""
    digest = hashlib.sha256()
    try:
        for name in files:
            with open(name, "rb", buffering=0) as file:  # noqa: PTH123, since making a Path costs more than the reading
                content = file.read()
            digest.update(b"%a %d " % (name, len(content)) + content)
    except OSError:
        return None
    return digest.digest()


# This is taken before the other modules are imported, so it describes the code that runs, whatever is edited later.
_CODE_DIGEST = _code_digest()
