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
from exgen.grading.rulings import kept_to_json
from exgen.grading.scoring import Strictness
from exgen.problems.building import build_variant
from exgen.problems.dealing import Hand, check_hand, stored_form
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.store import queries
from exgen.store.student_work import Paper, Work, papers, require_unchanged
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
class Terms:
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
    terms: Terms,
    workers: Workers,
    progress: Progress = ignore_progress,
) -> Regrade:
    """`corrected` gives templates by problem number.

    With none, and no change of marking asked, each template is read again from where it came.
    """
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        problems = queries.problems(session, assignment)
        old = [paper for paper in papers(session, assignment) if paper.work]
    if not old or not set(corrected) <= {problem.number for problem in problems}:
        raise ExgenError(f"{name} has the problems 1 to {len(problems)}, issued to {len(old)} student(s).")
    warnings: list[str] = []
    if not corrected and terms.marking is None:
        corrected = _read_again(course, problems, warnings)
    slots = {k: slot for k, slot in corrected.items() if slot.choices[0].text != problems[k - 1].template_text}
    templates = {number: slot.choices[0] for number, slot in slots.items()}
    marking = _marking_asked(name, terms, old[0], warnings)
    new = []
    for paper in workers.map(partial(_corrected, templates, marking), old):
        new.append(paper)
        progress(len(new), len(old))
    if terms.never_lower:
        new = _never_lower(course, old, new, workers)
    before = grade(course, old, workers, diagnose=False)
    after = grade(course, new, workers, diagnose=False)
    moves = {
        paper.student_id: Move(was.student, was.name, was.score, now.score)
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
        marking_before=old[0].policy.marking,
        marking_after=marking,
    )
    if not (terms.apply and preview.has_changes):
        return preview
    reason = f"{terms.reason.strip()} No mark was lowered." if terms.never_lower else terms.reason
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


def _marking_asked(name: str, terms: Terms, paper: Paper, warnings: list[str]) -> Strictness:
    if terms.marking is None:
        return paper.policy.marking
    marking = cast(Strictness, check_word(terms.marking, get_args(Strictness)))
    if marking == paper.policy.marking:
        warnings.append(f"the marking of {name} is {marking} already.")
    return marking


def _never_lower(course: Course, old: list[Paper], new: list[Paper], workers: Workers) -> list[Paper]:
    former_weights = list(old[0].former_weights)
    if _weights(old[0]) != _weights(new[0]):
        former_weights.append(_weights(old[0]))
    keep = partial(with_marks_kept, course.settings.decimal_mark)
    kept = workers.map(keep, list(zip(old, new, strict=True)))
    return [replace(paper, former_weights=former_weights) for paper in kept]


def _template_warnings(number: int, old: list[Paper], new: list[Paper]) -> list[str]:
    warnings = tolerance_warnings(number, [paper.problem(number).parts for paper in new])
    if _wording(old[0].problem(number).variant()) != _wording(new[0].problem(number).variant()):
        warnings.append(f"problem {number} is worded differently, and sheets printed earlier show the old wording.")
    return warnings


def _weights(paper: Paper) -> list[float]:
    return [weight for work in paper.work for weight in work.weights]


def _corrected(templates: dict[int, Template], marking: Strictness, paper: Paper) -> Paper:
    corrected = []
    for work in paper.work:
        if work.number in templates:
            corrected.append(_rekeyed(work, templates[work.number]))
        elif marking != paper.policy.marking:
            corrected.append(_with_keys_completed(work))
        else:
            corrected.append(work)
    return replace(paper, work=corrected, policy=replace(paper.policy, marking=marking))


def _with_keys_completed(work: Work) -> Work:
    """The oldest keys lack the fields that give sense to words such as inward. Whatever they do hold stays."""
    parts = []
    for stored, built in zip(work.parts, stored_form(work.variant()), strict=True):
        parts.append(stored | {"key": built["key"] | stored["key"]})
    return replace(work, parts=parts)


def _rekeyed(work: Work, template: Template) -> Work:
    variant = build_variant(template, work.values)
    if template.id != work.template_id or _as_seen(variant) != _as_seen(work.variant()):
        raise ExgenError(
            f"{template.source} changes the id, figure, parts, units or options of problem {work.number}, which "
            "students have already seen. A regrade corrects answers, tolerances and points; otherwise drop the part."
        )
    check_hand(template, hand := Hand(f"of variant {work.variant_id}", work.values, stored_form(variant)))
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
    old: list[Paper],
    new: list[Paper],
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
        marking = new[0].policy.marking
        is_remarked = marking != old[0].policy.marking
        if is_remarked:
            assignment.policy = assignment.policy | {"marking": marking}
            queries.record(session, assignment, f"Marking changed to {marking}. {reason}".strip())
        changed = (work for paper in new for work in paper.work if is_remarked or work.number in slots)
        rows = [{"id": work.variant_id, "parts": work.parts, "kept": kept_to_json(work.kept)} for work in changed]
        session.execute(update(IssuedVariant), rows)
        totals = [sum(sum(work.points.values()) for work in each[0].work) for each in (old, new)]
        new_total = f", and the total from {totals[0]:g} to {totals[1]:g}" * (totals[0] != totals[1])
        assignment.former_weights = new[0].former_weights
        for paper in new:
            if move := moves.get(paper.student_id):
                said = f"Regraded from {move.before:g} to {move.after:g}{new_total}."
                queries.record(session, assignment, said, paper.student_id)
