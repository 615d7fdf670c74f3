"""One student's page: their term, their details, and their data."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.admin import personal_data
from exgen.course.admin.history import history
from exgen.course.admin.one_student import (
    MOST_EXTRA_TIME,
    TEXT_FIELDS,
    StudentChange,
    StudentEdit,
    add_student,
    edit_student,
    find_student,
)
from exgen.course.assignments.latecomers import latecomers
from exgen.course.course import Course
from exgen.course.marks.scores import Scorer
from exgen.course.marks.term import term
from exgen.errors import ExgenError
from exgen.files import json_text
from exgen.sheets.sheet import private_link
from exgen.store import queries
from exgen.store.tables import printed_code
from exgen.web.forms import Form, field
from exgen.web.instructor.common import identifier_of, instructor_router, number_in
from exgen.web.instructor.roster import address_for_links
from exgen.web.responses import download, page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Workers

router = instructor_router("/roster")


def _details_in(form: FormData) -> StudentEdit:
    texts: dict[str, Any] = {name: field(form, name) for name in TEXT_FIELDS if name in form}
    if "extra_time" not in form:
        return StudentEdit(**texts)
    return StudentEdit(**texts, extra_time=number_in(form, "extra_time") or 0.0)


def _to_their_page(request: Request, student_id: int, change: StudentChange) -> Response:
    notice = " ".join([*map(sentence, change.warnings), change.message])
    return redirect_with_notice(request, url_for(request, "roster.student", student_id=student_id), notice)


def _new_student_page(request: Request, typed: FormData, error: str = "") -> Response:
    status = 400 if error else 200
    return page(
        request,
        "instructor/new_student",
        "Add a student",
        status,
        typed=typed,
        error=error,
        most_extra_time=MOST_EXTRA_TIME,
    )


@router.get("/new", name="roster.new")
def new(request: Request) -> Response:
    return _new_student_page(request, FormData())


@router.post("/new", name="roster.add")
def add(request: Request, course: TheCourse, form: Form) -> Response:
    try:
        change = add_student(course, _details_in(form))
    except ExgenError as refusal:
        return _new_student_page(request, form, sentence(refusal))
    with course.database.reading() as session:
        student_id = queries.student_named(session, change.student.id).id
    return _to_their_page(request, student_id, change)


def _student_page(
    request: Request, course: Course, student_id: int, typed: Mapping[str, object], error: str = ""
) -> Response:
    person = find_student(course, identifier_of(course, student_id))
    stored = asdict(person) | {"extra_time": f"{person.extra_time:g}" if person.extra_time else ""}
    with course.database.reading() as session:
        code = printed_code(queries.student_named(session, person.id).code)
    return page(
        request,
        "instructor/one_student",
        person.name,
        400 if error else 200,
        person=person,
        student_id=student_id,
        code=code,
        link=private_link(address_for_links(request, course), code),
        term=term(Scorer(course, Workers(1)), person.id),
        latecomers=[each for each in latecomers(course) if each.student == person.id],
        history=history(course, None, person.id)[::-1],
        most_extra_time=MOST_EXTRA_TIME,
        typed=stored | dict(typed),
        error=error,
    )


@router.get("/{student_id}", name="roster.student")
def show(request: Request, course: TheCourse, student_id: int) -> Response:
    return _student_page(request, course, student_id, {})


@router.post("/{student_id}", name="roster.edit")
def edit(request: Request, course: TheCourse, form: Form, student_id: int) -> Response:
    student = identifier_of(course, student_id)
    try:
        change = edit_student(course, student, _details_in(form))
    except ExgenError as refusal:
        return _student_page(request, course, student_id, form, sentence(refusal))
    return _to_their_page(request, student_id, change)


@router.post("/{student_id}/left", name="roster.leave")
def leave(request: Request, course: TheCourse, form: Form, student_id: int) -> Response:
    change = edit_student(course, identifier_of(course, student_id), StudentEdit(left="undo" not in form))
    return _to_their_page(request, student_id, change)


@router.get("/{student_id}/data.json", name="roster.export")
def export(course: TheCourse, student_id: int) -> Response:
    student = identifier_of(course, student_id)
    return download(json_text(personal_data.export_student(course, student), indent=1).encode(), f"{student}.json")


def _erasure_page(request: Request, course: Course, student_id: int, typed: FormData, error: str = "") -> Response:
    return page(
        request,
        "instructor/erase_student",
        "Erase a student",
        400 if error else 200,
        person=find_student(course, identifier_of(course, student_id)),
        student_id=student_id,
        what_remains=personal_data.WHAT_REMAINS,
        typed=typed,
        error=error,
    )


@router.get("/{student_id}/erase", name="roster.ask_to_erase")
def ask_to_erase(request: Request, course: TheCourse, student_id: int) -> Response:
    return _erasure_page(request, course, student_id, FormData())


@router.post("/{student_id}/erase", name="roster.erase")
def erase(request: Request, course: TheCourse, form: Form, student_id: int) -> Response:
    try:
        personal_data.erase_student(course, identifier_of(course, student_id), confirmation=field(form, "confirmation"))
    except personal_data.NotConfirmed as refusal:
        return _erasure_page(request, course, student_id, form, sentence(refusal))
    except personal_data.TracesLeft as traces:
        return page(request, "refusal", "Erased, with traces left", message=str(traces), unsent=[])
    notice = f"The student is erased. {personal_data.WHAT_REMAINS}"
    return redirect_with_notice(request, url_for(request, "roster.show"), notice)
