"""Counting a beam's fixing moments as the parts do, so that each has one sign in the working and in the answer."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.derivation.measures import A_MOMENT, ANTICLOCKWISE, CLOCKWISE, SAGGING
from exgen.derivation.values import Unknown
from exgen.derivation.working import Working
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero
from exgen.methods.indeterminate.force_method.primary import Release
from exgen.methods.statics.geometry import sign_of


def in_signs_asked(working: Working, releases: Sequence[Release]) -> list[Release]:
    """The fixing moments of a level beam, each counted in the sense that the parts ask for.

    One that is not asked for follows the other, if that is asked for as a bending moment.
    """
    asked = {release: _asked_at_wall(working, release) for release in releases if _is_at_an_end(release)}
    is_bending = any(quantity and quantity.name == "M" for quantity in asked.values())
    counted = []
    for release in releases:
        quantity = asked.get(release)
        if release in asked and quantity is None and is_bending:
            quantity = _bending_moment_at(release)
        counted.append(_counted_as(release, quantity, working.asked_sign(quantity)) if quantity else release)
    return counted


def _is_at_an_end(release: Release) -> bool:
    """Whether it is the moment at a wall that holds one member, and does not yield."""
    if release.redundant.name != "Rm" or release.structure.supports[release.joint].has_spring:
        return False
    at_joints = [load for load in release.structure.loads if isinstance(load, JointLoad)]
    has_couple = any(load.m for load in at_joints if load.joint == release.joint)
    return len(release.structure.members_at(release.joint)) == 1 and not has_couple


def _bending_moment_at(wall: Release) -> Quantity:
    (member,) = wall.structure.members_at(wall.joint)
    return Quantity("M", (member.name, 0 if member.start == wall.joint else wall.structure.axis(member).span))


def _asked_at_wall(working: Working, wall: Release) -> Quantity | None:
    """The reaction, the end moment or the bending moment there, whichever is asked for first in that order."""
    section = _bending_moment_at(wall)
    span = wall.structure.axis(section.member).span
    for quantity in (wall.redundant, Quantity("end_moment", (section.member, wall.joint))):
        if quantity in working.open():
            return quantity
    for quantity in working.open("M"):
        if quantity.member == section.member and is_zero(quantity.position - section.position, span):
            return quantity
    return None


def _counted_as(wall: Release, quantity: Quantity, asked_sign: int) -> Release:
    """With an unknown that is `asked_sign` times this quantity."""
    (member,) = wall.structure.members_at(wall.joint)
    is_at_start = member.start == wall.joint
    symbol = wall.unknown.symbol
    if quantity.name == "Rm":
        if asked_sign > 0:
            return wall
        senses = ANTICLOCKWISE
        to_reaction = 1
    elif quantity.name == "end_moment":
        symbol = f"M_{{{wall.joint}{member.end if is_at_start else member.start}}}"
        senses = CLOCKWISE
        to_reaction = -1
    else:
        run, _ = wall.structure.axis(member).tangent(0)
        senses = SAGGING.times(sign_of(run))
        to_reaction = -1 if is_at_start else 1
    unknown = Unknown(symbol, A_MOMENT.sensed(senses.times(asked_sign)))
    return replace(wall, unknown=unknown, sign=to_reaction * asked_sign, answers={quantity: asked_sign})
