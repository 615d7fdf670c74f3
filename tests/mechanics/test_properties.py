"""Laws that hold for any linear structure."""

import random
from dataclasses import replace

import numpy as np
import pytest

from exgen.api import JointLoad, LineLoad, PointLoad, Units, solve
from tests.mechanics.random_structures import random_beam, random_frame, random_truss


@pytest.fixture(params=[(build, seed) for build in (random_beam, random_frame, random_truss) for seed in range(24)])
def structure(request):
    """Half of them have inextensible members, and so no settlements."""
    build, seed = request.param
    drawn = build(random.Random(1000 + seed))
    if seed % 2:
        return drawn
    return replace(unsettled(drawn), members=[m if m.is_bar else replace(m, EA=None) for m in drawn.members])


def unsettled(structure):
    return replace(structure, supports={joint: replace(s, dy=0) for joint, s in structure.supports.items()})


def response(structure, force=1, length=1):
    """Reactions, then displacements in a unit that makes them of like size."""
    solution = solve(structure).analysis.solution
    reactions = [np.divide(solution.reaction(j), (force, force, force * length)) for j in sorted(structure.supports)]
    return np.concatenate(
        reactions + [np.divide(solution.translation(j), length / 1e3) for j in sorted(structure.joints)]
    )


def same(expected):
    return pytest.approx(expected, abs=1e-7 * np.abs(expected).max())


def point_forces(structure, load):
    """(x, y, fx, fy, m) of forces that are statically the same as a load; Simpson's rule for a line load."""
    if isinstance(load, JointLoad):
        return [(*structure.joints[load.joint], load.fx, load.fy, load.m)]
    axis = structure.axis(load.member)
    if isinstance(load, PointLoad):
        return [(*axis.point(load.at), load.fx, load.fy, load.m)]
    way = {"x": (1, 0), "y": (0, 1), "axial": (axis.cos, axis.sin), "normal": (-axis.sin, axis.cos)}[load.direction]
    stations = ((load.start, load.w[0]), ((load.start + load.end) / 2, 2 * sum(load.w)), (load.end, load.w[1]))
    return [(*axis.point(s), *np.multiply(way, w * (load.end - load.start) / 6), 0) for s, w in stations]


def test_reactions_balance_the_loads(structure):
    solution = solve(structure).analysis.solution
    forces = [force for load in structure.loads for force in point_forces(structure, load)]
    forces += [(*structure.joints[joint], *solution.reaction(joint)) for joint in structure.supports]
    assert np.sum([(fx, fy, m + x * fy - y * fx) for x, y, fx, fy, m in forces], axis=0) == pytest.approx(0, abs=1e-6)


def test_loads_and_settlements_superpose(structure):
    parts = [replace(unsettled(structure), loads=[load]) for load in structure.loads]
    assert sum(map(response, [*parts, replace(structure, loads=[])])) == same(response(structure))


def test_maxwells_reciprocity(structure):
    first, second = random.Random(0).sample(list(structure.joints), 2)
    down = solve(replace(unsettled(structure), loads=[JointLoad(first, fy=1)]))
    across = solve(replace(unsettled(structure), loads=[JointLoad(second, fx=1, fy=1)]))
    assert down[f"ux({second}) + uy({second})"] == pytest.approx(across[f"uy({first})"], rel=1e-7, abs=1e-12)


def test_strain_energy_is_half_the_work_of_a_load(structure):
    joint = list(structure.joints)[-1]
    solved = solve(replace(unsettled(structure), loads=[JointLoad(joint, fx=3, fy=-7)]))
    assert solved["strain_energy()"] == pytest.approx(
        solved[f"3 * ux({joint}) - 7 * uy({joint})"] / 2, rel=1e-7, abs=1e-12
    )


def test_newtons_and_millimetres_give_the_same(structure):
    def converted(load):
        if isinstance(load, LineLoad):
            return replace(load, start=load.start * 1e3, end=load.end * 1e3)
        load = replace(load, fx=load.fx * 1e3, fy=load.fy * 1e3, m=load.m * 1e6)
        return replace(load, at=load.at * 1e3) if isinstance(load, PointLoad) else load

    small = replace(
        structure,
        units=Units("N", "mm"),
        joints={name: (x * 1e3, y * 1e3) for name, (x, y) in structure.joints.items()},
        members=[replace(m, EI=m.EI and m.EI * 1e9, EA=m.EA and m.EA * 1e3) for m in structure.members],
        supports={joint: replace(s, dy=s.dy * 1e3, kr=s.kr * 1e6) for joint, s in structure.supports.items()},
        loads=[converted(load) for load in structure.loads],
    )
    assert response(small, 1e3, 1e3) == same(response(structure))


def test_member_direction_and_input_order_do_not_matter(structure):
    def turned(load):
        if isinstance(load, JointLoad):
            return load
        member, span = structure.member(load.member), structure.axis(load.member).span
        if isinstance(load, PointLoad):
            return replace(load, member=member.end + member.start, at=span - load.at)
        sign = -1 if load.direction in ("normal", "axial") else 1
        w = (sign * load.w[1], sign * load.w[0])
        return replace(load, member=member.end + member.start, w=w, start=span - load.end, end=span - load.start)

    backward = replace(
        structure,
        joints=dict(reversed(structure.joints.items())),
        members=[replace(m, start=m.end, end=m.start) for m in reversed(structure.members)],
        supports=dict(reversed(structure.supports.items())),
        loads=[turned(load) for load in reversed(structure.loads)],
    )
    assert response(backward) == same(response(structure))
