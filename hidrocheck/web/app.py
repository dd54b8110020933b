"""This module defines the web routes. Each route answers with a piece of the page, a file or an error message."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, quote

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from hidrocheck.readers.registry import READERS
from hidrocheck.reports import Style, html
from hidrocheck.text import limits
from hidrocheck.text.errors import HidrocheckError, InputError
from hidrocheck.text.plain_words import with_quotation_marks
from hidrocheck.text.wording import Language, Message, default_language, fold_name
from hidrocheck.web import coefficients
from hidrocheck.web.guard import SameOriginGuard
from hidrocheck.web.new_design import startable_types
from hidrocheck.web.pages import render_template
from hidrocheck.web.uploads import EXAMPLES, TooLargeError, Upload, Uploads

_MAX_FORM_BYTES = 16 * 2**20  # This leaves room for new sizes and inverts of some 30,000 sewers.
_SECONDS_TO_COME_BACK = 2  # A page that is reloaded asks for its check again within this time.
_PAGE_PARTS = {"check", "element", "advice", "design", "edit", "waive"}  # These are methods of `PageChecker`.
_STATIC_FILES = {
    path.name: path
    for path in (*Path(__file__).with_name("static").iterdir(), Path(html.__file__).with_name("charts.css"))
}
# The system is not asked for these, because the registry of Windows may say that a script is plain text.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def application(uploads: Uploads, port: int, language: Language | None) -> Starlette:
    """Return the web application, which answers only requests addressed to `port` on this machine.

    If `language` is None, each page is in the language of the browser.
    """

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        yield
        uploads.close()

    app = Starlette(
        routes=[
            Route("/", _home),
            Route("/coefficients", _coefficients),
            Route("/coefficients/curve.svg", _curve),
            Route("/uploads", _new_upload, methods=["POST"]),
            Route("/uploads/{token}/files", _receive_file, methods=["PUT"]),
            Route("/uploads/{token}/progress", _progress),
            Route("/uploads/{token}/cancel", _cancel, methods=["POST"]),
            Route("/uploads/{token}/download", _download, methods=["POST"]),
            Route("/uploads/{token}/{part}", _answer, methods=["POST"]),
            Route("/static/{name}", _static_file),
        ],
        middleware=[Middleware(SameOriginGuard, port=port, style=Style(language or default_language()))],
        exception_handlers={HidrocheckError: _error_response, ClientDisconnect: lambda *_: Response(status_code=400)},
        lifespan=lifespan,
    )
    app.state.uploads, app.state.language = uploads, language
    return app


def _home(request: Request) -> Response:
    """Return the page on which files are dropped and checked."""
    kinds, megabytes = [*READERS, ".yaml"], limits.UPLOAD_BYTES // 2**20
    fields = {"examples": EXAMPLES, "kinds": kinds, "limit": limits.UPLOAD_BYTES, "max_files": limits.UPLOAD_FILES}
    style = _style(request)
    types = sorted(startable_types(), key=lambda element_type: fold_name(element_type.title.say(style.language)))
    return HTMLResponse(render_template("home.html", style, query={}, megabytes=megabytes, types=types, **fields))


def _static_file(request: Request) -> Response:
    """Return a script, a style sheet or the icon."""
    if (path := _STATIC_FILES.get(request.path_params["name"])) is None:
        return Response(status_code=404)
    return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix])


def _coefficients(request: Request) -> Response:
    """Return the page for looking up coefficients."""
    return HTMLResponse(coefficients.lookup_view(request.query_params, _style(request)))


def _curve(request: Request) -> Response:
    """Return the SVG plot of a table or formula."""
    return Response(coefficients.curve(request.query_params, _style(request)), media_type="image/svg+xml")


async def _new_upload(request: Request) -> Response:
    """Start an upload, holding the files of an example if one is named, and return the upload's token."""
    uploads: Uploads = request.app.state.uploads
    uploads[token := uploads.new()].copy_example(request.query_params.get("example", ""))
    return PlainTextResponse(token)


async def _receive_file(request: Request) -> Response:
    """Store the request's body as one file of an upload."""
    await _upload(request).receive(request.query_params.get("name", ""), request.stream())
    return Response(status_code=204)


async def _progress(request: Request) -> Response:
    """Return the stage that the upload's check has reached, and the percentage done if that is known."""
    stage, percent = _upload(request).worker.stage or (None, None)
    return JSONResponse({"stage": stage and stage.say(_style(request).language), "percent": percent})


async def _cancel(request: Request) -> Response:
    """Stop the check that is running for an upload."""
    await run_in_threadpool(_upload(request).worker.stop)
    return Response(status_code=204)


async def _answer(request: Request) -> Response:
    """Return the piece of the page that the path names, such as the verdict or the panel of an element."""
    if (part := request.path_params["part"]) not in _PAGE_PARTS:
        raise InputError(Message("web.bad_form"))
    return HTMLResponse(await _call_worker(request, part))


async def _download(request: Request) -> Response:
    """Return a report, a design file or one of the user's changed files as an attachment."""
    name, content = await _call_worker(request, "download")
    disposition = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
    return Response(content, headers=disposition, media_type="application/octet-stream")


async def _call_worker(request: Request, method: str) -> Any:
    """Send the form in the request to a method of `PageChecker` in the upload's process, and return the result."""
    upload, body = _upload(request), bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > _MAX_FORM_BYTES:
            raise TooLargeError
    form = parse_qsl(body.decode("utf-8", "replace"))
    watcher = asyncio.create_task(_stop_if_abandoned(request, upload))
    try:
        return await run_in_threadpool(upload.worker.call, method, list(upload.names), form, _style(request))
    finally:
        watcher.cancel()


async def _stop_if_abandoned(request: Request, upload: Upload) -> None:
    """Stop an upload's worker once no page waits for it, as happens when the tab is closed.

    A page that drops one request for the next keeps its worker, and with the worker any run of an engine.
    """
    upload.waiting_requests += 1
    try:
        await request.receive()  # The body has been read, so the only message left is that of a disconnection.
    finally:
        upload.waiting_requests -= 1
    while True:
        await asyncio.sleep(_SECONDS_TO_COME_BACK)
        if not upload.waiting_requests:
            await run_in_threadpool(upload.worker.stop)
            return


def _error_response(request: Request, error: Exception) -> Response:
    """Return an error's messages as plain text in the page's language."""
    assert isinstance(error, HidrocheckError)
    language = _style(request).language
    text = "\n".join(with_quotation_marks(problem.say(language), language) for problem in error.problems)
    if not error.problems[0].position:  # Otherwise the text starts with a file name, whose case must be kept.
        text = text[:1].upper() + text[1:]
    return PlainTextResponse(text, 413 if isinstance(error, TooLargeError) else 422)


def _upload(request: Request) -> Upload:
    """Return the upload whose token is in the request's path."""
    uploads: Uploads = request.app.state.uploads
    return uploads[request.path_params["token"]]


def _style(request: Request) -> Style:
    """Return a style in the language of the address, or else that of `--lang`, or else that of the browser."""
    preferred = (tag.strip()[:2].lower() for tag in request.headers.get("accept-language", "").split(","))
    candidates = (request.query_params.get("lang"), request.app.state.language, *preferred, default_language())
    return Style("es" if next(name for name in candidates if name in {"en", "es"}) == "es" else "en")
