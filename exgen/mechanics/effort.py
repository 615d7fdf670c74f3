"""A bound on work, so that no structure keeps a command or the service busy for long.

Work is counted in steps, not seconds, so a slow or busy machine gives the same verdict as a fast one.
A step takes about a microsecond on an ordinary computer. Work is counted in two ways:

- Code whose cost follows from its sizes calls `spend` before it starts.
- Code whose cost cannot be foreseen, such as SymPy's, has its function calls counted as it runs.

A call can be slow too, when SymPy meets huge integers. Against that alone, counted calls also watch the thread's
CPU time. On an ordinary computer the steps otherwise run out first.

Outside `limited` nothing is counted, so a variant that has been issued can always be built again.
"""

import inspect
import math
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from types import FrameType

from exgen.errors import ExgenError

MAX_STEPS = 6_000_000
MAX_CPU_SECONDS = 7
_STEPS_PER_CALL = 2
_CALLS_BETWEEN_CLOCK_READINGS = 200


class TooMuchWork(ExgenError):
    """The work would pass the bound."""


class _Exhausted(BaseException):
    """Unwinds to the nearest `limited`. It is no `Exception`, so that no handler on the way takes it for another."""


@dataclass(slots=True)
class _Budget:
    """The steps `left` to one `limited`, and the reading of the thread's CPU clock at which it must stop."""

    left: float
    deadline: float
    counts_calls: bool
    calls: int = 0

    def count_call(self, frame: FrameType, event: str, argument: object) -> None:
        """A trace function. It returns None, so Python reports calls to it and not lines."""
        self.left -= _STEPS_PER_CALL
        self.calls += 1
        if self.calls % _CALLS_BETWEEN_CLOCK_READINGS == 0 and time.thread_time() > self.deadline:
            self.left = min(self.left, 0)
        if self.left < 0 and _can_interrupt(frame):
            raise _Exhausted


_budget: ContextVar[_Budget | None] = ContextVar("budget", default=None)


def _can_interrupt(frame: FrameType) -> bool:
    """Whether an exception here unwinds cleanly. Other libraries may hold locks."""
    if frame.f_code.co_flags & inspect.CO_GENERATOR:
        # Python ignores an exception in a generator that is being discarded.
        return False
    module = str(frame.f_globals.get("__name__"))
    if module in ("sympy.core.parameters", "sympy.core.cache"):
        # These put SymPy's settings back.
        return False
    return module.startswith(("exgen.", "sympy."))


def spend(steps: float) -> None:
    """Count work that is about to be done. If it does not fit, the enclosing `limited` refuses it."""
    budget = _budget.get()
    if budget is None:
        return
    if steps > budget.left:
        raise _Exhausted
    budget.left -= steps


def steps_left() -> float:
    budget = _budget.get()
    return MAX_STEPS if budget is None else budget.left


@contextmanager
def limited(*, at_most: float = math.inf, count_calls: bool = False) -> Iterator[None]:
    """Raise `TooMuchWork` if the work inside passes the bound. It counts toward an enclosing `limited` too."""
    outer = _budget.get()
    allowed = min(at_most, steps_left())
    if outer is None:
        budget = _Budget(left=allowed, deadline=time.thread_time() + MAX_CPU_SECONDS, counts_calls=count_calls)
    else:
        budget = _Budget(left=allowed, deadline=outer.deadline, counts_calls=count_calls or outer.counts_calls)
    token = _budget.set(budget)
    outer_trace = sys.gettrace()
    try:
        if budget.counts_calls:
            sys.settrace(budget.count_call)
        yield
    except _Exhausted:
        raise TooMuchWork(
            "this takes too much work. Ask for less at a time, or use fewer symbols, members, loads or axles."
        ) from None
    finally:
        if budget.counts_calls:
            sys.settrace(outer_trace)
        _budget.reset(token)
        if outer is not None:
            outer.left -= allowed - budget.left
