"""Uploading a table of answers, and taking one back."""

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.assignments.blank_table import blank_answer_table
from exgen.course.course import Course
from exgen.course.marks.totals import class_assignments, grade, unreadable_warnings
from exgen.course.submissions.submitting import Options, submit, undo_import
from exgen.errors import ExgenError
from exgen.exchange.timestamps import DateOrder
from exgen.exchange.workbooks import write_workbook
from exgen.pairs import pairs
from exgen.store import queries
from exgen.store.attempts import last_imports
from exgen.web.forms import Form, field
from exgen.web.instructor.common import INSTRUCTORS_ONLY, lines_of, staff_router, uploaded
from exgen.web.responses import download, page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Workers
from exgen.yaml_input.fields import check_word

router = staff_router("/assignments/{name}")


def _upload_page(
    request: Request, course: Course, name: str, typed: FormData, status: int = 200, **messages: object
) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        imports = last_imports(session, assignment)
    return page(
        request,
        "instructor/answers",
        "Upload answers",
        status,
        assignment=assignment,
        typed=typed,
        imports=imports,
        **messages,
    )


@router.get("/answers", name="answers.form")
def upload_form(request: Request, course: TheCourse, name: str) -> Response:
    return _upload_page(request, course, name, FormData())


@router.get("/answers/blank.xlsx", name="answers.blank")
def blank_table(course: TheCourse, name: str) -> Response:
    table = blank_answer_table(class_assignments(course, name))
    return download(write_workbook({"Answers": table}), f"{name}-answers.xlsx")


def _options_in(form: FormData) -> Options:
    date_order = field(form, "date_order")
    return Options(
        date_order=DateOrder(check_word(date_order, tuple(DateOrder))) if date_order else None,
        mapped=pairs(lines_of(form, "map"), "A question", at_last_sign=True),
        matches=pairs(lines_of(form, "match"), "A student"),
        again="again" in form,
        skip_unmatched="skip_unmatched" in form,
    )


@router.post("/answers", name="answers.upload")
def upload(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    """The form comes back as it was filled in, since unmatched rows are put right in it."""
    try:
        options = _options_in(form)
        receipt = submit(course, name, uploaded(form), options)
    except ExgenError as refusal:
        return _upload_page(request, course, name, form, 400, error=sentence(refusal))
    warnings = [f"{row} The row was not stored." for row in receipt.unmatched]
    marks = grade(course, class_assignments(course, name), Workers(1), diagnose=False)
    warnings += [sentence(warning) for warning in [*receipt.warnings, *unreadable_warnings(marks)]]
    return _upload_page(request, course, name, form, notice=receipt.summary, warnings=warnings)


@router.post("/answers/undo", name="answers.undo", dependencies=INSTRUCTORS_ONLY)
def undo(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    notice = undo_import(course, name, field(form, "source"), field(form, "stamp"))
    return redirect_with_notice(request, url_for(request, "answers.form", name=name), notice)
