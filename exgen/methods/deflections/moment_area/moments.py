"""A beam in lengths that have one EI and no point load inside, with the bending moment at each end of each."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.deflections.moment_area import wording
from exgen.methods.statics.cuts import Walk
from exgen.methods.statics.geometry import difference
from exgen.methods.statics.loading import Loading


class Segment(NamedTuple):
    """It runs from x = `start` on the left to x = `end`, where the sagging moments are `first` and `last`."""

    member: Member
    start: float
    end: float
    first: Expr
    last: Expr


def segments_between(loading: Loading, asked: AskedMovements, places: Iterable[float]) -> list[Segment]:
    """From the leftmost of these places to the rightmost, and broken at each. The moments are written down."""
    beam = asked.beam
    stops = _stops(beam, sorted(places))
    for x in stops:
        asked.name_at(x)
    drawn = _from_diagram(loading.working, beam, stops)
    loading.working.say(*asked.introductions(), wording.FROM_DIAGRAM if drawn else wording.MOMENTS)
    if drawn:
        return drawn
    segments: list[Segment] = []
    for start, end in pairwise(stops):
        member = beam.member_at((start + end) / 2)
        if segments and not _has_couple(beam, start):
            first = segments[-1].last
        else:
            first = _moment(loading, asked, member, start, toward=end)
        segments.append(Segment(member, start, end, first, _moment(loading, asked, member, end, toward=start)))
    return segments


def _from_diagram(working: Working, beam: LevelBeam, stops: Sequence[float]) -> list[Segment]:
    """With the ordinates of a moment diagram that has been answered. Empty unless it breaks at just these stops."""
    diagrams = [ask for ask in working.request.asks if ask.kind == "diagram" and ask.quantities[0].name == "M"]
    ends = [end for ask in diagrams for end in ask.quantities if end in working.answers]
    segments = []
    for pair in zip(ends[::2], ends[1::2], strict=False):
        left, right = sorted(pair, key=lambda end: float(beam.x_of(end)))
        first = working.answers[left].expression
        last = working.answers[right].expression
        segments.append(Segment(beam.structure.member(left.member), beam.x_of(left), beam.x_of(right), first, last))
    segments.sort(key=lambda segment: float(segment.start))
    if len(segments) != len(stops) - 1:
        return []
    for segment, (start, end) in zip(segments, pairwise(stops), strict=True):
        if difference(segment.start, start) or difference(segment.end, end):
            return []
    return segments


def answer_moments(working: Working, beam: LevelBeam, segments: Sequence[Segment]) -> None:
    """Those bending moments that are asked alone, and that the ends of the segments have given."""
    alone = {ask.quantities[0] for ask in working.request.asks if len(ask.quantities) == 1}
    for quantity in working.open("M"):
        if quantity not in alone:
            continue
        member = beam.structure.member(quantity.member)
        x = beam.x_of(quantity)
        own = [segment for segment in segments if segment.member is member]
        moments = [segment.last for segment in own if not difference(segment.end, x)]
        moments += [segment.first for segment in own if not difference(segment.start, x)]
        # Beside a couple there are two, and a cut tells which is meant.
        if len(set(moments)) == 1 and isinstance(moments[0], Value):
            working.answer(quantity, moments[0], beam.heading_of(member))


def _stops(beam: LevelBeam, places: list[float]) -> list[float]:
    structure = beam.structure
    xs = [*places, *beam.joints.values()]
    for member in structure.members:
        span = structure.axis(member).span
        xs += [beam.x_on(member.name, stop) for load in structure.loads_on(member.name) for stop in load.stops(span)]
    stops: list[float] = []
    for x in sorted(xs):
        is_inside = difference(x, places[0]) >= 0 and difference(x, places[-1]) <= 0
        if is_inside and (not stops or difference(x, stops[-1])):
            stops.append(x)
    return stops


def _has_couple(beam: LevelBeam, x: float) -> bool:
    """From a load or from a wall."""
    structure = beam.structure
    joint = beam.joint_at(x)
    if joint and joint in structure.supports and structure.supports[joint].type == "fixed":
        return True
    return any(load.m and not difference(beam.x_of_load(load), x) for load in structure.concentrated_loads)


def _moment(loading: Loading, asked: AskedMovements, member: Member, x: float, toward: float) -> Expr:
    """At x, on its side that faces `toward`."""
    beam = asked.beam
    left, *_, right = beam.joints
    is_at_end = beam.joint_at(x) in (left, right)
    has_couple = _has_couple(beam, x)
    if is_at_end and not has_couple:
        return ZERO
    joint = beam.joint_at(x)
    if joint and joint in beam.hinges and not has_couple:
        loading.working.say_once(wording.NO_MOMENT_AT_HINGE)
        return ZERO
    from_left = _is_simpler_from_left(beam, x, toward)
    if joint and joint in beam.supports and not has_couple and Quantity("Ry", (joint,)) not in loading.reactions:
        # The cut goes on the overhang's side of the support, whose reaction is not known.
        side = -1 if from_left else 1
        member = next(each for each in beam.structure.members_at(joint) if beam.side_of(each, joint) == side)
        toward = x
    ends = sorted((member.start, member.end), key=lambda joint: float(beam.joints[joint]))
    walk = Walk(loading, member, ends[0] if from_left else ends[1])
    origin = beam.joints[member.start]
    stretch = walk.stretch_at(abs((x + toward) / 2 - origin))
    expression = stretch.cut_at(walk.x_of(abs(difference(x, origin)))).expression("M")
    name = asked.name_at(x)
    place = wording.AT_POINT
    symbol = f"M_{{{name}}}"
    # A wall's reaction has the plain symbol, if it has been found.
    if has_couple and (not is_at_end or Quantity("Rm", (name,)) in loading.reactions):
        is_left_side = float(toward) < float(x)
        place = wording.JUST_LEFT if is_left_side else wording.JUST_RIGHT
        if is_at_end and from_left != is_left_side:
            loading.working.say_once(wording.COUPLE_ON_LEFT_END if from_left else wording.COUPLE_ON_RIGHT_END)
        symbol = f"M_{{{name},{'L' if is_left_side else 'R'}}}"
    label = wording.FROM_LEFT if from_left else wording.FROM_RIGHT
    return loading.working.find(symbol, expression, walk.measure("M"), label=label(place=place(point=name)))


def _is_simpler_from_left(beam: LevelBeam, x: float, toward: float) -> bool:
    """The side of a free end, or else the side with fewer point loads, or else that of the nearer support."""
    supports = [float(beam.joints[joint]) for joint in beam.supports]
    if len(supports) == 1:
        return float(x + toward) / 2 < supports[0]
    offsets = [float(difference(beam.x_of_load(load), x)) for load in beam.structure.concentrated_loads]
    on_left = sum(offset < 0 for offset in offsets)
    on_right = sum(offset > 0 for offset in offsets)
    if supports[0] < float(x) < supports[-1] and on_left != on_right:
        return on_left < on_right
    return float(x) <= (supports[0] + supports[-1]) / 2
