"""Judging candidate slips against all of a student's answers to one problem.

Each candidate predicts every answer twice: worked afresh from the data, and worked on from the student's own other
answers. Its odds, against a slip that is on no list, are its share of all the slips that could change the answer, times
how unlikely so close a match is by chance, times what the other answers say for it or against it.
"""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple, Self

import numpy as np

from exgen.derivation.expressions import Expr, Letter
from exgen.derivation.lanes import Array, Change, Changes, Lanes
from exgen.derivation.scope import Scope
from exgen.derivation.values import Value
from exgen.feedback.hints.candidates import Candidate, shared
from exgen.feedback.hints.choosing import Fit
from exgen.feedback.hints.evidence import Observation
from exgen.grading.verdicts import Verdict

# The odds that a student's slip is a listed one at all.
_LISTED = 2.0
# An answer that few listed slips could change is no likelier to come from one of them.
_LEAST_TOTAL_WEIGHT = 5.0
# Some students round so early that their answer is out by this share.
_ROUGH = 0.006
_ROUGH_STUDENTS = 0.2
# Some give a size without its sign, as well as making the slip.
_SIGNLESS_STUDENTS = 0.1
# The chance that an unlisted slip lands in a band near the key, for each unit of the band's relative width.
_DENSITY = 0.7
# A count has few wrong values, so a match says little.
_MATCH_OF_A_COUNT = 20.0
_MOST_SUPPORT = 100.0
_MATCH_OF_A_ZERO = 2.0
# The slip should have changed another answer that is wrong too, but that is not its number.
_DOUBT = 0.25
# The slip lies in a line that a right answer has used too, so it would have been made in copying that line.
_ON_SECOND_USE = 0.15
# A slip that reaches an answer only through another assumes that they were found in the working's order.
_BY_WAY_OF_ANOTHER = 0.5
# Arithmetic error, where a tolerance is zero.
_TINY = 1e-9
# The two tables of predictions.
_AFRESH = 0
_WORKED_ON = 1


class Trial(NamedTuple):
    """A candidate, as changes to nodes of the derivation."""

    candidate: Candidate
    changes: Mapping[Expr, Change]


class Trials(NamedTuple):
    """Many of them, packed. The first lane of the `changes` has no slip, and so no candidate."""

    candidates: Sequence[Candidate]
    changes: Changes

    @classmethod
    def of(cls, trials: Sequence[Trial]) -> Self:
        return cls(shared(trial.candidate for trial in trials), Changes([{}] + [trial.changes for trial in trials]))


@cache
def own_answer(index: int) -> Letter:
    """In a trial, this stands for the student's own number for the value of the observation at that index."""
    return Letter(f"a_{index}")


class Guess(NamedTuple):
    """A candidate, with the numbers that it gives for the observations at some indices. It leaves the others alone."""

    candidate: Candidate
    numbers: Mapping[int, float]


class Column(NamedTuple):
    """Many guesses, packed. Each gives a number for the one observation that is named by its index."""

    candidates: Sequence[Candidate]
    index_of_observation: int
    numbers: Array


class _Afresh(Expr):
    """A value from its own expression, though the student's answer stands for it everywhere else."""

    def __init__(self, value: Value) -> None:
        self._value = value

    def compute(self, scope: Scope) -> Any:
        return self._value.recompute(scope)


class _Matcher:
    """How well a prediction accounts for one observation."""

    def __init__(self, observation: Observation) -> None:
        self.observation = observation
        size = abs(observation.typed)
        self.tolerance = observation.tolerance + _TINY
        self._slack = observation.slack + _TINY * size
        self.rough_slack = self._slack if observation.is_count else self._slack + _ROUGH * size
        # A prediction that misses by more than this is no match.
        self.reach = self.rough_slack if size else self.tolerance
        if observation.is_count:
            self.reach = _TINY

    def match(self, predicted: float) -> float:
        """How many times likelier the student's number is with this prediction than by chance."""
        miss = abs(predicted - self.observation.typed)
        size = abs(self.observation.typed)
        if not miss <= self.reach:
            return 0.0
        if self.observation.is_count:
            return _MATCH_OF_A_COUNT
        if not size:
            return _MATCH_OF_A_ZERO
        distance = math.log(size / max(abs(self.observation.right), self.tolerance))
        density = _DENSITY / (1 + min(distance**2, 10))
        close = (1 - _ROUGH_STUDENTS) / (2 * self._slack) if miss <= self._slack else 0.0
        rough = _ROUGH_STUDENTS / (2 * self.rough_slack)
        return (close + rough) * size / density


class _Prediction(NamedTuple):
    """What one candidate gives for one observation, each way, and whether that is a change."""

    afresh: float
    worked_on: float
    moves_afresh: bool
    moves_on: bool

    def match(self, matcher: _Matcher, sign: int = 1) -> float:
        """By the better of the two ways."""
        afresh = matcher.match(sign * self.afresh) if self.moves_afresh else 0.0
        worked_on = matcher.match(sign * self.worked_on) if self.moves_on else 0.0
        return max(afresh, worked_on)


class Scales:
    """Holds the candidates so far. In its tables a row is a candidate, and a column is an observation."""

    def __init__(self, observations: Sequence[Observation], trials: Trials) -> None:
        self.observations = observations
        self._matchers = [_Matcher(each) for each in observations]
        self._right = np.array([each.right for each in observations], dtype=float)
        self._tolerance = np.array([matcher.tolerance for matcher in self._matchers])
        self._is_right = np.array([each.verdict is Verdict.CORRECT for each in observations])
        self._candidates = list(trials.candidates)
        tables = self._predictions(trials.changes)
        # What each answer would be with no new slip, given the student's others.
        self.following: Array = tables[_WORKED_ON, 0]
        self._tables = tables[:, 1:]

    @property
    def count(self) -> int:
        """Of the candidates."""
        return len(self._candidates)

    @property
    def _afresh(self) -> Array:
        return self._tables[_AFRESH]  # type: ignore[no-any-return]

    @property
    def _worked_on(self) -> Array:
        return self._tables[_WORKED_ON]  # type: ignore[no-any-return]

    def _predictions(self, changes: Changes) -> Array:
        """The table worked afresh, and the table worked on."""
        own: dict[Expr, float] = {}
        letters = {}
        for index, each in enumerate(self.observations):
            if each.value is not None:
                letters[own_answer(index)] = each.own_number / each.scale
                own.setdefault(each.value, each.own_number / each.scale)
        lanes = Lanes(changes, stand_ins=own, letters=letters)
        tables = np.empty((2, changes.count, len(self.observations)))
        for column, each in enumerate(self.observations):
            if each.expression is None:
                tables[:, :, column] = each.right
            else:
                expression = _Afresh(each.value) if each.value else each.expression
                tables[:, :, column] = each.scale * lanes.values(expression)
        return tables

    def add(self, guesses: Sequence[Guess | Column]) -> None:
        if not guesses:
            return
        first = len(self._candidates)
        for guess in guesses:
            self._candidates += guess.candidates if isinstance(guess, Column) else [guess.candidate]
        tables = np.empty((2, len(self._candidates) - first, len(self.observations)))
        afresh = tables[_AFRESH]
        afresh[:] = self._right
        row = 0
        for guess in guesses:
            if isinstance(guess, Column):
                afresh[row : row + len(guess.numbers), guess.index_of_observation] = guess.numbers
                row += len(guess.numbers)
            else:
                for column, number in guess.numbers.items():
                    afresh[row, column] = number
                row += 1
        tables[_WORKED_ON] = np.where(np.abs(afresh - self._right) > self._tolerance, afresh, self.following)
        self._tables = np.concatenate([self._tables, tables], axis=1)

    def fits(self, target: int) -> list[Fit]:
        """The candidates that give the observation at this index."""
        with np.errstate(all="ignore"):
            near = self._rows_near(target)
            return self._weighed(target, near) if near else []

    def _rows_near(self, target: int) -> list[int]:
        """The few candidates that come near the size of the student's number. No other has any odds."""
        size = abs(self.observations[target].typed)
        is_near = np.abs(np.abs(self._tables[:, :, target]) - size) <= self._matchers[target].reach
        (rows,) = (is_near[_AFRESH] | is_near[_WORKED_ON]).nonzero()
        return list(rows.tolist())

    def _weighed(self, target: int, near: Sequence[int]) -> list[Fit]:
        moves_afresh = np.abs(self._afresh - self._right) > self._tolerance
        moves_on = np.abs(self._worked_on - self.following) > self._tolerance
        is_contradicted = self._is_contradicted(moves_on)
        is_ruled_out = is_contradicted.copy()
        matcher = self._matchers[target]
        evidence = {}
        for row in near:
            columns = (table[row].tolist() for table in (self._afresh, self._worked_on, moves_afresh, moves_on))
            predictions = list(map(_Prediction, *columns))
            own = predictions[target]
            testimony = self._testimony(target, predictions)
            if is_contradicted[row] and matcher.match(own.worked_on) and not matcher.match(own.afresh):
                is_ruled_out[row] = False
                testimony *= _ON_SECOND_USE
            if not is_ruled_out[row]:
                evidence[row] = _match_of_target(own, matcher) * testimony

        weights = np.array([candidate.weight for candidate in self._candidates])
        weights *= np.where(moves_on[:, target], 1, _BY_WAY_OF_ANOTHER)
        is_possible = (moves_afresh[:, target] | moves_on[:, target]) & ~is_ruled_out
        total_weight = max(weights[is_possible].sum(), _LEAST_TOTAL_WEIGHT)
        odds = {row: float(_LISTED * weights[row] / total_weight * each) for row, each in evidence.items()}
        return [Fit(self._candidates[row], each) for row, each in odds.items() if each > 0]

    def _is_contradicted(self, is_touched: Any) -> Any:
        """Whether each candidate would spoil a right answer. One `is_touched` if the slip lies in its own working."""
        miss = np.fmin(np.abs(self._afresh - self._right), np.abs(self._worked_on - self._right))
        return np.any(self._is_right & is_touched & ~(miss <= self._tolerance), axis=1)

    def _testimony(self, target: int, predictions: Sequence[_Prediction]) -> float:
        """What the other wrong answers say for the candidate that makes these predictions, or against it."""
        testimony = 1.0
        sizes_seen = {abs(self.observations[target].typed)}
        for column, other in enumerate(self.observations):
            if column == target or other.verdict is Verdict.CORRECT:
                continue
            matcher = self._matchers[column]
            # One that follows from the others, or repeats one of them, would be the same whatever the slip.
            follows = abs(self.following[column] - other.typed) <= matcher.rough_slack
            is_independent = other.verdict is Verdict.WRONG and not follows and abs(other.typed) not in sizes_seen
            sizes_seen.add(abs(other.typed))
            match = predictions[column].match(matcher)
            if match and is_independent:
                testimony *= min(max(match, 1), _MOST_SUPPORT)
            elif not match and predictions[column].moves_on:
                testimony *= _DOUBT
        return testimony


def _match_of_target(prediction: _Prediction, matcher: _Matcher) -> float:
    """For the answer that is to be explained, which may have been given without its sign."""
    match = prediction.match(matcher)
    if matcher.observation.verdict is Verdict.WRONG_SIGN:
        # The sign convention explains it as well, so only the other answers can tell.
        return min(match, 1)
    if matcher.observation.is_count:
        return match
    return max(match, _SIGNLESS_STUDENTS * prediction.match(matcher, sign=-1))
