"""Common mistakes, each as the structure that a student who made it was really solving."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from exgen.feedback.hints.candidates import ENDS_SWAPPED, OTHER_CASE, TERM_REVERSED, WRONG_CENTROID, WRONG_LOADED_LENGTH
from exgen.mechanics.axes import Straight
from exgen.mechanics.loads import JointLoad, LineLoad, Load, PointLoad
from exgen.mechanics.model import Member, Structure, Support
from exgen.methods.numeric.actions import line_direction
from exgen.methods.numeric.equations import reactions_of
from exgen.methods.numeric.parts import hinged_joints

_FIXED_AS_PINNED = "a fixed end treated as pinned"


class Altered(NamedTuple):
    """`name` groups the mistake in a report. `hint` is for the student, and holds no number.

    One that `is_local` is made in finding one answer, and leaves the others as they are. The hint may hold {thing},
    and `general` is then said where another thing fits as well.
    """

    name: str
    hint: str
    structure: Structure
    is_local: bool = False
    thing: str = ""
    general: str = ""


def _words(load: Load) -> str:
    if isinstance(load, LineLoad):
        return f"the distributed load on {load.member}"
    place = f"at {load.joint}" if isinstance(load, JointLoad) else f"on {load.member}"
    return f"the {'force' if load.fx or load.fy else 'couple'} {place}"


def _with(structure: Structure, load: Load, *others: Load) -> Structure:
    return replace(structure, loads=[*(each for each in structure.loads if each is not load), *others])


def _load_left_out(structure: Structure) -> Iterator[Altered]:
    for load in structure.loads:
        yield Altered("a load left out", f"It looks as if {_words(load)} was left out.", _with(structure, load))


def _resultant_misplaced(structure: Structure) -> Iterator[Altered]:
    for load in structure.line_loads:
        name = "a centroid misplaced"
        hint = f"Check where the resultant of {_words(load)} acts."
        first, last = load.w
        if first != last:
            mean = (first + last) / 2
            for w in ((last, first), (mean, mean)):
                yield Altered(name, hint, _with(structure, load, replace(load, w=w)))
            continue
        span = structure.axis(load.member).span
        start, end = load.extent(span)
        # A resultant over a support is only the load left out, which is the likelier mistake.
        member = structure.member(load.member)
        held = {at for at, joint in ((0, member.start), (span, member.end)) if joint in structure.supports}
        for position in {end, start, span / 2} - {(start + end) / 2, *held}:
            yield Altered(name, hint, _with(structure, load, _resultant(structure, load, position)))


def _resultant(structure: Structure, load: LineLoad, position: float) -> PointLoad:
    start, end = load.extent(structure.axis(load.member).span)
    size = sum(load.w) / 2 * (end - start)
    x, y = line_direction(structure, load)
    return PointLoad(load.member, position, x * size, y * size)


def _resultant_of_wrong_size(structure: Structure) -> Iterator[Altered]:
    for load in structure.line_loads:
        first, last = load.w
        start, end = load.extent(structure.axis(load.member).span)
        if not first * last:
            factor = 2.0
        elif first == last:
            factor = 1 / (end - start)
        else:
            continue
        scaled = _with(structure, load, replace(load, w=(factor * first, factor * last)))
        yield Altered("a resultant of the wrong size", f"Check the size of the resultant of {_words(load)}.", scaled)


def _taken_as_point_load(structure: Structure) -> Iterator[Altered]:
    for load in structure.line_loads:
        first, last = load.w
        if first + last:
            span = structure.axis(load.member).span
            start, end = load.extent(span)
            centroid = start + (end - start) * (first + 2 * last) / (3 * (first + last))
            lumped = _with(structure, load, _resultant(structure, load, min(max(centroid, 0), span)))
            hint = (
                f"It looks as if {_words(load)} was taken as a point load. "
                "Its resultant serves for equilibrium only, not for what happens along the member."
            )
            yield Altered("a distributed load taken as a point load", hint, lumped)


def _couple_reversed(structure: Structure) -> Iterator[Altered]:
    for load in (load for load in structure.loads if not isinstance(load, LineLoad) and load.m):
        hint = f"Check which way {_words(replace(load, fx=0, fy=0))} turns."
        yield Altered("a couple reversed", hint, _with(structure, load, replace(load, m=-load.m)))


def _sine_for_cosine(structure: Structure) -> Iterator[Altered]:
    name, hint = "sine for cosine", "Check the sine and the cosine in the components of {}."
    for load in (load for load in structure.loads if not isinstance(load, LineLoad) and load.fx and load.fy):
        swapped = replace(load, fx=math.copysign(load.fy, load.fx), fy=math.copysign(load.fx, load.fy))
        yield Altered(name, hint.format(_words(load)), _with(structure, load, swapped))
    for joint, support in structure.supports.items():
        if slope := support.angle % 90:
            supports = {**structure.supports, joint: replace(support, angle=support.angle + 90 - 2 * slope)}
            yield Altered(name, hint.format(f"the reaction at {joint}"), replace(structure, supports=supports))


def _length_for_projection(structure: Structure) -> Iterator[Altered]:
    for load in (load for load in structure.loads if isinstance(load, LineLoad) and load.direction in ("x", "y")):
        axis = structure.axis(load.member)
        if not isinstance(axis, Straight) or axis.cos * axis.sin:
            hint = f"Check whether {_words(load)} is per length of the member or per length of its projection."
            other = replace(load, per="length" if load.per == "projection" else "projection")
            yield Altered("length and projection confused", hint, _with(structure, load, other))


def _hinge_ignored(structure: Structure) -> Iterator[Altered]:
    for hinge in structure.hinges:
        rigid = replace(structure, hinges=[other for other in structure.hinges if other != hinge])
        yield Altered("a hinge ignored", f"It looks as if the hinge at {hinge} was ignored.", rigid)
    for member in structure.members:
        for joint in member.pinned:
            joined = replace(member, pinned=tuple(end for end in member.pinned if end != joint))
            members = [joined if other is member else other for other in structure.members]
            hint = f"It looks as if {member.name} was taken as rigidly joined at {joint}. It is pinned there."
            yield Altered("a hinge ignored", hint, replace(structure, members=members))


def _support_mistaken(structure: Structure) -> Iterator[Altered]:
    for joint, support in structure.supports.items():
        if support.settles:
            supports = {**structure.supports, joint: replace(support, dx=0, dy=0, rotation=0)}
            hint = f"It looks as if the movement of the support {joint} was ignored."
            yield Altered("a settlement ignored", hint, replace(structure, supports=supports))
    fixed = [joint for joint, support in structure.supports.items() if support.type == "fixed"]
    for joint in fixed:
        hint = f"It looks as if the fixed end {joint} was treated as pinned."
        yield Altered(_FIXED_AS_PINNED, hint, _with_pins_at(structure, [joint]))
    if len(fixed) > 1:
        hint = "It looks as if every fixed end was treated as pinned."
        yield Altered(_FIXED_AS_PINNED, hint, _with_pins_at(structure, fixed))


def _with_pins_at(structure: Structure, joints: list[str]) -> Structure:
    pins = {joint: _pinned(structure.supports[joint]) for joint in joints}
    return replace(structure, supports={**structure.supports, **pins})


def _ratios_ignored(structure: Structure) -> Iterator[Altered]:
    stiffnesses = {member.EI or 1 for member in structure.members if not member.is_bar}
    for common in stiffnesses if len(stiffnesses) > 1 else ():
        members = [member if member.is_bar else replace(member, EI=common) for member in structure.members]
        hint = "It looks as if every member was given the same EI."
        yield Altered("EI ratios ignored", hint, replace(structure, members=members))


def _load_misplaced(structure: Structure) -> Iterator[Altered]:
    """These slips come from a table of cases, and a cable is worked without one."""
    for load in structure.loads:
        if isinstance(load, JointLoad) or structure.member(load.member).cable:
            continue
        span = structure.axis(load.member).span
        if isinstance(load, PointLoad) and not math.isclose(load.at, span / 2):
            hint = f"It looks as if the distance to {_words(load)} was measured from the wrong end."
            yield Altered(ENDS_SWAPPED.name, hint, _with(structure, load, replace(load, at=span - load.at)))
            hint = f"It looks as if the formula for a load at midspan was used for {_words(load)}. Check where it acts."
            yield Altered(OTHER_CASE.name, hint, _with(structure, load, replace(load, at=span / 2)))
        if isinstance(load, LineLoad) and load.extent(span) != (0, span):
            hint = f"It looks as if {_words(load)} was spread over the whole member. Check its length."
            yield Altered(WRONG_LOADED_LENGTH.name, hint, _with(structure, load, replace(load, start=0, end=None)))


def _load_of_other_shape(structure: Structure) -> Iterator[Altered]:
    for load in structure.line_loads:
        first, last = load.w
        if first != last:
            hint = f"It looks as if {_words(load)} was taken the wrong way round. Check which is its tall end."
            yield Altered(WRONG_CENTROID.name, hint, _with(structure, load, replace(load, w=(last, first))))
            hint = f"It looks as if {_words(load)} was taken as uniform. Check its area and its centroid."
            for w in (max(first, last, key=abs), (first + last) / 2):
                yield Altered("a varying load taken as uniform", hint, _with(structure, load, replace(load, w=(w, w))))


def _roller_taken_as_level(structure: Structure) -> Iterator[Altered]:
    for joint, support in structure.supports.items():
        if support.type == "roller" and support.angle % 180 != 90:
            supports = {**structure.supports, joint: replace(support, angle=90)}
            hint = f"It looks as if the reaction at {joint} was taken as vertical. It is square to the roller's bed."
            yield Altered("a reaction in the wrong direction", hint, replace(structure, supports=supports))


def _restraint_mistaken(structure: Structure) -> Iterator[Altered]:
    """Of a structure that is not determinate."""
    supports = structure.supports
    equations = 3 + len(hinged_joints(structure))
    if len(reactions_of(structure)) <= equations or any(each.is_bar for each in structure.members):
        return
    inner = [joint for joint in supports if len(structure.members_at(joint)) > 1]
    held = [joint for joint in inner if all(_is_held(structure, member) for member in structure.members_at(joint))]
    if held:
        pinned = {joint: _pinned(support) for joint, support in supports.items()}
        hint = "It looks as if each span was taken as simply supported. The beam is continuous over its supports."
        yield Altered("continuity ignored", hint, replace(structure, hinges=held, supports=pinned))
    for joint, support in supports.items():
        if joint not in inner and support.type in ("pin", "roller") and len(structure.members) > 1:
            fixed = {**supports, joint: replace(support, type="fixed")}
            hint = f"It looks as if the end {joint} was treated as fixed. It is free to turn, and carries no moment."
            yield Altered("a pinned end treated as fixed", hint, replace(structure, supports=fixed))
        if support.dy:
            lifted = {**supports, joint: replace(support, dy=-support.dy)}
            hint = f"It looks as if the movement of the support {joint} was given the wrong sign."
            yield Altered(TERM_REVERSED.name, hint, replace(structure, supports=lifted))
    top = max(structure.joints, key=lambda joint: structure.joints[joint][1])
    is_frame = len({y for _, y in structure.joints.values()}) > 1 and not any(each.arch for each in structure.members)
    if is_frame and top not in supports:
        braced = {**supports, top: Support("roller", angle=0)}
        hint = "It looks as if the frame was taken not to sway. Check whether anything holds it sideways."
        yield Altered("sway ignored", hint, replace(structure, supports=braced))


def _is_held(structure: Structure, member: Member) -> bool:
    return member.start in structure.supports and member.end in structure.supports


def _pinned(support: Support) -> Support:
    return replace(support, type="pin", rotation=0) if support.type == "fixed" else support


def _overhang_as_cantilever(structure: Structure) -> Iterator[Altered]:
    for joint, support in structure.supports.items():
        members = structure.members_at(joint)
        held = [member for member in members if _is_held(structure, member)]
        if support.type != "fixed" and 0 < len(held) < len(members) and not any(each.is_bar for each in members):
            fixed = {**structure.supports, joint: replace(support, type="fixed")}
            hint = f"It looks as if the overhang was taken as fixed at {joint}. Add the effect of its rotation there."
            yield Altered("a support's rotation ignored", hint, replace(structure, supports=fixed), is_local=True)


def _arch_mistaken(structure: Structure) -> Iterator[Altered]:
    for arch in {member.arch for member in structure.members if member.arch}:
        other = replace(arch, shape="circle" if arch.shape == "parabola" else "parabola")
        members = [replace(member, arch=other) if member.arch == arch else member for member in structure.members]
        hint = f"It looks as if the arch was taken as a {other.shape}. It is a {arch.shape}."
        yield Altered("an arch of the wrong shape", hint, replace(structure, members=members))
        crown = arch.joints[1]
        if crown not in structure.hinges:
            hint = f"It looks as if the arch was given a hinge at {crown}. It has none, so statics is not enough."
            yield Altered("a hinge added", hint, replace(structure, hinges=[*structure.hinges, crown]))


Alteration = Callable[[Structure], Iterator[Altered]]

# The derivation's own terms show these, where there is one.
OF_TERMS: tuple[Alteration, ...] = (
    _load_left_out,
    _resultant_misplaced,
    _resultant_of_wrong_size,
    _couple_reversed,
    _sine_for_cosine,
)
_OF_MEMBERS_AND_SUPPORTS: tuple[Alteration, ...] = (
    _hinge_ignored,
    _support_mistaken,
    _ratios_ignored,
    _length_for_projection,
    _taken_as_point_load,
)
OF_MODELLING: tuple[Alteration, ...] = (
    *_OF_MEMBERS_AND_SUPPORTS,
    _restraint_mistaken,
    _roller_taken_as_level,
    _load_misplaced,
    _load_of_other_shape,
    _arch_mistaken,
)
OF_MOVEMENTS: tuple[Alteration, ...] = (_load_left_out, _overhang_as_cantilever, *OF_MODELLING)
# These can leave the reactions as they should be.
WITH_RIGHT_REACTIONS: tuple[Alteration, ...] = (_taken_as_point_load, _arch_mistaken)
# An error is carried from whatever one of these gives. Marks rest on this list, so nothing may leave it.
BELIEVED: tuple[Alteration, ...] = (*OF_TERMS, *_OF_MEMBERS_AND_SUPPORTS)
