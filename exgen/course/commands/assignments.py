"""The commands that issue and print assignments."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from exgen.arguments import FilePath, as_path, checked
from exgen.course.commands.folder import InFolder, Processes
from exgen.errors import ExgenError
from exgen.files import safe_file_names, write_atomically
from exgen.workers import Progress, Workers, ignore_progress

if TYPE_CHECKING:
    from exgen.course.assignments.assigning import Issue
    from exgen.course.assignments.printing import Printed
    from exgen.course.course import Course
    from exgen.store.student_work import StudentAssignment

# A file for more students than this is not named after them all.
_MOST_IN_A_NAME = 3


def sheets_folder(name: str, *, solutions: bool, feedback: bool, key: bool) -> Path:
    """Where `sheets` writes unless it is told otherwise."""
    return Path(_document(solutions=solutions, feedback=feedback, key=key), name)


def _document(*, solutions: bool, feedback: bool, key: bool) -> str:
    """The value of the `Document` that these options choose. The markers' key goes with the solutions."""
    if [solutions, feedback, key].count(True) > 1:
        raise ExgenError("choose one of --solutions, --feedback and --key.")
    if solutions or key:
        return "solutions"
    return "feedback" if feedback else "sheets"


def _whole_class(course: "Course", name: str) -> "list[StudentAssignment]":
    from exgen.course.marks.totals import class_assignments

    everyone = class_assignments(course, name)
    if not any(assignment.problems for assignment in everyone):
        raise ExgenError(f"nobody has a sheet for {name}.")
    return everyone


def _named_students(course: "Course", name: str, students: Sequence[str]) -> "list[StudentAssignment]":
    """Each of them once, in the order given. One who has left counts as present, since they were asked for."""
    from exgen.course.marks.totals import class_assignments
    from exgen.store.student_work import no_sheet_yet

    if not students:
        raise ExgenError("the list of students is empty. Leave it out to print the whole class.")
    named = {}
    for student in students:
        [assignment] = class_assignments(course, name, student)
        if not assignment.problems:
            raise ExgenError(no_sheet_yet(student))
        named[assignment.student.id] = replace(assignment, student=replace(assignment.student, has_left=False))
    return list(named.values())


def _named_after(everyone: "Sequence[StudentAssignment]") -> str:
    """The part of a file's name that tells these students from any others."""
    stems = list(safe_file_names(assignment.student.identifier for assignment in everyone).values())
    if len(stems) <= _MOST_IN_A_NAME:
        return "+".join(stems)
    digest = hashlib.sha256("+".join(stems).encode()).hexdigest()
    return f"{len(stems)}-students-{digest[:6]}"


class AssignmentCommands(InFolder):
    @checked
    def assign(
        self,
        file: FilePath,
        *,
        dry_run: bool = False,
        workers: Processes = 1,
        scheduler: str | None = None,
        progress: Progress = ignore_progress,
    ) -> "Issue":
        """Issue each student's variants. Call it again to add latecomers. The ending .yaml may be left out."""
        from exgen.course.assignments import assigning
        from exgen.course.assignments.assignment_file import read_assignment

        course = self._open()
        path = self._input(file)
        with_ending = self._input(f"{as_path(file)}.yaml")
        if not path.is_file() and with_ending.is_file():
            path = with_ending
        with Workers(workers, scheduler) as pool:
            issue = assigning.assign(course, read_assignment(course, path), pool, progress, dry_run=dry_run)
        self.warn(issue.warnings)
        return issue

    @checked
    def withdraw(self, name: str, *, undo: bool = False) -> None:
        """Take an assignment out of use. Its variants and answers are kept."""
        from exgen.course.assignments import withdrawing

        if undo:
            withdrawing.reinstate(self._open(), name)
        else:
            self.warn(withdrawing.withdraw(self._open(), name).warnings)

    @checked
    def sheets(
        self,
        name: str,
        out: FilePath | None = None,
        *,
        merged: bool = False,
        solutions: bool = False,
        feedback: bool = False,
        key: bool = False,
        student: str | Sequence[str] | None = None,
        layout: str = "compact",
        scannable: bool = False,
        workers: Processes = 1,
        scheduler: str | None = None,
        progress: Progress = ignore_progress,
    ) -> "Printed":
        """Print a PDF for each student into the folder `out`, or one for all if `merged`.

        `student` is one student, or a list of them. `layout` is compact, or working for ruled room to write in.
        A sheet that is `scannable` ends with answer pages, which `scan` reads.
        """
        from exgen.course.assignments.markers_key import key_pdf
        from exgen.course.assignments.printing import Document, Printed, Style, print_merged, print_sheets
        from exgen.sheets.layouts import Layout
        from exgen.yaml_input.fields import check_word

        style = Style(Layout(check_word(layout, tuple(Layout))), scannable)
        document = Document(_document(solutions=solutions, feedback=feedback, key=key))
        if scannable and document is not Document.SHEETS:
            raise ExgenError("--scannable is for the students' own sheets, not for --solutions, --feedback or --key.")
        course = self._open()
        folder = self._output(out or sheets_folder(name, solutions=solutions, feedback=feedback, key=key))
        if student is None:
            everyone = _whole_class(course, name)
            stem = name
        else:
            everyone = _named_students(course, name, [student] if isinstance(student, str) else list(student))
            # Their file must not replace the class's.
            stem = f"{name}-{_named_after(everyone)}"
        if key:
            path = folder / f"{stem}-key.pdf"
            write_atomically(path, key_pdf(course, everyone))
            return Printed(files=[path], rendered=1, warnings=[])
        with Workers(workers, scheduler) as pool:
            if merged:
                contents = "all" if document is Document.SHEETS else document
                path = folder / f"{stem}-{contents}.pdf"
                printed = print_merged(course, everyone, document, path, pool, progress, style)
            else:
                printed = print_sheets(course, everyone, document, folder, pool, progress, style)
        self.warn(printed.warnings)
        return printed

    @checked
    def blank(self, name: str, out: FilePath) -> Path:
        """Write an empty answer table, as .xlsx or .csv, to fill in and submit."""
        from exgen.course.assignments.blank_table import blank_answer_table
        from exgen.course.commands.tables import write_table
        from exgen.course.marks.totals import class_assignments

        path = self._output(out)
        if path.is_file():
            raise ExgenError(f"{path} exists, and may have answers in it. Choose another name, or delete it first.")
        write_table(path, blank_answer_table(class_assignments(self._open(), name)))
        return path
