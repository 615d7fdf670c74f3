"""The parts of an M/EI diagram are drawn so that none hides another."""

import pytest

from exgen.api import load_template
from exgen.derivation.graph import Picture
from exgen.feedback.worked import WorkedVariant
from exgen.figures.teaching.layout import Stack
from exgen.figures.teaching.marks import Area


@pytest.mark.parametrize("seed", [51, 52])
def test_a_sagging_parabola_has_an_axis_apart_from_the_hogging_triangles(seed):
    variant = load_template("moment-diagram-and-deflection").draw(seed=seed)._variant
    steps = WorkedVariant(variant).derivation.steps
    drawings = [block.make() for step in steps for block in step.blocks if isinstance(block, Picture)]
    panels = [panel for drawing in drawings if isinstance(drawing, Stack) for panel in drawing.panels]
    rows = [[mark.is_negative for mark in panel.marks if isinstance(mark, Area)] for panel in panels]
    # They are drawn once for their areas, and again for their arms.
    assert [row for row in rows if row] == [[True, True, True], [False]] * 2
