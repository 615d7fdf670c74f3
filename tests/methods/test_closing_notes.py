"""What is said before the closing diagrams, and the check after them."""

import pytest

from exgen.derivation.graph import Check, Request
from exgen.derivation.printing.solution import print_solution
from exgen.derivation.working import Working
from exgen.mechanics.loads import JointLoad, LineLoad
from exgen.mechanics.model import Member, Structure, Support
from exgen.methods.statics.bulges import explain_bulges
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import check_by_moments, find_reactions


def solved_cantilever(member, loads):
    structure = Structure({"A": (0, 0), "B": (4, 0)}, [member], supports={"A": Support("fixed")}, loads=loads)
    loading = Loading.of(Working(Request(structure, asks=())))
    find_reactions(loading)
    return loading


@pytest.mark.parametrize("member", [Member("A", "B"), Member("B", "A")], ids=["rightward", "leftward"])
@pytest.mark.parametrize(
    ("w", "face", "curve"),
    [((-5, -5), "underside", "parabola that bulges to the positive"), ((0, 5), "top", "cubic that bulges to the neg")],
)
def test_a_bulge_follows_the_load_and_not_the_sign_of_the_moment(member, w, face, curve):
    loading = solved_cantilever(member, [LineLoad(member.name, w)])
    explain_bulges(loading)
    paragraph = print_solution(loading.working.finished("")).steps[-1].blocks[-1]
    assert f"the {face} of" in paragraph
    assert curve in paragraph


@pytest.mark.parametrize(("loads", "count"), [([], 0), ([JointLoad("B", fx=3)], 1)], ids=["no load", "axial load"])
def test_no_check_is_made_of_an_empty_sum(loads, count):
    loading = solved_cantilever(Member("A", "B"), loads)
    check_by_moments(loading)
    blocks = [block for step in loading.working.finished("").steps for block in step.blocks]
    checks = [block for block in blocks if isinstance(block, Check)]
    assert len(checks) == count
    assert all(len(check.relation.left.terms) > 1 for check in checks)
