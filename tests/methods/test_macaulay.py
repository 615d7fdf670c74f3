"""Macaulay's method against the closed forms of the textbooks."""

import random
from dataclasses import replace

import pytest

from exgen.api import SolvedStructure, loads
from exgen.derivation.expressions import Constant
from exgen.derivation.graph import Request
from exgen.derivation.printing.document import Equation
from exgen.derivation.printing.lines import FailedCheck
from exgen.derivation.printing.solution import print_solution
from exgen.derivation.working import Working
from exgen.methods.indeterminate.fixed_beams.areas import check_by_areas
from tests.methods.calculator import check_arithmetic
from tests.methods.test_methods import plain_beam

FIXED = "supports: {A: fixed, B: fixed}\n"


def beam(rest, far=8):
    return loads(f"joints: {{A: [0, 0], B: [{far}, 0]}}\nmembers: [AB]\n{rest}")


def values_in(solved):
    worked = solved.worked("macaulay")
    assert check_arithmetic(worked)
    equations = [block for step in worked.steps for block in step.blocks if isinstance(block, Equation)]
    return {outcome.symbol: outcome.value for equation in equations for outcome in equation.outcomes}


@pytest.mark.parametrize("far", [8, -8])
def test_a_fixed_beam_under_a_point_load_from_either_side(far):
    load, a, b, span = 60, 5, 3, 8
    values = values_in(beam(FIXED + "loads: [{member: AB, at: 5, fy: -60}]\nfind: {v: min_uy(AB)}", far))
    assert values["M_{A}"] == pytest.approx(-load * a * b**2 / span**2)
    assert values["M_{B}"] == pytest.approx(-load * a**2 * b / span**2)
    assert values["x"] == pytest.approx(2 * a * span / (3 * a + b))
    assert values[r"v_{\min}"] == pytest.approx(-2 * load * a**3 * b**2 / (3 * (3 * a + b) ** 2))
    assert values["A_{s}"] == pytest.approx(load * a * b / 2)


def test_a_fixed_beam_under_a_triangular_load():
    values = values_in(beam(FIXED + "loads: [{member: AB, w: [0, -30]}]\nfind: {M: max_M(AB)}"))
    assert values["M_{A}"] == pytest.approx(-30 * 8**2 / 30)
    assert values["M_{B}"] == pytest.approx(-30 * 8**2 / 20)
    assert values["x"] == pytest.approx(8 * 0.3**0.5)
    assert values[r"\bar{x}_{s}"] == pytest.approx(8 * 8 / 15)


@pytest.mark.parametrize(("far", "turn"), [(8, -1), (-8, 1)])
def test_the_first_constant_is_the_slope_at_the_origin(far, turn):
    rest = "supports: {A: pin, B: roller}\nloads: [{member: AB, w: -12}]\nfind: {t: rotation(A)}"
    values = values_in(beam(rest, far))
    assert values["C_{1}"] == pytest.approx(-12 * 8**3 / 24)
    assert values[r"\theta_{A}"] == pytest.approx(turn * 12 * 8**3 / 24)


@pytest.mark.parametrize(("at_a", "at_b"), [(-60, -60), (-60, -68)], ids=["wrong area", "wrong centroid"])
def test_the_areas_refuse_wrong_end_moments(at_a, at_b):
    """Both should be −wL²/12 = −64."""
    structure = beam(FIXED + "loads: [{member: AB, w: -12}]\nfind: {R: Ry(A)}").structure
    working = Working(Request(structure, asks=()))
    check_by_areas(working, {"A": Constant(at_a), "B": Constant(at_b)})
    with pytest.raises(FailedCheck):
        print_solution(working.finished(""))


@pytest.mark.parametrize("seed", range(6))
def test_moments_read_from_the_brackets_agree_with_the_solver(seed):
    """No reaction's couple is asked for, so no cut of statics is made. Every other beam is mirrored."""
    rng = random.Random(seed)
    structure = plain_beam(rng)
    if seed % 2:
        structure = replace(structure, joints={name: (-x, y) for name, (x, y) in structure.joints.items()})
    member = rng.choice(structure.members).name
    asked = [f"M({member}, 0)", f"M({member}, 1.1)", f"max_M({member})", f"min_M({member})", f"max_uy({member})"]
    solved = SolvedStructure(structure, dict(zip("abcde", asked, strict=True)))
    found = solved.worked("macaulay").results
    assert found == pytest.approx({each: solved.analysis.value(each) for each in found}, rel=1e-6, abs=1e-8)
