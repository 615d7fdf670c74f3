"""An answer that is right but for a unit."""

import math
from collections.abc import Iterator

from exgen.feedback.carried.belief import powers_of_ten_out
from exgen.feedback.hints.candidates import COMMON, OCCASIONAL, Candidate, Mistake
from exgen.feedback.hints.evidence import Observation
from exgen.feedback.hints.untagged import LARGEST_RATIO
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Kind, kind_of

_POWERS_OF_TEN = "Check your units and powers of ten."
_POWERS_OF_TEN_IN_MOVEMENT = (
    "Check your units and powers of ten, above all in the stiffness and in the last conversion."
)
_DIGITS_RIGHT = "The digits are right."
_DIGITS_FOLLOW = "The digits follow from your other answers."
_INCHES = Mistake("feet and inches mixed", "{where} seems to mix feet and inches. Convert every length to one unit.")
_DEGREES = Mistake("degrees for radians", "This seems to be in degrees. Convert it to the unit that is asked for.")
_NO_STIFFNESS = Mistake("the stiffness left out", "{where} seems not to divide by the stiffness, EI or EA.")
_INCHES_IN_A_FOOT = 12
# Feet for inches in a length, an area, a length cubed, or a second moment of area.
_POWERS_OF_LENGTH = (1, 2, 3, 4)


def unit_slips(wrong: Observation, right: float, structure: Structure | None) -> Iterator[tuple[Candidate, float]]:
    """Each with the number that it gives, where `right` is the number without it."""
    is_movement = wrong.is_movement
    power = powers_of_ten_out(abs(wrong.typed), abs(right))
    if power:
        advice = _POWERS_OF_TEN_IN_MOVEMENT if is_movement else _POWERS_OF_TEN
        digits = _DIGITS_RIGHT if right == wrong.right else _DIGITS_FOLLOW
        yield Candidate(Mistake("a power of ten", f"{advice} {digits}"), 5 * COMMON), right * 10.0**power
    if structure and structure.units.length == "ft":
        for exponent in _POWERS_OF_LENGTH if is_movement else ():
            for factor in (_INCHES_IN_A_FOOT**exponent, _INCHES_IN_A_FOOT**-exponent):
                yield Candidate(_INCHES, COMMON), right * factor
        if not is_movement:
            yield Candidate(_INCHES, OCCASIONAL), right * _INCHES_IN_A_FOOT
    if wrong.quantity and kind_of(wrong.quantity) is Kind.ROTATION:
        for in_radians in (right, right / 1000):
            yield Candidate(_DEGREES, COMMON), math.degrees(in_radians)
    if structure and is_movement:
        stiffnesses = {member.EA if member.is_bar else member.EI for member in structure.members}
        # A small one is the 2 of 2EI, and leaving that out is another slip.
        for stiffness in (each for each in stiffnesses if each and each > LARGEST_RATIO):
            yield Candidate(_NO_STIFFNESS, COMMON), right * stiffness
            yield Candidate(_NO_STIFFNESS, COMMON), right * stiffness / abs(wrong.scale)
