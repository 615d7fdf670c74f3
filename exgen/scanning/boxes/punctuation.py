"""A number's sign and decimal mark, from the shapes and places of its marks.

The network is good at digits, and careless of a dash or a dot. Yet a lost sign would turn the commonest mistake of all
into a right answer. So every mark must be accounted for here. Sizes are shares of the height of the digits.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import median

from exgen.scanning.boxes.ink import Ink, Mark, bounds_of

# A mark is a digit, or several that touch, if it has this share of the tallest one's height.
_LEAST_DIGIT = 0.52
_LARGEST_POINT = 0.34
_LONGEST_COMMA = 0.6
_SHORTEST_MINUS = 0.22
# Its width, in heights of its own.
_FLATTEST_BLOT = 1.5
# How far down the digits a minus sign may be, and a decimal mark must be.
_MINUS_LEVELS = (0.1, 0.85)
_POINT_LEVELS = (0.3, 1.35)
# The dot of a pen is at least this share of the square of its strokes' width.
_LEAST_POINT_AREA = 0.3
# A piece this near to a digit is a stroke of it, such as the flag of a 5.
_BROKEN_OFF = 0.14
# Further than this from all the writing, a speck is dirt.
_NEAR = 0.5


@dataclass
class Sorted:
    """A box's marks by what they are. `digits` has the pieces that broke off them too. Dirt is left out."""

    height: float
    digits: list[Mark]
    dashes: list[Mark] = field(default_factory=list)
    points: list[Mark] = field(default_factory=list)
    strays: list[Mark] = field(default_factory=list)

    @property
    def written(self) -> list[Mark]:
        return [*self.digits, *self.dashes, *self.points, *self.strays]


def sort_marks(ink: Ink) -> Sorted:
    tallest = max(mark.height for mark in ink.marks)
    tall = [mark for mark in ink.marks if mark.height >= _LEAST_DIGIT * tallest]
    found = Sorted(height=median(mark.height for mark in tall), digits=list(tall))
    least_point = _LEAST_POINT_AREA * ink.stroke_width(tall) ** 2
    for mark in ink.marks:
        if mark in tall:
            continue
        if _is_dash(mark, tall, found.height):
            found.dashes.append(mark)
        elif mark.area >= least_point and _is_point(mark, tall, found.height):
            found.points.append(mark)
        elif any(_is_piece_of(mark, digit, found.height) for digit in tall):
            found.digits.append(mark)
        elif mark.is_stroke or (mark.area >= least_point and _is_near(mark, bounds_of(tall), _NEAR * found.height)):
            found.strays.append(mark)
    return found


def _level(mark: Mark, digits: Sequence[Mark]) -> float:
    """From 0 at the top of the digits beside it to 1 at their foot."""
    nearest = sorted(digits, key=lambda digit: max(digit.left - mark.middle_x, mark.middle_x - digit.right))[:2]
    beside = bounds_of(nearest)
    return (mark.middle_y - beside.top) / beside.height


def _is_dash(mark: Mark, digits: Sequence[Mark], height: float) -> bool:
    is_long = mark.width >= max(_SHORTEST_MINUS * height, _FLATTEST_BLOT * mark.height)
    highest, lowest = _MINUS_LEVELS
    return is_long and mark.middle_x < digits[0].left and highest < _level(mark, digits) < lowest


def _is_point(mark: Mark, digits: Sequence[Mark], height: float) -> bool:
    """It may lie under the edge of a digit, but not well within one."""
    if mark.width > _LARGEST_POINT * height or mark.height > _LONGEST_COMMA * height:
        return False
    highest, lowest = _POINT_LEVELS
    is_near = _is_near(mark, bounds_of(digits), _NEAR * height)
    return is_near and highest < _level(mark, digits) < lowest


def _is_piece_of(mark: Mark, digit: Mark, height: float) -> bool:
    return _is_near(mark, digit, _BROKEN_OFF * height)


def _is_near(mark: Mark, other: Mark, reach: float) -> bool:
    across = max(other.left - mark.right, mark.left - other.right)
    down = max(other.top - mark.bottom, mark.top - other.bottom)
    return max(across, down) <= reach
