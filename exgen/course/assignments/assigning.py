"""Issuing each student's variants."""

import hmac
import json
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial

from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.course.assignments.assignment_file import AssignmentFile
from exgen.course.assignments.comparing import compare_problems
from exgen.course.assignments.counting import Counting
from exgen.course.assignments.dates import past_due_warnings
from exgen.course.assignments.made_files import forget_made_files
from exgen.course.assignments.settling import changing_terms
from exgen.course.assignments.storing import FIRST_PROBLEMS, add_assignment, apply_edits, store_variants
from exgen.course.assignments.tolerances import tolerance_warnings
from exgen.course.course import Course
from exgen.course.lti.contexts import has_tied_context
from exgen.errors import ExgenError
from exgen.feedback.lucky import lucky_mistakes
from exgen.problems.building import build_variant
from exgen.problems.dealing import Deal, deal
from exgen.problems.template import Template, template_from
from exgen.problems.typed_keys import unchecked_warnings
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.loading import require_unchanged, student_assignments
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Problem, Student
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

    `served` are the students who have variants, and `newcomers` those who have none. `first_problems` are the ids of
    the templates that it was issued with, if it has been edited since.
    """

    units: str
    problems: list[Problem]
    served: list[StudentAssignment]
    newcomers: list[Student]
    first_problems: list[str] = field(default_factory=list)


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
    if not (so_far.served or so_far.newcomers or _expects_students(course)):
        how = advice(command="Run `exgen roster import FILE` first.", page="Add them on the page Students first.")
        raise ExgenError(f"the course has no students yet. {how}")
    if so_far.problems:
        warnings = compare_problems(course, file, so_far.problems, so_far.first_problems)
        templates = [stored_template(problem) for problem in so_far.problems]
    else:
        warnings = []
        templates = choose_templates(course, file)

    deals = _deal_all(course, file.name, templates, so_far, workers, progress)
    counting = Counting.for_class(course, file.name)
    with course.database.transaction() as session:
        warnings_of_terms = _store_terms(course, session, file, templates, so_far, counting)
        issue = _store_deals(session, file.name, templates, deals, so_far)
        if dry_run:
            session.rollback()
    if not dry_run:
        forget_made_files(course, file.name)
    return replace(issue, warnings=[*warnings, *issue.warnings, *warnings_of_terms])


def _expects_students(course: Course) -> bool:
    """A platform's students may come only with their first launch, and then they are latecomers."""
    with course.database.reading() as session:
        return has_tied_context(session)


def assign_to_latecomers(course: Course, name: str, workers: Workers, progress: Progress = ignore_progress) -> Issue:
    """From the stored templates, so that it needs no file and changes nothing else."""
    so_far = _read_so_far(course, name)
    templates = [stored_template(problem) for problem in so_far.problems]
    deals = _deal_all(course, name, templates, so_far, workers, progress)
    with course.database.transaction() as session:
        require_unchanged(session, queries.assignment_named(session, name), so_far.served)
        return _store_deals(session, name, templates, deals, so_far)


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
            first_problems=assignment.filed.get(FIRST_PROBLEMS, []),
        )


def choose_templates(course: Course, file: AssignmentFile) -> list[Template]:
    """A draw from a topic is made once, for the whole class, among the templates that are not in use yet."""
    taken = {slot.template.id for slot in file.slots if slot.reference}
    chosen = []
    for number, slot in enumerate(file.slots, 1):
        if slot.reference:
            chosen.append(slot.template)
            continue
        free = [template for template in slot.choices if template.id not in taken]
        if not free:
            fault = f"the topic of problem {number} has too few templates."
            raise ExgenError(advice(command=f"{file.source}: {fault} See `exgen bank list`.", page=fault))
        drawn = min(free, key=lambda template: seeds_for(course, file.name, template.id)(0))
        chosen.append(drawn)
        taken.add(drawn.id)
    return chosen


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


def deal_warnings(number: int, template: Template, dealt: Deal, units: str) -> list[str]:
    warnings = dealt.flaw_warnings(template.id) + _unchecked_warnings(template, dealt)
    if not dealt.is_solved_twice:
        warnings.append(f"no hand method suits {template.id}, so its key is solved once, with no steps.")
    if dealt.sharing:
        warnings.append(f"problem {number} has too few variants: {dealt.sharing} students share answers.")
    if units == "us" and template.is_metric_only:
        lack = advice(command="has no `customary: true`", page="is not written for US units")
        warnings.append(f"{template.id} {lack}, so it keeps its own units.")
    return warnings + tolerance_warnings(number, [stored.parts for stored in dealt.variants])


def _unchecked_warnings(template: Template, dealt: Deal) -> list[str]:
    if not dealt.variants:
        return []
    variant = build_variant(template, dealt.variants[0].values)
    return [f"{template.id}: {warning}" for warning in unchecked_warnings(variant)]


def _store_terms(
    course: Course,
    session: Session,
    file: AssignmentFile,
    templates: list[Template],
    so_far: _SoFar,
    counting: Counting,
) -> list[str]:
    """Gives warnings. It refuses if another command has issued, changed or withdrawn the assignment meanwhile."""
    if so_far.problems or file.name in queries.active_assignments(session):
        assignment = queries.assignment_named(session, file.name)
        require_unchanged(session, assignment, so_far.served)
        with changing_terms(counting, session, assignment) as warnings:
            warnings += apply_edits(session, assignment, file, course.zone)
        return warnings
    add_assignment(session, file, templates, so_far.units)
    return past_due_warnings(file.due, course.zone)


def _store_deals(session: Session, name: str, templates: list[Template], deals: list[Deal], so_far: _SoFar) -> Issue:
    assignment = queries.assignment_named(session, name)
    summaries = []
    warnings = []
    for problem, template, dealt in zip(queries.problems(session, assignment), templates, deals, strict=True):
        store_variants(session, problem, [student.id for student in so_far.newcomers], dealt.variants)
        warnings += deal_warnings(problem.number, template, dealt, so_far.units)
        points = problem.points or template.points
        summaries.append(ProblemSummary(problem.number, template=template.id, points=points, sharing=dealt.sharing))
    if so_far.problems:
        for student in so_far.newcomers:
            queries.record(session, assignment, "Issued after the rest of the class.", student.id)
    else:
        queries.record(session, assignment, f"Issued to {counted(len(so_far.newcomers), 'student')}.")
    return Issue(
        name=name,
        issued=[student.identifier for student in so_far.newcomers],
        already_issued=len(so_far.served),
        problems=summaries,
        warnings=warnings,
    )
