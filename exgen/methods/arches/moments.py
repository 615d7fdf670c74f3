"""The bending moment in one interval of an arch: as a function, at one section, and where it is level or zero.

On a parabola M(x) is a polynomial. On a circle it is kept in terms of the height y, which is worked out first.
"""

from functools import partial

from exgen.derivation.expressions import At, Call, Expr, Letter
from exgen.derivation.functions import Expanded, Function
from exgen.derivation.measures import A_LENGTH, AN_ANGLE, Numbers
from exgen.derivation.trial import ByTrial
from exgen.derivation.values import Relation, Value
from exgen.derivation.wording import Sentence
from exgen.methods.arches import wording
from exgen.methods.arches.pictures import piece_sketch
from exgen.methods.arches.ribs import CircularRib
from exgen.methods.arches.stretches import ArchStretch, ArchWalk
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.cut_balance import state_balance
from exgen.methods.statics.cuts import Stretch, X

_Y = Letter("y")
_TAN_THETA = Letter(r"\tan θ")


def write_moments(walk: ArchWalk) -> None:
    """M(x) of each interval beside its free body, unless that is written already."""
    if walk.fields_shown:
        return
    walk.fields_shown = "M"
    working = walk.loading.working
    if working.has_said(wording.CUT_ANYWHERE):
        working.say(wording.CUT_AGAIN(joint=walk.rib.springing))
        if not walk.rib.is_symmetric and not isinstance(walk.rib, CircularRib):
            working.say(wording.HEIGHT_AGAIN(joint=walk.rib.springing, height=Numbers(walk.rib.height.collected)))
    working.say_once(wording.CUT_ANYWHERE(joint=walk.rib.springing))
    working.say_once(wording.FACE_FORCES)
    for stretch in walk.arch_stretches():
        write_moment(stretch)


def write_moment(stretch: ArchStretch, *opening: Sentence) -> None:
    working = stretch.walk.loading.working
    if isinstance(stretch.walk.rib, CircularRib):
        function = Function("M(x)", stretch.at_height(_Y).expression("M"), keeps_form=True)
    else:
        function = stretch.function("M")
    working.draw(partial(piece_sketch, stretch, statics_wording.INTERVAL(low=stretch.low, high=stretch.high)))
    working.say(*opening)
    state_balance(stretch, "M", function.expression)
    working.define(function, label=statics_wording.HENCE)


def polynomial_moment(stretch: Stretch) -> Expanded:
    """On a parabola."""
    expanded = stretch.function("M").expanded
    assert expanded is not None
    return expanded


def find_moment(stretch: ArchStretch, x: Expr, symbol: str = "M", label: Sentence | None = None) -> Value:
    """The walk is told, so that the closing diagram does not work it out again."""
    walk = stretch.walk
    working = walk.loading.working
    walk.moments_found.append(x.number)
    if not isinstance(walk.rib, CircularRib):
        function = stretch.function("M")
        # A plain M is not followed by M(3), which would say the same again.
        there = At(function.collected if symbol == "M" else function, X, x)
        return working.find(symbol, there, walk.measure("M"), label=label)
    height = working.find("y", At(walk.rib.height.collected, X, x), A_LENGTH, label=label)
    return working.find(symbol, At(stretch.at_height(height).expression("M"), X, x), walk.measure("M"))


def find_turning_point(stretch: ArchStretch, near: float) -> Expr:
    """The x at which dM/dx is zero. Where there are several, it is the one that is `near`."""
    working = stretch.walk.loading.working
    rib = stretch.walk.rib
    if not isinstance(rib, CircularRib):
        return working.root("x", polynomial_moment(stretch).derivative(X), X, near, wording.NO_SLOPE)
    upward = stretch.vertical_force()
    inward = stretch.horizontal_force()
    working.say_once(wording.SLOPE_OF_CIRCLE)
    working.say(wording.LEVEL_ON_CIRCLE(slope=upward - inward * _TAN_THETA))
    if stretch.cut_loads:
        return _find_by_trial(stretch, upward - inward * rib.tangent(X), near, wording.NO_SLOPE)
    angle = working.find("θ", Call("arctan", upward / inward), AN_ANGLE)
    return working.find("x", rib.centre_x - rib.bulge * rib.radius * Call("sin", angle), A_LENGTH)


def find_zero(stretch: ArchStretch, near: float) -> Expr:
    """The x at which the moment changes sign."""
    working = stretch.walk.loading.working
    if not isinstance(stretch.walk.rib, CircularRib):
        return working.root("x", stretch.function("M"), X, near, statics_wording.NO_MOMENT)
    return _find_by_trial(stretch, stretch.expression("M"), near, statics_wording.NO_MOMENT)


def _find_by_trial(stretch: ArchStretch, expression: Expr, near: float, label: Sentence) -> Value:
    working = stretch.walk.loading.working
    working.state(Relation(label, expression))
    return working.find("x", ByTrial(expression, X, near), A_LENGTH, label=wording.ROOT_BY_TRIAL)
