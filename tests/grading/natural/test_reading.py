"""The strict reading. Each key's value is nonsense, since reading must not depend on it."""

from dataclasses import replace

import pytest

from exgen.grading.judging import read
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey, evaluate
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.grading.rules import ReadingRules
from exgen.grading.verdicts import Unreadable

G = 9.80665


def asked(unit, positive="", **words):
    return NumberKey(None, None, unit, positive, **words)


FORCE = asked("kN", "up")
BAR = asked("kN", "tension")
THRUST = asked("kN", "right", inward="right")
SHEAR = asked("kN", turn="clockwise")
MOMENT = asked("kN*m", "sagging")
SAG = asked("mm", "up")
SLOPE = asked("mrad", "clockwise")
PER_EI = asked("kN*m^3/EI", "up")
PLACE = asked("m", origin="A", is_position=True, origin_side="left")
AXLE = asked("m", is_position=True)
FEET = asked("ft", origin="A")
UNIT_BAR = asked("", "tension", unit_load="kN")
ORDINATE = asked("m", "sagging", unit_load="kN")
FLEXIBILITY = asked("m^3/EI", unit_load="kN")
COUNT = IntegerKey(None)
DEGREE = IntegerKey(None, is_static_degree=True)

# Each row is a key, a reading, and texts that have it.
NUMBERS = [
    # Pasted text and LaTeX
    (FORCE, 15.6, ["15.6\u202c", "\u202a15.6\u202c kN", "\u206615.\u200b6\u2069", "15.6\x00", '"15.6"', "**15.6**"]),
    (FORCE, 15.6, [r"$15.6\,\text{kN}$", r"\(B_y = 15.6~\mathrm{kN}\uparrow\)", r"\boxed{15{,}6}", r"\SI{15600}{N}"]),
    (FORCE, 15.6, [r"1.56\times10^{1}", r"B_{y} \approx 15.6", r"1.56 \cdot 10^{4}\ \text{N}"]),
    (FORCE, 15.625, [r"\frac{125}{8}", r"15\frac{5}{8}", r"\dfrac{5 \times 50}{4^{2}}", r"250/\frac{32}{2}"]),
    (FORCE, 2.25, [r"\frac{3}{2}^2", r"\frac{\frac{9}{2}}{\sqrt{4}}", r"\left(\frac32\right)^2"]),
    (PER_EI, -263, [r"-\frac{1315}{5EI}", r"\frac{263}{EI}\downarrow", "-263/EI0", "-263/EI₀", "-263/(EI_0)"]),
    # Remarks
    (FORCE, 15.6, ["15.6 kN (see working)", "15.6 (by symmetry)", "15.6 kN, see page 2", "15.6 kN (rounded)"]),
    (FORCE, 15.6, ["15.6 kN from moments about A", "15.6 (to 3 significant figures)", "15.6 kN (up, approx.)"]),
    (FORCE, 15.6, ["15.6 (upward positive)", "15.6 kN, I think", "15600 (in N)", "around 15.6", "15.6..."]),
    (FORCE, -15.6, ["15.6 (see working) down", "15.6 (i.e. downwards)", "negative 15.6", "15.6 kN pointing down"]),
    (BAR, -67.5, ["67.5 C (compression)", "67.5 (C) kN", "67.5 kN (C) in CD", "67.5 c", "-67.5 (tension +ve)"]),
    (BAR, 0, ["0 (zero-force member)", "0 t", "F = zero"]),
    # Chains
    (FORCE, 15.6, ["By = 5*50/16 = 15.6", "By = 5P/16 = 15.6", "By = 0.3125 P = 15.6 kN", "5wL/8 = 15.6"]),
    (FORCE, 15.6, ["By = 50 - Ay = 15.6", "15600 N = 15.6 kN", "By = 187.5 kNm / 12 m = 15.6 kN", "1.By = 15.6"]),
    (FORCE, 15.6, ["ΣM = 0 → By = 15.6", "12By = 187.5 so By = 15.6", "ΣMA=0: By=15.6", "Answer: By = 15.6"]),
    (FORCE, 15.6, ["P = 50 so By = 15.6", "By = 125/8, so By = 15.6", "The reaction is 15.6 kN", "125/8 => 15.6"]),
    (FORCE, 15.6, ["By (N) = 15600", "By in N: 15600", "Ry(N) = 15.6", "By = 15600 = 15600 N", "0.31*50 = 15.6"]),
    (FORCE, 15.6, ["15.6 kN (15600 N)", "15.6 (125/8)", "15.6 (50 - 34.4)", "0.5 (50 - 18.8)", "2(7.8)", "50-34.4"]),
    (FORCE, 15.625, ["125/8 ≈ 16", "15.625 = 16"]),
    (FORCE, -1, ["15 - 16 = -1", "Downward force at B = 1", "The downward reaction is 1 kN"]),
    (FORCE, -25, ["By = 50 sin 30 = 25 down", "50 cos(60) = 25 ↓", "By↓ = 25", "25 kN (downward reaction)"]),
    (BAR, -67.5, ["CD is in compression: 67.5", "CD is 67.5 kN in compression"]),
    (FORCE, 1.13, ["100.2 - 99.1 = 1.13"]),
    (BAR, -67.5, ["54/0.8 = 67.5 C", "N = -67.5 = 67.5 kN (C)", "Max compression in CD = 67.5", "-67.5 (67.5 C)"]),
    (SAG, -7.875, ["v = -0.007875 = -7.875 mm", "7*50*12^3/(768*100000) = 7.875 down", "-787.5/EI = -7.875"]),
    (MOMENT, -45, ["Hogging moment at B = 45", "M = -30 kN * 1.5 m = -45 kNm"]),
    # A peak with its place
    (MOMENT, 110.3, ["110.3 kNm at x=3.5", "110.3 at 3.5 m from A", "110.3 kNm @ 3.5m", "110.3 (at x = 3.5 m)"]),
    (MOMENT, 110.3, ["110.3 kNm at midspan", "Mmax = 110.3, x = 3.5", "at x=3.5, M=110.3", "M(x=3.5) = 110.3"]),
    (MOMENT, 110.3, ["M at x = 3.5 m = 110.3", "110.3 kNm at 3L/8", "110.3 kNm under the load", "M(3.5) = 110.3"]),
    (MOMENT, -110.3, ["110.3 kNm at B (hogging)", "110.3 hogging at 3.5 m from the left end"]),
    (BAR, 67.5, ["67.5 at C"]),
    (PLACE, 3.5, ["110.3 kNm at x=3.5", "110.3 kNm at 3.5 m from A", "7.9 mm at 3500 mm", "at 3.5 m", "V=0 at x=3.5"]),
    (PLACE, 3.5, ["Mmax = 110.3, x = 3.5 m", "110.3 kNm (at 3.5 m from A)", "V = 0 so x = 56/16 = 3.5 m"]),
    (PLACE, 3.5, ["3.5 m from the left end", "3.5 m to the right of A", "3.5 m from joint A", "3.5 m (from A)"]),
    (
        PLACE,
        3.5,
        ["V = 0 when x = 56/16 = 3.5", "x = 3.5 m from A (approx.)", "3.5 m from A in AB", "3.5 m where V = 0"],
    ),
    (PLACE, 3.5, ["x = 3.5, M = 110", "x (from A) = 3.5", "3,5 m from A", "110 kNm (3.5 m from A)"]),
    (MOMENT, 110.3, ["x = 3.5 so M = 110.3", "110.3 kNm, 3.5 m from A", "at x = 3.5 M = 110.3"]),
    (AXLE, 3.5, ["110 at x = 3.5"]),
    # Units
    (FEET, 5.5, ["5' 6\"", "5'-6\"", "5′6″", "5 ft 6 in", "5 feet and 6 inches", "5' 6''", "5 ft 6", "5-1/2 ft"]),
    (FEET, 5.5, ["5'6\" from A", "x = 66 in = 5'6\"", "5.5*12 = 66 in"]),
    (FEET, 5 + 6.5 / 12, ["5' 6 1/2\"", "5'-6-1/2\"", "5'6½\""]),
    (FEET, -5.5, ["-5' 6\""]),
    (PLACE, 1.68, ["1 m 68 cm", "1m 680mm", "16.8 dm"]),
    (SAG, -7.875, ["-7875 µm", "7875 μm down", "-7875 um", "7875 microns ↓", r"-7875\,\mu\text{m}"]),
    (SLOPE, 1.25, ["1250 µrad", "1.25 millirads"]),
    (FORCE, 2 * G, ["2 t", "2 tonnes", "2 tonnes-force", "2000 kg", "2000 kg-force", "2t up", "2 metric tons"]),
    (BAR, -2 * G, ["2 t (C)", "2 tonnes compression"]),
    (BAR, 54, ["54 T", "54 kN t", "54 (t)", "0.054 MN"]),
    (MOMENT, 2 * G, ["2 tm", "2 t·m", "2 tonne-metres", "2000 kg m"]),
    # Words that depend on the question
    (THRUST, 170, ["170 kN inward", "170 (inwards)", "170 kN towards the right", "Inward thrust = 170"]),
    (THRUST, -170, ["170 kN outward", "Outward force = 170"]),
    (replace(THRUST, inward="left"), -170, ["170 kN inward"]),
    (SHEAR, -28, ["28 kN anticlockwise", "28 ↺"]),
    (UNIT_BAR, -0.833, ["0.833 kN (C)", "-0.833 kN/kN", "0.833 kN per kN compression", "-0.833 per unit load"]),
    (ORDINATE, 1.2, ["1.2 m", "1.2 kNm/kN", "1.2 kN·m"]),
    (FLEXIBILITY, 576, ["576/EI m/kN", "576 kNm^3/EI", "576/EI"]),
    # Counts
    (COUNT, 27, ["27 bars", "27 members", "twenty-seven", "3j - 6 = 27 bars", "m = 27", "27 DOF", "Twenty seven."]),
    (COUNT, 2, ["2nd degree", "second-degree", "indeterminate to the 2nd degree", "twice", "2°", "2 d.o.f."]),
    (COUNT, 2, ["2 degrees of freedom", "2 (statically indeterminate)", "2 times indeterminate", "2, but unstable"]),
    (COUNT, 13, ["r = 16 so n = 13", "2 x 8 - 3", "Number of bars is 13", "10 external + 3 internal"]),
    (COUNT, -1, ["-1 (mechanism)", "-1, unstable", "minus one", "m + r - 2j = 12 + 3 - 16 = -1"]),
    (DEGREE, 0, ["determinate", "0 (stable and determinate)", "r - 3 = 0", "none"]),
]

# Each row is a key, some words of the reason, and texts that are refused for it.
REFUSED = [
    (FORCE, "one answer", ["By = 20, Ay = 15.6", "By=20,Ay=15.6", "By = 20 kN Ay = 15.6 kN", "By = 20 Ay = 15.6"]),
    (FORCE, "one answer", ["20 = 15.6", "15.6 kN = 15600", "-15.6 = 15.6", "By = 15.6 so Ay = 34.4", "156 = 15.6"]),
    (FORCE, "one answer", ["By 20, Ay: 15.6", "Ay 34.4 By = 15.6", "By = 20; By = 15.6", "By = 20 ↑ Ay = 15.6"]),
    (FORCE, "one answer", ["By = 125/8 Ay = 34.4", "By=125/8Ay=34.4", "Ax = 0, Ay = 15.6", "2By = 31.2"]),
    (FORCE, "one answer", ["By = 20 kN / Ay = 15.6", "By = 15.6 when P = 50", "Ay = 34.4\nBy = 15.6"]),
    (FORCE, "one answer", ["q = 5, P = 20", "q = 5 P = 20", "q = 5 so P = 20", "By = 0 so By = 15.6"]),
    (FORCE, "inequality", ["By >= 15.6", "By != 15.6"]),
    (FORCE, "equation", ["By - 15.6 = 0"]),
    (FORCE, "range", ["15-16", "15.5 – 15.7 kN", "1-2"]),
    (FORCE, "plus or minus", ["15.6 ± 0.1", "15.6 +- 0.1", "15.6 +/- 0.1", "+-15.6"]),
    (FORCE, "second answer", ["15.6 (34.4)", "15.6 kN (20 kN)"]),
    (FORCE, "mixed number", ["15-5/8"]),
    (FORCE, "power of ten", ["156 x 10 - 1", "1.56×101"]),
    (FORCE, "below the stroke", ["50/2√2"]),
    (FORCE, "hidden character", ["\xad15.6", "\u202e6.51"]),
    (FORCE, "raised dot", ["15•6"]),
    (FORCE, "metric, short or long", ["1.6 tons"]),
    (FORCE, "millinewtons", ["0.0156 mN"]),
    (FORCE, "takes up as positive", ["15.6 (down positive)"]),
    (FORCE, "does not describe", ["15.6 inward", "15.6 clockwise"]),
    (FORCE, "", ["1 2", "0 156", "15.6 kN 1", "15.6 (or maybe 34.4)", "15.6 (dwon)", "15.6 (see minus sign)"]),
    (FORCE, "", ["15.6 (I mean down)", "15.6 (using N not kN)", "15.6 by 1000", r"15.\bar{6}", "15.6 ="]),
    (FORCE, "", ["15.6 kN at 270°", "15.6 kN @ 270", "15.6 kN °", "5P/16 where P = 50", "15 at 3 600", "3 (6 - 3)"]),
    (FORCE, "", ["By = 50 sin 30 Ay = 15.6", "3.5 at 110 kN"]),
    (SAG, "", ["x = 3, y = 4", "y = 4, x = 3"]),
    (PLACE, "from A", ["Distance from B = 3.5"]),
    (BAR, "tonnes or tension", ["5.5 t", "5.5t"]),
    (MOMENT, "", ["at 3.5 m", "110 or 120 at x = 3.5", "110 at 3.5 m and 120 at 4 m"]),
    (PLACE, "from A", ["3.5 m from B", "110 kNm at 3.5 m from B", "3.5 m from the right"]),
    (PLACE, "", ["3.5 at 110", "3.5 m at 110 kNm", "at 3.5 m or 4 m", "3.5 m left of A"]),
    (PLACE, "", ["110 at 3.5 m from midspan", "110 at 3.5 m back from B", "at 3.5 m, 4 m"]),
    (AXLE, "", ["3.5 m from B", "3.5 m (taking B as the origin)"]),
    (FEET, "", ["5' 14\""]),
    (UNIT_BAR, "does not fit", ["0.7 m"]),
    (COUNT, "", ["5 kN", "1st or 2nd degree", "determinate", "2 bars 300", "2 external, 1 internal", "1-2", "1 2"]),
    (COUNT, "shortage", ["1 mechanism", "deficient by 1"]),
]


def rows(table):
    return [(key, expected, text) for key, expected, texts in table for text in texts]


@pytest.mark.parametrize(("key", "value", "text"), rows(NUMBERS))
def test_a_number_is_read_as_a_marker_would_read_it(key, value, text):
    assert read(text, key) == pytest.approx(value)


@pytest.mark.parametrize(("key", "reason", "text"), rows(REFUSED))
def test_what_could_mean_two_things_is_refused(key, reason, text):
    with pytest.raises(Unreadable) as refusal:
        read(text, key)
    assert reason in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [
        ("By = 125/8 = 15,625 kN", "comma", 15.625),
        ("1.250 kN at x = 3,5 m", "comma", 1250),
        ("1,250 t", "point", 1250 * G),
    ],
)
def test_the_decimal_mark_holds_in_natural_writing(text, mark, value):
    assert read(text, FORCE, ReadingRules(mark)) == pytest.approx(value)


IS_STABLE = ChoiceKey(("yes", "no"), None, classes={"mechanism": "no", "determinate": "yes", "indeterminate": "yes"})
IS_MECHANISM = replace(IS_STABLE, classes={"mechanism": "yes", "determinate": "no", "indeterminate": "no"})
YES_OR_NO = ChoiceKey(("yes", "no"), None)
VERDICT = ChoiceKey(("stable and statically determinate", "stable and statically indeterminate", "a mechanism"), None)
BY_COUNT = ChoiceKey(("deficient", "perfect", "redundant"), None)
JOINTS = ChoiceKey(("A", "C", "the middle of the span"), None)
RATIOS = ChoiceKey(("5", "0.5"), None)
BARS = ChoiceKey(("AB", "BC", "AN"), None, several=True)

CHOICES = [
    (IS_STABLE, {0}, ["stable", "Yes, it is stable", "yes stable", "The truss is stable.", "not a mechanism", "yes!"]),
    (IS_STABLE, {0}, ["stable and determinate", "Yes, because m + r = 2j", "yes\u202c", "Yes, there is no mechanism"]),
    (IS_STABLE, {1}, ["mechanism", "not stable", "Unstable", "No (a mechanism)", "No, there is no bracing"]),
    (IS_STABLE, None, ["yes, a mechanism", "no, stable", "stable or unstable", "no idea", "yes, no", "yes (no)"]),
    (IS_STABLE, None, ["yes, but maybe not", "stable mechanism", "stable?"]),
    (IS_MECHANISM, {0}, ["mechanism", "yes, a mechanism", "unstable"]),
    (IS_MECHANISM, {1}, ["stable", "no, it is stable"]),
    (YES_OR_NO, {1}, ["No, it cannot", "nope"]),
    (YES_OR_NO, None, ["stable", "mechanism"]),
    (VERDICT, {0}, ["determinate", "Stable, determinate", "option a", "a) determinate"]),
    (VERDICT, {1}, ["statically indeterminate", "b (indeterminate)"]),
    (VERDICT, {2}, ["mechanism", "unstable", "It is a mechanism", "c) mechanism", "c - mechanism", "a mechanism!"]),
    (VERDICT, None, ["stable", "a) mechanism", "a or c", "a, c", "a, b, c", "a, b c"]),
    (JOINTS, {1}, ["b", "C"]),
    (JOINTS, {2}, ["c"]),
    (RATIOS, {1}, [".5", "0.5"]),
    (BY_COUNT, {1}, ["a perfect truss", "It is perfect", "just rigid", "perfect (m = 2j - 3)"]),
    (BY_COUNT, None, ["not perfect", "imperfect", "perfect, redundant"]),
    (BARS, {0, 1}, ["bars AB and BC", "AB & BC only", "AB and BC are zero-force members"]),
    (BARS, {0, 2}, ["members AB, AN", "bars NA and BA"]),
    (BARS, set(), ["none of them", "no bars"]),
    (BARS, None, ["not AB", "AB or BC", "all except AB", "bars"]),
]


@pytest.mark.parametrize(("key", "chosen", "text"), rows(CHOICES))
def test_a_choice_in_other_words(key, chosen, text):
    if chosen is None:
        with pytest.raises(Unreadable):
            read(text, key)
    else:
        assert read(text, key) == chosen


def formula_in(point, unit="", positive=""):
    other = {name: 1.5 * value + k for k, (name, value) in enumerate(point.items())}
    return FormulaKey("", "", [point, other], None, None, unit, positive)


BEAM = formula_in({"w": 2, "L": 3, "E": 5, "I": 7}, positive="down")
JOINED = formula_in({"w": 2, "L": 3, "EI": 35})
OFFSET = formula_in({"P": 2, "c": 3, "e": 5}, positive="tension")
ALONG = formula_in({"x": 2}, "kN*m", "sagging")
SAGS = 5 * 2 * 3**4 / (384 * 35)

FORMULAS = [
    (BEAM, 0.013 * 162 / 35, ["1.3E-2 wL^4/EI", "1.3E-2wL^4/EI", "13E-3 wL^4/EI", "1.3x10^-2 wL^4/EI"]),
    (JOINED, 0.013 * 162 / 35, ["1.3E-2*wL^4/EI", "1.3 E-2 wL^4/EI"]),
    (BEAM, 2 / 10 - 3 * 3 / 5, ["w/2E-3L/E", "w/2E - 3L(I)/(I E)"]),
    (BEAM, SAGS, [r"\frac{5wL^4}{384EI}", r"$\delta = \frac{5}{384}\frac{wL^{4}}{EI}$", "5wL^4/384EI at x = L/2"]),
    (BEAM, SAGS, ["v = 0.013wL^4/EI = 5wL^4/384EI", "5wL^4/384EI (see working)", "w(x) = 5wL^4/384EI at midspan"]),
    (BEAM, SAGS, ["v = 5WL^3/384EI * L = 5wL^4/384EI", "v = 5ql^4/384EI = 5wL^4/384EI"]),
    (BEAM, 3, ["wL/2 (0.5wL)", "w/2 (L)"]),
    (BEAM, None, ["EIv = wL^4/8", "2-1/2 wL"]),
    (BEAM, -SAGS, ["v (up) = 5wL^4/384EI"]),
    (BEAM, 2**0.5 * 3, ["sqrt2 L", r"\sqrt{2}L"]),
    (BEAM, None, ["wL/2 = wL/8", "R = wL/2 M = wL^2/8", "R = wL/2, M = wL^2/8", "w(2E-3L)", "√L", "-wL + w up"]),
    (OFFSET, 2 + 2 * 3, ["P + 2c", "(P + 2c)"]),
    (OFFSET, None, ["c-2e+3P"]),
    (ALONG, 28, ["20x - 3x^2 for x >= 1", "0<=x<=3: M = 20x - 3x^2", "M = Ay*x - 3x^2 = 20x - 3x^2"]),
    (ALONG, 28, ["20x - 3x^2 (0 ≤ x ≤ 3 m)", r"20x - 12\langle x-1\rangle^{2}", "for 0<x<3, M(x) = 20x - 3x^2"]),
    (ALONG, None, ["M - 20x = 0", "V = 20 - 6x M = 20x - 3x^2", "20x ± 3"]),
]


@pytest.mark.parametrize(("key", "value", "text"), rows(FORMULAS))
def test_a_formula_in_other_words(key, value, text):
    if value is None:
        with pytest.raises(Unreadable):
            read(text, key)
    else:
        assert evaluate(read(text, key), key.points[0]) == pytest.approx(value)


SHEARS = DiagramKey(("first", "second"), None, None, None, None, "kN", turn="clockwise")

DIAGRAMS = [
    "0 kN 45 kN linear | -20 constant",
    "0 → 45 linear; 20 kN anticlockwise constant",
    "0；45；linear｜-20；-20\u202c；constant",
    "0 at A; 90/2 = 45 at x = 2; linear | -20; -20 (see working); constant",
]


@pytest.mark.parametrize("text", DIAGRAMS)
def test_a_diagram_in_other_words(text):
    assert read(text, SHEARS) == [(0, 45, 1, 0), (-20, -20, 0, 0)]


@pytest.mark.parametrize(
    "second", ["-20,5 constant", "1 250 constant", "15-16; 3; linear", "20 = 15; 3; linear", "linear"]
)
def test_a_diagram_with_an_unclear_value_is_refused(second):
    with pytest.raises(Unreadable):
        read(f"0; 45; linear | {second}", SHEARS)
