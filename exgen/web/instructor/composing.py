"""Issuing an assignment from a form."""

import json
import re
from pathlib import Path

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.assignments.assigning import assign
from exgen.course.assignments.assignment_file import parse_assignment
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.store import queries
from exgen.web.forms import Form, field
from exgen.web.instructor.bank import bank_page
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.jobs import run_as_job
from exgen.web.responses import sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers

router = instructor_router()

_PLAIN_FIELDS = ("name", "title", "due", "attempts", "count", "feedback", "solutions")
_CREDIT_FIELDS = ("carried", "wrong_sign", "diagram")
_HELP_FIELDS = ("tutor", "similar_example")
_MAX_PROBLEMS = 100


def _as_yaml(course: Course, form: FormData) -> str:
    """The assignment's file. A problem is named by its id only, so that no form can name a path."""
    ticked = form.getlist("problem")[:_MAX_PROBLEMS]
    if not ticked:
        raise ExgenError("Tick at least one problem.")
    entries: dict[str, object] = {name: field(form, name) for name in _PLAIN_FIELDS if field(form, name)}
    entries["problems"] = [course.bank.by_id(str(name)).id for name in ticked]
    if penalty := field(form, "late_penalty"):
        entries["late_penalty"] = f"{penalty}%"
    entries |= {name: True for name in _HELP_FIELDS if name in form}
    if step_cost := field(form, "step_cost"):
        entries["step_cost"] = f"{step_cost}%"
    entries["credit"] = {name: f"{field(form, name)}%" for name in _CREDIT_FIELDS if field(form, name)}
    # JSON is YAML, and its quoting keeps what was typed as text.
    return "".join(f"{name}: {json.dumps(value, ensure_ascii=False)}\n" for name, value in entries.items())


def _path_for_new(course: Course, name: str) -> Path:
    """Where a new assignment's file goes. Neither an assignment nor a file may have its name yet."""
    with course.database.reading() as session:
        is_issued = name in queries.active_assignments(session)
    path = course.folder / f"{name}.yaml"
    if is_issued or path.exists():
        raise ExgenError(f"The name {name} is taken. Choose another.")
    return path


@router.post("/assignments", name="assignment.issue")
def issue(request: Request, course: TheCourse, form: Form) -> Response:
    try:
        text = _as_yaml(course, form)
        file = parse_assignment(course, text, Path("form"))
        path = _path_for_new(course, file.name)
    except ExgenError as refusal:
        # A line number means nothing to someone who filled in a form.
        reason = re.sub(r"^form:\d+: ", "", str(refusal))
        return bank_page(request, course, form, 400, sentence(reason))

    def task(workers: Workers, progress: Progress) -> str:
        done = assign(course, file, workers, progress)
        write_atomically(path, text.encode())
        return "\n".join([f"Issued to {len(done.issued)} students.", *map(sentence, done.warnings)])

    link = url_for(request, "assignment.show", name=file.name)
    return run_as_job(request, course, form, f"Issuing {file.title}", task, link)
