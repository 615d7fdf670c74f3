"""A whole course with invented students and simulated answers."""

import random
from datetime import date, timedelta
from pathlib import Path

from exgen.course.assigning import assign
from exgen.course.assignment_file import read_assignment
from exgen.course.course import Course, Progress
from exgen.course.marks import KeyRow, StudentMarks, answer_key, grade, gradebook_csv
from exgen.course.printing import print_sheets
from exgen.course.roster import import_roster
from exgen.course.submitting import submit
from exgen.errors import ExgenError
from exgen.exchange.answers import read_answers
from exgen.exchange.rosters import read_roster
from exgen.exchange.tables import write_csv
from exgen.files import write_atomically
from exgen.sheets.pdf import require_weasyprint

_GIVEN_NAMES = ("Amara", "Björn", "Chen", "Dalia", "Émile", "Farah", "Goran", "Hana", "Iñigo", "Jun")
_FAMILY_NAMES = ("Example", "Sample", "Specimen")
_PROBLEMS = ("overhanging-beam", "bridge-truss-section", "propped-cantilever-point-load", "portal-with-sway")


def make_demo(folder: Path, progress: Progress) -> list[StudentMarks]:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise ExgenError(f"{folder} is not an empty folder. Name a new one for the demo.")
    require_weasyprint()
    course = Course.create(folder, title="Structural Analysis (demo with invented students)")
    names = [f"{given} {family} (invented)" for family in _FAMILY_NAMES for given in _GIVEN_NAMES]
    people = [(f"demo{k:02}", name, f"demo{k:02}@example.edu") for k, name in enumerate(names, 1)]
    write_atomically(roster := folder / "invented-roster.csv", write_csv([("Student ID", "Name", "Email"), *people]))
    import_roster(course, read_roster(roster)[0])
    due = date.today() + timedelta(weeks=2)
    text = f"name: hw1\ntitle: Beams, trusses and frames\nproblems: [{', '.join(_PROBLEMS)}]\ndue: {due} 17:00\n"
    write_atomically(assignment := folder / "hw1.yaml", text.encode())
    assign(course, read_assignment(assignment, course.zone), lambda done, total: None)
    print_sheets(course, "hw1", folder / "sheets", progress)
    dice = random.Random(1)
    rows = [f"{row.student},{row.problem},{row.part},{_simulated(row, dice)}\n" for row in answer_key(course, "hw1")]
    write_atomically(
        answers := folder / "simulated-answers.csv", "".join(["student,problem,part,answer\n", *rows]).encode()
    )
    submit(course, "hw1", read_answers(answers)[0], answers.name)
    marks = grade(course, "hw1")
    write_atomically(folder / "gradebook.csv", gradebook_csv(marks))
    return marks


def _simulated(row: KeyRow, dice: random.Random) -> str:
    right, slip = f"{row.value:.4g}", row.value * dice.uniform(1.1, 1.6)
    choices = (right, f"{right} {row.unit}", f"{-row.value:.4g}", f"{slip:.4g}", "", "not sure")
    return dice.choices(choices, weights=(55, 20, 7, 12, 5.5, 0.5))[0]
