"""The structure model, from which both the figure and the key come.

Values are in the structure's own `units`. In a structure with symbols they are formulas (see `scalars`).
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from operator import attrgetter
from typing import Literal

from exgen.mechanics.axes import Axis, Circle, Parabola, Point, Straight
from exgen.mechanics.hanging import Cable, Hanging
from exgen.mechanics.loads import ConcentratedLoad, JointLoad, LineLoad, Load, MemberLoad, MovingLoad
from exgen.mechanics.scalars import is_formula
from exgen.mechanics.strains import Misfit, Strain, Temperature
from exgen.mechanics.units import Units

# An EI or EA with no flexibility at all.
RIGID = math.inf


def is_rigid(stiffness: float | None) -> bool:
    # A formula cannot be compared with infinity.
    return isinstance(stiffness, float) and stiffness == RIGID


def is_flexible(stiffness: float | None) -> bool:
    """Whether it is given, and is not `RIGID`."""
    return stiffness is not None and not is_rigid(stiffness)


@dataclass(frozen=True, slots=True)
class Arch:
    """The curve through three joints. With `secant` inertia, I = I₀ sec θ."""

    joints: tuple[str, str, str]
    shape: Literal["parabola", "circle"] = "parabola"
    inertia: Literal["constant", "secant"] = "constant"

    @property
    def name(self) -> str:
        return "".join(self.joints)


@dataclass(frozen=True)
class Member:
    """A bending member, half of an `arch`, a pin-ended bar or a `cable`. It is named by its joints: `AB`.

    A stiffness of None was not given. Then EI is 1; EA is 1 for a bar, and any other member is
    inextensible; and there is no shear deformation. EI and EA may be `RIGID`.

    `pinned` lists the joints at which this member alone is released. `alpha` is its expansion for each degree,
    and `depth` the distance between its faces.
    """

    start: str
    end: str
    EI: float | None = None
    EA: float | None = None
    GA: float | None = None
    is_bar: bool = False
    arch: Arch | None = None
    pinned: Sequence[str] = ()
    alpha: float | None = None
    depth: float | None = None
    cable: Cable | None = None

    def __post_init__(self) -> None:
        # A member is the key of tables, so a list must become a tuple.
        if isinstance(self.pinned, list):
            object.__setattr__(self, "pinned", tuple(self.pinned))

    @cached_property
    def name(self) -> str:
        return self.start + self.end

    @property
    def bends(self) -> bool:
        """Whether it can carry a bending moment, as a bar or a cable cannot."""
        return not self.is_bar and self.cable is None

    @property
    def has_rigidity(self) -> bool:
        return is_rigid(self.EI) or is_rigid(self.EA)


@dataclass(frozen=True, slots=True)
class Support:
    """`angle` is the line of a roller's or guide's reaction, in degrees from +x.

    `kx`, `ky` and `kr` are springs, which act in directions that the support does not hold rigidly.
    `dx`, `dy` and `rotation` are settlements; under a spring they move its base.
    """

    type: Literal["pin", "roller", "fixed", "guided", "spring"]
    angle: float = 90
    kx: float = 0
    ky: float = 0
    kr: float = 0
    dx: float = 0
    dy: float = 0
    rotation: float = 0

    @property
    def has_spring(self) -> bool:
        return bool(self.kx or self.ky or self.kr)

    @property
    def settles(self) -> bool:
        return bool(self.dx or self.dy or self.rotation)


@dataclass(frozen=True)
class Structure:
    """A plane structure. `members` holds bars and arch halves too.

    `deck` lists, from left to right, the joints over which the `moving` loads travel.
    `relative_stiffness` holds "EI" or "EA" where those values are multiples of one that is not
    stated, so that figures print "2EI". It changes no number. `strains` are its changes of temperature and its misfits.
    """

    joints: Mapping[str, Point]
    members: Sequence[Member]
    supports: Mapping[str, Support] = field(default_factory=dict)
    loads: Sequence[Load] = ()
    hinges: Sequence[str] = ()
    deck: Sequence[str] = ()
    moving: Mapping[str, MovingLoad] = field(default_factory=dict)
    units: Units = field(default_factory=Units)
    relative_stiffness: tuple[str, ...] = ()
    strains: Sequence[Strain] = ()

    def member(self, name: str) -> Member:
        return self._members_by_name[name]

    @cached_property
    def _members_by_name(self) -> dict[str, Member]:
        return {member.name: member for member in self.members}

    def members_at(self, joint: str) -> list[Member]:
        return [member for member in self.members if joint in (member.start, member.end)]

    def is_pinned(self, member: Member, joint: str) -> bool:
        """Whether this end of the member carries no moment: it is released, or at a hinge, or that of a bar."""
        return joint in self.hinges or joint in member.pinned or not member.bends

    def is_pin(self, joint: str) -> bool:
        """Whether every member is pinned there, so that the joint itself has no rotation."""
        return all(self.is_pinned(member, joint) for member in self.members_at(joint))

    def strains_on(self, member: str) -> list[Strain]:
        return [strain for strain in self.strains if strain.member == member]

    def temperatures_on(self, member: str) -> list[Temperature]:
        return [temperature for temperature in self.temperatures if temperature.member == member]

    @property
    def temperatures(self) -> list[Temperature]:
        return [strain for strain in self.strains if isinstance(strain, Temperature)]

    @property
    def misfits(self) -> list[Misfit]:
        return [strain for strain in self.strains if isinstance(strain, Misfit)]

    @property
    def cables(self) -> list[Member]:
        return [member for member in self.members if member.cable]

    def loads_on(self, member: str) -> list[MemberLoad]:
        return [load for load in self.loads if not isinstance(load, JointLoad) and load.member == member]

    @property
    def line_loads(self) -> list[LineLoad]:
        return [load for load in self.loads if isinstance(load, LineLoad)]

    @property
    def concentrated_loads(self) -> list[ConcentratedLoad]:
        """The forces and couples, at joints and along members."""
        return [load for load in self.loads if not isinstance(load, LineLoad)]

    def axis(self, member: Member | str) -> Axis:
        """The line that a member follows. The member may be given by its name."""
        if isinstance(member, str):
            member = self.member(member)
        if self.is_symbolic:
            # A length in symbols rests on what has been assumed of them so far, so it is not kept.
            return self._find_axis(member)
        line = member.start, member.end, member.arch or member.cable
        if line not in self._axes:
            self._axes[line] = self._find_axis(member)
        return self._axes[line]

    @cached_property
    def _axes(self) -> dict[tuple[str, str, Arch | Cable | None], Axis]:
        return {}

    def _find_axis(self, member: Member) -> Axis:
        first = self.joints[member.start]
        second = self.joints[member.end]
        if member.cable:
            return Hanging.between(first, second, member.cable, self.loads_on(member.name))
        if member.arch is None:
            return Straight.between(first, second)
        left, middle, right = (self.joints[joint] for joint in member.arch.joints)
        curve = Parabola if member.arch.shape == "parabola" else Circle
        return curve.through((left, middle, right), first, second)

    def is_same_but_for_loads(self, other: "Structure") -> bool:
        """A cable's shape follows from its loads, so a structure with one is never that."""
        return bool(_all_but_loads(self) == _all_but_loads(other)) and not self.cables

    @cached_property
    def is_symbolic(self) -> bool:
        """A structure with symbols holds every coordinate as a formula, even a plain 0."""
        return any(is_formula(x) for x, _ in self.joints.values())


_all_but_loads = attrgetter(*(each.name for each in fields(Structure) if each.name != "loads"))
