"""Whether a wrong number could be an honest slip. Under strict marking, nothing is carried from one that could not."""

import math
from collections.abc import Sequence
from itertools import pairwise

from exgen.errors import ExgenError
from exgen.grading.kinds.diagram import DiagramKey, Stretch
from exgen.grading.kinds.formula import FormulaKey, evaluate
from exgen.grading.kinds.number import IntegerKey, NumberKey

# A slip in one term or coefficient changes a value by six times at most, as wL²/2 for wL²/12 does, and it is rounded.
_FEW = 6.05
# A key this share or less of the values around it may be their small difference.
_SMALL_SHARE = 1 / 3
# Such a difference can shrink further, or grow to a little more than those values.
_MOST_SHRINKING = 10
_MOST_OF_NEIGHBOURS = 1.5
# A point misplaced, or kilo for mega. Mixed units can put a value out by up to 10¹².
_NEAR_POWER = 3
_FARTHEST_POWER = 12
# A miscount misses a joint's freedoms, or a closed ring's forces, at most.
_MOST_MISCOUNTED = 3
# Two ordinates that meet may differ by this share, from rounding.
_JOINED = 0.01


def is_believable(value: float, key: NumberKey, beside: float) -> bool:
    """Of either sign. `beside` is the size of the values that the key is worked out among."""
    size = abs(value)
    right = abs(key.value)
    if right <= _SMALL_SHARE * beside:
        least, most = right / _MOST_SHRINKING, max(_FEW * right, _MOST_OF_NEIGHBOURS * beside)
    else:
        least, most = right / _FEW, _FEW * right
    if least <= size <= most:
        return True
    power = powers_of_ten_out(size, right)
    # 1e6 has the digits of a key of 100 only by chance.
    return bool(power) and (abs(power) <= _NEAR_POWER or not math.log10(size).is_integer())


def is_whole_share(factor: float, key: NumberKey) -> bool:
    """A distribution factor of 1 leaves nothing to the other members, and so makes a table trivial."""
    return abs(abs(factor) - 1) <= key.tolerance


def is_believable_count(count: int, key: IntegerKey) -> bool:
    return abs(count - key.value) <= _MOST_MISCOUNTED


def is_believable_formula(formula: str, key: FormulaKey) -> bool:
    """It must be within a few times the key wherever that is tried, so a bare number or a lone symbol is not."""
    try:
        sizes = [abs(evaluate(formula, point)) for point in key.points]
    except ExgenError:
        return False
    return all(abs(right) / _FEW <= size <= _FEW * abs(right) for size, right in zip(sizes, key.values, strict=True))


def is_believable_diagram(reading: Sequence[Stretch], key: DiagramKey) -> bool:
    """It is zero where the key is, within a few times the key elsewhere, and jumps only where the key does."""
    drawn = [value for stretch in reading for value in (stretch.first, stretch.last)]
    for value, right, tolerance in zip(drawn, key.ordinates, key.tolerances, strict=True):
        is_near = abs(value - right) <= tolerance
        if not is_near and not abs(right) / _FEW <= abs(value) <= _FEW * abs(right):
            return False
    for (before, after), (right_before, right_after) in zip(pairwise(reading), pairwise(key.stretches), strict=True):
        is_continuous = math.isclose(right_before.last, right_after.first, rel_tol=_JOINED)
        if is_continuous and not math.isclose(before.last, after.first, rel_tol=_JOINED, abs_tol=min(key.tolerances)):
            return False
    return True


def powers_of_ten_out(value: float, key: float) -> int:
    """By how many powers of ten the value misses the key, or 0 if it has other digits or the other sign."""
    if not (value and key) or (value < 0) != (key < 0):
        return 0
    power = round(math.log10(abs(value)) - math.log10(abs(key)))
    is_same_digits = abs(power) <= _FARTHEST_POWER and abs(value / 10.0**power - key) <= 0.01 * abs(key)
    return power if is_same_digits else 0
