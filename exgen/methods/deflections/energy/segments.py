"""The intervals over which several loadings of one structure each have one formula."""

from dataclasses import dataclass

from exgen.derivation.wording import Sentence
from exgen.mechanics.model import Member, Structure
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.rigidity import stiffness_of
from exgen.methods.deflections.free_strains import curves, grows
from exgen.methods.statics.cuts import Stretch, Walk
from exgen.methods.statics.loading import Loading


@dataclass(frozen=True, eq=False)
class Segment:
    """Part of a straight member that bends, with x measured from its joint `near`.

    `number` counts the segments of a member that has several. One that `is_free` has no support on its near side.
    `deformed` holds those of M, N and V that deform it. `imposed` holds those that do work on its free strains.
    """

    member: Member
    near: str
    low: float
    high: float
    number: int | None
    is_free: bool
    deformed: str
    imposed: str

    @property
    def name(self) -> str:
        """For a superscript."""
        return f"{self.member.name},{self.number}" if self.number else self.member.name

    @property
    def words(self) -> Sentence:
        if self.number:
            return wording.PART_OF_MEMBER(member=self.member.name, low=self.low, high=self.high)
        return wording.WHOLE_MEMBER(member=self.member.name)

    def stretch(self, loading: Loading) -> Stretch:
        return Stretch(Walk(loading, self.member, self.near), self.low, self.high)


def segments_of(*loadings: Loading) -> list[Segment]:
    """Each member is taken from the end that has fewer forces beyond it, and is broken wherever any load is.

    The first loading is the real one. A member that keeps its shape and length has no segment.
    """
    structure = loadings[0].structure
    segments = []
    for member in structure.members:
        deformed = "".join(name for name in "MNV" if stiffness_of(member, name))
        imposed = _imposed_on(structure, member)
        if member.is_bar or member.arch or not (deformed or imposed):
            continue
        walk = _simpler_walk(loadings, member)
        loads = [load for loading in loadings for load in loading.structure.loads_on(member.name)]
        stretches = walk.stretches_with(*(stop for load in loads for stop in load.stops(walk.span)))
        for number, stretch in enumerate(stretches, start=1):
            counted = number if len(stretches) > 1 else None
            segment = Segment(
                member=member,
                near=walk.near,
                low=stretch.low,
                high=stretch.high,
                number=counted,
                is_free=_is_free(walk),
                deformed=deformed,
                imposed=imposed,
            )
            segments.append(segment)
    if all(segment.is_free for segment in segments):
        segments.sort(key=lambda segment: _joints_behind(segment, loadings[0]))
    else:
        segments.sort(key=lambda segment: _middle_x(segment.member, loadings[0]))
    return segments


def _imposed_on(structure: Structure, member: Member) -> str:
    bending = "M" if curves(structure, member) else ""
    axial = "N" if grows(structure, member) else ""
    return bending + axial


def _simpler_walk(loadings: tuple[Loading, ...], member: Member) -> Walk:
    forward = Walk(loadings[0], member, member.start)
    if forward.behind is None:
        return forward

    def effort(walk: Walk) -> tuple[bool, int]:
        forces = sum(Walk(loading, member, walk.near).forces_behind() for loading in loadings)
        return not _is_free(walk), forces

    return min(forward, Walk(loadings[0], member, member.end), key=effort)


def _middle_x(member: Member, loading: Loading) -> float:
    """So that the free bodies stand from left to right as their members do."""
    joints = loading.structure.joints
    return float(joints[member.start][0] + joints[member.end][0]) / 2


def _is_free(walk: Walk) -> bool:
    return walk.behind is not None and not walk.behind.supports


def _joints_behind(segment: Segment, loading: Loading) -> int:
    """So that a cantilever is worked from its tip."""
    behind = Walk(loading, segment.member, segment.near).behind
    return len(behind.joints) if behind else 0
