"""The moment at each end of each member, which is its shear times the distance to its hinge."""

from exgen.derivation.expressions import ZERO, Expr, Factor, Rival, length
from exgen.derivation.measures import A_MOMENT, CLOCKWISE, Measure
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.storeys import Limb
from exgen.mechanics.units import MOMENT
from exgen.methods.approximate import wording
from exgen.methods.approximate.frame import Frame, Stub
from exgen.methods.statics.equilibrium_terms import tagged


class EndMoments:
    """Making it writes their table. They are clockwise if a part asks for one, and otherwise signed as a diagram is."""

    def __init__(self, frame: Frame) -> None:
        self._frame = frame
        self._asked = [quantity.effect for quantity in frame.working.open("approximate")]
        self._values: dict[Stub, Value] = {}
        self.are_clockwise = any(effect.name in ("end_moment", "Rm") for effect in self._asked)
        working = frame.working
        units = working.structure.units
        working.step(wording.END_MOMENTS)
        working.say(wording.END_MOMENT_RULE if self.are_clockwise else wording.ORDINATE_RULE)
        if frame.has_pinned_bases:
            working.say(wording.NONE_AT_A_PIN)
        header: list[Sentence] = [
            wording.MEMBER_HEADING,
            wording.SHEAR_HEADING(unit=units.force),
            wording.ARM_HEADING(unit=units.length),
        ]
        unit = units.unit(MOMENT).label
        if self.are_clockwise:
            column = frame.storeys[-1].columns[0]
            working.use_signs(Sign.END_MOMENTS)
            working.say(wording.END_SYMBOLS(near=column.last, far=column.first, member=column.name))
            header += [wording.ENDS_HEADING, wording.END_MOMENT_HEADING(unit=unit)]
        else:
            header += [wording.FIRST_END_HEADING(unit=unit), wording.LAST_END_HEADING(unit=unit)]
        working.table(header, [self._row(limb) for limb in frame.limbs.values()])

    def at(self, limb: Limb, joint: str) -> Expr:
        """In the signs of the table."""
        return self._values.get(Stub(limb, joint), ZERO)

    def sign_as_bending(self, limb: Limb, joint: str) -> int:
        """What turns the table's value into M, whose sign follows the order of the member's name."""
        if self.are_clockwise:
            return 1 if joint == limb.member.start else -1
        return 1 if limb.first == limb.member.start else -1

    def _row(self, limb: Limb) -> list[object]:
        row: list[object] = [limb.name, self._frame.shears[limb.name].number, limb.arm(limb.last)]
        ends = [joint for joint in (limb.first, limb.last) if limb.arm(joint)]
        if self.are_clockwise:
            # Two ends with the same moment share a value, which is named for the end that is asked for.
            named = [joint for joint in ends if Quantity("end_moment", (limb.name, joint)) in self._asked]
            moment = self._moment(limb, (named or ends)[0], -1, A_MOMENT.sensed(CLOCKWISE))
            self._values |= {Stub(limb, joint): moment for joint in ends}
            return [*row, ends, moment]
        for joint in ends:
            self._values[Stub(limb, joint)] = self._moment(limb, joint, -1 if joint == limb.first else 1, A_MOMENT)
        return [*row, self.at(limb, limb.first), self.at(limb, limb.last)]

    def _moment(self, limb: Limb, joint: str, sign: int, measure: Measure) -> Value:
        far = limb.last if joint == limb.first else limb.first
        # The hinge is taken at the far end when it is at the middle, or the other way round.
        mistaken = limb.span if limb.to_hinge else limb.span / 2
        arm = Factor(length(limb.arm(joint)), Role.ARM, [Rival(Slip.HINGE_MISPLACED, length(mistaken))])
        source = Source((limb.name, "V"), wording.THE_SHEAR(member=limb.name))
        return Value(f"M_{{{joint}{far}}}", tagged(sign * self._frame.shears[limb.name] * arm, source), measure)
