"""Drafts, and issuing them."""

from typing import Annotated, Literal

from fastapi import Query, Response
from pydantic import Field

from exgen.course.assignments import drafts
from exgen.course.assignments.assigning import Issue
from exgen.course.assignments.assignment_file import MAX_PROBLEMS
from exgen.course.assignments.drafts import DraftProblem, DraftRecord
from exgen.course.assignments.printing import Document, print_once
from exgen.course.assignments.samples import sample_of
from exgen.web.api.callers import Done, Sent, instructor_api
from exgen.web.responses import download
from exgen.web.sessions import TheCourse
from exgen.workers import Workers

router = instructor_api("/drafts")

Setting = bool | int | float | str | None
Settings = Annotated[
    dict[str, Setting | dict[str, Setting]],
    Field(description="Keys of an assignment's file, such as title, due and attempts. Null is the default."),
]


class SentProblem(Sent):
    """A template by its id in the bank, or one to be drawn from a topic."""

    id: str | None = None
    topic: str | None = None
    difficulty: str | None = None
    points: float | None = None
    dropped: list[str] | None = None


Problems = Annotated[list[str | SentProblem], Field(max_length=MAX_PROBLEMS)]


class NewDraft(Sent):
    name: str = ""
    kind: Literal["homework", "quiz", "exam"] = "homework"
    settings: Settings = Field(default_factory=dict)
    problems: Problems = Field(default_factory=list)


class DraftEdit(Sent):
    name: str | None = None
    settings: Settings = Field(default_factory=dict)
    problems: Problems | None = None


def draft_problems(sent: Problems) -> list[DraftProblem]:
    return [DraftProblem(id=each) if isinstance(each, str) else DraftProblem(**each.model_dump()) for each in sent]


@router.get("")
def list_drafts(course: TheCourse) -> list[DraftRecord]:
    return drafts.list_drafts(course)


@router.post("")
def create_draft(course: TheCourse, sent: NewDraft) -> DraftRecord:
    problems = draft_problems(sent.problems)
    return drafts.create_draft(course, sent.name, kind=sent.kind, settings=sent.settings, problems=problems)


@router.get("/{name}")
def show_draft(course: TheCourse, name: str) -> DraftRecord:
    return drafts.draft_named(course, name)


@router.patch("/{name}")
def edit_draft(course: TheCourse, name: str, sent: DraftEdit) -> DraftRecord:
    """`problems` replaces the whole list, which is how they are added, removed, reordered and weighted."""
    problems = None if sent.problems is None else draft_problems(sent.problems)
    return drafts.update_draft(course, name, sent.settings, new_name=sent.name, problems=problems)


@router.delete("/{name}")
def delete_draft(course: TheCourse, name: str) -> Done:
    return Done(message=drafts.delete_draft(course, name))


@router.get("/{name}/{document}.pdf")
def preview_draft(
    course: TheCourse, name: str, document: Literal["sheets", "solutions"], seed: Annotated[int, Query(ge=1)] = 1
) -> Response:
    """A sample student's sheet, or its worked solutions."""
    pdf = print_once(course, sample_of(course, name, seed), Document(document))
    return download(pdf, f"{name}-sample-{document}.pdf")


@router.post("/{name}/issue")
def issue_draft(course: TheCourse, name: str) -> Issue:
    with Workers() as workers:
        return drafts.issue_draft(course, drafts.draft_named(course, name), workers)
