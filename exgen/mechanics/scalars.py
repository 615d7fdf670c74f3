"""Arithmetic that works alike on floats and on formulas.

A structure with `symbols` holds `exact.Exact` values where others hold floats. They add, multiply and
compare like floats, so one piece of code serves both if it uses these functions in place of `math`
and `numpy`. `float(value)` gives a typical size of a formula, for drawing.
"""

import math
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal
from typing import Any, cast

from exgen.errors import ExgenError

# Two positions closer than this share of a member's length are the same place.
SAME_PLACE = 1e-9


def is_formula(value: object) -> bool:
    # Not "formula", which is worked out as soon as it is asked for.
    return hasattr(value, "expression")


def tidy(number: float) -> float:
    """Without the error of binary arithmetic, so that 0.1 + 0.2 is 0.3."""
    return number if is_formula(number) else float(f"{number:.14g}") + 0.0


def sqrt(value: float) -> float:
    return cast(float, cast(Any, value).sqrt()) if is_formula(value) else math.sqrt(value)


def hypot(x: float, y: float) -> float:
    if not y or not x:
        return abs(x + y)
    return sqrt(x * x + y * y)


def direction(degrees: float) -> tuple[float, float]:
    """The cosine and sine of an angle, exact at right angles."""
    if is_formula(degrees):
        return cast(tuple[float, float], cast(Any, degrees).direction())
    if degrees % 90 == 0:
        return ((1, 0), (0, 1), (-1, 0), (0, -1))[int(degrees // 90) % 4]
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))


def is_zero(value: float, scale: float = 1.0) -> bool:
    """Whether a value is only rounding error beside `scale`."""
    return not value if is_formula(value) else abs(value) <= SAME_PLACE * abs(float(scale))


def solve_linear(matrix: Sequence[Sequence[float]], right: Sequence[float]) -> list[float]:
    """Solve a small square system by elimination."""
    rows = [[*row, value] for row, value in zip(matrix, right, strict=True)]
    sizes = [max(abs(float(entry)) for entry in row[:-1]) or 1.0 for row in rows]
    rows_left, pivots = list(range(len(rows))), []
    for column in range(len(rows)):
        pivot = max((abs(float(rows[k][column])) / sizes[k], -k, k) for k in rows_left)[2]
        if abs(float(rows[pivot][column])) <= 1e-13 * sizes[pivot]:
            raise ExgenError("the equations have no single solution.")
        rows_left.remove(pivot)
        pivots.append(pivot)
        rows[pivot] = [entry / rows[pivot][column] for entry in rows[pivot]]
        for k, row in enumerate(rows):
            if k != pivot and row[column]:
                rows[k] = [entry - row[column] * above for entry, above in zip(row, rows[pivot], strict=True)]
    return [rows[pivot][-1] for pivot in pivots]


def round_figures(value: float, figures: int) -> Decimal:
    """Round to significant figures with halves away from zero, as students do."""
    if not value:
        return Decimal(0)
    # Twelve figures first, so that 2.675 stored as 2.67499... still rounds up.
    decimal = Decimal(f"{value:.11e}")
    return decimal.quantize(Decimal(1).scaleb(decimal.adjusted() - figures + 1), ROUND_HALF_UP)


def raised(power: object) -> str:
    return str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def format_number(value: float, figures: int = 4) -> str:
    """A number as a textbook prints it, with a true minus sign; a formula as in 3wL²/8."""
    if is_formula(value):
        return cast(str, cast(Any, value).printed())
    rounded = round_figures(value, figures).normalize()
    if rounded and not -5 <= rounded.adjusted() < 7:
        return f"{rounded.scaleb(-rounded.adjusted()):f}×10{raised(rounded.adjusted())}".replace("-", "−")
    return f"{rounded:f}".replace("-", "−")
