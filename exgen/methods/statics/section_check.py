"""A closing check on the equations of M, at a place where the moment is known some other way."""

from exgen.derivation.expressions import ZERO, Expr
from exgen.methods.statics import wording
from exgen.methods.statics.cuts import Stretch, Walk
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.sections import has_couple, has_one_moment, ordinate


def check_moment_equations(loading: Loading) -> None:
    """Where equations that come from opposite ends meet, or else at a far end that carries no moment."""
    walks: list[Walk] = [walk for walk in loading.written.values() if "M" in walk.fields_shown]
    working = loading.working
    for walk in walks:
        last = walk.stretches[-1]
        joint = walk.far
        if last.kept is not None or walk.measure("M").senses.positive != "sagging":
            continue
        moment = ordinate(last, "M", last.high)
        beyond = [other for other in walks if other is not walk and joint in (other.near, other.far)]
        if len(loading.structure.members_at(joint)) == 1 and not has_couple(loading, joint):
            working.say(wording.CHECK_END_MOMENT(joint=joint))
            working.check(wording.IN_MEMBER(member=walk.member.name), moment, ZERO)
            return
        met = _coming_back(beyond[0], joint) if beyond and has_one_moment(loading, joint) else None
        if met:
            stretch, x = met
            check_joint_moment(walk, beyond[0], ordinate(stretch, "M", x))
            return


def check_joint_moment(walk: Walk, other: Walk, from_other: Expr) -> None:
    """The moment at the far end of a member must be the one that the `other` member's equation gives there."""
    working = walk.loading.working
    last = walk.stretches[-1]
    measure = walk.measure("M")
    working.say(wording.CHECK_JOINT_MOMENT(joint=walk.far, first=walk.member.name, second=other.member.name))
    moment = working.find("", ordinate(last, "M", last.high), measure, label=wording.IN_MEMBER(member=walk.member.name))
    working.check(wording.IN_MEMBER(member=other.member.name), from_other, moment)


def _coming_back(walk: Walk, joint: str) -> tuple[Stretch, float] | None:
    """Its interval at a joint and the x there, if the piece that it keeps lies beyond the joint."""
    if joint == walk.far:
        return walk.stretches[-1], walk.stretches[-1].high
    first = walk.stretches[0]
    return (first, first.low) if first.kept else None
