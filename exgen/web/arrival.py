"""When a request arrived, which is the time of the answers in it.

A request has arrived when its last byte has, or a body sent slowly could beat a deadline. It is stamped on the event
loop, before any queue, thread or lock, so no wait inside the service makes it late.
"""

from collections import deque
from datetime import datetime

from fastapi import Request
from starlette.types import Message, Receive, Scope

from exgen.store.tables import utc_now


def arrived_at(request: Request) -> datetime:
    """In UTC. An upload too large to be read ahead has arrived once its route has read it."""
    moment: datetime = request.scope["state"]["arrived_at"]
    return moment


async def read_ahead(scope: Scope, receive: Receive, most_bytes: int) -> Receive:
    """Reads the body until it ends or reaches `most_bytes`. What is returned gives the body from its start."""

    async def receive_and_stamp() -> Message:
        message = await receive()
        if message["type"] == "http.request" and not message.get("more_body"):
            scope["state"]["arrived_at"] = utc_now()
        return message

    unread: deque[Message] = deque()
    size = 0
    while size < most_bytes:
        message = await receive_and_stamp()
        unread.append(message)
        size += len(message.get("body", b""))
        if not message.get("more_body"):
            break

    async def receive_from_start() -> Message:
        return unread.popleft() if unread else await receive_and_stamp()

    return receive_from_start
