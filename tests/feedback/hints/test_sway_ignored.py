"""A student who solves a frame as if it were braced is told so."""

from dataclasses import replace

import pytest

from exgen.api import load_template
from exgen.mechanics.model import Support

UNEVEN_PORTAL = """
id: uneven-portal
title: Uneven portal
topic: frames
method: slope-deflection
parameters:
  a: {choose: [1.5, 2]}
  H: {from: 10, to: 30, step: 5}
structure:
  joints: {A: [0, 0], B: [0, 4], C: [7, 4], D: [7, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: pin}
  loads: [{member: BC, at: a, fy: -80}, {joint: B, fx: H}]
statement: Find the end moments.
parts:
  MAB: {ask: At A, answer: 'end_moment(AB, A)', unit: kN*m}
  MCB: {ask: At C, answer: 'end_moment(BC, C)', unit: kN*m}
"""


def answers_if_braced(variant):
    structure = variant.analysis.structure
    supports = {**structure.supports, "C": Support("roller", angle=0)}
    braced = variant.analysis.of_altered(replace(structure, supports=supports))
    return {part.name: f"{part.derive(braced.value).value:.4g}" for part in variant.parts}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
def test_the_hint_names_the_sway(method, seed, tmp_path):
    source = "distribution-frame-with-sway"
    if method == "slope-deflection":
        source = tmp_path / "uneven-portal.yaml"
        source.write_text(UNEVEN_PORTAL)
    problem = load_template(source).draw(seed=seed)
    mark = problem.mark(answers_if_braced(problem._variant))["MAB"]
    assert mark.mistake == "sway ignored"
    assert "sway" in mark.feedback
