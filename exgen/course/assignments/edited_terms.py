"""Changing the title, dates and rules of an assignment that is issued."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.course.assignments.assignment_file import AssignmentFile
from exgen.course.assignments.counting import Counting
from exgen.course.assignments.dates import past_due_warnings
from exgen.course.assignments.entries import LABELS, entries_from, flat_settings, read_entries, settings_in, settings_of
from exgen.course.assignments.settling import changing_terms
from exgen.course.assignments.storing import OUTDATED_HEADING, UNRELEASED
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store import queries
from exgen.store.tables import Assignment, utc_now

# These have columns of their own, and the rest are in the policy.
_COLUMNS = ("title", "opens", "due", "weight")
_IN_WORDS = {
    "": "none",
    "true": "yes",
    "false": "no",
    "immediate": "at once",
    "after-due": "after the due time",
    "manual": "on release",
}


class Changes(NamedTuple):
    """`said` has a sentence for each, for the preview and the history."""

    said: list[str]
    warnings: list[str]


def change_terms(
    course: Course, session: Session, assignment: Assignment, given: Mapping[str, Any], counting: Counting
) -> Changes:
    """A setting that is empty goes back to its default. One that means what it did is left alone."""
    asked = flat_settings(given)
    old = settings_of(assignment, course.zone)
    merged = old | asked
    if merged["solutions"] == old["solutions"] == "released":
        # No file can say this, and it is not being changed.
        merged["solutions"] = ""
        asked.pop("solutions", None)
    file = read_entries(course, entries_from(assignment.name, merged, problems=[]))
    new = settings_in(file, course.zone)
    changed = [key for key in LABELS if key in asked and new[key] != old[key]]
    if not changed:
        return Changes(said=[], warnings=[])
    _refuse_what_has_its_own_way(assignment, changed)
    with changing_terms(counting, session, assignment) as of_sittings:
        for key in changed:
            _set(assignment, key, file)
    said = [f"{LABELS[key]} changed from {_in_words(key, old[key])} to {_in_words(key, new[key])}." for key in changed]
    for sentence in said:
        queries.record(session, assignment, sentence)
    return Changes(said, [*of_sittings, *_warnings(course, file, changed)])


def _refuse_what_has_its_own_way(assignment: Assignment, changed: list[str]) -> None:
    name = assignment.name
    if "marking" in changed:
        how = advice(command=f"Run `exgen regrade {name} --marking strict`, or lenient.", page="")
        raise ExgenError(f"after issue, only a regrade changes the marking. {how}".strip())
    if assignment.policy.get("solutions") == "released" and {"solutions", "online"} & set(changed):
        how = advice(command=f"Run `exgen release {name} --undo` first.", page="Hide them first.")
        raise ExgenError(f"the solutions or marks of {name} are released. {how}")


def _set(assignment: Assignment, key: str, file: AssignmentFile) -> None:
    if key in _COLUMNS:
        setattr(assignment, key, getattr(file, key))
        return
    policy = {name: rule for name, rule in assignment.policy.items() if name != key}
    if key in file.rules:
        policy[key] = file.rules[key]
    assignment.policy = policy
    if key == "solutions":
        assignment.filed = assignment.filed | {UNRELEASED: policy.get(key, "manual")}


def _in_words(key: str, text: str) -> str:
    return f"“{text}”" if key == "title" else _IN_WORDS.get(text, text)


def _warnings(course: Course, file: AssignmentFile, changed: list[str]) -> list[str]:
    warnings = past_due_warnings(file.due, course.zone) if "due" in changed else []
    if "title" in changed or "due" in changed:
        warnings.append(OUTDATED_HEADING)
    if "opens" in changed and file.opens and file.opens > utc_now():
        warnings.append("students see nothing of it until it opens, even those who have answered.")
    if "online" in changed and file.rules.get("online", True):
        warnings.append("students can see its problems online from when it opens.")
    return warnings
