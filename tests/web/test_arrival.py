"""An answer's time is when the last of it arrived. The due time is noon in New York, which is 17:00."""

import json
from datetime import datetime

import anyio
import pytest

from exgen.course.admin import access
from tests.courses import column
from tests.web.visitors import ATTEMPTS, bearer

IN_TIME = datetime(2099, 1, 1, 16, 59)
TOO_LATE = datetime(2099, 1, 1, 17, 5)


@pytest.fixture
def clock(monkeypatch):
    """Its last entry is the time."""
    times = [IN_TIME]
    for module in ("web.arrival", "course.submissions.answering"):
        monkeypatch.setattr(f"exgen.{module}.utc_now", lambda: times[-1])
    return times


def test_a_wait_inside_the_service_makes_nothing_late(site, clock, monkeypatch):
    recognise = access.student_with_code

    def slowly(*given):
        clock.append(TOO_LATE)
        return recognise(*given)

    monkeypatch.setattr(access, "student_with_code", slowly)
    reply = site().client.post(ATTEMPTS, json={"answers": {"By": "20"}}, headers=bearer("00"))
    assert reply.status_code == 200
    assert column("SELECT at FROM attempts") == ["2099-01-01 16:59:00.000000"]


def test_a_body_that_ends_after_the_deadline_is_late(site, clock):
    body = json.dumps({"answers": {"By": "20"}}).encode()
    pieces = [body[:5], body[5:]]
    sent = []

    async def receive():
        piece = pieces.pop(0)
        if not pieces:
            clock.append(TOO_LATE)
        return {"type": "http.request", "body": piece, "more_body": bool(pieces)}

    async def send(message):
        sent.append(message)

    headers = [(b"authorization", bearer("00")["Authorization"].encode()), (b"content-type", b"application/json")]
    scope = {"type": "http", "method": "POST", "path": ATTEMPTS, "query_string": b"", "headers": headers}
    anyio.run(site().client.app, scope, receive, send)
    assert sent[0]["status"] == 409
    assert column("SELECT at FROM attempts") == []
