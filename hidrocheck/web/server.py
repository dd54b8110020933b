"""This module runs the web server on the loopback address, with a folder of uploads that is removed at exit."""

import signal
import socket
import tempfile
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

import uvicorn

from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Language, Message
from hidrocheck.web.app import application
from hidrocheck.web.guard import LOOPBACK
from hidrocheck.web.uploads import Uploads

_DEFAULT_PORT = 8765
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")


class _PageServer(uvicorn.Server):
    """A server that stops the running checks before it waits for their requests to end."""

    def __init__(self, config: uvicorn.Config, uploads: Uploads) -> None:
        super().__init__(config)
        self._uploads = uploads

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """Stop the checks and then the server. Uvicorn prints a traceback for each request that it has to cancel."""
        self._uploads.close()
        await super().shutdown(sockets)


def serve(port: int | None, language: Language | None, on_ready: Callable[[str], None]) -> None:
    """Serve the pages until interrupted, calling `on_ready` with their address.

    If `port` is None, the default port is used, or any free port if the default is taken. If `language` is None,
    the browser chooses it.
    """
    with (
        _listen(port) as listener,
        tempfile.TemporaryDirectory(prefix="hidrocheck-", ignore_cleanup_errors=True) as folder,
        closing(Uploads(Path(folder))) as uploads,
    ):
        port = listener.getsockname()[1]
        app = application(uploads, port, language)
        config = uvicorn.Config(app, log_level="error", proxy_headers=False, ws="none", timeout_graceful_shutdown=1)
        server = _PageServer(config, uploads)
        # Uvicorn raises the signal again after stopping, and the default handler would then skip the clean-up.
        for name in filter(lambda name: hasattr(signal, name), _STOP_SIGNALS):
            signal.signal(getattr(signal, name), lambda *_: setattr(server, "should_exit", True))
        on_ready(f"http://{LOOPBACK}:{port}/")
        server.run([listener])


def _listen(port: int | None) -> socket.socket:
    """Return a socket that listens on the loopback address, or raise `InputError` if the requested port is taken."""
    try:
        return socket.create_server((LOOPBACK, _DEFAULT_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listen(0)
        raise InputError(Message("web.port_taken", port=port)) from error
