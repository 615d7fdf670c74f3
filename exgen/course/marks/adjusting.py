"""Dropping a part, and redrawing a student's problem. Each goes into the assignment's history."""

from exgen.course.assignments.assigning import seeds_for
from exgen.course.assignments.made_files import forget_made_files
from exgen.course.assignments.storing import replace_variant
from exgen.course.course import Course
from exgen.course.marks.labelled import labelled
from exgen.errors import ExgenError
from exgen.feedback.lucky import lucky_mistakes
from exgen.problems.dealing import StoredVariant, deal
from exgen.store import queries
from exgen.store.loading import student_assignment_of, student_assignments
from exgen.store.student_work import StudentAssignment, StudentProblem, no_sheet_yet
from exgen.store.tables import Assignment
from exgen.workers import Workers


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
    forget_made_files(course, name)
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
            replace_variant(session, assignment, problem, stored, f"Problem {problem.number} redrawn.")
    forget_made_files(course, name)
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
