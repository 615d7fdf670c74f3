"""Rosters and marks that pass between the course and its platforms."""

from exgen.course.lti.deliveries import Status, send_again, status
from exgen.course.lti.syncing import sync_now
from exgen.web.api.callers import Done, Sent, instructor_api
from exgen.web.sessions import TheCourse

router = instructor_api("/lti")


class Resending(Sent):
    assignment: str | None = None
    everything: bool = False


@router.get("/status")
def lti_status(course: TheCourse, assignment: str | None = None, student: str | None = None) -> Status:
    """Which marks are sent, waiting and refused, with the reasons."""
    return status(course, assignment, student)


@router.post("/sync")
def lti_sync(course: TheCourse) -> Done:
    """Reads the platform's members, and sends the marks that are waiting."""
    done = sync_now(course)
    return Done(message=done.summary, warnings=done.warnings)


@router.post("/resend")
def lti_resend(course: TheCourse, sent: Resending) -> Done:
    """Queues the marks that did not arrive, or with `everything` all of them."""
    return Done(message=send_again(course, sent.assignment, everything=sent.everything))
