"""How far a class has got with an assignment, as the instructor's page shows it."""

from dataclasses import dataclass

from exgen.course.course import Course
from exgen.course.marks.totals import class_assignments, grade
from exgen.grading.results import StudentMarks
from exgen.grading.rulings import share_kept_of_whole_problem
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.workers import Workers


@dataclass(frozen=True)
class StudentRow:
    assignment: StudentAssignment
    marks: StudentMarks

    def points_in(self, number: int) -> float | None:
        """What the student has earned in one problem, or None if they have not tried it and have no mark by hand."""
        if not self.assignment.problems:
            return None
        problem = self.assignment.problem(number)
        if not problem.attempts and not problem.overrides:
            return None
        return sum(mark.points for mark in self.marks.parts if mark.problem == number)

    @property
    def notes(self) -> list[str]:
        """What may need the instructor's attention."""
        notes = []
        if not self.assignment.problems:
            notes.append("no sheet")
        if self.assignment.student.has_left:
            notes.append("left")
        if self.assignment.terms.is_extended:
            notes.append("extension")
        if self.marks.awaiting:
            notes.append("awaiting marking")
        if self.marks.uncounted:
            notes.append("attempt not counted")
        if self.marks.held_down:
            notes.append("override below what the answer earns")
        if any(mark.days_late for mark in self.marks.parts):
            notes.append("late")
        if self.marks.unreadable:
            notes.append("unreadable answer")
        for problem in self.assignment.problems:
            if share := share_kept_of_whole_problem(problem.kept):
                notes.append(f"keeps at least {100 * share:.3g} % of problem {problem.number}")
        return notes


@dataclass(frozen=True)
class ClassProgress:
    rows: list[StudentRow]

    @property
    def problems(self) -> list[StudentProblem]:
        """The problems of the first student who has a sheet. They stand for everyone's."""
        for row in self.rows:
            if row.assignment.problems:
                return row.assignment.problems
        return []

    @property
    def graded(self) -> list[StudentMarks]:
        return [row.marks for row in self.rows if row.marks.has_grade]

    @property
    def mean(self) -> float:
        """The mean score of those with a grade. There must be some."""
        graded = self.graded
        return sum(marks.score for marks in graded) / len(graded)


def class_progress(course: Course, name: str) -> ClassProgress:
    assignments = class_assignments(course, name)
    class_marks = grade(course, assignments, Workers(1), diagnose=False)
    rows = [
        StudentRow(assignment=assignment, marks=marks)
        for assignment, marks in zip(assignments, class_marks, strict=True)
    ]
    return ClassProgress(rows)
