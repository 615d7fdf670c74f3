"""What a reader of the diagrams might take for a slip, and why it is none."""

from exgen.derivation.expressions import Letter
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.bodies import shear_symbol
from exgen.methods.indeterminate.spans.cases import Uniform
from exgen.methods.indeterminate.spans.sorting import cases_of
from exgen.methods.indeterminate.spans.within import has_only_plain_spans
from exgen.methods.numeric.shapes import deflected_shape
from exgen.methods.statics.bodies import is_level_beam

# A reaction that is this small beside the greatest does not show on the diagrams.
_UNSEEN = 0.01


def explain_column_shears(assembly: Assembly) -> None:
    columns = [span for span in assembly.spans if span.is_upright]
    if columns:
        forces = {span: Letter(shear_symbol(span.ends[0])) for span in columns}
        shears = [wording.SHEAR_AT_FOOT(force=force, span=span.name) for span, force in forces.items()]
        assembly.loading.working.say(wording.COLUMN_SHEARS(shears=shears))


def explain_shapes(assembly: Assembly) -> None:
    """Of the moment diagram, where every load is a point load or a uniform one that acts downward."""
    if assembly.overhangs or not has_only_plain_spans(assembly):
        return
    uniform = [case for span in assembly.spans for case in cases_of(span) if isinstance(case, Uniform)]
    if all(case.sign > 0 for case in uniform):
        curved = list(dict.fromkeys(case.span.name for case in uniform))
        assembly.loading.working.say(wording.BULGES(spans=curved) if curved else wording.ALL_STRAIGHT)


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
