"""A SymPy expression as an engineer writes it: loads first, as in 5wL⁴/(384EI)."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import sympy

from exgen.mechanics.scalars import format_number


@dataclass(frozen=True)
class Notation:
    minus: str
    gap: str
    symbol: Callable[[str], str]
    bracket: Callable[[str], str]
    power: Callable[[str, str], str]
    root: Callable[[str], str]
    fraction: Callable[[str, str], str]


def _grouped(text: str) -> str:
    return text if re.fullmatch(r"[\d.]+|[^\W\d][²³⁴]?|E[IA]|\([^()]*\)[²³⁴]?", text) else f"({text})"


_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")

PLAIN = Notation(
    minus="−",
    gap="",
    symbol=lambda name: name.translate(_LOWERED),
    bracket=lambda text: f"({text})",
    power=lambda base, power: base + power.translate(_RAISED),
    root=lambda text: f"√{_grouped(text)}",
    fraction=lambda above, below: f"{above}/{_grouped(below)}",
)
TEX = Notation(
    minus="-",
    gap=" ",
    symbol=lambda name: re.sub(r"_?(\d+)$|_(\w+)$", lambda end: f"_{{{end[1] or end[2]}}}", name),
    bracket=lambda text: rf"\left({text}\right)",
    power=lambda base, power: f"{base}^{{{power}}}",
    root=lambda text: rf"\sqrt{{{text}}}",
    fraction=lambda above, below: rf"\frac{{{above}}}{{{below}}}",
)


def write(expression: Any, notation: Notation) -> str:
    if expression.is_Add:
        first, *rest = sorted(expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        text = write(first, notation)
        for term in rest:
            negative = term.could_extract_minus_sign()
            text += f" {notation.minus if negative else '+'} {write(-term if negative else term, notation)}"
        return text
    coefficient, factors = expression.as_coeff_mul(rational=False)
    above, below = (abs(coefficient), 1) if coefficient.is_Float else (abs(coefficient.p), coefficient.q)
    if not factors and below > 1 and 10**6 % below == 0:
        above, below = above / below, 1
    powers = sorted((factor.as_base_exp() for factor in factors), key=lambda pair: _rank(pair[0]))
    text = _product(above, [(base, power) for base, power in powers if power > 0], notation)
    divisors = [(base, -power) for base, power in powers if power < 0]
    if below != 1 or divisors:
        text = notation.fraction(text, _product(below, divisors, notation))
    return notation.minus + text if coefficient < 0 else text


def _rank(base: Any) -> tuple[int, str]:
    if not base.is_Symbol:
        return (0 if base.is_number else 5), str(base)
    return next(
        (k for k, initials in enumerate(("PWFQMwqp", "EG", "IA"), 1) if base.name[0] in initials), 4
    ), base.name


def _product(number: Any, powers: list[tuple[Any, Any]], notation: Notation) -> str:
    shown = [str(number) if isinstance(number, int) else format_number(float(number))]
    return notation.gap.join(
        (shown if number != 1 or not powers else [])
        + [_power(base, power, notation) for base, power in powers]
    )


def _power(base: Any, power: Any, notation: Notation) -> str:
    if not power.is_Integer and power.q == 2:
        text, power = notation.root(write(base, notation)), power * 2
    elif base.is_Symbol:
        text = notation.symbol(base.name)
    elif base.is_Add:
        text = notation.bracket(write(base, notation))
    else:
        text = notation.bracket(format_number(float(base)) if base.is_number else sympy.sstr(base))
    return text if power == 1 else notation.power(text, str(power))
