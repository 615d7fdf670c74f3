"""The loads on a span as cases of the tables: each gives its fixed-end moments and its simple-span end slopes.

Formulas are written for a load that makes the span sag, or a clockwise couple; `sign` turns them round.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from exgen.derivation.expressions import Expr, Factor, Rival, Term, length
from exgen.derivation.functions import Integral
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_MOMENT, Amount, Measure
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.wording import Sentence
from exgen.mechanics.units import LINE_LOAD, TEMPERATURE
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.span import End, Span
from exgen.methods.statics.cuts import X
from exgen.methods.statics.geometry import difference

_AN_INTENSITY = Measure(LINE_LOAD)


def coefficient(size: int, *neighbours: int) -> Expr:
    """A number of a table's formula, with those that a student might take from a neighbouring line."""
    rivals = [Rival(Slip.NEIGHBOURING_CASE, Factor(other, Role.COEFFICIENT)) for other in neighbours]
    return Factor(size, Role.COEFFICIENT, rivals)


@dataclass(frozen=True)
class LoadCase(ABC):
    """`size` is positive, and is the load's component across the span."""

    span: Span
    size: Expr
    sign: int
    source: Source

    @abstractmethod
    def description(self) -> Sentence:
        """The name of the case, with the numbers that its letters stand for."""

    @abstractmethod
    def hogging(self, end: End) -> Expr:
        """The moment at an end when both ends are clamped."""

    @abstractmethod
    def slope(self, end: End, rigidity: Expr) -> Expr:
        """How steeply a simple span dips away from an end."""

    def term(self, formula: Expr, sign: int = 1) -> Expr:
        return Term(sign * self.sign * formula, self.source)


class Uniform(LoadCase):
    """Over the whole span."""

    def description(self) -> Sentence:
        return wording.UNIFORM_CASE(size=Amount(self.size, _AN_INTENSITY))

    def hogging(self, end: End) -> Expr:
        return self.size * self.span.length**2 / coefficient(12, 8)

    def slope(self, end: End, rigidity: Expr) -> Expr:
        return self.size * self.span.length**3 / (24 * rigidity)


@dataclass(frozen=True)
class Triangle(LoadCase):
    """Over the whole span, and greatest at the joint `tall`."""

    tall: str

    def description(self) -> Sentence:
        return wording.TRIANGLE_CASE(size=Amount(self.size, _AN_INTENSITY), joint=self.tall)

    def hogging(self, end: End) -> Expr:
        divisor = coefficient(20, 30) if end.joint == self.tall else coefficient(30, 20)
        return self.size * self.span.length**2 / divisor

    def slope(self, end: End, rigidity: Expr) -> Expr:
        multiple = coefficient(8, 7) if end.joint == self.tall else coefficient(7, 8)
        return multiple * self.size * self.span.length**3 / (360 * rigidity)


@dataclass(frozen=True)
class Concentrated(LoadCase):
    """At the distance `at` from the first end, which is a in the formulas. That from the second end is b."""

    at: float

    def distance(self, end: End) -> Expr:
        a = length(self.at)
        b = length(difference(self.span.size, self.at))
        if end.is_first:
            return Factor(a, Role.LENGTH, [Rival(Slip.ENDS_SWAPPED, b)], "a")
        return Factor(b, Role.LENGTH, [Rival(Slip.ENDS_SWAPPED, a)], "b")

    def placed(self, sentence: Sentence, measure: Measure) -> Sentence:
        a, b = (Amount(self.distance(end), A_LENGTH) for end in self.span.ends)
        return sentence(size=Amount(self.size, measure), a=a, b=b, first=self.span.first, second=self.span.second)


class Point(Concentrated):
    def description(self) -> Sentence:
        return self.placed(wording.POINT_CASE, A_FORCE)

    def hogging(self, end: End) -> Expr:
        a, b = map(self.distance, self.span.ends)
        distances = a * b**2 if end.is_first else a**2 * b
        return self.size * distances / self.span.length**2

    def slope(self, end: End, rigidity: Expr) -> Expr:
        a, b = map(self.distance, self.span.ends)
        span = self.span.length
        return self.size * a * b * (span + self.distance(end.far)) / (6 * span * rigidity)


class Central(Point):
    def description(self) -> Sentence:
        return wording.CENTRAL_CASE(size=Amount(self.size, A_FORCE))

    def hogging(self, end: End) -> Expr:
        return self.size * self.span.length / coefficient(8, 4, 12)

    def slope(self, end: End, rigidity: Expr) -> Expr:
        return self.size * self.span.length**2 / (16 * rigidity)


class AppliedCouple(Concentrated):
    def description(self) -> Sentence:
        return self.placed(wording.COUPLE_CASE, A_MOMENT)

    def hogging(self, end: End) -> Expr:
        far = self.distance(end.far)
        return end.sign * (self.size * far * (far - 2 * self.distance(end)) / self.span.length**2)

    def slope(self, end: End, rigidity: Expr) -> Expr:
        span = self.span.length
        return end.sign * (self.size * (3 * self.distance(end.far) ** 2 - span**2) / (6 * span * rigidity))


@dataclass(frozen=True)
class Partial(LoadCase):
    """A line load from x = `low` to `high`, summed as point loads w dx. Its `size` may vary with x."""

    low: float
    high: float

    def description(self) -> Sentence:
        return wording.PARTIAL_CASE(low=self.low, high=self.high, first=self.span.first)

    def hogging(self, end: End) -> Expr:
        return self._summed(end, lambda near, far: near * far**2) / self.span.length**2

    def slope(self, end: End, rigidity: Expr) -> Expr:
        span = self.span.length
        return self._summed(end, lambda near, far: near * far * (span + far)) / (6 * span * rigidity)

    def _summed(self, end: End, formula: Callable[[Expr, Expr], Expr]) -> Expr:
        rest = self.span.length - X
        of_distances = formula(X, rest) if end.is_first else formula(rest, X)
        return Integral(self.size * of_distances, X, length(self.low), length(self.high))


@dataclass(frozen=True)
class Gradient(LoadCase):
    """The two faces differ in temperature by `size`. With a `sign` of 1, that makes a free span sag.

    It is no force, so it has a place only among the fixed-end moments and the slopes.
    """

    expansion: Expr
    depth: Expr

    def description(self) -> Sentence:
        sides = (wording.RIGHT, wording.LEFT) if self.span.is_upright else (wording.LOWER, wording.UPPER)
        warmer = sides[0] if self.sign > 0 else sides[1]
        size = Amount(self.size, Measure(TEMPERATURE))
        return wording.GRADIENT_CASE(size=size, face=warmer, depth=Amount(self.depth, A_LENGTH))

    def hogging(self, end: End) -> Expr:
        return self.span.rigidity * self.expansion * self.size / self.depth

    def slope(self, end: End, rigidity: Expr) -> Expr:
        """Like that of a load, it is the true slope times the span's own EI over `rigidity`."""
        true_slope = self.expansion * self.size * self.span.length / (2 * self.depth)
        return true_slope if rigidity is self.span.rigidity else self.span.rigidity * true_slope / rigidity
