"""The influence line of a force at a section of a level beam, from the piece that the unit load is not on."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, Letter, total
from exgen.derivation.measures import Amount
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.curves.piecewise import Side
from exgen.methods.moving_loads import wording
from exgen.methods.moving_loads.line import SIDES, InfluenceLine, Segment
from exgen.methods.statics.cut_drawing import cut_sketch
from exgen.methods.statics.cuts import Stretch, Walk
from exgen.methods.statics.loading import Loading


class _Branch(NamedTuple):
    """The line on one side of the section, and the piece that gives it."""

    segment: Segment
    cut: Stretch
    keeps_left: bool


def derive_section_line(line: InfluenceLine, loading: Loading, ordinates: Sequence[tuple[float, Side]]) -> None:
    """Its corners, and the `ordinates` that are asked for, each stand under the formula that gives them."""
    deck = line.deck
    working = deck.working
    effect = line.effect
    section = deck.x_of(effect.member, effect.position if effect.has_position else 0)
    branches = _branches(line, loading, section)
    line.segments = [branch.segment for branch in branches]
    working.use_signs(Sign.BENDING)
    is_drawn = section in deck.cuts_drawn
    deck.cuts_drawn.append(section)
    working.say(wording.SAME_PIECES if is_drawn else wording.KEEP_UNLOADED)
    working.say_once(wording.ONLY_REACTIONS)
    corners = [(x, side) for x in line.edges for side in SIDES if line.ordinate(x, side).stored]
    for segment, cut, keeps_left in branches:
        low, high, function = segment
        if function.expression is ZERO:
            working.define(function, label=wording.NOTHING_ACTS(low=low, high=high))
        else:
            if not is_drawn:
                title = wording.LEFT_PIECE if keeps_left else wording.RIGHT_PIECE
                working.draw(partial(cut_sketch, cut, "VM", title, deck.name_at(section)))
            working.say((wording.LOAD_ON_RIGHT if keeps_left else wording.LOAD_ON_LEFT)(low=low, high=high))
            working.define(function, label=_balance(effect.name, function.expression, is_left=keeps_left))
        for x, side in sorted([*corners, *ordinates]):
            if line.source_of(x, side) is segment:
                line.show_ordinate(x, side)
    if effect.name == "M":
        working.say_once(wording.PER_UNIT_LOAD)
    if effect.name == "V" and len(branches) == 2 and ordinates:
        before, after = (line.ordinate(section, side) for side in SIDES)
        working.say_once(wording.JUMP(place=deck.place(section), before=Amount(before), after=Amount(after)))


def _branches(line: InfluenceLine, loading: Loading, section: float) -> list[_Branch]:
    deck = line.deck
    effect = line.effect
    member = loading.structure.member(effect.member)
    position = effect.position if effect.has_position else 0
    left_end, right_end = sorted((member.start, member.end), key=lambda joint: loading.structure.joints[joint][0])
    branches = []
    for low, high, kept_end in ((0, section, right_end), (section, deck.length, left_end)):
        low, high = max(low, 0), min(high, deck.length)
        walk = Walk(loading, member, kept_end)
        line.sign = walk.solver_sign(effect.name)
        if high < low or deck.is_same(low, high):
            continue
        cut = walk.stretch_at(position).cut_at(walk.x_of(position))
        segment = Segment(low, high, line.function(cut.expression(effect.name)))
        branches.append(_Branch(segment, cut, keeps_left=kept_end == left_end))
    return branches


def _balance(field: str, others: Expr, *, is_left: bool) -> Sentence:
    """The equation that the force on the cut face comes from, with upward, rightward and anticlockwise positive."""
    surplus = total([Letter(field), -others])
    shortfall = total([others, -Letter(field)])
    if field == "V":
        return wording.VERTICAL_BALANCE(sum=shortfall if is_left else surplus)
    if field == "N":
        return wording.ALONG_BALANCE(sum=surplus if is_left else shortfall)
    return wording.MOMENT_BALANCE(centre=wording.THE_CUT, sum=surplus if is_left else shortfall)
