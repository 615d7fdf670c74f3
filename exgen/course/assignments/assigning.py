"""Issuing each student's variants."""

import hmac
import json
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any

from sqlalchemy import insert
from sqlalchemy.orm import Session

from exgen.course.assignments.assignment_file import AssignmentFile, Slot
from exgen.course.assignments.tolerances import tolerance_warnings
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.problems.dealing import Deal, deal
from exgen.problems.template import Template, parse_template
from exgen.store import queries
from exgen.store.loading import require_unchanged, student_assignments
from exgen.store.tables import Assignment, IssuedVariant, Problem
from exgen.workers import Progress, Workers, ignore_progress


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


def seeds_for(course: Course, *whose: object) -> Callable[[int], str]:
    """A seed for each try, which nobody without the course's secret can work out."""
    return lambda attempt: hmac.new(
        course.secret.encode(), json.dumps([*whose, attempt]).encode(), "sha256"
    ).hexdigest()


def assign(
    course: Course,
    file: AssignmentFile,
    workers: Workers,
    progress: Progress = ignore_progress,
    *,
    dry_run: bool = False,
) -> Issue:
    """Gives variants to the students who have none. Drawing holds no lock, so the service keeps answering."""
    with course.database.reading() as session:
        assignment = queries.active_assignments(session).get(file.name)
        problems = queries.problems(session, assignment) if assignment else []
        served = [paper for paper in student_assignments(session, assignment) if paper.problems] if assignment else []
        have = {paper.student.id for paper in served}
        newcomers = [student for student in queries.students(session) if student.id not in have and not student.left_at]
    if not (served or newcomers):
        raise ExgenError("the course has no students yet. Run `exgen roster import FILE` first.")
    warnings: list[str] = []
    templates = _as_issued(file, problems, warnings) if assignment else _chosen(course, file)
    units, deals = assignment.units if assignment else course.settings.units, []

    def report(index: int, done: int) -> None:
        progress(index * len(newcomers) + done, len(templates) * len(newcomers))

    for index, template in enumerate(templates):
        seeds = [seeds_for(course, file.name, index + 1, student.identifier) for student in newcomers]
        issued, shown = (paper.problems[index].parts for paper in served), partial(report, index)
        deals.append(deal(template, seeds, workers, customary=units == "us", issued=issued, progress=shown))
        warnings += _warnings(index + 1, template, deals[-1], units)
        warnings += tolerance_warnings(index + 1, [hand.parts for hand in deals[-1].hands])
    with course.database.transaction() as session:
        # If it has been withdrawn meanwhile, that is said. If it has been issued, its papers differ from none.
        if assignment or file.name in queries.active_assignments(session):
            require_unchanged(session, queries.assignment_named(session, file.name), served)
        for problem, dealt in zip(_store(session, file, templates, units, warnings), deals, strict=True):
            rows = [
                {
                    "problem_id": problem.id,
                    "student_id": s.id,
                    "seed": hand.seed,
                    "drawn": hand.values,
                    "parts": hand.parts,
                }
                for s, hand in zip(newcomers, dealt.hands, strict=True)
            ]
            if rows:
                session.execute(insert(IssuedVariant), rows)
        if dry_run:
            session.rollback()
    summaries = [ProblemSummary(k + 1, t.id, t.points, deals[k].sharing) for k, t in enumerate(templates)]
    return Issue(file.name, [student.identifier for student in newcomers], len(served), summaries, warnings)


def as_stored(course: Course, name: str) -> AssignmentFile:
    """What adds latecomers to an assignment and changes nothing else."""
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        slots = tuple(
            Slot((stored_template(problem),), problem.reference) for problem in queries.problems(session, assignment)
        )
    filed = _filed(assignment)
    due = datetime.fromisoformat(text) if (text := filed.pop("due", None)) else None
    return AssignmentFile(name, name, assignment.title, slots, due, filed)


def stored_template(problem: Problem) -> Template:
    return parse_template(problem.template_text, problem.template_id)


def _chosen(course: Course, file: AssignmentFile) -> list[Template]:
    """A draw from a topic is made once, for the whole class."""
    taken, chosen = {slot.choices[0].id for slot in file.slots if slot.reference}, []
    for number, slot in enumerate(file.slots, 1):
        left = [template for template in slot.choices if slot.reference or template.id not in taken]
        if not left:
            raise ExgenError(
                f"{file.source}: the topic of problem {number} has too few templates. See `exgen bank list`."
            )
        chosen.append(min(left, key=lambda template: seeds_for(course, file.name, template.id)(0)))
        taken.add(chosen[-1].id)
    return chosen


def _as_issued(file: AssignmentFile, problems: list[Problem], warnings: list[str]) -> list[Template]:
    pairs = list(zip(file.slots, problems, strict=False))
    if len(file.slots) != len(problems) or any(p.template_id not in (t.id for t in s.choices) for s, p in pairs):
        issued = ", ".join(problem.template_id for problem in problems)
        raise ExgenError(
            f"{file.source}: {file.name} was issued with other problems ({issued}). "
            f"Give this one a new name, or run `exgen withdraw {file.name}` first."
        )
    for slot, problem in pairs:
        if slot.reference and slot.choices[0].text != problem.template_text:
            source, how = slot.choices[0].source, f"exgen regrade {file.name}"
            if problem.reference != slot.reference:
                how += f" --problem {problem.number} --template {source}"
            stored = f"problem {problem.number} as it was issued or last regraded, which everyone keeps"
            warnings.append(f"{source} differs from {stored}. `{how}` marks by that file instead.")
    return [stored_template(problem) for problem in problems]


def _warnings(number: int, template: Template, dealt: Deal, units: str) -> list[str]:
    said = {
        f"no hand method suits {template.id}, so its key is solved once, with no steps.": not dealt.is_solved_twice,
        f"problem {number} has too few variants: {dealt.sharing} students share answers.": dealt.sharing,
        f"{template.id} has no `customary: true`, so it keeps its own units.": units == "us"
        and template.is_metric_only,
    }
    return [warning for warning, applies in said.items() if applies]


def _filed(assignment: Assignment) -> dict[str, Any]:
    return dict(assignment.filed or {"due": assignment.due and assignment.due.isoformat()})


def _store(
    session: Session, file: AssignmentFile, templates: list[Template], units: str, warnings: list[str]
) -> list[Problem]:
    assignment = queries.active_assignments(session).get(file.name)
    filed = {"due": file.due and file.due.isoformat(), **file.rules}
    if assignment is None:
        policy = file.rules | {"marking": file.marking or "strict"}
        assignment = Assignment(name=file.name, title=file.title, due=file.due, units=units, policy=policy, filed=filed)
        session.add(assignment)
        session.flush()
        for number, (slot, template) in enumerate(zip(file.slots, templates, strict=True), 1):
            stored = {
                "template_id": template.id,
                "template_text": template.text,
                "reference": slot.reference or template.id,
            }
            session.add(Problem(assignment_id=assignment.id, number=number, **stored))
        return queries.problems(session, assignment)
    earlier, printed = _filed(assignment), (assignment.title, assignment.due)
    edited = {name for name in {*filed, *earlier} if filed.get(name) != earlier.get(name)}
    assignment.title, assignment.due, assignment.filed = (
        file.title,
        file.due if "due" in edited else assignment.due,
        filed,
    )
    kept = {name: value for name, value in assignment.policy.items() if name not in edited}
    assignment.policy = kept | {name: value for name, value in file.rules.items() if name in edited}
    if file.marking not in (None, assignment.policy["marking"]):
        warnings.append(
            f"{file.name} keeps its {assignment.policy['marking']} marking, since a change can move marks. "
            f"`exgen regrade {file.name} --marking {file.marking}` shows whose."
        )
    if edited:
        queries.record(session, assignment, f"The assignment's file changed its {', '.join(sorted(edited))}.")
    if printed != (assignment.title, assignment.due):
        warnings.append("the title or due date has changed, so sheets printed earlier show the old one.")
    return queries.problems(session, assignment)
