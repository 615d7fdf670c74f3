"""Words whose meaning comes from what is asked, through parts built from templates."""

import json

import pytest

from exgen.grading.judging import judge, read
from exgen.grading.keys import key_from_json, key_to_json
from exgen.grading.verdicts import Unreadable
from exgen.problems.building import draw_variant
from exgen.problems.template import parse_template

SPAN = """joints: {A: [0, 0], B: [10, 0]}, members: [AB], supports: {A: pin, B: roller}, deck: [A, B],
  loads: [{member: AB, w: -16, from: 0, to: 5}]"""
PROPPED = SPAN.replace("pin", "fixed")
ARCH = """joints: {A: [0, 0], C: [12, 6], B: [24, 0]}, arches: {ACB: {shape: parabola, inertia: secant}},
  supports: {A: pin, B: pin}, loads: [{joint: C, fy: -128}]"""
CANTILEVER = "joints: {A: [0, 0], B: [4, 0]}, members: [AB], supports: {A: fixed}, loads: [{joint: B, fx: -5}]"
PANEL = "joints: {A: [0, 0], B: [3, 0], C: [3, 3], D: [0, 3]}, supports: {A: pin, B: roller}, bars: [AB, BC, CD, AD%s]"
MECHANISM = PANEL % ""
BRACED = PANEL % ", AC"


def stored_key(structure, part):
    text = (
        f"id: words\ntitle: Words\ntopic: beams\nstructure: {{{structure}}}\n"
        f"statement: Analyse it.\nparts: {{q: {{ask: Find it, {part}}}}}\n"
    )
    key = draw_variant(parse_template(text, "words.yaml"), "seed").parts[0].key
    return key_from_json(json.loads(json.dumps(key_to_json(key))))


# The span has a reaction of 60 kN at A, so its shear is 60 - 16x. The arch's thrust is 25PL/128h = 100 kN.
@pytest.mark.parametrize(
    ("structure", "part", "text", "verdict"),
    [
        (ARCH, "answer: Rx(A), unit: kN", "100 kN inward", "correct"),
        (ARCH, "answer: Rx(B), unit: kN", "100 kN inward", "correct"),
        (ARCH, "answer: Rx(B), unit: kN, positive: left", "100 kN outward", "wrong_sign"),
        (ARCH, "answer: -Rx(B), unit: kN", "100 kN inward", "correct"),
        (ARCH, "answer: Ry(B), unit: kN", "64 kN inward", "unreadable"),
        (CANTILEVER, "answer: Rx(A), unit: kN", "5 kN inward", "unreadable"),
        (SPAN, "answer: 'V(AB, 2)', unit: kN", "28 kN clockwise", "correct"),
        (SPAN, "answer: 'V(AB, 8)', unit: kN", "20 kN clockwise", "wrong_sign"),
        (SPAN, "answer: Ry(A), unit: kN", "60 kN clockwise", "unreadable"),
        (SPAN, "answer: V, kind: diagram", "60 cw; 20 ccw; linear | 20 ccw constant", "correct"),
        (SPAN, "answer: 'V(AB, x)', kind: formula, interval: [0, 5]", "16x - 60 anticlockwise", "correct"),
        (SPAN, "answer: max_M(AB), unit: kN*m", "112.5 kNm at x = 3.75", "correct"),
        (SPAN, "answer: at_max_M(AB), unit: m", "112.5 kNm at x = 3.75", "correct"),
        (SPAN, "answer: at_max_M(AB), unit: m", "3.75 m from the left support", "correct"),
        (SPAN, "answer: 'influence(Ry(B), 7)'", "0.7 kN/kN", "correct"),
        (SPAN, "answer: 'influence(M(AB, 5), 5)', unit: m", "2.5 kNm/kN", "correct"),
        (PROPPED, "answer: 'flexibility(1, 1, Rm(A))', unit: m/EI", "3.33 kNm^2/EI", "correct"),
        (SPAN, "answer: Ry(B) / Ry(A)", "0.333 kN", "unreadable"),
        (BRACED, "answer: static_degree(), kind: integer", "determinate", "correct"),
        (BRACED, "answer: kinematic_degree(extensible), kind: integer", "determinate", "unreadable"),
    ],
)
def test_a_word_means_what_the_question_makes_it(structure, part, text, verdict):
    assert judge(text, stored_key(structure, part)).verdict == verdict


@pytest.mark.parametrize(
    ("answer", "text", "option"),
    [
        ("stable()", "stable", "yes"),
        ("stable()", "mechanism", "no"),
        ("not stable()", "stable", "no"),
        ("not stable()", "mechanism", "yes"),
        ("static_degree() == 0", "determinate", "yes"),
        ("static_degree() > 0", "determinate", "no"),
        ("static_degree() == 0", "stable", None),
        ("static_degree() == 0", "mechanism", None),
        ("static_degree() < 2000", "determinate", None),
        ("1 < 2", "stable", None),
    ],
)
def test_a_word_for_yes_or_no_follows_the_question_and_not_the_structure(answer, text, option):
    for structure in (BRACED, MECHANISM):
        key = stored_key(structure, f"answer: '{answer}', kind: choice")
        if option is None:
            with pytest.raises(Unreadable):
                read(text, key)
        else:
            assert key.echo(read(text, key)) == option
