"""New keys for the variants that a student already has. Their numbers, and all else that they have seen, stay."""

from dataclasses import replace

from exgen.course.assignments.assignment_file import Slot
from exgen.course.assignments.points import scaled
from exgen.errors import ExgenError
from exgen.grading.policy import Strictness
from exgen.problems.building import build_variant
from exgen.problems.dealing import StoredVariant, check_by_hand, marks_bulges, stored_form
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant
from exgen.store.student_work import StudentAssignment, StudentProblem


def with_corrections(
    corrected: dict[int, Slot], marking: Strictness, assignment: StudentAssignment
) -> StudentAssignment:
    """`corrected` is by problem number."""
    problems = []
    for problem in assignment.problems:
        if problem.number in corrected:
            problems.append(_rekeyed(problem, corrected[problem.number]))
        elif marking != assignment.terms.policy.marking:
            problems.append(_with_keys_completed(problem))
        else:
            problems.append(problem)
    policy = replace(assignment.terms.policy, marking=marking)
    return replace(assignment, problems=problems, terms=replace(assignment.terms, policy=policy))


def _with_keys_completed(problem: StudentProblem) -> StudentProblem:
    """The oldest keys lack the fields that give sense to words such as inward. Whatever they do hold stays."""
    parts = []
    for stored, built in zip(problem.parts, stored_form(problem.variant()), strict=True):
        parts.append(stored | {"key": built["key"] | stored["key"]})
    return replace(problem, parts=parts)


def _rekeyed(problem: StudentProblem, slot: Slot) -> StudentProblem:
    template = slot.template
    variant = build_variant(template, problem.values)
    if not marks_bulges(problem.parts):
        variant = variant.without_bulges()
    if template.id != problem.template_id or not _look_alike(variant, problem.variant()):
        raise ExgenError(
            f"{template.source} changes the id, figure, parts, units or options of problem {problem.number}, which "
            "students have already seen. A regrade corrects answers, tolerances and points; otherwise drop the part, "
            "or replace the problem."
        )
    stored = StoredVariant(seed=f"of variant {problem.variant_id}", values=problem.values, parts=stored_form(variant))
    check_by_hand(template, stored)
    return replace(problem, original=template.original, parts=scaled(stored.parts, slot.points))


def _look_alike(new: Variant, old: Variant) -> bool:
    """Whether they have the same figure, and the same blanks to fill in."""
    has_same_figure = repr(new.structure) == repr(old.structure) and repr(new.marks) == repr(old.marks)
    return has_same_figure and [_blank(part) for part in new.parts] == [_blank(part) for part in old.parts]


def _blank(part: Part) -> dict[str, object]:
    """What a student sees of the place for a part's answer."""
    return {
        "name": part.name,
        "kind": part.key.kind,
        "unit": part.key.unit,
        "options": getattr(part.key, "options", ()),
        "letters": getattr(part.key, "letters", ""),
        "intervals": getattr(part.key, "intervals", ()),
    }
