"""Adding a problem to an assignment that is issued, replacing one, or changing its points."""

import base64
from collections.abc import Sequence

from sqlalchemy import update
from sqlalchemy.orm import Session

from exgen.course.assignments.assigning import stored_template
from exgen.course.assignments.assignment_file import Slot
from exgen.course.assignments.points import scaled
from exgen.course.assignments.storing import add_problem, replace_variant, store_variants
from exgen.problems.dealing import StoredVariant
from exgen.store import queries
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Assignment, IssuedVariant, Problem


def worth_of(problem: Problem) -> float:
    """With any parts that are dropped."""
    return problem.points or stored_template(problem).points


def add_to_issued(
    session: Session,
    assignment: Assignment,
    number: int,
    slot: Slot,
    served: Sequence[StudentAssignment],
    variants: Sequence[StoredVariant],
) -> str:
    """Like the two below, it gives a sentence that says what changed, and puts that in the history."""
    problem = add_problem(session, assignment, number, slot.template, slot)
    store_variants(session, problem, [each.student.id for each in served], variants)
    said = f"Problem {number} added: {slot.template.id}, worth {worth_of(problem):g}."
    queries.record(session, assignment, said)
    return said


def replace_problem(
    session: Session,
    assignment: Assignment,
    problem: Problem,
    slot: Slot,
    served: Sequence[StudentAssignment],
    variants: Sequence[StoredVariant],
) -> str:
    """The old template and each student's variant of it go into the history, as in a redraw."""
    template = slot.template
    worth = slot.points or template.points
    said = f"Problem {problem.number} replaced: {template.id}, worth {worth:g}, in place of {problem.template_id}."
    queries.record(
        session,
        assignment,
        said,
        template=problem.template_text,
        picture=base64.b64encode(problem.picture or b"").decode(),
        is_literal=problem.is_literal,
        points=problem.points,
        dropped=problem.dropped,
    )
    problem.template_id = template.id
    problem.original = template.original
    problem.reference = slot.reference
    problem.points = slot.points
    problem.dropped = []
    for each, stored in zip(served, variants, strict=True):
        kept = f"Problem {problem.number} replaced. Answers to the old one are kept, and no longer count."
        replace_variant(session, assignment, each.problem(problem.number), stored, kept)
    return said


def change_points(
    session: Session,
    assignment: Assignment,
    problem: Problem,
    points: float | None,
    served: Sequence[StudentAssignment],
) -> str:
    """With None, it is worth what its template says again."""
    former = worth_of(problem)
    problem.points = points
    worth = worth_of(problem)
    own = [each.problem(problem.number) for each in served]
    if own:
        rows = [{"id": each.variant_id, "parts": scaled(each.parts, worth)} for each in own]
        session.execute(update(IssuedVariant), rows)
    said = f"Points of problem {problem.number} changed from {former:g} to {worth:g}."
    queries.record(session, assignment, said)
    return said
