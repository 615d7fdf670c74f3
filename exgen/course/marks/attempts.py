"""One student's attempts at an assignment, in order, beside the key."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from zoneinfo import ZoneInfo

from exgen.course.assignments.markers_key import key_text
from exgen.course.course import Course
from exgen.course.marks.marking import Marking, marking_of, total
from exgen.course.marks.totals import mark_assignment
from exgen.exchange.timestamps import local_time
from exgen.grading.kinds.open import OpenKey
from exgen.grading.policy import days_late
from exgen.grading.results import PartMark
from exgen.grading.standings import Attempt, Standing
from exgen.grading.verdicts import Verdict
from exgen.store import queries
from exgen.store.attempts import Copy
from exgen.store.copies import attempts_in
from exgen.store.loading import problem_histories, student_assignment_of
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Origin


class Bearing(StrEnum):
    """What an attempt does for the mark. One that is `not_counted` was past the limit, or too late."""

    COUNTS = "counts"
    SUPERSEDED = "superseded"
    NOT_COUNTED = "not_counted"


@dataclass(frozen=True)
class PartKey:
    """`text` gives a number with its tolerance, in the `unit`."""

    text: str
    unit: str


@dataclass(frozen=True)
class SentAnswer:
    """It is judged together with the earlier answers that its attempt left standing. An open one has no verdict."""

    part: str
    letter: str
    answer: str
    verdict: Verdict | None


@dataclass(frozen=True)
class AttemptEntry:
    """`at` is in the course's time zone, and `origin` says in words where it came from.

    `score` is the problem's as things stood after it, unless it was not counted.
    """

    number: int
    at: datetime | None
    origin: str
    days_late: int
    bearing: Bearing
    score: float | None
    answers: list[SentAnswer]


@dataclass(frozen=True)
class ProblemAttempts:
    """`keys` are by part, and `marks` are those that count."""

    problem: int
    score: float
    out_of: float
    keys: dict[str, PartKey]
    marks: list[PartMark]
    attempts: list[AttemptEntry]


@dataclass(frozen=True)
class StudentAttempts:
    """A latecomer with no sheet has no `problems`."""

    student: str
    name: str
    score: float
    out_of: float
    note: str
    problems: list[ProblemAttempts]


def attempts_of(course: Course, name: str, student: str) -> StudentAttempts:
    with course.database.reading() as session:
        assignment = student_assignment_of(session, name, student)
    return attempts_at(course, assignment)


def attempts_at(course: Course, assignment: StudentAssignment) -> StudentAttempts:
    decimal_mark = course.settings.decimal_mark
    marks = mark_assignment(assignment, decimal_mark, diagnose=True)
    with course.database.reading() as session:
        variant_ids = [problem.variant_id for problem in assignment.problems]
        histories = problem_histories(session, queries.assignment_named(session, assignment.name), variant_ids)
    problems = []
    for problem in assignment.problems:
        own_marks = [mark for mark in marks.parts if mark.problem == problem.number]
        history = histories.get(problem.variant_id)
        copies = history.stored.copies if history else ()
        marking = marking_of(assignment, problem, decimal_mark)
        problems.append(
            ProblemAttempts(
                problem=problem.number,
                score=total(own_marks),
                out_of=sum(mark.out_of for mark in own_marks),
                keys={part: PartKey(key_text(key), key.unit) for part, key in problem.keys.items()},
                marks=own_marks,
                attempts=list(_entries(marking, problem.attempts, copies, course.zone)),
            )
        )
    return StudentAttempts(
        student=marks.student,
        name=marks.name,
        score=marks.score,
        out_of=marks.out_of,
        note=marks.note,
        problems=problems,
    )


def _entries(
    marking: Marking, attempts: Sequence[Attempt], copies: Sequence[Copy], zone: ZoneInfo
) -> Iterator[AttemptEntry]:
    """`attempts` are all of them. The marking leaves out saved answers that would only cost the student."""
    standings = {standing.index: standing for standing in marking.standings}
    counting = marking.counting.index
    files = _files(copies, marking.problem.generation)
    before = Standing()
    for index, attempt in enumerate(attempts):
        standing = standings.get(index)
        if standing is None:
            bearing = Bearing.NOT_COUNTED
        else:
            bearing = Bearing.COUNTS if index == counting else Bearing.SUPERSEDED
        yield AttemptEntry(
            number=index + 1,
            at=attempt.at and local_time(attempt.at, zone),
            origin=_origin(attempt, files),
            days_late=days_late(attempt.at, marking.due),
            bearing=bearing,
            score=total(marking.marks_of(standing, diagnose=False)) if standing else None,
            answers=_judged(marking, attempt, before),
        )
        before = standing or before


def _judged(marking: Marking, attempt: Attempt, before: Standing) -> list[SentAnswer]:
    judgements = marking.marker.judge_all(before.answers | attempt.answers, diagnose=False)
    letters = marking.problem.template.letters
    return [
        SentAnswer(
            part=part,
            letter=letters[part],
            answer=attempt.answers[part],
            verdict=None if isinstance(key, OpenKey) else judgements[part].verdict,
        )
        for part, key in marking.marker.keys.items()
        if part in attempt.answers
    ]


def _files(copies: Sequence[Copy], generation: int) -> list[tuple[Attempt, str]]:
    """Each stored attempt, with the name of the first file that held it, or that it was scanned."""
    by_attempt = defaultdict(list)
    for copy in copies:
        if not copy.is_undone:
            by_attempt[copy.attempt_id].append(copy)
    found = []
    for own in by_attempt.values():
        first = own[0].sending
        source = "a scanned page" if first.origin is Origin.SCANNED else first.source
        found += [(attempt, source) for attempt in attempts_in(own, generation)]
    return found


def _origin(attempt: Attempt, files: Sequence[tuple[Attempt, str]]) -> str:
    if attempt.is_saved:
        return "saved when time ran out"
    if attempt.is_online:
        return "sent online"
    file = next((name for stored, name in files if stored == attempt), "")
    return f"from {file or 'a table'}"
