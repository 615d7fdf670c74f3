"""The equations of a diagram or an elastic curve, interval by interval, as SymPy expressions in x."""

from typing import Any

import sympy

from exgen.errors import ExgenError
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.effort import spend
from exgen.mechanics.scalars import is_formula, is_zero

X = sympy.Symbol("x", positive=True)
# To make one interval's formula, and to print it.
_STEPS_PER_INTERVAL = 4000
# SymPy compares each interval with all those before it.
_STEPS_PER_PAIR_OF_INTERVALS = 15
_LARGEST_SIMPLE_DENOMINATOR = 48


def to_sympy(value: Any) -> Any:
    """A float becomes a simple fraction where it is one, and eight figures where it is not."""
    if is_formula(value):
        return value.formula
    fraction = sympy.Rational(value).limit_denominator(_LARGEST_SIMPLE_DENOMINATOR)
    if abs(fraction - value) <= 1e-12 * abs(value):
        return fraction
    return sympy.Float(f"{value:.8g}", 8)


def significant_terms(piece: Piece) -> list[float]:
    """The polynomial's coefficients, with rounding error set to zero and none left over at the top."""
    if not isinstance(piece.curve, Polynomial):
        raise ExgenError("along this arch it is not a polynomial in x. Ask for it at a position.")
    coefficients = piece.curve.coefficients
    # Each term is judged by its size at the end of the interval, where it is largest.
    sizes = [abs(float(coefficient) * float(piece.end) ** power) for power, coefficient in enumerate(coefficients)]
    terms = []
    for coefficient, size in zip(coefficients, sizes, strict=True):
        is_rounding_error = not is_formula(coefficient) and is_zero(size, max(sizes) / 100)
        terms.append(0 if is_rounding_error else coefficient)
    while terms and not terms[-1]:
        terms.pop()
    return terms


def interval_formula(piece: Piece) -> Any:
    spend(_STEPS_PER_INTERVAL)
    terms = [to_sympy(coefficient) * X**power for power, coefficient in enumerate(significant_terms(piece))]
    return sympy.Add(*terms)


def piecewise_formula(curve: Piecewise) -> Any:
    spend(_STEPS_PER_PAIR_OF_INTERVALS * len(curve.pieces) ** 2)
    *earlier, last = curve.pieces
    cases = [(interval_formula(piece), sympy.Le(X, to_sympy(piece.end))) for piece in earlier]
    return sympy.Piecewise(*cases, (interval_formula(last), True))
