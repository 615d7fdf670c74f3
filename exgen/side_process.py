"""A process of low priority, for work that must not hold up the process that asks for it.

Python runs one thread at a time, so a thread that solves for seconds would slow every other. A process can also be
stopped when its time is up.
"""

import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from exgen.acting import Actor, acting, current_actor
from exgen.errors import ExgenError
from exgen.workers import tune_process

Result = TypeVar("Result")

_NICENESS = 5
# After so long with no work the process ends, and gives its memory back.
_IDLE_SECONDS = 600
# No work is sent to a process that is this near to ending.
_MARGIN_SECONDS = 10


class Unfinished(ExgenError):
    """The process was stopped. On a quieter machine the same work may succeed."""


@dataclass(frozen=True)
class _Reply:
    result: Any = None
    error: Exception | None = None


class SideProcess:
    """Does one piece of work at a time, for at most `seconds` each. It starts when it is first needed."""

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._turn = threading.Lock()
        self._process: BaseProcess | None = None
        self._pipe: Any = None
        self._usable_until = 0.0

    def run(self, work: Callable[[], Result]) -> Result:
        """`work` and its result are pickled. What it raises is raised here."""
        with self._turn:
            if self._process is None or not self._process.is_alive() or time.monotonic() > self._usable_until:
                self._start()
            reply = self._exchange(work)
            self._usable_until = time.monotonic() + _IDLE_SECONDS - _MARGIN_SECONDS
        if reply.error:
            raise reply.error
        result: Result = reply.result
        return result

    def _exchange(self, work: Callable[[], object]) -> _Reply:
        try:
            self._pipe.send((work, current_actor()))
            if self._pipe.poll(self._seconds):
                reply: _Reply = self._pipe.recv()
                return reply
            reason = f"this took more than {self._seconds:g} seconds, and was stopped. Ask for less, or try again."
        except (EOFError, OSError):
            reason = "the process that was doing this has stopped. Try again."
        self.stop()
        raise Unfinished(reason)

    def _start(self) -> None:
        self.stop()
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        process = context.Process(target=_serve, args=(far_end,), daemon=True)
        process.start()
        far_end.close()
        self._process = process

    def stop(self) -> None:
        if self._process is None:
            return
        self._process.kill()
        self._process.join()
        self._pipe.close()
        self._process = None


def _serve(pipe: Connection) -> None:
    """Ctrl-C is left to the parent. When that ends, so does the pipe."""
    tune_process()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        os.nice(_NICENESS)
    with suppress(EOFError, OSError):
        while pipe.poll(_IDLE_SECONDS):
            work, actor = pipe.recv()
            pipe.send(_reply_to(work, actor))


def _reply_to(work: Callable[[], object], actor: Actor) -> _Reply:
    try:
        with acting(actor):
            return _Reply(result=work())
    except ExgenError as error:
        return _Reply(error=error)
    except Exception:
        # Not every exception can be pickled, and none keeps its traceback.
        return _Reply(error=RuntimeError(traceback.format_exc()))
