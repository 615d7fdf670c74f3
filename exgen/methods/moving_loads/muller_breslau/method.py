"""A step for each line, and then the moving loads on it."""

from functools import partial

from exgen.derivation.expressions import ZERO
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.quantities import Quantity
from exgen.methods.moving_loads.deriving import answer_ordinates, named_line
from exgen.methods.moving_loads.influence_lines import answer_lengths, check_beam, place, plan_placing
from exgen.methods.moving_loads.line import Deck, InfluenceLine, Segment
from exgen.methods.moving_loads.muller_breslau import wording
from exgen.methods.moving_loads.muller_breslau.beam import Beam, Release
from exgen.methods.moving_loads.muller_breslau.bending import BentShape, has_to_bend
from exgen.methods.moving_loads.muller_breslau.check import check_by_three_moments
from exgen.methods.moving_loads.muller_breslau.drawings import bent_shape, displaced_shape
from exgen.methods.moving_loads.muller_breslau.loading import conclude_choices, cover_curved_line
from exgen.methods.moving_loads.muller_breslau.ordinates import Ordinates
from exgen.methods.moving_loads.muller_breslau.pieces import Mechanism
from exgen.methods.moving_loads.standing import Placed
from exgen.methods.moving_loads.wording import LINE_OF
from exgen.methods.unsuitable import Unsuitable

_CUBIC = 3


def by_muller_breslau(working: Working) -> None:
    asked = working.open("influence", "moving_max", "moving_min")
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
        if has_to_bend(beam, release):
            ordinates = self._bend(line, release)
            for quantity in moving:
                cover_curved_line(ordinates, quantity)
        else:
            self._move(line, release)
            self._placings += [(line, place(line, quantity)) for quantity in moving]

    def _move(self, line: InfluenceLine, release: Release) -> None:
        beam = self._beam
        Mechanism(line, beam, release, beam.hinges, beam.walls).tell()
        answer_ordinates(line)
        line.draw(partial(displaced_shape, line, beam, release))
        conclude_choices(line)
        self._straight.append(line)

    def _bend(self, line: InfluenceLine, release: Release) -> Ordinates:
        beam = self._beam
        working = self._working
        working.say_once(wording.MAXWELL)
        straight = self._straight_part(line, release)
        line.degree = _CUBIC
        shape = BentShape(line, straight, beam, release)
        shape.find_moments()
        working.step(wording.ORDINATES(effect=line.words))
        ordinates = Ordinates(shape)
        ordinates.answer_and_tabulate()
        points = [(ordinate.x, ordinate.value.stored) for ordinate in ordinates.tabulated]
        line.draw(partial(bent_shape, shape, points))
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
