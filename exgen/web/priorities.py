"""Giving each request its turn, by what its route does.

A request takes its turn just before its caller is recognised, which is the first work that needs a thread. The turn
ends when the reply begins.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from anyio.lowlevel import RunVar
from fastapi import Request
from starlette.concurrency import run_in_threadpool

from exgen.store.database import Database, DatabaseBusy
from exgen.store.outcome import current_outcome
from exgen.web.turns import Lane, Turn, Turns

Route = TypeVar("Route", bound=Callable[..., Any])

RETRY_SECONDS = 5
# A service that is being stopped waits for such work, so this is short.
_SECONDS_TO_WAIT_FOR_SPARE_TIME = 60

_storing_routes: set[Callable[..., Any]] = set()
_dispensable_routes: set[Callable[..., Any]] = set()
_maybe_urgent_routes: set[Callable[..., Any]] = set()
# Each course has its own lanes, so that a lock on one database holds up no other course.
_turns_of_this_loop: RunVar[WeakKeyDictionary[Database, Turns]] = RunVar("turns")


class TooBusy(DatabaseBusy):
    def __init__(self) -> None:
        super().__init__("more requests are waiting than the service can work on. Try again in a moment.")


def stores_answers(route: Route) -> Route:
    """Marks a route that goes ahead of all others, and whose refusal carries a ticket."""
    _storing_routes.add(route)
    return route


def dispensable(route: Route) -> Route:
    """Marks a route that is refused at once while the service is behind, such as the echo of what is being typed."""
    _dispensable_routes.add(route)
    return route


def dispensable_unless_urgent(route: Route) -> Route:
    """With `?urgent` a request to this route is among the answers, as a save is when time is running out."""
    _maybe_urgent_routes.add(route)
    return dispensable(route)


def is_urgent(request: Request) -> bool:
    return request.scope.get("endpoint") in _maybe_urgent_routes and "urgent" in request.query_params


def is_storing_answers(request: Request) -> bool:
    return request.scope.get("endpoint") in _storing_routes


@dataclass
class Place:
    """Where one request stands. It has `turns` once it has asked for a turn."""

    turns: Turns | None = None
    turn: Turn | None = None

    def leave(self) -> None:
        if self.turns and self.turn:
            self.turns.end(self.turn)
        self.turn = None


_current: ContextVar[Place] = ContextVar("place")


@contextmanager
def keeping_place() -> Iterator[Place]:
    """Whatever becomes of the request, its turn ends."""
    place = Place()
    token = _current.set(place)
    try:
        yield place
    finally:
        place.leave()
        _current.reset(token)


def current_place() -> Place:
    return _current.get(Place())


async def take_turn(request: Request, database: Database) -> None:
    """Waits as long as a change would wait for the database."""
    place = current_place()
    if place.turns:
        return
    place.turns = _turns_at(database)
    route = request.scope.get("endpoint")
    if is_storing_answers(request) or is_urgent(request):
        place.turn = await place.turns.take(Lane.ANSWERS, database.wait)
    elif not (route in _dispensable_routes and place.turns.is_behind):
        place.turn = await place.turns.take(Lane.OTHERS, database.wait)
    if place.turn is None:
        current_outcome().was_refused = True
        raise TooBusy


async def step_back(lane: Lane, patience: float) -> bool:
    """Goes to the end of a slower lane, for what is left of a request's work. False if no turn came there in time."""
    place = current_place()
    assert place.turns
    place.leave()
    place.turn = await place.turns.take(lane, patience)
    return place.turn is not None


def is_behind() -> bool:
    turns = current_place().turns
    return turns is not None and turns.is_behind


def has_queue() -> bool:
    turns = current_place().turns
    return turns is not None and turns.has_queue


async def in_spare_time(work: Callable[..., None], *given: object) -> None:
    """A task for after the reply. It is left undone if the service stays busy."""
    if await step_back(Lane.SPARE_TIME, _SECONDS_TO_WAIT_FOR_SPARE_TIME):
        await run_in_threadpool(work, *given)


async def wait_for_a_lull(patience: float) -> bool:
    """For work that no request asked for. The courses share one interpreter, so each must have had a lull.

    False if one of them stayed busy for so many seconds.
    """
    by_database = _turns_of_this_loop.get(None)
    for turns in list(by_database.values()) if by_database else []:
        turn = await turns.take(Lane.SPARE_TIME, patience)
        if turn is None:
            return False
        turns.end(turn)
    return True


def _turns_at(database: Database) -> Turns:
    by_database = _turns_of_this_loop.get(None)
    if by_database is None:
        by_database = WeakKeyDictionary()
        _turns_of_this_loop.set(by_database)
    if database not in by_database:
        by_database[database] = Turns()
    return by_database[database]
