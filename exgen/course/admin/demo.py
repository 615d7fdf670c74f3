"""A whole course with invented students and simulated answers."""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import product
from pathlib import Path

from exgen.course.admin.roster import import_roster
from exgen.course.admin.staff import set_password
from exgen.course.assignments.assigning import assign
from exgen.course.assignments.assignment_file import read_assignment
from exgen.course.assignments.printing import Document, print_sheets
from exgen.course.course import Course
from exgen.course.marks.gradebook import gradebook
from exgen.course.marks.report import make_report
from exgen.course.marks.totals import class_assignments, grade
from exgen.course.submissions.submitting import Options, submit
from exgen.errors import ExgenError
from exgen.exchange.rosters import read_roster
from exgen.exchange.tables import Source, write_csv
from exgen.files import write_atomically
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.grading.results import StudentMarks
from exgen.resources import LOCAL_ADDRESS
from exgen.sheets.pdf import require_weasyprint
from exgen.sheets.sheet import private_link
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import printed_code
from exgen.workers import Progress, Workers

_GIVEN_NAMES = ("Amara", "Björn", "Chen", "Dalia", "Émile", "Farah", "Goran", "Hana", "Iñigo", "Jun")
_FAMILY_NAMES = ("Example", "Sample", "Specimen")
_PROBLEMS = ("beam-diagrams", "bridge-truss-section", "propped-cantilever-point-load", "portal-with-sway")
_ASSIGNMENT = "hw1"
# A simulated student gets each part right with a chance between this and 1.
_LEAST_SKILL = 0.4
_CHANCE_OF_UNREADABLE = 0.005


@dataclass(frozen=True)
class Demo:
    """`link` is that of the first student, who has not answered yet."""

    marks: list[StudentMarks]
    link: str
    password: str


def make_demo(folder: Path, workers: Workers, progress: Progress) -> Demo:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise ExgenError(f"{folder} is not an empty folder. Name a new one for the demo.")
    require_weasyprint()
    course = Course.create(folder, title="Structural Analysis (demo with invented students)", base_url=LOCAL_ADDRESS)
    import_roster(course, read_roster(Source.at(_write_roster(folder))))
    assign(course, read_assignment(course, _write_assignment(folder)), workers)
    issued = class_assignments(course, _ASSIGNMENT)
    print_sheets(course, issued, Document.SHEETS, folder / "sheets", workers, progress)
    submit(course, _ASSIGNMENT, Source.at(_write_answers(folder, issued[1:])), Options())

    everyone = class_assignments(course, _ASSIGNMENT)
    write_atomically(folder / "gradebook.csv", gradebook(course, _ASSIGNMENT, "csv", workers).files[""])
    write_atomically(folder / "report.html", make_report(course, everyone, workers).document("A4", html=True))
    first, *others = everyone
    return Demo(
        marks=grade(course, others, workers, diagnose=False),
        link=private_link(LOCAL_ADDRESS, printed_code(first.student.code)),
        password=set_password(course),
    )


def _write_roster(folder: Path) -> Path:
    rows = [("Student ID", "Name", "Email")]
    for number, (family, given) in enumerate(product(_FAMILY_NAMES, _GIVEN_NAMES), 1):
        identifier = f"demo{number:02}"
        rows.append((identifier, f"{given} {family} (invented)", f"{identifier}@example.edu"))
    path = folder / "invented-roster.csv"
    write_atomically(path, write_csv(rows))
    return path


def _write_assignment(folder: Path) -> Path:
    text = (
        f"name: {_ASSIGNMENT}\n"
        "title: Beams, trusses and frames\n"
        f"problems: [{', '.join(_PROBLEMS)}]\n"
        f"due: {date.today() + timedelta(weeks=2)} 17:00\n"
        "attempts: 3\n"
        "credit: {wrong_sign: 50%}\n"
    )
    path = folder / f"{_ASSIGNMENT}.yaml"
    write_atomically(path, text.encode())
    return path


def _write_answers(folder: Path, answering: Sequence[StudentAssignment]) -> Path:
    dice = random.Random(1)
    rows: list[Sequence[float | str]] = [("student", "problem", "part", "answer")]
    for assignment in answering:
        skill = dice.uniform(_LEAST_SKILL, 1)
        for problem in assignment.problems:
            for name, key in problem.keys.items():
                rows.append((assignment.student.identifier, problem.number, name, _simulated(key, skill, dice)))
    path = folder / "simulated-answers.csv"
    write_atomically(path, write_csv(rows))
    return path


def _simulated(key: Key, skill: float, dice: random.Random) -> float | str:
    """A wrong number has the other sign, or is ten times the key, too small or too large. Other misses are blank."""
    is_right = dice.random() < skill
    if not isinstance(key, NumberKey):
        return key.answer(4) if is_right else ""
    value = key.value
    if not is_right:
        value *= dice.choice([-1, 10, dice.uniform(0.5, 0.9), dice.uniform(1.1, 1.6)])
    if dice.random() < _CHANCE_OF_UNREADABLE:
        return "not sure"
    return float(f"{value:.4g}")
