"""One student's attempts beside the key, and the instructor's changes to marks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.admin.history import history
from exgen.course.assignments.markers_key import key_text
from exgen.course.marks import adjusting, overriding
from exgen.course.marks.marking import Marking, marking_of
from exgen.course.marks.totals import class_assignments, mark_assignment
from exgen.figures.drawings import MomentSide
from exgen.grading.kinds.open import OpenKey
from exgen.grading.results import PartMark, StudentMarks
from exgen.grading.tutor_use import TutorUse
from exgen.grading.verdicts import Judgement, Verdict
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant
from exgen.store.student_work import StudentRecord
from exgen.web.forms import Form, field
from exgen.web.instructor.common import INSTRUCTORS_ONLY, identifier_of, number_in, staff_router
from exgen.web.responses import page, redirect_with_notice
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for

router = staff_router("/assignments/{name}")
_STUDENT = "/students/{student_id}"


@dataclass(frozen=True)
class _AttemptColumn:
    """One attempt. Its `answers` are judged together with the earlier ones that it left standing."""

    at: datetime | None
    answers: Mapping[str, str]
    judgements: Mapping[str, Judgement]
    counts: bool


@dataclass(frozen=True)
class _PartRow:
    part: Part
    key: str
    mark: PartMark

    @property
    def is_open(self) -> bool:
        return isinstance(self.part.key, OpenKey)

    @property
    def digest(self) -> str:
        return overriding.digest_of(self.mark.answer)


@dataclass(frozen=True)
class _ProblemTable:
    number: int
    variant: Variant
    parts: list[_PartRow]
    attempts: list[_AttemptColumn]
    generation: int
    tutor_uses: Sequence[TutorUse]

    @property
    def open_questions(self) -> list[_PartRow]:
        return [row for row in self.parts if row.is_open]


@dataclass(frozen=True)
class _Waiting:
    """A student, with those of their parts that await marking."""

    student: StudentRecord
    marks: list[PartMark]


def _attempt_columns(marking: Marking) -> list[_AttemptColumn]:
    columns = []
    answers_so_far: dict[str, str] = {}
    for index, attempt in enumerate(marking.problem.attempts):
        answers_so_far = answers_so_far | attempt.answers
        column = _AttemptColumn(
            at=attempt.at,
            answers=attempt.answers,
            judgements=marking.marker.judge_all(answers_so_far),
            counts=index not in marking.uncounted,
        )
        columns.append(column)
    return columns


def _problem_table(marking: Marking, marks: StudentMarks, moment_side: MomentSide) -> _ProblemTable:
    problem = marking.problem
    variant = problem.variant().drawn_with(moment_side)
    keys = problem.keys
    part_marks = [mark for mark in marks.parts if mark.problem == problem.number]
    rows = [
        _PartRow(part=part, key=key_text(keys[mark.part]), mark=mark)
        for part, mark in zip(variant.parts, part_marks, strict=True)
    ]
    return _ProblemTable(
        number=problem.number,
        variant=variant,
        parts=rows,
        attempts=_attempt_columns(marking),
        generation=problem.generation,
        tutor_uses=problem.tutor_uses,
    )


@router.get("/awaiting", name="marks.awaiting")
def awaiting(request: Request, course: TheCourse, name: str) -> Response:
    waiting = []
    for assignment in class_assignments(course, name):
        marks = mark_assignment(assignment, course.settings.decimal_mark, diagnose=False)
        if marks.awaiting:
            parts = [mark for mark in marks.parts if mark.verdict is Verdict.AWAITING_MARKING]
            waiting.append(_Waiting(assignment.student, parts))
    return page(request, "instructor/awaiting", "Awaiting marking", name=name, waiting=waiting)


@router.get(_STUDENT, name="marks.student")
def show(request: Request, course: TheCourse, name: str, student_id: int) -> Response:
    student = identifier_of(course, student_id)
    decimal_mark = course.settings.decimal_mark
    (assignment,) = class_assignments(course, name, student)
    marks = mark_assignment(assignment, decimal_mark, diagnose=True)
    markings = [marking_of(assignment, problem, decimal_mark) for problem in assignment.problems]
    return page(
        request,
        "instructor/student",
        assignment.student.name,
        assignment=assignment,
        marks=marks,
        tables=[_problem_table(marking, marks, course.settings.moment_side) for marking in markings],
        history=history(course, name, student)[::-1],
    )


def _back_to_student(request: Request, name: str, student_id: int, notice: str) -> Response:
    return redirect_with_notice(request, url_for(request, "marks.student", name=name, student_id=student_id), notice)


def _whole_number_in(form: FormData, name: str) -> int:
    return int(number_in(form, name) or 0)


@router.post(_STUDENT + "/override", name="marks.override")
def override(request: Request, course: TheCourse, form: Form, name: str, student_id: int) -> Response:
    part = field(form, "part")
    points = None if "undo" in form else number_in(form, "points")
    student = identifier_of(course, student_id)
    notice = overriding.override(
        course, name, student, part, points, field(form, "reason"), final="final" in form, seen=field(form, "seen")
    )
    return _back_to_student(request, name, student_id, notice)


@router.post(_STUDENT + "/redraw", name="marks.redraw", dependencies=INSTRUCTORS_ONLY)
def redraw(request: Request, course: TheCourse, form: Form, name: str, student_id: int) -> Response:
    notice = adjusting.redraw(course, name, identifier_of(course, student_id), _whole_number_in(form, "problem"))
    return _back_to_student(request, name, student_id, notice)
