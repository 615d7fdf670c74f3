"""The conjugate beam and double integration, and what the older deflection methods make of strains and rigid parts."""

import random
from dataclasses import replace
from itertools import count, islice

import pytest

from exgen.api import ExgenError, SolvedStructure, Support, loads
from exgen.derivation.asked import values_shown
from exgen.derivation.graph import Ask, Request
from exgen.derivation.printing.solution import print_solution
from exgen.mechanics.model import RIGID
from exgen.methods.registry import derive
from exgen.methods.unsuitable import Unsuitable
from tests.mechanics.random_structures import random_truss, with_strains
from tests.methods.calculator import check_arithmetic
from tests.methods.test_methods import arch, determinate_frame, hinged_beam, plain_beam, stepped_beam


def strained(build):
    """Under strains alone half of the time."""

    def built(rng):
        structure = with_strains(build(rng), rng)
        return replace(structure, loads=()) if rng.random() < 0.5 else structure

    return built


def partly_rigid(build):
    def built(rng):
        structure = build(rng)
        chosen = rng.choice(structure.members)
        rigid = replace(chosen, EA=RIGID) if chosen.is_bar else replace(chosen, EI=RIGID)
        return replace(structure, members=[rigid if member is chosen else member for member in structure.members])

    return built


def released(build):
    """With the end of one member released in place of each hinge."""

    def built(rng):
        while not (structure := build(rng)).hinges:
            pass
        ends = {rng.choice(structure.members_at(hinge)): hinge for hinge in structure.hinges}
        members = [replace(each, pinned=(ends[each],)) if each in ends else each for each in structure.members]
        return replace(structure, members=members, hinges=())

    return built


def hinged_anywhere(rng):
    """Supports and hinges at random. The solver or the method turns down those that are not determinate."""
    beam = plain_beam(rng)
    first, *inner, last = sorted(beam.joints, key=beam.joints.get)
    held = rng.sample([first, *inner, last], rng.randint(1, min(3, len(beam.joints))))
    supports = {joint: Support("roller") for joint in held} | {held[0]: Support(rng.choice(["pin", "fixed"]))}
    hinges = rng.sample(inner, min(len(inner), len(held) + (supports[held[0]].type == "fixed") - 2) if held[1:] else 0)
    on_members = [load for load in beam.loads if not hasattr(load, "joint")]
    return replace(beam, supports=supports, hinges=hinges, loads=on_members)


def built_in(rng):
    beam = stepped_beam(rng)
    first, second = rng.sample(list(beam.joints), 2)
    supports = {first: Support("fixed"), second: Support(rng.choice(["fixed", "roller"]), dy=rng.choice([0, -0.01]))}
    upright = [load for load in beam.line_loads if load.direction == "y"]
    return replace(beam, supports=supports, loads=upright + [replace(x, fx=0) for x in beam.concentrated_loads])


def along_a_beam(rng, structure):
    name = rng.choice(structure.members).name
    peak = f"{rng.choice(['min', 'max'])}_uy({name})"
    ends = [f"rotation({member.name}, 0)" for member in structure.members]
    return [
        f"uy({rng.choice(list(structure.joints))})",
        f"uy({name}, 1.1)",
        f"M({name}, 1.1)",
        *ends,
        peak,
        f"at_{peak}",
    ]


def at_points(rng, structure):
    return along_a_beam(rng, structure)[:-2]


def of_joints(rng, structure):
    member = rng.choice(structure.members)
    asked = [f"{name}({rng.choice(list(structure.joints))})" for name in ("ux", "uy")]
    return asked if member.is_bar else [*asked, f"rotation({member.name}, 0)", f"ux({member.name}, 0.9)"]


def energies(rng, structure):
    return ["strain_energy()", f"strain_energy({rng.choice(structure.members).name})"]


BEAMS = {
    "stepped": stepped_beam,
    "hinged": hinged_anywhere,
    "released": released(hinged_anywhere),
    "rigid": partly_rigid(stepped_beam),
    "heated": strained(stepped_beam),
}
MEMBERS = {
    "released beam": released(hinged_beam),
    "released frame": released(determinate_frame),
    "rigid frame": partly_rigid(determinate_frame),
    "rigid truss": partly_rigid(random_truss),
}
STRAINS = {
    "strained truss": strained(random_truss),
    "strained frame": strained(determinate_frame),
    "strained rigid beam": strained(partly_rigid(hinged_beam)),
    "strained arch": strained(arch),
}
CASES = {
    **{("conjugate-beam", name): (build, along_a_beam) for name, build in BEAMS.items()},
    **{("double-integration", name): (build, along_a_beam) for name, build in BEAMS.items()},
    ("double-integration", "built in"): (built_in, along_a_beam),
    ("macaulay", "heated"): (strained(plain_beam), along_a_beam),
    **{("moment-area", name): (BEAMS[name], at_points) for name in ("rigid", "heated")},
    **{("unit-load", name): (build, of_joints) for name, build in (MEMBERS | STRAINS).items()},
    **{("castigliano", name): (build, of_joints) for name, build in MEMBERS.items()},
    **{("strain-energy", name): (build, energies) for name, build in MEMBERS.items()},
}


def random_solutions(method, build, ask):
    """The solver's values, and the derivation. Each part counts its quantity in a random sense."""
    for seed in count():
        assert seed < 200, "the method suits too few of its structures"
        rng = random.Random(seed)
        structure = build(rng)
        solved = SolvedStructure(structure, {str(k): text for k, text in enumerate(ask(rng, structure))})
        try:
            _ = solved.results
            asks = [Ask((quantity,), sign=rng.choice([1, -1])) for quantity in solved._wanted()]
            derivation = derive(method, Request(solved.structure, asks))
        except ExgenError:
            continue
        yield {quantity: solved.analysis.value(quantity) for quantity in derivation.results}, derivation


@pytest.mark.parametrize(("method", "kind"), CASES)
def test_agrees_with_the_solver_and_with_a_calculator(method, kind):
    for number, (values, derivation) in enumerate(islice(random_solutions(method, *CASES[method, kind]), 3)):
        assert derivation.results == pytest.approx(values, rel=1e-6, abs=1e-8)
        if not number:
            check_arithmetic(print_solution(derivation))


def shown(method, text):
    """The last value of each symbol in the working."""
    solved = loads(text)
    derivation = derive(method, Request(solved.structure, [Ask((each,)) for each in solved._wanted()]))
    print_solution(derivation)
    return {value.symbol: value.stored for value in values_shown(derivation.steps)}


# P = 30 at a = 6 on L = 9, so b = 3.
POINT_LOAD = """
joints: {A: [0, 0], B: [9, 0]}
members: [AB]
supports: {A: pin, B: roller}
loads: [{member: AB, at: 6, fy: -30}]
find: {v: min_uy(AB)}
"""
SLOPE_AT_A = -30 * 3 * (9**2 - 3**2) / (6 * 9)
SLOPE_AT_B = 30 * 6 * (9**2 - 6**2) / (6 * 9)
LOWEST_AT = ((9**2 - 3**2) / 3) ** 0.5


def test_the_conjugate_reactions_are_the_end_slopes_of_the_table():
    values = shown("conjugate-beam", POINT_LOAD)
    assert [values["R_{A}'"], values["R_{B}'"], values["x"]] == pytest.approx([SLOPE_AT_A, -SLOPE_AT_B, LOWEST_AT])


def test_the_first_constants_are_the_slope_and_deflection_at_the_origin():
    values = shown("double-integration", POINT_LOAD)
    assert [values["C_{1}"], values["C_{2}"], values["x"]] == pytest.approx([SLOPE_AT_A, 0, LOWEST_AT])


@pytest.mark.parametrize("method", ["conjugate-beam", "double-integration"])
def test_a_cantilever_in_symbols(method):
    solved = loads("""
symbols: [w, L, EI]
joints: {A: [0, 0], B: [L, 0]}
members: [AB]
section: {EI: EI}
supports: {A: fixed}
loads: [{member: AB, w: -w}]
find: {v: uy(B), t: rotation(B)}
""")
    deflection, slope = solved.worked(method).results.values()
    span = solved.structure.joints["B"][0]
    unit = solved.structure.loads[0].w[0] / solved.structure.members[0].EI
    assert not deflection - unit * span**4 / 8
    assert not slope - unit * span**3 / 6


@pytest.mark.parametrize("method", ["unit-load", "conjugate-beam", "double-integration"])
def test_a_span_with_a_warm_underside_sags_as_a_parabola_with_no_stiffness(method):
    solved = loads("""
joints: {A: [0, 0], B: [8, 0]}
members: [AB]
section: {alpha: 1.0e-5, depth: 0.4}
supports: {A: pin, B: roller}
loads: [{member: AB, temperature: {top: 5, bottom: 25}}]
find: {v: min_uy(AB), x: at_min_uy(AB), t: rotation(A), R: Ry(A)}
""")
    curvature = 1e-5 * 20 / 0.4
    expected = [-curvature * 8**2 / 8, 4, -curvature * 8 / 2, 0]
    assert list(solved.worked(method).results.values()) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("method", "supports", "reason"),
    [
        ("conjugate-beam", "{A: fixed, B: roller}", "indeterminate to degree 1"),
        ("conjugate-beam", "{A: pin, B: {type: roller, dy: -0.01}}", "a support settles"),
        ("double-integration", "{A: pin, B: {type: spring, ky: 900}}", "a spring"),
    ],
)
def test_a_beam_that_does_not_suit_is_told_why(method, supports, reason):
    beam = POINT_LOAD.replace("{A: pin, B: roller}", supports) + "section: {EI: 9000}"
    with pytest.raises(Unsuitable, match=reason):
        loads(beam).worked(method)
