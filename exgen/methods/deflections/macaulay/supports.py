"""The reactions as terms of the moment, and the conditions that the supports set."""

from dataclasses import dataclass

from exgen.derivation.expressions import ZERO, Expr, Given, Letter, Term
from exgen.derivation.measures import A_MOMENT, SAGGING
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Relation, Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Couple, Force, Mark
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.macaulay import wording
from exgen.methods.deflections.macaulay.beam import Beam
from exgen.methods.deflections.macaulay.terms import COUPLE, FORCE, BracketTerm, Curve
from exgen.methods.numeric.actions import resultants
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import Loading
from exgen.methods.unsuitable import Unsuitable


@dataclass
class Supports:
    """`end_moments` holds the bending moment at each fixed end where that stands in for the reaction's couple.

    It does so where the parts ask for bending moments, so that the working has their signs.
    """

    loading: Loading
    beam: Beam
    end_moments: dict[str, Expr]

    @property
    def transverse(self) -> list[Quantity]:
        """The reactions that bend the beam, in the order of x."""
        held = [reaction for reaction in self.loading.restraints if reaction.name != "Rx"]
        return sorted(held, key=lambda reaction: float(self.beam.x_of(reaction.joint)))

    @property
    def before_far_end(self) -> list[Quantity]:
        return [reaction for reaction in self.transverse if reaction.joint != self.beam.far_end]

    @property
    def is_pushed(self) -> bool:
        """Whether any load acts along the beam."""
        typical = in_floats(self.beam.structure)
        return any(action.fx for action in resultants(typical, typical.loads))

    def name_unknowns(self, *, as_bending_moment: bool) -> list[Unknown]:
        """Of the reactions that enter the bracket equation."""
        loading = self.loading
        unknowns = []
        for reaction in self.before_far_end:
            symbol = loading.reaction_symbol(reaction)
            if as_bending_moment and reaction == Quantity("Rm", (self.beam.origin,)):
                unknown = Unknown(symbol, A_MOMENT.sensed(SAGGING))
                self.end_moments[reaction.joint] = unknown
                loading.reactions[reaction] = -self.beam.heading * unknown
            else:
                unknown = Unknown(symbol, loading.reaction_measure(reaction))
                loading.reactions[reaction] = unknown
            unknowns.append(unknown)
        return unknowns

    def terms(self) -> list[BracketTerm]:
        terms = []
        for reaction in self.before_far_end:
            size = self.loading.reactions[reaction]
            x = self.beam.x_of(reaction.joint)
            words = statics_wording.REACTION(reaction=Letter(self.loading.reaction_symbol(reaction)))
            if reaction.name == "Rm":
                terms.append(BracketTerm(-self.beam.heading * size, x, COUPLE, Source(reaction, words)))
            else:
                terms.append(BracketTerm(size, x, FORCE, Source(reaction, words)))
        return terms

    def mark(self, reaction: Quantity) -> Mark:
        at = self.beam.structure.joints[reaction.joint]
        symbol = self.loading.reaction_symbol(reaction)
        if reaction.name != "Rm":
            return Force(at, (0, 1), symbol)
        return Couple(at, symbol, anticlockwise=reaction.joint not in self.end_moments or self.beam.heading < 0)

    def conditions(self, slope: Curve, deflection: Curve) -> list[Relation]:
        """One for each reaction: the movement that it prevents."""
        relations = []
        for reaction in self.transverse:
            support = self.beam.structure.supports[reaction.joint]
            x = self.beam.x_of(reaction.joint)
            if reaction.name == "Rm":
                curve, moved, label = slope, self.beam.heading * support.rotation, wording.SLOPE_CONDITION
            else:
                curve, moved, label = deflection, support.dy, wording.DEFLECTION_CONDITION
            imposed = self._imposed(reaction, moved)
            relations.append(Relation(label(joint=reaction.joint, x=x, moved=moved), curve.at(x), imposed))
        return relations

    def _imposed(self, reaction: Quantity, movement: float) -> Expr:
        if not movement:
            return ZERO
        stiffness = Given(self.beam.stiffness, Role.STIFFNESS, "EI")
        size = stiffness * sign_of(movement) * Given(abs(movement), Role.SETTLEMENT)
        return Term(size, Source((reaction, "settlement"), wording.SETTLEMENT(joint=reaction.joint)))

    def far_end_balance(self, moment: Curve) -> list[Relation]:
        """The equations of equilibrium that no reaction of the far end enters."""
        beam = self.beam
        relations = []
        if Quantity("Rm", (beam.far_end,)) not in self.transverse:
            relations.append(Relation(statics_wording.MOMENT_BALANCE(joint=beam.far_end), moment.at(beam.length)))
        if Quantity("Ry", (beam.far_end,)) not in self.transverse:
            relations.append(Relation(statics_wording.VERTICAL_BALANCE, moment.derivative().at(beam.length)))
        return relations

    def find_far_reactions(self, moment: Curve, *, as_bending_moment: bool) -> None:
        loading = self.loading
        beam = self.beam
        couple = Quantity("Rm", (beam.far_end,))
        force = Quantity("Ry", (beam.far_end,))
        if force not in self.transverse:
            return
        loading.working.step(wording.FAR_END(joint=beam.far_end))
        if couple in self.transverse and as_bending_moment:
            label = wording.MOMENT_AT_FAR_END(x=beam.length)
            value = Value(loading.reaction_symbol(couple), moment.at(beam.length), A_MOMENT.sensed(SAGGING))
            self.end_moments[beam.far_end] = loading.working.show(value, label=label)
            loading.reactions[couple] = beam.heading * value
        elif couple in self.transverse:
            label = statics_wording.MOMENT_BALANCE(joint=beam.far_end)
            loading.reactions[couple] = self._found(couple, beam.heading * moment.at(beam.length), label)
        upward = Unknown(loading.reaction_symbol(force), loading.reaction_measure(force))
        balance = Relation(wording.WHOLE_BEAM_BALANCE, moment.derivative().at(beam.length) + upward)
        loading.working.solve([balance], [upward])
        loading.reactions[force] = upward

    def find_horizontal_reactions(self) -> None:
        """They bend nothing, so they are only quoted."""
        loading = self.loading
        is_pushed = self.is_pushed
        if is_pushed and loading.structure.is_symbolic:
            raise Unsuitable("it finds the horizontal reactions of an indeterminate beam only in numbers.")
        for reaction in loading.restraints:
            if reaction.name == "Rx" and is_pushed:
                quoted = Given(loading.forces.reactions[reaction], Role.QUOTED)
                loading.reactions[reaction] = self._found(reaction, quoted, wording.HORIZONTAL_REACTION)
            elif reaction.name == "Rx":
                loading.reactions[reaction] = ZERO

    def _found(self, reaction: Quantity, size: Expr, label: Sentence) -> Value:
        loading = self.loading
        return loading.working.find(
            loading.reaction_symbol(reaction), size, loading.reaction_measure(reaction), label=label
        )
