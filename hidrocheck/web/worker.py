"""This module runs checks in a separate process.

A check can then be stopped, does not block the server, and can read only the files of its own upload.
"""

import multiprocessing
import os
import signal
import sys
import tempfile
import threading
import traceback
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any

from hidrocheck.text import progress
from hidrocheck.text.errors import HidrocheckError, InputError
from hidrocheck.text.files import confine_to_folder, real_path
from hidrocheck.text.wording import Message, Phrase

_GRACE_SECONDS = 2  # A process that is told to stop has this long to stop its hydraulic engine.


class Worker:
    """The server's handle on the process that checks one upload.

    The process keeps its last result between calls. Each call carries all the user's choices, so a restarted process
    gives the same answers.
    """

    def __init__(self, files: Path, scratch: Path) -> None:
        self._folders = files, scratch
        self._running: tuple[BaseProcess, Connection] | None = None
        self._call_lock, self._stop_count = threading.Lock(), 0
        self.stage: tuple[Phrase, int | None] | None = None  # The number is the percentage done, if it is known.

    def call(self, method: str, *arguments: object) -> Any:
        """Call a method of `PageChecker` in the process and return its result.

        The call blocks until there is an answer. It raises `InputError` if `stop` is called or the process dies.
        """
        stops_at_call = self._stop_count
        with self._call_lock:
            try:
                return self._exchange(stops_at_call, (method, arguments))
            except (EOFError, OSError) as error:
                message = Message("web.cancelled" if stops_at_call != self._stop_count else "web.crashed")
                self._end_process()
                raise InputError(message) from error
            finally:
                self.stage = None

    def stop(self) -> None:
        """End the process, cancelling the running call and any calls that are waiting for their turn."""
        self._stop_count += 1
        self._end_process()

    def _exchange(self, stops_at_call: int, request: object) -> Any:
        """Send a request and wait for its reply, recording progress.

        Raise `EOFError` if `stop` was called since the call was made.
        """
        if stops_at_call == self._stop_count:
            self.stage = Message("web.reading"), None
            _, connection = self._running = self._running or self._start()
        if stops_at_call != self._stop_count:
            raise EOFError
        connection.send(request)
        while (reply := connection.recv())[0] == "stage":
            self.stage = reply[1]
        if reply[0] == "error":
            raise InputError(reply[1])
        return reply[1]

    def _start(self) -> tuple[BaseProcess, Connection]:
        """Start the process, and return it with the server's end of the pipe."""
        context = multiprocessing.get_context("spawn")
        server_end, worker_end = context.Pipe()
        with worker_end:
            process = context.Process(target=_answer_requests, args=(worker_end, *self._folders), daemon=True)
            process.start()
        return process, server_end

    def _end_process(self) -> None:
        """Ask the process to end, and kill it if it has not ended within the grace period."""
        running, self._running = self._running, None
        if running:
            running[0].terminate()
            running[0].join(_GRACE_SECONDS)
            running[0].kill()


def _enter_upload(files: Path) -> None:
    """Make the upload the working folder, so that reports name each file as the user does, and confine reading to it.

    Windows may give the temporary folder a short name such as `JOSEGA~1`, and keeps such a name in the working folder.
    Every file would then seem to lie outside the upload, so the real path is used.
    """
    os.chdir(real_path(files))
    confine_to_folder(files)


def _exit_quietly(*_: object) -> None:
    """Leave the worker process through its `finally` blocks, which stop a running engine, and print nothing.

    The signal may interrupt a destructor or an import, which would report the exit as an error of its own.
    """
    sys.stderr = Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115
    sys.exit()


def _answer_requests(connection: Connection, files: Path, scratch: Path) -> None:
    """Answer the server's requests until the connection closes. This function runs in the worker process."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The server ends this process on Ctrl+C.
    from hidrocheck.web.checking import PageChecker

    signal.signal(signal.SIGTERM, _exit_quietly)
    _enter_upload(files)
    tempfile.tempdir = str(scratch)
    progress.listeners.append(lambda *stage: connection.send(("stage", stage)))
    checker = PageChecker()
    with suppress(EOFError, ConnectionError):
        while True:
            method, arguments = connection.recv()
            try:
                connection.send(("done", getattr(checker, method)(*arguments)))
            except HidrocheckError as error:
                connection.send(("error", error.problems))
            except Exception as error:
                traceback.print_exc()
                connection.send(("error", Message("web.fault", error=type(error).__name__)))
