"""Cancelling and factoring SymPy expressions, quickly and within the bound on work.

An expression is multiplied out as a sparse polynomial in its leaves: its symbols, roots and other irrational
numbers. Its denominator stays in factors until the end, because common factors of small polynomials are
far cheaper to find than those of their product.
"""

import math
from collections import Counter
from collections.abc import Callable
from typing import Any, NamedTuple

import sympy
from sympy.polys.polyerrors import HeuristicGCDFailed
from sympy.polys.rings import PolyRing

from exgen.errors import ExgenError
from exgen.mechanics.effort import limited, spend

MAX_TERMS = 600
MAX_BITS = 10_000
_MAX_TERMS_BEFORE_CANCELLING = 10_000
_STEPS_FOR_A_NEATER_FORM = 1_500_000
# Each pass opens one level of roots within roots.
_MAX_PASSES = 6
# Far below the value of any polynomial at a point whose coordinates are near 2^60.
_SHARED_BY_CHANCE = 2**40


class _Fraction(NamedTuple):
    """`below` counts the polynomials whose product is the denominator."""

    above: Any
    below: Counter[Any]


def cancelled(expression: Any) -> Any:
    """The expression as one fraction in lowest terms, with both sides multiplied out."""
    if expression.is_Atom:
        return expression
    # Polynomials do not know that √a·√a is a, but expressions do, so each is made from the other in turn.
    for _ in range(_MAX_PASSES):
        above, below = _in_lowest_terms(_fraction(expression, _ring_of(expression)))
        before = expression
        expression = above.as_expr() / below.as_expr()
        if expression == before or not (_multiplies_roots(above) or _multiplies_roots(below)):
            break
    if len(above) + len(below) > MAX_TERMS or largest_bits(expression) > MAX_BITS:
        raise _too_long()
    if expression.has(sympy.Float):
        return sympy.cancel(expression)
    return expression


def factored(fraction: Any) -> Any:
    """A cancelled fraction in factors, or as it is where finding them would take long."""
    return _if_quick(_factor, fraction)


def rationalised(fraction: Any) -> Any:
    """A cancelled fraction with no root in its denominator, where that is shorter and quick to find."""
    if all(power.exp.is_Integer for power in sympy.denom(fraction).atoms(sympy.Pow)):
        return fraction
    return min(fraction, _if_quick(_clear_roots_below, fraction), key=sympy.count_ops)


def factors_of(polynomial: Any, unknown: Any) -> list[tuple[Any, int]]:
    """The factors of a polynomial, each with how often it occurs."""
    _spend_on_factoring(polynomial)
    return list(sympy.factor_list(polynomial, unknown)[1])


def largest_bits(expression: Any) -> int:
    """The size of the largest whole number in an expression."""
    return max((max(abs(number.p), number.q).bit_length() for number in expression.atoms(sympy.Rational)), default=0)


def _too_long() -> ExgenError:
    return ExgenError("the formulas grow too long to be of use. Put numbers in place of some symbols.")


def _if_quick(rewrite: Callable[[Any], Any], fraction: Any) -> Any:
    """The fraction rewritten, unless that takes too much work or grows too long."""
    try:
        with limited(at_most=_STEPS_FOR_A_NEATER_FORM, count_calls=True):
            return rewrite(fraction)
    except ExgenError:
        return fraction


def _factor(fraction: Any) -> Any:
    for side in fraction.as_numer_denom():
        _spend_on_factoring(side)
    return sympy.factor(fraction)


def _clear_roots_below(fraction: Any) -> Any:
    return cancelled(sympy.radsimp(fraction))


def _ring_of(expression: Any) -> Any:
    """The polynomials, with whole coefficients, in the expression's leaves."""
    leaves = sorted(_leaves(expression), key=sympy.default_sort_key)
    return PolyRing(leaves or [sympy.Dummy()], sympy.ZZ)


def _leaves(expression: Any) -> set[Any]:
    if expression.is_Rational:
        return set()
    if expression.is_Add or expression.is_Mul:
        return set().union(*map(_leaves, expression.args))
    if not expression.is_Pow:
        return {expression}
    leaves = set()
    if abs(expression.exp.p) >= expression.exp.q:
        leaves |= _leaves(expression.base)
    if expression.exp.q > 1:
        leaves.add(_root_in(expression))
    return leaves


def _root_in(power: Any) -> Any:
    """√a, for a power such as a^(5/2)."""
    return sympy.Pow(power.base, sympy.Rational(1, power.exp.q))


def _multiplies_roots(polynomial: Any) -> bool:
    roots = [index for index, leaf in enumerate(polynomial.ring.symbols) if leaf.is_Pow]
    return any(sum(powers[index] for index in roots) > 1 for powers in polynomial)


def _fraction(expression: Any, ring: Any) -> _Fraction:
    """The expression over one denominator, with nothing yet cancelled."""
    if expression.is_Rational:
        return _Fraction(ring(expression.p), _split(ring(expression.q)))
    if expression.is_Add:
        return _sum([_fraction(term, ring) for term in expression.args])
    if expression.is_Mul:
        return _product([_fraction(factor, ring) for factor in expression.args])
    if not expression.is_Pow:
        return _leaf(expression, ring)
    # a^(5/2) is two whole factors a and one root √a.
    whole, rest = divmod(abs(expression.exp.p), expression.exp.q)
    factors = []
    if whole:
        factors += [_fraction(expression.base, ring)] * whole
    if rest:
        factors += [_leaf(_root_in(expression), ring)] * rest
    if expression.exp.p < 0:
        factors = [_Fraction(_multiplied([ring.one, *below.elements()]), _split(above)) for above, below in factors]
    return _product(factors)


def _leaf(leaf: Any, ring: Any) -> _Fraction:
    return _Fraction(ring.gens[ring.symbols.index(leaf)], Counter())


def _split(polynomial: Any) -> Counter[Any]:
    """The factors that are seen at a glance: a whole number, single leaves, and what remains."""
    ring = polynomial.ring
    number = polynomial.content() if polynomial.LC > 0 else -polynomial.content()
    shared_powers = polynomial.tail_degrees()
    factors = Counter(dict(zip(ring.gens, shared_powers, strict=True)))
    factors.update([ring(number), polynomial.quo_term((shared_powers, number))])
    del factors[ring.one]
    # The plus drops the leaves that are counted no times.
    return +factors


def _multiplied(polynomials: list[Any]) -> Any:
    product, *others = sorted(polynomials, key=len)
    for polynomial in others:
        product = product * polynomial
        if len(product) > _MAX_TERMS_BEFORE_CANCELLING:
            raise _too_long()
    return product


def _product(factors: list[_Fraction]) -> _Fraction:
    above = _multiplied([factor.above for factor in factors])
    below: Counter[Any] = Counter()
    for factor in factors:
        below.update(factor.below)
    return _Fraction(above, below)


def _sum(terms: list[_Fraction]) -> _Fraction:
    """Over the denominator that holds each factor as often as any term does."""
    below: Counter[Any] = Counter()
    for term in terms:
        below |= term.below
    above = terms[0].above.ring.zero
    for term in terms:
        spend(len(above) / 20)
        above += _multiplied([term.above, *(below - term.below).elements()])
    return _Fraction(above, below)


def _in_lowest_terms(fraction: _Fraction) -> tuple[Any, Any]:
    """The numerator and the denominator."""
    above = fraction.above
    below = above.ring.one
    if not above:
        return above, below
    for factor in fraction.below.elements():
        above, left = _without_common_factor(above, factor)
        below *= left
    if below.LC < 0:
        return -above, -below
    return above, below


def _without_common_factor(above: Any, factor: Any) -> tuple[Any, Any]:
    """Both, divided by what they share.

    A shared factor divides both values at any point. So one far-off point settles the usual cases, in which
    they share nothing or the whole of `factor`. If it misled, a fraction would only stay uncancelled.
    """
    if len(factor) > 1:
        value = _at_far_point(factor)
        shared = math.gcd(_at_far_point(above), value)
        if shared < _SHARED_BY_CHANCE:
            return above, factor
        if shared == abs(value):
            quotient, remainder = above.div(factor)
            if not remainder:
                return quotient, factor.ring.one
    _spend_on_common_factor(above, factor)
    try:
        _, above, factor = above.cofactors(factor)
    except HeuristicGCDFailed:
        raise _too_long() from None
    return above, factor


def _at_far_point(polynomial: Any) -> int:
    """The polynomial's value at one fixed point, whose coordinates are huge and unrelated."""
    spend(2 * len(polynomial))
    point = [pow(7, 1000 + leaf**2, 2**61 - 1) for leaf in range(polynomial.ring.ngens)]
    return int(sum(number * math.prod(map(pow, point, powers)) for powers, number in polynomial.items()))


def _spend_on_factoring(expression: Any) -> None:
    """Factoring starts from the factors that a polynomial shares with its derivative."""
    polynomial = _fraction(expression, _ring_of(expression)).above
    _spend_on_common_factor(polynomial, polynomial)


def _spend_on_common_factor(first: Any, second: Any) -> None:
    """SymPy puts a large number in place of each leaf in turn, and takes the common factor of two huge integers.

    That makes few calls however long it takes, so it is estimated from the length of those integers.
    """
    if len(first) < 2 or len(second) < 2:
        return
    polynomials = (first, second)
    bits = [int(polynomial.max_norm()).bit_length() for polynomial in polynomials]
    for leaf in range(first.ring.ngens):
        bits_of_number = min(bits) + 1
        for side, polynomial in enumerate(polynomials):
            powers = [term[leaf] for term in polynomial]
            bits[side] += bits_of_number * (max(powers) - min(powers))
    spend(max(bits) ** 2 // 1_000_000)
