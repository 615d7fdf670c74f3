"""Giving students who joined late their variants."""

from fastapi import Request, Response

from exgen.course.assignments.latecomers import catch_up, latecomers
from exgen.course.course import Course
from exgen.web.forms import Form
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.jobs import run_as_job, with_warnings
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers

router = instructor_router()


def _start(request: Request, course: Course, form: Form, name: str | None, link: str) -> Response:
    def task(workers: Workers, progress: Progress) -> str:
        done = catch_up(course, name, workers, progress)
        return with_warnings(done.summary, done.warnings)

    return run_as_job(request, course, form, "Issuing to latecomers", task, link)


@router.post("/latecomers", name="latecomers.issue_all")
def issue_all(request: Request, course: TheCourse, form: Form) -> Response:
    return _start(request, course, form, None, url_for(request, "instructor.home"))


@router.post("/assignments/{name}/latecomers", name="assignment.latecomers")
def issue_one(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    # An unknown name is refused here, before a job is made.
    latecomers(course, name)
    return _start(request, course, form, name, url_for(request, "assignment.show", name=name))
