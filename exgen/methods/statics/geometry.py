"""Directions, with the cosines and sines that resolve a force along them."""

from dataclasses import dataclass
from typing import NamedTuple

from exgen.derivation.expressions import ONE, ZERO, Call, Expr, Factor, Given, Rival, length, sqrt, total
from exgen.derivation.measures import A_LENGTH
from exgen.derivation.tags import Role, Slip
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.figures.slopes import Slope, Triangle
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member
from exgen.mechanics.scalars import direction, is_zero
from exgen.methods.statics import wording


def sign_of(size: float) -> int:
    return -1 if float(size) < 0 else 1


def difference(first: float, second: float) -> float:
    """Of two coordinates. Rounding error gives a true zero."""
    gap = first - second
    if not gap or is_zero(gap, abs(float(first)) + abs(float(second))):
        return 0
    return gap


@dataclass(frozen=True)
class Bearing:
    """A unit vector. `x` and `y` are its components as they are written, such as −cos 60°."""

    way: Point
    x: Expr
    y: Expr

    @classmethod
    def sloping(cls, way: Point, cosine: Expr, sine: Expr) -> "Bearing":
        """From the positive cosine and sine of its angle with the horizontal."""
        x, y = way
        return cls(way, sign_of(x) * component_factor(cosine, sine), sign_of(y) * component_factor(sine, cosine))

    @classmethod
    def at_angle(cls, degrees: float) -> "Bearing":
        """It is written as the figure gives it: by a slope triangle, or else by its acute angle with the horizontal."""
        way = direction(degrees)
        x, y = way
        if not x or not y:
            return cls.square(way)
        triangle = triangle_of(way)
        if triangle:
            return cls.sloping(way, _share_of(triangle.run, triangle), _share_of(triangle.rise, triangle))
        acute = Given(acute_angle(degrees), Role.ANGLE)
        return cls.sloping(way, Call("cos", acute), Call("sin", acute))

    @classmethod
    def square(cls, way: Point) -> "Bearing":
        """The nearest of right, left, up and down."""
        x, y = (round(float(component)) for component in way)
        return cls((x, y), x * ONE, y * ONE)

    @property
    def is_square(self) -> bool:
        return self.x is ZERO or self.y is ZERO

    def reversed(self) -> "Bearing":
        x, y = self.way
        return Bearing((-x, -y), -self.x, -self.y)

    def turned_left(self) -> "Bearing":
        x, y = self.way
        return Bearing((-y, x), -self.y, self.x)

    def along(self, other: "Bearing") -> Expr:
        """The share of a force on this bearing that acts along the other."""
        (x, y), (other_x, other_y) = self.way, other.way
        cosine = float(x * other_x + y * other_y)
        if is_zero(cosine):
            return ZERO
        if is_zero(float(x * other_y - y * other_x)):
            return ONE if cosine > 0 else -ONE
        return total([self.x * other.x, self.y * other.y])


RIGHT = Bearing.square((1, 0))
UP = Bearing.square((0, 1))


def acute_angle(degrees: float) -> float:
    """With the horizontal."""
    turned = degrees - 180 * (float(degrees) // 180)
    return turned if float(turned) <= 90 else 180 - turned


def triangle_of(way: Point) -> Triangle | None:
    """The slope triangle with which a figure marks this sloping direction. None if it marks an angle."""
    x, y = way
    return Slope(complex(float(x), float(y))).triangle


def _share_of(leg: int, triangle: Triangle) -> Expr:
    """Such as 3/5, or 1/√5."""
    if triangle.hypotenuse:
        hypotenuse: Expr = Given(triangle.hypotenuse, Role.COMPONENT)
    else:
        hypotenuse = sqrt(Given(triangle.rise**2 + triangle.run**2, Role.COMPONENT))
    return Given(leg, Role.COMPONENT) / hypotenuse


def component_factor(share: Expr, other: Expr) -> Expr:
    return Factor(share, Role.COMPONENT, (Rival(Slip.OTHER_COMPONENT, other), Rival(Slip.NOT_RESOLVED, ONE)))


@dataclass(frozen=True)
class Line:
    """A straight member: its length, and its bearing from its first joint to its second."""

    length: Expr
    bearing: Bearing


class Incline(NamedTuple):
    """A sloping member's length, and the positive cosine and sine of its angle with the horizontal."""

    length: Value
    cosine: Value
    sine: Value


class Geometry:
    """Works out the length and slope of each sloping member, in the step that first needs them."""

    def __init__(self, working: Working) -> None:
        self._working = working
        self._lines: dict[str, Line] = {}
        # By the symbol and the sign of a slope, the ways of the forces whose components have been sketched.
        self.ways_resolved: dict[tuple[str, int], set[Point]] = {}

    def line(self, member: Member) -> Line:
        if member.name not in self._lines:
            self._lines[member.name] = self._line(member)
        return self._lines[member.name]

    def angle_symbol(self, member: Member) -> str:
        """A plain θ will do where only one member slopes."""
        others = (other for other in self._working.structure.members if other.name != member.name)
        return f"θ_{{{member.name}}}" if any(map(self.is_sloping, others)) else "θ"

    def column_sign(self, member: Member) -> int:
        """−1 where the working counts an upright member's moment against the solver's sign."""
        return 1

    def is_sloping(self, member: Member) -> bool:
        return all(self._run_and_rise(member))

    def _run_and_rise(self, member: Member) -> Point:
        joints = self._working.structure.joints
        (start_x, start_y), (end_x, end_y) = joints[member.start], joints[member.end]
        return difference(end_x, start_x), difference(end_y, start_y)

    def _line(self, member: Member) -> Line:
        axis = self._working.structure.axis(member)
        way = axis.tangent(0)
        if not self.is_sloping(member):
            return Line(length(axis.span), Bearing.square(way))
        incline = self._incline(member)
        return Line(incline.length, Bearing.sloping(way, incline.cosine, incline.sine))

    def _incline(self, member: Member) -> Incline:
        run, rise = (length(abs(size)) for size in self._run_and_rise(member))
        angle = self.angle_symbol(member)
        span = Value(f"L_{{{member.name}}}", sqrt(run**2 + rise**2), A_LENGTH)
        cosine = Value(rf"\cos {angle}", run / span)
        sine = Value(rf"\sin {angle}", rise / span)
        self._working.show_together(span, cosine, sine, label=wording.SLOPE(member=member.name, angle=angle))
        return Incline(span, cosine, sine)
