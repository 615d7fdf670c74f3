"""Keeping the groundwork of the variants that students are at work on, so that a wrong answer is quick to mark.

It is kept by what the variant is made from, so courses may share it, and a regrade or a redraw cannot outdate it.
"""

import threading
from collections import OrderedDict
from functools import lru_cache
from typing import NamedTuple, Self

from exgen.feedback.groundwork import Groundwork
from exgen.feedback.rehearsal import rehearse
from exgen.problems.building import build_variant
from exgen.problems.dealing import marks_bulges
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.store.student_work import StudentProblem

# Enough for a class of 1,000 with four problems. Past that, the one that was used longest ago makes room.
MOST_PREPARED = 4096
# Marking a whole class meets most variants once, so few are kept that nobody asked to prepare.
_MOST_UNPREPARED = 256


class _Recipe(NamedTuple):
    """All that a variant is made from."""

    template: Template
    values: tuple[tuple[str, float | str], ...]
    with_bulges: bool

    @classmethod
    def of(cls, problem: StudentProblem) -> Self:
        return cls(problem.template, tuple(problem.values.items()), marks_bulges(problem.parts))

    def build(self) -> Variant:
        variant = build_variant(self.template, dict(self.values))
        return variant if self.with_bulges else variant.without_bulges()


_prepared: OrderedDict[_Recipe, Groundwork] = OrderedDict()
_lock = threading.Lock()


def prepare(problem: StudentProblem) -> None:
    """Do now what marking a wrong answer would have to do first. Any thread may call it, any number of times."""
    recipe = _Recipe.of(problem)
    with _lock:
        groundwork = _prepared.pop(recipe, None) or _recent(recipe)
        _prepared[recipe] = groundwork
        if len(_prepared) > MOST_PREPARED:
            _prepared.popitem(last=False)
    rehearse(problem.keys, groundwork)


def is_prepared(problem: StudentProblem) -> bool:
    """In this process. It never waits for a preparation that is under way."""
    groundwork = _prepared.get(_Recipe.of(problem))
    return groundwork is not None and groundwork.is_prepared


def groundwork_of(problem: StudentProblem) -> Groundwork:
    recipe = _Recipe.of(problem)
    with _lock:
        if recipe not in _prepared:
            return _recent(recipe)
        _prepared.move_to_end(recipe)
        return _prepared[recipe]


@lru_cache(maxsize=_MOST_UNPREPARED)
def _recent(recipe: _Recipe) -> Groundwork:
    return Groundwork(recipe.build)
