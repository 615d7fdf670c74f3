"""Which cells of platforms' gradebooks the course fills: one for each column of an assignment and each student."""

from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.store.lti_tables import Context, Link, PlatformUser, Schedule


class Column(NamedTuple):
    context_id: int
    line_item: str
    assignment: str


class Learner(NamedTuple):
    """`user_id` is the platform's id for the student."""

    context_id: int
    user_id: str
    student_id: int


class Cell(NamedTuple):
    context_id: int
    line_item: str
    assignment: str
    user_id: str
    student_id: int


@dataclass(frozen=True)
class Layout:
    columns: list[Column]
    learners: list[Learner]

    def cells(self) -> list[Cell]:
        cells = []
        for column in self.columns:
            for learner in self.learners:
                if learner.context_id == column.context_id:
                    cells.append(Cell(*column, user_id=learner.user_id, student_id=learner.student_id))
        return cells


def layout_of(session: Session) -> Layout:
    learners = (
        select(PlatformUser.context_id, PlatformUser.subject, PlatformUser.student_id)
        .filter_by(role="student", held="")
        .join(Context)
        .where(Context.is_tied, PlatformUser.student_id.is_not(None))
        .order_by(PlatformUser.id)
    )
    return Layout(columns_of(session), [Learner._make(row) for row in session.execute(learners)])


def columns_of(session: Session) -> list[Column]:
    """Those that launches have named, and those found in the platform's list. A launch knows the assignment best."""
    found = []
    listed = select(Schedule.context_id, Schedule.line_items).join(Context).where(Context.is_tied)
    for context_id, line_items in session.execute(listed.order_by(Schedule.id)):
        found += [Column(context_id, url, name) for url, name in line_items.items()]
    launched = select(Link.context_id, Link.line_item_url, Link.assignment).join(Context).where(Context.is_tied)
    found += map(Column._make, session.execute(launched.order_by(Link.id)))
    columns = {}
    for column in found:
        if column.line_item and column.assignment:
            columns[column.context_id, without_site(column.line_item)] = column
    return list(columns.values())


def without_site(line_item: str) -> str:
    """One Canvas may have several host names."""
    return line_item.partition("://")[2].partition("/")[2]


def context_titles(session: Session) -> dict[int, str]:
    """Of those that are tied, by id."""
    tied = select(Context.id, Context.title).where(Context.is_tied).order_by(Context.id)
    return {row.id: row.title for row in session.execute(tied)}
