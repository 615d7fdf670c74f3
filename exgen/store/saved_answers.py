"""The rows of saved answers: what students have typed and not submitted.

Storing an attempt leaves the row alone, which keeps that cheap. The row knows how many attempts came before it, so
it is superseded by the next one, in whichever order the two requests arrived.
"""

import secrets
from collections.abc import Iterable, Sequence
from datetime import datetime

from sqlalchemy import bindparam, func, select
from sqlalchemy.orm import Session

from exgen.grading.standings import Attempt
from exgen.store.lookups import Lookup
from exgen.store.student_work import StudentProblem
from exgen.store.tables import AttemptRow, IssuedVariant, Origin, SavedAnswers

_OF_VARIANT = Lookup(select(SavedAnswers).filter_by(variant_id=bindparam("id")))


def online_count(attempts: Iterable[Attempt]) -> int:
    """Only these supersede saved answers. An import can be undone, which must not bring old typing back."""
    return sum(attempt.is_online for attempt in attempts)


def is_current(saved: SavedAnswers, generation: int, online_attempts: int) -> bool:
    """Whether it is for the student's present numbers, and nothing has been submitted since."""
    return saved.generation == generation and saved.attempts_before == online_attempts


def saved_for(session: Session, problems: Sequence[StudentProblem]) -> dict[int, SavedAnswers]:
    """Copies of the current rows, by the id of the variant."""
    found = {}
    for problem in problems:
        saved = _OF_VARIANT.copy(SavedAnswers, session, id=problem.variant_id)
        if saved and is_current(saved, problem.generation, online_count(problem.attempts)):
            found[saved.variant_id] = saved
    return found


def is_unchanged(session: Session, problem: StudentProblem) -> bool:
    """Whether a problem that was read earlier has had no redraw and no attempt online since."""
    sent = select(func.count(AttemptRow.id)).filter_by(
        variant_id=problem.variant_id, generation=problem.generation, origin=Origin.SERVICE.value
    )
    query = select(sent.scalar_subquery()).where(
        IssuedVariant.id == problem.variant_id, IssuedVariant.generation == problem.generation
    )
    return session.scalar(query) == online_count(problem.attempts)


def row_to_fill(session: Session, problem: StudentProblem) -> SavedAnswers:
    """The variant's one row, whether it is new, current or superseded, made current."""
    saved = session.scalar(select(SavedAnswers).filter_by(variant_id=problem.variant_id))
    if saved is None:
        saved = SavedAnswers(variant_id=problem.variant_id)
        session.add(saved)
    saved.generation = problem.generation
    saved.attempts_before = online_count(problem.attempts)
    return saved


def clear_saved(session: Session, problem: StudentProblem, at: datetime) -> None:
    """For a submission that repeats the standing answers, and so stores no attempt to supersede the typing.

    The row stays, under a new revision, so that a save which is still on its way is refused.
    """
    saved = row_to_fill(session, problem)
    saved.fields = []
    saved.answers = {}
    saved.saved_at = at
    saved.revision = new_revision()


def new_revision() -> str:
    return secrets.token_hex(8)
