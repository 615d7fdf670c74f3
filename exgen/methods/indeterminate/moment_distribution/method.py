"""Moment distribution, from the plan to the check."""

from collections.abc import Sequence

from exgen.derivation.expressions import ZERO, Letter
from exgen.derivation.graph import Request
from exgen.derivation.measures import A_MOMENT
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.model import Structure, is_rigid
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.moment_distribution.checks import check_distribution
from exgen.methods.indeterminate.moment_distribution.cycles import Distribution, Locked
from exgen.methods.indeterminate.moment_distribution.factors import asked_of, find_factors, is_at
from exgen.methods.indeterminate.moment_distribution.layout import Layout
from exgen.methods.indeterminate.moment_distribution.movements import find_movement_moments
from exgen.methods.indeterminate.moment_distribution.props import HELD_TAG
from exgen.methods.indeterminate.moment_distribution.sketches import parts_sketch
from exgen.methods.indeterminate.moment_distribution.sway import AssumedSway, add_sways, correct_for_sway
from exgen.methods.indeterminate.moment_distribution.table import show_table
from exgen.methods.indeterminate.slope_deflection.translations import sloping_modes
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT, Assembly, EndMoment
from exgen.methods.indeterminate.spans.finish import finish_from_moments
from exgen.methods.indeterminate.spans.fixed_ends import find_fixed_end_moments
from exgen.methods.indeterminate.spans.frames import find_overhang_moments, frame_as_spans
from exgen.methods.indeterminate.spans.runs import Run, is_square, runs_of
from exgen.methods.statics.bodies import name_of_part
from exgen.methods.statics.loading import Loading
from exgen.methods.unsuitable import Unsuitable


def by_moment_distribution(working: Working) -> None:
    _require_table(working.structure)
    assembly = frame_as_spans(Loading.of(working))
    runs = runs_of(assembly) if is_square(assembly) else []
    if not runs:
        _require_no_sway(assembly)
    swaying = [run for run in runs if not run.holders]
    layout = _choose_layout(assembly)
    _state_plan(assembly, swaying)
    sways: list[AssumedSway] = []
    if swaying:
        _explain_parts(swaying, sways)

    factors = find_factors(layout)
    other_layout = Layout(assembly, is_unmodified=not layout.is_unmodified)
    if asked_of(other_layout, "distribution_factor"):
        find_factors(other_layout)
    find_overhang_moments(assembly)
    locked = [
        Locked(wording.LOADS_ROW, find_fixed_end_moments(assembly)),
        Locked(wording.MOVEMENTS_ROW, find_movement_moments(assembly, runs)),
    ]
    held = Distribution(layout, factors, locked, HELD_TAG if swaying else "")
    _show_first_balance(held)
    _show_held_table(held, swaying)

    if swaying:
        sways += correct_for_sway(held, swaying)
    finals = add_sways(held, sways) if sways else held.finals
    for end, moment in finals.items():
        assembly.moments[end] = EndMoment(end.symbol("M"), moment)
    finish_from_moments(assembly, is_brief=True)
    working.at_the_close(lambda: check_distribution(held, sways, finals))


def can_sway(structure: Structure) -> bool:
    """Whether its working has a sway table. One that the method does not suit has none."""
    try:
        assembly = frame_as_spans(Loading.of(Working(Request(structure, asks=()))))
    except Unsuitable:
        return False
    return is_square(assembly) and any(not run.holders for run in runs_of(assembly))


def _require_table(structure: Structure) -> None:
    if structure.is_symbolic:
        raise Unsuitable("its table is worked in numbers, and the structure has symbols.")
    if any(is_rigid(member.EI) for member in structure.members):
        raise Unsuitable("a rigid member has no stiffness to put in the table. Use slope-deflection.")


def _require_no_sway(assembly: Assembly) -> None:
    _, sways = sloping_modes(assembly)
    if sways:
        raise Unsuitable("a frame with sloping members or supports must not be free to sway. Use slope-deflection.")


def _choose_layout(assembly: Assembly) -> Layout:
    """The table takes 3EI/L for a pinned end, unless the parts ask only for unmodified values."""
    modified = Layout(assembly)
    unmodified = Layout(assembly, is_unmodified=True)
    if asked_of(modified, "first_balance") or any(end.is_released for end in assembly.ends):
        return modified
    if asked_of(unmodified, "first_balance"):
        return unmodified
    if asked_of(unmodified, "distribution_factor") and not asked_of(modified, "distribution_factor"):
        return unmodified
    return modified


def _state_plan(assembly: Assembly, swaying: Sequence[Run]) -> None:
    working = assembly.loading.working
    working.plan(wording.PLAN)
    if any(support.settles for support in working.structure.supports.values()):
        working.plan(wording.PLAN_SETTLEMENT)
    if swaying:
        working.plan(wording.PLAN_SWAY)
    elif not all(span.is_level for span in assembly.spans):
        working.plan(wording.NO_SWAY)
    working.plan(wording.STATICS_NEXT, wording.NOTATION)
    working.use_signs(Sign.END_MOMENTS)


def _explain_parts(swaying: Sequence[Run], sways: Sequence[AssumedSway]) -> None:
    """The `sways` are found later, and before the drawing is made."""
    working = swaying[0].assembly.loading.working
    parts = [name_of_part(run.joints, working.structure) for run in swaying]
    working.step(wording.PARTS_STEP, wording.FREE_TO_SWAY(parts=parts))
    working.say(wording.TWO_PARTS if len(swaying) == 1 else wording.MANY_PARTS)
    working.draw(lambda: parts_sketch(swaying, [sway.shift for sway in sways]))


def _show_first_balance(distribution: Distribution) -> None:
    """The table's first rows, line by line."""
    layout = distribution.layout
    assembly = layout.assembly
    working = assembly.loading.working
    working.step(wording.FIRST_BALANCE)
    if distribution.releases:
        working.say(wording.RELEASE)
    if any(assembly.couples_at(joint) for joint in assembly.joints):
        working.say(wording.JOINT_COUPLES)
    for end, release in distribution.releases.items():
        for moment in [] if end.is_released else assembly.overhang_moments(end.joint):
            own = Letter(end.symbol("M"))
            working.say(wording.RELEASE_AT_OVERHANG(joint=end.joint, own=own, overhang=Letter(moment.symbol)))
        working.show(release)
        if end.far in distribution.from_releases:
            working.show(distribution.from_releases[end.far])
    asked = asked_of(layout, "first_balance")
    if asked or any(moment.number for moment in distribution.unbalanced.values()):
        working.say(wording.BALANCE)
        for joint, ends in layout.sharing.items():
            working.show(distribution.unbalanced[joint])
            for end in ends:
                working.show(distribution.balances[end])
    for quantity in asked:
        found = [balance for end, balance in distribution.balances.items() if is_at(quantity, end)]
        if not found:
            label = wording.NO_SHARE(member=quantity.member, joint=quantity.joint)
            found = [working.find(r"\text{Bal}", ZERO, AN_END_MOMENT, label=label)]
        working.answer(quantity, found[0])


def _show_held_table(held: Distribution, swaying: Sequence[Run]) -> None:
    layout = held.layout
    working = layout.assembly.loading.working
    working.step(wording.HELD_TABLE if swaying else wording.TABLE)
    working.say(wording.IN_UNITS(unit=working.structure.units.unit(A_MOMENT.dimension).label))
    if layout.assembly.overhangs:
        working.say(wording.OVERHANG_IN_TABLE)
    receiving = [end for end in layout.assembly.ends if layout.receives(end)]
    if receiving:
        end = receiving[0]
        working.say(wording.HOW_TO_CARRY(near=end.far.joint + end.joint, far=end.joint + end.far.joint))
    if any(end in layout.balanced for end in receiving):
        working.say(wording.NEXT_UNBALANCED)
    if layout.pinned:
        working.say(wording.NONE_TO_PINS(joints=list(dict.fromkeys(end.joint for end in layout.pinned))))
    show_table(held, working.request.stop_at)
