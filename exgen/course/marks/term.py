"""The term: every student against every assignment, with a weighted total of what counts so far."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from statistics import fmean

from exgen.course.course import Course
from exgen.course.marks.scores import Score, Scored, Scorer
from exgen.course.marks.weights import weight_of
from exgen.course.submissions.visibility import has_opened, is_past_due, shows_solutions
from exgen.exchange.gradebooks.book import hundredths
from exgen.exchange.gradebooks.spreadsheets import WEIGHTED_TOTAL
from exgen.exchange.workbooks import Cell
from exgen.grading.clocks import Stage
from exgen.store import queries
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Student, utc_now


class State(StrEnum):
    """How a student stands with an assignment. Only the first two count towards their total."""

    MARKED = "marked"
    MISSING = "missing"
    NOT_DUE = "not_due"
    NOT_OPEN = "not_open"
    NOT_ENTERED = "not_entered"
    NO_SHEET = "no_sheet"

    @property
    def label(self) -> str:
        return self.replace("_", " ")


@dataclass(frozen=True)
class TermMark:
    """`percent` is None unless it counts. `awaiting` is how many parts have yet to be marked by hand."""

    assignment: str
    state: State
    score: float = 0.0
    out_of: float = 0.0
    percent: float | None = None
    awaiting: int = 0


@dataclass(frozen=True)
class TermRow:
    """`total` is a percentage, or None while nothing counts. It `is_unfinished` while a part in it awaits marking."""

    student: str
    name: str
    section: str
    has_left: bool
    marks: list[TermMark]
    total: float | None
    is_unfinished: bool


@dataclass(frozen=True)
class TermColumn:
    """`share` is its percentage of the whole term's weight, and `mean` that of the marks that count in it."""

    name: str
    title: str
    weight: float
    is_weight_set: bool
    share: float
    mean: float | None


@dataclass(frozen=True)
class Term:
    """Students who have left come last, and are in no mean."""

    assignments: list[TermColumn]
    students: list[TermRow]
    mean: float | None


def term(scorer: Scorer, student: str | None = None) -> Term:
    """With a `student`, it has their row alone, and no means."""
    course = scorer.course
    with course.database.reading() as session:
        only = None if student is None else queries.student_named(session, student)
    return tabulate(course, scorer.each_assignment(course.settings.decimal_mark, only), only)


def tabulate(course: Course, scored: Iterable[Scored], only: Student | None = None) -> Term:
    now = utc_now()
    assignments = []
    # By the id of the student's row, and then by the assignment's name.
    marks: dict[int, dict[str, TermMark]] = defaultdict(dict)
    for assignment, everyone, scores in scored:
        assignments.append(assignment)
        with course.database.reading() as session:
            _, answered = queries.turnout(session, assignment)
        for own, score in zip(everyone, scores, strict=True):
            state = _state(own, score, now, has_anyone_answered=answered > 0)
            marks[own.student.id][own.name] = _mark(own.name, state, score)
    weights = {assignment.name: weight_of(assignment) for assignment in assignments}
    with course.database.reading() as session:
        students = [only] if only else queries.students(session)
    rows = [_row(student, marks[student.id], weights) for student in students]
    averaged = [] if only else [row for row in rows if not row.has_left]
    whole_weight = sum(weights.values())
    columns = [
        TermColumn(
            name=assignment.name,
            title=assignment.title,
            weight=weights[assignment.name],
            is_weight_set=assignment.weight is not None,
            share=100 * weights[assignment.name] / whole_weight if whole_weight else 0.0,
            mean=_mean(row.marks[index].percent for row in averaged),
        )
        for index, assignment in enumerate(assignments)
    ]
    rows.sort(key=lambda row: row.has_left)
    return Term(assignments=columns, students=rows, mean=_mean(row.total for row in averaged))


def _state(own: StudentAssignment, score: Score, now: datetime, *, has_anyone_answered: bool) -> State:
    if not own.problems:
        return State.NO_SHEET
    if score.has_grade:
        return State.MARKED
    if not has_opened(own, now):
        return State.NOT_OPEN
    is_over = is_past_due(own, now) or shows_solutions(own, now) or own.terms.stage(now) is Stage.OVER
    if own.terms.policy.online:
        return State.MISSING if is_over else State.NOT_DUE
    # On paper, nothing shows that a student was absent until their classmates' answers are in.
    if score.awaiting or not has_anyone_answered:
        return State.NOT_ENTERED
    return State.MISSING if is_over or own.terms.due is None else State.NOT_DUE


def _mark(name: str, state: State, score: Score) -> TermMark:
    counts = state in (State.MARKED, State.MISSING) and score.out_of > 0
    return TermMark(
        assignment=name,
        state=state,
        score=score.points,
        out_of=score.out_of,
        percent=100 * score.points / score.out_of if counts else None,
        awaiting=score.awaiting if counts else 0,
    )


def _row(student: Student, own: dict[str, TermMark], weights: dict[str, float]) -> TermRow:
    marks = [own.get(name, TermMark(name, State.NO_SHEET)) for name in weights]
    earned = 0.0
    counted_weight = 0.0
    for mark in marks:
        if mark.percent is not None:
            earned += weights[mark.assignment] * mark.percent
            counted_weight += weights[mark.assignment]
    return TermRow(
        student=student.identifier,
        name=student.name,
        section=student.section,
        has_left=student.left_at is not None,
        marks=marks,
        total=earned / counted_weight if counted_weight else None,
        is_unfinished=any(mark.awaiting and weights[mark.assignment] for mark in marks),
    )


def _mean(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return fmean(known) if known else None


def _rounded(percent: float | None) -> float | None:
    return None if percent is None else hundredths(percent)


def term_table(whole: Term) -> list[list[Cell]]:
    """For a spreadsheet: percentages, with a blank for what does not count so far."""
    headings = [f"{column.name} (%, weight {column.weight:g})" for column in whole.assignments]
    table: list[list[Cell]] = [["Student ID", "Name", "Section", *headings, WEIGHTED_TOTAL, "Notes"]]
    for row in whole.students:
        percents = [_rounded(mark.percent) for mark in row.marks]
        table.append([row.student, row.name, row.section, *percents, _rounded(row.total), "; ".join(_notes(row))])
    return table


def _notes(row: TermRow) -> Sequence[str]:
    notes = ["has left"] if row.has_left else []
    for mark in row.marks:
        if mark.state in (State.MISSING, State.NO_SHEET):
            notes.append(f"{mark.assignment}: {mark.state.label}")
        if mark.awaiting:
            notes.append(f"{mark.assignment}: awaits marking")
    return notes
