"""One student's attempts beside the key, and the instructor's changes to marks."""

from dataclasses import dataclass

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.admin.history import history
from exgen.course.marks import adjusting, overriding
from exgen.course.marks.attempts import PartKey, ProblemAttempts, attempts_at
from exgen.course.marks.totals import class_assignments, mark_assignment
from exgen.course.scans.crops import crops_of
from exgen.figures.drawings import MomentSide
from exgen.grading.kinds.open import OpenKey
from exgen.grading.results import PartMark
from exgen.grading.verdicts import Verdict
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant
from exgen.store.student_work import StudentProblem, StudentRecord
from exgen.web.forms import Form, field
from exgen.web.instructor.common import INSTRUCTORS_ONLY, identifier_of, number_in, staff_router, title_of
from exgen.web.responses import page, redirect_with_notice
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for

router = staff_router("/assignments/{name}")
_STUDENT = "/students/{student_id}"


@dataclass(frozen=True)
class _PartRow:
    part: Part
    key: PartKey
    mark: PartMark

    @property
    def is_open(self) -> bool:
        return isinstance(self.part.key, OpenKey)

    @property
    def digest(self) -> str:
        return overriding.digest_of(self.mark.answer)


@dataclass(frozen=True)
class _ProblemTable:
    problem: StudentProblem
    variant: Variant
    parts: list[_PartRow]
    work: ProblemAttempts

    @property
    def open_questions(self) -> list[_PartRow]:
        return [row for row in self.parts if row.is_open]


@dataclass(frozen=True)
class _Waiting:
    """A student, with those of their parts that await marking."""

    student: StudentRecord
    marks: list[PartMark]


def _problem_table(problem: StudentProblem, work: ProblemAttempts, moment_side: MomentSide) -> _ProblemTable:
    variant = problem.variant().drawn_with(moment_side)
    rows = [
        _PartRow(part=part, key=work.keys[mark.part], mark=mark)
        for part, mark in zip(variant.parts, work.marks, strict=True)
    ]
    return _ProblemTable(problem=problem, variant=variant, parts=rows, work=work)


@router.get("/awaiting", name="marks.awaiting")
def awaiting(request: Request, course: TheCourse, name: str) -> Response:
    waiting = []
    for assignment in class_assignments(course, name):
        marks = mark_assignment(assignment, course.settings.decimal_mark, diagnose=False)
        if marks.awaiting:
            parts = [mark for mark in marks.parts if mark.verdict is Verdict.AWAITING_MARKING]
            waiting.append(_Waiting(assignment.student, parts))
    title = title_of(course, name)
    return page(request, "instructor/awaiting", "Awaiting marking", name=name, assignment_title=title, waiting=waiting)


@router.get(_STUDENT, name="marks.student")
def show(request: Request, course: TheCourse, name: str, student_id: int) -> Response:
    student = identifier_of(course, student_id)
    (assignment,) = class_assignments(course, name, student)
    marks = attempts_at(course, assignment)
    tables = [
        _problem_table(problem, work, course.settings.moment_side)
        for problem, work in zip(assignment.problems, marks.problems, strict=True)
    ]
    return page(
        request,
        "instructor/student",
        assignment.student.name,
        assignment=assignment,
        marks=marks,
        tables=tables,
        crops=crops_of(course, assignment),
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
