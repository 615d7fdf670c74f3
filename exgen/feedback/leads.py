"""Wrong answers that are a classmate's right ones, and how likely that is by chance."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

# An answer passed on to three figures lies this close to its key.
_MATCH = 0.006
# How common a value is among the class's keys is counted this far to either side of it.
_NEIGHBOURHOOD = 0.15
LISTED_BELOW = 0.01


@dataclass(frozen=True)
class ProblemAnswers:
    """A row a student and a column a numeric part. `wrong` holds the answers that miss the student's own key, else NaN.

    `variants` is how many the template has.
    """

    labels: Sequence[str]
    keys: Array
    wrong: Array
    variants: int


@dataclass(frozen=True)
class Lead:
    """`chance` is that of an honest student's wrong answers matching any classmate's key this well."""

    student: int
    classmate: int
    parts: list[str]
    chance: float


def find_leads(problems: Sequence[ProblemAnswers]) -> list[Lead]:
    """Students are row numbers. The least likely come first."""
    size, leads = len(problems[0].keys) if problems else 0, []
    for student in range(size):
        matches: dict[int, list[tuple[list[str], float]]] = defaultdict(list)
        for problem in problems:
            for classmate, parts, chance in _matches(problem, student):
                matches[classmate].append((parts, chance))
        missed = sum(not np.isnan(problem.wrong[student]).all() for problem in problems)
        for classmate, found in matches.items():
            # Any classmate, and any of the problems missed, would have been as striking.
            expected = (size - 1) * math.comb(missed, len(found)) * math.prod(chance for _, chance in found)
            if (chance := -math.expm1(-expected)) < LISTED_BELOW:
                leads.append(Lead(student, classmate, [part for parts, _ in found for part in parts], chance))
    return sorted(leads, key=lambda lead: lead.chance)


def _matches(problem: ProblemAnswers, student: int) -> Iterator[tuple[int, list[str], float]]:
    """Each classmate matched in more than half of the parts missed, with the chance of that for one classmate."""
    missed = np.flatnonzero(~np.isnan(problem.wrong[student]))
    if not len(missed):
        return
    gaps = np.abs(problem.keys[:, missed] / problem.wrong[student, missed] - 1)
    hits, size = gaps <= _MATCH, len(problem.keys)
    common = (
        np.maximum(((gaps <= _NEIGHBOURHOOD).sum(axis=0) + 1) * _MATCH / _NEIGHBOURHOOD, hits.sum(axis=0) - 1) / size
    )
    for classmate in np.flatnonzero(2 * hits.sum(axis=1) > len(missed)).tolist():
        if classmate != student:
            matched = hits[classmate]
            chance = math.comb(len(missed), int(matched.sum())) * float(np.prod(common[matched]))
            # Misreading one number gives exactly the key of another variant, in every part at once.
            yield classmate, [problem.labels[k] for k in missed[matched]], min(1.0, max(chance, 1 / problem.variants))
