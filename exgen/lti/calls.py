"""Calls to a platform's services, where a refusal is told from a failure that may pass."""

import json
import re
from collections.abc import Callable, Iterator
from datetime import UTC, datetime, timedelta
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import urljoin

from exgen.errors import ExgenError
from exgen.files import storable
from exgen.lti.claims import text_in
from exgen.lti.client import AddressRefused, CallFailed, Reply, Services
from exgen.lti.platforms import origin_of

# Canvas lists 50 members on a page.
MOST_PAGES = 400
_MOST_BYTES_IN_A_LIST = 32_000_000
_LONGEST_REASON = 200
_LONGEST_LINK_HEADER = 10_000
_GREATEST_LEAD = timedelta(hours=1)
# A 401 is one that a new token did not mend, which is a fault of the set-up and not of what was sent.
_PASSING = (401, 408, 425, 429)
_LINK = re.compile(r"<(?P<url>[^<>]*)>(?P<parameters>[^<]*)")
_RELATION = re.compile(r';\s*rel\s*=\s*"?(?P<names>[^";,]*)', re.IGNORECASE)


class Refusal(ExgenError):
    """The platform will not take this call, however often it is made. With no `status`, it was not called."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status


class Unanswered(ExgenError):
    """There was no clear answer, and there may be one later."""

    def __init__(self, message: str, asked_wait: timedelta = timedelta()) -> None:
        super().__init__(message)
        self.asked_wait = asked_wait


class Calls:
    """`now` gives the time in UTC, with no zone. `clock_lead` is how far the last reply's clock was ahead of that."""

    def __init__(self, services: Services, now: Callable[[], datetime], is_stopping: Callable[[], bool]) -> None:
        self._services = services
        self._now = now
        self._is_stopping = is_stopping
        self.clock_lead = timedelta()

    def post(self, url: str, scope: str, media_type: str, body: object) -> None:
        self._call("POST", url, scope, {"Content-Type": media_type}, json.dumps(body).encode())

    def pages(self, url: str, scope: str, media_type: str) -> Iterator[Any]:
        """The JSON of each page of a list. It raises unless the last page is reached."""
        origin = origin_of(url)
        seen: set[str] = set()
        size = 0
        while url:
            if origin_of(url) != origin:
                raise Refusal("The list goes on at another site, which is not called.")
            if url in seen or len(seen) >= MOST_PAGES or size > _MOST_BYTES_IN_A_LIST:
                raise Refusal("The list does not come to an end.")
            if self._is_stopping():
                raise Unanswered("The service was stopped.")
            seen.add(url)
            reply = self._call("GET", url, scope, {"Accept": media_type})
            size += len(reply.body)
            yield reply.json()
            url = _next_page(url, reply.headers.get("link", ""))

    def _call(self, method: str, url: str, scope: str, headers: dict[str, str], body: bytes | None = None) -> Reply:
        try:
            reply = self._services.call(method, url, [scope], headers=headers, body=body)
        except AddressRefused as error:
            raise Refusal(_one_line(f"The address is refused: {error}")) from None
        except CallFailed as error:
            raise Unanswered(_one_line(f"The call failed: {error}")) from None
        self.clock_lead = min(self._time_until(reply.headers.get("date", "")), _GREATEST_LEAD)
        if reply.is_success:
            return reply
        reason = _reason_in(reply)
        message = (
            f"The platform answered {reply.status}: {reason}" if reason else f"The platform answered {reply.status}."
        )
        # Canvas gives 403 to a tool that calls too often.
        is_throttled = reply.status == 403 and b"rate limit" in reply.body.lower()
        if reply.status in _PASSING or reply.status >= 500 or is_throttled:
            raise Unanswered(message, self._asked_wait(reply.headers.get("retry-after", "")))
        raise Refusal(message, reply.status)

    def _asked_wait(self, header: str) -> timedelta:
        if re.fullmatch(r"[0-9]{1,9}", header):
            return timedelta(seconds=int(header))
        return self._time_until(header)

    def _time_until(self, http_date: str) -> timedelta:
        """Nothing, if it is past or is no date."""
        try:
            moment = parsedate_to_datetime(http_date)
        except (ValueError, OverflowError):
            return timedelta()
        return max(timedelta(), moment.replace(tzinfo=moment.tzinfo or UTC) - self._now().replace(tzinfo=UTC))


def _next_page(url: str, header: str) -> str:
    """Empty on the last page."""
    if len(header) > _LONGEST_LINK_HEADER:
        raise Refusal("The address of the list's next page is too long.")
    for link in _LINK.finditer(header):
        relation = _RELATION.search(link["parameters"])
        if relation and "next" in relation["names"].lower().split():
            try:
                return urljoin(url, str(link["url"]))
            except ValueError:
                raise Refusal("The address of the list's next page cannot be read.") from None
    return ""


def _reason_in(reply: Reply) -> str:
    """From where Moodle, Canvas and OAuth put it. A web page gives none."""
    body = reply.json()
    if body is None:
        text = reply.body[:_LONGEST_REASON].decode(errors="replace")
        return "" if text.lstrip().startswith("<") else _one_line(text)
    errors = body.get("errors") if isinstance(body, dict) else None
    if isinstance(errors, list) and errors:
        errors = errors[0]
    places = [text_in(errors, "message"), *(text_in(body, name) for name in ("reason", "message", "error"))]
    reason = next(filter(None, places), "")
    # Moodle repeats the whole score after its reason.
    return _one_line(reason.partition('{"')[0])


def _one_line(text: str) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in storable(text[:_LONGEST_REASON]))
    return " ".join(printable.split())
