"""Influence lines as displaced shapes, against closed forms."""

import pytest

from exgen.api import loads
from exgen.derivation.asked import values_shown
from exgen.derivation.graph import Ask, Conclusion, Definition, Finding, Request
from exgen.derivation.printing.solution import print_solution
from exgen.methods.registry import derive
from exgen.methods.unsuitable import Unsuitable

PROPPED = "joints: {A: [0, 0], B: [9, 0]}\nmembers: [AB]\nsupports: {A: fixed, B: roller}\ndeck: [A, B]\n"
THREE_SPANS = """
joints: {A: [0, 0], B: [10, 0], C: [20, 0], D: [30, 0]}
members: [AB, BC, CD]
supports: {A: pin, B: roller, C: roller, D: roller}
deck: [A, B, C, D]
moving: {lane: {w: 6}, cart: {axles: [5]}}
"""
RELEASED_END = """
joints: {A: [0, 0], B: [8, 0], C: [10, 0], D: [15, 0]}
members: {AB: {}, BC: {}, CD: {pinned: [C]}}
supports: {A: pin, B: roller, D: roller}
deck: [A, B, C, D]
"""


def request(beam, *finds):
    solved = loads(beam + "find: {" + ", ".join(f"q{k}: '{find}'" for k, find in enumerate(finds)) + "}")
    return Request(solved.structure, [Ask((quantity,)) for quantity in solved._wanted()])


def test_the_prop_of_a_cantilever():
    """A unit force at the tip moves it by L³/3EI, and the ordinate is x²(3L − x)/2L³."""
    derivation = derive("muller-breslau", request(PROPPED, "influence(Ry(B), 3)"))
    values = {value.symbol: value.stored for value in values_shown(derivation.steps)}
    assert [values["m_{A}"], values["f"], values["B_{y}(3)"]] == pytest.approx([9, 9**3 / 3, 9 * 24 / (2 * 9**3)])


def test_three_equal_spans_have_the_tabulated_coefficients():
    finds = ("moving_min(M(BC, 0), lane)", "moving_max(Ry(A), lane)", "moving_max(M(BC, 5), lane)")
    derivation = derive("muller-breslau", request(THREE_SPANS, *finds))
    assert list(derivation.results.values()) == pytest.approx([-7 / 60 * 600, 0.45 * 60, 0.075 * 600])


def test_the_spans_to_load_are_read_from_the_line():
    asked = request(THREE_SPANS, *(f"influence(Ry(A), {x})" for x in (5, 15, 25)))
    choice = Ask(tuple(asked.wanted), kind="choice", chosen=("AB", "CD"))
    steps = derive("muller-breslau", Request(asked.structure, [choice])).steps
    (conclusion,) = (block for step in steps for block in step.blocks if isinstance(block, Conclusion))
    assert "positive" in conclusion.sentence.text
    # The signs come from a sketch, with no ordinates worked out on the page.
    assert values_shown(steps) == []


@pytest.mark.parametrize("method", ["muller-breslau", "influence-lines"])
def test_a_released_end_is_a_hinge(method):
    derivation = derive(method, request(RELEASED_END, "influence(Ry(B), 10)", "influence(M(AB, 4), 12)", "length(AB)"))
    assert list(derivation.results.values()) == pytest.approx([10 / 8, -0.6, 8])
    assert print_solution(derivation).steps


@pytest.mark.parametrize(
    ("find", "reason"),
    [
        ("moving_max(Ry(A), cart)", "only a uniform load"),
        ("influence(M(AB, 0), 3)", "nothing to release"),
        ("influence(N(AB, 1), 3)", "it releases a vertical reaction"),
    ],
)
def test_what_does_not_suit(find, reason):
    with pytest.raises(Unsuitable, match=reason):
        derive("muller-breslau", request(THREE_SPANS, find))


def test_each_ordinate_stands_under_the_formula_that_gives_it():
    beam = "joints: {A: [0, 0], B: [8, 0]}\nmembers: [AB]\nsupports: {A: pin, B: roller}\ndeck: [A, B]\n"
    derivation = derive("influence-lines", request(beam, "influence(V(AB, 2), 6)", "influence(V(AB, 2), 1)"))
    lines = [block for block in derivation.steps[-1].blocks if isinstance(block, Definition | Finding)]
    order = [block.value.stored if isinstance(block, Finding) else "formula" for block in lines]
    assert order == ["formula", -1 / 8, -2 / 8, "formula", 6 / 8, 2 / 8]
