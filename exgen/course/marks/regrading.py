"""Applying a corrected answer, tolerance or weight, or another strictness, to the variants that were issued."""

from dataclasses import dataclass, replace
from functools import partial
from typing import cast, get_args

from sqlalchemy import update

from exgen.course.assignments.assignment_file import Slot
from exgen.course.assignments.tolerances import tolerance_warnings
from exgen.course.course import Course
from exgen.course.marks.keeping import with_marks_kept
from exgen.course.marks.totals import grade, override_warnings
from exgen.errors import ExgenError
from exgen.grading.policy import Strictness
from exgen.grading.rulings import kept_to_json
from exgen.problems.building import build_variant
from exgen.problems.dealing import StoredVariant, check_by_hand, stored_form
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.store import queries
from exgen.store.loading import require_unchanged, student_assignments
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.store.tables import IssuedVariant, Problem
from exgen.workers import Progress, Workers, ignore_progress
from exgen.yaml_input.fields import check_word


@dataclass(frozen=True)
class Move:
    student: str
    name: str
    before: float
    after: float


@dataclass(frozen=True)
class RegradeOptions:
    """`marking` is strict or lenient, or None to leave that as it is. Without `apply`, nothing is stored."""

    marking: str | None = None
    apply: bool = False
    never_lower: bool = False
    reason: str = ""


@dataclass(frozen=True)
class Regrade:
    """`problems` are the numbers of those whose templates changed."""

    problems: list[int]
    out_of_before: float
    out_of_after: float
    moves: list[Move]
    applied: bool
    warnings: list[str]
    marking_before: str
    marking_after: str

    @property
    def has_changes(self) -> bool:
        return bool(self.problems) or self.marking_after != self.marking_before

    @property
    def summary(self) -> str:
        if not self.has_changes:
            return "No template has changed, so there is nothing to regrade."
        if self.applied:
            return f"{len(self.moves)} mark(s) changed."
        falling = sum(m.after * self.out_of_before < m.before * self.out_of_after - 1e-6 for m in self.moves)
        caution = f" {falling} would fall, unless you choose never to lower a mark (--never-lower)." if falling else ""
        return f"{len(self.moves)} mark(s) would change.{caution} Nothing is stored yet."


def regrade(
    course: Course,
    name: str,
    corrected: dict[int, Slot],
    options: RegradeOptions,
    workers: Workers,
    progress: Progress = ignore_progress,
) -> Regrade:
    """`corrected` gives templates by problem number.

    With none, and no change of marking asked, each template is read again from where it came.
    """
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        problems = queries.problems(session, assignment)
        old = [paper for paper in student_assignments(session, assignment) if paper.problems]
    if not old or not set(corrected) <= {problem.number for problem in problems}:
        raise ExgenError(f"{name} has the problems 1 to {len(problems)}, issued to {len(old)} student(s).")
    warnings: list[str] = []
    if not corrected and options.marking is None:
        corrected = _read_again(course, problems, warnings)
    slots = {k: slot for k, slot in corrected.items() if slot.choices[0].text != problems[k - 1].template_text}
    templates = {number: slot.choices[0] for number, slot in slots.items()}
    marking = _marking_asked(name, options, old[0], warnings)
    new = []
    for paper in workers.map(partial(_corrected, templates, marking), old):
        new.append(paper)
        progress(len(new), len(old))
    if options.never_lower:
        new = _never_lower(course, old, new, workers)
    before = grade(course, old, workers, diagnose=False)
    after = grade(course, new, workers, diagnose=False)
    moves = {
        paper.student.id: Move(was.student, was.name, was.score, now.score)
        for paper, was, now in zip(old, before, after, strict=True)
        if max(abs(was.score - now.score), abs(was.share - now.share)) > 1e-6
    }
    for number in templates:
        warnings += _template_warnings(number, old, new)
    warnings += override_warnings((row.student, part) for row in after for part in row.held_down)
    preview = Regrade(
        problems=list(templates),
        out_of_before=before[0].out_of,
        out_of_after=after[0].out_of,
        moves=list(moves.values()),
        applied=False,
        warnings=warnings,
        marking_before=old[0].terms.policy.marking,
        marking_after=marking,
    )
    if not (options.apply and preview.has_changes):
        return preview
    reason = f"{options.reason.strip()} No mark was lowered." if options.never_lower else options.reason
    _store(course, name, slots, old, new, moves, reason.strip())
    return replace(preview, applied=True)


def _read_again(course: Course, problems: list[Problem], warnings: list[str]) -> dict[int, Slot]:
    slots = {}
    for problem in problems:
        if problem.reference:
            slots[problem.number] = Slot((course.bank.find(problem.reference, course.folder),), problem.reference)
        else:
            warnings.append(
                f"problem {problem.number} was regraded in the browser, so no file is read for it. "
                "Name one with --template."
            )
    return slots


def _marking_asked(name: str, options: RegradeOptions, paper: StudentAssignment, warnings: list[str]) -> Strictness:
    if options.marking is None:
        return paper.terms.policy.marking
    marking = cast(Strictness, check_word(options.marking, get_args(Strictness)))
    if marking == paper.terms.policy.marking:
        warnings.append(f"the marking of {name} is {marking} already.")
    return marking


def _never_lower(
    course: Course, old: list[StudentAssignment], new: list[StudentAssignment], workers: Workers
) -> list[StudentAssignment]:
    former_weights = list(old[0].terms.former_weights)
    if _weights(old[0]) != _weights(new[0]):
        former_weights.append(_weights(old[0]))
    keep = partial(with_marks_kept, course.settings.decimal_mark)
    kept = workers.map(keep, list(zip(old, new, strict=True)))
    return [replace(paper, terms=replace(paper.terms, former_weights=former_weights)) for paper in kept]


def _template_warnings(number: int, old: list[StudentAssignment], new: list[StudentAssignment]) -> list[str]:
    warnings = tolerance_warnings(number, [paper.problem(number).parts for paper in new])
    if _wording(old[0].problem(number).variant()) != _wording(new[0].problem(number).variant()):
        warnings.append(f"problem {number} is worded differently, and sheets printed earlier show the old wording.")
    return warnings


def _weights(paper: StudentAssignment) -> list[float]:
    return [weight for work in paper.problems for weight in work.weights]


def _corrected(templates: dict[int, Template], marking: Strictness, paper: StudentAssignment) -> StudentAssignment:
    corrected = []
    for work in paper.problems:
        if work.number in templates:
            corrected.append(_rekeyed(work, templates[work.number]))
        elif marking != paper.terms.policy.marking:
            corrected.append(_with_keys_completed(work))
        else:
            corrected.append(work)
    policy = replace(paper.terms.policy, marking=marking)
    return replace(paper, problems=corrected, terms=replace(paper.terms, policy=policy))


def _with_keys_completed(work: StudentProblem) -> StudentProblem:
    """The oldest keys lack the fields that give sense to words such as inward. Whatever they do hold stays."""
    parts = []
    for stored, built in zip(work.parts, stored_form(work.variant()), strict=True):
        parts.append(stored | {"key": built["key"] | stored["key"]})
    return replace(work, parts=parts)


def _rekeyed(work: StudentProblem, template: Template) -> StudentProblem:
    variant = build_variant(template, work.values)
    if template.id != work.template_id or _as_seen(variant) != _as_seen(work.variant()):
        raise ExgenError(
            f"{template.source} changes the id, figure, parts, units or options of problem {work.number}, which "
            "students have already seen. A regrade corrects answers, tolerances and points; otherwise drop the part."
        )
    check_by_hand(template, hand := StoredVariant(f"of variant {work.variant_id}", work.values, stored_form(variant)))
    return replace(work, template_text=template.text, parts=hand.parts)


def _as_seen(variant: Variant) -> tuple[object, ...]:
    blanks = [
        (p.name, p.key.kind, p.key.unit, *(getattr(p.key, k, ()) for k in ("options", "intervals")))
        for p in variant.parts
    ]
    return repr(variant.structure), repr(variant.marks), blanks


def _wording(variant: Variant) -> list[str]:
    return [variant.statement, *(text for part in variant.parts for text in (part.ask, part.convention))]


def _store(
    course: Course,
    name: str,
    slots: dict[int, Slot],
    old: list[StudentAssignment],
    new: list[StudentAssignment],
    moves: dict[int, Move],
    reason: str,
) -> None:
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        require_unchanged(session, assignment, old)
        for problem in (each for each in queries.problems(session, assignment) if each.number in slots):
            said = f"Problem {problem.number} regraded. {reason}".strip()
            queries.record(session, assignment, said, template=problem.template_text)
            problem.template_text = slots[problem.number].choices[0].text
            problem.reference = slots[problem.number].reference
        marking = new[0].terms.policy.marking
        is_remarked = marking != old[0].terms.policy.marking
        if is_remarked:
            assignment.policy = assignment.policy | {"marking": marking}
            queries.record(session, assignment, f"Marking changed to {marking}. {reason}".strip())
        changed = (work for paper in new for work in paper.problems if is_remarked or work.number in slots)
        rows = [{"id": work.variant_id, "parts": work.parts, "kept": kept_to_json(work.kept)} for work in changed]
        session.execute(update(IssuedVariant), rows)
        totals = [sum(sum(work.points.values()) for work in each[0].problems) for each in (old, new)]
        new_total = f", and the total from {totals[0]:g} to {totals[1]:g}" * (totals[0] != totals[1])
        assignment.former_weights = new[0].terms.former_weights
        for paper in new:
            if move := moves.get(paper.student.id):
                said = f"Regraded from {move.before:g} to {move.after:g}{new_total}."
                queries.record(session, assignment, said, paper.student.id)
