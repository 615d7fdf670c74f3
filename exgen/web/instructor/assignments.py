"""The staff's list of assignments, and each one's page."""

from datetime import UTC, datetime

from fastapi import Request, Response

from exgen.course.admin.history import history
from exgen.course.assignments import withdrawing
from exgen.course.assignments.drafts import list_drafts
from exgen.course.assignments.latecomers import latecomers
from exgen.course.assignments.listing import Listed, State, list_assignments, state_of
from exgen.course.lti.contexts import has_tied_context
from exgen.course.marks import adjusting
from exgen.course.scans.reviewing import count_in_review
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.student_work import Terms
from exgen.web.forms import Form, field
from exgen.web.instructor.class_progress import class_progress
from exgen.web.instructor.common import INSTRUCTORS_ONLY, staff_router
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for

router = staff_router()

_EVENTS_SHOWN = 50
_NEVER = datetime.max.replace(tzinfo=UTC)


@router.get("", name="instructor.home")
def overview(request: Request, course: TheCourse) -> Response:
    is_instructor = request.state.is_instructor
    listed = list_assignments(course, withdrawn=is_instructor)
    with course.database.reading() as session:
        has_students = any(not student.left_at for student in queries.students(session))
        follows_platform = has_tied_context(session)
    return page(
        request,
        "instructor/overview",
        "Assignments",
        by_state=_by_state(listed),
        has_issued=any(each.state is not State.WITHDRAWN for each in listed),
        drafts=list_drafts(course) if is_instructor else [],
        latecomers=latecomers(course),
        has_students=has_students,
        follows_platform=follows_platform,
        counted=counted,
    )


def _by_state(listed: list[Listed]) -> dict[str, list[Listed]]:
    """What opens or falls due soonest comes first, and otherwise the newest."""
    groups = {state.value: [each for each in reversed(listed) if each.state is state] for state in State}
    groups[State.UPCOMING].sort(key=lambda each: each.opens or _NEVER)
    groups[State.OPEN].sort(key=lambda each: each.due or _NEVER)
    return groups


@router.get("/assignments/{name}", name="assignment.show")
def show(request: Request, course: TheCourse, name: str) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        is_tied = has_tied_context(session)
        in_review = count_in_review(session, assignment, course.settings.decimal_mark)
        of_withdrawal = withdrawing.withdrawal_warnings(session, assignment)
    newest_first = history(course, name)[::-1]
    return page(
        request,
        "instructor/assignment",
        assignment.title,
        assignment=assignment,
        state=state_of(assignment),
        policy=Terms.of(assignment).policy,
        latecomers=latecomers(course, name),
        is_tied=is_tied,
        in_review=in_review,
        progress=class_progress(course, name),
        withdrawal_warning=" ".join(map(sentence, of_withdrawal)),
        history=newest_first[:_EVENTS_SHOWN],
        counted=counted,
    )


@router.post("/assignments/{name}/drop", name="assignment.drop", dependencies=INSTRUCTORS_ONLY)
def drop(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    notice = adjusting.drop(course, name, field(form, "part"), undo="undo" in form)
    return redirect_with_notice(request, url_for(request, "assignment.show", name=name), notice)


@router.post("/assignments/{name}/withdraw", name="assignment.withdraw", dependencies=INSTRUCTORS_ONLY)
def withdraw(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    change = withdrawing.withdraw(course, name)
    return redirect_with_notice(request, url_for(request, "instructor.home"), change.message, change.warnings)


@router.post("/assignments/{name}/reinstate", name="assignment.reinstate", dependencies=INSTRUCTORS_ONLY)
def reinstate(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    notice = withdrawing.reinstate(course, name)
    return redirect_with_notice(request, url_for(request, "assignment.show", name=name), notice)
