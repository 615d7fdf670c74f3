"""Handing a cable's values to the quantities that ask for them."""

from exgen.derivation.expressions import Expr, length
from exgen.derivation.measures import A_LENGTH
from exgen.mechanics.quantities import Quantity
from exgen.methods.cables import wording
from exgen.methods.cables.bodies import Reactions
from exgen.methods.cables.suspension import Suspension


def answer_reactions(suspension: Suspension, reactions: Reactions) -> None:
    working = suspension.working
    for quantity in working.open("Rx"):
        is_near = quantity.joint == suspension.near
        working.answer(quantity, reactions.pull, -suspension.heading if is_near else suspension.heading)
    for quantity in working.open("Ry"):
        working.answer(quantity, reactions.near if quantity.joint == suspension.near else reactions.far)


def answer_heights(suspension: Suspension, x: float, sag: Expr) -> None:
    """Those at x. Where the figure's y = 0 is the level of the near support, a height is just minus the sag."""
    working = suspension.working
    for quantity in working.open("height"):
        if not suspension.is_same(suspension.x_of(quantity.position), x):
            continue
        if suspension.level:
            symbol = f"y_{{{suspension.name(x)}}}"
            height = working.find(symbol, length(suspension.level) - sag, A_LENGTH, label=wording.ABOVE_DATUM)
            working.answer(quantity, height)
        else:
            working.answer(quantity, sag, -1)


def answer_lowest_point(suspension: Suspension, position: Expr, pull: Expr) -> None:
    """The tension is least where the cable is level. The `position` is from the cable's first joint."""
    working = suspension.working
    for quantity in working.open("min_N"):
        working.say(wording.LEAST_IS_PULL)
        working.answer(quantity, pull)
    for quantity in working.open("at_min_N"):
        working.answer(quantity, position)


def asked_places(suspension: Suspension, *names: str) -> list[float]:
    """The x of each section at which one of these quantities is still to be found."""
    sections: list[Quantity] = suspension.working.open(*names)
    return suspension.distinct([suspension.x_of(quantity.position) for quantity in sections])
