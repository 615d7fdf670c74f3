"""Preparing a variant's groundwork ahead, by marking a few invented papers."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain, combinations, islice

from exgen.feedback.groundwork import Groundwork
from exgen.feedback.marker import Marker
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import IntegerKey, NumberKey

# Enough for four parts to be wrong all together, one at a time, and two at a time.
_MOST_PAPERS = 11
# No listed slip is likely to give this multiple of a key, so every source of hints is tried.
_ODD_FACTOR = 1.3719


def rehearse(keys: Mapping[str, Key], groundwork: Groundwork) -> None:
    """Afterwards the groundwork holds what most papers with a wrong answer need."""
    with groundwork:
        if not groundwork.is_prepared:
            marker = Marker(keys, groundwork)
            for answers in islice(_papers(keys), _MOST_PAPERS):
                marker.judge_all(answers)
            groundwork.is_prepared = True


def _papers(keys: Mapping[str, Key]) -> Iterator[dict[str, str]]:
    right = {name: key.answer() for name, key in keys.items()}
    wrong = {name: text for name, key in keys.items() if (text := _wrong_answer(key))}
    yield right | wrong
    for names in chain(combinations(wrong, 1), combinations(wrong, 2)):
        yield right | {name: wrong[name] for name in names}


def _wrong_answer(key: Key) -> str:
    """Empty for a kind whose hints need no search."""
    if isinstance(key, NumberKey):
        return replace(key, value=_ODD_FACTOR * key.value + math.copysign(2 * key.tolerance, key.value)).answer()
    if isinstance(key, IntegerKey):
        return str(key.value + 1)
    if isinstance(key, DiagramKey):
        return replace(key, ordinates=[_ODD_FACTOR * ordinate for ordinate in key.ordinates]).answer()
    if isinstance(key, FormulaKey):
        return f"{_ODD_FACTOR}*({key.answer()})"
    return ""
