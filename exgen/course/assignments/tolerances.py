"""Finding tolerances that would mark a right answer wrong for its rounding."""

from collections import Counter
from collections.abc import Sequence

from exgen.grading.judging import judge
from exgen.grading.keys import key_from_json
from exgen.grading.kinds.open import OpenKey
from exgen.grading.verdicts import Verdict
from exgen.problems.dealing import StoredParts
from exgen.sentences import counted

_USUAL_FIGURES = 3


def tolerance_warnings(number: int, variants: Sequence[StoredParts]) -> list[str]:
    """One for each part of this problem whose key, given to three figures, is marked wrong in some variant."""
    misses = Counter[str]()
    for parts in variants:
        for part in parts:
            key = key_from_json(part["key"])
            if not isinstance(key, OpenKey) and judge(key.answer(_USUAL_FIGURES), key).verdict is not Verdict.CORRECT:
                misses[part["name"]] += 1
    return [
        f"the tolerance of {number}.{name} is so tight that a right answer to three figures misses it, for {count} "
        f"of {counted(len(variants), 'student')}. "
        "Widen it to 0.5% or more and regrade, or tell students to give more figures."
        for name, count in misses.items()
    ]
