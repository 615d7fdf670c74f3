"""Carrying the parts' former weights through an edit that adds, replaces or reweights problems.

A student's share of the total is the best that any of those weightings gives. Each lists every part of every problem
in order, so it must change shape with the problems.
"""

import math
from collections.abc import Collection, Sequence

from exgen.store.student_work import StudentAssignment, StudentProblem


def weights_of(problems: Sequence[StudentProblem]) -> list[float]:
    return [weight for problem in problems for weight in problem.weights]


def weights_after_edit(
    old: StudentAssignment, new: StudentAssignment, fresh: Collection[int], *, never_lower: bool
) -> list[list[float]]:
    """`fresh` are the numbers of the problems that were added or replaced.

    To lower no mark, the weights from before the edit join the list.
    """
    weightings = list(old.terms.former_weights)
    if never_lower:
        weightings.append(weights_of(old.problems))
    carried: list[list[float]] = []
    for weights in weightings:
        reshaped = _reshaped(old, old.weighted(weights), new, fresh, never_lower=never_lower)
        if reshaped not in carried and not _are_alike(reshaped, weights_of(new.problems)):
            carried.append(reshaped)
    return carried


def _reshaped(
    old: StudentAssignment,
    former: StudentAssignment,
    new: StudentAssignment,
    fresh: Collection[int],
    *,
    never_lower: bool,
) -> list[float]:
    """`former` is the old assignment under one weighting.

    A fresh problem counts for as much of that weighting as it does of the present one. To lower no mark it counts for
    just what stood in its place, which for an added problem is nothing.
    """
    weights = []
    for problem in new.problems:
        if problem.number not in fresh:
            weights += former.problem(problem.number).weights
            continue
        place = slice(problem.number - 1, problem.number)
        if never_lower:
            factor = _ratio(former.problems[place], [problem])
        elif _worth(old.problems[place]):
            factor = _ratio(former.problems[place], old.problems[place])
        else:
            factor = _ratio(former.problems, old.problems)
        weights += [weight * factor for weight in problem.weights]
    return weights


def _worth(problems: Sequence[StudentProblem]) -> float:
    return sum(sum(problem.points.values()) for problem in problems)


def _ratio(these: Sequence[StudentProblem], those: Sequence[StudentProblem]) -> float:
    return _worth(these) / _worth(those) if _worth(those) else 1.0


def _are_alike(these: Sequence[float], those: Sequence[float]) -> bool:
    return all(math.isclose(this, that) for this, that in zip(these, those, strict=True))
