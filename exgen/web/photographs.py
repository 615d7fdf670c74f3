"""Taking in a student's photograph without holding up those who type: for the page and the API alike."""

import asyncio
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated

from fastapi import Path, Request, Response

from exgen.course.assignments.printing import print_answer_pages
from exgen.course.course import Course
from exgen.course.scans.own import uploading
from exgen.course.scans.own.uploading import ReaderBusy, Uploaded
from exgen.course.submissions import visibility
from exgen.scanning.readings import PageReading
from exgen.side_process import SideProcess, Unfinished
from exgen.store.database import Database
from exgen.store.tables import Student
from exgen.web.guards import MAX_BODY, allow_body
from exgen.web.priorities import current_place
from exgen.web.responses import download
from exgen.web.sessions import MAX_ID_DIGITS
from exgen.web.student.home import PRINTER
from exgen.web.waiting import spare_thread

# A page takes a second or two, so the last in the queue is not kept waiting for long.
MOST_WAITING = 8
_BUSY = "The service is too busy to read your photograph just now. Try again in a minute, or type your answers."
_ONE_AT_A_TIME = "Your last photograph is still being read. Wait a moment, and then look at its readings."

BoxId = Annotated[int, Path(ge=0, lt=10**MAX_ID_DIGITS)]

_reader = SideProcess(seconds=60)
_waiting: set[tuple[Database, int]] = set()
_waiting_lock = threading.Lock()


async def answer_pages_download(course: Course, student: Student, name: str) -> Response:
    def print_pages() -> bytes:
        uploading.require_offered()
        return print_answer_pages(course, visibility.own_assignment(course, student, name))

    pdf = await asyncio.wrap_future(PRINTER.submit(print_pages))
    return download(pdf, f"{name}-answer-pages.pdf")


def admit_photograph(request: Request) -> None:
    """Call it once the student is known. A phone may take a minute to send it, so it gives up its turn."""
    uploading.require_offered()
    allow_body(request, uploading.MAX_BYTES + MAX_BODY)
    current_place().leave()


def upload_aside(course: Course, student: Student, name: str, data: bytes) -> Uploaded:
    with _place_for(course, student):
        return uploading.upload(course, student, name, data, _read_aside)


@contextmanager
def _place_for(course: Course, student: Student) -> Iterator[None]:
    who = (course.database, student.id)
    with _waiting_lock:
        if who in _waiting:
            raise ReaderBusy(_ONE_AT_A_TIME)
        if len(_waiting) >= MOST_WAITING:
            raise ReaderBusy(_BUSY)
        _waiting.add(who)
    try:
        yield
    finally:
        with _waiting_lock:
            _waiting.remove(who)


def _read_aside(work: Callable[[], list[PageReading]]) -> list[PageReading]:
    try:
        with spare_thread():
            return _reader.run(work)
    except Unfinished:
        raise ReaderBusy(_BUSY) from None
