"""The greatest deflection: the moment of the conjugate beam where its shear is zero."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from exgen.derivation.expressions import ONE, ZERO, Expr, Factor, Rival, Term, fraction, length, total
from exgen.derivation.functions import Function
from exgen.derivation.tags import Role, Slip, Source
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.conjugate_beam import wording
from exgen.methods.deflections.conjugate_beam.bodies import ConjugateBeam
from exgen.methods.deflections.conjugate_beam.drawings import elastic_load, piece_to_cut
from exgen.methods.deflections.conjugate_beam.readings import Sections
from exgen.methods.deflections.conjugate_beam.supports import Condition, conditions_of
from exgen.methods.deflections.lowest_point import Bent, Peak, answer_position, locate, peaks_asked
from exgen.methods.deflections.moment_area.areas import Outline
from exgen.methods.deflections.moment_area.moments import Segment
from exgen.methods.statics.cuts import X


class _Walked(NamedTuple):
    """A segment, with x measured from its end at the global `origin`. `heading` is 1 if x runs to the right."""

    segment: Segment
    outlines: Sequence[Outline]
    origin: float
    heading: int


def answer_peaks(sections: Sections, segments: Sequence[Segment], outlines: Sequence[Outline]) -> dict[str, Peak]:
    """A step for each, which answers both its size and its position. Gives them by their symbols."""
    asked = sections.conjugate.asked
    working = asked.working
    places = {}
    for quantity in peaks_asked(working):
        peak = locate(asked.beam, quantity, [_bent(sections.conjugate, each, outlines) for each in segments])
        working.step(peak.title)
        if peak.is_inside:
            segment = segments[peak.interval]
            own = [outline for outline in outlines if outline.segment is segment]
            deflection = _at_zero_shear(sections, quantity, _from_simpler_end(sections, segment, own), peak.x)
        else:
            working.say(wording.PEAK_AT_END(member=quantity.member, point=asked.name_at(peak.x)))
            answer_position(working, asked.beam, quantity, peak.x, ZERO)
            deflection = sections.moment(peak.x)
        measure = sections.measure(asked.movement(peak.x, is_rotation=False).measure)
        symbol = asked.peak_symbol(quantity, is_greatest=peak.is_greatest)
        asked.answer_peak(quantity, working.find(symbol, deflection, measure))
        places[symbol] = peak
    return places


def _bent(conjugate: ConjugateBeam, segment: Segment, outlines: Sequence[Outline]) -> Bent:
    """Its upward deflection in floats, from the forces to the left of it."""
    asked = conjugate.asked
    piece = conjugate.pieces_beside(asked.name_at(segment.start), side=1)[-1]
    shear = sum(push.way * push.size.number for push in piece.pushes)
    moment = sum(push.way * push.size.number * (segment.start - push.x) for push in piece.pushes)
    moment += sum(each.size.number for each in piece.moments)
    curvature = elastic_load(asked, segment, outlines).shifted(segment.start)
    sign = asked.deflection_sign
    deflection: Polynomial = curvature.integral(0, sign * shear).integral(0, sign * moment)
    return Bent(segment.start, segment.end, deflection)


def _from_simpler_end(sections: Sections, segment: Segment, outlines: Sequence[Outline]) -> _Walked:
    """From a real support, where the conjugate beam has no moment, and better still from one with no load."""
    beam = sections.conjugate.asked.beam

    def merit(x: float, moment: Expr) -> tuple[bool, bool]:
        return beam.joint_at(x) in beam.supports, not moment.number

    if merit(segment.end, segment.last) > merit(segment.start, segment.first):
        return _Walked(segment, outlines, segment.end, -1)
    return _Walked(segment, outlines, segment.start, 1)


def _at_zero_shear(sections: Sections, quantity: Quantity, walked: _Walked, x: float) -> Expr:
    """Finds the place, which is known to be at the global x. Gives the moment there."""
    asked = sections.conjugate.asked
    working = asked.working
    working.say_once(wording.LEVEL_AT_PEAK)
    _compare_ends(sections, walked.segment)
    start_shear = sections.shear(walked.origin, walked.heading)
    start_moment = sections.moment(walked.origin)
    origin = asked.name_at(walked.origin)
    working.say(wording.CUT_AT_X(origin=origin))
    if walked.heading > 0 and conditions_of(asked.beam).get(origin) is Condition.SIMPLE_END:
        working.say(wording.END_FORCE(origin=origin, shear=start_shear))
    load = Function("q(x)", _ordinate(sections, walked))
    heights = _terms_of(load, sections)
    _explain_load(sections, list(heights))
    working.draw(partial(piece_to_cut, asked, walked.outlines, walked.origin, x, has_moment=start_moment is not ZERO))
    working.define(load)

    source = Source(load, wording.THE_LOAD_ON_PIECE(origin=origin))
    forces = []
    moments = []
    for power, height in heights.items():
        upward = asked.deflection_sign * _share_filled(power) * X * height
        forces.append(Term(walked.heading * upward, source))
        arm = Factor(X / (power + 2), Role.CENTROID, [Rival(Slip.OTHER_END, (power + 1) * X / (power + 2))])
        moments.append(Term(upward * arm, source))
    shear = working.define(Function("V'(x)", start_shear + total(forces)))
    place = working.root("x", shear, X, abs(x - walked.origin), wording.NO_SHEAR)
    answer_position(working, asked.beam, quantity, walked.origin, walked.heading * place)
    working.say(wording.MOMENT_THERE)
    moment = working.define(Function("M'(x)", start_moment + walked.heading * start_shear * X + total(moments)))
    return moment.at(X, place)


def _compare_ends(sections: Sections, segment: Segment) -> None:
    asked = sections.conjugate.asked
    first = sections.shear(segment.start, 1)
    last = sections.shear(segment.end, -1)
    sentence = wording.CHANGES_SIGN if first.number * last.number < 0 else wording.ZERO_BETWEEN
    asked.working.say(sentence(left=asked.name_at(segment.start), right=asked.name_at(segment.end)))


def _ordinate(sections: Sections, walked: _Walked) -> Expr:
    """M/EI at x."""
    segment = walked.segment
    rigidity = sections.conjugate.asked.beam.rigidity(segment.member).expression
    walked_share = X / length(segment.end - segment.start)
    terms = []
    for outline in walked.outlines:
        starts_tall = outline.is_tall_on_left == (walked.heading > 0)
        near, far = walked_share, 1 - walked_share
        terms.append(outline.ordinate(near, far, rigidity) if starts_tall else outline.ordinate(far, near, rigidity))
    return total(terms)


def _terms_of(load: Function, sections: Sections) -> dict[int, Expr]:
    """By their powers of x. A load of one term is written as q(x)."""
    assert load.expanded is not None
    powers = [power for power, size in enumerate(load.expanded.polynomial(X).coefficients) if size]
    if len(powers) == 1:
        return {powers[0]: load}
    beam = sections.conjugate.asked.beam
    per = beam.rigidity(beam.structure.members[0]).per or ONE
    return {power: load.expanded.coefficient(X, power) * X**power / per for power in powers}


def _explain_load(sections: Sections, powers: list[int]) -> None:
    working = sections.conjugate.asked.working
    if powers == [1]:
        working.say(wording.TRIANGLE_ON_PIECE)
    else:
        working.say_once(wording.CURVE_ON_PIECE if max(powers) > 1 else wording.TRAPEZOID_ON_PIECE)


def _share_filled(power: int) -> Expr:
    """Of its rectangle, by the area under a power of x."""
    if not power:
        return ONE
    return Factor(fraction(1, power + 1), Role.AREA, [Rival(Slip.WRONG_AREA, ONE)])
