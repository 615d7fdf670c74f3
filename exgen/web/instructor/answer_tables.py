"""Uploading a table of answers, and taking one back."""

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.course import Course
from exgen.course.submissions.submitting import Options, submit, undo_import
from exgen.errors import ExgenError
from exgen.exchange.timestamps import DateOrder, in_words
from exgen.pairs import pairs
from exgen.store import queries
from exgen.store.attempts import last_imports
from exgen.web.instructor.common import instructor_router, lines_of, uploaded
from exgen.web.responses import changed, page, sentence
from exgen.web.sessions import Form, TheCourse, field
from exgen.yaml_input.fields import check_word

router = instructor_router("/assignments/{name}")


def _page(request: Request, course: Course, name: str, typed: FormData, status: int = 200, **said: object) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        imports = [(file, at, in_words(at, course.zone)) for file, at in last_imports(session, assignment).items()]
    context = {"assignment": assignment, "typed": typed, "imports": imports}
    return page(request, "instructor/answers", "Upload answers", status, **context, **said)


@router.get("/answers")
def upload_form(request: Request, course: TheCourse, name: str) -> Response:
    return _page(request, course, name, FormData())


@router.post("/answers")
def upload(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    """The form comes back as it was filled in, since unmatched rows are put right in it."""
    try:
        order = DateOrder(check_word(text, tuple(DateOrder))) if (text := field(form, "date_order")) else None
        mapped = pairs(lines_of(form, "map"), "A question", at_last_sign=True)
        matches = pairs(lines_of(form, "match"), "A student")
        options = Options(order, mapped, matches, again="again" in form, skip_unmatched="skip_unmatched" in form)
        receipt = submit(course, name, uploaded(form), options)
    except ExgenError as refusal:
        return _page(request, course, name, form, 400, error=sentence(refusal))
    warnings = [*(f"{row} The row was not stored." for row in receipt.unmatched), *map(sentence, receipt.warnings)]
    return _page(request, course, name, form, notice=receipt.summary, warnings=warnings)


@router.post("/answers/undo")
def undo(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    said = undo_import(course, name, field(form, "source"), field(form, "stamp"))
    return changed(request, f"/instructor/assignments/{name}/answers", said)
