"""A mark that an instructor sets: over an automatic one, or for an open question."""

import hashlib
import math
from dataclasses import asdict

from sqlalchemy import delete
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.marks.by_hand import late_note
from exgen.course.marks.labelled import Labelled, labelled
from exgen.course.marks.marking import ROUNDING, Marking, marking_of
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.grading.rulings import Ruling
from exgen.store import queries
from exgen.store.loading import student_assignment_of
from exgen.store.scanned_answers import note_override
from exgen.store.tables import Override

_LONGEST_REASON = 500
# A row's points, such as a thirteenth, are printed and typed to five figures.
_AS_PRINTED = 1e-4


def digest_of(answer: str) -> str:
    """By this, a page says which answer its reader saw."""
    return hashlib.sha256(answer.encode()).hexdigest()


def override(
    course: Course,
    name: str,
    student: str,
    label: str,
    points: float | None,
    reason: str,
    *,
    final: bool = False,
    seen: str = "",
) -> str:
    """With no `points`, the part goes back to its automatic mark. A whole table's points are shared by its rows.

    A later answer can earn more than the override, unless that is `final` or takes points away.
    `seen` is the digest of the open answer that was read, if that is known.
    """
    with course.database.transaction() as session:
        return override_within(session, course, name, student, label, points, reason, final=final, seen=seen)


def override_within(
    session: Session,
    course: Course,
    name: str,
    student: str,
    label: str,
    points: float | None,
    reason: str,
    *,
    final: bool,
    seen: str,
) -> str:
    """For a change that must be stored together with the override."""
    assignment = queries.assignment_named(session, name)
    student_assignment = student_assignment_of(session, name, student)
    student_id = student_assignment.student.id
    part = labelled(student_assignment, label)
    variant_id = part.problem.variant_id
    session.execute(delete(Override).filter_by(variant_id=variant_id).where(Override.part.in_(part.names)))
    for part_name in part.names:
        # An override of an answer that was typed says nothing of another on paper, which nobody has read.
        is_for_paper = final or part.is_open or part_name not in part.problem.latest
        note_override(session, variant_id, part_name, settles_review=points is not None and is_for_paper)
    if points is None:
        state = "has no mark again" if part.is_open else "is marked automatically again"
        said = f"{part.label} {state}."
        queries.record(session, assignment, said, student_id)
        return part.with_doubt(said)
    marking = marking_of(student_assignment, part.problem, course.settings.decimal_mark)
    if seen and seen != digest_of(marking.latest.answers.get(part.names[0], "")):
        raise ExgenError(f"the answer to {part.label} has changed since you opened the page. Read it again.")
    reason = _checked_reason(reason, is_needed=not part.is_open)
    rulings = _rulings(marking, part, _share(part, points), reason, final)
    for part_name, ruling in rulings.items():
        session.add(Override(variant_id=variant_id, part=part_name, **asdict(ruling)))
    said = f"{part.label} set to {points:g} of {part.out_of:g}"
    said += f": {reason}" if reason else "."
    queries.record(session, assignment, said, student_id)
    return part.with_doubt(f"{said.rstrip('.')}. {_future(marking, part, rulings)}")


def _share(part: Labelled, points: float) -> float:
    out_of = part.out_of
    if out_of and math.isclose(points, out_of, rel_tol=_AS_PRINTED):
        return 1.0
    if not (out_of and 0 <= points <= out_of):
        raise ExgenError(f"{part.label} is worth 0 to {out_of:g} points.")
    return points / out_of


def _checked_reason(reason: str, *, is_needed: bool) -> str:
    reason = storable(reason.strip())
    if len(reason) > _LONGEST_REASON or (is_needed and not reason):
        raise ExgenError(f"give a reason of up to {_LONGEST_REASON} characters. The student sees it.")
    return reason


def _rulings(marking: Marking, part: Labelled, share: float, reason: str, final: bool) -> dict[str, Ruling]:
    if part.is_open:
        (name,) = part.names
        answer = marking.latest.answers.get(name, "")
        return {name: Ruling(share=share, reason=reason, answer=answer, is_final=final)}
    earned = marking.earned(marking.counting, diagnose=False)
    rulings = {}
    for name in part.names:
        takes_away = share < earned[name].share_paid - ROUNDING
        rulings[name] = Ruling(share=share, reason=reason, answer=earned[name].answer, is_final=final or takes_away)
    return rulings


def _future(marking: Marking, part: Labelled, rulings: dict[str, Ruling]) -> str:
    """What may still change the mark."""
    if all(ruling.is_final for ruling in rulings.values()):
        return "It stands whatever they answer later."
    if not part.is_open:
        return "A later answer can still earn more."
    days_late = marking.latest.days_late.get(part.names[0], 0)
    if marking.policy.share_left(days_late) < 1:
        return f"The answer was {late_note(days_late, marking.policy)} Make the mark final to waive that."
    return "A new answer would await marking again."
