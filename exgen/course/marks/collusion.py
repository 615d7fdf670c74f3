"""A class's keys and unexplained wrong numbers, set out for the search for copying."""

from collections.abc import Sequence

import numpy as np

from exgen.feedback.leads import Lead, ProblemAnswers, find_leads
from exgen.grading.judging import read
from exgen.grading.kinds.number import NumberKey
from exgen.grading.numerals import DecimalMark
from exgen.grading.results import StudentMarks
from exgen.grading.verdicts import Verdict
from exgen.problems.checks.stress import count_variants
from exgen.store.student_work import StudentAssignment


def copying_leads(served: Sequence[StudentAssignment], marks: Sequence[StudentMarks], mark: DecimalMark) -> list[Lead]:
    problems = []
    for index, first in enumerate(served[0].problems if served else ()):
        names = [name for name, key in first.keys.items() if isinstance(key, NumberKey)]
        keys, wrong = np.zeros((len(served), len(names))), np.full((len(served), len(names)), np.nan)
        for row, (paper, marked) in enumerate(zip(served, marks, strict=True)):
            own = paper.problems[index].keys
            for part in (part for part in marked.parts if part.problem == first.number and part.part in names):
                cell = row, names.index(part.part)
                keys[cell] = own[part.part].numbers()[0][0]
                # A slip of sign, a carried error or a diagnosed mistake has an explanation of its own.
                if part.verdict is Verdict.WRONG and not part.mistake:
                    wrong[cell] = read(part.answer, own[part.part], paper.terms.policy.reading_rules(mark)) or np.nan
        variants, _ = count_variants(first.template)
        problems.append(ProblemAnswers([f"{first.number}.{name}" for name in names], keys, wrong, variants))
    return find_leads(problems)
