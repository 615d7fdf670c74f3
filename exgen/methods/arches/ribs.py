"""The curve of an arch, with x measured horizontally from one springing toward the other, and y upward from it.

θ is the slope of the rib, and is positive where it climbs as x grows.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

from exgen.derivation.expressions import At, Expr, length, sqrt
from exgen.derivation.functions import Function
from exgen.derivation.measures import A_LENGTH, A_NUMBER, Amount, Measure
from exgen.derivation.values import Relation, System, Unknown, Value
from exgen.derivation.working import Working
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Arch, Structure
from exgen.mechanics.units import LENGTH, NUMBER
from exgen.methods.arches import wording
from exgen.methods.statics.cuts import X
from exgen.methods.statics.geometry import difference, sign_of


@dataclass(eq=False)
class Rib(ABC):
    """`springing` is the joint at which x and y are zero."""

    structure: Structure
    arch: Arch
    springing: str

    @property
    def crown(self) -> str:
        return self.arch.joints[1]

    @property
    def has_crown_hinge(self) -> bool:
        return has_crown_hinge(self.structure, self.arch)

    @property
    def far_springing(self) -> str:
        first, _, last = self.arch.joints
        return last if self.springing == first else first

    @cached_property
    def heading(self) -> int:
        """1 if x grows to the right, and −1 if it grows to the left."""
        joints = self.structure.joints
        return sign_of(joints[self.crown][0] - joints[self.springing][0])

    def coordinates(self, point: Point) -> Point:
        """The x and y of a point of the structure."""
        origin_x, origin_y = self.structure.joints[self.springing]
        return self.heading * difference(point[0], origin_x), difference(point[1], origin_y)

    def place_of(self, joint: str) -> Point:
        return self.coordinates(self.structure.joints[joint])

    @cached_property
    def span(self) -> Expr:
        return length(self.place_of(self.far_springing)[0], "L")

    @cached_property
    def rise(self) -> Expr:
        return length(self.place_of(self.crown)[1], "h")

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether the springings are level, with the crown above the middle of the span."""
        span, far_height = self.place_of(self.far_springing)
        run, rise = self.place_of(self.crown)
        return not far_height and not difference(2 * run, span) and float(rise) > 0

    @property
    @abstractmethod
    def height(self) -> Function:
        """y(x)."""

    @abstractmethod
    def cosine(self, x: Expr) -> Expr: ...

    @abstractmethod
    def sine(self, x: Expr) -> Expr: ...

    @abstractmethod
    def show(self, working: Working) -> None:
        """The lines that lead to y(x), in the present step."""


class ParabolicRib(Rib):
    @cached_property
    def _has_crown_at_vertex(self) -> bool:
        span, far_height = self.place_of(self.far_springing)
        run, rise = self.place_of(self.crown)
        return float(rise) > 0 and not difference((rise - far_height) * run**2, rise * (span - run) ** 2)

    @cached_property
    def _run(self) -> Expr:
        return length(self.place_of(self.crown)[0], "l")

    @cached_property
    def _fit(self) -> System:
        """The two coefficients that take the curve through the other joints."""
        linear = Unknown("c_1", A_NUMBER)
        quadratic = Unknown("c_2", Measure(NUMBER.times(LENGTH, -1)))
        relations = []
        for joint in (self.crown, self.far_springing):
            x, y = map(length, self.place_of(joint))
            relations.append(Relation(wording.THROUGH(joint=joint), x * linear + x**2 * quadratic, y))
        return System(relations, [linear, quadratic])

    @cached_property
    def height(self) -> Function:
        if self.is_symmetric:
            return Function("y(x)", 4 * self.rise * X * (self.span - X) / self.span**2)
        if self._has_crown_at_vertex:
            return Function("y(x)", self.rise - self.rise * (self._run - X) ** 2 / self._run**2)
        linear, quadratic = self._fit.unknowns
        return Function("y(x)", linear * X + quadratic * X**2)

    @cached_property
    def slope(self) -> Function:
        """tan θ."""
        assert self.height.expanded is not None
        return Function(r"\tan θ", self.height.expanded.derivative(X))

    def cosine(self, x: Expr) -> Expr:
        return 1 / sqrt(1 + At(self.slope.collected, X, x) ** 2)

    def sine(self, x: Expr) -> Expr:
        slope = At(self.slope.collected, X, x)
        return slope / sqrt(1 + slope**2)

    def show(self, working: Working) -> None:
        rise = Amount(self.rise, A_LENGTH)
        if self.is_symmetric:
            working.say(wording.LEVEL_PARABOLA(span=Amount(self.span, A_LENGTH), rise=rise))
        elif self._has_crown_at_vertex:
            run = Amount(self._run, A_LENGTH)
            working.say(wording.CROWNED_PARABOLA(crown=self.crown, joint=self.springing, run=run, rise=rise))
        else:
            working.say(wording.ANY_PARABOLA(joint=self.springing))
            working.show_system(self._fit)
        working.define(self.height, label=wording.HEIGHT_OF_RIB)


class CircularRib(Rib):
    @cached_property
    def _fit(self) -> System:
        """The centre that takes the curve through the other joints."""
        centre_x = Unknown("x_O", A_LENGTH)
        centre_y = Unknown("y_O", A_LENGTH)
        relations = []
        for joint in (self.crown, self.far_springing):
            x, y = map(length, self.place_of(joint))
            relations.append(Relation(wording.THROUGH(joint=joint), x**2 + y**2, 2 * x * centre_x + 2 * y * centre_y))
        return System(relations, [centre_x, centre_y])

    @cached_property
    def radius(self) -> Value:
        if self.is_symmetric:
            return Value("R", self.span**2 / (8 * self.rise) + self.rise / 2, A_LENGTH)
        return Value("R", sqrt(self.centre_x**2 + self.centre_y**2), A_LENGTH)

    @cached_property
    def _depth(self) -> Value:
        return Value("d", self.radius - self.rise, A_LENGTH)

    @cached_property
    def centre_x(self) -> Expr:
        return length(self.span.number / 2, "L/2") if self.is_symmetric else self._fit.unknowns[0].value

    @cached_property
    def centre_y(self) -> Expr:
        return -self._depth if self.is_symmetric else self._fit.unknowns[1].value

    @cached_property
    def bulge(self) -> int:
        """1 for an arc above its centre, and −1 for one that hangs below it."""
        return sign_of(self.place_of(self.crown)[1] - self.centre_y.number)

    def _from_centre(self, x: Expr) -> Expr:
        """The height of the rib above its centre, or its depth below."""
        return sqrt(self.radius**2 - (self.centre_x - x) ** 2)

    @cached_property
    def height(self) -> Function:
        return Function("y(x)", self.bulge * self._from_centre(X) + self.centre_y)

    def cosine(self, x: Expr) -> Expr:
        return self._from_centre(x) / self.radius

    def sine(self, x: Expr) -> Expr:
        return self.bulge * ((self.centre_x - x) / self.radius)

    def tangent(self, x: Expr) -> Expr:
        return self.bulge * ((self.centre_x - x) / self._from_centre(x))

    def show(self, working: Working) -> None:
        if self.is_symmetric:
            sizes = {"span": Amount(self.span, A_LENGTH), "rise": Amount(self.rise, A_LENGTH)}
            working.say(wording.LEVEL_CIRCLE(crown=self.crown, joint=self.springing, **sizes))
            working.show(self.radius, label=wording.RADIUS)
            working.show(self._depth, label=wording.CENTRE_DEPTH(joint=self.springing))
            working.say(wording.ON_CIRCLE)
        else:
            working.say(wording.ANY_CIRCLE(joint=self.springing))
            working.show_system(self._fit)
            working.show(self.radius, label=wording.RADIUS)
        working.define(self.height, label=wording.HEIGHT_OF_RIB)


def rib_of(structure: Structure, arch: Arch, springing: str) -> Rib:
    kind = ParabolicRib if arch.shape == "parabola" else CircularRib
    return kind(structure, arch, springing)


def has_crown_hinge(structure: Structure, arch: Arch) -> bool:
    """A hinge, or a released end of either half."""
    crown = arch.joints[1]
    return any(structure.is_pinned(member, crown) for member in structure.members_at(crown) if member.arch == arch)


def pinned_arch(structure: Structure) -> Arch | None:
    """The structure's arch, if it is nothing but that, with a pin at each springing."""
    arches = {member.arch for member in structure.members}
    arch = arches.pop() if len(arches) == 1 else None
    if arch is None or len(structure.members) != 2:
        return None
    first, _, last = arch.joints
    kinds = {joint: support.type for joint, support in structure.supports.items() if not support.kr}
    return arch if len(structure.supports) == 2 and kinds == {first: "pin", last: "pin"} else None
