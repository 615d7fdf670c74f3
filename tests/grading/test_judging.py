import time
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.grading.judging import judge, read
from exgen.grading.keys import key_from_json, key_to_json
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.grading.rules import ReadingRules
from exgen.grading.verdicts import Verdict


def formula(text, function, points, unit=""):
    values = [function(**point) for point in points]
    reach = [0.01 * (max(map(abs, values)) if "x" in points[0] else abs(value)) for value in values]
    return FormulaKey(text, text, points, values, reach, unit)


FORCE = NumberKey(15.625, 0.15625, "kN", "up")
MOMENT = NumberKey(112.5, 1.125, "kN*m", "anticlockwise")
THRUST = NumberKey(20, 0.2, "kN", "right")
STRUT = NumberKey(-67.5, 0.675, "kN", "tension")
EDGE = NumberKey(45.8, 0.2, "kN")
LARGE = NumberKey(1250, 12.5, "N")
SAG = NumberKey(-263, 2.63, "kN*m^3/EI", "up")
TURN = NumberKey(12.5, 0.125, "mrad", "clockwise")
INCHES = NumberKey(18, 0.18, "in", origin="A")
DEGREE = IntegerKey(2)
STABLE = ChoiceKey(("yes", "no"), (0,))
LONG = ChoiceKey(("stable and determinate", "a mechanism"), (1,))
BARS = ChoiceKey(("AB", "BC", "L1U2"), (0, 2), several=True)
DIAGRAM = DiagramKey(("first", "second"), (2, 4), (2, 0), (0, 45.5, -20, -20), (0.2, 0.5, 0.2, 0.2), "kN*m", "sagging")
SYMBOLS = [{"w": 1 + k, "L": 7 - k / 2, "EI": 3 + k * k} for k in range(6)]
PROP = formula("3*w*L/8", lambda w, L, EI: 3 * w * L / 8, SYMBOLS)
TIP = formula("w*L^4/(8*EI)", lambda w, L, EI: w * L**4 / (8 * EI), SYMBOLS)
CURVE = formula(
    "157.333333*x - 100*(x - 2) - 6*x^2",
    lambda x: 472 / 3 * x - 100 * (x - 2) - 6 * x * x,
    [{"x": x} for x in (9, 10, 11, 12)],
    "kN*m",
)

CASES = [
    (
        FORCE,
        "correct",
        ["15.6", " +15,6 ", "15.6KN", "15600 N", "125/8", "1.56e1", "1.56×10¹", "By = 15.6 ↑", "3.51 kip"],
    ),
    (
        FORCE,
        "correct",
        ["↑15.6", "up 15.6 kN", "15.6 (kN)", "15.6kN⬆️", "15 5/8", "15⅝", "By = 125/8 = 15.6", "１５．６", "15.6."],
    ),
    (
        FORCE,
        "correct",
        ["15.6 kilonewtons upwards", "1.56 x 10^4 N", "1.56E+01", "3510 lbs", "5x50/16", "=15.6", "٢٥٠/١٦"],
    ),
    (FORCE, "wrong_sign", ["−15.6", "15.6 kN down", "'-15.6", "↓ 15.6", "-15.6 ↓"]),
    (FORCE, "wrong", ["16", "0", "15.6 N"]),
    (FORCE, "unreadable", ["15,625", "15.6 m", "15.6 or 16", "nan", "1/0", "9^9^9^9", "=B2*3", "15.6 cw", "1" * 300]),
    (
        FORCE,
        "unreadable",
        ["156x10-1", "2026-02-25", "15.6 ± 0.1", "Ay = 3, By = 15.6", "15 16", "up 15.6 down", "inf"],
    ),
    (FORCE, "blank", ["", "  "]),
    (
        MOMENT,
        "correct",
        ["112.5 kNm", "112.5 KN-M", "112.5 kN·m ccw", "83 kip-ft", "83 k-ft", "83 ft kips", "996 in.-kip"],
    ),
    (
        MOMENT,
        "correct",
        ["112.5 kN.m", "112.5 kn m counter clockwise", "112500 kNmm", "1.125e8 Nmm", "112.5↺", "83 kft"],
    ),
    (MOMENT, "wrong_sign", ["112.5 cw", "112.5 kNm (clockwise)", "112.5 ⟳"]),
    (STRUT, "correct", ["-67.5", "67.5 C", "67.5 comp.", "≈-67.5", "~67.5 kN (compr.)", "-67.5 kN (compression)"]),
    (STRUT, "correct", ["67.5C", "67.5 kN [c]", "C 67.5", "67.5 kN in compression", "-22.5√9"]),
    (STRUT, "unreadable", ["-67.5 T", "(67.5)"]),
    (EDGE, "correct", ["46.0", "45600 N"]),
    (EDGE, "wrong", ["46.01", "45.59"]),
    (LARGE, "correct", ["1 250", "1,250.0", "1.250,0", "1.25 kN", "1'250", "1\u202f250"]),
    (SAG, "correct", ["-263", "-263/EI", "263/EI down", "-263 kN·m³/EI", "-263 kNm3/EI", "-263 / EI"]),
    (SAG, "correct", ["-1315/5EI", "-1315/(5 EI)", "-263/(EI)", "263/EI m down", "-263/EI kNm^3"]),
    (SAG, "unreadable", ["-263/EI mm", "-263*EI", "-263/EI^2"]),
    (FORCE, "correct", ["1.59 tf", "1560 daN", "15,6 кН", "5·50/16", "1560·10⁻²"]),
    (FORCE, "unreadable", ["15·6", "15·6 kN"]),
    (STRUT, "correct", ["C: 67.5", "C = 67.5 kN", "Compression: 67.5", "F (compression) = 67.5", "T = -67.5"]),
    (STRUT, "correct", ["67.5 kN - compression", "67.5 kN; C", "compression of 67.5 kN", "67.5 compressive force"]),
    (STRUT, "wrong_sign", ["T = 67.5", "F_C = 67.5", "N(C) = 67.5", "BC = 67.5", "Force at C: 67.5"]),
    (FORCE, "correct", ["C = 15.6", "R (left) = 15.6", "up: 15.6", "Upward force = 15.6", "15.6,", "ca. 15.6"]),
    (FORCE, "correct", ["15.6 kN vertically upwards", "15.6 in the upward direction", "15.6 kN up (3 s.f.)"]),
    (FORCE, "correct", ["15.63 (2 dp)", "15.6 kN approx.", "1.56 × 10^{1}", "3.51 k"]),
    (FORCE, "wrong_sign", ["down: 15.6", "Downward force = 15.6", "R (down) = 15.6", "minus 15.6"]),
    (LARGE, "unreadable", ["1.25k"]),
    (THRUST, "correct", ["H_right = 20", "H_left = 20 right", "right: 20"]),
    (THRUST, "wrong_sign", ["left: 20"]),
    (THRUST, "unreadable", ["H_left = 20", "Ax (left) = 20"]),
    (NumberKey(0, 0.1, "kN"), "correct", ["zero", "Nil", "-0"]),
    (NumberKey(160, 1.6, "kN*m", "anticlockwise", also="hogging"), "correct", ["160 hogging", "160 ccw"]),
    (replace(PROP, positive="up"), "correct", ["3wL/8 up", "3wL/8 ↑"]),
    (replace(PROP, positive="up"), "wrong_sign", ["3wL/8 down"]),
    (CURVE, "correct", ["57.33x - 6x^2 + 200<x-2>^0 + 50<x-13>^0", "200 + 57.33x - 6x^2, 9<x<12"]),
    (CURVE, "wrong", ["57.33x - 6x^2 + 200<x-13>^0"]),
    (TURN, "correct", ["0.0125 rad", "0.716°", "12.5×10⁻³ radians cw"]),
    (INCHES, "correct", ['18"', "1.5'", "1.5 feet", "18 in.", "x = 1.5 ft from A"]),
    (INCHES, "unreadable", ["18 in from B"]),
    (DEGREE, "correct", ["2", "2.0", "two", "n = 2"]),
    (DEGREE, "wrong", ["3"]),
    (DEGREE, "unreadable", ["2.01", "2 kN"]),
    (STABLE, "correct", ["yes", "Y", "TRUE", "Yes."]),
    (STABLE, "wrong", ["no"]),
    (STABLE, "unreadable", ["yes, no", "maybe", "none"]),
    (LONG, "correct", ["b", "(B)", "A mechanism", "(b) a mechanism"]),
    (LONG, "wrong", ["a"]),
    (BARS, "correct", ["AB, L1U2", "u2l1 and ba", "A-B L1U2", "AB;L1U2;AB"]),
    (BARS, "wrong", ["AB", "none", "AB, BC, L1U2"]),
    (BARS, "unreadable", ["AB, XY"]),
    (DIAGRAM, "correct", ["0; 45.5; parabolic | -20; -20; constant", "0 45,5 parabola\n20 hog, 20 hog, straight"]),
    (DIAGRAM, "wrong_sign", ["0; -45.5; parabolic | 20; 20; constant"]),
    (DIAGRAM, "wrong", ["0; 45.5; linear | -20; -20; constant"]),
    (
        DIAGRAM,
        "unreadable",
        ["0; 45.5; parabolic", "0; 45.5 | -20; -20", "0; ; cubic | 1; 2; linear", "0,45,5,cubic|1,2,linear"],
    ),
    (PROP, "correct", ["3wL/8", "0.375 w L", "3/8 wL", "3/8wL", "R = wL/2 - wL/8", "0,375Lw", "3WL/8", "(3/8)·w·L"]),
    (PROP, "wrong_sign", ["-3wL/8"]),
    (PROP, "wrong", ["5wL/8", "3wL^2/8", "3w/8L", "0.375", "1/(w-w)"]),
    (PROP, "unreadable", ["3qL/8", "3wL/", "wL2/8", "__import__('os')"]),
    (TIP, "correct", ["wL^4/8EI", "wL⁴/(8EI)", "w*L**4/8/E/I", "wL^4 / 8 E I", "0.125wL^4/EI", "1/8 wL^4/EI"]),
    (TIP, "wrong", ["wL^4/8E", "wL^4/8*EI", "wL^3/8EI"]),
    (
        CURVE,
        "correct",
        ["M(x) = 200 + 57.33x − 6x²", "157x - 100(x-2) - 12x^2/2", "200+x(57.3-6x) kNm", "157.3x-100<x-2>-6x^2"],
    ),
    (CURVE, "wrong", ["200 + 57.33x − 5x²", "180 + 57.33x - 6x^2", "150 + 57.33x - 6x^2 + 1000 - 1000 + 1000 - 1000"]),
]


@pytest.mark.parametrize(("key", "verdict", "text"), [(key, v, text) for key, v, texts in CASES for text in texts])
def test_verdicts(key, verdict, text):
    assert judge(text, key_from_json(key_to_json(key))).verdict == verdict


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [("15,625", "comma", 15.625), ("15,625", "point", 15625), ("15.625", "comma", 15625), ("15,6", "point", 15.6)],
)
def test_the_course_settles_an_ambiguous_mark(text, mark, value):
    assert FORCE.read(text, mark) == value


@pytest.mark.parametrize("mark", [None, "point", "comma"])
@pytest.mark.parametrize("key", [FORCE, LARGE, DEGREE, LONG, BARS, DIAGRAM, TIP, CURVE])
def test_a_key_s_own_text_is_correct_under_any_mark(key, mark):
    assert judge(key.answer(), key, ReadingRules(mark)).verdict is Verdict.CORRECT


def test_a_diagram_gets_a_share_for_each_ordinate_and_shape():
    assert judge("0; 50; linear | -20; -20; constant", DIAGRAM).share == pytest.approx(4 / 6)


PIECES = [*"0123456789.,+-*/^() ekNmxwLEI²'|;<>=", "sqrt(", "9^9", "1e308", "1e-320", " up", "linear", "AB", "10^"]
NATURAL_PIECES = ["\\frac{", "{1}", " at 1", "(see ", "a=", "1=", " so ", "yes, ", "not ", "1 ft ", "1 bar ", "\u202c"]
PIECES += NATURAL_PIECES


@settings(max_examples=1500, derandomize=True, deadline=None, database=None)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=120).map("".join))
def test_any_text_gets_a_verdict_and_a_refusal_gives_its_reason(text):
    for key in (FORCE, DEGREE, BARS, DIAGRAM, TIP, CURVE):
        judged = judge(text, key)
        assert judged.feedback or judged.verdict is not Verdict.UNREADABLE
        if judged.verdict not in (Verdict.UNREADABLE, Verdict.BLANK):
            assert key.echo(read(text, key))


@pytest.mark.parametrize(
    "piece",
    ["(", "-", "1+", "9^", "1,", " ", "x", "w/", "1.", "<", "=", "a ", "111*", "²", "1;1;cubic", *NATURAL_PIECES],
)
@pytest.mark.parametrize("key", [FORCE, BARS, DIAGRAM, TIP, CURVE], ids=lambda key: key.kind)
def test_no_repetition_stalls_the_reader(key, piece):
    """The bound is thousands of times the usual cost, so it catches a stall and is no test of speed."""
    start = time.process_time()
    for length in (key.max_characters - 1, 1_000_000):
        assert judge(piece * (length // len(piece)) + "1", key).verdict is not Verdict.CORRECT
    assert time.process_time() - start < 2


@pytest.mark.parametrize("text", ["?", "-", "don't know", "?? kN"])
def test_text_without_a_number_is_told_so(text):
    assert judge(text, FORCE).feedback == "There is no number at the start of it."
