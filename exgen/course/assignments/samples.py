"""A draft as an invented student would get it. Nothing about that student is stored."""

from collections.abc import Mapping
from dataclasses import replace

from exgen.course.assignments.assigning import choose_templates
from exgen.course.assignments.assignment_file import Slot
from exgen.course.assignments.drafts import as_file, draft_named
from exgen.course.assignments.points import scaled
from exgen.course.course import Course
from exgen.course.drawing import draw_for_course
from exgen.grading.policy import days_late
from exgen.grading.standings import Attempt
from exgen.problems.dealing import stored_form
from exgen.problems.template import Template
from exgen.store.student_work import StudentAssignment, StudentProblem, StudentRecord, Terms
from exgen.store.tables import Assignment, utc_now

# No row has the id 0, and no student the empty code.
_NOBODY = StudentRecord(id=0, identifier="sample", name="Sample Student", email="", code="", has_left=False)


def sample_of(course: Course, name: str, seed: int = 1) -> StudentAssignment:
    """A draw from a topic gives the template that issuing would give, while the name and the problems stay."""
    file = as_file(course, draft_named(course, name))
    policy = file.rules | {"marking": file.marking or "strict"}
    terms = Terms.of(Assignment(opens=file.opens, due=file.due, policy=policy, former_weights=[]))
    problems = []
    for number, (slot, template) in enumerate(zip(file.slots, choose_templates(course, file), strict=True), 1):
        problems.append(_sample_problem(course, number, template, slot, seed))
    return StudentAssignment(student=_NOBODY, name=name, title=file.title, terms=terms, problems=problems)


def _sample_problem(course: Course, number: int, template: Template, slot: Slot, seed: int) -> StudentProblem:
    variant = draw_for_course(template, f"sample {seed} of problem {number}", course.settings)
    return StudentProblem(
        variant_id=0,
        generation=0,
        number=number,
        template_id=template.id,
        original=template.original,
        values=variant.values,
        parts=scaled(stored_form(variant), slot.points),
        dropped=list(slot.dropped),
        attempts=[],
        overrides={},
        kept={},
        redrawn_at=None,
        tutor_uses=(),
    )


def for_trying(sample: StudentAssignment) -> StudentAssignment:
    """With no rule that would keep its problems or its verdicts from whoever is trying it."""
    policy = replace(sample.terms.policy, online=True, time_limit=None, feedback="immediate", solutions="manual")
    due = None if days_late(utc_now(), sample.terms.due) else sample.terms.due
    return replace(sample, terms=replace(sample.terms, policy=policy, opens=None, due=due))


def with_attempt(sample: StudentAssignment, number: int, typed: Mapping[str, str]) -> StudentAssignment:
    answers = {part: text for part, text in typed.items() if text}
    problems = list(sample.problems)
    if answers:
        problems[number - 1] = replace(sample.problem(number), attempts=[Attempt(utc_now(), answers, is_online=True)])
    return replace(sample, problems=problems)
