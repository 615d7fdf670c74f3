"""What the closing check of a continuous beam can catch, and how its sunk support is drawn."""

import pytest

from exgen.api import loads
from exgen.derivation.graph import Ask, Request
from exgen.derivation.printing.lines import FailedCheck
from exgen.derivation.printing.solution import print_solution
from exgen.figures.teaching.scene import Size, fit
from exgen.mechanics.quantities import Quantity
from exgen.methods.indeterminate.spans import finish, reactions
from exgen.methods.indeterminate.three_moment import method
from exgen.methods.numeric.shapes import Movement
from exgen.methods.registry import derive
from exgen.methods.statics.sunk import as_sunk

THREE_SPANS = """
joints: {A: [0, 0], B: [4, 0], C: [10, 0], D: [15, 0]}
members: [AB, BC, CD]
supports: {A: pin, B: roller, C: roller, D: roller}
loads: [{member: AB, w: -10}, {member: BC, at: 2, fy: -45}, {member: CD, w: -12}]
find: {R: Ry(B)}
"""


def print_three_spans():
    request = Request(loads(THREE_SPANS).structure, [Ask((Quantity("Ry", ("B",)),))])
    return print_solution(derive("three-moment", request))


@pytest.mark.parametrize("joint", "BC")
def test_a_slip_in_either_equation_of_three_spans_fails_the_check(monkeypatch, joint):
    find_load_terms = method.find_load_terms

    def with_slip(assembly, joints):
        terms = find_load_terms(assembly, joints)
        return {end: 2 * term if end.joint == joint else term for end, term in terms.items()}

    monkeypatch.setattr(method, "find_load_terms", with_slip)
    with pytest.raises(FailedCheck, match=f"at {joint}"):
        print_three_spans()


@pytest.mark.parametrize("joint", "ABCD")
def test_a_slip_in_any_reaction_fails_the_check(monkeypatch, joint):
    held = reactions._held
    monkeypatch.setattr(reactions, "_held", lambda run: 2 * held(run) if joint in run.joints else held(run))
    # The diagrams would refuse forces that do not balance, before the check is reached.
    monkeypatch.setattr(finish, "_show_diagrams", lambda assembly, is_brief: None)
    with pytest.raises(FailedCheck):
        print_three_spans()


def test_a_sunk_support_is_drawn_under_the_deflected_beam():
    beam = loads(THREE_SPANS.replace("B: roller", "B: {type: roller, dy: -0.01}") + "section: {EI: 9000}").structure
    shape = {"AB": [Movement(0, 0, 0), Movement(2, 0, -0.02), Movement(4, 0, -0.01)]}
    sunk = as_sunk(beam, shape, Size.FULL)
    _, y = sunk.joints["_B"]
    assert "B" not in sunk.supports
    assert y * fit([beam], Size.FULL).scale == pytest.approx(-Size.FULL.value.deflection / 2)
