"""The page of a student's earlier attempts at a problem."""

from fastapi import APIRouter, Request, Response

from exgen.course.submissions import visibility
from exgen.course.submissions.earlier_attempts import earlier_attempts
from exgen.course.submissions.showing import shown_variant
from exgen.web.responses import page
from exgen.web.sessions import TheCourse, TheStudent

router = APIRouter(prefix="/student")


@router.get("/{name}/{number}/attempts", name="student.attempts")
def show(request: Request, course: TheCourse, student: TheStudent, name: str, number: int) -> Response:
    assignment = visibility.own_assignment(course, student, name)
    problem = assignment.problem(number)
    return page(
        request,
        "attempts",
        f"Your attempts at problem {number}",
        assignment=assignment,
        problem=problem,
        variant=shown_variant(problem, course.settings.moment_side),
        attempts=earlier_attempts(course, assignment, number, for_page=True),
    )
