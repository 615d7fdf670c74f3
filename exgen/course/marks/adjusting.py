"""An instructor's changes to dates and marks. Each goes into the assignment's history."""

from datetime import datetime

from sqlalchemy import delete
from sqlalchemy.orm import Session

from exgen.course.assignments.assigning import seeds_for
from exgen.course.assignments.assignment_file import MAX_ATTEMPTS
from exgen.course.assignments.points import scaled
from exgen.course.course import Course
from exgen.course.marks.labelled import labelled
from exgen.course.marks.totals import mark_assignment
from exgen.errors import ExgenError
from exgen.exchange.timestamps import in_words
from exgen.feedback.lucky import lucky_mistakes
from exgen.grading.policy import days_late
from exgen.problems.dealing import StoredVariant, deal
from exgen.store import queries
from exgen.store.loading import student_assignment_of, student_assignments
from exgen.store.student_work import StudentAssignment, StudentProblem, no_sheet_yet
from exgen.store.tables import Allowance, Assignment, IssuedVariant, Override, Problem, utc_now
from exgen.workers import Workers


def move_due(course: Course, name: str, due: datetime | None) -> str:
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        assignment.due = due
        said = f"Due {in_words(due, course.zone)}." if due else "No due date."
        queries.record(session, assignment, said)
    return said


def extend(
    course: Course,
    name: str,
    student: str,
    due: datetime | None,
    attempts: int | None,
    *,
    add_attempts: int | None = None,
    undo: bool = False,
) -> str:
    """`attempts` sets how many they have beyond the class's limit, at each problem. `add_attempts` adds to those."""
    if not (undo or due or attempts or add_attempts):
        raise ExgenError("give a new due time, or a number of further attempts.")
    if attempts and add_attempts:
        raise ExgenError("either set the number of further attempts or add to it, not both.")
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        who = queries.student_named(session, student)
        _check_extension(course, assignment, due, attempts or add_attempts)
        before = student_assignment_of(session, name, student)
        allowance = queries.allowance(session, assignment, who.id)
        former_terms = _terms(course, allowance)
        if undo:
            allowance.due = None
            allowance.attempts = 0
        else:
            _grant(allowance, due, attempts, add_attempts)
        terms = _terms(course, allowance)
        if terms == former_terms:
            advice = " To give more attempts, use --add-attempts." if attempts else ""
            return f"Nothing has changed: the extension of {who.identifier} was already {terms}.{advice}"
        said = f"Extension: {terms}." if former_terms == "none" else f"Extension: {terms} (it was {former_terms})."
        queries.record(session, assignment, said, who.id)
        after = student_assignment_of(session, name, student)
    return " ".join([said, *_effects_on_mark(course, before, after)])


def _grant(allowance: Allowance, due: datetime | None, attempts: int | None, add_attempts: int | None) -> None:
    """Whatever is not given stays as it was."""
    if due:
        allowance.due = due
    if attempts:
        allowance.attempts = attempts
    if add_attempts:
        allowance.attempts += add_attempts


def _check_extension(course: Course, assignment: Assignment, due: datetime | None, attempts: int | None) -> None:
    if due and (assignment.due is None or due <= assignment.due):
        class_due = in_words(assignment.due, course.zone) or "none"
        raise ExgenError(f"an extension must end after the class's due time: {class_due}.")
    if attempts and not (assignment.policy.get("attempts") and 0 < attempts <= MAX_ATTEMPTS):
        raise ExgenError(f"further attempts are 1 to {MAX_ATTEMPTS}, for an assignment that limits them.")


def _terms(course: Course, allowance: Allowance) -> str:
    terms = []
    if allowance.due:
        terms.append(f"until {in_words(allowance.due, course.zone)}")
    if allowance.attempts:
        terms.append(f"{allowance.attempts} more attempt(s)")
    return ", ".join(terms) or "none"


def _effects_on_mark(course: Course, before: StudentAssignment, after: StudentAssignment) -> list[str]:
    was = mark_assignment(before, course.settings.decimal_mark, diagnose=False)
    now = mark_assignment(after, course.settings.decimal_mark, diagnose=False)
    sentences = []
    if now.score < was.score:
        sentences.append(f"Other attempts count now, and the mark falls from {was.score:g} to {now.score:g}.")
    elif now.score > was.score:
        sentences.append(f"The mark rises from {was.score:g} to {now.score:g}.")
    if now.held_down:
        sentences.append(f"An override stands on {', '.join(now.held_down)}, though the answer would now earn more.")
    return sentences


def release(course: Course, name: str, *, undo: bool = False) -> str:
    """Shows students the solutions. Undoing that goes back to the file's rule, unless it would still show them."""
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        if not undo:
            rule = "released"
            said = "Solutions are released, except during a student's extension."
        elif assignment.filed.get("solutions") == "after-due" and not days_late(utc_now(), assignment.due):
            rule = "after-due"
            said = "Solutions are hidden until the due time."
        else:
            rule = "manual"
            said = "Solutions are hidden."
        assignment.policy = assignment.policy | {"solutions": rule}
        queries.record(session, assignment, said)
    return said


def drop(course: Course, name: str, label: str, *, undo: bool = False) -> str:
    """The part counts for nobody, in the score or in the total."""
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        served = [each for each in student_assignments(session, assignment) if each.problems]
        if not served:
            raise ExgenError(f"nobody has a sheet for {name}.")
        part = labelled(served[0], label)
        problem = queries.problems(session, assignment)[part.problem.number - 1]
        others = [each for each in problem.dropped if each not in part.names]
        if undo:
            problem.dropped = others
            said = f"{part.label} counts again."
        else:
            problem.dropped = [*others, *part.names]
            said = f"{part.label} is dropped."
        queries.record(session, assignment, said)
    return part.with_doubt(said)


def redraw(course: Course, name: str, student: str, number: int | None = None) -> str:
    """New numbers for one problem or all. The old variant and its answers are kept, and no longer count."""
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        student_assignment = student_assignment_of(session, name, student)
        who = student_assignment.student
        served = [each for each in student_assignments(session, assignment) if each.problems]
        problems = _problems_to_redraw(student_assignment, number)
        for problem in problems:
            stored = _draw_again(course, assignment, who.identifier, problem, served)
            _replace_variant(session, assignment, problem, stored)
    noun = "problems" if len(problems) > 1 else "problem"
    numbers = ", ".join(str(problem.number) for problem in problems)
    return (
        f"Redrew {noun} {numbers} for {who.identifier}. "
        "Earlier answers and overrides no longer count. Print their sheet again."
    )


def _problems_to_redraw(assignment: StudentAssignment, number: int | None) -> list[StudentProblem]:
    """With no `number`, those that have parameters. If none has, drawing any of them again says what is wrong."""
    if not assignment.problems:
        raise queries.NotFound(no_sheet_yet(assignment.student.identifier))
    if number is not None:
        return [assignment.problem(number)]
    return [problem for problem in assignment.problems if problem.values] or assignment.problems


def _draw_again(
    course: Course, assignment: Assignment, student: str, problem: StudentProblem, served: list[StudentAssignment]
) -> StoredVariant:
    seeds = seeds_for(course, assignment.name, problem.number, student, f"redraw {problem.generation + 1}")
    issued = [each.problem(problem.number).parts for each in served]
    customary = assignment.units == "us"
    dealt = deal(problem.template, [seeds], Workers(1), customary=customary, issued=issued, find_lucky=lucky_mistakes)
    (stored,) = dealt.variants
    if stored.values == problem.values:
        raise ExgenError(f"problem {problem.number} drew the same values again; its template has too few.")
    return stored


def _replace_variant(session: Session, assignment: Assignment, problem: StudentProblem, stored: StoredVariant) -> None:
    """The old variant and its overrides go into the history. Its attempts stay, under their old generation."""
    row = session.get_one(IssuedVariant, problem.variant_id)
    queries.record(
        session,
        assignment,
        f"Problem {problem.number} redrawn.",
        row.student_id,
        seed=row.seed,
        drawn=row.drawn,
        parts=row.parts,
        overrides={part: [ruling.share, ruling.reason] for part, ruling in problem.overrides.items()},
    )
    row.seed = stored.seed
    row.drawn = dict(stored.values)
    row.parts = scaled(stored.parts, session.get_one(Problem, row.problem_id).points)
    row.generation += 1
    row.redrawn_at = utc_now()
    row.kept = {}
    session.execute(delete(Override).filter_by(variant_id=row.id))
