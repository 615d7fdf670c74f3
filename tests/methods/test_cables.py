"""Cables against the closed forms of the textbooks, and at random against the solver and a calculator."""

import math
import random

import pytest

from exgen.api import Cable, JointLoad, LineLoad, Member, PointLoad, Structure, Support, loads
from exgen.derivation.printing.document import Illustration
from exgen.derivation.printing.solution import print_solution
from exgen.errors import ExgenError
from exgen.mechanics.quantities import Quantity
from exgen.methods.registry import derive
from exgen.methods.unsuitable import Unsuitable
from exgen.problems.bank import Bank
from exgen.problems.building import draw_variant
from exgen.problems.template import parse_template
from tests.methods.test_arches import assert_agrees, request, shown, wanted_of

LENGTH = Quantity("cable_length", ("AB",))
UNIFORM = LineLoad("AB", (-7, -7), per="projection")


def cable_of(cable, loading, end):
    return Structure(
        {"A": (0, 0), "B": end}, [Member("A", "B", cable=cable)], dict.fromkeys("AB", Support("pin")), loading
    )


def values_for(structure):
    return shown(derive("cable", request(structure, LENGTH)))


def test_one_load_makes_a_triangle():
    """The segments are the hypotenuses of 3-4-5 and 5-12-13 triangles, so H (3/4 + 5/12) carries the load."""
    values = values_for(cable_of(Cable(through=(4, -3)), [PointLoad("AB", 4, fy=-14)], (16, 2)))
    assert (values["H"], values["A_{y}"], values["B_{y}"]) == pytest.approx((12, 9, 5))
    assert (values["T_{CA}"], values["T_{BC}"], values["S"]) == pytest.approx((15, 13, 18))


def test_a_length_fixes_the_same_triangle():
    assert values_for(cable_of(Cable(length=18), [PointLoad("AB", 4, fy=-14)], (16, 2)))["H"] == pytest.approx(12)


def test_a_parabola_between_level_supports():
    values = values_for(cable_of(Cable(through=(32, -8)), [UNIFORM], (64, 0)))
    pull = 7 * 64**2 / (8 * 8)
    assert (values["H"], values["T_{A}"]) == pytest.approx((pull, pull * math.sqrt(1 + 16 / 8**2)))
    assert values["S"] == pytest.approx(32 * math.sqrt(1.25) + 64 * math.asinh(0.5))
    assert values[r"S_{\text{series}}"] == pytest.approx(64 + 8 * 8**2 / (3 * 64))


def test_the_lowest_point_shares_the_span_as_the_roots_of_its_depths():
    values = values_for(cable_of(Cable(through=(36, -9)), [UNIFORM], (60, -5)))
    assert (values["d_{B}"], values["l_{A}"], values["l_{B}"]) == pytest.approx((4, 36, 24))
    assert values["H"] == pytest.approx(7 * 60**2 / (2 * (3 + 2) ** 2))


def random_cable(rng):
    """It may run to the left, and either end may be the higher."""
    span = rng.randint(16, 30)
    heading = rng.choice([1, -1])
    rise = rng.choice([0, 2, -3])
    end = (heading * span, rise)
    if rng.random() < 0.25:
        run = span * math.sqrt(5) / (math.sqrt(5) + math.sqrt(5 + rise))
        return cable_of(Cable(through=(heading * run, -5)), [UNIFORM], end)
    forces = [PointLoad("AB", at, fy=-rng.randint(10, 40)) for at in rng.sample(range(3, span - 2, 3), 2)]
    partial = LineLoad("AB", (-3, -rng.choice([3, 8])), start=2, end=span - 5, per="projection")
    loading = rng.choice([forces, [UNIFORM], [partial], [forces[0], UNIFORM], [forces[0], partial]])
    cable = rng.choice([Cable(through=(heading * 6, -5)), Cable(H=90), Cable(length=1.1 * span)])
    return cable_of(cable, loading, end)


@pytest.mark.parametrize("seed", range(12))
def test_a_random_cable_agrees_with_the_solver(seed):
    texts = ["Rx(A)", "Rx(B)", "Ry(A)", "Ry(B)", "max_N(AB)", "min_N(AB)", "cable_length(AB)", "height(AB, 7.5)"]
    solved, wanted = wanted_of(
        random_cable(random.Random(seed)), [*texts, "N(AB, 0)", "N(AB, 6.5)", "N(AB, 9, before)"]
    )
    derivation = derive("cable", request(solved.structure, *wanted))
    assert_agrees(solved, derivation)
    if seed < 4:
        blocks = [block for step in print_solution(derivation).steps for block in step.blocks]
        assert all(block.drawing.figure().labels for block in blocks if isinstance(block, Illustration))


@pytest.mark.parametrize("end", [(20, 0), (-20, 2), (20, -3)])
def test_the_lowest_point_of_a_cable_of_known_pull_is_found(end):
    solved, wanted = wanted_of(cable_of(Cable(H=90), [UNIFORM], end), ["at_min_N(AB)"])
    assert_agrees(solved, derive("cable", request(solved.structure, *wanted)))


@pytest.mark.parametrize(
    ("load", "pull"),
    [("{member: AB, w: -w, per: projection}", "L**2*w/(8*d)"), ("{member: AB, at: L/2, fy: -w}", "L*w/(4*d)")],
)
def test_a_cable_in_symbols_is_worked_in_them(load, pull):
    solved = loads(
        f"""
        symbols: [L, d, w]
        joints: {{A: [0, 0], B: [L, 0]}}
        cables: {{AB: {{through: [L/2, -d]}}}}
        supports: {{A: pin, B: pin}}
        loads: [{load}]
        find: {{H: Rx(B)}}
        """
    )
    (found,) = solved.worked("cable").results.values()
    assert str(found.formula) == pull


def test_a_load_on_a_support_is_refused():
    with pytest.raises(Unsuitable, match="directly on a support"):
        values_for(cable_of(Cable(H=90), [UNIFORM, JointLoad("A", fx=5)], (20, 0)))


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("name", ["cable-level-supports", "cable-unequal-supports"])
def test_the_series_earns_the_mark_for_a_length_and_the_chord_does_not(name, seed):
    variant = draw_variant(Bank().by_id(name), str(seed))
    (key,) = (part.key for part in variant.parts if part.name == "S")
    (_, left), (span, right) = variant.structure.joints.values()
    run, lowest = variant.structure.members[0].cable.through
    series = span + 2 * (left - lowest) ** 2 / (3 * run) + 2 * (right - lowest) ** 2 / (3 * (span - run))
    assert abs(float(f"{series:.3g}") - key.value) < key.tolerance
    assert key.value - math.hypot(span, right - left) > 2 * key.tolerance


@pytest.mark.parametrize("part", ["kind: diagram, answer: N, along: [AB]", "kind: formula, answer: 'N(AB, x)'"])
def test_a_cable_has_no_diagram_or_formula_to_ask(part):
    text = Bank().by_id("cable-level-supports").text + f"  extra: {{ask: Tension, {part}}}\n"
    with pytest.raises(ExgenError, match="AB is a cable"):
        draw_variant(parse_template(text, "cable.yaml"), "1")
