"""The moment at each end of each member, which is its shear times the distance to its hinge."""

from exgen.derivation.expressions import ZERO, Expr
from exgen.derivation.measures import A_MOMENT, CLOCKWISE, Measure
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.storeys import Limb
from exgen.mechanics.units import MOMENT
from exgen.methods.approximate import wording
from exgen.methods.approximate.drawings import halves_sketch
from exgen.methods.approximate.frame import Frame, Stub


class EndMoments:
    """Making it writes their table. They are clockwise if a part asks for one, and otherwise signed as a diagram is."""

    def __init__(self, frame: Frame) -> None:
        self._frame = frame
        self._asked = [quantity.effect for quantity in frame.working.open("approximate")]
        self._values: dict[Stub, Value] = {}
        self.are_clockwise = any(effect.name == "end_moment" for effect in self._asked)
        working = frame.working
        units = working.structure.units
        working.step(wording.END_MOMENTS)
        if self.are_clockwise:
            working.say(wording.END_MOMENT_RULE)
        else:
            working.say(wording.ORDINATE_SIGNS)
            working.draw(halves_sketch)
            working.say(wording.ORDINATE_RULE)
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
        if any(each.name == "approximate" and each.effect.name == "Rm" for each in working.request.wanted):
            working.say(wording.FIXING_AS_END_MOMENT if self.are_clockwise else wording.FIXING_AS_BENDING)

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
        return Value(f"M_{{{joint}{far}}}", self._frame.moment_of_shear(Stub(limb, joint), sign), measure)
