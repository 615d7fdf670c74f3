"""The approximate answers beside the exact ones."""

from typing import NamedTuple

from exgen.derivation.expressions import ZERO
from exgen.derivation.measures import A_LENGTH, Amount
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.quantities import Quantity, dimension_of
from exgen.mechanics.scalars import is_zero, round_figures
from exgen.methods.approximate import wording
from exgen.methods.approximate.diagrams import heading
from exgen.methods.approximate.exact import end_sections, exact_forces, has_real_areas
from exgen.methods.approximate.frame import Frame
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.forces import Forces

# The ends of the members in a diagram fill the table up to this many rows.
_FULL_TABLE = 8
# A slender frame is at least this many times as high as it is wide.
_SLENDER = 2
# The greatest error of a close estimate, in per cent.
_CLOSE = 10


class _Compared(NamedTuple):
    """A row of the table, which shows `sign` times the effect."""

    name: Sentence
    effect: Quantity
    sign: int = 1


def approximate_forces(frame: Frame) -> Forces:
    """The working's forces in floats. Statics refuses them if they are not in equilibrium."""
    structure = frame.structure
    moments = {}
    for limb in frame.limbs.values():
        for end in end_sections(structure, limb.member):
            moments[end] = frame.shears[limb.name].number * (end.position - limb.arm(limb.member.start))
    return Statics(structure).solve(structure.loads, moments)


def compare_with_exact(working: Working, approximate: Forces, method: str) -> None:
    """It ends the step of the check. The `method` is "portal" or "cantilever"."""
    structure = working.structure
    exact = exact_forces(approximate)
    is_uniform = len({member.EI for member in structure.members}) == 1
    working.say(
        wording.EXACT_ANALYSIS(
            bending=wording.SAME_EI if is_uniform else wording.GIVEN_EI,
            stretching=wording.GIVEN_EA if has_real_areas(structure) else wording.NO_STRETCHING,
        )
    )
    header = [
        wording.QUANTITY_HEADING,
        wording.APPROXIMATE_HEADING,
        wording.EXACT_HEADING,
        wording.DIFFERENCE_HEADING,
        wording.SHARE_HEADING,
    ]
    compared = _compared(working)
    working.table(header, [_row(each, approximate, exact) for each in compared])
    working.say(wording.WHY_THEY_DIFFER)
    reversed_ones = [each.name for each in compared if _is_reversed(each.effect, approximate, exact)]
    if reversed_ones:
        working.say(wording.EVEN_THE_SIGN(names=reversed_ones))
    _say_what_suits(working, method)
    _judge_errors(working, compared, approximate, exact)
    working.say(wording.TRIAL_SIZES)


def _say_what_suits(working: Working, method: str) -> None:
    xs, ys = zip(*working.structure.joints.values(), strict=True)
    width = max(xs) - min(xs)
    height = max(ys) - min(ys)
    working.say(wording.SUITS[method])
    working.say(wording.PROPORTIONS(height=Amount(height, A_LENGTH), width=Amount(width, A_LENGTH)))
    is_slender = height >= _SLENDER * width
    if method == "cantilever" and not is_slender:
        working.say(wording.NOT_SLENDER)
    if method == "portal" and is_slender:
        working.say(wording.NOT_LOW)


def _judge_errors(working: Working, compared: list[_Compared], approximate: Forces, exact: Forces) -> None:
    """Say whether the table's estimates are close, and name the one that falls shortest."""
    errors = []
    shortfalls = []
    for row in compared:
        ours = _rounded(approximate.value(row.effect), approximate.scale)
        true = _rounded(exact.value(row.effect), exact.scale)
        if true:
            errors.append(round(100 * abs(ours / true - 1)))
        if ours * true > 0:
            shortfalls.append((round(100 * (1 - ours / true)), row.name))
    if not errors:
        return
    working.say(_verdict(max(errors)))
    shortfall, name = max(shortfalls, key=lambda each: each[0], default=(0, None))
    if shortfall > _CLOSE:
        working.say(wording.TOO_SMALL(name=name, share=shortfall))


def _verdict(worst: int) -> Sentence:
    if worst <= _CLOSE:
        return wording.ALL_CLOSE(share=_CLOSE)
    return wording.WORST_ERROR(share=wording.OVER_THE_WHOLE if worst > 100 else wording.PERCENT(size=worst))


def _is_reversed(effect: Quantity, approximate: Forces, exact: Forces) -> bool:
    return _rounded(approximate.value(effect), approximate.scale) * _rounded(exact.value(effect), exact.scale) < 0


def _compared(working: Working) -> list[_Compared]:
    """What is asked, and then the ordinates of any moment diagram that are not zero."""
    structure = working.structure
    numbers = []
    ordinates = []
    for quantity in working.request.wanted:
        found = working.answers[quantity].expression
        if quantity.name != "approximate" or found is ZERO:
            continue
        effect = quantity.effect
        is_in_diagram = all(ask.kind == "diagram" for ask in working.request.asks if quantity in ask.quantities)
        if effect.name == "end_moment":
            member = structure.member(effect.member)
            far = member.end if effect.joint == member.start else member.start
            numbers.append(_Compared(wording.SYMBOL(symbol=f"M_{{{effect.joint}{far}}}"), effect))
        elif not is_in_diagram:
            numbers.append(_Compared(wording.SYMBOL(symbol=found), effect))
        elif effect.name == "M":
            member = structure.member(effect.member)
            name = wording.ORDINATE(joint=member.end if effect.position else member.start, member=member.name)
            ordinates.append(_Compared(name, effect, heading(structure, member)))
        elif not effect.position:
            ordinates.append(_Compared(wording.SYMBOL(symbol=found), effect))
    return numbers + ordinates[: max(_FULL_TABLE - len(numbers), 0)]


def _row(compared: _Compared, approximate: Forces, exact: Forces) -> list[object]:
    """The difference is that of the two numbers as they are printed."""
    name, effect, sign = compared
    unit = approximate.structure.units.unit(dimension_of(effect)).label
    ours = _rounded(sign * approximate.value(effect), approximate.scale)
    true = _rounded(sign * exact.value(effect), exact.scale)
    difference = _rounded(ours - true, exact.scale)
    if not true:
        share = wording.NO_SHARE
    elif abs(difference) > abs(true):
        share = wording.OVER_THE_WHOLE
    else:
        share = wording.PERCENT(size=round(100 * abs(difference / true)))
    return [wording.WITH_UNIT(name=name, unit=unit), ours, true, difference, share]


def _rounded(size: float, scale: float) -> float:
    return 0.0 if is_zero(size, scale) else float(round_figures(size, 4))
