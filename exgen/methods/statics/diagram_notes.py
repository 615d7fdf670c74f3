"""What a diagram shows that no part has asked for: the peaks of M, and the sign of a fixing moment."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, Given, Letter, fraction, length
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_MOMENT, ANTICLOCKWISE, SAGGING, Amount, Measure, Numbers
from exgen.derivation.tags import Role
from exgen.derivation.values import Unknown, Value
from exgen.figures.ordinates import least_visible_peak
from exgen.figures.teaching.graphs import Peak
from exgen.mechanics.curves.piecewise import Piece
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member
from exgen.mechanics.scalars import format_number, is_zero
from exgen.mechanics.units import LINE_LOAD, MOMENT
from exgen.methods.statics import wording
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.cuts import Stretch, Walk, X
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import Loading, source_of
from exgen.methods.statics.sections import load_at, ordinate

# The distance from the start of an interval.
_S = Letter("s")


class _End(NamedTuple):
    """One end of an interval."""

    stretch: Stretch
    x: float

    def size_of(self, field: str) -> float:
        return float(ordinate(self.stretch, field, self.x).number)


def least_visible_moment(loading: Loading) -> float:
    """A peak of M that is smaller than this is not worth finding for the diagram."""
    return least_visible_peak(loading.forces.field(member.name, "M") for member in loading.structure.members)


def _turning_points(loading: Loading) -> Iterator[tuple[Member, Piece, float]]:
    """Where M peaks inside an interval of a straight member. A negligible peak counts only if the working has it."""
    if loading.structure.is_symbolic:
        return
    least = least_visible_moment(loading)
    for member in loading.structure.members:
        if member.is_bar or member.arch:
            continue
        for piece in loading.forces.field(member.name, "M").pieces:
            margin = 1e-6 * (piece.end - piece.start)
            for position in piece.curve.turning_points(piece.start + margin, piece.end - margin):
                size = piece.curve(position)
                if is_zero(size, loading.forces.scale * piece.end):
                    continue
                if abs(size) >= least or _is_found(loading, size):
                    yield member, piece, position


def marked_peaks(loading: Loading) -> list[Peak]:
    """Each is placed by the x of the working, where there is one."""
    peaks = []
    unit = loading.structure.units.length
    for member, _, position in _turning_points(loading):
        walk = loading.written.get(member.name)
        if walk and is_level_beam(loading.structure):
            label = f"x = {format_number(walk.x_of(position))} {unit}"
            if walk.turn < 0 or len({_origin(each) for each in loading.written.values()}) > 1:
                label += f" from {_origin(walk)}"
        else:
            walk = walk or from_left(loading, member)
            label = f"{format_number(walk.x_of(position))} {unit} from {walk.near}"
        peaks.append(Peak(member.name, position, label))
    return peaks


def _origin(walk: Walk) -> str:
    """The joint at which its x is zero."""
    return next(iter(walk.loading.written.values())).near if walk.offset else walk.near


def marked_sections(loading: Loading, field: str) -> list[Peak]:
    """The ordinates that parts ask for at lettered sections, where the diagram has no value of its own."""
    marks = []
    for section in loading.working.request.sections:
        is_asked = any(
            each.name == field and each.arguments[:2] == (section.member, section.at)
            for each in loading.working.answers
        )
        if loading.structure.is_symbolic or not section.label or not is_asked:
            continue
        member = loading.structure.member(section.member)
        curve = loading.forces.field(member.name, field)
        if not any(is_zero(section.at - end, curve.end) for piece in curve.pieces for end in (piece.start, piece.end)):
            size = from_left(loading, member).solver_sign(field) * curve(section.at)
            marks.append(Peak(member.name, section.at, f"{format_number(size)} at {section.label}", has_value=True))
    return marks


def derive_peaks(loading: Loading) -> None:
    """Those that the working has not found already, from left to right."""

    def rightward(peak: tuple[Member, Piece, float]) -> float:
        member, _, position = peak
        return loading.structure.axis(member).point(position)[0]

    for member, piece, position in sorted(_turning_points(loading), key=rightward):
        if _is_found(loading, piece.curve(position)):
            continue
        walk = loading.written.get(member.name)
        if walk and "M" in walk.fields_shown:
            _peak_from_functions(walk, position)
        else:
            _peak_from_ordinates(from_left(loading, member), piece, position)
    if loading.structure.is_symbolic:
        return
    walks = [walk for walk in loading.written.values() if "M" in walk.fields_shown]
    for walk in walks:
        _name_peaks_under_loads(loading, walk)
    if is_level_beam(loading.structure):
        for first, second in pairwise(walks):
            _name_peak_between(loading, first, second)


def _name_peaks_under_loads(loading: Loading, walk: Walk) -> None:
    for before, after in pairwise(walk.stretches):
        x = before.high
        load = load_at(walk, walk.position_of(x))
        place = source_of(load).words if load else wording.X_IN_MEMBER(x=x, member=walk.member.name)
        _name_peak(loading, _End(before, x), _End(after, x), place)


def _name_peak_between(loading: Loading, first: Walk, second: Walk) -> None:
    for joint in {first.near, first.far} & {second.near, second.far}:
        _name_peak(loading, _end_at(first, joint), _end_at(second, joint), joint)


def _end_at(walk: Walk, joint: str) -> _End:
    if joint == walk.near:
        return _End(walk.stretches[0], walk.stretches[0].low)
    return _End(walk.stretches[-1], walk.stretches[-1].high)


def _name_peak(loading: Loading, before: _End, after: _End, place: object) -> None:
    """If the shear jumps through zero where these two meet."""
    shears = [before.size_of("V"), after.size_of("V")]
    is_turning = shears[0] * shears[1] < 0 and not any(is_zero(shear, loading.forces.scale) for shear in shears)
    moment = before.size_of("M")
    if is_turning and math.isclose(moment, after.size_of("M")) and not is_zero(moment, loading.forces.scale):
        loading.working.say(wording.PEAK_UNDER_LOAD(place=place, moment=Amount(moment, A_MOMENT)))


def _is_found(loading: Loading, size: float) -> bool:
    moments = (value for value in loading.working.values() if value.measure.dimension == MOMENT)
    return any(math.isclose(abs(value.number), abs(size), rel_tol=1e-7) for value in moments)


def _peak_from_functions(walk: Walk, position: float) -> None:
    working = walk.loading.working
    stretch = walk.stretch_at(position)
    working.say(wording.PEAK_IN_INTERVAL(member=walk.member.name, low=stretch.low, high=stretch.high))
    x = working.root("x", stretch.function("V"), X, walk.x_of(position), wording.NO_SHEAR)
    working.find(wording.PEAK_SYMBOL, stretch.function("M").at(X, x), walk.measure("M"))


def _peak_from_ordinates(walk: Walk, piece: Piece, position: float) -> None:
    """From the shear and the moment at the left of the interval: M changes by the area under V."""
    working = walk.loading.working
    start = piece.start if walk.is_forward else piece.end
    assert isinstance(piece.curve, Polynomial)
    curve = piece.curve.shifted(start, 1 if walk.is_forward else -1) * walk.solver_sign("M")
    scale = abs(piece.curve(position))
    coefficients = (*curve.coefficients, 0)
    moment, shear, load, growth = (
        ZERO if is_zero(size, scale) else quoted(math.factorial(power) * size)
        for power, size in enumerate(coefficients[:4])
    )
    offset = walk.x_of(start)
    place = wording.PAST_JOINT(distance=Amount(offset, A_LENGTH), joint=walk.near) if offset else walk.near
    ordinates = {"shear": Amount(shear.number, A_FORCE), "moment": Amount(moment.number, A_MOMENT)}
    working.say(wording.PEAK_FROM_ORDINATES(member=walk.member.name, place=place, **ordinates))
    if growth is ZERO:
        intensity = abs(load.number)
        working.say(wording.SHEAR_USED_UP(load=Amount(intensity, Measure(LINE_LOAD))))
        reach = working.find("s", quoted(abs(shear.number)) / quoted(intensity), A_LENGTH, label=wording.NO_SHEAR)
        area = fraction(1, 2) * shear * reach
    else:
        working.say(wording.LOAD_FURTHER_ON(load=Numbers(-load - growth * _S)))
        shear_there = shear + load * _S + growth * _S**2 / 2
        reach = working.root("s", shear_there, _S, abs(position - start), wording.NO_SHEAR)
        area = shear * reach + load * reach**2 / 2 + growth * reach**3 / 6
    if offset:
        working.find("d", length(offset) + reach, A_LENGTH, label=wording.POSITION_FROM(joint=walk.near))
    working.find(wording.PEAK_SYMBOL, moment + area, walk.measure("M"), label=wording.AREA_UP_TO_PEAK)


def from_left(loading: Loading, member: Member) -> Walk:
    """The way in which V is the slope of M."""
    forward = Walk(loading, member, member.start)
    return forward if forward.turn > 0 else Walk(loading, member, member.end)


def quoted(size: float) -> Expr:
    """To the figures that a diagram shows."""
    return sign_of(size) * Value("", Given(abs(size), Role.QUOTED)) if size else ZERO


def explain_fixing_moments(loading: Loading) -> None:
    """A reaction is signed by the way that it turns, and a diagram by the side that is stretched."""
    structure = loading.structure
    working = loading.working
    if working.has_said(wording.TWO_KINDS_OF_SIGN):
        return
    for reaction in loading.restraints:
        members = structure.members_at(reaction.joint)
        if reaction.name != "Rm" or len(members) != 1 or members[0].arch or structure.is_symbolic:
            continue
        if reaction not in working.answers and not isinstance(loading.reactions.get(reaction), Unknown):
            continue
        walk = Walk(loading, members[0], reaction.joint)
        turning = loading.forces.reactions[reaction]
        bending = -walk.turn * turning
        if is_zero(turning, loading.forces.scale) or bending * turning * working.asked_sign(reaction) > 0:
            continue
        senses = walk.measure("M").senses.times(sign_of(bending))
        effect: object = wording.PUTS_TENSION(side=senses.positive, member=walk.member.name)
        if walk.measure("M").senses == SAGGING:
            effect = wording.STRETCHES_UNDERSIDE if bending > 0 else wording.STRETCHES_TOP
        turn = ANTICLOCKWISE.times(sign_of(turning)).positive
        shown = Amount(bending, A_MOMENT)
        working.say_once(wording.TWO_KINDS_OF_SIGN)
        working.say(wording.FIXING_MOMENT_SIGN(joint=reaction.joint, turn=turn, effect=effect, shown=shown))
