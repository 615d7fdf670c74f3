"""The shear building of several bays, and the rigid bar on a pin and elastic props."""

import random
from dataclasses import replace

import pytest

from exgen.api import load_template
from exgen.derivation.graph import Ask, Request
from exgen.derivation.printing.solution import print_solution
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import JointLoad, LineLoad
from exgen.mechanics.model import RIGID, Member, Structure, Support
from exgen.mechanics.quantities import Quantity
from exgen.methods.registry import METHODS, derive
from exgen.methods.unsuitable import Unsuitable
from exgen.problems.template import parse_template
from tests.feedback.tutor.test_lessons import enter, past_the_body, start
from tests.methods.calculator import check_arithmetic

# k = 12 × 16000/4³ = 3000, 4500 and 3 × 16000/4³ = 750. So Δ = 66/8250 = 8 mm, and the shears are 24, 36 and 6.
BUILDING = """id: building
title: Shear building
topic: rigid
structure:
  joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [0, 4], E: [6, 4], F: [12, 4]}
  members: {AD: {EI: 16000}, BE: {EI: 24000}, CF: {EI: 16000}, DE: {EI: rigid}, EF: {EI: rigid}}
  supports: {A: fixed, B: fixed, C: pin}
  loads: [{joint: D, fx: 66}]
statement: The girders are rigid.
parts:
  u: {ask: Sway, answer: ux(D), unit: mm}
  VA: {ask: Shear at A, answer: Rx(A), unit: kN, positive: left}
  VC: {ask: Shear at C, answer: Rx(C), unit: kN, positive: left}
  MA: {ask: Moment at A, answer: Rm(A), unit: kN*m}
  M: {ask: Moment in CF, kind: diagram, answer: M, unit: kN*m, along: [CF]}
"""
# k = 40000 and 15000. The bar turns by θ = Pa/Σkx² = 32 × 5/400000, so the forces kxθ are 32 and 24.
BAR = """id: bar
title: Rigid bar
topic: rigid
structure:
  joints: {A: [0, 0], B: [2, 0], C: [4, 0], D: [5, 0], E: [2, 2], F: [4, 3]}
  members: {AB: {EI: rigid}, BC: {EI: rigid}, CD: {EI: rigid}}
  bars: {BE: {EA: 80000}, CF: {EA: 45000}}
  supports: {A: pin, E: pin, F: pin}
  loads: [{joint: D, fy: -32}]
statement: The bar is rigid.
parts:
  N1: {ask: Force in BE, answer: N(BE), unit: kN}
  N2: {ask: Force in CF, answer: N(CF), unit: kN}
  v: {ask: Drop of D, answer: uy(D), unit: mm, positive: down}
"""


def either_way(rng, first, second, **section):
    return Member(*rng.sample([first, second], 2), **section)


def random_building(rng):
    """The feet are at different levels, an upper storey may be set back, and some columns have a pin."""
    names = iter("ABCDEFGHIJKLMNOPQRST")
    scale = rng.choice([1, 20000])
    lines = rng.randint(3, 4)
    joints = {next(names): (6 * line, rng.choice([0, 0, -1])) for line in range(lines)}
    supports = {joint: Support(rng.choice(["fixed", "pin"])) for joint in joints}
    below = list(joints)
    members = []
    loads = []
    for level in range(1, rng.randint(2, 4)):
        floor = [next(names) for _ in below]
        for foot, top in zip(below, floor, strict=True):
            joints[top] = (joints[foot][0], 3.5 * level)
            may_release = foot != below[0] and supports.get(foot) != Support("pin")
            pinned = (top,) if may_release and rng.random() < 0.2 else ()
            members.append(either_way(rng, foot, top, EI=scale * rng.randint(1, 3), pinned=pinned))
        members += [either_way(rng, floor[bay], floor[bay + 1], EI=RIGID) for bay in range(len(floor) - 1)]
        loads.append(JointLoad(rng.choice(floor), fx=rng.choice([-25, 40, 60]), fy=rng.choice([0, -30])))
        loads.append(LineLoad(members[-1].name, (-8, -8)))
        below = floor[: rng.randint(2, len(floor))]
    structure = Structure(joints, members, supports=supports, loads=loads)
    asked = [Quantity(name, (joint,)) for joint in supports for name in ("Rx", "Rm")]
    asked += [Quantity("ux", (joint,)) for joint in joints if joint not in supports]
    for column in members:
        if column.EI != RIGID:
            asked += [Quantity("end_moment", (column.name, joint)) for joint in (column.start, column.end)]
            asked += [Quantity(name, (column.name, 1.0)) for name in "VM"]
    return replace(structure, relative_stiffness=("EI",) if scale == 1 else ()), asked


def random_bar(rng):
    """The pin may be anywhere along it, and it has hangers, posts and springs."""
    on_bar = "ABCDE"
    joints = {joint: (2 * number + rng.choice([0, 0.5]), 0) for number, joint in enumerate(on_bar)}
    members = [either_way(rng, on_bar[number], on_bar[number + 1], EI=RIGID) for number in range(4)]
    pin, *propped = rng.sample(on_bar, rng.randint(3, 4))
    supports = {pin: Support("pin")}
    is_relative = rng.random() < 0.3
    for joint, anchor in zip(propped, "PQR", strict=False):
        if not is_relative and rng.random() < 0.3:
            supports[joint] = Support("spring", ky=rng.choice([2000, 5000]))
            continue
        joints[anchor] = (joints[joint][0], rng.choice([-1.5, 2, 3]))
        supports[anchor] = Support("pin")
        members.append(either_way(rng, joint, anchor, EA=rng.randint(1, 3) * (1 if is_relative else 9000), is_bar=True))
    loads = [JointLoad(rng.choice(on_bar), fx=10, fy=-40, m=15), LineLoad(members[0].name, (-4, -10))]
    structure = Structure(joints, members, supports=supports, loads=loads)
    return replace(structure, relative_stiffness=("EA",) if is_relative else ())


def asked_of_bar(rng, structure):
    asked = [f"uy({joint})" for joint in "ABCDE"]
    asked += [f"rotation({rng.choice('ABCDE')})", f"uy({structure.members[1].name}, 0.5)"]
    asked += [f"N({member.name})" for member in structure.members if member.is_bar]
    return asked + [f"{name}({joint})" for joint in structure.supports for name in ("Rx", "Ry")]


@pytest.mark.parametrize("seed", range(8))
def test_a_building_is_found_and_agrees_with_the_solver_and_a_calculator(seed):
    structure, asked = random_building(random.Random(seed))
    analysis = Analysis(structure)
    derivation = derive(None, Request(structure, [Ask((quantity,)) for quantity in asked]))
    assert derivation.title == METHODS["slope-deflection"].title
    assert derivation.results == pytest.approx({each: analysis.value(each) for each in asked}, rel=1e-6, abs=1e-8)
    if seed < 3:
        assert check_arithmetic(print_solution(derivation))


def drawn(text, folder):
    path = folder / "problem.yaml"
    path.write_text(text)
    return load_template(path).draw(seed=1)


def worked(text, folder, method, *asked):
    structure = drawn(text, folder)._variant.structure
    return derive(method, Request(structure, [Ask((Quantity(name, (place,)),)) for name, place in asked]))


def test_a_storey_shares_its_shear_by_stiffness(tmp_path):
    asked = [("ux", "F"), ("Rx", "A"), ("Rx", "B"), ("Rx", "C"), ("Rm", "B")]
    derivation = worked(BUILDING, tmp_path, "slope-deflection", *asked)
    assert list(derivation.results.values()) == pytest.approx([0.008, -24, -36, -6, 72])


def test_a_rod_takes_its_stiffness_times_its_movement(tmp_path):
    derivation = worked(BAR, tmp_path, None, ("N", "BE"), ("N", "CF"), ("uy", "D"), ("Ry", "A"))
    assert derivation.title == METHODS["rigid-bar"].title
    assert list(derivation.results.values()) == pytest.approx([32, 24, -0.002, -24])


@pytest.mark.parametrize(
    ("text", "old", "new", "reason"),
    [
        (BUILDING, "{joint: D, fx: 66}", "{joint: D, fx: 66}, {member: AD, at: 2, fx: 5}", "loads on its floors"),
        (BUILDING, "C: pin", "C: roller", "C is not one"),
        (BUILDING, "BE: {EI: 24000}", "BE: {EI: 24000, EA: 1e6}", "bending alone"),
        (BAR, "E: [2, 2]", "E: [0, 2]", "BE is not an upright"),
        (BAR, "CD: {EI: rigid}", "CD: {EI: 9000}", "one straight rigid bar"),
    ],
    ids=["load on a column", "roller", "column stretches", "sloping rod", "bar bends"],
)
def test_what_does_not_suit_is_refused_with_its_reason(text, old, new, reason, tmp_path):
    method = "rigid-bar" if text is BAR else "slope-deflection"
    with pytest.raises(Unsuitable, match=reason):
        worked(text.replace(old, new), tmp_path, method, ("Rx", "A"))


@pytest.mark.parametrize("text", [BUILDING, BAR], ids=["building", "bar"])
def test_the_keys_lead_through_the_tutor(text):
    progress = start(parse_template(text, "problem.yaml"))
    for index in progress.lesson.stops:
        progress = past_the_body(progress)
        if progress.index == index:
            progress = enter(progress, *(question.key.answer(4) for question in progress.open_questions.values()))
    assert progress.is_finished


def test_a_pinned_foot_taken_as_fixed_is_named_and_carried(tmp_path):
    # K = 3000 + 4500 + 3000, so Δ = 6.286 mm.
    marks = drawn(BUILDING, tmp_path).mark({"u": "6.286", "VA": "18.86", "MA": "37.71"})
    assert "3EI/h³ if one end is pinned" in marks["u"].feedback
    assert [marks[part].verdict for part in ("u", "VA", "MA")] == ["wrong", "carried", "carried"]


def test_an_end_moment_that_is_not_halved_is_not_blamed_on_the_stiffness(tmp_path):
    marks = drawn(BUILDING, tmp_path).mark({"u": "8", "VA": "24", "VC": "6", "MA": "96"})
    assert "one half" in marks["MA"].feedback


def test_rods_stretched_equally_are_named_and_carried(tmp_path):
    # N2 = (15000/40000)N1, and 2N1 + 4N2 = 160.
    marks = drawn(BAR, tmp_path).mark({"N1": "45.71", "N2": "17.14"})
    assert "the same movement" in marks["N1"].feedback
    assert [marks[part].verdict for part in ("N1", "N2")] == ["wrong", "carried"]
