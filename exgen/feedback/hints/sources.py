"""Where the candidates for one wrong answer come from, beyond the terms of the derivation."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain

import numpy as np

from exgen.feedback.hints.candidates import COMMON, NOT_DIVIDED_BY_LENGTH, RARE, Candidate, Mistake, shared
from exgen.feedback.hints.counts import Miscount, miscounts, wrong_formulas
from exgen.feedback.hints.evidence import Observation
from exgen.feedback.hints.other_routes import OtherRoutes
from exgen.feedback.hints.placing import other_placings
from exgen.feedback.hints.quantities import wrong_quantities
from exgen.feedback.hints.units import unit_slips
from exgen.feedback.hints.weighing import Column, Guess
from exgen.feedback.hints.words import Words
from exgen.feedback.worked import WorkedVariant
from exgen.grading.verdicts import Verdict
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.separate import without_place

_PART_WAY = Mistake(
    "a value from part of the way",
    "This seems to be another value from the working, and not the one that is asked for. Read the question again.",
)
_CHORD = Mistake(
    "a chord for a tangent",
    "{where} seems to take the shear from the straight line between two values. On a curve, the slope changes.",
)
_COEFFICIENT_FOR_FORCE = Mistake(
    "a tension coefficient for a force", "This seems to be the tension coefficient. Multiply it by the bar's length."
)
_TENSION_COEFFICIENTS = "tension-coefficients"


class Sources:
    """For the observation at the index `target`."""

    def __init__(self, worked: WorkedVariant, observations: Sequence[Observation], target: int) -> None:
        self._worked = worked
        self._observations = observations
        self._target = target
        self._wrong = observations[target]

    def of_units(self, following: Sequence[float]) -> Iterator[Guess]:
        """`following` holds what each answer would be from the student's other ones."""
        wrong = self._wrong
        bases: list[Sequence[float]] = [[each.right for each in self._observations]]
        own = following[self._target]
        # Two numbers of one figure, such as 1 and 10, have the same digits by chance.
        is_round = float(f"{wrong.typed:.1g}") == wrong.typed
        if math.isfinite(own) and abs(own - wrong.right) > wrong.tolerance and not is_round:
            bases.append(following)
        for numbers in bases:
            right = numbers[self._target]
            for candidate, number in unit_slips(wrong, right, self._worked.variant.structure):
                if right and self._is_out_throughout(numbers, number / right):
                    yield Guess(candidate, {self._target: number})

    def _is_out_throughout(self, numbers: Sequence[float], factor: float) -> bool:
        """A hint speaks of a whole diagram or formula, so the factor must explain its other wrong numbers too."""
        for each, number in zip(self._observations, numbers, strict=True):
            if each.part != self._wrong.part or each is self._wrong or each.verdict is Verdict.CORRECT:
                continue
            if abs(abs(each.typed) - abs(factor * number)) > abs(factor) * each.tolerance:
                return False
        return True

    def of_ratios(self) -> Iterator[Guess]:
        """An answer that is a force over a length, given as that force."""
        part = self._worked.parts[self._wrong.part]
        analysis = self._worked.variant.analysis
        for length in (quantity for quantity in part.quantities if quantity.name == "length"):
            if analysis and len(part.quantities) > 1:
                number = self._wrong.right * analysis.value(length)
                yield Guess(Candidate(NOT_DIVIDED_BY_LENGTH, COMMON), {self._target: number})

    def of_coefficients(self, analysis: Analysis) -> Iterator[Guess]:
        """Where bars are solved by tension coefficients, each coefficient given as the force."""
        if self._worked.variant.method != _TENSION_COEFFICIENTS:
            return
        numbers = {}
        for index, each in enumerate(self._observations):
            if each.quantity and each.quantity.name == "N" and each.verdict is not Verdict.CORRECT:
                numbers[index] = each.right / analysis.structure.axis(each.quantity.member).span
        if self._target in numbers:
            yield Guess(Candidate(_COEFFICIENT_FOR_FORCE, 2 * COMMON), numbers)

    def of_given_moments(self, analysis: Analysis) -> Iterator[Guess]:
        """Where the moment diagram is given, the slope of a curved interval's chord for that of its tangent."""
        structure = analysis.structure

        def chord(member: Member) -> float:
            span = structure.axis(member).span
            first, last = (analysis.value(Quantity("M", (member.name, at))) for at in (0, span))
            return (last - first) / span

        def by_chords(quantity: Quantity) -> float:
            if quantity.name == "V":
                return chord(structure.member(quantity.member))
            if quantity.name == "Ry" and len(structure.members_at(quantity.joint)) == 1:
                (member,) = structure.members_at(quantity.joint)
                at = 0 if member.start == quantity.joint else structure.axis(member).span
                return analysis.value(quantity) * chord(member) / analysis.value(Quantity("V", (member.name, at)))
            return analysis.value(quantity)

        key = self._worked.parts[self._wrong.part].derive(by_chords)
        yield Guess(Candidate(_CHORD, 3 * COMMON), {self._target: key.numbers()[self._wrong.place].value})

    def of_quantities(self, analysis: Analysis, words: Words) -> Column:
        """Other values that may be taken for the one that is asked. They are the same whatever the student wrote."""
        found = list(self._in_place(analysis, words))
        value = self._wrong.value
        part_way = Candidate(_PART_WAY, RARE / 2)
        for other in self._worked.shown:
            if value and other.measure.dimension == value.measure.dimension:
                found.append((part_way, self._wrong.scale * other.stored))
        numbers = np.array([number for _, number in found], dtype=float)
        return Column(shared(candidate for candidate, _ in found), self._target, numbers)

    def of_other_routes(self, analysis: Analysis, routes: OtherRoutes) -> Iterator[Column]:
        scale = _multiple(self._wrong, analysis)
        if not (self._wrong.quantity and scale):
            return
        own = {}
        for earlier in self._observations[: self._target]:
            multiple = _multiple(earlier, analysis)
            if earlier.quantity and multiple and earlier.verdict is not Verdict.CORRECT:
                own[earlier.quantity] = earlier.typed / multiple
        yield from routes.guesses(self._wrong.quantity, self._target, scale, own)

    def of_counts(self, analysis: Analysis) -> Iterator[Guess]:
        """Of several separate structures, only the one that the wrong answer is about is miscounted."""
        asked = self._worked.parts[self._wrong.part].quantities
        counted = analysis.counted_by(asked[0]) if asked else analysis

        def miscounted(miscount: Miscount, quantity: Quantity) -> float:
            if analysis.counted_by(quantity) is not counted:
                return analysis.value(quantity)
            return analysis.value(quantity) + miscount.error_in(quantity, counted.structure)

        for miscount in miscounts(counted.structure):
            numbers = {}
            for index, each in enumerate(self._observations):
                if each.is_count:
                    key = self._worked.parts[each.part].derive(partial(miscounted, miscount))
                    numbers[index] = key.numbers()[0].value
            yield Guess(miscount.candidate, numbers)
        quantity = self._wrong.quantity
        if quantity and analysis.value(quantity) == self._wrong.right:
            for candidate, count in wrong_formulas(without_place(quantity), counted):
                yield Guess(candidate, {self._target: count})

    def _in_place(self, analysis: Analysis, words: Words) -> Iterator[tuple[Candidate, float]]:
        """From values of the answer's one quantity."""
        quantity = self._wrong.quantity
        scale = _multiple(self._wrong, analysis)
        if quantity and scale:
            others = chain(wrong_quantities(quantity, analysis, words), other_placings(quantity, analysis))
            for candidate, value in others:
                yield candidate, scale * value


def _multiple(observation: Observation, analysis: Analysis) -> float:
    """What turns its one quantity into the answer, or 0 if that cannot be told."""
    value = analysis.value(observation.quantity) if observation.quantity else 0
    return observation.right / value if value else 0
