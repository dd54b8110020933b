"""This module makes the server answer only its own page, and stops that page from loading anything from elsewhere."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from hidrocheck.reports import Style

LOOPBACK = "127.0.0.1"
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class SameOriginGuard:
    """Middleware that refuses requests from other sites, and adds security headers to every response.

    A foreign Host header comes from a site that points its own name at this machine. A foreign Origin header comes from
    a site that sends requests to this machine.
    """

    def __init__(self, app: ASGIApp, port: int, style: Style) -> None:
        self._app, self._refusal = app, style("web.foreign")
        self._hosts = {name + end for name in (LOOPBACK, "localhost") for end in (f":{port}", *[""] * (port == 80))}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        status = None if scope["type"] == "lifespan" else self._refusal_status(Headers(scope=scope))
        await (PlainTextResponse(self._refusal, status) if status else self._app)(scope, receive, send_guarded)

    def _refusal_status(self, headers: Headers) -> int | None:
        """Return the HTTP status with which to refuse a request, or None if the request is allowed."""
        if (host := headers.get("host", "").lower()) not in self._hosts:
            return 400
        return 403 if any(origin.lower() != f"http://{host}" for origin in headers.getlist("origin")) else None
