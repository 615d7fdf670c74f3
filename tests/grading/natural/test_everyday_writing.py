"""Answers as students write them unprompted. The keys have no values, since reading must not depend on them."""

import pytest

from exgen.grading.judging import read
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.number import NumberKey
from exgen.grading.verdicts import Unreadable

LIFT = NumberKey(None, None, "kN", "up")
PUSH = NumberKey(None, None, "kN", "right")
BAR = NumberKey(None, None, "kN", "tension")
SHEAR = NumberKey(None, None, "kN", turn="clockwise")
SHEAR_ORDINATE = NumberKey(None, None, turn="clockwise", unit_load="kN")
BAR_ORDINATE = NumberKey(None, None, "", "tension", unit_load="kN")
BENDING = NumberKey(None, None, "kN*m", "sagging")
COUPLE = NumberKey(None, None, "kN*m", "anticlockwise")
PLACE = NumberKey(None, None, "m", origin="A", is_position=True, origin_side="left")
DIP = NumberKey(None, None, "m", "down")
US_MOMENT = NumberKey(None, None, "kip*ft", "sagging")
SAG = FormulaKey("", "", [{"w": 2, "L": 3}], None, None, "", "up")
TRUSS = ChoiceKey(("deficient", "perfect", "redundant"), None)
YES_OR_NO = ChoiceKey(("yes", "no"), None)
CURVE = ChoiceKey(("sagging", "hogging", "symmetric"), None)
LETTERED = ChoiceKey(("statically determinate", "statically indeterminate", "a mechanism"), None)
BARS = ChoiceKey(("AB", "BC", "CD"), None, several=True)
DIAGRAM = DiagramKey(("AB, 0 to 5 m", "AB, 5 to 12 m"), None, None, None, None, "kN")

READ = [
    (DIP, 2.8, ["2.80 m below A", "2.8 (below the supports)", "2800 mm below the level of A", "2.8 m below"]),
    (DIP, -2.8, ["2.8 m above A"]),
    (BAR, 63.2, ["63.2 (in AC)", "63.2 kN in segment AC", "63.2 kN (T), in bar L0U1", "63.2 (segment AC)"]),
    (US_MOMENT, 19100, ["19,100", "19,100 kip*ft", "M = 19,100 (sagging)"]),
    (US_MOMENT, 19.1, ["19,1", "19.100"]),
    (LIFT, 36, ["I got 36", "we found that By = 36 kN", "it's 36", "36 (+ve)", "36 kN hacia arriba", "36 кН вверх"]),
    (
        LIFT,
        -36,
        ["36 kN nach unten", "36 w dol", "36 W DÓŁ", "36 (vers le bas)", "36 down (-ve)", "By (N) = 36000 (-ve)"],
    ),
    (PUSH, -4, ["-4 kN (i.e. 4 kN to the left)", "-4 kN, i.e. 4 kN left", "4 verso sinistra"]),
    (SHEAR, -24, ["-24 kN (just left of C)", "-24 immediately to the right of the load", "-240 / 10"]),
    (SHEAR, -24, ["24 (-ve)", "24 kN, negative", "-24 (negative)", "⁻24", "V = ⁻24", "-2.4ᴇ1", "⁻240ᴇ⁻1"]),
    (BENDING, 90, ["90 kNm (tension at bottom)", "90, bottom fibres in tension", "90 (compression on the top face)"]),
    (BENDING, -90, ["90 kNm (tension on top)", "-90 (tension at the bottom positive)"]),
    (BAR, -96, ["N = 96 kN (thrust)", "96 kN Druck", "96 a compresion", "96 compressão", "Druck: 96"]),
    (BAR, 96, ["96 kN Zug", "96 (en traction)"]),
    (COUPLE, 30, ["30 gegen den Uhrzeigersinn", "30 sentido anti-horário", "30 anti horario"]),
    (COUPLE, -30, ["30 im Uhrzeigersinn", "30 sens horaire", "-60.6 / 2.02"]),
    (SHEAR_ORDINATE, -1, ["-5/5"]),
    (SHEAR_ORDINATE, -0.875, ["-7/8", "-17.5 / 20"]),
    (BAR_ORDINATE, -0.25, ["-0.2/0.8"]),
    (SAG, "-(w*L)", ["wL nach unten"]),
    (YES_OR_NO, {0}, ["yes 👍", "Yes 👍🏽", "yes :)", "a) yes", "d) yes"]),
    (TRUSS, {2}, ["c) redundant", "(c) Redundant", "redundent", "redudant", "reduntant truss", "redunadnt"]),
    (LETTERED, {1}, ["indeterminite", "b) staticaly indeterminate"]),
    (BARS, {0, 2}, ["AB = CD = 0", "AB=0, DC=0", "F_AB = F_CD = 0 kN", "AB = 0 and CD = 0"]),
    (
        DIAGRAM,
        [(60, 10, 1, 0), (-30, -30, 0, 0)],
        [
            "1: 60 to 10 linear; 2: -30 to -30 constant",
            "1) 60, 10, linear\n2) -30, constant",
            "(1) 60; 10; linear (2) -30; -30; constant",
            "Interval 1: AB, 0 to 5 m: 60; 10; linear | AB, 5 to 12 m: -30; -30; constant",
        ],
    ),
]

REFUSED = [
    (DIP, ["-2.8 m below A", "below 2.8", "2.8 m below A, 1.2 m below B", "2,800 mm"]),
    (LIFT, ["36 below A", "36 (in AC), 40 (in CD)"]),
    (LIFT, ["I got 36 or 40", "I got not 36", "36 up (-ve)", "-36 (+ve)", "+36 (-ve)", "36 down negative", "36 Druck"]),
    (LIFT, ["-36 hacia arriba", "36 nicht nach oben", "36 (thrust)", "36, i.e. 40", "36 (i.e. 2)"]),
    (PUSH, ["4 kN (i.e. 4 kN to the left)", "-4 kN (i.e. 4 kN to the right)", "4 kN left of A"]),
    (SHEAR, ["-24 (just left of C) +6 (just right of C)", "-24 just left of C, 6 just right of C", "34.4 / -15.6"]),
    (BENDING, ["-90 (tension at bottom)", "90 (tension on the left)", "90 (no tension at bottom)"]),
    (BAR, ["96 (tension at bottom)", "96 Zug/Druck", "96 kein Druck", "96 (by symmetry, Druck)"]),
    (COUPLE, ["-30.25 / 30.25", "30.25/-30.25 kNm", "-30 / 30", "-30/+12"]),
    (SHEAR_ORDINATE, ["-0.875 / 0.125", "0.125/-0.875", "-0.33/0.667"]),
    (PLACE, ["3.5 m just left of B"]),
    (YES_OR_NO, ["yes 👎", "yes 🤔", "👍", "b) yes", "n) yes", "yes ✓ no", "yas"]),
    (TRUSS, ["a) redundant", "c) not redundant", "redondent", "imperfect", "not redundent", "perfect, redundent"]),
    (CURVE, ["sogging", "asymmetric"]),
    (LETTERED, ["ideterminate", "a) mechanisn"]),
    (BARS, ["AB = CD", "AB = 0, CD = 5", "AB = BC, CD = 0", "AB != 0", "AB = -CD = 10", "AB + CD = 0", "= 0"]),
    (DIAGRAM, ["2: -30; -30; constant | 1: 60; 10; linear", "1: 60 linear | 2: -30 constant"]),
]


@pytest.mark.parametrize(("key", "expected", "texts"), READ)
def test_what_a_fair_marker_would_read_is_read(key, expected, texts):
    if isinstance(key, NumberKey):
        expected = pytest.approx(expected)
    assert {text: read(text, key) for text in texts} == dict.fromkeys(texts, expected)


def refusal(text, key):
    try:
        read(text, key)
    except Unreadable as reason:
        return str(reason)
    return None


@pytest.mark.parametrize(("key", "texts"), REFUSED)
def test_its_doubtful_neighbours_are_refused(key, texts):
    assert [text for text in texts if refusal(text, key) is None] == []


@pytest.mark.parametrize(
    ("key", "text", "quoted"),
    [
        (LIFT, "36 kN (approx. or more)", "kN (approx. or more)"),
        (BENDING, "90 kN·m oder mehr", "kN·m oder mehr"),
        (LIFT, "36 kN hacia arriba o no", "kN hacia arriba o no"),
        (LIFT, "|−24|", "|−24|"),
        (LIFT, "2×3 = 36", "2×3"),
        (TRUSS, "Rigid", "Rigid"),
    ],
)
def test_a_refusal_quotes_what_was_typed(key, text, quoted):
    assert f"'{quoted}'" in refusal(text, key)
