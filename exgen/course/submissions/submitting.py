"""Storing a table of answers, and taking one back.

A table flows one way: it is read, its rows are matched to students and parts, they are stored, and the problems that
they may not count for are marked, to warn of that. Each step hands plain data to the next.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from exgen.course.assignments.counting import Counting
from exgen.course.assignments.settling import settle, timed_work
from exgen.course.course import Course
from exgen.course.marks.totals import listed
from exgen.course.submissions.decimal_marks import decimal_mark_warnings
from exgen.course.submissions.file_names import is_same_file, stored_name
from exgen.course.submissions.marking import marking_warnings
from exgen.course.submissions.matching import match_rows
from exgen.course.submissions.reading import read_responses
from exgen.course.submissions.storing import Import, future_date_warnings, store_rows
from exgen.errors import ExgenError
from exgen.exchange.tables import Source
from exgen.exchange.timestamps import DateOrder, in_words
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.attempts import last_imports, mark_undone
from exgen.store.loading import student_assignments
from exgen.store.student_work import StudentAssignment


@dataclass(frozen=True)
class Options:
    """`submitted_at` serves rows with no time. `matches` gives students' ids by what their rows say instead.

    With `again`, an undated row imported before replaces later answers. With `skip_unmatched`, the rows of
    strangers are listed and the rest are stored.
    """

    date_order: DateOrder | None = None
    mapped: Mapping[str, str] = field(default_factory=dict)
    matches: Mapping[str, str] = field(default_factory=dict)
    submitted_at: datetime | None = None
    again: bool = False
    skip_unmatched: bool = False
    dry_run: bool = False


@dataclass(frozen=True)
class Receipt:
    """`repeated` answers were stored already."""

    stored: int
    repeated: int
    unmatched: list[str]
    warnings: list[str]
    dry_run: bool

    @property
    def summary(self) -> str:
        verb = "Would store" if self.dry_run else "Stored"
        were = "was" if self.repeated == 1 else "were"
        return f"{verb} {counted(self.stored, 'answer')}; {self.repeated} {were} there already."


def submit(course: Course, name: str, source: Source, options: Options) -> Receipt:
    """Stores all the rows or none."""
    decimal_mark = course.settings.decimal_mark
    this_import = Import(stored_name(course, source.name), options.submitted_at, options.again)

    table = read_responses(course, name, source, options.date_order, options.mapped)
    counting = Counting.for_class(course, name)
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        # The table's rows come after the answers that were saved when time ran out.
        settle(counting, session, timed_work(session, assignment))
        matched = match_rows(session, assignment, table.responses, options.matches, options.skip_unmatched)
        stored = store_rows(course, session, assignment, matched.rows, this_import)
        not_counting = marking_warnings(stored.problems, decimal_mark)
        if stored.new_answers:
            said = f"The import of {this_import.file} stores {counted(stored.new_answers, 'answer')}."
            queries.record(session, assignment, said)
        if options.dry_run:
            session.rollback()

    warnings = [*table.warnings, *stored.warnings, *not_counting, *future_date_warnings(stored, course.zone)]
    if decimal_mark is None:
        warnings += decimal_mark_warnings(matched.rows)
    return Receipt(
        stored=stored.new_answers,
        repeated=stored.repeated_answers,
        unmatched=matched.unmatched,
        warnings=[*warnings, *matched.warnings],
        dry_run=options.dry_run,
    )


def undo_import(course: Course, name: str, file: str, stamp: str = "") -> str:
    """Of what came from this file, the last import stops counting. Its rows are kept.

    `stamp` is that import's time, by which a second click cannot take back the one before.
    """
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        imports = last_imports(session, assignment)
        source = _source_to_undo(course, name, imports, stored_name(course, file), stamp)
        before = student_assignments(session, assignment)
        mark_undone(session, assignment, source, imports[source])
        said = f"The import of {source} on {in_words(imports[source], course.zone)} no longer counts."
        queries.record(session, assignment, said)
        changed = _changed_problems(before, student_assignments(session, assignment))
    if changed:
        return f"{said} That changes the answers of {listed(changed)}."
    return f"{said} Other imports hold all its rows."


def _source_to_undo(course: Course, name: str, imports: Mapping[str, datetime], file: str, stamp: str) -> str:
    """The name under which the file's last import is stored, which another system may have written another way."""
    sources = [source for source in imports if is_same_file(stored_name(course, source), file)]
    if not sources:
        known = f"Answers came from {', '.join(imports)}." if imports else "No table's answers are in use."
        raise ExgenError(f"{name} has no answers from '{file}'. {known}")
    if stamp:
        sources = [source for source in sources if str(imports[source]) == stamp]
    if not sources:
        raise ExgenError(f"that import of {file} is no longer the last, so nothing was changed.")
    return max(sources, key=lambda source: imports[source])


def _changed_problems(before: Sequence[StudentAssignment], after: Sequence[StudentAssignment]) -> list[tuple[str, int]]:
    changed = []
    for old, new in zip(before, after, strict=True):
        for problem in old.problems:
            if problem != new.problem(problem.number):
                changed.append((old.student.identifier, problem.number))
    return changed
