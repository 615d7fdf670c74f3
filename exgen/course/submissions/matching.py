"""Finding the student, problem and part of each answer in a table."""

import contextlib
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy.orm import Session

from exgen.errors import ExgenError
from exgen.exchange.answers import Answer, Response
from exgen.exchange.part_columns import narrowed
from exgen.grading.numerals import plain_text
from exgen.grading.typed_units import conversion
from exgen.grading.verdicts import Unreadable
from exgen.mechanics.units import parse_unit
from exgen.store import queries
from exgen.store.student_work import StudentAssignment, StudentProblem, no_sheet_yet
from exgen.store.tables import Student

_FAULTS_SHOWN = 20


class Matched(NamedTuple):
    """One row's answers to one problem."""

    student: str
    work: StudentProblem
    at: datetime | None
    answers: dict[str, str]
    is_time_inferred: bool


class Matcher:
    """`matches` gives students' ids by what their rows say instead."""

    def __init__(self, session: Session, everyone: list[StudentAssignment], matches: Mapping[str, str]) -> None:
        self.papers = {paper.student.id: paper for paper in everyone}
        self.aliases = queries.aliases(queries.students(session))
        self.padded: dict[str, set[Student]] = defaultdict(set)
        for alias in filter(str.isdecimal, self.aliases):
            self.padded[alias.lstrip("0") or "0"] |= self.aliases[alias]
        self.aliases |= {typed.casefold(): {queries.student_named(session, s)} for typed, s in matches.items()}
        self.unmatched: list[str] = []
        self.warnings: dict[str, None] = {}
        self._parts: dict[tuple[str, str], tuple[int, str] | None] = {}
        self._faults: dict[str, str] = {}

    def match_all(self, responses: Sequence[Response], *, skip_unmatched: bool) -> list[Matched]:
        rows = []
        for response in responses:
            try:
                paper = self._paper(response)
            except ExgenError as fault:
                self.unmatched.append(f"{response.place}: {fault}")
                continue
            by_problem: dict[int, dict[str, str]] = defaultdict(dict)
            for answer in response.answers:
                if found := self._part(answer, paper):
                    number, part = found
                    by_problem[number][part] = answer.text
            for number, answers in by_problem.items():
                work = paper.problem(number)
                rows.append(Matched(paper.student.identifier, work, response.at, answers, response.is_time_inferred))
        self._refuse_faults(skip_unmatched)
        return rows

    def _part(self, answer: Answer, paper: StudentAssignment) -> tuple[int, str] | None:
        """Its problem's number and its part's name, which are the same on every sheet. None, if it has a fault."""
        label = (answer.problem, answer.part)
        if label not in self._parts:
            try:
                work = paper.problem(answer.problem)
                part = work.part_named(answer.part)
                self._check_unit(answer.title, work, part)
                self._parts[label] = (work.number, part)
            except ExgenError as fault:
                self._faults.setdefault(str(fault), answer.place)
                self._parts[label] = None
        return self._parts[label]

    def _refuse_faults(self, skip_unmatched: bool) -> None:
        faults = [f"{place}: {fault}" for fault, place in self._faults.items()]
        hint = ""
        if self.unmatched and not skip_unmatched:
            faults += self.unmatched
            hint = "Say whose a row is with --match TYPED=ID, or store the others with --skip-unmatched. "
        if not faults:
            return
        lines = faults[:_FAULTS_SHOWN]
        if len(faults) > _FAULTS_SHOWN:
            lines.append(f"... and {len(faults) - _FAULTS_SHOWN} more.")
        raise ExgenError("\n".join([*lines, f"{hint}Nothing was stored."]))

    def _paper(self, response: Response) -> StudentAssignment:
        said = "', '".join(response.names)
        known = self._named(response.names) or self._named([narrowed(name) for name in response.names])
        if not known:
            raise ExgenError(f"unknown student '{said}'." if said else "the row names no student.")
        found = set.intersection(*known)
        if len(found) != 1:
            raise ExgenError(f"'{said}' names several students.")
        (student,) = found
        if student.id not in self.papers or not self.papers[student.id].problems:
            raise ExgenError(no_sheet_yet(student.identifier))
        return self.papers[student.id]

    def _named(self, names: Sequence[str]) -> list[set[Student]]:
        """For each name that is known, the students who have it."""
        known = [self.aliases[name.casefold()] for name in names if name.casefold() in self.aliases]
        if known:
            return known
        known = [self.padded[name] for name in names if name in self.padded]
        if known:
            self.warnings["some student numbers had lost their leading zeros, and were matched without them."] = None
        return known

    def _check_unit(self, title: str, work: StudentProblem, part: str) -> None:
        """A bare number is read in the sheet's unit, whatever a form's question said."""
        unit, said = work.keys[part].unit, re.search(r"[(\[]([^()\[\]]+)[)\]]$", title)
        with contextlib.suppress(Unreadable):
            if said and abs(conversion(plain_text(said[1]), unit) - 1) > 1e-9:
                asked = f"{work.number}.{part}, whose bare numbers are read in {parse_unit(unit).label}"
                self.warnings[f"the column '{title}' holds {asked}."] = None
