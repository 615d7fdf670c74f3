"""Determinate frames by equilibrium, against the solver and against closed forms."""

import random
from collections import Counter
from contextlib import nullcontext
from dataclasses import replace

import pytest

from exgen.api import ExgenError, SolvedStructure, loads
from exgen.derivation.asked import values_shown
from exgen.derivation.graph import Ask, Request
from exgen.derivation.printing.solution import print_solution
from exgen.derivation.values import System
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.shapes import deflected_shape
from exgen.methods.registry import derive
from exgen.methods.unsuitable import Unsuitable
from tests.methods.calculator import check_arithmetic
from tests.methods.determinate_frames import determinate_frame, outline, released

TIED_PORTAL = """
joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [10, 4], E: [10, 0]}
members: [AB, BC, CD, DE]
bars: [AE]
hinges: [C]
supports: {A: pin, E: roller}
loads: [{member: BC, w: -8}, {member: CD, w: -8}]
find: {tie: N(AE), knee: 'M(BC, 0)'}
"""
BRACKET = """
joints: {A: [0, 3], B: [4, 3], C: [6, 3], D: [0, 0]}
members: {AB: {}, BC: {}, DB: {pinned: [B]}}
supports: {A: pin, D: pin}
loads: [{joint: C, fy: -20}]
find: {strut: N(DB), wall: Rx(A)}
"""


@pytest.fixture(autouse=True)
def _calls_not_counted(monkeypatch):
    monkeypatch.setattr("exgen.structure_files.solved.limited", lambda **_: nullcontext())


def solved_with(structure, texts):
    return SolvedStructure(structure, {str(number): text for number, text in enumerate(texts)})


def derived(solved, method="equilibrium"):
    return derive(method, Request(solved.structure, [Ask((quantity,)) for quantity in solved._wanted()]))


def assert_agrees(solved, derivation):
    expected = {quantity: solved.analysis.value(quantity) for quantity in derivation.results}
    assert derivation.results == pytest.approx(expected, rel=1e-6, abs=1e-6)


def forces_of(structure):
    texts = [f"{name}({joint})" for joint in structure.supports for name in ("Rx", "Ry", "Rm")]
    for member in structure.members:
        texts += [f"N({member.name})"] if member.is_bar else [f"{field}({member.name}, 1.1)" for field in "NVM"]
    return texts


def systems_of(derivation):
    return [block for step in derivation.steps for block in step.blocks if isinstance(block, System)]


def words_of(derivation):
    return " ".join(block for step in print_solution(derivation).steps for block in step.blocks if type(block) is str)


def test_no_random_determinate_frame_is_refused_and_each_agrees_with_the_solver():
    kinds = Counter()
    for seed in range(40):
        frame = determinate_frame(random.Random(seed))
        solved = solved_with(frame, forces_of(frame))
        derivation = derived(solved)
        assert_agrees(solved, derivation)
        if seed < 4:
            assert check_arithmetic(print_solution(derivation))
        kinds["ring"] += len(frame.members) >= len(frame.joints)
        kinds["bar"] += any(member.is_bar for member in frame.members)
        kinds["released end"] += any(member.pinned for member in frame.members)
        kinds["hinge"] += bool(frame.hinges)
        kinds["strained"] += bool(frame.strains)
        kinds["simultaneous"] += any(len(system.unknowns) > 1 for system in systems_of(derivation))
    assert min(kinds.values()) >= 2


def test_the_deflected_shape_has_releases_rigid_members_temperature_and_misfit():
    frames = (determinate_frame(random.Random(seed)) for seed in range(25))
    strained = [frame for frame in frames if frame.strains]
    assert len(strained) >= 4
    for frame in strained:
        shape = deflected_shape(Statics(frame).solve(frame.loads))
        for member in frame.members:
            position, ux, uy = shape[member.name][len(shape[member.name]) // 2]
            solved = solved_with(frame, [f"{name}({member.name}, {position})" for name in ("ux", "uy")])
            assert [ux, uy] == pytest.approx([solved.analysis.value(each) for each in solved._wanted()], abs=1e-8)


def test_a_tie_takes_the_thrust_of_a_three_hinged_portal():
    derivation = derived(loads(TIED_PORTAL))
    thrust = 8 * 10**2 / (8 * 4)
    assert list(derivation.results.values()) == pytest.approx([thrust, -thrust * 4])
    pin_forces = {value.symbol: value.number for value in values_shown(derivation.steps)}
    assert [pin_forces["C_{x}"], pin_forces["C_{y}"]] == pytest.approx([thrust, 0])
    assert all(len(system.unknowns) == 1 for system in systems_of(derivation))


def test_an_unloaded_strut_that_is_free_to_turn_at_both_ends_is_a_two_force_member():
    closed = BRACKET.replace("DB: {pinned: [B]}}", "DB: {pinned: [B]}, AD: {pinned: [A, D]}}")
    derivation = derived(loads(closed.replace("D: pin", "D: {type: roller, angle: 0}")))
    lift = 20 * 6 / 4
    assert list(derivation.results.values()) == pytest.approx([-lift * 5 / 3, -lift * 4 / 3])
    assert "DB and AD are free to turn at both ends" in words_of(derivation)


def test_a_released_end_gives_a_hinge_equation():
    derivation = derived(loads(BRACKET))
    assert list(derivation.results.values()) == pytest.approx([-50, -40])


def test_a_braced_frame_is_solved_in_symbols():
    text = TIED_PORTAL.replace("-8", "-w").replace("4]", "h]").replace("[5,", "[L,").replace("[10,", "[2 * L,")
    solved = loads("symbols: [w, L, h]" + text)
    tie, _ = solved.worked("equilibrium").results.values()
    assert not tie - solved.analysis.value(solved._wanted()[0])


def test_temperature_is_said_to_cause_no_force():
    warmed = TIED_PORTAL.replace("loads: [", "section: {alpha: 1.2e-5}\nloads: [{member: AE, temperature: 40}, ")
    derivation = derived(loads(warmed))
    assert derivation.results == pytest.approx(derived(loads(TIED_PORTAL)).results)
    assert "free to take up a change of temperature" in words_of(derivation)


def test_the_signs_name_the_face_of_each_member():
    faces = "the inside of the frame: the right of AB, the underside of BC and CD and the left of DE"
    assert faces in words_of(derived(loads(TIED_PORTAL)))


def test_a_truss_is_left_to_its_own_methods():
    truss = "joints: {A: [0, 0], B: [4, 0], C: [2, 2]}\nbars: [AB, BC, AC]\nsupports: {A: pin, B: roller}\n"
    with pytest.raises(Unsuitable, match="is a truss"):
        loads(truss + "loads: [{joint: C, fy: -9}]\nfind: {N: N(AB)}").worked("equilibrium")


@pytest.mark.parametrize("members", ["{AB: {pinned: [B]}, BC: {}}", "{AB: {}, BC: {pinned: [B]}}"])
def test_a_released_end_is_the_hinge_of_a_gerber_beam(members):
    beam = f"joints: {{A: [0, 0], B: [3, 0], C: [9, 0]}}\nmembers: {members}\nsupports: {{A: fixed, C: roller}}\n"
    worked = loads(beam + "loads: [{member: BC, w: -10}]\nfind: {C: Ry(C), A: Rm(A)}").worked("gerber")
    assert list(worked.results.values()) == pytest.approx([30, 90])


def test_counts_with_releases_and_rigid_members_agree_with_the_solver():
    texts = ["stable()", *(f"static_degree({share})" for share in ("", "internal", "external"))]
    texts += [f"kinematic_degree({members})" for members in ("", "extensible", "inextensible")]
    verdicts = Counter()
    for seed in range(30):
        rng = random.Random(seed)
        frame = replace(determinate_frame(rng), loads=()) if seed % 2 else outline(rng)
        for _ in range(rng.randint(0, 4)):
            frame = released(rng, frame)
        try:
            solved = solved_with(frame, texts)
            _ = solved.results
        except ExgenError:
            continue
        derivation = derived(solved, "determinacy")
        assert_agrees(solved, derivation)
        print_solution(derivation)
        verdicts[Statics(frame).is_stable] += 1
    assert min(verdicts[True], verdicts[False]) >= 5
