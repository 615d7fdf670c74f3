"""The frame with its assumed hinges: its forces so far, and the free bodies that are cut from it."""

from collections.abc import Sequence
from typing import NamedTuple

from exgen.derivation.expressions import Expr, Factor, Given, Rival, length
from exgen.derivation.measures import A_FORCE, TENSION
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.marks import Force
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.storeys import Limb, Storey, sideways_loads, storeys_of
from exgen.methods.approximate import wording
from exgen.methods.statics.equilibrium_terms import Action, tagged
from exgen.methods.statics.geometry import RIGHT, Bearing
from exgen.methods.statics.loading import source_of

AN_AXIAL_FORCE = A_FORCE.sensed(TENSION)


class Stub(NamedTuple):
    """The piece of a member from one of its joints to its hinge."""

    limb: Limb
    joint: str


class Frame:
    """`shears` and `axial` hold each member's forces by its name. They are unknowns until a step finds them."""

    def __init__(self, working: Working) -> None:
        self.working = working
        self.structure = working.structure
        self.storeys = storeys_of(self.structure)
        self.limbs = {limb.name: limb for storey in self.storeys for limb in (*storey.girders, *storey.columns)}
        self.shears: dict[str, Value | Unknown] = {name: Unknown(f"V_{{{name}}}", A_FORCE) for name in self.limbs}
        self.axial: dict[str, Value | Unknown] = {name: Unknown(f"N_{{{name}}}", AN_AXIAL_FORCE) for name in self.limbs}
        self._load_actions = {joint: self._loads_at(joint) for joint in self.structure.joints}

    @property
    def has_pinned_bases(self) -> bool:
        return any(not column.to_hinge for column in self.storeys[-1].columns)

    def name_of(self, storey: Storey) -> Sentence:
        if len(self.storeys) == 1:
            return wording.ONLY_STOREY
        if storey is self.storeys[0]:
            return wording.TOP_STOREY
        if storey is self.storeys[-1]:
            return wording.BOTTOM_STOREY
        return wording.NUMBERED_STOREY(number=len(self.storeys) - self.storeys.index(storey))

    def joints_above(self, storey: Storey) -> list[str]:
        """Those above its hinges, from the roof down."""
        return [joint for each in self.storeys[: self.storeys.index(storey) + 1] for joint in each.joints]

    def stubs_at(self, joint: str) -> list[Stub]:
        return [Stub(limb, joint) for limb in self.limbs.values() if joint in (limb.first, limb.last)]

    def outward(self, stub: Stub) -> Point:
        """The direction from its joint to its hinge."""
        member = stub.limb.member
        x, y = map(round, self.structure.axis(member).tangent(0))
        return (x, y) if stub.joint == member.start else (-x, -y)

    def hinge(self, limb: Limb) -> Point:
        return self.structure.axis(limb.member).point(limb.arm(limb.member.start))

    def on_cut(self, stub: Stub) -> list[Action]:
        """The shear and the axial force at its hinge, in their positive senses."""
        name = stub.limb.name
        at = self.hinge(stub.limb)
        x, y = self.outward(stub)
        shear = self.shears[name]
        axial = self.axial[name]
        shear_source = Source((name, "V"), wording.THE_SHEAR(member=name))
        axial_source = Source((name, "N"), wording.THE_AXIAL_FORCE(member=name))
        return [
            Action(at, Bearing.square((y, -x)), shear, shear_source, Force(at, (y, -x), shear.symbol)),
            Action(at, Bearing.square((x, y)), axial, axial_source, Force(at, (x, y), axial.symbol, pulls=True)),
        ]

    def moment_of_shear(self, stub: Stub, sign: int) -> Expr:
        """`sign` times the shear at its hinge, times its length."""
        limb = stub.limb
        # The hinge is taken at the far end when it is at the middle, or the other way round.
        mistaken = limb.span if limb.to_hinge else limb.span / 2
        arm = Factor(length(limb.arm(stub.joint)), Role.ARM, [Rival(Slip.HINGE_MISPLACED, length(mistaken))])
        source = Source((limb.name, "V"), wording.THE_SHEAR(member=limb.name))
        return tagged(sign * self.shears[limb.name] * arm, source)

    def above_hinges(self, storey: Storey) -> list[Action]:
        """What acts on the frame above the hinges of its columns."""
        actions = self.loads_at(self.joints_above(storey))
        for column in storey.columns:
            actions += self.on_cut(Stub(column, column.last))
        return actions

    def loads_at(self, joints: Sequence[str]) -> list[Action]:
        return [action for joint in joints for action in self._load_actions[joint]]

    def _loads_at(self, joint: str) -> list[Action]:
        actions = []
        for load in sideways_loads(self.structure, joint):
            bearing = RIGHT if load.fx > 0 else RIGHT.reversed()
            size: Expr = Given(abs(load.fx), Role.LOAD)
            actions.append(Action(self.structure.joints[joint], bearing, size, source_of(load)))
        return actions

    def piece(self, joints: Sequence[str], stubs: Sequence[Stub]) -> Structure:
        """These joints, with their loads, the members between them, and stubs that end at unnamed points."""
        points = {joint: self.structure.joints[joint] for joint in joints}
        members = [
            Member(limb.first, limb.last) for limb in self.limbs.values() if {limb.first, limb.last} <= {*joints}
        ]
        for stub in stubs:
            tip = f"_{stub.limb.name}"
            points[tip] = self.hinge(stub.limb)
            members.append(Member(stub.joint, tip))
        loads = [load for joint in joints for load in sideways_loads(self.structure, joint)]
        return Structure(points, members, loads=loads, units=self.structure.units)
