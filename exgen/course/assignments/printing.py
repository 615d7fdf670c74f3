"""Printing a class's sheets, worked solutions or marked sheets."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

import pikepdf

from exgen.course.course import Course
from exgen.course.edition import edition
from exgen.course.marks.totals import mark_assignment
from exgen.course.scans.crops import crops_of
from exgen.course.scans.printed import answer_pages, record_pages
from exgen.course.submissions.visibility import shows_solutions
from exgen.errors import ExgenError
from exgen.exchange.durations import minutes_in_words
from exgen.exchange.timestamps import in_words
from exgen.figures.drawings import MomentSide
from exgen.files import remove_partial_files, safe_file_names, write_atomically
from exgen.grading.numerals import DecimalMark
from exgen.sheets.crops import Crops
from exgen.sheets.layouts import Layout
from exgen.sheets.marked import feedback_pdf
from exgen.sheets.merge import merge_for_printing
from exgen.sheets.pdf import missing_glyphs, require_weasyprint
from exgen.sheets.sheet import Sheet, answer_pages_pdf, sheet_pdf
from exgen.sheets.solutions import SolvedProblem, solutions_document
from exgen.store.student_work import StudentAssignment, no_sheet_yet
from exgen.store.tables import printed_code
from exgen.workers import Progress, Workers, ignore_progress

_STAMP_LENGTH = 32


class Document(StrEnum):
    SHEETS = "sheets"
    SOLUTIONS = "solutions"
    FEEDBACK = "feedback"


@dataclass(frozen=True)
class Style:
    """How sheets are printed. Those that are `scannable` end with answer pages. Other documents take no notice."""

    layout: Layout = Layout.COMPACT
    scannable: bool = False


_PLAIN = Style()


@dataclass(frozen=True)
class Printed:
    """`rendered` counts the files that were new or had changed."""

    files: list[Path]
    rendered: int
    warnings: list[str]


@dataclass(frozen=True)
class _Job:
    """One student's file, as plain data for a worker. `heading` is their sheet without its problems.

    `shows_key` is whether the assignment's rules let this student see the solutions by now.
    """

    document: Document
    heading: Sheet
    assignment: StudentAssignment
    decimal_mark: DecimalMark
    moment_side: MomentSide
    shows_key: bool
    crops: Crops

    @property
    def stamp(self) -> str:
        """Changes whenever the printed file would."""
        contents: list[object] = [edition(), self.document, self.heading, self.moment_side]
        for problem in self.assignment.problems:
            contents.append((problem.original, problem.values, problem.parts, problem.dropped))
        if self.document is Document.FEEDBACK:
            contents += [self.assignment, self.decimal_mark, self.shows_key, self.crops]
        return hashlib.sha256(repr(contents).encode()).hexdigest()[:_STAMP_LENGTH]


class _Rendered(NamedTuple):
    """`missing` are the characters that no font has."""

    pdf: bytes
    missing: str


def _whole_sheet(job: _Job, stamp: str) -> Sheet:
    variants = tuple(problem.variant().drawn_with(job.moment_side) for problem in job.assignment.problems)
    return replace(job.heading, stamp=stamp, variants=variants)


def _render(job: _Job, stamp: str) -> bytes:
    sheet = _whole_sheet(job, stamp)
    if job.document is Document.SHEETS:
        return sheet_pdf(sheet)
    if job.document is Document.FEEDBACK:
        marks = mark_assignment(job.assignment, job.decimal_mark, diagnose=True)
        rules = job.assignment.terms.policy.reading_rules(job.decimal_mark)
        return feedback_pdf(sheet, marks, rules, shows_key=job.shows_key, crops=job.crops)
    solved = [
        SolvedProblem.of(variant, list(problem.keys.values()))
        for variant, problem in zip(sheet.variants, job.assignment.problems, strict=True)
    ]
    return solutions_document(f"{sheet.title}: solutions", sheet.owner, solved, sheet.paper, stamp=stamp)


def _print(job: _Job) -> _Rendered:
    """A file with missing characters gets no stamp, so that printing it again with a new font mends it."""
    with missing_glyphs() as missing:
        pdf = _render(job, job.stamp)
        if missing:
            pdf = _render(job, stamp="")
        return _Rendered(pdf=pdf, missing="".join(sorted(missing)))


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
    style: Style = _PLAIN,
) -> Printed:
    """A file a student. One that would come out the same is left as it is."""
    jobs = _jobs_by_path(course, everyone, document, folder, style)
    if any(job.heading.answer_pages for job in jobs.values()):
        _record(course, [job.assignment for job in jobs.values()])
    stale = [path for path, job in jobs.items() if _stamp_of(path) != job.stamp]
    latecomers = [assignment.student.identifier for assignment in everyone if not assignment.problems]
    warnings = [no_sheet_yet(", ".join(latecomers))] if latecomers else []
    if stale:
        require_weasyprint()
    results = workers.map(_print, [jobs[path] for path in stale], batch=2)
    for done, (path, rendered) in enumerate(zip(stale, results, strict=True), 1):
        write_atomically(path, rendered.pdf)
        if rendered.missing:
            warnings.append(
                f"no installed font has {rendered.missing} for {path.name}. Install the Noto fonts and print again."
            )
        progress(done, len(stale))
    if len(everyone) > 1:
        remove_partial_files(folder)
    return Printed(files=list(jobs), rendered=len(stale), warnings=warnings)


def _record(course: Course, everyone: Sequence[StudentAssignment]) -> None:
    """Each student has a transaction of their own, so that a large class keeps nobody waiting."""
    for assignment in everyone:
        with course.database.transaction(is_housekeeping=True) as session:
            record_pages(course, session, assignment)


def _jobs_by_path(
    course: Course, everyone: Sequence[StudentAssignment], document: Document, folder: Path, style: Style
) -> dict[Path, _Job]:
    """A student who has left is printed only when asked for alone."""
    stems = safe_file_names(assignment.student.identifier for assignment in everyone)
    jobs = {}
    for assignment in everyone:
        is_wanted = len(everyone) == 1 or not assignment.student.has_left
        if is_wanted and assignment.problems:
            path = folder / f"{stems[assignment.student.identifier]}.pdf"
            jobs[path] = _job(course, assignment, document, style)
    return jobs


def _job(course: Course, assignment: StudentAssignment, document: Document, style: Style) -> _Job:
    return _Job(
        document=document,
        heading=_heading(course, assignment, document, style),
        assignment=assignment,
        decimal_mark=course.settings.decimal_mark,
        moment_side=course.settings.moment_side,
        shows_key=shows_solutions(assignment),
        crops=crops_of(course, assignment) if document is Document.FEEDBACK else Crops(),
    )


def print_once(course: Course, assignment: StudentAssignment, document: Document) -> bytes:
    """A PDF that is kept nowhere."""
    require_weasyprint()
    return _render(_job(course, assignment, document, _PLAIN), stamp="")


def print_answer_pages(course: Course, assignment: StudentAssignment) -> bytes:
    """One student's, without their questions, in a PDF that is kept nowhere."""
    require_weasyprint()
    _record(course, [assignment])
    return answer_pages_pdf(_whole_sheet(_job(course, assignment, Document.SHEETS, Style(scannable=True)), stamp=""))


def _heading(course: Course, assignment: StudentAssignment, document: Document, style: Style) -> Sheet:
    """The code signs its student in, so it stays off solutions and marked sheets, which pass through other hands.

    So do the sheets of an assignment on paper.
    """
    settings = course.settings
    heading = Sheet(
        course=settings.title,
        title=assignment.title,
        student_name=assignment.student.name,
        student_id=assignment.student.identifier,
        due=in_words(assignment.terms.due, course.zone),
        paper=settings.paper,
    )
    if document is not Document.SHEETS:
        return heading
    minutes = assignment.terms.minutes_allowed
    heading = replace(heading, layout=style.layout, time_allowed=minutes_in_words(minutes) if minutes else "")
    if style.scannable:
        heading = replace(heading, answer_pages=tuple(answer_pages(course, assignment)))
    if not assignment.terms.policy.online:
        return heading
    return replace(heading, address=settings.base_url or "", code=printed_code(assignment.student.code))


def print_to_cache(
    course: Course,
    everyone: Sequence[StudentAssignment],
    document: Document,
    workers: Workers,
    progress: Progress = ignore_progress,
    style: Style = _PLAIN,
) -> Printed:
    if not everyone:
        raise ExgenError("the course has no students yet, so there is nothing to print.")
    folder = course.cache / everyone[0].name / document
    if document is Document.SHEETS and style != _PLAIN:
        # One style must not replace the files of another that is being merged.
        folder = folder.with_name(f"{document}-{style.layout}{'-scannable' if style.scannable else ''}")
    if len(everyone) == 1:
        # Names are made distinct only within one call, so a lone student gets a folder of their own.
        folder /= str(everyone[0].student.id)
    return print_sheets(course, everyone, document, folder, workers, progress, style)


def print_merged(
    course: Course,
    everyone: Sequence[StudentAssignment],
    document: Document,
    path: Path,
    workers: Workers,
    progress: Progress,
    style: Style = _PLAIN,
) -> Printed:
    """One file for the printer."""
    printed = print_to_cache(course, everyone, document, workers, progress, style)
    write_atomically(path, merge_for_printing(printed.files))
    return replace(printed, files=[path])
