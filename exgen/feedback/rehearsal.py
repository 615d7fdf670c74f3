"""Preparing a variant's groundwork ahead, by marking an invented paper."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import chain, combinations, islice

from exgen.feedback.groundwork import Groundwork
from exgen.feedback.hints.evidence import Answered
from exgen.feedback.marker import Marker
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.grading.verdicts import Verdict

# Enough for four parts to be wrong one at a time, and two at a time.
_MOST_PATTERNS = 10
# Each wrong answer is out by another factor, which no listed slip is likely to give. So every source of hints is tried.
_FIRST_FACTOR = 1.3719
_FACTOR_STEP = 0.1173


def rehearse(keys: Mapping[str, Key], groundwork: Groundwork) -> None:
    """Afterwards the groundwork holds what most papers with a wrong answer need."""
    with groundwork:
        if groundwork.is_prepared:
            return
        marker = Marker(keys, groundwork)
        wrong = _wrong_answers(keys)
        right = {name: key.answer() for name, key in keys.items()}
        marker.judge_all(right | wrong)
        readings = {name: marker.reading(name, text) for name, text in right.items()}
        paper = {name: Answered(reading, Verdict.CORRECT) for name, reading in readings.items() if reading is not None}
        misses = {name: Answered(marker.reading(name, text), Verdict.WRONG) for name, text in wrong.items()}
        readable = [name for name, miss in misses.items() if miss.reading is not None]
        for names in islice(chain(combinations(readable, 1), combinations(readable, 2)), _MOST_PATTERNS):
            groundwork.diagnosis.expect(paper | {name: misses[name] for name in names})
        if groundwork.worked.variant.analysis:
            groundwork.worked.variant.analysis.tidy()
        groundwork.is_prepared = True


def _wrong_answers(keys: Mapping[str, Key]) -> dict[str, str]:
    """For the kinds of part whose hints are searched for."""
    answers = {}
    for index, (name, key) in enumerate(keys.items()):
        factor = _FIRST_FACTOR + index * _FACTOR_STEP
        if isinstance(key, NumberKey):
            value = factor * key.value + math.copysign(2 * key.tolerance, key.value)
            answers[name] = replace(key, value=value).answer()
        elif isinstance(key, IntegerKey):
            answers[name] = str(key.value + 1)
        elif isinstance(key, DiagramKey):
            answers[name] = replace(key, ordinates=[factor * ordinate for ordinate in key.ordinates]).answer()
        elif isinstance(key, FormulaKey):
            answers[name] = f"{factor:g}*({key.answer()})"
    return answers
