"""The conjugate beam as free bodies: the forces on each of its parts, and the sums of those forces.

It has no moment at a real support, so it comes apart at each one. Upward forces and sagging moments are positive.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from exgen.derivation.expressions import Expr, Factor, Term, length, total
from exgen.derivation.measures import A_LENGTH, A_ROTATION, SAGGING, UPWARD, Measure
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Unknown, Value
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.conjugate_beam import wording
from exgen.methods.deflections.conjugate_beam.supports import Condition, conditions_of
from exgen.methods.deflections.moment_area import wording as area_wording
from exgen.methods.deflections.moment_area.areas import Part
from exgen.methods.statics.geometry import difference, sign_of


class Push(NamedTuple):
    """A force at the global `x`, upward if `way` is 1 and downward if it is −1. An elastic load has its `part`."""

    x: float
    way: int
    size: Value | Unknown
    source: Source
    part: Part | None = None

    def side_of(self, x: float) -> int:
        """1 if it is to the right of x, −1 if to the left, and 0 if it is there."""
        gap = difference(float(self.x), float(x))
        return sign_of(gap) if gap else 0


class FixingMoment(NamedTuple):
    """The sagging moment at a fixed end, which is on the left of the beam if `side` is −1."""

    x: float
    side: int
    size: Unknown
    source: Source


@dataclass(frozen=True)
class Body:
    """The conjugate beam from the point `left` to the point `right`, with all that acts on it."""

    left: str
    right: str
    pushes: Sequence[Push]
    moments: Sequence[FixingMoment]

    @property
    def unknowns(self) -> list[Unknown]:
        sizes = [*(push.size for push in self.pushes), *(moment.size for moment in self.moments)]
        return [size for size in sizes if isinstance(size, Unknown) and size.solved is None]

    def upward_force(self, sign: int = 1) -> Expr:
        """Or, with a `sign` of −1, the downward one."""
        return total(Term(sign * push.way * push.size, push.source) for push in self.pushes)


@dataclass
class ConjugateBeam:
    """`bodies` are its parts from left to right, between the ends and the real supports."""

    asked: AskedMovements
    bodies: list[Body]
    # By the number of an elastic load and the name of a point, the arms that the working has shown.
    _arms: dict[tuple[int, str], Value] = field(default_factory=dict)

    @classmethod
    def of(cls, asked: AskedMovements, parts: Sequence[Part]) -> "ConjugateBeam":
        """The areas of the `parts` are sizes, with no sign."""
        beam = asked.beam
        conditions = conditions_of(beam)
        ends = [joint for joint, condition in conditions.items() if condition is not Condition.INNER_HINGE]
        reactions = _Reactions(asked)
        bodies = []
        for left, right in pairwise(ends):
            low, high = beam.joints[left], beam.joints[right]
            pushes = [*reactions.on_end(left, side=-1), *reactions.on_end(right, side=1)]
            for hinge in beam.hinges:
                if float(low) < float(beam.joints[hinge]) < float(high):
                    pushes.append(reactions.upward(hinge))
            for part in parts:
                if part.outline.lies_between(low, high):
                    way = asked.deflection_sign * part.outline.sign
                    pushes.append(Push(part.outline.centroid, way, part.area, part.source, part))
            pushes.sort(key=lambda push: float(push.x))
            moments = [*reactions.fixing(left, side=-1), *reactions.fixing(right, side=1)]
            bodies.append(Body(left, right, pushes, moments))
        return cls(asked, bodies)

    def whole(self) -> Body:
        """The shear in a hinge acts both ways, and is left out."""
        pushes = [push for body in self.bodies for push in body.pushes]
        outside = [push for push in pushes if sum(other.size is push.size for other in pushes) == 1]
        moments = [moment for body in self.bodies for moment in body.moments]
        return Body(self.bodies[0].left, self.bodies[-1].right, outside, moments)

    def pieces_beside(self, point: str, side: int) -> dict[int, Body]:
        """What lies to the left of a cut, under the key −1, and to its right, under 1. Each ends at a real support.

        The cut is just to this `side` of the point, if that matters.
        """
        points = self.asked.points
        x = points[point]
        holding = [body for body in self.bodies if float(points[body.left]) <= float(x) <= float(points[body.right])]
        body = holding[-1] if side > 0 else holding[0]
        if point == body.left:
            side = 1
        elif point == body.right:
            side = -1
        # A force at the point itself is on the other side of the cut.
        on_left = [push for push in body.pushes if (push.side_of(x) or -side) < 0]
        on_right = [push for push in body.pushes if (push.side_of(x) or -side) >= 0]
        return {
            -1: replace(body, right=point, pushes=on_left, moments=[each for each in body.moments if each.side < 0]),
            1: replace(body, left=point, pushes=on_right, moments=[each for each in body.moments if each.side > 0]),
        }

    def show_arms(self, body: Body, point: str) -> None:
        """A line with those of its elastic loads that the working has not shown yet."""
        new = []
        for push in body.pushes:
            if push.part and (push.part.number, point) not in self._arms:
                arm = Value(f"d_{{{push.part.number}{point}}}", push.part.arm_about(self.asked.points[point]), A_LENGTH)
                self._arms[push.part.number, point] = arm
                new.append(arm)
        if new:
            label = area_wording.ARMS if len(new) > 1 else area_wording.ARM
            self.asked.working.show_together(*new, label=label(point=point))

    def moment_about(self, body: Body, point: str, sign: int = 1) -> Expr:
        """Anticlockwise or, with a `sign` of −1, clockwise. `show_arms` must have been called."""
        x = self.asked.points[point]
        terms = [Term(sign * moment.side * moment.size, moment.source) for moment in body.moments]
        for push in body.pushes:
            if not push.side_of(x):
                continue
            if push.part:
                arm: Expr = self._arms[push.part.number, point]
            else:
                arm = Factor(length(push.side_of(x) * (push.x - x)), Role.ARM)
            terms.append(Term(sign * push.way * push.side_of(x) * push.size * arm, push.source))
        return total(terms)


class _Reactions:
    """Makes the unknowns of the conjugate beam."""

    def __init__(self, asked: AskedMovements) -> None:
        self._beam = asked.beam
        self._conditions = conditions_of(asked.beam)
        per = asked.beam.rigidity(asked.beam.structure.members[0]).per
        self._force: Measure = A_ROTATION.over(per)
        self._moment: Measure = A_LENGTH.sensed(SAGGING).over(per)
        self._hinge_shears: dict[str, Unknown] = {}

    def upward(self, joint: str, subscript: str = "") -> Push:
        size = Unknown(f"R_{{{subscript or joint}}}'", self._force.sensed(UPWARD))
        return Push(self._beam.joints[joint], 1, size, Source(size, wording.THE_REACTION(joint=joint)))

    def on_end(self, joint: str, side: int) -> list[Push]:
        """The force, if there is one, on the end of a part. `side` is −1 for its left end and 1 for its right."""
        beam = self._beam
        condition = self._conditions[joint]
        member = next(each for each in beam.structure.members_at(joint) if beam.side_of(each, joint) == -side)
        if beam.is_clamped(member, joint):
            return []
        if condition is Condition.HINGE_ON_SUPPORT:
            return [self.upward(joint, f"{joint},{'L' if side > 0 else 'R'}")]
        if condition is not Condition.INNER_SUPPORT:
            return [self.upward(joint)]
        shear = self._hinge_shears.setdefault(joint, Unknown(f"V_{{{joint}}}'", self._force))
        return [Push(beam.joints[joint], -side, shear, Source(shear, wording.THE_HINGE_SHEAR(joint=joint)))]

    def fixing(self, joint: str, side: int) -> list[FixingMoment]:
        if self._conditions[joint] is not Condition.FREE_END:
            return []
        size = Unknown(f"M_{{{joint}}}'", self._moment)
        return [
            FixingMoment(self._beam.joints[joint], side, size, Source(size, wording.THE_FIXING_MOMENT(joint=joint)))
        ]
