"""A determinate structure under changes of temperature and misfits alone, which moves but carries no force."""

from collections.abc import Sequence

from exgen.derivation.expressions import ZERO
from exgen.derivation.measures import Measure
from exgen.mechanics.quantities import REACTIONS, Quantity, dimension_of
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.movements import DISPLACEMENTS
from exgen.methods.deflections.energy.rigidity import Rigidity
from exgen.methods.deflections.energy.segments import Segment
from exgen.methods.deflections.energy.states import State, is_truss
from exgen.methods.deflections.free_strains import SmallUnit, small_unit
from exgen.methods.numeric.forces import ALONG_MEMBERS, field_of
from exgen.methods.statics.bodies import body_word
from exgen.methods.statics.loading import Loading


def unstressed_state(loading: Loading, segments: Sequence[Segment]) -> State:
    """A step that says why every force is zero, and answers those that are asked."""
    working = loading.working
    structure = loading.structure
    working.step(wording.NO_FORCES)
    if is_truss(loading):
        counts = {"bars": len(structure.members), "reactions": len(loading.restraints), "joints": len(structure.joints)}
        working.say(wording.TRUSS_COUNT(**counts))
    working.say(wording.FREE_TO_MOVE(body=body_word(structure)))
    loading.reactions.update(dict.fromkeys(loading.restraints, ZERO))
    for quantity in working.open(*REACTIONS, *ALONG_MEMBERS):
        is_position = quantity.name.startswith(("at_", "contraflexure"))
        if not is_position:
            working.answer(quantity, working.find(_symbol(loading, quantity), ZERO, Measure(dimension_of(quantity))))
    bars = {member.name: ZERO for member in loading.structure.members if member.is_bar}
    return State(loading, segments, {name: name for name in "MNV"}, bars=bars, small_unit=_unit_to_keep(loading))


def _unit_to_keep(loading: Loading) -> SmallUnit | None:
    """A truss that only its bars' lengths move is worked in mm or in, if every displacement is asked in that unit."""
    structure = loading.structure
    unit = small_unit(structure)
    if unit is None or not is_truss(loading) or Rigidity(structure).supports_move:
        return None
    asks = [ask for ask in loading.working.request.asks if any(each.name in DISPLACEMENTS for each in ask.quantities)]
    is_asked_so = all(len(ask.quantities) == 1 and ask.unit and ask.unit.label == unit.name for ask in asks)
    return unit if asks and is_asked_so and not loading.working.open("max_uy", "min_uy") else None


def _symbol(loading: Loading, quantity: Quantity) -> str:
    if quantity.name in REACTIONS:
        return loading.reaction_symbol(quantity)
    return f"{field_of(quantity)}_{{{quantity.member}}}"
