"""Correcting a problem's template, or marking strictly, with a preview of who moves.

The preview is made by a job, so it waits in the course's cache for the page that shows it.
"""

import re
import secrets
from dataclasses import dataclass, replace
from pathlib import Path

from fastapi import Request, Response
from pydantic import TypeAdapter
from starlette.datastructures import FormData

from exgen.course.assignments.assignment_file import Slot
from exgen.course.course import Course
from exgen.course.marks.regrading import Regrade, RegradeOptions, corrected_by_text, regrade
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.store import queries
from exgen.web.forms import Form, field
from exgen.web.instructor.changes import MAX_REASON, fields_to_carry, never_lowers, preview_page
from exgen.web.instructor.common import instructor_router, title_of
from exgen.web.instructor.jobs import run_as_job, with_warnings
from exgen.web.responses import page, redirect, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers

router = instructor_router("/assignments/{name}")


@dataclass(frozen=True)
class _Waiting:
    """A form's fields, and their `preview` once a job has made it."""

    fields: list[tuple[str, str]]
    preview: Regrade | None = None


_AS_JSON = TypeAdapter(_Waiting)


def _waiting_path(course: Course, name: str, key: str) -> Path:
    with course.database.reading() as session:
        return course.cache / queries.assignment_named(session, name).name / f"regrade-{key}.json"


def _waiting(course: Course, name: str, key: str) -> _Waiting | None:
    if not re.fullmatch("[0-9a-f]{16}", key):
        return None
    path = _waiting_path(course, name, key)
    return _AS_JSON.validate_json(path.read_bytes()) if path.is_file() else None


def _form_page(request: Request, course: Course, name: str, number: int, typed: FormData, error: str = "") -> Response:
    with course.database.reading() as session:
        stored = queries.problem_numbered(session, name, number).template_text
    return page(
        request,
        "instructor/regrade",
        f"Regrade problem {number}",
        400 if error else 200,
        name=name,
        assignment_title=title_of(course, name),
        number=number,
        text=_text_in(typed) if "template" in typed else stored,
        typed=typed,
        error=error,
    )


def _text_in(form: FormData) -> str:
    return field(form, "template").replace("\r\n", "\n") + "\n"


@router.get("/regrade/{number}", name="regrade.form")
def regrade_form(request: Request, course: TheCourse, name: str, number: int, previewed: str = "") -> Response:
    waiting = _waiting(course, name, previewed) or _Waiting(fields=[])
    if waiting.preview is None:
        return _form_page(request, course, name, number, FormData(dict(waiting.fields)))
    if waiting.preview.applied:
        return redirect(url_for(request, "assignment.show", name=name))
    action = url_for(request, "regrade.start", name=name, number=number)
    return preview_page(request, name, waiting.preview, action=action, fields=waiting.fields)


@router.post("/regrade/{number}", name="regrade.start")
def start_regrade(request: Request, course: TheCourse, form: Form, name: str, number: int) -> Response:
    if field(form, "action") == "back":
        return _form_page(request, course, name, number, form)
    try:
        corrected = corrected_by_text(course, name, number, _text_in(form))
    except ExgenError as refusal:
        return _form_page(request, course, name, number, form, sentence(refusal))
    own_page = url_for(request, "regrade.form", name=name, number=number)
    return _start(request, course, form, name, corrected, _options_in(form), f"regrading problem {number}", own_page)


@router.get("/marking", name="regrade.strict_preview")
def strict_preview(request: Request, course: TheCourse, name: str, previewed: str = "") -> Response:
    waiting = _waiting(course, name, previewed)
    if waiting is None or waiting.preview is None or waiting.preview.applied:
        return redirect(url_for(request, "assignment.show", name=name))
    action = url_for(request, "regrade.strictly", name=name)
    return preview_page(request, name, waiting.preview, action=action, fields=waiting.fields)


@router.post("/marking", name="regrade.strictly")
def mark_strictly(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    if field(form, "action") == "back":
        return redirect(url_for(request, "assignment.show", name=name))
    options = replace(_options_in(form), marking="strict")
    own_page = url_for(request, "regrade.strict_preview", name=name)
    return _start(request, course, form, name, {}, options, "marking strictly", own_page)


def _options_in(form: FormData) -> RegradeOptions:
    return RegradeOptions(
        apply=field(form, "action") == "apply",
        never_lower=never_lowers(form),
        reason=field(form, "reason")[:MAX_REASON],
        previewed=field(form, "previewed") or None,
    )


def _start(
    request: Request,
    course: Course,
    form: FormData,
    name: str,
    corrected: dict[int, Slot],
    options: RegradeOptions,
    doing: str,
    own_page: str,
) -> Response:
    """The job leads on to `own_page`, which shows its preview, or if it failed shows the form as it was sent."""
    key = secrets.token_hex(8)
    path = _waiting_path(course, name, key)
    waiting = _Waiting(fields_to_carry(form))

    def task(workers: Workers, progress: Progress) -> str:
        done = regrade(course, name, corrected, options, workers, progress)
        write_atomically(path, _AS_JSON.dump_json(replace(waiting, preview=done)))
        return with_warnings(done.summary, done.warnings) if done.applied else done.summary

    write_atomically(path, _AS_JSON.dump_json(waiting))
    title = sentence(doing) if options.apply else f"Preview of {doing}"
    return run_as_job(request, course, form, title, task, f"{own_page}?previewed={key}")
