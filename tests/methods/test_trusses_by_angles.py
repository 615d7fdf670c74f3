"""Trusses that are set out by angles, and what changes no force in a determinate truss."""

import math

import pytest

from exgen.api import loads
from exgen.derivation.printing.document import Equation
from exgen.figures.structure import structure_figure
from tests.methods.calculator import check_arithmetic

ROOF = """
joints: {A: [0, 0], B: [3, 0], C: [6, 0], D: [1.5, 1.5 * tan(60)]}
supports: {A: pin, C: roller}
find: {AD: N(AD), CD: N(CD)}
"""
PLAIN = ROOF + "bars: [AB, BC, AD, BD, CD]\nloads: [{joint: D, fy: -40}]"
STRAINED = (
    ROOF
    + """bars: {AB: {EA: rigid}, BC, AD, BD, CD}
section: {EA: 2e5, alpha: 12e-6}
loads: [{joint: D, fy: -40}, {member: AD, temperature: 30}, {member: BC, misfit: 5 mm}]
"""
)
# The rafters meet at a right angle, so each takes the component of the load along itself.
FORCES = [-40 * math.sin(math.radians(60)), -40 * math.sin(math.radians(30))]


@pytest.mark.parametrize("method", ["joints", "sections", "tension-coefficients", "zero-force"])
def test_strains_and_rigid_bars_change_no_force(method):
    worked = loads(STRAINED).worked(method)
    assert list(worked.results.values()) == pytest.approx(FORCES)
    assert "causes no force" in worked.steps[0].blocks[0]
    assert check_arithmetic(worked)


def test_the_figure_and_the_working_use_the_angles():
    solved = loads(PLAIN)
    labels = structure_figure(solved.structure).labels
    assert sorted(label for label in labels if label.endswith("°")) == ["30°", "60°", "60°"]
    assert not any("2.598" in label for label in labels)
    steps = [step for step in solved.worked("joints").steps if step.title.startswith("Joint")]
    lines = " ".join(block.numbers for step in steps for block in step.blocks if isinstance(block, Equation))
    assert r"\sin 60^\circ" in lines
    assert "2.598" not in lines
