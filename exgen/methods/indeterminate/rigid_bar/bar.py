"""Reading a structure as a rigid bar, its pin and its elastic props."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from exgen.derivation.measures import A_FORCE, TENSION, UPWARD
from exgen.derivation.values import Unknown
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Member, Structure, is_flexible, is_rigid
from exgen.mechanics.quantities import Quantity
from exgen.methods.indeterminate.force_method.yielding import is_upright_spring
from exgen.methods.indeterminate.spans.span import piece_of
from exgen.methods.numeric.parts import reach
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.geometry import difference, sign_of
from exgen.methods.statics.loading import Loading
from exgen.methods.unsuitable import Unsuitable


@dataclass(frozen=True, eq=False)
class Prop:
    """An upright `rod` from the bar's `joint` to its `anchor` or, with no rod, a spring whose anchor is that joint.

    `force` is the rod's tension or the spring's reaction. `lift` is 1 if that acts upward on the bar, and else −1.
    """

    joint: str
    anchor: str
    force: Unknown
    lift: int = 1
    rod: Member | None = None

    @property
    def name(self) -> str:
        return self.rod.name if self.rod else self.joint


class RigidBar(NamedTuple):
    """`body` is the bar alone, with the loads. Its `props` are in order of their distance from the `pin`."""

    body: Structure
    pin: str
    props: list[Prop]

    def offset(self, x: float) -> float:
        """To the right of the pin."""
        return difference(x, self.body.joints[self.pin][0])

    def offset_of(self, joint: str) -> float:
        return self.offset(self.body.joints[joint][0])


def rigid_bar_of(loading: Loading) -> RigidBar:
    structure = loading.structure
    body = _body_of(structure)
    if any(support.settles for support in structure.supports.values()):
        raise Unsuitable("a support settles.")
    held = {joint: support for joint, support in structure.supports.items() if joint in body.joints}
    springs = [joint for joint, support in held.items() if is_upright_spring(support)]
    pins = [joint for joint, support in held.items() if support.type == "pin" and not support.has_spring]
    if len(pins) != 1 or len(springs) + 1 != len(held):
        raise Unsuitable("the bar must have one pin, and no other support but upright springs.")
    props = [_rod(structure, body, member) for member in structure.members if member.is_bar]
    for joint in springs:
        symbol = loading.reaction_symbol(Quantity("Ry", (joint,)))
        props.append(Prop(joint, joint, Unknown(symbol, A_FORCE.sensed(UPWARD))))
    bar = RigidBar(body, pins[0], props)
    if len(props) < 2 or any(prop.joint == bar.pin for prop in props):
        raise Unsuitable("the bar must have two or more rods or springs, away from its pin.")
    return bar._replace(props=sorted(props, key=lambda prop: abs(float(bar.offset_of(prop.joint)))))


def _body_of(structure: Structure) -> Structure:
    members = [member for member in structure.members if not member.is_bar]
    if not members or not all(_is_unyielding(structure, member) for member in members):
        raise Unsuitable("it needs one straight rigid bar with no hinge, and no other member that bends.")
    body = replace(piece_of(structure, members, structure.loads), hinges=())
    if not is_level_beam(body) or len(reach(members, members[0].start)) < len(body.joints):
        raise Unsuitable("the rigid bar must be level and in one piece.")
    names = [member.name for member in members]
    for load in structure.loads:
        is_on_bar = load.joint in body.joints if isinstance(load, JointLoad) else load.member in names
        if not is_on_bar:
            raise Unsuitable("every load must be on the rigid bar.")
    return body


def _is_unyielding(structure: Structure, member: Member) -> bool:
    has_hinge = any(structure.is_pinned(member, joint) for joint in (member.start, member.end))
    return is_rigid(member.EI) and not (is_flexible(member.EA) or member.GA or member.arch or has_hinge)


def _rod(structure: Structure, body: Structure, rod: Member) -> Prop:
    joint, anchor = (rod.start, rod.end) if rod.start in body.joints else (rod.end, rod.start)
    x, y = structure.joints[joint]
    anchor_x, anchor_y = structure.joints[anchor]
    support = structure.supports.get(anchor)
    is_anchored = support is not None and support.type == "pin" and len(structure.members_at(anchor)) == 1
    if joint not in body.joints or not is_anchored or difference(x, anchor_x) or is_rigid(rod.EA):
        raise Unsuitable(f"{rod.name} is not an upright elastic rod from the bar to a pin of its own.")
    tension = Unknown(f"N_{{{rod.name}}}", A_FORCE.sensed(TENSION))
    return Prop(joint, anchor, tension, sign_of(anchor_y - y), rod)
