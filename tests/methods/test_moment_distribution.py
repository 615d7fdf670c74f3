"""Moment distribution, and what it shares with slope-deflection and the three-moment equation."""

import random
from dataclasses import replace
from itertools import count, islice

import pytest

from exgen.api import ExgenError, loads
from exgen.derivation.graph import Ask, Request
from exgen.derivation.printing.document import Table
from exgen.derivation.printing.solution import print_solution
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.model import RIGID
from exgen.mechanics.quantities import Quantity
from exgen.methods.registry import derive
from exgen.methods.unsuitable import Unsuitable
from tests.mechanics.random_structures import random_beam, random_frame, with_releases, with_strains
from tests.methods.calculator import check_arithmetic

STRUCTURES = 6


def beam(rng):
    """One support holds it along its length, so that it is free to grow. Some fixed supports turn."""
    structure = random_beam(rng)
    first, *others = structure.supports
    supports = {joint: replace(structure.supports[joint], type="roller", ky=0, kr=0) for joint in others}
    kind = rng.choice(["pin", "fixed"])
    turn = rng.choice([0, 0.002]) if kind == "fixed" else 0
    supports[first] = replace(structure.supports[first], type=kind, ky=0, kr=0, rotation=turn)
    return replace(structure, supports=supports)


def square_frame(rng):
    frame = random_frame(rng)
    joints = {joint: (5 * round(x / 5), 4 * round(y / 4)) for joint, (x, y) in frame.joints.items()}
    members = [replace(member, EA=None) for member in frame.members if not member.is_bar]
    square = replace(frame, joints=joints, members=members)

    def shrunk(load):
        """To fit its member's new length."""
        if hasattr(load, "at"):
            return replace(load, at=load.at / 2)
        return replace(load, start=load.start / 2, end=load.end / 2) if hasattr(load, "w") else load

    return replace(square, loads=[shrunk(load) for load in frame.loads])


def strained(build):
    return lambda rng: with_strains(build(rng), rng)


def with_rigid_beams(rng):
    frame = square_frame(rng)
    level = [member for member in frame.members if frame.joints[member.start][1] == frame.joints[member.end][1]]
    return replace(frame, members=[replace(each, EI=RIGID) if each in level else each for each in frame.members])


KINDS = {
    "beam": beam,
    "frame": square_frame,
    "released beam": with_releases(beam),
    "released frame": with_releases(square_frame),
    "strained beam": strained(beam),
    "strained frame": strained(with_releases(square_frame)),
    "shear frame": with_rigid_beams,
}


def asked_of(structure, method, rng):
    ends = [(member.name, joint) for member in structure.members for joint in (member.start, member.end)]
    asked = [Quantity("end_moment", end) for end in ends]
    if rng.random() < 0.5:
        asked += [Quantity(name, (joint,)) for joint in structure.supports for name in ("Rx", "Ry", "Rm")]
    if method == "slope-deflection":
        inner = [joint for joint in structure.joints if len(structure.members_at(joint)) > 1]
        asked += [Quantity(name, (joint,)) for joint in inner[:1] for name in ("uy", "rotation")]
    if method == "moment-distribution":
        word = rng.choice([(), (), ("unmodified",)])
        asked += [Quantity(name, (*end, *word)) for end in ends for name in ("distribution_factor", "first_balance")]
    return asked


def solved(analysis, quantities):
    """Those that have a meaning."""
    values = {}
    for quantity in quantities:
        try:
            values[quantity] = analysis.value(quantity)
        except ExgenError:
            continue
    return values


def worked_structures(method, kind):
    for seed in count():
        assert seed < 100 * STRUCTURES, "the method suits too few of these structures"
        rng = random.Random(seed)
        structure = KINDS[kind](rng)
        try:
            analysis = Analysis(structure)
            _ = analysis.solution
        except ExgenError:
            continue
        values = solved(analysis, asked_of(structure, method, rng))
        try:
            yield values, derive(method, Request(structure, [Ask((quantity,)) for quantity in values]))
        except Unsuitable:
            continue


@pytest.mark.parametrize(
    ("method", "kind"),
    [
        *(("moment-distribution", kind) for kind in KINDS if kind != "shear frame"),
        *(("slope-deflection", kind) for kind in KINDS if kind not in ("beam", "frame")),
        ("three-moment", "strained beam"),
    ],
)
def test_agrees_with_the_solver_and_a_calculator(method, kind):
    for number, (values, derivation) in enumerate(islice(worked_structures(method, kind), STRUCTURES)):
        assert derivation.results == pytest.approx(values, rel=1e-6, abs=1e-7)
        if number < STRUCTURES / 6:
            assert check_arithmetic(print_solution(derivation))


THREE_SPANS = """
joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [18, 0]}
members: [AB, BC, CD]
supports: {A: fixed, B: roller, C: roller, D: fixed}
loads: [{member: BC, w: -12}]
"""


def test_the_table_of_a_symmetric_beam_falls_by_a_quarter_in_each_cycle():
    """The fixed-end moment is 36, and each factor a half. The series sums to M_BA = 18 / (1 − ¼) = 24."""
    worked = loads(THREE_SPANS + "find: {M: 'end_moment(AB, B)'}").worked("moment-distribution")
    table, *_ = [block for step in worked.steps for block in step.blocks if isinstance(block, Table)]
    column = [(label, at_b) for label, _, at_b, *_ in table.rows if at_b]
    assert column == [
        ("End", "BA"),
        ("DF", "0.5000"),
        ("Balance 1", "18.00"),
        ("Balance 2", "4.50"),
        ("Balance 3", "1.13"),
        ("Balance 4", "0.28"),
        ("Balance 5", "0.07"),
        ("Balance 6", "0.02"),
        ("Sum, $M$", "24"),
    ]


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection", "three-moment"])
def test_a_warmer_soffit_makes_a_propped_cantilever_hog_by_one_and_a_half_times_ei_kappa(method):
    propped = loads("""
    joints: {A: [0, 0], B: [6, 0]}
    members: [AB]
    section: {EI: 20000, alpha: 1.2e-5, depth: 0.4}
    supports: {A: fixed, B: roller}
    loads: [{member: AB, temperature: {top: 10, bottom: 40}}]
    find: {M: 'M(AB, 0)'}
    """)
    assert list(propped.worked(method).results.values()) == pytest.approx([-1.5 * 20000 * 1.2e-5 * 30 / 0.4])


@pytest.mark.parametrize(
    ("method", "change", "reason"),
    [
        ("moment-distribution", {"[AB, BC, CD]": "{AB: {EI: 1}, BC: {EI: rigid}, CD: {EI: 1}}"}, "no stiffness to put"),
        ("slope-deflection", {"[AB, BC, CD]": "{AB: {EI: 1}, BC: {EI: rigid}, CD: {EI: 1}}"}, "not a girder"),
        ("moment-distribution", {"B: [6, 0]": "B: [6, 2]", "B: roller, C: roller, ": ""}, "must not be free to sway"),
        (
            "slope-deflection",
            {"w: -12": "misfit: 2 mm", "supports": "section: {EI: 9000, EA: 1e6}\nsupports"},
            "stop BC from changing its length",
        ),
    ],
)
def test_what_does_not_suit_is_refused_with_its_reason(method, change, reason):
    text = THREE_SPANS + "find: {M: 'end_moment(AB, A)'}"
    for old, new in change.items():
        text = text.replace(old, new)
    with pytest.raises(Unsuitable, match=reason):
        loads(text).worked(method)
