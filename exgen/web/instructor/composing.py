"""Browsing the bank, and issuing an assignment from it."""

import json
import re
from functools import lru_cache
from pathlib import Path

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.assignments.assigning import assign
from exgen.course.assignments.assignment_file import parse_assignment
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.figures.drawings import Figure
from exgen.files import write_atomically
from exgen.problems.building import draw_variant
from exgen.problems.template import Template
from exgen.sheets.solutions import SolvedProblem
from exgen.store import queries
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.jobs import start_job
from exgen.web.responses import page, sentence
from exgen.web.sessions import Form, TheCourse, field
from exgen.workers import Progress, Workers

router = instructor_router()

_PLAIN_FIELDS = ("name", "title", "due", "attempts", "count", "feedback", "solutions")


@lru_cache(maxsize=256)
def _thumbnail(template: Template, customary: bool) -> Figure | None:
    try:
        return draw_variant(template, "1", customary=customary).figure
    except ExgenError:
        # Its preview says what is wrong.
        return None


def _bank_page(request: Request, course: Course, typed: FormData, status: int = 200, error: str = "") -> Response:
    bank, topics = course.bank, dict[str, list[tuple[Template, Figure | None]]]()
    for template in bank.templates():
        topics.setdefault(template.spec.topic, []).append(
            (template, _thumbnail(template, course.settings.units == "us"))
        )
    error = error or " ".join(bank.faults.values())
    return page(request, "instructor/bank", "New assignment", status, topics=topics, typed=typed, error=error)


@router.get("/bank")
def bank(request: Request, course: TheCourse) -> Response:
    return _bank_page(request, course, FormData())


@router.get("/bank/{template}")
def preview(request: Request, course: TheCourse, template: str, seed: int = 1) -> Response:
    variant = draw_variant(course.bank.by_id(template), str(seed), customary=course.settings.units == "us")
    links = {"Another variant": f"/instructor/bank/{template}?seed={seed % 10**9 + 1}"}
    return page(request, "solution", variant.title, problem=SolvedProblem.of(variant), links=links)


def _as_yaml(course: Course, form: FormData) -> str:
    """The assignment's file. A problem is named by its id only, so that no form can name a path."""
    entries: dict[str, object] = {name: field(form, name) for name in _PLAIN_FIELDS if field(form, name)}
    entries["problems"] = [course.bank.by_id(str(name)).id for name in form.getlist("problem")[:100]]
    if not entries["problems"]:
        raise ExgenError("Tick at least one problem.")
    if penalty := field(form, "late_penalty"):
        entries["late_penalty"] = f"{penalty}%"
    entries["credit"] = {
        name: f"{share}%" for name in ("carried", "wrong_sign", "diagram") if (share := field(form, name))
    }
    return "".join(f"{name}: {json.dumps(value, ensure_ascii=False)}\n" for name, value in entries.items())


@router.post("/assignments")
def issue(request: Request, course: TheCourse, form: Form) -> Response:
    try:
        file = parse_assignment(course, text := _as_yaml(course, form), Path("form"))
        with course.database.reading() as session:
            is_taken = file.name in queries.active_assignments(session)
        if is_taken or (path := course.folder / f"{file.name}.yaml").exists():
            raise ExgenError(f"The name {file.name} is taken. Choose another.")
    except ExgenError as refusal:
        return _bank_page(request, course, form, 400, sentence(re.sub(r"^form:\d+: ", "", str(refusal))))

    def work(workers: Workers, progress: Progress) -> str:
        done = assign(course, file, workers, progress)
        write_atomically(path, text.encode())
        return "\n".join([f"Issued to {len(done.issued)} students.", *map(sentence, done.warnings)])

    return start_job(course, f"Issuing {file.title}", work, f"/instructor/assignments/{file.name}")
