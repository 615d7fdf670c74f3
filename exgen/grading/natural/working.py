"""Whether the working before a number leads to it."""

import math
import re
from dataclasses import replace
from decimal import Decimal

from exgen.grading.kinds.number import NumberKey
from exgen.grading.natural.chains import Chain, refuse_second_value
from exgen.grading.natural.values import Value, read_value
from exgen.grading.numerals import DecimalMark
from exgen.grading.verdicts import Unreadable

# Two ways of writing one value agree to three figures. Working from rounded numbers may drift further.
_SAME = 0.01
DRIFT = 0.05
# What a step with no unit is multiplied by if it was worked in another: m for mm, ft for in, rad for degrees.
_METRIC_CHANGES = tuple(1000.0**power for power in (-4, -3, -2, -1, 1, 2, 3, 4))
_CUSTOMARY_CHANGES = tuple(12.0**power for power in (-1, 1, 2, 3))
_TO_DEGREES = 180 / math.pi

_TWO_NUMBERS = "The bracket could be a factor or a second answer. Give one number, or use * for a product."
_LONE_NUMBER = re.compile(r"[-+]?[\d.,]+(?:e[-+]?\d+|\*10\^-?\d+)?")
_RESTATED = re.compile(r"(?P<value>[^()]*[^-+*/^( ]) \((?:= ?)?(?P<again>[-+]?\.?\d[^()]*)\)")


def checked_result(working: list[str], result: Value, key: NumberKey, decimal_mark: DecimalMark) -> float:
    """The amount of the result, or of the step that it is a coarse rounding of, as in `15.6 ≈ 16`."""
    amount = result.amount
    for text in working:
        try:
            step = read_value(text, key, decimal_mark)
        except Unreadable:
            refuse_second_value(text)
            continue
        if _agrees(step, result, key, _SAME):
            continue
        if _rounds_to(step, result):
            amount = step.amount
        elif not (_is_from_rounded_numbers(step) and _agrees(step, result, key, DRIFT)):
            raise Unreadable(f"'{text[:30]}' does not equal the last value. Give one answer.")
    return amount


def with_restatement_as_working(chain: Chain, key: NumberKey, decimal_mark: DecimalMark) -> Chain:
    """In `15.6 kN (15600 N)` the bracket says the value again. In `0.5 (50 - 20)` it is a factor."""
    found = _RESTATED.fullmatch(chain.result)
    if found is None:
        return chain
    try:
        value = read_value(found["value"], key, decimal_mark)
        again = read_value(found["again"], key, decimal_mark)
    except Unreadable:
        return chain
    is_bare = not (value.written.unit or value.written.sense)
    if is_bare and not _is_lone_number(value):
        return chain
    is_same = _agrees(again, value, key, _SAME) or _rounds_to(again, value)
    # A whole number may equal its bracket by chance, as in 3 (6 - 3).
    if is_same and is_bare and value.figure.is_integer() and not again.written.unit:
        raise Unreadable(_TWO_NUMBERS)
    if is_same:
        return replace(chain, working=[*chain.working, found["again"]], result=found["value"])
    if _rounds_to(value, again):
        return replace(chain, result=found["value"])
    if is_bare and re.search(r"\d ?[-+]", found["again"]):
        return chain
    raise Unreadable(_TWO_NUMBERS)


def _agrees(step: Value, result: Value, key: NumberKey, share: float) -> bool:
    """Working often leaves out the unit and the direction that its result has."""
    pairs = [(step.amount, result.amount)]
    if not step.written.unit:
        pairs += [(step.figure * change, result.figure) for change in _unit_changes(step, result, key)]
    if result.written.sense and not step.written.sense:
        pairs = [(abs(first), abs(second)) for first, second in pairs]
    return any(math.isclose(first, second, rel_tol=share, abs_tol=1e-12) for first, second in pairs)


def _unit_changes(step: Value, result: Value, key: NumberKey) -> list[float]:
    changes = [1.0]
    if not key.unit:
        return changes
    units = f"{key.unit} {result.written.unit}"
    changes += _METRIC_CHANGES
    if not _is_lone_number(step) or "cm" in units:
        # Working may mix GPa with cm^4, and leave the powers of ten to the end.
        changes += [10.0**power for power in range(-12, 13)]
    if re.search("in|ft", units):
        changes += _CUSTOMARY_CHANGES
    if "deg" in units:
        changes.append(_TO_DEGREES)
    return changes


def _rounds_to(step: Value, result: Value) -> bool:
    """Whether the result is the step, rounded to the digits that the result shows."""
    shown = result.written.arithmetic.replace(",", ".")
    if not re.fullmatch(r"[-+]?\d+(?:\.\d+)?", shown) or not result.figure or step.amount * result.amount <= 0:
        return False
    last_digit = 10.0 ** int(Decimal(shown).as_tuple().exponent)
    half_a_digit = abs(result.amount / result.figure) * last_digit / 2
    return abs(step.amount - result.amount) <= half_a_digit


def _is_lone_number(value: Value) -> bool:
    return bool(_LONE_NUMBER.fullmatch(value.written.arithmetic))


def _is_from_rounded_numbers(step: Value) -> bool:
    return not _is_lone_number(step) and bool(re.search(r"[.,]\d", step.written.arithmetic))
