"""Polynomials in one variable, over floats or formulas."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest
from typing import Any, cast

from exgen.mechanics.effort import spend
from exgen.mechanics.scalars import SAME_PLACE, is_formula


@dataclass(frozen=True, slots=True)
class Polynomial:
    """`coefficients[k]` multiplies the k-th power."""

    coefficients: tuple[float, ...] = ()

    @classmethod
    def through(cls, positions: Sequence[float], values: Sequence[float]) -> "Polynomial":
        """The polynomial of least degree through the points, by Newton's divided differences."""
        differences = list(values)
        for order in range(1, len(positions)):
            for k in range(len(positions) - 1, order - 1, -1):
                differences[k] = (differences[k] - differences[k - 1]) / (positions[k] - positions[k - order])
        result = cls()
        for position, difference in zip(reversed(positions), reversed(differences), strict=True):
            result = result * cls((-position, 1)) + difference
        return result

    def __call__(self, x: float) -> float:
        total: float = 0
        for coefficient in reversed(self.coefficients):
            total = total * x + coefficient
        return total

    def __add__(self, other: "Polynomial | float") -> "Polynomial":
        terms = other.coefficients if isinstance(other, Polynomial) else (other,)
        return Polynomial(tuple([a + b for a, b in zip_longest(self.coefficients, terms, fillvalue=0)]))

    def __neg__(self) -> "Polynomial":
        return self * -1

    def __sub__(self, other: "Polynomial | float") -> "Polynomial":
        return self + -other

    def __mul__(self, other: "Polynomial | float") -> "Polynomial":
        if not isinstance(other, Polynomial):
            return Polynomial(tuple([coefficient * other for coefficient in self.coefficients]))
        product: list[float] = [0] * (len(self.coefficients) + len(other.coefficients) - 1)
        for i, a in enumerate(self.coefficients):
            for j, b in enumerate(other.coefficients):
                product[i + j] += a * b
        return Polynomial(tuple(product))

    def __truediv__(self, divisor: float) -> "Polynomial":
        return Polynomial(tuple([coefficient / divisor for coefficient in self.coefficients]))

    def derivative(self) -> "Polynomial":
        return Polynomial(tuple([k * a for k, a in enumerate(self.coefficients)][1:]))

    def integral(self, start: float = 0, value: float = 0) -> "Polynomial":
        """The antiderivative that equals `value` at `start`."""
        higher = [a / k if a else 0 for k, a in enumerate(self.coefficients, 1)]
        return Polynomial((value - Polynomial((0, *higher))(start), *higher))

    def area(self, start: float, end: float) -> float:
        return self.integral(start)(end)

    def shifted(self, offset: float, scale: float = 1) -> "Polynomial":
        """The polynomial in x whose value is this one's at `offset + scale * x`."""
        result, inner = Polynomial(), Polynomial((offset, scale))
        for coefficient in reversed(self.coefficients):
            result = result * inner + coefficient
        return result

    def roots(self, start: float, end: float) -> list[float]:
        """Where the sign changes strictly between `start` and `end`, in order."""
        formula = next((value for value in (end, start, *self.coefficients) if is_formula(value)), None)
        if formula is not None:
            return cast(list[float], cast(Any, formula).roots_between(self.coefficients, start, end))
        spend(5 + 2 * len(self.coefficients) ** 2)
        margin = SAME_PLACE * (end - start)
        return [root for root in self._sign_changes(start, end) if start + margin < root < end - margin]

    def turning_points(self, start: float, end: float) -> list[float]:
        return self.derivative().roots(start, end)

    def _sign_changes(self, start: float, end: float) -> list[float]:
        """Between two turning points the curve is monotonic, so each such stretch holds one root at most."""
        if len(self.coefficients) < 2:
            return []
        slope = self.derivative()
        stops = [start, *slope._sign_changes(start, end), end]
        signed = [(x, value) for x in stops if (value := self(x))]
        return [
            self._root(slope, low, high, at_low < 0)
            for (low, at_low), (high, at_high) in pairwise(signed)
            if (at_low < 0) != (at_high < 0)
        ]

    def _root(self, slope: "Polynomial", low: float, high: float, rising: bool) -> float:
        """Newton's method, kept inside its bracket by bisection."""
        x, close_enough = (low + high) / 2, 1e-15 * (abs(low) + abs(high))
        for _ in range(100):
            value, gradient = self(x), slope(x)
            if not value:
                break
            low, high = (x, high) if (value < 0) == rising else (low, x)
            step = x - value / gradient if gradient else low
            x, previous = (step if low < step < high or step == x else (low + high) / 2), x
            if abs(x - previous) <= close_enough:
                break
        return x
