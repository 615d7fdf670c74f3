"""Smooth functions that are not polynomials, held to rounding error by their values at Chebyshev points."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import NDArray

from exgen.mechanics.effort import spend
from exgen.mechanics.scalars import SAME_PLACE

Values = NDArray[np.float64]

_POINTS = 56
_NODES = chebyshev.chebpts1(_POINTS)
_TO_COEFFICIENTS = np.linalg.inv(chebyshev.chebvander(_NODES, _POINTS - 1))
_ANTIDERIVATIVE = chebyshev.chebint(_TO_COEFFICIENTS, lbnd=-1)
_RUNNING_INTEGRAL = chebyshev.chebvander(_NODES, _POINTS) @ _ANTIDERIVATIVE
_WEIGHTS = _ANTIDERIVATIVE.sum(axis=0)


@dataclass(frozen=True)
class Grid:
    """The points of one interval. They are spaced in a parameter t, which is the position itself.

    Given a `radius`, position = centre + radius * sin t instead: along a circle, functions are smooth
    in the angle even at a vertical springing, where they are not smooth in x.
    """

    start: float
    end: float
    centre: float = 0.0
    radius: float = 0.0

    def parameter(self, position: float) -> float:
        if not self.radius:
            return position
        sine = (position - self.centre) / self.radius
        return math.copysign(math.pi / 2, sine) if abs(sine) > 1 - 1e-14 else math.asin(sine)

    @cached_property
    def _middle_and_half(self) -> tuple[float, float]:
        low, high = self.parameter(self.start), self.parameter(self.end)
        return (high + low) / 2, (high - low) / 2

    def standard(self, position: float) -> float:
        """The position on a scale from -1 to 1."""
        middle, half = self._middle_and_half
        return (self.parameter(position) - middle) / half

    def parameters(self, standard: Values = _NODES) -> Values:
        middle, half = self._middle_and_half
        return middle + half * standard

    def positions(self, standard: Values = _NODES) -> Values:
        t = self.parameters(standard)
        return self.centre + self.radius * np.sin(t) if self.radius else t

    @cached_property
    def _steps(self) -> Values:
        half = self._middle_and_half[1]
        return half * (self.radius * np.cos(self.parameters()) if self.radius else np.ones(_POINTS))

    def integral(self, values: Values) -> float:
        """Over position."""
        return float(_WEIGHTS @ (values * self._steps))

    def running_integral(self, values: Values) -> Values:
        return np.asarray(_RUNNING_INTEGRAL @ (values * self._steps))

    def curve(self, values: Values) -> "SmoothCurve":
        return SmoothCurve(self, values)


class SmoothCurve:
    def __init__(self, grid: Grid, values: Values) -> None:
        self.grid = grid
        self.values = values

    @cached_property
    def _coefficients(self) -> list[float]:
        found = _TO_COEFFICIENTS @ self.values
        return list(chebyshev.chebtrim(found, 4e-15 * np.abs(found).max()).tolist())

    def __call__(self, x: float) -> float:
        """Clenshaw's recurrence."""
        t, near, far = self.grid.standard(x), 0.0, 0.0
        for coefficient in self._coefficients[:0:-1]:
            near, far = coefficient + 2 * t * near - far, near
        return self._coefficients[0] + t * near - far

    def roots(self, start: float, end: float) -> list[float]:
        return self._zeros(np.array(self._coefficients), start, end)

    def turning_points(self, start: float, end: float) -> list[float]:
        return self._zeros(np.asarray(chebyshev.chebder(self._coefficients), float), start, end)

    def area(self, start: float, end: float) -> float:
        return self._running_area(end) - self._running_area(start)

    @cached_property
    def _running_area(self) -> "SmoothCurve":
        return self.grid.curve(self.grid.running_integral(self.values))

    def _zeros(self, coefficients: Values, start: float, end: float) -> list[float]:
        spend(300 + len(coefficients) ** 2 / 3)
        roots = chebyshev.chebroots(chebyshev.chebtrim(coefficients, 1e-12 * np.abs(coefficients).max()))
        real = roots[(np.abs(roots.imag) < 1e-9) & (np.abs(roots.real) < 1)].real
        margin = SAME_PLACE * (end - start)
        return [x for x in sorted(self.grid.positions(real).tolist()) if start + margin < x < end - margin]
