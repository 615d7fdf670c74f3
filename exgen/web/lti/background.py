"""Keeping platforms' rosters and gradebooks in step, in the background of each server process.

Each tied course has a task, so that one platform's silence holds up no other course. A task does one short step at a
time in a thread, and only in a lull. A service with no platform makes one query, at its start.
"""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable
from contextlib import AbstractAsyncContextManager, asynccontextmanager, suppress
from functools import partial
from typing import TypeVar

import anyio
from fastapi import FastAPI

from exgen.course.course import Course
from exgen.course.lti.connections import tied_courses
from exgen.course.lti.syncing import step
from exgen.errors import ExgenError
from exgen.web.hosting import Service
from exgen.web.priorities import wait_for_a_lull

Result = TypeVar("Result")

SECONDS_BETWEEN_LOOKS = 2.0
_SECONDS_AFTER_A_FAILURE = 30.0

_log = logging.getLogger("uvicorn.error")


def working_in_background(app: FastAPI) -> AbstractAsyncContextManager[None]:
    return _Background(app.state.service).running()


class _Background:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._tasks: dict[str, asyncio.Task[None]] = {}
        # The first course as it was when it last proved to have no platform. Registering one has it read afresh.
        self._without_platforms: Course | None = None
        self._stopped = asyncio.Event()

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        """At the end, a call that is under way finishes or times out, and its answer is stored."""
        supervisor = asyncio.create_task(self._supervise())
        try:
            yield
        finally:
            self._stopped.set()
            await supervisor
            await asyncio.gather(*self._tasks.values())

    async def _supervise(self) -> None:
        while not self._stopped.is_set():
            try:
                await self._start_tasks()
            except Exception as error:
                await self._rest_after(error)
            await self._rest(SECONDS_BETWEEN_LOOKS)

    async def _start_tasks(self) -> None:
        first = self._service.first
        if first is self._without_platforms:
            return
        names = await _in_thread(partial(tied_courses, first))
        if names is None:
            self._without_platforms = first
            return
        for name in names:
            if name not in self._tasks or self._tasks[name].done():
                self._tasks[name] = asyncio.create_task(self._work_for(name))

    async def _work_for(self, name: str) -> None:
        """It ends when the course has nothing to do, and is started again at the next look."""
        try:
            while not self._stopped.is_set():
                if not await wait_for_a_lull(SECONDS_BETWEEN_LOOKS):
                    continue
                course = await self._course(name)
                if course is None:
                    return
                if not await _in_thread(partial(step, self._service.first, course, self._stopped.is_set)):
                    return
        except Exception as error:
            await self._rest_after(error)

    async def _course(self, name: str) -> Course | None:
        """With its settings as they stand, though no request has come since they changed."""
        await self._service.look_at_first()
        if not name:
            return self._service.first
        hosted = await self._service.further(name)
        return hosted.course if hosted else None

    async def _rest_after(self, error: Exception) -> None:
        _log.warning("The work for platforms is put off: %s", error, exc_info=not isinstance(error, ExgenError))
        await self._rest(_SECONDS_AFTER_A_FAILURE)

    async def _rest(self, seconds: float) -> None:
        with suppress(TimeoutError):
            await asyncio.wait_for(self._stopped.wait(), seconds)


async def _in_thread(work: Callable[[], Result]) -> Result:
    """It takes none of the threads that requests share."""
    return await anyio.to_thread.run_sync(work, limiter=anyio.CapacityLimiter(1))
