"""How far a student must take a table of moment distribution, for every answer to be within its tolerance.

A table that is stopped leaves a small moment unbalanced at each joint. Its sums are then the exact end moments of the
structure with those couples added, and so is all that is worked out from them. So we put a couple on each joint in
turn, see how far each key moves, and choose a limit at which all of them together use up only a share of any
tolerance. The rest of the tolerance is left for rounding.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from exgen.errors import ExgenError
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Kind, Quantity
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import MOMENT
from exgen.methods.indeterminate.moment_distribution.method import can_sway
from exgen.methods.indeterminate.moment_distribution.stopping import USUAL_SHARE, round_limit
from exgen.problems.parts.part import Part
from exgen.problems.parts.schema import PartSpec

_SHARE_OF_TOLERANCE = 0.5
# No table is taken further than this share of the largest moment, however tight a tolerance is.
_LEAST_SHARE = 1e-7
_LEAST_FACTOR_DECIMALS = 3
# These stand in the table before any cycle.
_BEFORE_THE_CYCLES = {"distribution_factor", "fixed_end_moment", "first_balance"}
_NUMBER_WORDS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")

_RULE = (
    "Stop once no joint is out of balance by more than {limit}\N{NO-BREAK SPACE}{unit}, "
    "and keep {decimals} decimal places in the factors."
)
_ONE_JOINT_RULE = "Keep at least {decimals} decimal places in the factors."
_ALLOWANCE = "If stopping there puts a small moment outside the stated tolerance, it is still accepted."
_SWAY_RULE = "If you scale a sway table up, it must meet that limit after scaling."


def is_iterated(method: str | None, parts: Iterable[PartSpec]) -> bool:
    """Whether a template names moment distribution, or names no method and asks for what only that one finds."""
    if method:
        return method == "moment-distribution"
    return any("distribution_factor" in part.answer or "first_balance" in part.answer for part in parts)


def rests_on_cycles(quantities: Iterable[Quantity]) -> bool:
    return any(quantity.name not in _BEFORE_THE_CYCLES for quantity in quantities)


def stopping_limit(analysis: Analysis, parts: Sequence[Part]) -> float | None:
    """The unbalanced moment that a joint may be left with. None where no answer rests on a table in numbers."""
    iterated = [part for part in parts if rests_on_cycles(part.quantities)]
    if analysis.structure.is_symbolic or not iterated:
        return None
    largest = analysis.largest(Kind.MOMENT)
    if not largest:
        return None
    couple = USUAL_SHARE * largest
    unbalanced = list(_unbalanced(analysis, couple))
    used = max(_share_of_tolerance_used(part, unbalanced) for part in iterated)
    most = couple * min(1, _SHARE_OF_TOLERANCE / used) if used else couple
    return round_limit(max(most, _LEAST_SHARE * largest))


def _unbalanced(analysis: Analysis, couple: float) -> Iterator[Analysis]:
    """The structure with that couple added, on each joint that a table may leave out of balance."""
    structure = analysis.structure
    for joint in _free_joints(structure):
        yield analysis.of_altered(replace(structure, loads=(*structure.loads, JointLoad(joint, m=couple))))


def _free_joints(structure: Structure) -> Iterator[str]:
    """Those that some table balances."""
    for joint in structure.joints:
        support = structure.supports.get(joint)
        is_tip = support is None and len(structure.members_at(joint)) == 1
        is_clamped = support is not None and support.type in ("fixed", "guided")
        if not (is_tip or is_clamped or structure.is_pin(joint)):
            yield joint


def _share_of_tolerance_used(part: Part, unbalanced: Sequence[Analysis]) -> float:
    """By the worst of its numbers, if every couple moves that the same way."""
    numbers = part.key.numbers()
    shifts = [0.0] * len(numbers)
    for analysis in unbalanced:
        # A couple may take away what is asked, such as a point of contraflexure that is very near an end.
        with suppress(ExgenError):
            moved = part.derive(analysis.value).numbers()
            for index, (right, other) in enumerate(zip(numbers, moved, strict=False)):
                shifts[index] += abs(other.value - right.value)
    shares = [shift / number.tolerance for shift, number in zip(shifts, numbers, strict=True) if number.tolerance]
    return max(shares, default=0.0)


def stopping_note(analysis: Analysis, limit: float) -> str:
    """What the sheet tells the student. Rounding a factor must cost no more than stopping does."""
    structure = analysis.structure
    decimals = max(_LEAST_FACTOR_DECIMALS, math.ceil(math.log10(analysis.largest(Kind.MOMENT) / limit / 2)))
    joints = list(_free_joints(structure))
    if len(joints) == 1:
        return _ONE_JOINT_RULE.format(decimals=_NUMBER_WORDS[decimals])
    unit = structure.units.unit(MOMENT).label
    rules = [_RULE.format(limit=format_number(limit), unit=unit, decimals=_NUMBER_WORDS[decimals])]
    if can_sway(structure):
        rules.append(_SWAY_RULE)
    # One balance is exact where only one joint has members to share a moment.
    if sum(len(structure.members_at(joint)) > 1 for joint in joints) > 1:
        rules.append(_ALLOWANCE)
    return " ".join(rules)
