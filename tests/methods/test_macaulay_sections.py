"""Moments and shears read from Macaulay's equation, and the checks of a fixed beam."""

import pytest

from exgen.derivation.expressions import Constant
from exgen.derivation.graph import Request
from exgen.derivation.printing.document import Equation
from exgen.derivation.printing.lines import FailedCheck
from exgen.derivation.printing.solution import print_solution
from exgen.derivation.working import Working
from exgen.methods.deflections.macaulay.beam import Beam
from exgen.methods.deflections.macaulay.terms import moment_of_loads
from exgen.methods.indeterminate.fixed_beams.areas import check_by_areas
from exgen.methods.indeterminate.fixed_beams.sinking import check_by_table
from tests.methods.test_macaulay import FIXED, beam, values_in

COUPLE = FIXED + "loads: [{member: AB, at: 2, m: 64}]\n"
SUNK = "section: {EI: 32000}\nsupports: {A: fixed, B: {type: fixed, dy: -0.01}}\nloads: [{member: AB, w: -12}]\n"


@pytest.mark.parametrize(("far", "sides"), [(8, ["left", "right"]), (-8, ["right", "left"])])
def test_each_moment_at_a_couple_names_its_side(far, sides):
    worked = beam(COUPLE + "find: {a: 'M(AB, 2, before)', b: 'M(AB, 2, after)'}", far).worked("macaulay")
    labels = [block.label for step in worked.steps for block in step.blocks if isinstance(block, Equation)]
    named = [label.split()[1] for label in labels if label.startswith(("Just left", "Just right"))]
    assert named[:2] == sides


@pytest.mark.parametrize("far", [8, -8])
def test_shears_beside_a_load_agree_with_the_solver(far):
    asked = "find: {a: 'V(AB, 5, before)', b: 'V(AB, 5, after)', c: 'V(AB, 8)', d: 'V(AB, 0)'}"
    solved = beam(FIXED + "loads: [{member: AB, at: 5, fy: -60}]\n" + asked, far)
    found = solved.worked("macaulay").results
    assert found == pytest.approx({each: solved.analysis.value(each) for each in found})


def test_a_sunken_wall_adds_six_ei_delta_over_the_span_squared():
    values = values_in(beam(SUNK + "find: {M: 'M(AB, 0)'}"))
    assert values["M_{A}"] == pytest.approx(-64 - 30)
    assert values["M_{B}"] == pytest.approx(-64 + 30)


@pytest.mark.parametrize(("rest", "check"), [(COUPLE, check_by_areas), (SUNK, check_by_table)], ids=["couple", "sunk"])
def test_the_checks_refuse_wrong_end_moments(rest, check):
    structure = beam(rest + "find: {R: Ry(A)}").structure
    working = Working(Request(structure, asks=()))
    check(working, {"A": Constant(-64), "B": Constant(-64)}, moment_of_loads(working, Beam.of(structure)))
    with pytest.raises(FailedCheck):
        print_solution(working.finished(""))
