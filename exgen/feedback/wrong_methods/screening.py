"""Telling, without solving it, that a wrong structure is too far from the right one to earn full marks.

Solving each wrong structure would double the cost of a variant. Most differ so much that some answer must show it.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from exgen.feedback.hints.mistakes import Altered
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import LineLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Kind, Quantity, kind_of
from exgen.methods.numeric.parts import hinged_joints
from exgen.problems.parts.part import Part

# A load is changed grossly if its size, its place and its length together change by more than this share.
_GROSS_CHANGE_OF_LOAD = 0.15
# A restraint matters if its moment, or the turn that it would prevent, is more than this share of the largest.
_GROSS_CHANGE_OF_RESTRAINT = 0.3
_RATIOS_IGNORED = "EI ratios ignored"


class _Outline(NamedTuple):
    """A load's resultant, with its place and its length as shares of the member's."""

    size: float
    place: float
    length: float


def without_repeats(alterations: Iterable[Altered], parts: Sequence[Part]) -> Iterator[Altered]:
    """Where only forces are asked, it makes no difference which one EI is given to every member."""
    kinds = {kind_of(quantity) for part in parts for quantity in part.quantities}
    asks_only_forces = kinds <= {Kind.FORCE, Kind.MOMENT}
    has_tried_one_stiffness = False
    for altered in alterations:
        if asks_only_forces and altered.name == _RATIOS_IGNORED and _only_bends(altered.structure):
            if has_tried_one_stiffness:
                continue
            has_tried_one_stiffness = True
        yield altered


def _only_bends(structure: Structure) -> bool:
    """Whether its forces depend on the ratios of EI alone."""
    if any(support.settles or support.has_spring for support in structure.supports.values()):
        return False
    return not any(member.is_bar or member.EA or member.GA for member in structure.members)


def is_gross(wrong: Structure, analysis: Analysis) -> bool:
    right = analysis.structure
    removed = [load for load in right.loads if load not in wrong.loads]
    added = [load for load in wrong.loads if load not in right.loads]
    if len(removed) == 1 and len(added) == 1:
        return _change_of_load(removed[0], added[0], right) > _GROSS_CHANGE_OF_LOAD
    released = [joint for joint in wrong.hinges if joint not in right.hinges]
    clamped = []
    for joint, support in right.supports.items():
        was_fixed = support.type == "fixed"
        is_fixed = wrong.supports[joint].type == "fixed"
        if was_fixed and not is_fixed:
            released.append(joint)
        elif is_fixed and not was_fixed:
            clamped.append(joint)
    if any(_carries_much_moment(joint, analysis) for joint in released):
        return True
    return any(_turns_much(joint, analysis) for joint in clamped)


def _change_of_load(right: Load, wrong: Load, structure: Structure) -> float:
    """Zero where it cannot be told, so that the structure is solved."""
    before = _outline(right, structure)
    after = _outline(wrong, structure)
    if before is None or after is None:
        return 0.0
    return abs(after.size / before.size - 1) + abs(after.place - before.place) + abs(after.length - before.length)


def _outline(load: Load, structure: Structure) -> _Outline | None:
    """None for a joint's load, and for a line load that changes sign. A couple alone stands for its resultant."""
    if isinstance(load, PointLoad):
        size = math.hypot(load.fx, load.fy) or abs(load.m)
        span = structure.axis(load.member).span
        return _Outline(size=size, place=load.at / span, length=0.0) if size else None
    if not isinstance(load, LineLoad):
        return None
    first, last = load.w
    if first * last < 0 or not first + last:
        return None
    span = structure.axis(load.member).span
    start, end = load.extent(span)
    length = end - start
    centroid = start + length * (first + 2 * last) / (3 * (first + last))
    return _Outline(size=abs(first + last) / 2 * length, place=centroid / span, length=length / span)


def _carries_much_moment(joint: str, analysis: Analysis) -> bool:
    members = [member for member in analysis.structure.members_at(joint) if not member.is_bar]
    moments = [abs(analysis.value(Quantity("end_moment", (member.name, joint)))) for member in members]
    return max(moments, default=0.0) > _GROSS_CHANGE_OF_RESTRAINT * analysis.largest(Kind.MOMENT)


def _turns_much(joint: str, analysis: Analysis) -> bool:
    structure = analysis.structure
    if hinged_joints(structure) or any(member.is_bar for member in structure.members):
        # A hinge has no one rotation.
        return False
    turns = {name: abs(analysis.value(Quantity("rotation", (name,)))) for name in structure.supports}
    return turns[joint] > _GROSS_CHANGE_OF_RESTRAINT * max(turns.values())
