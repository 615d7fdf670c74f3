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


def to_sympy(value: Any) -> Any:
    """A float becomes a simple fraction where it is one, and eight figures where it is not."""
    if is_formula(value):
        return value.formula
    fraction = sympy.Rational(value).limit_denominator(48)
    return fraction if abs(fraction - value) <= 1e-12 * abs(value) else sympy.Float(f"{value:.8g}", 8)


def significant_terms(piece: Piece) -> list[float]:
    """The polynomial's coefficients, with rounding error set to zero and none left over at the top."""
    if not isinstance(piece.curve, Polynomial):
        raise ExgenError("along this arch it is not a polynomial in x. Ask for it at a position.")
    sizes = [abs(float(c) * float(piece.end) ** k) for k, c in enumerate(piece.curve.coefficients)]
    terms = [
        c if is_formula(c) or not is_zero(size, max(sizes) / 100) else 0
        for c, size in zip(piece.curve.coefficients, sizes, strict=True)
    ]
    while terms and not terms[-1]:
        terms.pop()
    return terms


def interval_formula(piece: Piece) -> Any:
    spend(_STEPS_PER_INTERVAL)
    return sympy.Add(*(to_sympy(c) * X**k for k, c in enumerate(significant_terms(piece))))


def piecewise_formula(curve: Piecewise) -> Any:
    # SymPy compares each interval with all those before it.
    spend(15 * len(curve.pieces) ** 2)
    *earlier, last = curve.pieces
    cases = [(interval_formula(piece), sympy.Le(X, to_sympy(piece.end))) for piece in earlier]
    return sympy.Piecewise(*cases, (interval_formula(last), True))
