"""The scores of a whole term. Marking them all takes minutes in a large class, so the cache keeps each one.

A score is filed under a digest of all that it depends on: the student's problems, answers and terms, the decimal mark,
and exgen's own source. So no change has to clear it, and it cannot be out of date.
"""

import hashlib
import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple, Self

from exgen.course.course import Course
from exgen.course.edition import SOURCE_DIGEST
from exgen.course.marks.totals import mark_assignment
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.grading.numerals import DecimalMark
from exgen.grading.results import StudentMarks
from exgen.store import queries
from exgen.store.loading import student_assignments
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Assignment, Student
from exgen.workers import Progress, Workers, ignore_progress


class Score(NamedTuple):
    """`has_grade` tells a real zero from nothing handed in. `awaiting` counts the parts still to be marked by hand."""

    points: float
    out_of: float
    has_grade: bool
    awaiting: int

    @classmethod
    def of(cls, marks: StudentMarks) -> Self:
        return cls(points=marks.score, out_of=marks.out_of, has_grade=marks.has_grade, awaiting=len(marks.awaiting))


class Scored(NamedTuple):
    """One assignment, with each student's own and, in the same order, their scores."""

    assignment: Assignment
    everyone: Sequence[StudentAssignment]
    scores: Sequence[Score]


class TooMuchToMark(Exception):
    """The scores need more marking than the scorer was allowed to do."""


@dataclass
class Scorer:
    """`allowance` is how many more students' assignments it may mark afresh, if there is a limit."""

    course: Course
    workers: Workers
    progress: Progress = ignore_progress
    allowance: int | None = None

    def each_assignment(self, decimal_mark: DecimalMark, only: Student | None = None) -> Iterator[Scored]:
        """In the order of issue. They are loaded one at a time, which keeps a large term out of memory."""
        with self.course.database.reading() as session:
            assignments = list(queries.active_assignments(session).values())
        for done, assignment in enumerate(assignments):
            self.progress(done, len(assignments))
            with self.course.database.reading() as session:
                everyone = student_assignments(session, assignment, only)
            if only:
                scores = [_score(decimal_mark, own) for own in everyone]
            else:
                scores = self.class_scores(assignment.name, everyone, decimal_mark)
            yield Scored(assignment, everyone, scores)
        self.progress(len(assignments), len(assignments))

    def class_scores(self, name: str, everyone: Sequence[StudentAssignment], decimal_mark: DecimalMark) -> list[Score]:
        path = self.course.cache / name / f"scores-{decimal_mark or 'unset'}.json"
        known = _read(path)
        digests = [digest_of(assignment, decimal_mark) for assignment in everyone]
        unknown = {digest: each for digest, each in zip(digests, everyone, strict=True) if digest not in known}
        if unknown:
            self._spend(len(unknown))
            marked = self.workers.map(partial(_score, decimal_mark), list(unknown.values()))
            known.update(zip(unknown, marked, strict=True))
            # A course on read-only media has its scores all the same.
            with suppress(ExgenError):
                write_atomically(path, json.dumps({digest: known[digest] for digest in digests}).encode())
        return [known[digest] for digest in digests]

    def _spend(self, count: int) -> None:
        if self.allowance is None:
            return
        if count > self.allowance:
            raise TooMuchToMark
        self.allowance -= count


def _score(decimal_mark: DecimalMark, assignment: StudentAssignment) -> Score:
    return Score.of(mark_assignment(assignment, decimal_mark, diagnose=False))


def digest_of(assignment: StudentAssignment, decimal_mark: DecimalMark) -> str:
    """Of all that the score depends on."""
    contents = (SOURCE_DIGEST, decimal_mark, assignment.terms, assignment.problems)
    return hashlib.sha256(repr(contents).encode()).hexdigest()


def _read(path: Path) -> dict[str, Score]:
    """Nothing, if the file is missing or damaged."""
    try:
        return {digest: Score(*fields) for digest, fields in json.loads(path.read_bytes()).items()}
    except (OSError, ValueError, TypeError, AttributeError):
        return {}
