"""Errors carried through the members' own equations, in a beam with a released end."""

import pytest

from exgen.api import loads
from exgen.feedback.carried.end_moments import Unbalance, facing
from exgen.mechanics.quantities import Quantity

# At B, the stiffnesses are 4/4 for AB and 3/6 for BC.
BEAM = loads("""
joints: {A: [0, 0], B: [4, 0], C: [10, 0], D: [15, 0]}
members: {AB: {EI: 1}, BC: {EI: 1, pinned: [C]}, CD: {EI: 1}}
supports: {A: fixed, B: roller, C: roller, D: fixed}
loads: [{member: BC, w: -10}]
""")
ENDS = [("AB", "A"), ("AB", "B"), ("BC", "B"), ("BC", "C"), ("CD", "C")]


def shifts_of_ends(errors):
    shifts = Unbalance(BEAM.analysis).shifts(errors, {})
    return [[shift(Quantity("end_moment", end)) for end in ENDS] for shift in shifts]


def test_no_moment_passes_a_released_end():
    assert facing(BEAM.structure, ("AB", "B")) == ("BC", "B")
    assert facing(BEAM.structure, ("BC", "C")) is None
    assert facing(BEAM.structure, ("CD", "C")) is None


def test_a_wrong_fixed_end_moment_at_a_released_end_is_carried_to_the_other_end():
    """Releasing 6 carries −3 to B, of which AB takes back two thirds."""
    as_given, *_ = shifts_of_ends({Quantity("fixed_end_moment", ("BC", "C")): 6.0})
    assert as_given == pytest.approx([1, 2, -2, 0, 0])


def test_a_wrong_rotation_goes_through_the_modified_equation():
    assert pytest.approx([-1, -2, -1, 0, 0]) in shifts_of_ends({Quantity("rotation", ("B",)): 2.0})
