"""The tutor and the similar example in practice. Nothing is stored, so the page carries what has been entered."""

import json
from dataclasses import asdict

from fastapi import APIRouter, Request, Response

from exgen.course.assignments.examples import practice_example
from exgen.course.assignments.practice import practice_variant
from exgen.course.course import Course
from exgen.feedback.tutor.lesson import Lesson
from exgen.feedback.tutor.progress import Entries, Progress
from exgen.grading.rules import ReadingRules
from exgen.problems.variant import Variant
from exgen.sheets.solutions import SolvedProblem
from exgen.web.forms import Form, field
from exgen.web.responses import page
from exgen.web.sessions import TheCourse, TheStudent, is_signed, signature
from exgen.web.student.tutor_page import Refusal, Setting, move_in, tutor_page, unreadable_in
from exgen.web.urls import url_for

router = APIRouter(prefix="/practice/{template}/{seed}")


def _progress(course: Course, variant: Variant, entries: Entries) -> Progress:
    return Progress(Lesson(variant), entries, ReadingRules(course.settings.decimal_mark))


def _page(request: Request, progress: Progress, seed: int, refusal: Refusal | None = None) -> Response:
    template = progress.lesson.variant.template.id
    entries = json.dumps(asdict(progress.entries))
    setting = Setting(
        url=url_for(request, "practice.tutor", template=template, seed=seed),
        back=url_for(request, "practice.problem", template=template, seed=seed),
        hidden={"entries": entries, "signed": signature(request, "tutor", template, seed, entries)},
        is_practice=True,
    )
    return tutor_page(request, progress, setting, refusal)


@router.get("/tutor", name="practice.tutor")
def start(request: Request, course: TheCourse, student: TheStudent, template: str, seed: int) -> Response:
    variant = practice_variant(course, student, template, seed)
    return _page(request, _progress(course, variant, Entries()), seed)


@router.post("/tutor", name="practice.tutor_move")
def move(request: Request, course: TheCourse, student: TheStudent, form: Form, template: str, seed: int) -> Response:
    """Entries that this service did not write start the lesson again."""
    variant = practice_variant(course, student, template, seed)
    carried = field(form, "entries")
    is_ours = is_signed(request, field(form, "signed"), "tutor", template, seed, carried)
    progress = _progress(course, variant, Entries(**json.loads(carried)) if is_ours else Entries())
    sent = move_in(form, progress)
    if refusal := unreadable_in(form, sent, progress):
        return _page(request, progress, seed, refusal)
    return _page(request, progress.after(sent), seed)


@router.get("/example", name="practice.example")
def example(request: Request, course: TheCourse, student: TheStudent, template: str, seed: int) -> Response:
    variant = practice_variant(course, student, template, seed)
    solved = SolvedProblem.of(practice_example(course, student, variant))
    links = {"Back to your problem": url_for(request, "practice.problem", template=template, seed=seed)}
    return page(request, "example", solved.title, problem=solved, links=links)
