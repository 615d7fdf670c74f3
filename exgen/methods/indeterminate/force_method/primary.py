"""The primary structure: what is left when the redundants are released, and the names that go with each release."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from exgen.derivation.expressions import ZERO, Expr, Given
from exgen.derivation.measures import (
    A_FORCE,
    A_LENGTH,
    A_MOMENT,
    A_ROTATION,
    ANTICLOCKWISE,
    TENSION,
    UPWARD,
    Measure,
    Senses,
)
from exgen.derivation.tags import Role
from exgen.derivation.values import Unknown
from exgen.derivation.wording import Sentence
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Member, Structure, Support
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import direction, is_zero
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.numeric.parts import part_of
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.cuts import Walk
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import Loading

# No kind of support holds a joint against turning alone, so a spring as stiff as this stands in for one.
_RIGID_SPRING = 1e15
# A tension draws the two ends of a cut bar toward each other, and then past.
_OVERLAP = Senses("an overlap", "a gap")


@dataclass(frozen=True, eq=False)
class Release:
    """One redundant. `tag` is the subscript of its movements: its joint where that is enough, or else its number.

    The redundant is `sign` times the unknown, and so is each quantity in `answers` with the sign given there. A
    reaction that stands for the pull of a `tie` goes by that bar's name.
    """

    redundant: Quantity
    unknown: Unknown
    tag: str
    structure: Structure
    sign: int = 1
    answers: Mapping[Quantity, int] = field(default_factory=dict)
    tie: Member | None = None

    @property
    def cut_bar(self) -> str:
        """The name of the bar whose tension it is, if it is one."""
        if self.tie:
            return self.tie.name
        return self.redundant.member if self.redundant.name == "N" else ""

    @property
    def as_asked(self) -> Quantity:
        """The redundant, as a problem names it."""
        return Quantity("N", (self.cut_bar,)) if self.cut_bar else self.redundant

    @property
    def is_reaction(self) -> bool:
        return self.redundant.name not in ("N", "M")

    @property
    def is_named_by_joint(self) -> bool:
        return self.is_reaction and self.tag == self.redundant.joint

    @property
    def is_couple(self) -> bool:
        return self.redundant.name in ("Rm", "M")

    @property
    def joint(self) -> str:
        """Where a reaction or an end moment acts."""
        if self.is_reaction:
            return self.redundant.joint
        return _joint_of_end(self.structure, self.redundant)

    @property
    def symbol(self) -> str:
        """Of the movement there under the loads."""
        return f"{'θ' if self.is_couple else 'Δ'}_{{{self.tag}}}"

    @property
    def measure(self) -> Measure:
        """Of a movement there, which is positive in the sense of the redundant."""
        if not self.is_reaction:
            return A_ROTATION if self.is_couple else A_LENGTH.sensed(_OVERLAP)
        if self.is_couple:
            return A_ROTATION.sensed(ANTICLOCKWISE.times(self.sign))
        return A_LENGTH.sensed(UPWARD if self.tie else self.unknown.measure.senses)

    @property
    def way(self) -> Point:
        """The direction of a reaction. A couple has none."""
        if self.redundant.name == "R":
            return direction(self.structure.supports[self.joint].angle)
        return int(self.redundant.name == "Rx"), int(self.redundant.name == "Ry")

    def unit_load(self) -> JointLoad:
        """A unit value of a reaction, as a load on the primary structure."""
        fx, fy = self.way
        return JointLoad(self.joint, fx, fy, self.sign if self.is_couple else 0, label="1")

    @cached_property
    def settlement(self) -> Expr:
        """How far the real support is made to move, in the sense of the redundant."""
        if not self.is_reaction:
            return ZERO
        support = self.structure.supports[self.joint]
        along_x, along_y = self.way
        size = self.sign * support.rotation if self.is_couple else along_x * support.dx + along_y * support.dy
        return sign_of(size) * Given(abs(size), Role.SETTLEMENT, f"δ_{{{self.tag}}}") if size else ZERO

    @property
    def title(self) -> Sentence:
        """Of the step that finds the movements there."""
        if self.is_named_by_joint:
            return wording.MOVEMENTS_AT_JOINT(joint=self.joint)
        if self.cut_bar:
            return wording.MOVEMENTS_AT_CUT(member=self.cut_bar)
        return wording.MOVEMENTS_AT_RELEASE(number=self.tag)

    @property
    def words(self) -> Sentence:
        if self.cut_bar:
            return wording.BAR_FORCE(symbol=self.unknown, member=self.cut_bar)
        if self.redundant.name == "M":
            return wording.END_MOMENT(symbol=self.unknown, member=self.redundant.member, joint=self.joint)
        return (wording.FIXING_MOMENT if self.is_couple else wording.REACTION)(symbol=self.unknown)


def flexibility_symbol(moved: Release, acting: Release) -> str:
    comma = "" if len(moved.tag) == len(acting.tag) == 1 else ","
    return f"f_{{{moved.tag}{comma}{acting.tag}}}"


def flexibility_measure(moved: Release, acting: Release) -> Measure:
    """A movement for each unit of a redundant."""
    return Measure(moved.measure.dimension.times(acting.unknown.measure.dimension, -1))


def releases_of(actual: Loading, redundants: Sequence[Quantity]) -> list[Release]:
    joints = {redundant.joint for redundant in redundants if redundant in actual.restraints}
    is_named_by_joint = len(joints) == len(redundants)
    releases = []
    for number, redundant in enumerate(redundants, start=1):
        tag = redundant.joint if is_named_by_joint else str(number)
        releases.append(Release(redundant, _unknown_for(actual, redundant), tag, actual.structure))
    return releases


def _unknown_for(actual: Loading, redundant: Quantity) -> Unknown:
    if redundant in actual.restraints:
        return Unknown(actual.reaction_symbol(redundant), actual.reaction_measure(redundant))
    if redundant.name == "N":
        return Unknown(f"N_{{{redundant.member}}}", A_FORCE.sensed(TENSION))
    member = actual.structure.member(redundant.member)
    joint = _joint_of_end(actual.structure, redundant)
    far_joint = member.end if joint == member.start else member.start
    walk = Walk(actual, member, member.start)
    senses = walk.measure("M").senses.times(walk.solver_sign("M"))
    return Unknown(f"X_{{{joint}{far_joint}}}", A_MOMENT.sensed(senses))


def _joint_of_end(structure: Structure, end_moment: Quantity) -> str:
    member = structure.member(end_moment.member)
    return member.start if is_zero(end_moment.position, structure.axis(member).span) else member.end


def primary_structure(structure: Structure, releases: Sequence[Release]) -> Structure:
    """With the released reactions taken from its supports. A bar or an end moment is released by its value alone."""
    supports = {}
    for joint, support in structure.supports.items():
        released = [release.redundant.name for release in releases if release.is_reaction and release.joint == joint]
        weakened = _weakened(support, released) if released else support
        if weakened:
            supports[joint] = weakened
    return _with_one_pin(replace(structure, supports=supports), structure)


def without_cut_bars(structure: Structure, releases: Sequence[Release]) -> Structure:
    """A support that only a cut bar reached goes with it."""
    cut = {release.cut_bar for release in releases}
    members = [member for member in structure.members if member.name not in cut]
    joints = {joint for member in members for joint in (member.start, member.end)}
    strains = [strain for strain in structure.strains if strain.member not in cut]
    return part_of(replace(structure, members=members, strains=strains), joints)


def _with_one_pin(primary: Structure, actual: Structure) -> Structure:
    """A released wall becomes a roller, if another support holds a beam that no load pushes along."""
    if not is_level_beam(primary) or any(load.fx for load in primary.concentrated_loads):
        return primary
    if any(load.direction != "y" for load in primary.line_loads):
        return primary
    supports = dict(primary.supports)
    holding = [joint for joint, support in supports.items() if support.type in ("pin", "fixed")]
    for joint in holding[1:]:
        if supports[joint].type == "pin" and actual.supports[joint].type == "fixed":
            supports[joint] = replace(supports[joint], type="roller", angle=90)
    return replace(primary, supports=supports)


def _weakened(support: Support, released: Collection[str]) -> Support | None:
    support = replace(
        support,
        kx=0 if "Rx" in released else support.kx,
        ky=0 if "Ry" in released else support.ky,
        kr=0 if "Rm" in released else support.kr,
        dx=0 if "Rx" in released else support.dx,
        dy=0 if "Ry" in released else support.dy,
        rotation=0 if "Rm" in released else support.rotation,
    )
    holds_turning = support.type in ("fixed", "guided") and "Rm" not in released
    angles = [angle for name, angle in _rigid_lines(support).items() if name not in released]
    if len(angles) == 2:
        return replace(support, type="fixed" if holds_turning else "pin")
    if angles:
        return replace(support, type="guided" if holds_turning else "roller", angle=angles[0])
    springs = replace(support, type="spring", kr=_RIGID_SPRING if holds_turning else support.kr)
    return springs if springs.has_spring else None


def _rigid_lines(support: Support) -> dict[str, float]:
    """The angle of each force that it gives without yielding."""
    if support.type in ("pin", "fixed"):
        return {"Rx": 0, "Ry": 90}
    if support.type == "spring":
        return {}
    cosine, sine = direction(support.angle)
    if cosine and sine:
        return {"R": support.angle}
    return {"Rx" if cosine else "Ry": support.angle}
