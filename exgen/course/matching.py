"""Finding the student, problem and part of each answer in a table."""

import contextlib
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy.orm import Session

from exgen.errors import ExgenError
from exgen.exchange.answers import Response
from exgen.grading.numerals import plain_text
from exgen.grading.typed_units import conversion
from exgen.grading.verdicts import Unreadable
from exgen.mechanics.units import parse_unit
from exgen.store import queries
from exgen.store.papers import Paper, Work, no_sheet_yet
from exgen.store.tables import Student

_FAULTS_SHOWN = 20


class Matched(NamedTuple):
    """One row's answers to one problem."""

    student: str
    work: Work
    at: datetime | None
    answers: dict[str, str]


class Matcher:
    """`matches` gives students' ids by what their rows say instead."""

    def __init__(self, session: Session, everyone: list[Paper], matches: Mapping[str, str]) -> None:
        self.papers = {paper.student_id: paper for paper in everyone}
        self.aliases = queries.aliases(queries.students(session))
        self.padded: dict[str, set[Student]] = defaultdict(set)
        for alias in filter(str.isdecimal, self.aliases):
            self.padded[alias.lstrip("0") or "0"] |= self.aliases[alias]
        self.aliases |= {typed.casefold(): {queries.student_named(session, s)} for typed, s in matches.items()}
        self.unmatched: list[str] = []
        self.warnings: dict[str, None] = {}
        self._titles: set[str] = set()

    def match_all(self, responses: Sequence[Response], *, skip_unmatched: bool) -> list[Matched]:
        rows, faults = [], dict[str, str]()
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
            rows += [Matched(paper.student, paper.problem(k), response.at, each) for k, each in by_problem.items()]
        listed = [f"{place}: {fault}" for fault, place in faults.items()]
        if self.unmatched and not skip_unmatched:
            listed += self.unmatched
            hint = "Say whose a row is with --match TYPED=ID, or store the others with --skip-unmatched. "
        else:
            hint = ""
        if listed:
            more = [f"... and {len(listed) - _FAULTS_SHOWN} more."] * (len(listed) > _FAULTS_SHOWN)
            raise ExgenError("\n".join([*listed[:_FAULTS_SHOWN], *more, f"{hint}Nothing was stored."]))
        return rows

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
            raise ExgenError(no_sheet_yet(student.identifier))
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
