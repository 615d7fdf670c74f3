"""Printing a class's sheets, worked solutions or marked sheets."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache
from pathlib import Path

import pikepdf

from exgen.course.admin.access import printed_code
from exgen.course.course import Course
from exgen.course.marks.totals import mark_assignment
from exgen.exchange.timestamps import in_words
from exgen.files import remove_partial_files, safe_file_names, write_atomically
from exgen.grading.numerals import DecimalMark
from exgen.resources import PACKAGE, TEMPLATES
from exgen.sheets.merge import merge_for_printing
from exgen.sheets.pdf import missing_glyphs, require_weasyprint
from exgen.sheets.sheet import Sheet, feedback_pdf, sheet_pdf
from exgen.sheets.solutions import SolvedProblem, solutions_document
from exgen.store.student_work import StudentAssignment, no_sheet_yet
from exgen.workers import Progress, Workers, ignore_progress


class Document(StrEnum):
    SHEETS = "sheets"
    SOLUTIONS = "solutions"
    FEEDBACK = "feedback"


@dataclass(frozen=True)
class Printed:
    """`rendered` counts the files that were new or had changed."""

    files: list[Path]
    rendered: int
    warnings: list[str]


@dataclass(frozen=True)
class _Job:
    document: Document
    heading: Sheet
    paper: StudentAssignment
    mark: DecimalMark

    @property
    def stamp(self) -> str:
        """Changes whenever the printed file would."""
        shown = [(work.template_text, work.values, work.parts, work.dropped) for work in self.paper.problems]
        marked = (self.paper, self.mark) if self.document is Document.FEEDBACK else None
        return hashlib.sha256(repr((_edition(), self.document, self.heading, shown, marked)).encode()).hexdigest()[:32]


@cache
def _edition() -> str:
    """A digest of exgen itself."""
    files = [*PACKAGE.rglob("*.py"), *TEMPLATES.rglob("*.*")]
    return hashlib.sha256(b"".join(sorted(path.read_bytes() for path in files))).hexdigest()


def _render(job: _Job, stamp: str) -> bytes:
    sheet = replace(job.heading, stamp=stamp, variants=tuple(work.variant() for work in job.paper.problems))
    if job.document is Document.SHEETS:
        return sheet_pdf(sheet)
    if job.document is Document.FEEDBACK:
        return feedback_pdf(sheet, mark_assignment(job.paper, job.mark, diagnose=True))
    pairs = zip(sheet.variants, job.paper.problems, strict=True)
    solved = [SolvedProblem.of(variant, list(work.keys.values())) for variant, work in pairs]
    return solutions_document(f"{sheet.title}: solutions", sheet.owner, solved, sheet.paper, stamp=stamp)


def _print(job: _Job) -> tuple[bytes, str]:
    """The PDF, and any characters that no font has. Such a file gets no stamp, so that a new font mends it."""
    with missing_glyphs() as missing:
        data = _render(job, job.stamp)
        return _render(job, "") if missing else data, "".join(sorted(missing))


def _stamp_of(path: Path) -> str:
    try:
        with pikepdf.open(path) as document:
            return str(document.docinfo.get("/Keywords", ""))
    except (OSError, pikepdf.PdfError):
        return ""


def print_sheets(
    course: Course,
    everyone: Sequence[StudentAssignment],
    document: Document,
    folder: Path,
    workers: Workers,
    progress: Progress = ignore_progress,
) -> Printed:
    """A file a student. One that would come out the same is left as it is."""
    settings, stems, jobs = course.settings, safe_file_names(paper.student.identifier for paper in everyone), {}
    for paper in (paper for paper in everyone if paper.problems and (not paper.student.has_left or len(everyone) == 1)):
        heading = Sheet(
            settings.title,
            paper.title,
            paper.student.name,
            paper.student.identifier,
            in_words(paper.terms.due, course.zone),
            settings.paper,
        )
        if settings.base_url and document is Document.SHEETS:
            heading = replace(heading, address=settings.base_url, code=printed_code(paper.student.code))
        jobs[folder / f"{stems[paper.student.identifier]}.pdf"] = _Job(document, heading, paper, settings.decimal_mark)
    stale = [path for path, job in jobs.items() if _stamp_of(path) != job.stamp]
    latecomers = ", ".join(paper.student.identifier for paper in everyone if not paper.problems)
    warnings = [no_sheet_yet(latecomers)] * bool(latecomers)
    if stale:
        require_weasyprint()
    printed = workers.map(_print, [jobs[path] for path in stale], batch=2)
    for done, (path, (data, missing)) in enumerate(zip(stale, printed, strict=True), 1):
        write_atomically(path, data)
        if missing:
            warnings.append(f"no installed font has {missing} for {path.name}. Install the Noto fonts and print again.")
        progress(done, len(stale))
    if len(everyone) > 1:
        remove_partial_files(folder)
    return Printed(list(jobs), len(stale), warnings)


def print_to_cache(
    course: Course,
    everyone: Sequence[StudentAssignment],
    document: Document,
    workers: Workers,
    progress: Progress = ignore_progress,
) -> Printed:
    folder = course.cache / everyone[0].name / document
    if len(everyone) == 1:
        # Names are made distinct only within one call, so a lone student gets a folder of their own.
        folder /= str(everyone[0].student.id)
    return print_sheets(course, everyone, document, folder, workers, progress)


def print_merged(
    course: Course,
    everyone: Sequence[StudentAssignment],
    document: Document,
    path: Path,
    workers: Workers,
    progress: Progress,
) -> Printed:
    """One file for the printer."""
    printed = print_to_cache(course, everyone, document, workers, progress)
    write_atomically(path, merge_for_printing(printed.files))
    return replace(printed, files=[path])
