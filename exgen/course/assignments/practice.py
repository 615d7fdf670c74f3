"""Fresh variants to practise on. Nothing about them is stored.

What is offered must not tell a student what is in an assignment that they cannot see. So such an assignment takes
nothing off the list. Its numbers are passed over in silence instead.
"""

from exgen.course.assignments.assigning import seeds_for, stored_template
from exgen.course.course import Course
from exgen.course.drawing import draw_for_course
from exgen.course.submissions.visibility import shows_problems, shows_solutions
from exgen.problems.bank import Bank
from exgen.problems.parameters import Values
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.store import queries
from exgen.store.loading import assignments_of
from exgen.store.tables import Student

_MOST_DRAWS = 20


def practice_templates(course: Course, student: Student) -> list[Template]:
    """The shipped bank, less what this student can see in an assignment and has no solution to.

    A course's own templates are left out, since they may be for a coming exam. A copy of a shipped template
    holds that one back too.
    """
    in_use = _unsolved_templates(course, student)
    return [template for template in Bank().templates() if not any(_is_alike(template, used) for used in in_use)]


def practice_variant(course: Course, student: Student, template_id: str, seed: int) -> Variant:
    """Each student has draws of their own, so comparing with a friend's does not show which were passed over.

    If every draw has their hidden numbers, it is shown like any other, since a refusal would give the exam away.
    """
    template = next((each for each in practice_templates(course, student) if each.id == template_id), None)
    if template is None:
        raise queries.NotFound("That problem is not open for practice.")
    hidden = hidden_values(course, student, template)
    seeds = seeds_for(course, "practice", student.identifier, seed)
    for draw in range(_MOST_DRAWS):
        variant = draw_for_course(template, seeds(draw), course.settings)
        if variant.values not in hidden:
            break
    return variant


def hidden_values(course: Course, student: Student, template: Template) -> list[Values]:
    """The student's own numbers for this template, in the assignments whose problems they cannot see."""
    with course.database.reading() as session:
        hidden = [each for each in assignments_of(session, student) if not shows_problems(each)]
    return [problem.values for each in hidden for problem in each.problems if _is_alike(template, problem.template)]


def _unsolved_templates(course: Course, student: Student) -> list[Template]:
    """They are read from the assignment, since a latecomer has no problems of their own yet."""
    templates = []
    with course.database.reading() as session:
        active = queries.active_assignments(session)
        for own in assignments_of(session, student):
            if shows_problems(own) and not shows_solutions(own):
                templates += [stored_template(problem) for problem in queries.problems(session, active[own.name])]
    return templates


def _is_alike(template: Template, other: Template) -> bool:
    return template.id == other.id or template.spec.parts == other.spec.parts
