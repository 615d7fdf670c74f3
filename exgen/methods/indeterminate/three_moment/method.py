"""The three-moment method, from the plan to the check. Sagging is positive."""

from dataclasses import replace
from itertools import pairwise

from exgen.derivation.expressions import ZERO, Expr
from exgen.derivation.measures import A_MOMENT, SAGGING
from exgen.derivation.values import Unknown, Value
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Structure
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.indeterminate.spans import wording as span_wording
from exgen.methods.indeterminate.spans.assembly import Assembly, EndMoment
from exgen.methods.indeterminate.spans.checks import check_slope, check_whole, end_slope, explain_slopes
from exgen.methods.indeterminate.spans.finish import finish_from_moments
from exgen.methods.indeterminate.spans.ordinates import diagram_ordinates
from exgen.methods.indeterminate.spans.overhangs import find_overhang_moment, overhangs_of
from exgen.methods.indeterminate.spans.settlements import settlement
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.indeterminate.spans.strains import has_growth, require_freedom_to_grow
from exgen.methods.indeterminate.three_moment import wording
from exgen.methods.indeterminate.three_moment.equations import solve_equations, state_theorem
from exgen.methods.indeterminate.three_moment.free_moments import find_load_terms
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.wording import CHECK
from exgen.methods.unsuitable import Unsuitable

_A_SUPPORT_MOMENT = A_MOMENT.sensed(SAGGING)


def by_three_moments(working: Working) -> None:
    assembly = _as_spans(Loading.of(working))
    require_freedom_to_grow(assembly)
    state_theorem(assembly)
    if has_growth(assembly):
        working.say(span_wording.GROWS_FREELY)
    moments = _support_moments(assembly)
    unknowns = {joint: moment for joint, moment in moments.items() if isinstance(moment, Unknown)}
    cannot = wording.ONE_UNKNOWN if len(unknowns) == 1 else wording.UNKNOWNS
    working.plan(cannot(joints=list(unknowns)), wording.PLAN)
    working.use_signs(Sign.BENDING)
    for end in assembly.ends:
        assembly.moments[end] = EndMoment(_symbol(end.joint), moments[end.joint], end.sign)
    solve_equations(assembly, unknowns, find_load_terms(assembly, list(unknowns)))
    finish_from_moments(assembly)
    working.at_the_close(lambda: _check(assembly, list(unknowns)))


def _symbol(joint: str) -> str:
    return f"M_{{{joint}}}"


def _joints_in_order(structure: Structure) -> list[str]:
    """From left to right, if the beam suits the method."""
    joints = list(LevelBeam.of(structure).joints)
    count = len(structure.supports)
    fixed = [joint for joint, support in structure.supports.items() if support.type == "fixed"]
    if count < 2 or count + len(fixed) < 3 or set(fixed) & set(joints[1:-1]):
        raise Unsuitable("it needs an indeterminate beam that is fixed, if at all, only at its ends.")
    return joints


def _as_spans(loading: Loading) -> Assembly:
    """A couple at a support is a load on the span to its left, or on the first span."""
    structure = loading.structure
    joints = _joints_in_order(structure)
    supports = [joint for joint in joints if joint in structure.supports]
    at_joints = [load for load in structure.loads if isinstance(load, JointLoad)]
    spans = []
    for left, right in pairwise(supports):
        inner = joints[joints.index(left) + 1 : joints.index(right)]
        members = [member for member in structure.members if {member.start, member.end} <= {left, *inner, right}]
        if any((member.EI or 1) != (members[0].EI or 1) for member in members):
            raise Unsuitable("EI changes along the span.")
        own_supports = (left, right) if left == supports[0] else (right,)
        carried = [load for load in at_joints if load.joint in inner]
        carried += [JointLoad(load.joint, m=load.m) for load in at_joints if load.joint in own_supports and load.m]
        spans.append(Span(loading, left, right, members, carried))
    on_supports = [replace(load, m=0) for load in at_joints if load.joint in supports]
    return Assembly(loading, spans, overhangs_of(structure), on_supports)


def _support_moments(assembly: Assembly) -> dict[str, Expr]:
    """A step that finds those at the simple ends. The others are unknowns."""
    loading = assembly.loading
    working = loading.working
    joints = assembly.joints
    moments: dict[str, Expr] = {joint: Unknown(_symbol(joint), _A_SUPPORT_MOMENT) for joint in joints}
    working.step(wording.KNOWN_MOMENTS)
    outer = [joint for joint in (joints[0], joints[-1]) if loading.structure.supports[joint].type != "fixed"]
    simple = {joint: Value(_symbol(joint), ZERO, _A_SUPPORT_MOMENT) for joint in outer if assembly.is_lone_end(joint)}
    if simple:
        working.show_together(*simple.values(), label=wording.SIMPLE_END(joints=list(simple)))
        moments.update(simple)
    for overhang in assembly.overhangs:
        sign = -1 if overhang.root == joints[0] else 1
        moment = find_overhang_moment(loading, overhang, _symbol(overhang.root), _A_SUPPORT_MOMENT, sign)
        moments[overhang.root] = moment.value
    if any(load.m and load.joint in joints for span in assembly.spans for load in span.joint_loads):
        working.say(wording.COUPLE_AT_SUPPORT)
    return moments


def _check(assembly: Assembly, joints: list[str]) -> None:
    """The slopes come from the deflection table, and so do not rest on the areas and centroids."""
    working = assembly.loading.working
    working.step(CHECK, is_numbered=False)
    explain_slopes(assembly, assembly.ends, wording.NO_KINK, is_sagging=True)
    for joint in joints:
        *on_left, end = assembly.ends_at(joint)
        if on_left:
            label = span_wording.SLOPE_OF(span=on_left[0].span.name, joint=joint)
            slope = end_slope(assembly, on_left[0])
            check_slope(assembly, end, working.find(f"θ_{{{joint}}}", slope, assembly.rotation_measure, label=label))
        else:
            working.say_once(wording.WALL_HOLDS)
            check_slope(assembly, end, -settlement(working.structure.supports[joint].rotation))
    # Where the diagrams are asked, the working is long enough without it.
    if not diagram_ordinates(working):
        check_whole(assembly)
