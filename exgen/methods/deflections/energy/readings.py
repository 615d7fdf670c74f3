"""Single forces that a part asks for, read from a state that is already worked out."""

from typing import NamedTuple

from exgen.derivation.expressions import Given, length
from exgen.derivation.measures import A_LENGTH, Amount, Measure
from exgen.derivation.tags import Role
from exgen.derivation.values import Unknown, Value
from exgen.mechanics.quantities import REACTIONS, Quantity, dimension_of
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.states import State, require_reactions
from exgen.methods.numeric.forces import ALONG_MEMBERS, field_of
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.cuts import Walk, X
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.sections import name_at, section_symbol
from exgen.methods.unsuitable import Unsuitable


class Reading(NamedTuple):
    """The quantity is `sign` times the value."""

    value: Value
    sign: int = 1


def read(state: State, quantity: Quantity) -> Reading | None:
    """A reaction, a bar's force, or N, V or M at a section. None if the state does not hold it."""
    if quantity.name in REACTIONS:
        found = state.loading.reactions.get(quantity)
    elif quantity.name == "N" and quantity.member in state.bars:
        found = state.bars[quantity.member]
    elif quantity.name in ("N", "V", "M") and quantity.has_position:
        return at_section(state, quantity)
    else:
        return None
    if isinstance(found, Unknown):
        found = found.value
    return Reading(found) if isinstance(found, Value) else None


def at_section(state: State, quantity: Quantity, *, is_named: bool = True) -> Reading | None:
    """A line for N, V or M there. Unless it `is_named`, it is called only by its function, as M(4)."""
    loading = state.loading
    field = quantity.name
    own = [segment for segment in state.segments if segment.member.name == quantity.member]
    if not own or (own[0], field) not in state.functions:
        return None
    walk = Walk(loading, own[0].member, own[0].near)
    x = walk.x_of(quantity.position)
    holding = [segment for segment in own if segment.stretch(loading).holds(x)]
    is_later = (quantity.side != "before") == walk.is_forward
    segment = holding[-1] if is_later else holding[0]
    name = name_at(loading, walk.member, quantity.position)
    place = wording.AT_NAMED if name else wording.AT_X
    value = loading.working.find(
        section_symbol(loading, field, name) if is_named else "",
        state.functions[segment, field].at(X, length(x)),
        walk.measure(field),
        label=place(name=name, x=x, member=walk.member.name),
    )
    return Reading(value, walk.solver_sign(field))


def quote(state: State, quantity: Quantity) -> Reading:
    """For a force that the integrals have no use for."""
    loading = state.loading
    if quantity.name not in (*REACTIONS, *ALONG_MEMBERS):
        raise Unsuitable(f"{quantity} is not a force that statics gives.")
    if loading.structure.is_symbolic:
        raise Unsuitable(f"it finds {quantity} only in numbers.")
    size = Given(loading.forces.value(quantity), Role.QUOTED)
    measure = loading.case.measure(Measure(dimension_of(quantity)))
    if quantity.name in REACTIONS:
        symbol = loading.reaction_symbol(quantity)
        label = wording.QUOTED_AT(place=quantity.joint)
    else:
        symbol = _symbol_of(quantity, loading.case.field_symbol(field_of(quantity)))
        label = wording.QUOTED_AT(place=quantity.member)
        if quantity.has_position:
            distance = Amount(quantity.position, A_LENGTH)
            label = wording.QUOTED_AT(place=wording.POINT_ALONG(distance=distance, member=quantity.member))
    return Reading(loading.working.find(symbol, size, measure, label=label))


def _symbol_of(quantity: Quantity, letter: str) -> str:
    if quantity.name.startswith(("at_", "contraflexure")):
        return "x"
    if quantity.name.startswith(("max_", "min_")):
        return rf"{letter}_{{\{quantity.name[:3]}}}"
    return letter


def answer_from(state: State) -> None:
    """In the present step, each force that is asked for alone and that the state holds."""
    working = state.loading.working
    alone = {ask.quantities[0] for ask in working.request.asks if len(ask.quantities) == 1}
    for quantity in working.open(*REACTIONS, "N", "V", "M"):
        reading = read(state, quantity) if quantity in alone else None
        if reading:
            working.answer(quantity, reading.value, reading.sign)


def answer_the_rest(state: State) -> None:
    """By statics, whatever else is asked about the real forces."""
    loading = state.loading
    working = loading.working
    if working.open(*REACTIONS, *ALONG_MEMBERS):
        require_reactions(loading, statics_wording.REACTIONS)
    curved = [each for each in working.open(*ALONG_MEMBERS) if loading.structure.member(each.member).arch]
    if curved:
        working.step(statics_wording.VALUES_ASKED)
    for quantity in curved:
        working.answer(quantity, quote(state, quantity).value)
    answer_forces(loading)
