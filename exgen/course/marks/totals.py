"""Keys and marks, from the stored variants and attempts. Marks are worked out afresh and never stored."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from exgen.course.course import Course
from exgen.course.marks.marking import marking_of, total
from exgen.exchange.questions.book import value_and_tolerance
from exgen.grading.numerals import DecimalMark
from exgen.grading.results import StudentMarks
from exgen.store import queries
from exgen.store.loading import student_assignments
from exgen.store.student_work import StudentAssignment
from exgen.workers import Workers

_MOST_NAMED = 20


@dataclass(frozen=True)
class KeyRow:
    student: str
    problem: int
    part: str
    value: float | str
    unit: str
    tolerance: float | None
    points: float


def class_assignments(course: Course, name: str, student: str | None = None) -> list[StudentAssignment]:
    with course.database.reading() as session:
        only = None if student is None else queries.student_named(session, student)
        return student_assignments(session, queries.assignment_named(session, name), only)


def answer_key(everyone: Sequence[StudentAssignment], figures: int = 12) -> Iterator[KeyRow]:
    for paper in everyone:
        for work in paper.problems:
            for (name, key), points in zip(work.keys.items(), work.points.values(), strict=True):
                value, tolerance = value_and_tolerance(key, figures)
                yield KeyRow(paper.student.identifier, work.number, name, value, key.unit, tolerance, points)


def mark_assignment(paper: StudentAssignment, mark: DecimalMark, diagnose: bool) -> StudentMarks:
    markings = [marking_of(paper, work, mark) for work in paper.problems]
    parts = [part for marking in markings for part in marking.counted(diagnose=diagnose)]
    score, out_of = total(parts), round(sum(part.out_of for part in parts), 9)
    former = (out_of * _share_under(weights, paper, mark) for weights in paper.terms.former_weights)
    top_up = round(max([score, *former]) - score, 9)
    uncounted = [marking.problem.number for marking in markings if marking.uncounted]
    notes = [f"This includes {top_up:.3g} added because the parts' earlier weights give more."] * (top_up > 0)
    notes += [f"An attempt at problem {k} was past the limit or too late, and does not count." for k in uncounted]
    return StudentMarks(
        student=paper.student.identifier,
        name=paper.student.name,
        email=paper.student.email,
        score=round(score + top_up, 9),
        out_of=out_of,
        parts=parts,
        note=" ".join(notes),
        uncounted=uncounted,
        held_down=[f"{marking.problem.number}.{part}" for marking in markings for part in marking.held_down],
    )


def _share_under(weights: Sequence[float], paper: StudentAssignment, mark: DecimalMark) -> float:
    """Of the total, had the parts these points. Another attempt may then be the best."""
    each = iter(weights)
    work = [own.weighted(islice(each, len(own.parts))) for own in paper.problems]
    return mark_assignment(
        replace(paper, problems=work, terms=replace(paper.terms, former_weights=[])), mark, diagnose=False
    ).share


def listed(problems: Iterable[tuple[str, int]]) -> str:
    """Students with their problems, for a warning."""
    return _first_few([f"{student} (problem {number})" for student, number in problems])


def _first_few(names: Sequence[str]) -> str:
    shown = ", ".join(names[:_MOST_NAMED])
    return f"{shown} and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else shown


def override_warnings(parts: Iterable[tuple[str, str]]) -> list[str]:
    """Given students, each with a part that is held down."""
    who = _first_few([f"{student} ({part})" for student, part in parts])
    if not who:
        return []
    return [f"an override stands, though the answer would now earn more: {who}. `exgen override --undo` lifts it."]


def uncounted_warnings(problems: Iterable[tuple[str, int]]) -> list[str]:
    who = listed(problems)
    said = f"attempts past the limit or too late are stored, and do not count: {who}. An extension lets them count."
    return [said] * bool(who)


def grade(
    course: Course, everyone: Sequence[StudentAssignment], workers: Workers, *, diagnose: bool = True
) -> list[StudentMarks]:
    marked = list(workers.map(partial(mark_assignment, mark=course.settings.decimal_mark, diagnose=diagnose), everyone))
    out_of = max((row.out_of for row in marked), default=0.0)
    return [row if row.parts else replace(row, out_of=out_of) for row in marked]
