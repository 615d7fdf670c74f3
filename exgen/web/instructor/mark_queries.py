"""The one queue of students' queries about their marks, and the replies to them."""

import math

from fastapi import Request, Response

from exgen.course.marks import replying
from exgen.course.marks.mark_queries import Query
from exgen.course.marks.replying import AlreadyAnswered
from exgen.errors import ExgenError
from exgen.web.forms import Form, field
from exgen.web.instructor.common import number_in, staff_router
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse, course_of
from exgen.web.urls import url_for

router = staff_router("/queries")

# Each is marked afresh for the page.
_ON_A_PAGE = 10


def _page_of(request: Request, found: list[Query], status: int = 200, **context: object) -> Response:
    return page(
        request,
        "instructor/queries",
        "Queries",
        status,
        cases=replying.in_full(course_of(request), found),
        longest=replying.MAX_REPLY,
        **context,
    )


def _has_words(query: Query, words: list[str]) -> bool:
    text = " ".join([query.student, query.student_name, query.assignment, query.question, query.reply]).casefold()
    return all(word in text for word in words)


@router.get("", name="queries.queue")
def queue(request: Request, course: TheCourse, answered: bool = False, find: str = "", leaf: int = 1) -> Response:
    """`leaf` counts the pages of a long list."""
    words = find.casefold().split()
    found = [query for query in replying.queue(course, answered=answered) if _has_words(query, words)]
    leaves = max(1, math.ceil(len(found) / _ON_A_PAGE))
    leaf = min(max(leaf, 1), leaves)
    shown = found[(leaf - 1) * _ON_A_PAGE : leaf * _ON_A_PAGE]
    return _page_of(request, shown, is_list=True, answered=answered, find=find, leaf=leaf, leaves=leaves)


@router.post("/{query_id}", name="queries.reply")
def reply(request: Request, course: TheCourse, form: Form, query_id: int) -> Response:
    try:
        points = number_in(form, "points")
        notice = replying.reply(
            course, query_id, field(form, "reply"), points, final="final" in form, seen=field(form, "seen")
        )
    except ExgenError as refusal:
        status = 409 if isinstance(refusal, AlreadyAnswered) else 400
        query = replying.query_numbered(course, query_id)
        return _page_of(request, [query], status, is_list=False, error=sentence(refusal), typed=form)
    return redirect_with_notice(request, url_for(request, "queries.queue"), notice)
