"""Pages that need the whole term's scores. A little marking is done while the reader waits, and more in a job."""

from collections.abc import Callable

from fastapi import Request, Response

from exgen.course.course import Course
from exgen.course.marks.scores import Scorer
from exgen.web.instructor.jobs import start_job
from exgen.web.responses import redirect
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers

# So many students' assignments take a few seconds at most.
_MARKED_WHILE_WAITING = 100
_AFTER_THE_JOB = "marked"


def scorer_for(request: Request, course: Course) -> Scorer:
    """It may raise `TooMuchToMark`, but not on the way back from a job, or a busy class could keep the page away."""
    allowance = None if _AFTER_THE_JOB in request.query_params else _MARKED_WHILE_WAITING
    return Scorer(course, Workers(1), allowance=allowance)


def mark_first(request: Request, course: Course, work: Callable[[Scorer], object], link: str) -> Response:
    """Runs the `work` in a job, which leaves its scores in the cache and then leads to the `link`."""

    def task(workers: Workers, progress: Progress) -> str:
        work(Scorer(course, workers, progress))
        return "The marks are ready."

    joint = "&" if "?" in link else "?"
    link = f"{link}{joint}{_AFTER_THE_JOB}=1"
    job_id = start_job(course, "Working out the term's marks", task, link, form_digest=link)
    return redirect(url_for(request, "job.progress", job_id=job_id))
