"""The arithmetic of a derivation. One tree gives the symbols, the numbers and the value, so they cannot disagree.

Expressions are built with `+ - * / **`. A plain number among them is part of the formula, as the 3 of L³/3EI is; a
number of the problem is a `Given`. Numbers may be floats, or the formulas of a structure with symbols. Nodes are
compared by identity, so that a reader can replace one use of a number and leave the others.
"""

import math
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from itertools import count
from typing import Any, NamedTuple, Union

import numpy as np

from exgen.derivation.expansion import Expansion, added, plain_number
from exgen.derivation.scope import AS_WORKED, Scope
from exgen.derivation.tags import Role, Slip, Source
from exgen.mechanics import scalars

Operand = Union["Expr", float]

_serial_numbers = count()


class Expr:
    """`operands` are the nodes that are printed as part of it, and a leaf has none.

    `sources` are what a leaf was worked out from. Following both walks the whole graph.
    """

    __slots__ = ()
    operands: Sequence["Expr"] = ()
    sources: Sequence["Expr"] = ()

    def compute(self, scope: Scope) -> Any:
        """From the values that `scope` gives to its operands."""
        raise NotImplementedError

    @property
    def number(self) -> float:
        """Its value as worked. A stiffness that is kept as a symbol counts as 1."""
        return self.compute(AS_WORKED)  # type: ignore[no-any-return]

    def __add__(self, other: Operand) -> "Expr":
        return total([self, other])

    def __radd__(self, other: Operand) -> "Expr":
        return total([other, self])

    def __sub__(self, other: Operand) -> "Expr":
        return total([self, -as_expression(other)])

    def __rsub__(self, other: Operand) -> "Expr":
        return total([other, -self])

    def __mul__(self, other: Operand) -> "Expr":
        return product([self, other])

    def __rmul__(self, other: Operand) -> "Expr":
        return product([other, self])

    def __truediv__(self, other: Operand) -> "Expr":
        divisor = as_expression(other)
        return self if divisor is ONE else Quotient(self, divisor)

    def __rtruediv__(self, other: Operand) -> "Expr":
        return Quotient(as_expression(other), self)

    def __pow__(self, power: int) -> "Expr":
        if power == 0:
            return ONE
        return self if power == 1 else Power(self, power)

    def __neg__(self) -> "Expr":
        return self if self is ZERO else Negation(self)


class Constant(Expr):
    """A number that belongs to the formula."""

    __slots__ = ("size",)

    def __init__(self, size: float) -> None:
        self.size = size

    def compute(self, scope: Scope) -> Any:
        return self.size


ZERO: Expr = Constant(0)
ONE: Expr = Constant(1)


class Stored(Expr):
    """A leaf that is printed as one number, or as its `symbol`, which is TeX and may be empty."""

    __slots__ = ("stored", "symbol")
    stored: Any
    symbol: str

    def compute(self, scope: Scope) -> Any:
        return scope.stored(self)

    def recompute(self, scope: Scope) -> Any:
        """Its number afresh, from what it depends on."""
        raise NotImplementedError


class Given(Stored):
    """A length, load or stiffness of the structure. Give its size, and put its sign in the expression."""

    __slots__ = ("role",)

    def __init__(self, size: float, role: Role, symbol: str = "") -> None:
        self.stored = size
        self.role = role
        self.symbol = symbol

    def recompute(self, scope: Scope) -> Any:
        return self.stored


class Letter(Expr):
    """A variable, such as x or a dummy load Q. `order` places it among the letters of a product."""

    __slots__ = ("order", "symbol")

    def __init__(self, symbol: str) -> None:
        self.symbol = symbol
        self.order = next(_serial_numbers)

    def compute(self, scope: Scope) -> Any:
        if self in scope.bound:
            return scope.bound[self]
        return Expansion.of_letter(self)


class Stiffness(Letter):
    """EI, EA or GA, kept as a symbol. It counts as 1 until `At` gives it its value."""

    __slots__ = ()

    def compute(self, scope: Scope) -> Any:
        return scope.bound.get(self, 1)


EI = Stiffness("EI")
EA = Stiffness("EA")
GA = Stiffness("GA")


class Sum(Expr):
    __slots__ = ("operands", "terms")

    def __init__(self, terms: Sequence[Expr]) -> None:
        self.terms = terms
        self.operands = terms

    def compute(self, scope: Scope) -> Any:
        result = scope.of(self.terms[0])
        for term in self.terms[1:]:
            result = added(result, scope.of(term))
        return result


class Product(Expr):
    __slots__ = ("factors", "operands")

    def __init__(self, factors: Sequence[Expr]) -> None:
        self.factors = factors
        self.operands = factors

    def compute(self, scope: Scope) -> Any:
        result = scope.of(self.factors[0])
        for factor in self.factors[1:]:
            result = result * scope.of(factor)
        return result


class Quotient(Expr):
    __slots__ = ("above", "below", "operands")

    def __init__(self, above: Expr, below: Expr) -> None:
        self.above = above
        self.below = below
        self.operands = (above, below)

    def compute(self, scope: Scope) -> Any:
        return scope.of(self.above) / scope.of(self.below)


class Wrapper(Expr):
    """A node with one operand. Unless it says otherwise, it has that operand's value."""

    __slots__ = ("inner", "operands")

    def __init__(self, inner: Expr) -> None:
        self.inner = inner
        self.operands = (inner,)

    def compute(self, scope: Scope) -> Any:
        return scope.of(self.inner)


class Negation(Wrapper):
    __slots__ = ()

    def __neg__(self) -> Expr:
        return self.inner

    def compute(self, scope: Scope) -> Any:
        return -scope.of(self.inner)


class Power(Wrapper):
    """To a whole power above one."""

    __slots__ = ("power",)

    def __init__(self, inner: Expr, power: int) -> None:
        super().__init__(inner)
        self.power = power

    def compute(self, scope: Scope) -> Any:
        return scope.of(self.inner) ** self.power


class Bracket(Power):
    """Macaulay's ⟨x − a⟩ⁿ, which is zero until its inside is positive. While x is a letter, it counts as open."""

    __slots__ = ()

    def compute(self, scope: Scope) -> Any:
        inside = scope.of(self.inner)
        if isinstance(inside, np.ndarray):
            return np.where(inside < 0, 0, inside**self.power)
        if not isinstance(inside, Expansion) and inside < 0:
            return 0
        return inside**self.power


_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": scalars.sqrt,
    "cos": lambda degrees: scalars.direction(degrees)[0],
    "sin": lambda degrees: scalars.direction(degrees)[1],
    "arctan": lambda slope: math.degrees(math.atan(slope)),
    "arcsin": lambda sine: math.degrees(math.asin(sine)),
    "abs": abs,
    "ln": math.log,
}
# The same, for a lane of numbers at a time.
_ARRAY_FUNCTIONS: dict[str, Callable[[Any], Any]] = {
    "sqrt": np.sqrt,
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "arctan": lambda slope: np.degrees(np.arctan(slope)),
    "arcsin": lambda sine: np.degrees(np.arcsin(sine)),
    "abs": np.abs,
    "ln": np.log,
}


class Call(Wrapper):
    """One of sqrt, cos, sin, arctan, arcsin, abs and ln. Angles are in degrees."""

    __slots__ = ("name",)

    def __init__(self, name: str, inner: Expr) -> None:
        super().__init__(inner)
        self.name = name

    def compute(self, scope: Scope) -> Any:
        inside: Any = plain_number(scope.of(self.inner))
        functions = _ARRAY_FUNCTIONS if isinstance(inside, np.ndarray) else _FUNCTIONS
        return functions[self.name](inside)


class At(Expr):
    """An expression with a value put in place of a letter."""

    __slots__ = ("inner", "letter", "operands", "value")

    def __init__(self, inner: Expr, letter: Letter, value: Operand) -> None:
        self.inner = inner
        self.letter = letter
        self.value = as_expression(value)
        self.operands = (inner, self.value)

    def compute(self, scope: Scope) -> Any:
        return scope.binding({self.letter: scope.of(self.value)}).of(self.inner)


class Unnamed(Wrapper):
    """Printed with its numbers even among symbols, where its symbols would say nothing."""

    __slots__ = ()


class Term(Wrapper):
    """One term of an equation, with its sign, and where it comes from."""

    __slots__ = ("source",)

    def __init__(self, inner: Expr, source: Source) -> None:
        super().__init__(inner)
        self.source = source


class Rival(NamedTuple):
    """What a student who makes this slip puts in a factor's place."""

    slip: Slip
    expression: Expr


class Factor(Wrapper):
    """One factor of a term, and what it is. With a `symbol`, such as cos θ, that stands for it among symbols."""

    __slots__ = ("rivals", "role", "symbol")

    def __init__(self, inner: Operand, role: Role, rivals: Sequence[Rival] = (), symbol: str = "") -> None:
        super().__init__(as_expression(inner))
        self.role = role
        self.rivals = rivals
        self.symbol = symbol


def as_expression(operand: Operand) -> Expr:
    if isinstance(operand, Expr):
        return operand
    if operand == 0:
        return ZERO
    if operand == 1:
        return ONE
    return Negation(as_expression(-operand)) if operand < 0 else Constant(operand)


def total(terms: Iterable[Operand]) -> Expr:
    """The sum, without the terms that are the constant 0."""
    kept: list[Expr] = []
    for operand in terms:
        term = operand if isinstance(operand, Expr) else as_expression(operand)
        if isinstance(term, Sum):
            kept += term.terms
        elif term is not ZERO:
            kept.append(term)
    if not kept:
        return ZERO
    return kept[0] if len(kept) == 1 else Sum(kept)


def product(factors: Iterable[Operand]) -> Expr:
    """The product, with its sign in front and without the factors that are the constant 1."""
    kept: list[Expr] = []
    is_negative = False
    for operand in factors:
        factor = operand if isinstance(operand, Expr) else as_expression(operand)
        if isinstance(factor, Negation):
            is_negative = not is_negative
            factor = factor.inner
        if factor is ZERO:
            return ZERO
        if isinstance(factor, Product):
            kept += factor.factors
        elif factor is not ONE:
            kept.append(factor)
    if not kept:
        kept.append(ONE)
    result = Product(kept) if len(kept) > 1 else kept[0]
    return -result if is_negative else result


def fraction(above: int, below: int) -> Expr:
    """Such as the ⅔ of a centroid."""
    return as_expression(above) / below


def sqrt(inner: Expr) -> Expr:
    return Call("sqrt", inner)


def length(size: float, symbol: str = "") -> Expr:
    """A distance read off the figure. A negative one is printed with its sign, and one of zero drops out."""
    if not size:
        return ZERO
    if float(size) < 0:
        return -Given(-size, Role.LENGTH, symbol)
    return Given(size, Role.LENGTH, symbol)


def nodes_under(expressions: Iterable[Expr], short_of: Container[Expr] = ()) -> list[Expr]:
    """Every node that these rest on, down to the givens, each once. The walk stops `short_of` those nodes."""
    found: dict[Expr, None] = {}
    waiting = list(expressions)
    while waiting:
        node = waiting.pop()
        if node not in found and node not in short_of:
            found[node] = None
            waiting += node.operands
            waiting += node.sources
    return list(found)


def nodes_of(expression: Expr) -> Iterator[Expr]:
    """It and all that is printed as part of it, down to the leaves."""
    waiting = [expression]
    while waiting:
        node = waiting.pop()
        yield node
        if node.operands:
            waiting += node.operands[::-1]
