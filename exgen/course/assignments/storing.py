"""Storing an assignment's file: all of it at first, and afterwards only what has been edited in it.

Commands change the dates and the rules too. The assignment keeps what its file last said, as `filed`, so that
assigning an unedited file again undoes none of those changes.
"""

from collections.abc import Sequence
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import delete, func, insert, select
from sqlalchemy.orm import Session

from exgen.course.assignments.assignment_file import AssignmentFile, Slot
from exgen.course.assignments.dates import past_due_warnings, require_opens_before_due
from exgen.course.assignments.points import scaled
from exgen.problems.dealing import StoredVariant
from exgen.problems.template import Template
from exgen.store import queries
from exgen.store.student_work import StudentProblem
from exgen.store.tables import Assignment, IssuedVariant, Override, Problem, utc_now

# Beside the file's terms, `filed` notes two things once an assignment has been edited without its file: the ids of the
# templates that it was issued with, and the rule for solutions that comes back when a release is undone.
FIRST_PROBLEMS = "first_problems"
UNRELEASED = "unreleased"
OUTDATED_HEADING = "the title or due date has changed, so sheets printed earlier show the old one."


def add_assignment(session: Session, file: AssignmentFile, templates: Sequence[Template], units: str) -> Assignment:
    assignment = Assignment(
        name=file.name,
        title=file.title,
        opens=file.opens,
        due=file.due,
        units=units,
        policy=file.rules | {"marking": file.marking or "strict"},
        filed=_terms_in(file),
        weight=file.weight,
    )
    session.add(assignment)
    session.flush()
    for number, (slot, template) in enumerate(zip(file.slots, templates, strict=True), 1):
        add_problem(session, assignment, number, template, slot)
    return assignment


def add_problem(session: Session, assignment: Assignment, number: int, template: Template, slot: Slot) -> Problem:
    problem = Problem(
        assignment_id=assignment.id,
        number=number,
        template_id=template.id,
        original=template.original,
        reference=slot.reference or template.id,
        points=slot.points,
        dropped=list(slot.dropped),
    )
    session.add(problem)
    session.flush()
    return problem


def store_variants(
    session: Session, problem: Problem, student_ids: Sequence[int], variants: Sequence[StoredVariant]
) -> None:
    """A first variant of the problem for each of these students."""
    generation = _first_generation(session, problem)
    rows = [
        {
            "problem_id": problem.id,
            "student_id": student_id,
            "generation": generation,
            "seed": stored.seed,
            "drawn": stored.values,
            "parts": scaled(stored.parts, problem.points),
        }
        for student_id, stored in zip(student_ids, variants, strict=True)
    ]
    if rows:
        session.execute(insert(IssuedVariant), rows)


def _first_generation(session: Session, problem: Problem) -> int:
    """Above all those of withdrawn assignments of the same name, so that a form left open on one of them is refused."""
    name = session.get_one(Assignment, problem.assignment_id).name
    query = select(func.max(IssuedVariant.generation)).join_from(IssuedVariant, Problem).join(Assignment)
    highest = session.scalar(query.where(Assignment.name == name, Assignment.withdrawn_at.is_not(None)))
    return 0 if highest is None else highest + 1


def replace_variant(
    session: Session, assignment: Assignment, problem: StudentProblem, stored: StoredVariant, said: str
) -> None:
    """The old variant and its overrides go into the history. Its attempts stay, under their old generation."""
    row = session.get_one(IssuedVariant, problem.variant_id)
    queries.record(
        session,
        assignment,
        said,
        row.student_id,
        seed=row.seed,
        drawn=row.drawn,
        parts=row.parts,
        overrides={part: [ruling.share, ruling.reason] for part, ruling in problem.overrides.items()},
    )
    row.seed = stored.seed
    row.drawn = dict(stored.values)
    row.parts = scaled(stored.parts, session.get_one(Problem, row.problem_id).points)
    row.generation += 1
    row.redrawn_at = utc_now()
    row.kept = {}
    if problem.overrides:
        session.execute(delete(Override).filter_by(variant_id=row.id))


def apply_edits(session: Session, assignment: Assignment, file: AssignmentFile, zone: ZoneInfo) -> list[str]:
    """Takes each term that differs from what the file said before. Gives warnings."""
    earlier = filed_terms(assignment)
    terms = _terms_in(file)
    edited = {name for name in terms.keys() | earlier.keys() if terms.get(name) != earlier.get(name)}
    due = file.due if "due" in edited else assignment.due
    opens = file.opens if "opens" in edited else assignment.opens
    require_opens_before_due(opens, due, zone)
    title = file.title if "title" in edited else assignment.title
    outdates_sheets = title != assignment.title or due != assignment.due
    unedited_rules = {name: value for name, value in assignment.policy.items() if name not in edited}
    edited_rules = {name: value for name, value in file.rules.items() if name in edited}
    notes = {name: note for name, note in assignment.filed.items() if name in (FIRST_PROBLEMS, UNRELEASED)}
    if "solutions" in edited:
        notes.pop(UNRELEASED, None)

    assignment.title = title
    assignment.opens = opens
    assignment.due = due
    assignment.policy = unedited_rules | edited_rules
    assignment.filed = terms | notes
    if "weight" in edited:
        assignment.weight = file.weight
    if edited:
        queries.record(session, assignment, f"The assignment's file changed its {', '.join(sorted(edited))}.")

    warnings = past_due_warnings(due, zone) if "due" in edited else []
    if file.marking not in (None, assignment.policy["marking"]):
        warnings.append(
            f"{file.name} keeps its {assignment.policy['marking']} marking, since a change can move marks. "
            f"`exgen regrade {file.name} --marking {file.marking}` shows whose."
        )
    if title != file.title:
        warnings.append(f"{file.name} keeps the title '{title}', which it was given since this file was assigned.")
    if outdates_sheets:
        warnings.append(OUTDATED_HEADING)
    return warnings


def filed_terms(assignment: Assignment) -> dict[str, Any]:
    """The title, dates and rules as its file last gave them. The oldest assignments kept no such record."""
    terms = {"title": assignment.title, "due": assignment.due.isoformat() if assignment.due else None}
    return terms | {name: term for name, term in assignment.filed.items() if name not in (FIRST_PROBLEMS, UNRELEASED)}


def note_what_was_filed(assignment: Assignment, problems: Sequence[Problem]) -> None:
    """Comes before an edit that the file knows nothing of, so that the file can later be told from an edited one."""
    first_problems = [problem.template_id for problem in problems]
    assignment.filed = filed_terms(assignment) | {FIRST_PROBLEMS: first_problems} | assignment.filed


def _terms_in(file: AssignmentFile) -> dict[str, Any]:
    terms = {"title": file.title, "due": file.due.isoformat() if file.due else None, **file.rules}
    if file.opens:
        terms["opens"] = file.opens.isoformat()
    if file.weight is not None:
        terms["weight"] = file.weight
    return terms
