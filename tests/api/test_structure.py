"""`Structure` from short forms, from objects, and from both."""

import copy
import json
import math
import pickle
from dataclasses import FrozenInstanceError, asdict, replace
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest

from exgen.api import (
    Arch,
    AxleTrain,
    ExgenError,
    JointLoad,
    LineLoad,
    Member,
    PointLoad,
    SolvedStructure,
    Structure,
    Support,
    Units,
    load,
    loads,
    solve,
    write_structure,
)

# A propped cantilever: the prop takes 3wL/8 = 30.
PRATT = {"type": "pratt", "panels": 4, "panel": 4, "height": 3}
SHORT = {
    "joints": {"A": [0, 0], "B": [8, 0]},
    "members": ["AB"],
    "supports": {"A": "fixed", "B": "roller"},
    "loads": [{"member": "AB", "w": -10}],
}
OBJECTS = {
    "joints": {"A": (0, 0), "B": (8, 0)},
    "members": [Member("A", "B")],
    "supports": {"A": Support("fixed"), "B": Support("roller")},
    "loads": [LineLoad("AB", (-10, -10))],
}
CROWNED = {"A": (0, 0), "C": (10, 4), "B": (20, 0)}
ARCH = Arch(("A", "C", "B"))


@pytest.mark.parametrize("keyword", SHORT)
def test_short_forms_and_objects_mix(keyword):
    for mixed in (SHORT | {keyword: OBJECTS[keyword]}, OBJECTS | {keyword: SHORT[keyword]}):
        assert Structure(**mixed) == Structure(**OBJECTS)
        assert solve(Structure(**mixed))["Ry(B)"] == pytest.approx(30)


@pytest.mark.parametrize(
    "changes",
    [
        {"joints": {"A": np.zeros(2), "B": ("8000 mm", Fraction(0))}},
        {"loads": [LineLoad("AB", w=-4), {"member": "AB", "w": "-6000 N/m"}]},
        {"loads": [LineLoad("AB", (-10, -10), end=3), LineLoad("AB", np.array([-10, -10]), start=3)]},
        {"members": [Member("A", "B", EI="8000 kN*m^2")], "units": Units()},
        {"members": {"AB": None}, "supports": {"A": "fixed", "B": Support("roller", angle=90)}},
    ],
)
def test_other_ways_to_say_the_same(changes):
    assert solve(Structure(**SHORT | changes))["Ry(B)"] == pytest.approx(30)


@pytest.mark.parametrize("section", [{}, {"EI": 2}, {"E": "200 GPa", "I": "40e6 mm^4"}])
def test_results_and_their_units_are_those_of_a_file(section):
    given = SHORT | {"section": section, "find": {"turn": "rotation(B)"}}
    from_file = loads(json.dumps(given))
    assert Structure(**given) == from_file.structure
    assert solve(Structure(**given)).results == from_file.results


def test_bars_by_name_and_as_objects():
    truss = Structure(
        joints={"A": (0, 0), "B": (8, 0), "C": (4, 3)},
        bars=["AC", Member("C", "B")],
        members=[Member("A", "B", is_bar=True)],
        supports={"A": "pin", "B": "roller"},
        loads=[JointLoad("C", fy=-12)],
    )
    assert all(member.is_bar for member in truss.members)
    assert solve(truss)["N(AB)"] == pytest.approx(6 * 4 / 3)


@pytest.mark.parametrize(
    "arch",
    [{"arches": ["ACB"]}, {"arches": [ARCH]}, {"members": [Member("A", "C", arch=ARCH), Member("C", "B", arch=ARCH)]}],
)
def test_a_three_hinged_arch_thrusts_by_pl_over_4h(arch):
    supports = {"A": "pin", "B": "pin"}
    structure = Structure(CROWNED, supports=supports, hinges=["C"], loads=[{"joint": "C", "fy": -8}], **arch)
    assert solve(structure)["Rx(A)"] == pytest.approx(8 * 20 / (4 * 4))


def test_objects_come_through_whole_beside_short_forms():
    slanting = PointLoad("AB", at=2.5, fx=3, fy=-3, angle=315, label="P")
    train = AxleTrain((20, 10), (2,))
    structure = Structure(**SHORT | {"loads": [slanting], "deck": ["A", "B"], "moving": {"truck": train}})
    assert asdict(structure.loads[0]) == pytest.approx(asdict(slanting))
    assert structure.moving == {"truck": train}


def test_symbols_give_formulas():
    changes = {"joints": {"A": [0, 0], "B": ["L", 0]}, "loads": [{"member": "AB", "w": "-w"}], "symbols": ["L", "w"]}
    solved = solve(Structure(**SHORT | changes))
    assert str(solved["M(AB, L/2)"]) == "L**2*w/16"


@pytest.mark.parametrize("given", [SHORT, OBJECTS])
def test_it_is_still_a_frozen_dataclass(given):
    structure = Structure(*given.values())
    solved = solve(structure)
    assert isinstance(solved.structure, Structure)
    assert not isinstance(solved, Structure)
    assert solved.structure == structure == pickle.loads(pickle.dumps(structure)) == copy.deepcopy(structure)
    assert structure != replace(structure, loads=[])
    for original in (structure, solved.structure):
        assert solve(replace(original, supports={"A": "pin", "B": "roller"}))["Ry(B)"] == pytest.approx(40)
    with pytest.raises(FrozenInstanceError):
        structure.loads = ()


def test_a_changed_stiffness_is_not_taken_for_a_ratio():
    stiff = replace(Structure(**SHORT), members=[Member("A", "B", EI=8000)])
    turn = solve(stiff).result("rotation(B)")
    assert (turn.value, turn.unit) == (pytest.approx(10 * 8**3 / (48 * 8000)), "rad")


@pytest.mark.parametrize("base", [SHORT, OBJECTS])
@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"suports": {}}, "unknown keyword 'suports'. Did you mean 'supports'"),
        ({"joints": None}, "joints is empty"),
        ({"joints": {"A": (0, 0), "B": (math.nan, 0)}}, "in joints: nan is not a finite number"),
        ({"joints": {"A": (0, 0), "B": (8, 0, 0)}}, "in joints"),
        ({"joints": {"A": (0, 0), "B": (10**400, 0)}}, "not a finite number"),
        ({"members": "AB"}, "members must be a list or a dict"),
        ({"members": [("A", "B")]}, "neither a name nor a Member"),
        ({"members": ["AB", Member("A", "B")]}, "AB is listed twice"),
        ({"members": ["AC"]}, "AC is not the names of two joints"),
        ({"members": [Member("A", "B", arch="ACB")]}, "not an Arch"),
        ({"members": [Member("A", "C", arch=ARCH)], "section": {}}, "needs the halves AC and CB"),
        ({"supports": {"A": Support("fixed", dy=math.inf)}}, "in supports: inf"),
        ({"supports": {"A": Support("glued")}}, "'glued' is not known"),
        ({"loads": [{"member": "AB", "fz": 1}]}, "in loads: unknown key 'fz'"),
        ({"loads": [{"joint": "B", "fy": "3 m"}]}, "in loads: '3 m'"),
        ({"loads": [JointLoad("B", fy=True)]}, "True is not a finite number"),
        ({"loads": [JointLoad("B", fy=None)]}, "fy of a JointLoad cannot be None"),
        ({"loads": [LineLoad("AB", (1, 1), direction="z")]}, "'z' is not known"),
        ({"loads": JointLoad("B", fy=1)}, "loads must be a list"),
        ({"loads": [object()]}, "in loads"),
        ({"units": "kN"}, "units must be a mapping"),
        ({"relative_stiffness": 3}, "relative_stiffness lists"),
    ],
)
def test_a_bad_structure_is_refused_with_its_cause(base, changes, cause):
    with pytest.raises(ExgenError, match=cause):
        solve(Structure(**base | changes))


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Structure(), "give joints"),
        (lambda: Structure({}, joints={}), "joints is given twice"),
        (lambda: solve(SHORT), "must be a Structure"),
        (lambda: SolvedStructure(None), "a Structure is needed here, not None"),
        (lambda: load(None), "`path` must be text or a path, not None"),
        (lambda: load("missing.yaml"), "missing.yaml: cannot be read"),
        (lambda: load("a\0b"), "zero byte"),
        (lambda: loads(b"joints:"), "`text` must be text"),
        (lambda: solve(Structure(**SHORT))[3], "`expression` must be text, not 3"),
        (lambda: solve(Structure(**SHORT)).diagram("AB", None), "`field` must be text"),
        (lambda: solve(Structure(**SHORT)).diagram("AB", "M")("two"), "a position must be a number, not 'two'"),
        (lambda: solve(Structure(**SHORT)).diagram("AB", "M")(float("nan")), "a position must be a number"),
        (lambda: solve(Structure(**SHORT)).diagram("AB", "m")(99), "99 is off the diagram"),
        (lambda: replace(Structure(**SHORT, section={"EI": 2}), section={"EI": 1}), "`section` does not change"),
        (lambda: replace(Structure(truss=PRATT), truss=PRATT | {"height": 6}), "those of a truss already"),
        (lambda: Units(3), "'3' is not a unit of"),
        (lambda: write_structure(solve(Structure(**SHORT)), "beam.png"), "must end in .pdf or .svg"),
    ],
)
def test_a_bad_call_is_refused_with_its_cause(call, cause):
    with pytest.raises(ExgenError, match=cause):
        call()


def test_a_notebook_shows_the_figure_with_labels_as_text():
    labelled = Structure(**SHORT | {"loads": [{"joint": "B", "fy": -1, "label": "<script>"}]})
    svg = ElementTree.fromstring(solve(labelled)._repr_svg_())
    assert "<script>" in "".join(svg.itertext())


def test_diagrams_are_written(tmp_path):
    path = write_structure(solve(Structure(**SHORT)), tmp_path / "beam.svg")
    assert "Bending moment" in path.read_text(encoding="utf-8")
