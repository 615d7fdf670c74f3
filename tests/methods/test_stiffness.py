"""The stiffness method, and the entries of K that the solver gives."""

import random
from dataclasses import replace
from itertools import count, islice, product

import pytest

from exgen.api import ExgenError, load_template, loads
from exgen.derivation.asked import values_shown
from exgen.derivation.graph import Ask, Request
from exgen.derivation.printing.solution import print_solution
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.equations import reactions_of
from exgen.methods.registry import derive
from exgen.methods.stiffness.freedoms import Freedoms
from exgen.methods.unsuitable import Unsuitable
from tests.mechanics.random_structures import random_beam, random_frame, random_truss, with_releases, with_strains
from tests.methods.calculator import check_arithmetic

PORTAL = """
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
loads: [{joint: B, fx: 30}]
"""


def without_stretching(structure):
    return replace(structure, members=[m if m.is_bar else replace(m, EA=None) for m in structure.members])


def square_frame(rng):
    """Its joints are moved onto a grid, and its members keep their length."""
    frame = random_frame(rng)
    joints = {name: (5 * round(x / 5), 4 * round(y / 4)) for name, (x, y) in frame.joints.items()}
    square = replace(frame, joints=joints)
    ratios = {member.name: square.axis(member).span / frame.axis(member).span for member in frame.members}
    moved = []
    for load in frame.loads:
        positions = {
            name: getattr(load, name) * ratios[load.member] for name in ("at", "start", "end") if hasattr(load, name)
        }
        moved.append(replace(load, **positions))
    return without_stretching(replace(square, loads=moved))


def strained(build):
    return lambda rng: with_strains(build(rng), rng)


KINDS = {
    "truss": random_truss,
    "strained truss": strained(random_truss),
    "beam": lambda rng: without_stretching(random_beam(rng)),
    "released and strained beam": strained(with_releases(random_beam)),
    "sloping frame": strained(with_releases(random_frame)),
    "square frame": square_frame,
    "released and strained square frame": strained(with_releases(square_frame)),
}


def everything_of(structure):
    places = [group.places[-1] for group in Freedoms(structure).free]
    movements = [Quantity(place.way.value, (place.joint,)) for place in places]
    asked = [*(Quantity("stiffness", pair) for pair in product(movements, repeat=2)), *movements]
    asked += [Quantity(name, (joint,)) for joint in structure.joints for name in ("ux", "uy")]
    asked += reactions_of(structure)
    for member in structure.members:
        if member.is_bar:
            asked.append(Quantity("N", (member.name,)))
        else:
            asked += [Quantity("end_moment", (member.name, joint)) for joint in (member.start, member.end)]
    return [*asked, Quantity("N", (member.name, 1.234))]


def worked_at_random(build):
    for seed in count():
        try:
            structure = build(random.Random(seed))
            analysis = Analysis(structure)
            expected = {quantity: analysis.value(quantity) for quantity in everything_of(structure)}
        except ExgenError:
            continue
        yield expected, derive("stiffness", Request(structure, [Ask((quantity,)) for quantity in expected]))


@pytest.mark.parametrize("kind", KINDS)
def test_agrees_with_the_solver(kind):
    for index, (expected, derivation) in enumerate(islice(worked_at_random(KINDS[kind]), 8)):
        assert derivation.results == pytest.approx(expected, rel=1e-6, abs=1e-7)
        if index == 0:
            assert check_arithmetic(print_solution(derivation))


def test_a_portal_has_the_textbook_matrix_and_sway():
    """With one EI, K = EI [24/h³, 6/h², 6/h²; 6/h², 4/h + 4/L, 2/L; ...], and the sway is Hh³(2 + 3k)/12EI(1 + 6k)."""
    solved = loads(PORTAL + "find: {sway: ux(B)}")
    derivation = derive("stiffness", Request(solved.structure, [Ask((Quantity("ux", ("B",)),))]))
    shown = {value.symbol: value.number for value in values_shown(derivation.steps)}
    k = 4 / 6
    expected = {"K_{11}": 24 / 64, "K_{12}": 6 / 16, "K_{13}": 6 / 16, "K_{22}": 1 + 4 / 6, "K_{23}": 2 / 6}
    expected["d_{1}"] = 30 * 64 * (2 + 3 * k) / (12 * (1 + 6 * k))
    assert {symbol: shown[symbol] for symbol in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("extra", "entry", "value", "unit"),
    [
        ("", "ux(B), ux(C)", 24 / 64, "EI/m³"),
        ("", "rotation(B), ux(B)", 6 / 16, "EI/m²"),
        ("hinges: [C]\n", "rotation(B), rotation(B)", 4 / 4 + 3 / 6, "EI/m"),
        ("section: {EI: 9000, EA: 6e5}\n", "ux(B), ux(B)", 12 * 9000 / 64 + 6e5 / 6, "kN/m"),
    ],
)
def test_an_entry_of_k_has_its_closed_form(extra, entry, value, unit):
    result = loads(f"{PORTAL}{extra}find: {{K: 'stiffness({entry})'}}").results["K"]
    assert (result.value, result.unit) == (pytest.approx(value), unit)


@pytest.mark.parametrize(
    ("text", "entry", "reason"),
    [
        (PORTAL, "Ry(A), ux(B)", "not the movement of a joint"),
        (PORTAL + "hinges: [B]\n", "rotation(B), ux(B)", "every member is pinned at B"),
        (PORTAL.replace("B: [0, 4]", "B: [1, 4]"), "ux(B), ux(B)", "member AB would have to deform"),
    ],
)
def test_an_entry_with_no_meaning_is_refused(text, entry, reason):
    with pytest.raises(ExgenError, match=reason):
        _ = loads(f"{text}find: {{K: 'stiffness({entry})'}}").results


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (PORTAL.replace("B: [0, 4]", "B: [1, 4]"), "AB slopes, so it needs its EA"),
        (PORTAL.replace("fixed", "pin") + "section: {EI: 9000, EA: 6e5}\n", "it has 8 freedoms"),
        (PORTAL.replace("D: fixed", "D: {type: roller, angle: 60}"), "a support slopes"),
    ],
)
def test_an_unsuitable_structure_is_told_why(text, reason):
    with pytest.raises(Unsuitable, match=reason):
        loads(text + "find: {R: Ry(A)}").worked("stiffness")


def test_the_sheet_numbers_the_freedoms():
    variant = load_template("stiffness-frame").draw(seed=1)._variant
    assert "horizontal displacement of B and C, positive to the right" in variant.statement
    assert [part.symbol for part in variant.parts[:5]] == ["K_{11}", "K_{12}", "K_{22}", "d_{1}", "d_{2}"]
