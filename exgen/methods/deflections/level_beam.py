"""A level beam as one line, with every place on it given by its global x."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from exgen.derivation.expressions import EI, Expr, Given, Stiffness
from exgen.derivation.tags import Role
from exgen.mechanics.loads import ConcentratedLoad, JointLoad, LineLoad
from exgen.mechanics.model import Member, Structure, is_rigid
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.free_strains import curves
from exgen.methods.numeric.actions import line_direction
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.geometry import difference, sign_of
from exgen.methods.unsuitable import Unsuitable


class Spread(NamedTuple):
    """A line load from x = `start` to x = `end`, with its downward intensity at each."""

    start: float
    end: float
    first: float
    last: float

    def at(self, x: float) -> float:
        """The intensity, on the same straight line even beyond the load's ends."""
        change = difference(self.first, self.last) * (x - self.start) / (self.end - self.start)
        return difference(self.first, change)


class Rigidity(NamedTuple):
    """`expression` goes under a formula, whose value is then a number over `per`, if there is one.

    `stated` is what to put for EI at the end, where the problem gives it as a number.
    """

    expression: Expr
    per: Stiffness | None
    stated: Given | None


@dataclass(frozen=True)
class LevelBeam:
    """`joints` holds the x of each joint, from left to right. Unless it `keeps_symbol`, each EI is a number."""

    structure: Structure
    joints: dict[str, float]
    keeps_symbol: bool = True

    @classmethod
    def of(cls, structure: Structure, *, takes_hinges: bool = False) -> "LevelBeam":
        """It must deform in bending alone and rest on level, rigid supports."""
        names = sorted(structure.joints, key=lambda joint: float(structure.joints[joint][0]))
        links = {frozenset((member.start, member.end)) for member in structure.members}
        if not is_level_beam(structure) or links != set(map(frozenset, pairwise(names))):
            raise Unsuitable("the structure is not one level beam.")
        if any(member.GA for member in structure.members):
            raise Unsuitable("the beam has shear deformation.")
        if not takes_hinges and (structure.hinges or any(member.pinned for member in structure.members)):
            raise Unsuitable("the beam has a hinge.")
        for support in structure.supports.values():
            if support.has_spring or support.dx or support.angle != 90 or support.type == "guided":
                raise Unsuitable("the beam has a spring, a guide, an inclined roller or a sideways settlement.")
        return cls(structure, {name: structure.joints[name][0] for name in names})

    @property
    def supports(self) -> list[str]:
        """From left to right."""
        return [joint for joint in self.joints if joint in self.structure.supports]

    def with_free_curvatures(self) -> "LevelBeam":
        """A curvature from temperature is not over EI, so a beam that has one is worked in numbers."""
        is_curved = any(curves(self.structure, member) for member in self.structure.members)
        return replace(self, keeps_symbol=not is_curved)

    @property
    def hinges(self) -> list[str]:
        """The joints within the beam at which the slope can jump, from left to right."""
        structure = self.structure
        _, *inner, _ = self.joints
        return [
            joint for joint in inner if any(structure.is_pinned(each, joint) for each in structure.members_at(joint))
        ]

    def is_clamped(self, member: Member, joint: str) -> bool:
        """Whether a fixed support stops this end of the member from turning."""
        support = self.structure.supports.get(joint)
        return support is not None and support.type == "fixed" and not self.structure.is_pinned(member, joint)

    def member_at(self, x: float) -> Member:
        """At a point that is not a joint."""

        def holds(member: Member) -> bool:
            return (float(self.joints[member.start]) < float(x)) != (float(self.joints[member.end]) < float(x))

        return next(filter(holds, self.structure.members))

    def place_of(self, x: float) -> tuple[Member, float]:
        """A member that holds this x, and the position along it."""
        joint = self.joint_at(x)
        member = self.structure.members_at(joint)[0] if joint else self.member_at(x)
        return member, abs(difference(x, self.joints[member.start]))

    def heading_of(self, member: Member) -> int:
        """1 if it runs to the right, and −1 if to the left."""
        return sign_of(self.joints[member.end] - self.joints[member.start])

    def side_of(self, member: Member, joint: str) -> int:
        """1 if the member lies to the right of this joint of its own, and −1 if to the left."""
        return self.heading_of(member) if joint == member.start else -self.heading_of(member)

    def x_on(self, member: str, position: float) -> float:
        return self.structure.axis(member).point(position)[0]

    def x_of(self, quantity: Quantity) -> float:
        """Where a deflection or a rotation is asked."""
        if quantity.has_position:
            return self.x_on(quantity.member, quantity.position)
        return self.joints[quantity.joint]

    def x_of_load(self, load: ConcentratedLoad) -> float:
        return self.joints[load.joint] if isinstance(load, JointLoad) else self.x_on(load.member, load.at)

    def joint_at(self, x: float) -> str | None:
        return next((joint for joint, own in self.joints.items() if not difference(x, own)), None)

    def spread_of(self, load: LineLoad) -> Spread:
        _, upward = line_direction(self.structure, load)
        positions = load.extent(self.structure.axis(load.member).span)
        start, end = (self.x_on(load.member, position) for position in positions)
        first, last = (-upward * intensity for intensity in load.w)
        return Spread(start, end, first, last) if start < end else Spread(end, start, last, first)

    def rigidity(self, member: Member) -> Rigidity:
        """Stiffnesses that are numbers are written as multiples of EI. Where they are stated, EI is the least."""
        structure = self.structure
        # A rigid member's curvature is left out, so that nothing is divided by its stiffness.
        own = 1 if is_rigid(member.EI) else member.EI or 1
        is_stated = "EI" not in structure.relative_stiffness and all(each.EI for each in structure.members)
        if not self.keeps_symbol:
            return Rigidity(Given(own, Role.STIFFNESS, "EI"), None, None)
        if not is_stated:
            return Rigidity(_times_ei(own), EI, None)
        if structure.is_symbolic:
            return Rigidity(Given(own, Role.STIFFNESS), None, None)
        least = min((each.EI or 1 for each in structure.members if not is_rigid(each.EI)), default=1)
        return Rigidity(_times_ei(own / least), EI, Given(least, Role.STIFFNESS, "EI"))


def _times_ei(ratio: float) -> Expr:
    return EI if ratio == 1 else Given(ratio, Role.STIFFNESS) * EI
