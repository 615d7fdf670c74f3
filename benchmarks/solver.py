"""Build and solve three structures in exgen and its peers, and read the reactions and the peak force.

Each figure is the best of several interleaved rounds, in CPU time. The solvers must agree first.
"""

import time
from itertools import pairwise

import numpy as np
import pycba
from anastruct import SystemElements
from Pynite import FEModel3D

from exgen.api import JointLoad, LineLoad, Member, Structure, Support, solve

EI, EA = 2e4, 2e6
ROUNDS, REPEATS = 15, 20

LOWER, UPPER = [f"L{k}" for k in range(7)], [f"U{k}" for k in range(1, 6)]
PROBLEMS = {
    "two-span beam": {
        "joints": {"A": (0, 0), "B": (4, 0), "C": (9, 0)},
        "members": [("A", "B"), ("B", "C")],
        "supports": {"A": "pin", "B": "roller", "C": "roller"},
        "uniform": {("A", "B"): -20, ("B", "C"): -30},
        "forces": {},
    },
    "portal frame": {
        "joints": {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)},
        "members": [("A", "B"), ("B", "C"), ("C", "D")],
        "supports": {"A": "fixed", "D": "fixed"},
        "uniform": {("B", "C"): -40},
        "forces": {"B": (25, 0)},
    },
    "21-bar truss": {
        "joints": {j: (4 * int(j[1]), 3 * (j[0] == "U")) for j in LOWER + UPPER},
        "members": [
            *pairwise(LOWER),
            *pairwise(UPPER),
            *zip(LOWER[1:], UPPER, strict=False),
            *[("L0", "U1"), ("U1", "L2"), ("U2", "L3"), ("L3", "U4"), ("L4", "U5"), ("U5", "L6")],
        ],
        "supports": {"L0": "pin", "L6": "roller"},
        "uniform": {},
        "forces": dict.fromkeys(LOWER[1:-1], (0, -30)),
    },
}


def with_exgen(joints, members, supports, uniform, forces):
    is_truss = not uniform
    structure = Structure(
        joints,
        [Member(start, end, None if is_truss else EI, EA, is_bar=is_truss) for start, end in members],
        {joint: Support(kind) for joint, kind in supports.items()},
        [LineLoad("".join(ends), (w, w)) for ends, w in uniform.items()]
        + [JointLoad(joint, *force) for joint, force in forces.items()],
    )
    solution, names = solve(structure).analysis.solution, ["".join(ends) for ends in members]
    peaks = [abs(solution.bar_force(name)) if is_truss else solution.field(name, "M").peak() for name in names]
    return [*(solution.reaction(joint).y for joint in supports), max(peaks)]


def with_anastruct(joints, members, supports, uniform, forces):
    system = SystemElements(EA=EA, EI=EI)
    add = system.add_element if uniform else system.add_truss_element
    elements = {ends: add([joints[ends[0]], joints[ends[1]]]) for ends in members}
    nodes = {joint: system.find_node_id(joints[joint]) for joint in (*supports, *forces)}
    holds = {"pin": system.add_support_hinged, "roller": system.add_support_roll, "fixed": system.add_support_fixed}
    for joint, kind in supports.items():
        holds[kind](nodes[joint])
    for ends, w in uniform.items():
        system.q_load(w, elements[ends], direction="y")
    for joint, (fx, fy) in forces.items():
        system.point_load(nodes[joint], Fx=fx, Fy=fy)
    system.solve()
    peak = max(np.abs(e.bending_moment if uniform else e.axial_force).max() for e in system.element_map.values())
    return [*(abs(system.reaction_forces[nodes[joint]].Fy) for joint in supports), peak]


def with_pynite(joints, members, supports, uniform, forces):
    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    model.add_section("all", EA, EI, EI, 1)
    for joint, (x, y) in joints.items():
        kind = supports.get(joint)
        model.add_node(joint, x, y, 0)
        model.def_support(joint, kind in ("pin", "fixed"), bool(kind), True, True, True, kind == "fixed" or not uniform)
    for start, end in members:
        model.add_member(start + end, start, end, "unit", "all")
        if not uniform:
            model.def_releases(start + end, Rzi=True, Rzj=True)
    for ends, w in uniform.items():
        model.add_member_dist_load("".join(ends), "FY", w, w)
    for joint, (fx, fy) in forces.items():
        model.add_node_load(joint, "FX" if fx else "FY", fx or fy)
    model.analyze_linear(check_stability=False, sparse=False)
    peaks = [
        max(m.max_moment("Mz"), -m.min_moment("Mz")) if uniform else abs(m.axial(0)) for m in model.members.values()
    ]
    return [*(model.nodes[joint].RxnFY["Combo 1"] for joint in supports), max(peaks)]


def with_pycba(joints, members, supports, uniform, forces):
    spans = [joints[end][0] - joints[start][0] for start, end in members]
    loads = [[span, 1, -w] for span, w in enumerate(uniform.values(), 1)]
    beam = pycba.BeamAnalysis(spans, EI, [-1, 0] * len(supports), loads)
    beam.analyze()
    return [*beam.beam_results.R, np.abs(beam.beam_results.results.M).max()]


def milliseconds(solver, problem):
    start = time.process_time()
    for _ in range(REPEATS):
        solver(**problem)
    return (time.process_time() - start) / REPEATS * 1e3


def main():
    for title, problem in PROBLEMS.items():
        solvers = {"exgen": with_exgen, "anaStruct": with_anastruct, "PyNite": with_pynite}
        solvers |= {"PyCBA": with_pycba} if "beam" in title else {}
        for name, solver in solvers.items():
            np.testing.assert_allclose(solver(**problem), with_exgen(**problem), rtol=2e-3, err_msg=name)
        rounds = [[milliseconds(solver, problem) for solver in solvers.values()] for _ in range(ROUNDS)]
        best = np.min(rounds, axis=0)
        print(
            f"{title}:", ", ".join(f"{n} {t:.2f} ms ({t / best[0]:.1f}x)" for n, t in zip(solvers, best, strict=True))
        )


if __name__ == "__main__":
    main()
