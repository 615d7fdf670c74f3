"""Whose marks a change moves, as regrades and edits preview it."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.errors import ExgenError
from exgen.grading.results import StudentMarks
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.tables import Assignment

# A mark that changes by no more than this has not moved.
_NEGLIGIBLE = 1e-6
_SEAL_LENGTH = 16


class NotAsPreviewed(ExgenError):
    """Applying a change would do something else than its preview showed."""


@dataclass(frozen=True)
class Move:
    """One student's score on either side of a change. It `falls` as a share of the total."""

    student: str
    name: str
    before: float
    after: float
    falls: bool


def move_between(was: StudentMarks, now: StudentMarks) -> Move | None:
    """A mark also moves when its score stays and the total changes."""
    if abs(was.score - now.score) <= _NEGLIGIBLE and abs(was.share - now.share) <= _NEGLIGIBLE:
        return None
    falls = now.share < was.share - _NEGLIGIBLE
    return Move(student=was.student, name=was.name, before=was.score, after=now.score, falls=falls)


def moves_in_words(moves: Sequence[Move], *, applied: bool) -> str:
    marks = counted(len(moves), "mark") if moves else "No mark"
    if applied:
        return f"{marks} changed."
    sentences = [f"{marks} would change."]
    if falling := sum(move.falls for move in moves):
        flag = advice(command=" (--never-lower)", page="")
        sentences.append(f"{falling} would fall, unless you choose never to lower a mark{flag}.")
    return " ".join([*sentences, "Nothing is stored yet."])


def seal_of(*previewed: object) -> str:
    """A digest of a change and of what it does, by which applying it can be held to its preview."""
    return hashlib.sha256(repr(previewed).encode()).hexdigest()[:_SEAL_LENGTH]


def require_as_previewed(previewed: str | None, seal: str) -> None:
    if previewed not in (None, seal):
        raise NotAsPreviewed(
            "the answers or the assignment have changed since that preview, so nothing was stored. Preview it again."
        )


def record_moves(
    session: Session, assignment: Assignment, verb: str, moves: Mapping[int, Move], old_total: float, new_total: float
) -> None:
    """`moves` go by the id of each student's row."""
    total = "" if old_total == new_total else f", and the total from {old_total:g} to {new_total:g}"
    for student_id, move in moves.items():
        queries.record(session, assignment, f"{verb} from {move.before:g} to {move.after:g}{total}.", student_id)
