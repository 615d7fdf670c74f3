"""Issuing each student's variants, and withdrawing them."""

import hmac
import json
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.assignment_file import AssignmentFile
from exgen.course.course import Course, Progress
from exgen.errors import ExgenError
from exgen.problems.building import draw_variant
from exgen.problems.copying import CopyGuard
from exgen.problems.solutions import checked_solution
from exgen.problems.template import Template, parse_template
from exgen.problems.variant import Variant
from exgen.store import queries
from exgen.store.tables import Assignment, IssuedVariant, Problem, Student, utc_now

_DRAWS = 200
# Once a template has run out for this many students in a row, a long search will not help the rest.
_GIVE_UP_AFTER = 3
_DRAWS_WHEN_EXHAUSTED = 3


@dataclass(frozen=True)
class ProblemSummary:
    """`sharing` counts students whose answers would earn full marks for a classmate."""

    number: int
    template: str
    points: float
    sharing: int


@dataclass(frozen=True)
class Issue:
    name: str
    issued: list[str]
    already_issued: int
    problems: list[ProblemSummary]
    warnings: list[str]


def assign(course: Course, file: AssignmentFile, progress: Progress, *, dry_run: bool = False) -> Issue:
    """Gives variants to the students who have none. A dry run does all of it and stores nothing."""
    with course.database.transaction() as session:
        assignment, warnings = _assignment(session, file)
        issued = queries.issued(session, assignment)
        if not issued:
            raise ExgenError("the course has no students yet. Run `exgen roster import FILE` first.")
        newcomers, summaries = [student for student, variants in issued.items() if not variants], []
        for index, problem in enumerate(queries.problems(session, assignment)):
            template = file.templates[index]
            if template.text != problem.template_text:
                warnings.append(
                    f"{template.source} has changed since it was issued. Everyone keeps the issued version."
                )
                template = parse_template(problem.template_text, problem.template_id)
            dealer = _Dealer(course.secret, file.name, problem, template, len(issued))
            for variants in filter(None, issued.values()):
                dealer.guard.add([part.key for part in queries.stored_parts(variants[index]) if part.points])
            for done, student in enumerate(newcomers, 1):
                session.add(dealer.deal(student))
                progress(index * len(newcomers) + done, len(file.templates) * len(newcomers))
            if dealer.unchecked:
                warnings.append(f"no hand method suits {template.id}, so its key is solved once and it has no steps.")
            points = sum(part.points for part in template.spec.parts.values())
            summaries.append(ProblemSummary(problem.number, template.id, points, dealer.guard.sharing()))
        warnings += [
            f"problem {s.number} ({s.template}) has too few variants: {s.sharing} students share answers."
            for s in summaries
            if s.sharing
        ]
        result = Issue(file.name, [s.identifier for s in newcomers], len(issued) - len(newcomers), summaries, warnings)
        if dry_run:
            session.rollback()
    return result


def _assignment(session: Session, file: AssignmentFile) -> tuple[Assignment, list[str]]:
    assignment = queries.active_assignments(session).get(file.name)
    if assignment is None:
        session.add(assignment := Assignment(name=file.name, title=file.title, due=file.due))
        session.flush()
        session.add_all(
            Problem(assignment_id=assignment.id, number=number, template_id=template.id, template_text=template.text)
            for number, template in enumerate(file.templates, 1)
        )
        return assignment, []
    before = [problem.template_id for problem in queries.problems(session, assignment)]
    if before != [template.id for template in file.templates]:
        raise ExgenError(
            f"{file.source}: {file.name} was issued with other problems ({', '.join(before)}). "
            f"Give this one a new name, or run `exgen withdraw {file.name}` first."
        )
    changed = (assignment.title, assignment.due) != (file.title, file.due)
    assignment.title, assignment.due = file.title, file.due
    return assignment, ["the title or due date has changed, so sheets printed earlier show the old one."] * changed


class _Dealer:
    """Draws one problem's variants, redrawing any that a classmate's answers would pass."""

    def __init__(self, secret: str, assignment: str, problem: Problem, template: Template, class_size: int) -> None:
        self.secret = secret
        self.assignment = assignment
        self.problem = problem
        self.template = template
        self.guard = CopyGuard(sum(part.points > 0 for part in template.spec.parts.values()), class_size)
        self.failures_in_a_row = 0
        self.unchecked = 0

    def _draw(self, student: Student, attempt: int) -> tuple[str, Variant]:
        message = json.dumps([self.assignment, self.problem.number, student.identifier, attempt])
        seed = hmac.new(self.secret.encode(), message.encode(), "sha256").hexdigest()
        return seed, draw_variant(self.template, seed)

    def deal(self, student: Student) -> IssuedVariant:
        draws = _DRAWS if self.failures_in_a_row < _GIVE_UP_AFTER else _DRAWS_WHEN_EXHAUSTED
        for attempt in range(draws if self.template.spec.parameters else 1):
            seed, variant = self._draw(student, attempt)
            keys = [part.key for part in variant.parts if part.points]
            if not self.guard.clashes(keys):
                if draws == _DRAWS:
                    self.failures_in_a_row = 0
                break
        else:
            self.failures_in_a_row += 1
        try:
            self.unchecked += checked_solution(variant) is None and variant.structure is not None
        except ExgenError as error:
            raise ExgenError(f"{self.template.source}, seed {seed}: {error} Nothing was issued.") from None
        self.guard.add(keys)
        parts = queries.parts_to_json(variant.parts)
        return IssuedVariant(
            problem_id=self.problem.id, student_id=student.id, seed=seed, drawn=variant.values, parts=parts
        )


def withdraw(course: Course, name: str) -> None:
    with course.database.transaction() as session:
        queries.assignment_named(session, name).withdrawn_at = utc_now()


def reinstate(course: Course, name: str) -> None:
    """Brings back the assignment of this name that was withdrawn last."""
    with course.database.transaction() as session:
        if name in queries.active_assignments(session):
            raise ExgenError(f"an assignment named '{name}' is in use.")
        assignment = session.scalar(select(Assignment).filter_by(name=name).order_by(Assignment.withdrawn_at.desc()))
        if assignment is None:
            raise ExgenError(f"no assignment named '{name}' has been withdrawn.")
        assignment.withdrawn_at = None
