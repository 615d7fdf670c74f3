"""A formula in positive symbols that behaves like a float.

Beside its SymPy expression, each value carries its numbers at many sample values of the symbols.
A comparison is decided by them, and refused when they disagree: whether `a` exceeds `b` is then
a real question, and guessing would give a formula that is right only some of the time.
"""

import math
import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
import sympy
from numpy.typing import NDArray

from exgen.errors import ExgenError
from exgen.mechanics.symbolic.algebra import MAX_BITS, cancelled, factored, factors_of, largest_bits, rationalised
from exgen.mechanics.symbolic.formula_text import write

Samples = NDArray[np.float64]

MAX_SYMBOLS = 12
_SAMPLES = 1024
_MAX_POWER = 12
_MAX_POWER_OF_POWERS = 4 * _MAX_POWER
_HIGHEST_ROOT = 4
_LARGEST_SIMPLE_DENOMINATOR = 10**5
# The square of the longest hypotenuse that an angle is recognised by, and how closely it must fit.
_LARGEST_SQUARED_HYPOTENUSE = 10**4
_FITS_A_SLOPE = 1e-13
# A sum that is below this share of its first term at every sample may be zero, and is worth simplifying.
_NEARLY_CANCELS = 1e-7
# As a share of an interval. A root nearer than this to an end is at that end.
_AT_AN_END = 1e-12
# Operations on sums pile up brackets; past this many, the expression is put over one denominator.
_TIDY_AFTER = 24
# In symbols, numbers and operations.
_LONGEST_IN_A_MESSAGE = 40


class Symbols:
    """The symbols of one structure, with `samples` of each one's value.

    `possible` tells which samples meet all that has been assumed so far. `typical` is the index of the one
    that is used where a formula must become a number, as in a drawing.
    """

    def __init__(self, names: Sequence[str]) -> None:
        if len(names) > MAX_SYMBOLS:
            raise ExgenError(f"a structure may have {MAX_SYMBOLS} symbols at most.")
        random = np.random.default_rng(0)
        # The first samples are near one another and make good drawings; the later ones probe extremes.
        spread = np.linspace(0.5, 4.0, _SAMPLES)
        common = np.exp(random.uniform(-1, 3, _SAMPLES) * spread)
        self.samples: dict[Any, Samples] = {
            sympy.Symbol(name, positive=True): common * np.exp(random.uniform(-1, 1, _SAMPLES) * spread)
            for name in sorted(names)
        }
        self.possible = np.ones(_SAMPLES, dtype=bool)
        self.typical = 0
        self._numbers: dict[float, Exact] = {}

    def __getitem__(self, name: str) -> "Exact":
        return self.value(sympy.Symbol(name, positive=True))

    def value(self, expression: Any) -> "Exact":
        """A SymPy expression, with its samples worked out afresh."""
        with np.errstate(all="ignore"):
            return Exact(self, expression, self._evaluate(expression) * np.ones(_SAMPLES))

    def number(self, value: "Exact | float") -> "Exact":
        """A float is taken as the short decimal or simple fraction that it stands for."""
        if isinstance(value, Exact):
            return value
        if value not in self._numbers:
            self._numbers[value] = self._nearest_fraction(value)
        return self._numbers[value]

    def _nearest_fraction(self, value: float) -> "Exact":
        fraction = Fraction(value).limit_denominator(_LARGEST_SIMPLE_DENOMINATOR)
        if abs(fraction - value) > 1e-14 * abs(value):
            fraction = Fraction(repr(float(value)))
        return Exact(self, sympy.Rational(*fraction.as_integer_ratio()), np.full(_SAMPLES, value + 0.0))

    def keep(self, allowed: NDArray[np.bool_]) -> bool:
        """Assume a condition from now on. False, with nothing changed, if it never holds."""
        if not (self.possible & allowed).any():
            return False
        self.possible = self.possible & allowed
        if not self.possible[self.typical]:
            self.typical = int(self.possible.argmax())
        return True

    def _evaluate(self, expression: Any) -> Any:
        """At every sample at once. What has no real value is NaN."""
        if expression.is_Symbol:
            return self.samples[expression]
        if expression.is_Integer:
            return np.float64(expression)
        if expression.is_number:
            number = complex(expression)
            return np.float64(np.nan if number.imag else number.real)
        return _NUMERIC[expression.func]([self._evaluate(argument) for argument in expression.args])


# Each SymPy operation, as a function of the list of its arguments' samples.
_NUMERIC: dict[Any, Callable[[list[Any]], Any]] = {
    sympy.Add: sum,
    sympy.Mul: math.prod,
    sympy.Pow: lambda pair: pair[0] ** pair[1],
    sympy.Abs: lambda inner: np.abs(inner[0]),
    sympy.asinh: lambda inner: np.arcsinh(inner[0]),
    sympy.cos: lambda inner: np.cos(inner[0]),
    sympy.sin: lambda inner: np.sin(inner[0]),
}


# The second operand that changes nothing.
_NEUTRAL: dict[Callable[[Any, Any], Any], Any] = {
    operator.add: sympy.S.Zero,
    operator.sub: sympy.S.Zero,
    operator.mul: sympy.S.One,
    operator.truediv: sympy.S.One,
}


def _arithmetic(operation: Callable[[Any, Any], Any], *, flipped: bool = False) -> Any:
    """Makes a method such as `__sub__`, or with `flipped`, `__rsub__`."""

    def apply(self: "Exact", other: object) -> Any:
        if not isinstance(other, Exact | int | float):
            return NotImplemented
        operand = self.symbols.number(other)
        if flipped:
            return operand._combine(operation, self)
        return self._combine(operation, operand)

    return apply


class Exact:
    """A SymPy `expression` and its `samples`. `operations` counts those made on sums since it was last tidied."""

    def __init__(self, symbols: Symbols, expression: Any, samples: Samples, operations: int = 0) -> None:
        self.symbols = symbols
        self.expression = expression
        self.samples = samples
        self._operations = operations

    def _combine(self, operation: Callable[[Any, Any], Any], other: "Exact") -> "Exact":
        if operation is operator.truediv and not other:
            raise ZeroDivisionError
        # Most operations on a structure's polynomials have a 0 or a 1 in them.
        if other.expression is _NEUTRAL[operation]:
            return self
        if operation in (operator.add, operator.mul) and self.expression is _NEUTRAL[operation]:
            return other
        if operation is operator.mul and not (self and other):
            return self.symbols.number(0)
        expression = operation(self.expression, other.expression)
        if expression.is_Number and expression.is_zero:
            return self.symbols.number(0)
        with np.errstate(all="ignore"):
            samples = operation(self.samples, other.samples)
        if operation in (operator.add, operator.sub):
            # Negated, so that a NaN counts as cancelling.
            cancels = ~(np.abs(samples) > _NEARLY_CANCELS * np.abs(self.samples))
            if cancels[self.symbols.possible].all():
                return self.symbols.value(self._zero_or_tidied(expression))
        if not expression.has(sympy.Add):
            return Exact(self.symbols, expression, samples)
        operations = self._operations + other._operations + 1
        if operations > _TIDY_AFTER:
            return self.symbols.value(cancelled(expression))
        return Exact(self.symbols, expression, samples, operations)

    def _zero_or_tidied(self, expression: Any) -> Any:
        """Roots can hide a zero from `cancel`, so what is left is also tried in high precision."""
        tidied = cancelled(expression)
        if tidied == 0:
            return sympy.S.Zero
        index = self.symbols.typical
        typical = {symbol: sympy.Rational(samples[index]) for symbol, samples in self.symbols.samples.items()}
        is_hidden_zero = abs(tidied.xreplace(typical).evalf(30)) <= 1e-13 * abs(float(self))
        return sympy.S.Zero if is_hidden_zero else tidied

    __add__ = _arithmetic(operator.add)
    __radd__ = _arithmetic(operator.add, flipped=True)
    __sub__ = _arithmetic(operator.sub)
    __rsub__ = _arithmetic(operator.sub, flipped=True)
    __mul__ = _arithmetic(operator.mul)
    __rmul__ = _arithmetic(operator.mul, flipped=True)
    __truediv__ = _arithmetic(operator.truediv)
    __rtruediv__ = _arithmetic(operator.truediv, flipped=True)

    def __pow__(self, power: "Exact | float") -> "Exact":
        exponent = self.symbols.number(power).expression
        if not exponent.is_Rational or abs(exponent) > _MAX_POWER or exponent.q > _HIGHEST_ROOT:
            raise ExgenError(f"in a formula, a power must be a simple number no larger than {_MAX_POWER}.")
        if largest_bits(self.expression) * abs(exponent) > MAX_BITS:
            raise ExgenError("a power in the formula is too large.")
        raised = self.expression**exponent
        if any(abs(term.exp) > _MAX_POWER_OF_POWERS for term in raised.atoms(sympy.Pow)):
            raise ExgenError("a power in the formula is too large.")
        return self.symbols.value(raised)

    def __neg__(self) -> "Exact":
        return Exact(self.symbols, -self.expression, -self.samples, self._operations)

    def __pos__(self) -> "Exact":
        return self

    def __abs__(self) -> "Exact":
        return -self if self < 0 else self

    def __bool__(self) -> bool:
        return not (self.expression.is_Number and self.expression.is_zero)

    def __float__(self) -> float:
        return float(self.samples[self.symbols.typical])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Exact | int | float) and not self - other

    def __hash__(self) -> int:
        """From a rounded sample, since equal formulas may be written differently."""
        return hash(float(f"{np.nan_to_num(self.samples[0]):.10g}"))

    def __lt__(self, other: "Exact | float") -> bool:
        return self._compare(other) < 0

    def __le__(self, other: "Exact | float") -> bool:
        return self._compare(other) <= 0

    def __gt__(self, other: "Exact | float") -> bool:
        return self._compare(other) > 0

    def __ge__(self, other: "Exact | float") -> bool:
        return self._compare(other) >= 0

    def _compare(self, other: "Exact | float") -> int:
        """The sign of `self - other`, if all the possible samples agree on it."""
        if isinstance(other, float) and np.isinf(other):
            return -1 if other > 0 else 1
        difference = self - other
        if not difference:
            return 0
        possible = difference.samples[self.symbols.possible]
        if (possible >= 0).all() or (possible <= 0).all():
            return 1 if possible.sum() > 0 else -1
        raise self._undecided(f"whether {self._in_a_message()} exceeds {self.symbols.number(other)._in_a_message()}")

    def _in_a_message(self) -> str:
        """A long formula is not spelt out, since it would be slow to simplify and of no help."""
        size = sum(1 for _ in sympy.preorder_traversal(cancelled(self.expression)))
        return self.printed() if size <= _LONGEST_IN_A_MESSAGE else "a long formula"

    @staticmethod
    def _undecided(question: str) -> ExgenError:
        return ExgenError(
            f"the formula depends on {question}. Say how the symbols compare, as in `assume: [a > b]`, "
            "or write them as fractions of one length."
        )

    def assume_positive(self) -> bool:
        """Take it that this is not negative. False if it always is."""
        return self.symbols.keep(self.samples >= 0)

    def sqrt(self) -> "Exact":
        """With each square factor taken outside the root: √(a²b) is a√b."""
        coefficient, factors = factored(cancelled(self.expression)).as_coeff_mul()
        outside = self.symbols.number(1)
        inside = coefficient
        for factor in factors:
            base, power = factor.as_base_exp()
            if power.is_Integer and power % 2 == 0:
                outside *= abs(self.symbols.value(base)) ** int(power // 2)
            else:
                inside *= base**power
        return outside * self.symbols.value(sympy.sqrt(inside))  # type: ignore[no-any-return]

    def asinh(self) -> "Exact":
        return self.symbols.value(sympy.asinh(cancelled(self.expression)))

    def direction(self) -> tuple["Exact", "Exact"]:
        """The cosine and sine of this many degrees. Those of a slope, such as atan(4/3), are exact too."""
        if not self.expression.is_number:
            raise ExgenError("an angle must be a number of degrees, not a symbol.")
        radians = self.expression * sympy.pi / 180
        cos, sin = _sides_of_slope(float(radians)) or (sympy.cos(radians), sympy.sin(radians))
        return self.symbols.value(cos), self.symbols.value(sin)

    def roots_between(self, coefficients: Sequence[float], start: float, end: float) -> list["Exact"]:
        """Where a polynomial changes sign strictly inside an interval.

        The unknown is the share of the way along the interval, so a root is inside if it is between 0 and 1.
        """
        low = self.symbols.number(start)
        high = self.symbols.number(end)
        share = sympy.Dummy()
        position = low.expression + share * (high.expression - low.expression)
        polynomial = sympy.S.Zero
        for power, coefficient in enumerate(coefficients):
            polynomial += self.symbols.number(coefficient).expression * position**power
        found = []
        for factor, repeats in factors_of(sympy.numer(cancelled(polynomial)), share):
            if repeats % 2 == 0:
                # The polynomial touches zero there without changing sign.
                continue
            for expression in _roots(sympy.Poly(factor, share)):
                root = self.symbols.value(expression)
                shares = root.samples[self.symbols.possible]
                inside = (shares > _AT_AN_END) & (shares < 1 - _AT_AN_END)
                if inside.all():
                    found.append(low + root * (high - low))
                elif inside.any():
                    question = f"whether a peak lies between {low._in_a_message()} and {high._in_a_message()}"
                    raise self._undecided(question)
        return sorted(found)

    @cached_property
    def formula(self) -> Any:
        """The SymPy expression, simplified."""
        return factored(rationalised(cancelled(self.expression)))

    def printed(self) -> str:
        return write(self.formula)

    def __str__(self) -> str:
        return str(self.formula)

    __repr__ = __str__


def _roots(polynomial: Any) -> list[Any]:
    """In radicals up to a quadratic in the unknown or its square; past that, as decimals."""
    degree = polynomial.degree()
    is_quadratic_in_square = degree == 4 and not any(polynomial.all_coeffs()[1::2])
    if degree < 3 or is_quadratic_in_square:
        return list(sympy.roots(polynomial))
    monic = [cancelled(coefficient / polynomial.LC()) for coefficient in polynomial.all_coeffs()]
    if not all(coefficient.is_number for coefficient in monic):
        raise ExgenError("that position has no formula in these symbols. Put numbers in place of some.")
    return [root for root in sympy.Poly(monic, polynomial.gen).nroots(n=15) if root.is_real]


def _sides_of_slope(radians: float) -> tuple[Any, Any] | None:
    """The cosine and sine of an angle that came from atan, asin or acos of a simple fraction.

    The square of its cosine is then a simple fraction too.
    """
    cos = math.cos(radians)
    sin = math.sin(radians)
    fraction = Fraction(cos**2).limit_denominator(_LARGEST_SQUARED_HYPOTENUSE)
    if abs(fraction - cos**2) > _FITS_A_SLOPE or fraction in (0, 1):
        return None
    square = sympy.Rational(*fraction.as_integer_ratio())
    return int(math.copysign(1, cos)) * sympy.sqrt(square), int(math.copysign(1, sin)) * sympy.sqrt(1 - square)
