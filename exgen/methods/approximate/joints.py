"""The equilibrium of each joint, cut out at the hinges, which gives the forces that the assumption did not."""

from functools import partial
from typing import NamedTuple

from exgen.derivation.values import Relation, Unknown
from exgen.derivation.working import Working
from exgen.mechanics.storeys import Storey
from exgen.methods.approximate import wording
from exgen.methods.approximate.drawings import joint_sketches, overturning_sketch
from exgen.methods.approximate.frame import Frame
from exgen.methods.statics.equilibrium_terms import force_sum, moment_sum
from exgen.methods.statics.geometry import RIGHT, UP


class Balance(NamedTuple):
    """The three equations of one joint."""

    moments: Relation
    vertical: Relation
    horizontal: Relation


def balance_of(frame: Frame, joint: str) -> Balance:
    actions = frame.loads_at([joint])
    for stub in frame.stubs_at(joint):
        actions += frame.on_cut(stub)
    centre = frame.structure.joints[joint]
    return Balance(
        Relation(wording.MOMENTS_AT(joint=joint), moment_sum(actions, centre, sign=-1)),
        Relation(wording.VERTICAL_AT(joint=joint), force_sum(actions, UP)),
        Relation(wording.HORIZONTAL_AT(joint=joint), force_sum(actions, RIGHT)),
    )


def solve_joints(frame: Frame, storey: Storey) -> None:
    """From left to right. Each joint gives what is still unknown in the column below it and the girder on its right."""
    working = frame.working
    working.step(wording.JOINTS(joints=storey.joints))
    working.say_once(wording.JOINT_BY_JOINT)
    needs_horizontal = _asks_for_girder_force(working, storey)
    if not needs_horizontal:
        working.say_once(wording.GIRDER_FORCES_NOT_NEEDED)
    working.draw(partial(joint_sketches, frame, storey))
    for joint in storey.joints:
        balance = balance_of(frame, joint)
        names = [stub.limb.name for stub in frame.stubs_at(joint)]
        forces = [forces[name] for name in names for forces in (frame.shears, frame.axial)]
        unknowns = [force for force in forces if isinstance(force, Unknown) and force.solved is None]
        working.settle(balance if needs_horizontal else [balance.moments, balance.vertical], unknowns)


def _asks_for_girder_force(working: Working, storey: Storey) -> bool:
    effects = [quantity.effect for quantity in working.open("approximate")]
    girders = [girder.name for girder in storey.girders]
    return any(effect.name == "N" and effect.member in girders for effect in effects)


def check_lowest_cut(frame: Frame, *, is_portal: bool) -> None:
    """The portal method has used the horizontal forces on that free body, and the cantilever method its moments."""
    working = frame.working
    storey = frame.storeys[-1]
    actions = frame.above_hinges(storey)
    if is_portal:
        first = storey.columns[0]
        working.step(wording.CHECK, wording.CHECK_OVERTURNING(storey=frame.name_of(storey)), is_numbered=False)
        working.draw(partial(overturning_sketch, frame, storey))
        working.check(wording.CHECK_MOMENTS(column=first.name), moment_sum(actions, frame.hinge(first)))
    else:
        working.step(wording.CHECK, wording.CHECK_STOREY_SHEAR(storey=frame.name_of(storey)), is_numbered=False)
        working.check(wording.CHECK_HORIZONTAL, force_sum(actions, RIGHT))
