"""The parts that a structure falls into when it is cut, or taken apart at a hinge."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.actions import loads_on
from exgen.methods.numeric.equations import is_rigid, reactions_of


def reach(members: Iterable[Member], start: str) -> set[str]:
    """The joints connected to `start` through these members."""
    neighbours: dict[str, list[str]] = {}
    for member in members:
        neighbours.setdefault(member.start, []).append(member.end)
        neighbours.setdefault(member.end, []).append(member.start)
    found = {start}
    waiting = [start]
    while waiting:
        for joint in neighbours.get(waiting.pop(), ()):
            if joint not in found:
                found.add(joint)
                waiting.append(joint)
    return found


def part_of(structure: Structure, joints: Collection[str], without_loads_at: Collection[str] = ()) -> Structure:
    """The members among some joints, with the loads and supports that belong to them."""
    members = [member for member in structure.members if member.start in joints and member.end in joints]
    names = [member.name for member in members]
    own_joints = [joint for joint in joints if joint not in without_loads_at]
    return replace(
        structure,
        joints={name: point for name, point in structure.joints.items() if name in joints},
        members=members,
        supports={joint: support for joint, support in structure.supports.items() if joint in own_joints},
        loads=loads_on(structure.loads, names, own_joints),
        strains=[strain for strain in structure.strains if strain.member in names],
    )


def hinged_joints(structure: Structure) -> list[str]:
    """Those with a hinge, or with the released end of a member."""
    released = [joint for member in structure.members for joint in member.pinned]
    return sorted({*structure.hinges, *released})


def hinge_sides(structure: Structure) -> dict[str, list[frozenset[str]]]:
    """For each hinge, the joints on each side of it, smallest side first. No side holds the hinge itself.

    A joint of bars counts as a hinge if the structure falls apart there. A hinge in a closed ring has one side.
    A rigid joint counts too, if all that joins some side to it is pinned there.
    """
    found = {}
    for joint in structure.joints:
        if not any(structure.is_pinned(member, joint) for member in structure.members_at(joint)):
            continue
        sides = sides_of(structure, joint)
        if len(sides) == 1 and joint not in structure.hinges:
            continue
        if is_rigid(structure, joint):
            sides = _sides_with_no_moment(structure, joint, sides)
        if sides:
            found[joint] = sorted(sides, key=lambda side: (len(side), sorted(side)))
    return found


def _sides_with_no_moment(structure: Structure, joint: str, sides: list[frozenset[str]]) -> list[frozenset[str]]:
    """Each side that is only pinned to a rigid joint. The others make one more, unless a couple acts on the joint."""
    attached = [member for member in structure.members_at(joint) if not structure.is_pinned(member, joint)]
    neighbours = {end for member in attached for end in (member.start, member.end)}
    pinned = [side for side in sides if not side & neighbours]
    if not pinned or takes_couple(structure, joint):
        return pinned
    rest = frozenset(other for side in sides if side not in pinned for other in side)
    return [*pinned, rest]


def takes_couple(structure: Structure, joint: str) -> bool:
    """Whether a load or a support puts a couple on the joint itself."""
    is_loaded = any(isinstance(load, JointLoad) and load.joint == joint and load.m for load in structure.loads)
    return is_loaded or Quantity("Rm", (joint,)) in reactions_of(structure)


def joined_rigidly(structure: Structure) -> list[list[Member]]:
    """The members in groups, each of which rigid joints make into one piece."""
    groups = [[member] for member in structure.members]
    for joint in structure.joints:
        meeting = [member for member in structure.members_at(joint) if not structure.is_pinned(member, joint)]
        if meeting:
            joined = [group for group in groups if any(member in group for member in meeting)]
            groups = [group for group in groups if group not in joined]
            groups.append([member for group in joined for member in group])
    return groups


def sides_of(structure: Structure, joint: str) -> list[frozenset[str]]:
    """The sets of joints that are connected only through this one."""
    elsewhere = [member for member in structure.members if joint not in (member.start, member.end)]
    sides: list[frozenset[str]] = []
    for member in structure.members_at(joint):
        neighbour = member.end if member.start == joint else member.start
        if not any(neighbour in side for side in sides):
            sides.append(frozenset(reach(elsewhere, neighbour)))
    return sides
