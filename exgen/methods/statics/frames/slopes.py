"""One angle for the members of a frame that slope alike, as the two rafters of a gable do."""

from exgen.derivation.working import Working
from exgen.mechanics.model import Member
from exgen.methods.statics.frames import wording
from exgen.methods.statics.geometry import Geometry, Incline, difference


class SharedSlopes(Geometry):
    """Members with the same run and rise have one length, cosine and sine, which are worked out once."""

    def __init__(self, working: Working) -> None:
        super().__init__(working)
        self._inclines: dict[Member, Incline] = {}

    def angle_symbol(self, member: Member) -> str:
        sloping = [other for other in self._working.structure.members if self.is_sloping(other)]
        if all(self._are_alike(member, other) for other in sloping):
            return "θ"
        first = next(other for other in sloping if self._are_alike(member, other))
        return f"θ_{{{first.name}}}"

    def _are_alike(self, first: Member, second: Member) -> bool:
        sides = zip(self._run_and_rise(first), self._run_and_rise(second), strict=True)
        return not any(difference(abs(one), abs(other)) for one, other in sides)

    def _incline(self, member: Member) -> Incline:
        for other, incline in self._inclines.items():
            if self._are_alike(member, other):
                angle = self.angle_symbol(member)
                self._working.say(wording.SAME_SLOPE(member=member.name, other=other.name, angle=angle))
                return incline
        self._inclines[member] = super()._incline(member)
        return self._inclines[member]
