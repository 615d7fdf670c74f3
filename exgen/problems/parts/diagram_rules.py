"""What diagrams of internal forces and influence lines have in common."""

from exgen.errors import ExgenError
from exgen.grading.directions import OPPOSITES
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.problems.parts.direction import Direction
from exgen.problems.parts.part import BuildContext
from exgen.problems.parts.schema import PartSpec
from exgen.problems.senses import convention, natural_sense, wordless_convention

MAX_INTERVALS = 12
# An ordinate may be the small difference of large ones, so its floor is higher than a number's.
FLOOR_SHARE = 0.005


def require_drawable(interval_count: int, structure: Structure, *, remedy: str) -> None:
    """`remedy` tells the author how to have fewer intervals."""
    if structure.is_symbolic:
        raise ExgenError("a diagram needs numbers, not symbols.")
    if interval_count > MAX_INTERVALS:
        raise ExgenError(f"a diagram may have {MAX_INTERVALS} intervals, not {interval_count}. {remedy}")


def chosen_sense(usual: str, spec: PartSpec, context: BuildContext) -> str:
    """The part's `positive`, which must be the usual sense or its opposite."""
    if not spec.positive:
        return usual
    allowed = (usual, OPPOSITES[usual]) if usual else ()
    return str(context.reader.word(spec.positive, allowed))


def direction_in(quantity: Quantity, sense: str, structure: Structure) -> Direction:
    """Where no direction word fits, as for the moment in a column, the solver's sign is kept and described."""
    natural = natural_sense(structure, quantity)
    if natural:
        return Direction(sense=sense, sign=1 if natural == sense else -1, words=convention(sense))
    return Direction(sense="", sign=1, words=wordless_convention(structure, quantity))
