"""Correcting a problem's template, with a preview of who moves."""

from collections.abc import Mapping
from pathlib import Path
from urllib.parse import urlencode

from fastapi import Request, Response

from exgen.course.assignment_file import Slot
from exgen.course.course import Course
from exgen.course.regrading import regrade
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.problems.template import parse_template
from exgen.store import queries
from exgen.web.instructor import instructor_router
from exgen.web.jobs import start_job
from exgen.web.responses import page, sentence
from exgen.web.sessions import Form, TheCourse, field
from exgen.workers import Progress, Workers

router = instructor_router("/assignments/{name}")


def _template_text(course: Course, name: str, number: int) -> str:
    with course.database.reading() as session:
        problems = queries.problems(session, queries.assignment_named(session, name))
    if not 0 < number <= len(problems):
        raise queries.NotFound("There is no such problem.")
    return problems[number - 1].template_text


def _draft(course: Course, name: str, number: int) -> Path:
    return course.cache / name / f"regrade-{number}.yaml"


def _page(
    request: Request, name: str, number: int, text: str, typed: Mapping[str, object], error: str = ""
) -> Response:
    title, status = f"Regrade problem {number}", 400 if error else 200
    return page(request, "instructor/regrade", title, status, name=name, text=text, typed=typed, error=error)


@router.get("/regrade/{number}")
def regrade_form(request: Request, course: TheCourse, name: str, number: int, previewed: bool = False) -> Response:
    text, draft = _template_text(course, name, number), _draft(course, name, number)
    text = draft.read_text(encoding="utf-8") if previewed and draft.is_file() else text
    return _page(request, name, number, text, request.query_params)


@router.post("/regrade/{number}")
def start_regrade(request: Request, course: TheCourse, form: Form, name: str, number: int) -> Response:
    stored, text = _template_text(course, name, number), field(form, "template").replace("\r\n", "\n") + "\n"
    try:
        corrected = {number: Slot((parse_template(stored if text.strip() == stored.strip() else text, "template"),))}
    except ExgenError as refusal:
        return _page(request, name, number, text, form, sentence(refusal))
    applies, never_lower, reason = field(form, "action") == "apply", "never_lower" in form, field(form, "reason")[:500]
    write_atomically(_draft(course, name, number), text.encode())

    def work(workers: Workers, progress: Progress) -> str:
        done = regrade(
            course, name, corrected, workers, progress, apply=applies, never_lower=never_lower, reason=reason
        )
        moves = (f"{move.student} {move.name}: {move.before:g} → {move.after:g}" for move in done.moves)
        return "\n".join([done.summary, *map(sentence, done.warnings), *moves])

    # What is applied after a preview must be what was previewed.
    terms = urlencode({"previewed": 1, "reason": reason} | ({"never_lower": 1} if never_lower else {}))
    link = f"/instructor/assignments/{name}" + ("" if applies else f"/regrade/{number}?{terms}")
    return start_job(course, f"{'Regrading' if applies else 'Preview of regrading'} problem {number}", work, link)
