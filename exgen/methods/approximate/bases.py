"""The reactions, from the piece of a column between its base and its hinge."""

from functools import partial

from exgen.derivation.expressions import ZERO
from exgen.derivation.tags import Source
from exgen.derivation.values import Relation, Unknown
from exgen.mechanics.quantities import REACTIONS, Quantity
from exgen.methods.approximate import wording
from exgen.methods.approximate.drawings import base_sketch
from exgen.methods.approximate.frame import Frame
from exgen.methods.statics.equilibrium_terms import force_sum, tagged
from exgen.methods.statics.geometry import RIGHT, UP
from exgen.methods.statics.loading import Loading


def find_reactions(frame: Frame) -> None:
    """Those that are asked for, with a step for each base."""
    working = frame.working
    asked = [quantity for quantity in working.open("approximate") if quantity.effect.name in REACTIONS]
    for joint in dict.fromkeys(quantity.effect.joint for quantity in asked):
        (stub,) = frame.stubs_at(joint)
        working.step(wording.REACTIONS(joint=joint))
        if stub.limb.to_hinge:
            working.draw(partial(base_sketch, frame, stub))
            working.say(wording.BASE_PIECE(column=stub.limb.name, joint=joint))
        else:
            working.say(wording.PINNED_BASE(column=stub.limb.name, joint=joint))
        for quantity in asked:
            if quantity.effect.joint == joint:
                _find_reaction(frame, quantity)


def _find_reaction(frame: Frame, quantity: Quantity) -> None:
    working = frame.working
    effect = quantity.effect
    joint = effect.joint
    (stub,) = frame.stubs_at(joint)
    loading = Loading.of(working)
    reaction = Unknown(loading.reaction_symbol(effect), loading.reaction_measure(effect))
    own = tagged(reaction, Source(effect, wording.THE_REACTION(joint=joint)))
    actions = [*frame.loads_at([joint]), *frame.on_cut(stub)]
    if effect.name == "Rx":
        balance = Relation(wording.HORIZONTAL_AT(joint=joint), own + force_sum(actions, RIGHT))
    elif effect.name == "Ry":
        balance = Relation(wording.VERTICAL_AT(joint=joint), own + force_sum(actions, UP))
    else:
        of_shear = frame.moment_of_shear(stub, -1) if stub.limb.to_hinge else ZERO
        balance = Relation(wording.MOMENTS_AT(joint=joint), own + of_shear)
    working.solve([balance], [reaction])
    working.answer(quantity, reaction)
