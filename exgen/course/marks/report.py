"""How a class did on an assignment."""

import statistics
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from exgen.course.course import Course
from exgen.course.marks.collusion import copying_leads
from exgen.course.marks.totals import grade
from exgen.feedback.leads import LISTED_BELOW, Lead
from exgen.figures.drawings import Figure
from exgen.figures.histogram import score_histogram
from exgen.grading.results import StudentMarks
from exgen.grading.verdicts import Verdict
from exgen.sheets.pages import Listing
from exgen.sheets.pdf import render_document
from exgen.store.student_work import StudentAssignment
from exgen.workers import Workers

_MOST_LISTED = 200


@dataclass(frozen=True)
class Report:
    title: str
    figures: list[tuple[str, Figure]]
    listings: list[Listing]

    def document(self, paper: str, *, html: bool) -> bytes:
        return render_document("print/listings.html", paper, html, **vars(self))


def make_report(course: Course, everyone: Sequence[StudentAssignment], workers: Workers) -> Report:
    """Its statistics are of the students who have a grade."""
    served = [paper for paper in everyone if paper.problems]
    marks = grade(course, served, workers)
    graded = [row for row in marks if row.has_grade]
    scores = [row.score for row in graded]
    spread = [f"{value:.2f}" for value in (np.mean(scores), np.median(scores), np.std(scores))] if scores else ["–"] * 3
    summary = [len(served), len(graded), f"{marks[0].out_of:g}" if marks else "–", *spread]
    mistakes = Counter(
        (f"{part.problem}.{part.part}", part.mistake or "a wrong sign")
        for row in graded
        for part in row.parts
        if part.mistake or part.verdict is Verdict.WRONG_SIGN
    )
    leads = [
        (
            f"{marks[lead.student].student} {marks[lead.student].name}",
            f"{marks[lead.classmate].student} {marks[lead.classmate].name}",
            ", ".join(lead.parts),
            _odds(lead),
        )
        for lead in copying_leads(served, marks, course.settings.decimal_mark)[:_MOST_LISTED]
    ]
    return Report(
        f"Report on {everyone[0].title}" if everyone else "Report",
        [("Scores", score_histogram([row.share for row in graded]))],
        [
            Listing("Summary", ("Students", "Answered", "Out of", "Mean", "Median", "Standard deviation"), [summary]),
            Listing(
                "Parts",
                ("Part", "Difficulty", "Discrimination", *(verdict.label for verdict in Verdict)),
                list(_part_rows(graded)),
                "Difficulty is the share of the points earned, so a low value is a hard part. Discrimination is "
                "its correlation with the rest of the score; below 0.2, read the part again.",
            ),
            Listing(
                "Commonest mistakes", ("Part", "Mistake", "Students"), [(*k, n) for k, n in mistakes.most_common(20)]
            ),
            Listing(
                "Answers that match a classmate's key",
                ("Student", "Matches the key of", "Parts", "By chance"),
                leads,
                f"These are leads, not proof, and change no mark. Matches rarer than 1 in {1 / LISTED_BELOW:g} are "
                "listed, so a large honest class may still have a few.",
            ),
        ],
    )


def _odds(lead: Lead) -> str:
    return "under 1 in a million" if lead.chance < 1e-6 else f"1 in {float(f'{1 / lead.chance:.2g}'):,.0f}"


def _part_rows(graded: Sequence[StudentMarks]) -> Iterator[tuple[object, ...]]:
    for column in zip(*(row.parts for row in graded), strict=True):
        points, counts = [part.points for part in column], Counter(part.verdict for part in column)
        rest = [round(sum(part.points for part in row.parts) - own, 9) for row, own in zip(graded, points, strict=True)]
        varies = len(set(points)) > 1 and len(set(rest)) > 1
        discrimination = f"{statistics.correlation(points, rest):.2f}" if varies else "–"
        difficulty = f"{statistics.fmean(points) / column[0].out_of:.2f}" if column[0].out_of else "–"
        yield f"{column[0].problem}.{column[0].part}", difficulty, discrimination, *(counts[each] for each in Verdict)
