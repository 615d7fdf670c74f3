"""Applying a corrected answer, tolerance or weight, or another strictness, to the variants that were issued."""

from dataclasses import dataclass, replace
from functools import partial
from typing import cast, get_args

from sqlalchemy import update
from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.course.assignments.assigning import stored_template
from exgen.course.assignments.assignment_file import Slot
from exgen.course.assignments.made_files import forget_made_files
from exgen.course.assignments.tolerances import tolerance_warnings
from exgen.course.course import Course
from exgen.course.marks.former_weights import weights_of
from exgen.course.marks.keeping import Regraded, require_reviewed, with_marks_kept
from exgen.course.marks.moves import Move, move_between, moves_in_words, record_moves, require_as_previewed, seal_of
from exgen.course.marks.rekeying import with_corrections
from exgen.course.marks.totals import grade, override_warnings
from exgen.errors import ExgenError
from exgen.grading.policy import Strictness
from exgen.grading.results import StudentMarks
from exgen.grading.rulings import kept_to_json
from exgen.problems.original import Original
from exgen.problems.template import Template, template_from
from exgen.problems.texts import written_texts
from exgen.problems.variant import Variant
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.loading import require_unchanged, student_assignments
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Assignment, IssuedVariant, Problem
from exgen.workers import Progress, Workers, ignore_progress
from exgen.yaml_input.fields import check_word


@dataclass(frozen=True)
class RegradeOptions:
    """`marking` is strict or lenient, or None to leave that as it is. Without `apply`, nothing is stored.

    With `previewed`, the seal of a preview, it is applied only if it would still do the same.
    """

    marking: str | None = None
    apply: bool = False
    never_lower: bool = False
    reason: str = ""
    previewed: str | None = None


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
    seal: str

    @property
    def has_changes(self) -> bool:
        return bool(self.changes)

    @property
    def changes(self) -> list[str]:
        """A sentence for each."""
        changes = [f"Problem {number} is marked by the corrected template." for number in self.problems]
        if self.marking_after != self.marking_before:
            changes.append(f"Marking changes from {self.marking_before} to {self.marking_after}.")
        return changes

    @property
    def summary(self) -> str:
        if not self.has_changes:
            return "No template has changed, so there is nothing to regrade."
        return moves_in_words(self.moves, applied=self.applied)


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
        raise ExgenError(f"{name} has the problems 1 to {len(problems)}, issued to {counted(len(old), 'student')}.")
    warnings: list[str] = []
    if not corrected and options.marking is None:
        corrected = _read_again(course, problems, warnings)
    slots = _changed(corrected, problems)
    marking = _marking_asked(name, options, old[0].terms.policy.marking, warnings)
    new = _correct_all(old, slots, marking, workers, progress)
    if options.never_lower:
        require_reviewed(old, course.settings.decimal_mark)
        new = _never_lower(course, old, new, workers)
    before = grade(course, old, workers, diagnose=False)
    after = grade(course, new, workers, diagnose=False)
    moves = _moves(old, before, after)
    for number, slot in slots.items():
        warnings += _template_warnings(number, old, new)
        if slot.points and slot.template.points != old[0].problem(number).template.points:
            warnings.append(
                f"problem {number} was given {slot.points:g} points of its own, so its parts are scaled to that."
            )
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
        seal=seal_of([slot.template.original for slot in slots.values()], marking, options.never_lower, moves),
    )
    if not (options.apply and preview.has_changes):
        return preview
    require_as_previewed(options.previewed, preview.seal)
    reason = f"{options.reason.strip()} No mark was lowered." if options.never_lower else options.reason
    _store(course, name, _Change(slots=slots, old=old, new=new, moves=moves), reason.strip())
    forget_made_files(course, name)
    return replace(preview, applied=True)


def corrected_by_text(course: Course, name: str, number: int, text: str) -> dict[int, Slot]:
    """For a correction that is no file. It keeps the picture that was issued, since it can name no other."""
    with course.database.reading() as session:
        stored = queries.problem_numbered(session, name, number).original
    if text.strip() == stored.text.strip():
        return {number: Slot((template_from(stored, "template"),))}
    template = template_from(Original(text, picture=stored.picture), "template")
    if template.spec.picture and stored.picture is None:
        raise ExgenError("a picture cannot be added here. Replace the problem with one that has it.")
    return {number: Slot((template,))}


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
            how = advice(command="Name one with --template.", page="Correct its text instead.")
            warnings.append(f"problem {problem.number} was regraded in the browser, so no file is read for it. {how}")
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
    if weights_of(old[0].problems) != weights_of(new[0].problems):
        former_weights.append(weights_of(old[0].problems))
    regraded = [Regraded(old=was, new=now) for was, now in zip(old, new, strict=True)]
    kept = workers.map(partial(with_marks_kept, course.settings.decimal_mark), regraded)
    return [replace(each, terms=replace(each.terms, former_weights=former_weights)) for each in kept]


def _moves(served: list[StudentAssignment], before: list[StudentMarks], after: list[StudentMarks]) -> dict[int, Move]:
    moves = {}
    for assignment, was, now in zip(served, before, after, strict=True):
        if move := move_between(was, now):
            moves[assignment.student.id] = move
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
        record_moves(session, assignment, "Regraded", change.moves, _out_of(change.old[0]), _out_of(change.new[0]))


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


def _out_of(assignment: StudentAssignment) -> float:
    return sum(sum(problem.points.values()) for problem in assignment.problems)
