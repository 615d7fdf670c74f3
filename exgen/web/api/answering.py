"""A student's assignments and problems, their attempts and their marks."""

from datetime import UTC, datetime
from typing import Any

from fastapi import APIRouter, BackgroundTasks, Request
from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool

from exgen.course.assignments.sittings import Sitting, sitting_of
from exgen.course.marks.preparing import is_prepared, prepare
from exgen.course.marks.totals import class_assignments, grade
from exgen.course.submissions import answering, visibility
from exgen.course.submissions.answering import ProblemState
from exgen.course.submissions.showing import is_finished, needs_preparing, shown_variant
from exgen.exchange.questions.book import posed
from exgen.grading.results import StudentMarks
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Student
from exgen.web.api.callers import Caller, Sent, Subject
from exgen.web.arrival import arrived_at
from exgen.web.priorities import has_queue, in_spare_time, step_back, stores_answers
from exgen.web.sessions import TheCourse, course_of
from exgen.web.student.answer_form import refilled
from exgen.web.tickets import Claim
from exgen.web.turns import Lane
from exgen.workers import Workers

router = APIRouter()

# A client expects marks in its reply, so they are worth a wait. Some clients give up after five seconds.
_SECONDS_TO_WAIT_FOR_MARKING = 3.0


class AssignmentSummary(BaseModel):
    name: str
    title: str
    due: datetime | None
    problems: int
    online: bool = Field(description="False if it is done on paper.")
    sitting: Sitting | None = Field(description="The student's clock, under a time limit.")


class Problem(BaseModel):
    title: str
    statement: str
    figure: dict[str, str] | None = Field(description="Its `svg` and its `description`.")
    parts: list[dict[str, Any]]
    generation: int = Field(description="Rises when the instructor redraws the problem.")
    state: ProblemState


class Attempt(Sent):
    answers: dict[str, str] = Field(description="Typed text by part. Parts left out keep their earlier answers.")
    generation: int | None = Field(None, description="If given, the attempt is refused after a redraw.")
    ticket: str | None = Field(None, description="From the 503 that turned these answers away. It keeps their time.")


@router.get("/api/assignments")
def assignments(course: TheCourse, who: Subject) -> list[AssignmentSummary]:
    """With the student's own due times."""
    return [_summary(assignment) for assignment in visibility.own_assignments(course, who)]


def _summary(assignment: StudentAssignment) -> AssignmentSummary:
    due = assignment.terms.due
    return AssignmentSummary(
        name=assignment.name,
        title=assignment.title,
        due=due.replace(tzinfo=UTC) if due else None,
        problems=len(assignment.problems),
        online=assignment.terms.policy.online,
        sitting=sitting_of(assignment),
    )


@router.get("/api/assignments/{name}/problems/{number}")
def problem(course: TheCourse, who: Subject, afterwards: BackgroundTasks, name: str, number: int) -> Problem:
    """The student's variant and their standing answers. It holds no key."""
    assignment = visibility.own_assignment(course, who, name)
    student_problem = assignment.problem(number)
    state = answering.problem_state(course, assignment, number)
    variant = shown_variant(student_problem, course.settings.moment_side)
    if needs_preparing(assignment, number) and not is_finished(state):
        afterwards.add_task(in_spare_time, prepare, student_problem)
    return Problem(**posed(variant), generation=student_problem.generation, state=state)


@router.post("/api/assignments/{name}/problems/{number}/attempts")
@stores_answers
async def attempt(request: Request, who: Subject, name: str, number: int, sent: Attempt) -> ProblemState:
    """200 means that it is stored. 409 means closed; 422 lists unreadable answers, and costs no attempt.

    503 means that the service is busy or failed: after `Retry-After` seconds, send the same again with its `ticket`.
    With `verdicts_follow`, it is stored but was not marked in time for this reply: get the problem for its marks.
    """
    course = course_of(request)
    claim = Claim.in_json(request, await request.json())

    def store() -> ProblemState | StudentAssignment:
        assignment = answering.send_attempt(
            course, who, name, number, sent.answers, sent.generation, arrived_at(request), claim.turned_away, refilled
        )
        # Marking that is quick, and keeps nobody waiting, costs less here than in a turn of its own.
        if is_prepared(assignment.problem(number)) and not has_queue():
            return answering.problem_state(course, assignment, number)
        return assignment

    stored = await run_in_threadpool(store)
    if isinstance(stored, ProblemState):
        return stored
    may_mark = await step_back(Lane.OTHERS, _SECONDS_TO_WAIT_FOR_MARKING)
    return await run_in_threadpool(answering.problem_state, course, stored, number, may_mark=may_mark)


@router.get("/api/assignments/{name}/marks")
def marks(course: TheCourse, caller: Caller, name: str) -> list[StudentMarks]:
    """The whole class for a token of the staff's. For a student's, their own marks once those are shown."""
    if not isinstance(caller, Student):
        return grade(course, class_assignments(course, name), Workers(1), diagnose=False)
    own = visibility.own_marks(course, visibility.listed_assignment(course, caller, name), diagnose=True)
    return [own] if own else []
