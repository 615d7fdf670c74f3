"""Answers that were saved when a student's time ran out are their last attempt.

Nothing runs at that moment. The attempt is worked out whenever the assignment is loaded, as its marks are.
"""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.grading.clocks import Stage
from exgen.grading.standings import Attempt
from exgen.store.saved_answers import is_current, online_count
from exgen.store.stored_problems import variants_among
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.store.tables import IssuedVariant, SavedAnswers

# A student whose clock was reset, and who never started again, keeps what they had saved.
_ENDED = (Stage.OVER, Stage.MISSED)


def add_saved_attempts(session: Session, everyone: Sequence[StudentAssignment], at: datetime) -> None:
    """Adds to the attempts of those whose time is up by then. If nobody's is, it makes no query.

    No answers are saved after a sitting's end, so all that are found came in time.
    """
    problems: dict[int, StudentProblem] = {}
    for assignment in everyone:
        if assignment.terms.stage(at) in _ENDED:
            problems |= {problem.variant_id: problem for problem in assignment.problems}
    if not problems:
        return
    for saved in session.scalars(select(SavedAnswers).join(IssuedVariant).where(variants_among(problems))):
        problem = problems[saved.variant_id]
        is_new = not saved.answers.items() <= problem.latest.items()
        if is_new and is_current(saved, problem.generation, online_count(problem.attempts)):
            problem.attempts.append(Attempt(saved.saved_at, dict(saved.answers), is_online=True, is_saved=True))
