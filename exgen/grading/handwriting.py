"""The rule for scanned answers: a machine's reading may confirm a mark, and never deny one."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from exgen.grading.judging import judge
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.open import OpenKey
from exgen.grading.rules import ReadingRules
from exgen.grading.verdicts import Verdict

IN_REVIEW = "The answer on paper is still to be checked by a person."


class UncheckedBox(NamedTuple):
    """A scanned answer that no person has looked at. `accepted` is the machine's reading, if that was taken."""

    part: str
    accepted: str


def is_marked_from_picture(key: Key) -> bool:
    """Whether a person can be asked to mark the picture itself, with no reading of it."""
    return isinstance(key, DiagramKey | OpenKey)


def confirms(reading: str, key: Key, rules: ReadingRules) -> bool:
    return judge(reading, key, rules).verdict is Verdict.CORRECT


def parts_in_review(boxes: Sequence[UncheckedBox], keys: Mapping[str, Key], rules: ReadingRules) -> set[str]:
    """A reading that was accepted comes back to review if a regrade makes it wrong."""
    return {box.part for box in boxes if box.part in keys and not confirms(box.accepted, keys[box.part], rules)}
