"""A whole course with invented students and simulated answers."""

import random
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

from exgen.course.admin.access import printed_code, set_password
from exgen.course.admin.roster import import_roster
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
from exgen.workers import Progress, Workers

_GIVEN_NAMES = ("Amara", "Björn", "Chen", "Dalia", "Émile", "Farah", "Goran", "Hana", "Iñigo", "Jun")
_FAMILY_NAMES = ("Example", "Sample", "Specimen")
_PROBLEMS = ("beam-diagrams", "bridge-truss-section", "propped-cantilever-point-load", "portal-with-sway")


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
    names = [f"{given} {family} (invented)" for family in _FAMILY_NAMES for given in _GIVEN_NAMES]
    people = [(f"demo{k:02}", name, f"demo{k:02}@example.edu") for k, name in enumerate(names, 1)]
    write_atomically(roster := folder / "invented-roster.csv", write_csv([("Student ID", "Name", "Email"), *people]))
    import_roster(course, read_roster(Source.at(roster)))
    due = date.today() + timedelta(weeks=2)
    text = f"name: hw1\ntitle: Beams, trusses and frames\nproblems: [{', '.join(_PROBLEMS)}]\ndue: {due} 17:00\n"
    write_atomically(assignment := folder / "hw1.yaml", f"{text}attempts: 3\ncredit: {{wrong_sign: 50%}}\n".encode())
    assign(course, read_assignment(course, assignment), workers)
    first, *others = class_assignments(course, "hw1")
    print_sheets(course, [first, *others], Document.SHEETS, folder / "sheets", workers, progress)
    dice = random.Random(1)
    rows = [
        (paper.student.identifier, work.number, name, _simulated(key, skill, dice))
        for paper, skill in ((paper, dice.uniform(0.4, 1)) for paper in others)
        for work in paper.problems
        for name, key in work.keys.items()
    ]
    write_atomically(
        answers := folder / "simulated-answers.csv", write_csv([("student", "problem", "part", "answer"), *rows])
    )
    submit(course, "hw1", Source.at(answers), Options())
    everyone = class_assignments(course, "hw1")
    write_atomically(folder / "gradebook.csv", gradebook(course, "hw1", "csv", workers)[0][""])
    write_atomically(folder / "report.html", make_report(course, everyone, workers).document("A4", html=True))
    marks = grade(course, everyone[1:], workers, diagnose=False)
    return Demo(marks, private_link(LOCAL_ADDRESS, printed_code(first.student.code)), set_password(course))


def _simulated(key: Key, skill: float, dice: random.Random) -> float | str:
    if not isinstance(key, NumberKey):
        return key.answer(4) if dice.random() < skill else ""
    factor = 1 if dice.random() < skill else dice.choice([-1, 10, dice.uniform(0.5, 0.9), dice.uniform(1.1, 1.6)])
    return "not sure" if dice.random() < 0.005 else float(f"{key.value * factor:.4g}")
