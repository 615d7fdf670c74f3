"""Random problems for the portal and cantilever methods, and for Müller-Breslau's principle."""

from itertools import accumulate, pairwise

from exgen.api import AxleTrain, JointLoad, Member, MovingUniform, Structure, Support


def either_way(rng, first, second, **section):
    return Member(*rng.sample([first, second], 2), **section)


def building(rng):
    """One or two storeys, of which the upper may be set back."""
    xs = list(accumulate((rng.randint(3, 8) for _ in range(rng.randint(1, 3))), initial=0))
    lines = list(range(len(xs)))
    joints = {f"A{line}": (xs[line], 0) for line in lines}
    supports = dict.fromkeys(joints, Support(rng.choice(["pin", "fixed"])))
    members = []
    loads = [JointLoad("A0", fx=7)] if rng.random() < 0.2 else []
    height = 0
    for below, floor in pairwise("ABC"[: rng.choice([2, 2, 3])]):
        height += rng.choice([3, 3.5, 5])
        for line in lines:
            joints[f"{floor}{line}"] = (xs[line], height)
            members.append(either_way(rng, f"{below}{line}", f"{floor}{line}", EI=4e4, EA=rng.choice([1e6, 2e6])))
        members += [either_way(rng, f"{floor}{left}", f"{floor}{right}", EI=6e4) for left, right in pairwise(lines)]
        loads.append(JointLoad(f"{floor}{rng.choice(lines)}", fx=rng.choice([-30, 12, 45])))
        first = rng.randrange(len(lines) - 1)
        lines = lines[first : rng.randint(first + 2, len(lines))]
    rng.shuffle(members)
    return Structure(joints, members, supports, loads)


def approximate_forces(method):
    def ask(rng, structure):
        member = rng.choice(structure.members)
        base = rng.choice(list(structure.supports))
        plain = [f"{name}({base})" for name in ("Rx", "Ry", "Rm")] + [f"{name}({member.name}, 1.2)" for name in "NVM"]
        return [f"approximate({each}, {method})" for each in [*plain, f"end_moment({member.name}, {member.end})"]]

    return ask


def deck_beam(rng):
    """Continuous or hinged, with overhangs and fixed ends. A hinge may be one member's released end."""
    names = "ABCDE"[: rng.randint(2, 5)]
    xs = accumulate((rng.randint(2, 9) for _ in names), initial=rng.choice([0, 3]))
    joints = {name: (x, 0) for name, x in zip(names, xs, strict=False)}
    held = [name for name in names if rng.random() < 0.7] or [names[0]]
    ends = (names[0], names[-1])
    supports = {name: Support("fixed" if name in ends and rng.random() < 0.35 else "pin") for name in held}
    spare = len(held) + sum(support.type == "fixed" for support in supports.values()) - 2
    pinned = rng.sample(names[1:-1], spare) if 0 < spare <= len(names) - 2 and rng.random() < 0.5 else []
    hinges = [name for name in pinned if rng.random() < 0.5]
    members = []
    stiffness = 1e4
    for left, right in pairwise(names):
        if left in held:
            stiffness = rng.choice([1e4, 1e4, 2.5e4])
        released = (left,) if left in pinned and left not in hinges else ()
        members.append(either_way(rng, left, right, EI=stiffness, pinned=released))
    moving = {"lane": MovingUniform(4)}
    if len(pinned) == spare:
        moving["train"] = AxleTrain((60, 25), (1.3,))
    return Structure(joints, members, supports, hinges=hinges, deck=list(names), moving=moving)


def released_effects(rng, structure):
    member = rng.choice(structure.members)
    section = rng.choice([0, 0.1, 0.5, 0.7, 1]) * structure.axis(member).span
    support = rng.choice(list(structure.supports))
    reactions = ["Ry", "Rm"] if structure.supports[support].type == "fixed" else ["Ry"]
    effect = rng.choice(
        [f"{rng.choice(reactions)}({support})", *(f"{name}({member.name}, {section})" for name in "VM")]
    )
    first, last = (structure.joints[structure.deck[end]][0] for end in (0, -1))
    ordinates = [f"influence({effect}, {first + share * (last - first)})" for share in (0.137, 0.871)]
    corner = rng.choice([x for x, _ in structure.joints.values()])
    ordinates.append(f"influence({effect}, {corner}, {rng.choice(['before', 'after'])})")
    return ordinates + [f"moving_{end}({effect}, {load})" for end in ("max", "min") for load in structure.moving]
