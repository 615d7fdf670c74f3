"""What is asked of a shear building: movements, reactions, and the forces in its columns."""

from exgen.derivation.expressions import ZERO, Expr, length, total
from exgen.derivation.measures import A_LENGTH, A_MOMENT, Amount
from exgen.derivation.tags import Source
from exgen.derivation.working import Working
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero
from exgen.methods.indeterminate.shear_building import wording
from exgen.methods.indeterminate.shear_building.building import Column, Storey
from exgen.methods.indeterminate.shear_building.sway import Swayed
from exgen.methods.indeterminate.signed import find_as_asked
from exgen.methods.statics.equilibrium_terms import tagged
from exgen.methods.statics.wording import REACTIONS


def answer_movements(swayed: Swayed) -> None:
    """A floor moves by the sways of all the storeys under it."""
    working = swayed.loading.working
    working.step(wording.FLOOR_MOVEMENTS)
    for storey in swayed.storeys:
        for quantity in working.open("ux", "uy", "rotation"):
            if quantity.has_position or quantity.joint not in storey.joints:
                continue
            if quantity.name != "ux":
                working.answer(quantity, ZERO)
            elif storey.number == 1 and working.asked_sign(quantity) > 0:
                working.answer(quantity, swayed.drifts[1])
            else:
                working.say_once(wording.SWAYS_ADD)
                symbol = f"u_{{{quantity.joint}}}"
                find_as_asked(working, quantity, symbol, _movement_of(swayed, storey), swayed.sway_measure)


def _movement_of(swayed: Swayed, storey: Storey) -> Expr:
    terms = []
    for each in swayed.storeys[: storey.number]:
        drift = swayed.drifts[each.number]
        terms.append(tagged(drift, Source(drift, wording.THE_SWAY(storey=swayed.name_of(each)))))
    return total(terms)


def answer_reactions(swayed: Swayed) -> None:
    loading = swayed.loading
    working = loading.working
    working.step(REACTIONS)
    on_ground = {column.span.first: column for column in swayed.storeys[0].columns}
    for reaction in working.open("Rx", "Rm"):
        column = on_ground[reaction.joint]
        foot, _ = column.span.ends
        if reaction.name == "Rx":
            working.say_once(wording.BASE_SHEARS)
            size = -swayed.shears[column]
        else:
            working.say_once(wording.BASE_MOMENTS)
            size = -swayed.moments[foot]
        find_as_asked(working, reaction, loading.reaction_symbol(reaction), size, loading.reaction_measure(reaction))


def answer_columns(swayed: Swayed) -> None:
    working = swayed.loading.working
    working.step(wording.SECTIONS)
    for column in swayed.columns:
        moments = {end.joint: swayed.moments[end] for end in column.span.ends}
        for quantity in working.open("end_moment", "V", "M"):
            if quantity.member != column.name:
                continue
            if quantity.name == "end_moment":
                working.answer(quantity, moments[quantity.joint])
            elif quantity.name == "V":
                working.answer(quantity, swayed.shears[column])
            else:
                _answer_bending_moment(swayed, column, quantity)
    working.read_forces = lambda quantity: _read(swayed, quantity)


def _read(swayed: Swayed, quantity: Quantity) -> float:
    """V or M at a section of a column, where a diagram's curve is sampled."""
    (column,) = [column for column in swayed.columns if column.name == quantity.member]
    if quantity.name == "V":
        return swayed.shears[column].number
    return _bending_moment(swayed, column, quantity.position).number


def _bending_moment(swayed: Swayed, column: Column, position: float) -> Expr:
    """It starts as the clockwise moment on the member's first end, and ends as the opposite of that on its second."""
    moments = {end.joint: swayed.moments[end] for end in column.span.ends}
    if is_zero(position - column.span.size, column.span.size):
        return -moments[column.member.end]
    return moments[column.member.start] + swayed.shears[column] * length(position)


def _answer_bending_moment(swayed: Swayed, column: Column, quantity: Quantity) -> None:
    working = swayed.loading.working
    member = column.member
    position = quantity.position if quantity.has_position else 0
    size = _bending_moment(swayed, column, position)
    if _is_only_in_diagrams(working, quantity):
        working.answer(quantity, size)
        return
    side = wording.RIGHT if column.span.runs_forward(member) else wording.LEFT
    working.say(wording.SECTION(column=column.name, distance=Amount(position, A_LENGTH), joint=member.start, side=side))
    find_as_asked(working, quantity, "M", size, A_MOMENT)


def _is_only_in_diagrams(working: Working, quantity: Quantity) -> bool:
    return all(ask.kind == "diagram" for ask in working.request.asks if quantity in ask.quantities)
