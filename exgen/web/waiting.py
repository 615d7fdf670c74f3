"""Keeping pages alive while writers wait for the database.

Requests share a small pool of threads. If waiting writers filled it, nobody could even read. So the pool has
one more place for each writer that has to wait, and the next request need not wait for it.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

import anyio.from_thread
import anyio.to_thread

from exgen.store.database import DatabaseBusy
from exgen.store.outcome import current_outcome
from exgen.web.priorities import Place, current_place
from exgen.web.turns import Lane

# In seconds. It outlasts a large import, and ends well before a proxy or a browser gives up.
WRITE_WAIT = 15.0
MOST_WRITERS = 500


class WaitingRoom:
    """Holds a place for each writer, and turns writers away when it is full."""

    def __init__(self) -> None:
        self._places = threading.BoundedSemaphore(MOST_WRITERS)

    @contextmanager
    def place(self) -> Iterator[None]:
        if not self._places.acquire(blocking=False):
            current_outcome().was_refused = True
            raise DatabaseBusy("too many changes are waiting for the database. Try again in a moment.")
        try:
            with spare_thread():
                yield
        finally:
            self._places.release()


@contextmanager
def spare_thread() -> Iterator[None]:
    """The pool has one more place while this thread waits."""
    try:
        anyio.from_thread.run_sync(_make_room, current_place())
        is_in_pool = True
    except RuntimeError:
        # A long task has a thread of its own.
        is_in_pool = False
    try:
        yield
    finally:
        if is_in_pool:
            anyio.from_thread.run_sync(_resize_pool, -1)


def _make_room(place: Place) -> None:
    _resize_pool(1)
    # Answers keep their turn, so that those behind them wait in order and hold no thread.
    if place.turn and place.turn.lane is Lane.OTHERS:
        place.leave()


def _resize_pool(change: int) -> None:
    anyio.to_thread.current_default_thread_limiter().total_tokens += change
