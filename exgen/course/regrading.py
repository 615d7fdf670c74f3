"""Applying a corrected answer, tolerance or weight to the variants that were issued."""

from dataclasses import dataclass, replace
from functools import partial

from sqlalchemy import update

from exgen.course.assignment_file import Slot
from exgen.course.course import Course
from exgen.course.marks import Marking, grade
from exgen.errors import ExgenError
from exgen.grading.numerals import DecimalMark
from exgen.problems.building import build_variant
from exgen.problems.dealing import Hand, check_hand, stored_form
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.store import queries
from exgen.store.papers import Paper, Work, papers, require_unchanged
from exgen.store.tables import IssuedVariant
from exgen.workers import Progress, Workers, ignore_progress


@dataclass(frozen=True)
class Move:
    student: str
    name: str
    before: float
    after: float


@dataclass(frozen=True)
class Regrade:
    """`problems` are the numbers of those whose templates changed."""

    problems: list[int]
    out_of_before: float
    out_of_after: float
    moves: list[Move]
    applied: bool
    warnings: list[str]

    @property
    def summary(self) -> str:
        if not self.problems:
            return "No template has changed, so there is nothing to regrade."
        if self.applied:
            return f"{len(self.moves)} mark(s) changed."
        falling = sum(m.after * self.out_of_before < m.before * self.out_of_after - 1e-6 for m in self.moves)
        caution = f" {falling} would fall, unless you choose never to lower a mark (--never-lower)." * bool(falling)
        return f"{len(self.moves)} mark(s) would change.{caution} Nothing is stored yet."


def regrade(
    course: Course,
    name: str,
    corrected: dict[int, Slot],
    workers: Workers,
    progress: Progress = ignore_progress,
    *,
    apply: bool = False,
    never_lower: bool = False,
    reason: str = "",
) -> Regrade:
    """`corrected` gives templates by problem number; with none, each is read again from where it came."""
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        problems, old = queries.problems(session, assignment), [p for p in papers(session, assignment) if p.work]
    if not old or not set(corrected) <= {problem.number for problem in problems}:
        raise ExgenError(f"{name} has the problems 1 to {len(problems)}, issued to {len(old)} student(s).")
    slots = corrected or {
        problem.number: Slot((course.bank.find(problem.reference, course.folder),), problem.reference)
        for problem in problems
        if problem.reference
    }
    slots = {k: slot for k, slot in slots.items() if slot.choices[0].text != problems[k - 1].template_text}
    templates = {number: slot.choices[0] for number, slot in slots.items()}
    new = []
    for paper in workers.map(partial(_corrected, templates), old):
        new.append(paper)
        progress(len(new), len(old))
    before = grade(course, old, workers, diagnose=False)
    if never_lower:
        former = old[0].former_weights + [_weights(old[0])] * (_weights(old[0]) != _weights(new[0]))
        keep = partial(_with_parts_kept, course.settings.decimal_mark)
        new = [replace(paper, former_weights=former) for paper in workers.map(keep, list(zip(old, new, strict=True)))]
    after = grade(course, new, workers, diagnose=False)
    moves = {
        paper.student_id: Move(was.student, was.name, was.score, now.score)
        for paper, was, now in zip(old, before, after, strict=True)
        if max(abs(was.score - now.score), abs(was.share - now.share)) > 1e-6
    }
    if apply and templates:
        _store(course, name, slots, old, new, moves, f"{reason.strip()}{' No mark was lowered.' * never_lower}")
    warnings = [
        f"problem {k} is worded differently, and sheets printed earlier show the old wording."
        for k in templates
        if _wording(old[0].problem(k).variant()) != _wording(new[0].problem(k).variant())
    ] + [
        f"problem {p.number} was regraded in the browser, so no file is read for it. Name one with --template."
        for p in problems
        if not (corrected or p.reference)
    ]
    out_of, is_stored = (before[0].out_of, after[0].out_of), apply and bool(templates)
    return Regrade(list(templates), *out_of, list(moves.values()), is_stored, warnings)


def _with_parts_kept(mark: DecimalMark, pair: tuple[Paper, Paper]) -> Paper:
    """Of the paper before and after. Where the best attempt counts, any of them may turn out to be that one."""
    (old, new), work = pair, []
    for old_work, new_work in zip(old.work, new.work, strict=True):
        was, now = Marking(old, old_work, mark), Marking(new, new_work, mark)
        kept = {part: dict(shares) for part, shares in new_work.kept.items()}
        for standing in was.standings if old.policy.count == "best" else was.standings[-1:]:
            for before, after in zip(*(each.marks_of(standing, diagnose=False) for each in (was, now)), strict=True):
                if after.share < before.share:
                    shares = kept.setdefault(before.part, {})
                    shares[before.answer] = max(before.share, shares.get(before.answer, 0))
        work.append(replace(new_work, kept=kept))
    return replace(new, work=work)


def _weights(paper: Paper) -> list[float]:
    return [part["points"] for work in paper.work for part in work.parts]


def _corrected(templates: dict[int, Template], paper: Paper) -> Paper:
    return replace(paper, work=[_rekeyed(w, templates[w.number]) if w.number in templates else w for w in paper.work])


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
            said = f"Problem {problem.number} regraded. {reason.strip()}".strip()
            queries.record(session, assignment, said, template=problem.template_text)
            problem.template_text = slots[problem.number].choices[0].text
            problem.reference = slots[problem.number].reference
        changed = (work for paper in new for work in paper.work if work.number in slots)
        rows = [{"id": work.variant_id, "parts": work.parts, "kept": work.kept} for work in changed]
        session.execute(update(IssuedVariant), rows)
        totals = [sum(sum(work.points.values()) for work in each[0].work) for each in (old, new)]
        new_total = f", and the total from {totals[0]:g} to {totals[1]:g}" * (totals[0] != totals[1])
        assignment.former_weights = new[0].former_weights
        for paper in new:
            if move := moves.get(paper.student_id):
                said = f"Regraded from {move.before:g} to {move.after:g}{new_total}."
                queries.record(session, assignment, said, paper.student_id)
