"""A class's keys and unexplained wrong numbers, set out for the search for copying."""

from collections.abc import Sequence
from typing import cast

import numpy as np

from exgen.feedback.leads import Lead, ProblemAnswers, find_leads
from exgen.grading.judging import read
from exgen.grading.kinds.number import NumberKey
from exgen.grading.numerals import DecimalMark
from exgen.grading.results import PartMark, StudentMarks
from exgen.grading.verdicts import Verdict
from exgen.problems.checks.stress import count_variants
from exgen.store.student_work import StudentAssignment


def copying_leads(
    served: Sequence[StudentAssignment], marks: Sequence[StudentMarks], decimal_mark: DecimalMark
) -> list[Lead]:
    """`marks` are those of the students in `served`, in the same order. A lead gives students by their places there."""
    problems = served[0].problems if served else []
    return find_leads([_class_answers(problem.number, served, marks, decimal_mark) for problem in problems])


def _class_answers(
    number: int, served: Sequence[StudentAssignment], marks: Sequence[StudentMarks], decimal_mark: DecimalMark
) -> ProblemAnswers:
    """For one problem, a row for each student and a column for each part that is a number."""
    sample = served[0].problem(number)
    names = [name for name, key in sample.keys.items() if isinstance(key, NumberKey)]
    shape = (len(served), len(names))
    key_values = np.zeros(shape)
    wrong = np.full(shape, np.nan)
    for row, (assignment, student_marks) in enumerate(zip(served, marks, strict=True)):
        keys = assignment.problem(number).keys
        rules = assignment.terms.policy.reading_rules(decimal_mark)
        marked = {part.part: part for part in student_marks.parts if part.problem == number}
        for column, name in enumerate(names):
            key_values[row, column] = cast(NumberKey, keys[name]).value
            if _is_unexplained(marked[name]):
                # A zero is no sign of copying.
                wrong[row, column] = read(marked[name].answer, keys[name], rules) or np.nan
    variants = count_variants(sample.template).number
    labels = [f"{number}.{name}" for name in names]
    return ProblemAnswers(labels=labels, keys=key_values, wrong=wrong, variants=variants)


def _is_unexplained(part: PartMark) -> bool:
    """A slip of sign, a carried error or a diagnosed mistake has an explanation of its own."""
    return part.verdict is Verdict.WRONG and not part.mistake
