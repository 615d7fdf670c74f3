"""Issuing each student's variants."""

import hmac
import json
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from zoneinfo import ZoneInfo

from sqlalchemy import insert
from sqlalchemy.orm import Session

from exgen.course.assignments.assignment_file import AssignmentFile, Slot
from exgen.course.assignments.dates import past_due_warnings
from exgen.course.assignments.storing import add_assignment, apply_edits, filed_terms
from exgen.course.assignments.tolerances import tolerance_warnings
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.feedback.lucky import lucky_mistakes
from exgen.problems.building import build_variant
from exgen.problems.dealing import Deal, deal
from exgen.problems.template import Template, template_from
from exgen.problems.typed_keys import unchecked_warnings
from exgen.store import queries
from exgen.store.loading import require_unchanged, student_assignments
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import IssuedVariant, Problem, Student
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
    """What assigning did. `issued` are the ids of the students who got variants this time."""

    name: str
    issued: list[str]
    already_issued: int
    problems: list[ProblemSummary]
    warnings: list[str]


@dataclass(frozen=True)
class _SoFar:
    """How an assignment stands before more is issued. A new one has no `problems`.

    `served` are the students who have variants, and `newcomers` those who have none.
    """

    units: str
    problems: list[Problem]
    served: list[StudentAssignment]
    newcomers: list[Student]


def seeds_for(course: Course, *whose: object) -> Callable[[int], str]:
    """A seed for each try, which nobody without the course's secret can work out."""

    def seed(try_number: int) -> str:
        message = json.dumps([*whose, try_number])
        return hmac.new(course.secret.encode(), message.encode(), "sha256").hexdigest()

    return seed


def assign(
    course: Course,
    file: AssignmentFile,
    workers: Workers,
    progress: Progress = ignore_progress,
    *,
    dry_run: bool = False,
) -> Issue:
    """Gives variants to the students who have none. Drawing holds no lock, so the service keeps answering."""
    so_far = _read_so_far(course, file.name)
    if not (so_far.served or so_far.newcomers):
        raise ExgenError("the course has no students yet. Run `exgen roster import FILE` first.")
    if so_far.problems:
        _require_same_problems(file, so_far.problems)
        warnings = _changed_template_warnings(course, file, so_far.problems)
        templates = [stored_template(problem) for problem in so_far.problems]
    else:
        warnings = []
        templates = _choose_templates(course, file)

    deals = _deal_all(course, file.name, templates, so_far, workers, progress)
    summaries = []
    for number, (template, dealt) in enumerate(zip(templates, deals, strict=True), 1):
        warnings += _deal_warnings(number, template, dealt, so_far.units)
        summaries.append(
            ProblemSummary(number=number, template=template.id, points=template.points, sharing=dealt.sharing)
        )
    with course.database.transaction() as session:
        warnings += _store(session, file, templates, deals, so_far, course.zone)
        if dry_run:
            session.rollback()
    return Issue(
        name=file.name,
        issued=[student.identifier for student in so_far.newcomers],
        already_issued=len(so_far.served),
        problems=summaries,
        warnings=warnings,
    )


def as_stored(course: Course, name: str) -> AssignmentFile:
    """The file that adds latecomers to an assignment and changes nothing else."""
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        problems = queries.problems(session, assignment)
    rules = filed_terms(assignment)
    due = rules.pop("due", None)
    opens = rules.pop("opens", None)
    return AssignmentFile(
        source=name,
        name=name,
        title=assignment.title,
        slots=tuple(Slot.of(stored_template(problem), problem.reference) for problem in problems),
        due=datetime.fromisoformat(due) if due else None,
        rules=rules,
        opens=datetime.fromisoformat(opens) if opens else None,
    )


def stored_template(problem: Problem) -> Template:
    return template_from(problem.original, problem.template_id)


def _read_so_far(course: Course, name: str) -> _SoFar:
    with course.database.reading() as session:
        assignment = queries.active_assignments(session).get(name)
        enrolled = [student for student in queries.students(session) if not student.left_at]
        if assignment is None:
            return _SoFar(units=course.settings.units, problems=[], served=[], newcomers=enrolled)
        served = [each for each in student_assignments(session, assignment) if each.problems]
        served_ids = {each.student.id for each in served}
        return _SoFar(
            units=assignment.units,
            problems=queries.problems(session, assignment),
            served=served,
            newcomers=[student for student in enrolled if student.id not in served_ids],
        )


def _choose_templates(course: Course, file: AssignmentFile) -> list[Template]:
    """A draw from a topic is made once, for the whole class, among the templates that are not in use yet."""
    taken = {slot.template.id for slot in file.slots if slot.reference}
    chosen = []
    for number, slot in enumerate(file.slots, 1):
        if slot.reference:
            chosen.append(slot.template)
            continue
        free = [template for template in slot.choices if template.id not in taken]
        if not free:
            raise ExgenError(
                f"{file.source}: the topic of problem {number} has too few templates. See `exgen bank list`."
            )
        drawn = min(free, key=lambda template: seeds_for(course, file.name, template.id)(0))
        chosen.append(drawn)
        taken.add(drawn.id)
    return chosen


def _require_same_problems(file: AssignmentFile, problems: list[Problem]) -> None:
    is_same = len(file.slots) == len(problems) and all(
        slot.offers(problem.template_id) for slot, problem in zip(file.slots, problems, strict=True)
    )
    if not is_same:
        issued = ", ".join(problem.template_id for problem in problems)
        raise ExgenError(
            f"{file.source}: {file.name} was issued with other problems ({issued}). "
            f"Give this one a new name, or run `exgen withdraw {file.name}` first."
        )


def _changed_template_warnings(course: Course, file: AssignmentFile, problems: list[Problem]) -> list[str]:
    """A template that comes with exgen may have been rewritten, which is nothing that the instructor need act on."""
    bank = course.bank
    warnings = []
    for slot, problem in zip(file.slots, problems, strict=True):
        if not slot.reference or bank.ships(slot.reference) or slot.template.original.is_same_as(problem.original):
            continue
        source = slot.template.source
        command = f"exgen regrade {file.name}"
        if problem.reference != slot.reference:
            command += f" --problem {problem.number} --template {source}"
        warnings.append(
            f"{source} differs from problem {problem.number} as it was issued or last regraded, "
            f"which everyone keeps. `{command}` marks by that file instead."
        )
    return warnings


def _deal_all(
    course: Course, name: str, templates: list[Template], so_far: _SoFar, workers: Workers, progress: Progress
) -> list[Deal]:
    """For each problem, a variant for each newcomer that differs from those of all their classmates."""
    newcomer_count = len(so_far.newcomers)

    def report(problems_done: int, students_done: int) -> None:
        progress(problems_done * newcomer_count + students_done, len(templates) * newcomer_count)

    deals = []
    for index, template in enumerate(templates):
        dealt = deal(
            template,
            [seeds_for(course, name, index + 1, student.identifier) for student in so_far.newcomers],
            workers,
            find_lucky=lucky_mistakes,
            customary=so_far.units == "us",
            issued=[assignment.problems[index].parts for assignment in so_far.served],
            progress=partial(report, index),
        )
        deals.append(dealt)
    return deals


def _deal_warnings(number: int, template: Template, dealt: Deal, units: str) -> list[str]:
    warnings = dealt.flaw_warnings(template.id) + _unchecked_warnings(template, dealt)
    if not dealt.is_solved_twice:
        warnings.append(f"no hand method suits {template.id}, so its key is solved once, with no steps.")
    if dealt.sharing:
        warnings.append(f"problem {number} has too few variants: {dealt.sharing} students share answers.")
    if units == "us" and template.is_metric_only:
        warnings.append(f"{template.id} has no `customary: true`, so it keeps its own units.")
    return warnings + tolerance_warnings(number, [stored.parts for stored in dealt.variants])


def _unchecked_warnings(template: Template, dealt: Deal) -> list[str]:
    if not dealt.variants:
        return []
    variant = build_variant(template, dealt.variants[0].values)
    return [f"{template.id}: {warning}" for warning in unchecked_warnings(variant)]


def _store(
    session: Session, file: AssignmentFile, templates: list[Template], deals: list[Deal], so_far: _SoFar, zone: ZoneInfo
) -> list[str]:
    """Gives warnings. It refuses if another command has issued, changed or withdrawn the assignment meanwhile."""
    if so_far.problems or file.name in queries.active_assignments(session):
        assignment = queries.assignment_named(session, file.name)
        require_unchanged(session, assignment, so_far.served)
        warnings = apply_edits(session, assignment, file, zone)
    else:
        assignment = add_assignment(session, file, templates, so_far.units)
        warnings = past_due_warnings(file.due, zone)
    for problem, dealt in zip(queries.problems(session, assignment), deals, strict=True):
        _store_variants(session, problem, so_far.newcomers, dealt)
    return warnings


def _store_variants(session: Session, problem: Problem, students: list[Student], dealt: Deal) -> None:
    rows = [
        {
            "problem_id": problem.id,
            "student_id": student.id,
            "seed": stored.seed,
            "drawn": stored.values,
            "parts": stored.parts,
        }
        for student, stored in zip(students, dealt.variants, strict=True)
    ]
    if rows:
        session.execute(insert(IssuedVariant), rows)
