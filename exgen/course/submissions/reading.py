"""The first step of an import: reading a file into responses."""

from collections.abc import Mapping
from dataclasses import dataclass

from exgen.course.assignments.assigning import stored_template
from exgen.course.course import Course
from exgen.exchange.answers import Layout, Response, read_answers
from exgen.exchange.tables import Source
from exgen.exchange.timestamps import DateOrder
from exgen.store import queries


@dataclass(frozen=True)
class ReadTable:
    responses: list[Response]
    warnings: list[str]


def read_responses(
    course: Course, name: str, source: Source, date_order: DateOrder | None, mapped: Mapping[str, str]
) -> ReadTable:
    """`mapped` gives parts by their columns' headings."""
    layout = Layout(zone=course.zone, date_order=date_order, mapped=mapped, questions=_questions(course, name))
    responses, warnings = read_answers(source, layout)
    if not responses:
        warnings.append(f"{source.name} holds no answers.")
    return ReadTable(responses, warnings)


def _questions(course: Course, name: str) -> dict[str, str]:
    """The wording of each of the assignment's parts, by its label."""
    with course.database.reading() as session:
        problems = queries.problems(session, queries.assignment_named(session, name))
    questions = {}
    for problem in problems:
        for part_name, part in stored_template(problem).spec.parts.items():
            questions[f"{problem.number}.{part_name}"] = part.ask
    return questions
