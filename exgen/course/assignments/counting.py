"""Which of a student's saved answers count when their time is up.

That depends on their marks, and marking a class can take a minute. So a change that may settle a whole class works
it out before it takes the writers' lock, and marks again only the work that has changed since.
"""

from typing import NamedTuple, Self

from exgen.course.course import Course
from exgen.course.marks.marking import marking_of
from exgen.grading.standings import Attempt
from exgen.store import queries
from exgen.store.loading import student_assignments
from exgen.store.student_work import StudentAssignment, StudentProblem, Terms


class _Found(NamedTuple):
    terms: Terms
    problem: StudentProblem
    attempts: list[Attempt]


class Counting:
    """Remembers what it has worked out, for the length of one change."""

    def __init__(self, course: Course) -> None:
        self._decimal_mark = course.settings.decimal_mark
        self._by_variant: dict[int, _Found] = {}

    @classmethod
    def for_class(cls, course: Course, name: str) -> Self:
        """With the work done for the assignment of this name, if there is one."""
        counting = cls(course)
        with course.database.reading() as session:
            assignment = queries.active_assignment(session, name)
            if assignment is None or not Terms.of(assignment).policy.is_timed:
                return counting
            everyone = student_assignments(session, assignment)
        for each in everyone:
            for problem in each.problems:
                if problem.has_saved_attempt:
                    counting.attempts(each, problem)
        return counting

    def attempts(self, assignment: StudentAssignment, problem: StudentProblem) -> list[Attempt]:
        """Those that were sent, and then as much of the saved one as counts."""
        found = self._by_variant.get(problem.variant_id)
        if found is None or found.terms != assignment.terms or found.problem != problem:
            attempts = marking_of(assignment, problem, self._decimal_mark).problem.attempts
            found = _Found(terms=assignment.terms, problem=problem, attempts=attempts)
            self._by_variant[problem.variant_id] = found
        return found.attempts
