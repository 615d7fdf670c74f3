"""What a reader of the diagrams might take for a slip, and why it is none."""

from collections.abc import Mapping, Sequence

from exgen.derivation.expressions import Letter
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.bodies import shear_symbol
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.numeric.shapes import deflected_shape
from exgen.methods.statics.bodies import is_level_beam

# A reaction that is this small beside the greatest does not show on the diagrams.
_UNSEEN = 0.01


def explain_signs(assembly: Assembly, fields: str, signs: Mapping[str, int]) -> None:
    """How the diagram's signs follow from the end moments. `signs` is −1 for a member that it turns over."""
    working = assembly.loading.working
    if not any(moment.symbol == end.symbol("M") for end, moment in assembly.moments.items()):
        return
    working.say(wording.BEAM_SIGNS)
    columns = [span for span in assembly.spans if span.is_upright]
    on_portal = []
    for span in columns:
        member = span.members[0]
        is_right = span.runs_forward(member) == (signs.get(member.name, 1) > 0)
        near = span.ends[0 if is_right else 1]
        same, opposite = (Letter(end.symbol("M")) for end in (near, near.far))
        if signs and _has_inside(columns):
            on_portal.append(wording.SAME_AT(moment=same, joint=near.joint))
            on_portal.append(wording.OPPOSITE_AT(moment=opposite, joint=near.far.joint))
            continue
        side = wording.RIGHT if is_right else wording.LEFT
        rule = wording.COLUMN_SIGNS
        working.say(rule(span=span.name, side=side, same=same, near=near.joint, opposite=opposite, far=near.far.joint))
    if on_portal:
        working.say(wording.PORTAL_SIGNS(moments=on_portal))
    if columns and "V" in fields:
        forces = {span: Letter(shear_symbol(span.ends[0])) for span in columns}
        shears = [wording.SHEAR_AT_FOOT(force=force, span=span.name) for span, force in forces.items()]
        working.say(wording.COLUMN_SHEARS(shears=shears))


def _has_inside(columns: Sequence[Span]) -> bool:
    """Whether two columns stand side by side."""
    left, right = (span.ends[0].at[0] for span in columns)
    return float(left) < float(right)


def explain_surprises(assembly: Assembly) -> None:
    structure = assembly.loading.structure
    if is_level_beam(structure) and not structure.is_symbolic:
        _explain_settlements(assembly)
        _explain_reactions(assembly)
        if not structure.strains:
            _explain_tips(assembly)


def _explain_settlements(assembly: Assembly) -> None:
    working = assembly.loading.working
    for joint, support in working.structure.supports.items():
        if support.dy >= 0:
            continue
        ends = assembly.ends_at(joint)
        if len(ends) > 1 and ends[0].sign * assembly.moments[ends[0]].clockwise.number > 0:
            working.say_once(wording.SAGS_OVER(joint=joint))


def _explain_reactions(assembly: Assembly) -> None:
    loading = assembly.loading
    structure = loading.structure
    if not structure.loads or structure.strains or any(support.settles for support in structure.supports.values()):
        return
    upward = {reaction.joint: size.number for reaction, size in loading.reactions.items() if reaction.name == "Ry"}
    for joint, size in upward.items():
        if abs(size) < _UNSEEN * max(upward.values()):
            loading.working.say(wording.NEARLY_NOTHING(joint=joint))
        elif size < 0 < sum(upward.values()):
            loading.working.say(wording.HOLDS_DOWN(joint=joint))


def _explain_tips(assembly: Assembly) -> None:
    """Of an overhang of one member, which its load makes hog."""
    loading = assembly.loading
    joints = loading.structure.joints
    for overhang in assembly.overhangs:
        if len(overhang.part.members) > 1 or overhang.moment is None:
            continue
        (member,) = overhang.part.members
        tip = overhang.neighbour
        hogs = overhang.moment.clockwise.number * (joints[tip][0] - joints[overhang.root][0]) < 0
        _, _, rise = deflected_shape(loading.forces)[member.name][0 if member.start == tip else -1]
        if hogs and rise > 0:
            loading.working.say(wording.TIP_RISES(tip=tip, root=overhang.root))
