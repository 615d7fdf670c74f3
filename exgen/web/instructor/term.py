"""The term view, and its weights."""

from collections.abc import Mapping

from fastapi import Request, Response

from exgen.course.assignments.assignment_file import MAX_WEIGHT
from exgen.course.course import Course
from exgen.course.marks.scores import Scorer, TooMuchToMark
from exgen.course.marks.term import TermRow, term, term_table
from exgen.course.marks.weights import set_weights
from exgen.errors import ExgenError
from exgen.exchange.tables import write_csv
from exgen.expressions.arithmetic import bounded
from exgen.store import queries
from exgen.web.forms import Form, field
from exgen.web.instructor.common import INSTRUCTORS_ONLY, staff_router
from exgen.web.instructor.scoring import mark_first, scorer_for
from exgen.web.instructor.searching import matches
from exgen.web.responses import download, page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Workers

router = staff_router("/term")

_WEIGHT_FIELD = "weight:"


def _term_page(request: Request, course: Course, typed: Mapping[str, object], error: str = "") -> Response:
    # A refused form must come back with what was typed, which a job would lose.
    scorer = Scorer(course, Workers(1)) if error else scorer_for(request, course)
    try:
        whole = term(scorer)
    except TooMuchToMark:
        return mark_first(request, course, term, url_for(request, "term.show"))
    with course.database.reading() as session:
        ids = {student.identifier: student.id for student in queries.students(session)}
    search = request.query_params.get("search", "")
    rows = [row for row in whole.students if row.student in ids and matches(search, row.name, row.student, row.section)]
    return page(
        request,
        "instructor/term",
        "Term",
        400 if error else 200,
        term=whole,
        rows=_in_order(rows, request.query_params.get("order", "")),
        ids=ids,
        most_weight=MAX_WEIGHT,
        typed=typed,
        error=error,
    )


def _in_order(rows: list[TermRow], order: str) -> list[TermRow]:
    """Those who have left stay last, after those with no total yet."""
    if order == "name":
        return sorted(rows, key=lambda row: (row.has_left, row.name.casefold()))
    if order == "total":
        return sorted(rows, key=lambda row: (row.has_left, row.total is None, row.total or 0))
    return rows


@router.get("", name="term.show")
def show(request: Request, course: TheCourse) -> Response:
    return _term_page(request, course, request.query_params)


@router.get("/term.csv", name="term.file", dependencies=INSTRUCTORS_ONLY)
def file(course: TheCourse) -> Response:
    return download(write_csv(term_table(term(Scorer(course, Workers(1))))), "term.csv")


@router.post("/weights", name="term.weights", dependencies=INSTRUCTORS_ONLY)
def save_weights(request: Request, course: TheCourse, form: Form) -> Response:
    names = [name.removeprefix(_WEIGHT_FIELD) for name in form if name.startswith(_WEIGHT_FIELD)]
    try:
        said = set_weights(course, {name: _weight(name, field(form, _WEIGHT_FIELD + name)) for name in names})
    except ExgenError as refusal:
        return _term_page(request, course, form, sentence(refusal))
    return redirect_with_notice(request, url_for(request, "term.show"), said)


def _weight(name: str, typed: str) -> float | None:
    if not typed:
        return None
    try:
        return bounded(float, typed.replace(",", "."))
    except ExgenError:
        raise ExgenError(f"the weight of {name} must be a number.") from None
