"""Long tasks. Their progress is in the database, so that any server process can show it."""

import hashlib
import logging
import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from datetime import timedelta
from urllib.parse import urlsplit

from fastapi import Request, Response
from sqlalchemy import delete, select, update
from starlette.datastructures import FormData

from exgen.acting import Actor, acting, current_actor
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store.database import DatabaseFailure
from exgen.store.outcome import watch_outcome
from exgen.store.queries import NotFound
from exgen.store.tables import ROW_IDS, Job, utc_now
from exgen.web.instructor.common import staff_router
from exgen.web.responses import BEFORE_WARNING, page, redirect, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers

router = staff_router("/jobs")

_SILENT_TOO_LONG = timedelta(seconds=90)
_KEPT_FOR = timedelta(days=1)
_SECONDS_BETWEEN_SAVES = 1
_SILENCE = (
    "This task has stopped reporting, because the server stopped or the database is locked. "
    "It may have stored its change, so look at the assignment before you start it again."
)

# It does the work, and gives the message to show at the end.
Task = Callable[[Workers, Progress], str]


@dataclass(frozen=True)
class _Ending:
    state: str
    message: str


def with_warnings(message: str, warnings: Sequence[str]) -> str:
    """What a task gives, if its page is to show warnings apart from its success."""
    return BEFORE_WARNING.join([message, *map(sentence, warnings)])


def run_as_job(request: Request, course: Course, form: FormData, title: str, task: Task, link: str) -> Response:
    """Starts what a form asks for, and leads to its progress. `link` is where that page leads afterwards."""
    sent = repr([request.url.path, *form.multi_items()])
    job_id = start_job(course, title, task, link, form_digest=hashlib.sha256(sent.encode()).hexdigest())
    return redirect(url_for(request, "job.progress", job_id=job_id))


def start_job(course: Course, title: str, task: Task, link: str, *, form_digest: str = "") -> int:
    """Runs the task in the background, and gives the job's id.

    A form that is sent again while its job runs, as by a double click, gets that job.
    """
    job = Job(title=title, link=link, form_digest=form_digest)
    is_alive = Job.updated_at >= utc_now() - _SILENT_TOO_LONG
    same_job = select(Job.id).filter_by(state="running", title=title, form_digest=form_digest).where(is_alive)
    with course.database.transaction(is_housekeeping=True) as session:
        if running := session.scalar(same_job):
            return running
        session.execute(delete(Job).where(Job.updated_at < utc_now() - _KEPT_FOR))
        session.add(job)
    threading.Thread(target=_supervise, args=(course, job.id, task, current_actor()), daemon=True).start()
    return job.id


def _supervise(course: Course, job_id: int, task: Task, actor: Actor) -> None:
    """Saves the task's progress while it runs, which also shows that it is alive, and then saves its ending."""
    counts = {"done": 0, "total": 0}

    def count(done: int, total: int) -> None:
        counts.update(done=done, total=total)

    with ThreadPoolExecutor(1) as thread:
        running = thread.submit(_run, task, count, actor)
        while wait([running], timeout=_SECONDS_BETWEEN_SAVES).not_done:
            _save(course, job_id, **counts)
    ending = running.result()
    # If the ending were lost to a lock, a task that stored its change would seem to have died.
    give_up_at = utc_now() + _KEPT_FOR
    while not _save(course, job_id, **counts, state=ending.state, message=ending.message):
        if utc_now() >= give_up_at:
            return
        time.sleep(_SECONDS_BETWEEN_SAVES)


def _run(task: Task, progress: Progress, actor: Actor) -> _Ending:
    with watch_outcome() as outcome, acting(actor):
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
    """Tells whether the database took the values."""
    try:
        with course.database.transaction(is_housekeeping=True) as session:
            session.execute(update(Job).filter_by(id=job_id).values(**values, updated_at=utc_now()))
    except DatabaseFailure:
        return False
    return True


@router.get("/{job_id}", name="job.progress")
def progress(request: Request, course: TheCourse, job_id: int) -> Response:
    with course.database.reading() as session:
        job = session.get(Job, job_id) if job_id in ROW_IDS else None
    if job is None:
        raise NotFound("There is no such task.")
    if job.state == "running" and job.updated_at < utc_now() - _SILENT_TOO_LONG:
        job.state = "failed"
        job.message = _SILENCE
    message, *cautions = job.message.split(BEFORE_WARNING)
    link = urlsplit(job.link)
    return page(
        request,
        "instructor/job",
        job.title,
        job=job,
        message=message,
        cautions=cautions,
        leads_to_file=link.path.endswith((".pdf", ".zip")),
        leads_to_correction=link.query.startswith("previewed"),
    )
