"""The steps of double integration. Redundant reactions come out with the constants."""

from dataclasses import replace

from exgen.derivation.values import Unknown
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.asked_shape import show_asked_shape
from exgen.methods.deflections.double_integration import wording
from exgen.methods.deflections.double_integration.check import check_by_areas
from exgen.methods.deflections.double_integration.conditions import find_constants
from exgen.methods.deflections.double_integration.curve import integrate
from exgen.methods.deflections.double_integration.moments import write_moments
from exgen.methods.deflections.double_integration.readings import answer_peaks, find_movement, write_curve
from exgen.methods.deflections.free_strains import grows
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.deflections.table_check import check_by_table
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics.diagrams import show_diagrams
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import drop_idle_horizontal_reactions, find_reactions
from exgen.methods.unsuitable import Unsuitable


def by_double_integration(working: Working) -> None:
    structure = working.structure
    beam = LevelBeam.of(structure, takes_hinges=True).with_free_curvatures()
    if any(support.settles for support in structure.supports.values()):
        # A settlement is not over EI either.
        beam = replace(beam, keeps_symbol=False)
    asked = AskedMovements(working, beam)
    loading = Loading.of(working)
    reactions: list[Unknown] = []
    if len(Statics(in_floats(structure)).self_stresses):
        reactions = _unknown_reactions(loading, beam)
    else:
        find_reactions(loading)
    stretches = write_moments(loading, beam, has_reactions=not reactions)
    working.plan(wording.PLAN_INDETERMINATE if reactions else wording.PLAN)
    working.plan(wording.PLAN_INTERVALS if len(stretches) > 1 else wording.PLAN_ONE_INTERVAL)
    if reactions:
        working.plan(wording.PLAN_REDUNDANTS)
    working.use_signs(Sign.AXES, Sign.BENDING)
    asked.use_signs()

    curve = integrate(asked, stretches)
    find_constants(curve, loading, reactions)
    write_curve(curve)
    found = {symbol: find_movement(curve, movement) for symbol, movement in asked.movements.items()}
    asked.answer(found)
    peaks = answer_peaks(curve)
    answer_forces(loading)

    def close() -> None:
        # A settlement needs its support drawn sunk, which the diagrams' own shape does.
        if beam.keeps_symbol and not any(ask.kind == "diagram" for ask in working.request.asks):
            show_asked_shape(loading, asked, peaks)
        else:
            show_diagrams(loading, "M", deflected=True)
        if not check_by_table(asked, found):
            check_by_areas(curve, loading)

    working.at_the_close(close)


def _unknown_reactions(loading: Loading, beam: LevelBeam) -> list[Unknown]:
    """Those of an indeterminate beam, which must be one span that nothing pushes along."""
    structure = loading.structure
    has_hinge = bool(structure.hinges) or any(member.pinned for member in structure.members)
    _, *inner, _ = beam.joints
    has_inner_wall = any(structure.supports[joint].type == "fixed" for joint in inner if joint in beam.supports)
    if len(beam.supports) != 2 or has_hinge or has_inner_wall:
        raise Unsuitable("it takes an indeterminate beam only if that is one span with no hinge, built in at an end.")
    drop_idle_horizontal_reactions(loading)
    horizontal = [reaction for reaction in loading.restraints if reaction.name == "Rx"]
    is_pushed = any(reaction not in loading.reactions for reaction in horizontal)
    is_stretched = len(horizontal) > 1 and any(grows(structure, member) for member in structure.members)
    if is_pushed or is_stretched:
        raise Unsuitable("it takes an indeterminate beam only if nothing acts along it.")
    return loading.unknown_reactions()
