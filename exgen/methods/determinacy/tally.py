"""The first step: the members, joints, reactions and releases, counted on the figure."""

from dataclasses import dataclass

from exgen.derivation.measures import A_NUMBER
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.methods.determinacy import wording
from exgen.methods.determinacy.layout import (
    Kind,
    count,
    pinned_at,
    reactions_by_joint,
    releases_by_joint,
    sum_of,
    support_words,
)
from exgen.methods.determinacy.sketches import with_reactions
from exgen.methods.numeric.equations import is_rigid


@dataclass(frozen=True)
class Tally:
    kind: Kind
    members: Value
    joints: Value
    reactions: Value
    releases: Value


def take_tally(working: Working, kind: Kind) -> Tally:
    structure = working.structure
    working.step(wording.COUNTS)
    working.draw(lambda: with_reactions(working, kind))
    members = Value("m", count(len(structure.members)))
    joints = Value("j", count(len(structure.joints)))
    if kind is not Kind.BEAM:
        sentence = wording.BARS_AND_JOINTS if kind is Kind.TRUSS else wording.MEMBERS_AND_JOINTS
        working.say(sentence(members=members.number, joints=joints.number))
    reactions = _count_reactions(working)
    releases = Value("c", 0) if kind is Kind.TRUSS else _count_releases(working, kind)
    return Tally(kind, members, joints, reactions, releases)


def _count_reactions(working: Working) -> Value:
    structure = working.structure
    held = reactions_by_joint(structure)
    working.say_once(wording.ONE_REACTION_EACH)
    gives = [
        wording.SUPPORT_GIVES(support=support_words(structure, joint), number=len(own)) for joint, own in held.items()
    ]
    if gives:
        working.say(wording.SUPPORTS_GIVE(supports=gives))
    return working.find("r", sum_of(map(len, held.values())), A_NUMBER, label=wording.REACTIONS)


def _count_releases(working: Working, kind: Kind) -> Value:
    structure = working.structure
    releases = releases_by_joint(structure)
    if not releases:
        if kind is Kind.FRAME:
            working.say(wording.NO_HINGES)
        return Value("c", 0)
    if kind is Kind.BEAM:
        working.say(wording.BEAM_HINGES)
        return working.find("c", count(len(releases)), A_NUMBER, label=wording.HINGES_AT(joints=list(releases)))
    if not all(is_rigid(structure, joint) for joint in releases):
        working.say(wording.FRAME_HINGES)
    if any(is_rigid(structure, joint) for joint in releases):
        working.say(wording.PINNED_ENDS)
    for joint, number in releases.items():
        if is_rigid(structure, joint):
            names = [member.name for member in pinned_at(structure, joint)]
            working.say(wording.ENDS_RELEASE(joint=joint, members=names, number=number))
        else:
            working.say(wording.HINGE_RELEASES(joint=joint, members=number + 1, number=number))
    return working.find("c", sum_of(releases.values()), A_NUMBER, label=wording.RELEASES)
