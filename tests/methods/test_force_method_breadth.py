"""The force method on springs, ties, temperature, misfit, released ends and rigid members."""

import random
from dataclasses import replace
from itertools import count, islice

import pytest

from exgen.api import ExgenError, SolvedStructure, loads
from exgen.derivation.graph import Ask, Request
from exgen.derivation.printing.document import Equation
from exgen.derivation.printing.lines import FailedCheck
from exgen.derivation.printing.solution import print_solution
from exgen.mechanics.model import RIGID
from exgen.mechanics.strains import Misfit, Temperature
from exgen.methods.indeterminate.force_method import compatibility
from exgen.methods.registry import derive
from exgen.methods.unsuitable import Unsuitable
from tests.mechanics.random_structures import random_beam, random_frame, random_truss
from tests.methods.calculator import check_arithmetic

ONE_SPAN = "joints: {A: [0, 0], B: [6, 0]}\nmembers: [AB]\n"
TWO_SPANS = "joints: {A: [0, 0], B: [6, 0], C: [12, 0]}\nmembers: [AB, BC]\n"
WARM_SECTION = "section: {EI: 36000, alpha: 1e-5, depth: 0.5}\n"
# With that section, the free curvature is −0.0004 per metre.
SUNNY = "temperature: {top: 30, bottom: 10}"
PANEL = (
    "joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}\nbars: [AB, BC, CD, AD, BD, AC]\n"
    "supports: {A: pin, B: roller}\nsection: {EA: 200000, alpha: 1e-5}\n"
)

# Each has a structure, and values that its working must show.
CASES = {
    # The prop takes (3wL/8) / (1 + 3EI/kL³).
    "cantilever on a spring": (
        ONE_SPAN + "section: {EI: 36000}\nsupports: {A: fixed, B: {type: spring, ky: 2000}}\n"
        "loads: [{member: AB, w: -10}]\nfind: {a: uy(B)}",
        {"f_{b}": 6**3 / 3 / 36000, "f_{s}": 1 / 2000, "B_{y}": 22.5 / 1.25, "δ_{B}": -18 / 2000},
    ),
    # The tie takes (5wL/8) / (1 + 48EIh/EAL³).
    "simple span on a tie": (
        "joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [6, 3]}\nmembers: {AB: {EI: 36000}, BC: {EI: 36000}}\n"
        "bars: {BD: {EA: 12000}}\nsupports: {A: pin, C: roller, D: pin}\n"
        "loads: [{member: AB, w: -10}, {member: BC, w: -10}]\nfind: {a: N(BD)}",
        {"f_{t}": 3 / 12000, "N_{BD}": 75 / 1.25},
    ),
    # The prop takes −3EIκ/2L.
    "propped cantilever in the sun": (
        ONE_SPAN + WARM_SECTION + f"supports: {{A: fixed, B: roller}}\nloads: [{{member: AB, {SUNNY}}}]\n"
        "find: {a: Ry(B)}",
        {"Δ_{B}": -0.0004 * 6**2 / 2, "B_{y}": 3 * 36000 * 0.0004 / 12},
    ),
    # The middle support takes 3EIκ/L from the temperature, and 5wL/4 from the load.
    "two loaded spans in the sun": (
        TWO_SPANS + WARM_SECTION + "supports: {A: pin, B: roller, C: roller}\n"
        f"loads: [{{member: AB, {SUNNY}}}, {{member: BC, {SUNNY}}}, {{member: AB, w: -10}}, {{member: BC, w: -10}}]\n"
        "find: {a: Ry(B)}",
        {"B_{y}": 75 - 3 * 36000 * 0.0004 / 6},
    ),
    # Σn²L is 17.28 m, and the force is −Σne over the flexibility.
    "panel with a warm chord": (
        PANEL + "loads: [{member: CD, temperature: 40}]\nfind: {a: 'primary_displacement(1, N(AC))'}",
        {"Δ_{1}": -0.8 * 0.0016, "f_{11}": 17.28 / 200000, "N_{AC}": 0.8 * 0.0016 * 200000 / 17.28},
    ),
    "loaded panel with a short diagonal": (
        PANEL + "loads: [{member: AC, misfit: -2 mm}, {joint: C, fy: -50}]\n"
        "find: {a: 'primary_displacement(1, N(AC))'}",
        {"N_{AC}": (0.002 * 200000 - 0.6 * 50 * 3) / 17.28},
    ),
    # The thrust is αTL / (2h³/3EI + h²L/EI).
    "portal with a warm beam": (
        "joints: {A: [0, 0], B: [0, 3], C: [6, 3], D: [6, 0]}\nmembers: [AB, BC, CD]\n"
        "supports: {A: pin, D: pin}\nloads: [{member: BC, temperature: 40}]\nfind: {a: Rx(D)}\n" + WARM_SECTION,
        {"D_{x}": -0.0024 * 36000 / (18 + 54)},
    ),
    # Equal hangers stretch in proportion to their distances from A, so that 2N + 4 × 2N = 5 × 40.
    "rigid beam on two hangers": (
        "joints: {A: [0, 0], B: [2, 0], C: [4, 0], D: [5, 0], E: [2, 3], F: [4, 3]}\n"
        "members: {AB: {EI: rigid}, BC: {EI: rigid}, CD: {EI: rigid}}\nbars: {BE: {EA: 9000}, CF: {EA: 9000}}\n"
        "supports: {A: pin, E: pin, F: pin}\nloads: [{joint: D, fy: -40}]\nfind: {a: 'flexibility(1, 1, N(CF))'}",
        {"N_{CF}": 40},
    ),
}


def worked(text, sign=1):
    solved = loads(text)
    asks = [Ask((quantity,), sign=sign) for quantity in solved._wanted()]
    return print_solution(derive("force-method", Request(solved.structure, asks)))


def shown_in(solution):
    equations = [block for step in solution.steps for block in step.blocks if isinstance(block, Equation)]
    return {outcome.symbol: outcome.value for equation in equations for outcome in equation.outcomes}


@pytest.mark.parametrize("name", CASES)
def test_the_working_shows_the_textbook_values(name):
    text, expected = CASES[name]
    solution = worked(text)
    shown = shown_in(solution)
    assert {symbol: shown[symbol] for symbol in expected} == pytest.approx(expected)
    assert check_arithmetic(solution)


@pytest.mark.parametrize("name", CASES)
def test_the_check_catches_a_slip_in_the_compatibility_equation(name, monkeypatch):
    right_equation = compatibility._equation

    def with_a_slip(moved, releases, movements):
        relation = right_equation(moved, releases, movements)
        return replace(relation, left=relation.left + movements.under_loads[moved] / 100)

    monkeypatch.setattr(compatibility, "_equation", with_a_slip)
    with pytest.raises(FailedCheck):
        worked(CASES[name][0])


@pytest.mark.parametrize("section", ["", "section: {EI: 9000, EA: 800000}\n"])
@pytest.mark.parametrize(
    ("asked", "sign", "expected"),
    [
        ("{a: Rm(A), b: Rm(B)}", 1, {"M_{A}": 30, "M_{B}": -30}),
        ("{a: Rm(A), b: Rm(B)}", -1, {"M_{A}": -30, "M_{B}": 30}),
        ("{b: 'M(AB, 6)'}", 1, {"M_{A}": -30, "M_{B}": -30}),
        ("{a: 'M(AB, 0)', b: 'M(AB, 6)'}", -1, {"M_{A}": 30, "M_{B}": 30}),
        ("{a: 'end_moment(AB, A)', b: 'end_moment(AB, B)'}", 1, {"M_{AB}": -30, "M_{BA}": 30}),
    ],
)
def test_a_built_in_beam_is_worked_from_the_table_in_the_signs_asked(section, asked, sign, expected):
    text = f"{ONE_SPAN}{section}supports: {{A: fixed, B: fixed}}\nloads: [{{member: AB, w: -10}}]\nfind: {asked}"
    solution = worked(text, sign)
    shown = shown_in(solution)
    assert {symbol: shown[symbol] for symbol in expected} == pytest.approx(expected)
    assert "a simple span" in solution.steps[0].blocks[0]
    analysis = loads(text).analysis
    assert solution.results == pytest.approx({each: analysis.value(each) for each in solution.results})


@pytest.mark.parametrize(
    "text",
    [
        # Named from right to left, so that its top is underneath.
        "joints: {A: [6, 0], B: [0, 0]}\nmembers: [AB]\nsupports: {A: fixed, B: roller}\n"
        f"{WARM_SECTION}loads: [{{member: AB, {SUNNY}}}, {{member: AB, at: 2, fy: -9}}]\nfind: {{a: Ry(B), b: Rm(A)}}",
        f"{ONE_SPAN}{WARM_SECTION}supports: {{A: roller, B: fixed}}\nloads: [{{member: AB, {SUNNY}}}]\n"
        "find: {a: 'primary_displacement(1, Rm(B))', b: Ry(A)}",
        # A tie part of the way along a cantilever.
        "joints: {A: [0, 0], B: [3, 0], C: [5, 0], D: [3, 2]}\nmembers: {AB: {EI: 9000}, BC: {EI: 9000}}\n"
        "bars: {DB: {EA: 20000}}\nsupports: {A: fixed, D: pin}\nloads: [{joint: C, fy: -9}]\n"
        "find: {a: N(DB), b: uy(B), c: 'flexibility(1, 1, N(DB))'}",
        # A stepped beam, whose two fixing moments are asked in different signs.
        "joints: {A: [0, 0], B: [3, 0], C: [7, 0]}\nmembers: {AB: {EI: 2000}, BC: {EI: 5000}}\n"
        "supports: {A: fixed, C: fixed}\nloads: [{joint: B, fy: -9}]\nfind: {a: 'M(AB, 0)', b: 'end_moment(BC, C)'}",
    ],
)
def test_an_unusual_beam_agrees_with_the_solver_and_passes_its_check(text):
    solution = worked(text)
    analysis = loads(text).analysis
    assert solution.results == pytest.approx({each: analysis.value(each) for each in solution.results})
    assert check_arithmetic(solution)


def with_features(rng, structure):
    members = []
    strains = []
    for member in structure.members:
        member = replace(member, alpha=1.2e-5)
        if rng.random() < 0.12:
            member = replace(member, EA=RIGID) if member.is_bar else replace(member, EI=RIGID)
        if not member.is_bar:
            released = [rng.choice([member.start, member.end])] if rng.random() < 0.15 else []
            member = replace(member, depth=0.4, pinned=released)
        if rng.random() < 0.3:
            top = rng.randint(-20, 40)
            strains.append(Temperature(member.name, top, top if member.is_bar else rng.choice([top, -top, 15])))
        if rng.random() < 0.15:
            strains.append(Misfit(member.name, rng.choice([-0.003, 0.002])))
        members.append(member)
    kept = structure.loads if rng.random() < 0.7 or not strains else ()
    return replace(structure, members=members, strains=strains, loads=kept)


def indeterminate_problems(build):
    for seed in count():
        rng = random.Random(seed)
        structure = with_features(rng, build(rng))
        member = rng.choice(structure.members)
        support = rng.choice(list(structure.supports))
        joint = rng.choice(list(structure.joints))
        along = [f"N({member.name})"] if member.is_bar else [f"{field}({member.name}, 0.37)" for field in "NVM"]
        asked = [f"Rx({support})", f"Ry({support})", f"ux({joint})", f"uy({joint})", *along]
        try:
            solved = SolvedStructure(structure, {str(number): text for number, text in enumerate(asked)})
            _ = solved.results
        except ExgenError:
            continue
        yield seed, solved


@pytest.mark.parametrize("build", [random_beam, random_frame, random_truss])
def test_agrees_with_the_solver_on_random_structures_with_the_features(build):
    worked_out = 0
    for seed, solved in islice(indeterminate_problems(build), 12):
        asks = [Ask((quantity,)) for quantity in solved._wanted()]
        try:
            derivation = derive("force-method", Request(solved.structure, asks))
        except Unsuitable as reason:
            assert "it has 0 redundants" in str(reason), seed
            continue
        values = {quantity: solved.analysis.value(quantity) for quantity in derivation.results}
        assert derivation.results == pytest.approx(values, rel=1e-6, abs=1e-8), seed
        worked_out += 1
        if worked_out == 1:
            check_arithmetic(print_solution(derivation))
    assert worked_out >= 6
