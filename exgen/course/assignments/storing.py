"""Storing an assignment's file: all of it at first, and afterwards only what has been edited in it.

Commands change the dates and the rules too. The assignment keeps what its file last said, as `filed`, so that
assigning an unedited file again undoes none of those changes.
"""

from collections.abc import Sequence
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy.orm import Session

from exgen.course.assignments.assignment_file import AssignmentFile
from exgen.course.assignments.dates import past_due_warnings, require_opens_before_due
from exgen.problems.template import Template
from exgen.store import queries
from exgen.store.tables import Assignment, Problem


def add_assignment(session: Session, file: AssignmentFile, templates: Sequence[Template], units: str) -> Assignment:
    assignment = Assignment(
        name=file.name,
        title=file.title,
        opens=file.opens,
        due=file.due,
        units=units,
        policy=file.rules | {"marking": file.marking or "strict"},
        filed=_terms_in(file),
    )
    session.add(assignment)
    session.flush()
    for number, (slot, template) in enumerate(zip(file.slots, templates, strict=True), 1):
        problem = Problem(
            assignment_id=assignment.id,
            number=number,
            template_id=template.id,
            original=template.original,
            reference=slot.reference or template.id,
        )
        session.add(problem)
    return assignment


def apply_edits(session: Session, assignment: Assignment, file: AssignmentFile, zone: ZoneInfo) -> list[str]:
    """Takes the title, and each term that differs from what the file said before. Gives warnings."""
    earlier = filed_terms(assignment)
    terms = _terms_in(file)
    edited = {name for name in terms.keys() | earlier.keys() if terms.get(name) != earlier.get(name)}
    due = file.due if "due" in edited else assignment.due
    opens = file.opens if "opens" in edited else assignment.opens
    require_opens_before_due(opens, due, zone)
    outdates_sheets = file.title != assignment.title or due != assignment.due
    unedited_rules = {name: value for name, value in assignment.policy.items() if name not in edited}
    edited_rules = {name: value for name, value in file.rules.items() if name in edited}

    assignment.title = file.title
    assignment.opens = opens
    assignment.due = due
    assignment.policy = unedited_rules | edited_rules
    assignment.filed = terms
    if edited:
        queries.record(session, assignment, f"The assignment's file changed its {', '.join(sorted(edited))}.")

    warnings = past_due_warnings(due, zone) if "due" in edited else []
    if file.marking not in (None, assignment.policy["marking"]):
        warnings.append(
            f"{file.name} keeps its {assignment.policy['marking']} marking, since a change can move marks. "
            f"`exgen regrade {file.name} --marking {file.marking}` shows whose."
        )
    if outdates_sheets:
        warnings.append("the title or due date has changed, so sheets printed earlier show the old one.")
    return warnings


def filed_terms(assignment: Assignment) -> dict[str, Any]:
    """The dates and rules as its file last gave them. The oldest assignments kept no such record."""
    if assignment.filed:
        return dict(assignment.filed)
    return {"due": assignment.due.isoformat() if assignment.due else None}


def _terms_in(file: AssignmentFile) -> dict[str, Any]:
    terms = {"due": file.due.isoformat() if file.due else None, **file.rules}
    if file.opens:
        terms["opens"] = file.opens.isoformat()
    return terms
