"""An arch on its true curve, against PyNiteFEA on polygons of many straight members."""

import math
from itertools import pairwise

import numpy as np
import pytest

from exgen.api import Arch, JointLoad, LineLoad, Member, Structure, Support, solve
from tests.mechanics.pynite_model import pynite_model

EI, EA = 3e4, 4e5
SUPPORTS = {"A": Support("fixed"), "B": Support("pin")}
CROWN_LOAD = JointLoad("C", 12, -30)
# Both curves pass through A, C and B, with the springings at different levels.
CURVES = {"parabola": lambda x: 4 - (x - 8) ** 2 / 16, "circle": lambda x: math.sqrt(169 - (x - 8) ** 2) - 9}


def polygon(height, direction, sides):
    """Reactions and the movement of C, with `sides` members in each half."""
    xs = [*np.linspace(0, 6, sides + 1)[:-1], *np.linspace(6, 19, sides + 1)]
    names = ["A", *(f"P{k}" for k in range(1, sides)), "C", *(f"Q{k}" for k in range(1, sides)), "B"]
    joints = {name: (x, height(x)) for name, x in zip(names, xs, strict=True)}
    loads = [
        LineLoad(a + b, tuple(-2 - (joints[j][0] - 6) for j in (a, b)), 0, math.dist(joints[a], joints[b]), direction)
        for a, b in pairwise(names[sides:])
    ]
    members = [Member(a, b, EI, EA) for a, b in pairwise(names)]
    nodes = pynite_model(Structure(joints, members, SUPPORTS, [CROWN_LOAD, *loads])).nodes
    found = (nodes["A"].RxnFX, nodes["A"].RxnFY, nodes["A"].RxnMZ, nodes["C"].DX, nodes["C"].DY, nodes["B"].RZ)
    return np.array([result["Combo 1"] for result in found])


@pytest.mark.parametrize("direction", ["y", "x", "normal", "axial"])
@pytest.mark.parametrize("shape", CURVES)
def test_an_arch_is_the_limit_of_its_polygons(shape, direction):
    height, arch = CURVES[shape], Arch(("A", "C", "B"), shape)
    solved = solve(
        Structure(
            {name: (x, height(x)) for name, x in (("A", 0), ("C", 6), ("B", 19))},
            [Member("A", "C", EI, EA, arch=arch), Member("C", "B", EI, EA, arch=arch)],
            SUPPORTS,
            [CROWN_LOAD, LineLoad("CB", (-2, -15), direction=direction)],
        )
    )
    coarse, fine = (polygon(height, direction, sides) for sides in (20, 40))
    asked = ("Rx(A)", "Ry(A)", "Rm(A)", "ux(CB, 0)", "uy(AC, 6)", "rotation(CB, 13)")
    # A polygon's error falls with the square of its sides, which Richardson's extrapolation removes.
    assert [solved[quantity] for quantity in asked] == pytest.approx((4 * fine - coarse) / 3, rel=1e-3)
