"""The variant that a student's page shows. It is the one that marking keeps, so a process builds it once."""

from typing import NamedTuple
from weakref import WeakKeyDictionary

from exgen.course.marks.preparing import groundwork_of, is_prepared
from exgen.course.submissions.answering import ProblemState
from exgen.course.submissions.visibility import shows_solutions, shows_verdicts
from exgen.feedback.groundwork import Groundwork
from exgen.figures.drawings import MomentSide
from exgen.grading.verdicts import Verdict
from exgen.problems.variant import Variant
from exgen.store.student_work import StudentAssignment, StudentProblem


class _Look(NamedTuple):
    """What a page shows that marking takes no notice of."""

    points: tuple[tuple[str, float], ...]
    moment_side: MomentSide


# Each is kept with its figure, for as long as its groundwork is.
_shown: WeakKeyDictionary[Groundwork, dict[_Look, Variant]] = WeakKeyDictionary()


def shown_variant(problem: StudentProblem, moment_side: MomentSide) -> Variant:
    groundwork = groundwork_of(problem)
    points = problem.points
    look = _Look(tuple(points.items()), moment_side)
    by_look = _shown.setdefault(groundwork, {})
    if look not in by_look:
        with groundwork:
            variant = groundwork.worked.variant
        by_look[look] = variant.worth(points).drawn_with(moment_side)
    return by_look[look]


def needs_preparing(assignment: StudentAssignment, number: int) -> bool:
    """Whether answers may come that would get their verdicts at once, with nothing worked out for that yet."""
    if is_prepared(assignment.problem(number)):
        return False
    return shows_verdicts(assignment) and not shows_solutions(assignment)


def is_finished(state: ProblemState) -> bool:
    """Whether no more answers are to be expected, so that preparing for them would be wasted."""
    if state.closed:
        return True
    return state.marks is not None and all(mark.verdict is Verdict.CORRECT for mark in state.marks)
