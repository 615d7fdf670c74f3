"""Long tasks. Their progress is in the database, so that any server process can show it."""

import logging
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from datetime import timedelta

from fastapi import Request, Response
from sqlalchemy import delete, update

from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store.database import DatabaseFailure
from exgen.store.outcome import watch_outcome
from exgen.store.queries import NotFound
from exgen.store.tables import Job, utc_now
from exgen.web.instructor.common import instructor_router
from exgen.web.responses import page, redirect, sentence
from exgen.web.sessions import TheCourse
from exgen.workers import Progress, Workers

router = instructor_router("/jobs")

_SILENT_TOO_LONG, _KEPT = timedelta(seconds=90), timedelta(days=1)
_SECONDS_BETWEEN_SAVES = 1
_SILENCE = (
    "This task has stopped reporting, because the server stopped or the database is locked. "
    "It may have stored its change, so look at the assignment before you start it again."
)

Task = Callable[[Workers, Progress], str]


@dataclass(frozen=True)
class _Ending:
    state: str
    message: str


def start_job(course: Course, title: str, task: Task, link: str) -> Response:
    with course.database.transaction(is_housekeeping=True) as session:
        session.execute(delete(Job).where(Job.updated_at < utc_now() - _KEPT))
        session.add(job := Job(title=title, link=link))
    threading.Thread(target=_supervise, args=(course, job.id, task), daemon=True).start()
    return redirect(f"/instructor/jobs/{job.id}")


def _supervise(course: Course, job_id: int, task: Task) -> None:
    counts = {"done": 0, "total": 0}

    def count(done: int, total: int) -> None:
        counts.update(done=done, total=total)

    with ThreadPoolExecutor(1) as thread:
        running = thread.submit(_run, task, count)
        while wait([running], timeout=_SECONDS_BETWEEN_SAVES).not_done:
            _save(course, job_id, **counts)
    ending = running.result()
    # If the ending were lost to a lock, a task that stored its change would seem to have died.
    give_up_at = utc_now() + _KEPT
    while not _save(course, job_id, **counts, state=ending.state, message=ending.message) and utc_now() < give_up_at:
        time.sleep(_SECONDS_BETWEEN_SAVES)


def _run(task: Task, progress: Progress) -> _Ending:
    with watch_outcome() as outcome:
        try:
            with Workers() as workers:
                return _Ending("done", task(workers, progress))
        except ExgenError as error:
            failure = sentence(error)
        except Exception:
            logging.getLogger("uvicorn.error").exception("A job failed")
            failure = "It failed unexpectedly. The server's log has the details."
    return _Ending("failed", outcome.told_with(failure))


def _save(course: Course, job_id: int, **values: object) -> bool:
    try:
        with course.database.transaction(is_housekeeping=True) as session:
            session.execute(update(Job).filter_by(id=job_id).values(**values, updated_at=utc_now()))
    except DatabaseFailure:
        return False
    return True


@router.get("/{job_id}")
def progress(request: Request, course: TheCourse, job_id: int) -> Response:
    with course.database.reading() as session:
        if not 0 < job_id < 2**31 or (job := session.get(Job, job_id)) is None:
            raise NotFound("There is no such task.")
    if job.state == "running" and job.updated_at < utc_now() - _SILENT_TOO_LONG:
        job.state = "failed"
        job.message = _SILENCE
    return page(request, "instructor/job", job.title, job=job)
