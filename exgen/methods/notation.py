"""Numbers, sums, polynomials and formulas as they are printed."""

from collections.abc import Iterable, Mapping
from math import prod
from typing import Any, NamedTuple

from exgen.expressions.grammar import Call, Name, Node, Number, Operation
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import format_number

# Two figures more than an answer needs, so that a difference of printed numbers is still good to three.
FIGURES = 5
_WORDS = {
    "Rx": "the horizontal reaction at",
    "Ry": "the vertical reaction at",
    "R": "the reaction at",
    "Rm": "the fixing moment at",
    "N": "the axial force in",
    "V": "the shear in",
    "M": "the moment in",
    "ux": "the horizontal displacement of",
    "uy": "the vertical displacement of",
    "rotation": "the rotation of",
    **dict.fromkeys(("min_uy", "at_min_uy"), "the lowest point of"),
    **dict.fromkeys(("max_uy", "at_max_uy"), "the highest point of"),
}


def num(value: float) -> str:
    return format_number(value, FIGURES)


def symbol(name: str) -> str:
    base, _, subscript = name.partition("_")
    return f"{base}_{{{subscript}}}" if subscript else base


class Raised(float):
    """A power that prints as one: 4³, not 64."""

    text: str

    def __new__(cls, base: float, exponent: int) -> "Raised":
        value = super().__new__(cls, base**exponent)
        shown = num(abs(base))
        value.text = power(f"({shown})" if "×" in shown else shown, exponent) or "1"
        return value


def in_words(quantity: Quantity) -> str:
    place: Any = quantity.arguments
    where = f"{place[0]} at x = {num(place[1])}" if place[1:] else place[0]
    return f"{_WORDS[quantity.name]} {where}" if quantity.name in _WORDS else str(quantity)


class Term(NamedTuple):
    """A product of numbers, and perhaps an unknown or a bracket."""

    factors: tuple[float, ...]
    unknown: str = ""

    @property
    def size(self) -> float:
        return prod(self.factors)


def written_sum(terms: Iterable[Term]) -> str:
    text = ""
    for term in terms:
        if term.size:
            texts = (factor.text if isinstance(factor, Raised) else num(abs(factor)) for factor in term.factors)
            shown = [each for each in texts if each != "1"]
            product = f"{' × '.join(shown)} {term.unknown}".strip() or "1"
            text += f" {'−' if term.size < 0 else '+'} {product}"
    return "−" + text[3:] if text.startswith(" −") else text[3:] or "0"


def power(base: str, exponent: int) -> str:
    return "" if not exponent else base if exponent == 1 else f"{base}^{{{exponent}}}"


def written_polynomial(curve: Polynomial, reach: float, scale: float = 0.0) -> str:
    """Terms that are only rounding error up to x = `reach` are left out."""
    sizes = [abs(c) * reach**k for k, c in enumerate(curve.coefficients)]
    noise = 1e-10 * max([scale, *sizes])
    return written_sum(Term((c,), power("x", k)) for k, c in enumerate(curve.coefficients) if sizes[k] > noise)


def typeset(node: Node, values: Mapping[str, float] | None = None, rank: int = 0) -> str:
    """A formula in symbols or, given `values`, in numbers. `rank` is how tightly its place binds."""

    def inner(operand: Node, place: int) -> str:
        return typeset(operand, values, place)

    match node:
        case Name(name) if values is not None:
            text, own = num(values[name]), 0 if values[name] < 0 else 2 if "×" in num(values[name]) else 4
        case Name(name):
            text, own = symbol(name), 4
        case Number(digits):
            text, own = digits, 4
        case Call("sqrt", (operand,)):
            text, own = rf"\sqrt{{{inner(operand, 0)}}}", 4
        case Operation("/", (above, below)):
            text, own = rf"\frac{{{inner(above, 0)}}}{{{inner(below, 0)}}}", 2
        case Operation("^", (base, exponent)):
            text, own = f"{inner(base, 3)}^{{{inner(exponent, 0)}}}", 3
        case Operation("*", (left, right)):
            text, own = f"{inner(left, 2)}{' ' if values is None else ' × '}{inner(right, 2)}", 2
        case Operation("negate", (operand,)):
            text, own = "−" + inner(operand, 2), 2
        case Operation(sign, (left, right)):
            text, own = f"{inner(left, 0)} {sign.replace('-', '−')} {inner(right, 2)}", 1
        case _:
            raise ValueError(node)
    return f"({text})" if own < rank else text
