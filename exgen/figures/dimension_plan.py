"""Which lengths and slopes a figure gives, so that they fix every joint, load and mark, and none repeats another.

The joints and the stops of level members cut the width into *gaps*, and likewise the height. A slanting member ties
its run to its rise, so where its slope is marked, one gap that it crosses is left out. If its length is round and its
run is not, that length stands for a gap in each direction.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from exgen.figures.cables import is_fixed_by_lowest_point, known_position
from exgen.figures.drawings import MarkedSection
from exgen.figures.geometry import ROUNDING, SAME_POINT
from exgen.figures.roundness import is_round
from exgen.figures.slopes import Slope, Triangle, defining_angle
from exgen.figures.view import View
from exgen.mechanics.model import Member, Structure

# Values that agree to this many decimals of a millimetre on paper share a tick.
_DECIMALS = 5


@dataclass(eq=False)
class Gap:
    """The distance between two neighbouring coordinates, or positions along a member.

    One that `is_relied_on` helps to give another that is left out, and so must stay.
    """

    start: float
    end: float
    is_printed: bool = True
    is_relied_on: bool = False

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass
class DimensionPlan:
    """`along` has the gaps of each slanting member with a chain of its own. `sloped` lists those with a slope mark."""

    across: list[Gap]
    upward: list[Gap]
    along: dict[str, list[Gap]]
    sloped: list[Member] = field(default_factory=list)


def dimensioned_stops(structure: Structure, member: str, marks: Sequence[MarkedSection]) -> list[float]:
    """The positions along a member that its dimensions fix: its ends, then its marks, then its loads.

    Last comes the known point of a cable, unless the student is to find where that is.
    """
    span = structure.axis(member).span
    # The start is a formula where the span is one.
    stops = [0 * span, span]
    stops += [mark.at for mark in marks if mark.member == member]
    for load in structure.loads_on(member):
        stops += load.stops(span)
    known = known_position(structure, structure.member(member))
    if known is not None and not is_fixed_by_lowest_point(structure, structure.member(member)):
        stops.append(known)
    return stops


def plan_dimensions(view: View, marks: Sequence[MarkedSection], *, with_slopes: bool) -> DimensionPlan:
    structure = view.structure
    xs = [x for x, _ in structure.joints.values()]
    ys = [y for _, y in structure.joints.values()]
    if len(structure.members) == len(structure.cables) == 1:
        # The levels of a lone cable are given beside it.
        ys = []
    along = {}
    slanting = []
    for member in structure.members:
        stops = dimensioned_stops(structure, member.name, marks)
        points = [view.axes[member.name].point(stop) for stop in stops]
        heading = view.heading(member.name, 0)
        if member.arch or member.cable or abs(heading.imag) < ROUNDING:
            xs += [x for x, _ in points]
        elif abs(heading.real) < ROUNDING:
            ys += [y for _, y in points]
        else:
            slanting.append(member)
            gaps = _gaps(view, stops)
            if _count_unround(gaps) > 1 and not _count_unround(_gaps(view, [x for x, _ in points])):
                xs += [x for x, _ in points]
            elif len(gaps) > 1:
                _leave_out_remainder(gaps)
                along[member.name] = gaps
    plan = DimensionPlan(across=_gaps(view, xs), upward=_gaps(view, ys), along=along)
    if with_slopes and not structure.is_symbolic:
        _choose_slopes(view, plan, slanting)
    return plan


def _gaps(view: View, values: Iterable[float]) -> list[Gap]:
    """In rising order, with one value for each place on paper."""
    by_place = {round(float(value) * view.scale, _DECIMALS): value for value in values}
    rising = [by_place[place] for place in sorted(by_place)]
    return [Gap(start, end) for start, end in pairwise(rising)]


def _count_unround(gaps: Iterable[Gap]) -> int:
    return sum(not is_round(gap.length) for gap in gaps)


def _leave_out_remainder(gaps: Sequence[Gap]) -> None:
    """A member's run and rise give its length, so one part of it is left out: the last, unless another is not round."""
    unround = [gap for gap in gaps if not is_round(gap.length)]
    remainder = (unround or gaps)[-1]
    remainder.is_printed = False


def _choose_slopes(view: View, plan: DimensionPlan, slanting: Sequence[Member]) -> None:
    shown: set[Triangle | None] = set()
    for member in slanting:
        slope = Slope(view.heading(member.name, 0))
        if not slope.is_round:
            continue
        if _replace_gaps(view, plan, member) or (slope.triangle not in shown and _adds_hypotenuse(view, plan, member)):
            plan.sloped.append(member)
            shown.add(slope.triangle)
    _add_angles_of_bars(view.structure, plan, slanting)


def _add_angles_of_bars(structure: Structure, plan: DimensionPlan, slanting: Sequence[Member]) -> None:
    """In a truss that is set out by angles, every bar has its angle marked, or is parallel to one that has."""
    shown = {_signed_angle(structure, member) for member in plan.sloped}
    for member in slanting:
        angle = _signed_angle(structure, member)
        if member.is_bar and angle is not None and angle not in shown:
            plan.sloped.append(member)
            shown.add(angle)


def _signed_angle(structure: Structure, member: Member) -> float | None:
    """Its `defining_angle`, which is negative if it rises to the left."""
    start_x, start_y = structure.joints[member.start]
    end_x, end_y = structure.joints[member.end]
    run = end_x - start_x
    rise = end_y - start_y
    angle = defining_angle(run, rise)
    return -angle if angle and run * rise < 0 else angle


def _replace_gaps(view: View, plan: DimensionPlan, member: Member) -> bool:
    """Leaves out what the member's slope would give. False if its slope is no better than the dimensions."""
    start_x, start_y = view.structure.joints[member.start]
    end_x, end_y = view.structure.joints[member.end]
    run = _crossed(view, plan.across, start_x, end_x)
    rise = _crossed(view, plan.upward, start_y, end_y)
    has_round_run = is_round(end_x - start_x)
    has_round_rise = is_round(end_y - start_y)
    if has_round_run and has_round_rise and not _is_rafter_at_round_angle(view, member):
        return False
    span = view.axes[member.name].span
    gives_length = not has_round_run and is_round(span) and not (member.is_bar and has_round_rise)
    if gives_length:
        spare = [_spare(run), _spare(rise)]
    elif has_round_run:
        spare = [_spare(rise)]
    elif has_round_rise:
        spare = [_spare(run)]
    else:
        return False
    if None in spare:
        return False
    for gap in (*run, *rise):
        gap.is_relied_on = True
        if gap in spare:
            gap.is_printed = False
    if gives_length:
        for gap in plan.along.setdefault(member.name, [Gap(0, span)]):
            gap.is_printed = True
    return True


def _is_rafter_at_round_angle(view: View, member: Member) -> bool:
    """Its angle is better than even a round rise, unless that is also the height of a column."""
    has_column = any(abs(view.heading(name, 0).real) < ROUNDING for name in view.axes)
    return not member.is_bar and not has_column and Slope(view.heading(member.name, 0)).has_round_angle


def _crossed(view: View, gaps: Sequence[Gap], first: float, second: float) -> list[Gap]:
    """The gaps between two coordinates."""
    slack = SAME_POINT / view.scale
    return [gap for gap in gaps if min(first, second) - slack < gap.start and gap.end < max(first, second) + slack]


def _spare(gaps: Sequence[Gap]) -> Gap | None:
    """The one that the sum of them all can stand for: the only gap, or else the only one that is not round."""
    candidates = gaps
    if len(gaps) > 1:
        candidates = [gap for gap in gaps if gap.is_printed and not is_round(gap.length)]
    if len(candidates) == 1 and not candidates[0].is_relied_on:
        return candidates[0]
    return None


def _adds_hypotenuse(view: View, plan: DimensionPlan, member: Member) -> bool:
    """Whether a triangle such as 3, 4, 5 would give a beam's sine and cosine, in numbers that no dimension has."""
    triangle = Slope(view.heading(member.name, 0)).triangle
    if member.is_bar or member.name in plan.along or triangle is None or triangle.hypotenuse is None:
        return False
    return abs(view.axes[member.name].span - triangle.hypotenuse) > ROUNDING
