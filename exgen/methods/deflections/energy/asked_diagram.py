"""The moment diagram that a part asks for, from the functions that the integrals use."""

from exgen.derivation.expressions import length
from exgen.derivation.measures import Amount
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.readings import at_section
from exgen.methods.deflections.energy.segments import Segment
from exgen.methods.deflections.energy.states import State
from exgen.methods.statics.cuts import X
from exgen.methods.statics.diagrams import show_diagrams


def answer_moment_diagram(state: State) -> None:
    """Steps for its ordinates and its drawing, if the state's functions cover every member that is asked."""
    working = state.loading.working
    drawn = {quantity for ask in working.request.asks if ask.kind == "diagram" for quantity in ask.quantities}
    ordinates = [quantity for quantity in working.open("M") if quantity in drawn]
    members = [segment.member for segment, field in state.functions if field == "M"]
    covered = {member.name for member in members if not member.arch}
    if not ordinates or any(quantity.name != "M" or quantity.member not in covered for quantity in drawn):
        return
    working.step(wording.ORDINATES)
    for quantity in ordinates:
        if not _answer_as_before(working, quantity):
            reading = at_section(state, quantity, is_named=False)
            assert reading is not None
            working.answer(quantity, reading.value, reading.sign)
    if not working.structure.is_symbolic:
        for segment, field in state.functions:
            if field == "M":
                _explain_bulge(state, segment)
    show_diagrams(state.loading, "M")
    state.is_diagram_drawn = True


def _answer_as_before(working: Working, ordinate: Quantity) -> bool:
    """Where a part of its own has asked for the moment at that end of the member."""
    earlier = working.answers.get(Quantity("M", (ordinate.member, ordinate.position)))
    is_at_end = ordinate.position in (0, working.structure.axis(ordinate.member).span)
    if earlier is None or not is_at_end or not isinstance(earlier.expression, Value):
        return False
    moment = earlier.expression
    working.say(wording.ALREADY_FOUND(member=ordinate.member, moment=moment, size=Amount(moment)))
    working.answer(ordinate, moment, earlier.sign)
    return True


def _explain_bulge(state: State, segment: Segment) -> None:
    """The middle of a parabola, against the middle of the straight line between its ends."""
    curve = state.polynomial(segment)
    powers = [power for power, size in enumerate(curve.coefficients) if size]
    if max(powers, default=0) != 2:
        return
    working = state.loading.working
    measure = segment.stretch(state.loading).walk.measure("M")
    middle = (segment.low + segment.high) / 2
    on_chord = (curve(segment.low) + curve(segment.high)) / 2
    moment = Value("", state.functions[segment, "M"].at(X, length(middle)), measure)
    side = "+" if curve(middle) > on_chord else "−"
    words = wording.BULGES(segment=segment.words, x=middle, moment=Amount(moment))
    working.say(words, wording.MEAN_OF_ENDS(mean=Amount(on_chord, measure), side=side))
