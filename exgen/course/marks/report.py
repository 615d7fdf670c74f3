"""How a class did on an assignment."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from exgen.course.course import Course
from exgen.course.marks.collusion import copying_leads
from exgen.course.marks.totals import awaiting_warnings, grade
from exgen.course.marks.tutor_report import tutor_listings
from exgen.course.scans.warnings import scan_warnings
from exgen.feedback.leads import LISTED_BELOW, Lead
from exgen.figures.drawings import Figure
from exgen.figures.histogram import score_histogram
from exgen.grading.results import POINT_DECIMALS, PartMark, StudentMarks, verdicts_to_count
from exgen.grading.verdicts import Verdict
from exgen.sheets.pages import Listing
from exgen.sheets.pdf import render_document
from exgen.store.student_work import StudentAssignment
from exgen.workers import Workers

_MOST_MISTAKES = 40
_MOST_LEADS = 200
_ONE_IN_A_MILLION = 1e-6
_NO_VALUE = "–"
_UNFINISHED = (
    "These marks are unfinished. Open questions have no points until they are marked, "
    "and a student with scanned answers in review is left out of the statistics."
)


class _Step(NamedTuple):
    problem: int
    title: str


@dataclass(frozen=True)
class Report:
    title: str
    figures: list[tuple[str, Figure]]
    listings: list[Listing]
    warnings: list[str]

    def document(self, paper: str, *, html: bool) -> bytes:
        """A PDF on that size of paper, or a web page."""
        return render_document(
            "print/listings.html", paper, html, title=self.title, figures=self.figures, listings=self.listings
        )


def make_report(course: Course, everyone: Sequence[StudentAssignment], workers: Workers) -> Report:
    """Its statistics are of the students who have a grade, and no scanned answer in review."""
    served = [assignment for assignment in everyone if assignment.problems]
    marks = grade(course, served, workers)
    graded = [row for row in marks if row.has_grade and not row.in_review]
    leads = copying_leads(served, marks, course.settings.decimal_mark)
    return Report(
        title=f"Report on {everyone[0].title}" if everyone else "Report",
        figures=[("Scores", score_histogram([row.share for row in graded]))],
        listings=[
            _summary(marks, graded),
            *_awaiting(marks),
            _parts(graded),
            _mistakes(graded),
            _leads(leads, marks),
            *tutor_listings(marks),
        ],
        warnings=[*awaiting_warnings(served[0].name, marks), *scan_warnings(course, served[0].name)] if served else [],
    )


def _summary(marks: Sequence[StudentMarks], graded: Sequence[StudentMarks]) -> Listing:
    scores = [row.score for row in graded]
    row: list[object] = [len(marks), len(graded), f"{marks[0].out_of:g}" if marks else _NO_VALUE]
    for statistic in (np.mean, np.median, np.std):
        row.append(f"{statistic(scores):.2f}" if scores else _NO_VALUE)
    header = ("Students", "Answered", "Out of", "Mean", "Median", "Standard deviation")
    note = _UNFINISHED if any(row.awaiting for row in marks) else ""
    return Listing(title="Summary", header=header, rows=[row], note=note)


def _awaiting(marks: Sequence[StudentMarks]) -> list[Listing]:
    """No listing, where nothing waits."""
    rows = [(row.student, row.name, ", ".join(row.awaiting)) for row in marks if row.awaiting]
    return [Listing(title="Awaiting marking", header=("Student", "Name", "Parts"), rows=rows)] if rows else []


def _parts(graded: Sequence[StudentMarks]) -> Listing:
    totals = [sum(part.points for part in row.parts) for row in graded]
    by_part = zip(*(row.parts for row in graded), strict=True)
    verdicts = verdicts_to_count(graded)
    return Listing(
        title="Parts",
        header=("On the sheet", "Part", "Difficulty", "Discrimination", *(verdict.label for verdict in verdicts)),
        rows=[_part_row(part_marks, totals, verdicts) for part_marks in by_part],
        note="Difficulty is the share of the points earned, so a low value is a hard part. Discrimination is "
        "its correlation with the rest of the score; below 0.2, read the part again.",
    )


def _part_row(
    part_marks: Sequence[PartMark], totals: Sequence[float], verdicts: Sequence[Verdict]
) -> tuple[object, ...]:
    """Given each student's mark for one part, and their total for all parts."""
    first = part_marks[0]
    points = [part.points for part in part_marks]
    difficulty = f"{statistics.fmean(points) / first.out_of:.2f}" if first.out_of else _NO_VALUE
    counts = Counter(part.verdict for part in part_marks)
    on_sheet = f"{first.problem}({first.letter})"
    return (
        on_sheet,
        _label(first),
        difficulty,
        _discrimination(points, totals),
        *(counts[verdict] for verdict in verdicts),
    )


def _discrimination(points: Sequence[float], totals: Sequence[float]) -> str:
    rest = [round(total - own, POINT_DECIMALS) for total, own in zip(totals, points, strict=True)]
    both_vary = len(set(points)) > 1 and len(set(rest)) > 1
    return f"{statistics.correlation(points, rest):.2f}" if both_vary else _NO_VALUE


def _mistakes(graded: Sequence[StudentMarks]) -> Listing:
    """Grouped by step, with the step that most students went wrong in first. A student counts once in a row."""
    students: dict[_Step, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    parts: dict[tuple[_Step, str], dict[str, None]] = defaultdict(dict)
    for row in graded:
        for part in row.parts:
            mistake = _mistake_in(part)
            if mistake:
                step = _Step(part.problem, part.step or _NO_VALUE)
                students[step][mistake].add(row.student)
                parts[step, mistake][_label(part)] = None
    rows = []
    for step in sorted(students, key=lambda step: -len(set().union(*students[step].values()))):
        for mistake, who in sorted(students[step].items(), key=lambda item: -len(item[1])):
            rows.append((step.problem, step.title, ", ".join(parts[step, mistake]), mistake, len(who)))
    header = ("Problem", "Step", "Part", "Mistake", "Students")
    return Listing(title="Commonest mistakes", header=header, rows=rows[:_MOST_MISTAKES])


def _mistake_in(part: PartMark) -> str:
    if part.mistake:
        return part.mistake
    if part.verdict is Verdict.WRONG_SIGN:
        return "a wrong sign"
    return "not identified" if part.verdict is Verdict.WRONG and part.step else ""


def _leads(leads: Sequence[Lead], marks: Sequence[StudentMarks]) -> Listing:
    names = [f"{row.student} {row.name}" for row in marks]
    rows = [
        (names[lead.student], names[lead.classmate], ", ".join(lead.parts), _odds(lead)) for lead in leads[:_MOST_LEADS]
    ]
    return Listing(
        title="Answers that match a classmate's key",
        header=("Student", "Matches the key of", "Parts", "By chance"),
        rows=rows,
        note=f"These are leads, not proof, and change no mark. Matches rarer than 1 in {1 / LISTED_BELOW:g} are "
        "listed, so a large honest class may still have a few.",
    )


def _odds(lead: Lead) -> str:
    if lead.chance < _ONE_IN_A_MILLION:
        return "under 1 in a million"
    to_two_figures = float(f"{1 / lead.chance:.2g}")
    return f"1 in {to_two_figures:,.0f}"


def _label(part: PartMark) -> str:
    return f"{part.problem}.{part.part}"
