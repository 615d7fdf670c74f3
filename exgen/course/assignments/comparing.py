"""Comparing the problems in an assignment's file with those that it has.

Assigning a file again never changes a problem, since that can move marks. It says how to make the change instead.
"""

from collections.abc import Sequence

from exgen.course.assignments.assignment_file import AssignmentFile, Slot
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.problems.template import template_from
from exgen.store.tables import Problem


def compare_problems(
    course: Course, file: AssignmentFile, problems: Sequence[Problem], first_problems: Sequence[str]
) -> list[str]:
    """Gives warnings. A file may be out of date, with the `first_problems`, but one that asks for others is refused."""
    _refuse_other_problems(file, problems, first_problems)
    warnings = []
    for slot, problem in zip(file.slots, problems, strict=False):
        if slot.offers(problem.template_id):
            warnings += _changed_template_warnings(course, file.name, slot, problem)
            warnings += _changed_points_warnings(file.name, slot, problem)
            warnings += _undropped_warnings(file.name, slot, problem)
        else:
            warnings.append(f"problem {problem.number} was replaced by {problem.template_id}, which stays.")
    for problem in problems[len(file.slots) :]:
        warnings.append(f"problem {problem.number}, {problem.template_id}, was added after issue, and stays.")
    return warnings


def _refuse_other_problems(file: AssignmentFile, problems: Sequence[Problem], first_problems: Sequence[str]) -> None:
    edits = []
    for index, slot in enumerate(file.slots):
        if index >= len(problems):
            edits.append(f"--add {_named(slot)}")
        elif not any(map(slot.offers, [problems[index].template_id, *first_problems[index : index + 1]])):
            edits.append(f"--replace {index + 1}={_named(slot)}")
        else:
            continue
        if slot.points:
            edits.append(f"--points {index + 1}={slot.points:g}")
    has_lost_one = len(file.slots) < len(first_problems or problems)
    if not (edits or has_lost_one):
        return
    issued = ", ".join(problem.template_id for problem in problems)
    sentences = [f"{file.source}: {file.name} was issued with other problems ({issued})."]
    if not has_lost_one:
        sentences.append(f"`exgen edit {file.name} {' '.join(edits)}` shows whose marks that change would move.")
    sentences.append(f"For a new assignment, give this one a new name, or run `exgen withdraw {file.name}` first.")
    raise ExgenError(" ".join(sentences))


def _named(slot: Slot) -> str:
    """A draw from a topic cannot be made after issue, so one of its templates stands for it."""
    if slot.reference:
        return slot.reference
    return slot.template.id if slot.choices else "TEMPLATE"


def _changed_template_warnings(course: Course, name: str, slot: Slot, problem: Problem) -> list[str]:
    """A template that comes with exgen may have been rewritten, which is nothing that the instructor need act on."""
    if not slot.reference or slot.template.original.is_same_as(problem.original) or course.bank.ships(slot.reference):
        return []
    source = slot.template.source
    command = f"exgen regrade {name}"
    if problem.reference != slot.reference:
        command += f" --problem {problem.number} --template {source}"
    return [
        f"{source} differs from problem {problem.number} as it was issued or last regraded, "
        f"which everyone keeps. `{command}` marks by that file instead."
    ]


def _undropped_warnings(name: str, slot: Slot, problem: Problem) -> list[str]:
    labels = [f"{problem.number}.{part}" for part in slot.dropped if part not in problem.dropped]
    return [f"{label} was issued to count, and does. `exgen drop {name} {label}` drops it." for label in labels]


def _changed_points_warnings(name: str, slot: Slot, problem: Problem) -> list[str]:
    own_points = template_from(problem.original, problem.template_id).points
    present = problem.points or own_points
    asked = slot.points or own_points
    if asked == present:
        return []
    return [
        f"problem {problem.number} stays worth {present:g}, since a change can move marks. "
        f"`exgen edit {name} --points {problem.number}={asked:g}` shows whose."
    ]
