"""One slip costs marks once, and gets a true hint. Every wrong answer here is worked by hand from its slip."""

from functools import cache

import numpy as np
import pytest

from exgen.api import load_template
from exgen.feedback.marker import Marker

TEMPLATES = {
    # H = 27.1 kN, and C hangs 5.43 m below A.
    "cable": """
method: cable
structure:
  joints: {A: [0, 0], D: [15, -1.5]}
  cables: {AD: {through: [4, -3.5]}}
  supports: {A: pin, D: pin}
  loads: [{member: AD, at: 4, fy: -15}, {member: AD, at: 10, fy: -30}]
parts:
  H: {ask: H, answer: Rx(D), unit: kN}
  sag: {ask: sag, answer: '-height(AD, 10)', unit: m}
""",
    # The line of By is 1 at B and 1.2 at the hinge.
    "hinged": """
method: muller-breslau
structure:
  joints: {A: [0, 0], B: [10, 0], C: [12, 0], D: [16, 0]}
  members: [AB, BC, CD]
  hinges: [C]
  supports: {A: pin, B: roller, D: roller}
  deck: [A, B, C, D]
  moving: {lane: {w: 15}, point: {axles: [80]}}
parts:
  line: {ask: line, kind: diagram, answer: 'influence(Ry(B))'}
  most: {ask: most, answer: 'moving_max(Ry(B), lane) + moving_max(Ry(B), point)', unit: kN}
  ordinate: {ask: ordinate, answer: 'influence(Ry(B), 13)'}
  other: {ask: other, answer: 'moving_max(Ry(A), point)', unit: kN}
""",
    "loaded": """
structure:
  joints: {A: [0, 0], B: [10, 0], C: [12, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller}
  deck: [A, B, C]
  loads: [{member: AB, w: -4}, {joint: C, fy: -50}]
parts:
  line: {ask: line, kind: diagram, answer: 'influence(Ry(B))'}
  By: {ask: By, answer: Ry(B), unit: kN}
""",
    # The columns' stiffnesses are 12EI/h³ = 3750, 7500, and 3EI/h³ = 937.5 kN/m.
    "storey": """
parameters: {F: {choose: [60], unit: kN}}
structure:
  joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [0, 4], E: [6, 4], G: [12, 4]}
  members: {AD: {EI: 20000}, BE: {EI: 40000}, CG: {EI: 20000}, DE: {EI: rigid}, EG: {EI: rigid}}
  supports: {A: fixed, B: fixed, C: pin}
  loads: [{joint: D, fx: F}]
parts:
  k: {ask: k, answer: F / ux(D), unit: kN/m}
  u: {ask: u, answer: ux(D), unit: mm}
  VA: {ask: VA, answer: Rx(A), unit: kN, positive: left}
  VB: {ask: VB, answer: Rx(B), unit: kN, positive: left}
  MA: {ask: MA, answer: Rm(A), unit: kN*m}
""",
    # EA/L is 20,000 for AD, whose cosine is 0.6, and 25,000 for BD.
    "bars": """
method: stiffness
structure:
  joints: {A: [0, 4], B: [3, 4], D: [3, 0]}
  bars: [AD, BD]
  section: {EA: 100000}
  supports: {A: pin, B: pin}
  loads: [{joint: D, fx: 30}]
parts:
  K11: {ask: K11, answer: 'stiffness(ux(D), ux(D))', unit: kN/m}
  K22: {ask: K22, answer: 'stiffness(uy(D), uy(D))', unit: kN/m}
  u: {ask: u, answer: ux(D), unit: mm}
""",
    # Ay = 37.5 kN, so the shear falls from 37.5 to -75 kN.
    "triangle": """
structure:
  joints: {A: [0, 0], B: [7.5, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads: [{member: AB, w: [0, -30]}]
parts:
  Ay: {ask: Ay, answer: Ry(A), unit: kN}
  V: {ask: V, kind: diagram, answer: V, unit: kN}
""",
    # The sum of n²L is 2(5 + 0.64 × 4 + 0.36 × 3) = 17.28 m.
    "panel": """
method: force-method
redundants: [N(AC)]
structure:
  joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
  bars: [AC, AB, BC, CD, AD, BD]
  section: {EA: 100000}
  supports: {A: pin, D: roller}
  loads: [{member: AC, misfit: -6 mm}, {member: BC, misfit: 2 mm}]
parts:
  f: {ask: f, answer: 'flexibility(1, 1, N(AC))', unit: mm/kN}
  N: {ask: N, answer: N(AC), unit: kN}
""",
    # The tip drops by α ΔT L²/2d = 0.54 mm for each degree of difference, and moves 0.072 mm for each of the mean.
    "heated": """
structure:
  joints: {A: [0, 0], B: [6, 0]}
  members: [AB]
  section: {EI: 40000, alpha: 12e-6, depth: 0.4}
  supports: {A: fixed}
  loads: [{member: AB, temperature: {top: 37, bottom: 10}}]
parts:
  v: {ask: v, answer: uy(B), unit: mm}
  u: {ask: u, answer: ux(B), unit: mm}
""",
    # With a unit moment at B, f = (8 + 12)/3EI, and EI v at the middle of a span is L²/16.
    "continuous": """
method: muller-breslau
structure:
  joints: {A: [0, 0], B: [8, 0], C: [20, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  deck: [A, B, C]
parts:
  left: {ask: left, answer: 'influence(M(BC, 0), 4)', unit: m}
  right: {ask: right, answer: 'influence(M(BC, 0), 14)', unit: m}
""",
    # The factor of AB at B is 0.6, and the joint is out of balance by 12 × 36/12 = 36 kN·m.
    "table": """
method: moment-distribution
structure:
  joints: {A: [0, 0], B: [4, 0], C: [10, 0]}
  members: [AB, BC]
  supports: {A: fixed, B: roller, C: fixed}
  loads: [{member: BC, w: -12}]
parts:
  DF: {ask: DF, answer: 'distribution_factor(AB, B)'}
  balance: {ask: balance, answer: 'abs(first_balance(AB, B))', unit: kN*m}
""",
}


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    folder = tmp_path_factory.mktemp("templates")

    @cache
    def variant(name):
        path = folder / f"{name}.yaml"
        path.write_text(f"id: {name}\ntitle: Problem\ntopic: slips\nstatement: Solve it.{TEMPLATES[name]}")
        return load_template(path).draw(seed=1)

    return variant


@pytest.fixture
def mark(drawn):
    return lambda name, **answers: drawn(name).mark({part: str(answer) for part, answer in answers.items()})


def test_a_sag_follows_from_the_students_own_pull(mark):
    # Moments about B give Ay = 24 × 3.5/4 = 21 kN, and those about C a sag of (210 - 90)/24.
    assert mark("cable", H=24, sag=5)["sag"].verdict == "carried"
    assert mark("cable", H=24, sag=4.8)["sag"].verdict == "wrong"
    assert mark("cable", H=27.1, sag=5)["sag"].verdict == "wrong"


def test_effects_follow_from_the_students_own_influence_line(mark):
    # 15 × (5 + 2.4 + 2.8) + 80 × 1.4.
    marks = mark("hinged", line="0;1;linear|1;1.4;linear|1.4;0;linear", most=265, ordinate=1.05, other=93.3)
    assert [marks[name].verdict for name in ("most", "ordinate", "other")] == ["carried", "carried", "wrong"]
    # As one triangle, 15 × 16 × 1.4/2 + 80 × 1.4.
    assert mark("hinged", line="0;1;linear|1;1.4;linear|1.4;0;linear", most=280)["most"].verdict == "carried"
    # 4 × 5 + 50 × 1.4.
    assert mark("loaded", line="0;1;linear|1;1.4;linear", By=90)["By"].verdict == "carried"


def test_nothing_follows_from_an_invented_influence_line(mark):
    assert mark("hinged", line="1;1;linear|1;1;linear|1;1;linear", most=320)["most"].verdict == "wrong"


def test_the_sway_and_the_forces_follow_from_the_students_own_stiffness(mark):
    # With C taken as fixed, k = 15,000 kN/m.
    marks = mark("storey", k=15000, u=4, VA=15, VB=30, MA=30)
    assert [marks[name].verdict for name in ("k", "u", "VA", "VB", "MA")] == ["wrong", *["carried"] * 4]


def test_nothing_follows_from_an_invented_stiffness(mark):
    marks = mark("storey", k=60, u=1000, VA=3750)
    assert {marks[name].verdict for name in ("k", "u", "VA")} == {"wrong"}


@pytest.mark.parametrize(
    ("name", "earlier", "part"),
    [("cable", {"H": 24}, "sag"), ("storey", {"k": 15000}, "VA"), ("table", {"DF": 0.4}, "balance")],
)
def test_a_guess_is_seldom_carried(drawn, name, earlier, part):
    variant = drawn(name)._variant
    keys = {each.name: each.key for each in variant.parts}
    following = list(Marker(keys, lambda: variant).following(part, earlier))
    factors = np.linspace(1.05, 2, 1000)
    guesses = keys[part].value * np.concatenate([factors, 1 / factors])
    carried = [guess for guess in guesses if keys[part].fitting(guess, following)]
    assert 0 < len(carried) < 0.03 * len(guesses)


def test_a_slip_made_again_in_a_part_of_its_own_is_named_again_and_not_carried(mark):
    # K12 is -9,600 either way, so u = 30 × 32,200 / (12,800 × 32,200 - 9,600²).
    marks = mark("bars", K11=12800, K22=32200, u=3.02)
    assert [marks[name].verdict for name in ("K11", "K22", "u")] == ["wrong", "wrong", "carried"]
    assert all("swap the sine and the cosine" in marks[name].feedback for name in ("K11", "K22"))


def test_a_distribution_factor_of_one_carries_nothing(mark):
    assert mark("table", DF=0.4, balance=14.4)["balance"].verdict == "carried"
    assert mark("table", DF=1, balance=36)["balance"].verdict == "wrong"


@pytest.mark.parametrize(
    ("answers", "is_said"),
    [
        ({"V": "375; -750; parabolic +"}, True),
        ({"V": "375; -75; parabolic +"}, True),
        ({"V": "375; -412; parabolic +"}, False),
        ({"Ay": 10, "V": "1; 1; linear"}, False),
        ({"Ay": 42.3, "V": "423; -702; parabolic +"}, False),
    ],
)
def test_the_digits_are_called_right_only_if_all_of_them_are(mark, answers, is_said):
    assert ("The digits are right" in mark("triangle", **answers)["V"].feedback) is is_said


@pytest.mark.parametrize(
    ("name", "answers", "part", "words"),
    [
        ("triangle", {"Ay": 75}, "Ay", "centroid nearer to the tall end"),
        ("panel", {"f": 0.1228}, "f", "leave out one of the terms"),
        # The gap is 6 + 0.8 × 2 mm, over 0.1728 mm/kN.
        ("panel", {"f": 0.1728, "N": 34.7}, "N", "BC"),
        ("panel", {"f": 0.1728, "N": 25.5}, "N", "wrong sign"),
        ("heated", {"v": -19.98}, "v", "one face was used for the curvature"),
        ("heated", {"u": 1.944}, "u", "difference in temperature was used for the change in length"),
        ("continuous", {"left": -4, "right": -9}, "left", "not to divide the deflections"),
        ("continuous", {"left": -0.762, "right": -1.714}, "left", "the same wrong number"),
    ],
)
def test_a_classic_slip_is_named(mark, name, answers, part, words):
    assert words in mark(name, **answers)[part].feedback


def test_a_wrong_movement_at_the_release_costs_one_ordinate(mark):
    # Both are divided by 5.25 in place of 6.67.
    assert mark("continuous", left=-0.762, right=-1.714)["right"].verdict == "carried"
    unrelated = mark("continuous", left=-0.762, right=-1.55)
    assert unrelated["right"].verdict == "wrong"
    assert "the same wrong number" not in unrelated["left"].feedback
