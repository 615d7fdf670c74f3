"""Smooth functions that are not polynomials, held to rounding error by their values at Chebyshev points.

Those values fix a series of Chebyshev polynomials on the standard interval from -1 to 1. Finding the series and
integrating it are linear in the values, so each is one matrix, made once.
"""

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
# Every Chebyshev polynomial is 1 at 1, so the whole integral is the sum of the antiderivative's coefficients.
_WEIGHTS = _ANTIDERIVATIVE.sum(axis=0)

# A sine this near to 1 is at a vertical springing, where the arcsine would magnify rounding error.
_VERTICAL_SINE = 1 - 1e-14
# The last terms of a series are dropped while they are below these shares of its largest.
_NEGLIGIBLE_FOR_VALUES = 4e-15
_NEGLIGIBLE_FOR_ROOTS = 1e-12
# A root with a smaller imaginary part is real.
_IMAGINARY_ROUNDING = 1e-9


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
        if abs(sine) > _VERTICAL_SINE:
            return math.copysign(math.pi / 2, sine)
        return math.asin(sine)

    @cached_property
    def _middle(self) -> float:
        return (self.parameter(self.end) + self.parameter(self.start)) / 2

    @cached_property
    def _half_width(self) -> float:
        return (self.parameter(self.end) - self.parameter(self.start)) / 2

    def standard(self, position: float) -> float:
        """The position on a scale from -1 to 1."""
        return (self.parameter(position) - self._middle) / self._half_width

    def parameters(self, standard: Values = _NODES) -> Values:
        return self._middle + self._half_width * standard

    def positions(self, standard: Values = _NODES) -> Values:
        t = self.parameters(standard)
        return self.centre + self.radius * np.sin(t) if self.radius else t

    @cached_property
    def _jacobian(self) -> Values:
        """How fast the position changes with the standard coordinate, at each point."""
        per_parameter = self.radius * np.cos(self.parameters()) if self.radius else np.ones(_POINTS)
        return self._half_width * per_parameter

    def integral(self, values: Values) -> float:
        """Over position, from `start` to `end`."""
        return float(_WEIGHTS @ (values * self._jacobian))

    def running_integral(self, values: Values) -> Values:
        """Over position, from `start` to each point."""
        return np.asarray(_RUNNING_INTEGRAL @ (values * self._jacobian))

    def curve(self, values: Values) -> "SmoothCurve":
        return SmoothCurve(self, values)


class SmoothCurve:
    """The function that takes the given values at the points of a grid."""

    def __init__(self, grid: Grid, values: Values) -> None:
        self.grid = grid
        self.values = values

    @cached_property
    def _coefficients(self) -> list[float]:
        return list(_trimmed(_TO_COEFFICIENTS @ self.values, _NEGLIGIBLE_FOR_VALUES).tolist())

    def __call__(self, x: float) -> float:
        """Clenshaw's recurrence: bₖ = cₖ + 2t bₖ₊₁ - bₖ₊₂ from the last term down, with the last two b kept."""
        t = self.grid.standard(x)
        near = far = 0.0
        for coefficient in reversed(self._coefficients[1:]):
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
        """The positions strictly between `start` and `end` at which a series is zero, in order."""
        spend(300 + len(coefficients) ** 2 / 3)
        roots = chebyshev.chebroots(_trimmed(coefficients, _NEGLIGIBLE_FOR_ROOTS))
        is_real = np.abs(roots.imag) < _IMAGINARY_ROUNDING
        is_on_grid = np.abs(roots.real) < 1
        positions = self.grid.positions(roots[is_real & is_on_grid].real)
        margin = SAME_PLACE * (end - start)
        return [x for x in sorted(positions.tolist()) if start + margin < x < end - margin]


def _trimmed(coefficients: Values, negligible: float) -> Values:
    return np.asarray(chebyshev.chebtrim(coefficients, negligible * np.abs(coefficients).max()))
