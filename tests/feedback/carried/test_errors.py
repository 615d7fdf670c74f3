"""Each later answer is worked out here by hand from the wrong one before it."""

from dataclasses import replace
from math import hypot

import pytest

from exgen.feedback.marker import Marker
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import JointLoad
from exgen.methods.numeric.equations import Statics
from exgen.problems.bank import Bank
from exgen.problems.building import build_variant, draw_variant
from tests.released_bank import released_template


def judged(variant, answers):
    marker = Marker({part.name: part.key for part in variant.parts}, lambda: variant)
    return marker.judge_all(
        {name: f"{text:.4g}" if isinstance(text, float | int) else text for name, text in answers.items()}
    )


def verdicts(template, values, **answers):
    found = judged(build_variant(released_template(template), {"flip": 0} | values), answers)
    return " ".join(found[name].verdict for name in answers)


BEAM = {"L": 10, "a": 2, "s": 6, "w": 6, "P": 50}


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"Ay": 80, "By": 30, "VC": -6, "MC": 172}, "wrong carried carried carried"),
        ({"Ay": 80, "By": 30, "MC": 72}, "wrong carried carried"),
        ({"Ay": 80, "By": 40, "MC": 172}, "wrong correct carried"),
        ({"Ay": 80, "MC": 72}, "wrong carried"),
        ({"Ay": -70, "By": 180}, "wrong_sign carried"),
        ({"Ay": 80, "By": 33, "MC": 150}, "wrong wrong wrong"),
        ({"Ay": 0, "By": 110, "MC": 392}, "wrong wrong wrong"),
        ({"Ay": 0.001, "By": 110}, "wrong wrong"),
        ({"Ay": "", "By": 30}, "blank wrong"),
        ({"Ay": "eighty", "By": 30}, "unreadable wrong"),
    ],
)
def test_a_beam_from_either_end(answers, expected):
    """The true reactions are 70 and 40."""
    assert verdicts("simple-beam", BEAM, **answers) == expected


def test_diagrams_and_equations():
    values = {"L": 10, "a": 4, "w": 10, "P": 20, "side": "left", "spread": "right", "point": "force"}
    shear, moment = "50; 10; linear | -10; -10; constant", "0; 120; parabolic + | 120; 0; linear"
    assert verdicts("beam-diagrams", values, Ay=50, V=shear, M=moment) == "wrong carried carried"
    assert verdicts("beam-diagrams", values, Ay=50, V=shear.replace("linear", "cubic")) == "wrong wrong"
    assert verdicts("beam-equations", values, Ay=25, V="45-10x", M="25x-20(x-4)-5(x-4)^2") == "wrong carried carried"


def test_the_peak_moment_moves_with_a_wrong_redundant():
    values = {"L": 8, "w": 10, "shape": "uniform", "a": 2}
    assert (
        verdicts("propped-cantilever-line-load", values, By=20, MA=160, Mmax=20, x0=4)
        == "wrong carried carried carried"
    )


def test_a_truss_by_joints_and_by_a_section():
    roof = {"a": 4, "b": 4, "h": 3, "P": 60, "H": 16}
    assert verdicts("roof-truss-joints", roof, Cy=30, CD=-50, BC=40, AD=-50) == "wrong carried carried carried"
    assert verdicts("roof-truss-joints", roof, Cy=36, CD=-45, BC=36) == "correct wrong carried"
    assert verdicts("roof-truss-joints", roof, Cy=30, CD=-53, BC=46) == "wrong wrong wrong"
    bridge = {"kind": "pratt", "n": 4, "k": 2, "a": 4, "h": 3, "P1": 40, "P2": 60, "P3": 20}
    section = {"R": 80, "top": -(160 - 40) * 4 / 3, "diag": 40 * 5 / 3, "bottom": 80 * 4 / 3}
    assert verdicts("bridge-truss-section", bridge, **section) == "wrong carried carried carried"


def test_an_arch():
    values, ay = {"L": 20, "f": 4, "a": 7, "s": 3, "P": 200, "w": 4}, 160
    thrust, cos, sin = (ay * 10 - 200 * 3) / 4, 1 / hypot(1, 0.56), 0.56 / hypot(1, 0.56)
    answers = {
        "Ay": ay,
        "H": thrust,
        "Mmax": 7 * ay - 3.64 * thrust,
        "ND": thrust * cos + ay * sin,
        "VD": ay * cos - thrust * sin,
    }
    assert verdicts("three-hinged-parabolic-arch", values, **answers) == "wrong" + " carried" * 4


def test_a_hinged_beam():
    values = {"L1": 6, "c": 2, "L2": 6, "a": 3, "w": 10, "P": 60}
    answers = {"Dy": 24, "By": 30 + 36 * 8 / 6, "Ay": 30 - 36 * 2 / 6, "MB": -72}
    assert verdicts("gerber-one-hinge", values, **answers) == "wrong carried carried carried"


def test_frames_and_continuous_beams_from_their_end_moments():
    portal = {"L": 6, "h": 4, "w": 12, "H": 20, "k": 2}
    assert verdicts("portal-with-sway", portal, MCD=-50, MDC=-30, Dx=-20) == "wrong wrong carried"
    spans = {"L1": 6, "L2": 6, "a": 3, "w": 10, "P": 40}
    assert verdicts("three-moment-two-spans", spans, MB=-60, Ay=20, Cy=10, By=70) == "wrong carried carried carried"


def test_intermediate_results_carry():
    propped = {"L": 12, "a": 6, "P": 50}
    assert (
        verdicts("propped-cantilever-point-load", propped, D0=-11520, f=576, By=20, MA=60)
        == "wrong correct carried carried"
    )
    # B is distributed once: 4k/L against 3/L with k = 1.5 gives AB two thirds of the unbalanced moment.
    spans, share = {"L1": 6, "L2": 6, "a": 3, "w": 20, "P": 40, "k": 1.5}, -(60 - 20 - 15) * 2 / 3
    assert verdicts("continuous-beam", spans, FEM=-20, MAB=-60 + share / 2, MBA=60 + share) == "wrong carried carried"


def test_a_symmetric_portal_from_a_wrong_fixed_end_moment_or_rotation():
    """With 4EI/h = 1 and 2EI/L = 0.25, the rotation is -FEM/1.25, and MBA equals it."""
    portal = {"L": 8, "h": 4, "w": 15, "P": 0, "k": 1, "feet": "fixed"}
    assert verdicts("portal-without-sway", portal, FEM=-120, tB=96, MBA=96) == "wrong carried carried"
    assert verdicts("portal-without-sway", portal, FEM=-80, tB=80, MBA=80) == "correct wrong carried"


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"FEM": -120, "tB": 96, "MBA": 96, "Ax": 36}, "wrong carried carried carried"),
        ({"FEM": -80, "tB": 64, "MBA": 80, "Ax": 30}, "correct correct wrong carried"),
        # By the beam's equation: 80 - 0.25 x 80.
        ({"FEM": -80, "tB": 80, "MBA": 60}, "correct wrong carried"),
    ],
)
def test_a_column_carries_half_its_moment_to_its_foot(answers, expected):
    """So Ax = 1.5 MBA / h."""
    portal = {"L": 8, "h": 4, "w": 15, "P": 0, "k": 1, "feet": "fixed"}
    assert verdicts("portal-without-sway", portal, **answers) == expected


def test_a_wrong_sway_goes_into_the_columns_equations():
    """Taking the rotation of C out of the two gives MDC = (MCD - 6 EI sway / h²) / 2."""
    portal = {"L": 6, "h": 4, "w": 12, "H": 20, "k": 2}
    assert verdicts("portal-with-sway", portal, sway=100, MCD=-70, MDC=-53.75) == "wrong wrong carried"


def test_a_wrong_unknown_is_put_back_into_another_equation():
    spans = {"L1": 6, "L2": 6, "a": 3, "w": 20, "P": 40, "k": 2}
    # MAB = -60 + m and MBA = 60 + 2m, with m = -60/11. The true shear, which nobody knows yet, would give 63.6.
    assert verdicts("continuous-beam", spans, MAB=-80, MBA=20) == "wrong carried"
    assert verdicts("continuous-beam", spans, MAB=-80, MBA=63.6) == "wrong wrong"
    # Clapeyron at A: 2 MA + MB = -wL²/4.
    fixed = {"L1": 6, "L2": 6, "a": 3, "w": 20, "P": 40, "far": "roller"}
    assert verdicts("three-moment-fixed-ends", fixed, MA=-80, MB=-20) == "wrong carried"
    # Clapeyron at B: 24 MB + 6 MC = -(540 + 1080).
    overhang = {"L1": 6, "L2": 6, "c": 2, "a": 3, "w": 20, "P": 40, "Q": 10}
    assert verdicts("three-moment-overhang", overhang, MC=-40, MB=-57.5) == "wrong carried"


def test_two_redundants_by_maxwell_and_by_substitution():
    """fBB = 9, fBC = 22.5 and fCC = 72. The load sinks B by 573.75 and C by 1620."""
    spans = {"L1": 3, "L2": 3, "w": 10, "q": 10}
    assert verdicts("two-redundants", spans, fBC=20, fCB=20) == "wrong carried"
    for cy in ((1620 - 22.5 * 40) / 72, (573.75 - 9 * 40) / 22.5):
        assert verdicts("two-redundants", spans, fBB=9, By=40, Cy=cy) == "correct wrong carried"


def test_a_moment_at_a_wrong_height_of_an_arch():
    variant = draw_variant(released_template("three-hinged-circular-arch"), "1")
    ay, thrust, height = (part.key.value for part in variant.parts[:3])
    answers = {"y": 1.2 * height, "MD": ay * variant.values["s"] - thrust * 1.2 * height}
    assert judged(variant, answers)["MD"].verdict == "carried"


def test_a_peak_moment_at_a_wrong_position():
    """The load rises from A, so MA = -wL²/30 and Ay = 3wL/20."""
    moment = -32 + 18 * 3 - 15 * 3**3 / 48
    assert verdicts("fixed-beam-triangular-load", {"L": 8, "w": 15, "peak": "B"}, x=3, Mmax=moment) == "wrong carried"


def test_a_truss_from_its_free_end():
    """From E to D to C. The post CD takes the difference of what DE and BD pull upward."""
    values = {"a": 4, "b": 3, "h": 4, "e": 1, "P": 30, "Q": 20}
    bd, post = -36 / 4 * hypot(4, 1), 36 - 9
    answers = {"tDE": -12, "CE": 36, "BD": bd, "BC": -(20 + post) * hypot(4, 4) / 4}
    assert verdicts("wall-truss-tension-coefficients", values, **answers) == "wrong carried carried carried"


@pytest.mark.parametrize(
    ("part", "text"), [("V", "50; 10; linear | -10; -16; constant"), ("M", "0; 120; parabolic + | 96; 0; linear")]
)
def test_a_diagram_pieced_from_free_bodies_must_join_up(part, text):
    """The true reactions are 44 and 16. Each ordinate is either true or follows from Ay = 50."""
    values = {"L": 10, "a": 4, "w": 10, "P": 20, "side": "left"}
    assert verdicts("beam-diagrams", values, Ay=50, **{part: text}) == "wrong wrong"


def test_a_right_answer_is_worked_on_from_as_it_was_rounded():
    """Ay is truly 70. M = 6 Ay - 308 from the left, and the wrong By leaves that alone."""
    assert verdicts("simple-beam", BEAM, Ay=70.6, By=50, MC=115.6) == "correct wrong carried"


def misled(structure):
    """Forces that balance on every free body of some student's working, but are not the true ones."""
    statics = Statics(structure)
    if len(statics.self_stresses):
        members = [replace(member, EI=(member.EI or 1) * (1 + 2 * k)) for k, member in enumerate(structure.members)]
        joint, support = list(structure.supports.items())[-1]
        sinking = replace(
            support, dy=-60 / (structure.members[0].EI or 1), dx=3000 * (len(members) == 2 and bool(members[0].arch))
        )
        return replace(structure, members=members, supports={**structure.supports, joint: sinking})
    first = next(iter(structure.supports))
    return replace(structure, loads=[*structure.loads, JointLoad(first, m=40)])


ACROSS_THE_BANK = """simple-beam overhanging-beam stair-stringer rafter-load-per-length three-hinged-circular-arch
    propped-cantilever-point-load propped-cantilever-line-load moment-redundant two-redundants two-hinged-parabolic-arch
    fixed-beam-point-load fixed-beam-uniform-load fixed-beam-triangular-load three-moment-two-spans
    three-moment-three-spans three-moment-fixed-ends three-moment-overhang sinking-support
    three-members-at-a-joint portal-with-sway"""


@pytest.mark.parametrize("name", ACROSS_THE_BANK.split())
def test_across_the_bank_the_last_force_follows_from_those_before(name):
    """The student's answers come from the reference solver, which shares no code with the carrying."""
    carried = 0
    for seed in range(6):
        variant = draw_variant(Bank().by_id(name), str(seed))
        theirs = Analysis(misled(variant.structure))
        forces = [part for part in variant.parts if part.key.unit in ("kN", "kN*m")]
        found = judged(variant, {part.name: part.derive(theirs.value).answer(6) for part in forces})
        # A number under a sixth of its key is taken for invented, and carries nothing.
        is_believable = all(abs(part.derive(theirs.value).value) > abs(part.key.value) / 6 for part in forces[:-1])
        if is_believable and any(found[part.name].verdict != "correct" for part in forces[:-1]):
            assert found[forces[-1].name].verdict in ("carried", "correct")
        carried += sum(each.verdict == "carried" for each in found.values())
    assert carried
