"""What holds for every request: its time, a limit on its size, the headers that confine it, and its outcome."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from exgen.acting import Actor, acting
from exgen.exchange.tables import MAX_BYTES
from exgen.store.outcome import watch_outcome
from exgen.web.arrival import read_ahead
from exgen.web.cookies import LAUNCHER_COOKIE
from exgen.web.priorities import RETRY_SECONDS, Place, keeping_place
from exgen.web.urls import INSTRUCTOR_PREFIX, STATIC_PREFIX, edition_prefix, is_under

# A form spends up to nine bytes on a character, and this leaves room for ten open answers of full length.
MAX_BODY = 512_000
_MAX_UPLOAD = MAX_BYTES + MAX_BODY
_KEPT_FOR_A_YEAR = "max-age=31536000, immutable"
# Enough to exceed any limit. Python refuses to read a number of thousands of digits.
_MAX_LENGTH_DIGITS = 18
_SOURCES = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; connect-src 'self'"
)


def confining_headers(scope: Scope) -> dict[str, str]:
    """The registered platforms may frame a page.

    A route may name other sites in `request.state.frame_ancestors`, and one that its form posts to in `form_action`.
    """
    state = scope["state"]
    framers = " ".join(state.get("frame_ancestors") or scope["app"].state.service.platform_origins) or "'none'"
    targets = f"'self' {state.get('form_action', '')}".rstrip()
    # A platform that opens a window to register us, or to choose an assignment, must hear back from that window.
    keeps_opener = is_under(scope, "/lti") or _is_from_platform(scope)
    return {
        "Content-Security-Policy": f"{_SOURCES}; form-action {targets}; base-uri 'none'; frame-ancestors {framers}",
        "Referrer-Policy": "no-referrer",
        "X-Content-Type-Options": "nosniff",
        "Cross-Origin-Opener-Policy": "unsafe-none" if keeps_opener else "same-origin",
    }


def _is_from_platform(scope: Scope) -> bool:
    return any(name == b"cookie" and LAUNCHER_COOKIE.encode() in value for name, value in scope["headers"])


class Guards:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        with watch_outcome() as outcome, acting(Actor(uses_service=True)), keeping_place() as place:
            scope.setdefault("state", {})["outcome"] = outcome
            announced = _announced_length(scope)
            receive = await read_ahead(scope, receive, MAX_BODY if announced <= MAX_BODY else 0)
            await self.app(scope, _limited(scope, receive, announced), _confined(scope, send, place))


def _announced_length(scope: Scope) -> int:
    length = Headers(scope=scope).get("content-length", "")
    return int(length[:_MAX_LENGTH_DIGITS]) if length.isdecimal() else 0


def allow_body(request: Request, size: int) -> None:
    """Sets the limit for one request. Call it once the sender is known, and before the body is read."""
    request.state.body_limit = size


def _limited(scope: Scope, receive: Receive, announced: int) -> Receive:
    """Refuses a body as soon as it is read, if it is too large or says that it will be."""
    received = 0

    async def receive_within_limit() -> Message:
        nonlocal received
        message = await receive()
        received += len(message.get("body", b""))
        # The instructor's routes check the session before they read a body.
        usual_limit = _MAX_UPLOAD if is_under(scope, INSTRUCTOR_PREFIX) else MAX_BODY
        limit = scope["state"].get("body_limit", usual_limit)
        if max(received, announced) > limit:
            raise HTTPException(413, f"That is too large: {limit:,} bytes can be sent at most. Nothing was stored.")
        return message

    return receive_within_limit


def _confined(scope: Scope, send: Send, place: Place) -> Send:
    async def send_with_headers(message: Message) -> None:
        if message["type"] == "http.response.start":
            # A visitor who is slow to take the reply must hold up nobody.
            place.leave()
            headers = MutableHeaders(scope=message)
            headers.update(confining_headers(scope))
            headers["Cache-Control"] = _caching(scope, message["status"])
            if message["status"] == 503:
                headers["Retry-After"] = str(RETRY_SECONDS)
        await send(message)

    return send_with_headers


def _caching(scope: Scope, status: int) -> str:
    if status in (200, 304) and is_under(scope, edition_prefix()):
        return _KEPT_FOR_A_YEAR
    return "no-cache" if is_under(scope, STATIC_PREFIX) else "no-store"
