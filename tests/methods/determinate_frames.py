"""Seeded random frames that are stable and determinate.

Each starts with too many members and supports, and is released at random for as long as it stays stable. So the kinds
arise by themselves: hinges, released ends, bars, ties, closed rings and parts that hold one another up.
"""

from dataclasses import replace
from itertools import combinations

from exgen.mechanics.loads import JointLoad, LineLoad, PointLoad
from exgen.mechanics.model import RIGID, Member, Structure, Support
from exgen.mechanics.strains import Misfit, Temperature
from exgen.methods.numeric.equations import Statics

PLACES = [(0, 0), (0, 3), (0, 5), (4, 0), (4, 3), (4, 7), (9, 1), (9, 3), (9, 6)]


def outline(rng):
    """Connected, with up to three closed rings. Members run either way."""
    joints = dict(zip("ABCDEFG", rng.sample(PLACES, rng.randint(3, 7)), strict=False))
    names = list(joints)
    pairs = [(name, rng.choice(names[:index])) for index, name in enumerate(names) if index]
    spare = [pair for pair in combinations(names, 2) if pair[::-1] not in pairs]
    pairs += rng.sample(spare, min(len(spare), rng.randint(0, 3)))
    members = [Member(*rng.sample(pair, 2), EI=2e4, EA=3e5, alpha=1.2e-5, depth=0.4) for pair in pairs]
    supports = {joint: Support("fixed") for joint in rng.sample(names, rng.randint(1, 3))}
    return Structure(joints, members, supports)


def with_member(structure, old, **changes):
    members = [replace(member, **changes) if member is old else member for member in structure.members]
    return replace(structure, members=members)


def released(rng, structure):
    """With one restraint or more taken away."""
    member = rng.choice(structure.members)
    joint = rng.choice([member.start, member.end])
    kind = rng.choice(["support", "support", "hinge", "end", "bar"])
    if kind == "support":
        joint = rng.choice(list(structure.supports))
        weaker = Support("pin")
        if structure.supports[joint].type != "fixed":
            weaker = Support("roller", rng.choice([90, 90, 0, 60]))
        return replace(structure, supports={**structure.supports, joint: weaker})
    if kind == "bar":
        return with_member(structure, member, is_bar=True, pinned=(), EI=None, depth=None)
    if structure.is_pinned(member, joint):
        return structure
    if kind == "hinge":
        return replace(structure, hinges=(*structure.hinges, joint))
    return with_member(structure, member, pinned=(*member.pinned, joint))


def loaded(rng, structure):
    joint = rng.choice(list(structure.joints))
    couple = 0 if structure.is_pin(joint) else rng.choice([0, 11])
    loads = [JointLoad(joint, rng.randint(3, 20), -rng.randint(3, 20), couple)]
    bending = [member for member in structure.members if not member.is_bar]
    for member in rng.sample(bending, min(2, len(bending))):
        line = LineLoad(member.name, (-4, -rng.choice([4, 9])), direction=rng.choice(["x", "y", "normal"]))
        point = PointLoad(member.name, 1.5, rng.randint(-9, 9), -12, rng.choice([0, 7]))
        loads.append(rng.choice([line, point]))
    return replace(structure, loads=loads)


def strained(rng, structure):
    """With a rigid member, a change of temperature and a misfit."""
    stiff, warm, long = (rng.choice(structure.members) for _ in range(3))
    strains = [Temperature(warm.name, 30, 30 if warm.is_bar else 10), Misfit(long.name, 0.004)]
    return replace(with_member(structure, stiff, EI=None if stiff.is_bar else RIGID, EA=RIGID), strains=strains)


def determinate_frame(rng):
    while True:
        structure = outline(rng)
        for _ in range(60):
            trial = released(rng, structure)
            statics = Statics(trial)
            if not statics.is_stable or all(member.is_bar for member in trial.members):
                continue
            structure = trial
            if statics.size == len(statics.matrix):
                structure = loaded(rng, structure)
                return strained(rng, structure) if rng.random() < 0.3 else structure
