"""Structures that share a figure but no joint, as in "classify each of these three"."""

from dataclasses import replace

from exgen.mechanics.hanging import Cable
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import SIGNATURES, Quantity

# These may name a joint or a member, and are then about the separate structure that holds it.
COUNTS = ("static_degree", "kinematic_degree", "stable")


def place_named(quantity: Quantity) -> str | None:
    """The A of `stable(A)` or of `static_degree(A, external)`. Any other quantity has none."""
    if quantity.name not in COUNTS or not quantity.arguments:
        return None
    first = str(quantity.arguments[0])
    return None if first in SIGNATURES[quantity.name].words else first


def without_place(quantity: Quantity) -> Quantity:
    """The same question, as it is put to the separate structure alone."""
    if place_named(quantity) is None:
        return quantity
    return Quantity(quantity.name, quantity.arguments[1:])


def joint_of(structure: Structure, place: str) -> str:
    """The place itself if it is a joint, and otherwise the start of that member."""
    return place if place in structure.joints else structure.member(place).start


def separate_joints(structure: Structure) -> list[frozenset[str]]:
    """The joints of each separate structure, in the order of their first names."""
    groups = {joint: frozenset([joint]) for joint in structure.joints}
    for member in structure.members:
        joined = groups[member.start] | groups[member.end]
        groups |= dict.fromkeys(joined, joined)
    return sorted(set(groups.values()), key=min)


def alone(structure: Structure, joints: frozenset[str]) -> Structure:
    """The separate structure that has these joints. It has no loads, since no count depends on them."""
    return replace(
        structure,
        joints={name: point for name, point in structure.joints.items() if name in joints},
        members=tuple(_taut(member) for member in structure.members if member.start in joints),
        supports={joint: support for joint, support in structure.supports.items() if joint in joints},
        hinges=tuple(hinge for hinge in structure.hinges if hinge in joints),
        loads=(),
        strains=(),
        deck=(),
        moving={},
    )


def _taut(member: Member) -> Member:
    """Without its loads, a cable has a shape only if its tension is given."""
    return replace(member, cable=Cable(H=1)) if member.cable else member
