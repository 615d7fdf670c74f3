"""Keeping the groundwork of the variants that students are at work on, so that a wrong answer is quick to mark.

It is kept by what the variant is made from, so courses may share it, and a regrade or a redraw cannot outdate it.
"""

import threading
import time
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Self

from exgen.feedback.groundwork import Groundwork
from exgen.feedback.rehearsal import rehearse
from exgen.problems.building import rebuild_variant
from exgen.problems.dealing import marks_bulges
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.store.student_work import StudentProblem

# Enough for a class of 1,000 with four usual problems. Past that, those that were used longest ago make room.
MOST_KILOBYTES = 850_000
# So that a small class does not fill all of that with the assignments of a whole term.
MOST_IDLE_SECONDS = 24 * 60 * 60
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
        variant = rebuild_variant(self.template, dict(self.values))
        return variant if self.with_bulges else variant.without_bulges()


@dataclass(slots=True)
class _Kept:
    """`kilobytes` is an estimate, and is zero until it is prepared."""

    groundwork: Groundwork
    used_at: float = 0.0
    kilobytes: float = 0.0


# From the one that was used longest ago.
_prepared: dict[_Recipe, _Kept] = {}
_lock = threading.Lock()


def prepare(problem: StudentProblem) -> None:
    """Do now what marking a wrong answer would have to do first. Any thread may call it, any number of times."""
    recipe = _Recipe.of(problem)
    with _lock:
        if recipe not in _prepared:
            _prepared[recipe] = _Kept(_recent(recipe))
        kept = _used(recipe)
    with kept.groundwork:
        rehearse(problem.keys, kept.groundwork)
        kept.kilobytes = kept.groundwork.kilobytes
    with _lock:
        _make_room()


def is_prepared(problem: StudentProblem) -> bool:
    """In this process. It never waits for a preparation that is under way."""
    recipe = _Recipe.of(problem)
    with _lock:
        kept = _prepared.get(recipe)
    return kept is not None and kept.groundwork.is_prepared


def groundwork_of(problem: StudentProblem) -> Groundwork:
    recipe = _Recipe.of(problem)
    with _lock:
        return _used(recipe).groundwork if recipe in _prepared else _recent(recipe)


def _used(recipe: _Recipe) -> _Kept:
    kept = _prepared.pop(recipe)
    _prepared[recipe] = kept
    kept.used_at = time.monotonic()
    return kept


def _make_room() -> None:
    excess = sum(kept.kilobytes for kept in _prepared.values()) - MOST_KILOBYTES
    idle_since = time.monotonic() - MOST_IDLE_SECONDS
    while _prepared:
        recipe, oldest = next(iter(_prepared.items()))
        if excess <= 0 and oldest.used_at >= idle_since:
            return
        del _prepared[recipe]
        excess -= oldest.kilobytes


@lru_cache(maxsize=_MOST_UNPREPARED)
def _recent(recipe: _Recipe) -> Groundwork:
    return Groundwork(recipe.build)
