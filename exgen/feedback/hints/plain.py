"""Hints that need no weighing: the author's own, and those for a choice or for the shape of a diagram."""

from typing import Any, NamedTuple

from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import DiagramKey, Stretch
from exgen.grading.verdicts import Verdict
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.separate import without_place
from exgen.problems.parts.part import Part

_WRONG_SHAPE = (
    "The ordinates are right, but a shape is not. "
    "The shear is one degree higher than the load, and the moment is one degree higher than the shear."
)
_WRONG_SHAPE_OF_LINE = (
    "The ordinates are right, but a shape is not. "
    "An influence line is straight where statics alone gives the effect, and across a panel of a truss."
)
_WRONG_SHAPE_ON_ARCH = (
    "The ordinates are right, but a shape is not. The height and the slope of an arch change along it, "
    "so its diagrams curve even between loads."
)
# By the diagram that is drawn.
_WRONG_BULGES = {
    "M": "On the tension side, a moment diagram bulges the way that the line load pushes, as a rope would.",
    "V": "The load is the slope of the shear, so the curve is steepest where the load is heaviest.",
    "N": "The load along the member is the slope of the axial force, so the curve is steepest where that is heaviest.",
    "influence": "The line is the deflected shape of the structure, once it is released and moved at the effect.",
}
_WRONG_BULGE_ON_ARCH = "Work out one more ordinate, midway between the two ends, and compare it with their mean."
_ARRANGEMENT = "The count alone does not settle stability. Check also how the supports and the members are arranged."
_BARS_MISSED = (
    "Your list seems to leave out a bar. Take away each idle bar that you find, and apply the rules again at its ends."
)
_BAR_TOO_MANY = (
    "Your list seems to hold a bar that carries force. Check for a load or a reaction at the joint you used."
)
_STABLE = Quantity("stable")


class Hint(NamedTuple):
    """`mistake` is empty if none was found. `step` is the title of the step that went wrong, if that is known."""

    text: str
    mistake: str = ""
    step: str = ""


def plain_hint(part: Part, reading: Any, analysis: Analysis | None) -> Hint | None:
    for mistake in part.mistakes:
        if mistake.key.judge(reading).verdict is Verdict.CORRECT:
            return Hint(mistake.hint, mistake.name)
    key = part.key
    if isinstance(key, DiagramKey):
        return _of_shapes(part, key, reading)
    if isinstance(key, ChoiceKey) and analysis and [without_place(each) for each in part.quantities] == [_STABLE]:
        counted = analysis.counted_by(part.quantities[0])
        is_hidden = not counted.value(_STABLE) and counted.value(Quantity("static_degree")) >= 0
        return Hint(_ARRANGEMENT, "stability taken from the count" if is_hidden else "")
    if isinstance(key, ChoiceKey) and analysis and _asks_for_idle_bars(part, key, analysis):
        if reading - set(key.correct):
            return Hint(_BAR_TOO_MANY, "a loaded bar taken as idle")
        return Hint(_BARS_MISSED, "an idle bar missed")
    return None


def _of_shapes(part: Part, key: DiagramKey, reading: list[Stretch]) -> Hint | None:
    drawn = [ordinate for stretch in reading for ordinate in (stretch.first, stretch.last)]
    if not all(key.has_ordinate(place, ordinate) for place, ordinate in enumerate(drawn)):
        return None
    name = part.quantities[0].name
    is_arch = key.takes_any_curve and name != "influence"
    if not all(key.has_degree(interval, stretch.degree) for interval, stretch in enumerate(reading)):
        if name == "influence":
            return Hint(_WRONG_SHAPE_OF_LINE, "a wrong shape")
        return Hint(_WRONG_SHAPE_ON_ARCH if is_arch else _WRONG_SHAPE, "a wrong shape")
    return Hint(_WRONG_BULGE_ON_ARCH if is_arch else _WRONG_BULGES[name], "a curve's bulge wrong or not given")


def _asks_for_idle_bars(part: Part, key: ChoiceKey, analysis: Analysis) -> bool:
    """Whether the right options are just the bars that carry no force."""
    forces = [quantity for quantity in part.quantities if quantity.name == "N" and not quantity.has_position]
    idle = {force.member for force in forces if not analysis.value(force)}
    return key.several and bool(idle) and idle == {key.options[index] for index in key.correct}
