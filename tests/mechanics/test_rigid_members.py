import random
from dataclasses import replace

import numpy as np
import pytest

from exgen.errors import ExgenError
from exgen.figures.drawings import MomentSide
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.model import RIGID
from exgen.mechanics.quantities import Quantity
from exgen.sheets.analysis import figures, listings
from exgen.structure_files.solved import parse_structure
from tests.mechanics.random_structures import random_frame, with_releases

TWO_BAYS = """
joints: {A: [0, 0], B: [5, 0], C: [9, 0], D: [0, 4], E: [5, 4], F: [9, 4]}
members: {AD: {EI: 1000}, BE: {EI: 2000}, CF: {EI: 1000}, DE: {EI: rigid}, EF: {EI: rigid}}
supports: {A: fixed, B: fixed, C: fixed}
loads: [{joint: D, fx: 60}]
deck: [D, E, F]
"""


def test_columns_under_a_rigid_girder_share_the_shear_by_stiffness():
    frame = parse_structure(TWO_BAYS)
    assert frame["ux(F)"] == pytest.approx(60 * 4**3 / (12 * 4000))
    assert frame["Rx(B)"] == pytest.approx(-30)
    assert frame["Rm(A)"] == pytest.approx(15 * 2)
    assert frame["M(DE, 0)"] == pytest.approx(15 * 2)
    assert frame["N(EF)"] == pytest.approx(-15)
    assert frame["rotation(E)"] == 0
    assert frame["kinematic_degree()"] == 1


@pytest.mark.parametrize(
    "quantity",
    [
        "Ry(B)",
        "N(AD)",
        "V(DE, 1)",
        "M(DE, 1)",
        "max_M(EF)",
        "at_max_M(EF)",
        "end_moment(DE, E)",
        "influence(M(DE, 2), 1)",
    ],
)
def test_a_force_that_the_girder_leaves_undetermined_is_refused(quantity):
    with pytest.raises(ExgenError, match=r"undetermined.*rigid DE and EF"):
        parse_structure(TWO_BAYS).result(quantity)


def test_the_report_gives_what_is_determined_and_draws_no_arbitrary_force():
    frame = parse_structure(TWO_BAYS)
    reactions = next(listings(frame))
    assert ("B", "−30", "undetermined", "60") in reactions.rows
    assert [each.caption for each in figures(frame, MomentSide.TENSION)] == ["Structure", "Deflected shape, magnified"]


def test_a_rigid_ea_between_walls_leaves_only_the_axial_force_undetermined():
    beam = parse_structure("""
        joints: {A: [0, 0], B: [6, 0]}
        members: {AB: {EA: rigid}}
        supports: {A: fixed, B: fixed}
        loads: [{member: AB, w: -10}]
    """)
    assert beam["Rm(A)"] == pytest.approx(10 * 6**2 / 12)
    with pytest.raises(ExgenError, match="undetermined"):
        beam.result("Rx(A)")


def test_a_settlement_under_a_rigid_continuous_beam_is_refused():
    with pytest.raises(ExgenError, match=r"settlement would have to deform AB, BC.*undetermined"):
        parse_structure("""
            joints: {A: [0, 0], B: [4, 0], C: [9, 0]}
            members: [AB, BC]
            section: {EI: rigid}
            supports: {A: pin, B: {type: roller, dy: -5 mm}, C: roller}
        """).result("uy(B)")


def test_a_rigid_beam_on_two_hangers_in_symbols():
    beam = parse_structure("""
        symbols: [P, L, h, EA]
        joints: {A: [0, 0], B: [L, 0], C: [2*L, 0], D: [L, h], E: [2*L, h]}
        members: {AB: {EI: rigid}, BC: {EI: rigid}}
        bars: {BD: {EA: EA}, CE: {EA: EA}}
        supports: {A: pin, D: pin, E: pin}
        loads: [{joint: C, fy: -P}]
    """)
    assert str(beam["N(BD)"]) == "2*P/5"
    assert str(beam["uy(C)"]) == "-4*P*h/(5*EA)"


def test_ratios_of_stiffness_stay_ratios_beside_a_rigid_member():
    frame = parse_structure(TWO_BAYS.replace("1000", "1").replace("2000", "2"))
    assert frame.result("ux(F)").unit == "kN·m³/EI"


@pytest.mark.parametrize("seed", range(15))
def test_a_rigid_member_is_the_limit_of_a_stiff_one(seed):
    rng = random.Random(seed)
    structure = with_releases(random_frame)(rng)
    chosen = rng.choice([member for member in structure.members if member.bends])

    def movements(stiffness):
        members = [replace(each, EI=stiffness, EA=stiffness) if each is chosen else each for each in structure.members]
        analysis = Analysis(replace(structure, members=members))
        return [analysis.value(Quantity(name, (joint,))) for joint in structure.joints for name in ("ux", "uy")]

    exact = movements(RIGID)
    assert np.abs(np.subtract(exact, movements(1e13))).max() < 1e-5 * np.abs(exact).max()


@pytest.mark.parametrize(
    ("member", "message"),
    [
        ("{E: rigid, I: 2}", "only EI and EA can be rigid"),
        ("{EI: rigid, GA: 500}", "cannot have a GA"),
        ("{pinned: [C]}", "cannot be pinned at C"),
    ],
)
def test_a_member_that_means_nothing_is_refused_at_its_line(member, message):
    with pytest.raises(ExgenError, match=f"beam.yaml:2: .*{message}"):
        parse_structure(f"joints: {{A: [0, 0], B: [6, 0]}}\nmembers: {{AB: {member}}}", "beam.yaml")


def test_a_couple_cannot_act_where_every_end_is_released():
    with pytest.raises(ExgenError, match="couple cannot act on the hinge at B"):
        parse_structure("""
            joints: {A: [0, 0], B: [6, 0]}
            members: {AB: {pinned: B}}
            supports: {A: fixed}
            loads: [{joint: B, m: 5}]
        """)
