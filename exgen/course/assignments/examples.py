"""Choosing a similar example, for a student's own problem or for one that they practise on."""

from collections.abc import Iterator, Sequence

from sqlalchemy import select

from exgen.course.assignments.assigning import seeds_for
from exgen.course.assignments.practice import hidden_values
from exgen.course.course import Course
from exgen.course.submissions.tutoring import has_example
from exgen.course.submissions.visibility import shows_problems
from exgen.feedback.lucky import lucky_mistakes
from exgen.feedback.tutor.examples import NoExample, similar_example
from exgen.grading.keys import key_from_json
from exgen.grading.kinds.key import Key
from exgen.problems.redrawing import draw_fairly
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.store import queries
from exgen.store.loading import assignments_of
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Assignment, IssuedVariant, Problem, Student

_MOST_DRAWS = 40


def own_example(course: Course, student: Student, assignment: StudentAssignment, number: int) -> Variant:
    if not has_example(assignment):
        raise queries.NotFound("Similar examples are not open for this assignment.")
    with course.database.reading() as session:
        units = queries.assignment_named(session, assignment.name).units
    problem = assignment.problem(number)
    own = list(problem.keys.values())
    return _example(course, student, problem.template, own, customary=units == "us", is_marked=True)


def practice_example(course: Course, student: Student, variant: Variant) -> Variant:
    own = [part.key for part in variant.parts]
    return _example(course, student, variant.template, own, customary=course.settings.units == "us", is_marked=False)


def _example(
    course: Course, student: Student, template: Template, own: Sequence[Key], *, customary: bool, is_marked: bool
) -> Variant:
    """Everybody is offered the same draws in the same order, so that a class sees few variants solved.

    An assignment that the student cannot see is never the reason why there is no example, which would give it away.
    """
    seed = seeds_for(course, "similar example", template.id)
    hidden = hidden_values(course, student, template)

    def candidates() -> Iterator[Variant]:
        for draw in range(_MOST_DRAWS if template.varies else 0):
            variant = draw_fairly(template, seed(draw), lucky_mistakes, customary=customary).variant
            if variant.values not in hidden:
                yield variant

    with course.database.reading() as session:
        everything = assignments_of(session, student)
    names = [assignment.name for assignment in everything]
    seen = [assignment.name for assignment in everything if shows_problems(assignment)]
    try:
        example = similar_example(candidates(), own, _issued_keys(course, template, names), is_marked=is_marked)
    except NoExample:
        if seen == names:
            raise
        example = similar_example(candidates(), own, _issued_keys(course, template, seen), is_marked=is_marked)
    return example.drawn_with(course.settings.moment_side)


def _issued_keys(course: Course, template: Template, names: Sequence[str]) -> Iterator[list[Key]]:
    """Of every variant of this template in the assignments of these names."""
    query = select(IssuedVariant.parts).join(Problem).join(Assignment)
    query = query.where(
        Problem.template_id == template.id, Assignment.name.in_(names), Assignment.withdrawn_at.is_(None)
    )
    with course.database.reading() as session:
        issued = list(session.scalars(query))
    for parts in issued:
        yield [key_from_json(part["key"]) for part in parts]
