"""Storing a table of answers."""

import contextlib
import hashlib
import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from sqlalchemy import insert, select
from sqlalchemy.orm import Session

from exgen.course.assigning import stored_template
from exgen.course.course import Course
from exgen.course.marks import Marking, uncounted_warnings
from exgen.errors import ExgenError
from exgen.exchange.answers import Layout, Response, read_answers
from exgen.exchange.tables import Source
from exgen.exchange.timestamps import DateOrder
from exgen.grading.numerals import plain_text
from exgen.grading.typed_units import conversion
from exgen.grading.verdicts import Unreadable
from exgen.mechanics.units import parse_unit
from exgen.store import queries
from exgen.store.papers import Paper, Work, papers
from exgen.store.tables import AttemptRow, IssuedVariant, Problem, Student, Submission

_FAULTS_SHOWN = 20


@dataclass(frozen=True)
class Options:
    """`submitted_at` serves rows with no time. `matches` gives students' ids by what their rows say instead.

    With `again`, a row imported before replaces later answers. With `skip_unmatched`, the rows of strangers are
    listed and the rest are stored.
    """

    date_order: DateOrder | None = None
    mapped: Mapping[str, str] = field(default_factory=dict)
    matches: Mapping[str, str] = field(default_factory=dict)
    submitted_at: datetime | None = None
    again: bool = False
    skip_unmatched: bool = False


@dataclass(frozen=True)
class Receipt:
    """`repeated` answers were stored already."""

    stored: int
    repeated: int
    unmatched: list[str]
    warnings: list[str]

    @property
    def summary(self) -> str:
        return f"Stored {self.stored} answer(s); {self.repeated} were there already."


@dataclass(frozen=True)
class Sending:
    """One attempt to be stored."""

    work: Work
    at: datetime | None
    answers: dict[str, str]
    digest: str = ""


def submit(course: Course, name: str, source: Source, options: Options) -> Receipt:
    """Stores all the rows or none."""
    layout = Layout(course.zone, options.date_order, options.mapped, _questions(course, name))
    responses, warnings = read_answers(source, layout)
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        matcher = _Matcher(session, papers(session, assignment), options)
        sendings = matcher.match_all(responses)
        query = select(AttemptRow.variant_id, AttemptRow.digest).join(IssuedVariant).join(Problem)
        seen = {(variant, digest) for variant, digest in session.execute(query.filter_by(assignment_id=assignment.id))}
        new = list(_new(sendings, seen, options, warnings))
        store_attempts(session, new, re.split(r"[/\\]", source.name)[-1])
        if new and (assignment.due or assignment.policy.get("attempts")):
            warnings += uncounted_warnings(_uncounted(course, papers(session, assignment), new))
    warnings += [f"{source.name} holds no answers."] * (not responses)
    stored, listed = (sum(len(sending.answers) for sending in each) for each in (new, sendings))
    return Receipt(stored, listed - stored, matcher.unmatched, [*warnings, *matcher.warnings])


def store_attempts(session: Session, sendings: Sequence[Sending], source: str) -> None:
    rows = [
        {
            "variant_id": s.work.variant_id,
            "generation": s.work.generation,
            "at": s.at,
            "source": source,
            "digest": s.digest,
        }
        for s in sendings
    ]
    if rows:
        ids = session.scalars(insert(AttemptRow).returning(AttemptRow.id, sort_by_parameter_order=True), rows).all()
        pairs = zip(ids, sendings, strict=True)
        answers = [{"attempt_id": k, "part": part, "text": text} for k, s in pairs for part, text in s.answers.items()]
        session.execute(insert(Submission), answers)


def _uncounted(course: Course, everyone: list[Paper], new: list[Sending]) -> Iterator[tuple[str, int]]:
    touched = {sending.work.variant_id for sending in new}
    for paper in everyone:
        for work in paper.work:
            if work.variant_id in touched and Marking(paper, work, course.settings.decimal_mark).uncounted:
                yield paper.student, work.number


def _questions(course: Course, name: str) -> dict[str, str]:
    """The wording of each part, by its label."""
    with course.database.reading() as session:
        problems = queries.problems(session, queries.assignment_named(session, name))
    return {f"{p.number}.{key}": part.ask for p in problems for key, part in stored_template(p).spec.parts.items()}


def _new(
    sendings: list[Sending], seen: set[tuple[int, str]], options: Options, warnings: list[str]
) -> Iterator[Sending]:
    """A row is known by its content, and by how often that has come before in its table."""
    latest: dict[int, dict[str, str]] = {}
    final: dict[int, dict[str, str]] = defaultdict(dict)
    times, superseded = Counter[str](), set[int]()
    for sending in sendings:
        work, at, answers = sending.work, sending.at, sending.answers
        if (variant := work.variant_id) not in latest:
            latest[variant] = {part: text for attempt in work.attempts for part, text in attempt.answers.items()}
        # Saving an export again may drop its seconds or change its decimal mark.
        same = {part: text.strip().replace(",", ".") if at else text for part, text in answers.items()}
        content = json.dumps([variant, at and f"{at:%Y%m%d%H%M}", sorted(same.items())])
        times[content] += 1
        digest = hashlib.sha256(f"{times[content]}{content}".encode()).hexdigest()[:32]
        final[variant] |= answers
        if (variant, digest) in seen and not options.again:
            superseded |= set() if at else {variant}
        elif at or not answers.items() <= latest[variant].items():
            latest[variant] |= answers
            yield Sending(work, at or options.submitted_at, answers, digest)
    if held_back := sum(not final[variant].items() <= latest[variant].items() for variant in superseded):
        warnings.append(
            f"{held_back} row(s) were imported before and have later answers. --again makes them the latest."
        )


class _Matcher:
    def __init__(self, session: Session, everyone: list[Paper], options: Options) -> None:
        self.papers = {paper.student_id: paper for paper in everyone}
        self.options = options
        self.aliases = queries.aliases(queries.students(session))
        self.padded: dict[str, set[Student]] = defaultdict(set)
        for alias in filter(str.isdecimal, self.aliases):
            self.padded[alias.lstrip("0") or "0"] |= self.aliases[alias]
        self.aliases |= {typed.casefold(): {queries.student_named(session, s)} for typed, s in options.matches.items()}
        self.unmatched: list[str] = []
        self.warnings: dict[str, None] = {}
        self._titles: set[str] = set()

    def match_all(self, responses: Sequence[Response]) -> list[Sending]:
        sendings, faults = [], dict[str, str]()
        for response in responses:
            try:
                paper = self._paper(response)
            except ExgenError as fault:
                self.unmatched.append(f"{response.place}: {fault}")
                continue
            by_problem: dict[int, dict[str, str]] = defaultdict(dict)
            for answer in response.answers:
                try:
                    work = paper.problem(answer.problem)
                    by_problem[work.number][part := work.part_named(answer.part)] = answer.text
                    self._check_unit(answer.title, work, part)
                except ExgenError as fault:
                    faults.setdefault(str(fault), answer.place)
            sendings += [Sending(paper.problem(number), response.at, answers) for number, answers in by_problem.items()]
        listed = [f"{place}: {fault}" for fault, place in faults.items()]
        if self.unmatched and not self.options.skip_unmatched:
            listed += self.unmatched
            hint = "Say whose a row is with --match TYPED=ID, or store the others with --skip-unmatched. "
        else:
            hint = ""
        if listed:
            more = [f"... and {len(listed) - _FAULTS_SHOWN} more."] * (len(listed) > _FAULTS_SHOWN)
            raise ExgenError("\n".join([*listed[:_FAULTS_SHOWN], *more, f"{hint}Nothing was stored."]))
        return sendings

    def _paper(self, response: Response) -> Paper:
        known = [self.aliases[name.casefold()] for name in response.names if name.casefold() in self.aliases]
        if not known and (known := [self.padded[name] for name in response.names if name in self.padded]):
            self.warnings["some student numbers had lost their leading zeros, and were matched without them."] = None
        found, said = set.intersection(*known) if known else set(), "', '".join(response.names)
        if not known:
            raise ExgenError(f"unknown student '{said}'." if said else "the row names no student.")
        if len(found) != 1:
            raise ExgenError(f"'{said}' names several students.")
        student = next(iter(found))
        if student.id not in self.papers or not self.papers[student.id].work:
            raise ExgenError(f"{student.identifier} has no sheet yet. Run `exgen assign` again.")
        return self.papers[student.id]

    def _check_unit(self, title: str, work: Work, part: str) -> None:
        """A bare number is read in the sheet's unit, whatever a form's question said."""
        if title in self._titles:
            return
        self._titles.add(title)
        unit, said = work.keys[part].unit, re.search(r"[(\[]([^()\[\]]+)[)\]]$", title)
        with contextlib.suppress(Unreadable):
            if said and abs(conversion(plain_text(said[1]), unit) - 1) > 1e-9:
                asked = f"{work.number}.{part}, whose bare numbers are read in {parse_unit(unit).label}"
                self.warnings[f"the column '{title}' holds {asked}."] = None
