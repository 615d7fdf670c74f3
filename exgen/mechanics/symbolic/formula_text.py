"""A SymPy expression as an engineer writes it: loads first, as in 5wL⁴/(384EI)."""

import re
from typing import Any

from exgen.mechanics.scalars import format_number, raised

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# The initials of loads, then of moduli, then of section properties. Lengths come after them.
_ORDER = ("PWFQMwqp", "EG", "IA")


def write(expression: Any) -> str:
    if expression.is_Add:
        first, *rest = sorted(expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        signed = (f" − {write(-term)}" if term.could_extract_minus_sign() else f" + {write(term)}" for term in rest)
        return write(first) + "".join(signed)
    coefficient, factors = expression.as_coeff_mul(rational=False)
    above, below = (abs(coefficient), 1) if coefficient.is_Float else (abs(coefficient.p), coefficient.q)
    if not factors and below > 1 and 10**6 % below == 0:
        above, below = above / below, 1
    powers = sorted((factor.as_base_exp() for factor in factors), key=lambda pair: _rank(pair[0]))
    text = _product(above, [(base, power) for base, power in powers if power > 0])
    divisors = [(base, -power) for base, power in powers if power < 0]
    if below != 1 or divisors:
        text += "/" + _grouped(_product(below, divisors))
    return "−" + text if coefficient < 0 else text


def _grouped(text: str) -> str:
    return text if re.fullmatch(r"[\d.]+|[^\W\d][²³⁴]?|E[IA]|\([^()]*\)[²³⁴]?", text) else f"({text})"


def _rank(base: Any) -> tuple[int, str]:
    if not base.is_Symbol:
        return (0 if base.is_number else 5), str(base)
    return next((k for k, initials in enumerate(_ORDER, 1) if base.name[0] in initials), 4), base.name


def _product(number: Any, powers: list[tuple[Any, Any]]) -> str:
    shown = str(number) if isinstance(number, int) else format_number(float(number), 6)
    return (shown if number != 1 or not powers else "") + "".join(_power(base, power) for base, power in powers)


def _power(base: Any, power: Any) -> str:
    if not power.is_Integer and power.q == 2:
        text, power = "√" + _grouped(write(base)), power * 2
    elif base.is_Symbol:
        text = base.name.translate(_LOWERED)
    else:
        text = f"({write(base) if base.is_Add else base})"
    return text if power == 1 else text + raised(power)
