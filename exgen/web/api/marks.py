"""Marks for the staff: the term, weights, attempts, the key, changes by hand and the gradebook."""

import json
from typing import Annotated

from fastapi import Query, Response

from exgen.course.marks import adjusting, overriding
from exgen.course.marks.attempts import StudentAttempts, attempts_of
from exgen.course.marks.gradebook import gradebook
from exgen.course.marks.scores import Scorer
from exgen.course.marks.term import Term, term
from exgen.course.marks.totals import KeyRow, answer_key, class_assignments
from exgen.course.marks.weights import set_weights
from exgen.errors import ExgenError
from exgen.web.api.callers import INSTRUCTORS_TOKEN_ONLY, Done, Sent, staff_api
from exgen.web.responses import download
from exgen.web.sessions import TheCourse
from exgen.workers import Workers

router = staff_api()

_LONGEST_WARNING = 300
_LONGEST_HEADER = 2000


class NewWeights(Sent):
    """By assignments' names. Null is the default weight."""

    weights: dict[str, float | None]


class NewMark(Sent):
    """`part` is as in 1.By. With `undo` in place of `points`, it is marked automatically again."""

    student: str
    part: str
    points: float | None = None
    reason: str = ""
    final: bool = False
    undo: bool = False


class Redrawing(Sent):
    """With no `problem`, all are redrawn."""

    student: str
    problem: int | None = None


@router.get("/term")
def show_term(course: TheCourse, student: str | None = None) -> Term:
    return term(Scorer(course, Workers(1)), student)


@router.patch("/term/weights", dependencies=INSTRUCTORS_TOKEN_ONLY)
def change_weights(course: TheCourse, sent: NewWeights) -> Done:
    return Done(message=set_weights(course, sent.weights))


@router.get("/assignments/{name}/attempts")
def students_attempts(course: TheCourse, name: str, student: str) -> StudentAttempts:
    return attempts_of(course, name, student)


@router.get("/assignments/{name}/key")
def key(course: TheCourse, name: str, student: str | None = None) -> list[KeyRow]:
    return list(answer_key(class_assignments(course, name, student)))


@router.post("/assignments/{name}/override")
def override(course: TheCourse, name: str, sent: NewMark) -> Done:
    has_points = sent.points is not None
    if has_points == sent.undo:
        raise ExgenError("send either `points` or `undo`.")
    said = overriding.override(course, name, sent.student, sent.part, sent.points, sent.reason, final=sent.final)
    return Done(message=said)


@router.post("/assignments/{name}/redraw", dependencies=INSTRUCTORS_TOKEN_ONLY)
def redraw(course: TheCourse, name: str, sent: Redrawing) -> Done:
    return Done(message=adjusting.redraw(course, name, sent.student, sent.problem))


@router.get("/gradebook", dependencies=INSTRUCTORS_TOKEN_ONLY)
def gradebook_file(
    course: TheCourse,
    name: Annotated[str | None, Query(description="One assignment. By default, the whole term.")] = None,
    format: str = "csv",
    out_of: float | None = None,
) -> Response:
    """The file, or a zip of several. The header Exgen-Warnings has a JSON list of the first few warnings."""
    made = gradebook(course, name, format, Workers(1), out_of)
    file = made.as_one_file(name, format)
    response = download(file.data, file.name)
    response.headers["Exgen-Warnings"] = _within_a_header(made.warnings)
    return response


def _within_a_header(warnings: list[str]) -> str:
    """Proxies refuse long headers, so later warnings are left out until the rest fit."""
    shown = [warning[:_LONGEST_WARNING] for warning in warnings]
    while len(json.dumps(shown)) > _LONGEST_HEADER:
        shown.pop()
    return json.dumps(shown)
