"""The length of a uniformly loaded cable: by the usual series, and then exactly."""

from functools import partial
from typing import NamedTuple

from exgen.derivation.expressions import Expr, length, sqrt, total
from exgen.derivation.measures import A_LENGTH, A_NUMBER, Amount
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.methods.arches.pictures import element_sketch
from exgen.methods.cables import wording
from exgen.methods.cables.lengths import inverse_sinh, length_term, require_numbers
from exgen.methods.cables.suspension import Suspension

# Up to this slope at a support, the series is within 1 % of the length.
_STEEPEST_FOR_SERIES = 0.8


class Side(NamedTuple):
    """From a support to the lowest point, which is `run` across from it and `sag` below it."""

    support: str
    run: Value
    sag: Expr
    sag_symbol: str


def find_parabola_length(suspension: Suspension, point: str, near: Side, far: Side) -> None:
    """`point` names the lowest point. The `near` side is the steeper."""
    working = suspension.working
    require_numbers(suspension)
    if 2 * near.sag.number / near.run.number > _STEEPEST_FOR_SERIES:
        working.step(wording.LENGTH)
        _show_short_piece(working, point)
        _find_exactly(suspension, point, near, far)
        return
    working.step(wording.LENGTH_BY_SERIES)
    _show_short_piece(working, point)
    rough = _find_by_series(suspension, point, near, far)
    working.step(wording.EXACT_LENGTH, wording.KEEP_THE_ROOT)
    exact = _find_exactly(suspension, point, near, far)
    excess = 100 * (rough.number / exact.number - 1)
    working.say(wording.SERIES_AGREES(size=Amount(rough.number, A_LENGTH), excess=f"{excess:.1g}"))


def _show_short_piece(working: Working, point: str) -> None:
    working.draw(partial(element_sketch, with_rise=True))
    working.say(wording.ONE_SIDE(point=point))
    working.display(wording.CURVE_IS)
    working.display(wording.SLOPE_IS)
    working.say(wording.SHORT_PIECE)
    working.display(wording.SHORT_PIECE_IS)


def _find_by_series(suspension: Suspension, point: str, near: Side, far: Side) -> Value:
    working = suspension.working
    working.say(wording.TWO_TERMS)
    working.display(wording.TWO_TERMS_IS)
    working.say(wording.ADD_PIECES(point=point))
    working.display(wording.SERIES_IS)
    span = length(suspension.span, "L")
    if suspension.drop:
        working.say(wording.UNEQUAL_SIDES)
        series = span + total(2 * side.sag**2 / (3 * side.run) for side in (near, far))
    else:
        working.say(wording.EQUAL_SIDES)
        working.display(wording.EQUAL_SIDES_IS)
        series = span + 8 * near.sag**2 / (3 * span)
    rough = working.find(r"S_{\text{series}}", series, A_LENGTH)
    working.say(wording.SERIES_RESULT(size=Amount(rough.number, A_LENGTH)))
    return rough


def _find_exactly(suspension: Suspension, point: str, near: Side, far: Side) -> Value:
    working = suspension.working
    working.say(wording.END_SLOPE)
    working.display(wording.END_SLOPE_IS)
    working.say(wording.SUBSTITUTE)
    working.display(wording.SUBSTITUTED_IS)
    working.say(wording.FROM_TABLE)
    if suspension.drop:
        terms = [
            length_term(side.support + point, _length_of(working, side, point, f"_{{{side.support}}}"))
            for side in (near, far)
        ]
        whole = working.find("S", total(terms), A_LENGTH, label=wording.IN_ALL)
    else:
        whole = working.find("S", 2 * _length_of(working, near, point, ""), A_LENGTH, label=wording.BOTH_SIDES)
    for quantity in working.open("cable_length"):
        working.answer(quantity, whole)
    return whole


def _length_of(working: Working, side: Side, point: str, subscript: str) -> Value:
    label = wording.SIDE(piece=side.support + point)
    slope = working.find(f"t{subscript}", 2 * side.sag / side.run, A_NUMBER, label=label)
    integral = working.find(f"J{subscript}", (slope * sqrt(1 + slope**2) + inverse_sinh(slope)) / 2, A_NUMBER)
    return working.find(f"s{subscript}", side.run * integral / slope, A_LENGTH)
