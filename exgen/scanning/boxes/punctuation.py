"""A number's sign and decimal mark, from the shapes and places of its marks.

A lost sign would turn the commonest mistake of all into a right answer. So it is not left to the networks, and every
mark must be accounted for here. Sizes are shares of the height of the digits.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from statistics import median

from exgen.scanning.boxes.ink import Ink, Mark, bounds_of
from exgen.scanning.boxes.outlines import MARGIN
from exgen.scanning.images import Grey
from exgen.scanning.straight_page import pixels

# A line is read with this much room all round it.
PADDING = 0.2
# A finer pen is thickened to this, or its strokes would fade when the line is made small.
_LEAST_PEN = 0.11
# A mark is a digit, or several that touch, if it has this share of the tallest one's height.
_LEAST_DIGIT = 0.52
_LEAST_SMALL_DIGIT = 0.36
_LEAST_WHOLE_DIGIT = 0.6
_LARGEST_POINT = 0.34
_LONGEST_COMMA = 0.6
_SHORTEST_MINUS = 0.22
# Its width, in heights of its own.
_FLATTEST_BLOT = 1.5
# How far down the digits a minus sign may be, and a decimal mark must be.
_MINUS_LEVELS = (0.1, 0.85)
_POINT_LEVELS = (0.38, 1.35)
# The ink of a mark, as a share of a square as wide as the pen: the least that counts between two digits, at either end
# of them, and anywhere else. Beside a clearer point, a faint one with less than a share of its ink is dirt.
_LEAST_POINT = 0.015
_LEAST_DOT = 0.35
_LEAST_STRAY = 1.5
_RIVAL_POINT = 0.5
# A point with less ink than this cannot be told from a speck.
_CLEAR_POINT = 0.1
# A piece this near to a digit is a stroke of it, such as the flag of a 5.
_BROKEN_OFF = 0.2
# Further than this from all the writing, a speck is dirt.
_NEAR = 0.5
# In millimetres.
_BY_THE_LINE = 0.4


@dataclass
class Sorted:
    """A box's marks by what they are. `digits` has the pieces that broke off them too. Dirt is left out."""

    ink: Ink
    height: float
    digits: list[Mark]
    dashes: list[Mark] = field(default_factory=list)
    points: list[Mark] = field(default_factory=list)
    strays: list[Mark] = field(default_factory=list)
    is_point_faint: bool = False

    @cached_property
    def line(self) -> Grey:
        """As the networks take it."""
        written = [*self.digits, *self.dashes, *self.points, *self.strays]
        thickening = _LEAST_PEN * self.height - self.ink.stroke_width(self.digits)
        return self.ink.as_line(written, padding=round(PADDING * self.height), thickening=thickening)

    @property
    def stands_on_outline(self) -> bool:
        """Then the line may hide a decimal point, or cut a piece off a digit that looks like one."""
        line = len(self.ink.dark) - pixels(MARGIN)
        return median(mark.bottom for mark in self.digits) >= line - pixels(_BY_THE_LINE)

    @property
    def count_of_figures(self) -> int:
        """The least number of digits that there can be. Marks that stand over one another may be a single one."""
        count = 0
        reached = 0
        for mark in self.digits:
            if mark.height >= _LEAST_WHOLE_DIGIT * self.height:
                if mark.middle_x > reached:
                    count += 1
                reached = max(reached, mark.right)
        return count


def sort_marks(ink: Ink) -> Sorted:
    tallest = max(mark.height for mark in ink.marks)
    height = median(mark.height for mark in ink.marks if mark.height >= _LEAST_DIGIT * tallest)
    tall = [mark for mark in ink.marks if mark.height >= _LEAST_DIGIT * tallest or _is_small_digit(mark, height)]
    found = Sorted(ink, height, digits=list(tall))
    full_dot = ink.pen * ink.stroke_width(tall) ** 2
    weights = {}
    for mark in ink.marks:
        if mark in tall:
            continue
        weight = ink.weight_of(mark) / full_dot
        if _is_dash(mark, tall, found.height):
            found.dashes.append(mark)
        elif _is_point(mark, tall, found.height):
            is_between = tall[0].middle_x < mark.middle_x < tall[-1].middle_x
            if weight >= (_LEAST_POINT if is_between else _LEAST_DOT):
                weights[mark] = weight
        elif weight >= _LEAST_POINT and any(_is_near(mark, digit, _BROKEN_OFF * found.height) for digit in tall):
            found.digits.append(mark)
        elif mark.is_stroke or (weight >= _LEAST_STRAY and _is_near(mark, bounds_of(tall), _NEAR * found.height)):
            found.strays.append(mark)
    heaviest = max(weights.values(), default=0)
    found.points += [mark for mark, weight in weights.items() if weight >= min(_CLEAR_POINT, _RIVAL_POINT * heaviest)]
    found.is_point_faint = 0 < heaviest < _CLEAR_POINT
    return found


def _is_small_digit(mark: Mark, height: float) -> bool:
    """Or the body of one that is in two pieces. It is too broad for a comma, and too tall for a slanting dash."""
    return mark.width > _LARGEST_POINT * height and mark.height >= max(_LEAST_SMALL_DIGIT * height, mark.width / 2)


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


def _is_near(mark: Mark, other: Mark, reach: float) -> bool:
    across = max(other.left - mark.right, mark.left - other.right)
    down = max(other.top - mark.bottom, mark.top - other.bottom)
    return max(across, down) <= reach
