"""Keys and marks, from the stored variants and submissions."""

from dataclasses import dataclass

from exgen.course.course import Course
from exgen.exchange.tables import write_csv
from exgen.grading.judging import Verdict, judge
from exgen.store import queries


@dataclass(frozen=True)
class KeyRow:
    student: str
    problem: int
    part: str
    value: float
    unit: str
    tolerance: float
    points: float


@dataclass(frozen=True)
class PartMark:
    problem: int
    part: str
    answer: str
    verdict: Verdict
    points: float
    feedback: str


@dataclass(frozen=True)
class StudentMarks:
    """A latecomer with no sheet yet has no parts."""

    student: str
    name: str
    email: str
    score: float
    out_of: float
    parts: list[PartMark]

    @property
    def has_answered(self) -> bool:
        return any(part.verdict is not Verdict.BLANK for part in self.parts)


def answer_key(course: Course, name: str) -> list[KeyRow]:
    with course.database.transaction() as session:
        issued = queries.issued(session, queries.assignment_named(session, name))
    return [
        KeyRow(student.identifier, number, part.name, part.key.value, part.key.unit, part.key.tolerance, part.points)
        for student, variants in issued.items()
        for number, variant in enumerate(variants, 1)
        for part in queries.stored_parts(variant)
    ]


def grade(course: Course, name: str) -> list[StudentMarks]:
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        issued, answers = queries.issued(session, assignment), queries.latest_answers(session, assignment)
    first = next(filter(None, issued.values()))
    out_of, marked = round(sum(part["points"] for variant in first for part in variant.parts), 9), []
    for student, variants in issued.items():
        parts = []
        for number, variant in enumerate(variants, 1):
            for part in queries.stored_parts(variant):
                text = answers.get((variant.id, part.name), "")
                judged = judge(text, part.key)
                points = part.points if judged.verdict is Verdict.CORRECT else 0.0
                parts.append(PartMark(number, part.name, text, judged.verdict, points, judged.feedback))
        score = round(sum(part.points for part in parts), 9)
        marked.append(StudentMarks(student.identifier, student.name, student.email, score, out_of, parts))
    return marked


def gradebook_csv(marks: list[StudentMarks]) -> bytes:
    """A row a student, with the points for each problem."""
    numbers = sorted({part.problem for row in marks for part in row.parts})
    rows: list[list[str | float]] = [
        ["Student ID", "Name", "Email", "Submitted", *(f"Problem {number}" for number in numbers), "Score", "Out of"]
    ]
    for row in marks:
        points = [sum(part.points for part in row.parts if part.problem == number) for number in numbers]
        scores = (f"{value:.10g}" for value in (*points, row.score, row.out_of))
        rows.append([row.student, row.name, row.email, "yes" if row.has_answered else "no", *scores])
    return write_csv(rows)
