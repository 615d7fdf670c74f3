"""The page of the marks that are sent to platforms, are waiting, and were refused."""

from fastapi import Request, Response

from exgen.course.lti.deliveries import send_again, status
from exgen.course.lti.syncing import sync_now
from exgen.store.lti_tables import DeliveryState
from exgen.web.forms import Form, field
from exgen.web.instructor.common import instructor_router, title_of
from exgen.web.instructor.jobs import run_as_job, with_warnings
from exgen.web.responses import page, redirect_with_notice
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers

router = instructor_router("/sent-marks")

_MOST_PRESSING_FIRST = (
    DeliveryState.REFUSED,
    DeliveryState.FAILED,
    DeliveryState.WAITING,
    DeliveryState.SENT,
    DeliveryState.HELD,
)


@router.get("", name="deliveries.show")
def show(request: Request, course: TheCourse) -> Response:
    return page(request, "lti/deliveries", "Marks sent to platforms", status=status(course))


@router.post("/sync", name="deliveries.sync")
def sync(request: Request, course: TheCourse, form: Form) -> Response:
    def task(workers: Workers, progress: Progress) -> str:
        done = sync_now(course)
        return with_warnings(done.summary, done.warnings)

    return run_as_job(request, course, form, "Syncing with the platform", task, url_for(request, "deliveries.show"))


@router.post("/again", name="deliveries.again")
def again(request: Request, course: TheCourse, form: Form) -> Response:
    name = field(form, "assignment") or None
    message = send_again(course, name, everything="everything" in form)
    back = url_for(request, "deliveries.of_assignment", name=name) if name else url_for(request, "deliveries.show")
    return redirect_with_notice(request, back, message)


@router.get("/of/{name}", name="deliveries.of_assignment")
def of_assignment(request: Request, course: TheCourse, name: str) -> Response:
    found = status(course, name)
    return page(
        request,
        "lti/assignment_deliveries",
        f"Marks sent for {title_of(course, name)}",
        status=found,
        rows=sorted(found.marks, key=lambda row: _MOST_PRESSING_FIRST.index(row.state)),
    )
