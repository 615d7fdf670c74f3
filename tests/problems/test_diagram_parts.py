"""Diagram parts on frames and arches, and influence lines, against closed forms."""

import pytest

from exgen.errors import ExgenError
from exgen.exchange.questions.boxes import task_of
from exgen.figures.blanks import blank_figure
from exgen.figures.compared import Trace
from exgen.figures.compared_frames import compared_on_outline
from exgen.figures.drawings import MomentSide
from exgen.problems.building import draw_variant
from exgen.problems.template import parse_template
from exgen.sheets.marked import _right_traces

# Ay = 88/3 and Dy = 128/3. The column AB has 10 kN of shear, so M is 40 at B.
PORTAL = """joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
  members: [AB, BC, CD]
  supports: {A: pin, D: roller}
  loads: [{joint: B, fx: 10}, {member: BC, w: -12}]"""
TWO_SPANS = """joints: {A: [0, 0], B: [6, 0], C: [12, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  deck: [A, B, C]"""
GERBER = """joints: {A: [0, 0], B: [8, 0], C: [10, 0], D: [14, 0]}
  members: [AB, BC, CD]
  hinges: [C]
  supports: {A: pin, B: roller, D: roller}
  deck: [A, B, C, D]"""
TRUSS = """truss: {type: pratt, panels: 4, panel: 3, height: 4}
  supports: {L0: pin, L4: roller}"""
ARCH = """joints: {A: [0, 0], C: [10, 4], B: [20, 0]}
  arches: {ACB: {shape: parabola}}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads: [{member: AC, w: -8, per: projection}]"""


def variant_of(structure, answer, more=""):
    part = f"{{ask: Draw it., kind: diagram, answer: '{answer}', {more}}}"
    text = f"id: t\ntitle: T\ntopic: beams\nstatement: S.\nstructure:\n  {structure}\nparts: {{d: {part}}}"
    return draw_variant(parse_template(text, "t"), "1")


def key_of(structure, answer, more=""):
    return variant_of(structure, answer, more).parts[0].key


def sides_of(variant):
    return [leg.side for leg in variant.outline_of(variant.parts[0]).legs]


def test_a_portals_moments_are_positive_with_tension_inside():
    variant = variant_of(PORTAL, "M")
    assert variant.parts[0].key.answer(4) == "0; 40; linear | 40; 0; parabolic + | 0; 0; constant"
    assert sides_of(variant) == pytest.approx([1, -1j, -1])
    assert sides_of(variant.drawn_with(MomentSide.SAGGING_UP)) == pytest.approx([-1, 1j, 1])


def test_hogging_positive_turns_the_beams_values_bulge_and_side_together():
    variant = variant_of(PORTAL, "M", "positive: hogging")
    assert variant.parts[0].key.answer(4) == "0; 40; linear | -40; 0; parabolic - | 0; 0; constant"
    assert sides_of(variant) == pytest.approx([1, 1j, -1])


@pytest.mark.parametrize("is_small", [False, True])
def test_a_frames_blank_signs_both_sides_of_each_member_that_is_asked(is_small):
    variant = variant_of(PORTAL, "M", "along: [AB, BC]")
    figure = blank_figure(variant.outline_of(variant.parts[0]), is_small=is_small)
    assert sorted(figure.labels) == sorted(["(1)", "(2)", *"++−−ABCD"])
    assert "to the right of AB; below BC" in figure.description


def test_a_marked_frame_shows_the_right_values_only_with_the_key():
    variant = variant_of(PORTAL, "M")
    part = variant.parts[0]
    right = _right_traces(variant, part, part.key)
    assert right[1].at(0.5) == pytest.approx(40 / 2 + 12 * 6**2 / 8)
    answer = [Trace(0, 28, "linear"), Trace(28, 0, "parabolic -", rises=None, bulge=-1), Trace(0, 0, "constant")]
    outline = variant.outline_of(part)
    assert {"28", "40", "The right diagram"} <= set(compared_on_outline(outline, answer, right).labels)
    assert not {"40", "The right diagram"} & set(compared_on_outline(outline, answer, []).labels)


def test_an_export_asks_for_the_bulge_with_the_shape():
    shapes = task_of(variant_of(PORTAL, "M").parts[0]).boxes[2::3]
    chosen = [box.options[box.correct[0]] for box in shapes]
    assert chosen == ["straight", "parabolic, bulging toward positive values", "straight"]
    assert len({tuple(box.options) for box in shapes}) == 1


def test_a_curve_that_bends_both_ways_may_bulge_either_way():
    beam = TWO_SPANS + "\n  loads: [{member: AB, w: [-10, 10]}, {member: BC, w: [0, 6]}]"
    assert key_of(beam, "M").bulges == (0, -1)


def test_half_a_span_of_load_sags_that_half_of_an_arch_and_hogs_the_other():
    variant = variant_of(ARCH, "M")
    part = variant.parts[0]
    assert part.key.answer(4) == "0; 0; curved + | 0; 0; curved -"
    # wL²/64 at each quarter point.
    assert [trace.at(0.5) for trace in _right_traces(variant, part, part.key)] == pytest.approx([50, -50])
    assert variant.outline_of(part).is_level


@pytest.mark.parametrize(
    ("structure", "effect", "ordinates"),
    [
        (GERBER, "Ry(B)", [0, 1, 1, 1.25, 1.25, 0]),
        (GERBER, "V(AB, 2)", [0, -0.25, 0.75, 0, 0, -0.25, -0.25, 0]),
        (GERBER, "M(AB, 2)", [0, 1.5, 1.5, 0, 0, -0.5, -0.5, 0]),
        (GERBER, "V(BC, 0)", [0, 0, 1, 1, 1, 0]),
        (GERBER, "V(AB, 0)", [1, 0, 0, -0.25, -0.25, 0]),
        # The panel's shear, over the diagonal's sine of 4/5.
        (TRUSS, "N(U1L2)", [0, -0.3125, -0.3125, 0.625, 0.625, 0.3125, 0.3125, 0]),
    ],
)
def test_a_determinate_influence_line_is_straight_between_its_ordinates(structure, effect, ordinates):
    key = key_of(structure, f"influence({effect})")
    assert key.ordinates == pytest.approx(ordinates, abs=1e-9)
    assert max(key.degrees) == 1


def test_a_continuous_beams_line_is_asked_at_its_stations():
    key = key_of(TWO_SPANS, "influence(Ry(B))", "stations: [2, 6, 9]")
    # x(3L² − x²)/2L³.
    assert key.ordinates[1::2] == pytest.approx([13 / 27, 1, 11 / 16, 0], abs=1e-9)
    assert key.intervals[1] == "2 to 6 m from A"
    assert key.bulges == (1, 1, 1, 1)


def test_a_curved_line_with_no_stations_is_asked_at_midspan_and_drawn_positive_up():
    variant = variant_of(TWO_SPANS, "influence(M(AB, 6))")
    # −3L/32.
    assert variant.parts[0].key.answer(4).startswith("0; -0.5625; curved - | -0.5625; 0; curved - | ")
    assert sides_of(variant) == [1j] * 4


@pytest.mark.parametrize(
    ("structure", "answer", "more", "reason"),
    [
        (TWO_SPANS, "influence(Ry(B), 3)", "", "one effect and no position"),
        (TWO_SPANS, "influence(max_M(AB))", "", "has no influence line"),
        (TWO_SPANS, "influence(uy(AB, 3))", "", "depends on EI"),
        (TWO_SPANS, "influence(Ry(B))", "stations: [13]", "off the deck"),
        (TWO_SPANS, "influence(Ry(B))", "along: [AB]", "takes no `along`"),
        (PORTAL, "influence(Ry(A))", "", "needs a `deck`"),
        (PORTAL, "M", "stations: [1]", "are for an influence line"),
    ],
)
def test_a_diagram_that_cannot_be_drawn_is_refused(structure, answer, more, reason):
    with pytest.raises(ExgenError, match=reason):
        variant_of(structure, answer, more)
