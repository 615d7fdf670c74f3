"""Printing a class's sheets in a pool of processes."""

import os
import tempfile
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, replace
from datetime import UTC
from pathlib import Path

from exgen.course.course import Course, Progress
from exgen.errors import ExgenError
from exgen.files import safe_file_names, write_atomically
from exgen.grading.keys import NumberKey
from exgen.problems.building import build_variant
from exgen.problems.parameters import Values
from exgen.problems.solutions import checked_solution
from exgen.problems.template import parse_template
from exgen.sheets.merge import merge_for_printing
from exgen.sheets.pdf import require_weasyprint
from exgen.sheets.sheet import Sheet, sheet_pdf
from exgen.sheets.solutions import SolvedProblem, solutions_document
from exgen.store import queries


@dataclass(frozen=True)
class Printed:
    files: list[Path]
    without_sheet: list[str]


@dataclass(frozen=True)
class _Job:
    """`problems` holds each template's stored text and id, and the values drawn for it.

    Given the stored `keys`, the job is for worked solutions, which must agree with them.
    """

    path: Path
    heading: Sheet
    problems: list[tuple[str, str, Values]]
    keys: list[list[NumberKey]] | None


def _print(job: _Job) -> None:
    variants = tuple(build_variant(parse_template(text, name), values) for text, name, values in job.problems)
    sheet = replace(job.heading, variants=variants)
    if job.keys is None:
        write_atomically(job.path, sheet_pdf(sheet))
        return
    solved = [SolvedProblem.of(v, checked_solution(v, keys)) for v, keys in zip(variants, job.keys, strict=True)]
    owner = f"{sheet.student_name} · {sheet.student_id}"
    write_atomically(job.path, solutions_document(f"{sheet.title}: solutions", owner, solved, sheet.paper))


def print_sheets(
    course: Course,
    name: str,
    folder: Path,
    progress: Progress,
    *,
    merged: bool = False,
    solutions: bool = False,
    workers: int | None = None,
) -> Printed:
    """One file a student or, if `merged`, one file for the printer."""
    require_weasyprint()
    if not merged:
        return _print_each(course, name, folder, progress, workers, solutions)
    with tempfile.TemporaryDirectory() as scratch:
        printed = _print_each(course, name, Path(scratch), progress, workers, solutions)
        path = folder / f"{name}-{'solutions' if solutions else 'all'}.pdf"
        write_atomically(path, merge_for_printing(printed.files))
    return replace(printed, files=[path])


def _print_each(
    course: Course, name: str, folder: Path, progress: Progress, workers: int | None, solutions: bool
) -> Printed:
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        issued, problems = queries.issued(session, assignment), queries.problems(session, assignment)
    due = assignment.due.replace(tzinfo=UTC).astimezone(course.zone) if assignment.due else None
    stems, settings = safe_file_names(student.identifier for student in issued), course.settings
    jobs = [
        _Job(
            folder / f"{stems[student.identifier]}.pdf",
            Sheet(settings.title, assignment.title, student.name, student.identifier, due, settings.paper),
            [(p.template_text, p.template_id, variant.drawn) for p, variant in zip(problems, variants, strict=True)],
            [[part.key for part in queries.stored_parts(variant)] for variant in variants] if solutions else None,
        )
        for student, variants in issued.items()
        if variants
    ]
    pool = ProcessPoolExecutor(min(workers or min(os.cpu_count() or 1, 8), len(jobs)))
    try:
        for done, _ in enumerate(pool.map(_print, jobs), 1):
            progress(done, len(jobs))
    except BrokenProcessPool:
        raise ExgenError(
            "a printing process was stopped. Run the command again, perhaps with fewer --workers."
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)
    return Printed(
        [job.path for job in jobs], [student.identifier for student, variants in issued.items() if not variants]
    )
