"""An instructor's changes to dates and marks. Each goes into the assignment's history."""

from dataclasses import asdict, dataclass
from datetime import datetime

from sqlalchemy import delete, select

from exgen.course.assignments.assigning import seeds_for
from exgen.course.course import Course
from exgen.course.marks.marking import ROUNDING, Marking, marking_of
from exgen.course.marks.totals import mark_assignment
from exgen.errors import ExgenError
from exgen.exchange.timestamps import in_words, local_time
from exgen.files import storable
from exgen.grading.policy import days_late
from exgen.grading.rulings import Ruling
from exgen.problems.dealing import deal
from exgen.store import queries
from exgen.store.loading import student_assignment_of, student_assignments
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.store.tables import Allowance, Assignment, Event, IssuedVariant, Override, Student, utc_now
from exgen.workers import Workers


@dataclass(frozen=True)
class HistoryRow:
    at: str
    student: str
    event: str


def move_due(course: Course, name: str, due: datetime | None) -> str:
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        assignment.due, said = due, f"Due {in_words(due, course.zone)}." if due else "No due date."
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
        own = queries.allowance(session, assignment, who.id)
        former_terms = _terms(course, own)
        if undo:
            own.due = None
            own.attempts = 0
        else:
            own.due = due or own.due
            own.attempts = attempts or own.attempts + (add_attempts or 0)
        terms = _terms(course, own)
        if terms == former_terms:
            how = " To give more attempts, use --add-attempts." if attempts else ""
            return f"Nothing has changed: the extension of {who.identifier} was already {terms}.{how}"
        said = f"Extension: {terms}." if former_terms == "none" else f"Extension: {terms} (it was {former_terms})."
        queries.record(session, assignment, said, who.id)
        after = student_assignment_of(session, name, student)
    return said + _effect_on_mark(course, before, after)


def _check_extension(course: Course, assignment: Assignment, due: datetime | None, attempts: int | None) -> None:
    if due and not (assignment.due and due > assignment.due):
        raise ExgenError(
            f"an extension must end after the class's due time: {in_words(assignment.due, course.zone) or 'none'}."
        )
    if attempts and not (assignment.policy.get("attempts") and 0 < attempts <= 1000):
        raise ExgenError("further attempts are 1 to 1000, for an assignment that limits them.")


def _terms(course: Course, allowance: Allowance) -> str:
    terms = []
    if allowance.due:
        terms.append(f"until {in_words(allowance.due, course.zone)}")
    if allowance.attempts:
        terms.append(f"{allowance.attempts} more attempt(s)")
    return ", ".join(terms) or "none"


def _effect_on_mark(course: Course, before: StudentAssignment, after: StudentAssignment) -> str:
    was = mark_assignment(before, course.settings.decimal_mark, diagnose=False)
    now = mark_assignment(after, course.settings.decimal_mark, diagnose=False)
    said = ""
    if now.score < was.score:
        said += f" Other attempts count now, and the mark falls from {was.score:g} to {now.score:g}."
    elif now.score > was.score:
        said += f" The mark rises from {was.score:g} to {now.score:g}."
    if now.held_down:
        said += f" An override stands on {', '.join(now.held_down)}, though the answer would now earn more."
    return said


def release(course: Course, name: str, *, undo: bool = False) -> str:
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        rule, said = "released", "Solutions are released, except during a student's extension."
        if undo:
            rule, said = "manual", "Solutions are hidden."
            if assignment.filed.get("solutions") == "after-due" and not days_late(utc_now(), assignment.due):
                rule, said = "after-due", "Solutions are hidden until the due time."
        assignment.policy = assignment.policy | {"solutions": rule}
        queries.record(session, assignment, said)
    return said


def _part(paper: StudentAssignment, label: str) -> tuple[StudentProblem, str]:
    number, dot, part = label.partition(".")
    if not dot:
        raise ExgenError(f"'{label}' is not a part. Write it like 1.By.")
    work = paper.problem(number)
    return work, work.part_named(part)


def override(
    course: Course, name: str, student: str, label: str, points: float | None, reason: str, *, final: bool = False
) -> str:
    """With no `points`, the part goes back to its automatic mark.

    A later answer can earn more than the override, unless that is `final` or takes points away.
    """
    with course.database.transaction() as session:
        paper = student_assignment_of(session, name, student)
        work, part = _part(paper, label)
        session.execute(delete(Override).filter_by(variant_id=work.variant_id, part=part))
        if points is None:
            said = f"{work.number}.{part} is marked automatically again."
            queries.record(session, queries.assignment_named(session, name), said, paper.student.id)
            return said
        ruling = _ruling(marking_of(paper, work, course.settings.decimal_mark), part, points, reason, final)
        session.add(Override(variant_id=work.variant_id, part=part, **asdict(ruling)))
        said = f"{work.number}.{part} set to {points:g} of {work.points[part]:g}: {ruling.reason}"
        queries.record(session, queries.assignment_named(session, name), said, paper.student.id)
    future = "It stands whatever they answer later." if ruling.is_final else "A later answer can still earn more."
    return f"{said.rstrip('.')}. {future}"


def _ruling(marking: Marking, part: str, points: float, reason: str, final: bool) -> Ruling:
    most = marking.problem.points[part]
    if not (most and 0 <= points <= most):
        raise ExgenError(f"{marking.problem.number}.{part} is worth 0 to {most:g} points.")
    reason = storable(reason.strip())
    if not 0 < len(reason) <= 500:
        raise ExgenError("give a reason of up to 500 characters. The student sees it.")
    earned = marking.earned(marking.counting, diagnose=False)[part]
    takes_away = points / most < earned.share - ROUNDING
    return Ruling(share=points / most, reason=reason, answer=earned.answer, is_final=final or takes_away)


def drop(course: Course, name: str, label: str, *, undo: bool = False) -> str:
    """The part counts for nobody, in the score or in the total."""
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        served = [paper for paper in student_assignments(session, assignment) if paper.problems]
        if not served:
            raise ExgenError(f"nobody has a sheet for {name}.")
        work, part = _part(served[0], label)
        problem = queries.problems(session, assignment)[work.number - 1]
        problem.dropped = [each for each in problem.dropped if each != part] + [part] * (not undo)
        said = f"{work.number}.{part} {'counts again' if undo else 'is dropped'}."
        queries.record(session, assignment, said)
    return said


def redraw(course: Course, name: str, student: str, number: int | None = None) -> str:
    """New numbers for one problem or all. The old variant and its answers are kept, and no longer count."""
    with course.database.transaction() as session:
        assignment, paper = queries.assignment_named(session, name), student_assignment_of(session, name, student)
        everyone = [each for each in student_assignments(session, assignment) if each.problems]
        # A problem with no parameters has nothing to redraw.
        varying = [work for work in paper.problems if work.values] or paper.problems
        chosen = varying if varying and number is None else [paper.problem(number)]
        for work in chosen:
            seeds = seeds_for(course, name, work.number, paper.student.identifier, f"redraw {work.generation + 1}")
            template, issued = (work.template, (p.problem(work.number).parts for p in everyone))
            (hand,) = deal(template, [seeds], Workers(1), customary=assignment.units == "us", issued=issued).hands
            if hand.values == work.values:
                raise ExgenError(f"problem {work.number} drew the same values again; its template has too few.")
            row = session.get_one(IssuedVariant, work.variant_id)
            overrides = {part: [ruling.share, ruling.reason] for part, ruling in work.overrides.items()}
            old = {"seed": row.seed, "drawn": row.drawn, "parts": row.parts, "overrides": overrides}
            queries.record(session, assignment, f"Problem {work.number} redrawn.", paper.student.id, **old)
            row.seed, row.drawn, row.parts, row.generation = (
                hand.seed,
                dict(hand.values),
                hand.parts,
                row.generation + 1,
            )
            row.redrawn_at, row.kept = utc_now(), {}
            session.execute(delete(Override).filter_by(variant_id=row.id))
    which = f"problem{'s' * (len(chosen) > 1)} {', '.join(str(work.number) for work in chosen)}"
    who = paper.student.identifier
    return f"Redrew {which} for {who}. Earlier answers and overrides no longer count. Print their sheet again."


def history(course: Course, name: str, student: str | None = None) -> list[HistoryRow]:
    with course.database.reading() as session:
        query = select(Event, Student.identifier).outerjoin(Student).order_by(Event.id)
        rows = session.execute(query.where(Event.assignment_id == queries.assignment_named(session, name).id)).all()
        only = student and queries.student_named(session, student).identifier
    return [
        HistoryRow(f"{local_time(event.at, course.zone):%Y-%m-%d %H:%M}", who or "", event.text)
        for event, who in rows
        if only is None or who in (None, only)
    ]
