"""This module defines the web routes. Each route answers with a piece of the page, a file or an error message."""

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
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from hidrocheck.readers.registry import READERS
from hidrocheck.reports import Style, html
from hidrocheck.text import limits
from hidrocheck.text.errors import HidrocheckError
from hidrocheck.text.wording import Language
from hidrocheck.web import coefficients
from hidrocheck.web.choices import PageChoices
from hidrocheck.web.guard import SameOriginGuard
from hidrocheck.web.pages import render_template
from hidrocheck.web.uploads import EXAMPLES, TooLargeError, Upload, Uploads

_MAX_FORM_BYTES = 2**20


def application(uploads: Uploads, port: int, language: Language) -> Starlette:
    """Return the web application, which answers only requests addressed to `port` on this machine."""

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
            Route("/uploads/{token}/check", _check, methods=["POST"]),
            Route("/uploads/{token}/element/{anchor}", _element, methods=["POST"]),
            Route("/uploads/{token}/advice/{anchor}", _advice, methods=["POST"]),
            Route("/uploads/{token}/download/{kind}", _download, methods=["POST"]),
            Mount("/static", StaticFiles(directory=Path(__file__).with_name("static"))),
            Route("/annex.css", _annex_css),
        ],
        middleware=[Middleware(SameOriginGuard, port=port, style=Style(language))],
        exception_handlers={HidrocheckError: _error_response, ClientDisconnect: lambda *_: Response(status_code=400)},
        lifespan=lifespan,
    )
    app.state.uploads, app.state.language = uploads, language
    return app


def _home(request: Request) -> Response:
    """Return the page on which files are dropped and checked."""
    kinds, megabytes = [*READERS, ".yaml"], limits.UPLOAD_BYTES // 2**20
    fields = {"examples": EXAMPLES, "kinds": kinds, "limit": limits.UPLOAD_BYTES, "max_files": limits.UPLOAD_FILES}
    return HTMLResponse(render_template("home.html", _style(request), query={}, megabytes=megabytes, **fields))


def _annex_css(_: Request) -> Response:
    """Return the style sheets of the HTML report, joined into one."""
    sheets = (html.TEMPLATES / name for name in html.STYLE_SHEETS)
    return Response("".join(sheet.read_text(encoding="utf-8") for sheet in sheets), media_type="text/css")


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


async def _check(request: Request) -> Response:
    """Return the HTML of the form and of the verdict for the user's choices."""
    return HTMLResponse(await _call_worker(request, "check"))


async def _element(request: Request) -> Response:
    """Return the HTML of one element's checks and calculation."""
    return HTMLResponse(await _call_worker(request, "element", request.path_params["anchor"]))


async def _advice(request: Request) -> Response:
    """Return the HTML of the changes suggested for one element."""
    return HTMLResponse(await _call_worker(request, "advice", request.path_params["anchor"]))


async def _download(request: Request) -> Response:
    """Return the annex, the workbook or a design file as an attachment."""
    name, content = await _call_worker(request, "download", request.path_params["kind"])
    disposition = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
    return Response(content, headers=disposition, media_type="application/octet-stream")


async def _call_worker(request: Request, method: str, *arguments: str) -> Any:
    """Read the form in the request, call a method of `PageChecker` in the upload's process, and return its result."""
    upload, body = _upload(request), b""
    async for chunk in request.stream():
        if len(body := body + chunk) > _MAX_FORM_BYTES:
            raise TooLargeError
    choices = PageChoices.from_form(upload.names, parse_qsl(body.decode("utf-8", "replace")))
    return await run_in_threadpool(upload.worker.call, method, choices, _style(request), *arguments)


def _error_response(request: Request, error: Exception) -> Response:
    """Return an error's messages as plain text in the page's language."""
    assert isinstance(error, HidrocheckError)
    text = "\n".join(problem.say(_style(request).language) for problem in error.problems)
    if not error.problems[0].position:  # Otherwise the text starts with a file name, whose case must be kept.
        text = text[:1].upper() + text[1:]
    return PlainTextResponse(text, 413 if isinstance(error, TooLargeError) else 422)


def _upload(request: Request) -> Upload:
    """Return the upload whose token is in the request's path."""
    uploads: Uploads = request.app.state.uploads
    return uploads[request.path_params["token"]]


def _style(request: Request) -> Style:
    """Return a style in the language that the request asks for, or else in the server's language."""
    language = request.query_params.get("lang")
    return Style("es" if language == "es" else "en" if language == "en" else request.app.state.language)
