"""A student's marks for one problem, with their queries about them and the form that asks another."""

from contextlib import suppress

from fastapi import APIRouter, Request, Response

from exgen.course.course import Course
from exgen.course.marks import mark_queries
from exgen.course.marks.marking import marking_of
from exgen.course.submissions import visibility
from exgen.course.submissions.showing import shown_variant
from exgen.errors import ExgenError
from exgen.store.database import DatabaseFailure
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Student
from exgen.web.forms import Form, field
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse, TheStudent
from exgen.web.urls import url_for

router = APIRouter(prefix="/student/{name}/{number}/queries")


def _queries_page(
    request: Request,
    course: Course,
    student: Student,
    assignment: StudentAssignment,
    number: int,
    status: int = 200,
    **context: object,
) -> Response:
    problem = assignment.problem(number)
    marks = []
    if visibility.shows_verdicts(assignment):
        marks = marking_of(assignment, problem, course.settings.decimal_mark).counted(diagnose=False)
    own = mark_queries.own_queries(course, student)
    shown = [query for query in own if query.assignment == assignment.name and query.problem == number]
    # A busy database must not keep a reply from its reader. It is only announced once more.
    with suppress(DatabaseFailure):
        mark_queries.note_as_read(course, shown)
    return page(
        request,
        "queries",
        f"Queries about problem {number}",
        status,
        assignment=assignment,
        number=number,
        shows_wording=visibility.shows_problems(assignment),
        parts={part.name: part for part in shown_variant(problem, course.settings.moment_side).parts},
        marks=marks,
        queries=shown,
        longest=mark_queries.MAX_QUESTION,
        most_waiting=mark_queries.MOST_WAITING,
        **context,
    )


@router.get("", name="student.queries_of_problem")
def show(request: Request, course: TheCourse, student: TheStudent, name: str, number: int) -> Response:
    return _queries_page(request, course, student, visibility.listed_assignment(course, student, name), number)


@router.post("", name="student.ask")
def ask(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> Response:
    assignment = visibility.listed_assignment(course, student, name)
    try:
        if not field(form, "part"):
            raise ExgenError("Choose the part that you are asking about.")
        mark_queries.ask(course, student, assignment, number, field(form, "part"), field(form, "question"))
    except ExgenError as refusal:
        return _queries_page(request, course, student, assignment, number, 400, error=sentence(refusal), typed=form)
    url = url_for(request, "student.queries_of_problem", name=name, number=number)
    return redirect_with_notice(
        request, url, "Your query is sent. Your list of assignments will say when a reply comes."
    )
