"""The commands for keys, answers and marks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from exgen.arguments import FilePath, checked
from exgen.course.commands.folder import InFolder, Processes
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.workers import Workers

if TYPE_CHECKING:
    from exgen.course.marks.totals import KeyRow
    from exgen.course.submissions.submitting import Receipt
    from exgen.grading.results import StudentMarks

_ALL_FIGURES = 12
UNDO_GOES_ALONE = "--undo goes with neither --dry-run nor --json."


@dataclass(frozen=True)
class WrittenGradebook:
    """`instructions` say how to import the files into the platform."""

    files: list[Path]
    instructions: list[str]


class MarkingCommands(InFolder):
    @checked
    def key(
        self,
        name: str,
        student: str | None = None,
        *,
        figures: Annotated[int, range(1, _ALL_FIGURES + 1)] = _ALL_FIGURES,
    ) -> "list[KeyRow]":
        """Every student's right answers and tolerances. `figures` rounds the numbers in a key that is text."""
        from exgen.course.marks.totals import answer_key, class_assignments

        return list(answer_key(class_assignments(self._open(), name, student), figures))

    @checked
    def submit(
        self,
        name: str,
        file: FilePath,
        *,
        map: Mapping[str, str] | None = None,
        match: Mapping[str, str] | None = None,
        skip_unmatched: bool = False,
        submitted_at: str | date | None = None,
        date_order: str | None = None,
        again: bool = False,
        undo: bool = False,
        dry_run: bool = False,
        column: Mapping[str, str] | None = None,
        sheet: str | None = None,
        encoding: str | None = None,
    ) -> "Receipt | str":
        """Store students' answers from a table. With `undo`, take its last import back, and say what that changed.

        `map` gives parts by column title, `match` students' ids by what was typed, and `column` headings by field.
        """
        from exgen.course.submissions import submitting
        from exgen.exchange.tables import Source
        from exgen.exchange.timestamps import DateOrder, read_moment
        from exgen.yaml_input.fields import check_word

        course = self._open()
        order = DateOrder(check_word(date_order, tuple(DateOrder))) if date_order else None
        path = self._input(file)
        if undo:
            if dry_run:
                raise ExgenError(UNDO_GOES_ALONE)
            return submitting.undo_import(course, name, str(path))
        options = submitting.Options(
            date_order=order,
            mapped=map or {},
            matches=match or {},
            submitted_at=read_moment(str(submitted_at), course.zone, order) if submitted_at else None,
            again=again,
            skip_unmatched=skip_unmatched,
            dry_run=dry_run,
        )
        receipt = submitting.submit(course, name, Source.at(path, encoding, sheet, column), options)
        self.warn(receipt.warnings)
        self.warn([f"{row} The row was not stored." for row in receipt.unmatched])
        return receipt

    @checked
    def grade(
        self,
        name: str,
        student: str | None = None,
        *,
        diagnose: bool = True,
        workers: Processes = 1,
        scheduler: str | None = None,
    ) -> "list[StudentMarks]":
        """Mark the answers: one entry a student. With `diagnose`, the mistake behind a wrong answer is named."""
        from exgen.course.marks import totals
        from exgen.course.scans.warnings import scan_warnings

        course = self._open()
        with Workers(workers, scheduler) as pool:
            marks = totals.grade(course, totals.class_assignments(course, name, student), pool, diagnose=diagnose)
        self.warn([*_warnings_about(name, marks), *scan_warnings(course, name)])
        return marks

    @checked
    def gradebook(
        self,
        name: str | None = None,
        out: FilePath = "gradebook.csv",
        *,
        format: str | None = None,
        out_of: float | None = None,
        workers: Processes = 1,
    ) -> WrittenGradebook:
        """Write the marks of one assignment or, with no `name`, of the whole term."""
        from exgen.course.marks.gradebook import gradebook

        named = self._output(out)
        is_workbook = named.suffix.lower() == ".xlsx"
        if not format:
            format = "xlsx" if is_workbook else "csv"
        if is_workbook != (format.lower() == "xlsx"):
            raise ExgenError(
                f"{named}: the format xlsx needs a name that ends in .xlsx, and the others one such as .csv."
            )
        with Workers(workers) as pool:
            made = gradebook(self._open(), name, format, pool, out_of)
        self.warn(made.warnings)
        paths = []
        for label, data in made.files.items():
            path = named.with_stem(f"{named.stem}-{label}") if label else named
            write_atomically(path, data)
            paths.append(path)
        return WrittenGradebook(files=paths, instructions=made.instructions)

    @checked
    def report(
        self, name: str, out: FilePath | None = None, *, workers: Processes = 1, scheduler: str | None = None
    ) -> Path:
        """Report scores, hard parts, common mistakes and answers that match a classmate's key."""
        from exgen.course.marks.report import make_report
        from exgen.course.marks.totals import class_assignments

        course = self._open()
        path = self._output(out or f"{name}-report.html")
        ending = path.suffix.lower()
        if ending not in (".html", ".pdf"):
            raise ExgenError("a report's file name ends in .html or .pdf.")
        with Workers(workers, scheduler) as pool:
            made = make_report(course, class_assignments(course, name), pool)
        self.warn(made.warnings)
        write_atomically(path, made.document(course.settings.paper, html=ending == ".html"))
        return path


def _warnings_about(name: str, marks: Sequence["StudentMarks"]) -> list[str]:
    """Of students with no sheet, late work, attempts that do not count, marks held down and marks unfinished."""
    from exgen.course.marks.totals import awaiting_warnings, override_warnings, uncounted_warnings
    from exgen.store.student_work import no_sheet_yet

    warnings = [no_sheet_yet(row.student) for row in marks if not row.parts]
    late = [row for row in marks if any(part.days_late for part in row.parts)]
    if late:
        warnings.append(
            f"{len(late)} student(s) were late. "
            "The assignment's `late_penalty` or `exgen extend` changes what that costs."
        )
    warnings += uncounted_warnings((row.student, number) for row in marks for number in row.uncounted)
    warnings += override_warnings((row.student, part) for row in marks for part in row.held_down)
    warnings += awaiting_warnings(name, marks)
    return warnings
