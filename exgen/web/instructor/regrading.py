"""Correcting a problem's template, or marking strictly, with a preview of who moves."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from urllib.parse import urlencode

from fastapi import Request, Response

from exgen.course.assignments.assignment_file import Slot
from exgen.course.course import Course
from exgen.course.marks.regrading import RegradeOptions, regrade
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.problems.template import parse_template
from exgen.store import queries
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.jobs import start_job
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
    options = _options_in(form)
    write_atomically(_draft(course, name, number), text.encode())
    link = f"/instructor/assignments/{name}"
    if not options.apply:
        # What is applied after a preview must be what was previewed.
        ticked = {"never_lower": 1} if options.never_lower else {}
        link += f"/regrade/{number}?{urlencode({'previewed': 1, 'reason': options.reason} | ticked)}"
    title = f"Regrading problem {number}" if options.apply else f"Preview of regrading problem {number}"
    return start_job(course, title, partial(_regrade, course, name, corrected, options), link)


@router.post("/marking")
def mark_strictly(course: TheCourse, form: Form, name: str) -> Response:
    options = replace(_options_in(form), marking="strict")
    title = "Marking strictly" if options.apply else "Preview of strict marking"
    return start_job(course, title, partial(_regrade, course, name, {}, options), f"/instructor/assignments/{name}")


def _options_in(form: Form) -> RegradeOptions:
    applies = field(form, "action") == "apply"
    return RegradeOptions(apply=applies, never_lower="never_lower" in form, reason=field(form, "reason")[:500])


def _regrade(
    course: Course, name: str, corrected: dict[int, Slot], options: RegradeOptions, workers: Workers, progress: Progress
) -> str:
    done = regrade(course, name, corrected, options, workers, progress)
    moves = (f"{move.student} {move.name}: {move.before:g} → {move.after:g}" for move in done.moves)
    return "\n".join([done.summary, *map(sentence, done.warnings), *moves])
