"""An issued assignment as one student sees it. Nothing can be sent from there, and no clock starts."""

from fastapi import Request, Response

from exgen.course.marks.totals import class_assignments
from exgen.course.submissions import visibility
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import utc_now
from exgen.web.instructor.common import identifier_of, staff_router
from exgen.web.responses import page
from exgen.web.sessions import TheCourse
from exgen.web.student.problems import Reply, Viewing, problem_context
from exgen.web.urls import url_for

router = staff_router("/assignments/{name}")


@router.get("/view", name="assignment.view")
def view(request: Request, course: TheCourse, name: str, student_id: int, number: int = 1) -> Response:
    (assignment,) = class_assignments(course, name, identifier_of(course, student_id))
    problems = {
        problem.number: url_for(
            request, "assignment.view", name=name, query={"student_id": student_id, "number": problem.number}
        )
        for problem in assignment.problems
    }
    viewing = Viewing(back=url_for(request, "assignment.show", name=name), problems=problems)
    context = problem_context(request, course, assignment, number, Reply())
    own = {"viewing": viewing, "why_hidden": _why_hidden(assignment)}
    return page(request, "instructor/student_view", "", **(context | own))


def _why_hidden(assignment: StudentAssignment) -> str:
    """Empty if the student can see this page now."""
    if assignment.student.has_left:
        return "they have left the course"
    if not assignment.terms.policy.online:
        return "it is on paper"
    if not visibility.has_opened(assignment, utc_now()):
        return "it has not opened"
    if not visibility.shows_problems(assignment):
        return "they have not started their clock"
    return ""
