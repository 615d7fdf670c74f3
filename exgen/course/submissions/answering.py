"""A student's own dealings with an assignment: what they may see, and sending an attempt."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.marks.marking import Marking, marking_of, total
from exgen.course.marks.totals import mark_assignment
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.grading.judging import judge
from exgen.grading.policy import days_late
from exgen.grading.results import PartMark, StudentMarks
from exgen.grading.standings import Attempt
from exgen.grading.verdicts import Verdict
from exgen.store import queries
from exgen.store.attempts import Sending, store_attempts
from exgen.store.loading import student_assignments
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Origin, Student, utc_now


class Closed(ExgenError):
    """No more answers are taken."""


class NotRead(ExgenError):
    def __init__(self, reasons: Mapping[str, str]) -> None:
        super().__init__("Nothing was submitted, because an answer could not be read. That cost no attempt.")
        self.reasons = reasons


@dataclass(frozen=True)
class ProblemState:
    """`marks` are of the latest answers and `score` is what counts. Both are None until verdicts are shown."""

    answers: Mapping[str, str]
    attempts_used: int
    attempts_left: int | None
    closed: str
    marks: list[PartMark] | None
    score: float | None
    out_of: float


def own_assignments(course: Course, student: Student) -> list[StudentAssignment]:
    with course.database.reading() as session:
        found = [
            student_assignments(session, each, student)[0] for each in queries.active_assignments(session).values()
        ]
    return [paper for paper in found if paper.problems]


def own_assignment(course: Course, student: Student, name: str) -> StudentAssignment:
    with course.database.reading() as session:
        return _own_assignment(session, student, name)


def _own_assignment(session: Session, student: Student, name: str) -> StudentAssignment:
    assignment = queries.active_assignments(session).get(name)
    if assignment is None or not (paper := student_assignments(session, assignment, student)[0]).problems:
        raise queries.NotFound("You have no such assignment.")
    return paper


def is_past_due(paper: StudentAssignment, at: datetime | None = None) -> bool:
    return days_late(at or utc_now(), paper.terms.due) > 0


def shows_solutions(paper: StudentAssignment, at: datetime | None = None) -> bool:
    if paper.terms.policy.solutions == "released" and not paper.terms.is_extended:
        return True
    return paper.terms.policy.solutions != "manual" and is_past_due(paper, at)


def shows_verdicts(paper: StudentAssignment) -> bool:
    return paper.terms.policy.feedback == "immediate" or is_past_due(paper) or shows_solutions(paper)


def own_marks(course: Course, paper: StudentAssignment, *, diagnose: bool = False) -> StudentMarks | None:
    return mark_assignment(paper, course.settings.decimal_mark, diagnose) if shows_verdicts(paper) else None


def _why_closed(marking: Marking, at: datetime) -> str:
    paper = marking.assignment
    if shows_solutions(paper, at):
        return "The solutions are out, so no more answers are taken."
    if not paper.terms.policy.kept(days_late(at, paper.terms.due)):
        return "The due time has passed, so no more answers are taken."
    return "You have used all your attempts at this problem." if marking.attempts_left == 0 else ""


def was_open(course: Course, paper: StudentAssignment, number: int, at: datetime) -> bool:
    return not _why_closed(marking_of(paper, paper.problem(number), course.settings.decimal_mark), at)


def standing_answers(course: Course, paper: StudentAssignment, number: int) -> Mapping[str, str]:
    return marking_of(paper, paper.problem(number), course.settings.decimal_mark).latest.answers


def problem_state(course: Course, paper: StudentAssignment, number: int) -> ProblemState:
    work = paper.problem(number)
    marking, marks, score = marking_of(paper, work, course.settings.decimal_mark), None, None
    if shows_verdicts(paper):
        marks = marking.marks_of(marking.latest, diagnose=True)
        score = total(marks if paper.terms.policy.count == "last" else marking.counted(diagnose=False))
    attempts = marking.latest.used, marking.attempts_left
    return ProblemState(
        marking.latest.answers, *attempts, _why_closed(marking, utc_now()), marks, score, sum(work.points.values())
    )


def send_attempt(
    course: Course,
    student: Student,
    name: str,
    number: int,
    typed: Mapping[str, str],
    generation: int | None = None,
    at: datetime | None = None,
) -> StudentAssignment:
    """It is stored by the time this returns. Sending the standing answers again changes nothing and costs nothing.

    `generation` is that of the variant which the student was looking at. `at` is when they sent it.
    """
    now = at or utc_now()
    mark = course.settings.decimal_mark
    with course.database.transaction() as session:
        paper = _own_assignment(session, student, name)
        work = paper.problem(number)
        marking, keys = marking_of(paper, work, mark), work.keys
        answers = {work.part_named(part): storable(text) for part, text in typed.items() if text.strip()}
        if generation not in (None, work.generation):
            raise Closed("This problem has been given new numbers. Please read it again.")
        if not answers:
            raise ExgenError("Answer at least one part.")
        if answers.items() <= marking.latest.answers.items():
            return paper
        if reason := _why_closed(marking, now):
            raise Closed(reason)
        judged = {part: judge(text, keys[part], marking.marker.rules) for part, text in answers.items()}
        if reasons := {part: each.feedback for part, each in judged.items() if each.verdict is Verdict.UNREADABLE}:
            raise NotRead(reasons)
        store_attempts(session, [Sending(work.variant_id, work.generation, Origin.SERVICE, now, answers)])
    work.attempts.append(Attempt(now, answers, is_online=True))
    return paper
