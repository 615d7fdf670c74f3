"""From each member's shear and axial force to what is asked: end moments, and moments at sections."""

from exgen.derivation.expressions import length
from exgen.derivation.measures import A_LENGTH, A_MOMENT, Amount
from exgen.derivation.values import Value
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero
from exgen.methods.approximate import wording
from exgen.methods.approximate.frame import Frame
from exgen.methods.approximate.moments import EndMoments


class Results:
    def __init__(self, frame: Frame) -> None:
        self._frame = frame
        self._working = frame.working
        self.end_moments = EndMoments(frame)

    def answer_all(self) -> None:
        working = self._working
        asked = working.open("approximate")
        for quantity in asked:
            self._answer_from_table(quantity)
        sections = working.open("approximate")
        if sections:
            working.step(wording.SECTIONS)
            working.say(wording.SECTION_RULE)
        for quantity in sections:
            working.answer(quantity, self._moment_at(quantity.effect))

    def _answer_from_table(self, quantity: Quantity) -> None:
        """If it is a force or an end moment that has been found. A diagram's ordinates are its end moments."""
        working = self._working
        effect = quantity.effect
        limb = self._frame.limbs[effect.member]
        if effect.name in ("N", "V"):
            working.answer(quantity, (self._frame.axial if effect.name == "N" else self._frame.shears)[limb.name])
        elif effect.name == "end_moment":
            working.answer(quantity, self.end_moments.at(limb, effect.joint))
        elif all(ask.kind == "diagram" for ask in working.request.asks if quantity in ask.quantities):
            for joint, position in ((limb.member.start, 0), (limb.member.end, limb.span)):
                if is_zero(effect.position - position, limb.span):
                    sign = self.end_moments.sign_as_bending(limb, joint)
                    working.answer(quantity, self.end_moments.at(limb, joint), sign)

    def _moment_at(self, section: Quantity) -> Value:
        limb = self._frame.limbs[section.member]
        start = limb.member.start
        moment = self._frame.shears[limb.name] * (length(section.position) - length(limb.arm(start)))
        label = wording.SECTION(member=limb.name, distance=Amount(section.position, A_LENGTH), joint=start)
        symbol = f"M_{{{limb.name}}}({section.position:.4g})"
        return self._working.find(symbol, moment, A_MOMENT, label=label)
