"""Applying a corrected answer, tolerance or weight, or another strictness, to the variants that were issued."""

from dataclasses import dataclass, replace
from functools import partial
from typing import cast, get_args

from sqlalchemy import update
from sqlalchemy.orm import Session

from exgen.course.assignments.assigning import stored_template
from exgen.course.assignments.assignment_file import Slot
from exgen.course.assignments.tolerances import tolerance_warnings
from exgen.course.course import Course
from exgen.course.marks.keeping import Regraded, with_marks_kept
from exgen.course.marks.rekeying import with_corrections
from exgen.course.marks.totals import grade, override_warnings
from exgen.errors import ExgenError
from exgen.grading.policy import Strictness
from exgen.grading.results import StudentMarks
from exgen.grading.rulings import kept_to_json
from exgen.problems.template import Template, template_from
from exgen.problems.texts import written_texts
from exgen.problems.variant import Variant
from exgen.store import queries
from exgen.store.loading import require_unchanged, student_assignments
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Assignment, IssuedVariant, Problem
from exgen.workers import Progress, Workers, ignore_progress
from exgen.yaml_input.fields import check_word

# A mark that changes by no more than this has not moved.
_NEGLIGIBLE = 1e-6


@dataclass(frozen=True)
class Move:
    """One student's score on either side of a regrade."""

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
        falling = sum(self._falls(move) for move in self.moves)
        caution = f" {falling} would fall, unless you choose never to lower a mark (--never-lower)." if falling else ""
        return f"{len(self.moves)} mark(s) would change.{caution} Nothing is stored yet."

    def _falls(self, move: Move) -> bool:
        """As a share of the total. The shares are cross-multiplied, since a total may be zero."""
        return move.after * self.out_of_before < move.before * self.out_of_after - _NEGLIGIBLE


@dataclass(frozen=True)
class _Change:
    """What a regrade stores. `old` and `new` are the students who have sheets, and `moves` go by the database's id."""

    slots: dict[int, Slot]
    old: list[StudentAssignment]
    new: list[StudentAssignment]
    moves: dict[int, Move]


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
        old = [each for each in student_assignments(session, assignment) if each.problems]
    if not old or not set(corrected) <= {problem.number for problem in problems}:
        raise ExgenError(f"{name} has the problems 1 to {len(problems)}, issued to {len(old)} student(s).")
    warnings: list[str] = []
    if not corrected and options.marking is None:
        corrected = _read_again(course, problems, warnings)
    slots = _changed(corrected, problems)
    marking = _marking_asked(name, options, old[0].terms.policy.marking, warnings)
    new = _correct_all(old, slots, marking, workers, progress)
    if options.never_lower:
        new = _never_lower(course, old, new, workers)
    before = grade(course, old, workers, diagnose=False)
    after = grade(course, new, workers, diagnose=False)
    moves = _moves(old, before, after)
    for number in slots:
        warnings += _template_warnings(number, old, new)
    warnings += override_warnings((row.student, part) for row in after for part in row.held_down)
    preview = Regrade(
        problems=list(slots),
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
    _store(course, name, _Change(slots=slots, old=old, new=new, moves=moves), reason.strip())
    return replace(preview, applied=True)


def _read_again(course: Course, problems: list[Problem], warnings: list[str]) -> dict[int, Slot]:
    """A template that comes with exgen is passed over. Its rewriting in a later release is no correction."""
    bank = course.bank
    slots = {}
    for problem in problems:
        if bank.ships(problem.reference):
            continue
        if problem.reference:
            slots[problem.number] = Slot.of(bank.find(problem.reference, course.folder), problem.reference)
        else:
            warnings.append(
                f"problem {problem.number} was regraded in the browser, so no file is read for it. "
                "Name one with --template."
            )
    return slots


def _changed(corrected: dict[int, Slot], problems: list[Problem]) -> dict[int, Slot]:
    changed = {}
    for problem in problems:
        slot = corrected.get(problem.number)
        if slot and not slot.template.original.is_same_as(problem.original):
            template = _read_as_issued(slot.template, problem)
            changed[problem.number] = Slot.of(template, slot.reference, problem.points)
    return changed


def _read_as_issued(template: Template, problem: Problem) -> Template:
    """Text that was issued as literal stays so, until the correction rewords it."""
    if problem.is_literal and written_texts(template.spec) == written_texts(stored_template(problem).spec):
        return template_from(replace(template.original, is_literal=True), template.source)
    return template


def _marking_asked(name: str, options: RegradeOptions, present: Strictness, warnings: list[str]) -> Strictness:
    if options.marking is None:
        return present
    marking = cast(Strictness, check_word(options.marking, get_args(Strictness)))
    if marking == present:
        warnings.append(f"the marking of {name} is {marking} already.")
    return marking


def _correct_all(
    old: list[StudentAssignment], slots: dict[int, Slot], marking: Strictness, workers: Workers, progress: Progress
) -> list[StudentAssignment]:
    new = []
    for assignment in workers.map(partial(with_corrections, slots, marking), old):
        new.append(assignment)
        progress(len(new), len(old))
    return new


def _never_lower(
    course: Course, old: list[StudentAssignment], new: list[StudentAssignment], workers: Workers
) -> list[StudentAssignment]:
    """Each answer keeps what it earned, and the old weights are remembered in case they give a student more."""
    former_weights = list(old[0].terms.former_weights)
    if _weights(old[0]) != _weights(new[0]):
        former_weights.append(_weights(old[0]))
    regraded = [Regraded(old=was, new=now) for was, now in zip(old, new, strict=True)]
    kept = workers.map(partial(with_marks_kept, course.settings.decimal_mark), regraded)
    return [replace(each, terms=replace(each.terms, former_weights=former_weights)) for each in kept]


def _weights(assignment: StudentAssignment) -> list[float]:
    return [weight for problem in assignment.problems for weight in problem.weights]


def _moves(served: list[StudentAssignment], before: list[StudentMarks], after: list[StudentMarks]) -> dict[int, Move]:
    """A mark also moves when its score stays and the total changes."""
    moves = {}
    for assignment, was, now in zip(served, before, after, strict=True):
        if abs(was.score - now.score) > _NEGLIGIBLE or abs(was.share - now.share) > _NEGLIGIBLE:
            moves[assignment.student.id] = Move(student=was.student, name=was.name, before=was.score, after=now.score)
    return moves


def _template_warnings(number: int, old: list[StudentAssignment], new: list[StudentAssignment]) -> list[str]:
    warnings = tolerance_warnings(number, [assignment.problem(number).parts for assignment in new])
    if _wording(old[0].problem(number).variant()) != _wording(new[0].problem(number).variant()):
        warnings.append(f"problem {number} is worded differently, and sheets printed earlier show the old wording.")
    return warnings


def _wording(variant: Variant) -> list[str]:
    texts = [variant.statement]
    for part in variant.parts:
        texts += [part.ask, part.convention]
    return texts


def _store(course: Course, name: str, change: _Change, reason: str) -> None:
    new_terms = change.new[0].terms
    marking = new_terms.policy.marking
    is_remarked = marking != change.old[0].terms.policy.marking
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        require_unchanged(session, assignment, change.old)
        _store_templates(session, assignment, change.slots, reason)
        if is_remarked:
            assignment.policy = assignment.policy | {"marking": marking}
            queries.record(session, assignment, f"Marking changed to {marking}. {reason}".strip())
        _store_keys(session, change, of_every_problem=is_remarked)
        assignment.former_weights = new_terms.former_weights
        _record_moves(session, assignment, change)


def _store_templates(session: Session, assignment: Assignment, slots: dict[int, Slot], reason: str) -> None:
    """Each template that is replaced goes into the history."""
    for problem in queries.problems(session, assignment):
        if problem.number in slots:
            said = f"Problem {problem.number} regraded. {reason}".strip()
            queries.record(session, assignment, said, template=problem.template_text)
            problem.original = slots[problem.number].template.original
            problem.reference = slots[problem.number].reference


def _store_keys(session: Session, change: _Change, *, of_every_problem: bool) -> None:
    rows = []
    for assignment in change.new:
        for problem in assignment.problems:
            if of_every_problem or problem.number in change.slots:
                rows.append({"id": problem.variant_id, "parts": problem.parts, "kept": kept_to_json(problem.kept)})
    session.execute(update(IssuedVariant), rows)


def _record_moves(session: Session, assignment: Assignment, change: _Change) -> None:
    old_total = _out_of(change.old[0])
    new_total = _out_of(change.new[0])
    for student_id, move in change.moves.items():
        if old_total == new_total:
            said = f"Regraded from {move.before:g} to {move.after:g}."
        else:
            said = (
                f"Regraded from {move.before:g} to {move.after:g}, and the total from {old_total:g} to {new_total:g}."
            )
        queries.record(session, assignment, said, student_id)


def _out_of(assignment: StudentAssignment) -> float:
    return sum(sum(problem.points.values()) for problem in assignment.problems)
