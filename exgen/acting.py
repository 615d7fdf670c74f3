"""Who is at work, for the history, and by which front end, for the advice in messages."""

import getpass
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass


@dataclass
class Actor:
    """The service makes one for each request, and fills in the `name` once it knows who is asking."""

    name: str = ""
    uses_service: bool = False


_current: ContextVar[Actor] = ContextVar("actor")


@contextmanager
def acting(actor: Actor) -> Iterator[None]:
    token = _current.set(actor)
    try:
        yield
    finally:
        _current.reset(token)


def current_actor() -> Actor:
    """Outside the service, it is whoever runs the program."""
    return _current.get(None) or Actor(name=_person_at_the_computer())


def _person_at_the_computer() -> str:
    try:
        return f"{getpass.getuser()} (command line)"
    except (OSError, KeyError, ImportError):
        return "the command line"


def advice(*, command: str, page: str) -> str:
    """What to do next, in the words of the front end in use. A page never speaks of commands or flags."""
    return page if current_actor().uses_service else command
