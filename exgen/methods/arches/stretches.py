"""The piece on one side of a cut through an arch, and the moment that holds it in balance.

Here x is horizontal. The forces on the piece add up to a vertical force, upward, and a horizontal force, toward the
cut. A section's N and V are resolved from those, so `expression` and `function` serve for M alone.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from exgen.derivation.expressions import ONE, ZERO, At, Call, Expr, Factor, Letter, Sum, length, nodes_of, total
from exgen.derivation.functions import Integral
from exgen.derivation.measures import A_FORCE, A_MOMENT, SAGGING, TENSION, Measure
from exgen.derivation.tags import Role
from exgen.mechanics.scalars import is_zero
from exgen.methods.arches.ribs import CircularRib, Rib, rib_of
from exgen.methods.statics.cuts import Stretch, Walk, X
from exgen.methods.statics.equilibrium_terms import Action
from exgen.methods.statics.geometry import RIGHT, UP, Bearing

# On a circle: the angle at the centre from the vertical, in degrees.
_ANGLE = Letter("φ")


@dataclass(eq=False)
class ArchWalk(Walk):
    """Half of an arch, taken from its joint `near`. x is measured from the springing on that side, as its `rib`'s is.

    Walks that share a rib share its values, such as the radius. `rib.show(working)` writes those out.
    """

    shared_rib: Rib | None = None
    # Each x at which the working has found the moment.
    moments_found: list[float] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.offset = self.rib.place_of(self.near)[0]

    @cached_property
    def rib(self) -> Rib:
        arch = self.member.arch
        assert arch is not None
        if self.shared_rib:
            return self.shared_rib
        if self.near != arch.joints[1]:
            return rib_of(self.loading.structure, arch, self.near)
        (springing,) = set(arch.joints) - {self.member.start, self.member.end}
        return rib_of(self.loading.structure, arch, springing)

    @cached_property
    def heading(self) -> Bearing:
        """The way that x grows."""
        return RIGHT if self.rib.heading > 0 else RIGHT.reversed()

    @cached_property
    def turn(self) -> int:
        return self.rib.heading

    def measure(self, field: str) -> Measure:
        measure = {"N": A_FORCE.sensed(TENSION), "V": A_FORCE, "M": A_MOMENT.sensed(SAGGING)}[field]
        return self.loading.case.measure(measure)

    def sign_of_found(self, field: str) -> int:
        """As `solver_sign`, for a section's values, among which N is a thrust."""
        return -1 if field == "N" else self.solver_sign(field)

    def arch_stretches(self) -> list["ArchStretch"]:
        return [stretch for stretch in self.stretches if isinstance(stretch, ArchStretch)]

    def cut_at(self, position: float, side: str | None = None) -> "ArchStretch":
        """The piece up to one section. `side` is as for `stretch_at`."""
        stretch = self.stretch_at(position, side)
        return ArchStretch(self, stretch.low, stretch.high, at=self.x_of(position))

    def stretches_with(self, *more_positions: float) -> list[Stretch]:
        return [ArchStretch(self, stretch.low, stretch.high) for stretch in super().stretches_with(*more_positions)]


@dataclass(eq=False)
class ArchStretch(Stretch):
    """`y` is the height of the cut, where that has been worked out as a value."""

    walk: ArchWalk
    y: Expr | None = None

    def at_height(self, y: Expr) -> "ArchStretch":
        return replace(self, y=y)

    def reaching_back_to(self, low: float) -> "ArchStretch":
        """The same piece, for an interval that starts earlier with no change of loading."""
        longer = replace(self, low=low)
        longer.actions = self.actions
        longer.cut_loads = self.cut_loads
        return longer

    @property
    def x(self) -> Expr:
        return X if self.at is None else length(self.at)

    @cached_property
    def height(self) -> Expr:
        if self.y is not None:
            return self.y
        height = self.walk.rib.height
        return height if self.at is None else height.at(X, self.x)

    def _moments(self) -> Iterator[Expr]:
        """The terms in y come last, as in M = M₀ − Hy."""
        yield from sorted(super()._moments(), key=lambda term: self.height in nodes_of(term))

    def vertical_force(self) -> Expr:
        """The sum of those on the piece, upward."""
        shear = Stretch.expression(self, "V")
        if self.walk.turn > 0:
            return shear
        return _negated_terms(shear)

    def horizontal_force(self) -> Expr:
        """The sum of those on the piece, toward the cut."""
        return _negated_terms(Stretch.expression(self, "N"))

    def integral(self, integrand: Expr) -> Expr:
        """Of an expression in x, along the rib. With I = I₀ sec θ, ds/I is dx/I₀, and so it is along the span."""
        return self._integral(integrand, is_by_span=self.walk.rib.arch.inertia == "secant")

    def arc_length(self) -> Expr:
        return self._integral(ONE, is_by_span=False)

    def _integral(self, integrand: Expr, *, is_by_span: bool) -> Expr:
        """A circle is integrated by its angle, since ds/dx has no bound where the rib stands upright."""
        rib = self.walk.rib
        if not isinstance(rib, CircularRib):
            ds_dx = ONE if is_by_span else 1 / rib.cosine(X)
            return Integral(integrand * ds_dx, X, length(self.low), length(self.high))
        low, high = (length(_angle_at(rib, x)) for x in (self.low, self.high))
        along = At(integrand, X, rib.centre_x + rib.radius * Call("sin", _ANGLE)) * rib.radius
        if is_by_span:
            along = along * Call("cos", _ANGLE)
        return Integral(along, _ANGLE, low, high) * length(math.pi / 180)

    def _clockwise_moments(self, action: Action) -> list[Expr]:
        if action.bearing is None:
            return [-action.size]
        x, y = self.walk.rib.coordinates(action.at)
        run = self.reach_from(x)
        rise = self.height - length(y)
        return [self.walk.turn * action.along(UP) * _arm(run), -action.along(RIGHT) * _arm(rise)]


def _arm(distance: Expr) -> Expr:
    return ZERO if distance is ZERO else Factor(distance, Role.ARM)


def _negated_terms(expression: Expr) -> Expr:
    """So that no minus sign stands before a bracket."""
    terms = expression.terms if isinstance(expression, Sum) else [expression]
    return total(-term for term in terms)


def _angle_at(rib: CircularRib, x: float) -> float:
    sine = float(x - rib.centre_x.number) / float(rib.radius.number)
    if is_zero(abs(sine) - 1, 1e-4):
        return math.copysign(90, sine)
    return math.degrees(math.asin(sine))
