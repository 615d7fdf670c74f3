"""A beam or frame in which each member is a span, as slope-deflection and moment distribution take it."""

from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Structure, is_flexible
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT, Assembly
from exgen.methods.indeterminate.spans.overhangs import find_overhang_moment, overhangs_of
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.indeterminate.spans.strains import require_freedom_to_grow
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.loading import Loading
from exgen.methods.unsuitable import Unsuitable


def frame_as_spans(loading: Loading) -> Assembly:
    """The spans go from left to right."""
    structure = loading.structure
    _require_bending_alone(structure)
    overhangs = overhangs_of(structure)
    hanging = [member for overhang in overhangs for member in overhang.part.members]
    spans = [Span.of_member(loading, member) for member in structure.members if member not in hanging]
    if not spans:
        raise Unsuitable("the structure is a cantilever, which statics alone solves.")
    spans.sort(key=lambda span: sum(float(end.at[0]) for end in span.ends))
    joints = {end.joint for span in spans for end in span.ends}
    joint_loads = [load for load in structure.loads if isinstance(load, JointLoad) and load.joint in joints]
    assembly = Assembly(loading, spans, overhangs, joint_loads)
    require_freedom_to_grow(assembly)
    return assembly


def _require_bending_alone(structure: Structure) -> None:
    """A level beam may stretch, so long as that bends nothing."""
    supports = structure.supports.values()
    may_stretch = is_level_beam(structure) and not any(support.dx or support.angle != 90 for support in supports)
    for member in structure.members:
        if member.is_bar or member.arch or member.GA or (is_flexible(member.EA) and not may_stretch):
            raise Unsuitable("it needs straight members that deform in bending alone.")
    if any(support.has_spring for support in supports):
        raise Unsuitable("the structure has a spring support.")


def find_overhang_moments(assembly: Assembly) -> None:
    """A step that gives the clockwise moment on the root of each."""
    assembly.loading.working.step(wording.OVERHANGS)
    for overhang in assembly.overhangs:
        find_overhang_moment(assembly.loading, overhang, f"M_{{{overhang.root}{overhang.neighbour}}}", AN_END_MOMENT)
