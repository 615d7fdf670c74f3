"""Points and directions on paper.

A point is a complex number in millimetres, with the imaginary axis up. A direction is one of length 1. Multiplying by
a direction turns a shape to face that way: `point + direction * (3 + 2j)` lies 3 mm ahead and 2 mm to the left.
"""

import cmath
import math
from typing import TypeVar

RIGHT = 1 + 0j
UP = 1j
LEFT = -1 + 0j
DOWN = -1j

# A direction is multiplied by these to turn it through a right angle.
TURN_LEFT = 1j
TURN_RIGHT = -1j

# A part of a direction that is smaller than this is rounding error.
ROUNDING = 1e-9
# Points that are closer than this, in millimetres, are one point.
SAME_POINT = 0.01

_Value = TypeVar("_Value", float, complex)


def at_angle(degrees: float) -> complex:
    """The direction at an angle anticlockwise from the right."""
    return cmath.rect(1, math.radians(degrees))


# The eight sides of a point, in the order in which a label prefers them.
AROUND = tuple(at_angle(degrees) for degrees in (135, 45, 90, 225, 315, 270, 180, 0))


def unit(vector: complex) -> complex:
    return vector / abs(vector)


def along(vector: complex, direction: complex) -> float:
    """The component of a vector in a direction. For two directions, it is the cosine of the angle between them."""
    return (vector / direction).real


def across(vector: complex, direction: complex) -> float:
    """The component of a vector to the left of a direction."""
    return (vector / direction).imag


def fan(direction: complex) -> list[complex]:
    """A direction, and then those at 45° to its left and right."""
    return [direction, unit(direction * (1 + 1j)), unit(direction * (1 - 1j))]


def evenly_spaced(start: _Value, end: _Value, steps: int) -> list[_Value]:
    """From `start` to `end` in equal steps, with both ends."""
    whole = end - start
    return [start + whole * k / steps for k in range(steps + 1)]


def regular_polygon(centre: complex, radius: float, sides: int) -> list[complex]:
    return [centre + cmath.rect(radius, k * math.tau / sides) for k in range(sides)]
