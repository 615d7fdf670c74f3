"""The shape of a released beam that has to bend, by Maxwell's theorem.

A unit action at the release gives moments m at the supports, and moves the release by f. Each span then moves as a
straight piece, by f times the ordinates η₀ of a row of simple spans, and bends away from that chord by v. So the
ordinate is η₀ + v/f. Statics gives one equation for m and f, and the slopes at each unbroken support give another.
"""

from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import pairwise

from exgen.derivation.expressions import EI, ONE, ZERO, Expr, Factor, Given, Rival, length, total
from exgen.derivation.measures import SAGGING, Measure
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Relation, Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.units import MOMENT
from exgen.methods.moving_loads.line import InfluenceLine, Segment
from exgen.methods.moving_loads.muller_breslau import wording
from exgen.methods.moving_loads.muller_breslau.beam import Beam, Release, Span
from exgen.methods.numeric.forces import distinct
from exgen.methods.statics.cuts import X
from exgen.methods.statics.equilibrium_terms import tagged
from exgen.methods.unsuitable import Unsuitable

Moments = Mapping[str, Expr]


def effect_of_moments(beam: Beam, release: Release, moments: Moments) -> Expr:
    """What sagging moments at the supports add to the released force. A support that is not listed has none."""

    def at(joint: str) -> Expr:
        return moments.get(joint, ZERO)

    def shear_toward(near: str, far: str, span: Span) -> Expr:
        return ZERO if at(near) is ZERO and at(far) is ZERO else (at(far) - at(near)) / length(span.length)

    joint = release.joint
    if release.field == "Rm":
        return -at(joint) if joint == beam.joints[0] else at(joint)
    if release.field == "Ry":
        from_left = [shear_toward(joint, span.left, span) for span in beam.spans if span.right == joint]
        from_right = [shear_toward(joint, span.right, span) for span in beam.spans if span.left == joint]
        return total([*from_left, *from_right])
    span = beam.span_after(joint)
    if span is None:
        return ZERO
    if release.field == "V":
        return shear_toward(span.left, span.right, span)
    if release.x in (span.low, span.high):
        return at(span.left if release.x == span.low else span.right)
    shares = ((span.left, span.high - release.x), (span.right, release.x - span.low))
    return total(at(end) * length(arm) / length(span.length) for end, arm in shares if at(end) is not ZERO)


def turning_moments(beam: Beam, joint: str, moments: Moments) -> Iterator[tuple[Span, Expr]]:
    """Twice the near moment and the far one, for each span at a support. At a wall they stand apart, to cancel."""
    for span in beam.spans:
        if joint in (span.left, span.right):
            far = span.left if joint == span.right else span.right
            terms = [2 * moments[joint], moments[far]] if far in moments else [2 * moments[joint]]
            for term in terms if joint in beam.walls else [total(terms)]:
                yield span, term


def has_to_bend(beam: Beam, release: Release) -> bool:
    """An indeterminate beam does not, if statics gives the force, as it does on an overhang."""
    if beam.is_determinate:
        return False
    if beam.hinges:
        raise Unsuitable("it takes a beam with hinges only if that is determinate.")
    return any(effect_of_moments(beam, release, {joint: ONE}).number for joint in beam.unbroken)


class BentShape:
    """`straight` is the line η₀. It is zero throughout if the release is at a support that stays put."""

    def __init__(self, line: InfluenceLine, straight: InfluenceLine, beam: Beam, release: Release) -> None:
        self.line = line
        self.straight = straight
        self.beam = beam
        self.release = release
        self.ratios = _stiffness_ratios(beam)
        per_unit_action = MOMENT.times(line.measure.dimension, -1)
        self.moments: dict[str, Value | Unknown] = {
            joint: Unknown(f"m_{{{joint}}}", Measure(per_unit_action, SAGGING)) for joint in beam.unbroken
        }
        self.movement = Unknown("f", Measure(per_unit_action.times(line.measure.dimension, -1), per=EI))

    @property
    def has_straight_part(self) -> bool:
        return bool(self.straight.curve.peak())

    def find_moments(self) -> None:
        working = self.beam.deck.working
        if set(self.ratios.values()) != {1}:
            names = [span.name for span in self.ratios]
            working.say_once(wording.STIFFNESSES(spans=names, ratios=list(self.ratios.values())))
        working.say_once(wording.SUPPORT_MOMENTS)
        if self.has_straight_part:
            working.say_once(wording.UNIT_ACTION_RULE)
            relations = [Relation(wording.UNIT_ACTION, effect_of_moments(self.beam, self.release, self.moments), ONE)]
        else:
            relations = []
            self._state_unit_moment()
        if not working.has_said(wording.END_SLOPES):
            working.say_once(wording.END_SLOPES)
            working.display(wording.LEFT_SLOPE)
            working.display(wording.RIGHT_SLOPE)
        working.say_once(wording.CLOSED_BY_CHORDS if self.has_straight_part else wording.OPEN_AT_RELEASE)
        for joint in self.beam.unbroken:
            opening = effect_of_moments(self.beam, self.release, {joint: self.movement})
            relations.append(Relation(self._slopes_at(joint, opening), self._turning_at(joint), opening))
        unknowns = [moment for moment in self.moments.values() if isinstance(moment, Unknown)]
        working.settle(relations, [*unknowns, self.movement])
        if self.release.field in ("M", "Rm"):
            working.say_once(wording.ANGLE_PER_MOMENT)
        self.line.segments = self._segments()

    def _state_unit_moment(self) -> None:
        for joint, moment in self.moments.items():
            sign = effect_of_moments(self.beam, self.release, {joint: ONE}).number
            if sign:
                given = sign * Given(1, Role.UNIT_LOAD)
                self.moments[joint] = Value(moment.symbol, given, moment.measure)
                self.beam.deck.working.say(wording.UNIT_MOMENT(joint=joint, moment=moment.symbol, size=sign))

    def _slopes_at(self, joint: str, opening: Expr) -> Sentence:
        """The label of a support's equation, which names the angles that it adds."""
        angles = [wording.RIGHT_END_OF(span=span.name) for span in self.beam.spans if span.right == joint]
        angles += [wording.LEFT_END_OF(span=span.name) for span in self.beam.spans if span.left == joint]
        if self.has_straight_part or len(angles) == 1:
            return wording.SLOPES_AT(joint=joint, angles=angles)
        return (wording.NO_KINK_AT if opening is ZERO else wording.KINK_AT)(joint=joint, angles=angles)

    def _turning_at(self, joint: str) -> Expr:
        terms = []
        for span, moments in turning_moments(self.beam, joint, self.moments):
            turn = length(span.length) * moments / (6 * self.ratio(span) * EI)
            terms.append(tagged(turn, Source(span, wording.THE_SPAN(span=span.name))))
        return total(terms)

    def ratio(self, span: Span) -> Expr:
        return ONE if self.ratios[span] == 1 else Given(self.ratios[span], Role.STIFFNESS)

    @cached_property
    def divisor(self) -> Value:
        """EI times f, which divides EI times a deflection."""
        return Value("", self.movement)

    def span_at(self, x: float) -> Span | None:
        return next((span for span in self.beam.spans if span.low <= x <= span.high), None)

    def is_midspan(self, x: float) -> bool:
        return any(self.beam.deck.is_same(2 * x, span.low + span.high) for span in self.beam.spans)

    def deflection(self, x: float, *, as_function: bool = False) -> Expr:
        """EI times v, at x. As a function, it holds over the span or the overhang that x is in."""

        def distance(joint_x: float) -> Expr:
            if not as_function:
                return length(abs(x - joint_x))
            return X - length(joint_x) if x > joint_x else length(joint_x) - X

        span = self.span_at(x)
        if span is None:
            is_left = x < self.beam.spans[0].low
            span = self.beam.spans[0 if is_left else -1]
            far = self.moments[span.right if is_left else span.left]
            return distance(span.low if is_left else span.high) * length(span.length) * far / (6 * self.ratio(span))
        a, b, whole = distance(span.low), distance(span.high), length(span.length)
        if a is ZERO or b is ZERO:
            return ZERO
        if not as_function and self.is_midspan(x):
            ends = [joint for joint in (span.left, span.right) if joint in self.moments]
            moments = [tagged(self.moments[end], Source(end, wording.THE_END_MOMENT(joint=end))) for end in ends]
            return -(whole**2 * total(moments) / (16 * self.ratio(span)))
        terms = []
        for joint, own, other in ((span.left, b, a), (span.right, a, b)):
            if joint in self.moments:
                reach = Factor(whole + own, Role.LENGTH, [Rival(Slip.ENDS_SWAPPED, whole + other)])
                terms.append(tagged(self.moments[joint] * reach, Source(joint, wording.THE_END_MOMENT(joint=joint))))
        return -(a * b * total(terms) / (6 * whole * self.ratio(span)))

    def _segments(self) -> list[Segment]:
        deck = self.beam.deck
        stops = distinct([*self.straight.edges, *(deck.joints[joint] for joint in self.beam.supports)], deck.length)
        segments = []
        for low, high in pairwise(stops):
            middle = (low + high) / 2
            chord = self.straight.segment_at(middle, "after").function.expression
            shape = chord + self.deflection(middle, as_function=True) / self.divisor
            segments.append(Segment(low, high, self.line.function(shape)))
        return segments


def _stiffness_ratios(beam: Beam) -> dict[Span, float]:
    """Each span's EI, as a multiple of the least."""
    stiffnesses = {}
    for span in beam.spans:
        members = beam.members_in(span)
        if len({member.EI or 1 for member in members}) > 1 or any(member.GA for member in members):
            raise Unsuitable(f"the span {span.name} must have one EI, and no shear deformation.")
        stiffnesses[span] = members[0].EI or 1
    least = min(stiffnesses.values())
    return {span: stiffness / least for span, stiffness in stiffnesses.items()}
