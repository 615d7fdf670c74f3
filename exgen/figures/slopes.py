"""The slope of a line, and its mark: an arc with the angle, or a small right triangle with its sides."""

import cmath
import math
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from exgen.figures.canvas import Canvas
from exgen.figures.geometry import DOWN, LEFT, RIGHT, TURN_LEFT, UP, evenly_spaced, unit
from exgen.figures.labels import Place
from exgen.figures.roundness import is_round
from exgen.figures.view import GIVEN_FIGURES
from exgen.mechanics.scalars import format_number

# An angle is round if it is a multiple of this many degrees.
_ANGLE_STEP = 0.5
# The longest leg of a slope triangle, and of one whose hypotenuse is whole too, such as 7, 24, 25.
_LONGEST_LEG = 12
_LONGEST_LEG_OF_TRIPLE = 24
_EXACT = 1e-7

# In millimetres.
_ARC_RADIUS = 8
_LEVEL_LINE = 11
HYPOTENUSE = 6.0
_TRIANGLE_SETBACK = 5.0
_ARC_STEPS = 8


class Triangle(NamedTuple):
    """The legs of a slope triangle, in their lowest terms."""

    rise: int
    run: int

    @property
    def hypotenuse(self) -> int | None:
        """None unless it is whole."""
        length = math.hypot(self.rise, self.run)
        return int(length) if length.is_integer() else None


@dataclass(frozen=True)
class Slope:
    """That of a line in this direction, which is neither level nor upright."""

    direction: complex

    @property
    def degrees(self) -> float:
        """The acute angle to the horizontal."""
        return math.degrees(math.atan2(abs(self.direction.imag), abs(self.direction.real)))

    @property
    def has_round_angle(self) -> bool:
        return abs(math.remainder(self.degrees, _ANGLE_STEP)) < _EXACT

    @property
    def triangle(self) -> Triangle | None:
        """None if the angle is round, or if no small whole numbers give the slope."""
        if self.has_round_angle:
            return None
        gradient = abs(self.direction.imag / self.direction.real)
        ratio = Fraction(gradient).limit_denominator(_LONGEST_LEG_OF_TRIPLE)
        triangle = Triangle(rise=ratio.numerator, run=ratio.denominator)
        longest = _LONGEST_LEG_OF_TRIPLE if triangle.hypotenuse else _LONGEST_LEG
        if math.isclose(ratio, gradient, rel_tol=_EXACT) and max(triangle) <= longest:
            return triangle
        return None

    @property
    def is_round(self) -> bool:
        return self.has_round_angle or self.triangle is not None

    @property
    def angle_text(self) -> str:
        return f"{format_number(self.degrees, GIVEN_FIGURES)}°"

    @property
    def in_words(self) -> str:
        """What its mark shows, as in "rises to the left at 30°"."""
        side = "right" if self.direction.real * self.direction.imag > 0 else "left"
        triangle = self.triangle
        if triangle is None:
            return f"rises to the {side} at {self.angle_text}"
        return f"rises to the {side} by {triangle.rise} in {triangle.run}"


def defining_angle(run: float, rise: float) -> float | None:
    """The acute angle of a sloping line, if that is round while its run or its rise is not. A figure gives it so."""
    if not run or not rise or (is_round(run) and is_round(rise)):
        return None
    slope = Slope(complex(float(run), float(rise)))
    return round(slope.degrees, 1) if slope.has_round_angle else None


def mark_slope(canvas: Canvas, start: complex, end: complex, *, clearance: float = 0) -> None:
    """Marks a line that is already drawn: by an angle at its start, or by a triangle near its end."""
    direction = unit(end - start)
    if Slope(direction).triangle is None:
        draw_angle(canvas, start, direction, clearance=clearance)
    else:
        draw_triangle(canvas, end - direction * _TRIANGLE_SETBACK, direction, under=True)


def draw_angle(canvas: Canvas, vertex: complex, direction: complex, *, clearance: float = 0) -> None:
    """An arc from a level line to the line that leaves the vertex in that direction.

    The level line starts `clearance` from the vertex.
    """
    level = math.copysign(1, direction.real)
    canvas.line([vertex + clearance * level, vertex + _LEVEL_LINE * level])
    angles = evenly_spaced(0, cmath.phase(direction / level), _ARC_STEPS)
    arc = [vertex + level * cmath.rect(_ARC_RADIUS, angle) for angle in angles]
    canvas.line(arc)
    middle = _ARC_STEPS // 2
    places = [Place(spot, unit(spot - vertex)) for spot in (arc[middle], arc[middle - 1])]
    # A narrow angle has no room inside it, so its value may stand off the end of the level line.
    places.append(Place(vertex + _LEVEL_LINE * level, level))
    canvas.label(Slope(direction).angle_text, places)


def draw_triangle(canvas: Canvas, middle: complex, direction: complex, *, under: bool) -> None:
    """`middle` is that of its hypotenuse. Its right angle is `under` the hypotenuse, or else over it."""
    triangle = Slope(direction).triangle
    assert triangle is not None
    uphill = direction if direction.imag > 0 else -direction
    low = middle - uphill * HYPOTENUSE / 2
    high = middle + uphill * HYPOTENUSE / 2
    on_level_leg, on_upright_leg = (low, high) if under else (high, low)
    corner = complex(on_upright_leg.real, on_level_leg.imag)
    canvas.polygon([low, corner, high])
    beside_upright = RIGHT if corner.real > middle.real else LEFT
    canvas.label(str(triangle.rise), [Place((corner + on_upright_leg) / 2, beside_upright)])
    canvas.label(str(triangle.run), [Place((corner + on_level_leg) / 2, DOWN if under else UP)])
    if triangle.hypotenuse:
        outward = -underside(direction) if under else underside(direction)
        canvas.label(str(triangle.hypotenuse), [Place(middle, outward)])


def underside(direction: complex) -> complex:
    """The downward direction at right angles to a slanting line."""
    side = direction * TURN_LEFT
    return side if side.imag < 0 else -side
