import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.grading.judging import Verdict, judge
from exgen.grading.keys import NumberKey

FORCE = NumberKey(15.625, 0.15625, "kN", "up")
MOMENT = NumberKey(112.5, 1.125, "kN*m", "anticlockwise")
STRUT = NumberKey(-67.5, 0.675, "kN", "tension")
EDGE = NumberKey(45.8, 0.2, "kN")
LARGE = NumberKey(1250, 12.5, "N")
SAG = NumberKey(-263, 2.63, "kN*m^3/EI", "up")

CASES = [
    (
        FORCE,
        "correct",
        ["15.6", " +15,6 ", "15.6KN", "15600 N", "125/8", "1.56e1", "1.56×10¹", "By = 15.6 ↑", "3.51 kip"],
    ),
    (FORCE, "wrong_sign", ["−15.6", "15.6 kN down"]),
    (FORCE, "wrong", ["16", "0", "15.6 N"]),
    (FORCE, "unreadable", ["15,625", "15.6 m", "15.6 or 16", "nan", "1/0", "9^9^9^9", "=B2*3", "15.6 cw", "1" * 300]),
    (FORCE, "blank", ["", "  "]),
    (MOMENT, "correct", ["112.5 kNm", "112.5 KN-M", "112.5 kN·m ccw", "83 kip-ft"]),
    (STRUT, "correct", ["-67.5", "67.5 C", "67.5 comp.", "≈-67.5", "~67.5 kN (compr.)", "-67.5 kN (compression)"]),
    (STRUT, "unreadable", ["-67.5 T", "(67.5)"]),
    (EDGE, "correct", ["46.0", "45600 N"]),
    (EDGE, "wrong", ["46.01", "45.59"]),
    (LARGE, "correct", ["1 250", "1,250.0", "1.250,0", "1.25 kN"]),
    (SAG, "correct", ["-263", "-263/EI", "263/EI down", "-263 kN·m³/EI", "-263 kNm3/EI"]),
]


@pytest.mark.parametrize(("key", "verdict", "text"), [(key, v, text) for key, v, texts in CASES for text in texts])
def test_verdicts(key, verdict, text):
    assert judge(text, key).verdict == verdict


@settings(max_examples=500, derandomize=True, deadline=None, database=None)
@given(st.text() | st.text("0123456789.,+-*/^() ekNmsqrt²'"))
def test_any_text_gets_a_verdict_and_a_refusal_gives_its_reason(text):
    judged = judge(text, FORCE)
    assert judged.feedback or judged.verdict is not Verdict.UNREADABLE
