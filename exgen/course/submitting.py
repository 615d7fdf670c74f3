"""Storing a table of answers, and taking one back."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta

from exgen.course.assigning import stored_template
from exgen.course.course import Course
from exgen.course.marks import Marking, listed, uncounted_warnings
from exgen.course.matching import Matched, Matcher
from exgen.course.repeats import Doubt, Repeats
from exgen.errors import ExgenError
from exgen.exchange.answers import Layout, read_answers
from exgen.exchange.tables import Source
from exgen.exchange.timestamps import DateOrder, in_words, local_time
from exgen.files import storable
from exgen.store import queries
from exgen.store.attempts import Sending, imported_rows, last_imports, mark_undone, store_attempts
from exgen.store.papers import Paper, papers
from exgen.store.tables import Origin, utc_now

_DOUBTS = {
    Doubt.REPLACED: "rows imported before have been replaced by later answers or a redraw: {}. "
    "--again makes them the latest.",
    Doubt.RETIMED: "the same answers were imported before with another time: {}. "
    "If that time was wrong, undo both imports and submit this one again.",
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
        new = _new(course, rows, imported_rows(session, assignment), _file_name(source.name), options, warnings)
        store_attempts(session, new)
        if new and (assignment.due or assignment.policy.get("attempts")):
            warnings += uncounted_warnings(_uncounted(course, papers(session, assignment), new))
        if options.dry_run:
            session.rollback()
    warnings += [f"{source.name} holds no answers."] * (not responses)
    if (last := max((row.at for row in new if row.at), default=None)) and last > utc_now() + timedelta(days=1):
        warnings.append(f"a row is dated {in_words(last, course.zone)}, which is still to come. Check --date-order.")
    stored, given = sum(len(row.answers) for row in new), sum(len(row.answers) for row in rows)
    return Receipt(stored, given - stored, matcher.unmatched, [*warnings, *matcher.warnings], options.dry_run)


def undo_import(course: Course, name: str, file: str, stamp: str = "") -> str:
    """Of what came from a file of this name, the last import stops counting. Its rows are kept.

    `stamp` is that import's time, by which a second click cannot take back the one before.
    """
    file = _file_name(file)
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        imports = last_imports(session, assignment)
        if file not in imports:
            known = f"Answers came from {', '.join(imports)}." if imports else "No table's answers are in use."
            raise ExgenError(f"{name} has no answers from '{file}'. {known}")
        if stamp not in ("", str(imports[file])):
            raise ExgenError(f"that import of {file} is no longer the last, so nothing was changed.")
        count, when = mark_undone(session, assignment, file, imports[file]), in_words(imports[file], course.zone)
        said = f"The {count} attempt(s) imported from {file} on {when} no longer count."
        queries.record(session, assignment, said)
    return said


def _file_name(path: str) -> str:
    return storable(re.split(r"[/\\]", path)[-1])


def _questions(course: Course, name: str) -> dict[str, str]:
    """The wording of each part, by its label."""
    with course.database.reading() as session:
        problems = queries.problems(session, queries.assignment_named(session, name))
    return {f"{p.number}.{key}": part.ask for p in problems for key, part in stored_template(p).spec.parts.items()}


def _new(
    course: Course,
    rows: Sequence[Matched],
    stored: Mapping[int, Mapping[int, Sequence[Sending]]],
    file: str,
    options: Options,
    warnings: list[str],
) -> list[Sending]:
    by_variant: dict[int, list[Matched]] = defaultdict(list)
    for row in rows:
        by_variant[row.work.variant_id].append(row)
    new, early, doubts = list[Sending](), [], defaultdict[Doubt, list[tuple[str, int]]](list)
    for variant, own in by_variant.items():
        work, who = own[0].work, (own[0].student, own[0].work.number)
        latest = {part: text for attempt in work.attempts for part, text in attempt.answers.items()}
        repeats, sendings = Repeats(stored.get(variant, {}), latest), [_sending(course, r, file, options) for r in own]
        new += (found := list(repeats.new_among(sendings, again=options.again)))
        early += [who] * any(each.generation < work.generation for each in found)
        for doubt in repeats.doubts:
            doubts[doubt].append(who)
    warnings += [said.format(listed(doubts[doubt])) for doubt, said in _DOUBTS.items() if doubt in doubts]
    warnings += [f"rows from before a redraw are stored, and do not count: {listed(early)}."] * bool(early)
    return new


def _sending(course: Course, row: Matched, file: str, options: Options) -> Sending:
    work, at, is_before_redraw = row.work, row.at or options.submitted_at, False
    if at and work.redrawn_at:
        # A date alone stands for its whole day.
        is_a_day = local_time(at, course.zone).time() == time.min
        is_before_redraw = at + (timedelta(days=1) if is_a_day else timedelta(minutes=1)) <= work.redrawn_at
    origin = Origin.DATED if row.at else Origin.UNDATED
    return Sending(work.variant_id, work.generation - is_before_redraw, origin, at, row.answers, file)


def _uncounted(course: Course, everyone: list[Paper], new: list[Sending]) -> Iterator[tuple[str, int]]:
    touched = {sending.variant_id for sending in new}
    for paper in everyone:
        for work in paper.work:
            if work.variant_id in touched and Marking(paper, work, course.settings.decimal_mark).uncounted:
                yield paper.student, work.number
