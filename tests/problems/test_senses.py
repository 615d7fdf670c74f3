from exgen.api import loads
from exgen.mechanics.quantities import Quantity
from exgen.problems.senses import inward_sense


def test_a_member_is_not_taken_for_a_support_of_the_same_name():
    beam = loads("joints: {A: [0, 0], B: [4, 0], AB: [8, 0]}\nmembers: [AB, BAB]\nsupports: {A: pin, AB: roller}")
    assert inward_sense(beam.structure, Quantity("Rx", ("A",))) == "right"
    assert inward_sense(beam.structure, Quantity("ux", ("AB",))) == "left"
    assert inward_sense(beam.structure, Quantity("ux", ("AB", 1.0))) == ""
