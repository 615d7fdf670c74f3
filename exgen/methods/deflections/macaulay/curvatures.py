"""What a difference of temperature between the faces adds to the bracket equation."""

from exgen.derivation.expressions import Given
from exgen.derivation.measures import A_MOMENT
from exgen.derivation.tags import Role
from exgen.methods.deflections.free_strains import curves, find_curvature, grows, heat_source
from exgen.methods.deflections.macaulay import wording
from exgen.methods.deflections.macaulay.beam import Beam
from exgen.methods.deflections.macaulay.terms import COUPLE, BracketTerm
from exgen.methods.statics.loading import Loading
from exgen.methods.unsuitable import Unsuitable


def require_free_to_grow(loading: Loading) -> None:
    structure = loading.structure
    held = [reaction for reaction in loading.restraints if reaction.name == "Rx"]
    if len(held) > 1 and any(grows(structure, member) for member in structure.members):
        raise Unsuitable("the supports resist a change of the beam's length. Use the force method.")


def curvature_terms(loading: Loading, beam: Beam) -> list[BracketTerm]:
    """In the present step. EIκ is constant along a member, so it enters as a couple at each of its ends."""
    working = loading.working
    curving = [member for member in beam.structure.members if curves(beam.structure, member)]
    if curving and not beam.states_stiffness:
        raise Unsuitable("it takes a change of temperature only if EI is stated. Use double integration.")
    stiffness = Given(beam.stiffness, Role.STIFFNESS, "EI")
    terms = []
    for member in curving:
        curvature = find_curvature(working, member, beam.heading * beam.way_of(member))
        size = working.find("", stiffness * curvature, A_MOMENT)
        start, end = sorted((beam.x_of(member.start), beam.x_of(member.end)), key=float)
        terms.append(BracketTerm(size, start, COUPLE, heat_source(member)))
        if beam.is_before(end, beam.length):
            terms.append(BracketTerm(-size, end, COUPLE, heat_source(member)))
    if terms:
        working.say(wording.HEAT_BESIDE)
    return terms
