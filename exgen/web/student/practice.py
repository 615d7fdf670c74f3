"""Practice, which does not count."""

import secrets
from itertools import groupby

from fastapi import APIRouter, Request, Response
from starlette.datastructures import FormData

from exgen.course.assignments.practice import practice_templates, practice_variant
from exgen.course.drawing import SEEDS
from exgen.feedback.marker import Marker
from exgen.grading.kinds.key import Key
from exgen.grading.rules import ReadingRules
from exgen.grading.verdicts import Judgement, Verdict
from exgen.problems.variant import Variant
from exgen.sheets.solutions import SolvedProblem
from exgen.store.queries import NotFound
from exgen.web.forms import Form
from exgen.web.responses import page, redirect
from exgen.web.sessions import TheCourse, TheStudent
from exgen.web.student.answer_form import Echo, answer_fields, answers_in, copy_name, echoes
from exgen.web.urls import url_for

router = APIRouter(prefix="/practice")

_NOBODY_MARKS_IT = Judgement(Verdict.NOT_MARKED, "Nobody marks this in practice. Compare it with the worked solution.")


def _keys(variant: Variant) -> dict[str, Key]:
    return {part.name: part.key for part in variant.parts}


@router.get("", name="practice.topics")
def topics(request: Request, course: TheCourse, student: TheStudent) -> Response:
    grouped = groupby(practice_templates(course, student), lambda template: template.spec.topic)
    return page(request, "practice_topics", "Practice", topics={topic: list(found) for topic, found in grouped})


@router.get("/{choice}", name="practice.draw")
def draw(request: Request, course: TheCourse, student: TheStudent, choice: str) -> Response:
    """Leads to a random variant. `choice` is a topic or a template."""
    templates = practice_templates(course, student)
    fitting = [template for template in templates if choice in (template.id, template.spec.topic)]
    if not fitting:
        raise NotFound("That is not open for practice.")
    template = secrets.choice(fitting)
    return redirect(url_for(request, "practice.problem", template=template.id, seed=secrets.randbelow(SEEDS)))


def _practice_page(
    request: Request, variant: Variant, seed: int, typed: FormData, verdicts: dict[str, Judgement]
) -> Response:
    return page(
        request,
        "practice",
        variant.title,
        variant=variant,
        seed=seed,
        typed=typed,
        verdicts=verdicts,
        unreadable={},
        changed=(),
        sent_fields=answer_fields(typed),
        copy_name=copy_name(request, request.url.path, request.state.name),
    )


@router.get("/{template}/{seed}", name="practice.problem")
def problem(request: Request, course: TheCourse, student: TheStudent, template: str, seed: int) -> Response:
    variant = practice_variant(course, student, template, seed)
    return _practice_page(request, variant, seed, typed=FormData(), verdicts={})


@router.post("/{template}/{seed}", name="practice.check")
def check(request: Request, course: TheCourse, student: TheStudent, form: Form, template: str, seed: int) -> Response:
    variant = practice_variant(course, student, template, seed)
    marker = Marker(_keys(variant), lambda: variant, ReadingRules(course.settings.decimal_mark))
    verdicts = marker.judge_all(answers_in(form, marker.keys))
    for part, judgement in verdicts.items():
        if judgement.verdict is Verdict.AWAITING_MARKING:
            verdicts[part] = _NOBODY_MARKS_IT
    return _practice_page(request, variant, seed, typed=form, verdicts=verdicts)


@router.post("/{template}/{seed}/echo", name="practice.echo")
def echo(course: TheCourse, student: TheStudent, form: Form, template: str, seed: int) -> dict[str, Echo]:
    variant = practice_variant(course, student, template, seed)
    return echoes(form, _keys(variant), ReadingRules(course.settings.decimal_mark))


@router.get("/{template}/{seed}/solution", name="practice.solution")
def solution(request: Request, course: TheCourse, student: TheStudent, template: str, seed: int) -> Response:
    solved = SolvedProblem.of(practice_variant(course, student, template, seed))
    links = {
        "Back to the problem": url_for(request, "practice.problem", template=template, seed=seed),
        "Try new numbers": url_for(request, "practice.draw", choice=template),
    }
    return page(request, "solution", solved.title, problem=solved, links=links)
