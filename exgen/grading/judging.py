"""Judging one answer against its key."""

from dataclasses import dataclass
from enum import StrEnum

from exgen.grading.keys import NumberKey
from exgen.grading.reading import Unreadable, read_number


class Verdict(StrEnum):
    CORRECT = "correct"
    WRONG_SIGN = "wrong_sign"
    WRONG = "wrong"
    UNREADABLE = "unreadable"
    BLANK = "blank"


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict
    feedback: str = ""


def judge(text: str, key: NumberKey) -> Judgement:
    if not text.strip():
        return Judgement(Verdict.BLANK)
    try:
        value = read_number(text, key.unit, key.positive)
    except Unreadable as reason:
        return Judgement(Verdict.UNREADABLE, str(reason))
    # The boundary counts, though binary arithmetic may put it a hair outside.
    reach = key.tolerance + 1e-11 * max(abs(key.value), key.tolerance)
    if abs(value - key.value) <= reach:
        return Judgement(Verdict.CORRECT)
    if abs(value + key.value) <= reach:
        return Judgement(Verdict.WRONG_SIGN, "The size is right, but the sign is not.")
    return Judgement(Verdict.WRONG)
