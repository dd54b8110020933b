"""This module stores the files that are dropped on the page. Each set of files has its own folder and process."""

import re
import secrets
import shutil
from collections.abc import AsyncIterable
from pathlib import Path

from hidrocheck.text import limits
from hidrocheck.text.data import DATA
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message
from hidrocheck.web.worker import Worker

EXAMPLES = {
    "schedule": ("barrio.csv",),
    "town": ("town.yaml",),
    "swmm": ("network.yaml", "network.inp"),
    "water": ("water.yaml", "water.inp"),
    "reservoir": ("mostrakas.yaml",),
}
_MAX_UPLOADS = 4  # Beyond this many uploads, the least recently used is removed.
# Some operating system would read a name like these as another folder or as a device.
_UNSAFE_NAME = re.compile(r"[. ]*|.*[\\:\x00-\x1f].*|(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE | re.DOTALL)


class TooLargeError(InputError):
    """An upload or a form is over the limit on its size or on its number of files."""

    def __init__(self) -> None:
        super().__init__(Message("web.too_large", megabytes=limits.UPLOAD_BYTES // 2**20, files=limits.UPLOAD_FILES))


class Upload:
    """One set of uploaded files, with the worker process that checks them."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._files, self._size = folder, folder / "files", 0
        self._files.mkdir(parents=True)
        self.names: list[str] = []
        self.waiting_requests = 0  # This counts the requests whose page still waits for an answer from the worker.
        self.worker = Worker(self._files, scratch=folder)

    async def receive(self, name: str, chunks: AsyncIterable[bytes]) -> None:
        """Store one file, or raise `InputError` if it is refused. A file that does not arrive whole is not kept."""
        if any(map(_UNSAFE_NAME.fullmatch, name.split("/"))):
            raise InputError(Message("web.bad_name", name=name))
        if len(self.names) >= limits.UPLOAD_FILES:
            raise TooLargeError
        path = self._files / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            await self._write(path, chunks)
        except FileExistsError as error:
            raise InputError(Message("web.same_name", name=name)) from error
        except OSError as error:
            raise InputError(Message("web.not_kept", name=name, reason=error.strerror)) from error
        self.names.append(name)

    def copy_example(self, example: str) -> None:
        """Add the files of a built-in example. An unknown name adds nothing."""
        for name in EXAMPLES.get(example, ()):
            shutil.copyfile(DATA / "examples" / name, self._files / name)
            self.names.append(name)

    def close(self) -> None:
        """Stop the worker and delete the files."""
        self.worker.stop()
        shutil.rmtree(self._folder, ignore_errors=True)

    async def _write(self, path: Path, chunks: AsyncIterable[bytes]) -> None:
        """Write a new file, deleting it if the transfer fails or the upload grows too large."""
        stream = path.open("xb")
        try:
            with stream:
                async for chunk in chunks:
                    self._size += len(chunk)
                    if self._size > limits.UPLOAD_BYTES:
                        raise TooLargeError
                    stream.write(chunk)
        except BaseException:
            path.unlink(missing_ok=True)
            raise


class Uploads:
    """The open uploads, each identified by a token that cannot be guessed."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._open: dict[str, Upload] = {}

    def new(self) -> str:
        """Start an empty upload and return its token, removing the least recently used upload if there are too many."""
        while len(self._open) >= _MAX_UPLOADS:
            self._open.pop(next(iter(self._open))).close()
        token = secrets.token_hex(16)
        self._open[token] = Upload(self._folder / token)
        return token

    def __getitem__(self, token: str) -> Upload:
        """Return the upload with this token, or raise `InputError` if there is none."""
        if token not in self._open:
            raise InputError(Message("web.gone"))
        self._open[token] = self._open.pop(token)  # Reinserting marks the upload as the most recently used.
        return self._open[token]

    def close(self) -> None:
        """Stop every worker and delete every upload."""
        while self._open:
            self._open.popitem()[1].close()
