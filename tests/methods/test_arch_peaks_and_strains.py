"""The peak moments of an arch are derived, and its changes of temperature and misfits are worked."""

import math
from dataclasses import replace

import pytest

from exgen.derivation.expressions import Given, nodes_under
from exgen.derivation.tags import Role
from exgen.mechanics.loads import LineLoad, PointLoad
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.strains import Misfit, Temperature
from exgen.methods.registry import derive
from tests.methods.test_arches import LOADS, THRUST, arch_of, assert_agrees, by_thrust, request, values_of, wanted_of

ALPHA = 12e-6
WARMING = [Temperature("AC", 30, 30), Temperature("CB", 30, 30)]
UNEVEN = [Temperature("AC", -20, -20), Misfit("CB", 0.015)]


def strained(structure, strains):
    members = [replace(member, EI=5e5, alpha=ALPHA) for member in structure.members]
    return replace(structure, members=members, strains=strains)


def test_the_peak_in_a_semicircle_under_a_uniform_load_is_derived():
    """It is wR²/8, hogging, where the radius leans at 60° to the vertical."""
    uniform = [LineLoad(member, (-6, -6), per="projection") for member in ("AC", "CB")]
    asked = [Quantity("min_M", ("AC",)), Quantity("at_min_M", ("AC",))]
    derivation = derive("arch", request(arch_of(uniform, "circle", rise=10), *asked))
    assert list(derivation.results.values()) == pytest.approx([-6 * 10**2 / 8, 10 - 5 * math.sqrt(3)])
    nodes = nodes_under(answer.expression for answer in derivation.answers.values())
    assert not any(isinstance(node, Given) and node.role is Role.QUOTED for node in nodes)


def test_the_moment_under_the_load_is_tried_against_a_turning_point():
    """With A_y = 63 and H = 75, the moment under the load is 63 × 2 − 75 × 1.44."""
    structure = arch_of([PointLoad("AC", 2, fy=-41.25), PointLoad("CB", 0, fy=-51.75)])
    derivation = derive("arch", request(structure, Quantity("min_M", ("AC",))))
    symbols = [value.symbol for value in values_of(derivation)]
    rival = values_of(derivation)[symbols.index("M")]
    assert symbols.index("M") < symbols.index(r"M_{\min}")
    assert rival.stored == pytest.approx(63 * 2 - 75 * 1.44)


def test_a_root_outside_its_interval_is_worked_out_before_the_true_one():
    """With y = 0.8x − 0.04x², dM/dx is 3 + 6x before the load and 6x − 38.25 after it."""
    structure = arch_of([PointLoad("AC", 2, fy=-41.25), PointLoad("CB", 0, fy=-51.75)])
    derivation = derive("arch", request(structure, Quantity("min_M", ("AC",))))
    roots = [value.stored for value in values_of(derivation) if value.symbol == "x"]
    assert roots[:2] == pytest.approx([-3 / 6, 38.25 / 6])


def test_the_thrust_of_a_warmed_parabola():
    derivation = by_thrust(strained(arch_of([], inertia="secant", hinges=()), WARMING), THRUST)
    assert derivation.results[THRUST] == pytest.approx(15 * 5e5 * ALPHA * 30 / (8 * 4**2))


def test_the_thrust_of_a_warmed_semicircle():
    derivation = by_thrust(strained(arch_of([], "circle", hinges=(), rise=10), WARMING), THRUST)
    assert derivation.results[THRUST] == pytest.approx(4 * 5e5 * ALPHA * 30 / (math.pi * 10**2))


@pytest.mark.parametrize(("shape", "inertia", "half"), [("parabola", "secant", 10), ("circle", "constant", -10)])
@pytest.mark.parametrize("loading", [[], LOADS], ids=["alone", "with loads"])
@pytest.mark.parametrize("strains", [WARMING, UNEVEN], ids=["warming", "uneven"])
def test_a_strained_arch_with_two_hinges_agrees_with_the_solver(shape, inertia, half, loading, strains):
    structure = strained(arch_of(loading, shape, inertia, hinges=(), half=half), strains)
    movements = ["primary_displacement(1, Rx(A))", "flexibility(1, 1, Rx(A))"]
    solved, wanted = wanted_of(structure, ["Rx(A)", "Rx(B)", "Ry(B)", *movements, "M(CB, 4)", "N(AC, 2)", "min_M(AC)"])
    assert_agrees(solved, by_thrust(solved.structure, *wanted))


def test_the_crown_of_a_warmed_arch_with_three_hinges_rises_with_no_thrust():
    rise = Quantity("uy", ("C",))
    derivation = derive("arch", request(strained(arch_of([]), WARMING), THRUST, rise))
    assert derivation.results == pytest.approx({THRUST: 0, rise: ALPHA * 30 * (20**2 + 4 * 4**2) / (4 * 4)})


@pytest.mark.parametrize(("shape", "end"), [("parabola", (17, 1)), ("circle", (20, 0))])
def test_an_uneven_strain_moves_the_crown_as_the_solver_says(shape, end):
    structure = strained(arch_of([], shape), UNEVEN)
    structure = replace(structure, joints={**structure.joints, "B": end})
    solved, wanted = wanted_of(structure, ["ux(C)", "uy(C)", "M(AC, 3)", "max_M(CB)"])
    assert_agrees(solved, derive("arch", request(solved.structure, *wanted)))


@pytest.mark.parametrize("released", [0, 1])
def test_a_released_end_at_the_crown_is_its_hinge(released):
    structure = strained(arch_of(LOADS, hinges=()), WARMING)
    members = list(structure.members)
    members[released] = replace(members[released], pinned=("C",))
    solved, wanted = wanted_of(replace(structure, members=members), ["Rx(A)", "max_M(AC)", "min_M(CB)"])
    derivation = derive("arch", request(solved.structure, *wanted))
    assert_agrees(solved, derivation)
    assert "Thrust, from the hinge" in [step.title.text for step in derivation.steps]
