"""Storing a table of answers, and taking one back."""

import contextlib
import os
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from functools import cache
from pathlib import Path

from exgen.course.assignments.assigning import stored_template
from exgen.course.course import Course
from exgen.course.marks.marking import Marking
from exgen.course.marks.totals import listed, override_warnings, uncounted_warnings
from exgen.course.submissions.decimal_marks import decimal_mark_warnings
from exgen.course.submissions.matching import Matched, Matcher
from exgen.course.submissions.repeats import Doubt, Repeats
from exgen.errors import ExgenError
from exgen.exchange.answers import Layout, read_answers
from exgen.exchange.tables import Source
from exgen.exchange.timestamps import DateOrder, in_words, local_time
from exgen.feedback.marker import Marker
from exgen.files import storable
from exgen.grading.policy import Policy, days_late
from exgen.grading.rules import ReadingRules
from exgen.grading.standings import Reading, mean_the_same
from exgen.store import queries
from exgen.store.attempts import Imported, Sending, imported_rows, last_imports, mark_undone, store_attempts
from exgen.store.loading import student_assignments
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.store.tables import Origin, utc_now

MAX_ATTEMPTS = 150_000
MAX_ATTEMPTS_AT_ONE_PROBLEM = 500
MAX_COMPARISONS = 1_000_000
_DOUBTS = {
    Doubt.EDITED: "rows differ from those imported before with the same time, and replace them: {}.",
    Doubt.OUTDATED: "cells were edited in an earlier import, and that edit stands until it is undone: {}.",
    Doubt.SPOILED: "cells that could be read when their rows were imported before no longer can, and were left: {}.",
    Doubt.RETIMED: "the same answers were imported before with another time: {}. "
    "If that time was wrong, undo both imports and submit this one again.",
    Doubt.REVIVED: "a row has changed, and its other cells come back in place of later answers: {}.",
    Doubt.SEVERAL: "several rows with no time differ, and each is an attempt: {}. Check that they are one student's.",
}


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
        return f"{verb} {self.stored} answer(s); {self.repeated} were there already."


@dataclass
class _Sent:
    """A table's rows for one student's problem, with those that were imported before."""

    student: str
    work: StudentProblem
    before: Imported
    rows: list[Sending] = field(default_factory=list)


def submit(course: Course, name: str, source: Source, options: Options) -> Receipt:
    """Stores all the rows or none."""
    layout = Layout(course.zone, options.date_order, options.mapped, _questions(course, name))
    responses, warnings = read_answers(source, layout)
    if not responses:
        warnings.append(f"{source.name} holds no answers.")
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        everyone = student_assignments(session, assignment)
        matcher = Matcher(session, everyone, options.matches)
        rows = matcher.match_all(responses, skip_unmatched=options.skip_unmatched)
        # A large table's cells would otherwise be held twice while they are stored.
        responses.clear()
        before = imported_rows(session, assignment)
        rows = _keep_undated(rows, before, warnings)
        by_variant: dict[int, _Sent] = {}
        file = _file_name(course, source.name)
        for row in rows:
            variant = row.work.variant_id
            if variant not in by_variant:
                by_variant[variant] = _Sent(row.student, row.work, before[variant])
            by_variant[variant].rows.append(_sending(course, row, file, options))
        _check_size(source.name, by_variant.values())

        rules = Policy(**assignment.policy).reading_rules(course.settings.decimal_mark)
        sendings, news = _linked(by_variant.values(), rules, options, warnings)
        store_attempts(session, sendings)
        if any(_may_not_count(paper, sent) for paper, sent in _with_papers(everyone, by_variant)):
            warnings += _not_counting(course, student_assignments(session, assignment), by_variant)
        if options.dry_run:
            session.rollback()
    last = max((row.at for row in sendings if row.at), default=None)
    if last and last > utc_now() + timedelta(days=1):
        warnings.append(f"a row is dated {in_words(last, course.zone)}, which is still to come. Check --date-order.")
    if course.settings.decimal_mark is None:
        warnings += decimal_mark_warnings(rows)
    repeated = sum(len(row.answers) for row in rows) - news
    return Receipt(news, repeated, matcher.unmatched, [*warnings, *matcher.warnings], options.dry_run)


def _keep_undated(rows: list[Matched], before: Mapping[int, Imported], warnings: list[str]) -> list[Matched]:
    """An inferred time must not turn a row that is stored without one into a new and perhaps late attempt."""
    kept = []
    undated: dict[tuple[str, int], None] = {}
    stored_cells = cache(lambda variant: _undated_cells(before[variant]))
    for row in rows:
        if row.is_time_inferred and frozenset(row.answers.items()) in stored_cells(row.work.variant_id):
            undated[row.student, row.work.number] = None
            kept.append(row._replace(at=None))
        else:
            kept.append(row)
    if undated:
        warnings.append(
            f"rows that were imported before without their times stay so: {listed(undated)}. "
            "For the times to count, undo those imports and submit this one again."
        )
    return kept


def _undated_cells(imported: Imported) -> set[frozenset[tuple[str, str]]]:
    copies = (copy for row in imported.rows.values() for copy in row)
    return {frozenset(copy.answers.items()) for copy in copies if copy.origin is Origin.UNDATED}


def _check_size(source: str, everything: Collection[_Sent]) -> None:
    """Each row is compared with every earlier one for its problem, so their product is limited too."""
    for sent in everything:
        if len(sent.rows) > MAX_ATTEMPTS_AT_ONE_PROBLEM:
            raise ExgenError(
                f"{source}: {sent.student} has {len(sent.rows):,} rows for problem {sent.work.number}, and a table may "
                f"have {MAX_ATTEMPTS_AT_ONE_PROBLEM} at most. Check the column that names the students."
            )
    if sum(len(sent.rows) for sent in everything) > MAX_ATTEMPTS:
        raise ExgenError(f"{source}: a table may hold {MAX_ATTEMPTS:,} attempts at problems at most. Split it in two.")
    if sum(len(sent.rows) * len(sent.before.rows) for sent in everything) > MAX_COMPARISONS:
        raise ExgenError(
            f"{source}: its rows make more than {MAX_COMPARISONS:,} pairs with those imported before for the same "
            "student and problem. Split it in two."
        )


def _linked(
    everything: Iterable[_Sent], rules: ReadingRules, options: Options, warnings: list[str]
) -> tuple[list[Sending], int]:
    """The rows as they are to be stored, and how many of their answers are new."""
    sendings: list[Sending] = []
    news = 0
    doubts: dict[Doubt, list[tuple[str, int]]] = defaultdict(list)
    for sent in everything:
        repeats = Repeats(sent.before, sent.work.latest, _lazy_reading(sent.work, rules))
        sendings += repeats.linked(sent.rows, again=options.again)
        news += repeats.news
        for doubt in repeats.doubts:
            doubts[doubt].append((sent.student, sent.work.number))
    warnings += [said.format(listed(doubts[doubt])) for doubt, said in _DOUBTS.items() if doubt in doubts]
    return sendings, news


def _lazy_reading(work: StudentProblem, rules: ReadingRules) -> Reading:
    """Most rows are told apart without reading them, and then the keys need not be built."""
    marker = None

    def reading(part: str, text: str) -> object:
        nonlocal marker
        marker = marker or Marker(work.keys, work.variant, rules)
        return marker.reading(part, text)

    return reading


def undo_import(course: Course, name: str, file: str, stamp: str = "") -> str:
    """Of what came from this file, the last import stops counting. Its rows are kept.

    `stamp` is that import's time, by which a second click cannot take back the one before.
    """
    file = _file_name(course, file)
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        imports, before = last_imports(session, assignment), student_assignments(session, assignment)
        if file not in imports:
            known = f"Answers came from {', '.join(imports)}." if imports else "No table's answers are in use."
            raise ExgenError(f"{name} has no answers from '{file}'. {known}")
        if stamp not in ("", str(imports[file])):
            raise ExgenError(f"that import of {file} is no longer the last, so nothing was changed.")
        mark_undone(session, assignment, file, imports[file])
        said = f"The import of {file} on {in_words(imports[file], course.zone)} no longer counts."
        queries.record(session, assignment, said)
        pairs = zip(before, student_assignments(session, assignment), strict=True)
        who = listed(
            (old.student.identifier, w.number) for old, new in pairs for w in old.problems if w != new.problem(w.number)
        )
    return f"{said} " + (f"That changes the answers of {who}." if who else "Other imports hold all its rows.")


def _file_name(course: Course, path: str) -> str:
    """From the course's folder, however it was typed."""
    with contextlib.suppress(ValueError):
        path = os.path.relpath(path, course.folder) if Path(path).is_absolute() else os.path.normpath(path)
    return storable(path)


def _questions(course: Course, name: str) -> dict[str, str]:
    """The wording of each part, by its label."""
    with course.database.reading() as session:
        problems = queries.problems(session, queries.assignment_named(session, name))
    return {f"{p.number}.{key}": part.ask for p in problems for key, part in stored_template(p).spec.parts.items()}


def _sending(course: Course, row: Matched, file: str, options: Options) -> Sending:
    work, at, is_before_redraw = row.work, row.at or options.submitted_at, False
    if at and work.redrawn_at:
        # A date alone stands for its whole day.
        is_a_day = local_time(at, course.zone).time() == time.min
        is_before_redraw = at + (timedelta(days=1) if is_a_day else timedelta(minutes=1)) <= work.redrawn_at
    origin = Origin.DATED if row.at else Origin.UNDATED
    return Sending(work.variant_id, work.generation - is_before_redraw, origin, at, row.answers, file)


def _with_papers(
    everyone: list[StudentAssignment], by_variant: Mapping[int, _Sent]
) -> Iterator[tuple[StudentAssignment, _Sent]]:
    for paper in everyone:
        for work in paper.problems:
            if work.variant_id in by_variant:
                yield paper, by_variant[work.variant_id]


def _may_not_count(paper: StudentAssignment, sent: _Sent) -> bool:
    """A quick test, which spares a large table from being read back and marked when no rule can touch it."""
    work = sent.work
    if work.overrides or work.generation:
        return True
    dated = [row for row in sent.rows if row.origin is Origin.DATED]
    if len(dated) < len(sent.rows) and (dated or work.attempts):
        return True
    if paper.terms.policy.attempts is not None and len(work.attempts) + len(sent.rows) > paper.terms.policy.attempts:
        return True
    times = [attempt.at for attempt in work.attempts] + [row.at for row in sent.rows]
    return any(days_late(at, paper.terms.due) for at in times)


def _not_counting(course: Course, everyone: list[StudentAssignment], by_variant: Mapping[int, _Sent]) -> Iterator[str]:
    """Warnings of the rows that are stored and will not be marked. `everyone` includes those rows."""
    early = []
    replaced = []
    uncounted = []
    held_down = []
    for paper, sent in _with_papers(everyone, by_variant):
        if not _may_not_count(paper, sent):
            continue
        work = paper.problem(sent.work.number)
        who = (paper.student.identifier, work.number)
        marking = Marking(paper, work, course.settings.decimal_mark)
        if any(row.generation < work.generation for row in sent.rows):
            early.append(who)
        elif _is_replaced(sent.rows, work.latest, marking.marker.reading):
            replaced.append(who)
        if marking.uncounted:
            uncounted.append(who)
        held_down += [(paper.student.identifier, f"{work.number}.{part}") for part in marking.held_down]
    if early:
        yield f"rows from before a redraw are stored, and do not count: {listed(early)}."
    if replaced:
        yield f"later answers or a redraw stand in place of rows: {listed(replaced)}. --again makes those the latest."
    yield from uncounted_warnings(uncounted)
    yield from override_warnings(held_down)


def _is_replaced(rows: list[Sending], latest: Mapping[str, str], reading: Reading) -> bool:
    """Whether a part's newest answer is not that of the last row with no time."""
    undated = {part: text for row in rows if row.origin is Origin.UNDATED for part, text in row.answers.items()}
    return not all(mean_the_same(part, latest.get(part, ""), text, reading) for part, text in undated.items())
