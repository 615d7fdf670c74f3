"""The right value of the wrong quantity."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from exgen.errors import ExgenError
from exgen.feedback.hints.candidates import COMMON, COUPLE_AS_FORCE, OCCASIONAL, OTHER_SUPPORT, RARE, Candidate, Mistake
from exgen.feedback.hints.words import Words
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.approximate import HingedFrame
from exgen.mechanics.loads import PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import APPROXIMATIONS, Quantity, inner_quantities
from exgen.methods.numeric.equations import reactions_of
from exgen.methods.numeric.parts import hinged_joints
from exgen.methods.statics.loading import source_of

# No hint says whose value it is, since that may be asked as well.
_OTHER_BAR = Mistake("another bar's force", "This seems to belong to another bar. Check which bar is asked for.")
_OTHER_SIDE = Mistake(
    "the other side of a jump", "This seems to be taken on the other side of a jump. Check which side is asked for."
)
_OTHER_END = Mistake("the other end", "This seems to belong to the other end of the member. Check which is asked for.")
_FROM_OTHER_END = Mistake(
    "a distance from the other end", "This seems to be measured from the other end. Check where distances start."
)
_FROM_LOAD = Mistake(
    "a distance from a load", "This seems to be measured from a load, and not from the joint. Check where it starts."
)
_OTHER_EXTREME = Mistake(
    "the other extreme", "This seems to be the extreme of the other sign. Check which of the two is asked for."
)
_NOT_AT_PEAK = Mistake(
    "the peak misplaced",
    "This seems to be taken {thing}, and the peak is not there. First find where it is.",
    "This seems to be taken at a section where the peak is not. First find where it is.",
)
_FIXED_END = Mistake(
    "a fixed-end moment for the final one",
    "This seems to be the fixed-end moment alone. Add what the movements of the joints contribute.",
)
_SIMPLE_SPAN = Mistake(
    "a simple span's formula", "This seems to use the formula for a fully loaded simple span, which does not hold."
)
_OTHER_ACTION = Mistake(
    "sine for cosine", "{where} seems to swap the components along and across the member. Check the sine and cosine."
)
_OTHER_COMPONENT = Mistake(
    "the wrong component", "This seems to be along another direction. Check which component is asked for."
)
_OTHER_MOVEMENT = Mistake(
    "another point's movement", "This seems to belong to another point. Check where the movement is asked for."
)
_OTHER_COEFFICIENT = Mistake(
    "another flexibility", "This seems to be another flexibility. Check where the unit load and the movement are."
)
_STRAIGHT_RIB = Mistake(
    "an arch of the wrong shape", "{where} seems to take the height of the arch from a straight line. Use its equation."
)
_WHOLE_RISE = Mistake(
    "a wrong lever arm", "{where} seems to use the rise at the crown in place of the height of the arch at the section."
)
_SLOPING_SPAN = Mistake(
    "length and projection confused", "{where} seems to confuse the length of the member with that of its projection."
)
_PROPPED = Mistake(
    "a wrong coefficient", "This seems to come from the formula for a propped span. Take both ends as clamped."
)
_SECTION_AT_MIDSPAN = Mistake("the wrong section", "This seems to be for a section at midspan. Check where yours is.")
_CHORD_OF_ARCH = Mistake(
    "a chord for a tangent",
    "{where} seems to take the slope of the arch from a chord. Use the slope of the tangent at the section.",
)
_FREE_MOMENT = Mistake(
    "a term left out",
    "This seems to be the moment in a simply supported span. Add the effect of the moments at the span's ends.",
)
_CENTRAL_LOAD = Mistake(
    _SIMPLE_SPAN.name, "This seems to come from PL/4, which holds only for a load at the middle of a simple span."
)
_OTHER_APPROXIMATION = Mistake(
    "the other approximate method",
    "This seems to come from the other approximate method. Check what the method that is asked for assumes.",
)
_EQUAL_AREAS = Mistake(
    "the columns' areas ignored",
    "This seems to give every column the same area. The areas count both in the centroid and in each column's force.",
)
_OPPOSITES = {"max": "min", "min": "max"}
_ACROSS = {"N": "V", "V": "N", "Rx": "Ry", "Ry": "Rx", "ux": "uy", "uy": "ux"}

Other = tuple[Candidate, Quantity]
Instead = tuple[Candidate, float]


def wrong_quantities(quantity: Quantity, analysis: Analysis, words: Words) -> Iterator[Instead]:
    """Each with the value that it puts in the quantity's place."""
    structure = analysis.structure
    for candidate, other in _others(quantity, structure):
        with suppress(ExgenError):
            yield candidate, analysis.value(other)
    name = quantity.name
    if name.startswith(("at_max_", "at_min_")) or name == "contraflexure":
        yield from _other_positions(quantity, analysis)
    elif name in ("N", "V") and quantity.has_position and structure.member(quantity.member).arch:
        yield from _other_slopes(quantity, analysis)
    elif quantity.approximation == "cantilever":
        yield from _with_equal_areas(quantity, analysis)
    elif name in ("Ry", "V"):
        for couple in (load for load in structure.concentrated_loads if load.m):
            candidate = Candidate(COUPLE_AS_FORCE, OCCASIONAL, words.thing(source_of(couple, is_couple=True)))
            yield candidate, analysis.value(quantity) + couple.m
            yield candidate, analysis.value(quantity) - couple.m
    elif name in ("height", "M", "max_M", "min_M") and structure.member(quantity.member).arch:
        yield from _other_heights(quantity, analysis)
    elif name in ("max_M", "min_M"):
        yield from _by_simple_formula(quantity, structure)
    elif name in ("M", "Rm", "fixed_end_moment"):
        yield from _fixed_end_moments(quantity, analysis)
    if name in ("M", "max_M") and not structure.member(quantity.member).arch:
        yield from _as_simple_span(quantity, analysis)


def _with_equal_areas(quantity: Quantity, analysis: Analysis) -> Iterator[Instead]:
    structure = analysis.structure
    equal = replace(structure, members=[replace(member, EA=None) for member in structure.members])
    yield Candidate(_EQUAL_AREAS, COMMON), HingedFrame(equal, "cantilever").value(quantity.effect)


def _other_positions(quantity: Quantity, analysis: Analysis) -> Iterator[Instead]:
    structure = analysis.structure
    right = analysis.value(quantity)
    span = structure.axis(quantity.member).span
    yield Candidate(_FROM_OTHER_END, 2 * COMMON), span - right
    for load in structure.loads_on(quantity.member):
        for stop in load.stops(span):
            if 0 < stop < right:
                yield Candidate(_FROM_LOAD, OCCASIONAL), right - stop
    if quantity.name != "contraflexure":
        yield from _likely_peaks(quantity.member, structure)


def _other_heights(quantity: Quantity, analysis: Analysis) -> Iterator[Instead]:
    """Of the arch at the section: the whole rise, or that of a straight line to the crown."""
    axis = analysis.structure.axis(quantity.member)
    name = quantity.name
    peak = Quantity(f"at_{name}", quantity.arguments)
    position = quantity.position if quantity.has_position else analysis.value(peak)
    (_, first), (_, last) = axis.point(0), axis.point(axis.span)
    heights = {_STRAIGHT_RIB: first + (last - first) * position / axis.span, _WHOLE_RISE: max(first, last)}
    thrust = max(abs(analysis.value(Quantity("Rx", (joint,)))) for joint in analysis.structure.supports)
    for mistake, height in heights.items():
        excess = height - axis.point(position)[1]
        yield Candidate(mistake, COMMON), height if name == "height" else analysis.value(quantity) - thrust * excess


def _other_slopes(quantity: Quantity, analysis: Analysis) -> Iterator[Instead]:
    """The forces in an arch, resolved along a chord from the springing and not along the tangent."""
    axis = analysis.structure.axis(quantity.member)
    springing = min(axis.point(0), axis.point(axis.span), key=lambda point: point[1])
    crown = max(axis.point(0), axis.point(axis.span), key=lambda point: point[1])
    across, up = axis.tangent(quantity.position)
    normal = analysis.value(Quantity("N", quantity.arguments))
    shear = analysis.value(Quantity("V", quantity.arguments))
    for x, y in (axis.point(quantity.position), crown):
        if x == springing[0] or not across:
            continue
        turn = math.atan((y - springing[1]) / (x - springing[0])) - math.atan(up / across)
        if quantity.name == "N":
            yield Candidate(_CHORD_OF_ARCH, COMMON), normal * math.cos(turn) - shear * math.sin(turn)
        else:
            yield Candidate(_CHORD_OF_ARCH, COMMON), shear * math.cos(turn) + normal * math.sin(turn)


def _as_simple_span(quantity: Quantity, analysis: Analysis) -> Iterator[Instead]:
    """The moment within a member, without the moments at its ends, or as PL/4 for a load that is not at midspan."""
    structure = analysis.structure
    member = structure.member(quantity.member)
    span = structure.axis(member).span
    is_between_supports = member.start in structure.supports and member.end in structure.supports
    if not is_between_supports or _is_at_an_end(quantity, span):
        return
    if quantity.has_position:
        first = analysis.value(Quantity("M", (member.name, 0)))
        last = analysis.value(Quantity("M", (member.name, span)))
        from_ends = first + (last - first) * quantity.position / span
        yield Candidate(_FREE_MOMENT, COMMON), analysis.value(quantity) - from_ends
    loads = structure.loads_on(member.name)
    if len(loads) == 1 and isinstance(loads[0], PointLoad) and not math.isclose(loads[0].at, span / 2):
        yield Candidate(_CENTRAL_LOAD, COMMON), math.copysign(loads[0].fy * span / 4, analysis.value(quantity))


def _is_at_an_end(quantity: Quantity, span: float) -> bool:
    return quantity.has_position and quantity.position in (0, span)


def _by_simple_formula(quantity: Quantity, structure: Structure) -> Iterator[Instead]:
    """wL²/8, with the length of the member or of its projection."""
    axis = structure.axis(quantity.member)
    run = abs(axis.point(axis.span)[0] - axis.point(0)[0])
    sign = 1 if quantity.name == "max_M" else -1
    mistake = _SIMPLE_SPAN if math.isclose(run, axis.span) else _SLOPING_SPAN
    for load in structure.line_loads:
        if load.member == quantity.member:
            for squared in {axis.span**2, run**2, run * axis.span}:
                yield Candidate(mistake, COMMON), sign * max(map(abs, load.w)) * squared / 8


def _fixed_end_moments(quantity: Quantity, analysis: Analysis) -> Iterator[Instead]:
    """That of a clamped span for the final moment at a support, and that of a propped span for a clamped one."""
    structure = analysis.structure
    joint = _joint_at(quantity, structure)
    if joint not in structure.supports or len(reactions_of(structure)) <= 3 + len(hinged_joints(structure)):
        return
    for member in structure.members_at(joint):
        if member.is_bar or not structure.loads_on(member.name):
            continue
        far = member.end if joint == member.start else member.start
        clamped = analysis.value(Quantity("fixed_end_moment", (member.name, joint)))
        if quantity.name != "fixed_end_moment":
            yield Candidate(_FIXED_END, COMMON), math.copysign(clamped, analysis.value(quantity))
        elif member.name == quantity.member:
            at_far = analysis.value(Quantity("fixed_end_moment", (member.name, far)))
            yield Candidate(_PROPPED, COMMON), clamped - at_far / 2


def _joint_at(quantity: Quantity, structure: Structure) -> str:
    """Empty for a section within a member."""
    if not quantity.has_position:
        return quantity.joint
    member = structure.member(quantity.member)
    return {0: member.start, structure.axis(member).span: member.end}.get(quantity.position, "")


def _others(quantity: Quantity, structure: Structure) -> Iterator[Other]:
    name = quantity.name
    first, _, last = name.partition("_")
    if name in ("Rx", "Ry", "Rm", "R"):
        others = [joint for joint in structure.supports if joint != quantity.joint]
        for joint in others:
            yield Candidate(OTHER_SUPPORT, 3 * COMMON / len(others)), Quantity(name, (joint,))
        if name in _ACROSS:
            yield Candidate(_OTHER_COMPONENT, RARE), Quantity(_ACROSS[name], quantity.arguments)
            yield Candidate(_OTHER_COMPONENT, OCCASIONAL), Quantity("R", quantity.arguments)
    elif name in ("ux", "uy", "rotation") and not quantity.has_position:
        for joint in structure.joints:
            yield Candidate(_OTHER_MOVEMENT, OCCASIONAL), Quantity(name, (joint,))
    elif name == "N" and not quantity.has_position:
        yield from _other_bars(quantity, structure)
    elif name in ("N", "V", "M", "uy"):
        yield from _other_sections(quantity, structure)
    elif name == "end_moment":
        member = structure.member(quantity.member)
        far = member.end if quantity.joint == member.start else member.start
        yield Candidate(_OTHER_END, COMMON), Quantity(name, (member.name, far))
        yield Candidate(_FIXED_END, 2 * COMMON), Quantity("fixed_end_moment", quantity.arguments)
    elif first in _OPPOSITES:
        yield Candidate(_OTHER_EXTREME, COMMON), Quantity(f"{_OPPOSITES[first]}_{last}", quantity.arguments)
        for candidate, position in _likely_peaks(quantity.member, structure):
            yield candidate, Quantity(last, (quantity.member, position))
        yield from _at_the_crown(last, quantity.member, structure)
    elif first == "moving" and not quantity.effect.name.startswith(tuple(_OPPOSITES)):
        yield Candidate(_OTHER_EXTREME, COMMON), Quantity(f"moving_{_OPPOSITES[last]}", quantity.arguments)
        yield from _at_other_sections(quantity, structure)
    elif name == "influence":
        yield from _at_other_sections(quantity, structure)
        for side in ("before", "after"):
            yield Candidate(_OTHER_SIDE, COMMON), Quantity(name, (quantity.effect, quantity.position, side))
        if quantity.effect.name == "Ry":
            for candidate, other in _others(quantity.effect, structure):
                yield candidate, Quantity(name, (other, *quantity.arguments[1:]))
    elif name == "approximate":
        for candidate, other in _others(quantity.effect, structure):
            yield candidate, other.approximated(quantity.approximation)
        for method in APPROXIMATIONS:
            yield Candidate(_OTHER_APPROXIMATION, OCCASIONAL), quantity.effect.approximated(method)
    elif name == "flexibility" and len(inner_quantities(quantity)) == 2:
        for indices in ((1, 1), (1, 2), (2, 2)):
            yield Candidate(_OTHER_COEFFICIENT, OCCASIONAL), Quantity(name, (*indices, *inner_quantities(quantity)))


def _at_other_sections(quantity: Quantity, structure: Structure) -> Iterator[Other]:
    """The effect of a moving or a unit load, at midspan or at the section's mirror image."""
    effect = quantity.effect
    if not effect.has_position:
        return
    span = structure.axis(effect.member).span
    for mistake, position in ((_SECTION_AT_MIDSPAN, span / 2), (_FROM_OTHER_END, span - effect.position)):
        other = Quantity(quantity.name, (effect.with_position(position), *quantity.arguments[1:]))
        if quantity.has_position and quantity.position == effect.position:
            other = other.with_position(position)
        yield Candidate(mistake, COMMON), other


def _other_bars(quantity: Quantity, structure: Structure) -> Iterator[Other]:
    bar = structure.member(quantity.member)
    for other in (*structure.members_at(bar.start), *structure.members_at(bar.end)):
        if other.is_bar and other != bar:
            yield Candidate(_OTHER_BAR, OCCASIONAL), Quantity("N", (other.name,))


def _other_sections(quantity: Quantity, structure: Structure) -> Iterator[Other]:
    name = quantity.name
    member = structure.member(quantity.member)
    span = structure.axis(member).span
    position = quantity.position
    for side in ("before", "after"):
        yield Candidate(_OTHER_SIDE, COMMON), Quantity(name, (member.name, position, side))
    if name in ("N", "V"):
        yield Candidate(_OTHER_ACTION, OCCASIONAL), Quantity(_ACROSS[name], quantity.arguments)
    if position not in (0, span):
        yield Candidate(_FROM_OTHER_END, OCCASIONAL), Quantity(name, (member.name, span - position))
        return
    yield Candidate(_OTHER_END, OCCASIONAL), Quantity(name, (member.name, span - position))
    joint = member.end if position else member.start
    for other in structure.members_at(joint):
        if other != member and name == "V":
            at = 0 if other.start == joint else structure.axis(other).span
            yield Candidate(_OTHER_SIDE, COMMON), Quantity(name, (other.name, at))


def _at_the_crown(field: str, name: str, structure: Structure) -> Iterator[Other]:
    member = structure.member(name)
    if member.arch:
        position = 0 if member.start == member.arch.joints[1] else structure.axis(member).span
        yield Candidate(_NOT_AT_PEAK, 2 * COMMON, "at the crown"), Quantity(field, (name, position))


def _likely_peaks(member: str, structure: Structure) -> Iterator[tuple[Candidate, float]]:
    """Where students take the peak to be, without looking for it."""
    span = structure.axis(member).span
    yield Candidate(_NOT_AT_PEAK, 3 * COMMON, "at midspan"), span / 2
    for load in structure.loads_on(member):
        stops = load.stops(span)
        if isinstance(load, PointLoad):
            yield Candidate(_NOT_AT_PEAK, 2 * COMMON, "under a point load"), load.at
        elif stops != (0, span):
            yield Candidate(_NOT_AT_PEAK, COMMON, "at the middle of a distributed load"), sum(stops) / 2
            for stop in stops:
                yield Candidate(_NOT_AT_PEAK, OCCASIONAL, "at the end of a distributed load"), stop
