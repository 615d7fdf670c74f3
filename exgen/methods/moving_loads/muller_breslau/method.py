"""A step for each line, and then the moving loads on it."""

from dataclasses import replace
from functools import partial

from exgen.derivation.expressions import ZERO
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.quantities import Quantity
from exgen.methods.moving_loads.deriving import answer_ordinates, load_place, named_line
from exgen.methods.moving_loads.drawings import line_under_beam
from exgen.methods.moving_loads.influence_lines import answer_lengths, check_beam, place, plan_placing
from exgen.methods.moving_loads.line import Deck, InfluenceLine, Segment
from exgen.methods.moving_loads.muller_breslau import wording
from exgen.methods.moving_loads.muller_breslau.beam import Beam, Release
from exgen.methods.moving_loads.muller_breslau.bending import BentShape, has_to_bend
from exgen.methods.moving_loads.muller_breslau.check import check_by_three_moments
from exgen.methods.moving_loads.muller_breslau.drawings import displaced_shape, sketched_shape, under_unit_action
from exgen.methods.moving_loads.muller_breslau.loading import (
    conclude_choices,
    cover_curved_line,
    reads_only_signs,
    tell_signs,
)
from exgen.methods.moving_loads.muller_breslau.ordinates import Ordinates
from exgen.methods.moving_loads.muller_breslau.pieces import Mechanism
from exgen.methods.moving_loads.muller_breslau.shapes import span_sketch
from exgen.methods.moving_loads.standing import Placed
from exgen.methods.moving_loads.wording import LINE_OF
from exgen.methods.unsuitable import Unsuitable

_CUBIC = 3
_ON_A_LINE = ("influence", "moving_max", "moving_min")


def by_muller_breslau(working: Working) -> None:
    asked = working.open(*_ON_A_LINE)
    if not asked:
        raise Unsuitable("nothing is asked about an influence line or a moving load.")
    if working.structure.is_symbolic:
        raise Unsuitable("it draws a displaced shape only in numbers.")
    beam = Beam(Deck(working))
    working.plan(wording.PLAN(origin=beam.joints[0]), wording.PLAN_RIGID if beam.is_determinate else wording.PLAN_BENT)
    plan_placing(working)
    answer_lengths(working)
    lines = _Lines(beam)
    for effect in dict.fromkeys(quantity.effect for quantity in asked):
        lines.derive(effect)
    working.at_the_close(lines.check)


class _Lines:
    def __init__(self, beam: Beam) -> None:
        self._beam = beam
        self._working = beam.deck.working
        self._straight: list[InfluenceLine] = []
        self._placings: list[tuple[InfluenceLine, Placed]] = []
        self._curved: list[Ordinates] = []

    def derive(self, effect: Quantity) -> None:
        beam = self._beam
        working = self._working
        release = beam.release_of(effect)
        line = named_line(beam.deck, effect, is_level=True)
        if effect.name == "M" and beam.runs_leftward(beam.structure.member(effect.member)):
            line.sign = -1
        working.step(LINE_OF(effect=line.words))
        working.use_signs(Sign.BENDING if release.is_section else Sign.AXES)
        is_wall_lifted = release.field == "Ry" and release.joint in beam.walls
        how = wording.SLIDE_THE_WALL if is_wall_lifted else wording.RELEASES[release.field]
        working.say(how(place=beam.deck.place(release.x)))
        moving = [quantity for quantity in working.open("moving_max", "moving_min") if quantity.effect == effect]
        if self._needs_only_a_sketch(effect, release):
            self._sketch(line, release)
        elif has_to_bend(beam, release):
            ordinates = self._bend(line, release)
            for quantity in moving:
                cover_curved_line(ordinates, quantity)
        else:
            self._move(line, release)
            self._placings += [(line, place(line, quantity)) for quantity in moving]

    def _move(self, line: InfluenceLine, release: Release) -> None:
        beam = self._beam
        mechanism = Mechanism(line, beam, release, beam.hinges, beam.walls)
        line.draw(partial(displaced_shape, line, beam, release, mechanism.pivots))
        mechanism.tell()
        answer_ordinates(line)
        conclude_choices(line)
        self._straight.append(line)

    def _needs_only_a_sketch(self, effect: Quantity, release: Release) -> bool:
        """A reaction of a continuous beam with no overhang does, if it is asked only which spans to load."""
        beam = self._beam
        has_overhang = beam.joints[0] not in beam.supports or beam.joints[-1] not in beam.supports
        if release.field != "Ry" or has_overhang or beam.walls or not has_to_bend(beam, release):
            return False
        for ask in self._working.request.asks:
            for quantity in ask.quantities:
                is_on_line = quantity.name in _ON_A_LINE and quantity.effect == effect
                if is_on_line and (quantity.name != "influence" or ask.kind != "choice"):
                    return False
        return True

    def _sketch(self, line: InfluenceLine, release: Release) -> None:
        """The ordinates are found on scrap paper, since only their signs are wanted."""
        working = self._working
        scrap = _Lines(Beam(Deck(working.aside())))
        ordinates = scrap._bend(replace(line, deck=scrap._beam.deck), release)
        line.degree = _CUBIC
        line.segments = ordinates.shape.line.segments
        if not reads_only_signs(line):
            self._bend(line, release)
            return
        for quantity in working.open("influence"):
            if quantity.effect == line.effect:
                working.answer(quantity, ordinates.at(*load_place(line.deck, quantity)), line.sign)
        tell_signs(line, self._beam, release)
        line.draw(partial(sketched_shape, line, self._beam, release))
        conclude_choices(line)

    def _bend(self, line: InfluenceLine, release: Release) -> Ordinates:
        working = self._working
        working.say(wording.UNIT_ACTIONS[release.field], wording.SCALE_BY_MOVEMENT)
        straight = self._straight_part(line, release)
        line.degree = _CUBIC
        shape = BentShape(line, straight, self._beam, release)
        working.draw(partial(under_unit_action, shape))
        working.step(wording.MOMENTS(effect=line.words))
        if not working.has_said(wording.END_SLOPES):
            working.draw(span_sketch)
        shape.find_moments()
        working.step(wording.ORDINATES(effect=line.words))
        ordinates = Ordinates(shape)
        ordinates.answer_and_tabulate()
        points = [(ordinate.x, ordinate.value.stored) for ordinate in ordinates.tabulated]
        line.draw(partial(line_under_beam, line, points))
        conclude_choices(line)
        self._curved.append(ordinates)
        return ordinates

    def _straight_part(self, line: InfluenceLine, release: Release) -> InfluenceLine:
        """The line that the effect would have if every span were simply supported."""
        beam = self._beam
        working = self._working
        straight = InfluenceLine(beam.deck, line.effect, "η_{0}", line.words, line.measure)
        is_at_support = release.x in [beam.deck.joints[joint] for joint in beam.unbroken]
        if release.field in ("M", "Rm") and is_at_support:
            straight.segments = [Segment(0, beam.deck.length, straight.function(ZERO))]
            working.say(wording.NO_STRAIGHT_PART)
            return straight
        working.say_once(wording.TWO_PARTS)
        Mechanism(straight, beam, release, hinges=beam.supports[1:-1], walls=()).tell()
        return straight

    def check(self) -> None:
        if self._curved:
            check_by_three_moments(self._curved[0])
        elif self._beam.is_determinate:
            check_beam(self._straight, self._placings)
