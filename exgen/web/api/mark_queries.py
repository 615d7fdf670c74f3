"""Queries about marks: a student asks and reads their own, and the staff answer from one queue."""

from typing import Annotated

import fastapi
from fastapi import APIRouter, Depends
from pydantic import Field

from exgen.course.marks import mark_queries, replying
from exgen.course.marks.mark_queries import Query
from exgen.course.submissions import visibility
from exgen.store.tables import Student
from exgen.web.api.callers import Caller, Done, Named, Sent, Subject, require_staff_token
from exgen.web.sessions import TheCourse
from exgen.web.urls import API_PREFIX

router = APIRouter(prefix=API_PREFIX)


class Question(Sent):
    part: str
    question: str


class Reply(Sent):
    reply: str
    points: float | None = Field(None, description="If given, the part's mark is set to this in the same step.")
    final: bool = Field(False, description="Keeps that mark even if a later answer earns more.")


@router.post("/assignments/{name}/problems/{number}/queries")
def ask(course: TheCourse, who: Subject, name: str, number: int, sent: Question) -> Query:
    """It is refused until the mark is shown, and while the student has too many waiting."""
    assignment = visibility.listed_assignment(course, who, name)
    return mark_queries.ask(course, who, assignment, number, sent.part, sent.question)


@router.get("/queries")
def list_queries(
    course: TheCourse,
    caller: Caller,
    answered: Annotated[bool, fastapi.Query(description="For the staff, those that have a reply instead.")] = False,
    assignment: Annotated[str | None, fastapi.Query(description="For the staff, only this one's.")] = None,
    student: Named = None,
) -> list[Query]:
    """All of a student's own. For a token of the staff's, those that wait, oldest first."""
    if isinstance(caller, Student):
        return mark_queries.own_queries(course, caller)
    return replying.queue(course, answered=answered, name=assignment, student=student)


@router.post("/queries/{query_id}/reply", dependencies=[Depends(require_staff_token)])
def reply(course: TheCourse, query_id: int, sent: Reply) -> Done:
    """409 means that somebody has answered it already."""
    return Done(message=replying.reply(course, query_id, sent.reply, sent.points, final=sent.final))
