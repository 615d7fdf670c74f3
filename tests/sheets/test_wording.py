"""The words and the landmarks that a sheet adds to a problem, and the passages of a solution."""

from exgen.derivation.printing.document import Equation, Illustration, Step
from exgen.figures.drawings import MomentSide
from exgen.figures.teaching.signs import Sign, Signs
from exgen.problems.building import draw_variant
from exgen.problems.template import parse_template
from exgen.sheets.equation_lines import broken
from exgen.sheets.layouts import set_out
from exgen.sheets.solution_layout import lay_out

FRAME = """id: frame
title: A frame
topic: frames
structure:
  joints: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4], E: [6, 0]}
  members: [AB, BC, CD, DE]
  hinges: [C]
  supports: {A: pin, E: pin}
  loads: [{joint: B, fx: 12}]
statement: STATEMENT
parts:
  moments: {ask: Moments, kind: diagram, answer: M, unit: kN*m, positive: SENSE}
"""
INSIDE = "A moment is positive with the inside in tension."


def frame(statement, sense="sagging"):
    text = FRAME.replace("STATEMENT", statement).replace("SENSE", sense)
    (problem,) = set_out([draw_variant(parse_template(text, "t.yaml"), "1")])
    return problem


def test_a_frames_signs_name_each_face_once():
    faces = "the right of AB, the underside of BC and CD, and the left of DE"
    assert frame("A frame is loaded.").signs == f"positive with tension on {faces}"


def test_the_inside_is_named_only_where_the_key_counts_it_positive():
    assert frame(INSIDE).signs == "positive with tension on the inside"
    assert "the top of BC and CD" in frame(INSIDE, "hogging").signs


def test_a_blank_has_its_hinge():
    problem = frame(INSIDE)
    assert problem.outline_of(problem.variant.parts[0]).hinges == ["C"]


def test_a_passage_that_is_too_long_to_stand_beside_a_drawing_goes_below_it_whole():
    first = ["In AB:", *[Equation("V = 1")] * 3]
    second = ["In BC:", *[Equation("V = 2")] * 8]
    step = Step("Cuts", [Illustration(Signs((Sign.BENDING,))), *first, *second])
    (section,) = lay_out([step], MomentSide.TENSION)
    assert [band.blocks for band in section.bands] == [first, second]


def test_a_long_equation_that_runs_on_is_broken_before_its_result():
    function = Equation("M(x) = -A_x x - wx", "7.15x - 0.35x", simplified=["7.15x - 0.175x^2"], runs_on=True)
    lines = broken([Equation("M + A_x x = 0", is_relation=True), function], width=70).lines
    assert lines[-1][-1].tex == "{} = 7.15x - 0.175x^2"
