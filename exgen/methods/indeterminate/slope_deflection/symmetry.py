"""Recognising a frame that cannot sway because it and its loads are symmetric."""

from collections.abc import Mapping, Sequence

from exgen.derivation.expressions import Expr
from exgen.mechanics.scalars import is_zero
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.statics.geometry import difference


def mirror_joints(assembly: Assembly, runs: Sequence[Run], fixed_end: Mapping[End, Expr]) -> dict[str, str]:
    """Each joint's mirror image, in a symmetric frame that could sway sideways and is loaded only on its beams.

    It is empty for any other structure, which is then solved without the short cut.
    """
    structure = assembly.loading.structure
    free = [run for run in runs if not run.holders]
    if not free or any(not run.is_level or run.part.loads for run in free):
        return {}
    if assembly.overhangs or assembly.joint_loads or any(span.loads for span in assembly.spans if span.is_upright):
        return {}
    if structure.strains or any(end.is_released or end.span.is_rigid for end in assembly.ends):
        return {}
    xs = sorted((x for x, _ in structure.joints.values()), key=float)
    images = {}
    for joint, (x, y) in structure.joints.items():
        for other, (other_x, other_y) in structure.joints.items():
            if not difference(x + other_x, xs[0] + xs[-1]) and not difference(y, other_y):
                images[joint] = other
    if len(images) < len(structure.joints):
        return {}
    for joint, support in structure.supports.items():
        if support.settles or structure.supports.get(images[joint]) != support:
            return {}
    ends = {(end.joint, end.far.joint): end for end in assembly.ends}
    for (near, far), end in ends.items():
        image = ends.get((images[near], images[far]))
        if image is None or image.span.members[0].EI != end.span.members[0].EI:
            return {}
        if not is_zero(fixed_end[end].number + fixed_end[image].number, abs(float(fixed_end[end].number))):
            return {}
    return images
