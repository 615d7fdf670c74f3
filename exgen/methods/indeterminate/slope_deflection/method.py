"""The slope-deflection method, from the plan to the check."""

from collections.abc import Mapping

from exgen.derivation.expansion import monomial_of
from exgen.derivation.expressions import EI, ZERO, Expr, Factor, total
from exgen.derivation.functions import Coefficient, Function
from exgen.derivation.measures import A_LENGTH, RIGHTWARD, UPWARD, Amount, Numbers
from exgen.derivation.tags import Role
from exgen.derivation.values import Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.model import is_flexible
from exgen.methods.indeterminate.shear_building.building import has_several_rigid_bays
from exgen.methods.indeterminate.shear_building.method import by_storey_shears
from exgen.methods.indeterminate.slope_deflection import wording
from exgen.methods.indeterminate.slope_deflection.built_in import has_no_freedom, keep_fixed_end_moments
from exgen.methods.indeterminate.slope_deflection.equations import (
    joint_balance,
    joint_equations,
    write_member_equations,
)
from exgen.methods.indeterminate.slope_deflection.freedoms import Freedoms
from exgen.methods.indeterminate.slope_deflection.girders import balance_girders
from exgen.methods.indeterminate.slope_deflection.sway import sway_equation
from exgen.methods.indeterminate.slope_deflection.unknowns import choose_unknowns, rotation_symbol
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT, Assembly, EndMoment
from exgen.methods.indeterminate.spans.checks import check_slope, check_whole, explain_slopes
from exgen.methods.indeterminate.spans.finish import finish_from_moments
from exgen.methods.indeterminate.spans.fixed_ends import find_fixed_end_moments
from exgen.methods.indeterminate.spans.frames import find_overhang_moments, frame_as_spans
from exgen.methods.indeterminate.spans.ordinates import diagram_ordinates
from exgen.methods.indeterminate.spans.span import End, keeps_ei
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.wording import CHECK


def by_slope_deflection(working: Working) -> None:
    loading = Loading.of(working)
    if has_several_rigid_bays(loading):
        by_storey_shears(loading)
        return
    assembly = frame_as_spans(loading)
    working.use_signs(Sign.END_MOMENTS)
    find_overhang_moments(assembly)
    fixed_end = find_fixed_end_moments(assembly)
    if has_no_freedom(working.structure):
        freedoms = keep_fixed_end_moments(assembly, fixed_end)
    else:
        freedoms = choose_unknowns(assembly, fixed_end)
        working.plan(_plan_for(freedoms))
        write_member_equations(assembly, freedoms, fixed_end)
        _solve(assembly, freedoms)
    working.plan(wording.NOTATION)
    _answer_rotations(assembly, freedoms, fixed_end)
    _answer_translations(assembly, freedoms)
    # A braced frame whose diagram is asked has no use for its reactions.
    is_braced_frame = not (freedoms.sways or is_level_beam(working.structure))
    finish_from_moments(assembly, is_brief=is_braced_frame and bool(diagram_ordinates(working)))
    working.at_the_close(lambda: _check(assembly, freedoms))


def _plan_for(freedoms: Freedoms) -> Sentence:
    if freedoms.sways:
        return wording.PLAN_WITH_SWAY
    return wording.PLAN if freedoms.turning else wording.PLAN_ALL_KNOWN


def _solve(assembly: Assembly, freedoms: Freedoms) -> None:
    """Finds the unknowns, and puts them back into the members' equations."""
    working = assembly.loading.working
    of_sways = [sway_equation(assembly, sway) for sway in freedoms.sways]
    if freedoms.unknowns:
        working.step(wording.EQUILIBRIUM)
        working.solve([*joint_equations(assembly, freedoms), *of_sways], freedoms.unknowns)
        _put_back(assembly, freedoms.unknowns)
    balance_girders(assembly)


def _put_back(assembly: Assembly, unknowns: list[Unknown]) -> None:
    """Where EI is a symbol it cancels, so each unknown goes in as one number, such as EIθ."""
    working = assembly.loading.working
    working.step(wording.END_MOMENTS)
    sizes = {unknown: unknown.value for unknown in unknowns}
    if keeps_ei(working.structure):
        sizes = {unknown: Value(rf"EI\,{unknown.symbol}", EI * unknown) for unknown in unknowns}
    equalities = [wording.EQUALS(symbol=size, size=Numbers(size)) for size in sizes.values()]
    working.say(wording.PUT_BACK(unknowns=equalities))
    for end, moment in assembly.moments.items():
        if not isinstance(moment.size, Function):
            continue
        expanded = moment.size.expanded
        assert expanded is not None
        terms = [Coefficient(expanded, monomial_of(unknown)) * size for unknown, size in sizes.items()]
        in_numbers = Factor(total([*terms, Coefficient(expanded, ())]), Role.ORDINATE, symbol=moment.symbol)
        assembly.moments[end] = EndMoment(moment.symbol, working.find(moment.symbol, in_numbers, AN_END_MOMENT))


def _answer_rotations(assembly: Assembly, freedoms: Freedoms, fixed_end: Mapping[End, Expr]) -> None:
    working = assembly.loading.working
    for quantity in working.open("rotation"):
        if len(quantity.arguments) > 1 or quantity.joint not in assembly.joints:
            continue
        joint = quantity.joint
        rotation = freedoms.rotations.get(joint)
        if rotation is None:
            end, *others = assembly.rigid_ends_at(joint) or assembly.ends_at(joint)
            if others:
                continue
            rotation = _pinned_rotation(assembly, freedoms, end, fixed_end)
            working.say(wording.PINNED_ROTATION(joint=joint))
        if not isinstance(rotation, Unknown):
            measure = rotation.measure if isinstance(rotation, Value) else assembly.rotation_measure
            rotation = working.find(rotation_symbol(joint), rotation, measure)
        working.answer(quantity, rotation, -1)


def _pinned_rotation(assembly: Assembly, freedoms: Freedoms, end: End, fixed_end: Mapping[End, Expr]) -> Expr:
    """What makes the equation of that end give no moment. If the far end is pinned too, that is the modified one."""
    span = end.span
    chord = assembly.chords.get(span, ZERO)
    if end.far in freedoms.pinned:
        return chord - (fixed_end[end] - fixed_end[end.far] / 2) * span.length / (3 * span.rigidity)
    turns = 3 * chord - freedoms.rotations[end.far.joint]
    return turns / 2 - fixed_end[end] * span.length / (4 * span.rigidity)


def _answer_translations(assembly: Assembly, freedoms: Freedoms) -> None:
    working = assembly.loading.working
    stretches = any(is_flexible(member.EA) for member in working.structure.members)
    for quantity in working.open("ux", "uy"):
        is_level = quantity.name == "ux"
        if len(quantity.arguments) > 1 or quantity.joint not in assembly.joints or (is_level and stretches):
            continue
        joint = quantity.joint
        size = freedoms.rightward[joint] if is_level else freedoms.upward[joint]
        if not isinstance(size, Unknown):
            measure = assembly.elastic(A_LENGTH.sensed(RIGHTWARD if is_level else UPWARD))
            symbol = f"{'u' if is_level else 'v'}_{{{joint}}}"
            size = working.find(symbol, size, measure, label=wording.MOVEMENT_OF(joint=joint))
        working.answer(quantity, size)


def _check(assembly: Assembly, freedoms: Freedoms) -> None:
    """The balance of the joints and of the whole tests the unknowns, and the slopes test the members' equations."""
    working = assembly.loading.working
    working.step(CHECK, is_numbered=False)
    if freedoms.turning:
        working.say(wording.JOINTS_MUST_BALANCE)
    for joint in freedoms.turning:
        balance = joint_balance(assembly, joint)
        working.check(balance.label, balance.left)
    _check_slopes(assembly, freedoms)
    if freedoms.sways or is_level_beam(working.structure):
        check_whole(assembly)


def _check_slopes(assembly: Assembly, freedoms: Freedoms) -> None:
    """They come from the deflection table, and so do not rest on the fixed-end moments."""
    working = assembly.loading.working
    joints = list(freedoms.turning) or list(freedoms.rotations)[:1]
    ends = [end for joint in joints for end in assembly.rigid_ends_at(joint) if not end.span.is_rigid]
    if not ends:
        return
    rotations = [freedoms.rotations[joint] for joint in joints]
    sizes = [wording.EQUALS(symbol=rotation, size=Amount(rotation)) for rotation in rotations]
    aim = wording.SAME_SLOPE(rotations=sizes) if freedoms.turning else wording.HELD_SLOPE(rotations=sizes)
    explain_slopes(assembly, ends, aim)
    for end in ends:
        chord = assembly.chords.get(end.span)
        if isinstance(chord, Factor):
            turn = assembly.chords[end.span] = Value(chord.symbol, chord.inner, assembly.rotation_measure)
            working.display(wording.CHORD_COMES_TO(symbol=turn, turn=chord.inner, size=Amount(turn)))
        check_slope(assembly, end, freedoms.rotations[end.joint])
