"""Who goes next when more requests come than the service can work on.

A process has one interpreter, so many threads at once finish no sooner than a few, and they starve the event loop that
stamps arrivals. So requests wait here in lanes, holding no thread. Answers are stored first, then other requests
are served, and work that nobody is waiting for comes last.
"""

import asyncio
import math
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto

# In each lane of requests. One can work while the other waits for the disk.
AT_ONCE = 2
MOST_WAITING = 2000
# In seconds. A request that takes longer is slow by nature or held up by a lock, and others need not wait for it.
SLOW = 0.25
# The service is behind once a request has waited so many seconds for its turn.
LONG_WAIT = 0.5
_SECONDS_BETWEEN_LOOKS = 0.05


class Lane(Enum):
    ANSWERS = auto()
    OTHERS = auto()
    SPARE_TIME = auto()


@dataclass(eq=False)
class Turn:
    """`since` is when it began to wait, and once it `has_begun`, when it began."""

    lane: Lane
    since: float
    has_begun: asyncio.Event = field(default_factory=asyncio.Event)


class Turns:
    """Only the event loop may take and end turns."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._waiting: dict[Lane, deque[Turn]] = {lane: deque() for lane in Lane}
        self._running: dict[Lane, set[Turn]] = {lane: set() for lane in Lane}
        self._will_look_again = False
        self._last_answer_at = -math.inf

    @property
    def is_behind(self) -> bool:
        """Whether work that can be put off should be."""
        return self._has_long_wait(Lane.OTHERS) or (self._has_long_wait(Lane.ANSWERS) and self._answers_are_moving())

    @property
    def has_queue(self) -> bool:
        """Whether any request waits for its turn. A thread may ask this."""
        return bool(self._waiting[Lane.ANSWERS] or self._waiting[Lane.OTHERS])

    async def take(self, lane: Lane, patience: float) -> Turn | None:
        """None if the lane is full, or if the turn has not come within `patience` seconds. Any other must be ended."""
        if len(self._waiting[lane]) >= MOST_WAITING:
            return None
        turn = Turn(lane, since=self._clock())
        self._waiting[lane].append(turn)
        if lane is Lane.ANSWERS:
            self._last_answer_at = turn.since
        self._let_in()
        if turn.has_begun.is_set():
            return turn
        try:
            async with asyncio.timeout(patience):
                await turn.has_begun.wait()
        except TimeoutError:
            self.end(turn)
            return None
        except asyncio.CancelledError:
            self.end(turn)
            raise
        return turn

    def end(self, turn: Turn) -> None:
        if turn.has_begun.is_set():
            self._running[turn.lane].discard(turn)
        else:
            self._waiting[turn.lane].remove(turn)
        self._let_in()

    def _let_in(self) -> None:
        while self._waiting[Lane.ANSWERS] and len(self._running[Lane.ANSWERS]) < AT_ONCE:
            self._begin_next(Lane.ANSWERS)
        answers_come_first = bool(self._waiting[Lane.ANSWERS]) and self._answers_are_moving()
        while self._waiting[Lane.OTHERS] and not answers_come_first and self._brisk(Lane.OTHERS) < AT_ONCE:
            self._begin_next(Lane.OTHERS)
        if self._waiting[Lane.SPARE_TIME] and self._is_idle():
            self._begin_next(Lane.SPARE_TIME)
        # Time alone can make room, by showing a request to be slow.
        is_held_back = self._waiting[Lane.OTHERS] or self._waiting[Lane.SPARE_TIME]
        if is_held_back and not self._will_look_again:
            self._will_look_again = True
            asyncio.get_running_loop().call_later(_SECONDS_BETWEEN_LOOKS, self._look_again)

    def _is_idle(self) -> bool:
        """A gap between two answers in a rush is not spare time."""
        return not any(self._running.values()) and self._clock() - self._last_answer_at > SLOW

    def _look_again(self) -> None:
        self._will_look_again = False
        self._let_in()

    def _begin_next(self, lane: Lane) -> None:
        turn = self._waiting[lane].popleft()
        turn.since = self._clock()
        turn.has_begun.set()
        self._running[lane].add(turn)

    def _brisk(self, lane: Lane) -> int:
        """How many are at work and have not proved slow."""
        now = self._clock()
        return sum(now - turn.since < SLOW for turn in self._running[lane])

    def _answers_are_moving(self) -> bool:
        """They stand still while the database is locked, and then nothing is gained by holding pages back."""
        return self._brisk(Lane.ANSWERS) > 0

    def _has_long_wait(self, lane: Lane) -> bool:
        waiting = self._waiting[lane]
        return bool(waiting) and self._clock() - waiting[0].since > LONG_WAIT
