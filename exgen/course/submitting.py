"""Storing a table of answers."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sqlalchemy import insert, select

from exgen.course.course import Course
from exgen.errors import ExgenError, suggest
from exgen.exchange.answers import AnswerRow
from exgen.store import queries
from exgen.store.tables import AnswerImport, IssuedVariant, Student, Submission

_FAULTS_SHOWN = 20


@dataclass(frozen=True)
class Receipt:
    """`repeated` answers were stored already. `seen_before` means that the whole table was."""

    stored: int
    repeated: int
    seen_before: bool = False


def submit(course: Course, name: str, rows: Sequence[AnswerRow], source: str, *, again: bool = False) -> Receipt:
    """Stores every row or none. With `again`, a table seen before may replace later answers."""
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        answers = _Matcher(queries.issued(session, assignment)).match_all(rows)
        digest = hashlib.sha256(json.dumps(sorted(answers, key=lambda answer: answer[:2])).encode()).hexdigest()
        earlier = session.scalar(select(AnswerImport).filter_by(assignment_id=assignment.id, digest=digest))
        if earlier is not None and not again:
            return Receipt(0, len(answers), seen_before=True)
        session.add(table := AnswerImport(assignment_id=assignment.id, source=source, digest=digest))
        session.flush()
        latest, new = queries.latest_answers(session, assignment), []
        for variant, part, text in answers:
            if latest.get((variant, part)) != text:
                latest[variant, part] = text
                new.append({"variant_id": variant, "import_id": table.id, "part": part, "text": text})
        if new:
            session.execute(insert(Submission), new)
    return Receipt(len(new), len(answers) - len(new))


class _Matcher:
    def __init__(self, issued: dict[Student, list[IssuedVariant]]) -> None:
        self.issued = issued
        self.students: dict[str, set[Student]] = {}
        for student in issued:
            for alias in filter(None, (student.email, student.username)):
                self.students.setdefault(alias.casefold(), set()).add(student)
        self.students |= {student.identifier.casefold(): {student} for student in issued}

    def match_all(self, rows: Iterable[AnswerRow]) -> list[tuple[int, str, str]]:
        answers = []
        faults: dict[str, str] = {}
        for row in rows:
            try:
                answers.append(self._match(row))
            except ExgenError as fault:
                faults.setdefault(str(fault), row.place)
        if faults:
            listed = [f"{place}: {fault}" for fault, place in faults.items()]
            more = [f"... and {len(listed) - _FAULTS_SHOWN} more."] * (len(listed) > _FAULTS_SHOWN)
            raise ExgenError("\n".join([*listed[:_FAULTS_SHOWN], *more, "Nothing was stored."]))
        return answers

    def _match(self, row: AnswerRow) -> tuple[int, str, str]:
        found = self.students.get(row.student.casefold(), set())
        padded = [] if found else [known for known in self.students if known.lstrip("0") == row.student != ""]
        if padded:
            raise ExgenError(f"unknown student '{row.student}'. A spreadsheet may have cut the zeros from {padded[0]}.")
        if len(found) != 1:
            raise ExgenError(
                f"'{row.student}' names several students." if found else f"unknown student '{row.student}'."
            )
        variants = self.issued[next(iter(found))]
        if not variants:
            raise ExgenError(f"{row.student} has no sheet yet. Run `exgen assign` again.")
        numbered = {str(number): variant for number, variant in enumerate(variants, 1)}
        if row.problem not in numbered:
            raise ExgenError(f"unknown problem '{row.problem}'. They are numbered 1 to {len(variants)}.")
        variant = numbered[row.problem]
        parts = {part["name"].casefold(): part["name"] for part in variant.parts}
        if row.part.casefold() not in parts:
            raise ExgenError(f"problem {row.problem} has no part '{row.part}'. {suggest(row.part, parts.values())}")
        return variant.id, parts[row.part.casefold()], row.text
