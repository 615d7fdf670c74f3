"""Keeping what a student has typed and not submitted, so that it follows them to another device.

Each save has a name, its revision, and lists the revisions that its sender has seen or made. It is refused unless the
stored one is among them. So neither an old tab nor a delayed request replaces typing that it knows nothing of.
"""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime

from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.marks.marking import Marking
from exgen.course.submissions.answering import Closed, require_generation
from exgen.course.submissions.visibility import why_closed
from exgen.exchange.timestamps import local_time
from exgen.files import storable
from exgen.grading.judging import read
from exgen.grading.kinds.open import is_on_paper
from exgen.grading.verdicts import Unreadable
from exgen.store import queries
from exgen.store.loading import student_assignments
from exgen.store.saved_answers import is_unchanged, new_revision, online_count, row_to_fill, saved_for
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.store.tables import SavedAnswers

MAX_REVISION_LENGTH = 40
# In seconds. A save that can be made again gives up its turn this soon, so that none queues ahead of submissions.
_BRIEF_WAIT = 0.1


class Outdated(Closed):
    """The sender has not seen the newest typing or attempt. A save that lists this `revision` replaces that."""

    def __init__(self, revision: str) -> None:
        super().__init__("There are newer answers from another tab or device.")
        self.revision = revision


@dataclass(frozen=True)
class Typing:
    """The whole of a form: its `fields`, and their `answers` by part. Both are empty if it shows what was submitted.

    `replaces` are the revisions that its sender knows. With None, it replaces whatever is saved.
    """

    fields: Sequence[tuple[str, str]]
    answers: Mapping[str, str]
    generation: int | None
    replaces: Collection[str] | None
    revision: str = ""


@dataclass(frozen=True)
class Saved:
    """What is saved for one problem. With no `fields`, it shows what was submitted."""

    revision: str
    fields: Sequence[tuple[str, str]] = ()
    answers: Mapping[str, str] = field(default_factory=dict)
    at: datetime | None = None

    @property
    def has_changes(self) -> bool:
        return bool(self.fields)


@dataclass(frozen=True)
class SavedRow:
    """One readable answer that is saved and not submitted."""

    student: str
    problem: int
    part: str
    answer: str
    saved_at: str


def saved_in(course: Course, assignments: Sequence[StudentAssignment]) -> dict[int, Saved]:
    """For every problem of these, by the id of its variant."""
    problems = [problem for assignment in assignments for problem in assignment.problems]
    with course.database.reading() as session:
        return _saved_within(session, problems)


def _saved_within(session: Session, problems: Sequence[StudentProblem]) -> dict[int, Saved]:
    rows = saved_for(session, problems)
    return {problem.variant_id: _as_saved(problem, rows.get(problem.variant_id)) for problem in problems}


def _as_saved(problem: StudentProblem, row: SavedAnswers | None) -> Saved:
    if row is None:
        return Saved(revision=f"attempt-{online_count(problem.attempts)}")
    fields = [(name, text) for name, text in row.fields]
    return Saved(revision=row.revision, fields=fields, answers=row.answers, at=row.saved_at)


def save(course: Course, marking: Marking, typing: Typing, at: datetime, *, gives_way: bool = False) -> Saved:
    """`marking` is of a problem that the student may see, and `at` is when the typing arrived.

    A save that `gives_way` is refused as busy unless the database is free almost at once.
    """
    problem = marking.problem
    require_generation(problem, typing.generation)
    if reason := why_closed(marking, at):
        raise Closed(reason)
    answers = _readable(typing.answers, marking)
    with course.database.transaction(wait=_BRIEF_WAIT if gives_way else None) as session:
        before = _saved_within(session, [problem])[problem.variant_id]
        if not is_unchanged(session, problem):
            raise Outdated(before.revision)
        if typing.replaces is not None and before.revision not in typing.replaces:
            # As after a double click, there is then nothing to choose between.
            if list(typing.fields) == list(before.fields):
                return before
            raise Outdated(before.revision)
        row = row_to_fill(session, problem)
        row.fields = [[name, storable(text)] for name, text in typing.fields]
        row.answers = answers
        row.saved_at = at
        row.revision = typing.revision[:MAX_REVISION_LENGTH] or new_revision()
    return _as_saved(problem, row)


def _readable(answers: Mapping[str, str], marking: Marking) -> dict[str, str]:
    """Those that an attempt could hold."""
    found = {}
    for part, text in answers.items():
        key = marking.marker.keys[part]
        if text.strip() and not is_on_paper(key):
            with suppress(Unreadable):
                read(text, key, marking.marker.rules)
                found[part] = storable(text)
    return found


def unsubmitted(course: Course, name: str, student: str | None = None) -> list[SavedRow]:
    """The saved answers of a class, or of one student, that differ from those last submitted."""
    with course.database.reading() as session:
        only = None if student is None else queries.student_named(session, student)
        everyone = student_assignments(session, queries.assignment_named(session, name), only)
        rows = []
        for assignment in everyone:
            saved = saved_for(session, assignment.problems)
            for problem in assignment.problems:
                if problem.variant_id in saved:
                    rows += _rows_of(course, assignment, problem, saved[problem.variant_id])
    return rows


def _rows_of(
    course: Course, assignment: StudentAssignment, problem: StudentProblem, saved: SavedAnswers
) -> list[SavedRow]:
    saved_at = f"{local_time(saved.saved_at, course.zone):%Y-%m-%d %H:%M:%S}"
    latest = problem.latest
    return [
        SavedRow(
            student=assignment.student.identifier, problem=problem.number, part=part, answer=text, saved_at=saved_at
        )
        for part, text in saved.answers.items()
        if text != latest.get(part)
    ]
