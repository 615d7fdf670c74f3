"""One member built in at both ends. Nothing turns, so its end moments are the fixed-end moments of the table."""

from collections.abc import Mapping

from exgen.derivation.expressions import ZERO, Expr
from exgen.derivation.measures import A_MOMENT, A_ROTATION, CLOCKWISE, SAGGING
from exgen.derivation.values import Value
from exgen.mechanics.model import Structure, is_rigid
from exgen.methods.indeterminate.slope_deflection import wording
from exgen.methods.indeterminate.slope_deflection.freedoms import Freedoms
from exgen.methods.indeterminate.slope_deflection.unknowns import rotation_symbol
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT, Assembly, EndMoment, has_couple_at_end
from exgen.methods.indeterminate.spans.finish import joint_of
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.statics.bodies import is_level_beam


def is_built_in(structure: Structure) -> bool:
    """Whether it is a level beam that is held at its two ends alone, by fixed supports."""
    supports = structure.supports
    has_hinge = structure.hinges or any(member.pinned for member in structure.members)
    if not is_level_beam(structure) or has_hinge or len(supports) != 2:
        return False
    return all(support.type == "fixed" and len(structure.members_at(joint)) == 1 for joint, support in supports.items())


def has_no_freedom(structure: Structure) -> bool:
    """Whether it is also one flexible member, whose supports do not settle."""
    has_settled = any(support.settles for support in structure.supports.values())
    is_one_member = len(structure.members) == 1 and not is_rigid(structure.members[0].EI)
    return is_built_in(structure) and is_one_member and not has_settled


def keep_fixed_end_moments(assembly: Assembly, fixed_end: Mapping[End, Expr]) -> Freedoms:
    """The step that gives the end moments."""
    working = assembly.loading.working
    working.plan(wording.PLAN_BUILT_IN)
    working.step(wording.END_MOMENTS, wording.ALREADY_CLAMPED)
    freedoms = Freedoms()
    for end in assembly.ends:
        symbol = end.symbol("M")
        assembly.moments[end] = EndMoment(symbol, working.find(symbol, fixed_end[end], AN_END_MOMENT))
        freedoms.rotations[end.joint] = Value(rotation_symbol(end.joint), ZERO, A_ROTATION.sensed(CLOCKWISE))
        freedoms.rightward[end.joint] = ZERO
        freedoms.upward[end.joint] = ZERO
    _answer_bending_moments(assembly)
    return freedoms


def _answer_bending_moments(assembly: Assembly) -> None:
    """Each that is asked at an end gets a line of its own, sagging or hogging positive as its part has it."""
    working = assembly.loading.working
    (span,) = assembly.spans
    if has_couple_at_end(span):
        return
    alone = [ask.quantities[0] for ask in working.request.asks if len(ask.quantities) == 1]
    # The solver's moment is sagging on a member that runs to the right.
    to_solver = 1 if span.runs_forward(span.members[0]) else -1
    for quantity in working.open("M"):
        joint = joint_of(assembly, quantity)
        if not joint or quantity not in alone:
            continue
        (end,) = assembly.ends_at(joint)
        clockwise = assembly.moments[end].size
        sagging = clockwise if joint == span.first else -clockwise
        asked = working.asked_sign(quantity)
        sense = asked * to_solver
        measure = A_MOMENT.sensed(SAGGING.times(sense))
        working.say_once(wording.AS_BENDING_MOMENTS)
        label = wording.BENDING_AT(joint=joint, sense=measure.senses.positive)
        working.answer(quantity, working.find(f"M_{{{joint}}}", sense * sagging, measure, label=label), asked)
