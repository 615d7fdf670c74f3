"""A level beam that hangs from one upright tie. To the beam, the tie is a spring of stiffness EA/L."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from exgen.derivation.measures import A_FORCE, TENSION
from exgen.derivation.tags import Source
from exgen.derivation.values import Unknown
from exgen.derivation.working import Working
from exgen.figures.teaching.marks import Force
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Member, Structure, Support, is_rigid
from exgen.mechanics.quantities import REACTIONS, Quantity, inner_quantities
from exgen.methods.indeterminate.force_method.primary import Release
from exgen.methods.numeric.forces import ALONG_MEMBERS
from exgen.methods.numeric.parts import part_of
from exgen.methods.statics.bodies import figures
from exgen.methods.statics.equilibrium_terms import Action
from exgen.methods.statics.geometry import Geometry, difference
from exgen.methods.statics.loading import Loading


@dataclass(eq=False)
class HungBeam(Loading):
    """Its `structure` is the beam alone, with a spring at the `foot` of the tie whose reaction is the tension."""

    tie: Member = field(kw_only=True)
    foot: str = field(kw_only=True)

    @classmethod
    def asked_in(cls, working: Working) -> "HungBeam | None":
        """None unless the tie is the redundant, and all that is asked belongs to it or to the beam."""
        structure = working.structure
        bars = [member for member in structure.members if member.is_bar]
        if len(bars) != 1 or len(structure.members) == 1:
            return None
        (tie,) = bars
        foot, anchor = sorted((tie.start, tie.end), key=lambda joint: float(structure.joints[joint][1]))
        if not tie.EA or not _is_plain_hanger(structure, tie, foot, anchor):
            return None
        beam = part_of(structure, set(structure.joints) - {anchor})
        spring = Support("spring", ky=tie.EA / structure.axis(tie).span)
        beam = replace(beam, supports={**beam.supports, foot: spring})
        hung = cls(working, beam, Geometry(working), tie=tie, foot=foot)
        is_redundant = list(working.request.redundants) in ([], [hung.tension])
        return hung if is_redundant and all(map(hung.can_answer, working.open())) else None

    @property
    def tension(self) -> Quantity:
        return Quantity("N", (self.tie.name,))

    @cached_property
    def release(self) -> Release:
        unknown = Unknown(f"N_{{{self.tie.name}}}", A_FORCE.sensed(TENSION))
        reaction = Quantity("Ry", (self.foot,))
        return Release(reaction, unknown, self.foot, self.structure, answers={self.tension: 1}, tie=self.tie)

    def can_answer(self, quantity: Quantity) -> bool:
        if quantity in (self.tension, Quantity("uy", (self.foot,))):
            return True
        if quantity.name in ("primary_displacement", "flexibility"):
            return inner_quantities(quantity) == [self.tension]
        if quantity.name in REACTIONS:
            return quantity.joint in self.structure.supports and quantity.joint != self.foot
        return quantity.name in ALONG_MEMBERS and quantity.member != self.tie.name

    def reaction_action(self, reaction: Quantity) -> Action:
        action = super().reaction_action(reaction)
        if reaction != self.release.redundant:
            return action
        pull = Force(action.at, (0, 1), self.release.unknown.symbol, pulls=True)
        return replace(action, source=Source(self.tension, self.release.words), mark=pull)

    def with_tie_as_load(self) -> Loading:
        """For drawing the beam, once the tension is known."""
        supports = {joint: support for joint, support in self.structure.supports.items() if joint != self.foot}
        unknown = self.release.unknown
        force = self.structure.units.force
        pull = JointLoad(self.foot, fy=unknown.number, label=f"{unknown.symbol} = {figures(unknown.number)} {force}")
        beam = replace(self.structure, supports=supports, loads=[*self.structure.loads, pull])
        reactions = {reaction: size for reaction, size in self.reactions.items() if reaction.joint != self.foot}
        return Loading(self.working, beam, self.geometry, reactions=reactions, written=self.written)


def _is_plain_hanger(structure: Structure, tie: Member, foot: str, anchor: str) -> bool:
    """Upright and elastic, from a pin that stays still and holds nothing else, to a joint with no support."""
    support = structure.supports.get(anchor)
    if support is None or support.type != "pin" or support.settles or foot in structure.supports:
        return False
    if is_rigid(tie.EA) or "EA" in structure.relative_stiffness or structure.strains:
        return False
    is_upright = not difference(structure.joints[foot][0], structure.joints[anchor][0])
    return is_upright and len(structure.members_at(anchor)) == 1
