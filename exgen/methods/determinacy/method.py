"""The steps of counting, alone or before another method."""

from collections.abc import Callable
from functools import partial

from exgen.derivation.expressions import Constant
from exgen.derivation.working import Working
from exgen.mechanics.separate import COUNTS
from exgen.methods.determinacy import wording
from exgen.methods.determinacy.kinematic_degree import Freedoms
from exgen.methods.determinacy.layout import Kind
from exgen.methods.determinacy.mechanisms import check_by_moments
from exgen.methods.determinacy.several import each_structure
from exgen.methods.determinacy.stability import explain_stability
from exgen.methods.determinacy.static_degree import check_static_degree, find_static_degree
from exgen.methods.determinacy.tally import take_tally
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics.wording import CHECK
from exgen.methods.unsuitable import Unsuitable

# The registry takes `COUNTS` from here too.
__all__ = ["COUNTS", "answer_counts", "by_counting"]


def by_counting(working: Working) -> None:
    for quantity in working.open():
        if quantity.name not in COUNTS:
            raise Unsuitable(f"it does not find {quantity}.")
    _check_at_the_close(working, answer_counts(working))


def _check_at_the_close(working: Working, checks: list[Callable[[], None]]) -> None:
    def close() -> None:
        working.step(CHECK, is_numbered=False)
        for check in checks:
            check()

    working.at_the_close(close)


def answer_counts(working: Working) -> list[Callable[[], None]]:
    """Answers the degrees and the stability, as far as they are asked. Gives what writes a second count of each.

    A separate structure that is asked about by name has its second count at once.
    """
    for one in each_structure(working):
        _check_at_the_close(one, _answer_counts_of_one(one))
    if working.answers and not working.open(*COUNTS):
        return []
    return _answer_counts_of_one(working)


def _answer_counts_of_one(working: Working) -> list[Callable[[], None]]:
    asks_stability = bool(working.open("stable"))
    asks_kinematic = bool(working.open("kinematic_degree"))
    needs_static = asks_stability or bool(working.open("static_degree")) or not asks_kinematic
    # The movements are listed without the tally, which only their check uses.
    tally = take_tally(working if needs_static else working.aside(), Kind.of(working.structure))
    checks: list[Callable[[], None]] = []
    if needs_static:
        working.plan(wording.PLAN_STATIC)
        degree = find_static_degree(working, tally)
        checks.append(partial(check_static_degree, working, tally, degree))
    if asks_kinematic:
        working.plan(wording.PLAN_KINEMATIC)
        freedoms = Freedoms(working, tally)
        freedoms.answer()
        checks.append(freedoms.check)
    if asks_stability:
        working.plan(wording.PLAN_STABILITY)
        is_stable = Statics(in_floats(working.structure)).is_stable
        for quantity in working.open("stable"):
            working.answer(quantity, Constant(is_stable))
        working.at_the_close(lambda: explain_stability(working, int(degree.number), is_stable=is_stable))
        if not is_stable:
            checks.append(partial(check_by_moments, working))
    return checks
