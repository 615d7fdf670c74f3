"""A rafter 4√2 = 5.656854 long, on a pin and a roller, with positions written as its rounded length."""

import json
from math import sqrt

import pytest

from exgen.api import ExgenError, LineLoad, Member, Structure, Support, loads, solve
from exgen.problems.building import draw_variant
from exgen.problems.template import parse_template

LENGTH = 4 * sqrt(2)
ROUNDED_UP = [5.66, 5.657, 5.6569, "5657 mm", "18.6 ft", "223 in"]


def rafter(load, **changes):
    structure = {
        "joints": {"A": [0, 0], "B": [4, 4]},
        "members": ["AB"],
        "supports": {"A": "pin", "B": "roller"},
        "loads": [{"member": "AB", **load}],
    }
    return loads(json.dumps(structure | changes))


@pytest.mark.parametrize("end", ROUNDED_UP)
def test_loads_reach_the_end(end):
    assert rafter({"w": -10, "to": end})["Ry(B)"] == pytest.approx(5 * LENGTH, rel=1e-12)
    assert rafter({"fy": -10, "at": end})["Ry(B)"] == pytest.approx(10, rel=1e-12)


@pytest.mark.parametrize("end", ROUNDED_UP)
def test_sections_reach_the_end(end):
    solved = rafter({"w": -10})
    assert solved[f"M(AB, {end})"] == 0
    assert solved[f"V(AB, {end})"] == pytest.approx(-20, rel=1e-12)
    assert solved[f"height(AB, {end})"] == pytest.approx(4, rel=1e-12)


@pytest.mark.parametrize("position", [5.8, 5.7, 5.67, 5.658])
def test_any_other_position_past_the_end_is_refused_with_the_true_length(position):
    with pytest.raises(ExgenError, match=r"runs from 0 to 5\.65685"):
        rafter({"w": -10, "to": position})
    with pytest.raises(ExgenError, match=r"runs from 0 to 5\.65685"):
        rafter({"w": -10})[f"M(AB, {position})"]


def test_a_length_rounded_down_stays_where_it_was_written():
    solved = rafter({"fy": -10, "at": 7.07}, joints={"A": [0, 0], "B": [5, 5]})
    assert solved["Ry(B)"] == pytest.approx(10 * 7.07 / sqrt(50), rel=1e-12)


@pytest.mark.parametrize(("side", "end"), [(4, 5.657), (5, 7.07)])
def test_a_redundant_moment_is_at_the_end_whichever_way_the_length_was_rounded(side, end):
    solved = rafter({"w": -10}, joints={"A": [0, 0], "B": [side, side]}, supports={"A": "pin", "B": "fixed"})
    assert solved[f"flexibility(1, 1, M(AB, {end}))"] == pytest.approx(side * sqrt(2) / 3)


def test_a_unit_load_reaches_the_end_of_the_deck():
    solved = rafter({"w": -10}, joints={"A": [0, 0], "B": ["4*sqrt(2)", 0]}, deck=["A", "B"])
    assert solved["influence(Ry(B), 5.66)"] == pytest.approx(1, rel=1e-12)
    with pytest.raises(ExgenError, match=r"runs from 0 to 5\.65685"):
        solved["influence(Ry(B), 5.7)"]


def test_a_load_in_symbols_reaches_the_end():
    assert str(rafter({"w": "-w", "to": 5.657}, symbols=["w"])["Ry(B)"]) == "2*sqrt(2)*w"


def test_a_structure_built_in_python_reaches_the_end():
    structure = Structure(
        joints={"A": (0, 0), "B": (4, 4)},
        members=[Member("A", "B")],
        supports={"A": Support("pin"), "B": Support("roller")},
        loads=[LineLoad("AB", w=(-10, -10), end=5.66)],
    )
    assert solve(structure)["Ry(B)"] == pytest.approx(5 * LENGTH, rel=1e-12)


def test_a_hand_method_reaches_the_end():
    solved = rafter({"w": -10, "to": 5.66}, find={"V": "V(AB, 5.66)"})
    assert list(solved.worked("equilibrium").results.values())[-1] == pytest.approx(-20, rel=1e-9)


@pytest.mark.parametrize(("customary", "scale"), [(False, 1), (True, 4)])
def test_the_parts_of_a_template_reach_the_end(customary, scale):
    text = """
    id: rafter
    title: Rafter
    topic: beams
    customary: true
    statement: Find the forces.
    structure:
      joints: {A: [0, 0], B: [4, 4]}
      members: [AB]
      supports: {A: pin, B: roller}
      loads: [{member: AB, w: -10, to: 5.66}]
    parts:
      V: {ask: Shear, answer: 'V(AB, 5.657)', unit: kN}
      M: {ask: Moment, kind: formula, answer: 'M(AB, x)', interval: [0, 5.66]}
    """
    shear, moment = draw_variant(parse_template(text, "rafter.yaml"), "1", customary=customary).parts
    assert shear.quantities[0].arguments[1] == pytest.approx(scale * LENGTH, rel=1e-12)
    assert moment.quantities[1].arguments[1] == pytest.approx(scale * LENGTH, rel=1e-12)
