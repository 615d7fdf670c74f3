"""Fresh variants to practise on. Nothing about them is stored."""

from exgen.course.assignments.assigning import stored_template
from exgen.course.course import Course
from exgen.course.drawing import draw_for_course
from exgen.course.submissions.visibility import own_assignments, shows_solutions
from exgen.problems.bank import Bank
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.store import queries
from exgen.store.tables import Student


def practice_templates(course: Course, student: Student) -> list[Template]:
    """The shipped bank, less all that is set and still unreleased for this student.

    A course's own templates are left out, since they may be for a coming exam. A copy of a shipped template
    holds that one back too.
    """
    in_use = _unreleased_templates(course, student)
    return [template for template in Bank().templates() if not _gives_away(template, in_use)]


def practice_variant(course: Course, student: Student, template_id: str, seed: int) -> Variant:
    for template in practice_templates(course, student):
        if template.id == template_id:
            return draw_for_course(template, f"practice {seed}", course.settings)
    raise queries.NotFound("That problem is not open for practice.")


def _unreleased_templates(course: Course, student: Student) -> list[Template]:
    released = {assignment.name for assignment in own_assignments(course, student) if shows_solutions(assignment)}
    templates = []
    with course.database.reading() as session:
        for name, assignment in queries.active_assignments(session).items():
            if name not in released:
                templates += [stored_template(problem) for problem in queries.problems(session, assignment)]
    return templates


def _gives_away(template: Template, in_use: list[Template]) -> bool:
    return any(template.id == used.id or template.spec.parts == used.spec.parts for used in in_use)
