"""The rigid girder of a shear frame. It stops its joints from turning, and takes whatever moments balance them."""

from exgen.derivation.expressions import total
from exgen.methods.indeterminate.slope_deflection import wording
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT, Assembly, EndMoment
from exgen.methods.indeterminate.spans.reactions import joint_couples
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.unsuitable import Unsuitable


def girder_ends(assembly: Assembly) -> list[End]:
    return [end for end in assembly.ends if end.span.is_rigid]


def require_plain_girders(assembly: Assembly) -> None:
    """Once the chords are known. Each must stay level, and have its two joints to itself."""
    ends = girder_ends(assembly)
    joints = [end.joint for end in ends]
    for end in ends:
        span = end.span
        is_shared = joints.count(end.joint) > 1 or end.joint in assembly.loading.structure.supports
        if not span.is_level or span in assembly.chords or end.is_released or is_shared:
            raise Unsuitable(f"the rigid {span.name} is not a girder of one bay that columns hold level.")


def balance_girders(assembly: Assembly) -> None:
    """Once the other end moments are known."""
    working = assembly.loading.working
    for end in girder_ends(assembly):
        working.say_once(wording.GIRDER_MOMENTS)
        others = [assembly.moments[other].size for other in assembly.ends_at(end.joint) if other != end]
        size = -total([*others, joint_couples(assembly, end.joint)])
        assembly.moments[end] = EndMoment(end.symbol("M"), working.find(end.symbol("M"), size, AN_END_MOMENT))
