"""Editing an assignment that is issued: a form, then a preview of whose marks move, and then the change."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import groupby

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.assignments.assigning import stored_template
from exgen.course.assignments.assignment_file import MAX_PROBLEMS, Slot
from exgen.course.assignments.editing import Edit, edit_assignment
from exgen.course.assignments.entries import settings_of
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store import queries
from exgen.store.database import DatabaseFailure
from exgen.web.forms import Form, field
from exgen.web.instructor.changes import MAX_REASON, fields_to_carry, never_lowers, preview_page
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.jobs import run_as_job, with_warnings
from exgen.web.instructor.terms_form import fields_of, in_the_forms_words, points_sent, settings_sent
from exgen.web.responses import page, redirect_with_notice
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers

router = instructor_router("/assignments/{name}")

_OUTDATED = "Answers or rules have changed since that preview, so nothing was stored. This is what it would do now."

# It shows a form again, with what was typed and any error.
_FormPage = Callable[[Request, Course, str, FormData, str], Response]


@router.get("/edit", name="assignment.edit_terms")
def terms_form(request: Request, course: TheCourse, name: str) -> Response:
    return _terms_page(request, course, name, None, "")


def _terms_page(request: Request, course: Course, name: str, sent: FormData | None, error: str) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
    settings = settings_of(assignment, course.zone)
    return page(
        request,
        "instructor/edit_terms",
        "Title, dates and rules",
        400 if error else 200,
        assignment=assignment,
        typed=fields_of(settings) if sent is None else sent,
        is_released=settings["solutions"] == "released",
        error=error,
    )


@router.post("/edit", name="assignment.change_terms")
def change_terms(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    action = url_for(request, "assignment.change_terms", name=name)
    return _answer(request, course, form, name, action, lambda: Edit(settings=settings_sent(form)), _terms_page)


@router.get("/edit-problems", name="assignment.edit_problems")
def problems_form(request: Request, course: TheCourse, name: str) -> Response:
    return _problems_page(request, course, name, None, "")


def _problems_page(request: Request, course: Course, name: str, sent: FormData | None, error: str) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        problems = queries.problems(session, assignment)
    stored = {f"points_{problem.number}": f"{problem.points:.10g}" for problem in problems if problem.points}
    typed: Mapping[str, object] = stored if sent is None else sent
    topics = groupby(course.bank.templates(), lambda template: template.spec.topic)
    return page(
        request,
        "instructor/edit_problems",
        "Problems and points",
        400 if error else 200,
        assignment=assignment,
        templates={problem.number: stored_template(problem) for problem in problems},
        topics={topic: list(templates) for topic, templates in topics},
        typed=typed,
        error=error,
    )


@router.post("/edit-problems", name="assignment.change_problems")
def change_problems(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    action = url_for(request, "assignment.change_problems", name=name)
    return _answer(request, course, form, name, action, lambda: _problems_sent(course, form), _problems_page)


def _problems_sent(course: Course, form: FormData) -> Edit:
    bank = course.bank
    numbers = [number for number in range(1, MAX_PROBLEMS + 1) if f"points_{number}" in form]
    points = {number: points_sent(form, f"points_{number}") for number in numbers}
    added = []
    if template := field(form, "add"):
        added.append(replace(Slot.from_bank(bank, template), points=points_sent(form, "added_points")))
    replaced = {}
    if field(form, "replace") or field(form, "replacement"):
        number = {str(each): each for each in numbers}.get(field(form, "replace"))
        if number is None or not field(form, "replacement"):
            raise ExgenError("To replace a problem, choose both the problem and what takes its place.")
        replaced[number] = Slot.from_bank(bank, field(form, "replacement"))
        # Its empty box stands for the old problem's own points, which the new one takes over.
        if points[number] is None:
            del points[number]
    return Edit(added=added, replaced=replaced, points=points)


def _answer(
    request: Request,
    course: Course,
    form: FormData,
    name: str,
    action: str,
    read_edit: Callable[[], Edit],
    form_page: _FormPage,
) -> Response:
    """Whatever was pressed, the preview is made first, and only one that was shown as it now is can be applied."""
    pressed = field(form, "action")
    if pressed == "back":
        return form_page(request, course, name, form, "")
    try:
        edit = replace(read_edit(), never_lower=never_lowers(form), reason=field(form, "reason")[:MAX_REASON])
        preview = edit_assignment(course, name, edit, Workers(1))
    except DatabaseFailure:
        raise
    except ExgenError as refusal:
        return form_page(request, course, name, form, in_the_forms_words(refusal))
    if not preview.changes:
        return redirect_with_notice(request, url_for(request, "assignment.show", name=name), "Nothing has changed.")
    if pressed == "apply" and field(form, "previewed") == preview.seal:
        return _apply(request, course, form, name, replace(edit, apply=True, previewed=preview.seal))
    return preview_page(
        request,
        name,
        preview,
        action=action,
        fields=fields_to_carry(form),
        error=_OUTDATED if pressed == "apply" else "",
        new_templates=[slot.reference for slot in (*edit.replaced.values(), *edit.added)],
    )


def _apply(request: Request, course: Course, form: FormData, name: str, edit: Edit) -> Response:
    """Only drawing new variants is slow enough for a job."""
    link = url_for(request, "assignment.show", name=name)
    if not (edit.added or edit.replaced):
        edited = edit_assignment(course, name, edit, Workers(1))
        return redirect_with_notice(request, link, f"The change is stored. {edited.summary}")

    def task(workers: Workers, progress: Progress) -> str:
        done = edit_assignment(course, name, edit, workers, progress)
        return with_warnings("\n".join([*done.changes, done.summary]), done.warnings)

    return run_as_job(request, course, form, "Changing the problems", task, link)
