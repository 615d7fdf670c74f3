"""The line that a member follows.

A position runs from the member's first joint: along it if it is straight, horizontally on an arch.
"""

import math
from dataclasses import dataclass
from typing import Protocol

from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.scalars import hypot, sqrt

Point = tuple[float, float]


class Axis(Protocol):
    @property
    def span(self) -> float:
        """The position of the second joint."""

    def point(self, position: float) -> Point: ...

    def tangent(self, position: float) -> Point:
        """The unit vector that points on toward the second joint."""


@dataclass(frozen=True, slots=True)
class Straight:
    origin: Point
    span: float
    cos: float
    sin: float

    @classmethod
    def between(cls, first: Point, second: Point) -> "Straight":
        dx, dy = second[0] - first[0], second[1] - first[1]
        length = hypot(dx, dy)
        return cls(first, length, dx / length, dy / length)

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
        heading = 1 if second[0] > first[0] else -1
        height = Polynomial.through([(x - first[0]) * heading for x, _ in points], [y for _, y in points])
        return cls(first[0], (second[0] - first[0]) * heading, heading, height)

    def point(self, position: float) -> Point:
        return self.start_x + self.heading * position, self.height(position)

    def tangent(self, position: float) -> Point:
        slope = self.height.derivative()(position)
        secant = hypot(1, slope)
        return self.heading / secant, slope / secant


@dataclass(frozen=True, slots=True)
class Circle:
    """`bulge` is 1 for an arc above its centre, else -1."""

    start_x: float
    span: float
    heading: int
    centre: Point
    radius: float
    bulge: int

    @classmethod
    def through(cls, points: tuple[Point, Point, Point], first: Point, second: Point) -> "Circle":
        middle_x, middle_y = points[1]
        (ax, ay), (bx, by) = ((x - middle_x, y - middle_y) for x, y in points[::2])
        twice_area = 2 * (ax * by - ay * bx)
        to_x = (by * (ax * ax + ay * ay) - ay * (bx * bx + by * by)) / twice_area
        to_y = (ax * (bx * bx + by * by) - bx * (ax * ax + ay * ay)) / twice_area
        heading = 1 if second[0] > first[0] else -1
        centre = (middle_x + to_x, middle_y + to_y)
        span = (second[0] - first[0]) * heading
        return cls(first[0], span, heading, centre, hypot(to_x, to_y), 1 if to_y < 0 else -1)

    def _from_centre(self, position: float) -> Point:
        x = self.start_x + self.heading * position - self.centre[0]
        square = (self.radius - x) * (self.radius + x)
        # At a semicircle's springing the square root would magnify rounding error.
        is_springing = float(square) < 1e-14 * math.pow(float(self.radius), 2)
        return x, 0 if is_springing else self.bulge * sqrt(square)

    def point(self, position: float) -> Point:
        x, y = self._from_centre(position)
        return self.centre[0] + x, self.centre[1] + y

    def tangent(self, position: float) -> Point:
        x, y = self._from_centre(position)
        turn = self.heading * self.bulge
        return turn * y / self.radius, -turn * x / self.radius
