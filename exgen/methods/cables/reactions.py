"""The horizontal tension and the vertical reactions of any cable, from the one fact that fixes its shape."""

from functools import partial

from exgen.derivation.expressions import Expr, Given, Letter, length, sqrt, total
from exgen.derivation.functions import Integral
from exgen.derivation.measures import A_FORCE, A_LENGTH, Amount
from exgen.derivation.tags import Role
from exgen.derivation.trial import ByTrial
from exgen.derivation.values import Relation, Unknown, Value
from exgen.methods.cables import wording
from exgen.methods.cables.bodies import (
    A_LIFT,
    Piece,
    Reactions,
    lift_action,
    lift_symbol,
    load_actions,
    unknown_lift,
    vertical_component,
    vertical_function,
    whole_cable,
)
from exgen.methods.cables.pictures import piece_sketch
from exgen.methods.cables.suspension import Suspension
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.cuts import X
from exgen.methods.statics.equilibrium_terms import force_sum, moment_sum
from exgen.methods.statics.geometry import UP


def find_reactions(suspension: Suspension) -> Reactions:
    working = suspension.working
    cable = suspension.cable
    pull: Expr = Unknown("H", A_FORCE)
    if cable.length is not None:
        pull = _find_pull_from_length(suspension, cable.length)
    working.step(statics_wording.REACTIONS)
    working.say_once(wording.SAME_PULL)
    if cable.H is not None:
        pull = working.find("H", Given(cable.H, Role.LOAD), A_FORCE, label=wording.GIVEN_PULL)
    if suspension.structure.line_loads:
        working.say_once(statics_wording.RESULTANTS)
    near = unknown_lift(suspension.near)
    far = unknown_lift(suspension.far)
    whole = whole_cable(suspension, pull, near)
    about_far = Relation(statics_wording.MOMENT_BALANCE(joint=suspension.far), whole.moments())
    upward = force_sum([*whole.vertical_actions(), lift_action(suspension, suspension.far, far)], UP)
    vertical = Relation(wording.WHOLE_VERTICAL, upward)
    if isinstance(pull, Unknown) and suspension.drop:
        _solve_together(whole, about_far, [pull, near])
        working.solve([vertical], [far])
        return Reactions(pull.value, near.value, far.value)
    if not suspension.drop:
        working.say(wording.LEVEL_SUPPORTS(joint=suspension.near, far=suspension.far))
    working.draw(partial(piece_sketch, whole))
    working.solve([about_far], [near])
    working.solve([vertical], [far])
    if isinstance(pull, Unknown):
        working.step(wording.PULL)
        working.solve([_cut_at_known_point(whole)], [pull])
        pull = pull.value
    return Reactions(pull, near.value, far.value)


def _solve_together(whole: Piece, about_far: Relation, unknowns: list[Unknown]) -> None:
    suspension = whole.suspension
    working = suspension.working
    working.say(wording.UNEQUAL_SUPPORTS(joint=suspension.near, far=suspension.far))
    working.draw(partial(piece_sketch, whole))
    working.solve([about_far, _cut_at_known_point(whole)], unknowns)


def _cut_at_known_point(whole: Piece) -> Relation:
    """Says why, draws the piece, and gives its equation."""
    suspension = whole.suspension
    working = suspension.working
    assert suspension.known_point is not None
    x, sag = suspension.known_point
    piece = Piece(suspension, suspension.near, x, whole.pull, whole.lift, length(sag))
    point = suspension.name(x)
    working.say(wording.CUT_AT_KNOWN_POINT(point=point, piece=piece.name))
    if suspension.forces_at(x):
        working.say_once(wording.SHORT_OF_LOAD)
    working.draw(partial(piece_sketch, piece))
    return Relation(wording.PIECE_BALANCE(point=point, piece=piece.name), piece.moments())


def _find_pull_from_length(suspension: Suspension, whole_length: float) -> Value:
    """Every slope is written in terms of H, which is then chosen to give the cable its length."""
    working = suspension.working
    near = suspension.near
    working.step(wording.PULL_FROM_LENGTH)
    working.say_once(wording.SAME_PULL)
    span = length(suspension.span, "L")
    of_loads = moment_sum(
        load_actions(suspension, 0, suspension.span), suspension.point(suspension.span), suspension.heading
    )
    split = wording.LIFT_IN_TWO_PARTS if suspension.drop else wording.LIFT_OF_LOADS
    drop = Amount(suspension.drop, A_LENGTH)
    working.say(split(far=suspension.far, lift=Letter(lift_symbol(near)), drop=drop, span=Amount(span, A_LENGTH)))
    lift = working.find("V_0", of_loads / span, A_LIFT)
    working.say(wording.SLOPES_IN_PULL(joint=near, length=Amount(whole_length, A_LENGTH)))
    pull = Letter("H")
    chord_slope = length(suspension.drop) / span if suspension.drop else 0
    lengths = []
    for segment in suspension.segments:
        at_start = vertical_component(suspension, lift, segment.low, is_past_load=True)
        secant = sqrt(1 + (vertical_function(segment, at_start) / pull + chord_slope) ** 2)
        if segment.is_straight:
            lengths.append(segment.run * secant)
        else:
            lengths.append(Integral(secant, X, length(segment.low), length(segment.high)))
    working.state(Relation(None, total(lengths), length(whole_length)))
    root = ByTrial(total(lengths) - length(whole_length), pull, suspension.axis.pull)
    return working.find("H", root, A_FORCE, label=wording.BY_TRIAL)
