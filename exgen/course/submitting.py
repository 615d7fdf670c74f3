"""Storing a table of answers, and taking one back."""

import contextlib
import os
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from pathlib import Path

from exgen.course.assigning import stored_template
from exgen.course.course import Course
from exgen.course.marking import Marking
from exgen.course.marks import listed, uncounted_warnings
from exgen.course.matching import Matched, Matcher
from exgen.course.repeats import Doubt, Repeats
from exgen.errors import ExgenError
from exgen.exchange.answers import Layout, read_answers
from exgen.exchange.tables import Source
from exgen.exchange.timestamps import DateOrder, in_words, local_time
from exgen.feedback.marker import Marker
from exgen.files import storable
from exgen.grading.scoring import Policy, mean_the_same
from exgen.store import queries
from exgen.store.attempts import Sending, imported_rows, last_imports, mark_undone, store_attempts
from exgen.store.papers import Paper, papers
from exgen.store.tables import Origin, utc_now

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


def submit(course: Course, name: str, source: Source, options: Options) -> Receipt:
    """Stores all the rows or none."""
    layout = Layout(course.zone, options.date_order, options.mapped, _questions(course, name))
    responses, warnings = read_answers(source, layout)
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        matcher = Matcher(session, papers(session, assignment), options.matches)
        rows = matcher.match_all(responses, skip_unmatched=options.skip_unmatched)
        file, stored = _file_name(course, source.name), imported_rows(session, assignment)
        tables: dict[int, list[Sending]] = defaultdict(list)
        for row in rows:
            tables[row.work.variant_id].append(_sending(course, row, file, options))
        rules = Policy(**assignment.policy).reading_rules(course.settings.decimal_mark)
        sendings, news, doubts = list[Sending](), 0, defaultdict[Doubt, list[tuple[str, int]]](list)
        for variant, (student, work) in {row.work.variant_id: (row.student, row.work) for row in rows}.items():
            reading = Marker(work.keys, work.variant, rules).reading
            repeats = Repeats(stored[variant], work.latest, reading)
            sendings += repeats.linked(tables[variant], again=options.again)
            news += repeats.news
            for doubt in repeats.doubts:
                doubts[doubt].append((student, work.number))
        store_attempts(session, sendings)
        warnings += [said.format(listed(doubts[doubt])) for doubt, said in _DOUBTS.items() if doubt in doubts]
        warnings += _not_counting(course, papers(session, assignment), tables)
        if options.dry_run:
            session.rollback()
    warnings += [f"{source.name} holds no answers."] * (not responses)
    if (last := max((row.at for row in sendings if row.at), default=None)) and last > utc_now() + timedelta(days=1):
        warnings.append(f"a row is dated {in_words(last, course.zone)}, which is still to come. Check --date-order.")
    repeated = sum(len(row.answers) for row in rows) - news
    return Receipt(news, repeated, matcher.unmatched, [*warnings, *matcher.warnings], options.dry_run)


def undo_import(course: Course, name: str, file: str, stamp: str = "") -> str:
    """Of what came from this file, the last import stops counting. Its rows are kept.

    `stamp` is that import's time, by which a second click cannot take back the one before.
    """
    file = _file_name(course, file)
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        imports, before = last_imports(session, assignment), papers(session, assignment)
        if file not in imports:
            known = f"Answers came from {', '.join(imports)}." if imports else "No table's answers are in use."
            raise ExgenError(f"{name} has no answers from '{file}'. {known}")
        if stamp not in ("", str(imports[file])):
            raise ExgenError(f"that import of {file} is no longer the last, so nothing was changed.")
        mark_undone(session, assignment, file, imports[file])
        said = f"The import of {file} on {in_words(imports[file], course.zone)} no longer counts."
        queries.record(session, assignment, said)
        pairs = zip(before, papers(session, assignment), strict=True)
        who = listed((old.student, w.number) for old, new in pairs for w in old.work if w != new.problem(w.number))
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


def _not_counting(course: Course, everyone: list[Paper], tables: Mapping[int, list[Sending]]) -> Iterator[str]:
    """Warnings of the rows, given by variant, that are stored and will not be marked."""
    early, replaced, uncounted = [], [], []
    for paper, work in ((each, work) for each in everyone for work in each.work if work.variant_id in tables):
        rows, who = tables[work.variant_id], (paper.student, work.number)
        marking, latest = Marking(paper, work, course.settings.decimal_mark), work.latest
        undated = {part: text for row in rows if row.origin is Origin.UNDATED for part, text in row.answers.items()}
        if any(row.generation < work.generation for row in rows):
            early.append(who)
        elif not all(mean_the_same(p, latest.get(p, ""), text, marking.marker.reading) for p, text in undated.items()):
            replaced.append(who)
        if marking.uncounted:
            uncounted.append(who)
    if early:
        yield f"rows from before a redraw are stored, and do not count: {listed(early)}."
    if replaced:
        yield f"later answers or a redraw stand in place of rows: {listed(replaced)}. --again makes those the latest."
    yield from uncounted_warnings(uncounted)
