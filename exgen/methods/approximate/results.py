"""From each member's shear and axial force to what is asked: end moments, reactions and moments at sections."""

from exgen.derivation.expressions import ZERO, length, total
from exgen.derivation.measures import A_LENGTH, A_MOMENT, Amount
from exgen.derivation.values import Value
from exgen.mechanics.quantities import REACTIONS, Quantity
from exgen.mechanics.scalars import is_zero
from exgen.methods.approximate import wording
from exgen.methods.approximate.frame import Frame
from exgen.methods.approximate.moments import EndMoments
from exgen.methods.statics.equilibrium_terms import force_sum
from exgen.methods.statics.geometry import RIGHT
from exgen.methods.statics.loading import Loading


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
        reactions = [quantity for quantity in asked if quantity.effect.name in REACTIONS]
        if reactions:
            working.step(wording.REACTIONS)
            working.say(wording.REACTION_RULE)
        for quantity in reactions:
            working.answer(quantity, self._reaction(quantity.effect))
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
        if effect.name in REACTIONS:
            return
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

    def _reaction(self, reaction: Quantity) -> Value:
        frame = self._frame
        ((column, joint),) = frame.stubs_at(reaction.joint)
        if reaction.name == "Rx":
            expression = total([-frame.shears[column.name], force_sum(frame.loads_at([joint]), RIGHT.reversed())])
        elif reaction.name == "Ry":
            expression = -frame.axial[column.name]
        else:
            moment = self.end_moments.at(column, joint)
            expression = -Value(f"M_{{{joint}{column.last}}}", moment, A_MOMENT) if moment is not ZERO else ZERO
        loading = Loading.of(self._working)
        return self._working.find(loading.reaction_symbol(reaction), expression, loading.reaction_measure(reaction))

    def _moment_at(self, section: Quantity) -> Value:
        limb = self._frame.limbs[section.member]
        start = limb.member.start
        moment = self._frame.shears[limb.name] * (length(section.position) - length(limb.arm(start)))
        label = wording.SECTION(member=limb.name, distance=Amount(section.position, A_LENGTH), joint=start)
        symbol = f"M_{{{limb.name}}}({section.position:.4g})"
        return self._working.find(symbol, moment, A_MOMENT, label=label)
