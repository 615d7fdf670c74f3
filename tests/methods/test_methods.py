"""Each method against the reference solver, and against a calculator."""

import random
from contextlib import nullcontext
from dataclasses import replace
from functools import cache
from itertools import count, islice

import pytest

from exgen.api import (
    Arch,
    AxleTrain,
    ExgenError,
    LineLoad,
    Member,
    MovingUniform,
    PointLoad,
    SolvedStructure,
    Structure,
    Support,
    loads,
)
from exgen.derivation.graph import Ask, Request
from exgen.derivation.printing.document import Equation, Outcome, Step, WorkedSolution
from exgen.derivation.printing.solution import print_solution
from exgen.methods.registry import METHODS, derive
from exgen.methods.unsuitable import Unsuitable
from exgen.sheets.solutions import SolvedProblem, solutions_document
from tests.mechanics.cases import load_cases
from tests.mechanics.random_structures import random_beam, random_frame, random_truss
from tests.methods.calculator import check_arithmetic
from tests.methods.storeys_and_decks import approximate_forces, building, deck_beam, released_effects
from tests.methods.test_cables import random_cable
from tests.methods.test_rigid_members import asked_of_bar, random_bar


@pytest.fixture(autouse=True)
def _calls_not_counted(monkeypatch):
    """Counting calls, to bound the work, nearly doubles a method's time. The bound has tests of its own."""
    monkeypatch.setattr("exgen.structure_files.solved.limited", lambda **_: nullcontext())


def inextensible(structure):
    return replace(structure, members=[m if m.is_bar else replace(m, EA=None) for m in structure.members])


def plain_beam(rng, kinds=None):
    """One EI, no hinges and no springs. `kinds` picks its supports from left to right."""
    beam = random_beam(rng)
    joints = list(beam.joints)
    supports = {j: replace(s, type="roller", ky=0, kr=0) if s.has_spring else s for j, s in beam.supports.items()}
    if kinds:
        places = {"ends": (joints[0], joints[-1]), "any": rng.sample(joints, 2)}[kinds]
        cantilever = {rng.choice(places): Support("fixed")}
        supports = (
            cantilever if rng.random() < 0.4 else dict(zip(places, (Support("pin"), Support("roller")), strict=True))
        )
    return replace(beam, members=[replace(m, EI=9000) for m in beam.members], supports=supports, hinges=())


def short_beam(rng):
    while len((beam := plain_beam(rng)).joints) > 2:
        pass
    return beam


def stepped_beam(rng):
    beam = plain_beam(rng, "any")
    return replace(beam, members=[replace(m, EI=rng.randint(2, 9) * 1e3) for m in beam.members])


def hinged_beam(rng):
    while len((beam := plain_beam(rng)).joints) < 4:
        pass
    joints = list(beam.joints)[:: rng.choice([1, -1])]
    supports = {joints[0]: Support("fixed"), joints[rng.choice([2, -1])]: Support("roller")}
    return replace(
        beam, hinges=[joints[1]], supports=supports, loads=[x for x in beam.loads if not hasattr(x, "joint")]
    )


def determinate_frame(rng):
    while len((frame := random_frame(rng)).members) != 3:
        pass
    supports = {"A": Support("pin"), "B": Support("roller", rng.choice([90, 60]), dy=-0.01)}
    hinged = replace(frame, hinges=["C"], supports=dict.fromkeys("AB", Support("pin")), loads=frame.loads[1:])
    return hinged if rng.random() < 0.5 else replace(frame, hinges=(), supports=supports)


def arch(rng, hinges=("C",)):
    curve, half = (
        Arch(("A", "C", "B"), rng.choice(["parabola", "circle"]), rng.choice(["constant", "secant"])),
        rng.randint(8, 14),
    )
    return Structure(
        {"A": (0, 0), "C": (half, rng.randint(3, 5)), "B": (2 * half + rng.randint(0, 3), rng.randint(-1, 1))},
        [Member("A", "C", 5e4, arch=curve), Member("B", "C", 5e4, arch=curve)],
        dict.fromkeys("AB", Support("pin")),
        [LineLoad("AC", (-rng.randint(2, 20), -9), per="projection"), PointLoad("BC", 3.3, rng.randint(-9, 9), -30, 4)],
        hinges,
    )


def bridge(rng):
    structure = rng.choice([hinged_beam, stepped_beam, random_truss, arch])(rng)
    deck = sorted((j for j in structure.joints if j[0] != "U"), key=lambda joint: structure.joints[joint])
    moving = {"train": AxleTrain((60, 25, 40), (1.3, 2.1)), "patch": MovingUniform(7, 2.9), "lane": MovingUniform(4)}
    return replace(structure, deck=deck, moving=moving)


def forces(rng, structure):
    member, joint = rng.choice(structure.members), rng.choice(list(structure.supports))
    name, s = member.name, round(0.3713 * structure.axis(member).span, 3)
    along = (
        [f"N({name})"] if member.is_bar else [f"{f}({name}, {s})" for f in "NVM"] + [f"max_M({name})", f"min_V({name})"]
    )
    return [f"Rx({joint})", f"Ry({joint})", f"Rm({joint})", *along]


def beam_movements(rng, structure):
    member = rng.choice(structure.members).name
    return [f"uy({rng.choice(list(structure.joints))})", f"uy({member}, 1.1)", f"rotation({member}, 0.7)"]


def movements(rng, structure):
    return [f"{name}({rng.choice(list(structure.joints))})" for name in ("ux", "uy")] + ["strain_energy()"]


def moving(rng, structure):
    effect = rng.choice([each for each in forces(rng, structure) if "_" not in each])
    loads = (f"moving_{end}({effect}, {load})" for end in ("max", "min") for load in structure.moving)
    return [f"influence({effect}, 1.234)", *loads]


def counts(rng, structure):
    return ["stable()", *(f"static_degree({part})" for part in ("", "internal", "external")), "kinematic_degree()"]


def end_moments(rng, structure):
    joint = rng.choice(list(structure.supports))
    member = structure.members_at(joint)[0].name
    return [*forces(rng, structure), f"end_moment({member}, {joint})", f"rotation({joint})"]


def any_of(*builders):
    return lambda rng: rng.choice(builders)(rng)


DETERMINATE = any_of(stepped_beam, hinged_beam, determinate_frame, random_truss, arch)
SUITED = {
    "determinacy": (
        lambda rng: replace(inextensible(random_frame(rng)), hinges=rng.sample("ABCD", rng.randint(0, 3)), loads=()),
        counts,
    ),
    "equilibrium": (any_of(stepped_beam, hinged_beam, determinate_frame), forces),
    "arch": (arch, forces),
    "gerber": (hinged_beam, forces),
    "loads-from-moment": (stepped_beam, forces),
    "loads-from-shear": (hinged_beam, forces),
    **dict.fromkeys(("joints", "sections", "tension-coefficients", "zero-force"), (random_truss, forces)),
    "superposition": (lambda rng: plain_beam(rng, "ends"), beam_movements),
    "macaulay": (plain_beam, lambda rng, s: [*beam_movements(rng, s), *forces(rng, s), f"min_uy({s.members[0].name})"]),
    "moment-area": (stepped_beam, beam_movements),
    **dict.fromkeys(("conjugate-beam", "double-integration"), (any_of(stepped_beam, hinged_beam), beam_movements)),
    "strain-energy": (DETERMINATE, lambda rng, s: [f"strain_energy({part})" for part in ("", "axial", "bending")]),
    **dict.fromkeys(("unit-load", "castigliano"), (DETERMINATE, movements)),
    "force-method": (
        any_of(random_beam, random_truss, random_frame, lambda rng: arch(rng, ())),
        lambda rng, s: forces(rng, s) + movements(rng, s),
    ),
    "three-moment": (plain_beam, forces),
    "slope-deflection": (
        any_of(plain_beam, lambda rng: inextensible(replace(random_frame(rng), hinges=()))),
        end_moments,
    ),
    "moment-distribution": (
        any_of(plain_beam, lambda rng: inextensible(random_frame(rng))),
        lambda rng, s: end_moments(rng, s)[:-1],
    ),
    "influence-lines": (bridge, moving),
    "muller-breslau": (deck_beam, released_effects),
    "portal": (building, approximate_forces("portal")),
    "cantilever": (building, approximate_forces("cantilever")),
    "stiffness": (short_beam, forces),
    "rigid-bar": (random_bar, asked_of_bar),
    "cable": (random_cable, lambda rng, s: ["Rx(A)", "Ry(B)", "max_N(AB)", "cable_length(AB)"]),
}


@cache
def random_problem(build, ask, seed):
    """None if the solver refuses it. Several methods are given the same problems."""
    rng = random.Random(seed)
    structure = build(rng)
    solved = SolvedStructure(structure, {str(k): text for k, text in enumerate(ask(rng, structure))})
    try:
        _ = solved.results
    except ExgenError:
        return None
    return solved, [Ask((quantity,)) for quantity in solved._wanted()]


@pytest.fixture(scope="module", autouse=True)
def _problems_forgotten():
    """Kept to the end, they would slow every later search for garbage."""
    yield
    random_problem.cache_clear()


def random_solutions(method):
    build, ask = SUITED[method]
    for seed in count():
        assert seed < 1000, "the method suits too few of its structures"
        problem = random_problem(build, ask, seed)
        if problem is None:
            continue
        solved, asks = problem
        try:
            yield solved, derive(method, Request(solved.structure, asks))
        except Unsuitable:
            continue


@pytest.mark.parametrize("method", METHODS)
def test_agrees_with_the_solver_on_100_random_structures(method):
    for k, (solved, derivation) in enumerate(islice(random_solutions(method), 100)):
        values = {quantity: solved.analysis.value(quantity) for quantity in derivation.results}
        assert len(values) > 1
        assert derivation.results == pytest.approx(values, rel=1e-6, abs=1e-8)
        if k >= 25:
            continue
        worked = print_solution(derivation)
        assert check_arithmetic(worked) or not any(worked.results.values())
        if k < 2:
            page = solutions_document("", "", [SolvedProblem("", "", None, worked)], "A4", html=True).decode()
            assert [mark for mark in ("$", "\\", "_{") if mark in page] == []


APPROXIMATE = [case for case in load_cases() if "approximate" in str(case.data.get("find"))]
EXACT = [case for case in load_cases() if "symbols" not in case.data and case not in APPROXIMATE]


@pytest.mark.parametrize("case", APPROXIMATE, ids=lambda case: case.name)
def test_a_worked_example_of_an_approximate_method(case):
    method, _ = case.name.split("-", 1)
    found = list(case.solved.worked(method).results.values())
    assert found == pytest.approx(list(case.expect.values()), rel=1e-5)


@pytest.mark.parametrize("case", EXACT, ids=lambda case: case.name)
def test_every_value_of_a_worked_example_is_found_by_the_methods_that_suit(case):
    for name, expected in case.expect.items():
        solved, found = SolvedStructure(case.solved.structure, {name: case.data["find"][name]}), []
        for method in METHODS:
            try:
                found += solved.worked(method).results.values()
            except Unsuitable:
                continue
        assert found, name
        assert found == pytest.approx([expected] * len(found), rel=1e-5, abs=1e-8)


def test_absolute_maximum_moment_by_the_resultant_rule():
    beam = replace(load_cases()[0].solved.structure, supports={"A": Support("pin"), "B": Support("roller")}, deck="AB")
    solved = SolvedStructure(replace(beam, moving={"t": AxleTrain((60, 40), (2,))}), {"M": "moving_max(max_M(AB), t)"})
    assert list(solved.worked("influence-lines").results.values()) == pytest.approx([100 * 5.6**2 / 12])


def test_an_unsuitable_method_says_why():
    with pytest.raises(Unsuitable, match="'equilibrium' does not suit: the structure is indeterminate to degree 1"):
        load_cases()[0].solved.worked("equilibrium")


def test_the_calculator_catches_a_wrong_line():
    with pytest.raises(AssertionError):
        check_arithmetic(
            WorkedSolution("", [Step("", [Equation("", r"\frac{6 × 4}{8}", (Outcome("x", 3.01, shown="3.01"),))])], {})
        )


@pytest.mark.parametrize("method", ["equilibrium", "macaulay"])
def test_a_member_with_no_moment_has_its_extremes_at_its_start(method):
    beam = "joints: {A: [0, 0], B: [7.3, 0], C: [11.1, 0]}\nmembers: [AB, BC]\nsupports: {A: fixed}\n"
    asked = "loads: [{joint: B, fy: -9.7}]\nfind: {low: at_min_M(BC), high: at_max_M(BC)}"
    assert list(loads(beam + asked).worked(method).results.values()) == [0, 0]
