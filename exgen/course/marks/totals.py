"""Keys and marks, from the stored variants and attempts. Marks are worked out afresh and never stored."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from exgen.acting import advice
from exgen.course.course import Course
from exgen.course.marks.marking import marking_of, total
from exgen.grading.keys import value_and_tolerance
from exgen.grading.numerals import DecimalMark
from exgen.grading.results import POINT_DECIMALS, PartMark, StudentMarks
from exgen.grading.rulings import share_kept_of_whole_problem
from exgen.grading.tutor_use import TutorSummary
from exgen.grading.verdicts import Verdict
from exgen.sentences import counted, first_few
from exgen.store import queries
from exgen.store.loading import student_assignments
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.workers import Workers


@dataclass(frozen=True)
class KeyRow:
    """One part of one student's key."""

    student: str
    problem: int
    part: str
    value: float | str
    unit: str
    tolerance: float | None
    points: float
    letter: str


def class_assignments(course: Course, name: str, student: str | None = None) -> list[StudentAssignment]:
    with course.database.reading() as session:
        only = None if student is None else queries.student_named(session, student)
        return student_assignments(session, queries.assignment_named(session, name), only)


def answer_key(everyone: Sequence[StudentAssignment], figures: int = 12) -> Iterator[KeyRow]:
    for assignment in everyone:
        for problem in assignment.problems:
            points = problem.points
            letters = problem.template.letters
            for name, key in problem.keys.items():
                value, tolerance = value_and_tolerance(key, figures)
                yield KeyRow(
                    student=assignment.student.identifier,
                    problem=problem.number,
                    part=name,
                    value=value,
                    unit=key.unit,
                    tolerance=tolerance,
                    points=points[name],
                    letter=letters[name],
                )


def mark_assignment(assignment: StudentAssignment, decimal_mark: DecimalMark, diagnose: bool) -> StudentMarks:
    """The sum of the parts, topped up by what was kept through changes that lowered no mark."""
    parts = []
    uncounted = []
    held_down = []
    tutor = []
    kept = 0.0
    for problem in assignment.problems:
        marking = marking_of(assignment, problem, decimal_mark)
        marks = marking.counted(diagnose=diagnose)
        parts += marks
        kept += _kept_through_edits(problem, marks)
        if problem.tutor_uses:
            cost = round(sum(part.tutor_cost for part in marks), POINT_DECIMALS)
            tutor.append(TutorSummary.of(problem.number, problem.tutor_uses, cost))
        held_down += [f"{problem.number}.{part}" for part in marking.held_down]
        if marking.uncounted:
            uncounted.append(problem.number)
    score = total(parts) + kept
    out_of = round(sum(part.out_of for part in parts), POINT_DECIMALS)
    best = score
    for weights in assignment.terms.former_weights:
        # Under other weights, another attempt may be the best.
        best = max(best, out_of * mark_assignment(assignment.weighted(weights), decimal_mark, diagnose=False).share)
    top_up = round(best - score, POINT_DECIMALS)
    awaiting = [f"{part.problem}.{part.part}" for part in parts if part.verdict is Verdict.AWAITING_MARKING]
    return StudentMarks(
        student=assignment.student.identifier,
        name=assignment.student.name,
        email=assignment.student.email,
        score=round(score + top_up, POINT_DECIMALS),
        out_of=out_of,
        parts=parts,
        note=_note(round(kept, POINT_DECIMALS), top_up, uncounted, tutor, len(awaiting)),
        uncounted=uncounted,
        held_down=held_down,
        tutor=tutor,
        awaiting=awaiting,
    )


def open_to_keeping(problem: StudentProblem, marks: Sequence[PartMark]) -> list[PartMark]:
    """Those that a share kept of the whole problem covers. A final override stands whatever was kept."""
    final = {part for part, ruling in problem.overrides.items() if ruling.is_final}
    return [mark for mark in marks if mark.part not in final]


def points_kept(problem: StudentProblem, marks: Sequence[PartMark]) -> float:
    """What the student keeps of a problem from before it was changed, unless they earn more."""
    share = share_kept_of_whole_problem(problem.kept)
    if not share:
        return 0.0
    return share * sum(mark.out_of for mark in open_to_keeping(problem, marks))


def _kept_through_edits(problem: StudentProblem, marks: Sequence[PartMark]) -> float:
    """The points that bring it up to the share that the student keeps of it."""
    kept = points_kept(problem, marks)
    if not kept:
        return 0.0
    return max(0.0, kept - total(open_to_keeping(problem, marks)))


def _note(kept: float, top_up: float, uncounted: Sequence[int], tutor: Sequence[TutorSummary], awaiting: int) -> str:
    sentences = []
    if awaiting:
        parts = "1 part awaits" if awaiting == 1 else f"{awaiting} parts await"
        sentences.append(f"{parts} marking, so this score is unfinished.")
    tutor_cost = sum(use.cost for use in tutor)
    if tutor_cost:
        sentences.append(f"Steps shown by the tutor took {tutor_cost:.3g} off this score.")
    if kept > 0:
        sentences.append(f"This includes {kept:.3g} kept from before the assignment was changed.")
    if top_up > 0:
        sentences.append(f"This includes {top_up:.3g} added because the parts' earlier weights give more.")
    for number in uncounted:
        sentences.append(f"An attempt at problem {number} was past the limit or too late, and does not count.")
    return " ".join(sentences)


def listed(problems: Iterable[tuple[str, int]]) -> str:
    """Students with their problems, for a warning."""
    return first_few([f"{student} (problem {number})" for student, number in problems])


def override_warnings(parts: Iterable[tuple[str, str]]) -> list[str]:
    """Given students, each with a part that is held down."""
    who = first_few([f"{student} ({part})" for student, part in parts])
    if not who:
        return []
    how = advice(command="`exgen override --undo` lifts it.", page="It can be lifted on the student's page.")
    return [f"an override stands, though the answer would now earn more: {who}. {how}"]


def awaiting_warnings(name: str, marks: Iterable[StudentMarks]) -> list[str]:
    """Of open questions, given the marks for the assignment of this name."""
    places = []
    for row in marks:
        in_review = {f"{part.problem}.{part.part}" for part in row.in_review}
        if labels := [label for label in row.awaiting if label not in in_review]:
            places.append(f"{row.student} ({', '.join(labels)})")
    who = first_few(places)
    if not who:
        return []
    return [f"the marks of {name} are unfinished, since open questions await marking and have no points yet: {who}."]


def unreadable_warnings(marks: Iterable[StudentMarks]) -> list[str]:
    places = [f"{row.student} ({part.problem}.{part.part})" for row in marks for part in row.unreadable]
    if not places:
        return []
    return [
        f"{counted(len(places), 'answer')} could not be read, and will earn nothing: {first_few(places)}. "
        "Correct the table and upload it again, or set the mark on the student's page."
    ]


def uncounted_warnings(problems: Iterable[tuple[str, int]]) -> list[str]:
    """Given students, each with the number of a problem that has such an attempt."""
    who = listed(problems)
    if not who:
        return []
    return [f"attempts past the limit or too late are stored, and do not count: {who}. An extension lets them count."]


def grade(
    course: Course, everyone: Sequence[StudentAssignment], workers: Workers, *, diagnose: bool = True
) -> list[StudentMarks]:
    """A latecomer has no parts, and is given the total that the class's marks are out of."""
    mark_one = partial(mark_assignment, decimal_mark=course.settings.decimal_mark, diagnose=diagnose)
    marked = list(workers.map(mark_one, everyone))
    out_of = max((row.out_of for row in marked), default=0.0)
    return [row if row.parts else replace(row, out_of=out_of) for row in marked]
