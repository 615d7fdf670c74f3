"""What holds for every request: a limit on its size, the headers that confine the page, and a record of its outcome."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from exgen.exchange.tables import MAX_BYTES
from exgen.store.outcome import watch_outcome

MAX_BODY = 64_000
_MAX_UPLOAD = MAX_BYTES + MAX_BODY
_RETRY_SECONDS = 5
CONFINING_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Opener-Policy": "same-origin",
}


class Guards:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        # The instructor's routes check the session before they read a body.
        limit, received = _MAX_UPLOAD if scope["path"].startswith("/instructor/") else MAX_BODY, 0
        announced = Headers(scope=scope).get("content-length", "")

        async def limited() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if max(received, int(announced[:18]) if announced.isdecimal() else 0) > limit:
                raise HTTPException(413, f"That is too large: {limit:,} bytes can be sent at most. Nothing was stored.")
            return message

        async def confined(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(CONFINING_HEADERS)
                headers["Cache-Control"] = "no-cache" if scope["path"].startswith("/static/") else "no-store"
                if message["status"] == 503:
                    headers["Retry-After"] = str(_RETRY_SECONDS)
            await send(message)

        with watch_outcome() as outcome:
            scope.setdefault("state", {})["outcome"] = outcome
            await self.app(scope, limited, confined)
