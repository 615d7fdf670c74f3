import random

import numpy as np
import pytest

from exgen.mechanics.analysis import Analysis
from tests.mechanics.pynite_model import pynite_model
from tests.mechanics.random_structures import random_beam, random_frame, random_truss

CASE = "Combo 1"


def assert_close(ours, theirs):
    assert np.abs(np.subtract(ours, theirs)).max() <= 1e-6 * np.abs(theirs).max() + 1e-12


@pytest.mark.parametrize("seed", range(80))
@pytest.mark.parametrize("build", [random_beam, random_frame, random_truss])
def test_reactions_displacements_and_internal_forces_agree(build, seed):
    structure = build(random.Random(seed))
    solution, model = Analysis(structure).solution, pynite_model(structure)
    supported = [model.nodes[joint] for joint in structure.supports]
    assert_close(
        [solution.reaction(joint) for joint in structure.supports],
        [(node.RxnFX[CASE], node.RxnFY[CASE], node.RxnMZ[CASE]) for node in supported],
    )
    assert_close(
        [solution.translation(joint) for joint in structure.joints],
        [(model.nodes[joint].DX[CASE], model.nodes[joint].DY[CASE]) for joint in structure.joints],
    )
    ours, theirs = [], []
    for member in structure.members:
        position, peer = 0.437 * structure.axis(member).span, model.members[member.name]
        axial, shear, moment = (solution.field(member.name, name)(position) for name in "NVM")
        # PyNite takes compression as positive, and signs V and M by its own local axes.
        ours.append((axial, abs(shear), abs(moment)))
        theirs.append((-peer.axial(position), abs(peer.shear("Fy", position)), abs(peer.moment("Mz", position))))
    assert_close(ours, theirs)
