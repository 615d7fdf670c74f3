"""Editing an assignment that is issued, with a preview of whose marks move.

The preview makes the very change in a transaction, loads the class's work and rolls back, so it cannot differ from
applying. Drawing and marking hold no lock, but for the few students whose work has changed meanwhile.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from sqlalchemy import update
from sqlalchemy.orm import Session

from exgen.course.assignments.assigning import deal_warnings, seeds_for, stored_template
from exgen.course.assignments.assignment_file import LEAST_POINTS, MAX_POINTS, MAX_PROBLEMS, Slot
from exgen.course.assignments.counting import Counting
from exgen.course.assignments.edited_problems import add_to_issued, change_points, replace_problem, worth_of
from exgen.course.assignments.edited_terms import change_terms
from exgen.course.assignments.made_files import forget_made_files
from exgen.course.assignments.points import maximum_of
from exgen.course.assignments.storing import note_what_was_filed
from exgen.course.course import Course
from exgen.course.marks.former_weights import weights_after_edit
from exgen.course.marks.keeping import Regraded, require_reviewed, with_marks_kept_through_edit
from exgen.course.marks.marking import marking_of
from exgen.course.marks.moves import Move, move_between, moves_in_words, record_moves, require_as_previewed, seal_of
from exgen.course.marks.totals import mark_assignment
from exgen.course.submissions.visibility import why_closed
from exgen.errors import ExgenError
from exgen.feedback.lucky import lucky_mistakes
from exgen.grading.numerals import DecimalMark
from exgen.grading.results import StudentMarks
from exgen.grading.rulings import kept_to_json
from exgen.problems.dealing import StoredVariant, deal
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.loading import require_unchanged, student_assignments
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Assignment, IssuedVariant, Problem, utc_now
from exgen.workers import Progress, Workers, ignore_progress

# Students go on answering while a class is marked. If more than so many did, the lock is let go to mark them again.
_MOST_MARKED_UNDER_LOCK = 5
_MOST_TRIES = 6


@dataclass(frozen=True)
class Edit:
    """What to change. `replaced` and `points` go by problem number, and added problems are numbered after the rest.

    Points of None are the template's own. A replacement that is given no points is worth what the old problem was.
    With `previewed`, the seal of a preview, it is applied only if it would still do the same.
    """

    settings: Mapping[str, Any] = field(default_factory=dict)
    added: Sequence[Slot] = ()
    replaced: Mapping[int, Slot] = field(default_factory=dict)
    points: Mapping[int, float | None] = field(default_factory=dict)
    never_lower: bool = False
    reason: str = ""
    apply: bool = False
    previewed: str | None = None


@dataclass(frozen=True)
class Edited:
    """`changes` has a sentence for each thing that the edit changes."""

    changes: list[str]
    out_of_before: float
    out_of_after: float
    moves: list[Move]
    applied: bool
    warnings: list[str]
    seal: str

    @property
    def summary(self) -> str:
        return moves_in_words(self.moves, applied=self.applied) if self.changes else "That changes nothing."


@dataclass(frozen=True)
class _Plan:
    """`fresh` has the added and replacing problems by number, and `variants` those of the `served` students."""

    name: str
    edit: Edit
    served: list[StudentAssignment]
    fresh: dict[int, Slot]
    variants: dict[int, list[StoredVariant]]
    warnings: list[str]
    counting: Counting


@dataclass(frozen=True)
class _Made:
    """An edit as it was made in a transaction, with each student's work on either side of it."""

    changes: list[str]
    warnings: list[str]
    students: list[Regraded]
    out_of_before: float
    out_of_after: float


@dataclass(frozen=True)
class _Outcome:
    """For one student. `new` has any marks that are kept."""

    old: StudentAssignment
    new: StudentAssignment
    before: StudentMarks
    after: StudentMarks
    can_answer: bool


def edit_assignment(
    course: Course, name: str, edit: Edit, workers: Workers, progress: Progress = ignore_progress
) -> Edited:
    plan = _plan(course, name, edit, workers, progress)
    outcome_of = partial(_outcome, course.settings.decimal_mark, set(plan.fresh), edit.never_lower)
    with course.database.transaction() as session:
        trial = _make(course, session, plan)
        session.rollback()
    outcomes = list(workers.map(outcome_of, trial.students))
    if not (edit.apply and trial.changes):
        return _summed_up(plan, trial, outcomes)

    edited = _apply(course, plan, outcomes, outcome_of, workers)
    forget_made_files(course, name)
    return replace(edited, applied=True)


def _apply(
    course: Course, plan: _Plan, outcomes: list[_Outcome], outcome_of: Callable[[Regraded], _Outcome], workers: Workers
) -> Edited:
    """`outcomes` are those of the trial, and are brought up to date."""
    for _ in range(_MOST_TRIES):
        with course.database.transaction() as session:
            made = _make(course, session, plan)
            changed = {index: each for index, each in enumerate(made.students) if each.old != outcomes[index].old}
            if len(changed) <= _MOST_MARKED_UNDER_LOCK:
                for index, student in changed.items():
                    outcomes[index] = outcome_of(student)
                edited = _summed_up(plan, made, outcomes)
                require_as_previewed(plan.edit.previewed, edited.seal)
                _store_outcomes(session, plan, made, outcomes)
                return edited
            session.rollback()
        for index, outcome in zip(changed, workers.map(outcome_of, list(changed.values())), strict=True):
            outcomes[index] = outcome
    raise ExgenError("answers are arriving faster than this edit can mark them, so nothing was stored. Try it later.")


def _served(session: Session, assignment: Assignment) -> list[StudentAssignment]:
    return [each for each in student_assignments(session, assignment) if each.problems]


def _plan(course: Course, name: str, edit: Edit, workers: Workers, progress: Progress) -> _Plan:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        problems = queries.problems(session, assignment)
        served = _served(session, assignment)
    if edit.never_lower:
        require_reviewed(served, course.settings.decimal_mark)
    fresh = _fresh_problems(edit, problems)

    def report(problems_done: int, students_done: int) -> None:
        progress(problems_done * len(served) + students_done, len(fresh) * len(served))

    # Nobody has answered a fresh problem, so in a preview one variant serves the whole class.
    drawing = served if edit.apply else served[:1]
    variants = {}
    warnings = []
    for index, (number, slot) in enumerate(fresh.items()):
        dealt = deal(
            slot.template,
            [seeds_for(course, name, number, each.student.identifier, _draw_name(each, number)) for each in drawing],
            workers,
            find_lucky=lucky_mistakes,
            customary=assignment.units == "us",
            progress=partial(report, index),
        )
        variants[number] = dealt.variants if edit.apply else dealt.variants * len(served)
        warnings += deal_warnings(number, slot.template, dealt, assignment.units)
    counting = Counting.for_class(course, name) if edit.settings else Counting(course)
    return _Plan(
        name=name, edit=edit, served=served, fresh=fresh, variants=variants, warnings=warnings, counting=counting
    )


def _draw_name(assignment: StudentAssignment, number: int) -> str:
    """A template that comes back must not bring back numbers whose answers the student knows."""
    if number > len(assignment.problems):
        return "added"
    return f"replacement {assignment.problem(number).generation + 1}"


def _fresh_problems(edit: Edit, problems: Sequence[Problem]) -> dict[int, Slot]:
    """Each with the points that it is to have."""
    _check(edit, len(problems))
    fresh = {}
    for number, slot in sorted(edit.replaced.items()):
        worth = worth_of(problems[number - 1])
        fresh[number] = replace(slot, points=None if worth in (0, slot.template.points) else worth)
    fresh |= dict(enumerate(edit.added, len(problems) + 1))
    return {number: replace(slot, points=edit.points.get(number, slot.points)) for number, slot in fresh.items()}


def _check(edit: Edit, issued: int) -> None:
    in_all = issued + len(edit.added)
    if in_all > MAX_PROBLEMS:
        raise ExgenError(f"an assignment may have {MAX_PROBLEMS} problems at most.")
    for numbers, last in ((edit.replaced, issued), (edit.points, in_all)):
        for number in numbers:
            if not 1 <= number <= last:
                raise queries.NotFound(f"there is no problem {number}. They are numbered 1 to {last}.")
    for points in [*edit.points.values(), *(slot.points for slot in edit.added)]:
        if points is not None and not LEAST_POINTS <= points <= MAX_POINTS:
            raise ExgenError(
                f"a problem is worth from {LEAST_POINTS} to {MAX_POINTS} points. To leave it out, drop it."
            )


def _make(course: Course, session: Session, plan: _Plan) -> _Made:
    assignment = queries.assignment_named(session, plan.name)
    old = require_unchanged(session, assignment, plan.served)
    problems = queries.problems(session, assignment)
    note_what_was_filed(assignment, problems)
    out_of_before = maximum_of(problems)

    terms = change_terms(course, session, assignment, plan.edit.settings, plan.counting)
    of_problems = _change_problems(session, assignment, problems, plan, old)
    session.flush()
    new = _served(session, assignment)

    warnings = list(terms.warnings)
    if of_problems and old:
        warnings.append("sheets that were printed earlier are out of date. Print them again.")
        weights = weights_after_edit(old[0], new[0], plan.fresh, never_lower=plan.edit.never_lower)
        assignment.former_weights = weights
        new = [replace(each, terms=replace(each.terms, former_weights=weights)) for each in new]
    students = [Regraded(old=was, new=now) for was, now in zip(old, new, strict=True)]
    return _Made(
        changes=[*terms.said, *of_problems],
        warnings=warnings,
        students=students,
        out_of_before=out_of_before,
        out_of_after=maximum_of(queries.problems(session, assignment)),
    )


def _change_problems(
    session: Session, assignment: Assignment, problems: Sequence[Problem], plan: _Plan, old: list[StudentAssignment]
) -> list[str]:
    changes = []
    for problem in problems:
        number = problem.number
        points = plan.edit.points.get(number, problem.points)
        if number in plan.fresh:
            changes.append(
                replace_problem(session, assignment, problem, plan.fresh[number], old, plan.variants[number])
            )
        elif (points or stored_template(problem).points) != worth_of(problem):
            changes.append(change_points(session, assignment, problem, points, old))
    for number, slot in plan.fresh.items():
        if number > len(problems):
            changes.append(add_to_issued(session, assignment, number, slot, old, plan.variants[number]))
    return changes


def _outcome(decimal_mark: DecimalMark, fresh: set[int], never_lower: bool, student: Regraded) -> _Outcome:
    new = with_marks_kept_through_edit(decimal_mark, student, fresh) if never_lower else student.new
    is_closed = any(why_closed(marking_of(new, new.problem(number), decimal_mark), utc_now()) for number in fresh)
    return _Outcome(
        old=student.old,
        new=new,
        before=mark_assignment(student.old, decimal_mark, diagnose=False),
        after=mark_assignment(new, decimal_mark, diagnose=False),
        can_answer=not is_closed,
    )


def _moves(outcomes: Sequence[_Outcome]) -> dict[int, Move]:
    moves = {}
    for outcome in outcomes:
        if move := move_between(outcome.before, outcome.after):
            moves[outcome.old.student.id] = move
    return moves


def _summed_up(plan: _Plan, made: _Made, outcomes: Sequence[_Outcome]) -> Edited:
    moves = list(_moves(outcomes).values())
    templates = [slot.template.original for slot in plan.fresh.values()]
    return Edited(
        changes=made.changes,
        out_of_before=made.out_of_before,
        out_of_after=made.out_of_after,
        moves=moves,
        applied=False,
        warnings=[*_class_warnings(plan, outcomes), *made.warnings, *plan.warnings],
        seal=seal_of(made.changes, templates, plan.edit.never_lower, moves, made.out_of_after),
    )


def _class_warnings(plan: _Plan, outcomes: Sequence[_Outcome]) -> list[str]:
    warnings = []
    shut_out = sum(not (outcome.can_answer or outcome.new.student.has_left) for outcome in outcomes)
    if shut_out and outcomes[0].new.terms.policy.online:
        warnings.append(f"it has closed for {counted(shut_out, 'student')}, who cannot answer a new problem online.")
    for number in plan.edit.replaced:
        if answered := sum(bool(outcome.old.problem(number).attempts) for outcome in outcomes):
            warnings.append(
                f"{counted(answered, 'student')} answered problem {number}. Those answers are kept, but do not count."
            )
        if any(label.startswith(f"{number}.") for outcome in outcomes for label in outcome.before.awaiting):
            warnings.append(f"open questions of problem {number} await marking, and cannot be marked afterwards.")
    return warnings


def _store_outcomes(session: Session, plan: _Plan, made: _Made, outcomes: Sequence[_Outcome]) -> None:
    assignment = queries.assignment_named(session, plan.name)
    reason = plan.edit.reason.strip()
    if plan.edit.never_lower:
        problems = [problem for outcome in outcomes for problem in outcome.new.problems]
        rows = [{"id": problem.variant_id, "kept": kept_to_json(problem.kept)} for problem in problems if problem.kept]
        if rows:
            session.execute(update(IssuedVariant), rows)
        queries.record(session, assignment, "That edit was made to lower no mark.")
    if reason:
        queries.record(session, assignment, f"Reason for that edit: {reason}")
    record_moves(session, assignment, "An edit moved the mark", _moves(outcomes), made.out_of_before, made.out_of_after)
