"""Marking, carried errors, hints and the tutor, on frames with released ends and two-force members."""

import pytest

from exgen.api import load_template
from exgen.feedback.hints.mistakes import OF_MODELLING
from exgen.feedback.tutor.lesson import Lesson

# 10 kN/m over the 8 m beam, and 12 kN at B: Ey = 46, Ay = 34, Ax = 14 and Ex = -26 kN.
PORTAL = """
structure:
  joints: {A: [0, 0], B: [0, 4], C: [4, 4], D: [8, 4], E: [8, 0]}
  members: {AB: {}, BC: {pinned: [C]}, CD: {}, DE: {}}
  supports: {A: pin, E: pin}
  loads: [{member: BC, w: -10}, {member: CD, w: -10}, {joint: B, fx: 12}]
parts:
  Ay: {ask: Ay, answer: Ry(A), unit: kN}
  Ey: {ask: Ey, answer: Ry(E), unit: kN}
  Ex: {ask: Ex, answer: Rx(E), unit: kN}
  Ax: {ask: Ax, answer: Rx(A), unit: kN}
  MB: {ask: MB, answer: 'M(AB, 4)', unit: kN*m}
  MD: {ask: MD, answer: 'M(CD, 4)', unit: kN*m, positive: hogging}
"""
# The arm's 12 kN at 5 m gives MA = 60 kN·m, and a push of 50 kN in the brace.
BRACED = """
structure:
  joints: {A: [0, 0], B: [0, 2], C: [0, 4], D: [1.5, 4], E: [5, 4]}
  members: [AB, BC, CD, DE]
  bars: [BD]
  hinges: [C]
  supports: {A: fixed}
  loads: [{joint: E, fy: -12}]
parts:
  MA: {ask: MA, answer: Rm(A), unit: kN*m}
  N: {ask: N, answer: N(BD), unit: kN}
"""


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    variants = {}
    for name, text in (("portal", PORTAL), ("braced", BRACED)):
        path = tmp_path_factory.mktemp(name) / f"{name}.yaml"
        path.write_text(f"id: {name}\ntitle: Frame\ntopic: frames\nmethod: equilibrium\nstatement: Solve it.{text}")
        variants[name] = load_template(path).draw(seed=1)
    return variants


def test_an_error_is_carried_through_a_released_end_from_either_side(drawn):
    # The student's own Ey of 40 kN in the moments about C of the part CDE.
    marks = drawn["portal"].mark({"Ay": "34", "Ey": "40", "Ex": "-20", "Ax": "8"})
    assert [marks[name].verdict for name in ("Ey", "Ex", "Ax")] == ["wrong", "carried", "carried"]
    # Their own Ay of 40 kN in those of the part ABC.
    assert drawn["portal"].mark({"Ay": "40", "Ax": "20"})["Ax"].verdict == "carried"


def test_an_error_is_carried_by_a_piece_that_the_working_does_not_use(drawn):
    # Moments about C of the post: N × 0.6 × 2 = -MA.
    assert drawn["braced"].mark({"MA": "42", "N": "-35"})["N"].verdict == "carried"
    assert drawn["braced"].mark({"MA": "42", "N": "-31"})["N"].verdict == "wrong"


def test_a_released_end_may_be_mistaken_for_a_rigid_one(drawn):
    structure = drawn["portal"]._variant.structure
    (ignored,) = [each for alter in OF_MODELLING for each in alter(structure) if each.name == "a hinge ignored"]
    assert not any(member.pinned for member in ignored.structure.members)
    assert "BC was taken as rigidly joined at C" in ignored.hint


def test_the_tutor_asks_for_the_forces_at_a_released_end_and_in_a_brace(drawn):
    def places(name):
        bodies = Lesson(drawn[name]._variant).free_bodies.values()
        return {place.name: [option.words for option in place.options] for body in bodies for place in body.places}

    assert "At the hinge C" in places("portal")
    assert [words for words in places("braced")["From the cut bars at D"] if "along" in words] == [
        "A force along the bar BD"
    ]


@pytest.mark.parametrize(
    ("part", "text", "verdict"),
    [
        ("MB", "56 kNm tension outside", "correct"),
        ("MB", "-56 kN·m (tension on the left)", "correct"),
        ("MB", "56 kNm, inner face in compression", "correct"),
        ("MB", "56 kNm (tension on the inside)", "wrong_sign"),
        ("MB", "-56 kNm tension inside", "unreadable"),
        ("MD", "104 kNm tension outside", "correct"),
        ("MD", "104 kNm tension inside", "wrong_sign"),
        ("MD", "104 kNm tension on the left", "unreadable"),
    ],
)
def test_a_moment_may_be_given_by_the_face_that_it_stretches(drawn, part, text, verdict):
    assert drawn["portal"].mark({part: text})[part].verdict == verdict
