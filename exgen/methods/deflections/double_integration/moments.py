"""The bending moment in each interval of a level beam, under one x that runs from its left end."""

from collections.abc import Sequence
from itertools import pairwise

from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.double_integration import wording
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.numeric.forces import ALONG_MEMBERS
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.cuts import Stretch, Walk
from exgen.methods.statics.geometry import difference
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.sections import explain_cutting, keep_overhang, ordinate, show_stretch, value_from_function


def write_moments(loading: Loading, beam: LevelBeam, *, has_reactions: bool) -> list[Stretch]:
    """A step with the free body and M(x) of each interval. Gives them from left to right."""
    working = loading.working
    walks = _walks_from_left(loading, beam)
    if has_reactions and _needs_shear(loading):
        answer_forces(loading, every_interval=True)
        written = [loading.written.get(walk.member.name) for walk in walks]
        if all(map(_stands_for, written, walks)):
            return [stretch for walk in walks for stretch in loading.written[walk.member.name].stretches]
    working.step(wording.MOMENTS, statics_wording.X_FROM(joint=walks[0].near))
    explain_cutting(loading, "M")
    for walk in walks[1:]:
        keep_overhang(walk)
    stretches = [stretch for walk in walks for stretch in walk.stretches]
    for stretch in stretches:
        show_stretch(stretch, "M", is_one_of_several=len(stretches) > 1)
    if has_reactions:
        _answer_moments(loading, walks)
    return stretches


def _walks_from_left(loading: Loading, beam: LevelBeam) -> list[Walk]:
    origin = next(iter(beam.joints.values()))
    walks = []
    for (joint, start), (_, end) in pairwise(beam.joints.items()):
        walks.append(Walk(loading, beam.member_at((start + end) / 2), joint, difference(start, origin)))
    return walks


def _needs_shear(loading: Loading) -> bool:
    """Whether a part asks for more of the internal forces than values and formulas of M."""
    working = loading.working
    asks_diagram = any(ask.kind == "diagram" for ask in working.request.asks)
    return asks_diagram or working.open(*ALONG_MEMBERS) != working.open("M")


def _stands_for(written: Walk | None, walk: Walk) -> bool:
    """Whether the working has already written out this walk's M(x)."""
    if written is None or "M" not in written.fields_shown:
        return False
    return written.near == walk.near and not difference(written.offset, walk.offset)


def _answer_moments(loading: Loading, walks: Sequence[Walk]) -> None:
    """A value that is asked alone gets a line. The ends of a formula's interval need none."""
    working = loading.working
    alone: set[Quantity] = {ask.quantities[0] for ask in working.request.asks if len(ask.quantities) == 1}
    by_member = {walk.member.name: walk for walk in walks}
    for quantity in working.open("M"):
        walk = by_member[quantity.member]
        is_under_own_x = walk.is_forward and not walk.offset
        if quantity not in alone and not is_under_own_x:
            # A formula's x runs from its member's first joint, so statics writes that one out.
            continue
        stretch = walk.stretch_at(quantity.position, quantity.side)
        read = value_from_function if quantity in alone else ordinate
        working.answer(quantity, read(stretch, "M", walk.x_of(quantity.position)), walk.solver_sign("M"))
