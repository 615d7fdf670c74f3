"""What a command, a request or a task has done to the database, so that a later failure is told truly."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

ALREADY_STORED = "The change had been stored before this happened, and it stands."


@dataclass
class Outcome:
    """`was_refused` says that the database failed or was busy at some point."""

    is_stored: bool = False
    was_refused: bool = False

    def told_with(self, failure: str) -> str:
        """A failure's message, and word of anything stored before it."""
        return f"{failure} {ALREADY_STORED}" if self.is_stored else failure


_current: ContextVar[Outcome] = ContextVar("outcome")


@contextmanager
def watch_outcome() -> Iterator[Outcome]:
    outcome = Outcome()
    token = _current.set(outcome)
    try:
        yield outcome
    finally:
        _current.reset(token)


def current_outcome() -> Outcome:
    """Where nobody is watching, it is a blank one."""
    return _current.get(Outcome())
