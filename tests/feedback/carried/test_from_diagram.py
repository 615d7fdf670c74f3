"""A deflection that is worked from the student's own wrong moment diagram."""

import pytest

from exgen.api import load_template

# The true diagram is −150 at A, −60 at B and 0 at C, and a spandrel on BC.
CANTILEVER = """
id: cantilever
title: Cantilever
topic: deflections
method: moment-area
parameters: {w: {choose: [30]}}
structure:
  joints: {A: [0, 0], B: [1.5, 0], C: [3.5, 0]}
  members: [AB, BC]
  supports: {A: fixed}
  loads: [{member: BC, w: -w}]
statement: Draw the diagram, and find the deflection of C.
parts:
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m}
  v: {ask: Deflection of C, answer: uy(C), unit: kN*m^3/EI, positive: down}
"""


@pytest.fixture(scope="module")
def cantilever(tmp_path_factory):
    path = tmp_path_factory.mktemp("bank") / "cantilever.yaml"
    path.write_text(CANTILEVER)
    return load_template(path).draw(seed=1)


def by_areas(at_a, at_b, moment_of_bc):
    """Two triangles on AB, with their arms about C, and then the part on BC."""
    return 0.75 * at_a * 3 + 0.75 * at_b * 2.5 + moment_of_bc


def verdict(variant, diagram, deflection):
    return variant.mark({"M": diagram, "v": f"{deflection:.4g}"})["v"].verdict


@pytest.mark.parametrize(
    ("diagram", "deflection"),
    [
        pytest.param("-180; -60; linear | -60; 0; parabolic +", by_areas(180, 60, 40 * 1.5), id="one ordinate"),
        pytest.param("-150; -60; linear | -60; 0; linear", by_areas(150, 60, 60 * 4 / 3), id="drawn straight"),
        pytest.param("-210; -120; linear | -120; 0; parabolic +", by_areas(210, 120, 80 * 1.5), id="taller spandrel"),
        pytest.param("-210; -120; linear | -120; 0; parabolic +", by_areas(210, 120, 160 - 20), id="less wl³/12"),
    ],
)
def test_a_deflection_follows_from_a_believable_diagram(cantilever, diagram, deflection):
    assert verdict(cantilever, diagram, deflection) == "carried"
    assert verdict(cantilever, diagram, 1.06 * deflection) == "wrong"


@pytest.mark.parametrize(
    ("diagram", "deflection"),
    [
        pytest.param("0; 0; constant | 0; 0; constant", 0, id="nothing"),
        pytest.param("-1; -1; constant | -1; 0; linear", by_areas(1, 1, 4 / 3), id="invented"),
        pytest.param("-100; -100; constant | -100; -100; constant", 100 * 3.5**2 / 2, id="moment at the free end"),
        pytest.param("-150; -90; linear | -60; 0; linear", by_areas(150, 90, 80), id="jump with no couple"),
    ],
)
def test_nothing_follows_from_a_guess(cantilever, diagram, deflection):
    assert verdict(cantilever, diagram, deflection) == "wrong"


def test_a_frame_carries_a_wrong_moment_at_its_foot():
    """On the column m is −L throughout, so an extra −ΔM at the foot adds L h ΔM/2."""
    variant = load_template("unit-load-frame-diagram").draw(seed=21)
    values = variant._variant.values
    length, height = values["L"], values["h"]
    corner = values["w"] * length**2 / 2
    foot = corner + 2 * values["H"] * height
    deflection = corner * length**2 / 4 + length * height * (corner + foot) / 2
    diagram = f"{-foot}; {-corner}; linear | {-corner}; 0; parabolic +"
    assert variant.mark({"M": diagram, "vC": str(deflection)})["vC"].verdict == "carried"
