import random

import numpy as np
import pytest

from exgen.mechanics.analysis import Analysis
from tests.mechanics.pynite_model import equivalent_forces, internal_forces, pynite_model
from tests.mechanics.random_structures import random_beam, random_frame, random_truss, with_releases, with_strains

CASE = "Combo 1"
# Shares of a member's length. No random load starts, ends or acts at one, so no diagram jumps there.
SECTIONS = (0.063, 0.437, 0.941)


def assert_close(ours, theirs):
    assert np.abs(np.subtract(ours, theirs)).max() <= 1e-6 * np.abs(theirs).max() + 1e-12


@pytest.mark.parametrize("seed", range(80))
@pytest.mark.parametrize("build", [random_beam, random_frame, random_truss])
def test_reactions_displacements_and_internal_forces_agree(build, seed):
    assert_agrees(build(random.Random(seed)))


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("build", [random_beam, random_frame])
def test_released_ends_agree(build, seed):
    assert_agrees(with_releases(build)(random.Random(seed)))


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("build", [random_beam, with_releases(random_frame), random_truss])
def test_temperature_and_misfit_agree_with_their_equivalent_loads(build, seed):
    rng = random.Random(seed)
    assert_agrees(with_strains(build(rng), rng))


def assert_agrees(structure):
    solution = Analysis(structure).solution
    model = pynite_model(structure)
    supported = [model.nodes[joint] for joint in structure.supports]
    assert_close(
        [solution.reaction(joint) for joint in structure.supports],
        [(node.RxnFX[CASE], node.RxnFY[CASE], node.RxnMZ[CASE]) for node in supported],
    )
    assert_close(
        [solution.translation(joint) for joint in structure.joints],
        [(model.nodes[joint].DX[CASE], model.nodes[joint].DY[CASE]) for joint in structure.joints],
    )
    ours = []
    theirs = []
    for member in structure.members:
        for share in SECTIONS:
            position = share * structure.axis(member).span
            ours.append([solution.field(member.name, name)(position) for name in "NVM"])
            loaded = internal_forces(model, member.name, position)
            theirs.append(np.subtract(loaded, equivalent_forces(structure, member)))
    assert_close(ours, theirs)
