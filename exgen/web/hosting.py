"""Finding the course that a request is for, as that course stands at this moment.

Each server process keeps its courses open. Saving the settings and restoring a backup both change the time of
course.yaml, so one `stat` tells a process whether to read a course again.
"""

import logging
import time
from pathlib import Path

import anyio
from fastapi import Request, Response
from fastapi.responses import HTMLResponse, JSONResponse
from starlette.concurrency import run_in_threadpool
from starlette.types import ASGIApp, Receive, Scope, Send

from exgen.course.course import Course, Settings, read_secret, read_settings, with_address
from exgen.course.lti.platforms import registered_origins
from exgen.course_folders import COURSES_PREFIX, further_folder, is_course_name, is_served
from exgen.errors import ExgenError
from exgen.resources import SETTINGS_FILE
from exgen.sheets.pages import render
from exgen.web.urls import API_PREFIX, STATIC_PREFIX, is_under
from exgen.web.waiting import WRITE_WAIT, WaitingRoom

# In seconds. A course that could not be read is left alone so long.
_PAUSE_AFTER_FAILURE = 2.0
# The requests of a further course look so often at the first course, whose address is the service's.
_PAUSE_BETWEEN_LOOKS = 1.0
_UNAVAILABLE = "This course cannot be opened at the moment. Nothing was stored. Try again later."

_log = logging.getLogger("uvicorn.error")

Stamp = tuple[int, ...] | None


class Hosted:
    """One course of the service. `course` is None until it has been opened."""

    def __init__(self, folder: Path, first: "Hosted | None" = None) -> None:
        self.folder = folder
        self.course: Course | None = None
        self.platform_origins: list[str] = []
        self._first = first
        self._settings_file = folder / SETTINGS_FILE
        self._read_at: Stamp = None
        self._next_try = 0.0
        self._reading = anyio.Lock()

    def stamp(self) -> Stamp:
        """It differs whenever the settings file does. A missing file has none."""
        try:
            status = self._settings_file.stat()
        except OSError:
            return None
        return (status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)

    def open(self) -> Course:
        stamp = self.stamp()
        course = Course.open(self.folder)
        course.database.serve(WRITE_WAIT, WaitingRoom().place)
        if self._first and self._first.course:
            course.database.share_connections(self._first.course.database)
        self.platform_origins = registered_origins(course)
        self.course = course
        self._read_at = stamp
        return course

    async def keep_up(self, stamp: Stamp) -> None:
        if stamp == self._read_at:
            return
        async with self._reading:
            if stamp != self._read_at and time.monotonic() >= self._next_try:
                await run_in_threadpool(self._try_to_read)

    def _try_to_read(self) -> None:
        try:
            if self.course:
                self._read_again(self.course)
            else:
                self.open()
        except Exception as error:
            # Whatever is wrong with one course, the others go on.
            self._next_try = time.monotonic() + _PAUSE_AFTER_FAILURE
            is_unexpected = not isinstance(error, ExgenError | OSError)
            _log.warning("The course in %s cannot be read: %s", self.folder, error, exc_info=is_unexpected)

    def _read_again(self, course: Course) -> None:
        # Taken first, so that a change made during the reading is noticed next time.
        stamp = self.stamp()
        settings = self._good_settings(course)
        secret = read_secret(course.database)
        self.platform_origins = registered_origins(course)
        self.course = Course(folder=self.folder, settings=settings, database=course.database, secret=secret)
        self._read_at = stamp

    def _good_settings(self, course: Course) -> Settings:
        try:
            return with_address(read_settings(self.folder), self.folder)
        except ExgenError as error:
            _log.warning("The last good settings stay in force: %s", error)
            return course.settings

    def forget_reading(self) -> None:
        """The next request reads the course again."""
        self._read_at = None


class Service:
    """The courses that one server process has open. `prefix` is the path in the first course's `base_url`."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._first = Hosted(folder)
        self._further: dict[str, Hosted] = {}
        self._next_look = 0.0
        self.first = self._first.open()
        self.prefix = self.first.settings.prefix

    @property
    def platform_origins(self) -> list[str]:
        """The sites that may frame any course's pages."""
        return self._first.platform_origins

    def is_due_a_look(self) -> bool:
        return time.monotonic() >= self._next_look

    async def look_at_first(self) -> None:
        self._next_look = time.monotonic() + _PAUSE_BETWEEN_LOOKS
        await self._first.keep_up(self._first.stamp())
        latest = self._first.course
        if latest is None or latest is self.first:
            return
        if latest.settings.base_url != self.first.settings.base_url:
            for hosted in self._further.values():
                hosted.forget_reading()
        self.first = latest
        self.prefix = latest.settings.prefix

    async def further(self, name: str) -> Hosted | None:
        """None if there is no such course."""
        hosted = self._further.get(name)
        if hosted is None:
            if not is_served(self.folder, name):
                return None
            hosted = Hosted(further_folder(self.folder, name), self._first)
            self._further[name] = hosted
        stamp = hosted.stamp()
        if stamp is None:
            del self._further[name]
            return None
        await hosted.keep_up(stamp)
        return hosted

    def close(self) -> None:
        for hosted in (self._first, *self._further.values()):
            if hosted.course:
                hosted.course.database.engine.dispose()


class CourseFinder:
    """Gives each request its course, and the path that the browser sees, whatever a proxy took off it."""

    def __init__(self, app: ASGIApp, service: Service) -> None:
        self.app = app
        self.service = service

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and not await self._find(scope):
            await _unavailable(scope)(scope, receive, send)
        else:
            await self.app(scope, receive, send)

    async def _find(self, scope: Scope) -> bool:
        """False if the request is for a course that cannot be opened."""
        service = self.service
        if service.is_due_a_look() or not _further_name(_below(self._prefix(scope), scope["path"])):
            await service.look_at_first()
            scope["app"].state.course = service.first
        prefix = self._prefix(scope)
        path = _below(prefix, scope["path"])
        name = _further_name(path)
        hosted = await service.further(name) if name else None
        root = f"{prefix}{COURSES_PREFIX}/{name}" if hosted else prefix
        course = hosted.course if hosted else service.first
        scope["path"] = prefix + path
        scope["root_path"] = root
        scope["state"].update(course=course, root=root, prefix=prefix)
        return course is not None

    def _prefix(self, scope: Scope) -> str:
        """With none in `base_url`, it is whatever the ASGI server was told."""
        return self.service.prefix or scope.get("root_path", "").rstrip("/")


def _below(prefix: str, path: str) -> str:
    if path == prefix or path.startswith(f"{prefix}/"):
        return path.removeprefix(prefix)
    return path


def _further_name(path: str) -> str:
    if not path.startswith(f"{COURSES_PREFIX}/"):
        return ""
    name = path.split("/", 3)[2]
    return name if is_course_name(name) else ""


def _unavailable(scope: Scope) -> Response:
    if scope["path"] == scope["state"]["root"] + "/healthz":
        return JSONResponse({"status": "failing", "database": "unreachable"}, 503)
    if is_under(scope, API_PREFIX):
        return JSONResponse({"detail": _UNAVAILABLE, "stored": False}, 503)
    styles = f"{scope['state']['prefix']}{STATIC_PREFIX}/site.css"
    return HTMLResponse(render("web/unavailable.html", message=_UNAVAILABLE, styles=styles), 503)


def as_if_in(request: Request, course: Course, path: str) -> Request:
    """The request as if it were for the course at this path of the service, to make that one's links and cookies."""
    state = request.scope["state"]
    return Request({**request.scope, "state": state | {"course": course, "root": state["prefix"] + path}})
