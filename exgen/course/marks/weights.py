"""What each assignment counts for in the term. Weights are relative, so they need not add up to anything."""

from collections.abc import Mapping

from exgen.course.assignments.assignment_file import MAX_WEIGHT
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store import queries
from exgen.store.tables import Assignment

DEFAULT_WEIGHT = 1.0


def weight_of(assignment: Assignment) -> float:
    return DEFAULT_WEIGHT if assignment.weight is None else assignment.weight


def set_weights(course: Course, weights: Mapping[str, float | None]) -> str:
    """By assignments' names, all or none. None is the default weight."""
    changes = []
    with course.database.transaction() as session:
        for name, weight in weights.items():
            assignment = queries.assignment_named(session, name)
            if weight is not None and not 0 <= weight <= MAX_WEIGHT:
                raise ExgenError(f"the weight of {name} must be from 0 to {MAX_WEIGHT}.")
            if weight == assignment.weight:
                continue
            former = weight_of(assignment)
            assignment.weight = weight
            queries.record(session, assignment, f"Weight in the term: {weight_of(assignment):g} (it was {former:g}).")
            changes.append(f"{name} has the weight {weight_of(assignment):g}.")
    return " ".join(changes) or "No weight has changed."
