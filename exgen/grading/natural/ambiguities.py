"""Writing that passes for arithmetic, but may well mean something else."""

import math
import re

from exgen.grading.kinds.number import NumberKey
from exgen.grading.numerals import DecimalMark
from exgen.grading.reading import Written, calculated
from exgen.grading.verdicts import Unreadable

_NUMBER = r"\d+(?:[.,]\d+)?"
_DIFFERENCE = re.compile(rf"({_NUMBER}) ?- ?({_NUMBER})")
_PLUS_OR_MINUS = re.compile(rf"(-?{_NUMBER}) ?\+ ?- ?({_NUMBER})")
_HYPHENED_FRACTION = re.compile(r"-?\d+-(\d\d?)/(\d\d?)")
_QUOTIENT = re.compile(rf"(?P<first>[-+]?{_NUMBER}) ?/ ?(?P<second>[-+]?{_NUMBER})")
# The ends of a range are close together, and a margin of error is small.
_WIDEST_RANGE = 1.25
_WIDEST_MARGIN = 0.1
_JUMP_ROUNDING = 0.01
_NO_MARGIN = "Give one value, with no plus or minus."

_PATTERNS = {
    r"^(?:\+ ?-|- ?\+)": _NO_MARGIN,
    r"\* ?10 ?- ?\d\d?$|^-?\d[.,]\d+ ?\* ?10[1-9]$": "Write a power of ten with ^, as in 1.5*10^-3.",
    r"(?<!^1)(?<!^-1)/ ?[\d.,]+ ?(?:sqrt|pi)": "It is unclear how much is below the stroke. Use brackets.",
    r"^0\d?[-/]\d\d?(?:[-/]\d\d)?$|^\d\d?-\d\d?-20\d\d$": "This looks like a date. Type the number again.",
    r"^-?0\d* \d": "There is a space inside the number. Write it with a decimal mark.",
}


def refuse_margin(text: str) -> None:
    if re.search(r"[±∓]|\+/-", text):
        raise Unreadable(_NO_MARGIN)


def refuse_ambiguous(written: Written, decimal_mark: DecimalMark) -> None:
    for pattern, reason in _PATTERNS.items():
        if re.search(pattern, written.arithmetic):
            raise Unreadable(reason)
    _refuse_range(written.arithmetic, decimal_mark)
    _refuse_typed_margin(written.arithmetic, decimal_mark)
    _refuse_hyphened_fraction(written.arithmetic)
    # An angle has no dimension, so the literal reader would multiply by it.
    if re.search(r"[A-Za-z][ *.-]+(?:deg|m?rad)", written.unit):
        raise Unreadable("Give the direction as a word or a sign, not as an angle.")
    # The literal reader takes the 1 of `3 m 1` as a factor of the unit.
    if re.search(r"[A-Za-z] ?1$", written.unit):
        raise Unreadable("There is a second number after the unit. Give one number.")


def refuse_pair(arithmetic: str, key: NumberKey, decimal_mark: DecimalMark) -> None:
    """A stroke may part two values of opposite sign, as in `-30.25 / 30.25`, where nobody would be dividing."""
    found = _QUOTIENT.fullmatch(arithmetic)
    if found is None:
        return
    first = calculated(found["first"], decimal_mark)
    second = calculated(found["second"], decimal_mark)
    if first * second >= 0:
        return
    is_bare_fraction = re.fullmatch(r"-\d+/\d+", arithmetic)
    is_either_sign = first == -second and not is_bare_fraction
    has_plus_sign = "+" in arithmetic
    # A shear has a value on each side of a load. Its influence line jumps there by one.
    is_shear_on_each_side = key.turn and second < 0
    is_unit_jump = key.turn and key.unit_load and math.isclose(abs(second - first), 1, abs_tol=_JUMP_ROUNDING)
    if is_either_sign or has_plus_sign or is_shear_on_each_side or is_unit_jump:
        raise Unreadable(f"'{arithmetic}' could be two values or a division. Give one number.")


def _refuse_range(arithmetic: str, decimal_mark: DecimalMark) -> None:
    found = _DIFFERENCE.fullmatch(arithmetic)
    if found is None:
        return
    low = calculated(found[1], decimal_mark)
    high = calculated(found[2], decimal_mark)
    if 0 < low < high and (high <= _WIDEST_RANGE * low or high - low == 1):
        raise Unreadable(f"{arithmetic} could be a range or a subtraction. Give one number.")


def _refuse_typed_margin(arithmetic: str, decimal_mark: DecimalMark) -> None:
    found = _PLUS_OR_MINUS.fullmatch(arithmetic)
    if found and calculated(found[2], decimal_mark) <= _WIDEST_MARGIN * abs(calculated(found[1], decimal_mark)):
        raise Unreadable(_NO_MARGIN)


def _refuse_hyphened_fraction(arithmetic: str) -> None:
    found = _HYPHENED_FRACTION.fullmatch(arithmetic)
    if found and int(found[1]) < int(found[2]):
        raise Unreadable(f"{arithmetic} could be a mixed number or a subtraction. Give it as a decimal.")
