"""The portal and cantilever methods. They differ only in the forces that they give the columns first."""

from collections.abc import Callable
from functools import cache, partial

from exgen.derivation.expressions import length
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.storeys import NotRectangular
from exgen.methods.approximate import wording
from exgen.methods.approximate.bases import find_reactions
from exgen.methods.approximate.cantilever import find_column_forces
from exgen.methods.approximate.closing import approximate_forces, compare_with_exact
from exgen.methods.approximate.diagrams import show_diagrams
from exgen.methods.approximate.drawings import hinges_sketch
from exgen.methods.approximate.frame import Frame
from exgen.methods.approximate.joints import check_lowest_cut, solve_joints
from exgen.methods.approximate.portal import find_column_shears
from exgen.methods.approximate.results import Results
from exgen.methods.unsuitable import Unsuitable


def by_portal(working: Working) -> None:
    _work(working, "portal", find_column_shears)


def by_cantilever(working: Working) -> None:
    _work(working, "cantilever", find_column_forces)


def _work(working: Working, name: str, assume: Callable[[Frame], None]) -> None:
    _require_own_quantities(working, name)
    try:
        frame = Frame(working)
        _place_hinges(frame)
        assume(frame)
    except NotRectangular as reason:
        raise Unsuitable(str(reason)) from None
    working.plan(wording.PLAN, wording.PLANS[name], wording.SIGNS)
    working.use_signs(Sign.AXES, Sign.AXIAL, Sign.BENDING)
    for storey in frame.storeys:
        solve_joints(frame, storey)
    find_reactions(frame)
    results = Results(frame)
    results.answer_all()
    for quantity in working.open("length"):
        working.answer(quantity, length(frame.limbs[quantity.member].span))
    forces = cache(lambda: approximate_forces(frame))
    working.read_forces = lambda quantity: forces().value(quantity.effect)
    working.at_the_close(lambda: show_diagrams(frame, forces(), from_clockwise=results.end_moments.are_clockwise))
    working.at_the_close(lambda: check_lowest_cut(frame, is_portal=name == "portal"))
    working.at_the_close(lambda: compare_with_exact(working, forces(), name))


def _place_hinges(frame: Frame) -> None:
    working = frame.working
    working.step(wording.HINGES)
    working.draw(partial(hinges_sketch, frame))
    working.say(wording.HINGES_OVER_PINS if frame.has_pinned_bases else wording.HINGES_AT_MIDDLES, wording.AT_A_HINGE)


def _require_own_quantities(working: Working, name: str) -> None:
    asked = working.open("approximate")
    if not asked:
        raise Unsuitable(f"it finds only approximate values, such as approximate(Rx(A), {name}).")
    for quantity in asked:
        if quantity.approximation != name:
            raise Unsuitable(f"it does not find {quantity}.")
    if working.structure.is_symbolic:
        raise Unsuitable("it compares its answers with the exact ones only in numbers.")
