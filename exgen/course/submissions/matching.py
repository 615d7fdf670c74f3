"""The second step of an import: finding the student, problem and part of each answer."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.errors import ExgenError
from exgen.exchange.answers import Answer, Response
from exgen.exchange.part_columns import narrowed
from exgen.grading.kinds.open import is_on_paper
from exgen.grading.numerals import plain_text
from exgen.grading.typed_units import conversion
from exgen.grading.verdicts import Unreadable
from exgen.mechanics.units import parse_unit
from exgen.options import option, option_with
from exgen.store import queries
from exgen.store.loading import student_assignments
from exgen.store.student_work import StudentAssignment, StudentProblem, no_sheet_yet
from exgen.store.tables import Assignment, Student

_FAULTS_SHOWN = 20
_UNIT_AT_THE_END = re.compile(r"[(\[](?P<unit>[^()\[\]]+)[)\]]$")


class Matched(NamedTuple):
    """One row's answers to one problem."""

    student: str
    problem: int
    variant_id: int
    at: datetime | None
    is_time_inferred: bool
    answers: dict[str, str]


@dataclass(frozen=True)
class MatchedTable:
    """`unmatched` says where each row that was left out is, and why."""

    rows: list[Matched]
    unmatched: list[str]
    warnings: list[str]


def match_rows(
    session: Session,
    assignment: Assignment,
    responses: Sequence[Response],
    matches: Mapping[str, str],
    skip_unmatched: bool,
) -> MatchedTable:
    """`matches` gives students' ids by what their rows say instead."""
    variant_ids = queries.variant_ids(session, assignment)
    students = _StudentFinder(session, matches)
    parts = None
    rows = []
    unmatched = []
    for response in responses:
        try:
            student = students.named(response.names)
            if student.id not in variant_ids:
                raise ExgenError(no_sheet_yet(student.identifier))
        except ExgenError as fault:
            unmatched.append(f"{response.place}: {fault}")
            continue
        if parts is None:
            (sheet,) = student_assignments(session, assignment, student)
            parts = _PartFinder(sheet)
        rows += _rows(response, student.identifier, variant_ids[student.id], parts)
    _refuse_faults(parts.faults if parts else {}, [] if skip_unmatched else unmatched)
    return MatchedTable(rows, unmatched, [*students.warnings, *(parts.warnings if parts else [])])


class _StudentFinder:
    def __init__(self, session: Session, matches: Mapping[str, str]) -> None:
        self._by_alias = queries.aliases(queries.students(session))
        self._by_unpadded_number: dict[str, set[Student]] = defaultdict(set)
        for number in filter(str.isdecimal, self._by_alias):
            self._by_unpadded_number[number.lstrip("0") or "0"] |= self._by_alias[number]
        for typed, meant in matches.items():
            self._by_alias[typed.casefold()] = {queries.student_named(session, meant)}
        self.warnings: set[str] = set()

    def named(self, names: Sequence[str]) -> Student:
        """The one student who has all the known ones among a row's identifiers."""
        if not names:
            raise ExgenError("the row names no student.")
        said = "', '".join(names)
        holders = self._holders(names) or self._holders([narrowed(name) for name in names])
        if not holders:
            raise ExgenError(f"unknown student '{said}'.")
        found = set.intersection(*holders)
        if len(found) != 1:
            raise ExgenError(f"'{said}' names several students.")
        return found.pop()

    def _holders(self, names: Sequence[str]) -> list[set[Student]]:
        """For each name that is known, the students who have it."""
        holders = [self._by_alias[name.casefold()] for name in names if name.casefold() in self._by_alias]
        if holders:
            return holders
        holders = [self._by_unpadded_number[name] for name in names if name in self._by_unpadded_number]
        if holders:
            self.warnings.add("some student numbers had lost their leading zeros, and were matched without them.")
        return holders


class _Part(NamedTuple):
    problem: int
    name: str


class _PartFinder:
    """Problems and parts are the same on every sheet, so any one will do. `faults` gives each fault's first place."""

    def __init__(self, sheet: StudentAssignment) -> None:
        self._sheet = sheet
        self._by_label: dict[tuple[str, str], _Part | None] = {}
        self.faults: dict[str, str] = {}
        self.warnings: list[str] = []

    def of(self, answer: Answer) -> _Part | None:
        """None, if the answer's label has a fault."""
        label = (answer.problem, answer.part)
        if label not in self._by_label:
            self._by_label[label] = self._look_up(answer)
        return self._by_label[label]

    def _look_up(self, answer: Answer) -> _Part | None:
        try:
            problem = self._sheet.problem(answer.problem)
            name = problem.part_named(answer.part)
            self._check_unit(answer.title, problem, name)
        except ExgenError as fault:
            self.faults.setdefault(str(fault), answer.place)
            return None
        if is_on_paper(problem.keys[name]):
            self.warnings.append(
                f"{problem.number}.{name} is answered on paper, so its cells were stored as answers and not as marks. "
                + advice(command="`exgen override` gives its marks.", page="Give its marks on each student's page.")
            )
        return _Part(problem.number, name)

    def _check_unit(self, title: str, problem: StudentProblem, part: str) -> None:
        """A bare number is read in the sheet's unit, whatever a form's question said."""
        said = _UNIT_AT_THE_END.search(title)
        if not said:
            return
        unit = problem.keys[part].unit
        try:
            factor = conversion(plain_text(said["unit"]), unit)
        except Unreadable:
            return
        if not math.isclose(factor, 1):
            self.warnings.append(
                f"the column '{title}' holds {problem.number}.{part}, "
                f"whose bare numbers are read in {parse_unit(unit).label}."
            )


def _rows(response: Response, student: str, variant_ids: Mapping[int, int], parts: _PartFinder) -> list[Matched]:
    """One for each problem that the response answers."""
    by_problem: dict[int, dict[str, str]] = defaultdict(dict)
    for answer in response.answers:
        if part := parts.of(answer):
            by_problem[part.problem][part.name] = answer.text
    return [
        Matched(
            student=student,
            problem=number,
            variant_id=variant_ids[number],
            at=response.at,
            is_time_inferred=response.is_time_inferred,
            answers=answers,
        )
        for number, answers in by_problem.items()
    ]


def _refuse_faults(of_labels: Mapping[str, str], unmatched: Sequence[str]) -> None:
    faults = [f"{place}: {fault}" for fault, place in of_labels.items()]
    faults += unmatched
    if not faults:
        return
    lines = faults[:_FAULTS_SHOWN]
    if len(faults) > _FAULTS_SHOWN:
        lines.append(f"... and {len(faults) - _FAULTS_SHOWN} more.")
    ending = "Nothing was stored."
    if unmatched:
        matching = option_with("--match", "TYPED=ID")
        ending = f"Say whose a row is with {matching}, or store the others with {option('--skip-unmatched')}. {ending}"
    raise ExgenError("\n".join([*lines, ending]))
