"""Seeded, stable structures of every kind. `rng` is a `random.Random`."""

from dataclasses import replace
from itertools import pairwise
from string import ascii_uppercase

from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import JointLoad, LineLoad, PointLoad
from exgen.mechanics.model import Member, Structure, Support
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.strains import Misfit, Temperature


def _until_stable(build):
    def stable(rng):
        while not Analysis(structure := build(rng)).value(Quantity("stable")):
            pass
        return structure

    return stable


def _size(rng, top=50):
    return rng.choice([-1, 1]) * rng.randint(2, top)


def _member(rng, first, second, **kind):
    ends = (first, second) if rng.random() < 0.7 else (second, first)
    return Member(*ends, EI=None if kind else rng.randint(2, 40) * 1e3, EA=rng.randint(1, 9) * 1e5, **kind)


def _loads(rng, joints, members, hinges):
    loads = [
        JointLoad(j, _size(rng), _size(rng), 0 if j in hinges else _size(rng)) for j in rng.sample(list(joints), 1)
    ]
    for member in (member for member in members if not member.is_bar):
        span = Structure(joints, members).axis(member).span
        if rng.random() < 0.6:
            loads.append(PointLoad(member.name, span * rng.randint(1, 9) / 10, _size(rng), _size(rng), _size(rng)))
        if rng.random() < 0.6:
            start, end = sorted(span * k / 8 for k in rng.sample(range(9), 2))
            way = rng.choice(["y", "y", "x", "normal", "axial"])
            loads.append(LineLoad(member.name, (_size(rng, 20), _size(rng, 20)), start, end, way))
    return loads


def _support(rng, kinds):
    kind = rng.choice(kinds)
    if kind == "spring":
        return Support(kind, ky=rng.randint(1, 9) * 1e3, kr=rng.choice([0, 4e3]))
    return Support(kind, dy=rng.choice([0, 0, -0.01]))


@_until_stable
def random_beam(rng):
    names, x, joints = ascii_uppercase[: rng.randint(2, 6)], 0, {}
    for name in names:
        joints[name], x = (x, 0), x + rng.randint(4, 16) / 2
    members = [_member(rng, *pair) for pair in pairwise(names)]
    supports = {j: _support(rng, ["pin", "roller", "roller", "fixed", "spring"]) for j in names if rng.random() < 0.75}
    hinges = [joint for joint in names[1:-1] if joint not in supports and rng.random() < 0.5]
    return Structure(joints, members, supports, _loads(rng, joints, members, hinges), hinges)


@_until_stable
def random_frame(rng):
    bays, storeys = rng.randint(1, 2), rng.randint(1, 2)
    name = {(i, k): ascii_uppercase[k * (bays + 1) + i] for i in range(bays + 1) for k in range(storeys + 1)}
    joints = {joint: (5 * i + rng.randint(-2, 2) / 2, 4 * k + rng.randint(-2, 2) / 2) for (i, k), joint in name.items()}
    members = [_member(rng, name[i, k - 1], name[i, k]) for i, k in name if k]
    members += [_member(rng, name[i - 1, k], name[i, k]) for i, k in name if i and k]
    if rng.random() < 0.4:
        members.append(_member(rng, name[0, 0], name[1, 1], is_bar=True))
    supports = {name[i, 0]: _support(rng, ["pin", "fixed", "fixed", "roller"]) for i in range(bays + 1)}
    hinges = [joint for joint in joints if joint not in supports and rng.random() < 0.15]
    return Structure(joints, members, supports, _loads(rng, joints, members, hinges), hinges)


@_until_stable
def random_truss(rng):
    panels = rng.randint(1, 5)
    joints = {f"L{k}": (4 * k, 0) for k in range(panels + 1)}
    joints |= {f"U{k}": (4 * k + rng.randint(-1, 1), rng.randint(4, 9) / 2) for k in range(panels + 1)}
    pairs = [(f"L{k}", f"U{k}") for k in range(panels + 1)]
    for k in range(panels):
        diagonals = rng.sample([(f"L{k}", f"U{k + 1}"), (f"U{k}", f"L{k + 1}")], rng.choice([1, 1, 2]))
        pairs += [(f"L{k}", f"L{k + 1}"), (f"U{k}", f"U{k + 1}"), *diagonals]
    supports = {"L0": Support("pin"), f"L{panels}": _support(rng, ["roller", "roller", "pin"])}
    loads = [JointLoad(joint, _size(rng), _size(rng)) for joint in rng.sample(list(joints), 3)]
    return Structure(joints, [_member(rng, *pair, is_bar=True) for pair in pairs], supports, loads)


def with_releases(build):
    """The same kind of structure, with at least one end of a member released."""

    @_until_stable
    def released(rng):
        structure = build(rng)
        bending = [member for member in structure.members if member.bends]
        chosen = rng.sample(bending, rng.randint(1, min(3, len(bending))))
        members = [_released(member, rng) if member in chosen else member for member in structure.members]
        structure = replace(structure, members=members)
        couples_on_pins = [
            load for load in structure.loads if isinstance(load, JointLoad) and structure.is_pin(load.joint)
        ]
        return replace(
            structure, loads=[replace(load, m=0) if load in couples_on_pins else load for load in structure.loads]
        )

    return released


def _released(member, rng):
    return replace(member, pinned=rng.sample([member.start, member.end], rng.choice([1, 1, 1, 2])))


def with_strains(structure, rng):
    """With a change of temperature in one member at least, and others and misfits at random."""
    members = [
        replace(member, alpha=rng.randint(8, 24) * 1e-6, depth=rng.randint(2, 8) / 10) for member in structure.members
    ]
    strains = []
    for member in members:
        if not strains or rng.random() < 0.5:
            top = _size(rng)
            strains.append(Temperature(member.name, top, top if member.is_bar else _size(rng)))
        if rng.random() < 0.3:
            strains.append(Misfit(member.name, _size(rng, 8) / 1000))
    return replace(structure, members=members, strains=strains)
