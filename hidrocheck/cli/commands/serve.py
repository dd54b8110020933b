"""The `serve` command runs the local web page."""

from importlib.util import find_spec
from typing import Annotated

from hidrocheck.cli.console import emit_lines, exiting_on_error
from hidrocheck.cli.options import Lang, chosen_language, help_text
from hidrocheck.cli.parameters import Option
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message


def serve(
    port: Annotated[int | None, Option("--port", metavar="N", min=0, max=65535, help=help_text("port"))] = None,
    no_browser: Annotated[bool, Option("--no-browser", help=help_text("no_browser"))] = False,
    lang: Lang = None,
) -> None:
    """Serve the page until the user stops the command, and open it in a browser unless told not to."""
    import threading
    import webbrowser

    language = chosen_language(lang)

    def on_ready(address: str) -> None:
        emit_lines([address, Message("web.serving").say(language)])
        if not no_browser:  # With some browsers, `webbrowser.open` blocks until the browser is closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    with exiting_on_error(language):
        if not (find_spec("starlette") and find_spec("uvicorn")):
            raise InputError(Message("web.not_installed"))
        from hidrocheck.web import server

        server.serve(port, language if lang else None, on_ready)
