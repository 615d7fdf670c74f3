"""The assignments of whoever is signed in, and their sheets."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from fastapi import APIRouter, Request, Response

from exgen.course.assignments.printing import Document, print_to_cache
from exgen.course.assignments.sittings import Sitting, sitting_of
from exgen.course.marks.mark_queries import own_queries
from exgen.course.scans.own.drafts import variants_with_drafts
from exgen.course.submissions import saving, visibility
from exgen.grading.results import PartMark, StudentMarks
from exgen.scanning.extra import can_scan
from exgen.store.student_work import StudentAssignment
from exgen.web.responses import download, page
from exgen.web.sessions import TheCourse, TheStudent
from exgen.workers import Workers

router = APIRouter(prefix="/student")

# Sheets queue here, so that a class downloading them cannot take the threads that store answers.
PRINTER = ThreadPoolExecutor(1)


@dataclass(frozen=True)
class _Card:
    """One assignment in the list. `marks` is None until verdicts are shown, and `sitting` if it has no clock."""

    assignment: StudentAssignment
    marks: StudentMarks | None
    has_problems: bool
    has_solutions: bool
    is_past_due: bool
    sitting: Sitting | None

    def marks_in(self, number: int) -> list[PartMark]:
        """The marks for the parts of one problem."""
        if self.marks is None:
            return []
        return [mark for mark in self.marks.parts if mark.problem == number]


@router.get("", name="student.home")
def home(request: Request, course: TheCourse, student: TheStudent) -> Response:
    assignments = visibility.own_assignments(course, student)
    cards = [
        _Card(
            assignment=assignment,
            marks=visibility.own_marks(course, assignment),
            has_problems=visibility.shows_problems(assignment),
            has_solutions=visibility.shows_problems(assignment) and visibility.shows_solutions(assignment),
            is_past_due=visibility.is_past_due(assignment),
            sitting=sitting_of(assignment),
        )
        for assignment in reversed(assignments)
    ]
    problems = [problem for assignment in assignments for problem in assignment.problems]
    return page(
        request,
        "home",
        "Your assignments",
        cards=cards,
        saved=saving.saved_in(course, assignments),
        queries=own_queries(course, student),
        takes_photographs=can_scan(),
        photographed=variants_with_drafts(course, problems),
    )


@router.get("/{name}/sheet.pdf", name="student.sheet")
async def sheet(course: TheCourse, student: TheStudent, name: str) -> Response:
    def print_sheet() -> bytes:
        assignment = visibility.own_assignment(course, student, name)
        printed = print_to_cache(course, [assignment], Document.SHEETS, Workers(1))
        return printed.files[0].read_bytes()

    pdf = await asyncio.wrap_future(PRINTER.submit(print_sheet))
    return download(pdf, f"{name}.pdf")
