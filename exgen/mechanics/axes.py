"""The line that a member follows.

A position runs from the member's first joint: along it if it is straight, horizontally on an arch.
"""

import math
from dataclasses import dataclass
from typing import Protocol

from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.scalars import hypot, sqrt

Point = tuple[float, float]

# Beside a circle's radius squared, a height squared that is smaller than this is rounding error.
_NEGLIGIBLE_SQUARE = 1e-14


class Axis(Protocol):
    """What straight and curved members have in common."""

    @property
    def span(self) -> float:
        """The position of the second joint."""

    def point(self, position: float) -> Point: ...

    def tangent(self, position: float) -> Point:
        """The unit vector that points on toward the second joint."""


@dataclass(frozen=True, slots=True)
class Straight:
    """`origin` is the first joint. `cos` and `sin` are those of the angle from +x to the member."""

    origin: Point
    span: float
    cos: float
    sin: float

    @classmethod
    def between(cls, first: Point, second: Point) -> "Straight":
        dx = second[0] - first[0]
        dy = second[1] - first[1]
        span = hypot(dx, dy)
        cos = dx / span
        sin = dy / span
        return cls(first, span, cos, sin)

    def point(self, position: float) -> Point:
        return self.origin[0] + position * self.cos, self.origin[1] + position * self.sin

    def tangent(self, position: float) -> Point:
        return self.cos, self.sin


@dataclass(frozen=True, slots=True)
class Parabola:
    """`heading` is 1 when the member runs to the right, else -1. `height` is y against position."""

    start_x: float
    span: float
    heading: int
    height: Polynomial

    @classmethod
    def through(cls, points: tuple[Point, Point, Point], first: Point, second: Point) -> "Parabola":
        """The part from `first` to `second` of the upright parabola through three points."""
        start_x = first[0]
        heading = _heading(first, second)
        positions = [(x - start_x) * heading for x, _ in points]
        height = Polynomial.through(positions, [y for _, y in points])
        return cls(start_x=start_x, span=(second[0] - start_x) * heading, heading=heading, height=height)

    def point(self, position: float) -> Point:
        return self.start_x + self.heading * position, self.height(position)

    def tangent(self, position: float) -> Point:
        slope = self.height.derivative()(position)
        secant = hypot(1, slope)
        return self.heading / secant, slope / secant


@dataclass(frozen=True, slots=True)
class Circle:
    """`heading` is as for a `Parabola`. `bulge` is 1 for an arc above its centre, else -1."""

    start_x: float
    span: float
    heading: int
    centre: Point
    radius: float
    bulge: int

    @classmethod
    def through(cls, points: tuple[Point, Point, Point], first: Point, second: Point) -> "Circle":
        """The arc from `first` to `second` of the circle through three points.

        Measured from the middle point, let the outer points be at a and b, and the centre at c. The centre is
        equally far from all three, so 2 a·c = a·a and 2 b·c = b·b. Cramer's rule solves those for c.
        """
        (left_x, left_y), (middle_x, middle_y), (right_x, right_y) = points
        ax = left_x - middle_x
        ay = left_y - middle_y
        bx = right_x - middle_x
        by = right_y - middle_y
        divisor = 2 * (ax * by - ay * bx)
        cx = (by * (ax * ax + ay * ay) - ay * (bx * bx + by * by)) / divisor
        cy = (ax * (bx * bx + by * by) - bx * (ax * ax + ay * ay)) / divisor
        heading = _heading(first, second)
        return cls(
            start_x=first[0],
            span=(second[0] - first[0]) * heading,
            heading=heading,
            centre=(middle_x + cx, middle_y + cy),
            radius=hypot(cx, cy),
            bulge=1 if cy < 0 else -1,
        )

    def _from_centre(self, position: float) -> Point:
        x = self.start_x + self.heading * position - self.centre[0]
        y_squared = (self.radius - x) * (self.radius + x)
        # At a semicircle's springing the square root would magnify rounding error.
        if float(y_squared) < _NEGLIGIBLE_SQUARE * math.pow(float(self.radius), 2):
            return x, 0
        return x, self.bulge * sqrt(y_squared)

    def point(self, position: float) -> Point:
        x, y = self._from_centre(position)
        return self.centre[0] + x, self.centre[1] + y

    def tangent(self, position: float) -> Point:
        x, y = self._from_centre(position)
        turn = self.heading * self.bulge
        return turn * y / self.radius, -turn * x / self.radius


def _heading(first: Point, second: Point) -> int:
    return 1 if second[0] > first[0] else -1
