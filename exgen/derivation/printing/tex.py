"""An expression in TeX, in its symbols or with its numbers.

A sign is kept apart from what it stands before until the sum is written, so that −(−12) comes out as +12.
"""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from itertools import pairwise
from typing import Any, NamedTuple

from exgen.derivation.expressions import (
    At,
    Bracket,
    Call,
    Constant,
    Expr,
    Factor,
    Given,
    Letter,
    Negation,
    Power,
    Product,
    Quotient,
    Stored,
    Sum,
    Term,
    Unnamed,
    Wrapper,
)
from exgen.derivation.functions import Between, Coefficient, Function, Integral
from exgen.derivation.printing.numerals import Numerals
from exgen.derivation.values import Unknown, Value
from exgen.mechanics.scalars import is_formula

_TALL = (r"\frac", r"\int", r"\left")
_COMMANDS_AND_SUBSCRIPTS = re.compile(r"\\[A-Za-z]+|_\{[^{}]*\}")


class Rank(IntEnum):
    """How tightly a piece holds together. A place that needs a higher rank puts it in brackets."""

    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


class Piece(NamedTuple):
    """`tex` is without the sign. A piece that `is_open`, as cos θ is, would swallow a factor written after it."""

    tex: str
    rank: Rank = Rank.ATOM
    is_negative: bool = False
    has_letter: bool = False
    is_open: bool = False

    @property
    def signed(self) -> str:
        if not self.is_negative:
            return self.tex
        return "-" + self.within(Rank.PRODUCT)

    def within(self, rank: Rank) -> str:
        return bracketed(self.tex) if self.rank < rank else self.tex

    def with_sign_inside(self) -> "Piece":
        """For a place where the sign cannot be taken out, such as under a power."""
        return Piece(self.signed, Rank.SUM, has_letter=self.has_letter) if self.is_negative else self

    def negated(self) -> "Piece":
        if self == _ZERO:
            return self
        return Piece(self.tex, self.rank, not self.is_negative, self.has_letter, self.is_open)


_ZERO = Piece("0")


def bracketed(tex: str) -> str:
    if any(command in tex for command in _TALL):
        return rf"\left({tex}\right)"
    return f"({tex})"


@dataclass(frozen=True)
class Writer:
    """Writes symbols if `in_symbols`, and otherwise numbers. The `open_letters` stay letters either way."""

    numerals: Numerals
    in_symbols: bool = False
    open_letters: Collection[Letter] = ()
    replaced: Mapping[Expr, Expr] = field(default_factory=dict)

    def __call__(self, expression: Expr) -> str:
        return self.piece(expression).signed

    def piece(self, node: Expr) -> Piece:
        """The commonest kinds of node are tried first."""
        node = self.replaced.get(node, node)
        match node:
            case Stored():
                return self._stored(node)
            case Product():
                return self._product(node.factors)
            case Negation():
                return self.piece(node.inner).negated()
            case Sum():
                return _sum([self.piece(term) for term in node.terms])
            case Constant():
                return self.number(node.size, is_given=True)
            case Factor() | Function() if self.in_symbols and node.symbol:
                return _symbol(node.symbol)
            case Factor() | Term():
                return self.piece(node.inner)
            case Unknown() if node.solved and node not in self.open_letters:
                return self.piece(node.solved)
            case Letter():
                return _symbol(node.symbol)
            case Function():
                return self.piece(node.collected)
            case Quotient():
                return self._quotient(node)
            case Bracket():
                return self._bracket(node)
            case Power():
                return _power(self.piece(node.inner), node.power)
            case Call():
                return _call(node.name, self.piece(node.inner))
            case At(inner=Function() as function) if self.in_symbols:
                place = replace(self, in_symbols=False)(node.value)
                return _symbol(function.symbol.replace(f"({node.letter.symbol})", bracketed(place)))
            case At():
                return replace(self, replaced={**self.replaced, node.letter: node.value}).piece(node.inner)
            case Integral():
                return self._integral(node)
            case Between():
                return self._between(node)
            case Unnamed():
                return replace(self, in_symbols=False).piece(node.inner)
            case Wrapper():
                return self.piece(node.inner)
            case _:
                raise TypeError(f"No way is known to print a {type(node).__name__}.")

    def _stored(self, leaf: Stored) -> Piece:
        if self.in_symbols and leaf.symbol:
            return _symbol(leaf.symbol)
        if isinstance(leaf, Value) and leaf.stored:
            if is_formula(leaf.stored):
                return _formula(leaf.stored, leaf.measure.per)
            if leaf.measure.times:
                return _multiple(self.number(leaf.stored), leaf.measure.times)
            if leaf.measure.per:
                return _over(self.number(leaf.stored), self.piece(leaf.measure.per))
        return self.number(leaf.stored, is_given=isinstance(leaf, Given))

    def number(self, size: Any, *, is_given: bool = False) -> Piece:
        if not size:
            return _ZERO
        if is_formula(size):
            return _formula(size)
        tex = self.numerals.tex(abs(size), is_given=is_given)
        return Piece(tex, Rank.PRODUCT if r"\times" in tex else Rank.ATOM, is_negative=size < 0)

    def _quotient(self, node: Quotient) -> Piece:
        """A number or a formula that is itself a fraction is not set above another line, but multiplied."""
        above = self.piece(node.above)
        below = self.piece(node.below)
        top = node.above
        while isinstance(top, Negation | Term | Factor):
            top = top.inner
        if isinstance(top, Stored) and r"\frac" in above.tex and r"\frac" not in below.tex:
            share = _over(Piece("1"), below)
            tex = rf"{share.tex} \times {above.within(Rank.PRODUCT)}"
            return Piece(tex, Rank.PRODUCT, above.is_negative != below.is_negative, has_letter=True)
        return _over(above, below)

    def _product(self, factors: Sequence[Expr]) -> Piece:
        pieces = [self.piece(factor) for factor in factors]
        if _ZERO in pieces:
            return _ZERO
        is_negative = sum(piece.is_negative for piece in pieces) % 2 == 1
        if isinstance(factors[0], Coefficient) and pieces[0].tex == "1":
            pieces = pieces[1:]
        if len(pieces) == 1:
            return pieces[0]._replace(is_negative=is_negative)
        tex = pieces[0].within(Rank.PRODUCT)
        for before, piece in pairwise(pieces):
            needs_cross = not self.in_symbols and _repeats_a_letter(tex, piece)
            tex += (r" \times " if needs_cross else _times_sign(before, piece)) + piece.within(Rank.PRODUCT)
        has_letter = any(piece.has_letter for piece in pieces)
        return Piece(tex, Rank.PRODUCT, is_negative, has_letter, is_open=pieces[-1].is_open)

    def _bracket(self, node: Bracket) -> Piece:
        """Once x has a number, a closed bracket is zero and an open one is an ordinary power."""
        inside = self.piece(node.inner)
        if inside.has_letter:
            power = "" if node.power == 1 else f"^{{{node.power}}}"
            return Piece(rf"\langle {inside.signed} \rangle{power}", Rank.POWER, has_letter=True)
        size = self._number_of(node.inner)
        if size < 0 or (not size and node.power):
            return _ZERO
        return _power(inside, node.power)

    def _number_of(self, expression: Expr) -> Any:
        for letter, value in reversed(list(self.replaced.items())):
            if isinstance(letter, Letter):
                expression = At(expression, letter, value)
        return expression.number

    def _integral(self, node: Integral) -> Piece:
        """Every sign stays under the integral, where it is from one line to the next."""
        integrand = self._integrand(node.inner)
        if integrand == _ZERO:
            return _ZERO
        inside = integrand.with_sign_inside().within(Rank.PRODUCT)
        tex = rf"\int{self._limits(node)} {inside}\,d{node.letter.symbol}"
        return Piece(tex, Rank.PRODUCT, has_letter=True, is_open=True)

    def _integrand(self, node: Expr) -> Piece:
        """Functions that are multiplied go in as they were written, each in its own brackets."""
        whole = self.piece(node)
        if self.in_symbols or whole == _ZERO or not isinstance(node, Product):
            return whole
        if not all(isinstance(factor, Function) for factor in node.factors):
            return whole
        return Piece("".join(bracketed(self(factor)) for factor in node.factors), Rank.PRODUCT, has_letter=True)

    def _between(self, node: Between) -> Piece:
        inside = self.piece(node.inner)
        if inside == _ZERO:
            return _ZERO
        return Piece(rf"\left[{inside.signed}\right]{self._limits(node)}", Rank.POWER, has_letter=True)

    def _limits(self, node: Integral | Between) -> str:
        return f"_{{{self(node.low)}}}^{{{self(node.high)}}}"


def _symbol(tex: str) -> Piece:
    is_function = tex.startswith((r"\cos", r"\sin", r"\tan"))
    return Piece(tex, Rank.PRODUCT if is_function else Rank.ATOM, has_letter=True, is_open=is_function)


def _multiple(number: Piece, stiffness: Letter) -> Piece:
    """Such as 1.5EI."""
    tex = stiffness.symbol if number.tex == "1" else f"{number.tex} {stiffness.symbol}"
    return Piece(tex, Rank.PRODUCT, number.is_negative, has_letter=True)


def _formula(size: Any, per: Letter | None = None) -> Piece:
    """Of a structure with symbols. A stiffness that it is `per` joins the divisor of each term."""
    import sympy

    from exgen.mechanics.symbolic import formula_tex

    formula = formula_tex.arranged(size)
    if per:
        formula = sympy.Add(*(term / sympy.Symbol(per.symbol) for term in sympy.Add.make_args(formula)))
    is_negative = formula_tex.is_negative(formula)
    if is_negative:
        formula = -formula
    tex = formula_tex.tex(formula)
    rank = Rank.SUM if formula.is_Add else Rank.PRODUCT
    if formula.is_Symbol or formula.is_Integer:
        rank = Rank.ATOM
    return Piece(tex, rank, is_negative, has_letter=bool(formula.free_symbols))


def _repeats_a_letter(before: str, after: Piece) -> bool:
    """As 2L times L does, which without a cross would read 2LL."""
    first = after.within(Rank.PRODUCT)[0]
    return first.isalpha() and first in _COMMANDS_AND_SUBSCRIPTS.sub("", before)


def _sum(terms: Sequence[Piece]) -> Piece:
    """Terms that are zero are left out."""
    terms = [term for term in terms if term != _ZERO]
    if len(terms) < 2:
        return terms[0] if terms else _ZERO
    tex = terms[0].signed
    for term in terms[1:]:
        if term.is_negative:
            tex += " - " + term.within(Rank.PRODUCT)
        elif term.tex.startswith("-"):
            # A sum within a sum needs no brackets, and its first term brings its own sign.
            tex += " - " + term.tex[1:]
        else:
            tex += " + " + term.tex
    return Piece(tex, Rank.SUM, has_letter=any(term.has_letter for term in terms))


def _times_sign(before: Piece, after: Piece) -> str:
    """Letters stand side by side, as in 12x or 3(x − 2). Anything that could be misread so takes a cross."""
    text = after.within(Rank.PRODUCT)
    starts_with_number = text[0].isdigit() or text.startswith((r"\frac", r"\tfrac"))
    is_trigonometric = text.startswith((r"\cos", r"\sin"))
    is_word = text.startswith(r"\mathrm")
    if is_word or (before.is_open and before.rank > Rank.SUM):
        return r" \times "
    if starts_with_number or before.tex == "1" or not (after.has_letter or is_trigonometric):
        return r" \times "
    return r"\," if text[0].isalpha() and before.has_letter else " "


def _over(above: Piece, below: Piece) -> Piece:
    if above == _ZERO:
        return _ZERO
    is_small = above.tex.isdigit() and below.tex.isdigit() and len(above.tex) == len(below.tex) == 1
    command = r"\tfrac" if is_small else r"\frac"
    return Piece(
        f"{command}{{{above.tex}}}{{{below.tex}}}",
        Rank.POWER,
        is_negative=above.is_negative != below.is_negative,
        has_letter=above.has_letter or below.has_letter,
    )


def _power(base: Piece, power: int) -> Piece:
    if power == 0:
        return Piece("1")
    if power == 1 or base == _ZERO:
        return base
    tex = base.with_sign_inside().within(Rank.ATOM)
    return Piece(f"{tex}^{{{power}}}", Rank.POWER, has_letter=base.has_letter)


def _call(name: str, inside: Piece) -> Piece:
    if name == "sqrt":
        return Piece(rf"\sqrt{{{inside.signed}}}", Rank.POWER, has_letter=inside.has_letter)
    if name == "abs":
        return Piece(rf"\left|{inside.signed}\right|", has_letter=inside.has_letter)
    if name == "ln":
        return Piece(rf"\ln{bracketed(inside.signed)}", Rank.PRODUCT, has_letter=inside.has_letter)
    if name in ("arctan", "arcsin"):
        tex = rf"\{name.removeprefix('arc')}^{{-1}}{bracketed(inside.signed)}"
        return Piece(tex, Rank.PRODUCT, has_letter=inside.has_letter)
    degrees = inside.signed if inside.has_letter else rf"{inside.signed}^\circ"
    is_bare = inside.rank is Rank.ATOM and not inside.is_negative
    tex = rf"\{name} {degrees}" if is_bare else rf"\{name}{bracketed(degrees)}"
    return Piece(tex, Rank.PRODUCT, has_letter=inside.has_letter, is_open=is_bare)
