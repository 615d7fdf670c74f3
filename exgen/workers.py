"""Running many independent jobs: in this process, in a pool of processes, or on a Dask cluster."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ProcessPoolExecutor
from contextlib import ExitStack
from typing import Any, Self, TypeVar

from exgen.acting import advice
from exgen.errors import ExgenError

Job = TypeVar("Job")
Result = TypeVar("Result")

# Called with how much of a long job is done, and how much there is.
Progress = Callable[[int, int], None]

MAX_PROCESSES = 60
_MOST_BY_DEFAULT = 8
# Python's pool refuses more there.
_MOST_ON_WINDOWS = 61
_BATCHES_OUT_PER_WORKER = 4
# A worker that is not forked spends seconds on its imports, in which this many sheets could be printed.
_QUICK_JOBS_WORTH_SPAWNING = 10


def tune_process() -> None:
    """Solving and typesetting make many short-lived objects, and Python's default looks for cycles far too often."""
    gc.set_threshold(100_000, 10, 10)


def ignore_progress(done: int, total: int) -> None:
    return


class Workers:
    """By default one process a core. Nothing starts until there is enough work to be worth it."""

    def __init__(self, count: int | None = None, scheduler: str | None = None) -> None:
        self._count = count or min(os.cpu_count() or 1, _MOST_BY_DEFAULT)
        if sys.platform == "win32":
            self._count = min(self._count, _MOST_ON_WINDOWS)
        self._is_count_chosen = bool(count)
        self._scheduler = scheduler
        self._executor: Executor | None = None
        self._stack = ExitStack()
        self._failures: tuple[type[Exception], ...] = (BrokenExecutor, CancelledError)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    def map(
        self, function: Callable[[Job], Result], jobs: Sequence[Job], batch: int = 25, *, apart: bool = False
    ) -> Iterator[Result]:
        """Results in order. Few batches are out at once, so memory does not grow with the class.

        With `apart`, even a single job runs outside this process.
        """
        if not (apart or self._scheduler or self._is_worth_a_pool(len(jobs), batch)):
            yield from map(function, jobs)
            return
        if self._executor is None:
            self._executor = self._start()
        running: deque[Future[list[Result]]] = deque()
        try:
            for start in range(0, len(jobs), batch):
                running.append(self._executor.submit(_run, function, jobs[start : start + batch]))
                if len(running) > _BATCHES_OUT_PER_WORKER * self._count:
                    yield from running.popleft().result()
            while running:
                yield from running.popleft().result()
        except self._failures:
            how = advice(command="Run the command again, perhaps with fewer --workers.", page="Try again.")
            raise ExgenError(f"a worker was stopped. {how}") from None

    def _is_worth_a_pool(self, jobs: int, batch: int) -> bool:
        """Jobs that go in batches are quick ones. Whoever chose the number of workers gets them even for a few."""
        if self._count == 1 or jobs < 2 * batch:
            return False
        if self._is_count_chosen or self._executor or _start_method() == "fork":
            return True
        return batch == 1 or jobs >= _QUICK_JOBS_WORTH_SPAWNING

    def _start(self) -> Executor:
        if self._scheduler:
            return self._connect(self._scheduler)
        context = multiprocessing.get_context(_start_method())
        pool = ProcessPoolExecutor(self._count, context, initializer=_prepare_worker)
        self._stack.callback(pool.shutdown, cancel_futures=True)
        return pool

    def _connect(self, address: str) -> Executor:
        try:
            import distributed
        except ImportError:
            raise ExgenError('--scheduler needs Dask. Install exgen with its extra: pip install ".[cluster]"') from None
        connect: Any = distributed.Client
        try:
            client = self._stack.enter_context(connect(address, timeout=10, set_as_default=False))
            client.wait_for_workers(1, timeout=30)
        except (OSError, ValueError) as error:
            raise ExgenError(f"the Dask scheduler at {address} cannot be used: {error}") from None
        self._failures += (distributed.KilledWorker,)
        self._count = max(self._count, sum(client.nthreads().values()))
        executor: Executor = client.get_executor(pure=False)
        return executor


def _start_method() -> str:
    """Forking saves each worker its imports, but is safe only while there is one thread."""
    return "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"


def _run(function: Callable[[Job], Result], jobs: Sequence[Job]) -> list[Result]:
    return [function(job) for job in jobs]


def _prepare_worker() -> None:
    """Ctrl-C is left to the parent, and the worker ends when the parent does, even if that is killed."""
    tune_process()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
    os._exit(1)
