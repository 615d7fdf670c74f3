"""What follows when a student puts their own wrong unknown back into one of a set of simultaneous equations.

A cable's H and its vertical reaction are found together, for example. Whoever has H wrong then takes the reaction
from either equation, and all that comes later rests on the pair.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

import numpy as np

from exgen.derivation.expansion import Expansion
from exgen.derivation.lanes import Lanes
from exgen.derivation.scope import Trial as TrialScope
from exgen.derivation.values import Relation, Solved, System, Unknown, Value
from exgen.feedback.carried.along_graph import Trial
from exgen.feedback.worked import WorkedVariant

# With more unknowns there are too many ways to choose the equations.
_MOST_UNKNOWNS = 3


def numbers_by_substitution(worked: WorkedVariant, name: str, earlier: Mapping[str, float | None]) -> Iterator[float]:
    """What a part's answer would be, for each choice of equations. None stands for a right answer."""
    wanted = worked.asked.get(name)
    if wanted is None:
        return
    own: dict[Value, Value] = {}
    systems: dict[System, None] = {}
    for part, number in earlier.items():
        asked = worked.asked.get(part)
        if asked is None or asked.value is wanted.value:
            continue
        own[asked.value] = _in_place_of(asked.value, asked.value.stored) if number is None else asked.put(number)
        if number is not None and isinstance(asked.value.expression, Solved):
            systems[asked.value.expression.system] = None
    for system in systems:
        for trial in _substitutions(system, own):
            (number,) = Lanes([trial]).values(wanted.value).tolist()
            if math.isfinite(number):
                yield wanted.scale * number


def _substitutions(system: System, own: Mapping[Value, Value]) -> Iterator[Trial]:
    """The student's `own` values, with the system's other unknowns as some of its equations then give them."""
    others = [unknown for unknown in system.unknowns if unknown.value not in own]
    if not others or len(system.unknowns) > _MOST_UNKNOWNS:
        return
    for relations in combinations(system.relations, len(others)):
        sizes = _solution(relations, others, own)
        if sizes:
            trial: Trial = dict(own.items())
            for unknown, size in zip(others, sizes, strict=True):
                trial[unknown.value] = _in_place_of(unknown.value, size)
            yield trial


def _solution(relations: Sequence[Relation], unknowns: Sequence[Unknown], own: Mapping[Value, Value]) -> list[float]:
    """Empty if these equations do not fix the unknowns."""
    scope = TrialScope(dict(own.items())).binding({unknown: Expansion.of_letter(unknown) for unknown in unknowns})
    residuals = [relation.residual(scope) for relation in relations]
    matrix = np.array([[residual.coefficient_of(unknown) for unknown in unknowns] for residual in residuals], float)
    if not np.isfinite(matrix).all() or np.linalg.matrix_rank(matrix) < len(unknowns):
        return []
    right = np.array([-residual.coefficient(()) for residual in residuals], float)
    return list(np.linalg.solve(matrix, right).tolist())


def _in_place_of(value: Value, size: float) -> Value:
    return Value("", size, value.measure)
