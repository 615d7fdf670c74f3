"""All that was issued to a student and sent back, as plain data that a worker can mark or print."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import lru_cache
from typing import Any

from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session

from exgen.errors import ExgenError, suggest
from exgen.grading.keys import key_from_json
from exgen.grading.kinds.key import Key
from exgen.grading.rulings import KeptMarks, Ruling, kept_from_json
from exgen.grading.scoring import Attempt, Policy
from exgen.problems.building import build_variant
from exgen.problems.dealing import StoredParts
from exgen.problems.parameters import Values
from exgen.problems.template import Template, parse_template
from exgen.problems.variant import Variant
from exgen.store import queries
from exgen.store.tables import Allowance, Assignment, AttemptRow, IssuedVariant, Origin, Override, Student, Submission


@dataclass(frozen=True)
class Work:
    """One problem of one student. `attempts` are in the order in which they were made."""

    variant_id: int
    generation: int
    number: int
    template_id: str
    template_text: str
    values: Values
    parts: StoredParts
    dropped: list[str]
    attempts: list[Attempt]
    overrides: dict[str, Ruling]
    kept: KeptMarks
    redrawn_at: datetime | None

    @property
    def keys(self) -> dict[str, Key]:
        return {part["name"]: key_from_json(part["key"]) for part in self.parts}

    @property
    def points(self) -> dict[str, float]:
        return {part["name"]: 0.0 if part["name"] in self.dropped else part["points"] for part in self.parts}

    @property
    def weights(self) -> list[float]:
        """Each part's points, dropped or not."""
        return [part["points"] for part in self.parts]

    def weighted(self, weights: Iterable[float]) -> "Work":
        return replace(
            self, parts=[{**part, "points": points} for part, points in zip(self.parts, weights, strict=True)]
        )

    @property
    def latest(self) -> dict[str, str]:
        """Each part's newest answer, whether or not it counts."""
        return {part: text for attempt in self.attempts for part, text in attempt.answers.items()}

    @property
    def template(self) -> Template:
        return parse_template(self.template_text, self.template_id)

    def variant(self) -> Variant:
        return _variant(self.template_text, self.template_id, tuple(self.values.items()), tuple(self.points.items()))

    def part_named(self, name: str) -> str:
        names = {part["name"].casefold(): part["name"] for part in self.parts}
        if name.casefold() not in names:
            raise queries.NotFound(f"problem {self.number} has no part '{name}'. {suggest(name, names.values())}")
        return str(names[name.casefold()])


@lru_cache(maxsize=600)
def _variant(
    text: str, name: str, values: tuple[tuple[str, Any], ...], points: tuple[tuple[str, float], ...]
) -> Variant:
    """Kept with its figure, since a student at work asks for the same one many times."""
    variant = build_variant(parse_template(text, name), dict(values))
    return replace(variant, parts=tuple(replace(part, points=dict(points)[part.name]) for part in variant.parts))


@dataclass(frozen=True)
class Paper:
    """`due` and `policy` include the student's own allowances. A latecomer has no `work`."""

    student_id: int
    student: str
    name: str
    email: str
    code: str
    has_left: bool
    assignment: str
    title: str
    due: datetime | None
    is_extended: bool
    policy: Policy
    former_weights: list[list[float]]
    work: list[Work]

    def problem(self, number: object) -> Work:
        if not self.work:
            raise queries.NotFound(no_sheet_yet(self.student))
        for work in self.work:
            if str(work.number) == str(number):
                return work
        raise queries.NotFound(f"unknown problem '{number}'. They are numbered 1 to {len(self.work)}.")


def no_sheet_yet(who: str) -> str:
    return f"there is no sheet yet for {who}. Run `exgen assign` again."


def papers(session: Session, assignment: Assignment, only: Student | None = None) -> list[Paper]:
    """For every student who is in the course or has work in it, or for `only` one."""
    problems = {problem.id: problem for problem in queries.problems(session, assignment)}
    chosen: list[ColumnElement[bool]] = [IssuedVariant.problem_id.in_(problems)]
    chosen += [IssuedVariant.student_id == only.id] if only else []
    attempts, work = _attempts(session, chosen), defaultdict(list)
    overrides: dict[int, dict[str, Ruling]] = defaultdict(dict)
    for override in session.scalars(select(Override).join(IssuedVariant).where(*chosen)):
        ruling = Ruling(override.share, override.reason, override.answer, override.is_final)
        overrides[override.variant_id][override.part] = ruling
    for row in session.execute(select(IssuedVariant.__table__).where(*chosen)):
        problem = problems[row.problem_id]
        issued = (problem.number, problem.template_id, problem.template_text, row.drawn, row.parts, problem.dropped)
        since = (attempts[row.id], overrides[row.id], kept_from_json(row.kept), row.redrawn_at)
        work[row.student_id].append(Work(row.id, row.generation, *issued, *since))
    allowances = {a.student_id: a for a in session.scalars(select(Allowance).filter_by(assignment_id=assignment.id))}
    return [
        _paper(assignment, student, allowances.get(student.id), sorted(work[student.id], key=lambda w: w.number))
        for student in ([only] if only else queries.students(session))
        if only or work[student.id] or student.left_at is None
    ]


def paper_of(session: Session, name: str, student: str) -> Paper:
    return papers(session, queries.assignment_named(session, name), queries.student_named(session, student))[0]


def require_unchanged(session: Session, assignment: Assignment, served: Sequence[Paper]) -> None:
    """For a command that read the papers with sheets, worked without a lock, and is about to write."""
    now, then = (
        [[(work.template_text, work.values) for work in paper.work] for paper in each if paper.work]
        for each in (papers(session, assignment), served)
    )
    if now != then:
        raise ExgenError(f"{assignment.name} was changed by another command meanwhile. Run this one again.")


def _paper(assignment: Assignment, student: Student, allowance: Allowance | None, work: list[Work]) -> Paper:
    policy, due, own_due = Policy(**assignment.policy), assignment.due, allowance and allowance.due
    if allowance and policy.attempts:
        policy = replace(policy, attempts=policy.attempts + allowance.attempts)
    # Moving the class's date past an extension does not leave that student with less time.
    is_extended = bool(own_due and due and own_due > due)
    person = (student.id, student.identifier, student.name, student.email, student.code, student.left_at is not None)
    terms = (own_due if own_due and is_extended else due, is_extended, policy, assignment.former_weights)
    return Paper(*person, assignment.name, assignment.title, *terms, work)


def _attempts(session: Session, chosen: list[ColumnElement[bool]]) -> dict[int, list[Attempt]]:
    whole = func.coalesce(AttemptRow.repeats, AttemptRow.id)
    query = (
        select(AttemptRow.variant_id, whole, AttemptRow.at, AttemptRow.origin, Submission.part, Submission.text)
        .join_from(AttemptRow, Submission)
        .join(IssuedVariant)
        .where(*chosen, *queries.IN_USE)
        .order_by(whole, AttemptRow.id, Submission.id)
    )
    found: dict[int, dict[int, Attempt]] = defaultdict(dict)
    seen = set[tuple[int, str, str]]()
    for variant, attempt, at, origin, part, text in session.execute(query):
        # A fresh export of a form must not undo an edit made in an earlier one.
        if (attempt, part, text) not in seen:
            seen.add((attempt, part, text))
            found[variant].setdefault(attempt, Attempt(at, {}, origin == Origin.SERVICE)).answers[part] = text
    return defaultdict(list, {variant: _in_order(own.values()) for variant, own in found.items()})


def _in_order(stored: Iterable[Attempt]) -> list[Attempt]:
    """By time. One with no time comes after all that were stored before it."""
    latest, timed = datetime.min, []
    for attempt in stored:
        latest = max(latest, attempt.at or latest)
        timed.append((attempt.at or latest, attempt))
    return [attempt for _, attempt in sorted(timed, key=lambda pair: pair[0])]
