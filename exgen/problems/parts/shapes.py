"""The shape of a diagram over one interval: its degree, and the side of its chord to which it bulges.

A curve bulges to the positive side where its second derivative is negative.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from exgen.figures.geometry import evenly_spaced
from exgen.grading.kinds.diagram import CONSTANT, CURVED, LINEAR
from exgen.mechanics.curves.piecewise import Curve
from exgen.mechanics.curves.polynomial import Polynomial

_STEPS = 16
# A change below this share of the diagram's peak is rounding error.
_NEGLIGIBLE = 1e-9


class Shape(NamedTuple):
    """`bulge` is 1 toward positive values and −1 toward negative. It is 0 for a line or an S-shaped curve."""

    degree: int
    bulge: int

    def times(self, sign: int) -> "Shape":
        return Shape(self.degree, sign * self.bulge)


def shape_of_polynomial(curve: Polynomial, start: float, end: float, peak: float) -> Shape:
    """It is a cubic at most, so its second derivative is linear and is greatest at an end."""
    degree = max(len(curve.coefficients) - 1, CONSTANT)
    if degree <= LINEAR:
        return Shape(degree, bulge=0)
    second = curve.derivative().derivative()
    return Shape(degree, _bulge([second(x) * (end - start) ** 2 for x in (start, end)], peak))


def shape_of(curve: Curve, start: float, end: float, peak: float) -> Shape:
    """Of any smooth curve, from its values at even steps. No degree is named beyond a straight line's."""
    values = [curve(x) for x in evenly_spaced(start, end, _STEPS)]
    rises = _differences(values)
    turns = _differences(rises)
    if max(map(abs, turns)) > _NEGLIGIBLE * peak:
        return Shape(CURVED, _bulge(turns, peak))
    is_level = max(map(abs, rises)) <= _NEGLIGIBLE * peak
    return Shape(CONSTANT if is_level else LINEAR, bulge=0)


def _differences(values: Sequence[float]) -> list[float]:
    return [after - before for before, after in pairwise(values)]


def _bulge(turns: Sequence[float], peak: float) -> int:
    turns_up = max(turns) > _NEGLIGIBLE * peak
    turns_down = min(turns) < -_NEGLIGIBLE * peak
    if turns_up == turns_down:
        return 0
    return 1 if turns_down else -1
