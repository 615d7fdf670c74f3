"""Long tasks. Their progress is in the database, so that any server process can show it."""

import contextlib
import logging
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from datetime import timedelta

from fastapi import Request, Response
from sqlalchemy import delete, update

from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store.database import DatabaseFailure
from exgen.store.queries import NotFound
from exgen.store.tables import Job, utc_now
from exgen.web.instructor import instructor_router
from exgen.web.responses import page, redirect, sentence
from exgen.web.sessions import TheCourse
from exgen.workers import Progress, Workers

router = instructor_router("/jobs")

_SILENT_TOO_LONG, _KEPT = timedelta(seconds=90), timedelta(days=1)

Task = Callable[[Workers, Progress], str]


def start_job(course: Course, title: str, task: Task, link: str) -> Response:
    with course.database.transaction() as session:
        session.execute(delete(Job).where(Job.updated_at < utc_now() - _KEPT))
        session.add(job := Job(title=title, link=link))
    threading.Thread(target=_supervise, args=(course, job.id, task), daemon=True).start()
    return redirect(f"/instructor/jobs/{job.id}")


def _supervise(course: Course, job_id: int, task: Task) -> None:
    counts = {"done": 0, "total": 0}

    def save(**more: str) -> None:
        with contextlib.suppress(DatabaseFailure), course.database.transaction() as session:
            session.execute(update(Job).filter_by(id=job_id).values(**counts, **more, updated_at=utc_now()))

    with Workers() as workers, ThreadPoolExecutor(1) as thread:
        running = thread.submit(task, workers, lambda done, total: counts.update(done=done, total=total))
        while wait([running], timeout=1).not_done:
            save()
    try:
        save(state="done", message=running.result())
    except ExgenError as error:
        save(state="failed", message=sentence(error))
    except Exception:
        logging.getLogger("uvicorn.error").exception("A job failed")
        save(state="failed", message="It failed unexpectedly. The server's log has the details.")


@router.get("/{job_id}")
def progress(request: Request, course: TheCourse, job_id: int) -> Response:
    with course.database.reading() as session:
        if not 0 < job_id < 2**31 or (job := session.get(Job, job_id)) is None:
            raise NotFound("There is no such task.")
    if job.state == "running" and job.updated_at < utc_now() - _SILENT_TOO_LONG:
        job.state, job.message = "failed", "The server stopped before this finished. It is safe to start it again."
    return page(request, "instructor/job", job.title, job=job)
