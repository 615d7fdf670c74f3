"""Keeping the groundwork of the variants that students are at work on, so that a wrong answer is quick to mark.

It is kept by what the variant is made from, so courses may share it, and a regrade or a redraw cannot outdate it.
"""

from functools import partial
from typing import NamedTuple, Self

from exgen.feedback.groundwork import Groundwork
from exgen.feedback.rehearsal import rehearse
from exgen.memory import FOR_PREPARED, FOR_UNPREPARED, Shelf
from exgen.problems.building import rebuild_variant
from exgen.problems.dealing import marks_bulges
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.store.student_work import StudentProblem

# What a groundwork holds before anything is worked out.
_KILOBYTES_UNUSED = 3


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


_prepared = Shelf[_Recipe, Groundwork](FOR_PREPARED)
# Marking a whole class meets most variants once, so these are kept apart, where they push out none that is prepared.
_unprepared = Shelf[_Recipe, Groundwork](FOR_UNPREPARED)


def prepare(problem: StudentProblem) -> None:
    """Do now what marking a wrong answer would have to do first. Any thread may call it, any number of times."""
    rehearse(problem.keys, groundwork_of(problem))
    _prepared.free_what_was_let_go()
    _unprepared.free_what_was_let_go()


def is_prepared(problem: StudentProblem) -> bool:
    """In this process. It never waits for a preparation that is under way."""
    return _prepared.get(_Recipe.of(problem)) is not None


def groundwork_of(problem: StudentProblem) -> Groundwork:
    recipe = _Recipe.of(problem)
    groundwork = _prepared.get(recipe) or _unprepared.get(recipe)
    if groundwork is None:
        groundwork = Groundwork(recipe.build, after_use=partial(_keep, recipe))
        _unprepared.put(recipe, groundwork, _KILOBYTES_UNUSED)
    return groundwork


def _keep(recipe: _Recipe, groundwork: Groundwork) -> None:
    """Any use may have added to its size."""
    if groundwork.is_prepared:
        _prepared.put(recipe, groundwork, groundwork.kilobytes)
        _unprepared.remove(recipe)
    else:
        _unprepared.put(recipe, groundwork, groundwork.kilobytes)
