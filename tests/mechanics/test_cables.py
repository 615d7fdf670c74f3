import math
import random

import numpy as np
import pytest

from exgen.errors import ExgenError
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.hanging import Cable
from exgen.mechanics.loads import LineLoad, PointLoad
from exgen.mechanics.model import Member, Structure, Support
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.transforms import in_customary_units, mirrored
from exgen.structure_files.solved import SolvedStructure, parse_structure

ENDS = "joints: {A: [0, 0], B: [12, 5]}\nsupports: {A: pin, B: pin}\n"
LOADED = "\nloads: [{member: AB, at: 7, fy: -20}]"


def random_cable(rng, cable):
    span = rng.randint(10, 60)
    start, end = sorted(span * k / 8 for k in rng.sample(range(9), 2))
    loads = [PointLoad("AB", span * rng.randint(0, 10) / 10, fy=-rng.randint(5, 50)) for _ in range(2)]
    loads.append(LineLoad("AB", (-rng.randint(1, 9), -rng.randint(0, 9)), start, end, per="projection"))
    joints = {"A": (3, 2), "B": (3 + rng.choice([-1, 1]) * span, rng.randint(-8, 8))}
    return Structure(joints, [Member("A", "B", cable=cable)], dict.fromkeys("AB", Support("pin")), loads)


@pytest.mark.parametrize("seed", range(12))
def test_the_three_ways_to_fix_a_cable_agree(seed):
    pull = random.Random(seed).choice([15, 80, 900])
    structure = random_cable(random.Random(seed), Cable(H=pull))
    solved = SolvedStructure(structure)
    axis = structure.axis("AB")
    points = np.array([axis.point(x) for x in np.linspace(0, axis.span, 4001)])
    polygon = np.linalg.norm(np.diff(points, axis=0), axis=1).sum()
    assert solved["cable_length(AB)"] == pytest.approx(polygon, rel=1e-6)
    for cable in (Cable(through=axis.point(0.37 * axis.span)), Cable(length=solved["cable_length(AB)"])):
        other = SolvedStructure(random_cable(random.Random(seed), cable))
        assert abs(other["Rx(A)"]) == pytest.approx(pull, rel=1e-8)


@pytest.mark.parametrize("seed", range(12))
def test_the_reactions_balance_the_loads_and_a_mirrored_or_restated_cable_is_alike(seed):
    level = random_cable(random.Random(seed), Cable(H=70))
    axis = level.axis("AB")
    structure = random_cable(random.Random(seed), Cable(through=axis.point(axis.span / 2)))
    solved = SolvedStructure(structure)
    first, second, line = structure.loads
    spread = sum(line.w) / 2 * (line.end - line.start)
    assert solved["Ry(A)"] + solved["Ry(B)"] == pytest.approx(-first.fy - second.fy - spread)
    centroid = line.start + (line.end - line.start) * (line.w[0] + 2 * line.w[1]) / (3 * sum(line.w))
    about_a = axis.heading * (
        first.fy * first.at + second.fy * second.at + spread * centroid + solved["Ry(B)"] * axis.span
    )
    assert about_a == pytest.approx(solved["Rx(B)"] * axis.rise, abs=1e-8)
    greatest = Quantity("max_N", ("AB",))
    assert Analysis(mirrored(structure)).value(greatest) == pytest.approx(solved["max_N(AB)"])
    assert Analysis(in_customary_units(structure)).value(greatest) == pytest.approx(0.2 * solved["max_N(AB)"])


def test_a_uniformly_loaded_cable_in_symbols():
    cable = parse_structure("""
        symbols: [w, L, h]
        joints: {A: [0, 0], B: [L, 0]}
        cables: {AB: {through: [L/2, -h]}}
        supports: {A: pin, B: pin}
        loads: [{member: AB, w: -w, per: projection}]
    """)

    def at_numbers(quantity):
        formula = cable[quantity]
        values = {"w": 7, "L": 64, "h": 9}
        return float(formula.subs({symbol: values[symbol.name] for symbol in formula.free_symbols}))

    assert str(cable["Rx(B)"]) == "L**2*w/(8*h)"
    assert at_numbers("max_N(AB)") == pytest.approx(7 * 64 / 2 * math.hypot(1, 64 / 36))
    assert at_numbers("cable_length(AB)") == pytest.approx(math.hypot(32, 18) + 64**2 / 72 * math.asinh(36 / 64))


def test_two_cables_share_a_support_and_an_unloaded_one_is_straight():
    cables = parse_structure("""
        joints: {A: [0, 0], B: [10, 0], C: [14, -3]}
        cables: {AB: {through: [5, -1]}, BC: {H: 40}}
        supports: {A: pin, B: pin, C: pin}
        loads: [{member: AB, at: 5, fy: -16}]
    """)
    assert cables["Rx(B)"] == 0
    assert cables["Ry(B)"] == pytest.approx(8 + 30)
    assert cables["N(BC)"] == pytest.approx(50)
    assert cables["cable_length(CB)"] == pytest.approx(5)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("cables: {AB: {length: 13}}" + LOADED, ":3: cable AB: it is too short"),
        ("cables: {AB: {through: [6, 4]}}" + LOADED, "slack"),
        ("cables: {AB: {through: [6, 2.5]}}" + LOADED, "on its chord"),
        ("cables: {AB: {through: [13, -2]}}" + LOADED, "between its ends"),
        ("cables: {AB: {H: -5}}" + LOADED, "slack"),
        ("cables: {AB: {H: 0}}" + LOADED, "slack"),
        ("cables: {AB: {length: 15}}", "slack"),
        ("cables: {AB: {length: 15, H: 4}}" + LOADED, "exactly one"),
        ("cables: {AB: {}}" + LOADED, "exactly one"),
        ("cables: {AB: {H: 5}}\nloads: [{member: AB, w: -2}]", ":4: .*per: projection"),
        ("cables: {AB: {H: 5}}\nloads: [{member: AB, at: 2, fx: 3}]", "vertical force"),
        ("cables: {AB: {H: 5}}\nloads: [{member: AB, at: 12.5, fy: -3}]", "off member AB"),
        ("cables: {AB: {H: 5}}\nloads: [{member: AB, misfit: 3 mm}]", "only vertical loads"),
        ("cables: {AB: {H: 5}}\ndeck: [A, B]", "cannot be a deck"),
        ("cables: {AB: {H: 5}}\nfind: {drop: 'uy(AB, 3)'}", "loaded shape"),
        ("members: [AB]\nfind: {S: cable_length(AB)}", "not a cable"),
    ],
)
def test_a_cable_that_means_nothing_is_refused(text, message):
    with pytest.raises(ExgenError, match=message):
        _ = parse_structure(ENDS + text, "cable.yaml").results


def test_a_cable_needs_a_pin_at_each_end():
    with pytest.raises(ExgenError, match="pinned support at B"):
        parse_structure(ENDS.replace("B: pin", "B: roller") + "cables: {AB: {H: 5}}")
