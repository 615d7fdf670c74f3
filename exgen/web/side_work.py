"""Work on templates and scanned pages outside the server's process, where it cannot delay a student's answer."""

import threading
from collections.abc import Callable

from fastapi import HTTPException

from exgen.side_process import Result, SideProcess
from exgen.web.waiting import spare_thread

# The bound on a variant's work is met long before this, unless the machine is overloaded.
_drawing = SideProcess(seconds=45)
# A stress test is long, so no preview waits behind one.
_testing = SideProcess(seconds=600)
_reading = SideProcess(seconds=60)
_places = threading.BoundedSemaphore(200)


def draw_aside(work: Callable[[], Result]) -> Result:
    return _wait_for(_drawing, work)


def check_aside(work: Callable[[], Result]) -> Result:
    return _wait_for(_testing, work)


def read_aside(work: Callable[[], Result]) -> Result:
    with spare_thread():
        return _reading.run(work)


def _wait_for(process: SideProcess, work: Callable[[], Result]) -> Result:
    """The wait takes none of the threads that requests share."""
    if not _places.acquire(blocking=False):
        raise HTTPException(503, "Too many templates are waiting to be drawn. Try again in a moment.")
    try:
        with spare_thread():
            return process.run(work)
    finally:
        _places.release()
