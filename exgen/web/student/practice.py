"""Practice, which does not count."""

import secrets
from itertools import groupby

from fastapi import APIRouter, Request, Response
from starlette.datastructures import FormData

from exgen.course.assignments.practice import practice_templates, practice_variant
from exgen.feedback.marker import Marker
from exgen.grading.kinds.key import Key
from exgen.grading.rules import ReadingRules
from exgen.grading.verdicts import Judgement
from exgen.problems.variant import Variant
from exgen.sheets.solutions import SolvedProblem
from exgen.store.queries import NotFound
from exgen.web.responses import page, redirect
from exgen.web.sessions import Form, TheCourse, TheStudent, signature
from exgen.web.student.answer_form import answers_in, echoes

router = APIRouter(prefix="/practice")


def _keys(variant: Variant) -> dict[str, Key]:
    return {part.name: part.key for part in variant.parts}


@router.get("")
def topics(request: Request, course: TheCourse, student: TheStudent) -> Response:
    grouped = groupby(practice_templates(course, student), lambda template: template.spec.topic)
    return page(request, "practice_topics", "Practice", topics={topic: list(found) for topic, found in grouped})


@router.get("/{choice}")
def draw(course: TheCourse, student: TheStudent, choice: str) -> Response:
    """`choice` is a topic or a template."""
    if not (fitting := [t for t in practice_templates(course, student) if choice in (t.id, t.spec.topic)]):
        raise NotFound("That is not open for practice.")
    return redirect(f"/practice/{secrets.choice(fitting).id}/{secrets.randbelow(10**9)}")


def _page(request: Request, variant: Variant, typed: FormData, verdicts: dict[str, Judgement]) -> Response:
    draft = signature(request, "draft", request.url.path, request.state.name)[:20]
    return page(
        request, "practice", variant.title, variant=variant, typed=typed, verdicts=verdicts, reasons={}, draft=draft
    )


@router.get("/{template}/{seed}")
def problem(request: Request, course: TheCourse, student: TheStudent, template: str, seed: int) -> Response:
    return _page(request, practice_variant(course, student, template, seed), FormData(), {})


@router.post("/{template}/{seed}")
def check(request: Request, course: TheCourse, student: TheStudent, form: Form, template: str, seed: int) -> Response:
    variant = practice_variant(course, student, template, seed)
    marker = Marker(_keys(variant), lambda: variant, ReadingRules(course.settings.decimal_mark))
    return _page(request, variant, form, marker.judge_all(answers_in(form, marker.keys)))


@router.post("/{template}/{seed}/echo")
def echo(course: TheCourse, student: TheStudent, form: Form, template: str, seed: int) -> dict[str, dict[str, object]]:
    return echoes(
        form, _keys(practice_variant(course, student, template, seed)), ReadingRules(course.settings.decimal_mark)
    )


@router.get("/{template}/{seed}/solution")
def solution(request: Request, course: TheCourse, student: TheStudent, template: str, seed: int) -> Response:
    solved = SolvedProblem.of(practice_variant(course, student, template, seed))
    links = {"Back to the problem": f"/practice/{template}/{seed}", "Try new numbers": f"/practice/{template}"}
    return page(request, "solution", solved.title, problem=solved, links=links)
