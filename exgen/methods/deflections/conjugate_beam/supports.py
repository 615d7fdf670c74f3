"""The supports of the conjugate beam, which give it a shear where the real beam turns and a moment where it moves."""

from enum import Enum

from exgen.derivation.working import Working
from exgen.methods.deflections.conjugate_beam import wording
from exgen.methods.deflections.level_beam import LevelBeam


class Condition(Enum):
    """What the real beam has at a joint. The value is its row in the table of supports."""

    SIMPLE_END = wording.SIMPLE_END
    FIXED_END = wording.FIXED_END
    FREE_END = wording.FREE_END
    INNER_SUPPORT = wording.INNER_SUPPORT
    INNER_HINGE = wording.INNER_HINGE
    HINGE_ON_SUPPORT = wording.HINGE_ON_SUPPORT
    INNER_WALL = wording.INNER_WALL


def conditions_of(beam: LevelBeam) -> dict[str, Condition]:
    """From left to right. A joint at which only the stiffness or the load changes has none."""
    first, *inner, last = beam.joints
    conditions = {first: _at_end(beam, first)}
    for joint in inner:
        support = beam.structure.supports.get(joint)
        if joint in beam.hinges:
            conditions[joint] = Condition.HINGE_ON_SUPPORT if support else Condition.INNER_HINGE
        elif support:
            conditions[joint] = Condition.INNER_WALL if support.type == "fixed" else Condition.INNER_SUPPORT
    conditions[last] = _at_end(beam, last)
    return conditions


def _at_end(beam: LevelBeam, joint: str) -> Condition:
    if joint not in beam.supports:
        return Condition.FREE_END
    (member,) = beam.structure.members_at(joint)
    return Condition.FIXED_END if beam.is_clamped(member, joint) else Condition.SIMPLE_END


def tabulate_supports(working: Working, beam: LevelBeam) -> None:
    working.say(wording.WHY_SUPPORTS)
    rows = [[joint, *condition.value] for joint, condition in conditions_of(beam).items()]
    working.table(wording.SUPPORT_HEADINGS, rows)
