"""A determinate structure under changes of temperature and misfits alone, which moves but carries no force."""

from collections.abc import Sequence

from exgen.derivation.expressions import ZERO
from exgen.derivation.measures import Measure
from exgen.mechanics.quantities import REACTIONS, Quantity, dimension_of
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.segments import Segment
from exgen.methods.deflections.energy.states import State
from exgen.methods.numeric.forces import ALONG_MEMBERS, field_of
from exgen.methods.statics.bodies import body_word
from exgen.methods.statics.loading import Loading


def unstressed_state(loading: Loading, segments: Sequence[Segment]) -> State:
    """A step that says why every force is zero, and answers those that are asked."""
    working = loading.working
    working.step(wording.NO_FORCES, wording.FREE_TO_MOVE(body=body_word(loading.structure)))
    loading.reactions.update(dict.fromkeys(loading.restraints, ZERO))
    for quantity in working.open(*REACTIONS, *ALONG_MEMBERS):
        is_position = quantity.name.startswith(("at_", "contraflexure"))
        if not is_position:
            working.answer(quantity, working.find(_symbol(loading, quantity), ZERO, Measure(dimension_of(quantity))))
    bars = {member.name: ZERO for member in loading.structure.members if member.is_bar}
    return State(loading, segments, {name: name for name in "MNV"}, bars=bars)


def _symbol(loading: Loading, quantity: Quantity) -> str:
    if quantity.name in REACTIONS:
        return loading.reaction_symbol(quantity)
    return f"{field_of(quantity)}_{{{quantity.member}}}"
