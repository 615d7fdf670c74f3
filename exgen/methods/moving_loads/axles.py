"""The worst position of a train of axles on an influence line."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, Factor, Given, length, total
from exgen.derivation.measures import A_FORCE, Amount, Numbers
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.layout import Stack
from exgen.mechanics.curves.piecewise import Side
from exgen.mechanics.loads import AxleTrain
from exgen.mechanics.scalars import is_zero
from exgen.methods.moving_loads import wording
from exgen.methods.moving_loads.drawings import standing_on
from exgen.methods.moving_loads.line import SIDES, InfluenceLine
from exgen.methods.moving_loads.standing import Axle, Placed, Standing
from exgen.methods.statics.equilibrium_terms import tagged

_MOST_TRIALS_SHOWN = 8
# If the trials need no more new ordinates than this, each has a line before their table.
_MOST_ORDINATES_SHOWN = 2


class _Stand(NamedTuple):
    """An axle, and the side of any jump that it stands on. One that is off the deck has no side."""

    axle: Axle
    side: Side | None


class _Trial(NamedTuple):
    """A position with some axle on `corner`, and the sum that it gives."""

    corner: float
    stands: Sequence[_Stand]
    effect: float


def facing_each_way(train: AxleTrain) -> Iterator[list[Axle]]:
    """Its axles from left to right, with x from the leftmost."""
    yield list(map(Axle, accumulate(train.spacing, initial=0), train.axles))
    yield list(map(Axle, accumulate(reversed(train.spacing), initial=0), reversed(train.axles)))


def place_axles(line: InfluenceLine, train: AxleTrain, sign: int, symbol: str) -> Placed:
    """`sign` is 1 for the greatest value, and −1 for the least."""
    working = line.deck.working
    trials = sorted(_trials(line, train, sign), key=lambda trial: -sign * round(trial.effect, 9))
    worst = trials[0]
    at_corner = [trial for trial in trials if trial.corner == worst.corner]
    # Each position keeps the worse side of a jump.
    rivals = list({_places(trial): trial for trial in reversed(at_corner)}.values())
    rivals = sorted(rivals, key=at_corner.index)[:_MOST_TRIALS_SHOWN]
    working.say_once(wording.AXLE_RULE)
    working.say(wording.AXLE_TRIALS(place=_where(line, worst)))
    if any(stand.side is None for trial in rivals for stand in trial.stands):
        working.say_once(wording.OFF_THE_DECK)
    _show_ordinates(line, rivals)
    working.table(*_table(line, sorted(rivals, key=_order_of_trying), worst))
    if line.effect.name not in ("Ry", "R"):
        working.draw(lambda: _drawing(line, worst, wording.WORST))
    ordinates = [_ordinate(line, stand, f"η_{{{number}}}") for number, stand in enumerate(worst.stands, 1)]
    working.show_together(*(ordinate for ordinate in ordinates if ordinate.stored), label=wording.ORDINATES_UNDER)
    value = working.find(symbol, _sum(worst, ordinates), line.measure)
    # For a moment the choice is closest, so the nearest rival is drawn too.
    if line.effect.name == "M" and len(rivals) > 1:
        working.draw(lambda: _drawing(line, rivals[1], wording.RUNNER_UP))
    return Placed(_standing(worst), value)


def _show_ordinates(line: InfluenceLine, trials: Sequence[_Trial]) -> None:
    stands = sorted((stand.axle.x, stand.side) for trial in trials for stand in trial.stands if stand.side)
    needed = {line.ordinate(x, side): (x, side) for x, side in stands}
    new = [place for ordinate, place in needed.items() if ordinate.stored and ordinate not in line.shown]
    if len(new) > _MOST_ORDINATES_SHOWN:
        line.deck.working.say_once(wording.ORDINATES_FROM_FORMULAS)
        return
    for x, side in new:
        line.show_ordinate(x, side)


def _where(line: InfluenceLine, trial: _Trial) -> str | Sentence:
    place = line.deck.place(trial.corner)
    if not line.jumps_at(trial.corner):
        return place
    side = next(stand.side for stand in trial.stands if line.deck.is_same(stand.axle.x, trial.corner))
    return (wording.JUST_LEFT if side == "before" else wording.JUST_RIGHT)(place=place)


def _order_of_trying(trial: _Trial) -> tuple[list[float], float]:
    """One facing and then the other, each moving to the left."""
    return [stand.axle.weight for stand in trial.stands], -trial.stands[0].axle.x


def _trials(line: InfluenceLine, train: AxleTrain, sign: int) -> Iterator[_Trial]:
    """Each axle on each corner: just to one side of it, or on it and on the worse side of a jump."""
    for axles in facing_each_way(train):
        for corner in line.edges:
            for on_corner in axles:
                moved = [Axle(axle.x + corner - on_corner.x, axle.weight) for axle in axles]
                for side in (None, *SIDES):
                    stands = [_Stand(axle, _side_for(line, axle.x, side, sign)) for axle in moved]
                    effects = (axle.weight * line.curve(axle.x, on) for axle, on in stands if on)
                    yield _Trial(corner, stands, sum(effects))


def _side_for(line: InfluenceLine, x: float, side: Side | None, sign: int) -> Side | None:
    deck = line.deck
    if deck.is_same(x, 0):
        return None if side == "before" else "after"
    if deck.is_same(x, deck.length):
        return None if side == "after" else "before"
    if not 0 < x < deck.length:
        return None
    is_worse_after = sign * line.curve(x, "after") > sign * line.curve(x, "before")
    return side or ("after" if is_worse_after else "before")


def _places(trial: _Trial) -> tuple[tuple[float, float], ...]:
    return tuple((round(stand.axle.x, 9), stand.axle.weight) for stand in trial.stands)


def _ordinate(line: InfluenceLine, stand: _Stand, symbol: str = "") -> Value:
    x = stand.axle.x
    if stand.side is None or is_zero(line.curve(x, stand.side), line.curve.peak()):
        return Value(symbol, ZERO)
    ordinate = line.ordinate(x, stand.side)
    if ordinate in line.shown:
        return Value(symbol, ordinate, ordinate.measure)
    return line.ordinate_at(line.source_of(x, stand.side), length(x), symbol)


def _sum(trial: _Trial, ordinates: Sequence[Value]) -> Expr:
    terms = []
    for number, (stand, ordinate) in enumerate(zip(trial.stands, ordinates, strict=True)):
        weight = Given(stand.axle.weight, Role.LOAD)
        source = Source(number, wording.AXLE(size=Amount(weight, A_FORCE)))
        terms.append(tagged(weight * Factor(ordinate, Role.ORDINATE) if ordinate.stored else ZERO, source))
    return total(terms)


def _standing(trial: _Trial) -> Standing:
    return Standing(axles=[stand.axle for stand in trial.stands if stand.side])


def _table(line: InfluenceLine, trials: Sequence[_Trial], worst: _Trial) -> tuple[list[object], list[list[object]]]:
    units = line.deck.working.structure.units
    header: list[object] = [
        wording.AXLES_HEADING(unit=units.force),
        wording.PLACES_HEADING(unit=units.length),
        wording.SUM_HEADING,
        wording.RESULT_HEADING(unit=units.unit(line.measure.dimension).label),
    ]
    # Every result is given to the fourth figure of the largest, which is all that comparing them needs.
    largest = max(abs(trial.effect) for trial in trials) or 1
    decimals = 3 - math.floor(math.log10(largest))
    rows: list[list[object]] = []
    for trial in trials:
        terms = _sum(trial, [_ordinate(line, stand) for stand in trial.stands])
        weights = tuple(stand.axle.weight for stand in trial.stands)
        places = tuple(round(stand.axle.x, 9) for stand in trial.stands)
        result = round(trial.effect, decimals)
        rows.append([weights, places, Numbers(terms), wording.THE_WORST(result=result) if trial is worst else result])
    return header, rows


def _drawing(line: InfluenceLine, trial: _Trial, title: str) -> Stack:
    points = [(axle.x, line.curve(axle.x, side)) for axle, side in trial.stands if side]
    return standing_on(line, _standing(trial), points, title)
